//! Why a pattern does or does not match at a position, worked out from the definitions.

use std::ops::Range;

use super::{Answer, MOST_LINES};
use crate::algorithms::Event;
use crate::automaton::PieceId;
use crate::explain::{Wording, tell};
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};
use crate::timeline::scene::Scene;
use crate::timeline::{Place, Plan, Run, Stage};

/// The first of `offsets` at which the pattern, laid at its start, differs from the text.
fn first_difference(
    problem: &Problem,
    laid: Occurrence,
    mut offsets: Range<usize>,
) -> Option<usize> {
    let (pattern, text) = (problem.pattern(laid.pattern), &problem.text.symbols[laid.start..]);
    offsets.find(|&offset| pattern[offset] != Symbol::JOKER && pattern[offset] != text[offset])
}

fn difference(words: Wording<'_>, laid: Occurrence, offset: usize) -> Message {
    let (wanted, at) = (words.problem.pattern(laid.pattern)[offset], laid.start + offset);
    let met = Arg::coloured(Role::Dropped, words.mention(words.problem.text.symbols[at]));
    msg!(
        "why-difference",
        index = offset + 1,
        wanted = words.mention(wanted),
        at = at + 1,
        symbol = met
    )
}

fn offsets(words: Wording<'_>, id: PieceId) -> Range<usize> {
    let piece = words.trie().pieces.get(id);
    piece.offset()..piece.offset() + piece.len()
}

fn no_room(words: Wording<'_>, laid: Occurrence) -> Option<Message> {
    let (end, n) = (words.problem.span(laid).end, words.problem.text.len());
    let pattern = words.pattern(laid.pattern).arg();
    (end > n).then(|| msg!("why-no-room", pattern = pattern, end = end, n = n))
}

/// Of very many patterns, those that come closest to matching are listed.
pub fn of_position(plan: &Plan, start: usize) -> Answer {
    let (words, problem) = (Wording::of(plan), &plan.problem);
    let agreeing = |pattern: PatternId| {
        let room = problem.pattern(pattern).len().min(problem.text.len() - start);
        first_difference(problem, Occurrence { start, pattern }, 0..room)
    };
    let mut patterns: Vec<_> = problem.pattern_ids().collect();
    let omitted = patterns.len().saturating_sub(MOST_LINES);
    if omitted > 0 {
        patterns.sort_by_cached_key(|&id| std::cmp::Reverse(agreeing(id).unwrap_or(usize::MAX)));
        patterns.truncate(MOST_LINES);
    }
    let verdict = |pattern: PatternId| {
        let (laid, name) = (Occurrence { start, pattern }, words.pattern(pattern));
        if let Some(no_room) = no_room(words, laid) {
            return no_room;
        }
        let Some(offset) = agreeing(pattern) else {
            return match plan.objection(laid) {
                Some(objection) => tell(plan, Stage(0), Event::Dropped(laid, objection)).sentence(),
                None => msg!("why-matches", pattern = name.coloured(Role::Match).arg()),
            };
        };
        let pieces = plan.automaton().map(|automaton| &automaton.trie.pieces);
        let pieces = pieces.filter(|pieces| pieces.joker_rank(pattern).is_some());
        let holds = |&id: &PieceId| offsets(words, id).contains(&offset);
        let told = match pieces.and_then(|pieces| pieces.of_pattern(pattern).find(holds)) {
            Some(piece) => msg!("why-lacks-piece", piece = words.piece(piece).arg()),
            None => msg!("why-differs"),
        };
        told.with("pattern", name.arg()).with("difference", difference(words, laid, offset))
    };
    let more = (omitted > 0).then(|| msg!("why-more-patterns", count = omitted));
    Answer {
        title: msg!("why-position", start = words.position_name(start)),
        lines: patterns.into_iter().map(verdict).chain(more).map(|line| (line, None)).collect(),
    }
}

pub fn of_counter(run: &Run, pattern: PatternId, start: usize) -> Answer {
    let (words, laid) = (Wording::of(&run.plan), Occurrence { start, pattern });
    let title = msg!("why-counter", start = start + 1, pattern = words.pattern(pattern).arg());
    if let Some(no_room) = no_room(words, laid) {
        return Answer { title, lines: vec![(no_room, None)] };
    }
    // Pieces vote from left to right, so the votes so far are those of the first that are there.
    let reporter = Scene::of(run).and_then(Scene::reporter);
    let mut cast = 0..reporter.map_or(0, |reporter| reporter.votes(pattern, start));
    let line = |id: PieceId| {
        let (offsets, piece) = (offsets(words, id), words.piece(id));
        let (from, to) = (start + offsets.start + 1, start + offsets.end);
        if let Some(offset) = first_difference(words.problem, laid, offsets) {
            let piece = piece.coloured(Role::Dropped).arg();
            let difference = difference(words, laid, offset);
            return (
                msg!("why-missing", piece = piece, from = from, difference = difference),
                None,
            );
        }
        let told = if cast.next().is_some() { msg!("why-voted") } else { msg!("why-will-vote") };
        let told = told.with("piece", piece.coloured(Role::Written).arg());
        let place = Place::after_stride(run.plan.search_of(run.place.stage), to);
        (told.with("from", from).with("to", to), Some(place))
    };
    Answer {
        title,
        lines: words.trie().pieces.of_pattern(pattern).take(MOST_LINES).map(line).collect(),
    }
}
