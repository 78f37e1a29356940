//! The benchmarks of `find`. `docs/performance.md` explains them and gives the figures.
//!
//! `cargo bench --features internals` runs all, and `… -- w2 cliffs` the parts named.

mod cliffs;
mod course;
#[path = "../harness/mod.rs"]
mod harness;
mod inputs;
mod judges;
mod peers;
mod process;
mod prose;
mod users;

use harness::part;
use trieline::internals::find::{Engine, LoadedProblem};

fn main() {
    part("prose", "the whole process on 100 MB of text in three scripts", prose::all);
    part("genome", "the whole process on 100 million bases of FASTA", users::genome);
    part("w1", "the course's largest set, from reading to the sorted answer", peers::w1);
    part("w2", "100 MB of DNA, 3,000 patterns", peers::w2);
    part("w3", "100 MB of English-like text, 10,000 words", peers::w3);
    part("w4", "100 MB of DNA, one pattern with jokers", peers::w4);
    part("w5", "100 MB of English-like text, 5 rare words", peers::w5);
    part("rg", "the whole process on DNA, against ripgrep", process::against_ripgrep);
    part("threads", "a streamed file on one thread and on all", process::threads);
    part("streaming", "a text ten times larger", process::streaming);
    part("cliffs", "hard inputs, on one thread", cliffs::all);
    part("scaling", "whole commands on inputs ten times larger", cliffs::commands);
    part("million", "a million patterns, on one thread", cliffs::million);
    part("counting", "ten billion matches, against a random text of that length", judges::counting);
    part("judges", "the judges' largest inputs, against a plain C++ solution", judges::against_cpp);
    part("course", "a joker pattern over numbers", course::experiment);
}

/// Stands for a set of matches, whatever their order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
struct Digest {
    count: u64,
    sum: u64,
}

impl Digest {
    fn add(&mut self, start: usize, pattern: usize) {
        let mixed = (start as u64 ^ (pattern as u64) << 40).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.count += 1;
        self.sum = self.sum.wrapping_add(mixed ^ mixed >> 29);
    }

    fn of(matches: impl Iterator<Item = (usize, usize)>) -> Digest {
        let mut digest = Digest::default();
        matches.for_each(|(start, pattern)| digest.add(start, pattern));
        digest
    }

    fn by(loaded: &LoadedProblem, engine: Engine) -> Digest {
        let mut digest = Digest::default();
        loaded.search(engine, |start, pattern| digest.add(start, pattern)).unwrap();
        digest
    }
}
