//! Why a pattern does or does not match at a position, worked out from the definitions.

use super::explanation::Explanation;
use crate::automaton::PieceId;
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::{Occurrence, PatternId};
use crate::story::{MOST_REASONS, difference, matches};
use crate::timeline::Plan;

/// Of very many patterns, those that come closest to matching are listed.
pub fn of_position(plan: &Plan, start: usize) -> Explanation {
    let (words, problem) = (plan.words(), &plan.problem);
    let agreeing = |pattern: PatternId| {
        let room = problem.pattern(pattern).len().min(problem.text.len() - start);
        difference::first(problem, Occurrence { start, pattern }, 0..room)
    };
    let mut patterns: Vec<_> = problem.pattern_ids().collect();
    let omitted = patterns.len().saturating_sub(MOST_REASONS);
    if omitted > 0 {
        patterns.sort_by_cached_key(|&id| std::cmp::Reverse(agreeing(id).unwrap_or(usize::MAX)));
        patterns.truncate(MOST_REASONS);
    }
    let verdict = |pattern: PatternId| {
        let (laid, name) = (Occurrence { start, pattern }, words.pattern(pattern));
        if let Some(no_room) = difference::no_room(words, laid) {
            return no_room;
        }
        let Some(offset) = agreeing(pattern) else {
            return match plan.objection(laid) {
                Some(objection) => matches::dropped(words, laid, objection).full(),
                None => msg!("why-matches", pattern = name.coloured(Role::Match)),
            };
        };
        let pieces = plan.automaton().map(|automaton| &automaton.trie.pieces);
        let pieces = pieces.filter(|pieces| pieces.joker_rank(pattern).is_some());
        let holds = |&id: &PieceId| words.trie().pieces.get(id).offsets().contains(&offset);
        let told = match pieces.and_then(|pieces| pieces.of_pattern(pattern).find(holds)) {
            Some(piece) => msg!("why-lacks-piece", piece = words.piece(piece)),
            None => msg!("why-differs"),
        };
        told.with("pattern", name).with("difference", difference::describe(words, laid, offset))
    };
    let more = (omitted > 0).then(|| msg!("why-more-patterns", count = omitted));
    Explanation {
        title: msg!("why-position", start = words.position_name(start)),
        lines: patterns.into_iter().map(verdict).chain(more).map(|line| (line, None)).collect(),
    }
}
