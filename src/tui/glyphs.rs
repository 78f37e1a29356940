//! Stand-ins for the glyphs that we draw with, where a terminal lacks them. Letters of any script stay.
//!
//! Panes draw with any glyph, and the finished frame is converted. A new glyph needs a line in
//! [`in_ascii`], and a test says so. A line in [`in_basic`] only makes it look better.

use ratatui::buffer::Buffer;

use crate::platform::environment::Repertoire;
use crate::problem::Alphabet;

/// Which characters the terminal can draw.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Glyphs {
    Unicode,
    Basic,
    Ascii,
    /// ASCII, but no glyph is spelt out, for some of them are the user's own symbols.
    AsciiInPlace,
}

impl Glyphs {
    pub fn within(repertoire: Repertoire) -> Glyphs {
        match repertoire {
            Repertoire::Unicode => Glyphs::Unicode,
            Repertoire::Basic => Glyphs::Basic,
            Repertoire::Ascii => Glyphs::Ascii,
        }
    }

    /// For the words of a message, which have room for more than one character.
    pub fn spell_out(self, words: String) -> String {
        const LONG: [(char, &str); 9] = [
            ('←', "<-"),
            ('→', "->"),
            ('≠', "!="),
            ('≤', "<="),
            ('≥', ">="),
            ('…', "..."),
            ('π', "pi"),
            ('δ', "delta"),
            ('σ', "sigma"),
        ];
        let spell = |text: String, &(glyph, long): &(char, &str)| text.replace(glyph, long);
        if self == Glyphs::Ascii { LONG.iter().fold(words, spell) } else { words }
    }

    pub fn stand_in(self, glyph: char) -> Option<char> {
        match self {
            Glyphs::Unicode => None,
            Glyphs::Basic if is_basic(glyph) => None,
            Glyphs::Basic => in_basic(glyph).or_else(|| in_ascii(glyph)),
            Glyphs::Ascii | Glyphs::AsciiInPlace => in_ascii(glyph),
        }
    }

    /// The glyphs with a stand-in that are also symbols of the user's. Those must stay as they are.
    pub fn theirs(self, alphabet: &Alphabet) -> Vec<char> {
        /// More than any alphabet that people read on a screen.
        const MOST_SYMBOLS: usize = 4096;
        if self == Glyphs::Unicode {
            return Vec::new();
        }
        let names = alphabet.symbols().take(MOST_SYMBOLS).map(|symbol| alphabet.name(symbol));
        names.flat_map(str::chars).filter(|&c| self.stand_in(c).is_some()).collect()
    }

    pub fn sparing(self, theirs: &[char]) -> Glyphs {
        if self == Glyphs::Ascii && !theirs.is_empty() { Glyphs::AsciiInPlace } else { self }
    }

    pub fn convert(self, buffer: &mut Buffer, theirs: &[char]) {
        if self == Glyphs::Unicode {
            return;
        }
        for cell in &mut buffer.content {
            let ours =
                cell.symbol().chars().next().filter(|c| !c.is_ascii() && !theirs.contains(c));
            if let Some(plain) = ours.and_then(|glyph| self.stand_in(glyph)) {
                cell.set_char(plain);
            }
        }
    }
}

/// The part of Windows Glyph List 4 that a screen like ours has a use for.
pub fn is_basic(glyph: char) -> bool {
    const SIGNS: &str = "–—‘’“”„†•…′″‹›№←↑→↓↔↕∆∏∑−∙√∞∩≈≠≡≤≥─│┌┐└┘├┤┬┴┼▀▄█▌▐░▒▓■□▪▫▲►▼◄◊○●◦";
    matches!(glyph, ' '..='~' | '\u{a0}'..='ÿ' | 'Α'..='ω' | 'Ё'..='џ' | '═'..='╬')
        || SIGNS.contains(glyph)
}

/// Heavy lines become double ones, and each kind of dashed line stays unlike the others.
fn in_basic(glyph: char) -> Option<char> {
    const OURS: &str = "━┃┏┓┗┛┣┫┳┻╋╸╭╮╰╯╴╵╷╌┄┈╎╏╳✗▶▸▷◀◂◁▴△▾▽◆◌◎✓↵⇥";
    const SAFE: &str = "═║╔╗╚╝╠╣╦╩╬═┌┐└┘─││--·¦¦××►►►◄◄◄▲▲▼▼●○○√¶»";
    OURS.chars().zip(SAFE.chars()).find(|pair| pair.0 == glyph).map(|pair| pair.1)
}

fn in_ascii(glyph: char) -> Option<char> {
    Some(match glyph {
        '─' | '−' | '—' | '–' | '↔' => '-',
        '━' | '═' | '≡' => '=',
        '╌' | '╴' | '╸' | '≈' => '~',
        '│' | '┃' | '║' | '╵' | '╷' | '↕' => '|',
        '╎' | '╏' => '!',
        '┊' | '┆' | '⋮' => ':',
        '┈' | '┄' | '·' | '…' | '░' => '.',
        '╳' | '×' | '✗' | '✘' => 'x',
        '╱' => '/',
        '╲' => '\\',
        '\u{2500}'..='\u{257f}' => '+',
        '\u{2580}'..='\u{259f}' | '■' | '≠' => '#',
        '▶' | '▸' | '▷' | '►' | '→' | '↦' | '⇒' | '⇥' | '›' | '»' | '≥' => '>',
        '◀' | '◂' | '◁' | '◄' | '←' | '⇐' | '‹' | '«' | '≤' => '<',
        '▲' | '▴' | '△' | '↑' => '^',
        '▼' | '▾' | '▽' | '↓' | '✓' | '✔' => 'v',
        '◌' | '○' | '◎' | '◇' | '□' => 'o',
        '\u{25a0}'..='\u{25ff}' | '•' => '*',
        '′' | '‘' | '’' => '\'',
        '″' | '“' | '”' | '„' => '"',
        '\u{a0}' => ' ',
        '␣' => '_',
        '↵' => '$',
        '№' => 'N',
        'π' => 'p',
        'δ' => 'd',
        'ε' => 'e',
        'σ' => 's',
        _ => return None,
    })
}
