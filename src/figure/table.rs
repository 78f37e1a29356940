//! An algorithm's table: numbered entries, each with the same fields.

use std::ops::Range;

use serde_json::Value;

use super::cell::{Cell, CellValue};
use super::subject::Subject;
use crate::message::Message;
use crate::message::role::Role;
use crate::problem::{Problem, Symbol};

/// Numbered entries, each with the same fields.
pub struct Table<'a> {
    pub title: Message,
    pub detail: Option<Message>,
    /// How to read it on paper, where that is not as in a textbook.
    pub notation: Option<Message>,
    pub shape: Shape<'a>,
    pub entries: Range<usize>,
    pub fields: usize,
    /// The heading of the entries' numbers, and that of each field.
    pub corner: Message,
    pub heading: Box<dyn Fn(usize) -> Cell<'a> + 'a>,
    /// By entry and field.
    pub cell: Box<dyn Fn(usize, usize) -> Cell<'a> + 'a>,
    /// The entry in hand.
    pub cursor: Option<usize>,
    /// The entry and the field that must be in sight, and another entry that should be.
    pub focus: (usize, usize),
    pub also: Option<usize>,
    pub brackets: Vec<Bracket>,
    /// The [`Subject::Cell`]s that are written, and what "why?" asks about if none is selected.
    pub written: Range<usize>,
    pub in_hand: Option<Subject>,
    /// What an entry is, where it can be selected apart from its cells.
    pub entry_subject: fn(usize) -> Option<Subject>,
}

/// How the entries of a [`Table`] are laid out.
pub enum Shape<'a> {
    /// Entries side by side, with a short name before the numbers and before each field. With
    /// `bars`, the last field is also drawn to scale.
    Array { names: &'static [&'static str], bars: bool },
    /// An entry a row. These fields are words, and stand to the left.
    List { words: &'static [usize] },
    /// A state a row, with its string and whether a pattern ends there.
    States(Box<dyn Fn(usize) -> (&'a [Symbol], bool) + 'a>),
}

/// A stretch of entries with a name.
#[derive(Clone, Debug)]
pub struct Bracket {
    pub entries: Range<usize>,
    pub role: Role,
    pub name: Message,
}

impl<'a> Table<'a> {
    /// `headings` are the messages for the entries' numbers and for each field.
    pub fn new(
        title: Message,
        shape: Shape<'a>,
        entries: Range<usize>,
        headings: &'static [&'static str],
        cell: impl Fn(usize, usize) -> Cell<'a> + 'a,
    ) -> Self {
        Table {
            title,
            detail: None,
            notation: None,
            shape,
            fields: headings.len() - 1,
            corner: Message::new(headings[0]),
            heading: Box::new(|field| Cell::words(Message::new(headings[field + 1]))),
            cell: Box::new(cell),
            cursor: None,
            focus: (entries.start, 0),
            entries,
            also: None,
            brackets: Vec::new(),
            written: 0..0,
            in_hand: None,
            entry_subject: |_| None,
        }
    }

    /// `read` is the cell that the latest step read. Without one, the last written is in hand.
    pub fn with_cells(self, written: Range<usize>, read: Option<usize>) -> Self {
        let in_hand = read.or(written.clone().next_back()).map(Subject::Cell);
        Table { written, in_hand, ..self }
    }

    /// Of an array with bars: how high the bar of `entry` is. Its first unit was needed, and the
    /// rest is waste.
    pub fn bar(&self, entry: usize) -> usize {
        match (self.cell)(entry, self.fields - 1).content {
            CellValue::Number(number) => number as usize,
            _ => 0,
        }
    }

    fn number(&self, entry: usize, field: usize) -> Value {
        if let CellValue::Number(number) = (self.cell)(entry, field).content {
            number.into()
        } else {
            Value::Null
        }
    }
}

/// All that an algorithm builds for a pattern: what `tables` prints.
#[derive(Default)]
pub struct FinishedTables<'a> {
    pub remark: Option<Message>,
    pub tables: Vec<Table<'a>>,
    /// The same for scripts, by key.
    pub data: Vec<(&'static str, Data<'a>)>,
}

impl<'a> FinishedTables<'a> {
    /// `table` has a row for each state, and a column for each symbol in sorted order.
    pub fn add_transitions(&mut self, table: Table<'a>, problem: &'a Problem) {
        let names =
            || problem.alphabet.sorted().into_iter().map(|symbol| problem.name(symbol).into());
        let rows = Data::Rows { table: self.tables.len() };
        self.data.extend([("alphabet", Data::list(names)), ("delta", rows)]);
        self.tables.push(table);
    }

    pub fn has_transitions(&self) -> bool {
        self.data.iter().any(|(key, _)| *key == "delta")
    }
}

/// A value of `tables --json`.
pub enum Data<'a> {
    Value(Value),
    /// The numbers in a field of one of the tables.
    Field {
        table: usize,
        field: usize,
    },
    /// Every entry of one of the tables, as a list of its numbers.
    Rows {
        table: usize,
    },
    List(Box<dyn Fn() -> Box<dyn Iterator<Item = Value> + 'a> + 'a>),
}

impl<'a> Data<'a> {
    pub fn list<I: Iterator<Item = Value> + 'a>(items: impl Fn() -> I + 'a) -> Self {
        Data::List(Box::new(move || Box::new(items())))
    }

    /// A list comes an item at a time, for it can be as long as the text.
    pub fn items<'b>(&'b self, tables: &'b [Table<'_>]) -> Box<dyn Iterator<Item = Value> + 'b> {
        let entries = |table: usize| tables[table].entries.clone();
        match *self {
            Data::Value(ref value) => Box::new([value.clone()].into_iter()),
            Data::Field { table, field } => {
                Box::new(entries(table).map(move |entry| tables[table].number(entry, field)))
            }
            Data::Rows { table } => Box::new(entries(table).map(move |entry| {
                (0..tables[table].fields).map(|field| tables[table].number(entry, field)).collect()
            })),
            Data::List(ref items) => items(),
        }
    }
}
