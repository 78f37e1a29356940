//! What the benchmarks share: the filter, timing in turns, and the rows that they print.
//!
//! A time alone says little on a shared machine. Every figure is a ratio of the medians of runs
//! that alternate, and is printed only if the contenders gave the same answer.

use std::fmt::Debug;
use std::hint::black_box;
use std::time::{Duration, Instant};

/// Whether the command line asks for the part `name`: it names no part, or the beginning of this.
fn is_wanted(name: &str) -> bool {
    let mut filters = std::env::args().skip(1).filter(|word| !word.starts_with('-')).peekable();
    filters.peek().is_none() || filters.any(|filter| name.starts_with(&filter))
}

/// Runs `part` under its title, if it is wanted.
pub fn part(name: &str, title: &str, part: impl FnOnce()) {
    if is_wanted(name) {
        println!("\n{name}: {title}");
        part();
    }
}

/// Something to time. It returns its answer.
pub type Run<'a, A> = &'a mut dyn FnMut() -> A;

pub fn time<A>(run: impl FnOnce() -> A) -> (Duration, A) {
    let start = Instant::now();
    let answer = black_box(run());
    (start.elapsed(), answer)
}

/// Quick contenders get more turns, until this much time is spent.
const PATIENCE: Duration = Duration::from_millis(250);
/// Slow ones get no more than the least, once this much is.
const LIMIT: Duration = Duration::from_secs(2);
const LEAST_TURNS: usize = 3;
const USUAL_TURNS: usize = 7;

/// The median time of each contender, all taking turns. Panics if any two answers differ.
pub fn race<A: PartialEq + Debug, const N: usize>(mut runs: [Run<'_, A>; N]) -> [Duration; N] {
    let (start, mut expected) = (Instant::now(), None);
    let mut times = [const { Vec::new() }; N];
    for turn in 0.. {
        let spent = start.elapsed();
        if turn >= LEAST_TURNS && spent > if turn < USUAL_TURNS { LIMIT } else { PATIENCE } {
            break;
        }
        for (run, times) in runs.iter_mut().zip(&mut times) {
            let (spent, answer) = time(run);
            times.push(spent);
            match &expected {
                Some(expected) => assert_eq!(&answer, expected, "the answers differ"),
                None => expected = Some(answer),
            }
        }
    }
    times.map(|mut times| {
        times.sort_unstable();
        times[times.len() / 2]
    })
}

/// Prints `numerator ÷ denominator`, then both with their names.
pub fn row(work: &str, numerator: (&str, Duration), denominator: (&str, Duration)) {
    let ratio = numerator.1.div_duration_f64(denominator.1);
    let [above, below] = [numerator, denominator].map(|(name, time)| format!("{name} {time:.2?}"));
    println!("  {work:<52} {ratio:>7.2}×   {above} ÷ {below}");
}
