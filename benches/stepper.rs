//! The stepper's ratios: the time from a key to a drawn buffer of 140×40.

mod harness;

use std::time::Duration;

use aho_corasick::AhoCorasick;
use fastrand::Rng;
use harness::{part, race, row, time};
use trieline::internals::find::{Engine, LoadedProblem};
use trieline::internals::stepper::Stepper;

/// As many symbols as the built-in example has, so that every input takes the same steps.
const STEPS: usize = 9;

fn dna(random: &mut Rng, length: usize) -> String {
    (0..length).map(|_| char::from(b"ACGTN"[random.usize(..5)])).collect()
}

/// Patterns and a text.
type Input = (Vec<String>, String);

fn largest() -> Input {
    let random = &mut Rng::with_seed(1);
    ((0..3000).map(|_| dna(random, 75)).collect(), dna(random, 100_000))
}

fn open((patterns, text): &Input) -> Stepper {
    Stepper::open(patterns, text).expect("a valid input")
}

/// Back from the end and forward again. Returns how many symbols each way came to.
fn there_and_back(stepper: &mut Stepper) -> (usize, usize) {
    let end = stepper.position();
    (0..STEPS).for_each(|_| stepper.press('h'));
    let turn = stepper.position();
    (0..STEPS).for_each(|_| stepper.press('l'));
    (end - turn, stepper.position() - turn)
}

fn steps() {
    let a = |count: usize| "A".repeat(count);
    let inputs = [
        ("the largest input", largest()),
        ("a trie 10,000 deep", (vec![a(10_000)], a(100_000))),
        ("300 million matches", ((0..3000).map(|index| a(1 + index % 75)).collect(), a(100_000))),
    ];
    for (name, input) in &inputs {
        let mut pair = [open(input), open(&Input::default())];
        for view in ["tree", "graph"] {
            pair.iter_mut().for_each(|stepper| stepper.go_to(usize::MAX).expect("a seek"));
            let [large, small] = &mut pair;
            let times = race([&mut || there_and_back(large), &mut || there_and_back(small)]);
            let [large, small] = times.map(|time| time / (2 * STEPS as u32));
            row(&format!("{name}, {view}"), ("it", large), ("the example", small));
            pair.iter_mut().for_each(|stepper| stepper.press('v'));
        }
    }
}

fn median(mut times: Vec<Duration>) -> Duration {
    times.sort_unstable();
    times[times.len() / 2]
}

/// Two back and one forward, so that each first step back is onto new ground.
fn back() {
    let mut stepper = open(&largest());
    stepper.go_to(usize::MAX).expect("a seek");
    let (mut backs, mut forwards) = (Vec::new(), Vec::new());
    for _ in 0..2000 {
        backs.push(time(|| stepper.press('h')).0);
        forwards.push(time(|| stepper.press('l')).0);
        stepper.press('h');
    }
    assert_eq!(stepper.position(), 98_000);
    row("at the end of the largest input", ("back", median(backs)), ("forward", median(forwards)));
}

fn seek() {
    let random = &mut Rng::with_seed(2);
    let patterns: Vec<_> = (0..3000).map(|index| dna(random, 8 + index % 68)).collect();
    let peer = AhoCorasick::new(&patterns).expect("an automaton");
    let [mut long, mut short] = [10_000_000, 1_000_000].map(|length| {
        let input = (patterns.clone(), dna(random, length));
        let (mut stepper, mut random) = (open(&input), random.fork());
        stepper.go_to(usize::MAX).expect("a seek");
        assert_eq!(stepper.matches(), peer.find_overlapping_iter(&input.1).count() as u64);
        move || {
            let position = random.usize(..length);
            stepper.go_to(position).expect("a seek");
            stepper.position() == position
        }
    });
    let [long, short] = race([&mut long, &mut short]);
    row("to a random place already visited", ("10 million", long), ("1 million", short));
}

fn opening() {
    let input = largest();
    let [ours, peer] = race([&mut || drop(open(&input)), &mut || drop(AhoCorasick::new(&input.0))]);
    row("the largest input, to its first frame", ("trieline", ours), ("aho-corasick", peer));
}

/// A million patterns over five million symbols, against the search of `find` on one thread.
fn million() {
    let random = &mut Rng::with_seed(3);
    let input: Input = ((0..1_000_000).map(|_| dna(random, 10)).collect(), dna(random, 5_000_000));
    let (searching, matches) = time(|| {
        let (problem, mut matches) = (LoadedProblem::new(&input.0, input.1.clone(), false), 0);
        problem.and_then(|it| it.search(Engine::Tuned, |_, _| matches += 1)).expect("a search");
        matches
    });
    let mut stepper = open(&input);
    let (seeking, _) = time(|| stepper.go_to(usize::MAX).expect("a seek"));
    assert_eq!(stepper.matches(), matches);
    row("End", ("End", seeking), ("find", searching));
    row("the list of faults", ("f", time(|| stepper.press('f')).0), ("find", searching));
}

fn main() {
    part("stepper-step", "a step ÷ a step on the built-in example", steps);
    part("stepper-back", "a step back ÷ a step forward", back);
    part("stepper-seek", "a seek in a long text ÷ one in a text a tenth as long", seek);
    part(
        "stepper-open",
        "opening ÷ the aho-corasick crate building its default automaton",
        opening,
    );
    part("stepper-million", "a key on a million patterns ÷ reading and searching them", million);
}
