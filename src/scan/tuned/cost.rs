//! How long the engines take, so that the quickest can be chosen without a clock.
//!
//! The figures were measured on subtitles in three languages. They need to be right only within a
//! factor of two: a wrong choice loses some time, and never a match.

use std::ops::{Add, AddAssign, Mul};

/// A time, in hundredths of a nanosecond.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Cost(pub u64);

impl Cost {
    /// A start that has passed the sieve.
    pub const CANDIDATE: Cost = Cost(900);
    /// A pattern that is compared with the text, for each 16 bytes of it.
    pub const COMPARISON: Cost = Cost(900);
    /// A place where the vector searcher leaves its loop.
    pub const STOP: Cost = Cost(6000);

    /// Of so many grams in the sieve's table.
    pub fn look_ups(count: usize) -> Cost {
        Cost(90) * count
    }

    /// For a byte of the text. With more patterns, it stops in vain more and more often.
    pub fn of_packed(patterns: usize) -> Cost {
        Cost(12.max((patterns * patterns / 12) as u64))
    }

    /// For a byte of the text.
    pub fn of_probes(patterns: usize) -> Cost {
        Cost(5) * patterns
    }

    /// For a byte of the text. A large table does not fit in the cache.
    pub fn of_lanes(patterns: usize) -> Cost {
        Cost(if patterns < 1000 { 140 } else { 280 })
    }
}

impl Add for Cost {
    type Output = Cost;

    fn add(self, other: Cost) -> Cost {
        Cost(self.0.saturating_add(other.0))
    }
}

impl AddAssign for Cost {
    fn add_assign(&mut self, other: Cost) {
        *self = *self + other;
    }
}

impl Mul<usize> for Cost {
    type Output = Cost;

    fn mul(self, times: usize) -> Cost {
        Cost(self.0.saturating_mul(times as u64))
    }
}
