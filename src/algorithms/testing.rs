//! Tools to hold a machine equal to its plain function, comparison by comparison.
//!
//! Any right matcher finds the same matches, so those alone do not show that the taught algorithm ran.
//! The plain functions take any type of symbol. A test gives them symbols that note each `==`.

use std::cell::RefCell;
use std::cmp::Ordering;
use std::rc::Rc;

use super::machine::{Machine, Step};
use crate::problem::{PatternId, Problem};
use crate::testing::Case;

pub const FIRST: PatternId = PatternId::new(0);

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Index {
    Pattern(usize),
    Text(usize),
    Neither,
}

/// A symbol that notes what it is compared with. Ordering, as a table does it, is not noted.
#[derive(Clone, Copy, Debug)]
pub struct LoggedSymbol(char, Index);

pub const JOKER: LoggedSymbol = LoggedSymbol('?', Index::Neither);

/// Pairs of indices from 0, in the order of their comparison.
#[derive(Debug, Default)]
pub struct Comparisons {
    /// Two symbols of the pattern, the earlier one first.
    pub in_pattern: Vec<(usize, usize)>,
    /// A symbol of the pattern, and one of the text.
    pub with_text: Vec<(usize, usize)>,
}

thread_local! {
    static LOG: RefCell<Comparisons> = RefCell::default();
}

impl PartialEq for LoggedSymbol {
    fn eq(&self, other: &Self) -> bool {
        LOG.with_borrow_mut(|log| match (self.1.min(other.1), self.1.max(other.1)) {
            (Index::Pattern(j), Index::Pattern(k)) => log.in_pattern.push((j, k)),
            (Index::Pattern(j), Index::Text(i)) => log.with_text.push((j, i)),
            _ => {}
        });
        self.0 == other.0
    }
}

impl Eq for LoggedSymbol {}

impl Ord for LoggedSymbol {
    fn cmp(&self, other: &Self) -> Ordering {
        self.0.cmp(&other.0)
    }
}

impl PartialOrd for LoggedSymbol {
    fn partial_cmp(&self, other: &Self) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

/// a = 0 … z = 25, as in a hash.
impl From<LoggedSymbol> for u128 {
    fn from(symbol: LoggedSymbol) -> u128 {
        u128::from(symbol.0) - u128::from('a')
    }
}

/// The answer of a plain function of the text and the pattern, and what it compared.
pub fn logged<R>(
    text: &str,
    pattern: &str,
    plain: impl FnOnce(&[LoggedSymbol], &[LoggedSymbol]) -> R,
) -> (R, Comparisons) {
    let symbols = |string: &str, index: fn(usize) -> Index| {
        Vec::from_iter(string.chars().enumerate().map(|(at, c)| LoggedSymbol(c, index(at))))
    };
    LOG.take();
    let answer = plain(&symbols(text, Index::Text), &symbols(pattern, Index::Pattern));
    (answer, LOG.take())
}

pub fn problem(text: &str, pattern: &str) -> Rc<Problem> {
    Case::new(text, &[pattern]).problem().into()
}

/// Runs the whole phase, and shows each step to `look` with the machine just after it.
pub fn each_step<M: Machine>(machine: &mut M, mut look: impl FnMut(Step<M::Event>, &M)) {
    let mut position = 0;
    while let Some(next) = machine.next_position(position) {
        machine.begin_round(next);
        while let Some(step) = machine.step() {
            look(step, machine);
        }
        position = next;
    }
}

/// Runs the whole phase. Returns the starts that it finds, and its comparisons as `describe` gives
/// them. Fails unless the machine counts just those steps as comparisons.
pub fn stepped<M: Machine, T>(
    machine: &mut M,
    mut describe: impl FnMut(M::Event) -> Option<T>,
) -> (Vec<usize>, Vec<T>) {
    let (mut starts, mut comparisons) = (Vec::new(), Vec::new());
    each_step(machine, |step, _| match step {
        Step::Found(found) => starts.push(found.start),
        Step::Own(event) => {
            let comparison = describe(event);
            assert_eq!(M::is_comparison(event), comparison.is_some(), "{event:?}");
            comparisons.extend(comparison);
        }
        Step::Begin => {}
    });
    (starts, comparisons)
}
