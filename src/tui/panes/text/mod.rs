//! The Text pane: a ruler, the symbols, what is laid under them, and the matches.

mod lanes;
mod wrapped;

use std::ops::Range;

use ratatui::text::Line;
use unicode_width::UnicodeWidthStr;

use super::Heading;
use crate::figure::{Breakpoint, Layer, Subject, Tape, Track};
use crate::message::names::name_of;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg, visible};
use crate::timeline::Event;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::columns::{Aim, Columns};
use crate::tui::layout::TextRow;
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

/// What a caption takes after the last column.
const CAPTION_WIDTH: usize = 22;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let tape = view.run.tape(view.moment);
    let rows = view.study.survey(view.look.lang).wrapped_rows(canvas.height());
    let rows = if view.wraps_text && tape.stands_for.is_none() { rows } else { 0 };
    if rows > 0 {
        wrapped::draw(view, &tape, &mut canvas.part(0, 0, usize::MAX, rows));
    }
    draw_tape(view, &tape, &mut canvas.part(0, rows, usize::MAX, usize::MAX))
}

fn draw_tape<'a>(view: &View<'a>, tape: &Tape<'a>, canvas: &mut Canvas<'_>) -> Heading {
    let (columns, is_text) = (columns(view, tape, canvas.width()), tape.stands_for.is_none());
    let survey = view.study.survey(view.look.lang);
    let granted: Vec<_> = survey.text_rows().take(canvas.height()).collect();
    let count = |row| granted.iter().filter(|&&other| other == row).count();
    let spare = canvas.height() - granted.len();

    let mut y = count(TextRow::Ruler);
    if y > 0 {
        columns.ruler(canvas, 0, tape.base, tape.cursor, view.look);
    }
    let matched = if is_text { lanes::matched(view, &columns.visible()) } else { Vec::new() };
    symbols(view, tape, &columns, &matched, &mut canvas.part(0, y, usize::MAX, 1));
    y += 1;
    if let Some(track) = tape.track.as_ref().filter(|_| count(TextRow::Track) > 0) {
        draw_track(view, track, &columns, &mut canvas.part(0, y, usize::MAX, 1));
        y += 1;
    }
    // Spare rows lengthen a staircase, and otherwise hold more matches.
    let is_staircase = view.words.trie.is_none();
    let rows = if is_text {
        count(TextRow::Layer) + spare * usize::from(is_staircase)
    } else {
        canvas.height()
    };
    let mut layers: Vec<_> = tape.layers.iter().rev().enumerate().collect();
    layers.retain(|&(age, layer)| age < tape.named || columns.extent(&layer.columns()).is_some());
    layers.truncate(rows.min(canvas.height().saturating_sub(y)));
    for (y, (_, layer)) in (y..).zip(layers.iter().rev()) {
        lay(view, layer, &columns, &mut canvas.part(0, y, usize::MAX, 1));
    }

    let mut details = Vec::from_iter(tape.stands_for.clone());
    if is_text {
        // Lanes that were granted no rows borrow those that this step's layers leave empty.
        let lacking = survey.lanes.saturating_sub(canvas.height().saturating_sub(y + rows));
        let top = y + rows.saturating_sub(lacking).max(layers.len());
        let is_whole =
            lanes::draw(view, &columns, &mut canvas.part(0, top, usize::MAX, usize::MAX));
        details.extend((!is_whole).then(|| msg!("text-more-matches")));
        details.extend(whereabouts(view, tape));
        details
            .extend(view.study.format.map(|format| msg!("text-format", format = name_of(&format))));
        columns.targets(canvas, |position| Some(Target::Subject(Subject::Position(position))));
        if view.run.event == Event::Begin && tape.layers.is_empty() {
            let x = columns.ink(0).map_or(1, |ink| ink.start);
            canvas.line(x, y, &view.look.line(&sought(view, canvas.width())));
        }
        if tape.symbols.is_empty() {
            canvas.put(
                1,
                count(TextRow::Ruler),
                &view.look.text(&msg!("text-empty")),
                view.look.muted(),
            );
        }
    }
    let detail = (!details.is_empty()).then(|| Message::list(details.into_iter().map(Arg::from)));
    Heading {
        corner: if is_text { comparisons(view, canvas.width()) } else { Line::default() },
        ..Heading::new(msg!("pane-text"), detail)
    }
}

