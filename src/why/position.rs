//! Why a pattern does or does not match at a position, worked out from the definitions.

use std::cmp::Reverse;

use super::explanation::{AnswerLine, Explanation, JumpTarget};
use super::holders::LONGEST_WORD;
use super::likeness::Likenesses;
use super::near_miss::NearMiss;
use crate::automaton::PieceId;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::Occurrence;
use crate::story::{MOST_REASONS, difference, matches};
use crate::timeline::Plan;

/// A pattern laid on the text.
struct Attempt {
    laid: Occurrence,
    /// The offset of the first symbol that differs.
    differs: Option<usize>,
    near: Option<NearMiss>,
}

impl Attempt {
    fn new(likenesses: &Likenesses<'_>, laid: Occurrence) -> Attempt {
        let (problem, symbols) = (likenesses.problem, likenesses.problem.pattern(laid.pattern));
        let room = symbols.len().min(problem.text.len() - laid.start);
        let differs = difference::first(problem, laid, 0..room);
        let near = NearMiss::at(likenesses, symbols, laid.start);
        Attempt { laid, differs, near: near.filter(|near| near.is_whole || !near.has_edit()) }
    }

    /// Occurrences first, then near misses, and then the others by how far they get.
    fn rank(&self) -> impl Ord + use<> {
        let distance = self.near.as_ref().map(NearMiss::distance);
        (distance.is_none(), distance, Reverse(self.differs.unwrap_or(usize::MAX)))
    }

    fn tell(&self, plan: &Plan, likenesses: &Likenesses<'_>) -> AnswerLine {
        let (words, laid) = (plan.words(), self.laid);
        let name = words.pattern(laid.pattern);
        let fails_at = |at| Some(JumpTarget::Mismatch { laid, at });
        let no_room = difference::no_room(words, laid);
        let is_there = self.differs.is_none() && no_room.is_none();
        if let Some(near) = self.near.as_ref().filter(|_| !is_there)
            && let Some(first) = near.differences.first()
        {
            let detail = near.describe(likenesses);
            let told =
                msg!("why-nearly", pattern = name, detail = detail, mend = first.cause.mend());
            return AnswerLine::Plain(told, fails_at(near.first_difference()));
        }
        if let Some(no_room) = no_room {
            return AnswerLine::Plain(no_room, None);
        }
        let Some(offset) = self.differs else {
            let told = match plan.drop_reason(laid) {
                Some(drop_reason) => matches::dropped(words, laid, drop_reason).full(),
                None => msg!("why-matches", pattern = name.coloured(Role::Match)),
            };
            return AnswerLine::Plain(told, Some(JumpTarget::Report(laid)));
        };
        let pieces = plan.automaton().map(|automaton| &automaton.trie.pieces);
        let pieces = pieces.filter(|pieces| pieces.joker_rank(laid.pattern).is_some());
        let holds = |&id: &PieceId| words.trie().pieces.get(id).offsets().contains(&offset);
        let told = match pieces.and_then(|pieces| pieces.of_pattern(laid.pattern).find(holds)) {
            Some(piece) => msg!("why-lacks-piece", piece = words.piece(piece)),
            None => msg!("why-differs"),
        };
        let difference = difference::describe(words, laid, offset);
        let told = told.with("pattern", name).with("difference", difference);
        AnswerLine::Plain(told, fails_at(laid.start + offset))
    }
}

pub fn of_position(plan: &Plan, start: usize) -> Explanation {
    let (words, problem) = (plan.words(), &*plan.problem);
    let likenesses = &Likenesses::of(problem);
    let attempts = |start| {
        problem
            .pattern_ids()
            .map(move |pattern| Attempt::new(likenesses, Occurrence { start, pattern }))
    };
    let plain = |text: Message| AnswerLine::Plain(text, None);
    let listed = |mut attempts: Vec<Attempt>| {
        attempts.sort_by_key(Attempt::rank);
        let omitted = attempts.len().saturating_sub(MOST_REASONS);
        let more = (omitted > 0).then(|| plain(msg!("why-more-patterns", count = omitted)));
        let told = attempts.iter().take(MOST_REASONS).map(|it| it.tell(plan, likenesses));
        told.chain(more).collect::<Vec<_>>()
    };

    // Whoever points into a word may mean the word.
    let mut lines = Vec::new();
    let is_in_word = |at: &usize| problem.is_in_word(*at);
    let letters = (0..=start).rev().take(LONGEST_WORD).take_while(is_in_word).count();
    if (2..LONGEST_WORD.min(problem.text.len())).contains(&letters) {
        let first = start + 1 - letters;
        let is_the_word = |near: &NearMiss| near.is_whole && near.span.contains(&start);
        let near: Vec<_> =
            attempts(first).filter(|it| it.near.as_ref().is_some_and(is_the_word)).collect();
        if !near.is_empty() {
            lines.push(AnswerLine::Heading(msg!("why-from-word", at = words.position_name(first))));
            lines.extend(listed(near));
            lines.push(AnswerLine::Heading(msg!("why-from-here", at = words.position_name(start))));
        }
    }

    let mut at_once = 0usize;
    let goes_on = |attempt: &Attempt| {
        let fails = attempt.differs == Some(0) && attempt.near.is_none();
        at_once += usize::from(fails);
        !fails || at_once == 1
    };
    let mut told: Vec<_> = attempts(start).filter(goes_on).collect();
    told.retain(|attempt| at_once == 1 || attempt.differs != Some(0) || attempt.near.is_some());
    lines.extend(listed(told));
    if at_once > 1 {
        let symbol = words.symbol(problem.text.symbols[start]).coloured(Role::Dropped);
        lines.push(plain(msg!("why-at-once", count = at_once, symbol = symbol)));
    }
    Explanation { title: msg!("why-position", start = words.position_name(start)), lines }
}
