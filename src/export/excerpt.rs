//! The input, written out for paper.

use super::markdown::quoted;
use crate::algorithms::Ability;
use crate::message::names::Named;
use crate::message::{Message, msg, visible};
use crate::problem::{AlphabetKind, Mode, Problem};
use crate::timeline::Plan;

const LINE_CHARACTERS: usize = 60;

/// The first `most` symbols of the text, in its own lines and records, with long lines broken.
pub fn text(problem: &Problem, most: usize) -> String {
    let (text, mut lines) = (&problem.text, Vec::<String>::new());
    for at in 0..text.len().min(most) {
        let record = text.record_at(at).filter(|record| record.start == at);
        let begins_line = record.is_some() || text.line_and_word(at).is_some_and(|it| it.1 == 1);
        lines.extend(
            record.map(|record| format!(">{}", visible::text(&visible::excerpt(&record.name)))),
        );
        let symbol = visible::text(&visible::excerpt(problem.written(at)));
        let has_room =
            |line: &&mut String| line.chars().count() < LINE_CHARACTERS && !line.ends_with('↵');
        match lines.last_mut().filter(has_room).filter(|_| !begins_line) {
            Some(line) => line.extend([problem.alphabet.kind.separator(), &symbol]),
            None => lines.push(symbol),
        }
    }
    lines.join("\n")
}

/// Whatever else the answer depends on, as sentences.
pub fn rules(plan: &Plan) -> Vec<Message> {
    let (problem, hashing) = (&plan.problem, plan.method.hashing);
    let [base, modulus] = [hashing.base(), hashing.modulus()].map(|number| number.to_string());
    let is_folded = problem.alphabet.ignores_case && problem.alphabet.kind != AlphabetKind::Numbers;
    let rules = [
        problem
            .joker
            .as_deref()
            .filter(|_| problem.has_jokers())
            .map(|it| msg!("paper-joker", joker = quoted(it))),
        problem.except.as_ref().map(|it| msg!("paper-except", symbol = quoted(it.name.as_str()))),
        problem.whole_words.then(|| msg!("paper-whole-words")),
        is_folded.then(|| msg!("paper-ignores-case")),
        match problem.mode {
            Mode::Overlapping => None,
            Mode::Earliest => Some(msg!("notice-mode-earliest")),
            Mode::LeftmostFirst => Some(msg!("notice-mode-leftmost-first")),
            Mode::LeftmostLongest => Some(msg!("notice-mode-leftmost-longest")),
        },
        plan.method.can(Ability::Hashing).then(|| {
            msg!("paper-hashing", base = base, modulus = modulus, values = hashing.values().name())
        }),
    ];
    rules.into_iter().flatten().collect()
}
