//! The stepper, driven by keys and read from its drawn buffer.

mod algorithms;
mod authoring;
mod classroom;
mod course;
mod fail_tree;
mod frames;
mod hardening;
mod keys;
mod keywords;
mod platforms;

mod stepping;
mod truth;
mod vectors;

use crossterm::event::{Event, KeyCode, KeyEvent, KeyModifiers, MouseEvent, MouseEventKind};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use unicode_width::UnicodeWidthStr;

use super::app::Flow;
use super::panes::Pane;
use super::{App, Glyphs, Look};
use crate::algorithms::Method;
use crate::input::{Needs, Options, Request};
use crate::lesson::{self, Opened, Script};
use crate::message::Lang;
use crate::stepper::Stepper;
use crate::support::watch::Unwatched;
use crate::testing::Case;

const ENGLISH: Look = Look { lang: Lang::En, has_colour: true, glyphs: Glyphs::Unicode };

struct Driver {
    app: App,
    buffer: Buffer,
    flow: Flow,
}

/// `Right`, `C-s`, `S-Up`, `F2`, or a character.
fn key(name: &str) -> Event {
    let (modifiers, name) = match name.split_once('-') {
        Some(("C", name)) if !name.is_empty() => (KeyModifiers::CONTROL, name),
        Some(("S", name)) if !name.is_empty() => (KeyModifiers::SHIFT, name),
        _ => (KeyModifiers::NONE, name),
    };
    use KeyCode::*;
    let named = [
        Left, Right, Up, Down, Home, End, Enter, Esc, Tab, BackTab, Backspace, Delete, PageUp,
        PageDown,
    ];
    let code = match (name, named.into_iter().find(|code| format!("{code:?}") == name)) {
        (_, Some(code)) => code,
        ("Space", _) => Char(' '),
        ("F1" | "F2" | "F5", _) => F(name[1..].parse().unwrap()),
        _ => Char(name.parse().unwrap()),
    };
    Event::Key(KeyEvent::new(code, modifiers))
}

impl Driver {
    /// `None` where the algorithm cannot take the input.
    fn try_open(opened: Opened, method: Method) -> Option<Driver> {
        let stepper = Stepper::open(opened, method, None, &mut Unwatched).ok()?;
        let app = App::new(stepper, ENGLISH, None, &mut Unwatched).unwrap();
        Some(Driver { app, buffer: Buffer::default(), flow: Flow::Changed }.sized(80, 24))
    }

    fn open(opened: Opened) -> Driver {
        let method = opened.script.method;
        Driver::try_open(opened, method).unwrap()
    }

    fn try_case(case: &Case, method: Method) -> Option<Driver> {
        Driver::try_open(Opened { input: case.input(), script: Script::default() }, method)
    }

    fn of(text: &str, patterns: &[&str]) -> Driver {
        Driver::try_case(&Case::new(text, patterns), Method::default()).unwrap()
    }

    fn classic() -> Driver {
        Driver::of("ushers", &["he", "she", "his", "hers"])
    }

    fn request(request: Request) -> Driver {
        Driver::open(lesson::open(&request, Needs::Nothing).unwrap())
    }

    /// As with no arguments.
    fn built_in() -> Driver {
        Driver::request(Request::default())
    }

    fn lesson(name: &str) -> Driver {
        Driver::open(lesson::example(name, &Options::default()).unwrap())
    }

    fn sized(mut self, width: u16, height: u16) -> Driver {
        self.send(Event::Resize(width, height));
        self
    }

    fn send(&mut self, event: Event) -> &mut Driver {
        if let Event::Resize(width, height) = event {
            self.buffer.resize(Rect::new(0, 0, width, height));
        }
        self.flow = self.app.handle(&event, &mut Unwatched);
        self.redraw()
    }

    fn redraw(&mut self) -> &mut Driver {
        self.buffer.reset();
        self.app.draw(&mut self.buffer);
        self
    }

    fn keys(&mut self, names: &str) -> &mut Driver {
        names.split_whitespace().fold(self, |driver, name| driver.send(key(name)))
    }

    fn focus(&mut self, pane: Pane) -> &mut Driver {
        let tabs = Pane::ALL.iter().take_while(|_| self.keys("Tab").app.focus != pane).count();
        assert!(tabs < Pane::ALL.len(), "no {pane:?} in\n{}", self.screen());
        self
    }

    fn answer(&mut self, typed: &str) -> &mut Driver {
        let name = |c: char| if c == ' ' { "Space".to_owned() } else { c.to_string() };
        self.keys(&typed.chars().map(name).collect::<Vec<_>>().join(" ")).keys("Enter")
    }

    /// In the list of algorithms, the first row with `name` under `heading`.
    fn choose(&mut self, heading: &str, name: &str) -> &mut Driver {
        self.keys("a Home");
        for _ in 0..30 {
            let screen = self.screen();
            let marked = screen.rfind(&format!("▶ {name}"));
            if marked.is_some_and(|at| screen.find(heading).is_none_or(|start| start < at)) {
                return self.keys("Enter");
            }
            self.keys("j");
        }
        panic!("no {name} in\n{}", self.screen());
    }

    fn paste(&mut self, text: &str) -> &mut Driver {
        self.send(Event::Paste(text.to_owned()))
    }

    /// On the first place that shows `text`.
    fn point(&mut self, kind: MouseEventKind, text: &str) -> &mut Driver {
        let screen = self.screen();
        let found = (0..)
            .zip(screen.lines())
            .find_map(|(row, line)| Some((row, line[..line.find(text)?].width())));
        let (row, column) = found.unwrap_or_else(|| panic!("no {text:?} in\n{screen}"));
        self.send(Event::Mouse(MouseEvent {
            kind,
            column: column as u16,
            row,
            modifiers: KeyModifiers::NONE,
        }))
    }

    fn screen(&self) -> String {
        let line = |cells: &[ratatui::buffer::Cell]| {
            let mut line = String::new();
            for (x, cell) in cells.iter().enumerate() {
                line.extend((line.width() <= x).then_some(cell.symbol()));
            }
            line.trim_end().to_owned() + "\n"
        };
        self.buffer.content.chunks(usize::from(self.buffer.area.width).max(1)).map(line).collect()
    }

    fn text_in(&self, area: Rect) -> String {
        area.positions().map(|at| self.buffer[at].symbol()).collect()
    }

    /// What the pane says, with no white space.
    fn prose_of(&self, pane: Pane) -> String {
        let inside =
            self.app.drawn.area_of(pane).unwrap().inner(ratatui::layout::Margin::new(1, 1));
        self.text_in(inside).split_whitespace().collect()
    }

    /// Whether the screen has `text`, if need be wrapped over several rows of a pane or a dialog.
    fn has(&self, text: &str) -> bool {
        let in_words = |rows: String| {
            let words = rows.split(|c: char| c.is_whitespace() || "│║├┤".contains(c));
            words.filter(|word| !word.is_empty()).collect::<Vec<_>>().join(" ").contains(text)
        };
        let rows_of = |pane| {
            let area = self.app.drawn.area_of(pane).unwrap();
            area.rows().map(|row| self.text_in(row) + " ").collect()
        };
        self.screen().contains(text)
            || in_words(self.screen())
            || self.app.drawn.panes().map(rows_of).any(in_words)
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Driver {
        assert!(self.has(text), "no {text:?} in\n{}", self.screen());
        self
    }

    #[track_caller]
    fn lacks(&mut self, text: &str) -> &mut Driver {
        assert!(!self.has(text), "{text:?} is in\n{}", self.screen());
        self
    }
}
