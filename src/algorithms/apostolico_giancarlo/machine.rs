//! Apostolico-Giancarlo's part of the loop in `boyer_moore::scan`: the remembered lengths.

use std::cmp::Ordering;

use crate::algorithms::boyer_moore::machine::ShiftEvent;
use crate::algorithms::boyer_moore::scan::{Scan, ScanRules, Skip};
use crate::algorithms::boyer_moore::shifts::Shifts;
use crate::algorithms::boyer_moore::window::{AlignedSymbol, Compared, Window};
use crate::story::Phase;
use crate::support::ring::{Ring, SCREENFUL};

pub const SEARCH: Phase = Phase("ag-search");

/// The pattern's end, of which `remembered` symbols end at `spot` in the text, and `suffix` symbols
/// in the pattern. Neither stretch can be made longer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recall {
    pub spot: AlignedSymbol,
    pub remembered: usize,
    pub suffix: usize,
}

/// What a remembered length tells about the present alignment.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RecallOutcome {
    /// The text leaves the pattern's end first, where the pattern still follows it.
    TextDiffers,
    /// The pattern leaves its end first, where the text still follows it.
    PatternDiffers,
    /// All that is left of the pattern lies within the remembered stretch.
    Matches,
    /// Both leave it at the same symbol, so nothing is known of that one.
    GoesOn,
}

impl Recall {
    /// So many symbols agree with no comparison.
    pub fn known(self) -> usize {
        self.remembered.min(self.suffix)
    }

    pub fn verdict(self) -> RecallOutcome {
        match self.remembered.cmp(&self.suffix) {
            Ordering::Less => RecallOutcome::TextDiffers,
            _ if self.suffix == self.spot.j => RecallOutcome::Matches,
            Ordering::Greater => RecallOutcome::PatternDiffers,
            Ordering::Equal => RecallOutcome::GoesOn,
        }
    }

    pub fn is_mismatch(self) -> bool {
        matches!(self.verdict(), RecallOutcome::TextDiffers | RecallOutcome::PatternDiffers)
    }
}

/// A step of Apostolico-Giancarlo's search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ApostolicoEvent {
    Compared(Compared),
    Recalled(Recall),
    /// `length` symbols agreed with the text up to position `end`.
    Remembered {
        end: usize,
        length: usize,
    },
    Shift(ShiftEvent),
}

/// The machine of the search.
pub type ApostolicoGiancarlo = Scan<ApostolicoRules>;

#[derive(Clone, Debug)]
pub struct ApostolicoRules {
    pub shifts: Shifts,
    /// M, by index in the text. The search reads the last m, and a screenful more is kept to be shown.
    pub remembered: Ring<u32>,
    /// How many symbols have agreed with no comparison.
    pub jumped: u64,
}

impl ApostolicoRules {
    pub fn search(window: Window, shifts: Shifts) -> ApostolicoGiancarlo {
        let remembered = Ring::new(window.m + SCREENFUL);
        Scan::new(window, ApostolicoRules { shifts, remembered, jumped: 0 })
    }
}

impl ScanRules for ApostolicoRules {
    type Event = ApostolicoEvent;

    fn compared(compared: Compared) -> ApostolicoEvent {
        ApostolicoEvent::Compared(compared)
    }

    fn is_comparison(event: ApostolicoEvent) -> bool {
        matches!(event, ApostolicoEvent::Compared(_))
    }

    #[inline]
    fn skip(&mut self, window: &mut Window) -> Option<Skip<ApostolicoEvent>> {
        let spot = window.spot();
        let remembered = self.remembered.get(spot.at()).filter(|&length| length > 0)? as usize;
        let recall = Recall { spot, remembered, suffix: self.shifts.suffix(spot.j) };
        window.j -= recall.known();
        self.jumped += recall.known() as u64;
        Some(Skip { event: ApostolicoEvent::Recalled(recall), is_mismatch: recall.is_mismatch() })
    }

    #[inline]
    fn choose_shift(
        &mut self,
        window: &mut Window,
        previous: Option<ApostolicoEvent>,
    ) -> ApostolicoEvent {
        let previous = match previous {
            None => {
                let (end, length) = (window.end, window.m - window.j);
                self.remembered.set(end - 1, length as u32);
                return ApostolicoEvent::Remembered { end, length };
            }
            Some(ApostolicoEvent::Shift(event)) => Some(event),
            Some(_) => None,
        };
        ApostolicoEvent::Shift(ShiftEvent::after(previous, window, &self.shifts))
    }

    fn heap_bytes(&self) -> usize {
        self.remembered.bytes()
    }
}
