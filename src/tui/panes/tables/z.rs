//! The Z array: the start of s above, and the block with the index in hand below.

use super::band::Band;
use super::{cell, selected};
use crate::algorithms::Event;
use crate::algorithms::z::{Z, ZEvent};
use crate::explain::why::Subject;
use crate::message::msg;
use crate::message::role::Role;
use crate::tui::canvas::Canvas;
use crate::tui::columns::{Columns, THIN};
use crate::tui::look::BOLD;
use crate::tui::panes::Heading;
use crate::tui::view::View;

/// No symbol is shown like this: it is not one of the stand-ins, and a user's own is bold.
const SEPARATOR: &str = "║";

pub fn draw(view: &View<'_>, z: &Z, canvas: &mut Canvas<'_>) -> Heading {
    let (look, event) = (view.look, view.run.event);
    let i = Some(z.i).filter(|_| event != Event::Begin);
    let (twin, compared) = match event {
        Event::Z(ZEvent::Copied { i, block, .. } | ZEvent::Reaches { i, block, .. }) => {
            (Some(i - block.left), None)
        }
        Event::Z(ZEvent::Compared { i, length, equal }) => {
            (None, Some(([length, i + length], equal)))
        }
        _ => (None, None),
    };
    let band = Band {
        len: z.len(),
        base: 0,
        labels: ["i", "s", "z"],
        symbols: &|index| {
            let name = z.symbol(index).map(|symbol| view.words.name(symbol));
            let style = match compared.filter(|(pair, _)| pair.contains(&index)) {
                Some((_, equal)) => look.badge(if equal { Role::Current } else { Role::Dropped }),
                None if name.is_none() => look.muted(),
                None if z.block.is_some_and(|b| (b.left..=b.right).contains(&index)) => {
                    look.strong(Role::Current)
                }
                None if z.block.is_some_and(|b| index <= b.right - b.left) => {
                    look.strong(Role::Fail)
                }
                None => BOLD,
            };
            (name.unwrap_or(SEPARATOR.to_owned()), style)
        },
        values: &|index| {
            let role = [(i, Role::Written), (twin, Role::Fail)]
                .into_iter()
                .find(|pair| pair.0 == Some(index));
            cell(view, index, z.value(index), role.map(|pair| pair.1))
        },
        subject: &|index| z.value(index).map(|_| Subject::Cell(index)),
    };
    let mark = |canvas: &mut Canvas<'_>, columns: &Columns, y, is_twin: bool| {
        let Some(block) = z.block else { return };
        let (span, name, role) = match is_twin {
            true => (0..block.right - block.left + 1, msg!("table-twin"), Role::Fail),
            false => (block.left..block.right + 1, msg!("table-block"), Role::Current),
        };
        columns.named_bracket(canvas, y, &span, (THIN, look.strong(role)), &look.text(&name));
    };
    let focus = selected(view).or(compared.map(|(pair, _)| pair[1])).unwrap_or(z.i);
    let columns = band.draw(focus, i, look, canvas);
    mark(canvas, &columns, Band::HEIGHT, false);
    if columns.visible().start == 0 {
        mark(canvas, &columns, Band::HEIGHT + 1, true);
    } else if canvas.height() > 2 * Band::HEIGHT {
        // The start has scrolled out of sight, so it gets a band of its own.
        let top = Band::HEIGHT + 1 + usize::from(canvas.height() > 2 * Band::HEIGHT + 2);
        let mut lower = canvas.part(0, top, usize::MAX, usize::MAX);
        let focus = twin.or(compared.map(|(pair, _)| pair[0])).unwrap_or(0);
        let start = band.draw(focus, None, look, &mut lower);
        mark(&mut lower, &start, Band::HEIGHT, true);
    }
    Heading::new(msg!("pane-z"), None)
}
