//! Boyer-Moore's picture with one ghost, and one row of its table.

use super::machine::{Horspool, HorspoolEvent};
use crate::algorithms::boyer_moore::figure::{bad_character_ghost, with_ghosts};
use crate::algorithms::boyer_moore::table::{Row, ShiftTable, TableEntry};
use crate::algorithms::machine::{Drawing, Step};
use crate::figure::{
    Alignments, AvailableSize, DrawContext, FinishedTables, Table, Tape, Variables,
};
use crate::message::msg;
use crate::message::role::Role;

impl Drawing for Horspool {
    fn tape<'a>(&'a self, step: Step<HorspoolEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let tape = self.window.tape(context);
        match step {
            Step::Own(HorspoolEvent::Compared(compared)) => compared.in_hand(tape),
            Step::Own(HorspoolEvent::Shifted { last, shift }) => {
                let ghost = bad_character_ghost(last, shift as isize, context)
                    .saying(msg!("caption-moved", shift = shift));
                with_ghosts(Tape { cursor: Some(last.at()), ..tape }, vec![ghost])
            }
            Step::Begin | Step::Found(_) => tape,
        }
    }

    fn align(&self, event: HorspoolEvent, alignments: &mut Alignments) {
        if let HorspoolEvent::Compared(compared) = event {
            compared.align(alignments);
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        self.window.variables(context, msg!("aside-horspool"))
    }

    fn tables<'a>(&'a self, step: Step<HorspoolEvent>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        let table = ShiftTable::of_bad_character(&self.rules.bad).at(&self.window);
        let table = match step {
            Step::Own(HorspoolEvent::Compared(compared)) => table.at_symbol(compared.spot.j),
            Step::Own(HorspoolEvent::Shifted { last, shift }) => {
                let j = last.j - shift;
                table.at_symbol(j).marking(TableEntry { row: Row::Bad, j }, Role::Dropped)
            }
            Step::Begin | Step::Found(_) => table,
        };
        vec![table.draw(context)]
    }

    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        ShiftTable::of_bad_character(&self.rules.bad).built(context)
    }
}
