//! A problem as it was written, and its compilation into symbols. Every format ends here.

use std::sync::Arc;

use super::formats::answer::Format;
use super::origin::Line;
use super::symbols::{Interned, Interner, is_digits, tokens};
use super::{decode, limits, warnings};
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
    pub alphabet: Option<AlphabetKind>,
    pub mode: Option<Mode>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Plain,
    Fasta,
}

#[derive(Clone, Debug)]
pub struct Input {
    pub problem: Problem,
    /// The course format that the input came in, which is then also the answer's.
    pub format: Option<Format>,
    pub warnings: Vec<Message>,
    /// How the format turned its task into a search, where that is not plain to see.
    pub remark: Option<Message>,
}

pub struct Draft<'a> {
    pub patterns: Vec<Line<'a>>,
    pub text: Line<'a>,
    pub layout: Layout,
    pub options: Options,
}

impl Draft<'_> {
    pub fn compile(&self) -> Result<Input, Message> {
        let kind = self.options.alphabet.unwrap_or_default();
        let joker = one_symbol(kind, self.options.joker.as_deref(), "--joker")?;
        let except = one_symbol(kind, self.options.except.as_deref(), "--except")?;
        match &except {
            Some(_) if joker.is_none() => return Err(msg!("input-except-without-joker")),
            Some(token) if kind == AlphabetKind::Numbers && !is_number(token) => {
                return Err(msg!("input-except-not-a-number", token = excerpt(token)));
            }
            _ => {}
        }

        let mut interner = Interner::new(kind, self.options.ignore_case);
        let patterns = self.read_patterns(&mut interner, joker.as_deref())?;
        let mut reader = TextReader { interner, text: Text::default(), spellings: Vec::new() };
        match self.layout {
            Layout::Plain => reader.append(self.text)?,
            Layout::Fasta => reader.append_fasta(self.text)?,
        }
        let TextReader { interner, mut text, spellings } = reader;
        let except = except.map(|name| Except { symbol: interner.find(&name), name });
        let alphabet;
        (alphabet, text.spellings) = interner.finish(spellings);

        let problem = Problem {
            alphabet: Arc::new(alphabet),
            text: Arc::new(text),
            patterns: Arc::new(patterns),
            joker,
            except,
            mode: self.options.mode.unwrap_or_default(),
        };
        let warnings =
            warnings::about(&self.patterns, self.text, self.layout == Layout::Fasta, &problem);
        Ok(Input { warnings, problem, format: None, remark: None })
    }

    fn read_patterns(
        &self,
        interner: &mut Interner,
        joker: Option<&str>,
    ) -> Result<Groups<Symbol>, Message> {
        if let Some(line) = self.patterns.get(limits::PATTERNS) {
            return Err(msg!("limit-patterns", place = line.place(), limit = limits::PATTERNS));
        }
        let joker = joker.map(|joker| interner.key(joker));
        let mut patterns = Groups::default();
        let mut symbols = Vec::new();
        for line in &self.patterns {
            symbols.clear();
            for token in tokens(interner.alphabet().kind, line.text) {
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
}

fn is_number(token: &str) -> bool {
    is_digits(token) && token.parse::<u32>().is_ok()
}

fn one_symbol(
    kind: AlphabetKind,
    value: Option<&str>,
    flag: &str,
) -> Result<Option<String>, Message> {
    let Some(value) = value.map(|value| decode::normalize(value.to_owned())) else {
        return Ok(None);
    };
    match tokens(kind, &value).collect::<Vec<_>>()[..] {
        [token] => Ok(Some(token.to_owned())),
        _ => Err(msg!("input-flag-not-one-symbol", flag = flag, value = excerpt(&value))),
    }
}

struct TextReader {
    interner: Interner,
    text: Text,
    spellings: Vec<u32>,
}

impl TextReader {
    fn append(&mut self, part: Line<'_>) -> Result<(), Message> {
        let kind = self.interner.alphabet().kind;
        if kind == AlphabetKind::Chars {
            self.make_room(part.text.chars().count(), &part)?;
            if part.text.is_ascii() {
                for byte in part.text.bytes() {
                    let interned = self.interner.ascii(byte);
                    self.push(interned);
                }
                return Ok(());
            }
            return self.push_tokens(&part);
        }
        for line in part.lines() {
            self.make_room(tokens(kind, line.text).count(), &line)?;
            self.text.line_starts.push(self.text.len() as u32);
            self.push_tokens(&line)?;
        }
        Ok(())
    }

    /// A `>` line opens a record and names it by its first word; a `;` line is a comment.
    fn append_fasta(&mut self, file: Line<'_>) -> Result<(), Message> {
        for line in file.filled_lines().filter(|line| !line.text.starts_with(';')) {
            if let Some(title) = line.text.strip_prefix('>') {
                let number = || (self.text.records.len() + 1).to_string();
                let name = title.split_whitespace().next().map_or_else(number, str::to_owned);
                self.text.records.push(Record { name, start: self.text.len() });
            } else {
                for text in line.text.split_whitespace() {
                    self.append(Line { text, ..line })?;
                }
            }
        }
        self.text.line_starts.clear();
        Ok(())
    }

    fn make_room(&mut self, more: usize, line: &Line<'_>) -> Result<(), Message> {
        if self.text.len() + more > limits::TEXT_SYMBOLS {
            let limit = limits::TEXT_SYMBOLS;
            return Err(msg!("limit-text", source = line.source.name(), limit = limit));
        }
        self.text.symbols.try_reserve(more).map_err(|_| {
            msg!("input-unreadable", source = line.source.name(), cause = msg!("cause-no-memory"))
        })
    }

    fn push_tokens(&mut self, line: &Line<'_>) -> Result<(), Message> {
        for token in tokens(self.interner.alphabet().kind, line.text) {
            let interned = self.interner.intern(token, line)?;
            self.push(interned);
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
