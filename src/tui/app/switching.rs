//! Changing the algorithm, the mode or the whole input.

use std::rc::Rc;

use anyhow::Result;

use super::App;
use crate::algorithms::Method;
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::problem::{AlphabetKind, Problem};
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Plan;
use crate::tui::prose;

impl App {
    /// To choose the algorithm that runs beside the first is to swap the two.
    pub(super) fn choose_algorithm(
        &mut self,
        method: Method,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let former = self.stepper.plan().method.algorithm;
        self.switch(self.stepper.plan().with_method(method, watch)?, watch)?;
        if self.stepper.script.beside == Some(method.algorithm) && former != method.algorithm {
            self.stepper.lay_beside(Some(former), watch)?;
        }
        Ok(())
    }

    pub(super) fn next_mode(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let mode = self.stepper.problem().mode.next();
        let problem = Problem { mode, ..self.stepper.problem().clone() };
        self.switch(Plan::new(problem, self.stepper.plan().method, watch)?, watch)?;
        self.notice = Some(Message::of_family("notice-mode", mode.name()));
        Ok(())
    }

    pub(super) fn switch_whole_words(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        if self.stepper.problem().alphabet.kind != AlphabetKind::Chars {
            return Err(msg!("notice-always-whole").into());
        }
        let whole_words = !self.stepper.problem().whole_words;
        let problem = Problem { whole_words, ..self.stepper.problem().clone() };
        self.switch(Plan::new(problem, self.stepper.plan().method, watch)?, watch)?;
        self.notice =
            Some(msg!(if whole_words { "notice-whole-words" } else { "notice-anywhere" }));
        Ok(())
    }

    fn switch(&mut self, plan: Rc<Plan>, watch: &mut dyn ProgressWatcher) -> Result<()> {
        self.stepper.switch(plan, watch)?;
        self.forget_places();
        Ok(())
    }

    /// Returns the one that was open.
    pub(super) fn replace_stepper(
        &mut self,
        mut stepper: Stepper,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Stepper> {
        prose::mark_matches(&mut stepper, watch)?;
        (self.followed, self.shows_counts, self.other_version) = (None, false, None);
        self.folds.clear();
        self.forget_places();
        Ok(std::mem::replace(&mut self.stepper, stepper))
    }

    /// Changes between the input before the last edit and the one after it.
    pub(super) fn undo_edit(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let other = self.other_version.as_mut().ok_or(msg!("notice-no-edit"))?;
        other.keep_position_of(&self.stepper, watch)?;
        let Some(other) = self.other_version.take() else { return Ok(()) };
        self.other_version = Some(self.replace_stepper(other, watch)?);
        self.notice = Some(msg!("notice-other-version"));
        Ok(())
    }

    fn forget_places(&mut self) {
        self.trail.clear();
        self.player.pause();
        self.arrive();
    }
}
