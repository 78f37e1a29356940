//! One pattern alone: a few of its rarest symbols are compared at 64 starts at once.
//!
//! The loops are plain Rust in a shape that the compiler turns into vector instructions. They are
//! compiled a second time for AVX2, and the processor is asked at run time which copy it can use.

use multiversion::multiversion;

use super::lanes::WindowMatch;
use super::verifier::{Memory, Verifier};
use crate::scan::code::Code;
use crate::support::bytes::flagged;

const WIDTH: usize = 64;
const MOST_PROBES: usize = 8;
/// Another probe costs more than it saves once so small a share of the starts passes.
const RARE_ENOUGH: f64 = 1.0 / 4096.0;

/// How common each code is in the beginning of the text. Codes past a byte share the counts.
pub struct Frequencies {
    counts: [u16; 256],
    total: usize,
}

impl Frequencies {
    pub fn of<C: Code>(text: &[C]) -> Frequencies {
        let sample = &text[..text.len().min(1 << 13)];
        let mut counts = [0; 256];
        sample.iter().for_each(|code| counts[code.index() % 256] += 1);
        Frequencies { counts, total: sample.len() }
    }

    pub fn share<C: Code>(&self, code: C) -> f64 {
        (f64::from(self.counts[code.index() % 256]) + 1.0) / (self.total + 1) as f64
    }
}

/// Finds a pattern with jokers by testing a few of its symbols at many starts at once.
pub struct Probes<C> {
    verifier: Verifier<C>,
    /// Offsets in the pattern, each with its code.
    probes: Vec<(usize, C)>,
}

impl<C: Code> Probes<C> {
    pub fn new(verifier: Verifier<C>, frequencies: &Frequencies) -> Self {
        let mut fixed: Vec<_> = verifier.fixed().collect();
        fixed.sort_by(|a, b| frequencies.share(a.1).total_cmp(&frequencies.share(b.1)));
        let (mut probes, mut passing) = (Vec::new(), 1.0);
        for probe in fixed.into_iter().take(MOST_PROBES) {
            if passing > RARE_ENOUGH {
                passing *= frequencies.share(probe.1);
                probes.push(probe);
            }
        }
        Probes { verifier, probes }
    }

    /// Appends a mark for each of the first `starts` positions where the pattern occurs.
    pub fn search(&self, text: &[C], starts: usize, marks: &mut Vec<WindowMatch>) {
        search_with_best_instructions(self, text, starts, marks);
    }

    #[inline(always)]
    pub fn search_portably(&self, text: &[C], starts: usize, marks: &mut Vec<WindowMatch>) {
        let starts = starts.min((text.len() + 1).saturating_sub(self.verifier.len()));
        let mut memory = Memory::default();
        let mut check = |start| {
            if self.verifier.fits(text, start, &mut memory) {
                marks.push(WindowMatch::new(start, self.verifier.pattern));
            }
        };
        let rounds = if self.probes.is_empty() { 0 } else { starts / WIDTH };
        match self.probes.len() {
            _ if rounds == 0 => {}
            ..=2 => self.sift::<2>(text, rounds, &mut check),
            3..=4 => self.sift::<4>(text, rounds, &mut check),
            5..=6 => self.sift::<6>(text, rounds, &mut check),
            _ => self.sift::<MOST_PROBES>(text, rounds, &mut check),
        }
        (rounds * WIDTH..starts).for_each(check);
    }

    /// Calls `check` for each start that passes `N` probes. With fewer, some are made twice.
    #[inline(always)]
    fn sift<const N: usize>(&self, text: &[C], rounds: usize, check: &mut dyn FnMut(usize)) {
        let mut probes = [(&[][..], C::NEVER); N];
        for (index, probe) in probes.iter_mut().enumerate() {
            let (offset, code) = self.probes[index % self.probes.len()];
            *probe = (&text[offset..].as_chunks::<WIDTH>().0[..rounds], code);
        }
        for round in 0..rounds {
            let mut passed = [true; WIDTH];
            for &(rows, code) in &probes {
                // A copy, so that the compiler knows it to be apart from `passed`.
                let row: [C; WIDTH] = rows[round];
                for (passed, met) in passed.iter_mut().zip(&row) {
                    *passed &= *met == code;
                }
            }
            if passed.iter().fold(false, |any, &passed| any | passed) {
                check_passed(passed, round * WIDTH, check);
            }
        }
    }
}

#[cold]
#[inline(never)]
fn check_passed(passed: [bool; WIDTH], first: usize, check: &mut dyn FnMut(usize)) {
    flagged(&passed.map(u8::from)).for_each(|at| check(first + at));
}

#[multiversion(targets("x86_64+avx2"))]
fn search_with_best_instructions<C: Code>(
    probes: &Probes<C>,
    text: &[C],
    starts: usize,
    marks: &mut Vec<WindowMatch>,
) {
    probes.search_portably(text, starts, marks);
}
