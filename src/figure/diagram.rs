//! What there is to draw at one step, whichever algorithm runs: a tree of states, and links.

use super::link::{Link, Stroke};
use super::state_row::StateRow;
use super::subject::Subject;
use super::trie_view::{TreeKind, TrieView};
use crate::automaton::{Children, FailTree, StateId};
use crate::message::{Message, msg};
use crate::problem::Symbol;
use crate::story::{MOST_ENDINGS, Wording};

/// The states of an automaton, in whichever shape its algorithm has them.
#[derive(Clone, Copy)]
pub enum States<'a> {
    Trie(TrieView<'a>),
    Row(StateRow<'a>),
}

impl States<'_> {
    pub fn current(self) -> StateId {
        match self {
            States::Trie(view) => view.current,
            States::Row(row) => StateId::new(row.current),
        }
    }
}

/// The states as a tree, with their links.
#[derive(Clone, Copy)]
pub struct Diagram<'a> {
    pub words: Wording<'a>,
    pub source: States<'a>,
    /// The edge or link of the latest step.
    pub followed: Option<Link>,
}

impl<'a> Diagram<'a> {
    pub fn hung_as(self, kind: TreeKind) -> Self {
        let States::Trie(view) = self.source else { return self };
        Diagram { source: States::Trie(view.hung_as(kind)), ..self }
    }

