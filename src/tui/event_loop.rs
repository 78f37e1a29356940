//! Waiting for keys, and drawing after they have changed something.

use std::collections::VecDeque;
use std::io;
use std::time::{Duration, Instant};

use crossterm::event::{self, Event};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::app::{App, Flow};
use super::frame;
use super::keys::{self, Action, Context};
use super::look::Look;
use super::terminal::{Guard, Screen};
use crate::support::watch::{Cancelled, ProgressWatcher};

/// Under crossterm's `use-dev-tty`, a poll of no length misses events.
const GLANCE: Duration = Duration::from_millis(1);
/// How often the screen changes while keys pour in or a seek goes on.
const FRAME: Duration = Duration::from_millis(30);
const PROGRESS_AFTER: Duration = Duration::from_millis(150);

pub fn run(mut app: App) -> io::Result<()> {
    let (guard, screen) = Guard::take_terminal()?;
    let mut console =
        Console { screen, last_frame: Buffer::empty(Rect::ZERO), queue: VecDeque::new() };
    let (mut ticked, mut last_slow) = (Instant::now(), None);
    loop {
        console.draw(&mut app)?;
        let (mut changed, mut since) = (false, Instant::now());
        // Waiting keys come before the next frame, so a held key stops when it is let go.
        while !changed || since.elapsed() < FRAME {
            let until_tick =
                app.tick_interval().map(|delay| delay.saturating_sub(ticked.elapsed()));
            let event = console.next(if changed { Some(GLANCE) } else { until_tick })?;
            if event.is_none() && changed {
                break;
            }
            if let Some(Event::Resize(width, height)) = event {
                console.screen.resize(Rect::new(0, 0, width, height))?;
            }
            // A click or a scroll means something only on the frame that it would have met.
            let context = app.context();
            if changed && !(context.is_typing() && matches!(event, Some(Event::Key(_)))) {
                console.rehearse(&mut app);
            }
            let began = Instant::now();
            let mut watch =
                Watcher { console: &mut console, look: app.look, context, began, looked: began };
            let flow = match &event {
                Some(event) => app.handle(event, &mut watch),
                None => app.tick(&mut watch),
            };
            // Where step after step is slow, the repeats of a held key would pile up behind them.
            let slow = event.filter(|_| began.elapsed() > FRAME && !context.is_typing());
            if let Some(repeated) = slow.as_ref().filter(|_| slow == last_slow) {
                console.gather()?;
                console.queue.retain(|waiting| waiting != repeated);
            }
            last_slow = slow;
            match flow {
                Flow::Unchanged => continue,
                Flow::Changed => {}
                Flow::Suspend => guard.suspend(),
                Flow::Quit => return Ok(()),
            }
            ticked = Instant::now();
            if !std::mem::replace(&mut changed, true) {
                since = ticked;
            }
        }
    }
}

struct Console {
    screen: Screen,
    last_frame: Buffer,
    /// What arrived during a long seek.
    queue: VecDeque<Event>,
}

impl Console {
    fn draw(&mut self, app: &mut App) -> io::Result<()> {
        let frame = self.screen.draw(|frame| app.draw(frame.buffer_mut()))?;
        self.last_frame.clone_from(frame.buffer);
        Ok(())
    }

    /// Draws a frame that the terminal never gets.
    fn rehearse(&mut self, app: &mut App) {
        self.last_frame.reset();
        app.draw(&mut self.last_frame);
    }

    /// Moves whatever is waiting into the queue.
    fn gather(&mut self) -> io::Result<()> {
        while event::poll(GLANCE)? {
            self.queue.push_back(event::read()?);
        }
        Ok(())
    }

    /// Without a `patience`, it sleeps until something happens.
    fn next(&mut self, patience: Option<Duration>) -> io::Result<Option<Event>> {
        match (self.queue.pop_front(), patience) {
            (Some(event), _) => Ok(Some(event)),
            (None, Some(patience)) if !event::poll(patience.max(GLANCE))? => Ok(None),
            (None, _) => event::read().map(Some),
        }
    }
}

/// Shows the progress of whatever an event has set off, and lets `Esc` cancel it.
struct Watcher<'a> {
    console: &'a mut Console,
    look: Look,
    /// Of the event, and so of the keys that follow it.
    context: Context,
    began: Instant,
    looked: Instant,
}

impl Watcher<'_> {
    /// Returns whether to go on.
    fn attend(&mut self, done: usize, whole: usize) -> io::Result<bool> {
        if self.began.elapsed() < PROGRESS_AFTER {
            return Ok(true);
        }
        self.console.gather()?;
        let Console { screen, last_frame, queue } = &mut *self.console;
        if cancels(queue, self.context) {
            return Ok(false);
        }
        screen.draw(|frame| {
            if frame.area() == last_frame.area {
                frame.buffer_mut().clone_from(last_frame);
            }
            frame::progress(frame.buffer_mut(), self.look, done, whole);
        })?;
        Ok(true)
    }
}

impl ProgressWatcher for Watcher<'_> {
    /// If the terminal fails, the work stops, and the event loop meets the same failure next.
    fn progress(&mut self, done: usize, whole: usize) -> Result<(), Cancelled> {
        if self.looked.elapsed() < FRAME {
            return Ok(());
        }
        let goes_on = self.attend(done, whole).unwrap_or(false);
        self.looked = Instant::now();
        if goes_on { Ok(()) } else { Err(Cancelled) }
    }
}

/// Whether a waiting key stops the work. The keys before it are dropped, and one that quits stays.
fn cancels(queue: &mut VecDeque<Event>, context: Context) -> bool {
    let action = |event: &Event| keys::action(context, event.as_key_press_event()?);
    let stops = |event: &Event| matches!(action(event), Some(Action::Close | Action::Quit));
    let Some(index) = queue.iter().position(stops) else { return false };
    let is_quit = action(&queue[index]) == Some(Action::Quit);
    queue.drain(..index + usize::from(!is_quit));
    true
}

#[cfg(test)]
mod tests {
    use crossterm::event::KeyCode;

    use super::*;

    #[test]
    fn what_is_typed_during_slow_work_is_kept_and_cancels_nothing() {
        let typed = || "aqй".chars().map(|c| Event::Key(KeyCode::Char(c).into())).collect();
        for context in Context::ALL {
            let mut queue: VecDeque<_> = typed();
            assert_eq!(cancels(&mut queue, context), !context.is_typing(), "{context:?}");
            assert_eq!(queue.len(), if context.is_typing() { 3 } else { 2 });

            let mut queue = VecDeque::from([Event::Key(KeyCode::Esc.into())]);
            assert!(cancels(&mut queue, context) && queue.is_empty(), "{context:?}");
        }
    }
}
