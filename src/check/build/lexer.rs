//! A source text as names, numbers, strings and signs, without its comments.
//!
//! It is rough on purpose: one lexer serves every language, and a mistake costs only a guess.

use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LexemeKind {
    Name,
    Number,
    /// A string or a character.
    Quoted,
    Sign,
}

#[derive(Clone, Debug)]
pub struct Lexeme<'a> {
    pub kind: LexemeKind,
    /// Without its quotes.
    pub text: &'a str,
    /// Where `text` is in the source.
    pub span: Range<usize>,
}

impl Lexeme<'_> {
    /// Whether it is this name or sign, and no string that says so.
    pub fn is(&self, text: &str) -> bool {
        self.kind != LexemeKind::Quoted && self.text == text
    }

    pub fn is_any(&self, texts: &[&str]) -> bool {
        texts.iter().any(|text| self.is(text))
    }

    pub fn is_name(&self) -> bool {
        self.kind == LexemeKind::Name
    }
}

/// `comment` starts a comment that lasts to the end of its line.
pub fn lexemes<'a>(source: &'a str, comment: &str) -> Vec<Lexeme<'a>> {
    let is_of_name = |c: char| c.is_alphanumeric() || c == '_';
    let (mut all, mut at) = (Vec::new(), 0);
    while let Some(first) = source[at..].chars().next() {
        let rest = &source[at..];
        let past = |end: &str| rest.find(end).map_or(rest.len(), |found| found + end.len());
        let (kind, length, quotes) = if first.is_whitespace() {
            (None, first.len_utf8(), 0)
        } else if rest.starts_with(comment) {
            (None, past("\n"), 0)
        } else if comment == "//" && rest.starts_with("/*") {
            (None, past("*/"), 0)
        } else if let Some((length, quotes)) = quoted(rest) {
            (Some(LexemeKind::Quoted), length, quotes)
        } else if first.is_ascii_digit() {
            let end = rest.find(|c| !is_of_name(c) && c != '\'');
            (Some(LexemeKind::Number), end.unwrap_or(rest.len()), 0)
        } else if is_of_name(first) {
            (Some(LexemeKind::Name), rest.find(|c| !is_of_name(c)).unwrap_or(rest.len()), 0)
        } else {
            let is_pair = rest.starts_with("==") || rest.starts_with("!=");
            (Some(LexemeKind::Sign), first.len_utf8() + usize::from(is_pair), 0)
        };
        let span = at + quotes..at + length - quotes;
        all.extend(kind.map(|kind| Lexeme { kind, text: &source[span.clone()], span }));
        at += length;
    }
    all
}

/// The length of the string that `text` starts with, and that of each of its quotes.
fn quoted(text: &str) -> Option<(usize, usize)> {
    let quote = ["\"\"\"", "'''", "\"", "'"].into_iter().find(|it| text.starts_with(it))?;
    let mut inside = text.char_indices().skip(quote.len());
    while let Some((at, c)) = inside.next() {
        match c {
            _ if text[at..].starts_with(quote) => return Some((at + quote.len(), quote.len())),
            '\\' => _ = inside.next(),
            '\n' if quote.len() == 1 => return None,
            _ => {}
        }
    }
    None
}

/// What follows the bracket that closes the one at the start of `lexemes`.
pub fn after_brackets<'l, 'a>(lexemes: &'l [Lexeme<'a>]) -> &'l [Lexeme<'a>] {
    let mut depth = 0;
    let closing = lexemes.iter().position(|it| {
        depth += i32::from(it.is("(")) - i32::from(it.is(")"));
        depth == 0
    });
    closing.map_or(&[], |at| &lexemes[at + 1..])
}

/// For each lexeme, how many braces are open before it.
pub fn depths(lexemes: &[Lexeme<'_>]) -> Vec<usize> {
    let mut depth = 0usize;
    let before = |it: &Lexeme<'_>| {
        let after = (depth + usize::from(it.is("{"))).saturating_sub(usize::from(it.is("}")));
        std::mem::replace(&mut depth, after)
    };
    lexemes.iter().map(before).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn comments_are_dropped_and_strings_stay_whole() {
        let texts = |source, comment| -> Vec<_> {
            lexemes(source, comment).into_iter().map(|it| it.text).collect()
        };
        let c = "/* main() */ ж=='\\'' // x\n\"a // b\" 1'000 \"open";
        assert_eq!(texts(c, "//"), ["ж", "==", "\\'", "a // b", "1'000", "\"", "open"]);
        assert_eq!(texts("a // 2 # b\n'''c\n'd''' ''", "#"), ["a", "/", "/", "2", "c\n'd", ""]);
    }
}
