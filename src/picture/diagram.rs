//! What there is to draw at one step, whichever algorithm runs: a tree of states, and links.

use std::borrow::Cow;

use super::row::Row;
use crate::automaton::StateId;
use crate::explain::Wording;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::Symbol;
use crate::timeline::Run;
use crate::timeline::scene::{ArrowKind, Scene};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Stroke {
    Edge,
    Fail,
    Output,
    /// A transition of the matching automaton that does not lead forward.
    Back,
}

impl Stroke {
    pub fn role(self) -> Option<Role> {
        match self {
            Stroke::Edge => None,
            Stroke::Fail | Stroke::Back => Some(Role::Fail),
            Stroke::Output => Some(Role::Output),
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Link {
    pub stroke: Stroke,
    pub from: StateId,
    pub to: StateId,
}

#[derive(Clone, Copy)]
enum Source<'a> {
    Trie(Scene<'a>),
    Row(Row<'a>),
}

/// A parent's number is always less than its child's.
#[derive(Clone, Copy)]
pub struct Diagram<'a> {
    pub run: &'a Run,
    pub words: Wording<'a>,
    source: Source<'a>,
}

impl<'a> Diagram<'a> {
    /// Fails, with the reason, where the algorithm has no automaton.
    pub fn of(run: &'a Run) -> Result<Diagram<'a>, Message> {
        let source = Scene::of(run).map(Source::Trie).or_else(|| Row::of(run).map(Source::Row));
        let none = || msg!("picture-no-automaton", algorithm = run.plan.method.algorithm.title());
        Ok(Diagram { run, words: Wording::of(&run.plan), source: source.ok_or_else(none)? })
    }

    /// Whether the states are the prefixes of one pattern.
    pub fn is_row(self) -> bool {
        matches!(self.source, Source::Row(_))
    }

    pub fn is_delta(self) -> bool {
        matches!(self.source, Source::Row(row) if row.is_delta())
    }

    /// How many states there are so far. They are the first by number.
    pub fn len(self) -> usize {
        match self.source {
            Source::Trie(scene) => scene.states(),
            Source::Row(row) => row.pattern.len() + 1,
        }
    }

    pub fn states(self) -> impl DoubleEndedIterator<Item = StateId> + use<> {
        (0..self.len()).map(StateId::new)
    }

    pub fn parent(self, state: StateId) -> Option<StateId> {
        let before = StateId::new(state.index().checked_sub(1)?);
        Some(match self.source {
            Source::Trie(scene) => scene.trie.parent(state),
            Source::Row(_) => before,
        })
    }

    /// The children so far, in order.
    pub fn children(self, state: StateId) -> Cow<'a, [StateId]> {
        match self.source {
            Source::Trie(scene) => scene.children(state).into(),
            Source::Row(_) => {
                (state.index() + 1..self.len()).take(1).map(StateId::new).collect::<Vec<_>>().into()
            }
        }
    }

    /// The symbols on the path from the root.
    pub fn spelling(self, state: StateId) -> &'a [Symbol] {
        match self.source {
            Source::Trie(scene) => scene.trie.spelling(state),
            Source::Row(row) => &row.pattern[..state.index()],
        }
    }

    pub fn depth(self, state: StateId) -> usize {
        self.spelling(state).len()
    }

    /// The edge that leads to `state`, once it has been made.
    pub fn edge_into(self, state: StateId) -> Option<Link> {
        let is_made = match self.source {
            Source::Trie(scene) => scene.has(state),
            Source::Row(row) => row.has_edge_into(state.index()),
        };
        let from = self.parent(state).filter(|_| is_made)?;
        Some(Link { stroke: Stroke::Edge, from, to: state })
    }

    /// The links so far that leave `from`, other than its edges. The root's fail link is left out.
    pub fn links_from(self, from: StateId) -> Vec<Link> {
        match self.source {
            Source::Trie(_) if from == StateId::ROOT => Vec::new(),
            Source::Trie(scene) => {
                [(Stroke::Fail, scene.fail(from)), (Stroke::Output, scene.output(from))]
                    .into_iter()
                    .filter_map(|(stroke, link)| Some(Link { stroke, from, to: link.target()? }))
                    .collect()
            }
            Source::Row(row) => row.links_from(from.index()),
        }
    }

    /// The symbols that `link` is taken on. Fail and output links read none.
    pub fn label(self, link: Link) -> Option<String> {
        const MOST: usize = 4;
        match (link.stroke, self.spelling(link.to).last(), self.source) {
            (Stroke::Fail | Stroke::Output, ..) | (_, None, Source::Trie(_)) => None,
            // Whatever leads to a state reads that state's last symbol.
            (_, Some(&symbol), _) => Some(self.words.name(symbol)),
            (_, None, Source::Row(row)) => {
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
            Source::Trie(scene) => scene.is_terminal(state),
            Source::Row(row) => state.index() == row.pattern.len(),
        }
    }

    /// What ends at `state` so far: `pattern 2`, `pieces 1, 3`.
    pub fn endings(self, state: StateId) -> Option<Message> {
        match self.source {
            Source::Trie(scene) => self.words.endings(state, scene.marked()),
            Source::Row(_) => self
                .is_terminal(state)
                .then(|| msg!("ends-patterns", count = 1usize, list = self.run.pattern().number())),
        }
    }

    pub fn current(self) -> StateId {
        match self.source {
            Source::Trie(scene) => scene.current(),
            Source::Row(row) => StateId::new(row.current),
        }
    }

    /// Whether `state` lies on the path from the root to the current state.
    pub fn is_on_path(self, state: StateId) -> bool {
        match self.source {
            Source::Trie(scene) => scene.is_on_path(state),
            Source::Row(row) => state.index() <= row.current,
        }
    }

    /// The child of `state` that leads to the current state.
    pub fn next_on_path(self, state: StateId) -> Option<StateId> {
        let &symbol = self.spelling(self.current()).get(self.depth(state))?;
        let child = match self.source {
            Source::Trie(scene) => scene.trie.child(state, symbol)?,
            Source::Row(_) => StateId::new(state.index() + 1),
        };
        self.is_on_path(child).then_some(child)
    }

    /// The edge or link of the latest step.
    pub fn followed(self) -> Option<Link> {
        let link = match self.source {
            Source::Row(row) => row.followed(self.run.event),
            Source::Trie(scene) => scene.followed().map(|arrow| {
                let stroke = match arrow.kind {
                    ArrowKind::Edge => Stroke::Edge,
                    ArrowKind::Fail => Stroke::Fail,
                    ArrowKind::Output => Stroke::Output,
                };
                Link { stroke, from: arrow.from, to: arrow.to }
            }),
        };
        link.filter(|link| link.from != link.to || link.stroke == Stroke::Back)
    }
}
