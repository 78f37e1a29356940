//! Where a word matches, and why it does not where it nearly does.

use std::collections::BTreeMap;
use std::mem::take;
use std::ops::Range;

use anyhow::Result;

use super::explanation::{AnswerLine, Explanation, JumpTarget};
use super::holders::HolderCounts;
use super::inner::{InnerPatterns, begins_with};
use super::likeness::Likenesses;
use super::near_miss::{Cause, NearMiss, is_long_enough_to_edit};
use super::near_search;
use crate::message::names::Named;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg, visible};
use crate::problem::{DropReason, MatchFilter, Occurrence, PatternId, Problem, Symbol};
use crate::scan;
use crate::story::{Wording, matches};
use crate::support::watch::ProgressWatcher;

/// Unless all are asked for. One cause with hundreds of places must not hide another with one.
pub const MOST_OF_A_KIND: usize = 10;
/// In characters, on each side of a place.
const CONTEXT: usize = 20;
/// Of a pattern, when the nearest in the list is looked for.
const MOST_COMPARED: usize = 100;

/// The word that is asked about.
#[derive(Clone, Copy, Debug)]
pub enum Word<'a> {
    Pattern(PatternId),
    /// It need not be in the list.
    Typed(&'a str),
}

/// What some places have in common. The nearest to a match come first.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Outcome {
    Match,
    /// A pattern matches a part of the word. `-w` would drop that match if it `is_in_word`.
    PartMatches {
        is_in_word: bool,
    },
    /// If it `is_in_word`, `-w` would drop it even as a pattern.
    Unlisted {
        is_in_word: bool,
    },
    InWord,
    Overlaps,
    Excepted,
    Alike {
        is_in_word: bool,
        count: usize,
        causes: Vec<Cause>,
    },
    Edited,
}

/// The first places of each outcome, and how many it has in all.
struct Outcomes {
    places: BTreeMap<Outcome, (Vec<AnswerLine>, usize)>,
    most: usize,
}

impl Outcomes {
    fn add(&mut self, outcome: Outcome, statement: impl FnOnce() -> AnswerLine) {
        let (listed, count) = self.places.entry(outcome).or_default();
        listed.extend((*count < self.most).then(statement));
        *count += 1;
    }
}

