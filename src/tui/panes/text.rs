//! The Text pane: a ruler, the symbols, what is laid under them, and the matches.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use super::{Heading, broken};
use crate::figure::Breakpoint;
use crate::figure::{Overlay, Subject, Tape};
use crate::message::names::name_of;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::timeline::Event;
use crate::timeline::Finding;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::columns::{Aim, BracketGlyphs, Columns};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

const MATCH: BracketGlyphs = ["┣", "━", "┫", "●"];
const DROPPED: BracketGlyphs = ["├", "╌", "┤", "×"];

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let tape = view.run.tape(view.moment);
    let columns = columns(view, &tape, canvas.width());
    let is_text = tape.stands_for.is_none();
    let findings = if is_text { findings(view, &columns.visible()) } else { Vec::new() };
    let row = usize::from(canvas.height() > 1);
    if row > 0 {
        columns.ruler(canvas, 0, tape.base, tape.cursor, view.look);
    }
    symbols(view, &tape, &columns, &findings, &mut canvas.part(0, row, usize::MAX, 1));
    if let Some(overlay) = &tape.overlay {
        lay(view, overlay, &columns, &mut canvas.part(0, row + 1, usize::MAX, 1));
    }
    lanes(view, &findings, &columns, &mut canvas.part(0, row + 2, usize::MAX, usize::MAX));
    if is_text {
        mistakes(
            view,
            &columns,
            &mut canvas.part(0, canvas.height().max(row + 3) - 1, usize::MAX, 1),
        );
        columns.targets(canvas, |position| Some(Target::Subject(Subject::Position(position))));
        if view.run.event == Event::Begin && tape.overlay.is_none() {
            let x = columns.ink(0).map_or(1, |ink| ink.start);
            canvas.line(
                x,
                row + 1 + usize::from(canvas.height() > 3),
                &view.look.line(&sought(view, canvas.width())),
            );
        }
        if tape.symbols.is_empty() {
            canvas.put(1, row, &view.look.text(&msg!("text-empty")), view.look.muted());
        }
    }
    let mut heading = Heading::new(
        msg!("pane-text"),
        tape.stands_for.clone().or_else(|| whereabouts(view, &tape)),
    );
    if let Some(format) = &view.study.format {
        heading.corner =
            format!(" {} ", view.look.text(&msg!("text-format", format = name_of(format))));
    }
    heading
}

/// The same for Text and for C[], which therefore line up.
pub fn columns<'a>(view: &View<'a>, tape: &Tape<'a>, width: usize) -> Columns {
    let pieces = view.words.trie.map(|trie| &trie.pieces);
    let patterns = pieces.map_or(&[][..], |pieces| &pieces.joker_patterns);
    let digits = |number: usize| number.to_string().len();
    // Several arrays need their patterns' numbers in the margin.
    let margin = if let [_, .., last] = patterns { digits(last.number()) + 2 } else { 1 };
    let (room, len) = (margin..width.saturating_sub(1).max(margin), tape.symbols.len());
    let airy = (2..=4).rev().find(|pitch| pitch * len + (pitch - 2) * 10 <= room.len());
    let pitch = airy.unwrap_or(2).max(if len < 100 { 3 } else { 2 });
    let pitch = pitch.max(digits(pieces.map_or(0, |pieces| pieces.most_in_a_pattern)) + 1);
    let (focus, also) = match view.moment.selection {
        Some(Subject::Position(at) | Subject::Counter(_, at)) if tape.stands_for.is_none() => {
            (at, None)
        }
        _ => (tape.cursor.unwrap_or(0), tape.also),
    };
    let ink = |index| {
        let under = tape.overlay.as_ref().and_then(|o| Some(o.symbols[o.offset_at(index)?]));
        let under = under.map_or(0, |symbol| view.words.name(symbol).width());
        tape.name(view.words.problem, index).width().max(under)
    };
    Columns::new(Aim { len, focus, also, pitch }, room, ink)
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
    let (text, at) = match view.moment.selection {
        Some(Subject::Position(at)) => (&view.words.problem.text, at),
        _ => (&view.words.problem.text, tape.cursor?),
    };
    if let Some(record) = text.record_at(at) {
        let name = crate::message::visible::excerpt(&record.name);
        return Some(msg!("text-record", name = name, within = at - record.start + 1));
    }
    text.line_and_word(at).map(|(line, word)| msg!("text-word", line = line, word = word))
}

/// Those that show, matches first, each with its span.
fn findings(view: &View<'_>, visible: &Range<usize>) -> Vec<(Range<usize>, Finding)> {
    let spanned =
        view.study.timeline.findings().map(|f| (view.words.problem.span(f.occurrence), f));
    let mut findings: Vec<_> = spanned.filter(|(span, _)| meet(span, visible)).collect();
    findings.sort_unstable_by_key(|(span, f)| {
        (f.is_dropped, span.start, usize::MAX - span.end, f.occurrence)
    });
    findings.dedup();
    findings
}

fn meet(one: &Range<usize>, other: &Range<usize>) -> bool {
    one.start < other.end && other.start < one.end
}

