//! Telling of an occurrence: that it is a match, or why it is none.

use super::{Told, Wording};
use crate::algorithms::Phase;
use crate::message::msg;
use crate::message::names::name_of;
use crate::message::role::Role;
use crate::problem::{Objection, Occurrence, Preference};

fn about(kind: &'static str, words: Wording<'_>, found: Occurrence, role: Role) -> Told {
    let span = words.problem.span(found);
    Told::new(kind)
        .field("pattern", words.pattern(found.pattern).coloured(role))
        .field("start", words.position(found.start).coloured(role))
        .number("end", span.end)
        .prose("m", span.len())
}

pub fn found(words: Wording<'_>, phase: Phase, found: Occurrence) -> Told {
    let told = about("match", words, found, Role::Match);
    let (span, start) = (words.problem.span(found), found.start + 1);
    let because = match phase {
        Phase::Search | Phase::LazySearch => {
            let pieces = &words.trie().pieces;
            match (pieces.joker_rank(found.pattern), pieces.of_pattern(found.pattern).len()) {
                (None, _) => {
                    msg!("because-ends-here", end = span.end, m = span.len(), start = start)
                }
                (Some(_), 0) => msg!("because-jokers-alone"),
                (Some(_), votes) => msg!("because-elected", start = start, votes = votes),
            }
        }
        Phase::ZSearch => msg!("because-z", i = span.len() + start, m = span.len()),
        Phase::DeltaSearch => msg!("because-accepting", m = span.len()),
        _ => msg!("because-all-agree", m = span.len()),
    };
    told.prose("because", because)
}

pub fn dropped(words: Wording<'_>, found: Occurrence, objection: Objection) -> Told {
    let problem = words.problem;
    let about = |kind| about(kind, words, found, Role::Dropped);
    match objection {
        Objection::Excepted { at } => about("dropped-excepted")
            .number("at", at + 1)
            .field("symbol", words.symbol(problem.text.symbols[at])),
        Objection::SpansRecords => about("dropped-records"),
        Objection::Overlaps { rival, preference } => {
            let why = match preference {
                Preference::EndsFirst => msg!("prefers-ends-first"),
                Preference::StartsFirst => msg!("prefers-starts-first"),
                Preference::Longer => msg!("prefers-longer"),
                Preference::LowerNumber => msg!("prefers-lower-number"),
            };
            about("dropped-overlap")
                .field("rival_pattern", words.pattern(rival.pattern).coloured(Role::Match))
                .number("rival_start", rival.start + 1)
                .prose("mode", name_of(&problem.mode))
                .prose("why", why)
        }
    }
}
