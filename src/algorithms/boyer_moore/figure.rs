//! The staircase of alignments, with a ghost of the pattern where each rule would put it.

use super::machine::{BoyerMoore, BoyerMooreEvent, Mismatch, ShiftEvent};
use super::shifts::Shifts;
use super::story::signed;
use super::table::{Row, ShiftTable, TableEntry};
use super::window::{AlignedSymbol, Compared, Window};
use crate::algorithms::machine::{Drawing, Step};
use crate::figure::{
    Alignments, AvailableSize, Cell, DrawContext, FinishedTables, Layer, Mark, Table, Tape, Track,
    Variables,
};
use crate::message::role::Role;
use crate::message::{Message, msg};

impl Drawing for BoyerMoore {
    fn tape<'a>(&'a self, step: Step<BoyerMooreEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let tape = self.window.tape(context);
        match step {
            Step::Own(BoyerMooreEvent::Compared(compared)) => compared.in_hand(tape),
            Step::Own(BoyerMooreEvent::Galil(_)) => {
                tape.saying(Role::Current, msg!("caption-galil"))
            }
            Step::Own(BoyerMooreEvent::Shift(event)) => {
                event.ghosts(tape, &self.rules.shifts, context)
            }
            Step::Begin | Step::Found(_) => tape,
        }
    }

    fn align(&self, event: BoyerMooreEvent, alignments: &mut Alignments) {
        if let BoyerMooreEvent::Compared(compared) = event {
            if compared.spot.j == self.window.m {
                alignments.at(compared.spot.start).set(0..self.rules.known, Mark::Known);
            }
            compared.align(alignments);
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        let known = Cell::number(self.rules.known).strong(Role::Fail);
        self.window.variables(context, msg!("aside-bm")).named("known", known)
    }

    fn tables<'a>(
        &'a self,
        step: Step<BoyerMooreEvent>,
        context: DrawContext<'a>,
    ) -> Vec<Table<'a>> {
        let table = ShiftTable::whole(&self.rules.shifts).at(&self.window);
        vec![
            match step {
                Step::Own(BoyerMooreEvent::Compared(compared)) => table.at_symbol(compared.spot.j),
                Step::Own(BoyerMooreEvent::Shift(event)) => event.mark(table),
                _ => table,
            }
            .draw(context),
        ]
    }

    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        ShiftTable::whole(&self.rules.shifts).built(context)
    }
}

impl Window {
    /// The text with the alignments so far, and a mark under each symbol that was never read.
    pub fn tape<'a>(&'a self, context: DrawContext<'a>) -> Tape<'a> {
        let track = Track {
            label: Cell::text(""),
            caption: Some(msg!("caption-never-read", count = self.never_read())),
            cell: Box::new(|column| self.skip_mark(column)),
        };
        let tape = Tape {
            cursor: (self.end > 0).then(|| self.start() + self.j.max(1) - 1),
            also: self.end.checked_sub(1),
            is_read: Box::new(|column| self.has_read(column)),
            passed: self.remembered(),
            underlined: (self.start() + self.j).min(self.end)..self.end,
            track: Some(track),
            ..Tape::of_text(context)
        };
        tape.with_alignments(context, 1)
    }

    pub fn skip_mark<'a>(&self, column: usize) -> Option<Cell<'a>> {
        let is_skipped = self.remembered().contains(&column) && !self.has_read(column);
        is_skipped.then(|| Cell::text("░").tinted(Role::Muted))
    }

    pub fn variables<'a>(&self, context: DrawContext<'a>, aside: Message) -> Variables<'a> {
        let agreed =
            msg!("header-round", round = self.m - self.j, rounds = context.pattern().len());
        Variables::explained_by(aside)
            .with(msg!("label-start"), Cell::number(self.start() + 1).strong(Role::Current))
            .with(msg!("label-never-read"), Cell::number(self.never_read()).bold())
            .with(msg!("label-agreed"), Cell::words(agreed))
    }
}

impl Compared {
    pub fn align(self, alignments: &mut Alignments) {
        alignments.at(self.spot.start).compared(self.spot.j - 1, self.equal);
    }

