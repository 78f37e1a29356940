//! Input that is valid but probably not what was meant. It gets the literal answer and a warning.

mod letters;
mod look_alike;

use multiversion::multiversion;

use super::origin::Line;
use super::reader::Passage;
use crate::message::{Message, msg};
use crate::problem::{AlphabetKind, Problem};
use crate::support::bytes::any_byte;
use letters::Letters;
use look_alike::LookAlikes;

/// The little that the warnings need to know of a text, which may pass by only once.
pub struct TextSurvey {
    look_alikes: LookAlikes,
    letters: Letters,
    /// Whether the case of letters matters, so that lower-case stretches would hide matches.
    minds_case: bool,
    has_sequences: bool,
    has_capital_bases: bool,
    first_small_base: Option<Message>,
}

impl TextSurvey {
    /// `problem` has been compiled from `patterns`, and has no text.
    pub fn new(patterns: &[Line<'_>], problem: &Problem) -> TextSurvey {
        let alphabet = &problem.alphabet;
        TextSurvey {
            look_alikes: LookAlikes::among(patterns, problem.joker.as_deref()),
            letters: Letters::of(problem),
            minds_case: !alphabet.ignores_case && alphabet.kind == AlphabetKind::Chars,
            has_sequences: false,
            has_capital_bases: false,
            first_small_base: None,
        }
    }

    pub fn read(&mut self, passage: Passage<'_>) {
        self.look_alikes.read(passage);
        self.has_sequences |= passage.is_sequence;
        if self.minds_case || passage.is_sequence {
            self.letters.read(passage);
        }
        if self.minds_case && passage.is_sequence {
            let bytes = passage.bytes;
            self.has_capital_bases =
                self.has_capital_bases || any_byte(bytes, |byte| byte.is_ascii_uppercase());
            if self.first_small_base.is_none() && has_lower_case(bytes) {
                let at = bytes.iter().position(u8::is_ascii_lowercase);
                self.first_small_base = at.map(|at| passage.place_at(at));
            }
        }
    }

    /// Another text may follow.
    pub fn end_text(&mut self) {
        self.look_alikes.end_word();
    }

    /// They speak of all the texts together.
    pub fn warnings(mut self, patterns: &[Line<'_>], problem: &Problem) -> Vec<Message> {
        self.end_text();
        let case = self.minds_case.then(|| self.letters.other_case(patterns, problem)).flatten();
        let masked = self.first_small_base.filter(|_| self.has_capital_bases);
        let case = case.or(masked.map(|place| msg!("warn-lower-case", place = place)));
        let look_alike = self.look_alikes.warning();
        // A letter of the wrong script is absent too, and has been explained.
        let asks = self.has_sequences && look_alike.is_none();
        let absent = asks.then(|| self.letters.absent_from_sequences(patterns, problem)).flatten();
        [look_alike, case, absent].into_iter().flatten().collect()
    }
}

#[multiversion(targets("x86_64+avx2"))]
fn has_lower_case(bytes: &[u8]) -> bool {
    any_byte(bytes, |byte| byte.is_ascii_lowercase())
}
