//! Random inputs of one size, in which patterns overlap and the text keeps nearly matching.

use std::rc::Rc;

use anyhow::Result;
use fastrand::Rng;

use crate::algorithms::{Ability, Method, SymbolValues};
use crate::input::{Options, RawOrigin, RawProblem, Source};
use crate::problem::AlphabetKind;
use crate::support::watch::Unwatched;
use crate::timeline::Plan;

const TEXT_LENGTH: usize = 16;
/// The lengths of the patterns of a set, of a joker pattern's pieces, and of a lone pattern.
const SET: [usize; 4] = [4, 3, 2, 2];
const PIECES: [usize; 3] = [3, 2, 1];
const LONE: usize = 6;

/// `None` is the joker.
type Word = Vec<Option<usize>>;

/// Makes random inputs for one algorithm.
pub struct CandidateMaker<'a> {
    pub method: Method,
    pub options: &'a Options,
}

/// A random input that may become a variant.
pub struct Candidate {
    patterns: Vec<Word>,
    pub sheet: RawProblem,
    pub plan: Rc<Plan>,
}

impl CandidateMaker<'_> {
    /// With the patterns of `like`, if that is given. Fails, with the reason, where the algorithm
    /// cannot take inputs with these options.
    pub fn next(&self, like: Option<&Candidate>, random: &mut Rng) -> Result<Candidate> {
        let patterns = like.map_or_else(|| self.patterns(random), |like| like.patterns.clone());
        let text = varied(4, || text(&patterns, random));
        let sheet = RawProblem {
            text: self.spell(&text),
            patterns: patterns.iter().map(|pattern| self.spell(pattern)).collect(),
            options: self.options.clone(),
            ..RawProblem::default()
        };
        let lines = [1; SET.len()];
        let origin =
            RawOrigin { text: (&Source::Example, 1), patterns: (&Source::Example, &lines) };
        let plan = Plan::new(sheet.compile(&origin)?.problem, self.method, &mut Unwatched)?;
        Ok(Candidate { patterns, sheet, plan })
    }

    fn patterns(&self, random: &mut Rng) -> Vec<Word> {
        // Parts of one short word are often each other's prefixes and suffixes.
        let source = varied(3, || (0..LONE + 1).map(|_| letter(random)).collect());
        let mut parts = |lengths: &[usize]| loop {
            let part = |&length: &usize| {
                let mut part =
                    source[below(source.len() - length + 1, random)..][..length].to_vec();
                part[length - 1] = if random.bool() { letter(random) } else { part[length - 1] };
                part
            };
            let mut parts: Vec<_> = lengths.iter().map(part).collect();
            if (1..parts.len()).all(|index| !parts[..index].contains(&parts[index])) {
                parts.sort_by_cached_key(|_| random.u32(..));
                break parts;
            }
        };
        match self.options.joker {
            Some(_) => vec![parts(&PIECES).join(&None)],
            None if self.method.can(Ability::AllPatternsAtOnce) => parts(&SET),
            None => parts(&[LONE]),
        }
    }

    fn spell(&self, word: &Word) -> String {
        let (kind, joker) =
            (self.options.alphabet.unwrap_or_default(), self.options.joker.as_deref());
        let names = match kind {
            AlphabetKind::Numbers => ["1", "2", "3", "4"],
            _ if self.method.hashing.values() == SymbolValues::Digit => ["1", "2", "3", "4"],
            _ => ["a", "b", "c", "d"],
        };
        let is_joker = |name: &str| joker.is_some_and(|joker| joker.eq_ignore_ascii_case(name));
        let names: Vec<_> = names.into_iter().filter(|name| !is_joker(name)).collect();
        let name =
            |letter: &Option<usize>| letter.map_or(joker.unwrap_or_default(), |it| names[it]);
        word.iter().map(name).collect::<Vec<_>>().join(kind.separator())
    }
}

/// The first that `make` makes in which no letter comes `run` times in a row.
fn varied(run: usize, mut make: impl FnMut() -> Word) -> Word {
    loop {
        let word = make();
        if word.windows(run).all(|letters| letters.iter().any(|&letter| letter != letters[0])) {
            return word;
        }
    }
}

/// The same on every system, which a random `usize` is not.
fn below(bound: usize, random: &mut Rng) -> usize {
    random.u32(..bound as u32) as usize
}

/// One of three, the last of them rarer.
fn letter(random: &mut Rng) -> Option<usize> {
    Some(below(5, random) / 2)
}

/// Patterns, their beginnings and stray letters, run together. It is cut from the middle of a longer
/// one, or most would begin with a match.
fn text(patterns: &[Word], random: &mut Rng) -> Word {
    let mut text = Word::new();
    while text.len() < 2 * TEXT_LENGTH {
        let pattern = &patterns[below(patterns.len(), random)];
        let length = if random.bool() { pattern.len() } else { below(pattern.len(), random) };
        text.extend(pattern[..length].iter().map(|own| own.or_else(|| letter(random))));
        text.extend(random.bool().then(|| letter(random)));
    }
    text[TEXT_LENGTH / 2..][..TEXT_LENGTH].to_vec()
}
