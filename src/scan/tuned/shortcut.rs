//! Where matches are rare, there are quicker ways to find them than the automaton. They are tried on
//! the beginning of the text, and the quickest is taken.

use super::cost::Cost;
use super::dictionary::Dictionary;
use super::lanes::WindowMatch;
use super::packed::Packed;
use super::sieve::Sieve;
use crate::problem::PatternId;

/// So much of the text is enough to tell how often an engine has to stop.
const SAMPLE: usize = 1 << 15;
/// Even the shortest window may cost as much as one of this length.
const LEAST_WINDOW: usize = 1 << 10;

/// A search for patterns without jokers that gives up where it would be slow.
pub struct Shortcut {
    engine: Engine,
    /// For a byte of the text.
    limit: Cost,
}

enum Engine {
    Packed(Packed),
    Sieve(Dictionary, Sieve),
}

impl Shortcut {
    /// `None` if no shortcut costs less for a byte of `sample` than its `rival`.
    pub fn best(patterns: &[(PatternId, &[u8])], sample: &[u8], rival: Cost) -> Option<Shortcut> {
        let sample = &sample[..sample.len().min(SAMPLE)];
        let (mut best, mut least) = (None, rival * sample.len());
        if let Some(cost) = Packed::cost(patterns, sample).filter(|&cost| cost < least)
            && let Some(packed) = Packed::new(patterns)
        {
            (best, least) = (Some(Engine::Packed(packed)), cost);
        }
        if let Some(dictionary) = Dictionary::new(patterns)
            && let Some(sieve) = best_sieve(&dictionary, sample, least)
        {
            best = Some(Engine::Sieve(dictionary, sieve));
        }
        Some(Shortcut { engine: best?, limit: Cost::of_lanes(patterns.len()) })
    }

    /// Fills the empty `marks` with the longest pattern at each of the first `starts` positions.
    /// Where it proves slower than the automaton, it leaves them empty and returns `false`.
    pub fn search(&self, text: &[u8], starts: usize, marks: &mut Vec<WindowMatch>) -> bool {
        let limit = self.limit * starts.max(LEAST_WINDOW);
        let has_finished = match &self.engine {
            Engine::Packed(packed) => packed.search(text, starts, limit, marks).is_some(),
            Engine::Sieve(dictionary, sieve) => {
                sieve.search(dictionary, text, starts, limit, marks).is_some()
            }
        };
        if !has_finished {
            marks.clear();
        }
        has_finished
    }
}

/// A longer stride skips more. But its grams are shorter, so they give more candidates.
fn best_sieve(dictionary: &Dictionary, sample: &[u8], mut least: Cost) -> Option<Sieve> {
    // A genome may begin with a million `N`s. The patterns, read backwards, are a second sample that
    // has the right letters.
    let letters = dictionary.patterns().flat_map(|pattern| pattern.iter().rev().copied());
    let mut imitation: Vec<_> = letters.take(sample.len()).collect();
    imitation.resize(sample.len(), 0);

    let mut best = None;
    for stride in Sieve::strides(dictionary).rev() {
        if Cost::look_ups(sample.len() / stride) >= least {
            break;
        }
        let sieve = Sieve::new(dictionary, stride)?;
        let cost_of = |text| sieve.search(dictionary, text, sample.len(), least, &mut Vec::new());
        match cost_of(sample).and_then(|cost| Some(cost.max(cost_of(&imitation)?))) {
            Some(cost) => (best, least) = (Some(sieve), cost),
            None if best.is_some() => break,
            None => {}
        }
    }
    best
}
