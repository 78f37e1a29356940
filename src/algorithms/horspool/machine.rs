//! The search, a comparison at a time. A round is one alignment.

use crate::algorithms::boyer_moore::shifts::BadCharacter;
use crate::algorithms::boyer_moore::window::{Compared, LaidSymbol, Window};
use crate::algorithms::machine::{Machine, Step};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HorspoolEvent {
    Compared(Compared),
    /// By the text's symbol over `last`, the pattern's last symbol.
    Shifted {
        last: LaidSymbol,
        shift: usize,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Scan,
    Shift,
    Nothing,
}

#[derive(Clone, Debug)]
pub struct Horspool {
    pub window: Window,
    pub bad: BadCharacter,
    next: Next,
}

impl Horspool {
    pub fn new(window: Window, bad: BadCharacter) -> Self {
        Horspool { window, bad, next: Next::Nothing }
    }
}

impl Machine for Horspool {
    type Event = HorspoolEvent;

    fn is_comparison(event: HorspoolEvent) -> bool {
        matches!(event, HorspoolEvent::Compared(_))
    }

    fn length(&self) -> usize {
        self.window.problem.text.len()
    }

    fn next_position(&self, _: usize) -> Option<usize> {
        self.window.next_position()
    }

    fn begin_round(&mut self, position: usize) {
        self.window.move_to(position);
        self.next = Next::Scan;
    }

    #[inline]
    fn step(&mut self) -> Option<Step<Self::Event>> {
        let window = &mut self.window;
        Some(match self.next {
            Next::Scan if window.j == 0 => {
                self.next = Next::Shift;
                Step::Found(window.occurrence())
            }
            Next::Scan => {
                let compared = window.compare();
                self.next = if compared.equal { Next::Scan } else { Next::Shift };
                Step::Own(HorspoolEvent::Compared(compared))
            }
            Next::Shift => {
                let last = LaidSymbol { j: window.m, ..window.spot() };
                window.shift = self.bad.shift(window.problem.text.symbols[last.at()]);
                self.next = Next::Nothing;
                Step::Own(HorspoolEvent::Shifted { last, shift: window.shift })
            }
            Next::Nothing => return None,
        })
    }

    fn heap_bytes(&self) -> usize {
        self.window.heap_bytes()
    }
}
