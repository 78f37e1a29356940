//! The Text pane: a ruler, the symbols, what is laid under them, and the matches.

mod lanes;
mod wrapped;

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::{Declaration, Heading, Importance};
use crate::figure::{Breakpoint, Layer, Subject, Tape, Track, matched_columns};
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::tui::canvas::{Canvas, Target};
use crate::tui::columns::{ColumnFocus, Columns};
use crate::tui::layout::{Needs, Region};
use crate::tui::look::PLAIN;
use crate::tui::survey::TextRow;
use crate::tui::view::View;

pub static PANE: Declaration = Declaration {
    region: Region::Text,
    importance: Importance::Essential,
    needs,
    is_idle: |_| false,
    draw,
};

/// What a caption takes after the last column.
const CAPTION_WIDTH: usize = 22;
/// A long text scrolls at any width, and this much of it is enough to follow a step.
const WANTED_COLUMNS: usize = 76;
/// A text of up to so many symbols is shown whole, before any optional pane is.
const SHORT_TEXT: usize = 16;
/// From this width on, the bound on the comparisons has its formula.
const ROOM_FOR_FORMULA: usize = 60;

fn needs(view: &View<'_>) -> Option<Needs> {
    let (survey, problem) = (view.survey(), view.words.problem);
    let longest = view.measures.longest_pattern;
    let width = |symbols: usize| margin(view) + symbols * (symbol_width(view) + 1).max(3) + 1;
    let whole = width(problem.text.len().max(longest.min(40))) + CAPTION_WIDTH;
    // A step may name both ends of a match, and of the one that it overlaps.
    let named = width(problem.text.len().min(2 * longest).max(longest)).max(36);
    let enough = width(problem.text.len().min(SHORT_TEXT));
    let columns = [
        20,
        named.min(WANTED_COLUMNS),
        enough.min(WANTED_COLUMNS),
        whole.min(WANTED_COLUMNS),
        whole,
    ];

    let (named, most) = (2 + survey.named_layers, survey.text_rows().count());
    let rows = [3, named, survey.tape_rows(0, 2), survey.tape_rows(4, 4), most];
    let lines = problem.lines().max(problem.text.len() / 60).max(2);
    let wrapped = |most: usize| survey.least_tape_rows() + lines.min(most);
    let rows = if view.wraps_text { [3, named, wrapped(3), wrapped(9), wrapped(18)] } else { rows };
    Some(Needs::new(columns, rows))
}

fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let tape = view.figure.tape();
    let rows = view.survey().wrapped_rows(canvas.height());
    let rows = if view.wraps_text && tape.is_text() { rows } else { 0 };
    if rows > 0 {
        wrapped::draw(view, &tape, &mut canvas.part(0, 0, usize::MAX, rows));
    }
    draw_tape(view, &tape, &mut canvas.part(0, rows, usize::MAX, usize::MAX))
}

