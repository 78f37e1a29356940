//! How the things of one problem are named: symbols, strings, states, patterns, positions.

use std::borrow::Cow;
use std::ops::Range;

use unicode_normalization::UnicodeNormalization;
use unicode_width::UnicodeWidthStr;

use super::sentence::Term;
use crate::automaton::{PieceId, Pieces, StateId, Trie};
use crate::message::{Arg, Message, msg, visible};
use crate::problem::{PatternId, Problem, Symbol};

/// A string in a sentence shows this many symbols at most.
const QUOTED_SYMBOLS: usize = 14;
/// Of the patterns or pieces that end at one state, a label lists this many.
pub const MOST_ENDINGS: usize = 4;

/// Names the things of one problem: its symbols, strings, states and patterns.
#[derive(Clone, Copy)]
pub struct Wording<'a> {
    pub problem: &'a Problem,
    pub trie: Option<&'a Trie>,
}

impl<'a> Wording<'a> {
    pub fn trie(self) -> &'a Trie {
        self.trie.expect("only an algorithm with a trie speaks of states")
    }

    /// The trie's pieces, if any of them vote in a C[].
    pub fn voting_pieces(self) -> Option<&'a Pieces> {
        Some(&self.trie?.pieces).filter(|pieces| !pieces.joker_patterns.is_empty())
    }

    /// One symbol, fit for a terminal.
    pub fn name(self, symbol: Symbol) -> String {
        visible::symbol(self.problem.name(symbol)).into_owned()
    }

    /// The symbols in a row. Of more than `most`, the middle is left out.
    pub fn spell(self, symbols: &[Symbol], most: usize) -> String {
        self.join(0..symbols.len(), |index| self.problem.name(symbols[index]), most)
    }

    /// As many of the symbols as fit in `width` columns.
    pub fn spell_within(self, symbols: &[Symbol], width: usize) -> String {
        within(width, symbols.len(), |most| self.spell(symbols, most))
    }

    /// The same for a stretch of the text, in the case that it is written in.
    pub fn written_within(self, span: Range<usize>, width: usize) -> String {
        within(width, span.len(), |most| {
            self.join(span.clone(), |at| self.problem.written(at), most)
        })
    }

    fn join(self, all: Range<usize>, name: impl Fn(usize) -> &'a str, most: usize) -> String {
        let kept = if all.len() <= most { all.len() } else { most.saturating_sub(1) };
        let (head, tail) = (all.start..all.start + kept / 3, all.end - (kept - kept / 3)..all.end);
        let shown = |index| visible::symbol(name(index));
        let gap = (kept < all.len()).then_some(Cow::Borrowed("…"));
        let mut spelt = String::with_capacity(kept + 3);
        for name in head.map(shown).chain(gap).chain(tail.map(shown)) {
            if !spelt.is_empty() {
                spelt.push_str(self.problem.alphabet.kind.separator());
            }
            spelt.push_str(&name);
        }
        spelt
    }

    pub fn quote(self, symbols: &[Symbol]) -> String {
        let is_spaced = !self.problem.alphabet.kind.separator().is_empty();
        self.spell(symbols, if is_spaced { QUOTED_SYMBOLS / 2 } else { QUOTED_SYMBOLS })
    }

    /// For a sentence, where anything but a capital letter could pass for a word or a number.
    pub fn mention(self, symbol: Symbol) -> String {
        let name = self.name(symbol);
        let is_capital = name.chars().count() == 1 && name.chars().all(char::is_uppercase);
        if is_capital { name } else { format!("'{name}'") }
    }

    pub fn symbol(self, symbol: Symbol) -> Term {
        Term::new(self.mention(symbol).into(), self.problem.name(symbol).into())
    }

    /// The string that somebody has typed, if the input has all of its symbols.
    pub fn parse(self, typed: &str) -> Option<Vec<Symbol>> {
        let typed: String = typed.nfc().collect();
        self.problem.symbols_named(&typed).map(|(_, symbol)| symbol).collect()
    }

    /// `3 (ACA)`. A pattern is `#1 "ACA?CA"`, and a piece `P1 [ACA]`.
    pub fn state_name(self, state: StateId) -> Message {
        match state {
            StateId::ROOT => msg!("state-root"),
            _ => {
                let spelling = self.quote(self.trie().spelling(state));
                msg!("numbered", number = state.index(), name = spelling)
            }
        }
    }

    pub fn state(self, state: StateId) -> Term {
        Term::state(self.state_name(state), state)
    }

    pub fn pattern(self, pattern: PatternId) -> Term {
        let name = self.quote(self.problem.pattern(pattern));
        let numbered = msg!("numbered-pattern", number = pattern.number(), name = name);
        Term::new(numbered.into(), pattern.number().into())
    }

    pub fn piece(self, piece: PieceId) -> Term {
        let name = self.quote(self.trie().pieces.symbols(piece));
        Term::new(
            msg!("numbered-piece", number = piece.number(), name = name).into(),
            piece.number().into(),
        )
    }

    /// What ends at `state`, of the first `marked` pieces: `pattern #2`, `pieces P1, P3`.
    pub fn endings(self, state: StateId, marked: usize) -> Option<Message> {
        self.listed_endings(state, marked, MOST_ENDINGS, ["#", "P"])
    }

    /// With bare numbers, as `tables` and `graph` have always given them: `pieces 1, 3`.
    pub fn printed_endings(self, state: StateId, marked: usize, most: usize) -> Option<Message> {
        self.listed_endings(state, marked, most, ["", ""])
    }

    fn listed_endings(
        self,
        state: StateId,
        marked: usize,
        most: usize,
        [of_pattern, of_piece]: [&str; 2],
    ) -> Option<Message> {
        let trie = self.trie();
        let patterns = trie.patterns_at(state);
        let patterns =
            &patterns[..patterns.partition_point(|id| trie.pieces.before(id.index()) < marked)];
        let patterns = (!patterns.is_empty()).then(|| {
            msg!(
                "ends-patterns",
                count = patterns.len(),
                list = list(patterns.iter().map(|id| format!("{of_pattern}{}", id.number())), most)
            )
        });
        let pieces = trie.voters_at(state);
        let pieces = &pieces[..pieces.partition_point(|id| id.index() < marked)];
        let pieces = (!pieces.is_empty()).then(|| {
            msg!(
                "ends-pieces",
                count = pieces.len(),
                list = list(pieces.iter().map(|id| format!("{of_piece}{}", id.number())), most)
            )
        });
        match (patterns, pieces) {
            (Some(first), Some(second)) => Some(msg!("ends-both", first = first, second = second)),
            (patterns, pieces) => patterns.or(pieces),
        }
    }

    /// A position from 1, with its line or its record where the text has those.
    pub fn position_name(self, position: usize) -> Arg {
        let text = &self.problem.text;
        if let Some(record) = text.record_at(position) {
            let (name, within) = (visible::excerpt(&record.name), position - record.start + 1);
            return msg!("position-record", at = position + 1, name = name, within = within).into();
        }
        match text.line_and_word(position) {
            Some((line, word)) => {
                msg!("position-word", at = position + 1, line = line, word = word).into()
            }
            None if self.problem.lines() > 1 => {
                msg!("numbered", number = position + 1, name = self.location(position)).into()
            }
            None => (position + 1).into(),
        }
    }

    /// `line:column`, with the record's name for the line where there are several.
    pub fn location(self, position: usize) -> String {
        match self.problem.text.record_at(position) {
            Some(record) => {
                format!("{}:{}", visible::excerpt(&record.name), position - record.start + 1)
            }
            None => self.problem.line_column(position).to_string(),
        }
    }

    pub fn position(self, position: usize) -> Term {
        Term::new(self.position_name(position), (position + 1).into())
    }
}

/// What `spell` makes of as many of `length` symbols as fit in `width` columns.
fn within(width: usize, length: usize, spell: impl Fn(usize) -> String) -> String {
    let mut most = width.min(length);
    loop {
        let spelt = spell(most);
        if spelt.width() <= width || most <= 1 {
            return spelt;
        }
        most = (most * width).div_ceil(spelt.width()).min(most - 1);
    }
}

/// `1, 2, 3`, with an ellipsis for any past the first `most`.
pub fn list(mut items: impl Iterator<Item = impl ToString>, most: usize) -> String {
    let mut shown: Vec<_> = items.by_ref().take(most).map(|item| item.to_string()).collect();
    shown.extend(items.next().map(|_| "…".to_owned()));
    shown.join(", ")
}
