//! What somebody means by a string that they have typed: a state, a pattern or a position.
//!
//! A number means the thing of that number. A string of digits is typed in quotes.

use unicode_normalization::UnicodeNormalization;

use super::Stepper;
use crate::automaton::StateId;
use crate::message::{Lang, Message, msg};
use crate::problem::{PatternId, Problem};
use crate::story::Question;

pub fn number(typed: &str) -> Option<usize> {
    let digits = typed.trim();
    let is_number = !digits.is_empty() && digits.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| digits.parse().unwrap_or(usize::MAX))
}

pub fn unquoted(typed: &str) -> &str {
    let within = typed.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
    within.filter(|within| number(within).is_some()).unwrap_or(typed)
}

pub fn pattern_number(problem: &Problem, typed: &str) -> Option<PatternId> {
    let index = number(typed.trim().strip_prefix('#').unwrap_or(typed))?.checked_sub(1)?;
    (index < problem.patterns.len()).then(|| PatternId::new(index))
}

pub fn pattern(stepper: &Stepper, typed: &str) -> Option<PatternId> {
    let problem = stepper.problem();
    pattern_number(problem, typed).or_else(|| {
        let symbols = stepper.plan().words().parse(unquoted(typed))?;
        problem.pattern_ids().find(|&id| problem.pattern(id) == symbols)
    })
}

/// The highest number that a state has.
pub fn last_state(stepper: &Stepper) -> usize {
    stepper.plan().words().trie.map_or(stepper.problem().longest_pattern(), |trie| trie.len() - 1)
}

/// The number of a state. Its string may stand in brackets, as the screen has it.
pub fn state(stepper: &Stepper, typed: &str) -> Option<usize> {
    let spelt = |typed: &str| match descend(stepper, typed) {
        (state, None) if !typed.is_empty() => Some(state.index()),
        _ => None,
    };
    let is_root = |lang| msg!("root").text(lang) == typed.trim();
    number(typed)
        .filter(|&number| number <= last_state(stepper))
        .or_else(|| spelt(typed))
        .or_else(|| spelt(typed.trim().strip_prefix('(')?.strip_suffix(')')?))
        .or_else(|| (is_root(Lang::En) || is_root(Lang::Ru)).then_some(0))
}

/// The number that somebody has typed in answer to `question`. `None` is no answer at all.
pub fn answer(
    stepper: &Stepper,
    question: &Question<'_>,
    typed: &str,
) -> Result<Option<usize>, Message> {
    if typed.trim().is_empty() && !question.is_state {
        return Ok(None);
    } else if !question.is_state {
        return number(typed).map(Some).ok_or(msg!("notice-type-a-number"));
    }
    let spells = |state: &usize| {
        let words = stepper.plan().words();
        let string = match words.trie {
            Some(trie) => trie.spelling(StateId::new(*state)),
            None => &stepper.problem().pattern(stepper.run().pattern())[..*state],
        };
        let spellings = Question::state_spellings(words, *state, string);
        spellings.iter().any(|spelling| [typed, typed.trim()].contains(&spelling.as_str()))
    };
    // The right answer comes first, for its string may look like the number of another state.
    let numbered = || number(typed.split('(').next()?).filter(|&it| it <= last_state(stepper));
    let lower_case = || Some(typed.to_lowercase()).filter(|lower| lower != typed);
    let given = Some(question.answer)
        .filter(spells)
        .or_else(|| state(stepper, typed))
        .or_else(|| numbered().into_iter().chain([0]).find(spells))
        .or_else(|| answer(stepper, question, &lower_case()?).ok()?)
        .or_else(|| number(typed));
    match given {
        None if !typed.trim().is_empty() => Err(msg!("notice-no-such-state", typed = typed.trim())),
        given => Ok(given),
    }
}

/// The state that the longest prefix of `typed` spells, and the symbol for which it has no edge.
/// An algorithm with no trie has a state for each prefix of its pattern.
pub fn descend(stepper: &Stepper, typed: &str) -> (StateId, Option<String>) {
    let (problem, trie) = (stepper.problem(), stepper.plan().words().trie);
    let (typed, mut state) = (unquoted(typed).nfc().collect::<String>(), StateId::ROOT);
    for (token, symbol) in problem.symbols_named(&typed) {
        let child = symbol.and_then(|symbol| match trie {
            Some(trie) => trie.child(state, symbol),
            None => (problem.pattern(stepper.run().pattern()).get(state.index()) == Some(&symbol))
                .then(|| StateId::new(state.index() + 1)),
        });
        let Some(child) = child else { return (state, Some(token.to_owned())) };
        state = child;
    }
    (state, None)
}

/// How many symbols have been read at `57`, `3:14` or, with several records, `name:14`.
pub fn position(problem: &Problem, typed: &str) -> Option<usize> {
    let Some((line, column)) = typed.trim().rsplit_once([':', ',', ' ']) else {
        return number(typed);
    };
    let (line, records) = (line.trim_end_matches([':', ',', ' ']), &problem.text.records);
    let record = records.iter().position(|record| record.name == line).map(|index| {
        records[index].start..records.get(index + 1).map_or(problem.text.len(), |next| next.start)
    });
    let span = record.or_else(|| problem.line_span(number(line)?))?;
    let column = if column.is_empty() { 1 } else { number(column)? };
    Some(span.start + column.min(span.len()))
}
