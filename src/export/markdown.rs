//! Keeping anybody's text text in Markdown.

use crate::message::role::Role;
use crate::message::{Arg, Lang, Message};

/// Marks an argument of a message as a user's string, which [`prose`] puts in a code span.
pub fn quoted(arg: impl Into<Arg>) -> Arg {
    Arg::coloured(Role::Muted, arg)
}

pub fn prose(message: &Message, lang: Lang) -> String {
    let written = |(role, text): (Option<Role>, String)| match role {
        Some(_) => code(&text),
        None => escaped(&text),
    };
    message.phrases(lang).into_iter().map(written).collect()
}

/// For a line of prose or a table's cell, anywhere but at the start of a line.
pub fn escaped(text: &str) -> String {
    let backslash = |c| "\\`*_[]<>|&~$@^".contains(c).then_some('\\');
    let written = |word: &str| match needs_code_span(word) {
        true => code(word),
        false => word.chars().flat_map(|c| backslash(c).into_iter().chain([c])).collect(),
    };
    text.split(' ').map(written).collect::<Vec<_>>().join(" ")
}

/// GitHub makes links and emoji of these words, and pandoc makes dashes and ellipses.
fn needs_code_span(word: &str) -> bool {
    let has = |part| word.to_lowercase().contains(part);
    ["www.", "://", "@", "--", "..."].into_iter().any(has) || word.matches(':').count() > 1
}

/// A code span, in which nothing is markup.
///
/// A `|` stays outside the span. Inside one, GitHub's tables need a backslash before it, and pandoc
/// would print that backslash.
pub fn code(text: &str) -> String {
    let span = |text: &str| {
        let ticks = "`".repeat(longest_ticks(text) + 1);
        // One space at each end is dropped when the span is read.
        let pad = if text.starts_with('`') || text.ends_with('`') { " " } else { "" };
        if text.is_empty() { String::new() } else { format!("{ticks}{pad}{text}{pad}{ticks}") }
    };
    // Pandoc drops the spaces at the ends of a span, so they stay outside too.
    let spaced = |part: &str| part.replacen(part.trim(), &span(part.trim()), 1);
    text.split('|').map(spaced).collect::<Vec<_>>().join("\\|")
}

/// Between fences that nothing in it can close.
pub fn fenced(text: &str) -> String {
    let fence = "`".repeat(longest_ticks(text).max(2) + 1);
    format!("{fence}text\n{text}\n{fence}")
}

fn longest_ticks(text: &str) -> usize {
    text.split(|c| c != '`').map(str::len).max().unwrap_or(0)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_code_span_holds_backticks_and_leaves_out_bars() {
        for (text, span) in [
            ("a--b", "`a--b`"),
            ("a`b", "``a`b``"),
            ("``", "``` `` ```"),
            ("a\\|b", "`a\\`\\|`b`"),
            ("a | b", "`a` \\| `b`"),
            ("||", "\\|\\|"),
        ] {
            assert_eq!(code(text), span);
        }
    }

    #[test]
    fn in_a_sentence_a_word_that_would_be_changed_gets_a_code_span() {
        assert_eq!(escaped("3 (a--b) or www.a.test: a*b"), "3 `(a--b)` or `www.a.test:` a\\*b");
    }
}