/// Lists at most `most` places of each kind.
pub fn of_word(
    word: Word<'_>,
    (problem, match_filter): (&Problem, &MatchFilter),
    most: usize,
    watch: &mut dyn ProgressWatcher,
) -> Result<Explanation> {
    let (mut likenesses, words) = (Likenesses::of(problem), Wording { problem, trie: None });
    let (symbols, pattern) = match word {
        Word::Pattern(id) => (problem.pattern(id).to_vec(), Some(id)),
        Word::Typed(typed) => {
            let symbols = likenesses.parse(typed);
            let id = problem.pattern_ids().find(|&id| problem.pattern(id) == symbols);
            (symbols, id)
        }
    };
    let name: Arg = match (pattern, word) {
        (Some(id), _) => words.pattern(id).into(),
        (None, Word::Typed(typed)) if !symbols.is_empty() => {
            msg!("why-quoted", word = visible::excerpt(typed)).into()
        }
        (None, _) => return Err(msg!("why-no-word").into()),
    };
    let starts = match symbols.iter().all(|&symbol| likenesses.is_in_input(symbol)) {
        true => scan::starts_of(problem, &symbols, watch)?,
        false => Vec::new(),
    };

    let inner = match pattern {
        Some(pattern) => {
            InnerPatterns { whole: vec![Occurrence { start: 0, pattern }], parts: Vec::new() }
        }
        None => InnerPatterns::of(problem, &symbols),
    };

    let mut outcomes = Outcomes { places: BTreeMap::new(), most };
    let (mut kept_in_words, mut dropped_in_words) =
        (HolderCounts::default(), HolderCounts::default());
    for start in starts.iter().map(|&start| start as usize) {
        let span = start..start + symbols.len();
        if !problem.text.is_in_one_record(&span) {
            continue;
        }
        // The first match, or else the first occurrence with its objection.
        let best = |inner: &[Occurrence]| {
            let laid = inner.iter().map(|it| Occurrence { start: start + it.start, ..*it });
            let mut judged = laid.map(|found| (found, match_filter.drop_reason(problem, found)));
            judged.clone().find(|(_, drop_reason)| drop_reason.is_none()).or_else(|| judged.next())
        };
        let Some((found, drop_reason)) = best(&inner.whole).or_else(|| best(&inner.parts)) else {
            let is_in_word = problem.whole_words && problem.word_beside(&span).is_some();
            outcomes.add(Outcome::Unlisted { is_in_word }, || {
                place(words, span, Role::Fail, None, None)
            });
            continue;
        };
        let outcome = match drop_reason {
            None if inner.whole.is_empty() => Outcome::PartMatches {
                is_in_word: problem.word_beside(&problem.span(found)).is_some(),
            },
            None => Outcome::Match,
            Some(DropReason::InWord { .. }) => Outcome::InWord,
            Some(DropReason::Overlaps { .. }) => Outcome::Overlaps,
            Some(DropReason::Excepted { .. }) => Outcome::Excepted,
            Some(DropReason::SpansRecords) => continue,
        };
        match outcome {
            Outcome::Match | Outcome::PartMatches { .. } => kept_in_words.add(problem, found),
            Outcome::InWord => dropped_in_words.add(problem, found),
            _ => {}
        }
        outcomes.add(outcome, || {
            let role = if drop_reason.is_none() { Role::Match } else { Role::Dropped };
            let other = pattern.is_none().then(|| {
                msg!(
                    "why-pattern-at",
                    pattern = words.pattern(found.pattern),
                    at = words.location(found.start)
                )
            });
            let details =
                other.into_iter().chain(drop_reason.and_then(|it| objection_detail(words, it)));
            let detail =
                details.reduce(|what, why| Message::list([what.into(), why.into()].into_iter()));
            place(words, span, role, detail, Some(JumpTarget::Report(found)))
        });
    }
    near_search::search(&likenesses, &symbols, near_search::BLOCK, watch, |miss| {
        let next =
            starts.partition_point(|&start| start as usize + symbols.len() <= miss.span.start);
        if starts.get(next).is_some_and(|&start| (start as usize) < miss.span.end) {
            return;
        }
        // A joker may match the very symbol that differs.
        let there = &problem.text.symbols[miss.span.clone()];
        if inner.whole.iter().any(|whole| begins_with(problem, there, whole.pattern)) {
            return;
        }
        let laid = pattern.map(|pattern| Occurrence { start: miss.span.start, pattern });
        let lead = laid.map(|laid| JumpTarget::Mismatch { laid, at: miss.first_difference() });
        outcomes.add(outcome_of(&miss, problem), || {
            place(words, miss.span.clone(), Role::Fail, Some(miss.describe(&likenesses)), lead)
        });
    })?;

    let mut lines = Vec::new();
    if pattern.is_none() {
        let (told, other) = not_listed(&likenesses, &symbols, &inner);
        lines.push(AnswerLine::Plain(
            told.with("word", name.clone()),
            other.map(JumpTarget::Pattern),
        ));
    }
    if !inner.whole.is_empty() && !outcomes.places.contains_key(&Outcome::Match) {
        lines.push(AnswerLine::Plain(msg!("why-never"), None));
    }
    let is_match =
        |outcome: &Outcome| matches!(outcome, Outcome::Match | Outcome::PartMatches { .. });
    let has_misses = !outcomes.places.keys().all(is_match);
    for (outcome, (listed, count)) in outcomes.places {
        lines.push(AnswerLine::Heading(heading(&outcome, problem).with("count", count)));
        let more = (count > most).then(|| msg!("why-more-places", count = count - most));
        lines.extend(
            listed.into_iter().chain(more.map(|it| AnswerLine::At(String::new(), it, None))),
        );
        let are_many = count > MOST_OF_A_KIND;
        let (told, holders) = match outcome {
            Outcome::Match => (msg!("why-matches-in-words"), take(&mut kept_in_words)),
            Outcome::PartMatches { is_in_word: true } if are_many => {
                (msg!("why-by-word"), take(&mut kept_in_words))
            }
            Outcome::InWord if are_many => (msg!("why-by-word"), take(&mut dropped_in_words)),
            _ => continue,
        };
        if holders.total > 0 {
            lines.push(AnswerLine::Heading(told.with("count", holders.total)));
            lines.extend(holders.lines(problem, most));
        }
    }
    if !has_misses {
        let told = match is_long_enough_to_edit(&symbols, problem.alphabet.kind) {
            true => msg!("why-no-near-miss"),
            false => msg!("why-no-look-alike"),
        };
        lines.push(AnswerLine::Plain(told, None));
    }
    Ok(Explanation { title: msg!("why-word", word = name), lines })
}

