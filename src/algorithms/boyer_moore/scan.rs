//! The loop that Boyer-Moore, Horspool and Apostolico-Giancarlo share. A round is one alignment:
//! compare from the pattern's end until a mismatch or a match, and then choose a shift.

use std::fmt::Debug;

use super::window::{Compared, Window};
use crate::algorithms::machine::{Machine, Step};

/// What one of the three algorithms adds to the loop.
pub trait ScanRules: Clone + 'static {
    type Event: Copy + Debug;

    fn compared(compared: Compared) -> Self::Event;

    fn is_comparison(event: Self::Event) -> bool;

    /// Called before the window moves on, so it still shows how the last round ended.
    fn begin_round(&mut self, _: &Window) {}

    /// Passes the symbols that are known to agree, if there are any at the window's symbol `j`.
    fn skip(&mut self, _: &mut Window) -> Option<Skip<Self::Event>> {
        None
    }

    /// One step after the mismatch or the match. `previous` is the one before it, if any. The step
    /// that sets the window's shift ends the round.
    fn choose_shift(&mut self, window: &mut Window, previous: Option<Self::Event>) -> Self::Event;

    fn heap_bytes(&self) -> usize {
        0
    }
}

/// A step that passes symbols without comparing them.
pub struct Skip<E> {
    pub event: E,
    /// The symbol before them is known to differ.
    pub is_mismatch: bool,
}

#[derive(Clone, Copy, Debug)]
enum Next<E> {
    Compare,
    ChooseShift { previous: Option<E> },
}

/// A search that compares from the pattern's end, and shifts by its `rules`.
#[derive(Clone, Debug)]
pub struct Scan<R: ScanRules> {
    pub window: Window,
    pub rules: R,
    next: Next<R::Event>,
}

impl<R: ScanRules> Scan<R> {
    pub fn new(window: Window, rules: R) -> Self {
        Scan { window, rules, next: Next::Compare }
    }

    #[inline]
    fn compare(&mut self) -> Step<R::Event> {
        let (step, is_decided) = if self.window.j == 0 {
            (Step::Found(self.window.occurrence()), true)
        } else if let Some(skip) = self.rules.skip(&mut self.window) {
            (Step::Own(skip.event), skip.is_mismatch)
        } else {
            let compared = self.window.compare();
            (Step::Own(R::compared(compared)), !compared.equal)
        };
        if is_decided {
            self.next = Next::ChooseShift { previous: None };
        }
        step
    }
}

impl<R: ScanRules> Machine for Scan<R> {
    type Event = R::Event;

    fn is_comparison(event: R::Event) -> bool {
        R::is_comparison(event)
    }

    fn length(&self) -> usize {
        self.window.problem.text.len()
    }

    fn next_position(&self, _: usize) -> Option<usize> {
        self.window.next_position()
    }

    fn begin_round(&mut self, position: usize) {
        self.rules.begin_round(&self.window);
        self.window.move_to(position);
        self.next = Next::Compare;
    }

    #[inline]
    fn step(&mut self) -> Option<Step<R::Event>> {
        match self.next {
            _ if self.window.shift > 0 => None,
            Next::Compare => Some(self.compare()),
            Next::ChooseShift { previous } => {
                let event = self.rules.choose_shift(&mut self.window, previous);
                self.next = Next::ChooseShift { previous: Some(event) };
                Some(Step::Own(event))
            }
        }
    }

    fn heap_bytes(&self) -> usize {
        self.window.heap_bytes() + self.rules.heap_bytes()
    }
}
