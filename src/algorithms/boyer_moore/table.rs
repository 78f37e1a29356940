//! The tables as rows under the pattern. A symbol's bad-character shift stands under the place that
//! it was measured from, and column 0, just before the pattern, stands for every other symbol.

use serde_json::{Map, Value};

use super::shifts::{BadCharacter, Shifts};
use super::window::Window;
use crate::figure::{Cell, Data, DrawContext, FinishedTables, Shape, Subject, Table};
use crate::message::msg;
use crate::message::role::Role;

const NAMES: &[&str] = &["j", "P", "bad", "suff", "good"];
const HEADINGS: &[&str] =
    &["column-j", "column-symbol", "column-bad", "column-suffixes", "column-good"];

/// In the order in which they are made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Row {
    Bad,
    Suffix,
    Good,
}

const ROWS: [Row; 3] = [Row::Bad, Row::Suffix, Row::Good];

/// One cell of the shift tables.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TableEntry {
    pub row: Row,
    pub j: usize,
}

impl TableEntry {
    /// Cells are numbered row by row. Only the first row has a column 0.
    pub fn numbered(cell: usize, m: usize) -> TableEntry {
        let row = cell.saturating_sub(1) / m;
        TableEntry { row: ROWS[row], j: cell - row * m }
    }

    fn number(self, m: usize) -> usize {
        self.row as usize * m + self.j
    }
}

/// The shift tables as they are drawn at one step.
pub struct ShiftTable<'a> {
    bad: &'a BadCharacter,
    shifts: Option<&'a Shifts>,
    /// The last row, and how many rounds of its phase have written to it. `None` is all.
    last: Row,
    rounds: Option<usize>,
    cursor: Option<usize>,
    /// The first is in hand.
    marks: Vec<(TableEntry, Role)>,
}

impl<'a> ShiftTable<'a> {
    pub fn of_bad_character(bad: &'a BadCharacter) -> Self {
        let marks = Vec::new();
        ShiftTable { bad, shifts: None, last: Row::Bad, rounds: None, cursor: None, marks }
    }

    pub fn whole(shifts: &'a Shifts) -> Self {
        let table = ShiftTable::of_bad_character(&shifts.bad);
        ShiftTable { shifts: Some(shifts), last: Row::Good, ..table }
    }

    /// As it stands after `rounds` of the phase that makes `row`.
    pub fn building(self, row: Row, rounds: usize) -> Self {
        ShiftTable { last: row, rounds: Some(rounds), ..self }
    }

    pub fn at(self, window: &Window) -> Self {
        self.at_symbol(window.j.max(1))
    }

    pub fn at_symbol(self, j: usize) -> Self {
        ShiftTable { cursor: Some(j), ..self }
    }

    pub fn marking(mut self, entry: TableEntry, role: Role) -> Self {
        self.marks.push((entry, role));
        self
    }

    pub fn draw(self, context: DrawContext<'a>) -> Table<'a> {
        let (m, names) = (context.pattern().len(), self.last as usize + 3);
        let (first, rounds) = (self.last as usize * m, self.rounds.unwrap_or(m));
        let written = match self.last {
            Row::Bad if rounds < m => m - rounds..m,
            Row::Suffix if rounds < m => first + m + 1 - rounds..first + m + 1,
            _ => 0..first + m + 1,
        };
        let marked = |nth: usize| self.marks.get(nth).map(|mark| mark.0);
        let selected = context.selected_cell().map(|cell| TableEntry::numbered(cell, m));
        let focus = selected.or(marked(0)).map(|entry| entry.j).or(self.cursor).unwrap_or(m);
        let (read, also) = (marked(0).map(|entry| entry.number(m)), marked(1).map(|entry| entry.j));
        let (cursor, shape) = (self.cursor, Shape::Array { names: &NAMES[..names], bars: false });
        let cell = move |j: usize, field: usize| match (field.checked_sub(1), j.checked_sub(1)) {
            (Some(row), _) => self.cell(TableEntry { row: ROWS[row], j }, context),
            (None, Some(offset)) => context.symbol(context.pattern()[offset]),
            (None, None) => Cell::words(msg!("table-other")).tinted(Role::Muted),
        };
        let table = Table::new(msg!("pane-shifts"), shape, 0..m + 1, &HEADINGS[..names], cell);
        Table { cursor, focus: (focus, 0), also, ..table }.with_cells(written, read)
    }

    /// For `tables`, which also lists the bad-character shifts by symbol, as a report would.
    pub fn built(self, context: DrawContext<'a>) -> FinishedTables<'a> {
        let (words, bad, m) = (context.words, self.bad, context.pattern().len());
        let symbols = words.problem.alphabet.sort(bad.symbols());
        let listed = |&symbol| format!("{} {}, ", words.mention(symbol), bad.shift(symbol));
        let remark =
            msg!("tables-bad", list = String::from_iter(symbols.iter().map(listed)), m = m);
        let pair = |&symbol| (words.problem.name(symbol).to_owned(), bad.shift(symbol).into());
        let by_name = Value::Object(Map::from_iter(symbols.iter().map(pair)));
        let mut data = vec![("bad_character", Data::Value(by_name))];
        if self.shifts.is_some() {
            let field = |row: Row| Data::Field { table: 0, field: row as usize + 1 };
            data.extend([("suffixes", field(Row::Suffix)), ("good_suffix", field(Row::Good))]);
        }
        let table = Table {
            entries: 1..m + 1,
            notation: Some(msg!("tables-bad-notation")),
            ..self.draw(context)
        };
        FinishedTables { remark: Some(remark), tables: vec![table], data }
    }

    fn cell(&self, entry: TableEntry, context: DrawContext<'a>) -> Cell<'a> {
        let (TableEntry { row, j }, pattern) = (entry, context.pattern());
        let m = pattern.len();
        // Each value, with the round of its phase that writes it.
        let (value, round) = match (row, self.shifts) {
            (Row::Bad, _) if j == 0 => (Some(m), m),
            (Row::Bad, _) if j == m => (None, m),
            (Row::Bad, _) => ((self.bad.shift(pattern[j - 1]) == m - j).then_some(m - j), m - j),
            (Row::Suffix, Some(shifts)) if j > 0 => (Some(shifts.suffix(j)), m + 1 - j),
            (Row::Good, Some(shifts)) if j > 0 => (Some(shifts.good(j)), shifts.good(j)),
            _ => return Cell::text(""),
        };
        let rounds = self.rounds.filter(|_| row == self.last);
        if rounds.is_some_and(|rounds| !(1..=rounds).contains(&round)) {
            return Cell::vacant();
        }
        let is_new = row == Row::Good && rounds == Some(round);
        let role = self.marks.iter().find(|mark| mark.0 == entry).map(|mark| mark.1);
        let cell = match value {
            Some(_) => {
                Cell::value(entry.number(m), value, role.or(is_new.then_some(Role::Written)))
            }
            None => Cell::text("-").tinted(Role::Muted).about(Subject::Cell(entry.number(m))),
        };
        cell.hidden_if(context.is_asking && self.rounds.is_none() && row != Row::Suffix)
    }
}
