//! The pattern under itself, and the table growing a row in each phase.

use super::machine::{
    BadCharacterBuilder, BadCharacterEvent, GoodSuffixBuilder, GoodSuffixEvent, SuffixBlock,
    SuffixBuilder, SuffixEvent,
};
use crate::algorithms::boyer_moore::table::{Row, ShiftTable, TableEntry};
use crate::algorithms::machine::{Drawing, Step};
use crate::figure::{AvailableSize, Cell, DrawContext, Layer, Mark, Table, Tape, Variables};
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::PatternId;

/// The pattern as the tape, with the symbols after `left` up to `right` underlined.
fn stretch(context: DrawContext<'_>, id: PatternId, left: usize, right: usize) -> Tape<'_> {
    Tape { is_read: Box::new(|_| true), ..Tape::of_pattern(context, id).holding(left..right) }
}

impl Drawing for BadCharacterBuilder {
    fn tape<'a>(&'a self, step: Step<BadCharacterEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let (pattern, m) = (context.pattern(), context.pattern().len());
        let (j, shift) = match step {
            Step::Own(
                BadCharacterEvent::Nearest { j, shift } | BadCharacterEvent::Repeated { j, shift },
            ) => (j, shift),
            Step::Own(BadCharacterEvent::Others) => (0, m),
            _ => return stretch(context, self.pattern, m, m),
        };
        let nearest = m - shift;
        let moved = Layer::new(shift, pattern, Role::Written)
            .marked(nearest.max(1) - 1..nearest, Mark::Lit)
            .saying(msg!("caption-moved", shift = shift));
        let tape = stretch(context, self.pattern, nearest, m);
        Tape { cursor: j.checked_sub(1), also: Some(m - 1), ..tape }.over(moved)
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        Variables::explained_by(msg!("aside-bad"))
            .named("d", Cell::number(self.shift).strong(Role::Current))
            .named("m", Cell::number(context.pattern().len()))
    }

    fn tables<'a>(
        &'a self,
        step: Step<BadCharacterEvent>,
        context: DrawContext<'a>,
    ) -> Vec<Table<'a>> {
        let (m, entry) = (context.pattern().len(), |j| TableEntry { row: Row::Bad, j });
        let table = ShiftTable::of_bad_character(&self.bad).building(Row::Bad, self.shift);
        vec![
            match step {
                Step::Own(
                    BadCharacterEvent::Nearest { j, shift }
                    | BadCharacterEvent::Repeated { j, shift },
                ) => table.at_symbol(j).marking(entry(m - shift), Role::Written),
                Step::Own(BadCharacterEvent::Others) => table.marking(entry(0), Role::Written),
                _ => table,
            }
            .draw(context),
        ]
    }
}

impl Drawing for SuffixBuilder {
    fn tape<'a>(&'a self, step: Step<SuffixEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let (pattern, m, i, length) = (context.pattern(), self.m, self.i, self.length);
        let Step::Own(event) = step else { return stretch(context, self.pattern, m, m) };
        let tape = Tape { cursor: Some(i - 1), ..stretch(context, self.pattern, i - length, i) };
        let known = if event == SuffixEvent::Whole { m } else { self.from_block };
        // The pattern's last i symbols, which therefore end under symbol i.
        let mut end = Layer::new(0, &pattern[m - i..], Role::Current)
            .marked(i - known..i, Mark::Known)
            .marked(i - length..i - known, Mark::Equal)
            .saying(msg!("caption-pattern-end"));
        if matches!(event, SuffixEvent::Compared { equal: false, .. } | SuffixEvent::Written { .. })
        {
            end = end.marked((i - length).max(1) - 1..i - length, Mark::Differs);
        }
        match event {
            SuffixEvent::InBlock { block: SuffixBlock { left, right }, .. } => {
                let block = Layer::new(left, &pattern[m - (right - left)..], Role::Fail)
                    .marked(0..right - left, Mark::Lit)
                    .saying(msg!("table-block"));
                Tape { named: 2, also: Some(left), ..tape }.over(block).over(end)
            }
            SuffixEvent::Compared { length, .. } => {
                Tape { cursor: Some(i - length - 1), also: Some(m - length - 1), ..tape }.over(end)
            }
            SuffixEvent::Whole | SuffixEvent::Written { .. } => tape.over(end),
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        let SuffixBlock { left, right } = self.block;
        let block = (left < right).then(|| Cell::text(format!("[{}, {right}]", left + 1)));
        let length = Cell::number(self.length).strong(Role::Written);
        Variables::explained_by(msg!("aside-suff"))
            .named("i", Cell::number(self.i).strong(Role::Current))
            .named("s", length.hidden_if(context.is_asking))
            .with(msg!("label-block"), block.unwrap_or_else(|| Cell::words(msg!("none"))))
    }

    fn tables<'a>(&'a self, step: Step<SuffixEvent>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        let entry = |j| TableEntry { row: Row::Suffix, j };
        let table = ShiftTable::whole(&self.shifts).building(Row::Suffix, self.written);
        let table = table.at_symbol(self.i).marking(entry(self.i), Role::Written);
        vec![
            match step {
                Step::Own(SuffixEvent::InBlock { twin, .. }) => {
                    table.marking(entry(twin), Role::Fail)
                }
                _ => table,
            }
            .draw(context),
        ]
    }
}

impl Drawing for GoodSuffixBuilder {
    fn tape<'a>(&'a self, step: Step<GoodSuffixEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let (m, shift) = (self.m, self.shift);
        let Step::Own(event) = step else { return stretch(context, self.pattern, m, m) };
        // The two agree after this symbol.
        let j = m - self.shifts.suffix(m - shift);
        let tape = Tape { cursor: None, also: Some(m - 1), ..stretch(context, self.pattern, j, m) };
        let moved = Layer::new(shift, context.pattern(), Role::Current)
            .marked(j - shift..m - shift, Mark::Equal)
            .saying(msg!("caption-moved", shift = shift));
        match event {
            GoodSuffixEvent::Differs { .. } => Tape { cursor: Some(j - 1), ..tape }
                .over(moved.marked(j - shift - 1..j - shift, Mark::Differs)),
            GoodSuffixEvent::Overlaps { .. } => tape.over(moved),
        }
    }

    fn variables<'a>(&'a self, _: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        Variables::explained_by(msg!("aside-good"))
            .named("d", Cell::number(self.shift).strong(Role::Current))
            .named("m", Cell::number(self.m))
    }

    fn tables<'a>(
        &'a self,
        step: Step<GoodSuffixEvent>,
        context: DrawContext<'a>,
    ) -> Vec<Table<'a>> {
        let mut table = ShiftTable::whole(&self.shifts).building(Row::Good, self.shift);
        if let Step::Own(
            GoodSuffixEvent::Differs { j, .. } | GoodSuffixEvent::Overlaps { last: Some(j), .. },
        ) = step
        {
            let role = if self.shifts.good(j) == self.shift { Role::Written } else { Role::Muted };
            table = table.at_symbol(j).marking(TableEntry { row: Row::Good, j }, role);
        }
        if (1..self.m).contains(&self.shift) {
            table =
                table.marking(TableEntry { row: Row::Suffix, j: self.m - self.shift }, Role::Fail);
        }
        vec![table.draw(context)]
    }
}
