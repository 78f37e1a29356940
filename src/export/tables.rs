//! A figure's tables, and the final C[], as grids.

use super::grid::{Grid, GridCell};
use super::markdown::quoted;
use crate::figure::{
    AvailableSize, Cell, CellValue, DrawContext, FinishedTables, Shape, Subject, Table,
};
use crate::message::{Lang, Message, msg};
use crate::problem::PatternId;
use crate::story::Wording;
use crate::timeline::Run;

const WIDEST_STRING: usize = 30;
/// Of a longer cell, such as the edges of a state with a thousand children, the rest is left out.
const LONGEST_CELL: usize = 120;

/// An entry a row, of the first `rows` entries and the first `fields` fields.
pub fn grid(table: &Table<'_>, rows: usize, fields: usize, words: Wording<'_>, lang: Lang) -> Grid {
    let shown = |cell: &Cell<'_>| {
        let text = cell.shown(words, lang, WIDEST_STRING);
        let cut = text.char_indices().nth(LONGEST_CELL);
        cut.map_or_else(|| text.clone(), |(end, _)| format!("{}…", &text[..end]))
    };
    let fields = 0..table.fields.min(fields);
    let headings = fields.clone().map(&table.heading);
    let headings =
        headings.map(|it| GridCell::heading(shown(&it)).quoted_if(may_have_symbols(&it)));
    let headings = [GridCell::heading(table.corner.text(lang))].into_iter().chain(headings);
    let entry = |entry, field| {
        let cell = (table.cell)(entry, field);
        let is_words = matches!(table.shape, Shape::List { words } if words.contains(&field));
        let plain =
            if is_words { GridCell::words(shown(&cell)) } else { GridCell::value(shown(&cell)) };
        plain.answer_if(is_worked_out(&cell)).quoted_if(may_have_symbols(&cell))
    };
    let row = |at| {
        [GridCell::value(at)].into_iter().chain(fields.clone().map(|it| entry(at, it))).collect()
    };
    Grid(
        [headings.collect()].into_iter().chain(table.entries.clone().take(rows).map(row)).collect(),
    )
}

fn may_have_symbols(cell: &Cell<'_>) -> bool {
    matches!(cell.content, CellValue::Symbols(_) | CellValue::Text(_))
}

/// `Pattern #1 "he"`.
pub fn pattern_title(words: Wording<'_>, pattern: PatternId) -> Message {
    msg!("tables-pattern", pattern = quoted(words.pattern(pattern)))
}

/// What `built` says beside its tables, on one line, after the pattern that it speaks of.
pub fn remark(built: &FinishedTables<'_>, run: &Run, lang: Lang) -> Option<Message> {
    let pattern = pattern_title(run.plan.words(), run.pattern());
    let remark = built.remark.as_ref()?.text(lang).replace('\n', ". ");
    Some(msg!("paper-remark", pattern = pattern, remark = quoted(remark)))
}

pub fn numbered_text(words: Wording<'_>, lang: Lang) -> Grid {
    let headings = [msg!("paper-position"), msg!("paper-symbol")];
    let headings = headings.map(|heading| GridCell::heading(heading.text(lang))).into();
    let row = |(at, &symbol)| vec![GridCell::value(at), GridCell::value(words.name(symbol))];
    Grid([headings].into_iter().chain((1..).zip(&words.problem.text.symbols).map(row)).collect())
}

/// The last field that the algorithm works out, and does not merely list.
pub fn last_worked_out(table: &Table<'_>) -> Option<usize> {
    let has_any =
        |&field: &usize| table.entries.clone().any(|it| is_worked_out(&(table.cell)(it, field)));
    (0..table.fields).rfind(has_any)
}

fn is_worked_out(cell: &Cell<'_>) -> bool {
    matches!(cell.subject, Some(Subject::Cell(_)))
}

/// A row for each of the first `starts`, and a column for each of the first `patterns` that have
/// counters. `None` where none has.
pub fn counters(end: &Run, starts: usize, patterns: usize, lang: Lang) -> Option<Grid> {
    let context = DrawContext { position: end.length, ..end.context() };
    let tracks = end.machine.counters(context, AvailableSize { width: 0, height: patterns }).tracks;
    let owner = |cell: Cell<'_>| match cell.subject {
        Some(Subject::Counter(pattern, _)) => Some(pattern),
        _ => None,
    };
    let tracks: Vec<(PatternId, _)> =
        tracks.iter().filter_map(|track| Some((owner((track.cell)(0)?)?, track))).collect();
    let name = |(pattern, _): &(PatternId, _)| match end.plan.problem.patterns.len() {
        1 => "C".to_owned(),
        _ => format!("C #{}", pattern.number()),
    };
    let headings = [msg!("column-start"), msg!("column-symbol")].map(|heading| heading.text(lang));
    let headings = headings.into_iter().chain(tracks.iter().map(name)).map(GridCell::heading);
    let row = |start: usize| {
        let cells = tracks.iter().filter_map(|(_, track)| (track.cell)(start));
        let votes = cells.map(|cell| match cell.is_vacant() {
            true => "0".to_owned(),
            false => cell.shown(context.words, lang, 0) + cell.glyph,
        });
        let given = [
            GridCell::value(start + 1),
            GridCell::value(context.words.name(context.text()[start])).quoted_if(true),
        ];
        given.into_iter().chain(votes.map(|votes| GridCell::value(votes).answer_if(true))).collect()
    };
    let rows = (0..context.text().len().min(starts)).map(row);
    let is_there = !tracks.is_empty() && !context.text().is_empty();
    is_there.then(|| Grid([headings.collect()].into_iter().chain(rows).collect()))
}
