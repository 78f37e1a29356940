//! An input, in a form that is easy to make and to cut, and the file that it becomes.

use std::collections::HashSet;

use crate::check::task::Task;
use crate::input::formats::InputLines;
use crate::problem::AlphabetKind;

/// A symbol or a separator of a test input, before it is spelt for a task.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Token {
    /// An index into [`Task::letters`].
    Letter(u8),
    /// The same symbol with leading zeros, or in capitals.
    Respelt(u8),
    Joker,
    /// In a text of numbers or words: a line's end, and a space too many.
    Break,
    Gap,
}

impl Token {
    pub fn letter(self) -> Option<u8> {
        match self {
            Token::Letter(letter) | Token::Respelt(letter) => Some(letter),
            Token::Joker | Token::Break | Token::Gap => None,
        }
    }
}

/// In `shift`, the text is A and the pattern is B.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TestInput {
    pub text: Vec<Token>,
    pub patterns: Vec<Vec<Token>>,
    /// An index into [`Task::jokers`].
    pub joker: usize,
}

impl TestInput {
    pub fn strings(&self) -> impl Iterator<Item = &Vec<Token>> {
        [&self.text].into_iter().chain(&self.patterns)
    }

    pub fn strings_mut(&mut self) -> impl Iterator<Item = &mut Vec<Token>> {
        [&mut self.text].into_iter().chain(&mut self.patterns)
    }

    pub fn size(&self) -> usize {
        self.strings().map(Vec::len).sum()
    }

    /// Small enough to be run often, remembered, and printed whole.
    pub fn is_small(&self) -> bool {
        self.size() <= 200
    }

    /// No statement allows an empty string, or a pattern of jokers alone.
    pub fn is_allowed(&self) -> bool {
        let has_letter = |string: &Vec<Token>| string.iter().any(|token| token.letter().is_some());
        !self.patterns.is_empty() && self.strings().all(has_letter)
    }

    pub fn has_equal_patterns(&self) -> bool {
        self.clone().distinct().patterns.len() < self.patterns.len()
    }

    /// With only the first of any equal patterns.
    pub fn distinct(mut self) -> TestInput {
        let mut seen = HashSet::new();
        let symbols = |pattern: &[Token]| -> Vec<_> {
            pattern
                .iter()
                .filter(|&&token| token != Token::Gap)
                .map(|token| token.letter())
                .collect()
        };
        self.patterns.retain(|pattern| seen.insert(symbols(pattern)));
        self
    }

    /// What the program reads.
    pub fn file(&self, task: &Task) -> String {
        (task.format.statement().write)(&InputLines {
            text: self.line(&self.text, task),
            patterns: self.patterns.iter().map(|it| self.line(it, task)).collect(),
            joker: task.jokers.get(self.joker).map(|it| format!("{it}\n")).unwrap_or_default(),
            except: task.except.iter().map(|it| format!("{it}\n")).collect(),
        })
    }

    fn line(&self, tokens: &[Token], task: &Task) -> String {
        let mut line = String::with_capacity(tokens.len() + 1);
        let name = |letter: u8| task.letters[usize::from(letter)].as_str();
        let mut is_after_symbol = false;
        for &token in tokens {
            if is_after_symbol && task.is_of_tokens() && !matches!(token, Token::Break | Token::Gap)
            {
                line.push(' ');
            }
            match token {
                Token::Letter(letter) => line += name(letter),
                Token::Respelt(letter) => match task.kind {
                    AlphabetKind::Numbers => line.extend(["00", name(letter)]),
                    _ => line += &name(letter).to_ascii_uppercase(),
                },
                Token::Joker => line.push(task.jokers[self.joker]),
                Token::Break => line.push('\n'),
                Token::Gap => line.push(' '),
            }
            is_after_symbol = token != Token::Break && (is_after_symbol || token != Token::Gap);
        }
        line + "\n"
    }
}
