//! The stepper's state, and what each action does to it.

mod course;
mod dialogs;
mod following;
mod graph;
mod mouse;
mod moving;
mod offers;
mod quiz;
mod selection;
mod switching;

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::time::Duration;

use anyhow::Result;
use crossterm::event::{Event, KeyEvent};

use super::canvas::FrameMap;
use super::dialogs::{Choice, Dialog, FaultList, Purpose, course_menus, menus};
use super::followed::Followed;
use super::key_releases::HeldKeys;
use super::keys::{self, Action, Context};
use super::layout::Layout;
use super::lesson_file::LessonFile;
use super::look::Look;
use super::measures::Measures;
use super::panes::Pane;
use super::player::Player;
use super::prose;
use super::quiz::Quiz;
use crate::automaton::StateId;
use crate::figure::Subject;
use crate::lesson::Part;
use crate::message::{Message, msg};
use crate::picture::GraphView;
use crate::stepper::{StepFigure, Stepper};
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{Move, Place};

/// What the event loop is to do after an event.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Flow {
    Unchanged,
    Changed,
    Suspend,
    Quit,
}

/// All the state of the terminal's stepper.
pub struct App {
    pub stepper: Stepper,
    pub look: Look,
    pub focus: Pane,
    pub is_zoomed: bool,
    /// Both end with any move, so that a frame depends only on the place.
    pub selection: Option<Subject>,
    pub scroll: usize,
    pub graph: GraphView,
    /// The states of the tree whose children are hidden.
    pub folds: BTreeSet<StateId>,
    /// The last is on top, and gets the keys.
    pub dialogs: Vec<Dialog>,
    /// Covers the footer until the next key.
    pub notice: Option<Message>,
    pub quiz: Option<Quiz>,
    pub followed: Option<Followed>,
    /// The Matches pane has each pattern's count in place of the matches so far.
    pub shows_counts: bool,
    pub picture_folder: PathBuf,
    player: Player,
    held: HeldKeys,
    /// The places that "why?" has led away from.
    trail: Vec<Place>,
    lesson_file: LessonFile,
    /// The input as it was before the last edit or, once that has been undone, after it.
    other_version: Option<Stepper>,
    pub drawn: FrameMap,
    pub layout: Layout,
    /// Of the input that is on the screen, which may be the editor's.
    pub measures: Measures,
}

impl App {
    pub fn new(
        mut stepper: Stepper,
        look: Look,
        lesson_path: Option<PathBuf>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<App> {
        prose::mark_matches(&mut stepper, watch)?;
        // A text can be named like a lesson, and must not be saved over as one.
        let lesson_path = lesson_path.filter(|_| stepper.script.rules.is_some());
        Ok(App {
            measures: Measures::new(stepper.timeline.plan()),
            stepper,
            folds: BTreeSet::new(),
            other_version: None,
            look,
            focus: Pane::Table,
            is_zoomed: false,
            selection: None,
            scroll: 0,
            graph: GraphView::default(),
            dialogs: Vec::new(),
            notice: None,
            quiz: None,
            followed: None,
            shows_counts: false,
            picture_folder: ".".into(),
            player: Player::default(),
            held: HeldKeys::default(),
            trail: Vec::new(),
            lesson_file: lesson_path
                .map_or_else(|| LessonFile::suggested("lesson"), LessonFile::open),
            drawn: FrameMap::default(),
            layout: Layout::default(),
        })
    }

    pub fn handle(&mut self, event: &Event, watch: &mut dyn ProgressWatcher) -> Flow {
        let outcome = match event {
            Event::Key(key) => match self.held.stroke(*key, self.context()) {
                Some(key) => self.press(key, watch),
                None => Ok(Flow::Unchanged),
            },
            Event::Mouse(mouse) => self.point(*mouse, watch),
            Event::Paste(text) => self.write(watch, |form| form.paste(text)),
            Event::Resize(..) => Ok(Flow::Changed),
            _ => Ok(Flow::Unchanged),
        };
        self.settle(outcome)
    }

    pub fn tick_interval(&self) -> Option<Duration> {
        match self.dialogs.last() {
            Some(Dialog::Menu(menu)) => menu.learning.as_ref().map(|_| FaultList::INTERVAL),
            _ => self.player.interval().filter(|_| self.context() == Context::Stepper),
        }
    }

    pub fn tick(&mut self, watch: &mut dyn ProgressWatcher) -> Flow {
        if let Some(Dialog::Menu(menu)) = self.dialogs.last_mut() {
            FaultList::refresh(menu);
            return Flow::Changed;
        }
        let outcome = self.play_on(watch).map(|()| Flow::Changed);
        self.settle(outcome)
    }

    pub fn context(&self) -> Context {
        match self.dialogs.last() {
            Some(Dialog::Menu(_)) => Context::Menu,
            Some(Dialog::Form(..)) => Context::Form,
            Some(Dialog::Editor(_)) => Context::Editor,
            Some(Dialog::Lookup(_)) => Context::Lookup,
            None if self.quiz.as_ref().is_some_and(Quiz::takes_letters) => Context::Answer,
            None if self.quiz.is_some() => Context::Quiz,
            None if self.cursor().is_some() => Context::Cursor,
            None => Context::Stepper,
        }
    }

    pub fn figure(&self) -> StepFigure<'_> {
        let figure = self.stepper.figure().selecting(self.selection);
        self.quiz.as_ref().map_or(figure, |quiz| figure.in_quiz(quiz.is_asking()))
    }

