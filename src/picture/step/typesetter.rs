//! Putting a figure's words into one language, and into characters that can be drawn.

use crate::figure::Cell;
use crate::message::{Lang, Message, Phrase};
use crate::picture::paper::png::within_font;
use crate::story::Wording;

/// A string of symbols in a cell has at most this many characters.
const WIDEST_STRING: usize = 20;

/// The kind of file that a step's picture is made for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImageFormat {
    /// Whoever opens it has fonts for everything.
    Svg,
    Png,
}

/// Puts words into one language, and into characters that the format can draw.
#[derive(Clone, Copy)]
pub struct Typesetter {
    pub lang: Lang,
    pub medium: ImageFormat,
}

impl Typesetter {
    pub fn drawable(self, text: &str) -> String {
        if self.medium == ImageFormat::Png { within_font(text) } else { text.to_owned() }
    }

    pub fn text(self, message: &Message) -> String {
        self.drawable(&message.text(self.lang))
    }

    pub fn phrases(self, message: &Message) -> Vec<Phrase> {
        let phrases = message.phrases(self.lang).into_iter();
        phrases.map(|(role, text)| (role, self.drawable(&text))).collect()
    }

    pub fn cell(self, cell: &Cell<'_>, words: Wording<'_>) -> String {
        self.drawable(&cell.shown(words, self.lang, WIDEST_STRING))
    }
}
