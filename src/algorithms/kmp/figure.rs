//! The pattern sliding under the text, and π with a border marked as both prefix and suffix.

use super::machine::{Kmp, KmpEvent, PrefixBuilder, PrefixEvent, PrefixFunction};
use crate::algorithms::machine::{Drawing, Step};
use crate::figure::{
    Alignments, AvailableSize, Bracket, Breakpoint, Cell, Data, DrawContext, FinishedTables, Mark,
    RowLinks, Shape, StateRow, States, Subject, Table, Tape, Variables,
};
use crate::message::msg;
use crate::message::role::Role;

impl Drawing for PrefixBuilder {
    fn tape<'a>(&'a self, step: Step<PrefixEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let tape = Tape::of_pattern(context, self.pattern);
        let (named, end) = match step {
            Step::Own(PrefixEvent::Shortened { .. }) => (2, self.q - 1),
            Step::Own(PrefixEvent::Extended { .. }) => (1, self.q),
            _ => return tape.with_alignments(context, 1),
        };
        Tape { underlined: end - self.border..end, ..tape }
            .with_alignments(context, named)
            .saying(Role::Fail, msg!("caption-border", length = self.border))
    }

    /// The pattern is sought in itself, from its second symbol.
    fn align(&self, event: PrefixEvent, alignments: &mut Alignments) {
        match event {
            PrefixEvent::First => {}
            PrefixEvent::Extended { q, border } => {
                alignments.at(q - 1 - border).compared(border, true)
            }
            PrefixEvent::NoBorder { q } => alignments.at(q - 1).compared(0, false),
            PrefixEvent::Shortened { q, border, shorter } => {
                alignments.at(q - 1 - border).compared(border, false);
                alignments.at(q - 1 - shorter).set(0..shorter, Mark::Known);
            }
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        let border = context.prefix(self.border, room.width, Role::Fail);
        Variables::explained_by(msg!("aside-border"))
            .with(msg!("label-prefix-q"), context.prefix(self.q, room.width, Role::Current))
            .with(msg!("label-border"), border.hidden_if(context.is_asking))
    }

    fn tables<'a>(&'a self, step: Step<PrefixEvent>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        let (marked, end) = match step {
            Step::Own(PrefixEvent::Shortened { border, .. }) => {
                (Some((border, Role::Fail)), self.q - 1)
            }
            Step::Own(_) => (Some((self.q, Role::Written)), self.q),
            _ => (None, self.q),
        };
        let shown = Shown { q: self.q, written: self.written, marked, end, border: self.border };
        vec![table(&self.pi, shown, DrawContext { is_asking: false, ..context }, context.is_asking)]
    }

    fn states(&self) -> Option<States<'_>> {
        let (id, links) = (self.pattern, RowLinks::Fail(&self.pi));
        let (pattern, current, written) = (self.problem.pattern(id), self.q, self.written);
        Some(States::Row(StateRow { id, pattern, current, links, written }))
    }
}

