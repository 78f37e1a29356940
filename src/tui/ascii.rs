//! `--ascii`: plain stand-ins for the glyphs that we draw with. Letters of any script stay.

use ratatui::buffer::Buffer;

use crate::problem::Alphabet;

/// For the words of a message, which have room for more than one character.
pub fn spell_out(words: &str) -> String {
    const LONG: [(char, &str); 8] = [
        ('←', "<-"),
        ('→', "->"),
        ('≠', "!="),
        ('≤', "<="),
        ('≥', ">="),
        ('…', "..."),
        ('π', "pi"),
        ('δ', "delta"),
    ];
    let spell = |text: String, &(glyph, long): &(char, &str)| text.replace(glyph, long);
    LONG.iter().fold(words.to_owned(), spell)
}

fn stand_in(glyph: char) -> Option<char> {
    Some(match glyph {
        '─' | '−' | '—' | '–' => '-',
        '━' | '═' => '=',
        '╌' | '╴' | '╸' | '≈' => '~',
        '│' | '┃' | '║' | '╵' | '╷' => '|',
        '╎' | '╏' => '!',
        '┊' | '┆' => ':',
        '┈' | '┄' | '·' | '…' | '░' => '.',
        '╳' | '×' | '✗' => 'x',
        '╱' => '/',
        '╲' => '\\',
        '\u{2500}'..='\u{257f}' => '+',
        '\u{2580}'..='\u{259f}' | '■' | '≠' => '#',
        '▶' | '▸' | '▷' | '►' | '→' | '›' | '»' | '≥' => '>',
        '◀' | '◂' | '◁' | '◄' | '←' | '‹' | '«' | '≤' => '<',
        '▲' | '△' | '↑' => '^',
        '▼' | '▽' | '↓' | '✓' => 'v',
        '●' | '•' | '◆' => '*',
        '◌' | '○' => 'o',

        '′' => '\'',
        '␣' => '_',
        '↵' => '$',
        '⇥' => '>',
        'π' => 'p',
        'δ' => 'd',
        _ => return None,
    })
}

/// The glyphs with a stand-in that are also symbols of the user's. Those must stay as they are.
pub fn theirs(alphabet: &Alphabet) -> Vec<char> {
    /// More than any alphabet that people read on a screen.
    const MOST_SYMBOLS: usize = 4096;
    let names = alphabet.symbols().take(MOST_SYMBOLS).map(|symbol| alphabet.name(symbol));
    names.flat_map(str::chars).filter(|&c| stand_in(c).is_some()).collect()
}

pub fn convert(buffer: &mut Buffer, theirs: &[char]) {
    for cell in &mut buffer.content {
        let glyph = cell.symbol().chars().next().filter(|c| !c.is_ascii() && !theirs.contains(c));
        if let Some(plain) = glyph.and_then(stand_in) {
            cell.set_char(plain);
        }
    }
}
