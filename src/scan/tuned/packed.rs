//! A handful of words that are rare in the text. No table can skip, so here the vector searcher of
//! the aho-corasick crate is several times faster than the lanes.

use aho_corasick::Span;
use aho_corasick::packed::{Config, MatchKind, Searcher};

use super::lanes::WindowMatch;
use crate::problem::PatternId;
use crate::scan::code::Code;

const MOST_PATTERNS: usize = 32;
const LONGEST_PATTERN: usize = 64;
/// The searcher stops wherever the first symbols of a pattern agree, at most this many of them.
const FINGERPRINT: usize = 4;
/// How much of the text shows how often that is.
const SAMPLE: usize = 1 << 13;

/// The library's vector search, for a few patterns.
pub struct Packed {
    searcher: Searcher,
    patterns: Vec<PatternId>,
    least_gap: usize,
}

impl Packed {
    /// `None` where it would not pay, or the processor lacks the instructions.
    pub fn new<C: Code>(
        patterns: &[(PatternId, &[C])],
        sample: &[C],
        least_gap: usize,
    ) -> Option<Packed> {
        let lengths = patterns.iter().map(|pattern| pattern.1.len());
        if patterns.len() > MOST_PATTERNS || lengths.clone().max()? > LONGEST_PATTERN {
            return None;
        }
        let fingerprint = lengths.min()?.min(FINGERPRINT);
        let mut builder = Config::new().match_kind(MatchKind::LeftmostLongest).builder();
        let sample = C::as_bytes(&sample[..sample.len().min(SAMPLE)])?;
        let mut stops = 0;
        for (_, codes) in patterns {
            let bytes = C::as_bytes(codes)?;
            builder.add(bytes);
            stops += memchr::memmem::find_iter(sample, &bytes[..fingerprint]).count();
        }
        let searcher = (stops * least_gap <= sample.len()).then(|| builder.build())??;
        let patterns = patterns.iter().map(|pattern| pattern.0).collect();
        Some(Packed { searcher, patterns, least_gap })
    }

    /// Fills the empty `marks` with the longest pattern at each of the first `starts` positions.
    /// Where matches prove too dense, it leaves them empty and returns `false`.
    pub fn search(&self, text: &[u8], starts: usize, marks: &mut Vec<WindowMatch>) -> bool {
        let mut rest = Span { start: 0, end: text.len() };
        while let Some(found) = self.searcher.find_in(text, rest).filter(|m| m.start() < starts) {
            if marks.len() > self.least_gap + found.start() / self.least_gap {
                marks.clear();
                return false;
            }
            marks.push(WindowMatch::new(found.start(), self.patterns[found.pattern().as_usize()]));
            rest.start = found.start() + 1;
        }
        true
    }
}
