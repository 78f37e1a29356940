//! Telling of an occurrence: that it is a match, or why it is none.

use super::sentence::Sentence;
use super::wording::Wording;
use crate::message::names::Named;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::{DropReason, Occurrence, Preference};

fn about(kind: &'static str, words: Wording<'_>, found: Occurrence, role: Role) -> Sentence {
    let span = words.problem.span(found);
    Sentence::new(kind)
        .term("pattern", words.pattern(found.pattern).coloured(role))
        .term("start", words.position(found.start).coloured(role))
        .number("end", span.end)
        .prose("m", span.len())
}

pub fn found(words: Wording<'_>, found: Occurrence, because: Message) -> Sentence {
    about("match", words, found, Role::Match).prose("because", because)
}

pub fn dropped(words: Wording<'_>, found: Occurrence, drop_reason: DropReason) -> Sentence {
    let problem = words.problem;
    let about = |kind| about(kind, words, found, Role::Dropped);
    match drop_reason {
        DropReason::Excepted { at } => about("dropped-excepted")
            .number("at", at + 1)
            .term("symbol", words.symbol(problem.text.symbols[at])),
        DropReason::SpansRecords => about("dropped-records"),
        DropReason::InWord { at } => about("dropped-word")
            .number("at", at + 1)
            .term("symbol", words.symbol(problem.text.symbols[at])),
        DropReason::Overlaps { rival, preference } => about("dropped-overlap")
            .term("rival_pattern", words.pattern(rival.pattern).coloured(Role::Match))
            .number("rival_start", rival.start + 1)
            .prose("mode", problem.mode.name())
            .prose("why", preferred(preference)),
    }
}

/// Why the mode keeps one of two occurrences that overlap.
pub fn preferred(preference: Preference) -> Message {
    match preference {
        Preference::EndsFirst => msg!("prefers-ends-first"),
        Preference::StartsFirst => msg!("prefers-starts-first"),
        Preference::Longer => msg!("prefers-longer"),
        Preference::LowerNumber => msg!("prefers-lower-number"),
    }
}
