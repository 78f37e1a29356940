//! Input that is valid but probably not what was meant. It gets the literal answer and a warning.

mod letters;
mod look_alike;
mod trial;

use multiversion::multiversion;

use super::origin::Line;
use super::reader::TextChunk;
use crate::message::{Message, msg};
use crate::problem::{AlphabetKind, Problem};
use crate::support::bytes::any_byte;
use letters::Letters;
use look_alike::LookAlikes;
use trial::{Trial, TrialText};

/// The little that the warnings need to know of a text, which may pass by only once.
pub struct TextStats {
    look_alikes: LookAlikes,
    letters: Letters,
    kept: TrialText,
    /// Whether the case of letters matters, so that lower-case stretches would hide matches.
    minds_case: bool,
    has_sequences: bool,
    has_capital_bases: bool,
    first_small_base: Option<Message>,
}

impl TextStats {
    /// `problem` has been compiled from `patterns`, and has no text.
    pub fn new(patterns: &[Line<'_>], problem: &Problem) -> TextStats {
        let alphabet = &problem.alphabet;
        TextStats {
            look_alikes: LookAlikes::among(patterns, problem.joker.as_deref()),
            letters: Letters::of(problem),
            kept: TrialText::default(),
            minds_case: !alphabet.ignores_case && alphabet.kind == AlphabetKind::Chars,
            has_sequences: false,
            has_capital_bases: false,
            first_small_base: None,
        }
    }

    pub fn read(&mut self, chunk: TextChunk<'_>) {
        self.look_alikes.read(chunk);
        self.kept.read(chunk);
        self.has_sequences |= chunk.is_sequence;
        if self.minds_case || chunk.is_sequence {
            self.letters.read(chunk);
        }
        if self.minds_case && chunk.is_sequence {
            let bytes = chunk.bytes;
            self.has_capital_bases =
                self.has_capital_bases || any_byte(bytes, |byte| byte.is_ascii_uppercase());
            if self.first_small_base.is_none() && has_lower_case(bytes) {
                let at = bytes.iter().position(u8::is_ascii_lowercase);
                self.first_small_base = at.map(|at| chunk.place_at(at));
            }
        }
    }

    /// Another text may follow.
    pub fn end_text(&mut self) {
        self.look_alikes.end_word();
        self.kept.end_text();
    }

    /// They speak of all the texts together.
    pub fn warnings(mut self, patterns: &[Line<'_>], problem: &Problem) -> Vec<Message> {
        self.end_text();
        let (letters, kept, asked) = (&self.letters, &self.kept, || Trial::of(patterns, problem));
        let case = self.minds_case.then(|| letters.other_case(patterns, problem, kept)).flatten();
        let case = case.or_else(|| {
            let place = self.first_small_base.filter(|_| self.has_capital_bases)?;
            let helps = kept.may_gain(asked, |trial| trial.options.ignore_case = true);
            helps.then(|| msg!("warn-lower-case", place = place))
        });
        let look_alike = self.look_alikes.warning();
        let look_alike =
            look_alike.filter(|_| kept.may_gain(asked, |it| it.retype = look_alike::as_latin));
        // A letter of the wrong script is absent too, and has been explained.
        let asks = self.has_sequences && look_alike.is_none();
        let absent = asks.then(|| letters.absent_from_sequences(patterns, problem, kept)).flatten();
        [look_alike, invisible(patterns, problem), case, absent].into_iter().flatten().collect()
    }
}

/// A pattern with a character that copying leaves behind. Whoever seeks that alone means it.
fn invisible(patterns: &[Line<'_>], problem: &Problem) -> Option<Message> {
    // A soft hyphen, spaces of no width, marks of direction, and a joined file's byte order mark.
    const LITTER: [char; 6] =
        ['\u{ad}', '\u{200b}', '\u{2060}', '\u{200e}', '\u{200f}', '\u{feff}'];
    problem.alphabet.symbols().find(|&symbol| problem.name(symbol).contains(LITTER))?;
    patterns.iter().filter(|line| line.text.chars().nth(1).is_some()).find_map(|line| {
        let found = line.text.chars().find(|c| LITTER.contains(c))?;
        Some(msg!("warn-invisible", place = line.place(), code = code_point(found)))
    })
}

fn code_point(c: char) -> String {
    format!("U+{:04X}", u32::from(c))
}

#[multiversion(targets("x86_64+avx2"))]
fn has_lower_case(bytes: &[u8]) -> bool {
    any_byte(bytes, |byte| byte.is_ascii_lowercase())
}
