//! Changing the algorithm, the mode or the whole input.

use std::rc::Rc;

use anyhow::Result;

use super::App;
use crate::algorithms::{Ability, Algorithm, Method};
use crate::message::names::{name_of, next_of};
use crate::message::{Message, msg};
use crate::problem::{AlphabetKind, Problem};
use crate::support::watch::Watch;
use crate::timeline::Plan;
use crate::tui::study::Study;

impl App {
    /// Those that cannot take the input are passed over, and the notice says why.
    pub(super) fn next_algorithm(&mut self, watch: &mut dyn Watch) -> Result<()> {
        let now = self.study.plan().method;
        let mut all: Vec<_> = now.all().collect();
        all.sort_by_key(|method| method.is_lazy());
        let is_now = |method: &Method| {
            (method.algorithm, method.is_lazy()) == (now.algorithm, now.is_lazy())
        };
        let after = all.iter().position(is_now).map_or(0, |index| index + 1);
        all.rotate_left(after);
        for method in all {
            match self.study.plan().with_method(method, watch) {
                Ok(plan) => return self.switch(plan, watch),
                Err(refusal) => {
                    let refusal = refusal.downcast::<Message>()?;
                    let able = Algorithm::names_of(|algorithm| algorithm.can(Ability::Jokers));
                    let jokers = self
                        .study
                        .problem()
                        .has_jokers()
                        .then(|| msg!("notice-jokers", able = able));
                    self.notice = jokers.or(Some(refusal));
                }
            }
        }
        Ok(())
    }

    pub(super) fn next_mode(&mut self, watch: &mut dyn Watch) -> Result<()> {
        let mode = next_of(&self.study.problem().mode);
        let problem = Problem { mode, ..self.study.problem().clone() };
        self.switch(Plan::new(problem, self.study.plan().method, watch)?, watch)?;
        self.notice = Some(msg!(format!("notice-mode-{}", name_of(&mode))));
        Ok(())
    }

    pub(super) fn switch_whole_words(&mut self, watch: &mut dyn Watch) -> Result<()> {
        if self.study.problem().alphabet.kind != AlphabetKind::Chars {
            return Err(msg!("notice-always-whole").into());
        }
        let whole_words = !self.study.problem().whole_words;
        let problem = Problem { whole_words, ..self.study.problem().clone() };
        self.switch(Plan::new(problem, self.study.plan().method, watch)?, watch)?;
        self.notice =
            Some(msg!(if whole_words { "notice-whole-words" } else { "notice-anywhere" }));
        Ok(())
    }

    fn switch(&mut self, plan: Rc<Plan>, watch: &mut dyn Watch) -> Result<()> {
        self.study.switch(plan, watch)?;
        self.forget_places();
        Ok(())
    }

    pub(super) fn replace_study(&mut self, study: Study) {
        (self.study, self.followed, self.shows_counts) = (study, None, false);
        self.forget_places();
    }

    fn forget_places(&mut self) {
        self.trail.clear();
        self.player.pause();
        self.arrive();
    }
}
