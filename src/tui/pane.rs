//! The panes by name.

/// In the order of `Tab`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Pane {
    /// The trie or another algorithm's tables, or the graph in their place.
    Table,
    State,
    Matches,
    Text,
    Counters,
    Step,
    Code,
    /// The graph beside the trie or the tables.
    Graph,
    /// It takes its rows from Step, whenever it has something to say.
    Note,
}

impl Pane {
    pub const ALL: [Pane; 9] = {
        use Pane::{Code, Counters, Graph, Matches, Note, State, Step, Table, Text};
        [Table, State, Matches, Text, Counters, Step, Code, Graph, Note]
    };
}
