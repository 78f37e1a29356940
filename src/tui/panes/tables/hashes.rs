//! Rabin-Karp's hashes: of the pattern's prefixes, and then of the text's windows.

use std::ops::Range;

use ratatui::text::Span;

use super::{selected, written};
use crate::algorithms::rabin_karp::{PatternHasher, RabinKarp};
use crate::explain::why::Subject;
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::Symbol;
use crate::tui::canvas::{Canvas, Target, top_row};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::panes::Heading;
use crate::tui::view::View;

struct Row<'a> {
    number: usize,
    symbols: &'a [Symbol],
    hash: u64,
    verdict: Span<'static>,
}

pub fn draw_prefixes(view: &View<'_>, hasher: &PatternHasher, canvas: &mut Canvas<'_>) -> Heading {
    let pattern = view.words.problem.pattern(view.run.pattern());
    list(view, written(view.run), canvas, |length| {
        let hash = hasher.target.of_prefix(length);
        Some(Row { number: length, symbols: &pattern[..length], hash, verdict: Span::default() })
    });
    Heading::new(msg!("pane-hashes"), msg!("hashes-of-prefixes"))
}

pub fn draw_windows(view: &View<'_>, search: &RabinKarp, canvas: &mut Canvas<'_>) -> Heading {
    let (look, problem) = (view.look, view.words.problem);
    let pattern = problem.pattern(view.run.pattern());
    list(view, written(view.run), canvas, |start| {
        let (hash, symbols) =
            (search.window_hashes.get(start)?, &problem.text.symbols[start..][..pattern.len()]);
        let is_open = start + pattern.len() == search.read && !view.run.is_stride_over();
        let verdict = match hash == search.target.whole() {
            false => Span::styled("≠", look.muted()),
            true if is_open => Span::styled("= ?", BOLD),
            true if symbols == pattern => Span::styled("= ✓", look.strong(Role::Match)),
            true => Span::styled(
                format!("= {}", look.text(&msg!("hashes-collision"))),
                look.strong(Role::Dropped),
            ),
        };
        Some(Row { number: start + 1, symbols, hash, verdict })
    });
    Heading::new(
        msg!("pane-hashes"),
        msg!("hashes-of-windows", target = search.target.whole().to_string()),
    )
}

fn list<'a>(
    view: &View<'_>,
    cells: Range<usize>,
    canvas: &mut Canvas<'_>,
    row: impl Fn(usize) -> Option<Row<'a>>,
) {
    let focus = selected(view).unwrap_or(cells.end).saturating_sub(cells.start);
    let top = cells.start + top_row(cells.len(), canvas.height(), focus);
    let rows: Vec<_> = (top..cells.end)
        .take(canvas.height())
        .filter_map(|cell| Some((cell, row(cell)?)))
        .collect();
    let number_width = cells.end.to_string().len();
    let hash_width = (view.run.plan.method.hashing.modulus() - 1).to_string().len();
    let room = canvas.width().saturating_sub(number_width + hash_width + 8).min(24);
    let spelt: Vec<_> =
        rows.iter().map(|(_, row)| Span::raw(view.words.spell_within(row.symbols, room))).collect();
    let hash_x = number_width + 4 + spelt.iter().map(Span::width).max().unwrap_or(0);
    for (y, ((cell, row), spelt)) in rows.into_iter().zip(spelt).enumerate() {
        let style = match cell {
            _ if selected(view) == Some(cell) => BOLD.reversed(),
            _ if cell + 1 == cells.end => view.look.badge(Role::Written),
            _ => PLAIN,
        };
        canvas.put(0, y, &format!("{:number_width$}", row.number), view.look.muted());
        canvas.put(number_width + 2, y, &spelt.content, BOLD);
        let x = canvas.put(hash_x, y, &format!("{:hash_width$}", row.hash), style);
        canvas.line(x + 1, y, &row.verdict.into());
        canvas.part(0, y, usize::MAX, 1).target(Target::Subject(Subject::Cell(cell)));
    }
}
