//! The stepper without a terminal, for `benches/stepper.rs`.

use anyhow::Result;
use crossterm::event::{Event, KeyCode};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use crate::input::{Needs, Request};
use crate::message::Lang;
use crate::support::watch::Unwatched;
use crate::timeline::Move;
use crate::tui::{App, Glyphs, Look};
use crate::{lesson, stepper};

pub struct Stepper {
    app: App,
    buffer: Buffer,
}

impl Stepper {
    /// Reads the input, builds the automaton and draws the first frame, at 140×40. Without
    /// patterns it opens the built-in example.
    pub fn open(patterns: &[String], text: &str) -> Result<Stepper> {
        let text = (!patterns.is_empty()).then(|| text.to_owned());
        let request = Request { patterns: patterns.to_vec(), text, ..Request::default() };
        let opened = lesson::open(&request, Needs::Nothing)?;
        let stepper = stepper::Stepper::open(opened, Default::default(), None, &mut Unwatched)?;
        let look = Look { lang: Lang::En, has_colour: true, glyphs: Glyphs::Unicode };
        let buffer = Buffer::empty(Rect::new(0, 0, 140, 40));
        let mut stepper = Stepper { app: App::new(stepper, look, None, &mut Unwatched)?, buffer };
        stepper.draw();
        Ok(stepper)
    }

    pub fn press(&mut self, key: char) {
        self.app.handle(&Event::Key(KeyCode::Char(key).into()), &mut Unwatched);
        self.draw();
    }

    /// As `g` does. Any position past the end is the end.
    pub fn go_to(&mut self, position: usize) -> Result<()> {
        self.app.stepper.go(Move::Position(position), &mut Unwatched)?;
        self.draw();
        Ok(())
    }

    pub fn position(&self) -> usize {
        self.app.stepper.run().position()
    }

    pub fn matches(&self) -> u64 {
        self.app.stepper.run().tally.matches
    }

    fn draw(&mut self) {
        self.buffer.reset();
        self.app.draw(&mut self.buffer);
    }
}
