//! The search, a comparison or a rule at a time.

use super::shifts::Shifts;
use super::window::{Compared, LaidSymbol, Window};
use crate::algorithms::machine::{Machine, Step};

/// A mismatch, with what the two tables hold for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mismatch {
    pub spot: LaidSymbol,
    pub agreed: usize,
    pub bad: usize,
    pub good: usize,
}

impl Mismatch {
    #[inline]
    pub fn in_window(window: &Window, shifts: &Shifts) -> Self {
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
    /// Takes this step, and returns the next one of the round.
    #[inline]
    pub fn take(self, window: &mut Window, shifts: &Shifts) -> Option<ShiftEvent> {
        window.shift = match self {
            ShiftEvent::BadCharacter(mismatch) => return Some(ShiftEvent::GoodSuffix(mismatch)),
            ShiftEvent::GoodSuffix(mismatch) => return Some(ShiftEvent::Larger(mismatch)),
            ShiftEvent::Larger(mismatch) => mismatch.shift(),
            ShiftEvent::Period { .. } => shifts.period(),
        };
        None
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoyerMooreEvent {
    Compared(Compared),
    /// The symbols up to this one lay in the last match, and are not compared.
    Galil(LaidSymbol),
    Shift(ShiftEvent),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Scan,
    Shift(ShiftEvent),
    Nothing,
}

#[derive(Clone, Debug)]
pub struct BoyerMoore {
    pub window: Window,
    pub shifts: Shifts,
    /// So many symbols at the pattern's start are known to agree in this round.
    pub known: usize,
    next: Next,
}

impl BoyerMoore {
    pub fn new(window: Window, shifts: Shifts) -> Self {
        BoyerMoore { window, shifts, known: 0, next: Next::Nothing }
    }

    #[inline]
    fn scan(&mut self) -> Step<BoyerMooreEvent> {
        let spot = self.window.spot();
        if spot.j == 0 {
            self.next = Next::Shift(ShiftEvent::Period { start: spot.start });
            return Step::Found(self.window.occurrence());
        }
        if spot.j == self.known {
            self.window.j = 0;
            return Step::Own(BoyerMooreEvent::Galil(spot));
        }
        let compared = self.window.compare();
        if !compared.equal {
            let mismatch = Mismatch::in_window(&self.window, &self.shifts);
            self.next = Next::Shift(ShiftEvent::BadCharacter(mismatch));
        }
        Step::Own(BoyerMooreEvent::Compared(compared))
    }
}

impl Machine for BoyerMoore {
    type Event = BoyerMooreEvent;

    fn is_comparison(event: BoyerMooreEvent) -> bool {
        matches!(event, BoyerMooreEvent::Compared(_))
    }

    fn length(&self) -> usize {
        self.window.problem.text.len()
    }

    fn next_position(&self, _: usize) -> Option<usize> {
        self.window.next_position()
    }

    fn begin_round(&mut self, position: usize) {
        let has_matched = self.window.j == 0;
        self.known = if has_matched { self.window.m - self.window.shift } else { 0 };
        self.window.move_to(position);
        self.next = Next::Scan;
    }

    #[inline]
    fn step(&mut self) -> Option<Step<Self::Event>> {
        match self.next {
            Next::Scan => Some(self.scan()),
            Next::Shift(event) => {
                let next = event.take(&mut self.window, &self.shifts);
                self.next = next.map_or(Next::Nothing, Next::Shift);
                Some(Step::Own(BoyerMooreEvent::Shift(event)))
            }
            Next::Nothing => None,
        }
    }

    fn heap_bytes(&self) -> usize {
        self.window.heap_bytes()
    }
}
