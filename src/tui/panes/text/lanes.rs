//! The brackets under the text. Each is one whole occurrence, in the first lane that has room.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::faults::{WrongMatch, WrongMatchKind};
use crate::message::role::Role;
use crate::timeline::Finding;
use crate::tui::canvas::Canvas;
use crate::tui::columns::{BracketGlyphs, Columns};
use crate::tui::panes::broken;
use crate::tui::view::View;

const MATCH: BracketGlyphs = ["┣", "━", "┫", "●"];
const DROPPED: BracketGlyphs = ["├", "╌", "┤", "×"];

/// In the order in which they are given room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Wrong(WrongMatchKind),
    /// With its pattern's number.
    Match(usize),
    Dropped,
}

fn meet(one: &Range<usize>, other: &Range<usize>) -> bool {
    one.start < other.end && other.start < one.end
}

/// The stretches of `visible` that lie in a match.
pub fn matched(view: &View<'_>, visible: &Range<usize>) -> Vec<Range<usize>> {
    let matches = view.study.timeline.findings().filter(|finding| !finding.is_dropped);
    let mut spans: Vec<_> = matches
        .map(|it| view.words.problem.span(it.occurrence))
        .filter(|span| meet(span, visible))
        .collect();
    spans.sort_unstable_by_key(|span| span.start);
    spans.dedup_by(|next, kept| {
        let joins = next.start <= kept.end;
        kept.end = if joins { kept.end.max(next.end) } else { kept.end };
        joins
    });
    spans
}

/// Returns whether all have found room.
pub fn draw(view: &View<'_>, columns: &Columns, canvas: &mut Canvas<'_>) -> bool {
    let (problem, visible) = (view.words.problem, columns.visible());
    let wrong = broken::marks(view, visible.clone());
    let wrong = &wrong[wrong.len().saturating_sub(canvas.width())..];
    // A match that the broken run loses is drawn once, as lost.
    let is_lost = |finding: &Finding| wrong.iter().any(|it| it.covers(finding.occurrence, problem));
    let of_run = view.study.timeline.findings().filter(|finding| !is_lost(finding)).map(
        |Finding { occurrence, is_dropped }| {
            (
                if is_dropped { Kind::Dropped } else { Kind::Match(occurrence.pattern.number()) },
                problem.span(occurrence),
            )
        },
    );
    let of_fault =
        wrong.iter().map(|it: &WrongMatch| (Kind::Wrong(it.kind), it.report.span(problem)));
    let mut brackets: Vec<_> =
        of_fault.chain(of_run).filter(|(_, span)| meet(span, &visible)).collect();
    let rank = |kind| if let Kind::Match(_) = kind { Kind::Match(0) } else { kind };
    brackets.sort_unstable_by_key(|(kind, span)| {
        (rank(*kind), span.start, usize::MAX - span.end, *kind)
    });
    brackets.dedup();
    let mut placed = share(view, &brackets, columns, canvas.width(), canvas.height());
    if placed.len() < brackets.len() {
        // Where some must go, the latest stay.
        brackets.sort_by_key(|(kind, span)| (rank(*kind), usize::MAX - span.end));
        placed = share(view, &brackets, columns, canvas.width(), canvas.height());
    }
    for &(index, lane, ref label) in &placed {
        let (kind, span) = &brackets[index];
        match kind {
            Kind::Wrong(_) => columns.named_bracket(
                canvas,
                lane,
                span,
                (DROPPED, view.look.strong(Role::Dropped)),
                label,
            ),
            Kind::Match(_) => {
                columns.bracket(canvas, lane, span, (MATCH, view.look.tint(Role::Match)), label)
            }
            Kind::Dropped => {
                columns.bracket(canvas, lane, span, (DROPPED, view.look.tint(Role::Dropped)), label)
            }
        }
    }
    placed.len() == brackets.len()
}

/// Those that find room, by index, each with its lane and its label.
fn share(
    view: &View<'_>,
    brackets: &[(Kind, Range<usize>)],
    columns: &Columns,
    width: usize,
    height: usize,
) -> Vec<(usize, usize, String)> {
    let mut lanes = vec![Vec::<Range<usize>>::new(); height];
    let place = |(index, (kind, span)): (usize, &(Kind, Range<usize>))| {
        let cells = match *kind {
            Kind::Wrong(kind) => {
                columns.named_extent(span, view.look.text(&broken::label(kind)).width(), width)
            }
            _ => columns.extent(span),
        }?;
        let lane = lanes.iter().position(|taken| !taken.iter().any(|other| meet(other, &cells)))?;
        lanes[lane].push(cells);
        let label = match *kind {
            Kind::Wrong(kind) => view.look.text(&broken::label(kind)),
            Kind::Match(number) if view.words.problem.patterns.len() > 1 => format!("#{number}"),
            Kind::Match(_) => String::new(),
            Kind::Dropped => "×".to_owned(),
        };
        Some((index, lane, label))
    };
    brackets.iter().enumerate().filter_map(place).collect()
}
