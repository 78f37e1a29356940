//! Which of the patterns' letters the text has, and what to say of one that it lacks.

use aho_corasick::AhoCorasick;
use bstr::ByteSlice;

use super::trial::{Trial, TrialText};
use crate::input::origin::Line;
use crate::input::reader::TextChunk;
use crate::input::symbols::has_cases;
use crate::message::{Message, msg, visible};
use crate::problem::{AlphabetKind, PatternId, Problem, Symbol, fold};
use crate::support::bytes::begins_char;

/// So many bytes are read a character at a time, at the start and wherever a letter turns up.
const PIECE: usize = 1 << 14;
/// Looking for more letters than this takes longer than reading every character.
const MOST_SOUGHT: usize = 200;
/// So many patterns are tried with `-i`.
const MOST_TRIED: usize = 1000;

/// What each code stands for.
const IUPAC: [(char, &str); 10] = [
    ('R', "A, G"),
    ('Y', "C, T"),
    ('S', "C, G"),
    ('W', "A, T"),
    ('K', "G, T"),
    ('M', "A, C"),
    ('B', "C, G, T"),
    ('D', "A, G, T"),
    ('H', "A, C, T"),
    ('V', "A, C, G"),
];

/// Which letters of the patterns have turned up in the text.
pub struct Letters {
    ignores_case: bool,
    /// Whether each symbol is a letter that has another case. Patterns without one are not judged.
    is_cased: Vec<bool>,
    /// The letters that have not turned up yet. As a rule, none is left after the first piece.
    missing: Vec<char>,
    /// By code point, as far as the missing letters and their relatives go.
    is_met: Vec<bool>,
    bytes_read: usize,
    /// For the ASCII letters that are sought, and for the others. Together they would be slower.
    finders: Option<[Option<AhoCorasick>; 2]>,
}

fn cases(letter: char) -> impl Iterator<Item = char> {
    let others = letter.to_uppercase().chain(letter.to_lowercase());
    [letter, fold(letter)]
        .into_iter()
        .chain(others.filter(move |&other| fold(other) == fold(letter)))
}

/// RNA has U where DNA has T.
fn transcribed(letter: char) -> Option<char> {
    let pairs = [('T', 'U'), ('U', 'T'), ('t', 'u'), ('u', 't')];
    pairs.into_iter().find(|pair| pair.0 == letter).map(|pair| pair.1)
}

/// The letters whose presence explains why `letter` is absent, and itself.
fn relatives(letter: char) -> impl Iterator<Item = char> {
    cases(letter).chain(transcribed(letter).into_iter().flat_map(cases))
}

fn letter(problem: &Problem, symbol: Symbol) -> char {
    problem.alphabet.name(symbol).chars().next().unwrap_or_default()
}

impl Letters {
    pub fn of(problem: &Problem) -> Letters {
        let alphabet = &problem.alphabet;
        let is_cased = |c| alphabet.kind == AlphabetKind::Chars && has_cases(c);
        let mut letters = Letters {
            ignores_case: alphabet.ignores_case,
            is_cased: alphabet.symbols().map(|symbol| is_cased(letter(problem, symbol))).collect(),
            missing: Vec::new(),
            is_met: Vec::new(),
            bytes_read: 0,
            finders: None,
        };
        let mut is_judged = vec![false; alphabet.len()];
        for id in problem.pattern_ids() {
            letters.judged(problem, id).for_each(|symbol| is_judged[symbol.index()] = true);
        }
        let judged = alphabet.symbols().filter(|symbol| is_judged[symbol.index()]);
        letters.missing = judged.map(|symbol| letter(problem, symbol)).collect();
        let highest = letters.missing.iter().copied().flat_map(relatives).max();
        letters.is_met = vec![false; highest.map_or(0, |c| c as usize + 1)];
        letters
    }

    pub fn read(&mut self, chunk: TextChunk<'_>) {
        let mut rest = chunk.bytes;
        while !rest.is_empty() && !self.missing.is_empty() {
            let clear = self.without_news(rest, chunk.is_ascii);
            let end = (clear + PIECE..rest.len()).find(|&at| begins_char(rest[at]));
            let piece;
            (piece, rest) = rest.split_at(end.unwrap_or(rest.len()));
            self.read_each(&piece[clear..]);
        }
    }

