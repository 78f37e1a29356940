//! From an [`Event`] to words: a sentence, a line of pseudocode, a record for scripts.

mod aho_corasick;
mod code;
mod lecture;
mod matches;
pub mod quiz;
pub mod why;
mod wording;

use std::borrow::Cow;

use serde_json::{Map, Value};

pub use code::listing;
pub use wording::Wording;

use crate::algorithms::{Event, Phase};
use crate::message::names::name_of;
use crate::message::{Arg, Message, msg};
use crate::timeline::{Plan, Stage};

/// A step, ready to be put into either language or into JSON.
#[derive(Clone, Debug)]
pub struct Told {
    /// Names the messages, the line of pseudocode, and the `event` of a JSON trace.
    pub kind: Cow<'static, str>,
    /// What the sentence says, and what JSON says, if anything.
    fields: Vec<(&'static str, Arg, Option<Value>)>,
}

/// A value as people read it, and as scripts do.
pub struct Field(Arg, Value);

impl Told {
    fn new(kind: impl Into<Cow<'static, str>>) -> Told {
        Told { kind: kind.into(), fields: Vec::new() }
    }

    fn field(mut self, name: &'static str, Field(arg, value): Field) -> Told {
        self.fields.push((name, arg, Some(value)));
        self
    }

    fn number(self, name: &'static str, number: usize) -> Told {
        self.field(name, Field(number.into(), number.into()))
    }

    /// Something that only the sentence needs.
    fn prose(mut self, name: &'static str, arg: impl Into<Arg>) -> Told {
        self.fields.push((name, arg.into(), None));
        self
    }

    /// What happened, and why.
    pub fn sentence(&self) -> Message {
        self.message(format!("step-{}", self.kind))
    }

    /// What happened, in a few words, for a step that is not the latest.
    pub fn brief(&self) -> Message {
        self.message(format!("brief-{}", self.kind))
    }

    pub fn json(&self) -> Map<String, Value> {
        let fields = self.fields.iter();
        let data = fields.filter_map(|(name, _, value)| Some((name.to_string(), value.clone()?)));
        [("event".to_owned(), self.kind.as_ref().into())].into_iter().chain(data).collect()
    }

    fn message(&self, id: String) -> Message {
        let fields = self.fields.iter();
        fields.fold(Message::new(id), |message, (name, arg, _)| message.with(name, arg.clone()))
    }
}

pub fn tell(plan: &Plan, stage: Stage, event: Event) -> Told {
    let words = Wording::of(plan);
    let pattern = plan.pattern(stage);
    match event {
        Event::Begin => begin(plan, stage),
        Event::Found(found) => matches::found(words, plan.phase(stage), found),
        Event::Dropped(found, objection) => matches::dropped(words, found, objection),
        Event::Trie(event) => aho_corasick::trie(words, event),
        Event::Link(event) => aho_corasick::link(words, event),
        Event::Search(event) => aho_corasick::search(words, event),
        Event::Lazy(event) => aho_corasick::lazy(words, event),
        Event::Naive(event) => lecture::naive(words, pattern, event),
        Event::Hash(event) => lecture::hash(words, plan.machine(stage), pattern, event),
        Event::Z(event) => lecture::z(words, pattern, event),
        Event::Prefix(event) => lecture::prefix(words, pattern, event),
        Event::Kmp(event) => lecture::kmp(words, pattern, event),
        Event::Delta(event) => lecture::delta(words, pattern, event),
    }
}

fn begin(plan: &Plan, stage: Stage) -> Told {
    let (words, pattern) = (Wording::of(plan), plan.pattern(stage));
    let told = Told::new(format!("begin-{}", name_of(&plan.phase(stage))));
    match plan.automaton() {
        Some(automaton) => told.prose("states", automaton.trie.len()),
        None => told
            .field("pattern", words.pattern(pattern))
            .prose("m", plan.problem.pattern(pattern).len())
            .prose("base", plan.method.hashing.base().to_string())
            .prose("modulus", plan.method.hashing.modulus().to_string()),
    }
}

/// The name of a phase for scripts and lessons, where every algorithm's search is `search`.
pub fn phase_name(plan: &Plan, phase: Phase) -> String {
    name_of(if plan.phases().last() == Some(&phase) { &Phase::Search } else { &phase })
}

pub fn phase_title(plan: &Plan, phase: Phase) -> Message {
    msg!(format!("phase-{}", phase_name(plan, phase)))
}
