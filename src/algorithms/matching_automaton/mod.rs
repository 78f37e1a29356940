//! The matching automaton: KMP with every slide worked out beforehand.
//!
//! State q means that the last q symbols read are the pattern's first q, and no more are.
//! δ(q, c) is the state after reading c.

mod figure;
mod machine;
#[cfg(test)]
mod plain;
mod story;
#[cfg(test)]
mod tests;

use std::rc::Rc;

use anyhow::Result;

use super::any_machine::{AnyMachine, boxed};
use super::declaration::{Bound, Chapter, Declaration, Matcher, Setup, StateLayout};
use super::kmp::{PREFIX, PrefixFunctions};
use crate::automaton::{SortedAlphabet, Transitions};
use crate::message::msg;
use crate::problem::{PatternId, Problem};
use crate::story::Phase;
use crate::support::shared_array::SharedArray;
use machine::{DELTA, DeltaBuilder, DeltaSearch};

pub static DECLARATION: Declaration = Declaration {
    name: "automaton",
    phases: &[PREFIX, DELTA, Phase("delta-search")],
    abilities: &[],
    graph: Some(StateLayout::Row),
    rules: &[],
    bound: Bound("n", |n, _| n),
    lessons: &[(Chapter::OnePattern, "automaton")],
    lazy: None,
    counting: None,
    matcher,
};

/// Over all patterns. `docs/input.md` states the same figure.
const MOST_CELLS: usize = 32_000_000;

struct Tables {
    problem: Rc<Problem>,
    pi: PrefixFunctions,
    deltas: Vec<Transitions>,
}

fn matcher(Setup { problem, .. }: Setup<'_>) -> Result<Box<dyn Matcher>> {
    let (rows, width) =
        (problem.patterns.items().len() + problem.patterns.len(), problem.alphabet.len());
    let cells = rows.saturating_mul(width);
    if cells > MOST_CELLS {
        let refusal = msg!("refuse-delta", rows = rows, columns = width, cells = cells);
        return Err(refusal.with("limit", MOST_CELLS).into());
    }
    let alphabet = Rc::new(SortedAlphabet::of(&problem.alphabet));
    let blank = |id| Transitions {
        alphabet: alphabet.clone(),
        cells: SharedArray::new((problem.pattern(id).len() + 1) * width, 0),
    };
    let deltas = problem.pattern_ids().map(blank).collect();
    Ok(Box::new(Tables { pi: PrefixFunctions::new(problem.clone()), deltas, problem }))
}

impl Matcher for Tables {
    fn machine(&self, phase: Phase, pattern: PatternId) -> Box<dyn AnyMachine> {
        let (problem, delta) = (self.problem.clone(), self.deltas[pattern.index()].clone());
        let pi = self.pi.of_patterns[pattern.index()].clone();
        match phase {
            PREFIX => self.pi.machine(PREFIX, pattern),
            DELTA => boxed(DeltaBuilder { problem, pattern, pi, delta, rows_begun: 0, written: 0 }),
            _ => boxed(DeltaSearch::new(problem, pattern, delta)),
        }
    }

    fn cells(&self) -> usize {
        self.pi.cells() + self.deltas.iter().map(|delta| delta.cells.len()).sum::<usize>()
    }
}
