//! Making a lesson, and editing an input.

use std::path::Path;

use super::Driver;
use crate::input::{Options, Request};
use crate::problem::{AlphabetKind, Mode};
use crate::support::watch::Unwatched;
use crate::tui::App;

/// As the command line opens a lesson's file.
fn opened(path: &Path) -> Driver {
    opened_with(path, Request::with_files())
}

fn opened_with(path: &Path, flags: Request) -> Driver {
    let driver = Driver::request(Request { file: Some(path.to_owned()), ..flags });
    let app = App::new(driver.app.stepper, driver.app.look, Some(path.to_owned()), &mut Unwatched)
        .unwrap();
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
    for (key, name) in [("a j Enter", "l-naive.toml"), ("m", "l-earliest.toml")] {
        let folder = tempfile::tempdir().unwrap();
        let path = lesson_in(folder.path());
        let before = std::fs::read(&path).unwrap();
        opened(&path)
            .keys(key)
            .keys("s")
            .shows("may no longer fit")
            .keys("Enter")
            .shows("Saved as");
        assert_eq!(std::fs::read(&path).unwrap(), before);
        assert!(opened(&folder.path().join(name)).app.stepper.script.notes.is_empty());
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
        let mut driver = opened_with(&path, Request { options, ..Request::with_files() });
        driver.lacks("First note").keys("s").shows("may no longer fit");
        driver.keys("Enter").shows("Saved as");
        assert_eq!(std::fs::read_to_string(&path).unwrap(), before);
    }
}

#[test]
fn the_notes_show_in_their_own_mode_however_it_was_reached() {
    let folder = tempfile::tempdir().unwrap();
    for (mode, keys) in [(Mode::Overlapping, "l"), (Mode::LeftmostLongest, "l m")] {
        let options = Options { mode: Some(mode), ..Options::default() };
        opened_with(&lesson_in(folder.path()), Request { options, ..Request::with_files() })
            .keys(keys)
            .shows("First note");
    }
}

#[test]
fn any_edit_hides_the_notes_and_undoing_it_brings_them_back() {
    let folder = tempfile::tempdir().unwrap();
    // The text, the patterns and the joker: each edit, and the one that takes it back.
    let edits = [
        ("e x F2", "e Backspace F2"),
        ("e Tab Enter h e r F2", "e Tab Backspace Backspace Backspace Backspace F2"),
        ("e Tab Tab ? F2", "e Tab Tab Backspace F2"),
    ];
    for (edit, undo) in edits.into_iter().flat_map(|(edit, undo)| [(edit, undo), (edit, "E")]) {
        let mut driver = opened(&lesson_in(folder.path()));
        driver.keys(edit).shows("written for the old input").keys("g 2 Enter").lacks("First note");
        driver.keys(undo).keys("g 2 Enter").shows("First note");
    }
}

#[test]
fn an_edit_that_was_undone_is_not_lost_silently() {
    let mut driver = Driver::lesson("classic");
    driver.keys("e x F2 E End").shows("pos 6/6").keys("q").shows("Your edits are not saved");
    driver.keys("Esc End").shows("pos 7/7");
}

#[test]
fn an_edited_lesson_is_saved_apart_unless_its_author_keeps_the_notes() {
    let folder = tempfile::tempdir().unwrap();
    let path = lesson_in(folder.path());
    let before = std::fs::read(&path).unwrap();
    opened(&path).keys("e x F2 s").shows("l-changed.toml").keys("Enter").shows("Saved as");
    assert!(opened(&folder.path().join("l-changed.toml")).app.stepper.script.notes.is_empty());

    let mut driver = opened(&path);
    driver
        .keys("e x F2 s C-a")
        .paste(path.to_str().unwrap())
        .keys("Enter")
        .shows("notes will be lost");
    assert_eq!(std::fs::read(&path).unwrap(), before);
    driver.keys("Enter BackTab Right Enter").shows("Saved as");
    opened(&path).keys("g 2 Enter").shows("pos 2/7").shows("First note");
}

#[test]
fn a_lesson_that_was_cut_short_opens_again_with_its_notes_kept() {
    let folder = tempfile::tempdir().unwrap();
    let mut driver = opened(&lesson_in(folder.path()));
    driver.keys("e C-a u F2 End s BackTab Right Enter").shows("Saved as");
    opened(&folder.path().join("l-changed.toml")).shows("pos 1/1");
}

#[test]
fn a_text_that_is_named_like_a_lesson_is_not_offered_to_be_saved_over() {
    let folder = tempfile::tempdir().unwrap();
    let path = folder.path().join("settings.toml");
    std::fs::write(&path, "name = 'precious'").unwrap();
    opened_with(&path, Request { patterns: vec!["name".into()], ..Request::with_files() })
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
