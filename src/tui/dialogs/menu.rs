//! A list in a window: something to read, or to choose from.

use ratatui::layout::Rect;
use ratatui::text::Line;

use super::{FaultList, Purpose, window};
use crate::algorithms::{Algorithm, Method};
use crate::faults::Fault;
use crate::figure::Breakpoint;
use crate::message::role::Role;
use crate::message::{Arg, Message};
use crate::support::window::first_shown;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::look::{BOLD, Look, PLAIN};
use crate::tui::wrap::wrap;
use crate::why::JumpTarget;

const WIDEST: usize = 104;

/// What choosing an item does.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Choice {
    Take(JumpTarget),
    Example(&'static str),
    Algorithm(Method),
    /// Run this algorithm beside the first, or none.
    Beside(Option<Algorithm>),
    Edit,
    Toggle(Breakpoint),
    /// Break this rule, or none.
    Break(Option<Fault>),
    /// Open a small input on which this fault changes the answer.
    ShowFault(Fault),
    Ask(Purpose),
    /// Run every algorithm on this input, however long that takes.
    Compare,
    /// Save the lesson over the file that is there.
    Replace,
    Back,
    Quit,
}

#[derive(Debug)]
pub struct Item {
    /// In a column of its own.
    pub label: Option<Message>,
    pub text: Message,
    pub choice: Option<Choice>,
    pub kind: ItemKind,
}

/// The cursor stops only at an entry.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ItemKind {
    Entry,
    /// The title of the items after it.
    Heading,
    Paragraph,
}

pub fn plain(text: Message, choice: impl Into<Option<Choice>>) -> Item {
    Item { label: None, text, choice: choice.into(), kind: ItemKind::Entry }
}

pub fn heading(title: Message) -> Item {
    let title = Message::verbatim(Arg::coloured(Role::Current, title));
    Item { kind: ItemKind::Heading, ..plain(title, None) }
}

pub fn paragraph(text: Message) -> Item {
    Item { kind: ItemKind::Paragraph, ..plain(text, None) }
}

pub fn gap() -> Item {
    paragraph(Message::verbatim(""))
}

pub fn labelled(label: impl Into<Arg>, text: Message) -> Item {
    Item { label: Some(Message::verbatim(label)), ..plain(text, None) }
}

#[derive(Debug)]
pub struct Menu {
    title: Message,
    items: Vec<Item>,
    /// The item that is marked or, where there is nothing to choose, the top row.
    pub cursor: usize,
    /// It asks whether edits may be lost, and is not to be asked again.
    pub is_confirmation: bool,
    /// It is a lesson's summary, from which `}` goes on too.
    pub ends_lesson: bool,
    /// It is the list of faults, and some of them are still being tried.
    pub learning: Option<Box<FaultList>>,
}

impl Menu {
    pub fn new(title: Message, items: impl IntoIterator<Item = Item>) -> Menu {
        let items = Vec::from_iter(items);
        let cursor = items.iter().position(|item| item.choice.is_some()).unwrap_or(0);
        Menu { title, items, cursor, is_confirmation: false, ends_lesson: false, learning: None }
    }

    /// With the cursor on that choice, if there is one.
    pub fn at(self, choice: Option<Choice>) -> Menu {
        let index = self.items.iter().position(|item| choice.is_some() && item.choice == choice);
        Menu { cursor: index.unwrap_or(self.cursor), ..self }
    }

    pub fn has_choices(&self) -> bool {
        self.items.iter().any(|item| item.choice.is_some())
    }

    pub fn choice(&self) -> Option<Choice> {
        self.items.get(self.cursor)?.choice
    }

    pub fn shift(&mut self, by: isize, scroll_limit: usize) {
        let last = if self.has_choices() { self.items.len() - 1 } else { scroll_limit };
        let from = self.cursor;
        self.cursor = self.cursor.saturating_add_signed(by).min(last);
        if self.has_choices() && self.items[self.cursor].kind != ItemKind::Entry {
            let is_item = |&index: &usize| self.items[index].kind == ItemKind::Entry;
            let (before, after) =
                ((0..self.cursor).rfind(is_item), (self.cursor..=last).find(is_item));
            self.cursor = if by < 0 { before.or(after) } else { after }.unwrap_or(from);
        }
    }

    pub fn draw(&self, look: Look, screen: &mut Canvas<'_>) {
        let has_choices = self.has_choices();
        let labels: Vec<_> =
            self.items.iter().map(|item| item.label.as_ref().map(|l| look.line(l))).collect();
        let texts: Vec<_> = self.items.iter().map(|item| look.line(&item.text)).collect();
        let margin = if has_choices || self.items.iter().any(|item| item.kind == ItemKind::Heading)
        {
            2
        } else {
            0
        };
        let column = labels.iter().flatten().map(|label| label.width() + 2).max().unwrap_or(0);
        let indent = |index: usize| match labels[index] {
            _ if self.items[index].kind == ItemKind::Heading => 0,
            Some(_) => margin + column,
            None => margin,
        };
        let longest =
            texts.iter().enumerate().map(|(index, text)| indent(index) + text.width()).max();
        let wanted = longest.unwrap_or(0).max(look.line(&self.title).width());
        let width = wanted.min(WIDEST).min(screen.width().saturating_sub(4));
        let rows = texts.iter().enumerate().flat_map(|(index, text)| {
            let rows = wrap(text, width.saturating_sub(indent(index)).max(8));
            rows.into_iter().enumerate().map(move |(nth, row)| (index, nth == 0, row))
        });
        let rows: Vec<(usize, bool, Line<'_>)> = rows.collect();

        window(&self.title, (width, rows.len()), look, screen, |canvas| {
            let hidden = rows.len().saturating_sub(canvas.height());
            canvas.drawn.scroll_limit = hidden;
            let marked = rows.iter().position(|row| row.0 == self.cursor).unwrap_or(0);
            let top = if has_choices {
                first_shown(rows.len(), canvas.height(), marked)
            } else {
                self.cursor.min(hidden)
            };
            for (y, (index, is_first, row)) in
                rows.iter().skip(top).take(canvas.height()).enumerate()
            {
                let (item, label) = (&self.items[*index], &labels[*index]);
                let is_marked = has_choices && *index == self.cursor;
                if *is_first {
                    let style = if is_marked { look.strong(Role::Current) } else { BOLD };
                    let bullet = if item.choice.is_some() && label.is_none() { "·" } else { "" };
                    canvas.put(0, y, if is_marked { "▶" } else { bullet }, style);
                    canvas.line(margin, y, &label.clone().unwrap_or_default().style(style));
                }
                let style = if is_marked || item.kind == ItemKind::Heading { BOLD } else { PLAIN };
                canvas.line(indent(*index), y, &row.clone().style(style));
                if has_choices && item.kind == ItemKind::Entry {
                    canvas.part(0, y, usize::MAX, 1).target(Target::Item(*index));
                }
            }
            // The marks that there is more stand on the window's right border.
            let mut edge = canvas.at(Rect { x: canvas.area.right() + 1, width: 1, ..canvas.area });
            edge.put(0, 0, if top > 0 { "▲" } else { "" }, BOLD);
            edge.put(0, edge.height().saturating_sub(1), if top < hidden { "▼" } else { "" }, BOLD);
        });
    }
}
