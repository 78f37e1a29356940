//! A lab report's experiment: Aho-Corasick against the naive search, for one pattern with jokers
//! over 32-bit numbers. Reading the input is no part of the times; building the automaton is.
//!
//! On random numbers the naive search nearly always stops at its first comparison, so both take about
//! one step a position. The textbook machines also make an event for each step, so a plain loop wins.

use trieline::internals::find::{Engine, LoadedProblem};

use crate::harness::race;
use crate::{Digest, inputs};

const TOKENS: [usize; 5] = [3, 5, 10, 20, 50];
const LINES: [usize; 5] = [100, 1000, 5000, 10_000, 50_000];

fn plain_naive(pattern: &[Option<u32>], text: &[u32]) -> Digest {
    let agrees = |window: &[u32]| {
        pattern.iter().zip(window).all(|(wanted, met)| wanted.is_none_or(|wanted| wanted == *met))
    };
    let starts = text.windows(pattern.len()).enumerate().filter(|(_, window)| agrees(window));
    Digest::of(starts.map(|(start, _)| (start, 0)))
}

/// The times of the plain loop ÷ those of each engine. The text draws on `values` numbers, and the
/// pattern is cut from it, with every third token a joker.
fn ratios(values: usize, tokens: usize, lines: usize) -> [f64; 3] {
    let random = &mut inputs::seeded();
    let values: Vec<_> = (0..values).map(|_| random.u32(..)).collect();
    let text: Vec<_> = (0..10 * lines).map(|_| values[random.usize(..values.len())]).collect();
    let cut = text[text.len() / 2..].iter().take(tokens).zip(0..);
    let pattern: Vec<_> = cut.map(|(&value, at)| (at % 3 != 1).then_some(value)).collect();
    let token = |token: &Option<u32>| token.map_or("?".to_owned(), |value| value.to_string());
    let written = pattern.iter().map(token).collect::<Vec<_>>().join(" ");
    let loaded = &LoadedProblem::new(&[written], inputs::written(&text), true).unwrap();
    let [naive, engines @ ..] = race([
        &mut || plain_naive(&pattern, &text),
        &mut || Digest::by(loaded, Engine::Textbook("naive")),
        &mut || Digest::by(loaded, Engine::Textbook("aho-corasick")),
        &mut || Digest::by(loaded, Engine::Tuned),
    ]);
    engines.map(|engine| naive.div_duration_f64(engine))
}

pub fn experiment() {
    println!("  the plain loop's time ÷ that of textbook naive / textbook Aho-Corasick / tuned");
    for values in [10, 10_000] {
        println!("  {values} different numbers; lines of ten: {LINES:?}");
        for tokens in TOKENS {
            let cell = |[naive, textbook, tuned]: [f64; 3]| {
                format!("{naive:5.2} /{textbook:5.2} /{tuned:5.1}")
            };
            let cells = LINES.map(|lines| cell(ratios(values, tokens, lines)));
            println!("  {tokens:>3} tokens  {}", cells.join("  | "));
        }
    }
}
