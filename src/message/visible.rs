//! Stand-ins for characters that a terminal would obey or swallow instead of showing.

use std::borrow::Cow;

use unicode_normalization::char::is_combining_mark;
use unicode_width::UnicodeWidthChar;

/// Of the characters that are quoted.
const LONGEST: usize = 32;

/// Running text, such as a file name. Spaces and combining marks stay as they are.
pub fn text(raw: &str) -> String {
    let mut shown = String::with_capacity(raw.len());
    for c in raw.chars() {
        match c {
            '\n' => shown.push('↵'),
            '\t' => shown.push('⇥'),
            '\0'..='\x1f' | '\x7f' => shown.extend(['^', char::from(c as u8 ^ 0x40)]),
            _ if is_invisible(c) => shown.push_str(&format!("<{:04X}>", u32::from(c))),
            _ => shown.push(c),
        }
    }
    shown
}

/// One symbol, which must fill a column of its own. A very long one is cut short.
pub fn symbol(name: &str) -> Cow<'_, str> {
    let is_plain = |c: char| c.is_ascii_graphic() || ('А'..='я').contains(&c);
    if name.len() <= LONGEST && name.chars().all(is_plain) {
        return Cow::Borrowed(name);
    }
    let name = &excerpt(name);
    Cow::Owned(match name.chars().next() {
        Some(' ') => "␣".to_owned(),
        Some(c) if c.is_whitespace() && !c.is_ascii() => format!("<{:04X}>", u32::from(c)),
        Some(c) if is_combining_mark(c) => format!("◌{}", text(name)),
        _ => text(name),
    })
}

/// The beginning of `raw`, short enough to quote in a message.
pub fn excerpt(raw: &str) -> String {
    match raw.char_indices().nth(LONGEST) {
        Some((cut, _)) => format!("{}…", &raw[..cut]),
        None => raw.to_owned(),
    }
}

fn is_invisible(c: char) -> bool {
    let separator = matches!(c, '\u{2028}' | '\u{2029}');
    c.is_control() || separator || (c.width() == Some(0) && !is_combining_mark(c))
}

#[cfg(test)]
mod tests {
    use unicode_width::UnicodeWidthStr;

    use super::*;

    #[test]
    fn every_character_fills_a_column_and_none_is_a_control() {
        for c in '\0'..=char::MAX {
            let name = c.to_string();
            let shown = symbol(&name);
            assert!(shown.width() > 0, "{c:?} is invisible");
            assert!(!shown.chars().any(char::is_control), "{c:?} gets through");
        }
    }

    #[test]
    fn escape_sequences_and_direction_marks_become_text() {
        assert_eq!(text("\x1b[2J\u{9b}\u{202e}"), "^[[2J<009B><202E>");
    }
}
