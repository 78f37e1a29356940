//! Trying a piece of advice before it is given.
//!
//! A text may pass by only once, so its beginning is kept. Most texts fit in it whole.

use crate::algorithms::Method;
use crate::input::builder::{Options, ProblemBuilder};
use crate::input::origin::{Line, Source};
use crate::input::reader::TextChunk;
use crate::problem::Problem;
use crate::scan::{self, Tuning};
use crate::support::bytes::begins_char;
use crate::support::watch::Unwatched;

const KEPT_BYTES: usize = 1 << 19;

/// The beginning of the texts, for trial searches.
#[derive(Default)]
pub struct TrialText {
    bytes: Vec<u8>,
    /// Where each text and each record begins, and whether it is a sequence.
    parts: Vec<(usize, bool)>,
    is_within_part: bool,
    is_cut: bool,
}

/// What a user would search for after following some advice.
pub struct Trial {
    pub patterns: Vec<String>,
    pub options: Options,
    /// What becomes of each character, in the patterns and in the text.
    pub retype: fn(char) -> char,
}

impl Trial {
    /// The search as it was asked for, with all its occurrences.
    pub fn of<'a>(patterns: impl IntoIterator<Item = &'a Line<'a>>, problem: &Problem) -> Trial {
        let patterns = patterns.into_iter().map(|line| line.text.to_owned()).collect();
        Trial { patterns, options: Options { mode: None, ..Options::of(problem) }, retype: |c| c }
    }
}

impl TrialText {
    pub fn read(&mut self, TextChunk { bytes, record, is_sequence, .. }: TextChunk<'_>) {
        self.is_within_part &= record.is_none();
        if self.is_cut || bytes.is_empty() {
            return;
        }
        if !std::mem::replace(&mut self.is_within_part, true) {
            self.parts.push((self.bytes.len(), is_sequence));
        }
        let room = KEPT_BYTES.saturating_sub(self.bytes.len());
        let cut = (room..bytes.len()).find(|&at| begins_char(bytes[at]));
        self.bytes.extend_from_slice(&bytes[..cut.unwrap_or(bytes.len())]);
        self.is_cut = cut.is_some();
    }

    pub fn end_text(&mut self) {
        self.is_within_part = false;
    }

    /// Whether a trial that finds nothing here proves that there is nothing to find.
    pub fn is_conclusive(&self) -> bool {
        !self.is_cut && !self.bytes.is_empty()
    }

    /// False only if it is sure that `trial` finds no more than the search that `before` gives.
    pub fn may_gain(&self, before: impl Fn() -> Trial, mend: impl FnOnce(&mut Trial)) -> bool {
        if !self.is_conclusive() {
            return true;
        }
        let mut after = before();
        mend(&mut after);
        let total = |trial: &Trial| self.counts(trial).into_iter().sum::<u64>();
        total(&after) > total(&before())
    }

    /// How often each pattern occurs. A search that would be refused finds nothing.
    pub fn counts(&self, trial: &Trial) -> Vec<u64> {
        let mut counts = vec![0; trial.patterns.len()];
        if let Some(problem) = self.problem(trial) {
            let (method, tuning) = (Method::default(), Tuning::default());
            // Nothing can fail or cancel it.
            let _ = scan::places(&problem, method, tuning, &mut Unwatched, |matches| {
                matches.groups().flatten().for_each(|pattern| counts[pattern.index()] += 1);
                Ok(())
            });
        }
        counts
    }

    fn problem(&self, trial: &Trial) -> Option<Problem> {
        let retyped = |text: &str| text.chars().map(trial.retype).collect::<String>();
        let patterns: Vec<_> = trial.patterns.iter().map(|pattern| retyped(pattern)).collect();
        let lines: Vec<_> =
            patterns.iter().map(|it| Line::first(&Source::PatternFlag, it)).collect();
        let joker = trial.options.joker.as_deref().map(retyped);
        let mut builder =
            ProblemBuilder::new(&lines, &Options { joker, ..trial.options.clone() }).ok()?;
        for (index, &(start, is_sequence)) in self.parts.iter().enumerate() {
            let end = self.parts.get(index + 1).map_or(self.bytes.len(), |next| next.0);
            let text = retyped(&String::from_utf8_lossy(&self.bytes[start..end]));
            let part = TextChunk::of(Line::first(&Source::TextFlag, &text));
            builder.append(TextChunk { is_sequence, record: Some(""), ..part }).ok()?;
        }
        Some(builder.finish())
    }
}
