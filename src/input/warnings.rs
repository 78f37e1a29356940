//! Input that is valid but probably not what was meant. It gets the literal answer and a warning.

use rustc_hash::FxHashSet;

use super::draft::{Draft, Layout};
use super::origin::Line;
use super::symbols::fold;
use crate::message::{Message, msg};
use crate::problem::{Problem, Symbol};

pub fn about(draft: &Draft<'_>, problem: &Problem) -> Vec<Message> {
    look_alike(draft).into_iter().chain(other_case(draft, problem)).collect()
}

/// Letters that look the same, each above its twin.
const CYRILLIC: &str = "АВЕКМНОРСТХУаеорсух";
const LATIN: &str = "ABEKMHOPCTXYaeopcyx";

#[derive(Clone, Copy, PartialEq, Eq)]
enum Script {
    Cyrillic,
    Latin,
}

fn script(c: char) -> Option<Script> {
    match c {
        'A'..='Z' | 'a'..='z' => Some(Script::Latin),
        '\u{400}'..='\u{4ff}' => Some(Script::Cyrillic),
        _ => None,
    }
}

fn twin(c: char) -> Option<char> {
    let mut pairs = CYRILLIC.chars().zip(LATIN.chars()).flat_map(|(a, b)| [(a, b), (b, a)]);
    pairs.find(|pair| pair.0 == c).map(|pair| pair.1)
}

/// The script that has strayed into `letters`: all of its letters there pass for the other's.
fn stray_script(letters: impl Iterator<Item = char>) -> Option<Script> {
    let mut counts = [0usize; 2];
    let mut disguised = [true; 2];
    for (c, script) in letters.filter_map(|c| Some((c, script(c)? as usize))) {
        counts[script] += 1;
        disguised[script] = disguised[script] && twin(c).is_some();
    }
    let strays = [Script::Cyrillic, Script::Latin].into_iter().filter(|&s| disguised[s as usize]);
    strays.min_by_key(|&s| counts[s as usize]).filter(|_| !counts.contains(&0))
}

fn look_alike(draft: &Draft<'_>) -> Option<Message> {
    if draft.text.text.is_ascii() && draft.patterns.iter().all(|line| line.text.is_ascii()) {
        return None;
    }
    let is_title =
        |line: &Line<'_>| draft.layout == Layout::Fasta && line.text.starts_with(['>', ';']);
    let text = draft.text.lines().filter(|line| !is_title(line));
    let mut lines = draft.patterns.iter().copied().chain(text);
    // A letter that serves as the joker may be of either script.
    let counts = |c: &char| !draft.options.joker.as_ref().is_some_and(|joker| joker.contains(*c));
    let warn = |line: Line<'_>, part: &str, stray: Script| {
        let letter = part.chars().filter(counts).find(|&c| script(c) == Some(stray))?;
        let id = match stray {
            Script::Cyrillic => "warn-cyrillic-look-alike",
            Script::Latin => "warn-latin-look-alike",
        };
        let (code, twin) = (format!("U+{:04X}", u32::from(letter)), twin(letter)?.to_string());
        Some(msg!(id, place = line.place(), letter = letter.to_string(), code = code, twin = twin))
    };
    if let Some(stray) =
        stray_script(lines.clone().flat_map(|line| line.text.chars()).filter(counts))
    {
        return lines.find_map(|line| warn(line, line.text, stray));
    }
    // The input uses both scripts in earnest, so only a word that mixes them is suspect.
    lines.find_map(|line| {
        let mut words = line.text.split(|c: char| !c.is_alphabetic());
        words.find_map(|word| warn(line, word, stray_script(word.chars().filter(counts))?))
    })
}

/// A pattern needs a letter that the text has only in the other case, and lacks no other letter.
fn other_case(draft: &Draft<'_>, problem: &Problem) -> Option<Message> {
    let alphabet = &problem.alphabet;
    let folded = |symbol: Symbol| alphabet.name(symbol).chars().next().map(fold);
    if alphabet.ignores_case || !alphabet.kind.separator().is_empty() {
        return None;
    }
    let mut in_text = vec![false; alphabet.len()];
    for symbol in &problem.text.symbols {
        in_text[symbol.index()] = true;
    }
    let present: FxHashSet<_> =
        alphabet.symbols().filter(|s| in_text[s.index()]).map(folded).collect();
    problem.pattern_ids().zip(&draft.patterns).find_map(|(id, line)| {
        let symbols = problem.pattern(id).iter().copied();
        let mut absent = symbols.filter(|&s| s != Symbol::JOKER && !in_text[s.index()]).peekable();
        let letter = alphabet.name(*absent.peek()?);
        let only_case = absent.all(|symbol| present.contains(&folded(symbol)));
        only_case.then(|| msg!("warn-case", place = line.place(), letter = letter))
    })
}
