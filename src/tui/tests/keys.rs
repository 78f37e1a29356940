use std::path::Path;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers};

use super::Driver;
use crate::message::{Lang, Message};
use crate::tui::app::Flow;
use crate::tui::keys::{Context, GROUPS, table};

#[test]
fn no_key_is_bound_twice_and_each_has_its_words() {
    for context in Context::ALL {
        let keys: Vec<_> = table(context)
            .iter()
            .flat_map(|row| row.bindings)
            .flat_map(|binding| binding.1)
            .collect();
        for (index, key) in keys.iter().enumerate() {
            assert!(!keys[..index].contains(key), "{key:?} in {context:?}");
        }
        for row in table(context) {
            let ids = [(row.rank > 0, "hint"), (context == Context::Stepper, "key")];
            let begins_group = (GROUPS.contains(&row.id), "keys-from");
            for (_, family) in ids.into_iter().chain([begins_group]).filter(|id| id.0) {
                let words = Message::of_family(family, row.id).with("round", "symbol");
                assert_ne!(words.text(Lang::Ru), format!("{family}-{}", row.id));
            }
        }
    }
}

#[test]
fn the_manual_lists_the_keys_as_the_table_has_them() {
    let page = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/screen.md");
    let line = |row: &crate::tui::keys::KeyRow| {
        format!("| `{}` | {} |\n", row.label(), Message::of_family("key", row.id).text(Lang::En))
    };
    let expected = format!(
        "| Keys | Action |\n|---|---|\n{}\n",
        table(Context::Stepper).iter().map(line).collect::<String>()
    );
    assert!(
        std::fs::read_to_string(page).unwrap().contains(&expected),
        "docs/screen.md should have:\n{expected}"
    );
}

#[test]
fn a_russian_layout_works() {
    let russian = Driver::lesson("tour").keys("т д ю ю б р х ъ п 5 Enter").screen();
    assert_eq!(
        russian,
        Driver::lesson("tour").keys("n l . . , h [ ] g 5 Enter").shows("pos 5/16").screen()
    );
    assert_eq!(Driver::lesson("tour").keys("Д").shows("поз. 0/16").keys("й").flow, Flow::Quit);
    assert_eq!(Driver::lesson("tour").keys("C-с").flow, Flow::Quit);
}

#[test]
fn windows_key_releases_do_nothing_and_shift_on_punctuation_is_ignored() {
    let release =
        KeyEvent::new_with_kind(KeyCode::Right, KeyModifiers::NONE, KeyEventKind::Release);
    Driver::lesson("tour")
        .keys("Right")
        .send(Event::Key(release))
        .shows("pos 1/16")
        .keys("S-?")
        .shows("Keys and marks");
}

#[test]
fn the_footer_offers_only_what_works() {
    let mut driver = Driver::classic().sized(200, 40);
    driver.shows("← how it was built").lacks("breakpoint").lacks("note").lacks("Backspace");
    driver.keys("l").lacks("how it was built").keys("b Enter l").shows("C c breakpoint");
    Driver::lesson("classic").shows("{ } note");
}
