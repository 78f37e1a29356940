//! Building the fail and output links, breadth first.
//!
//! A state's fail link is its longest proper suffix in the trie. Without its last symbol, that
//! suffix is a suffix of the parent, so it lies on the parent's fail chain. Every state on that
//! chain is shallower, and going level by level means that their links are known already.

use crate::algorithms::machine::{Machine, Step, Work};
use crate::automaton::{Automaton, StateId};
use crate::story::Phase;
use crate::support::watch::{Cancelled, ProgressThrottle, ProgressWatcher};

pub const LINKS: Phase = Phase("links");

/// A step of giving one state its links.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LinkEvent {
    /// `state` leaves the queue, to get its links.
    Dequeued { state: StateId },
    /// One symbol has no proper suffix but the empty one, so `state` fails to the root.
    Shallow { state: StateId },
    /// The first candidate is the parent's fail link.
    Began { state: StateId, candidate: StateId },
    /// `candidate` has no edge for the last symbol of `state`. Its own fail link is `next`.
    Rejected { state: StateId, candidate: StateId, next: StateId },
    /// `candidate` has that edge, and it leads to `fail`.
    Accepted { state: StateId, candidate: StateId, fail: StateId },
    /// Not even the root has it.
    Exhausted { state: StateId },
    /// The output link follows from the fail link.
    OutputSet { state: StateId, fail: StateId, output: Option<StateId> },
    /// The children of `state` join the queue.
    Enqueued { state: StateId },
}

/// All steps of the phase. Returns their count.
pub fn build(automaton: &Automaton, watch: &mut dyn ProgressWatcher) -> Result<Work, Cancelled> {
    let (mut builder, mut work) = (LinkBuilder::new(automaton.clone()), Work::default());
    let (states, mut pace) = (builder.length(), ProgressThrottle::default());
    for done in 0..states {
        if pace.due(4) {
            watch.progress(done, states)?;
        }
        builder.begin_round(done + 1);
        while let Some(event) = builder.link_step() {
            work.count(LinkBuilder::is_comparison(event));
        }
    }
    Ok(work)
}

/// What is to be done next for the state in hand.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Next {
    Dequeue,
    Begin,
    Try(StateId),
    Output,
    Enqueue,
    Nothing,
}

/// The machine that writes the links. A round is one state.
#[derive(Clone, Debug)]
pub struct LinkBuilder {
    pub automaton: Automaton,
    /// The queue is `links.queue()[head..tail]`.
    head: usize,
    tail: usize,
    /// The state in hand.
    pub state: StateId,
    /// How many states, in the queue's order, have their fail link; and their output link.
    pub fails_set: usize,
    pub outputs_set: usize,
    next: Next,
}

impl LinkBuilder {
    /// The queue starts with the root, whose links are known: itself, and none.
    pub fn new(automaton: Automaton) -> Self {
        let (state, next) = (StateId::ROOT, Next::Nothing);
        LinkBuilder { automaton, head: 0, tail: 1, state, fails_set: 1, outputs_set: 1, next }
    }

    /// The queue, from its head.
    pub fn waiting(&self) -> impl Iterator<Item = StateId> {
        (self.head..self.tail).map(|index| self.automaton.links.queue().get(index))
    }

    #[inline]
    fn link_step(&mut self) -> Option<LinkEvent> {
        let (Automaton { trie, links }, state) = (&self.automaton, self.state);
        Some(match self.next {
            Next::Dequeue => {
                self.state = links.queue().get(self.head);
                self.head += 1;
                self.next = if self.state == StateId::ROOT { Next::Enqueue } else { Next::Begin };
                LinkEvent::Dequeued { state: self.state }
            }
            Next::Begin if trie.parent(state) == StateId::ROOT => {
                self.set_fail(StateId::ROOT);
                LinkEvent::Shallow { state }
            }
            Next::Begin => {
                let candidate = links.fail(trie.parent(state));
                self.next = Next::Try(candidate);
                LinkEvent::Began { state, candidate }
            }
            Next::Try(candidate) => match trie.child(candidate, trie.symbol(state)) {
                Some(fail) => {
                    self.set_fail(fail);
                    LinkEvent::Accepted { state, candidate, fail }
                }
                None if candidate == StateId::ROOT => {
                    self.set_fail(StateId::ROOT);
                    LinkEvent::Exhausted { state }
                }
                None => {
                    let next = links.fail(candidate);
                    self.next = Next::Try(next);
                    LinkEvent::Rejected { state, candidate, next }
                }
            },
            Next::Output => {
                let fail = links.fail(state);
                let output = if trie.is_terminal(fail) { Some(fail) } else { links.output(fail) };
                links.set_output(state, output);
                self.outputs_set += 1;
                self.next = Next::Enqueue;
                LinkEvent::OutputSet { state, fail, output }
            }
            Next::Enqueue if !trie.children(state).is_empty() => {
                for child in trie.children(state).iter() {
                    links.queue().set(self.tail, child);
                    self.tail += 1;
                }
                self.next = Next::Nothing;
                LinkEvent::Enqueued { state }
            }
            Next::Enqueue | Next::Nothing => return None,
        })
    }

    fn set_fail(&mut self, fail: StateId) {
        self.automaton.links.set_fail(self.state, fail);
        self.fails_set += 1;
        self.next = Next::Output;
    }
}

impl Machine for LinkBuilder {
    type Event = LinkEvent;

    fn is_comparison(event: LinkEvent) -> bool {
        use LinkEvent::{Accepted, Exhausted, Rejected};
        matches!(event, Rejected { .. } | Accepted { .. } | Exhausted { .. })
    }

    fn length(&self) -> usize {
        self.automaton.trie.len()
    }

    fn begin_round(&mut self, _: usize) {
        self.next = Next::Dequeue;
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        self.link_step().map(Step::Own)
    }
}
