//! A step, ready to be put into either language or into JSON.

use std::borrow::Cow;

use serde_json::{Map, Value};

use crate::automaton::StateId;
use crate::message::role::Role;
use crate::message::{Arg, Message};

/// One small step in words. It can be put into either language, or into JSON.
#[derive(Clone, Debug)]
pub struct Sentence {
    /// Names the messages, the line of pseudocode, and the `event` of a JSON trace.
    pub kind: Cow<'static, str>,
    /// What the sentence says, and what JSON says, if anything.
    terms: Vec<(&'static str, Arg, Option<Value>)>,
    /// The states that it names, which the figure must therefore show.
    pub states: Vec<StateId>,
}

/// A value as people read it, and as scripts do.
pub struct Term {
    arg: Arg,
    value: Value,
    state: Option<StateId>,
}

impl Sentence {
    pub fn new(kind: impl Into<Cow<'static, str>>) -> Sentence {
        Sentence { kind: kind.into(), terms: Vec::new(), states: Vec::new() }
    }

    pub fn term(mut self, name: &'static str, term: Term) -> Sentence {
        self.states.extend(term.state);
        self.terms.push((name, term.arg, Some(term.value)));
        self
    }

    pub fn number(self, name: &'static str, number: usize) -> Sentence {
        self.term(name, Term::new(number.into(), number.into()))
    }

    /// Something that only people need.
    pub fn prose(mut self, name: &'static str, arg: impl Into<Arg>) -> Sentence {
        self.terms.push((name, arg.into(), None));
        self
    }

    /// For states that it names by their bare numbers.
    pub fn naming(mut self, states: impl IntoIterator<Item = StateId>) -> Sentence {
        self.states.extend(states);
        self
    }

    /// What happened, and why.
    pub fn full(&self) -> Message {
        self.with_terms(Message::of_family("step", &self.kind))
    }

    /// What happened, in a few words, for a step that is not the latest.
    pub fn brief(&self) -> Message {
        self.with_terms(Message::of_family("brief", &self.kind))
    }

    pub fn json(&self) -> Map<String, Value> {
        let terms = self.terms.iter();
        let data = terms.filter_map(|(name, _, value)| Some((name.to_string(), value.clone()?)));
        [("event".to_owned(), self.kind.as_ref().into())].into_iter().chain(data).collect()
    }

    fn with_terms(&self, message: Message) -> Message {
        let terms = self.terms.iter();
        terms.fold(message, |message, (name, arg, _)| message.with(name, arg.clone()))
    }
}

impl Term {
    pub fn new(arg: Arg, value: Value) -> Term {
        Term { arg, value, state: None }
    }

    pub fn state(name: Message, state: StateId) -> Term {
        Term { arg: name.into(), value: state.index().into(), state: Some(state) }
    }

    /// A number of up to 64 bits. Fluent would round it.
    pub fn exact(number: u64) -> Term {
        Term::new(number.to_string().into(), number.into())
    }

    /// A number that the step has just worked out.
    pub fn written(number: usize) -> Term {
        Term::exact(number as u64).coloured(Role::Written)
    }

    pub fn text(text: String) -> Term {
        Term::new(text.clone().into(), text.into())
    }

    /// Words for people, where scripts get `null`.
    pub fn absent(words: Message) -> Term {
        Term::new(words.into(), Value::Null)
    }

    pub fn coloured(self, role: Role) -> Term {
        Term { arg: Arg::coloured(role, self.arg), ..self }
    }
}

impl From<Term> for Arg {
    fn from(term: Term) -> Arg {
        term.arg
    }
}
