//! A handful of words that are rare in the text. No table can skip, so here the vector searcher of
//! the aho-corasick crate is several times faster than the lanes.

use aho_corasick::Span;
use aho_corasick::packed::{Config, MatchKind, Searcher};

use super::Mark;
use super::probes::Census;
use crate::problem::PatternId;
use crate::scan::Code;

const MOST_PATTERNS: usize = 32;
const LONGEST_PATTERN: usize = 64;
/// The searcher stops wherever the first symbols of a pattern agree, at most this many of them.
const FINGERPRINT: usize = 4;
/// Where it has to stop more often than once in so many symbols, the lanes are faster.
const LEAST_GAP: usize = if cfg!(test) { 4 } else { 64 };

pub struct Packed {
    searcher: Searcher,
    patterns: Vec<PatternId>,
}

impl Packed {
    /// `None` where it would not pay, or the processor lacks the instructions.
    pub fn new<C: Code>(patterns: &[(PatternId, &[C])], census: &Census) -> Option<Packed> {
        let lengths = patterns.iter().map(|pattern| pattern.1.len());
        if patterns.len() > MOST_PATTERNS || lengths.clone().max()? > LONGEST_PATTERN {
            return None;
        }
        let fingerprint = lengths.min()?.min(FINGERPRINT);
        let mut builder = Config::new().match_kind(MatchKind::LeftmostLongest).builder();
        let mut stops = 0.0;
        for (_, codes) in patterns {
            builder.add(C::as_bytes(codes)?);
            stops += codes[..fingerprint].iter().map(|&code| census.share(code)).product::<f64>();
        }
        let searcher = (stops * LEAST_GAP as f64 <= 1.0).then(|| builder.build())??;
        Some(Packed { searcher, patterns: patterns.iter().map(|pattern| pattern.0).collect() })
    }

    /// Fills the empty `marks` with the longest pattern at each of the first `starts` positions.
    /// Where matches prove too dense, it leaves them empty and returns `false`.
    pub fn search(&self, text: &[u8], starts: usize, marks: &mut Vec<Mark>) -> bool {
        let mut rest = Span { start: 0, end: text.len() };
        while let Some(found) = self.searcher.find_in(text, rest).filter(|m| m.start() < starts) {
            if marks.len() > LEAST_GAP + found.start() / LEAST_GAP {
                marks.clear();
                return false;
            }
            marks.push(Mark::new(found.start(), self.patterns[found.pattern().as_usize()]));
            rest.start = found.start() + 1;
        }
        true
    }
}