fn draw_tape<'a>(view: &View<'a>, tape: &Tape<'a>, canvas: &mut Canvas<'_>) -> Heading {
    let (columns, is_text) = (columns(view, tape, canvas.width()), tape.is_text());
    let survey = view.survey();
    let granted: Vec<_> = survey.text_rows().take(canvas.height()).collect();
    let count = |row| granted.iter().filter(|&&other| other == row).count();
    let spare = canvas.height() - granted.len();

    let mut y = count(TextRow::Ruler);
    if y > 0 {
        columns.ruler(canvas, 0, tape.base, tape.cursor, view.look);
    }
    let spans = view.figure.spans(tape, columns.visible());
    symbols(view, tape, &columns, &matched_columns(&spans), &mut canvas.part(0, y, usize::MAX, 1));
    y += 1;
    if let Some(track) = tape.track.as_ref().filter(|_| count(TextRow::Track) > 0) {
        draw_track(view, track, &columns, &mut canvas.part(0, y, usize::MAX, 1));
        y += 1;
    }
    // Spare rows lengthen a staircase, and otherwise hold more matches.
    let rows = if is_text {
        count(TextRow::Layer) + spare * usize::from(tape.is_staircase)
    } else {
        canvas.height()
    };
    let layers = tape.shown_layers(rows.min(canvas.height().saturating_sub(y)), &columns.visible());
    for (y, layer) in (y..).zip(&layers) {
        lay(view, layer, &columns, &mut canvas.part(0, y, usize::MAX, 1));
    }

    // Lanes that were granted no rows borrow those that this step's layers leave empty.
    let lacking = survey.lanes.saturating_sub(canvas.height().saturating_sub(y + rows));
    let top = y + rows.saturating_sub(lacking).max(layers.len());
    let is_whole =
        lanes::draw(view, &spans, &columns, &mut canvas.part(0, top, usize::MAX, usize::MAX));
    if is_text {
        columns.targets(canvas, |position| Some(Target::Subject(Subject::Position(position))));
    }
    if view.figure.is_before_first_symbol(tape) {
        let x = columns.ink(0).map_or(1, |ink| ink.start);
        canvas.line(x, y, &view.look.line(&view.figure.sought(canvas.width())));
    }
    if let Some(emptiness) = tape.emptiness() {
        canvas.put(1, count(TextRow::Ruler), &view.look.text(&emptiness), view.look.muted());
    }

    let more = (!is_whole).then(|| msg!("text-more-matches"));
    let details: Vec<_> = more.into_iter().chain(view.figure.text_details(tape)).collect();
    let detail = (!details.is_empty()).then(|| Message::list(details.into_iter().map(Arg::from)));
    let has_room = canvas.width() >= ROOM_FOR_FORMULA;
    // That a match is missing from the picture matters more than the count.
    let comparisons = view.figure.comparisons(has_room).filter(|_| has_room || is_whole);
    let corner = comparisons.map(|it| view.look.line(&it)).unwrap_or_default();
    Heading { corner, ..Heading::new(view.figure.text_title(tape), detail) }
}

/// Of a typical symbol, with the space that parts it from the next in a string.
pub fn symbol_width(view: &View<'_>) -> usize {
    let text = &view.words.problem.text.symbols;
    let widths = text.iter().take(16).map(|&symbol| view.words.name(symbol).width());
    widths.sum::<usize>().div_ceil(text.len().clamp(1, 16)).max(1)
        + view.words.problem.alphabet.kind.separator().len()
}

/// For the labels of tracks.
fn margin(view: &View<'_>) -> usize {
    view.figure.label_width() + 1
}

/// The same for Text and for C[], which therefore line up.
pub fn columns<'a>(view: &View<'a>, tape: &Tape<'a>, width: usize) -> Columns {
    let (margin, len) = (margin(view), tape.symbols.len());
    let room = margin..width.saturating_sub(1).max(margin);
    let airy =
        (2..=4).rev().find(|pitch| pitch * len + (pitch - 2) / 2 * CAPTION_WIDTH <= room.len());
    let pitch = airy.unwrap_or(if len < 100 { 3 } else { 2 });
    let (focus, also) = view.figure.focus(tape);
    let is_narrow = view.measures.has_narrow_symbols;
    let ink = |index| {
        let under = tape.layers.iter().filter_map(|layer| layer.cell(index, view.context));
        let under = under.map(|cell| cell.shown(view.words, view.look.lang, 0).width());
        if is_narrow {
            1
        } else {
            under.fold(tape.name(view.words.problem, index).width(), usize::max)
        }
    };
    Columns::new(
        ColumnFocus { len, focus, also, pitch: pitch.max(tape.least_width + 1) },
        room,
        ink,
    )
}

