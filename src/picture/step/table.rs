//! An algorithm's table: an array laid sideways, or an entry a row.

use kurbo::{Point, Rect};

use super::panel::{Background, PITCH, Panel, PanelKind, WIDEST_ROW, cell_width};
use super::slots::Slots;
use super::typesetter::Typesetter;
use crate::figure::{Bracket, Cell, Shape, Table};
use crate::message::msg;
use crate::message::role::Role;
use crate::picture::paper::style::TextAnchor;
use crate::story::Wording;

const ARRAY_ROW: f64 = 30.0;
const LIST_ROW: f64 = 25.0;
const BRACKET_HEIGHT: f64 = 20.0;
const TALLEST_BAR: f64 = 70.0;
const MOST_ROWS: usize = 10;
const MOST_FIELDS: usize = 12;

struct Grid<'a, 't> {
    panel: Panel,
    table: &'a Table<'t>,
    words: Wording<'a>,
    typesetter: Typesetter,
}

/// `index` is the table's place among those of the step.
pub fn draw(table: &Table<'_>, index: usize, words: Wording<'_>, typesetter: Typesetter) -> Panel {
    let title = match table.detail.clone() {
        Some(detail) => msg!("step-panel", title = table.title.clone(), detail = detail),
        None => table.title.clone(),
    };
    let panel = Panel::new(PanelKind::Table(index), typesetter.phrases(&title));
    let mut grid = Grid { panel, table, words, typesetter };
    match table.shape {
        Shape::Array { names, bars } => grid.array(names, bars),
        _ => grid.list(),
    }
    grid.panel
}

impl Grid<'_, '_> {
    fn width(&self, cell: &Cell<'_>) -> f64 {
        let text = self.typesetter.cell(cell, self.words) + cell.glyph;
        cell_width(&text, 15.0).round().max(PITCH)
    }

    fn put(&mut self, cell: &Cell<'_>, area: Rect, background: Background) {
        self.panel.cell(cell, self.typesetter.cell(cell, self.words), area, background);
    }

    fn slots(&self, room: usize) -> Slots {
        Slots::around(self.table.entries.clone(), room, self.table.focus.0, self.table.also)
    }

    fn number(&mut self, entry: usize, at: Point) {
        let role = if self.table.cursor == Some(entry) { Role::Current } else { Role::Muted };
        self.panel.aside(entry.to_string(), at, TextAnchor::Middle, role);
        if entry == self.table.focus.0 {
            self.panel.focus = at;
        }
    }

    fn array(&mut self, names: &[&str], has_bars: bool) {
        let table = self.table;
        let cells = |entry| (0..table.fields).map(move |field| (table.cell)(entry, field));
        let sample = self.slots((WIDEST_ROW / PITCH) as usize);
        let number = cell_width(&table.entries.end.to_string(), 10.0).round();
        let widths = sample.iter().flat_map(|(_, entry)| cells(entry)).map(|it| self.width(&it));
        let pitch = widths.fold(number, f64::max);
        let slots = self.slots((WIDEST_ROW / pitch) as usize);

        let x = |slot: f64| (slot + 0.5) * pitch;
        let y = |row: usize| (row as f64 * ARRAY_ROW - 6.0).max(0.0);
        for (row, name) in names.iter().enumerate() {
            self.panel.aside(
                name.to_string(),
                Point::new(-6.0, y(row)),
                TextAnchor::End,
                Role::Muted,
            );
        }
        for (slot, entry) in slots.iter() {
            self.number(entry, Point::new(x(slot as f64), 0.0));
            for (row, cell) in (1..).zip(cells(entry)) {
                let centre = Point::new(x(slot as f64), y(row));
                self.put(
                    &cell,
                    Rect::from_center_size(centre, (pitch - 4.0, ARRAY_ROW - 3.0)),
                    Background::Tile,
                );
            }
        }
        for gap in slots.gaps().filter(|&gap| gap >= 0.0) {
            // The names stand where the gap before the first entry would.
            let at = Point::new(x(gap), y(1));
            self.panel.aside("…".into(), at, TextAnchor::Middle, Role::Muted);
        }
        let mut below = y(table.fields) + ARRAY_ROW / 2.0 + 2.0;
        for bracket in &table.brackets {
            self.bracket(bracket, &slots, pitch, below);
            below += BRACKET_HEIGHT;
        }
        if has_bars {
            self.bars(&slots, pitch, below);
        }
    }

