//! The naive search builds no table, so it shows the waste: how often each symbol was compared.

use super::machine::NaiveEvent::{Compared, Joker, NoRoom};
use super::machine::{Naive, NaiveEvent};
use crate::algorithms::machine::{Drawing, Step};
use crate::figure::{
    Alignments, AvailableSize, Cell, DrawContext, Mark, Shape, Subject, Table, Tape, Variables,
};
use crate::message::msg;
use crate::message::role::Role;

impl Drawing for Naive {
    fn tape<'a>(&'a self, step: Step<NaiveEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let tape = Tape { also: self.tried.checked_sub(1), ..Tape::of_text(context) }
            .with_alignments(context, 1);
        match step {
            Step::Begin => tape,
            Step::Own(Compared { start, offset, .. } | Joker { start, offset }) => {
                tape.at(start + offset)
            }
            Step::Own(NoRoom { .. }) => tape.saying(Role::Dropped, msg!("caption-no-room")),
            Step::Found(found) => tape.at(found.start + self.agreed - 1),
        }
    }

    fn align(&self, event: NaiveEvent, alignments: &mut Alignments) {
        let marks = alignments.at(self.tried - 1);
        match event {
            Compared { offset, equal, .. } => marks.compared(offset, equal),
            Joker { offset, .. } => marks.set(offset..offset + 1, Mark::Known),
            NoRoom { .. } => {}
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        let agreed = msg!("header-round", round = self.agreed, rounds = context.pattern().len());
        Variables::explained_by(msg!("aside-naive"))
            .with(msg!("label-start"), Cell::number(self.tried).strong(Role::Current))
            .with(msg!("label-agreed"), Cell::words(agreed))
    }

    fn tables<'a>(&'a self, step: Step<NaiveEvent>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        let cursor = match step {
            Step::Own(Compared { start, offset, .. }) => Some(start + offset + 1),
            _ => None,
        };
        let cell = move |at: usize, field| {
            let cell = match (field, self.times_compared.get(at - 1)) {
                (0, _) => context.symbol(context.text()[at - 1]),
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
            in_hand: context.position.checked_sub(1).map(Subject::Position),
            ..Table::new(msg!("pane-naive"), shape, 1..context.text().len() + 1, headings, cell)
        }]
    }
}
