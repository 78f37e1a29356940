//! Fail links and output links.
//!
//! The construction that is taught, in `algorithms`, writes them breadth first. A search needs few of
//! a large trie's links, and must not wait for the others. So a link that is read before it has been
//! written is worked out then, from the same definition.

use std::cell::OnceCell;
use std::rc::Rc;

use super::{FailTree, StateId, Trie};
use crate::support::shared_array::SharedArray;

const ROOT: StateId = StateId::ROOT;
const UNKNOWN: StateId = StateId::new(u32::MAX as usize);

#[derive(Clone, Copy, Debug)]
struct Targets {
    fail: StateId,
    /// No pattern is empty, so the root can stand for "none". Once it is known, so are the links of
    /// the whole fail chain.
    output: StateId,
}

/// The fail link and the output link of each state of a trie.
#[derive(Debug)]
pub struct Links {
    trie: Rc<Trie>,
    targets: SharedArray<Targets>,
    /// For each terminal state whose output link is known.
    chains: SharedArray<Chain>,
    queue: OnceCell<SharedArray<StateId>>,
    orders: OnceCell<Vec<u32>>,
    fail_tree: OnceCell<FailTree>,
}

/// What lies along the output links of a state.
#[derive(Clone, Copy, Debug, Default)]
pub struct Chain {
    pub links: u32,
    /// The plain patterns that end at the state or further along.
    pub patterns: u32,
}

impl Links {
    pub fn new(trie: Rc<Trie>) -> Links {
        let targets = SharedArray::new(trie.len(), Targets { fail: UNKNOWN, output: UNKNOWN });
        targets.set(ROOT.index(), Targets { fail: ROOT, output: ROOT });
        let chains = SharedArray::new(trie.terminals(), Chain::default());
        let (queue, orders, fail_tree) = Default::default();
        Links { trie, targets, chains, queue, orders, fail_tree }
    }

    pub fn fail_tree(&self) -> &FailTree {
        self.fail_tree.get_or_init(|| FailTree::of(self))
    }

    /// The longest proper suffix of `state` that is a state.
    #[inline]
    pub fn fail(&self, state: StateId) -> StateId {
        match self.targets.get(state.index()).fail {
            UNKNOWN => self.work_out(state).fail,
            fail => fail,
        }
    }

    /// The nearest state on the fail chain of `state` where a pattern or a piece ends.
    #[inline]
    pub fn output(&self, state: StateId) -> Option<StateId> {
        let targets = self.known(state).unwrap_or_else(|_| self.work_out(state));
        Some(targets.output).filter(|&target| target != ROOT)
    }

    #[inline]
    pub fn chain(&self, state: StateId) -> Chain {
        let next = self.output(state).and_then(|output| self.trie.terminal_index(output));
        let rest = next.map(|index| self.chains.get(index));
        Chain {
            links: rest.map_or(0, |rest| rest.links + 1),
            patterns: rest.map_or(0, |rest| rest.patterns)
                + self.trie.patterns_at(state).len() as u32,
        }
    }

    pub fn set_fail(&self, state: StateId, fail: StateId) {
        self.targets.set(state.index(), Targets { fail, ..self.targets.get(state.index()) });
    }

    pub fn set_output(&self, state: StateId, target: Option<StateId>) {
        let output = target.unwrap_or(ROOT);
        self.targets.set(state.index(), Targets { output, ..self.targets.get(state.index()) });
        if let Some(index) = self.trie.terminal_index(state) {
            self.chains.set(index, self.chain(state));
        }
    }

    /// The fail and output links as they are stored, with nothing worked out. The root is "none".
    #[cfg(test)]
    pub fn written(&self, state: StateId) -> [Option<usize>; 2] {
        let Targets { fail, output } = self.targets.get(state.index());
        [fail, output].map(|target| (target != UNKNOWN).then(|| target.index()))
    }

    /// The error is the state that has to be worked out first.
    #[inline]
    fn known(&self, state: StateId) -> Result<Targets, StateId> {
        Some(self.targets.get(state.index())).filter(|it| it.output != UNKNOWN).ok_or(state)
    }

    /// With a stack of its own, for a trie can be millions deep.
    #[cold]
    fn work_out(&self, state: StateId) -> Targets {
        let (mut waiting, mut in_hand) = (Vec::new(), state);
        loop {
            match self.link_from_shallower(in_hand) {
                Err(needed) => waiting.push(std::mem::replace(&mut in_hand, needed)),
                Ok(()) => match waiting.pop() {
                    Some(next) => in_hand = next,
                    None => return self.targets.get(state.index()),
                },
            }
        }
    }

    fn link_from_shallower(&self, state: StateId) -> Result<(), StateId> {
        let (trie, parent) = (&self.trie, self.trie.parent(state));
        let mut candidate = self.known(parent)?.fail;
        let fail = loop {
            match trie.child(candidate, trie.symbol(state)).filter(|_| parent != ROOT) {
                Some(child) => break child,
                None if candidate == ROOT => break ROOT,
                None => candidate = self.known(candidate)?.fail,
            }
        };
        let inherited = self.known(fail)?.output;
        self.set_fail(state, fail);
        self.set_output(state, Some(if trie.is_terminal(fail) { fail } else { inherited }));
        Ok(())
    }

    /// Every state, in the order in which the construction queues them. Nothing is removed from that
    /// queue: its head moves on.
    pub fn queue(&self) -> &SharedArray<StateId> {
        self.queue.get_or_init(|| {
            let (queue, mut tail) = (SharedArray::new(self.trie.len(), ROOT), 1);
            for head in 0..queue.len() {
                for child in self.trie.children(queue.get(head)).iter() {
                    queue.set(tail, child);
                    tail += 1;
                }
            }
            queue
        })
    }

    /// How many states get their links before `state`.
    pub fn order_of(&self, state: StateId) -> usize {
        let orders = self.orders.get_or_init(|| {
            let mut orders = vec![0; self.trie.len()];
            (0..)
                .zip(self.breadth_first())
                .for_each(|(order, state)| orders[state.index()] = order);
            orders
        });
        orders[state.index()] as usize
    }

    /// All states, shallow ones first: each comes after the targets of its links.
    pub fn breadth_first(&self) -> impl Iterator<Item = StateId> {
        self.queue().iter()
    }
}
