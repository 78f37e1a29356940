//! Random keys, clicks, pastes and sizes over awkward inputs. `TRIELINE_EVENTS` asks for more, and
//! `TRIELINE_SEED` for others.

use crossterm::event::{Event, KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use fastrand::Rng;

use super::{Driver, Glyphs, key};
use crate::support::watch::Unwatched;
use crate::testing::{Case, methods, random_text};
use crate::tui::dialogs::{Dialog, Purpose};
use crate::tui::keys::Context;
use crate::tui::pane::Pane;

const AWKWARD: &str = "ab?界\u{301}\x1b\u{9b}\n\t \u{202e}\u{200d}👩\0й[";
/// Not `x`, which writes to the working folder. Its picture is saved elsewhere instead.
const KEYS: &str = "l l l h h . . . . , , n N [ ] End Home g p + - Tab Tab BackTab Up Down Down Down Enter Enter Enter z \
    v V a a m i b B c C w w Backspace { } e o s t t f F L ? Esc Esc Esc Esc q F2 F5 C-z C-y C-k C-w C-f C-u C-d C-s C-r F1 Delete PageDown PageUp \
    / / / < > K J # W u d U D z S-Left S-Right S-Up S-Down Left Right Space 0 1 2 9 界 \u{301}";
const EVENTS_A_RUN: usize = 250;

/// The first few of every twenty runs start where chance seldom leads.
fn driver(seed: u64, random: &mut Rng) -> Option<Driver> {
    let openings = [("keywords", "z Down"), ("classic", "t"), ("z-block", "t")];
    if let Some(&(lesson, keys)) = openings.get((seed % 20) as usize) {
        let mut driver = Driver::lesson(lesson);
        driver.focus(Pane::Text).keys(keys);
        return Some(driver);
    }
    if random.usize(..4) == 0 {
        let names: Vec<_> = crate::lesson::examples().map(|(name, _)| name).collect();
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
        _ => key(random.choice(KEYS.split_whitespace().collect::<Vec<_>>()).unwrap()),
    }
}

#[test]
fn nothing_panics_and_no_control_character_reaches_the_screen() {
    let setting = |name, usual| std::env::var(name).map_or(usual, |value| value.parse().unwrap());
    let (events, first_seed) =
        (setting("TRIELINE_EVENTS", 8000), setting("TRIELINE_SEED", 0) as u64);
    let (mut sent, mut contexts) = (0, Vec::new());
    for seed in first_seed.. {
        let random = &mut Rng::with_seed(seed);
        let Some(mut driver) = driver(seed, random) else { continue };
        driver.app.look.glyphs = match seed % 7 {
            1 => Glyphs::Ascii,
            2 => Glyphs::Basic,
            _ => Glyphs::Unicode,
        };
        driver.app.look.has_colour = seed % 6 != 0;
        println!("seed {seed}");
        for _ in 0..EVENTS_A_RUN {
            contexts
                .extend(Some(driver.app.context()).filter(|context| !contexts.contains(context)));
            let event = event(random, &driver);
            // Nothing may be saved, so that form is only typed into.
            let is_saving =
                matches!(driver.app.dialogs.last(), Some(Dialog::Form(_, Purpose::Save(_))));
            let submits = event == key("Enter") || event.is_mouse();
            driver.send(if is_saving && submits { key("Esc") } else { event });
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
        driver.app.export(tempfile::tempdir().unwrap().path()).unwrap();
        sent += EVENTS_A_RUN;
        if sent >= events {
            break;
        }
    }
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
