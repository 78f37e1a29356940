//! Whole frames. A snapshot shows only that nothing changed: look at one before accepting it.

use insta::assert_snapshot;
use ratatui::style::Color;

use super::{Driver, ENGLISH, Glyphs, Look};
use crate::input::Request;

#[test]
fn aho_corasick_in_every_phase() {
    assert_snapshot!("opening", Driver::built_in().screen());
    assert_snapshot!("trie", Driver::classic().keys("[ [ l l l l l l l l").screen());
    assert_snapshot!("links", Driver::classic().keys("[ l l l l l l l l . . .").screen());
    assert_snapshot!("fail_link", Driver::classic().keys("g 4 Enter .").screen());
    assert_snapshot!("votes", Driver::lesson("tour").keys("g 1 1 Enter").screen());
    assert_snapshot!("votes_ru", Driver::lesson("tour").keys("g 1 1 Enter L").screen());
    assert_snapshot!(
        "votes_wide",
        Driver::lesson("tour").sized(140, 40).keys("g 1 1 Enter").screen()
    );
    assert_snapshot!(
        "links_wide_ru",
        Driver::classic().sized(140, 40).keys("L [ l l l l l l l l l").screen()
    );
}

#[test]
fn the_other_algorithms() {
    for name in
        ["naive-worst", "collision", "z-block", "kmp-borders", "automaton", "lazy-links", "numbers"]
    {
        assert_snapshot!(name, Driver::lesson(name).keys("} }").screen());
    }
}

#[test]
fn wide_combining_and_control_characters_keep_their_columns() {
    let mut driver = Driver::of("界a\x1bq\u{301}\t界 ", &["界a", "\x1b?\u{301}"]);
    assert_snapshot!("awkward", driver.keys("n n").screen());
}

#[test]
fn the_five_panes_and_the_step_show_at_80_by_24_with_a_lesson_too() {
    for mut driver in [Driver::built_in(), Driver::lesson("tour")] {
        for title in ["Text", "C[]", "Trie", "State", "Matches", "Step", "pos 0/", "matches 0"] {
            driver.shows(title);
        }
        driver.lacks("Code").send(crossterm::event::Event::Resize(140, 40)).shows("Code");
    }
    Driver::classic().lacks("C[]");
}

#[test]
fn ascii_draws_nothing_else_and_no_colour_sends_none() {
    for (name, _) in crate::lesson::examples() {
        let mut driver = Driver::lesson(name).sized(140, 40);
        driver.app.look = Look { has_colour: false, glyphs: Glyphs::Ascii, ..ENGLISH };
        for keys in
            ["[", "l", "]", "}", "}", ",", "v", "V", "v", "End", "?", "Esc w", "Esc t", "Esc e"]
        {
            // The help names the other language in that language.
            assert!(
                driver.keys(keys).screen().replace("по-русски", "").is_ascii(),
                "{}",
                driver.screen()
            );
            assert!(
                driver
                    .buffer
                    .content
                    .iter()
                    .all(|cell| (cell.fg, cell.bg) == (Color::Reset, Color::Reset))
            );
        }
    }
}

#[test]
fn ascii_leaves_the_users_own_symbols() {
    let mut driver = Driver::of("π→x", &["π→"]);
    driver.app.look.glyphs = Glyphs::Ascii;
    driver.keys("End").shows("Matches").shows("1 π→").shows("2 (π→)");
}

#[test]
fn warnings_show_until_they_are_dismissed() {
    let request =
        Request { patterns: vec!["Т".into()], text: Some("NTAG".into()), ..Request::default() };
    Driver::request(request).keys("l").shows("is a Cyrillic letter").keys("Esc").lacks("Cyrillic");
}