    /// Prose is wrapped wherever there is room, and any long text when its pane is enlarged.
    pub fn wraps_text(&self) -> bool {
        match self.is_zoomed {
            true => self.focus == Pane::Text && prose::is_long(self.stepper.problem()),
            false => prose::is_prose(self.stepper.problem()),
        }
    }

    /// The panes that `Tab` comes to. Zoomed, that is also those that there is no room for.
    fn panes(&self) -> Vec<Pane> {
        let is_zoomable = |pane| match pane {
            Pane::Counters => self.figure().counter_arrays().is_some(),
            Pane::Graph => {
                self.focus == Pane::Graph && self.can(Action::Graph) && !self.shows_graph()
            }
            Pane::Table => self.figure().shows(Part::Table),
            Pane::Note | Pane::Beside => false,
            _ => true,
        };
        let is_drawn = |pane| self.drawn.panes().any(|drawn| drawn == pane);
        Pane::ALL
            .iter()
            .copied()
            .filter(|&pane| if self.is_zoomed { is_zoomable(pane) } else { is_drawn(pane) })
            .collect()
    }

    /// Whatever went wrong becomes a notice, and the stepper goes on.
    fn settle(&mut self, outcome: Result<Flow>) -> Flow {
        if !self.panes().contains(&self.focus) {
            self.focus = Pane::Table;
        }
        outcome.unwrap_or_else(|error| {
            self.player.pause();
            self.notice = Some(match error.downcast::<Message>() {
                Ok(message) => message,
                Err(error) if error.is::<Cancelled>() => msg!("notice-cancelled"),
                Err(error) => Message::verbatim(error.to_string()),
            });
            Flow::Changed
        })
    }

    fn press(&mut self, key: KeyEvent, watch: &mut dyn ProgressWatcher) -> Result<Flow> {
        self.notice = None;
        // The key that has led through a lesson's notes also leads past its questions and its summary.
        let is_ending = self.quiz.as_ref().is_some_and(Quiz::is_of_lesson)
            || matches!(self.dialogs.last(), Some(Dialog::Menu(menu)) if menu.ends_lesson);
        let goes_on =
            keys::action(Context::Stepper, key).filter(|&it| is_ending && it == Action::NextNote);
        match (goes_on.or(keys::action(self.context(), key)), &mut self.quiz) {
            (Some(action), _) => self.update(action, watch),
            (None, Some(quiz)) if self.dialogs.is_empty() => {
                self.notice = quiz.type_key(key.code);
                Ok(Flow::Changed)
            }
            (None, _) => self.write(watch, |form| form.type_key(key)),
        }
    }

    fn update(&mut self, action: Action, watch: &mut dyn ProgressWatcher) -> Result<Flow> {
        match (action, self.context()) {
            (Action::Quit, _) => return self.choose(Choice::Quit, watch),
            (Action::Suspend, _) => return Ok(Flow::Suspend),
            (Action::Language, _) => self.look.lang = self.look.lang.other(),
            (_, Context::Menu) => return self.update_menu(action, watch),
            (_, Context::Form | Context::Editor) => return self.update_form(action, watch),
            (_, Context::Quiz | Context::Answer) => self.update_quiz(action, watch)?,
            (_, Context::Lookup) => return self.update_lookup(action, watch),
            (_, Context::Stepper | Context::Cursor) => self.update_stepper(action, watch)?,
        }
        if self.is_zoomed && self.wraps_text() {
            self.stepper.count_totals(watch)?;
        }
        Ok(Flow::Changed)
    }

