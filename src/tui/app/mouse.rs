//! The mouse. It does nothing that keys cannot.

use anyhow::Result;
use crossterm::event::{MouseButton, MouseEvent, MouseEventKind};

use super::{App, Flow};
use crate::figure::Subject;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Move;
use crate::tui::canvas::Target;
use crate::tui::dialogs::Dialog;
use crate::tui::keys::{Action, Context};
use crate::tui::panes::Pane;

impl App {
    pub(super) fn point(
        &mut self,
        mouse: MouseEvent,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Flow> {
        let wheel = match mouse.kind {
            MouseEventKind::Down(MouseButton::Left) => None,
            MouseEventKind::ScrollUp => Some((Action::Up, Move::RoundBack)),
            MouseEventKind::ScrollDown => Some((Action::Down, Move::Round)),
            _ => return Ok(Flow::Unchanged),
        };
        let under: Vec<_> = self.drawn.at(mouse.column, mouse.row).collect();
        let pane = under
            .iter()
            .find_map(|target| if let Target::Pane(pane) = target { Some(*pane) } else { None });
        // What was drawn may be out of date after this, and the next frame brings new targets.
        let was_covered = self.notice.take().is_some();
        match (wheel, under.first(), self.context()) {
            (None, Some(&Target::Key(action)), _) if !was_covered => {
                return self.update(action, watch);
            }
            (None, Some(&Target::Item(index)), _) => return self.click_item(index, watch),
            (
                Some((action, _)),
                _,
                Context::Menu | Context::Quiz | Context::Answer | Context::Lookup | Context::Cursor,
            ) => {
                return self.update(action, watch);
            }
            (Some((_, step)), _, Context::Stepper)
                if matches!(pane, Some(Pane::Text | Pane::Counters)) =>
            {
                self.go(step, watch)?;
            }
            (Some((action, _)), _, Context::Stepper) => {
                self.focus_on(pane);
                let pan = Action::Pan(0, if action == Action::Up { -2 } else { 2 });
                let pans =
                    self.focus == Pane::Graph || (self.focus == Pane::Table && self.shows_graph());
                return self.update(if pans { pan } else { action }, watch);
            }
            (None, Some(&target), Context::Stepper | Context::Cursor) => {
                self.focus_on(pane);
                if let Target::Subject(subject) = target {
                    self.click(subject, watch)?;
                }
            }
            _ => {}
        }
        Ok(Flow::Changed)
    }

    fn focus_on(&mut self, pane: Option<Pane>) {
        if let Some(pane) = pane.filter(|&pane| pane != self.focus) {
            self.focus = pane;
            self.arrive();
        }
    }

    /// A position is gone to at once. Anything else is selected, and a second click is `Enter`.
    fn click(&mut self, subject: Subject, watch: &mut dyn ProgressWatcher) -> Result<()> {
        match subject {
            Subject::Position(at) if self.focus == Pane::Text => {
                self.go(Move::Position(at + 1), watch)
            }
            _ if self.selection == Some(subject) => self.enter(watch),
            _ => self.select(Some(subject), watch),
        }
    }

    fn click_item(&mut self, index: usize, watch: &mut dyn ProgressWatcher) -> Result<Flow> {
        match self.dialogs.last_mut() {
            Some(Dialog::Menu(menu)) => {
                menu.cursor = index;
                return self.update(Action::Enter, watch);
            }
            Some(Dialog::Lookup(lookup)) => {
                lookup.cursor = index;
                return self.update(Action::Enter, watch);
            }
            Some(dialog) => dialog.form_mut().into_iter().for_each(|form| form.focus_on(index)),
            None => {}
        }
        Ok(Flow::Changed)
    }
}
