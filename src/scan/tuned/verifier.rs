//! Checking one pattern, jokers and all, at one start.

use rustc_hash::FxHashMap;

use crate::problem::PatternId;
use crate::scan::code::Code;

/// How many symbols are compared at once.
const STRIDE: usize = 16;
/// Where a text repeats less often than this, few starts get far enough to matter.
const LONGEST_PERIOD: usize = 32;

/// Checks whether one pattern occurs at one start.
pub struct Verifier<C> {
    pub pattern: PatternId,
    /// At a joker, the code that the text must *not* have.
    codes: Vec<C>,
    is_joker: Vec<bool>,
    periodicity: Option<Periodicity>,
}

/// What spares `A?A?A?…` from being compared in full at every start of `AAAA…`. Where the pattern
/// agreed `period` symbols earlier, it agrees again wherever it repeats itself at that distance.
struct Periodicity {
    period: usize,
    /// A shorter agreement is not worth remembering.
    long: usize,
    /// The offsets at which it does not.
    breaks: Vec<usize>,
}

/// For long patterns: a recent start of each remainder by the period, and how far it agreed.
#[derive(Default)]
pub struct Memory(FxHashMap<(PatternId, usize), (usize, usize)>);

impl<C: Code> Verifier<C> {
    /// A joker is [`Code::NEVER`] in `written`.
    pub fn new(pattern: PatternId, written: &[C], excepted: Option<C>, long: usize) -> Self {
        let is_joker: Vec<_> = written.iter().map(|&code| code == C::NEVER).collect();
        let barred = excepted.unwrap_or(C::NEVER);
        let codes = written.iter().map(|&code| if code == C::NEVER { barred } else { code });
        let breaks = |period: usize| {
            let pairs = written.iter().zip(&written[period..]).enumerate();
            pairs.filter(|(_, (here, ahead))| here != ahead).map(|(offset, _)| offset)
        };
        let periods = (1..written.len().min(LONGEST_PERIOD + 1)).filter(|_| written.len() > long);
        let periodicity = periods
            .map(|period| (breaks(period).count() + period, period))
            .min()
            .filter(|&(checks, _)| checks <= long.max(written.len() / STRIDE) + 2)
            .map(|(_, period)| Periodicity { period, long, breaks: breaks(period).collect() });
        Verifier { pattern, codes: codes.collect(), is_joker, periodicity }
    }

    pub fn len(&self) -> usize {
        self.codes.len()
    }

    /// The offsets and codes of the symbols that are no jokers.
    pub fn fixed(&self) -> impl Iterator<Item = (usize, C)> {
        self.codes.iter().copied().enumerate().filter(|&(offset, _)| !self.is_joker[offset])
    }

    /// `memory` must have seen no other text.
    #[inline]
    pub fn fits(&self, text: &[C], start: usize, memory: &mut Memory) -> bool {
        let Some(text) = text.get(start..start + self.len()) else { return false };
        match &self.periodicity {
            None => self.agreement(text, 0) == self.len(),
            Some(periodicity) => {
                self.agreement(&text[..periodicity.long], 0) == periodicity.long
                    && self.agreement_by_period(periodicity, text, start, memory) == self.len()
            }
        }
    }

    fn agreement_by_period(
        &self,
        periodicity: &Periodicity,
        text: &[C],
        start: usize,
        memory: &mut Memory,
    ) -> usize {
        let last = memory.0.entry((self.pattern, start % periodicity.period)).or_default();
        let known = if last.0 + periodicity.period == start {
            last.1.saturating_sub(periodicity.period)
        } else {
            0
        };
        let mut doubtful = periodicity.breaks.iter().copied().take_while(|&offset| offset < known);
        let mismatch = doubtful.find(|&offset| !self.agrees(text, offset));
        *last = (start, mismatch.unwrap_or_else(|| self.agreement(text, known)));
        last.1
    }

    #[inline]
    fn agrees(&self, text: &[C], offset: usize) -> bool {
        (text[offset] == self.codes[offset]) != self.is_joker[offset]
    }

    /// The first offset from `from` on at which `text` disagrees, or its length.
    #[inline]
    fn agreement(&self, text: &[C], from: usize) -> usize {
        let met = text[from..].as_chunks::<STRIDE>().0.iter();
        let wanted = self.codes[from..].as_chunks::<STRIDE>().0;
        let jokers = self.is_joker[from..].as_chunks::<STRIDE>().0;
        let agreeing = met.zip(wanted).zip(jokers).take_while(|((met, wanted), jokers)| {
            (0..STRIDE).fold(true, |all, i| all & ((met[i] == wanted[i]) != jokers[i]))
        });
        let mut rest = from + STRIDE * agreeing.count()..text.len();
        rest.find(|&offset| !self.agrees(text, offset)).unwrap_or(text.len())
    }
}
