//! A file a pane. A pane paints a part of the step's figure, and costs only what it shows.

mod automaton;
mod beside;
mod code;
mod counters;
pub mod footer;
mod graph;
pub mod header;
mod matches;
pub mod note;
mod pattern_lists;
mod state;
mod step;
mod tables;
mod text;
mod trie;

use ratatui::text::Line;

use super::canvas::Canvas;
use super::layout::{Needs, Region};
use super::view::View;
use crate::message::Message;

/// Makes the enum and its list from one table, so that no pane can be left out of either.
macro_rules! panes {
    ($($name:ident => $file:ident,)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Pane { $($name),* }

        impl Pane {
            pub const ALL: &[Pane] = &[$(Pane::$name),*];

            pub fn declaration(self) -> &'static Declaration {
                match self { $(Pane::$name => &$file::PANE),* }
            }
        }
    };
}

// In the order of `Tab`, which is also their order within a region.
panes! {
    Table => automaton,
    State => state,
    Matches => matches,
    Text => text,
    Counters => counters,
    Beside => beside,
    Step => step,
    Code => code,
    Graph => graph,
    Note => note,
}

/// What a pane says of itself.
pub struct Declaration {
    pub region: Region,
    pub importance: Importance,
    /// For the whole run. `None` where this run has no use for the pane.
    pub needs: fn(&View<'_>) -> Option<Needs>,
    /// Whether it has nothing to show at this step. The pane before it then gets its room.
    pub is_idle: fn(&View<'_>) -> bool,
    pub draw: fn(&View<'_>, &mut Canvas<'_>) -> Heading,
}

/// A small screen leaves panes out, the least important first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Importance {
    /// It stays also when another pane is enlarged.
    Essential,
    Usual,
    /// It shows only where it takes nothing that another pane cannot do without.
    Optional,
}

/// What a pane wants on its top border.
pub struct Heading {
    pub name: Message,
    pub detail: Option<Message>,
    /// At the right end.
    pub corner: Line<'static>,
}

impl Heading {
    fn new(name: Message, detail: impl Into<Option<Message>>) -> Heading {
        Heading { name, detail: detail.into(), corner: Line::default() }
    }
}

fn digits(number: usize) -> usize {
    number.to_string().len()
}
