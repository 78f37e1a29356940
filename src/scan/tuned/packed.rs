//! A handful of words that are rare in the text. The vector searcher of the aho-corasick crate looks
//! for their first bytes at 32 starts at once.

use aho_corasick::Span;
use aho_corasick::packed::{Config, MatchKind, Searcher};

use super::cost::Cost;
use super::lanes::WindowMatch;
use crate::problem::PatternId;

const MOST_PATTERNS: usize = 32;
const LONGEST_PATTERN: usize = 64;
/// The searcher stops wherever the first bytes of a pattern agree, at most this many of them.
const FINGERPRINT: usize = 4;

/// The library's vector search, for a few patterns.
pub struct Packed {
    searcher: Searcher,
    patterns: Vec<PatternId>,
}

impl Packed {
    /// What the search of `sample` would cost. `None` if the patterns are too many or too long.
    pub fn cost(patterns: &[(PatternId, &[u8])], sample: &[u8]) -> Option<Cost> {
        let lengths = patterns.iter().map(|pattern| pattern.1.len());
        if patterns.len() > MOST_PATTERNS || lengths.clone().max()? > LONGEST_PATTERN {
            return None;
        }
        let fingerprint = lengths.min()?.min(FINGERPRINT);
        let stops_for =
            |bytes: &[u8]| memchr::memmem::find_iter(sample, &bytes[..fingerprint]).count();
        let stops = patterns.iter().map(|pattern| stops_for(pattern.1)).sum();
        Some(Cost::of_packed(patterns.len()) * sample.len() + Cost::STOP * stops)
    }

    /// `None` if the processor lacks the instructions.
    pub fn new(patterns: &[(PatternId, &[u8])]) -> Option<Packed> {
        let mut builder = Config::new().match_kind(MatchKind::LeftmostLongest).builder();
        let searcher = builder.extend(patterns.iter().map(|pattern| pattern.1)).build()?;
        Some(Packed { searcher, patterns: patterns.iter().map(|pattern| pattern.0).collect() })
    }

    /// Fills the empty `marks` with the longest pattern at each of the first `starts` positions.
    /// Past `limit` it gives up.
    pub fn search(
        &self,
        text: &[u8],
        starts: usize,
        limit: Cost,
        marks: &mut Vec<WindowMatch>,
    ) -> Option<()> {
        let mut rest = Span { start: 0, end: text.len() };
        while let Some(found) = self.searcher.find_in(text, rest).filter(|m| m.start() < starts) {
            if Cost::STOP * marks.len() > limit {
                return None;
            }
            marks.push(WindowMatch::new(found.start(), self.patterns[found.pattern().as_usize()]));
            rest.start = found.start() + 1;
        }
        Some(())
    }
}
