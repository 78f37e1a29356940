//! Fields in a column, with a mistake shown under the field that it is in.

use crossterm::event::{KeyCode, KeyEvent};
use ratatui::text::Line;
use ratatui_textarea::TextArea;
use unicode_width::UnicodeWidthStr;

use super::field::{Content, Field};
use crate::message::Message;
use crate::message::role::Role;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::look::{Look, PLAIN};
use crate::tui::wrap::wrap;

pub struct Form {
    pub title: Message,
    pub fields: Vec<Field>,
    focus: usize,
    pub error: Option<(usize, Message)>,
    /// What fields held before they were replaced together, and before that was undone.
    replaced: Vec<Vec<(usize, Content)>>,
    restored: Vec<Vec<(usize, Content)>>,
}

impl Form {
    pub fn new(title: Message, fields: Vec<Field>) -> Form {
        Form { title, fields, focus: 0, error: None, replaced: Vec::new(), restored: Vec::new() }
    }

    pub fn focus_on(&mut self, index: usize) {
        self.focus = index.min(self.fields.len() - 1);
    }

    pub fn turn_focus(&mut self, by: isize) {
        self.focus = (self.focus as isize + by).rem_euclid(self.fields.len() as isize) as usize;
        if self.fields[self.focus].is_hidden {
            self.turn_focus(by.signum());
        }
    }

    pub fn complain(&mut self, field: usize, message: Message) {
        (self.focus, self.error) = (field, Some((field, message)));
    }

    /// Outside a text area, the keys that would leave the line leave the field.
    pub fn type_key(&mut self, key: KeyEvent) {
        match (key.code, self.fields[self.focus].is_area()) {
            (KeyCode::Up, false) => self.turn_focus(-1),
            (KeyCode::Down | KeyCode::Enter, false) => self.turn_focus(1),
            _ => self.fields[self.focus].type_key(key),
        }
    }

    pub fn paste(&mut self, text: &str) {
        self.fields[self.focus].paste(text);
    }

    /// One undo brings all of them back.
    pub fn replace(&mut self, contents: Vec<(usize, Content)>) {
        let before = self.swap(contents);
        self.replaced.push(before);
        self.restored.clear();
    }

    fn swap(&mut self, contents: Vec<(usize, Content)>) -> Vec<(usize, Content)> {
        let swap = |(index, content): (usize, _)| {
            (index, std::mem::replace(&mut self.fields[index].content, content))
        };
        contents.into_iter().map(swap).collect()
    }

    pub fn undo(&mut self) {
        if !self.fields[self.focus].editable().is_some_and(TextArea::undo)
            && let Some(before) = self.replaced.pop()
        {
            let after = self.swap(before);
            self.restored.push(after);
        }
    }

    pub fn redo(&mut self) {
        if !self.fields[self.focus].editable().is_some_and(TextArea::redo)
            && let Some(after) = self.restored.pop()
        {
            let before = self.swap(after);
            self.replaced.push(before);
        }
    }

    /// Text areas take whatever there is beyond this.
    pub fn height(&self, look: Look, width: usize) -> usize {
        self.shown() + self.error_rows(look, width).len()
    }

    pub fn draw(&self, look: Look, canvas: &mut Canvas<'_>) {
        let labels: Vec<_> = self.fields.iter().map(|field| look.text(&field.label)).collect();
        let beside = labels.iter().zip(&self.fields).filter(|(_, field)| !field.is_area());
        let indent = beside.map(|(label, _)| label.width() + 4).max().unwrap_or(0);
        let error = self.error_rows(look, canvas.width());
        let mut areas = self.fields.iter().filter(|field| field.is_area()).count();
        let mut spare = canvas.height().saturating_sub(self.shown() + error.len()).max(areas);
        // Where even a row each is too much, the fields above the focused one give way.
        let first = if canvas.height() < self.shown() + areas { self.focus } else { 0 };
        let mut y = 0;
        for (index, (field, label)) in self
            .fields
            .iter()
            .zip(&labels)
            .enumerate()
            .skip(first)
            .filter(|(_, (field, _))| !field.is_hidden)
        {
            let is_focused = index == self.focus;
            let (mark, style) =
                if is_focused { ("▸", look.strong(Role::Current)) } else { (" ", PLAIN) };
            canvas.put(0, y, &format!("{mark} {label}"), style);
            let (top, rows) = (y, if field.is_area() { spare / areas } else { 0 });
            if field.is_area() {
                (spare, areas) = (spare - rows, areas - 1);
                for row in 1..=rows {
                    canvas.put(2, y + row, "│", look.muted());
                }
                field.draw(is_focused, look, &mut canvas.part(3, y + 1, usize::MAX, rows));
            } else {
                field.draw(is_focused, look, &mut canvas.part(indent, y, usize::MAX, 1));
            }
            y += 1 + rows;
            canvas.part(0, top, usize::MAX, y - top).target(Target::Item(index));
            if self.error.as_ref().is_some_and(|(field, _)| *field == index) {
                canvas.put(0, y, "×", look.strong(Role::Dropped));
                canvas.part(2, y, usize::MAX, usize::MAX).lines(0, &error);
                y += error.len();
            }
        }
    }

    fn shown(&self) -> usize {
        self.fields.iter().filter(|field| !field.is_hidden).count()
    }

    fn error_rows(&self, look: Look, width: usize) -> Vec<Line<'static>> {
        let line =
            self.error.as_ref().map(|(_, error)| look.line(error).style(look.tint(Role::Dropped)));
        line.map(|line| wrap(&line, width.saturating_sub(2).max(1))).unwrap_or_default()
    }
}
