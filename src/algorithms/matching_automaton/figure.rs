//! The table δ: a row a state, a column a symbol.

use super::machine::{DeltaBuilder, DeltaEvent, DeltaSearch, Lookup};
use crate::algorithms::machine::{Drawing, Step};
use crate::automaton::Transitions;
use crate::figure::{
    Alignments, AvailableSize, Cell, DrawContext, FinishedTables, Mark, RowLinks, Shape, StateRow,
    States, Table, Tape, Variables,
};
use crate::message::role::Role;
use crate::message::{Message, msg};

impl Drawing for DeltaBuilder {
    fn tape<'a>(&'a self, _: Step<DeltaEvent>, context: DrawContext<'a>) -> Tape<'a> {
        Tape::of_pattern(context, self.pattern).holding(0..self.rows_begun.saturating_sub(1))
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        let q = self.rows_begun.saturating_sub(1);
        Variables::explained_by(msg!("aside-delta"))
            .named("q", context.prefix(q, room.width, Role::Current))
            .named("π(q)", context.prefix(self.pi.get(q) as usize, room.width, Role::Fail))
    }

    fn tables<'a>(&'a self, step: Step<DeltaEvent>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        let (own, source) = match step {
            Step::Own(event @ DeltaEvent::Copied { border, .. }) => {
                (Some(event.cell()), Some(border))
            }
            Step::Own(event) => (Some(event.cell()), None),
            _ => (None, None),
        };
        let state = own.map_or(0, |own| own.q);
        let shown = Shown { written: self.written, own, role: Role::Written, source, state };
        vec![table(&self.delta, shown, DrawContext { is_asking: false, ..context })]
    }

    fn states(&self) -> Option<States<'_>> {
        let (id, links) = (self.pattern, RowLinks::Transitions(&self.delta));
        let (pattern, current) = (self.problem.pattern(id), self.rows_begun.saturating_sub(1));
        Some(States::Row(StateRow { id, pattern, current, links, written: self.written }))
    }
}

impl Drawing for DeltaSearch {
    fn tape<'a>(&'a self, _: Step<Lookup>, context: DrawContext<'a>) -> Tape<'a> {
        let has_slid = self.latest.is_some_and(|Lookup { q, to, .. }| (1..=q).contains(&to));
        let tape = Tape { underlined: self.read - self.q..self.read, ..Tape::of_text(context) }
            .with_trail("q", context, Some(self.q))
            .with_alignments(context, 1 + usize::from(has_slid));
        if self.q == 0 {
            tape
        } else {
            tape.saying(Role::Current, msg!("caption-state", state = self.q))
        }
    }

    /// One lookup stands for a comparison and for all the slides after it.
    fn align(&self, Lookup { q, to, .. }: Lookup, alignments: &mut Alignments) {
        if q + 1 < self.delta.states() {
            alignments.at(self.read - 1 - q).compared(q, to > q);
        }
        if (1..=q).contains(&to) {
            alignments.at(self.read - to).set(0..to, Mark::Known);
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        Variables::explained_by(msg!("aside-delta"))
            .with(msg!("label-state"), context.prefix(self.q, room.width, Role::Current))
            .with(
                msg!("label-accepting"),
                Cell::number(context.pattern().len()).tinted(Role::Match),
            )
    }

    fn tables<'a>(&'a self, _: Step<Lookup>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        let (written, own) = (self.delta.cells.len(), self.latest);
        let shown = Shown { written, own, role: Role::Current, source: None, state: self.q };
        vec![table(&self.delta, shown, context)]
    }

    fn states(&self) -> Option<States<'_>> {
        let (id, links) = (self.pattern, RowLinks::Transitions(&self.delta));
        let pattern = self.problem.pattern(id);
        Some(States::Row(StateRow { id, pattern, current: self.q, links, written: usize::MAX }))
    }

    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        let mut built = FinishedTables::default();
        built.add_transitions(self.tables(Step::Begin, context).remove(0), context.words.problem);
        built
    }
}

struct Shown {
    written: usize,
    /// The cell that the step wrote or read, and the row that it was copied from.
    own: Option<Lookup>,
    role: Role,
    source: Option<usize>,
    state: usize,
}

fn table<'a>(delta: &'a Transitions, shown: Shown, context: DrawContext<'a>) -> Table<'a> {
    let Shown { written, own, role, source, state } = shown;
    let (alphabet, pattern) = (&delta.alphabet.symbols, context.pattern());
    let cell = move |q, column: usize| {
        let (symbol, index) = (alphabet[column], delta.index(q, alphabet[column]));
        let role = own.filter(|own| own.symbol == symbol).and_then(|own| match q {
            _ if q == own.q => Some(role),
            _ => (source == Some(q)).then_some(Role::Fail),
        });
        Cell::value(index, (index < written).then(|| delta.get(q, symbol)), role)
            .hidden_if(context.is_asking)
            .after(if role == Some(Role::Fail) { "▸" } else { "" })
    };
    let heading = move |column: usize| match own.is_some_and(|own| own.symbol == alphabet[column]) {
        true => context.symbol(alphabet[column]).strong(Role::Current),
        false => context.symbol(alphabet[column]),
    };
    let own = own.map(|own| delta.index(own.q, own.symbol));
    let focus = context.selected_cell().or(own).unwrap_or(0);
    let shape = Shape::States(Box::new(move |q| (&pattern[..q], q == pattern.len())));
    Table {
        detail: Some(msg!("delta-size", rows = delta.states(), columns = alphabet.len())),
        corner: Message::verbatim("δ"),
        fields: alphabet.len(),
        heading: Box::new(heading),
        cursor: Some(state),
        focus: (focus / alphabet.len(), focus % alphabet.len()),
        also: source.or(Some(state)).filter(|_| context.selection.is_none()),
        ..Table::new(msg!("pane-delta"), shape, 0..delta.states(), &["column-q"], cell)
    }
    .with_cells(0..written, own)
}
