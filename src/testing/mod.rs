//! What the tests share: small problems, and their answers by brute force from the definitions.

mod message_ids;

use std::rc::Rc;

use proptest::prelude::*;
use proptest::test_runner::{Config, RngSeed};
use serde_json::Value;

use crate::algorithms::Method;
use crate::figure::Data;
use crate::input::{self, Input, Needs, Options, Request};
use crate::problem::{Mode, PatternId, Problem};
use crate::support::watch::Unwatched;
use crate::timeline::{Event, Plan, Run};

/// A seeded run of `cases` cases. `TRIELINE_CASES` asks for another number.
pub fn seeded(cases: u32) -> Config {
    let asked = std::env::var("TRIELINE_CASES").ok().and_then(|cases| cases.parse().ok());
    let (cases, rng_seed) = (asked.unwrap_or(cases), RngSeed::Fixed(1975));
    Config { cases, rng_seed, failure_persistence: None, ..Config::default() }
}

/// A problem over characters, in which `?` is the joker.
#[derive(Clone, Debug, Default)]
pub struct Case {
    pub text: String,
    pub patterns: Vec<String>,
    pub mode: Mode,
    pub except: Option<char>,
    pub whole_words: bool,
}

impl Case {
    pub fn new(text: &str, patterns: &[&str]) -> Case {
        let patterns = patterns.iter().map(|pattern| pattern.to_string()).collect();
        Case { text: text.to_owned(), patterns, ..Case::default() }
    }

    /// Over few letters, so that matches, overlaps and equal patterns are common.
    pub fn arbitrary(with_jokers: bool) -> impl Strategy<Value = Case> {
        let pattern = if with_jokers { "[ab?]{1,5}|[abя?]{1,3}" } else { "[ab]{1,5}|[abя]{1,3}" };
        let modes = [Mode::Overlapping, Mode::Earliest, Mode::LeftmostFirst, Mode::LeftmostLongest];
        (
            "[ab]{0,30}|[abя?]{0,30}",
            prop::collection::vec(pattern, 1..6),
            prop_oneof![Just(Mode::Overlapping), prop::sample::select(modes.to_vec())],
            prop::option::weighted(0.2, Just('a')),
        )
            .prop_map(|(text, patterns, mode, except)| Case {
                text,
                patterns,
                mode,
                except,
                whole_words: false,
            })
    }

    /// The same for whole words, with some of the letters turned into what parts them.
    pub fn of_words(self, gaps: u8) -> Case {
        let (letter, gap) = [('b', " "), ('я', "-"), ('b', "—"), ('a', ".")][usize::from(gaps % 4)];
        let parted = |text: &String| text.replace(letter, gap);
        let patterns = self.patterns.iter().map(parted).collect();
        Case { text: parted(&self.text), patterns, whole_words: true, ..self }
    }

    pub fn input(&self) -> Input {
        let has_jokers = self.patterns.iter().any(|pattern| pattern.contains('?'));
        let options = Options {
            joker: (has_jokers || self.except.is_some()).then(|| "?".to_owned()),
            except: self.except.map(String::from),
            whole_words: self.whole_words,
            mode: Some(self.mode),
            ..Options::default()
        };
        let (patterns, text) = (self.patterns.clone(), Some(self.text.clone()));
        let request = Request { patterns, text, options, ..Request::default() };
        input::load(&request, Needs::PatternsAndText).unwrap()
    }

    pub fn problem(&self) -> Problem {
        self.input().problem
    }

    /// `None` where the algorithm cannot take this case.
    pub fn plan(&self, method: Method) -> Option<Rc<Plan>> {
        Plan::new(self.problem(), method, &mut Unwatched).ok()
    }

