//! A plain table, for paper.

use maud::{Markup, html};

use super::markdown::escaped;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EntryKind {
    Heading,
    /// Stands to the left.
    Words,
    /// Stands in the middle.
    Value,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub text: String,
    pub kind: EntryKind,
    /// The algorithm works it out, so a worksheet asks for it.
    pub is_answer: bool,
}

/// Its rows, of which the first holds the headings.
#[derive(Clone, Debug)]
pub struct Grid(pub Vec<Vec<Entry>>);

impl Entry {
    pub fn heading(text: impl ToString) -> Entry {
        Entry { kind: EntryKind::Heading, ..Entry::value(text) }
    }

    pub fn words(text: impl ToString) -> Entry {
        Entry { kind: EntryKind::Words, ..Entry::value(text) }
    }

    pub fn value(text: impl ToString) -> Entry {
        Entry { text: text.to_string(), kind: EntryKind::Value, is_answer: false }
    }

    pub fn answer_if(self, is_answer: bool) -> Entry {
        Entry { is_answer, ..self }
    }
}

impl Grid {
    /// In parts of at most `most` rows, each under the headings.
    pub fn parts(&self, most: usize) -> Vec<Grid> {
        let (headings, rows) = self.0.split_at(1);
        let even = rows.len().div_ceil(rows.len().div_ceil(most).max(1)).max(1);
        rows.chunks(even).map(|rows| Grid([headings, rows].concat())).collect()
    }

    /// With a column for each row, in parts that are no wider than a page.
    pub fn sideways(&self) -> Vec<Grid> {
        const PAGE_CHARACTERS: usize = 80;
        let entries = self.0.iter().skip(1).flatten();
        let widest = entries.map(|entry| entry.text.chars().count()).max().unwrap_or(0);
        let turned = |Grid(rows): &Grid| {
            let entry = |row: &Vec<Entry>, column: usize| {
                let is_heading = column == 0 || row[column].kind == EntryKind::Heading;
                let kind = if is_heading { EntryKind::Heading } else { EntryKind::Value };
                Entry { kind, ..row[column].clone() }
            };
            let column = |column| rows.iter().map(|row| entry(row, column)).collect();
            Grid((0..rows[0].len()).map(column).collect())
        };
        self.parts((PAGE_CHARACTERS / (widest.max(2) + 2)).max(2)).iter().map(turned).collect()
    }

    pub fn without_answers(mut self) -> Grid {
        self.0.iter_mut().flatten().filter(|it| it.is_answer).for_each(|it| it.text.clear());
        self
    }

    /// The borders and the alignment are attributes, since a word processor drops the style sheet.
    pub fn html(&self) -> Markup {
        let row = |row: &[Entry]| {
            html! {
                tr {
                    @for Entry { text, kind, is_answer } in row {
                        @let align = if *kind == EntryKind::Words { "left" } else { "center" };
                        @match kind {
                            EntryKind::Heading => th { (text) },
                            _ => td align=(align) class=[is_answer.then_some("answer")] { (text) },
                        }
                    }
                }
            }
        };
        html! {
            table border="1" cellspacing="0" cellpadding="4" {
                thead { (row(&self.0[0])) }
                tbody { @for own in &self.0[1..] { (row(own)) } }
            }
        }
    }

    pub fn markdown(&self) -> String {
        let line = |cells: Vec<String>| format!("| {} |", cells.join(" | "));
        let row = |row: &Vec<Entry>| line(row.iter().map(|entry| escaped(&entry.text)).collect());
        let rule =
            |entry: &Entry| if entry.kind == EntryKind::Words { ":--" } else { ":-:" }.into();
        let mut lines: Vec<_> = self.0.iter().map(row).collect();
        lines.insert(1, line(self.0[self.0.len() - 1].iter().map(rule).collect()));
        lines.join("\n")
    }
}