/// What the list has in place of `word`, and that pattern. The message lacks its `word`.
fn not_listed(
    likenesses: &Likenesses<'_>,
    word: &[Symbol],
    inner: &InnerPatterns,
) -> (Message, Option<PatternId>) {
    let words = Wording { problem: likenesses.problem, trie: None };
    let (told, occurrences) = if !inner.whole.is_empty() {
        (msg!("why-unlisted-but-matched"), &inner.whole)
    } else if !inner.parts.is_empty() {
        (msg!("why-unlisted-but-holds"), &inner.parts)
    } else {
        return match nearest(likenesses, word) {
            Some(id) => (msg!("why-unlisted", nearest = words.pattern(id)), Some(id)),
            None => (msg!("why-unlisted-alone"), None),
        };
    };
    let mut ids: Vec<_> = occurrences.iter().map(|found| found.pattern).collect();
    ids.dedup();
    let named = ids.iter().take(MOST_OF_A_KIND).map(|&id| words.pattern(id).into());
    let patterns = Message::list(named.chain((ids.len() > MOST_OF_A_KIND).then(|| "…".into())));
    (told.with("patterns", patterns).with("count", ids.len()), Some(ids[0]))
}

fn outcome_of(miss: &NearMiss, problem: &Problem) -> Outcome {
    if miss.has_edit() {
        return Outcome::Edited;
    }
    let mut causes: Vec<_> = miss.differences.iter().map(|difference| difference.cause).collect();
    causes.sort_unstable();
    Outcome::Alike {
        is_in_word: problem.whole_words && !miss.is_whole,
        count: causes.len(),
        causes,
    }
}

/// The cause and the mend. It lacks its `count`.
fn heading(outcome: &Outcome, problem: &Problem) -> Message {
    let sentences =
        |before: Message, last: Message| msg!("sentences", before = before, last = last);
    match outcome {
        Outcome::Match => msg!("why-is-match"),
        Outcome::PartMatches { is_in_word: true } => msg!("why-has-match-inside"),
        Outcome::PartMatches { is_in_word: false } => msg!("why-has-match-of-part"),
        Outcome::Unlisted { is_in_word: true } => msg!("why-is-unlisted-in-word"),
        Outcome::Unlisted { is_in_word: false } => msg!("why-is-unlisted"),
        Outcome::InWord => msg!("why-is-in-word"),
        Outcome::Overlaps => msg!("why-is-overlapping", mode = problem.mode.name()),
        Outcome::Excepted => msg!("why-is-excepted"),
        Outcome::Edited => {
            msg!("why-is-near", causes = Cause::Wrong.name(), mend = Cause::Wrong.mend())
        }
        Outcome::Alike { is_in_word, causes, .. } => {
            let names = causes.iter().map(|cause| cause.name());
            let names = names.chain(is_in_word.then(|| msg!("near-in-word")));
            let mends = causes.iter().map(|cause| cause.mend());
            let mend = mends.chain(is_in_word.then(|| msg!("near-mend-in-word"))).reduce(sentences);
            let causes = Message::list(names.map(Arg::from));
            msg!("why-is-near", causes = causes, mend = mend.unwrap_or(Message::verbatim("")))
        }
    }
}

