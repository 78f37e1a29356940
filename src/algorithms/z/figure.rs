//! The Z array, with the block and the start of s that it repeats.

use super::machine::{Z, ZEvent};
use crate::algorithms::machine::{Drawing, Step};
use crate::figure::{
    Alignments, AvailableSize, Bracket, Cell, Data, DrawContext, FinishedTables, Mark, Shape,
    Table, Tape, Variables,
};
use crate::message::msg;
use crate::message::role::Role;

/// No symbol is shown like this: it is not one of the stand-ins, and a user's own is bold.
const SEPARATOR: &str = "║";

impl Drawing for Z {
    fn tape<'a>(&'a self, step: Step<ZEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let pattern = context.pattern();
        let (mut tape, shift) = match self.is_search {
            true => (Tape::of_text(context), pattern.len() + 1),
            false => (Tape { base: 0, ..Tape::of_pattern(context, self.pattern) }, 0),
        };
        tape.cursor = tape.cursor.filter(|&cursor| cursor < tape.symbols.len());
        if let Some(block) = self.block {
            tape.underlined = block.left - shift..block.right + 1 - shift;
        }
        if self.i == 0 || tape.cursor.is_none() {
            return tape;
        }
        if let Step::Own(ZEvent::Compared { i, length, .. }) = step {
            tape.also = Some(i + length - shift).filter(|&column| column < tape.symbols.len());
        }
        let tape = tape.with_alignments(context, 1);
        match self.written > self.i {
            true => tape.saying(Role::Written, msg!("caption-z", i = self.i, z = self.agreed)),
            false => tape,
        }
    }

    /// What repeats the start of s is the pattern, laid at index i.
    fn align(&self, event: ZEvent, alignments: &mut Alignments) {
        let m = self.pattern_length();
        if event == ZEvent::First || self.i == m {
            return;
        }
        let marks = alignments.at(if self.is_search { self.i - m - 1 } else { self.i });
        match event {
            ZEvent::Copied { .. } | ZEvent::Reaches { .. } => {
                marks.set(0..self.agreed, Mark::Known)
            }
            ZEvent::Compared { length, equal, .. } => marks.compared(length, equal),
            _ => {}
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        let block =
            self.block.map(|block| Cell::text(format!("[{}, {}]", block.left, block.right)));
        Variables::explained_by(msg!("aside-z"))
            .named("i", Cell::number(self.i).strong(Role::Current))
            .named(
                "z[i]",
                Cell::number(self.agreed).strong(Role::Written).hidden_if(context.is_asking),
            )
            .with(msg!("label-block"), block.unwrap_or_else(|| Cell::words(msg!("none"))))
            .with(msg!("label-z-compared"), Cell::text(self.comparisons))
            .with(msg!("label-trivial"), Cell::text(self.trivial_comparisons))
    }

    fn tables<'a>(&'a self, step: Step<ZEvent>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        let cursor = (step != Step::Begin).then_some(self.i);
        let (mirror, compared) = match step {
            Step::Own(ZEvent::Copied { i, block, .. } | ZEvent::Reaches { i, block, .. }) => {
                (Some(i - block.left), None)
            }
            Step::Own(ZEvent::Compared { i, length, equal }) => {
                (None, Some(([length, i + length], equal)))
            }
            _ => (None, None),
        };
        let block = self.block.map_or(0..0, |block| block.left..block.right + 1);
        let brackets = vec![
            Bracket { entries: block.clone(), role: Role::Current, name: msg!("table-block") },
            Bracket { entries: 0..block.len(), role: Role::Fail, name: msg!("table-twin") },
        ];
        let cell = move |index, field| {
            if field == 1 {
                let roles = [(cursor, Role::Written), (mirror, Role::Fail)];
                let role = roles.into_iter().find(|pair| pair.0 == Some(index));
                return Cell::value(index, self.value(index), role.map(|pair| pair.1));
            }
            let separator = || Cell::text(SEPARATOR).tinted(Role::Muted);
            let symbol = self.symbol(index).map_or_else(separator, |symbol| context.symbol(symbol));
            match compared.filter(|(pair, _)| pair.contains(&index)) {
                Some((_, equal)) => symbol.badge(if equal { Role::Current } else { Role::Dropped }),
                None if block.contains(&index) => symbol.strong(Role::Current),
                None if index < block.len() => symbol.strong(Role::Fail),
                None => symbol,
            }
        };
        let shape = Shape::Array { names: &["i", "s", "z"], bars: false };
        let headings = &["column-i", "column-symbol", "column-z"];
        let table = Table {
            cursor,
            focus: (
                context.selected_cell().or(compared.map(|(pair, _)| pair[1])).unwrap_or(self.i),
                0,
            ),
            also: mirror.or(compared.map(|(pair, _)| pair[0])).or(Some(0)),
            brackets,
            ..Table::new(msg!("pane-z"), shape, 0..self.len(), headings, cell)
        };
        vec![table.with_cells(0..self.written, None)]
    }

    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        let mut tables = self.tables(Step::Begin, context);
        tables[0].entries = 0..context.pattern().len();
        FinishedTables {
            tables,
            data: vec![("z", Data::Field { table: 0, field: 1 })],
            remark: None,
        }
    }
}
