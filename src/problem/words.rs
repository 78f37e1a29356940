//! Which characters make up words, for `-w`.

use unicode_normalization::char::is_combining_mark;

/// What a character is to the words of a text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WordClass {
    Separator,
    /// A letter, a digit or `_`.
    Word,
    /// A mark or a joiner. It belongs to the character before it, as in Unicode's UAX 29.
    Extend,
}

impl WordClass {
    pub const ALL: [WordClass; 3] = [WordClass::Separator, WordClass::Word, WordClass::Extend];

    #[inline]
    pub fn of(c: char) -> WordClass {
        if c >= '\u{300}' && (matches!(c, '\u{200c}' | '\u{200d}') || is_combining_mark(c)) {
            WordClass::Extend
        } else if c.is_alphanumeric() || c == '_' {
            WordClass::Word
        } else {
            WordClass::Separator
        }
    }

    /// Whether a character is in a word. `backwards` has its class, and then those before it.
    /// `None` if they all belong to a still earlier character.
    #[inline]
    pub fn is_in_word(mut backwards: impl Iterator<Item = WordClass>) -> Option<bool> {
        backwards.find(|&class| class != WordClass::Extend).map(|class| class == WordClass::Word)
    }
}

/// Whether `c` can be a part of a word.
pub fn is_word_char(c: char) -> bool {
    WordClass::of(c) != WordClass::Separator
}