    fn bracket(&mut self, bracket: &Bracket, slots: &Slots, pitch: f64, top: f64) {
        let Some((first, last)) = slots.extent(&bracket.entries) else { return };
        let min = Point::new(first as f64 * pitch + 2.0, top + 6.0);
        let max = Point::new((last + 1) as f64 * pitch - 2.0, top + 10.0);
        self.panel.tile(Rect::from_points(min, max), bracket.role, false);
        let (x, anchor) = match last + 4 > slots.len() && first > 3 {
            true => (min.x - 6.0, TextAnchor::End),
            false => (max.x + 6.0, TextAnchor::Start),
        };
        let name = self.typesetter.text(&bracket.name);
        self.panel.aside(name, Point::new(x, top + 8.0), anchor, bracket.role);
    }

    fn bars(&mut self, slots: &Slots, pitch: f64, top: f64) {
        let table = self.table;
        let value = |entry| table.bar(entry) as f64;
        let unit = TALLEST_BAR / slots.iter().map(|(_, entry)| value(entry)).fold(6.0, f64::max);
        for (slot, entry) in slots.iter() {
            let parts = [(0.0, 1.0, Role::Muted), (1.0, value(entry), Role::Dropped)];
            for (from, to, role) in parts.into_iter().filter(|part| part.0 < value(entry)) {
                let centre =
                    Point::new((slot as f64 + 0.5) * pitch, top + (from + to) / 2.0 * unit);
                self.panel.tile(
                    Rect::from_center_size(centre, (8.0, ((to - from) * unit - 1.0).max(0.5))),
                    role,
                    false,
                );
            }
        }
    }

    fn list(&mut self) {
        let (table, rows) = (self.table, self.slots(MOST_ROWS));
        let fields = Slots::around(0..table.fields, MOST_FIELDS, table.focus.1, None);
        let y = |slot: f64| (slot + 1.0) * LIST_ROW;
        let corner = self.typesetter.text(&table.corner);
        let last = table.entries.end.to_string();
        let mut left = cell_width(&corner, 11.0).max(cell_width(&last, 11.0)).round();
        self.panel.aside(corner, Point::new(left / 2.0, 0.0), TextAnchor::Middle, Role::Muted);
        for (slot, entry) in rows.iter() {
            self.number(entry, Point::new(left / 2.0, y(slot as f64)));
        }
        // The heading stands where the gap before the first row would.
        for gap in rows.gaps().filter(|&gap| gap >= 0.0) {
            self.panel.aside(
                "⋮".into(),
                Point::new(left / 2.0, y(gap)),
                TextAnchor::Middle,
                Role::Muted,
            );
        }
        let is_of_states = matches!(table.shape, Shape::States(_));
        let background = if is_of_states { Background::Tile } else { Background::Bare };
        for (_, field) in fields.iter() {
            let cells: Vec<_> = rows.iter().map(|(at, it)| (at, (table.cell)(it, field))).collect();
            let heading = (table.heading)(field);
            let width =
                cells.iter().map(|it| self.width(&it.1)).fold(self.width(&heading), f64::max);
            let area = |y| {
                Rect::from_center_size(
                    Point::new(left + width / 2.0, y),
                    (width - 3.0, LIST_ROW - 2.0),
                )
            };
            let heading = if is_of_states { heading } else { heading.tinted(Role::Muted) };
            self.put(&heading, area(0.0), Background::Bare);
            cells.iter().for_each(|(slot, cell)| self.put(cell, area(y(*slot as f64)), background));
            left += width;
        }
        if fields.len() < table.fields {
            self.panel.aside(
                "…".into(),
                Point::new(left + 6.0, 0.0),
                TextAnchor::Start,
                Role::Muted,
            );
        }
        let Shape::States(state) = &table.shape else {
            return self.panel.pen.rule(Point::new(0.0, LIST_ROW / 2.0), left);
        };
        for (slot, entry) in rows.iter() {
            let (spelling, is_terminal) = state(entry);
            let role = match entry {
                _ if table.cursor == Some(entry) => Role::Current,
                _ if is_terminal => Role::Match,
                _ => Role::Muted,
            };
            let spelt = self.typesetter.drawable(&self.words.quote(spelling));
            self.panel.aside(
                spelt,
                Point::new(left + 6.0, y(slot as f64)),
                TextAnchor::Start,
                role,
            );
        }
    }
}
