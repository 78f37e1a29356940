//! A step as a question. The right answer is read off the event, and a wrong one is explained
//! from the definitions.

use std::cmp::Ordering;

use super::Wording;
use crate::algorithms::aho_corasick::{Call, LazyEvent, LinkEvent, Reason, SearchEvent};
use crate::algorithms::automaton::DeltaEvent;
use crate::algorithms::kmp::{KmpEvent, PrefixEvent};
use crate::algorithms::rabin_karp::HashEvent;
use crate::algorithms::z::ZEvent;
use crate::algorithms::{Event, Machine};
use crate::automaton::{PieceId, StateId};
use crate::message::{Message, msg};
use crate::problem::Symbol;
use crate::timeline::Run;

/// A hash is asked for only where it can be worked out by hand.
const LARGEST_MODULUS: u64 = 1000;

/// The score is kept by these.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, clap::ValueEnum)]
pub enum Topic {
    NextState,
    FailLink,
    OutputLink,
    Vote,
    Prefix,
    Z,
    Delta,
    Hash,
}

/// What is asked, with what it takes to judge a wrong answer.
#[derive(Clone, Copy, Debug)]
enum Ask {
    Hop {
        from: StateId,
        symbol: Symbol,
    },
    Go {
        from: StateId,
        symbol: Symbol,
    },
    Fail(StateId),
    Output(StateId),
    Vote {
        piece: PieceId,
        at: usize,
    },
    /// π(q).
    Border(usize),
    Z(usize),
    Delta {
        q: usize,
        symbol: Symbol,
    },
    Hash(Symbol),
}

#[derive(Clone, Copy, Debug)]
pub struct Question {
    ask: Ask,
    pub answer: usize,
}

impl Question {
    /// The question that the latest step of `run` answers, unless that step is trivial.
    pub fn of(run: &Run) -> Option<Question> {
        let depth = |state| Wording::of(&run.plan).trie().depth(state);
        let (ask, answer) = match run.event {
            Event::Search(
                SearchEvent::Edge { from, symbol, to } | SearchEvent::Fail { from, symbol, to },
            ) if depth(from) > 1 => (Ask::Hop { from, symbol }, to.index()),
            Event::Search(SearchEvent::Output { from, to }) if !run.plan.method.is_lazy() => {
                (Ask::Output(from), to.index())
            }
            Event::Search(SearchEvent::Vote { piece, at, start, .. }) => {
                (Ask::Vote { piece, at }, start + 1)
            }
            Event::Link(LinkEvent::Accepted { state, fail, .. }) => {
                (Ask::Fail(state), fail.index())
            }
            Event::Link(LinkEvent::Exhausted { state }) => (Ask::Fail(state), 0),
            Event::Link(LinkEvent::OutputSet { state, fail, output }) if fail != StateId::ROOT => {
                (Ask::Output(state), output.map_or(0, StateId::index))
            }
            Event::Lazy(LazyEvent::Answered { reason: Reason::Returned, .. }) => return None,
            Event::Lazy(LazyEvent::Answered { call, answer, .. }) => match call {
                Call::Go(from, symbol) if depth(from) > 0 => {
                    (Ask::Go { from, symbol }, answer.index())
                }
                Call::Link(state) if depth(state) > 1 => (Ask::Fail(state), answer.index()),
                Call::Out(state) if depth(state) > 1 => (Ask::Output(state), answer.index()),
                _ => return None,
            },
            Event::Prefix(PrefixEvent::Extended { q, border }) => (Ask::Border(q), border + 1),
            Event::Prefix(PrefixEvent::NoBorder { q }) if q > 2 => (Ask::Border(q), 0),
            Event::Kmp(KmpEvent::Slid { agreed, border, .. }) if agreed > 1 => {
                (Ask::Border(agreed), border)
            }
            Event::Z(ZEvent::Copied { i, twin: length, .. }) => (Ask::Z(i), length),
            Event::Z(ZEvent::Written { i, length, .. }) if length > 0 => (Ask::Z(i), length),
            Event::Delta(
                DeltaEvent::Copied { q, symbol, to, .. } | DeltaEvent::Moved { q, symbol, to },
            ) if q > 0 => (Ask::Delta { q, symbol }, to),
            Event::Hash(
                HashEvent::Appended { symbol, hash, .. }
                | HashEvent::Rolled { entering: symbol, hash, .. },
            ) if run.plan.method.hashing.modulus() <= LARGEST_MODULUS => {
                (Ask::Hash(symbol), hash as usize)
            }
            _ => return None,
        };
        Some(Question { ask, answer })
    }

    pub fn topic(self) -> Topic {
        match self.ask {
            Ask::Hop { .. } | Ask::Go { .. } => Topic::NextState,
            Ask::Fail(_) => Topic::FailLink,
            Ask::Output(_) => Topic::OutputLink,
            Ask::Vote { .. } => Topic::Vote,
            Ask::Border(_) => Topic::Prefix,
            Ask::Z(_) => Topic::Z,
            Ask::Delta { .. } => Topic::Delta,
            Ask::Hash(_) => Topic::Hash,
        }
    }

