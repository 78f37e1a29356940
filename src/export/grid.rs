//! A plain table, for paper.

use maud::{Markup, html};

use super::markdown::{code, escaped};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GridCellKind {
    Heading,
    /// Stands to the left.
    Words,
    /// Stands in the middle.
    Value,
}

#[derive(Clone, Debug)]
pub struct GridCell {
    pub text: String,
    pub kind: GridCellKind,
    /// The algorithm works it out, so a worksheet asks for it.
    pub is_answer: bool,
    /// It holds symbols of the input, so Markdown puts it in a code span.
    pub is_quoted: bool,
}

/// Its rows, of which the first holds the headings.
#[derive(Clone, Debug)]
pub struct Grid(pub Vec<Vec<GridCell>>);

impl GridCell {
    pub fn heading(text: impl ToString) -> GridCell {
        GridCell { kind: GridCellKind::Heading, ..GridCell::value(text) }
    }

    pub fn words(text: impl ToString) -> GridCell {
        GridCell { kind: GridCellKind::Words, ..GridCell::value(text) }
    }

    pub fn value(text: impl ToString) -> GridCell {
        GridCell {
            text: text.to_string(),
            kind: GridCellKind::Value,
            is_answer: false,
            is_quoted: false,
        }
    }

    pub fn quoted_if(self, is_quoted: bool) -> GridCell {
        GridCell { is_quoted, ..self }
    }

    pub fn answer_if(self, is_answer: bool) -> GridCell {
        GridCell { is_answer, ..self }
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
            let entry = |row: &Vec<GridCell>, column: usize| {
                let is_heading = column == 0 || row[column].kind == GridCellKind::Heading;
                let kind = if is_heading { GridCellKind::Heading } else { GridCellKind::Value };
                GridCell { kind, ..row[column].clone() }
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
        let row = |row: &[GridCell]| {
            html! {
                tr {
                    @for GridCell { text, kind, is_answer, .. } in row {
                        @let align = if *kind == GridCellKind::Words { "left" } else { "center" };
                        @match kind {
                            GridCellKind::Heading => th { (text) },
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
        let cell = |it: &GridCell| if it.is_quoted { code(&it.text) } else { escaped(&it.text) };
        let row = |row: &Vec<GridCell>| line(row.iter().map(cell).collect());
        let rule =
            |entry: &GridCell| if entry.kind == GridCellKind::Words { ":--" } else { ":-:" }.into();
        let mut lines: Vec<_> = self.0.iter().map(row).collect();
        lines.insert(1, line(self.0[self.0.len() - 1].iter().map(rule).collect()));
        lines.join("\n")
    }
}
