//! A line of output as its wording, which stays the same from input to input, and its numbers.

use std::borrow::Cow;

use rustc_hash::FxHashMap;

use crate::check::run::runner::Attempt;
use crate::input::Format;

/// So many letters of a word count, which makes "match" and "matches" one.
const STEM: usize = 5;
const ANSWER_STEMS: [&str; 7] = ["answe", "resul", "outpu", "ответ", "резул", "итог", "итого"];

/// One element of the wording of an output line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum LineTerm {
    Start,
    End,
    /// One of the program's own words, by its number in the [`Vocabulary`].
    Word(usize),
    /// Any other words, such as a pattern that is quoted.
    Text,
    Numbers,
    Sign(char),
}

/// A line of the output, split into its wording and its numbers.
pub struct OutputLine<'a> {
    pub text: &'a str,
    /// From [`LineTerm::Start`] to [`LineTerm::End`], without the numbers at the end, which may be none.
    pub wording: Vec<LineTerm>,
    /// Each unbroken list of numbers.
    pub lists: Vec<Vec<i64>>,
    pub ends_in_numbers: bool,
    /// Whether it is laid out as a line of the format's answer.
    pub is_tidy: bool,
}

impl<'a> OutputLine<'a> {
    fn new(format: Format, text: &'a str, term: &mut impl FnMut(&'a str) -> LineTerm) -> Self {
        let (mut wording, mut lists) = (vec![LineTerm::Start], Vec::<Vec<i64>>::new());
        let (mut rest, mut is_after_word) = (text, false);
        while let Some(first) = rest.chars().next() {
            let sign = usize::from(first == '-' && !is_after_word);
            let digits = rest[sign..].bytes().take_while(u8::is_ascii_digit).count();
            let (term, length) = if digits > 0 {
                if wording.last() != Some(&LineTerm::Numbers) {
                    lists.push(Vec::new());
                }
                // An unsigned index that has gone below zero is still a number.
                let number = rest[..sign + digits].parse().unwrap_or(i64::MAX);
                lists.last_mut().into_iter().for_each(|list| list.push(number));
                (Some(LineTerm::Numbers), sign + digits)
            } else if is_letter(first) {
                let word = &rest[..rest.find(|c| !is_letter(c)).unwrap_or(rest.len())];
                (Some(term(word)), word.len())
            } else {
                let is_sign = !first.is_whitespace() && !first.is_control() && !is_separator(first);
                (is_sign.then_some(LineTerm::Sign(first)), first.len_utf8())
            };
            wording.extend(term.filter(|term| wording.last() != Some(term)));
            is_after_word = digits > 0 || is_letter(first) || first == '-';
            rest = &rest[length..];
        }
        let ends_in_numbers = wording.pop_if(|term| *term == LineTerm::Numbers).is_some();
        wording.push(LineTerm::End);
        let mut line = OutputLine { text, wording, lists, ends_in_numbers, is_tidy: false };
        line.is_tidy = line.is_bare()
            && format.parse(text).is_some_and(|rows| format.print(&rows) == text.trim_end());
        line
    }

    pub fn is_bare(&self) -> bool {
        self.wording.len() == 2 && self.ends_in_numbers
    }

    pub fn is_blank(&self) -> bool {
        self.wording.len() == 2 && !self.ends_in_numbers
    }
}

/// The stems of the words that a program prints of its own accord.
#[derive(Clone, Debug, Default)]
pub struct Vocabulary(FxHashMap<String, usize>);

impl Vocabulary {
    pub fn of(attempts: &[Attempt]) -> Vocabulary {
        let mut stems = FxHashMap::default();
        for Attempt { file, run, .. } in attempts {
            let file = file.to_lowercase();
            let is_quoted = |word: &str| match file.contains(' ') {
                true => file.split_whitespace().any(|token| token == word),
                false => word.chars().all(|c| file.contains(c)),
            };
            let output = without_escapes(&run.output).to_lowercase();
            for word in output.split(|c: char| !c.is_alphabetic()) {
                // A word as short as "a" or "at" may well be a pattern on another input.
                if word.len() > 2 && !is_quoted(word) {
                    let next = stems.len();
                    stems.entry(stem(word)).or_insert(next);
                }
            }
        }
        Vocabulary(stems)
    }

    /// Whether one of these words is "answer", "result" or the like.
    pub fn announces_answer(&self, wording: &[LineTerm]) -> bool {
        let mut words = ANSWER_STEMS.iter().filter_map(|stem| self.0.get(*stem));
        words.any(|&word| wording.contains(&LineTerm::Word(word)))
    }

    /// `output` has no escape sequences.
    pub fn lines<'a>(&self, format: Format, output: &'a str) -> Vec<OutputLine<'a>> {
        // A trace repeats a few words, which are slow to fold.
        let mut met = FxHashMap::default();
        let mut term = |word| *met.entry(word).or_insert_with(|| self.term(word));
        output.lines().map(|text| OutputLine::new(format, text, &mut term)).collect()
    }

    fn term(&self, word: &str) -> LineTerm {
        let known = self.0.get(&stem(word.trim_matches(is_joker)));
        known.map_or(LineTerm::Text, |&word| LineTerm::Word(word))
    }
}

/// These do not interrupt a list of numbers.
fn is_separator(c: char) -> bool {
    matches!(c, ',' | ';' | '(' | ')' | '[' | ']' | '{' | '}')
}

fn is_joker(c: char) -> bool {
    matches!(c, '?' | '$' | '*' | '#')
}

/// A joker stands within a pattern that is printed. Unicode's table is slow for Cyrillic.
fn is_letter(c: char) -> bool {
    matches!(c, 'А'..='я') || is_joker(c) || c.is_alphabetic()
}

fn stem(word: &str) -> String {
    word.chars().take(STEM).flat_map(char::to_lowercase).collect()
}

/// Without colours and the like, whose codes are numbers too.
pub fn without_escapes(output: &str) -> Cow<'_, str> {
    let mut parts = output.split("\x1b[");
    let plain = Cow::from(parts.next().unwrap_or_default());
    parts.fold(plain, |plain, part| {
        let code = part.find(|c: char| !c.is_ascii_digit() && !";?".contains(c));
        let mut rest = part[code.unwrap_or(part.len())..].chars();
        rest.next();
        Cow::Owned(plain.into_owned() + rest.as_str())
    })
}

/// The output without escapes and, with `numbers_patterns`, with each pattern changed to its number.
pub fn readable(attempt: &Attempt, numbers_patterns: bool) -> Cow<'_, str> {
    let (output, problem) = (without_escapes(&attempt.run.output), &attempt.problem);
    if !numbers_patterns {
        return output;
    }
    let spelt = |id| problem.pattern(id).iter().map(|&symbol| problem.name(symbol)).collect();
    let numbers: FxHashMap<String, usize> =
        problem.pattern_ids().map(|id| (spelt(id), id.number())).collect();
    let mut text = String::with_capacity(output.len());
    for part in output.split_inclusive(|c: char| !c.is_alphanumeric()) {
        let (word, end) =
            part.split_at(part.trim_end_matches(|c: char| !c.is_alphanumeric()).len());
        text.extend([
            numbers.get(word).map_or(word.into(), |it| Cow::from(it.to_string())),
            end.into(),
        ]);
    }
    text.into()
}

/// The lines that a judge compares: white space at their ends and at the output's is ignored.
pub fn judged(output: &str) -> impl Iterator<Item = &str> {
    output.trim_end().lines().map(str::trim_end)
}
