//! Moving along the timeline: by keys, by playing, to breakpoints and to notes.

use anyhow::Result;

use super::App;
use crate::message::msg;
use crate::support::watch::ProgressWatcher;
use crate::timeline::{Move, Place};
use crate::tui::keys::Action;

impl App {
    pub(super) fn go(&mut self, to: Move, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let has_moved = self.stepper.go(to, watch)?;
        self.player.pause();
        self.arrive();
        match to {
            Move::Match if !has_moved => Err(msg!("notice-no-later-match").into()),
            Move::MatchBack if !has_moved => Err(msg!("notice-no-earlier-match").into()),
            _ => Ok(()),
        }
    }

    pub(super) fn seek(&mut self, place: Place, watch: &mut dyn ProgressWatcher) -> Result<()> {
        self.stepper.seek(place, watch)?;
        self.player.pause();
        self.arrive();
        Ok(())
    }

    pub(super) fn arrive(&mut self) {
        (self.selection, self.scroll, self.graph.pan) = (None, 0, (0, 0));
    }

    /// At the very end, it plays from the start of the search.
    pub(super) fn play_or_pause(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        if !self.player.pause() {
            if self.stepper.run().is_over() {
                self.go(Move::Start, watch)?;
            }
            self.arrive();
            self.player.is_playing = true;
        }
        Ok(())
    }

    pub(super) fn play_on(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let has_moved = self.stepper.go(Move::Step, watch)?;
        let run = self.stepper.run();
        self.player.is_playing =
            has_moved && !self.stepper.script.breakpoints.iter().any(|&at| run.hits(at));
        self.arrive();
        Ok(())
    }

    pub(super) fn run_to_breakpoint(
        &mut self,
        action: Action,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let (timeline, breakpoints) =
            (&mut self.stepper.timeline, &self.stepper.script.breakpoints);
        if breakpoints.is_empty() {
            return Err(msg!("notice-no-breakpoints").into());
        }
        let is_forward = action == Action::Continue;
        let id =
            if is_forward { "notice-no-later-breakpoint" } else { "notice-no-earlier-breakpoint" };
        let place = timeline.next_hit(breakpoints, is_forward, watch)?.ok_or(msg!(id))?;
        self.seek(place, watch)
    }

    pub(super) fn go_to_earlier_note(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let here = self.stepper.run().place;
        let place = self.stepper.notes().into_iter().map(|(place, _)| place).rfind(|&it| it < here);
        self.seek(place.ok_or(msg!("notice-no-earlier-note"))?, watch)
    }

    /// A jump that [`App::go_back`] can undo.
    pub(super) fn visit(&mut self, place: Place, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let from = self.stepper.run().place;
        self.seek(place, watch)?;
        self.trail.extend((self.stepper.run().place != from).then_some(from));
        Ok(())
    }

    pub(super) fn go_back(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        if let Some(&place) = self.trail.last() {
            self.seek(place, watch)?;
            self.trail.pop();
        }
        Ok(())
    }
}