    pub fn fail_tree(self) -> Option<&'a FailTree> {
        if let States::Trie(view) = self.source { view.fail_tree } else { None }
    }

    pub fn tree_kind(self) -> TreeKind {
        if self.fail_tree().is_some() { TreeKind::Fail } else { TreeKind::Trie }
    }

    /// The states so far, each after its parent.
    pub fn top_down(self) -> impl DoubleEndedIterator<Item = StateId> + ExactSizeIterator + Clone {
        let state =
            move |index| self.fail_tree().map_or(StateId::new(index), |tree| tree.by_row()[index]);
        (0..self.len()).map(state)
    }

    /// The state that `subject` is, or that its cell belongs to.
    pub fn state_of(self, subject: Subject) -> Option<StateId> {
        match (subject, self.source) {
            (Subject::State(state), _) => Some(state),
            (Subject::Cell(cell), States::Row(row)) => Some(StateId::new(row.state_of(cell))),
            (Subject::Cell(cell), States::Trie(_)) => {
                cell.checked_div(self.words.problem.alphabet.len()).map(StateId::new)
            }
            _ => None,
        }
    }

    /// Whether the states are the prefixes of one pattern.
    pub fn is_row(self) -> bool {
        matches!(self.source, States::Row(_))
    }

    pub fn has_transitions(self) -> bool {
        matches!(self.source, States::Row(row) if row.has_transitions())
    }

    /// How many states there are so far. They are the first by number.
    pub fn len(self) -> usize {
        match self.source {
            States::Trie(view) => view.states,
            States::Row(row) => row.pattern.len() + 1,
        }
    }

    pub fn states(self) -> impl DoubleEndedIterator<Item = StateId> + use<> {
        (0..self.len()).map(StateId::new)
    }

    pub fn parent(self, state: StateId) -> Option<StateId> {
        let before = StateId::new(state.index().checked_sub(1)?);
        Some(match self.source {
            States::Trie(view) => view.parent(state),
            States::Row(_) => before,
        })
    }

    /// The children so far, in order.
    pub fn children(self, state: StateId) -> Children<'a> {
        match self.source {
            States::Trie(view) => view.children(state),
            States::Row(_) => {
                Children::only(Some(StateId::new(state.index() + 1))).before(self.len())
            }
        }
    }

    /// The string of the state.
    pub fn spelling(self, state: StateId) -> &'a [Symbol] {
        match self.source {
            States::Trie(view) => view.trie.spelling(state),
            States::Row(row) => &row.pattern[..state.index()],
        }
    }

    /// How many states lie above it.
    pub fn depth(self, state: StateId) -> usize {
        self.fail_tree().map_or_else(|| self.spelling(state).len(), |tree| tree.level(state))
    }

    /// The greatest depth down to which there are at most `most` states. `None` if all are so few.
    pub fn depth_holding(self, most: usize) -> Option<usize> {
        let mut depths: Vec<_> = self.states().map(|state| self.depth(state)).collect();
        (most < depths.len()).then(|| *depths.select_nth_unstable(most).1 - 1)
    }

    /// The edge that leads to `state`, once it has been made. In a fail tree, a state hangs by its
    /// fail link, and that leads the other way.
    pub fn edge_into(self, state: StateId) -> Option<Link> {
        if self.fail_tree().is_some() {
            return Some(Stroke::Fail.link(state, self.parent(state)?));
        }
        let is_made = match self.source {
            States::Trie(view) => view.has(state),
            States::Row(row) => row.has_edge_into(state.index()),
        };
        let from = self.parent(state).filter(|_| is_made)?;
        Some(Link { stroke: Stroke::Edge, from, to: state })
    }

    /// The links so far that leave `from`, other than its edges. The root's fail link is left out.
    /// A fail tree shows none beside those that it is made of.
    pub fn links_from(self, from: StateId) -> Vec<Link> {
        match self.source {
            States::Trie(view) if from == StateId::ROOT || view.fail_tree.is_some() => Vec::new(),
            States::Trie(view) => {
                [(Stroke::Fail, view.fail(from)), (Stroke::Output, view.output(from))]
                    .into_iter()
                    .filter_map(|(stroke, link)| Some(Link { stroke, from, to: link.target()? }))
                    .collect()
            }
            States::Row(row) => row.links_from(from.index()),
        }
    }

    /// The symbols that `link` is taken on. Fail and output links read none.
    pub fn label(self, link: Link) -> Option<String> {
        const MOST: usize = 4;
        match (link.stroke, self.spelling(link.to).last(), self.source) {
            (Stroke::Fail | Stroke::Output, ..) | (_, None, States::Trie(_)) => None,
            // Whatever leads to a state reads that state's last symbol.
            (_, Some(&symbol), _) => Some(self.words.name(symbol)),
            (_, None, States::Row(row)) => {
                let resets = row.transitions(link.from.index()).filter(|&(_, to)| to == 0);
                let mut names: Vec<_> =
                    resets.take(MOST + 1).map(|(symbol, _)| self.words.name(symbol)).collect();
                names.iter_mut().skip(MOST).for_each(|last| *last = "…".to_owned());
                Some(names.join(","))
            }
        }
    }

    pub fn is_terminal(self, state: StateId) -> bool {
        match self.source {
            States::Trie(view) => view.is_terminal(state),
            States::Row(row) => state.index() == row.pattern.len(),
        }
    }

    /// What ends at `state` so far: `pattern 2`, `pieces 1, 3`.
    pub fn endings(self, state: StateId) -> Option<Message> {
        match self.source {
            States::Trie(view) => self.words.printed_endings(state, view.marked, MOST_ENDINGS),
            States::Row(row) => self
                .is_terminal(state)
                .then(|| msg!("ends-patterns", count = 1usize, list = row.id.number())),
        }
    }

    pub fn current(self) -> StateId {
        self.source.current()
    }

    /// Whether `state` lies on the path from the root to the current state.
    pub fn is_on_path(self, state: StateId) -> bool {
        match self.source {
            States::Trie(view) => view.is_on_path(state),
            States::Row(row) => state.index() <= row.current,
        }
    }

    /// Whether `link` is one of those that this path is made of.
    pub fn is_path_edge(self, link: Link) -> bool {
        let child = link.parent_and_child().1;
        self.edge_into(child) == Some(link) && self.is_on_path(child)
    }

    /// The child of `state` that leads to the current state.
    pub fn next_on_path(self, state: StateId) -> Option<StateId> {
        if let Some(tree) = self.fail_tree() {
            return tree.child_towards(state, self.current());
        }
        let &symbol = self.spelling(self.current()).get(self.depth(state))?;
        let child = match self.source {
            States::Trie(view) => view.trie.child(state, symbol)?,
            States::Row(_) => StateId::new(state.index() + 1),
        };
        self.is_on_path(child).then_some(child)
    }
}
