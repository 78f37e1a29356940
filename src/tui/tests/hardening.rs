//! Random keys, clicks, pastes and sizes over awkward inputs. `TRIELINE_EVENTS` asks for more, and
//! `TRIELINE_SEED` for others.

use std::path::Path;

use crossterm::event::{
    Event, KeyCode, KeyEvent, KeyEventKind, KeyModifiers, MouseButton, MouseEvent, MouseEventKind,
};
use fastrand::Rng;

use super::{Driver, Glyphs, key};
use crate::input::{Needs, Request};
use crate::lesson;
use crate::support::watch::Unwatched;
use crate::testing::{Case, methods, random_text};
use crate::tui::dialogs::{Dialog, Purpose};
use crate::tui::keys::{self, Context, Key};
use crate::tui::panes::Pane;

const AWKWARD: &str = "ab?界\u{301}\x1b\u{9b}\n\t \u{202e}\u{200d}👩\0й[";
/// What a user presses most, and what is typed into a field. The table of keys gives the rest.
const COMMON_KEYS: &str = "l l l l h . . . . , n Tab Tab Down Down Down Up Enter Enter Enter Enter Esc Esc Esc \
    a b v w / Left Right Home End Backspace Delete C-a C-k C-w Space 0 1 2 9 : д 界 \u{301}";
const EVENTS_A_RUN: usize = 250;

/// The first few of every twenty runs start where chance seldom leads.
fn driver(seed: u64, random: &mut Rng) -> Option<Driver> {
    let openings = [("keywords", "z Down"), ("classic", "t"), ("z-block", "t"), ("joker", "s")];
    if let Some(&(lesson, keys)) = openings.get((seed % 20) as usize) {
        let mut driver = Driver::lesson(lesson);
        driver.focus(Pane::Text).keys(keys);
        return Some(driver);
    }
    if random.usize(..4) == 0 {
        let names: Vec<_> = lesson::examples().map(|(name, _)| name).collect();
        return Some(Driver::lesson(random.choice(names)?));
    }
    let letters = random.choice([AWKWARD, "aAb \n", "ab", "ab?", "a界\x1b"])?;
    let (length, longest) = (random.choice([0, 1, 2, 9, 40, 300])?, random.choice([2, 6, 50])?);
    let pattern = |random: &mut Rng| {
        let length = random.usize(1..=longest);
        random_text(random, letters, length)
    };
    let patterns = (0..random.choice([1, 1, 3, 12])?).map(|_| pattern(random)).collect();
    let case = Case { text: random_text(random, letters, length), patterns, ..Case::default() };
    Driver::try_case(&case, random.choice(methods())?)
}

fn event(random: &mut Rng, driver: &Driver) -> Event {
    let area = driver.buffer.area;
    match random.usize(..40) {
        0 => Event::Resize(random.u16(1..=300), random.u16(1..=100)),
        1 => Event::Resize(random.u16(1..=30), random.u16(1..=14)),
        2 | 3 => Event::Resize(random.u16(40..=120), random.u16(8..=30)),
        4 => Event::Paste(random_text(random, AWKWARD, 6) + "\x1b[2J\r\n"),
        5..=9 => {
            let kinds = [
                MouseEventKind::Down(MouseButton::Left),
                MouseEventKind::ScrollUp,
                MouseEventKind::ScrollDown,
            ];
            let (column, row) = (random.u16(..=area.width), random.u16(..=area.height));
            Event::Mouse(MouseEvent {
                kind: kinds[random.usize(..5) % 3],
                column,
                row,
                modifiers: KeyModifiers::NONE,
            })
        }
        // As Windows delivers an Alt code.
        10 => Event::Key(KeyEvent::new_with_kind(
            KeyCode::Char(random.choice(Vec::from_iter(AWKWARD.chars())).unwrap()),
            KeyModifiers::NONE,
            KeyEventKind::Release,
        )),
        11..=14 => bound_key(Context::Stepper, random),
        15..=24 => bound_key(driver.app.context(), random),
        _ => key(random.choice(Vec::from_iter(COMMON_KEYS.split_whitespace())).unwrap()),
    }
}

