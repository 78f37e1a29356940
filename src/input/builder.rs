//! Building a [`Problem`] in memory: the patterns first, and then the text, a chunk at a time.

use std::sync::Arc;

use super::origin::{Line, Source};
use super::reader::{TextChunk, join_lines};
use super::symbols::{Interned, Interner, number};
use super::{limits, normalize};
use crate::message::visible::excerpt;
use crate::message::{Message, msg};
use crate::problem::{AlphabetKind, Except, Mode, Problem, Record, Symbol, Text};
use crate::support::groups::Groups;

/// What the flags say about how to read and match. They win over what a format implies.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Options {
    pub joker: Option<String>,
    pub except: Option<String>,
    pub ignore_case: bool,
    pub whole_words: bool,
    pub alphabet: Option<AlphabetKind>,
    pub mode: Option<Mode>,
}

impl Options {
    /// Those that give the rules of `problem`.
    pub fn of(problem: &Problem) -> Options {
        let alphabet = &problem.alphabet;
        Options {
            joker: problem.joker.clone(),
            except: problem.except.as_ref().map(|except| except.name.clone()),
            ignore_case: alphabet.ignores_case && alphabet.kind == AlphabetKind::Chars,
            whole_words: problem.whole_words,
            alphabet: Some(alphabet.kind),
            mode: Some(problem.mode),
        }
    }
}

pub struct ProblemBuilder {
    /// The patterns and the rules, with no text.
    pub bare: Problem,
    pub interner: Interner,
    text: Text,
    spellings: Vec<u32>,
    is_at_line_start: bool,
    /// At so many records and different symbols, the memory is next checked.
    next_check: usize,
}

