//! A word laid on the text, where it fails for no graver reason than a likeness or one symbol.

use std::ops::Range;

use unicode_width::UnicodeWidthChar;

use super::holders::holding_word;
use super::likeness::{Likeness, Likenesses, without_punctuation};
use crate::message::role::Role;
use crate::message::{Arg, Message, msg, visible};
use crate::problem::{AlphabetKind, Symbol, fold};

/// A shorter word with a letter changed is just another word: `cat`, `cut`, `car`.
const FEWEST_LETTERS_TO_EDIT: usize = 5;

/// Whether `word` is long enough for one edit to be a misprint.
pub fn is_long_enough_to_edit(word: &[Symbol], kind: AlphabetKind) -> bool {
    word.len() >= if kind == AlphabetKind::Chars { FEWEST_LETTERS_TO_EDIT } else { 2 }
}

/// Why a word does not match at a place. The nearest to a match come first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cause {
    Case,
    Space,
    Punctuation,
    LookAlike,
    Wrong,
    Missing,
    Extra,
}

impl Cause {
    const EDITS: [Cause; 3] = [Cause::Wrong, Cause::Missing, Cause::Extra];

    pub fn is_edit(self) -> bool {
        self >= Cause::Wrong
    }

    pub fn name(self) -> Message {
        match self {
            Cause::Case => msg!("near-case"),
            Cause::Space => msg!("near-space"),
            Cause::Punctuation => msg!("near-punctuation"),
            Cause::LookAlike => msg!("near-look-alike"),
            Cause::Wrong | Cause::Missing | Cause::Extra => msg!("near-edit"),
        }
    }

    pub fn mend(self) -> Message {
        match self {
            Cause::Case => msg!("near-mend-case"),
            Cause::Space => msg!("near-mend-space"),
            Cause::Punctuation => msg!("near-mend-punctuation"),
            Cause::LookAlike => msg!("near-mend-look-alike"),
            Cause::Wrong | Cause::Missing | Cause::Extra => msg!("near-mend-edit"),
        }
    }
}

/// The word has `wanted` where the text has the symbols of `met`.
#[derive(Clone, Debug)]
pub struct Difference {
    pub cause: Cause,
    wanted: Symbol,
    met: Range<usize>,
}

/// A place of the text that nearly is the word.
#[derive(Clone, Debug)]
pub struct NearMiss {
    pub span: Range<usize>,
    /// The first of each cause, in the order of the text. There is none where the word is there.
    pub differences: Vec<Difference>,
    /// It is no part of a longer word, and takes in nothing from around one.
    pub is_whole: bool,
}

impl NearMiss {
    /// The nearest way in which `word` can lie at `start`.
    pub fn at(likenesses: &Likenesses<'_>, word: &[Symbol], start: usize) -> Option<NearMiss> {
        let edited = Cause::EDITS.into_iter().filter_map(|edit| lay(likenesses, word, start, edit));
        let worth_telling =
            edited.filter(|miss| !miss.has_edit() || miss.is_misprint(likenesses, word));
        worth_telling.min_by_key(NearMiss::distance)
    }

    /// Whether `word` is misprinted at `span`, given its edit there. The rest is not compared.
    pub fn is_slip(
        likenesses: &Likenesses<'_>,
        word: &[Symbol],
        span: Range<usize>,
        (cause, wanted, met): (Cause, Symbol, Range<usize>),
    ) -> bool {
        !span.is_empty() && {
            let is_whole = is_whole(likenesses, word, &span);
            let miss =
                NearMiss { span, differences: vec![Difference { cause, wanted, met }], is_whole };
            miss.is_misprint(likenesses, word)
        }
    }

    /// Whether its edit is likely a slip, and not a chance likeness to another word or a part of one.
    fn is_misprint(&self, likenesses: &Likenesses<'_>, word: &[Symbol]) -> bool {
        let problem = likenesses.problem;
        let has_no_width = |name: &str| name.chars().all(|c| c == '\u{ad}' || c.width() == Some(0));
        let is_unseen =
            self.differences.iter().any(|Difference { cause, wanted, met }| match cause {
                Cause::Missing => has_no_width(likenesses.name(*wanted)),
                Cause::Extra => has_no_width(problem.written(met.start)),
                _ => false,
            });
        is_unseen
            || (is_long_enough_to_edit(word, problem.alphabet.kind)
                && (self.is_whole || holding_word(problem, &self.span).is_none()))
    }

    pub fn has_edit(&self) -> bool {
        self.differences.iter().any(|difference| difference.cause.is_edit())
    }

    pub fn distance(&self) -> (bool, bool, usize) {
        (self.has_edit(), self.has_edit() && !self.is_whole, self.differences.len())
    }

