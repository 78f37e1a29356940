//! Boyer-Moore's picture, with the remembered lengths under the text. Where one is used, the two
//! stretches that it sets side by side lie under the pattern, so that the shorter can be seen.

use super::machine::{ApostolicoEvent, ApostolicoGiancarlo, Recall};
use crate::algorithms::boyer_moore::table::{Row, ShiftTable, TableEntry};
use crate::algorithms::machine::{Drawing, Step};
use crate::figure::{
    Alignments, AvailableSize, Cell, CellValue, DrawContext, FinishedTables, Layer, Mark, Table,
    Tape, Track, Variables,
};
use crate::message::role::Role;
use crate::message::{Message, msg};

impl Drawing for ApostolicoGiancarlo {
    fn tape<'a>(&'a self, step: Step<ApostolicoEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let in_use = match step {
            Step::Own(ApostolicoEvent::Recalled(recall)) => Some(recall.spot.at()),
            Step::Own(ApostolicoEvent::Remembered { end, .. }) => Some(end - 1),
            _ => None,
        };
        let tape = Tape { track: Some(self.lengths(in_use)), ..self.window.tape(context) };
        match step {
            Step::Own(ApostolicoEvent::Compared(compared)) => compared.in_hand(tape),
            Step::Own(ApostolicoEvent::Recalled(recall)) => stretches(tape, recall, context),
            Step::Own(ApostolicoEvent::Shift(event)) => {
                event.ghosts(tape, &self.rules.shifts, context)
            }
            _ => tape,
        }
    }

    fn align(&self, event: ApostolicoEvent, alignments: &mut Alignments) {
        match event {
            ApostolicoEvent::Compared(compared) => compared.align(alignments),
            ApostolicoEvent::Recalled(recall) => {
                let (marks, j) = (alignments.at(recall.spot.start), recall.spot.j - recall.known());
                marks.set(j..recall.spot.j, Mark::Known);
                if recall.is_mismatch() {
                    marks.compared(j - 1, false);
                }
            }
            ApostolicoEvent::Remembered { .. } | ApostolicoEvent::Shift(_) => {}
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        let jumped = Cell::new(CellValue::Number(self.rules.jumped)).strong(Role::Fail);
        self.window.variables(context, msg!("aside-ag")).with(msg!("label-jumped"), jumped)
    }

    fn tables<'a>(
        &'a self,
        step: Step<ApostolicoEvent>,
        context: DrawContext<'a>,
    ) -> Vec<Table<'a>> {
        let table = ShiftTable::whole(&self.rules.shifts).at(&self.window);
        vec![
            match step {
                Step::Own(ApostolicoEvent::Compared(compared)) => table.at_symbol(compared.spot.j),
                Step::Own(ApostolicoEvent::Recalled(Recall { spot, .. })) => table
                    .at_symbol(spot.j)
                    .marking(TableEntry { row: Row::Suffix, j: spot.j }, Role::Fail),
                Step::Own(ApostolicoEvent::Shift(event)) => event.mark(table),
                _ => table,
            }
            .draw(context),
        ]
    }

    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        ShiftTable::whole(&self.rules.shifts).built(context)
    }
}

impl ApostolicoGiancarlo {
    /// An alignment always reads its last symbol, so no length falls on one that was skipped.
    fn lengths(&self, in_use: Option<usize>) -> Track<'_> {
        let cell =
            move |column| match self.rules.remembered.get(column).map(|length| length as usize) {
                Some(length) if in_use == Some(column) => {
                    Some(Cell::number(length).badge(Role::Written))
                }
                Some(length) => Some(Cell::number(length).strong(Role::Written)),
                None => self.window.skip_mark(column),
            };
        let (label, caption) = (Cell::text("M").tinted(Role::Muted), msg!("caption-lengths"));
        Track { label, caption: Some(caption), cell: Box::new(cell) }
    }
}

fn stretches<'a>(tape: Tape<'a>, recall: Recall, context: DrawContext<'a>) -> Tape<'a> {
    let (Recall { spot, remembered, suffix }, pattern) = (recall, context.pattern());
    let end = spot.at() + 1;
    let stretch = |length: usize, role, caption: Message| {
        Layer::new(end - length, &pattern[pattern.len() - length..], role)
            .marked(0..length, Mark::Lit)
            .saying(caption)
    };
    let of_text = msg!("caption-remembered", end = end, length = remembered);
    let of_pattern = msg!("caption-suff", index = spot.j, length = suffix);
    Tape { named: 3, also: Some(spot.at()), ..tape }
        .over(stretch(remembered, Role::Written, of_text))
        .over(stretch(suffix, Role::Fail, of_pattern))
}