    /// A pattern needs a letter that the text has only in the other case, and `-i` would find it.
    pub fn other_case(
        &self,
        patterns: &[Line<'_>],
        problem: &Problem,
        kept: &TrialText,
    ) -> Option<Message> {
        self.missing.iter().find(|&&letter| self.has_in_some_case(letter))?;
        let letters = |id| self.judged(problem, id).map(|symbol| letter(problem, symbol));
        let suspects = problem.pattern_ids().zip(patterns).filter_map(|(id, line)| {
            let mut absent = letters(id).filter(|&letter| !self.has(letter)).peekable();
            let first = *absent.peek()?;
            absent.all(|letter| self.has_in_some_case(letter)).then_some((id, line, first))
        });
        let suspects: Vec<_> = suspects.take(MOST_TRIED).collect();
        suspects.first()?;
        let mut trial = Trial::of(suspects.iter().map(|&(_, line, _)| line), problem);
        trial.options.ignore_case = true;
        // Of a long text only the beginning is tried. If it is all in the other case, that is enough.
        let is_hopeless = |id| !letters(id).any(|letter| has_cases(letter) && self.has(letter));
        let mut tried = suspects.iter().zip(kept.counts(&trial));
        let (&(_, line, letter), _) = tried
            .find(|&(&(id, ..), count)| count > 0 || (!kept.is_conclusive() && is_hopeless(id)))?;
        Some(msg!("warn-case", place = line.place(), letter = letter.to_string()))
    }

    /// The first letter of a pattern that the sequences have in no case, with its likely cause.
    pub fn absent_from_sequences(
        &self,
        patterns: &[Line<'_>],
        problem: &Problem,
        kept: &TrialText,
    ) -> Option<Message> {
        let is_absent = |&letter: &char| letter.is_whitespace() || !self.has_in_some_case(letter);
        let letters = problem.alphabet.symbols().map(|symbol| letter(problem, symbol));
        let is_lacking: Vec<_> = letters.map(|letter| is_absent(&letter)).collect();
        let (absent, line) = problem.pattern_ids().zip(patterns).find_map(|(id, line)| {
            let symbol = self.judged(problem, id).find(|symbol| is_lacking[symbol.index()])?;
            Some((letter(problem, symbol), line))
        })?;
        let capital = absent.to_ascii_uppercase();
        let bases = IUPAC.iter().find(|code| code.0 == capital).map(|code| code.1);
        let is_dna = |id| {
            self.judged(problem, id).all(|symbol| {
                let letter = letter(problem, symbol).to_ascii_uppercase();
                "ACGTUN".contains(letter) || IUPAC.iter().any(|code| code.0 == letter)
            })
        };
        // Each piece of advice comes with the pattern and the joker that it leads to.
        let (own, new) = (problem.joker.clone(), absent.to_string());
        let (warning, mended, joker) =
            match (transcribed(absent).filter(|other| !is_absent(other)), bases) {
                (Some(other), _) => {
                    let other = other.to_string();
                    (
                        msg!("warn-transcribed", other = &*other),
                        line.text.replace(absent, &other),
                        own,
                    )
                }
                (_, Some(bases)) if problem.pattern_ids().all(is_dna) => {
                    let is_code = |c: char| !"ACGTU".contains(c.to_ascii_uppercase());
                    (msg!("warn-iupac", bases = bases), line.text.replace(is_code, &new), Some(new))
                }
                _ if absent.is_whitespace() => (
                    msg!("warn-blank-in-sequence"),
                    line.text.replace(char::is_whitespace, ""),
                    own,
                ),
                _ if "NX?.*".contains(capital) && own.is_none() => {
                    (msg!("warn-no-joker"), line.text.to_owned(), Some(new))
                }
                _ => (msg!("warn-absent"), line.text.to_owned(), Some(new)),
            };
        let mend =
            |trial: &mut Trial| (trial.patterns, trial.options.joker) = (vec![mended], joker);
        let helps = kept.may_gain(|| Trial::of([line], problem), mend);
        let warning = if helps { warning } else { msg!("warn-absent-no-mend") };
        let shown = visible::symbol(&absent.to_string()).into_owned();
        Some(warning.with("place", line.place()).with("letter", shown))
    }

    fn judged<'a>(
        &self,
        problem: &'a Problem,
        id: PatternId,
    ) -> impl Iterator<Item = Symbol> + use<'a> {
        let symbols = problem.pattern(id).iter().copied().filter(|&symbol| symbol != Symbol::JOKER);
        let is_judged = symbols.clone().any(|symbol| self.is_cased[symbol.index()]);
        symbols.take(if is_judged { usize::MAX } else { 0 })
    }

    fn has(&self, letter: char) -> bool {
        self.is_met.get(letter as usize) == Some(&true)
    }

    fn has_in_some_case(&self, letter: char) -> bool {
        cases(letter).any(|letter| self.has(letter))
    }

    /// How many bytes surely have no letter that is sought.
    fn without_news(&mut self, bytes: &[u8], is_ascii: bool) -> usize {
        if self.bytes_read < PIECE || self.missing.len() > MOST_SOUGHT {
            return 0;
        }
        let finders = self.finders.take().unwrap_or_else(|| self.new_finders());
        let finders =
            self.finders.insert(finders).iter().take(if is_ascii { 1 } else { 2 }).flatten();
        finders.fold(bytes.len(), |clear, finder| {
            finder.find(&bytes[..clear]).map_or(clear, |found| found.start())
        })
    }

    fn new_finders(&self) -> [Option<AhoCorasick>; 2] {
        let sought = self.missing.iter().copied().flat_map(relatives).filter(|&c| !self.has(c));
        let mut sought: Vec<_> = sought.map(String::from).collect();
        sought.sort_unstable();
        sought.dedup();
        let (ascii, others) = sought.split_at(sought.partition_point(|letter| letter.is_ascii()));
        let mut builder = AhoCorasick::builder();
        // Only for a leftmost search does the library use its vector searcher.
        builder.match_kind(aho_corasick::MatchKind::LeftmostFirst);
        [ascii, others].map(|letters| builder.build(letters).ok().filter(|_| !letters.is_empty()))
    }

    fn read_each(&mut self, piece: &[u8]) {
        if piece.is_empty() {
            return;
        }
        for c in piece.chars() {
            if let Some(is_met) = self.is_met.get_mut(c as usize) {
                *is_met = true;
            }
        }
        let mut missing = std::mem::take(&mut self.missing);
        missing.retain(|&c| !(self.has(c) || (self.ignores_case && self.has_in_some_case(c))));
        (self.missing, self.finders) = (missing, None);
        self.bytes_read = self.bytes_read.saturating_add(piece.len());
    }
}
