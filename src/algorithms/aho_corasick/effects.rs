//! What each step does: the link that it follows or makes, and what it writes.

use super::lazy::{Call, LazyEvent, Origin};
use super::links::LinkEvent;
use super::report::SearchEvent;
use super::trie::TrieEvent;
use crate::automaton::{StateId, Trie};
use crate::figure::Stroke::{Edge, Fail, Output};
use crate::figure::{Effect, Vote};
use crate::problem::Occurrence;
use crate::story::Written;

const ROOT: StateId = StateId::ROOT;

pub fn of_trie(event: TrieEvent) -> Effect {
    match event {
        TrieEvent::Walked { from, to, .. } => Effect::follows(Edge.link(from, to)),
        TrieEvent::Added { from, to, .. } => {
            Effect { writes: Some(Written::State(to)), ..Effect::follows(Edge.link(from, to)) }
        }
        TrieEvent::Split { .. } | TrieEvent::Marked { .. } => Effect::default(),
    }
}

fn sets_fail(state: StateId, fail: StateId) -> Effect {
    Effect { writes: Some(Written::FailLink(state)), ..Effect::shows(Fail.link(state, fail)) }
}

fn sets_output(state: StateId, output: Option<StateId>) -> Effect {
    let link = output.map(|output| Output.link(state, output));
    Effect { writes: Some(Written::OutputLink(state)), link, ..Effect::default() }
}

fn enters(state: StateId) -> Effect {
    Effect { enters: Some(state.index()), ..Effect::default() }
}

pub fn of_links(event: LinkEvent, trie: &Trie) -> Effect {
    match event {
        LinkEvent::Dequeued { state } => enters(state),
        LinkEvent::Began { state, candidate } => {
            Effect::shows(Fail.link(trie.parent(state), candidate))
        }
        LinkEvent::Rejected { candidate, next, .. } => {
            Effect { enters: None, ..Effect::follows(Fail.link(candidate, next)) }
        }
        LinkEvent::Accepted { state, fail, .. } => sets_fail(state, fail),
        LinkEvent::Shallow { state } | LinkEvent::Exhausted { state } => sets_fail(state, ROOT),
        LinkEvent::OutputSet { state, output, .. } => sets_output(state, output),
        LinkEvent::Enqueued { .. } => Effect::default(),
    }
}

pub fn of_search(event: SearchEvent, trie: &Trie) -> Effect {
    let votes = |piece, start: Option<usize>| {
        let cell = start.map(|start| Occurrence { start, pattern: trie.pieces.get(piece).pattern });
        Effect { vote: Some(Vote { piece, cell }), ..Effect::default() }
    };
    match event {
        SearchEvent::Edge { from, to, .. } => Effect::follows(Edge.link(from, to)),
        SearchEvent::Fail { from, to, .. } => Effect::follows(Fail.link(from, to)),
        SearchEvent::Stay { .. } => Effect::default(),
        SearchEvent::Output { from, to } => Effect::shows(Output.link(from, to)),
        SearchEvent::Vote { piece, start, .. } => votes(piece, Some(start)),
        SearchEvent::VoteDropped { piece, .. } => votes(piece, None),
        SearchEvent::Restart { .. } => enters(ROOT),
    }
}

pub fn of_lazy_search(event: LazyEvent, trie: &Trie) -> Effect {
    let lookup = Effect { is_lookup: true, ..Effect::default() };
    match event {
        LazyEvent::Asked { call, .. } => {
            Effect { falls_back: matches!(call, Call::Go(..)), ..lookup }
        }
        LazyEvent::Answered { call, answer, origin } => {
            let Effect { link, writes, .. } = match call {
                Call::Go(..) => lookup,
                Call::Link(state) => sets_fail(state, answer),
                Call::Out(state) => sets_output(state, (answer != ROOT).then_some(answer)),
            };
            Effect { link, writes: writes.filter(|_| origin != Origin::Remembered), ..lookup }
        }
        LazyEvent::Moved { from, to, .. } if to != from && trie.parent(to) == from => {
            Effect::follows(Edge.link(from, to))
        }
        LazyEvent::Moved { to, .. } => enters(to),
        LazyEvent::Reported(event) => of_search(event, trie),
    }
}
