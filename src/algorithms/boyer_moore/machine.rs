//! Boyer-Moore's part of the loop in `scan`: its two shift rules, and Galil's rule.

use super::scan::{Scan, ScanRules, Skip};
use super::shifts::Shifts;
use super::window::{AlignedSymbol, Compared, Window};

/// A mismatch, with what the two tables hold for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mismatch {
    pub spot: AlignedSymbol,
    pub agreed: usize,
    pub bad: usize,
    pub good: usize,
}

impl Mismatch {
    #[inline]
    fn in_window(window: &Window, shifts: &Shifts) -> Self {
        let (spot, agreed) = (window.spot(), window.m - window.j);
        let bad = shifts.bad.shift(window.problem.text.symbols[spot.at()]);
        Mismatch { spot, agreed, bad, good: shifts.good(spot.j) }
    }

    /// What the bad-character rule proposes. It is negative where the symbol has already gone by.
    pub fn by_symbol(self) -> isize {
        self.bad as isize - self.agreed as isize
    }

    pub fn shift(self) -> usize {
        self.good.max(self.bad.saturating_sub(self.agreed))
    }
}

/// The steps that end a round.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShiftEvent {
    BadCharacter(Mismatch),
    GoodSuffix(Mismatch),
    /// The larger of the two is taken.
    Larger(Mismatch),
    /// After a match at `start`.
    Period {
        start: usize,
    },
}

impl ShiftEvent {
    /// Takes the step that follows `previous`. The last of the round sets the window's shift.
    #[inline]
    pub fn after(previous: Option<ShiftEvent>, window: &mut Window, shifts: &Shifts) -> ShiftEvent {
        match previous {
            Some(ShiftEvent::BadCharacter(mismatch)) => ShiftEvent::GoodSuffix(mismatch),
            Some(ShiftEvent::GoodSuffix(mismatch)) => {
                window.shift = mismatch.shift();
                ShiftEvent::Larger(mismatch)
            }
            _ if window.j == 0 => {
                window.shift = shifts.period();
                ShiftEvent::Period { start: window.start() }
            }
            _ => ShiftEvent::BadCharacter(Mismatch::in_window(window, shifts)),
        }
    }
}

/// A step of Boyer-Moore's search.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoyerMooreEvent {
    Compared(Compared),
    /// The symbols up to this one lay in the last match, and are not compared.
    Galil(AlignedSymbol),
    Shift(ShiftEvent),
}

/// The machine of the search.
pub type BoyerMoore = Scan<BoyerMooreRules>;

#[derive(Clone, Debug)]
pub struct BoyerMooreRules {
    pub shifts: Shifts,
    /// So many symbols at the pattern's start are known to agree in this round.
    pub known: usize,
}

impl BoyerMooreRules {
    pub fn new(shifts: Shifts) -> Self {
        BoyerMooreRules { shifts, known: 0 }
    }
}

impl ScanRules for BoyerMooreRules {
    type Event = BoyerMooreEvent;

    fn compared(compared: Compared) -> BoyerMooreEvent {
        BoyerMooreEvent::Compared(compared)
    }

    fn is_comparison(event: BoyerMooreEvent) -> bool {
        matches!(event, BoyerMooreEvent::Compared(_))
    }

    fn begin_round(&mut self, window: &Window) {
        let has_matched = window.j == 0;
        self.known = if has_matched { window.m - window.shift } else { 0 };
    }

    #[inline]
    fn skip(&mut self, window: &mut Window) -> Option<Skip<BoyerMooreEvent>> {
        if window.j != self.known {
            return None;
        }
        let event = BoyerMooreEvent::Galil(window.spot());
        window.j = 0;
        Some(Skip { event, is_mismatch: false })
    }

    #[inline]
    fn choose_shift(
        &mut self,
        window: &mut Window,
        previous: Option<BoyerMooreEvent>,
    ) -> BoyerMooreEvent {
        let previous = match previous {
            Some(BoyerMooreEvent::Shift(event)) => Some(event),
            _ => None,
        };
        BoyerMooreEvent::Shift(ShiftEvent::after(previous, window, &self.shifts))
    }
}