    /// `(start, pattern)`, both from 1, sorted.
    pub fn brute_force(&self) -> Vec<(usize, usize)> {
        let text: Vec<_> = self.text.chars().collect();
        let mut all = Vec::new();
        for start in 0..text.len() {
            for (index, pattern) in self.patterns.iter().enumerate() {
                let end = start + pattern.chars().count();
                let agrees = |(wanted, &met)| match wanted {
                    '?' => Some(met) != self.except,
                    _ => wanted == met,
                };
                if end <= text.len() && pattern.chars().zip(&text[start..]).all(agrees) {
                    all.push((start, end, index));
                }
            }
        }
        let is_in_word = |at: Option<usize>| {
            let is_part =
                |c: &char| c.is_alphanumeric() || matches!(c, '_' | '\u{300}'..='\u{36f}');
            self.whole_words && at.and_then(|at| text.get(at)).is_some_and(is_part)
        };
        all.retain(|&(start, end, _)| !is_in_word(start.checked_sub(1)) && !is_in_word(Some(end)));
        all.sort_by_key(|&(start, end, index)| match self.mode {
            Mode::Overlapping | Mode::LeftmostFirst => (start, 0, index),
            Mode::Earliest => (end, start, index),
            Mode::LeftmostLongest => (start, usize::MAX - end, index),
        });
        let mut free = 0;
        all.retain(|&(start, end, _)| {
            let keeps = self.mode == Mode::Overlapping || start >= free;
            free = if keeps { end } else { free };
            keeps
        });
        all.into_iter().map(|(start, _, index)| (start + 1, index + 1)).collect()
    }
}

/// A seeded random string.
pub fn random_text(random: &mut fastrand::Rng, letters: &str, length: usize) -> String {
    let letters: Vec<_> = letters.chars().collect();
    (0..length).map(|_| letters[random.usize(..letters.len())]).collect()
}

/// Every algorithm, and Rabin-Karp again with a modulus so small that it collides all the time.
pub fn methods() -> Vec<Method> {
    let hashing = Method::default().hashing.with(Some(2), Some(5)).unwrap();
    let colliding = Method { hashing, ..Method::named("rabin-karp") };
    Method::default().all().chain([colliding]).collect()
}

/// The run after each of its steps, taken one by one from the very start.
pub fn every_step(plan: &Rc<Plan>) -> impl Iterator<Item = Run> + use<> {
    std::iter::successors(Some(Run::new(plan.clone())), |run| {
        let mut next = run.clone();
        next.advance().then_some(next)
    })
}

pub fn finished(case: &Case, method: Method) -> Run {
    let mut run = Run::new(case.plan(method).unwrap());
    while run.advance() {}
    run
}

/// `(start, pattern)`, both from 1, in the order that the machines find them.
pub fn stepped_matches(plan: &Rc<Plan>) -> Vec<(usize, usize)> {
    let found = every_step(plan).filter_map(|run| match run.event {
        Event::Found(found) => Some((found.start + 1, found.pattern.number())),
        _ => None,
    });
    found.collect()
}

/// The starts from 0, as a plain function gives them.
pub fn starts_by(algorithm: &str, text: &str, pattern: &str) -> Vec<usize> {
    let plan = Case::new(text, &[pattern]).plan(Method::named(algorithm)).unwrap();
    stepped_matches(&plan).into_iter().map(|(start, _)| start - 1).collect()
}

/// What `tables --json` says of the first pattern.
pub fn built(plan: &Plan) -> Value {
    let search = plan.method.declaration().search(&*plan.matcher, PatternId::new(0));
    let built = search.built(plan.context(PatternId::new(0)));
    let value = |data: &Data<'_>| match data {
        Data::Value(value) => value.clone(),
        list => list.items(&built.tables).collect(),
    };
    built.data.iter().map(|(key, data)| (*key, value(data))).collect()
}

pub fn built_by(algorithm: &str, text: &str, pattern: &str) -> Value {
    built(&Case::new(text, &[pattern]).plan(Method::named(algorithm)).unwrap())
}

pub fn chars(string: &str) -> Vec<char> {
    string.chars().collect()
}
