//! Input that is valid but probably not what was meant. It gets the literal answer and a warning.

mod look_alike;

use rustc_hash::FxHashSet;

pub use look_alike::LookAlikes;

use super::origin::Line;
use super::symbols::fold;
use crate::message::{Message, msg};
use crate::problem::{Alphabet, Problem, Symbol};

pub fn about(
    patterns: &[Line<'_>],
    text: Line<'_>,
    is_fasta: bool,
    problem: &Problem,
) -> Vec<Message> {
    let alphabet = &problem.alphabet;
    let mut letters = FxHashSet::default();
    if minds_case(alphabet) {
        let mut in_text = vec![false; alphabet.len()];
        problem.text.symbols.iter().for_each(|symbol| in_text[symbol.index()] = true);
        let met = alphabet.symbols().filter(|symbol| in_text[symbol.index()]);
        letters.extend(met.flat_map(|symbol| alphabet.name(symbol).chars()));
    }
    let mut look_alikes = LookAlikes::among(patterns, problem.joker.as_deref());
    if !text.text.is_ascii() || patterns.iter().any(|line| !line.text.is_ascii()) {
        let searched = text.lines().filter(|line| !is_fasta || !line.text.starts_with(['>', ';']));
        searched.for_each(|line| look_alikes.read_line(line));
    }
    look_alikes.warning().into_iter().chain(other_case(patterns, problem, &letters)).collect()
}

pub fn minds_case(alphabet: &Alphabet) -> bool {
    !alphabet.ignores_case && alphabet.kind.separator().is_empty()
}

/// A pattern needs a letter that the text has only in the other case, and lacks no other letter.
/// `letters` are those of the text, or at least all of them that the patterns have in some case.
pub fn other_case(
    patterns: &[Line<'_>],
    problem: &Problem,
    letters: &FxHashSet<char>,
) -> Option<Message> {
    let alphabet = Some(&problem.alphabet).filter(|alphabet| minds_case(alphabet))?;
    let letter = |symbol: Symbol| alphabet.name(symbol).chars().next().unwrap_or_default();
    let in_text: Vec<_> = alphabet.symbols().map(|s| letters.contains(&letter(s))).collect();
    let present: FxHashSet<_> = letters.iter().copied().map(fold).collect();
    problem.pattern_ids().zip(patterns).find_map(|(id, line)| {
        let symbols = problem.pattern(id).iter().copied();
        let mut absent = symbols.filter(|&s| s != Symbol::JOKER && !in_text[s.index()]).peekable();
        let first = alphabet.name(*absent.peek()?);
        let only_case = absent.all(|symbol| present.contains(&fold(letter(symbol))));
        only_case.then(|| msg!("warn-case", place = line.place(), letter = first))
    })
}
