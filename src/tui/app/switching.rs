//! Changing the algorithm, the mode or the whole input.

use std::rc::Rc;

use anyhow::Result;

use super::App;
use crate::algorithms::{Ability, Algorithm, Method};
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::problem::{AlphabetKind, Problem};
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Plan;
use crate::tui::prose;

impl App {
    /// Those that cannot take the input are passed over, and the notice says why.
    pub(super) fn next_algorithm(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let now = self.stepper.plan().method;
        let mut all: Vec<_> = now.all().collect();
        all.sort_by_key(|method| method.is_lazy());
        let is_now = |method: &Method| {
            (method.algorithm, method.is_lazy()) == (now.algorithm, now.is_lazy())
        };
        let after = all.iter().position(is_now).map_or(0, |index| index + 1);
        all.rotate_left(after);
        for method in all {
            match self.stepper.plan().with_method(method, watch) {
                Ok(plan) => return self.switch(plan, watch),
                Err(refusal) => {
                    let refusal = refusal.downcast::<Message>()?;
                    let able = Algorithm::names_of(|algorithm| algorithm.can(Ability::Jokers));
                    let jokers = self
                        .stepper
                        .problem()
                        .has_jokers()
                        .then(|| msg!("notice-jokers", able = able));
                    self.notice = jokers.or(Some(refusal));
                }
            }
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
        let other = self.other_version.take().ok_or(msg!("notice-no-edit"))?;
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
