//! `--ascii`: plain stand-ins for the glyphs that we draw with. Letters of any script stay.

use ratatui::buffer::Buffer;

use crate::problem::Alphabet;

/// For running text, which has room for more than one character.
pub fn spell_out(text: &str) -> String {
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
    let mut spelt = String::with_capacity(text.len());
    for c in text.chars() {
        match LONG.iter().find(|pair| pair.0 == c) {
            Some((_, long)) => spelt.push_str(long),
            None => spelt.push(c),
        }
    }
    spelt
}

fn stand_in(glyph: char) -> Option<char> {
    Some(match glyph {
        '─' | '╌' | '−' | '—' | '–' | '╴' | '╶' => '-',
        '━' | '═' => '=',
        '│' | '┃' | '║' | '╎' | '╵' | '╷' => '|',
        '┊' | '┆' => ':',
        '┈' | '┄' | '·' | '…' | '░' => '.',
        '╳' | '×' | '✗' => 'x',
        '╱' => '/',
        '╲' => '\\',
        '┣' => '[',
        '┫' => ']',
        '\u{2500}'..='\u{257f}' => '+',
        '\u{2580}'..='\u{259f}' | '■' | '≠' => '#',
        '▶' | '▸' | '▷' | '►' | '→' | '›' | '»' | '≥' => '>',
        '◀' | '◂' | '◁' | '◄' | '←' | '‹' | '«' | '≤' => '<',
        '▲' | '△' | '↑' => '^',
        '▼' | '▽' | '↓' => 'v',
        '●' | '✓' | '◆' => '*',
        '◌' | '○' => 'o',
        '≈' => '~',
        '′' => '\'',
        '␣' => '_',
        '↵' => '$',
        '⇥' => '>',
        'π' => 'p',
        'δ' => 'd',
        _ => return None,
    })
}

/// A glyph that is a symbol of the user's own stays too.
pub fn convert(buffer: &mut Buffer, alphabet: Option<&Alphabet>) {
    /// More than any alphabet that people read on a screen.
    const MOST_SYMBOLS: usize = 4096;
    let names =
        alphabet.into_iter().flat_map(|all| all.symbols().take(MOST_SYMBOLS).map(|s| all.name(s)));
    let theirs: Vec<_> = names.flat_map(str::chars).filter(|&c| stand_in(c).is_some()).collect();
    for cell in &mut buffer.content {
        let glyph = cell.symbol().chars().next().filter(|c| !c.is_ascii() && !theirs.contains(c));
        if let Some(plain) = glyph.and_then(stand_in) {
            cell.set_char(plain);
        }
    }
}
