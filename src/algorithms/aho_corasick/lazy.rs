//! Links on demand: `go`, `link` and `out` call each other, and remember their answers.
//!
//! ```text
//! go(v, c) = the edge for c, if v has one; else the root, if v is the root; else go(link(v), c)
//! link(v)  = the root, if v is one symbol deep; else go(link(parent(v)), symbol(v))
//! out(v)   = none, if link(v) is the root; else link(v), if it is terminal; else out(link(v))
//! ```
//!
//! The calls nest as deep as a pattern is long, so they are kept on a stack of our own.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::report::{Reporter, SearchEvent};
use crate::algorithms::machine::{Machine, Step};
use crate::automaton::StateId;
use crate::problem::Symbol;
use crate::story::{Phase, Wording};

pub const LAZY_SEARCH: Phase = Phase("lazy-search");

const ROOT: StateId = StateId::ROOT;

/// `Out` answers with the root where there is no output link.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Call {
    Go(StateId, Symbol),
    Link(StateId),
    Out(StateId),
}

impl Call {
    /// `go(3, G)`.
    pub fn name(self, words: Wording<'_>) -> String {
        match self {
            Call::Go(state, symbol) => format!("go({}, {})", state.index(), words.name(symbol)),
            Call::Link(state) => format!("link({})", state.index()),
            Call::Out(state) => format!("out({})", state.index()),
        }
    }
}

/// Each answer, with how many were remembered before it, so that a replay can ignore later ones.
pub type Memo = Rc<RefCell<FxHashMap<Call, (StateId, u32)>>>;

/// How a call came by its answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Origin {
    Remembered,
    /// It needed no other call.
    Direct,
    Returned,
}

/// A step of the search with lazy links.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LazyEvent {
    /// `call` must wait for `needs`.
    Asked { call: Call, needs: Call },
    /// `call` has its answer, which is remembered.
    Answered { call: Call, answer: StateId, origin: Origin },
    /// The search takes the answer of `go`.
    Moved { from: StateId, symbol: Symbol, to: StateId },
    /// What ends at a state is dealt with as in the other search.
    Reported(SearchEvent),
}

fn reported(step: Step<SearchEvent>) -> Step<LazyEvent> {
    step.map(LazyEvent::Reported)
}

#[derive(Clone, Copy, Debug)]
enum Next {
    Enter(Call),
    Return(Call, StateId),
    Report,
    Conclude,
}

/// The machine that walks the text, and works out each link when it first needs it.
#[derive(Clone, Debug)]
pub struct LazySearch {
    pub reporter: Reporter,
    memo: Memo,
    pub remembered: u32,
    /// The calls that wait, the outermost first.
    pub stack: Vec<Call>,
    pub state: StateId,
    /// A symbol has been read, and `go` has not yet said where it leads.
    pub is_moving: bool,
    next: Next,
}

impl LazySearch {
    pub fn new(reporter: Reporter, memo: Memo) -> Self {
        let (stack, next) = (Vec::new(), Next::Conclude);
        LazySearch { reporter, memo, remembered: 0, stack, state: ROOT, is_moving: false, next }
    }

    /// The answer to `call`, if it has been worked out by now.
    pub fn recall(&self, call: Call) -> Option<StateId> {
        let (answer, order) = *self.memo.borrow().get(&call)?;
        (order < self.remembered).then_some(answer)
    }

    fn enter(&mut self, call: Call) -> LazyEvent {
        if let Some(answer) = self.recall(call) {
            return self.answer(call, answer, Origin::Remembered);
        }
        let trie = &self.reporter.trie;
        let needs = match call {
            Call::Go(state, symbol) => match trie.child(state, symbol) {
                Some(child) => return self.answer(call, child, Origin::Direct),
                None if state == ROOT => return self.answer(call, ROOT, Origin::Direct),
                None => Call::Link(state),
            },
            Call::Link(state) if trie.depth(state) <= 1 => {
                return self.answer(call, ROOT, Origin::Direct);
            }
            Call::Link(state) => Call::Link(trie.parent(state)),
            Call::Out(state) => Call::Link(state),
        };
        self.stack.push(call);
        self.next = Next::Enter(needs);
        LazyEvent::Asked { call, needs }
    }

    /// `waiting`, the top of the stack, gets the answer of the call that it made.
    fn resume(&mut self, waiting: Call, made: Call, answer: StateId) -> LazyEvent {
        let trie = &self.reporter.trie;
        match (waiting, made) {
            (Call::Go(_, symbol), Call::Link(_)) => self.enter(Call::Go(answer, symbol)),
            (Call::Link(state), Call::Link(_)) => self.enter(Call::Go(answer, trie.symbol(state))),
            (Call::Out(_), Call::Link(_)) if answer != ROOT && !trie.is_terminal(answer) => {
                self.enter(Call::Out(answer))
            }
            _ => {
                self.stack.pop();
                self.answer(waiting, answer, Origin::Returned)
            }
        }
    }

    fn answer(&mut self, call: Call, answer: StateId, origin: Origin) -> LazyEvent {
        if origin != Origin::Remembered {
            self.memo.borrow_mut().insert(call, (answer, self.remembered));
            self.remembered += 1;
        }
        self.next = Next::Return(call, answer);
        LazyEvent::Answered { call, answer, origin }
    }

    /// The search itself gets the answer of the call that it made.
    fn proceed(&mut self, made: Call, to: StateId) -> Option<Step<LazyEvent>> {
        let event = match made {
            Call::Go(from, symbol) => {
                (self.state, self.is_moving) = (to, false);
                Step::Own(LazyEvent::Moved { from, symbol, to })
            }
            Call::Out(from) if to != ROOT => reported(SearchEvent::Output { from, to }.into()),
            _ => return self.conclude(),
        };
        self.reporter.visit(to);
        self.next = Next::Report;
        Some(event)
    }

    fn conclude(&mut self) -> Option<Step<LazyEvent>> {
        self.next = Next::Conclude;
        self.reporter.conclude(&mut self.state).map(reported)
    }
}

impl Machine for LazySearch {
    type Event = LazyEvent;

    fn is_comparison(event: LazyEvent) -> bool {
        match event {
            LazyEvent::Answered { origin: Origin::Returned, .. } => false,
            LazyEvent::Asked { call, .. } | LazyEvent::Answered { call, .. } => {
                matches!(call, Call::Go(..))
            }
            LazyEvent::Moved { .. } | LazyEvent::Reported(_) => false,
        }
    }

    fn is_output_link(event: LazyEvent) -> bool {
        matches!(event, LazyEvent::Reported(SearchEvent::Output { .. }))
    }

    fn length(&self) -> usize {
        self.reporter.problem.text.len()
    }

    fn begin_round(&mut self, _: usize) {
        self.is_moving = true;
        self.next = Next::Enter(Call::Go(self.state, self.reporter.read_symbol()));
    }

    fn step(&mut self) -> Option<Step<Self::Event>> {
        match self.next {
            Next::Enter(call) => Some(Step::Own(self.enter(call))),
            Next::Return(made, answer) => match self.stack.last() {
                Some(&waiting) => Some(Step::Own(self.resume(waiting, made, answer))),
                None => self.proceed(made, answer),
            },
            Next::Report => {
                self.reporter.report().map(reported).or_else(|| match self.reporter.at {
                    ROOT => self.conclude(),
                    at => Some(Step::Own(self.enter(Call::Out(at)))),
                })
            }
            Next::Conclude => self.conclude(),
        }
    }

    fn heap_bytes(&self) -> usize {
        self.reporter.heap_bytes() + size_of_val(&self.stack[..])
    }
}
