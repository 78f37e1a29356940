//! Where no model fits: one plain sentence about the input that shows the fault.

use super::difference::AnswerDifference;
use crate::algorithms::prefix_function;
use crate::automaton::StateId;
use crate::check::judge::Trial;
use crate::check::task::Task;
use crate::faults::{PreparedProblem, ReportedMatch};
use crate::input::formats::AnswerRow;
use crate::message::{Message, msg};
use crate::problem::{PatternId, Problem};

/// `is_least` says that nothing can be dropped from the input.
pub fn clue(task: &Task, trial: &Trial, is_least: bool) -> Option<Message> {
    let problem = &trial.problem;
    if !trial.input.is_small() {
        let (text, total) = (problem.text.len(), problem.patterns.items().len());
        return Some(msg!("clue-size", text = text, total = total));
    }
    (trial.is_wrong_answer() && is_least && !task.is_of_shifts()).then_some(())?;
    let difference = AnswerDifference::of(task.format, trial);
    let first = |rows: Vec<&AnswerRow>| task.locate(problem, **rows.first()?);
    let of_lost = first(difference.missing()).and_then(|lost| of_lost(task, trial, lost));
    of_lost.or_else(|| of_false(problem, first(difference.extra())?)).or_else(|| {
        let is_plain = task.limits().patterns == 1 && !problem.has_jokers();
        (is_plain && needs_separator(problem)).then(|| msg!("clue-separator"))
    })
}

fn of_lost(task: &Task, trial: &Trial, lost: ReportedMatch) -> Option<Message> {
    let problem = &trial.problem;
    let mut others = trial.expected.iter().filter_map(|&row| task.locate(problem, row));
    if others.any(|other| other.start == lost.start && other.end(problem) < lost.end(problem)) {
        return Some(msg!("clue-same-start"));
    }
    let (prepared, span) = (PreparedProblem::new(problem.clone()), lost.span(problem));
    if problem.has_jokers() {
        let (pieces, text) = (&prepared.automaton.trie.pieces, &problem.text.symbols);
        let is_early = |id| {
            let mut starts = 0..pieces.get(id).offset().min(text.len());
            starts.any(|start| text[start..].starts_with(pieces.symbols(id)))
        };
        return pieces.of_pattern(lost.pattern).any(is_early).then(|| msg!("clue-early-piece"));
    }
    (problem.patterns.len() > 1).then_some(())?;
    let read = problem.text.symbols[..span.end].iter();
    let state = read.fold(StateId::ROOT, |state, &symbol| prepared.go(state, symbol));
    (prepared.automaton.trie.depth(state) > span.len()).then(|| msg!("clue-output-link"))
}

fn of_false(problem: &Problem, found: ReportedMatch) -> Option<Message> {
    if found.start < 0 || found.end(problem) > problem.text.len() as isize {
        return Some(msg!("clue-off-the-text"));
    }
    (problem.has_jokers() && !found.is_allowed(problem)).then(|| msg!("clue-except"))
}

/// Whether π over the pattern and the text, with nothing between them, gives other matches.
fn needs_separator(problem: &Problem) -> bool {
    let pattern = problem.pattern(PatternId::new(0));
    let (m, pi) = (pattern.len(), prefix_function(&[pattern, &problem.text.symbols].concat()));
    pi.iter().enumerate().any(|(end, &border)| border > m || (border == m && end < 2 * m))
}
