//! The search, a comparison or a remembered length at a time. A round is one alignment.

use std::cmp::Ordering;

use crate::algorithms::boyer_moore::machine::{Mismatch, ShiftEvent};
use crate::algorithms::boyer_moore::shifts::Shifts;
use crate::algorithms::boyer_moore::window::{Compared, LaidSymbol, Window};
use crate::algorithms::machine::{Machine, Step};
use crate::story::Phase;
use crate::support::ring::{Ring, SCREENFUL};

pub const SEARCH: Phase = Phase("ag-search");

/// The pattern's end, of which `remembered` symbols end at `spot` in the text, and `suffix` symbols
/// in the pattern. Neither stretch can be made longer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Recall {
    pub spot: LaidSymbol,
    pub remembered: usize,
    pub suffix: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MemoryCase {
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

    pub fn verdict(self) -> MemoryCase {
        match self.remembered.cmp(&self.suffix) {
            Ordering::Less => MemoryCase::TextDiffers,
            _ if self.suffix == self.spot.j => MemoryCase::Matches,
            Ordering::Greater => MemoryCase::PatternDiffers,
            Ordering::Equal => MemoryCase::GoesOn,
        }
    }

    pub fn is_mismatch(self) -> bool {
        matches!(self.verdict(), MemoryCase::TextDiffers | MemoryCase::PatternDiffers)
    }
}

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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Scan,
    Remember,
    Shift(ShiftEvent),
    Nothing,
}

#[derive(Clone, Debug)]
pub struct ApostolicoGiancarlo {
    pub window: Window,
    pub shifts: Shifts,
    /// M, by index in the text. The search reads the last m, and a screenful more is kept to be shown.
    pub remembered: Ring<u32>,
    /// How many symbols have agreed with no comparison.
    pub jumped: u64,
    next: Next,
}

impl ApostolicoGiancarlo {
    pub fn new(window: Window, shifts: Shifts) -> Self {
        let remembered = Ring::new(window.m + SCREENFUL);
        ApostolicoGiancarlo { window, shifts, remembered, jumped: 0, next: Next::Nothing }
    }

    #[inline]
    fn scan(&mut self) -> Step<ApostolicoEvent> {
        let spot = self.window.spot();
        if spot.j == 0 {
            self.next = Next::Remember;
            return Step::Found(self.window.occurrence());
        }
        let (event, is_mismatch) = match self.remembered.get(spot.at()).unwrap_or(0) as usize {
            0 => {
                let compared = self.window.compare();
                (ApostolicoEvent::Compared(compared), !compared.equal)
            }
            remembered => {
                let recall = Recall { spot, remembered, suffix: self.shifts.suffix(spot.j) };
                self.window.j -= recall.known();
                self.jumped += recall.known() as u64;
                (ApostolicoEvent::Recalled(recall), recall.is_mismatch())
            }
        };
        if is_mismatch {
            self.next = Next::Remember;
        }
        Step::Own(event)
    }

    #[inline]
    fn remember(&mut self) -> ApostolicoEvent {
        let (end, length) = (self.window.end, self.window.m - self.window.j);
        self.remembered.set(end - 1, length as u32);
        self.next = Next::Shift(match self.window.j {
            0 => ShiftEvent::Period { start: self.window.start() },
            _ => ShiftEvent::BadCharacter(Mismatch::in_window(&self.window, &self.shifts)),
        });
        ApostolicoEvent::Remembered { end, length }
    }
}

impl Machine for ApostolicoGiancarlo {
    type Event = ApostolicoEvent;

    fn is_comparison(event: ApostolicoEvent) -> bool {
        matches!(event, ApostolicoEvent::Compared(_))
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
        match self.next {
            Next::Scan => Some(self.scan()),
            Next::Remember => Some(Step::Own(self.remember())),
            Next::Shift(event) => {
                let next = event.take(&mut self.window, &self.shifts);
                self.next = next.map_or(Next::Nothing, Next::Shift);
                Some(Step::Own(ApostolicoEvent::Shift(event)))
            }
            Next::Nothing => None,
        }
    }

    fn heap_bytes(&self) -> usize {
        self.window.heap_bytes() + self.remembered.bytes()
    }
}
