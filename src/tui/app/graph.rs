//! The views of an automaton: switching between them, and panning and saving the drawn graph.

use std::io::ErrorKind;
use std::path::Path;

use anyhow::Result;

use super::App;
use crate::figure::Table;
use crate::lesson::AutomatonView;
use crate::message::msg;
use crate::picture::{ImageFormat, SceneRenderer, StepPicture};
use crate::platform::files::{self, Existing};
use crate::tui::panes::Pane;

impl App {
    pub(super) fn shows_graph(&self) -> bool {
        self.figure().is_graph()
    }

    pub(super) fn has_graph_in_sight(&self) -> bool {
        self.shows_graph() || self.drawn.panes().any(|pane| pane == Pane::Graph)
    }

    pub(super) fn transitions(&self) -> Option<Table<'_>> {
        self.figure().transitions()
    }

    pub(super) fn next_view(&self) -> AutomatonView {
        let has_trie = self.stepper.trie().is_some();
        // Lazy links are never all known.
        let has_fail_tree = has_trie && !self.stepper.plan().method.is_lazy();
        match self.stepper.script.view {
            AutomatonView::Graph if has_trie => AutomatonView::Table,
            AutomatonView::Table if has_fail_tree => AutomatonView::FailTree,
            AutomatonView::FailTree if has_fail_tree => AutomatonView::FailGraph,
            AutomatonView::Tree => AutomatonView::Graph,
            AutomatonView::Table | AutomatonView::FailTree if !has_trie => AutomatonView::Graph,
            _ => AutomatonView::Tree,
        }
    }

    pub(super) fn switch_view(&mut self) -> Result<()> {
        self.stepper.run().diagram()?;
        let views = [self.stepper.script.view, self.next_view()];
        self.stepper.script.view = views[1];
        // The table has cells to select, where the other views have states.
        self.selection = self.selection.filter(|_| !views.contains(&AutomatonView::Table));
        self.focus = Pane::Table;
        Ok(())
    }

    pub(super) fn pan(&mut self, right: i8, down: i8) {
        let (x, y) = self.graph.pan;
        self.graph.pan = (x + i32::from(right), y + i32::from(down));
    }

    /// Saves the picture of this step as a PNG, under a name that no file has.
    pub(super) fn export(&mut self) -> Result<()> {
        let mut renderer =
            SceneRenderer::new(self.look.lang, ImageFormat::Png, self.graph.all_links);
        let bytes = StepPicture::of(&mut renderer, self.stepper.figure()).alone()?;
        for number in 1.. {
            let path = self.picture_folder.join(format!("trieline-{number:03}.png"));
            match files::write(&path, &bytes, Existing::Keep) {
                Err(taken) if taken.kind() == ErrorKind::AlreadyExists => continue,
                written => written.map_err(|error| files::unwritable(&path, &error))?,
            }
            self.tell_saved(&path);
            break;
        }
        Ok(())
    }

    /// In full, for whoever started the stepper by a double click does not know its folder.
    pub(super) fn tell_saved(&mut self, path: &Path) {
        let path = std::path::absolute(path).unwrap_or_else(|_| path.to_owned());
        self.notice = Some(msg!("notice-saved", path = path.display().to_string()));
    }
}
