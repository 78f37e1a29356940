//! Horspool's part of the loop in `boyer_moore::scan`: one rule for the shift.

use crate::algorithms::boyer_moore::scan::{Scan, ScanRules};
use crate::algorithms::boyer_moore::shifts::BadCharacter;
use crate::algorithms::boyer_moore::window::{AlignedSymbol, Compared, Window};

/// A step of Horspool's search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HorspoolEvent {
    Compared(Compared),
    /// By the text's symbol over `last`, the pattern's last symbol.
    Shifted {
        last: AlignedSymbol,
        shift: usize,
    },
}

/// The machine of the search.
pub type Horspool = Scan<HorspoolRules>;

#[derive(Clone, Debug)]
pub struct HorspoolRules {
    pub bad: BadCharacter,
}

impl ScanRules for HorspoolRules {
    type Event = HorspoolEvent;

    fn compared(compared: Compared) -> HorspoolEvent {
        HorspoolEvent::Compared(compared)
    }

    fn is_comparison(event: HorspoolEvent) -> bool {
        matches!(event, HorspoolEvent::Compared(_))
    }

    #[inline]
    fn choose_shift(&mut self, window: &mut Window, _: Option<HorspoolEvent>) -> HorspoolEvent {
        let last = AlignedSymbol { j: window.m, ..window.spot() };
        window.shift = self.bad.shift(window.problem.text.symbols[last.at()]);
        HorspoolEvent::Shifted { last, shift: window.shift }
    }
}
