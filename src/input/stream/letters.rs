//! Which of the patterns' ASCII letters the text has, and in which case: what the warning about
//! case needs to know of the parts that the coder only copies.

use rustc_hash::FxHashSet;

use crate::input::symbols::fold;
use crate::input::warnings::minds_case;
use crate::problem::Alphabet;

pub struct Letters {
    /// Characters of the patterns that have not turned up yet. As a rule, none is left after the
    /// first block.
    missing: Vec<char>,
    pub met: FxHashSet<char>,
}

impl Letters {
    pub fn of(alphabet: &Alphabet) -> Letters {
        let letters = alphabet.symbols().flat_map(|symbol| alphabet.name(symbol).chars());
        let missing = letters.filter(|&c| minds_case(alphabet) && fold(c).is_ascii()).collect();
        Letters { missing, met: FxHashSet::default() }
    }

    pub fn read(&mut self, text: &str) {
        self.missing.retain(|&letter| {
            let lower = fold(letter);
            for case in [lower, lower.to_ascii_uppercase()] {
                if !self.met.contains(&case)
                    && memchr::memchr(case as u8, text.as_bytes()).is_some()
                {
                    self.met.insert(case);
                }
            }
            !self.met.contains(&letter)
        });
    }
}
