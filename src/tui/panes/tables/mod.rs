//! Each single-pattern algorithm's own table, in the place of the Trie pane.

mod band;
mod delta;
mod hashes;
mod naive;
mod prefix;
mod z;

use std::ops::Range;

use ratatui::style::Style;

use super::Heading;
use crate::algorithms::automaton::DeltaEvent;
use crate::algorithms::kmp::KmpEvent;
use crate::algorithms::{Event, Machine};
use crate::explain::why::Subject;
use crate::message::msg;
use crate::message::role::Role;
use crate::timeline::Run;
use crate::tui::canvas::Canvas;
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    match &view.run.machine {
        Machine::Naive(naive) => naive::draw(view, naive, canvas),
        Machine::PatternHasher(hasher) => hashes::draw_prefixes(view, hasher, canvas),
        Machine::RabinKarp(search) => hashes::draw_windows(view, search, canvas),
        Machine::Z(z) => z::draw(view, z, canvas),
        Machine::PrefixBuilder(builder) => {
            prefix::draw(view, &builder.pi, builder.q, builder.border, canvas)
        }
        Machine::Kmp(kmp) => prefix::draw(view, &kmp.pi, kmp.agreed, 0, canvas),
        Machine::DeltaBuilder(builder) => delta::draw(view, &builder.delta, canvas),
        Machine::DeltaSearch(search) => delta::draw(view, &search.delta, canvas),
        _ => Heading::new(msg!("pane-trie"), None),
    }
}

/// The cells that have been written, numbered as [`Subject::Cell`] has them.
pub fn written(run: &Run) -> Range<usize> {
    let m = run.plan.problem.pattern(run.pattern()).len();
    match &run.machine {
        Machine::PatternHasher(hasher) => 1..hasher.written.min(m) + 1,
        Machine::RabinKarp(search) => 0..(search.read + 1).saturating_sub(m),
        Machine::Z(z) => 0..z.written,
        Machine::PrefixBuilder(builder) => 1..builder.written + 1,
        Machine::Kmp(_) => 1..m + 1,
        Machine::DeltaBuilder(builder) => 0..builder.written,
        Machine::DeltaSearch(_) => 0..(m + 1) * run.plan.problem.alphabet.len(),
        _ => 0..0,
    }
}

/// The cell that the latest step read, or else the last that is written.
pub fn cell_in_hand(run: &Run) -> Option<usize> {
    let read = match (&run.machine, run.event) {
        (_, Event::Kmp(KmpEvent::Slid { agreed, .. })) => Some(agreed),
        (_, Event::Kmp(KmpEvent::SlidAfterMatch { .. })) => None,
        (Machine::Kmp(kmp), _) => Some(kmp.agreed.max(1)),
        (Machine::DeltaSearch(search), Event::Delta(DeltaEvent::Moved { q, symbol, .. })) => {
            Some(search.delta.index(q, symbol))
        }
        _ => None,
    };
    read.or(written(run).last())
}

fn selected(view: &View<'_>) -> Option<usize> {
    match view.selection {
        Some(Subject::Cell(cell)) => Some(cell),
        _ => None,
    }
}

/// How a cell looks. `role` says what it is to the latest step, if anything.
fn cell(
    view: &View<'_>,
    index: usize,
    value: Option<usize>,
    role: Option<Role>,
) -> (String, Style) {
    let Some(value) = value.filter(|_| written(view.run).contains(&index)) else {
        return ("·".to_owned(), view.look.muted());
    };
    // In a search, the table holds the answer to every question about it.
    let is_secret =
        view.is_veiled() && matches!(view.run.machine, Machine::Kmp(_) | Machine::DeltaSearch(_));
    let style = match role {
        _ if selected(view) == Some(index) => BOLD.reversed(),
        Some(role) => view.look.badge(role),
        None => PLAIN,
    };
    (if is_secret { "?".to_owned() } else { value.to_string() }, style)
}