    pub fn in_hand(self, tape: Tape<'_>) -> Tape<'_> {
        Tape { cursor: Some(self.spot.at()), ..tape }
    }
}

impl ShiftEvent {
    /// Lays the pattern where each rule so far would put it. One that has lost is pale.
    pub fn ghosts<'a>(self, tape: Tape<'a>, shifts: &Shifts, context: DrawContext<'a>) -> Tape<'a> {
        let ghosts = match self {
            ShiftEvent::BadCharacter(mismatch) => vec![by_symbol(mismatch, context)],
            ShiftEvent::GoodSuffix(mismatch) => {
                vec![by_symbol(mismatch, context), by_suffix(mismatch, context)]
            }
            ShiftEvent::Larger(mismatch) => {
                let judge = |ghost: Layer<'a>| {
                    if ghost.start != (mismatch.spot.start + mismatch.shift()) as isize {
                        return Layer { role: Some(Role::Muted), ..ghost };
                    }
                    let caption = ghost.caption.map(|rule| msg!("caption-wins", rule = rule));
                    Layer { caption, ..ghost }
                };
                vec![judge(by_symbol(mismatch, context)), judge(by_suffix(mismatch, context))]
            }
            ShiftEvent::Period { start } => {
                let (pattern, period) = (context.pattern(), shifts.period());
                let ghost = Layer::new(start + period, pattern, Role::Fail)
                    .marked(0..pattern.len() - period, Mark::Lit);
                vec![ghost.saying(msg!("caption-period", shift = period))]
            }
        };
        with_ghosts(tape, ghosts)
    }

    /// Marks the cells that the step goes by.
    pub fn mark(self, table: ShiftTable<'_>) -> ShiftTable<'_> {
        let bad = |it: Mismatch| TableEntry { row: Row::Bad, j: it.spot.j + it.agreed - it.bad };
        let good = |it: Mismatch| TableEntry { row: Row::Good, j: it.spot.j };
        match self {
            ShiftEvent::BadCharacter(it) => table.marking(bad(it), Role::Dropped),
            ShiftEvent::GoodSuffix(it) => table.marking(good(it), Role::Fail),
            ShiftEvent::Larger(it) if it.shift() > it.good => {
                table.marking(bad(it), Role::Dropped).marking(good(it), Role::Muted)
            }
            ShiftEvent::Larger(it) => {
                table.marking(good(it), Role::Fail).marking(bad(it), Role::Muted)
            }
            ShiftEvent::Period { .. } => {
                table.marking(TableEntry { row: Row::Good, j: 1 }, Role::Fail)
            }
        }
    }
}

/// Under the present alignment. As much of the furthest is kept in sight as the text has room for.
pub fn with_ghosts<'a>(tape: Tape<'a>, ghosts: Vec<Layer<'a>>) -> Tape<'a> {
    let furthest = ghosts.iter().map(|ghost| ghost.columns().end.min(tape.symbols.len())).max();
    let (also, named) = (furthest.and_then(|end| end.checked_sub(1)), 1 + ghosts.len());
    ghosts.into_iter().fold(Tape { also, named, ..tape }, Tape::over)
}

/// The pattern moved on by `shift`, with the symbol that then comes under `spot` lit.
pub fn bad_character_ghost(
    spot: AlignedSymbol,
    shift: isize,
    context: DrawContext<'_>,
) -> Layer<'_> {
    let lit = spot.j.saturating_add_signed(-shift);
    let ghost = Layer::new(0, context.pattern(), Role::Dropped);
    Layer { start: spot.start as isize + shift, ..ghost }.marked(lit.max(1) - 1..lit, Mark::Lit)
}

fn by_symbol(mismatch: Mismatch, context: DrawContext<'_>) -> Layer<'_> {
    bad_character_ghost(mismatch.spot, mismatch.by_symbol(), context)
        .saying(msg!("caption-bad-character", shift = signed(mismatch.by_symbol())))
}

fn by_suffix(Mismatch { spot, good, .. }: Mismatch, context: DrawContext<'_>) -> Layer<'_> {
    let pattern = context.pattern();
    Layer::new(spot.start + good, pattern, Role::Fail)
        .marked(spot.j.saturating_sub(good)..pattern.len() - good, Mark::Lit)
        .saying(msg!("caption-good-suffix", shift = good))
}
