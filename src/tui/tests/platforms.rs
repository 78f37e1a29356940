//! What Windows and macOS terminals send and show, with made-up events.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::{Driver, Glyphs};
use crate::message::Lang;
use crate::tui::glyphs::is_basic;
use crate::tui::key_releases::HeldKeys;
use crate::tui::keys::{Context, Key, table};

/// `+a` is a press, `-a` a release, and `^a` a release with Ctrl down.
fn stroke(name: &str) -> KeyEvent {
    let (kind, modifiers) = match &name[..1] {
        "+" => (KeyEventKind::Press, KeyModifiers::NONE),
        "-" => (KeyEventKind::Release, KeyModifiers::NONE),
        _ => (KeyEventKind::Release, KeyModifiers::CONTROL),
    };
    KeyEvent::new_with_kind(KeyCode::Char(name[1..].parse().unwrap()), modifiers, kind)
}

#[test]
fn a_release_types_its_character_only_if_nothing_was_pressed() {
    let typed = |strokes: &str, context| -> String {
        let mut held = HeldKeys::default();
        let presses = strokes.split(' ').filter_map(|name| held.stroke(stroke(name), context));
        presses.filter_map(|key| key.code.as_char()).collect()
    };
    for (strokes, text) in [
        ("+A -A -$ -$ +C -C -é", "A$$Cé"),
        ("+$ -$ +я -я", "$я"),
        ("+? -/ -№", "?№"),
        ("+Я +я +я -я -[", "Яяя["),
        ("+ф +ы -ф +в -в -ы", "фыв"),
        ("+👩 -é", "👩é"),
        ("+a -a -v -м ^=", "a"),
    ] {
        assert_eq!(typed(strokes, Context::Editor), text, "{strokes}");
    }
    assert_eq!(typed("-] -= -й", Context::Stepper), "");
}

#[test]
fn an_alt_code_reaches_the_editor() {
    let mut driver = Driver::classic();
    for name in "+e -e +x -x -§ +y -y".split(' ') {
        driver.send(Event::Key(stroke(name)));
    }
    driver.shows("x§y");
}

#[test]
fn every_action_has_a_key_that_macos_terminal_passes_on() {
    use KeyCode::{Down, End, Home, Up};
    let lost = [Key::Plain(Home), Key::Plain(End), Key::Shift(Up), Key::Shift(Down)];
    for context in [Context::Stepper, Context::Menu, Context::Quiz, Context::Cursor] {
        for (action, keys) in table(context).iter().flat_map(|row| row.bindings) {
            assert!(keys.iter().any(|key| !lost.contains(key)), "{action:?} in {context:?}");
        }
    }
    for (second, first) in [(">", "End"), ("Ю Б", "End Home")] {
        assert_eq!(Driver::classic().keys(second).screen(), Driver::classic().keys(first).screen());
    }
}

fn is_russian(letter: char) -> bool {
    matches!(letter, 'А'..='я' | 'Ё' | 'ё')
}

fn files(path: PathBuf) -> Vec<PathBuf> {
    match path.read_dir() {
        Ok(entries) => entries.flat_map(|entry| files(entry.unwrap().path())).collect(),
        Err(_) => vec![path],
    }
}

/// Every sign in the messages, the lessons and the source, but for comments and tests.
fn signs() -> BTreeSet<(char, PathBuf)> {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let is_test = |path: &Path| path.to_string_lossy().contains("test");
    // The first holds the stand-ins, and the second the characters that it recognises.
    let is_exempt = |path: &Path| path.ends_with("tui/glyphs.rs") || path.starts_with("src/input");
    let mut signs = BTreeSet::new();
    for path in ["src", "assets/locales", "assets/lessons"].map(|it| files(root.join(it))).concat()
    {
        let name = path.strip_prefix(root).unwrap();
        if is_test(name) || is_exempt(name) {
            continue;
        }
        let source = std::fs::read_to_string(&path).unwrap();
        let code = source.lines().take_while(|line| !line.starts_with("mod tests {"));
        let code = code.filter(|line| !line.trim_start().starts_with("//"));
        // We use Greek letters as signs.
        let is_sign = |c: &char| !c.is_ascii() && (!c.is_alphabetic() || ('Α'..='ω').contains(c));
        signs.extend(code.flat_map(str::chars).filter(is_sign).map(|c| (c, name.to_owned())));
    }
    signs
}

#[test]
fn every_sign_that_we_write_has_its_stand_ins() {
    let mut signs = signs();
    assert!(signs.iter().any(|sign| sign.0 == '✓') && signs.iter().any(|sign| sign.0 == '␣'));
    signs.retain(|&(sign, _)| {
        let shown = |glyphs: Glyphs| glyphs.stand_in(sign).unwrap_or(sign);
        !(shown(Glyphs::Ascii).is_ascii() && is_basic(shown(Glyphs::Basic)))
    });
    assert!(signs.is_empty(), "these need a line in src/tui/glyphs.rs: {signs:#?}");
}

/// Libraries draw with glyphs of their own, which no search of our source finds.
#[test]
fn every_frame_keeps_to_its_repertoire() {
    let is_ascii: fn(char) -> bool = |c| c.is_ascii() || is_russian(c);
    for (glyphs, is_safe) in [(Glyphs::Ascii, is_ascii), (Glyphs::Basic, is_basic)] {
        for (index, (name, _)) in crate::lesson::examples().enumerate() {
            let mut driver = Driver::lesson(name).sized([80, 140][index % 2], 40);
            driver.app.look.glyphs = glyphs;
            driver.app.look.lang = [Lang::En, Lang::Ru][index / 2 % 2];
            let keys = "[ l ] } } , Tab Down Enter v V v n End ? PageDown Esc w Esc i Esc f Esc \
                        o Esc b Esc Home t Esc e";
            for key in keys.split_whitespace() {
                let cells = driver.keys(key).buffer.content.iter();
                let stray = cells.flat_map(|cell| cell.symbol().chars()).find(|&c| !is_safe(c));
                assert_eq!(stray, None, "{glyphs:?} in {name} after {key}:\n{}", driver.screen());
            }
        }
    }
}

#[test]
fn the_basic_glyphs_keep_lines_and_the_users_own_symbols() {
    let mut driver = Driver::of("a✓b c", &["✓b"]);
    driver.app.look.glyphs = Glyphs::Basic;
    driver.keys("End").shows("│").shows("✓b").shows("►").lacks("␣");
}
