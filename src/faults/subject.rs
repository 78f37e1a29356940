//! The whole answer of a broken search, to be held against a program's.

use std::rc::Rc;

use super::Breach;
use super::choice::{Choice, Report};
use super::model::Model;
use crate::algorithms::aho_corasick;
use crate::automaton::Automaton;
use crate::problem::Problem;
use crate::support::watch::Unwatched;

/// A problem with its right automaton, ready to be searched under any rules.
#[derive(Clone)]
pub struct Subject {
    pub problem: Rc<Problem>,
    pub(super) automaton: Automaton,
}

impl Subject {
    pub fn new(problem: Problem) -> Subject {
        let problem = Rc::new(problem);
        let automaton =
            aho_corasick::build(&problem, &mut Unwatched).expect("nobody can cancel it");
        Subject { problem, automaton }
    }

    /// What a search with these rules broken takes for the matches, sorted. It gives up, with
    /// `None`, once they are more than `most`.
    pub fn reports(&self, breaches: &[Breach], most: usize) -> Option<Vec<Report>> {
        let model = Model::new(self, breaches);
        let (mut cursor, mut hits, mut reports) = (model.start(), Vec::new(), Vec::new());
        let mut choice = Choice::new(&self.problem);
        while model.read(&mut cursor, &mut hits) {
            for hit in &hits {
                let all = hit.patterns.iter().map(|&pattern| Report { start: hit.start, pattern });
                match &mut choice {
                    Some(choice) => all.take(1).for_each(|report| choice.offer(report)),
                    None => reports.extend(all),
                }
            }
            if reports.len() > most {
                return None;
            }
        }
        reports.sort_unstable();
        Some(choice.map_or(reports, Choice::finish))
    }
}