fn objection_detail(words: Wording<'_>, drop_reason: DropReason) -> Option<Message> {
    let symbol = |at: usize| words.symbol(words.problem.text.symbols[at]).coloured(Role::Dropped);
    Some(match drop_reason {
        DropReason::InWord { at } => msg!("why-beside", symbol = symbol(at)),
        DropReason::Excepted { at } => msg!("why-under-joker", symbol = symbol(at)),
        DropReason::Overlaps { rival, preference } => msg!(
            "why-rival",
            rival = words.pattern(rival.pattern).coloured(Role::Match),
            at = words.location(rival.start),
            why = matches::preferred(preference)
        ),
        DropReason::SpansRecords => return None,
    })
}

/// `span` with what is around it in its lines.
fn place(
    words: Wording<'_>,
    span: Range<usize>,
    role: Role,
    detail: Option<Message>,
    lead: Option<JumpTarget>,
) -> AnswerLine {
    let (problem, gap) = (words.problem, words.problem.alphabet.kind.separator());
    let line_of = |at| problem.line_span(problem.line_column(at).line).unwrap_or_default();
    let is_around = |&at: &usize| {
        problem.written(at) != "\n"
            && problem.text.is_in_one_record(&(at.min(span.start)..span.end.max(at + 1)))
    };
    // Whole symbols, the nearest first, and then an ellipsis if the line goes on.
    let side = |positions: &mut dyn Iterator<Item = usize>| {
        let (mut symbols, mut length) = (Vec::new(), 0);
        for at in positions.take_while(is_around) {
            if length >= CONTEXT {
                symbols.push("…".to_owned());
                break;
            }
            symbols.push(visible::excerpt(problem.written(at)));
            length += problem.written(at).chars().count() + gap.len();
        }
        symbols
    };
    let before = side(&mut (line_of(span.start).start..span.start).rev());
    let after = side(&mut (span.end..line_of(span.end - 1).end));
    let within: Vec<_> = span.clone().take(3 * CONTEXT).map(|at| problem.written(at)).collect();
    let context = msg!(
        "why-context",
        before = before.iter().rev().flat_map(|it| [it, gap]).collect::<String>().trim_start(),
        found = Arg::coloured(role, visible::excerpt(&within.join(gap))),
        after = after.iter().flat_map(|it| [gap, it]).collect::<String>()
    );
    let told = match detail {
        Some(detail) => msg!("why-detailed", context = context, detail = detail),
        None => context,
    };
    AnswerLine::At(words.location(span.start), told, lead)
}

/// By the edit distance between likenesses, and then between the symbols themselves. `None` if
/// every pattern would have to be rewritten whole.
fn nearest(likenesses: &Likenesses<'_>, word: &[Symbol]) -> Option<PatternId> {
    let head = |symbols: &[Symbol]| symbols[..symbols.len().min(MOST_COMPARED)].to_vec();
    let loose = |symbols: &Vec<_>| Vec::from_iter(symbols.iter().map(|&it| likenesses.get(it)));
    let (length, word) = (word.len(), head(word));
    let (loose_word, mut best) = (loose(&word), None::<((usize, usize), PatternId)>);
    for id in likenesses.problem.pattern_ids() {
        let pattern = likenesses.problem.pattern(id);
        let least = length.abs_diff(pattern.len());
        if best.is_none_or(|best| least <= best.0.0) {
            let pattern = head(pattern);
            let distance = strsim::generic_levenshtein(&loose_word, &loose(&pattern)).max(least);
            let shares_any = distance < length.max(likenesses.problem.pattern(id).len());
            if shares_any && best.is_none_or(|best| distance <= best.0.0) {
                let this = ((distance, strsim::generic_levenshtein(&word, &pattern)), id);
                best = Some(best.map_or(this, |best| best.min(this)));
            }
        }
    }
    best.map(|(_, id)| id)
}
