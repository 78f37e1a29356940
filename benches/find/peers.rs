//! The tuned path against the best library: one thread, all overlapping matches, building included.

use std::io::Write;

use aho_corasick::{AhoCorasick, AhoCorasickKind, packed};
use daachorse::DoubleArrayAhoCorasick;
use regex::bytes::RegexBuilder;
use trieline::internals::find;

use crate::Digest;
use crate::harness::{race, row, time};
use crate::inputs::{self, MB, Work};

#[derive(Clone, Copy, Debug)]
enum Peer {
    AhoCorasick(AhoCorasickKind),
    Daachorse,
    /// It cannot report overlaps, and is restarted after the start of each match.
    Packed,
}

const AUTOMATA: [Peer; 4] = [
    Peer::AhoCorasick(AhoCorasickKind::DFA),
    Peer::AhoCorasick(AhoCorasickKind::ContiguousNFA),
    Peer::AhoCorasick(AhoCorasickKind::NoncontiguousNFA),
    Peer::Daachorse,
];

fn restarting(
    find: impl Fn(usize) -> Option<(usize, usize)>,
) -> impl Iterator<Item = (usize, usize)> {
    std::iter::successors(find(0), move |&(start, _)| find(start + 1))
}

impl Peer {
    fn search(
        self,
        patterns: &[impl AsRef<[u8]>],
        text: &[u8],
        mut sink: impl FnMut(usize, usize),
    ) {
        let pair = |found: aho_corasick::Match| (found.start(), found.pattern().as_usize());
        let sink = |(start, pattern)| sink(start, pattern);
        match self {
            Peer::AhoCorasick(kind) => {
                let automaton = AhoCorasick::builder().kind(Some(kind)).build(patterns).unwrap();
                automaton.find_overlapping_iter(text).map(pair).for_each(sink);
            }
            Peer::Daachorse => {
                let automaton = DoubleArrayAhoCorasick::<u32>::new(patterns).unwrap();
                let matches = automaton.find_overlapping_iter(text);
                matches.map(|found| (found.start(), found.value() as usize)).for_each(sink);
            }
            Peer::Packed => {
                let searcher = packed::Searcher::new(patterns).expect("vector instructions");
                let find = |from| searcher.find_in(text, (from..text.len()).into()).map(pair);
                restarting(find).for_each(sink);
            }
        }
    }

    fn digest(self, patterns: &[String], text: &str) -> Digest {
        let mut digest = Digest::default();
        self.search(patterns, text.as_bytes(), |start, pattern| digest.add(start, pattern));
        digest
    }
}

fn ours(work: &Work) -> Digest {
    let mut digest = Digest::default();
    let sink = |start, pattern| digest.add(start, pattern);
    find::search_ascii(&work.patterns, work.text.as_bytes(), sink).unwrap();
    digest
}

/// A heat on a tenth of the text picks the peer, so that the slow ones do not take minutes.
fn against_best(name: &str, work: &Work, peers: &[Peer]) {
    let heat = |peer: &Peer| {
        let run = || time(|| peer.digest(&work.patterns, &work.text[..work.text.len() / 10])).0;
        let build = time(|| peer.digest(&work.patterns, "")).0;
        build + 10 * run().min(run()).saturating_sub(build)
    };
    let best = peers.iter().copied().min_by_key(heat).unwrap();
    let [peer, tuned] = race([&mut || best.digest(&work.patterns, &work.text), &mut || ours(work)]);
    let name = format!("{name}, {} matches", ours(work).count);
    row(&name, (&format!("{best:?}"), peer), ("trieline", tuned));
}

pub fn w1() {
    let file = inputs::file(&inputs::w1());
    let solve = |peer: Peer| {
        let problem = std::fs::read_to_string(file.path()).unwrap();
        let (lines, mut matches) = (problem.lines().collect::<Vec<_>>(), Vec::new());
        peer.search(&lines[2..], lines[0].as_bytes(), |start, pattern| {
            matches.push((start, pattern))
        });
        matches.sort_unstable();
        let mut answer = Vec::new();
        for (start, pattern) in matches {
            writeln!(answer, "{} {}", start + 1, pattern + 1).unwrap();
        }
        answer
    };
    let [mut a, mut b, mut c, mut d] = AUTOMATA.map(|peer| move || solve(peer));
    let [tuned, peers @ ..] =
        race([&mut || find::answer(file.path()).unwrap(), &mut a, &mut b, &mut c, &mut d]);
    let (best, peer) = AUTOMATA.into_iter().zip(peers).min_by_key(|pair| pair.1).unwrap();
    row("3,000 patterns of 75 in 100,000", (&format!("{best:?}"), peer), ("trieline", tuned));
}

pub fn w2() {
    against_best("patterns of 12-75", &inputs::w2(100 * MB), &AUTOMATA);
}

pub fn w3() {
    let Work { patterns: words, text } = inputs::english(100 * MB);
    let mut work = Work { patterns: inputs::some_of(&words, 10_000), text };
    against_best("words drawn at random", &work, &AUTOMATA);
    work.patterns = words[..10_000].to_vec();
    against_best("the commonest words", &work, &AUTOMATA);
}

/// The speed of regex depends on where the jokers stand, so five patterns are tried.
pub fn w4() {
    let Work { patterns, text } = inputs::w4(5);
    let mut work = Work { patterns: Vec::new(), text };
    for pattern in patterns {
        work.patterns = vec![pattern.clone()];
        let mut by_regex = || {
            let regex =
                RegexBuilder::new(&pattern.replace('?', ".")).unicode(false).build().unwrap();
            let find = |from| regex.find_at(work.text.as_bytes(), from).map(|m| (m.start(), 0));
            Digest::of(restarting(find))
        };
        let [regex, tuned] = race([&mut by_regex, &mut || ours(&work)]);
        row(&pattern, ("regex", regex), ("trieline", tuned));
    }
    let mut only_read = || memchr::memchr(b'N', work.text.as_bytes()).is_none();
    let [tuned, read] = race([&mut || ours(&work).count > 0, &mut only_read]);
    row("against only reading the memory", ("trieline", tuned), ("memchr", read));
}

pub fn w5() {
    let Work { patterns: words, text } = inputs::english(100 * MB);
    let work = Work { patterns: inputs::some_of(&words[25_000..], 5), text };
    against_best("5 words", &work, &[&AUTOMATA[..], &[Peer::Packed]].concat());
}
