//! What there is to draw at a step, as data with roles and no colours. An algorithm describes its
//! step once, and the panes, `tables` and the pictures all draw from that.
//!
//! Rows and tables can have millions of cells, so they are functions from an index to a cell:
//! whoever draws one asks only for the cells in its window.

mod alignment;
mod cell;
mod counting;
mod diagram;
mod draw_context;
mod effect;
mod link;
mod spans;
mod state_row;
mod subject;
mod table;
mod tape;
mod trie_rows;
mod trie_view;
mod variables;

pub use alignment::{Alignments, Mark};
pub use cell::{Cell, CellValue, Emphasis};
pub use counting::Counting;
pub use diagram::{Diagram, States};
pub use draw_context::{DrawContext, History};
pub use effect::{Effect, Vote};
pub use link::{Link, LinkTarget, Stroke};
pub use spans::{Lanes, Span, SpanKind, matched_columns, overlap};
pub use state_row::{RowLinks, StateRow};
pub use subject::{Breakpoint, Subject};
pub use table::{Bracket, Data, FinishedTables, Shape, Table};
pub use tape::{Band, Counters, Layer, Tape, Track};
pub use trie_rows::{TrieRow, TrieRows};
pub use trie_view::{KnownLinks, TreeKind, TrieView};
pub use variables::{AvailableSize, Variables};
