//! The common faults of solutions, each modelled as our own algorithm with one rule broken.
//!
//! `rules` lists the ways in which a rule gets broken, and `model` searches with them. `divergence`
//! finds the step at which a broken run leaves the right one, `comparison` the matches that differ,
//! and `broken_run` keeps what the stepper shows of both.

mod broken_run;
mod comparison;
mod divergence;
mod fault;
mod links;
mod model;
mod prepared;
mod printing;
mod reported;
mod rules;
#[cfg(test)]
mod tests;
mod wrong_step;

pub use broken_run::{BrokenRun, BrokenState};
pub use comparison::{WrongMatch, WrongMatchKind, changes_answer};
pub use divergence::Divergence;
pub use fault::{Fault, is_of_shifts};
pub use model::{FaultModel, GivenMoves};
pub use prepared::PreparedProblem;
pub use reported::ReportedMatch;
pub use rules::{BrokenRule, Keep};