    /// `run` is in the phase of the question.
    pub fn wording(self, run: &Run) -> Message {
        let words = Wording::of(&run.plan);
        let prefix = |q: usize| words.quote(&words.problem.pattern(run.pattern())[..q]);
        let reading = |id, from, symbol| {
            msg!(id, state = words.state_name(from), symbol = words.mention(symbol))
        };
        match self.ask {
            Ask::Hop { from, symbol } => reading("ask-hop", from, symbol),
            Ask::Go { from, symbol } => reading("ask-go", from, symbol),
            Ask::Fail(state) => msg!("ask-fail", state = words.state_name(state)),
            Ask::Output(state) => msg!("ask-output", state = words.state_name(state)),
            Ask::Vote { piece, at } => {
                let pattern = words.pattern(words.trie().pieces.get(piece).pattern).arg();
                msg!("ask-vote", piece = words.piece(piece).arg(), pattern = pattern, at = at + 1)
            }
            Ask::Border(q) => msg!("ask-border", q = q, string = prefix(q)),
            Ask::Z(i) => msg!("ask-z", i = i),
            Ask::Delta { q, symbol } => {
                msg!("ask-delta", q = q, symbol = words.mention(symbol), string = prefix(q))
            }
            Ask::Hash(symbol) => {
                let value = run.machine.pattern_hash().map_or(0, |target| target.values.of(symbol));
                msg!("ask-hash", symbol = words.mention(symbol), value = value)
            }
        }
    }

    /// What is wrong with `given`, which is not the answer.
    pub fn correction(self, run: &Run, given: usize) -> Message {
        let words = Wording::of(&run.plan);
        let pattern = words.problem.pattern(run.pattern());
        match self.ask {
            Ask::Vote { piece, .. } => {
                let at = given.saturating_add(words.trie().pieces.get(piece).offset());
                msg!("wrong-vote", given = given, at = at)
            }
            Ask::Border(q) if given >= q => msg!("wrong-not-shorter", q = q),
            Ask::Border(q) => wrong_length(words, pattern, &pattern[..q], given),
            Ask::Delta { q, symbol } => {
                wrong_length(words, pattern, &[&pattern[..q], &[symbol]].concat(), given)
            }
            Ask::Z(i) => match (given.cmp(&self.answer), &run.machine) {
                (Ordering::Greater, Machine::Z(z)) if i + self.answer == z.len() => {
                    msg!("wrong-z-end")
                }
                (Ordering::Greater, _) => {
                    msg!("wrong-z-long", at = i + self.answer, index = self.answer)
                }
                _ => msg!("wrong-z-short", at = i + given, index = given),
            },
            Ask::Hash(_) => msg!("wrong-hash", given = given),
            _ if given >= words.trie().len() => msg!("wrong-no-state", given = given),
            _ => self.wrong_state(words, StateId::new(given)),
        }
    }

    fn wrong_state(self, words: Wording<'_>, given: StateId) -> Message {
        let (trie, answer) = (words.trie(), StateId::new(self.answer));
        let (state, whole) = match self.ask {
            Ask::Hop { from, symbol } if trie.child(from, symbol).is_some() => {
                return msg!(
                    "wrong-has-edge",
                    state = words.state_name(from),
                    symbol = words.mention(symbol)
                );
            }
            Ask::Go { from, symbol } => (None, [trie.spelling(from), &[symbol]].concat()),
            Ask::Hop { from, symbol }
                if given != StateId::ROOT
                    && trie.symbol(given) == symbol
                    && !trie.spelling(from).ends_with(trie.spelling(given)) =>
            {
                return msg!(
                    "wrong-no-edge",
                    state = words.state_name(from),
                    symbol = words.mention(symbol)
                );
            }
            Ask::Hop { from: state, .. } | Ask::Fail(state) | Ask::Output(state) => {
                (Some(state), trie.spelling(state).to_vec())
            }
            _ => (None, Vec::new()),
        };
        let is_output = matches!(self.ask, Ask::Output(_));
        let told = if Some(given) == state {
            msg!("wrong-itself")
        } else if !whole.ends_with(trie.spelling(given)) {
            msg!("wrong-not-suffix", string = words.quote(&whole))
        } else if is_output && given == StateId::ROOT {
            msg!("wrong-has-output", answer = words.state_name(answer))
        } else if is_output && !trie.is_terminal(given) {
            msg!("wrong-not-terminal")
        } else {
            msg!("wrong-not-longest")
        };
        told.with("given", words.state_name(given))
    }
}

/// The longest prefix of `pattern` that ends `string` is not `given` long.
fn wrong_length(
    words: Wording<'_>,
    pattern: &[Symbol],
    string: &[Symbol],
    given: usize,
) -> Message {
    let most = pattern.len().min(string.len());
    if given > most {
        return msg!("wrong-too-long", most = most);
    }
    let (prefix, suffix) = (&pattern[..given], &string[string.len() - given..]);
    if prefix == suffix {
        return msg!("wrong-short-border", given = given);
    }
    msg!(
        "wrong-no-border",
        prefix = words.quote(prefix),
        suffix = words.quote(suffix),
        string = words.quote(string)
    )
}
