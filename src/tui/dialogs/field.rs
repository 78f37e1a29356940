//! One field of a form: a line, a text area, or a choice.

use crossterm::event::{KeyCode, KeyEvent, KeyModifiers};
use ratatui_textarea::{CursorMove, TextArea, WrapMode};

use crate::message::Message;
use crate::message::role::Role;
use crate::tui::canvas::Canvas;
use crate::tui::look::{BOLD, Look, PLAIN};

const UNDO_STEPS: usize = 1000;

/// What a field of a form holds.
pub enum Content {
    Line(TextArea<'static>),
    Area(TextArea<'static>),
    Choice(Vec<Message>, usize),
}

pub struct Field {
    pub label: Message,
    pub content: Content,
    /// Shown while the field is empty.
    pub placeholder: Option<Message>,
    /// It does not apply just now, and keeps its value.
    pub is_hidden: bool,
}

fn text_area(text: &str) -> TextArea<'static> {
    let mut area = TextArea::new(text.split('\n').map(str::to_owned).collect());
    area.set_cursor_line_style(PLAIN);
    area.set_selection_style(PLAIN.reversed());
    area.set_max_histories(UNDO_STEPS);
    area.move_cursor(CursorMove::Bottom);
    area.move_cursor(CursorMove::End);
    area
}

impl Content {
    pub fn area(text: &str) -> Content {
        let mut area = text_area(text);
        area.set_wrap_mode(WrapMode::WordOrGlyph);
        Content::Area(area)
    }
}

impl Field {
    fn new(label: Message, content: Content) -> Field {
        Field { label, content, placeholder: None, is_hidden: false }
    }

    pub fn line(label: Message, text: &str) -> Field {
        Field::new(label, Content::Line(text_area(text)))
    }

    pub fn area(label: Message, text: &str) -> Field {
        Field::new(label, Content::area(text))
    }

    pub fn choice(label: Message, names: Vec<Message>, chosen: usize) -> Field {
        Field::new(label, Content::Choice(names, chosen))
    }

    pub fn or_showing(self, placeholder: Message) -> Field {
        Field { placeholder: Some(placeholder), ..self }
    }

    pub fn text(&self) -> String {
        match &self.content {
            Content::Line(area) | Content::Area(area) => area.lines().join("\n"),
            Content::Choice(..) => String::new(),
        }
    }

    pub fn chosen(&self) -> usize {
        if let Content::Choice(_, chosen) = self.content { chosen } else { 0 }
    }

    pub fn is_area(&self) -> bool {
        matches!(self.content, Content::Area(_))
    }

    pub fn editable(&mut self) -> Option<&mut TextArea<'static>> {
        match &mut self.content {
            Content::Line(area) | Content::Area(area) => Some(area),
            Content::Choice(..) => None,
        }
    }

    /// Terminals send the line ends of a paste as CR. A single line takes only the first line.
    pub fn paste(&mut self, text: &str) {
        let text = text.replace("\r\n", "\n").replace('\r', "\n");
        let text = if self.is_area() { &text } else { text.lines().next().unwrap_or_default() };
        if let Some(area) = self.editable() {
            area.insert_str(text);
        }
    }

    pub fn type_key(&mut self, mut key: KeyEvent) {
        // Windows reports a character typed with AltGr as typed with both of these.
        if key.modifiers.contains(KeyModifiers::CONTROL | KeyModifiers::ALT) {
            key.modifiers = KeyModifiers::NONE;
        }
        // The text area would take these as Emacs does: Ctrl-J, which is a line end, deletes.
        match (key.code, key.modifiers.intersects(KeyModifiers::CONTROL | KeyModifiers::ALT)) {
            (KeyCode::Char('j' | 'm'), true) => key = KeyCode::Enter.into(),
            (KeyCode::Char('h'), true) => key = KeyCode::Backspace.into(),
            (KeyCode::Char('a' | 'ф'), true) => {
                return self.editable().into_iter().for_each(TextArea::select_all);
            }
            (KeyCode::Char('w'), true) => {}
            (KeyCode::Char(_), true) => return,
            _ => {}
        }
        match (&mut self.content, key.code) {
            (Content::Choice(names, chosen), KeyCode::Right | KeyCode::Char(' ')) => {
                *chosen = (*chosen + 1) % names.len()
            }
            (Content::Choice(names, chosen), KeyCode::Left) => {
                *chosen = (*chosen + names.len() - 1) % names.len()
            }
            (Content::Choice(..), _) => {}
            (Content::Area(area), _) => _ = area.input(key),
            (Content::Line(area), _) => {
                let lines = area.lines().len();
                if area.input(key) && area.lines().len() > lines {
                    area.undo();
                }
            }
        }
    }

    pub fn draw(&self, is_focused: bool, look: Look, canvas: &mut Canvas<'_>) {
        match &self.content {
            Content::Choice(names, chosen) => {
                let name = look.text(&names[*chosen]);
                match is_focused {
                    true => canvas.put(0, 0, &format!("‹ {name} ›"), look.strong(Role::Current)),
                    false => canvas.put(0, 0, &name, BOLD),
                };
            }
            Content::Line(area) | Content::Area(area) => {
                canvas.render(area);
                // The area draws its cursor whether it has the focus or not.
                if !is_focused {
                    canvas
                        .with_buffer(|cells, buffer| buffer.set_style(cells, PLAIN.not_reversed()));
                }
                if let Some(placeholder) = self.placeholder.as_ref().filter(|_| area.is_empty()) {
                    canvas.line(
                        usize::from(is_focused) * 2,
                        0,
                        &look.line(placeholder).style(look.muted()),
                    );
                }
            }
        }
    }
}