    fn update_stepper(&mut self, action: Action, watch: &mut dyn ProgressWatcher) -> Result<()> {
        if let Some(by) = action.rows(self.page()) {
            return self.move_selection(by, watch);
        }
        match action {
            Action::Go(to @ (Move::Match | Move::MatchBack)) => self.go_to_match(to, watch)?,
            Action::Go(to) => self.go(to, watch)?,
            Action::GoTo => self.ask(Purpose::GoTo),
            Action::Case(by) => {
                self.replace_stepper(self.stepper.other_case(by.into(), watch)?, watch)?;
            }
            Action::Play => self.play_or_pause(watch)?,
            Action::Faster | Action::Slower => self.notice = self.player.change_speed(action),
            Action::NextPane | Action::PreviousPane => self.turn_focus(action),
            Action::Across(_) | Action::AcrossWord(_) => self.move_cursor(action),
            Action::LookUp => self.look_up(watch)?,
            Action::Counts => self.switch_counts(watch)?,
            Action::WholeWords => self.switch_whole_words(watch)?,
            Action::Enter if self.enter_goes_on() => self.go_on(watch)?,
            Action::Enter => self.enter(watch)?,
            Action::Zoom => self.is_zoomed = !self.is_zoomed,
            Action::WholeCode => {
                self.is_zoomed = !(self.is_zoomed && self.focus == Pane::Code);
                self.focus = if self.is_zoomed { Pane::Code } else { Pane::Table };
                self.arrive();
            }
            Action::Graph => self.switch_view()?,
            Action::AllLinks => self.graph.all_links ^= self.has_graph_in_sight(),
            Action::Pan(right, 0) if self.transitions().is_some() => {
                self.move_across(right.signum().into())
            }
            Action::Pan(right, down) => self.pan(right, down),
            Action::Export => self.export()?,
            Action::Algorithm => self.dialogs.push(menus::algorithms(&self.stepper).into()),
            Action::Mode => self.next_mode(watch)?,
            Action::Facts => self.dialogs.push(menus::facts(&self.stepper, false, watch)?.into()),
            Action::Breakpoint => self.breakpoint(),
            Action::Breakpoints => self.dialogs.push(menus::breakpoints(&self.stepper).into()),
            Action::Continue | Action::ContinueBack => self.run_to_breakpoint(action, watch)?,
            Action::Why => self.why(watch)?,
            Action::Return => self.go_back(watch)?,
            Action::NextNote => self.go_on(watch)?,
            Action::PreviousNote => self.go_to_earlier_note(watch)?,
            Action::Edit => self.edit(watch)?,
            Action::UndoEdit => self.undo_edit(watch)?,
            Action::Examples => self.dialogs.push(course_menus::lessons(&self.stepper).into()),
            Action::Save => self.ask(Purpose::Save(self.look.lang)),
            Action::Quiz => self.begin_quiz(watch)?,
            Action::Break => self.dialogs.push(FaultList::open(&self.stepper).into()),
            Action::ShowFault => {
                let fault = self.stepper.script.fault.ok_or(msg!("notice-no-fault"))?;
                self.choose(Choice::ShowFault(fault), watch)?;
            }
            Action::Help => {
                self.dialogs.push(menus::help(|action| self.can_come_to(action)).into())
            }
            Action::Close => self.close(),
            _ => {}
        }
        Ok(())
    }

    /// `Esc` undoes one thing at a time.
    fn close(&mut self) {
        let had_cursor = self.cursor().is_some();
        if self.is_zoomed && self.focus == Pane::Code {
            (self.is_zoomed, self.focus) = (false, Pane::Table);
            return;
        }
        let was_busy = self.player.pause()
            || self.selection.take().is_some() | (!had_cursor && self.followed.take().is_some())
            || std::mem::take(&mut self.is_zoomed);
        if !was_busy {
            self.stepper.dismiss();
        }
    }
}