fn symbols<'a>(
    view: &View<'a>,
    tape: &Tape<'a>,
    columns: &Columns,
    findings: &[(Range<usize>, Finding)],
    canvas: &mut Canvas<'_>,
) {
    let (look, text, is_text) = (view.look, &view.words.problem.text, tape.stands_for.is_none());
    if let Some(cells) = columns.extent(&tape.underlined) {
        canvas.put(cells.start, 0, &" ".repeat(cells.len()), look.tint(Role::Current).underlined());
    }
    for index in columns.visible() {
        let is_matched = || findings.iter().any(|(span, f)| !f.is_dropped && span.contains(&index));
        let style = match index {
            _ if is_text && view.moment.selection == Some(Subject::Position(index)) => {
                BOLD.reversed()
            }
            _ if tape.cursor == Some(index) => look.badge(Role::Current),
            _ if tape.underlined.contains(&index) => look.strong(Role::Current),
            _ if is_matched() => look.strong(Role::Match),
            _ if (tape.is_read)(index) => BOLD,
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

fn lay(view: &View<'_>, overlay: &Overlay<'_>, columns: &Columns, canvas: &mut Canvas<'_>) {
    let look = view.look;
    for (index, offset) in
        columns.visible().filter_map(|index| Some((index, overlay.offset_at(index)?)))
    {
        let style = match offset {
            _ if overlay.lit.contains(&offset) => look.strong(overlay.role),
            _ if overlay.mismatch == Some(offset) => look.badge(Role::Dropped),
            _ => look.muted(),
        };
        columns.put(canvas, index, 0, &view.words.name(overlay.symbols[offset]), style);
    }
    let Some(caption) = overlay.caption.as_ref().map(|caption| look.text(caption)) else { return };
    let span = overlay.columns(0..overlay.symbols.len());
    let before = || columns.ink(span.start.saturating_sub(1)).map(|ink| ink.end..ink.end);
    let Some(cells) = columns.extent(&span).or_else(before) else { return };
    let after = Some(cells.end + 2).filter(|x| x + caption.width() <= canvas.width());
    if let Some(x) = after.or_else(|| cells.start.checked_sub(caption.width() + 2)) {
        canvas.put(
            x,
            0,
            &caption,
            look.tint(if overlay.mismatch.is_some() { Role::Dropped } else { overlay.role }),
        );
    }
}

/// Each finding takes the first row in which it meets no other. Where the rows run out, the last
/// one shows the overlaps instead.
fn lanes(
    view: &View<'_>,
    findings: &[(Range<usize>, Finding)],
    columns: &Columns,
    canvas: &mut Canvas<'_>,
) {
    let Some(last) = canvas.height().checked_sub(1) else { return };
    let (look, visible) = (view.look, columns.visible());
    // For each lane, which of the visible columns it has filled.
    let mut filled = vec![vec![false; visible.len()]; last + 1];
    // Matches come by start, so in the last lane all is filled up to `reach`, and shared up to `shared`.
    let (mut reach, mut shared) = (0, 0);
    for (span, finding) in findings {
        let shown = span.start.max(visible.start)..span.end.min(visible.end);
        let within = shown.start - visible.start..shown.end - visible.start;
        let free = filled.iter().position(|lane| !lane[within.clone()].contains(&true));
        let (dropped, matched) = (look.tint(Role::Dropped), look.tint(Role::Match));
        match free {
            Some(lane) if finding.is_dropped => {
                columns.bracket(canvas, lane, span, (DROPPED, dropped), "×")
            }
            Some(lane) => {
                let number = finding.occurrence.pattern.number().to_string();
                let label =
                    if view.words.problem.patterns.len() > 1 { number.as_str() } else { "" };
                columns.bracket(canvas, lane, span, (MATCH, matched), label);
            }
            // What is left of a dropped occurrence shows beside the matches that beat it.
            None if finding.is_dropped => {
                for index in shown.filter(|index| !filled[last][index - visible.start]) {
                    columns.put(canvas, index, last, "×", dropped);
                }
                continue;
            }
            // Only what is new is drawn, for hundreds of matches can lie over each other.
            None => {
                if shown.end > reach {
                    columns.bracket(canvas, last, &(reach - 1..span.end), (MATCH, matched), "");
                }
                let overlap = shown.start.max(shared.max(1) - 1)..shown.end.min(reach);
                if let Some(cells) =
                    columns.extent(&overlap).filter(|_| overlap.end > shared || shown.end > reach)
                {
                    canvas.put(
                        cells.start,
                        last,
                        &"≈".repeat(cells.len()),
                        look.strong(Role::Match),
                    );
                    shared = overlap.end;
                }
            }
        }
        let lane = free.unwrap_or(last);
        filled[lane][within].fill(true);
        if lane == last {
            reach = reach.max(shown.end);
        }
    }
}

/// What a broken rule loses or invents is drawn over whatever else is in the last row.
fn mistakes(view: &View<'_>, columns: &Columns, canvas: &mut Canvas<'_>) {
    let marks = broken::marks(view, columns.visible());
    for mark in marks.iter().rev().take(canvas.width()).rev() {
        let (span, label) =
            (mark.report.span(view.words.problem), view.look.text(&broken::label(mark.kind)));
        columns.named_bracket(canvas, 0, &span, (DROPPED, view.look.strong(Role::Dropped)), &label);
    }
}