fn symbols<'a>(
    view: &View<'a>,
    tape: &Tape<'a>,
    columns: &Columns,
    matched: &[Range<usize>],
    canvas: &mut Canvas<'_>,
) {
    let (look, text, is_text) = (view.look, &view.words.problem.text, tape.is_text());
    if let Some(cells) = columns.extent(&tape.underlined) {
        canvas.put(cells.start, 0, &" ".repeat(cells.len()), look.tint(Role::Current).underlined());
    }
    for index in columns.visible() {
        columns.span(
            canvas,
            index,
            0,
            &view.span(&tape.cell(index, matched, view.words.problem), 0),
        );
        let starts_part = text.line_and_word(index).is_some_and(|(_, word)| word == 1)
            || text.record_at(index).is_some_and(|record| record.start == index);
        let gap = columns.ink(index).filter(|_| is_text).and_then(|ink| ink.start.checked_sub(1));
        match gap {
            Some(x) if view.stops_at(Breakpoint::Position(index + 1)) => {
                canvas.put(x, 0, "■", PLAIN)
            }
            Some(x) if starts_part && index > 0 => canvas.put(x, 0, "│", look.muted()),
            _ => 0,
        };
    }
    if columns.visible().start > 0 {
        canvas.put(0, 0, "…", look.muted());
    }
    if columns.visible().end < tape.symbols.len() {
        canvas.put(canvas.width().saturating_sub(1), 0, "…", look.muted());
    }
}

/// From the right, where the latest values are. One that would run into the next is left out.
pub fn draw_track(view: &View<'_>, track: &Track<'_>, columns: &Columns, canvas: &mut Canvas<'_>) {
    let label = canvas.line(0, 0, &view.span(&track.label, 0).into());
    let (mut free, mut last) = (usize::MAX, None);
    for index in columns.visible().rev() {
        let (Some(cell), Some(ink)) = ((track.cell)(index), columns.ink(index)) else { continue };
        let span = view.span(&cell, 0);
        // A glyph parts a value from the one before as well as a space does.
        let gap = usize::from(span.content.starts_with(|c: char| c.is_ascii_digit()));
        if let Some(start) =
            ink.end.checked_sub(span.width() + gap).filter(|&x| ink.end <= free && x >= label)
        {
            columns.span(canvas, index, 0, &span);
            (free, last) = (start, last.or(Some(ink.end)));
        }
        if let Some((subject, cells)) = cell.subject.zip(columns.cell(index)) {
            canvas.part(cells.start, 0, cells.len(), 1).target(Target::Subject(subject));
        }
    }
    if let Some((caption, end)) =
        track.caption.as_ref().map(|caption| view.look.text(caption)).zip(last)
        && end + 2 + caption.width() <= canvas.width()
    {
        canvas.put(end + 2, 0, &caption, view.look.muted());
    }
}

pub fn lay(view: &View<'_>, layer: &Layer<'_>, columns: &Columns, canvas: &mut Canvas<'_>) {
    let (span, visible) = (layer.columns(), columns.visible());
    for index in span.start.max(visible.start)..span.end.min(visible.end) {
        if let Some(cell) = layer.cell(index, view.context) {
            columns.span(canvas, index, 0, &view.span(&cell, 0));
        }
    }
    let Some(caption) = layer.caption.as_ref().map(|caption| view.look.text(caption)) else {
        return;
    };
    let before = || columns.ink(span.start.saturating_sub(1)).map(|ink| ink.end..ink.end);
    let beside = columns.extent(&span).or_else(before).and_then(|cells| {
        let after = Some(cells.end + 2).filter(|x| x + caption.width() <= canvas.width());
        after.or_else(|| cells.start.checked_sub(caption.width() + 3))
    });
    let style = view.look.tint(layer.role.unwrap_or(Role::Muted));
    if let Some(x) = beside {
        canvas.put(x, 0, &caption, style);
        return;
    }
    // A long layer gives up an end of the row, if that has only symbols that were not compared.
    let padded = format!("  {caption}  ");
    let is_marked =
        |&index: &usize| layer.marks.at(index.saturating_add_signed(-layer.start)).is_some();
    let marked = visible.filter(|index| span.contains(index)).filter(is_marked);
    let taken: Vec<_> = marked.filter_map(|index| columns.cell(index)).collect();
    let is_free =
        |&x: &usize| taken.iter().all(|cells| cells.end <= x || x + padded.width() <= cells.start);
    let mut ends = [canvas.width().saturating_sub(padded.width()), 0];
    if span.start < columns.visible().start && span.end < columns.visible().end {
        ends.reverse();
    }
    if let Some(x) = ends.into_iter().find(is_free) {
        canvas.put(x, 0, &padded, style.not_bold());
    }
}