impl ProblemBuilder {
    pub fn new(lines: &[Line<'_>], options: &Options) -> Result<ProblemBuilder, Message> {
        let kind = options.alphabet.unwrap_or_default();
        let joker = one_symbol(kind, options.joker.as_deref(), "--joker")?;
        let except = one_symbol(kind, options.except.as_deref(), "--except")?;
        match &except {
            Some(_) if joker.is_none() => return Err(msg!("input-except-without-joker")),
            Some(token) if kind == AlphabetKind::Numbers && number(token).is_err() => {
                return Err(msg!("input-except-not-a-number", token = excerpt(token)));
            }
            _ => {}
        }

        let mut interner = Interner::new(kind, options.ignore_case);
        let patterns = read_patterns(lines, &mut interner, joker.as_deref())?;
        let bare = Problem {
            alphabet: Arc::new(interner.alphabet().clone()),
            text: Arc::default(),
            patterns: Arc::new(patterns),
            joker,
            except: except.map(|name| Except { symbol: interner.find(&name), name }),
            whole_words: options.whole_words && kind == AlphabetKind::Chars,
            mode: options.mode.unwrap_or_default(),
        };
        let (text, spellings) = Default::default();
        Ok(ProblemBuilder {
            bare,
            interner,
            text,
            spellings,
            is_at_line_start: true,
            next_check: 1 << 14,
        })
    }

    /// A character that no pattern has, to stand for a stray byte.
    pub fn unused_char(&self) -> char {
        let names = self.bare.alphabet.symbols().map(|symbol| self.bare.name(symbol));
        let names = names.chain(self.bare.except.as_ref().map(|except| except.name.as_str()));
        let mut used: Vec<_> = names.flat_map(str::chars).filter(|&c| c >= '\u{fffd}').collect();
        used.sort_unstable();
        let mut spare = std::iter::once('\u{fffd}').chain('\u{f0000}'..=char::MAX);
        spare.find(|c| used.binary_search(c).is_err()).unwrap_or(char::MAX)
    }

    pub fn append(&mut self, chunk: TextChunk<'_>) -> Result<(), Message> {
        if let Some(name) = chunk.record {
            self.text.records.push(Record { name: name.to_owned(), start: self.text.len() });
        }
        if self.bare.alphabet.kind != AlphabetKind::Chars {
            return self.append_tokens(chunk);
        }
        let mut joined = Vec::new();
        if chunk.is_sequence {
            join_lines(chunk.bytes, &mut joined);
        }
        let bytes = if chunk.is_sequence { &joined } else { chunk.bytes };
        self.make_room(bytecount::num_chars(bytes), chunk.source)?;
        if !self.interner.alphabet().ignores_case && bytes.is_ascii() {
            self.interner.append_ascii(bytes, &mut self.text.symbols);
            return Ok(());
        }
        for token in (TextChunk { bytes, ..chunk }).as_line().text.chars() {
            let interned = self.interner.char(token);
            self.push(interned);
        }
        Ok(())
    }

    pub fn finish(self) -> Problem {
        let ProblemBuilder { bare, interner, mut text, spellings, .. } = self;
        let except =
            bare.except.map(|Except { name, .. }| Except { symbol: interner.find(&name), name });
        let alphabet;
        (alphabet, text.spellings) = interner.finish(spellings);
        Problem { alphabet: Arc::new(alphabet), text: Arc::new(text), except, ..bare }
    }

    fn append_tokens(&mut self, chunk: TextChunk<'_>) -> Result<(), Message> {
        let whole = chunk.as_line();
        for (number, text) in (whole.number..).zip(whole.text.split_inclusive('\n')) {
            self.make_room(text.split_whitespace().count(), whole.source)?;
            if std::mem::replace(&mut self.is_at_line_start, text.ends_with('\n'))
                && !chunk.is_sequence
            {
                self.text
                    .line_starts
                    .try_reserve(1)
                    .map_err(|_| limits::no_memory(whole.source))?;
                self.text.line_starts.push(self.text.len() as u32);
            }
            for token in text.split_whitespace() {
                let interned = self.interner.intern(token, &Line { number, ..whole })?;
                self.push(interned);
            }
        }
        self.make_room(0, whole.source)
    }

    fn make_room(&mut self, more: usize, source: &Source) -> Result<(), Message> {
        if self.text.len() + more > limits::TEXT_SYMBOLS {
            return Err(msg!("limit-text", source = source.name(), limit = limits::TEXT_SYMBOLS));
        }
        let spellings = if self.bare.alphabet.ignores_case { more } else { 0 };
        let room = self.text.symbols.try_reserve(more).and(self.spellings.try_reserve(spellings));
        room.map_err(|_| limits::no_memory(source))?;
        // Names are allocated one by one, and cannot fail gently. So ask first for what the next need.
        let names = self.text.records.len() + self.interner.alphabet().len();
        if names >= self.next_check {
            self.next_check = names + names / 4;
            limits::check_memory(names * BYTES_A_NAME, source)?;
        }
        Ok(())
    }

    #[inline]
    fn push(&mut self, interned: Interned) {
        self.text.symbols.push(interned.symbol);
        if self.interner.alphabet().ignores_case {
            self.spellings.push(interned.spelling);
        }
    }
}

/// Enough for every table of names to double.
const BYTES_A_NAME: usize = 200;

fn read_patterns(
    lines: &[Line<'_>],
    interner: &mut Interner,
    joker: Option<&str>,
) -> Result<Groups<Symbol>, Message> {
    limits::check_patterns(lines.len(), || lines[limits::PATTERNS].place())?;
    let joker = joker.map(|joker| interner.key(joker));
    let (mut patterns, mut symbols) = (Groups::default(), Vec::new());
    for line in lines {
        symbols.clear();
        let (kind, mut unread) = (interner.alphabet().kind, line.text);
        let fits = patterns.items().len() + unread.len() <= limits::PATTERN_SYMBOLS;
        if kind == AlphabetKind::Chars && joker.is_none() && fits && unread.is_ascii() {
            interner.append_ascii(std::mem::take(&mut unread).as_bytes(), &mut symbols);
        }
        for token in kind.tokens(unread) {
            if patterns.items().len() + symbols.len() == limits::PATTERN_SYMBOLS {
                let limit = limits::PATTERN_SYMBOLS;
                return Err(msg!("limit-pattern-symbols", place = line.place(), limit = limit));
            }
            symbols.push(match &joker {
                Some(joker) if interner.key(token) == *joker => Symbol::JOKER,
                _ => interner.intern(token, line)?.symbol,
            });
        }
        if symbols.is_empty() {
            return Err(msg!("input-empty-pattern", place = line.place()));
        }
        patterns.push(&symbols);
    }
    Ok(patterns)
}

fn one_symbol(
    kind: AlphabetKind,
    value: Option<&str>,
    flag: &str,
) -> Result<Option<String>, Message> {
    let Some(value) = value.map(normalize::string) else {
        return Ok(None);
    };
    match kind.tokens(&value).collect::<Vec<_>>()[..] {
        [token] => Ok(Some(token.to_owned())),
        _ => Err(msg!("input-flag-not-one-symbol", flag = flag, value = excerpt(&value))),
    }
}
