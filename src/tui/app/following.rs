//! Looking a pattern up, following it through the text, and asking why it does not match.

use anyhow::Result;

use super::{App, Flow};
use crate::automaton::StateId;
use crate::figure::{Breakpoint, Subject};
use crate::message::msg;
use crate::problem::PatternId;
use crate::stepper::names;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Move;
use crate::tui::dialogs::{Dialog, Form, LookupDialog, LookupResult, menus};
use crate::tui::followed::Followed;
use crate::tui::keys::Action;
use crate::tui::panes::Pane;
use crate::why::{self, JumpTarget, MOST_OF_A_KIND, Word};

impl App {
    pub(super) fn look_up(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        self.player.pause();
        self.stepper.count_totals(watch)?;
        self.dialogs.push(Dialog::Lookup(Box::new(LookupDialog::new(&self.stepper))));
        Ok(())
    }

    pub(super) fn update_lookup(
        &mut self,
        action: Action,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Flow> {
        let Some(Dialog::Lookup(lookup)) = self.dialogs.last_mut() else {
            return Ok(Flow::Unchanged);
        };
        match (action, action.rows(super::dialogs::PAGE)) {
            (_, Some(by)) => lookup.shift(by),
            (Action::Undo, _) => return self.write(watch, Form::undo),
            (Action::Redo, _) => return self.write(watch, Form::redo),
            (Action::Enter, _) => {
                let (entry, typed) = (lookup.entry().cloned(), lookup.typed());
                self.dialogs.pop();
                match entry {
                    Some(LookupResult::Pattern(pattern)) => self.follow(pattern, watch)?,
                    Some(LookupResult::State(state) | LookupResult::DeadEnd(state, _)) => {
                        self.look_at(state, watch)?
                    }
                    Some(LookupResult::Why) => {
                        self.why_word(Word::Typed(names::unquoted(&typed)), watch)?
                    }
                    None => {}
                }
            }
            _ => drop(self.dialogs.pop()),
        }
        Ok(Flow::Changed)
    }

    /// Follows the pattern that ends there, if one does.
    fn look_at(&mut self, state: StateId, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let trie = self.stepper.plan().words().trie;
        match trie.and_then(|trie| trie.patterns_at(state).first()) {
            Some(&pattern) => self.follow(pattern, watch),
            None => {
                self.followed = None;
                self.show_state(state, watch)
            }
        }
    }

    fn show_state(&mut self, state: StateId, watch: &mut dyn ProgressWatcher) -> Result<()> {
        if self.stepper.trie().is_some_and(|view| !view.has(state)) {
            self.go(Move::Start, watch)?;
        }
        if let Some(trie) = self.stepper.trie().map(|view| view.trie) {
            self.folds.retain(|&fold| fold == state || !trie.holds(fold, state));
        }
        self.focus = Pane::Table;
        self.select(Some(Subject::State(state)), watch)
    }

    pub(super) fn follow(
        &mut self,
        pattern: PatternId,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        self.stepper.count_totals(watch)?;
        let followed = Followed::new(self.stepper.plan(), pattern, watch)?;
        self.arrive();
        // An enlarged text stays, for it shows the occurrences best.
        if let Some(state) =
            followed.state.filter(|_| !(self.is_zoomed && self.focus == Pane::Text))
        {
            self.show_state(state, watch)?;
        }
        let count = self.stepper.totals.as_ref().map_or(0, |totals| totals.count(pattern));
        let name = self.stepper.plan().words().pattern(pattern);
        self.notice = Some(msg!("notice-following", pattern = name, count = count));
        self.followed = Some(followed);
        Ok(())
    }

    /// To the next match or the one before, of the pattern that is followed if there is one.
    pub(super) fn go_to_match(&mut self, to: Move, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let Some(pattern) = self.followed.as_ref().map(|it| it.pattern) else {
            return self.go(to, watch);
        };
        let is_forward = to == Move::Match;
        let place =
            self.stepper.timeline.next_hit(&[Breakpoint::Match(pattern)], is_forward, watch)?;
        let id = if is_forward { "notice-none-later-of" } else { "notice-none-earlier-of" };
        let place =
            place.ok_or(msg!(id, pattern = self.stepper.plan().words().pattern(pattern)))?;
        self.seek(place, watch)
    }

    pub(super) fn switch_counts(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        self.stepper.count_totals(watch)?;
        self.shows_counts = self.followed.take().is_some() || !self.shows_counts;
        self.arrive();
        self.focus = Pane::Matches;
        Ok(())
    }

    /// How many rows the Matches pane has, where it lists something of the whole text.
    pub fn listed_rows(&self) -> Option<usize> {
        let counts = self.shows_counts.then(|| self.stepper.problem().patterns.len());
        self.followed.as_ref().map(Followed::len).or(counts)
    }

    /// The pattern that row `index` of that list is about.
    pub(super) fn listed_pattern(&self, index: usize) -> Option<PatternId> {
        let counted = || self.stepper.totals.as_ref()?.by_count.get(index).copied();
        self.followed.as_ref().map(|followed| followed.pattern).or_else(counted)
    }

    pub(super) fn enter_row(
        &mut self,
        index: usize,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let lead = match &self.followed {
            Some(followed) => followed.get(index).map(JumpTarget::Report),
            None => return self.listed_pattern(index).map_or(Ok(()), |it| self.follow(it, watch)),
        };
        lead.map_or(Ok(()), |lead| self.take_lead(lead, watch))
    }

    /// The pattern that `w` asks about, unless something else is selected.
    pub(super) fn pattern_in_question(&self) -> Option<PatternId> {
        match (self.selection, &self.followed) {
            (Some(Subject::Row(index)), _) => self.listed_pattern(index),
            (None, Some(followed)) => Some(followed.pattern),
            (None, None) if self.shows_counts && self.focus == Pane::Matches => {
                self.listed_pattern(0)
            }
            (Some(Subject::State(state)), Some(it)) if it.state == Some(state) => Some(it.pattern),
            _ => None,
        }
    }

    pub(super) fn why_word(
        &mut self,
        word: Word<'_>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let plan = self.stepper.plan();
        let answer =
            why::of_word(word, (&plan.problem, &plan.match_filter), MOST_OF_A_KIND, watch)?;
        self.dialogs.push(menus::why(answer).into());
        Ok(())
    }

    pub(super) fn take_lead(
        &mut self,
        lead: JumpTarget,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let timeline = &mut self.stepper.timeline;
        let place = match lead {
            JumpTarget::Step(place) => place,
            JumpTarget::Report(found) => timeline.report_of(found, watch)?,
            JumpTarget::Mismatch { laid, at } => timeline.failure_of(laid, at, watch)?,
            JumpTarget::Pattern(pattern) => {
                self.follow(pattern, watch)?;
                self.notice = None;
                return self.why_word(Word::Pattern(pattern), watch);
            }
        };
        self.visit(place, watch)
    }
}
