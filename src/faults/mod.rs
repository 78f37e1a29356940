//! The common faults of solutions, each modelled as our own algorithm with one rule broken.
//!
//! `rules` lists the ways in which a rule gets broken, and `model` searches with them. `divergence`
//! finds the step at which a broken run leaves the right one, and `comparison` what comes of it.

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

pub use comparison::{BrokenState, Comparison, WrongMatch, WrongMatchKind};
pub use divergence::Divergence;
pub use fault::Fault;
pub use model::Model;
pub use prepared::PreparedProblem;
pub use reported::ReportedMatch;
pub use rules::{BrokenRule, Keep};
