//! The naive search builds no table, so it shows the waste: how often each symbol was compared.

use super::machine::NaiveEvent::{Compared, Joker, NoRoom};
use super::machine::{Naive, NaiveEvent};
use crate::algorithms::machine::{Drawing, Step};
use crate::figure::{Cell, Moment, Overlay, Room, Shape, Subject, Table, Tape, Variables};
use crate::message::msg;
use crate::message::role::Role;

impl Drawing for Naive {
    fn tape<'a>(&'a self, step: Step<NaiveEvent>, moment: Moment<'a>) -> Tape<'a> {
        let (tape, pattern) = (Tape::of_text(moment), moment.pattern());
        let compared = |start, offset, equal| {
            let overlay = Overlay::compared(start, pattern, offset, equal);
            Tape::of_text(moment).holding(0..start + offset + 1).aligned_with(overlay)
        };
        match step {
            Step::Begin => tape.over(Overlay::new(0, pattern, 0, Role::Current)),
            Step::Own(Compared { start, offset, equal, .. }) => compared(start, offset, equal),
            Step::Own(Joker { start, offset }) => compared(start, offset, true),
            Step::Own(NoRoom { start }) => tape.over(
                Overlay::new(start, pattern, 0, Role::Dropped).saying(msg!("caption-no-room")),
            ),
            Step::Found(found) => {
                Tape { underlined: 0..0, ..tape.holding(0..found.start + pattern.len()) }
            }
        }
    }

    fn variables<'a>(&'a self, moment: Moment<'a>, _: Room) -> Variables<'a> {
        let (n, m) = (moment.text().len(), moment.pattern().len());
        let agreed = msg!("header-round", round = self.agreed, rounds = m);
        Variables::explained_by(msg!(
            "aside-naive",
            most = (n + 1).saturating_sub(m) as u64 * m as u64
        ))
        .with(msg!("label-start"), Cell::number(self.tried).strong(Role::Current))
        .with(msg!("label-agreed"), Cell::words(agreed))
        .with(msg!("label-compared"), Cell::text(moment.comparisons).bold())
    }

    fn tables<'a>(&'a self, step: Step<NaiveEvent>, moment: Moment<'a>) -> Vec<Table<'a>> {
        let cursor = match step {
            Step::Own(Compared { start, offset, .. }) => Some(start + offset + 1),
            _ => None,
        };
        let cell = move |at: usize, field| {
            let cell = match (field, self.times_compared.get(at - 1)) {
                (0, _) => moment.symbol(moment.text()[at - 1]),
                (_, None) => Cell::vacant(),
                (_, Some(times)) if cursor == Some(at) => {
                    Cell::number(times as usize).badge(Role::Current)
                }
                (_, Some(times)) => Cell::number(times as usize),
            };
            cell.about(Subject::Position(at - 1))
        };
        let shape = Shape::Array { names: &["", "T", "×"], bars: true };
        let headings = &["column-position", "column-symbol", "column-times"];
        vec![Table {
            cursor,
            focus: (cursor.map_or(self.tried + self.agreed, |at| at - 1).max(1), 0),
            in_hand: moment.position.checked_sub(1).map(Subject::Position),
            ..Table::new(msg!("pane-naive"), shape, 1..moment.text().len() + 1, headings, cell)
        }]
    }
}
