//! Making a lesson, and editing an input.

use std::path::Path;

use super::Driver;
use crate::input::{Options, Request};
use crate::problem::{AlphabetKind, Mode};
use crate::tui::App;

/// As the command line opens a lesson's file.
fn opened(path: &Path) -> Driver {
    opened_with(path, Request::default())
}

fn opened_with(path: &Path, flags: Request) -> Driver {
    let driver = Driver::request(Request { file: Some(path.to_owned()), ..flags });
    let app = App::new(driver.app.study, driver.app.look, Some(path.to_owned()));
    Driver { app, ..driver }.sized(120, 40)
}

fn lesson_in(folder: &Path) -> std::path::PathBuf {
    let path = folder.join("l.toml");
    let notes = "[[notes]]\npos = 2\nen = 'First note'\n";
    let input = "[input]\ntext = 'ushers'\npatterns = ['she', 'he']\n";
    std::fs::write(&path, format!("version = 1\n{input}[start]\npos = 1\n{notes}")).unwrap();
    path
}

#[test]
fn adding_a_note_asks_nothing_and_leaves_the_start() {
    let folder = tempfile::tempdir().unwrap();
    let path = lesson_in(folder.path());
    let mut driver = opened(&path);
    for (keys, note) in [("l l l s", "Second note"), ("l s", "Third note")] {
        driver.keys(keys).paste(note).keys("Enter").lacks("Replace").shows("Saved as");
    }
    let mut again = opened(&path);
    again.shows("pos 1/6").keys("}").shows("First note");
    again.keys("}").shows("pos 4/6").shows("Second note").keys("}").shows("Third note");
}

#[test]
fn another_algorithm_or_mode_is_saved_as_another_lesson_without_the_notes() {
    for (key, name) in [("a", "l-naive.toml"), ("m", "l-earliest.toml")] {
        let folder = tempfile::tempdir().unwrap();
        let path = lesson_in(folder.path());
        let before = std::fs::read(&path).unwrap();
        opened(&path).keys(key).keys("s").shows("for another run").keys("Enter").shows("Saved as");
        assert_eq!(std::fs::read(&path).unwrap(), before);
        assert!(opened(&folder.path().join(name)).app.study.script.notes.is_empty());
    }
}

#[test]
fn a_flag_that_changes_the_run_hides_the_notes_and_spares_their_file() {
    let none = Options::default;
    let flags = [
        Options { mode: Some(Mode::Earliest), ..none() },
        Options { whole_words: true, ..none() },
        Options { ignore_case: true, ..none() },
        Options { joker: Some("h".into()), ..none() },
        Options { alphabet: Some(AlphabetKind::Words), ..none() },
    ];
    for options in flags {
        let folder = tempfile::tempdir().unwrap();
        let path = lesson_in(folder.path());
        let before = std::fs::read_to_string(&path).unwrap().replace("pos = 2", "pos = 1");
        std::fs::write(&path, &before).unwrap();
        let mut driver = opened_with(&path, Request { options, ..Request::default() });
        driver.lacks("First note").keys("s").shows("for another run");
        driver.keys("Enter").shows("Saved as");
        assert_eq!(std::fs::read_to_string(&path).unwrap(), before);
    }
}

#[test]
fn the_notes_show_in_their_own_mode_however_it_was_reached() {
    let folder = tempfile::tempdir().unwrap();
    for (mode, keys) in [(Mode::Overlapping, "l"), (Mode::LeftmostLongest, "l m")] {
        let options = Options { mode: Some(mode), ..Options::default() };
        opened_with(&lesson_in(folder.path()), Request { options, ..Request::default() })
            .keys(keys)
            .shows("First note");
    }
}

#[test]
fn an_edit_of_the_joker_keeps_the_notes() {
    let folder = tempfile::tempdir().unwrap();
    opened(&lesson_in(folder.path())).keys("e Tab Tab ? F2 }").shows("joker ?").shows("First note");
}

#[test]
fn a_lesson_that_was_cut_short_under_another_algorithm_opens_again() {
    let folder = tempfile::tempdir().unwrap();
    let path = lesson_in(folder.path());
    let mut driver = opened(&path);
    let method = driver.app.study.plan().method;
    driver.keys("a e C-a u F2").shows("1 note or breakpoint");
    while driver.keys("a").app.study.plan().method != method {}
    driver.keys("s Enter").shows("Saved as");
    opened(&path).shows("pos 1/1");
}

#[test]
fn a_text_that_is_named_like_a_lesson_is_not_offered_to_be_saved_over() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("settings.toml");
    std::fs::write(&path, "name = 'precious'").unwrap();
    opened_with(&path, Request { patterns: vec!["name".into()], ..Request::default() })
        .keys("s")
        .shows("lesson.toml")
        .keys("C-a")
        .paste(path.to_str().unwrap())
        .keys("Enter")
        .shows("already exists");
    assert_eq!(std::fs::read_to_string(&path).unwrap(), "name = 'precious'");
}

#[test]
fn the_editor_opens_with_the_matches_of_its_input() {
    Driver::classic().sized(120, 40).keys("e").lacks("none yet").shows("#4 hers");
}

#[test]
fn the_editor_shows_no_matches_of_an_earlier_input_beside_one_too_large_to_search() {
    let mut driver = Driver::classic().sized(120, 40);
    driver.keys("e C-a").paste(&"x".repeat(5000)).lacks("Matches");
    driver.keys("C-a").paste("his").shows("✓ 1 #3 his");
}

#[test]
fn undo_after_a_random_input_brings_the_old_one_back() {
    let mut driver = Driver::classic();
    let before = driver.keys("e").screen();
    assert_eq!(driver.keys("F5").lacks("ushers").keys("C-z").screen(), before);
}

#[test]
fn control_keys_delete_nothing_in_a_field() {
    Driver::classic().keys("e Left Left C-k C-u C-j F2").shows("pos 0/7");
}

#[test]
fn the_editor_has_the_fields_of_a_hash_only_where_there_is_one() {
    Driver::classic().sized(120, 40).keys("e").lacks("Hash base");
    Driver::lesson("collision").sized(120, 40).keys("e").shows("Hash base");
}