impl Drawing for Kmp {
    fn tape<'a>(&'a self, step: Step<KmpEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let (end, before) = match step {
            Step::Own(KmpEvent::Slid { at, agreed, .. }) => (at, Some(agreed)),
            Step::Own(KmpEvent::SlidAfterMatch { .. }) => {
                (self.read, Some(context.pattern().len()))
            }
            _ => (self.read, None),
        };
        let tape = Tape { underlined: end - self.agreed..end, ..Tape::of_text(context) }
            .with_trail("q", context, (end == self.read).then_some(self.agreed));
        let Some(shift) = before.map(|before| before - self.agreed) else {
            return tape.with_alignments(context, 1);
        };
        tape.with_alignments(context, 2).saying(Role::Fail, msg!("caption-slid", shift = shift))
    }

    fn align(&self, event: KmpEvent, alignments: &mut Alignments) {
        match event {
            KmpEvent::Advanced { at, agreed } => alignments.at(at - agreed).compared(agreed, true),
            KmpEvent::Passed { at } => alignments.at(at).compared(0, false),
            KmpEvent::Slid { at, agreed, border } => {
                alignments.at(at - agreed).compared(agreed, false);
                alignments.at(at - border).set(0..border, Mark::Known);
            }
            KmpEvent::SlidAfterMatch { border } => {
                alignments.at(self.read - border).set(0..border, Mark::Known)
            }
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        let border = context.prefix(self.pi.get(self.agreed) as usize, room.width, Role::Fail);
        Variables::explained_by(msg!("aside-kmp"))
            .with(msg!("label-agreed-q"), context.prefix(self.agreed, room.width, Role::Current))
            .with(msg!("label-border-of-q"), border.hidden_if(context.is_asking))
    }

    fn tables<'a>(&'a self, step: Step<KmpEvent>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        let (q, written) = (self.agreed, context.pattern().len());
        let read = match step {
            Step::Own(KmpEvent::Slid { agreed, .. }) => Some(agreed),
            Step::Own(KmpEvent::SlidAfterMatch { .. }) => Some(written),
            _ => None,
        };
        let (marked, end) = (read.map(|read| (read, Role::Fail)), read.unwrap_or(q));
        let shown = Shown { q, written, marked, end, border: read.map_or(0, |_| q) };
        let in_hand = Some(Subject::Cell(end.max(1)));
        vec![Table { in_hand, ..table(&self.pi, shown, context, context.is_asking) }]
    }

    fn states(&self) -> Option<States<'_>> {
        let (id, links) = (self.pattern, RowLinks::Fail(&self.pi));
        let (pattern, current) = (self.problem.pattern(id), self.agreed);
        Some(States::Row(StateRow { id, pattern, current, links, written: usize::MAX }))
    }

    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        let data = vec![("prefix", Data::Field { table: 0, field: 1 })];
        FinishedTables { tables: self.tables(Step::Begin, context), data, remark: None }
    }
}

#[derive(Clone, Copy)]
struct Shown {
    q: usize,
    written: usize,
    /// The cell that the step read or wrote.
    marked: Option<(usize, Role)>,
    /// The first `end` symbols have a border this long, which gets brackets.
    end: usize,
    border: usize,
}

fn table<'a>(
    pi: &'a PrefixFunction,
    shown: Shown,
    context: DrawContext<'a>,
    hides_border: bool,
) -> Table<'a> {
    let Shown { q, written, marked, end, border } = match context.selected_cell() {
        Some(end) => Shown { marked: None, end, border: pi.get(end) as usize, ..shown },
        None => shown,
    };
    let cell = move |index: usize, field| {
        if field == 0 {
            let symbol =
                context.symbol(context.pattern()[index - 1]).marking(Breakpoint::State(index));
            return if index <= q { symbol.strong(Role::Current) } else { symbol };
        }
        let role = marked.filter(|&(cell, _)| cell == index).map(|(_, role)| role);
        Cell::value(index, (index <= written).then(|| pi.get(index) as usize), role)
            .hidden_if(context.is_asking)
    };
    let sides = [(1, msg!("table-prefix")), (end - border + 1, msg!("table-suffix"))];
    let bracket =
        |(first, name)| Bracket { entries: first..first + border, role: Role::Fail, name };
    let shape = Shape::Array { names: &["q", "P", "π"], bars: false };
    let headings = &["column-q", "column-symbol", "column-pi"];
    Table {
        cursor: Some(q),
        focus: (end.max(q.min(end + 1)).max(1), 0),
        also: marked.map(|(cell, _)| cell),
        brackets: sides.into_iter().filter(|_| !hides_border).map(bracket).collect(),
        ..Table::new(msg!("pane-prefix"), shape, 1..pi.len(), headings, cell)
    }
    .with_cells(1..written + 1, None)
}