/// The search's comparisons so far, beside the most that it can make.
fn comparisons(view: &View<'_>, width: usize) -> Line<'static> {
    let (plan, count) = (&view.run.plan, view.run.tally.search.comparisons);
    let id = if plan.passes() == 1 && width >= 60 { "text-bound-formula" } else { "text-bound" };
    let formula = plan.method.declaration().bound.0;
    view.look.line(&msg!(
        id,
        count = count.to_string(),
        formula = formula,
        bound = plan.bound.to_string()
    ))
}

/// Of a typical symbol, with the space that parts it from the next in a string.
pub fn symbol_width(view: &View<'_>) -> usize {
    let text = &view.words.problem.text.symbols;
    let widths = text.iter().take(16).map(|&symbol| view.words.name(symbol).width());
    widths.sum::<usize>().div_ceil(text.len().clamp(1, 16)).max(1)
        + view.words.problem.alphabet.kind.separator().len()
}

pub fn whole_width(view: &View<'_>) -> usize {
    let columns = view.words.problem.text.len().max(view.study.longest_pattern.min(40));
    margin(view) + columns * (symbol_width(view) + 1).max(3) + CAPTION_WIDTH
}

/// For the labels of tracks.
fn margin(view: &View<'_>) -> usize {
    view.words.voting_pieces().map_or(2, |pieces| {
        pieces.len().max(view.words.problem.patterns.len()).to_string().len() + 2
    })
}

/// The same for Text and for C[], which therefore line up.
pub fn columns<'a>(view: &View<'a>, tape: &Tape<'a>, width: usize) -> Columns {
    let (margin, len) = (margin(view), tape.symbols.len());
    let room = margin..width.saturating_sub(1).max(margin);
    let airy =
        (2..=4).rev().find(|pitch| pitch * len + (pitch - 2) / 2 * CAPTION_WIDTH <= room.len());
    let pitch = airy.unwrap_or(if len < 100 { 3 } else { 2 });
    let most_votes = view.words.trie.map_or(0, |trie| trie.pieces.most_in_a_pattern);
    let (focus, also) = match view.moment.selection {
        Some(Subject::Position(at) | Subject::Counter(_, at)) if tape.stands_for.is_none() => {
            (at, None)
        }
        // Of a vote, the cell matters more than the piece.
        _ if view.run.machine.effect().vote.is_some() => (tape.also.unwrap_or(0), tape.cursor),
        _ => (tape.cursor.unwrap_or(0), tape.also),
    };
    let is_narrow = view.study.has_narrow_symbols;
    let ink = |index| {
        let under = tape.layers.iter().filter_map(|layer| layer.cell(index, view.moment));
        let under = under.map(|cell| cell.shown(view.words, view.look.lang, 0).width());
        if is_narrow {
            1
        } else {
            under.fold(tape.name(view.words.problem, index).width(), usize::max)
        }
    };
    Columns::new(
        Aim {
            len,
            focus,
            also,
            pitch: pitch.max(most_votes.to_string().len().max(tape.least_width) + 1),
        },
        room,
        ink,
    )
}

/// The patterns, for the first frame of the search. No more are spelt than could show.
fn sought(view: &View<'_>, width: usize) -> Message {
    let (problem, words) = (view.words.problem, view.words);
    let most = (width / problem.patterns.len().max(2)).max(16);
    let spelt = problem
        .pattern_ids()
        .take(width / 3)
        .map(|id| words.spell_within(problem.pattern(id), most));
    msg!("text-sought", count = problem.patterns.len(), list = spelt.collect::<Vec<_>>().join(", "))
}

fn whereabouts(view: &View<'_>, tape: &Tape<'_>) -> Option<Message> {
    let text = &view.words.problem.text;
    let at = view.moment.selected_position().or(tape.cursor)?;
    if let Some(record) = text.record_at(at) {
        return Some(msg!(
            "text-record",
            name = visible::excerpt(&record.name),
            within = at - record.start + 1
        ));
    }
    text.line_and_word(at).map(|(line, word)| msg!("text-word", line = line, word = word))
}

fn symbols<'a>(
    view: &View<'a>,
    tape: &Tape<'a>,
    columns: &Columns,
    matched: &[Range<usize>],
    canvas: &mut Canvas<'_>,
) {
    let (look, text, is_text) = (view.look, &view.words.problem.text, tape.stands_for.is_none());
    if let Some(cells) = columns.extent(&tape.underlined) {
        canvas.put(cells.start, 0, &" ".repeat(cells.len()), look.tint(Role::Current).underlined());
    }
    for index in columns.visible() {
        let style = match index {
            _ if is_text && view.moment.selection == Some(Subject::Position(index)) => {
                BOLD.reversed()
            }
            _ if tape.cursor == Some(index) => look.badge(Role::Current),
            _ if tape.underlined.contains(&index) => look.strong(Role::Current),
            _ if matched.iter().any(|span| span.contains(&index)) => look.strong(Role::Match),
            _ if (tape.is_read)(index) => BOLD,
            _ if tape.passed.contains(&index) => look.muted(),
            _ => PLAIN,
        };
        columns.put(canvas, index, 0, &tape.name(view.words.problem, index), style);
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

fn lay(view: &View<'_>, layer: &Layer<'_>, columns: &Columns, canvas: &mut Canvas<'_>) {
    let (span, visible) = (layer.columns(), columns.visible());
    for index in span.start.max(visible.start)..span.end.min(visible.end) {
        if let Some(cell) = layer.cell(index, view.moment) {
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