    /// The position at which an exact search gives up.
    pub fn first_difference(&self) -> usize {
        self.differences.first().map_or(self.span.end, |difference| difference.met.start)
    }

    pub fn describe(&self, likenesses: &Likenesses<'_>) -> Message {
        let describe = |Difference { cause, wanted, met }: &Difference| {
            let shown = |name: &str| match name.chars().next() {
                Some(c) if *cause == Cause::LookAlike && c.len_utf8() == name.len() => {
                    format!("'{}' (U+{:04X})", visible::symbol(name), u32::from(c))
                }
                _ => format!("'{}'", visible::symbol(name)),
            };
            let written = |at| likenesses.problem.written(at);
            let met = match met.len() {
                0 => String::new(),
                1 => shown(written(met.start)),
                _ => {
                    let run: String =
                        met.clone().map(|at| visible::symbol(written(at))).take(40).collect();
                    format!("'{}'", visible::excerpt(&run))
                }
            };
            let told = match cause {
                Cause::Missing => msg!("near-missing"),
                Cause::Extra => msg!("near-extra"),
                _ => msg!("near-in-place"),
            };
            let met = Arg::coloured(Role::Dropped, met);
            told.with("met", met).with("wanted", shown(likenesses.name(*wanted))).into()
        };
        Message::list(self.differences.iter().map(describe))
    }

    fn note(&mut self, cause: Cause, wanted: Symbol, met: Range<usize>) {
        if self.differences.iter().all(|earlier| earlier.cause != cause) {
            self.differences.push(Difference { cause, wanted, met });
        }
    }
}

/// Compares from the left, and makes `edit` at the first symbol that is not even alike.
fn lay(
    likenesses: &Likenesses<'_>,
    word: &[Symbol],
    start: usize,
    edit: Cause,
) -> Option<NearMiss> {
    let (text, mut rest) = (&likenesses.problem.text, word);
    let spaces = |symbols: &[Symbol]| {
        symbols.iter().take_while(|&&symbol| likenesses.get(symbol) == Likeness::SPACE).count()
    };
    let mut miss = NearMiss { span: start..start, differences: Vec::new(), is_whole: false };
    while let Some(&wanted) = rest.first() {
        let (at, ahead) = (miss.span.end, &text.symbols[miss.span.end..]);
        let (used, passed) = match ahead.first() {
            // Any run of white space is like any other.
            Some(_) if spaces(&rest[..1]) > 0 && spaces(&ahead[..1]) > 0 => {
                let (used, passed) = (spaces(rest), spaces(ahead));
                if rest[..used] != ahead[..passed] {
                    miss.note(Cause::Space, wanted, at..at + passed);
                }
                (used, passed)
            }
            Some(&met) if wanted == met || wanted == Symbol::JOKER => (1, 1),
            Some(&met) if likenesses.get(wanted) == likenesses.get(met) => {
                miss.note(
                    why_alike(likenesses.name(wanted), likenesses.name(met)),
                    wanted,
                    at..at + 1,
                );
                (1, 1)
            }
            _ if miss.has_edit() || (edit == Cause::Extra && at == start) => return None,
            None if edit != Cause::Missing => return None,
            _ => {
                let passed = if edit == Cause::Missing { 0 } else { spaces(ahead).max(1) };
                miss.note(edit, wanted, at..at + passed);
                (if edit == Cause::Extra { 0 } else { spaces(rest).max(1) }, passed)
            }
        };
        (rest, miss.span.end) = (&rest[used..], at + passed);
    }
    if miss.span.is_empty() || !text.is_in_one_record(&miss.span) {
        return None;
    }
    Some(NearMiss { is_whole: is_whole(likenesses, word, &miss.span), ..miss })
}

fn is_whole(likenesses: &Likenesses<'_>, word: &[Symbol], span: &Range<usize>) -> bool {
    let (text, &Range { start, end }) = (&likenesses.problem.text, span);
    let is_in_word = |at: usize| likenesses.problem.is_in_word(at);
    let mut edges = [(word[0], start), (word[word.len() - 1], end - 1)].into_iter();
    !start.checked_sub(1).is_some_and(is_in_word)
        && !is_in_word(end)
        && edges.all(|(wanted, at)| {
            is_in_word(at) || text.symbols[at] == wanted || !likenesses.is_in_words(wanted)
        })
}

fn why_alike(one: &str, other: &str) -> Cause {
    let is_equal = |one: &str, other: &str| one.chars().map(fold).eq(other.chars().map(fold));
    if is_equal(one, other) {
        Cause::Case
    } else if is_equal(without_punctuation(one), without_punctuation(other)) {
        Cause::Punctuation
    } else {
        Cause::LookAlike
    }
}
