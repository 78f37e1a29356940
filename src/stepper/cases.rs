//! Going between the cases of a judge's file.

use anyhow::Result;

use super::Stepper;
use crate::input::Input;
use crate::lesson::{Opened, Script};
use crate::message::msg;
use crate::support::watch::ProgressWatcher;

impl Stepper {
    /// The case that is `by` after this one, with the same algorithm and view.
    pub fn other_case(&self, by: isize, watch: &mut dyn ProgressWatcher) -> Result<Stepper> {
        let case = self.case.checked_add_signed(by).filter(|&case| case < self.cases.len());
        let case = case.ok_or_else(|| msg!("notice-no-case", cases = self.cases.len().max(1)))?;
        if self.has_unsaved_edits {
            return Err(msg!("notice-case-unsaved").into());
        }
        let (method, Script { view, beside, fault, .. }) = (self.plan().method, &self.script);
        let script =
            Script { method, view: *view, beside: *beside, fault: *fault, ..Script::default() };
        let (mut problem, now) = (self.cases[case].clone(), self.problem());
        (problem.mode, problem.whole_words) = (now.mode, now.whole_words);
        let input = Input {
            format: self.format,
            cases: self.cases.clone(),
            ..Input::of(problem, Vec::new())
        };
        let mut other = Stepper::open(Opened { input, script }, method, None, watch)?;
        (other.case, other.script.view) = (case, *view);
        Ok(other)
    }
}