fn bound_key(context: Context, random: &mut Rng) -> Event {
    let row = random.choice(keys::table(context)).unwrap();
    let (_, keys) = random.choice(row.bindings).unwrap();
    Event::Key(match *random.choice(*keys).unwrap() {
        Key::Plain(code) => code.into(),
        Key::Shift(code) => KeyEvent::new(code, KeyModifiers::SHIFT),
        Key::Ctrl(letter) => KeyEvent::new(KeyCode::Char(letter), KeyModifiers::CONTROL),
    })
}

/// Whatever name has been typed for a lesson, it is one in `folder`.
fn confine_saving(driver: &mut Driver, folder: &Path) {
    let Some(Dialog::Form(form, Purpose::Save(_))) = driver.app.dialogs.last_mut() else { return };
    let typed = form.fields[0].text();
    let name = Path::new(typed.trim()).file_name().unwrap_or_default();
    let field = form.fields[0].editable().unwrap();
    field.select_all();
    // Not `join`, which on Windows would let a name such as `d:a` choose another drive.
    field.insert_str(format!("{}/{}", folder.display(), name.display()));
}

/// How many pictures and lessons are in `folder`. Each lesson must open.
fn saved_in(folder: &Path) -> (usize, usize) {
    let files = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let (lessons, pictures): (Vec<_>, Vec<_>) =
        files.partition(|path| crate::input::is_lesson_name(path));
    for path in &lessons {
        let request = Request { file: Some(path.clone()), ..Request::with_files() };
        if let Err(error) = lesson::open(&request, Needs::Nothing) {
            panic!("{error} in\n{}", std::fs::read_to_string(path).unwrap());
        }
    }
    (pictures.len(), lessons.len())
}

#[test]
fn nothing_panics_and_no_control_character_reaches_the_screen() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |value| value.parse().unwrap());
    let (events, first_seed) =
        (setting("TRIELINE_EVENTS", 8000), setting("TRIELINE_SEED", 0) as u64);
    let (mut sent, mut pictures, mut lessons, mut contexts) = (0, 0, 0, Vec::new());
    for seed in first_seed.. {
        let random = &mut Rng::with_seed(seed);
        let Some(mut driver) = driver(seed, random) else { continue };
        driver.app.look.glyphs = match seed % 7 {
            1 => Glyphs::Ascii,
            2 => Glyphs::Basic,
            _ => Glyphs::Unicode,
        };
        driver.app.look.has_colour = seed % 6 != 0;
        let folder = tempfile::tempdir().unwrap();
        driver.app.picture_folder = folder.path().into();
        println!("seed {seed}");
        for _ in 0..EVENTS_A_RUN {
            contexts
                .extend(Some(driver.app.context()).filter(|context| !contexts.contains(context)));
            let event = event(random, &driver);
            if event == key("Enter") || event.is_mouse() {
                confine_saving(&mut driver, folder.path());
            }
            driver.send(event);
            if driver.app.tick_interval().is_some() {
                driver.app.tick(&mut Unwatched);
                driver.redraw();
            }
            let obeyed = |c: char| c.is_control() || c == '\u{202e}';
            assert!(
                !driver.buffer.content.iter().any(|cell| cell.symbol().contains(obeyed)),
                "{}",
                driver.screen()
            );
        }
        let saved = saved_in(folder.path());
        (sent, pictures, lessons) = (sent + EVENTS_A_RUN, pictures + saved.0, lessons + saved.1);
        if sent >= events {
            break;
        }
    }
    println!("{sent} events saved {pictures} pictures and {lessons} lessons");
    assert!(pictures > 0 && lessons > 0);
    for context in Context::ALL {
        assert!(contexts.contains(&context), "{context:?} was never reached");
    }
}

#[test]
fn every_small_size_draws_and_keeps_the_position_while_it_fits() {
    for keys in ["n", "n v", "?", "e", "t"] {
        let mut driver = Driver::lesson("joker");
        driver.keys(keys);
        for (width, height) in
            (1..=46).step_by(3).flat_map(|width| (1..=14).map(move |height| (width, height)))
        {
            driver.send(Event::Resize(width, height));
            assert!(width < 22 || driver.has("/14"), "{}", driver.screen());
        }
    }
}
