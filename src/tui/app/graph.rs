//! The views of an automaton: switching between them, and panning and saving the drawn graph.

use std::path::Path;

use anyhow::Result;

use super::App;
use crate::figure::Table;
use crate::lesson::AutomatonView;
use crate::message::msg;
use crate::picture;
use crate::tui::pane::Pane;

impl App {
    pub(super) fn shows_graph(&self) -> bool {
        self.study.graph().is_some() && self.quiz.is_none()
    }

    pub(super) fn has_graph_in_sight(&self) -> bool {
        self.shows_graph() || self.drawn.panes().any(|pane| pane == Pane::Graph)
    }

    /// The trie's whole table, where it is shown. Like the graph, it would answer a quiz.
    pub(super) fn transitions(&self) -> Option<Table<'_>> {
        self.study.transitions(self.moment()).filter(|_| self.quiz.is_none())
    }

    pub(super) fn next_view(&self) -> AutomatonView {
        match (self.study.script.view, self.study.trie().is_some()) {
            (AutomatonView::Graph, true) => AutomatonView::Table,
            (AutomatonView::Graph, false) | (AutomatonView::Table, true) => AutomatonView::Tree,
            (AutomatonView::Tree, _) | (AutomatonView::Table, false) => AutomatonView::Graph,
        }
    }

    pub(super) fn switch_view(&mut self) -> Result<()> {
        self.study.run().diagram()?;
        let views = [self.study.script.view, self.next_view()];
        self.study.script.view = views[1];
        // The table has cells to select, where the other views have states.
        self.selection = self.selection.filter(|_| !views.contains(&AutomatonView::Table));
        self.focus = Pane::Table;
        Ok(())
    }

    pub(super) fn pan(&mut self, right: i8, down: i8) {
        let (x, y) = self.graph.pan;
        self.graph.pan = (x + i32::from(right), y + i32::from(down));
    }

    pub(super) fn export(&mut self) -> Result<()> {
        let (timeline, folder) = (&self.study.timeline, &self.picture_folder);
        let path = picture::export(timeline, self.look.lang, self.graph.all_links, folder)?;
        self.tell_saved(&path);
        Ok(())
    }

    /// In full, for whoever started the stepper by a double click does not know its folder.
    pub(super) fn tell_saved(&mut self, path: &Path) {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        self.notice = Some(msg!("notice-saved", path = path.display().to_string()));
    }
}
