//! The questions: which state comes next, where a link leads, and which cell gets a vote.

use super::lazy::{Call, LazyEvent, Origin};
use super::links::LinkEvent;
use super::report::SearchEvent;
use crate::automaton::StateId;
use crate::message::{Message, msg};
use crate::problem::Symbol;
use crate::story::{Question, Wording};

const ROOT: StateId = StateId::ROOT;

#[derive(Clone, Copy)]
enum Ask {
    /// One edge or one fail link.
    Hop(StateId, Symbol),
    Go(StateId, Symbol),
    Fail(StateId),
    Output(StateId),
}

pub fn of_links(event: LinkEvent, words: Wording<'_>) -> Option<Question<'_>> {
    Some(match event {
        LinkEvent::Accepted { state, fail, .. } => ask(words, Ask::Fail(state), fail),
        LinkEvent::Exhausted { state } => ask(words, Ask::Fail(state), ROOT),
        LinkEvent::OutputSet { state, fail, output } if fail != ROOT => {
            ask(words, Ask::Output(state), output.unwrap_or(ROOT))
        }
        _ => return None,
    })
}

pub fn of_search(event: SearchEvent, words: Wording<'_>) -> Option<Question<'_>> {
    Some(match event {
        SearchEvent::Edge { from, symbol, to } | SearchEvent::Fail { from, symbol, to }
            if words.trie().depth(from) > 1 =>
        {
            ask(words, Ask::Hop(from, symbol), to)
        }
        SearchEvent::Output { from, to } => ask(words, Ask::Output(from), to),
        SearchEvent::Vote { piece: id, at, start, .. } => {
            let piece = words.trie().pieces.get(id);
            let wording = msg!(
                "ask-vote",
                piece = words.piece(id),
                pattern = words.pattern(piece.pattern),
                at = at + 1
            );
            Question::new("vote", wording, start + 1, move |given| {
                msg!("wrong-vote", given = given, at = given.saturating_add(piece.offset()))
            })
        }
        _ => return None,
    })
}

pub fn of_lazy_search(event: LazyEvent, words: Wording<'_>) -> Option<Question<'_>> {
    let depth = |state| words.trie().depth(state);
    match event {
        LazyEvent::Reported(vote @ SearchEvent::Vote { .. }) => of_search(vote, words),
        LazyEvent::Answered { origin: Origin::Returned, .. } => None,
        LazyEvent::Answered { call, answer, .. } => Some(match call {
            Call::Go(from, symbol) if depth(from) > 0 => ask(words, Ask::Go(from, symbol), answer),
            Call::Link(state) if depth(state) > 1 => ask(words, Ask::Fail(state), answer),
            Call::Out(state) if depth(state) > 1 => ask(words, Ask::Output(state), answer),
            _ => return None,
        }),
        _ => None,
    }
}

fn reading(id: &'static str, words: Wording<'_>, state: StateId, symbol: Symbol) -> Message {
    msg!(id, state = words.state_name(state), symbol = words.mention(symbol))
}

fn ask(words: Wording<'_>, ask: Ask, answer: StateId) -> Question<'_> {
    let (topic, wording) = match ask {
        Ask::Hop(from, symbol) => ("next-state", reading("ask-hop", words, from, symbol)),
        Ask::Go(from, symbol) => ("next-state", reading("ask-go", words, from, symbol)),
        Ask::Fail(state) => ("fail-link", msg!("ask-fail", state = words.state_name(state))),
        Ask::Output(state) => ("output-link", msg!("ask-output", state = words.state_name(state))),
    };
    Question::new(topic, wording, answer.index(), move |given| match given < words.trie().len() {
        true => correction(words, ask, StateId::new(given)),
        false => msg!("wrong-no-state", given = given),
    })
    .of_state()
}

fn correction(words: Wording<'_>, ask: Ask, given: StateId) -> Message {
    let trie = words.trie();
    let is_suffix = |string: &[Symbol]| string.ends_with(trie.spelling(given));
    let (state, whole) = match ask {
        Ask::Hop(from, symbol) if trie.child(from, symbol).is_some() => {
            return reading("wrong-has-edge", words, from, symbol);
        }
        Ask::Hop(from, symbol)
            if trie.symbol(given) == symbol && !is_suffix(trie.spelling(from)) =>
        {
            return reading("wrong-no-edge", words, from, symbol);
        }
        Ask::Go(from, symbol) => (None, [trie.spelling(from), &[symbol]].concat()),
        Ask::Hop(state, _) | Ask::Fail(state) | Ask::Output(state) => {
            (Some(state), trie.spelling(state).to_vec())
        }
    };
    let correction = match ask {
        _ if Some(given) == state => msg!("wrong-itself"),
        _ if !is_suffix(&whole) => msg!("wrong-not-suffix", string = words.quote(&whole)),
        Ask::Output(_) if given == ROOT => {
            msg!("wrong-has-output")
        }
        Ask::Output(_) if !trie.is_terminal(given) => msg!("wrong-not-terminal"),
        _ => msg!("wrong-not-longest"),
    };
    correction.with("given", words.state_name(given))
}
