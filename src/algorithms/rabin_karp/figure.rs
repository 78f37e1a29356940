//! The hashes: of the pattern's prefixes, and then of the text's windows.

use super::hash::PatternHash;
use super::machine::{HashEvent, PatternHasher, RabinKarp};
use crate::algorithms::machine::{Drawing, Step};
use crate::figure::{
    Alignments, AvailableSize, Cell, CellValue, Data, DrawContext, FinishedTables, Shape, Subject,
    Table, Tape, Track, Variables,
};
use crate::message::msg;
use crate::message::role::Role;
use crate::story::list;

/// Of the symbols whose values `tables` prints.
const MOST_LISTED: usize = 100;

/// The fields that are no numbers: the string, and the verdict.
const WORDS: &[usize] = &[0, 2];

impl Drawing for PatternHasher {
    fn tape<'a>(&'a self, _: Step<HashEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let hashed = 0..self.written.min(context.pattern().len());
        with_values(Tape::of_pattern(context, self.pattern).holding(hashed), &self.target)
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        let m = context.pattern().len();
        let hash = Cell::text(self.target.cells.get(self.written.min(m))).strong(Role::Written);
        let variables = Variables::explained_by(msg!("aside-hash")).named("h", hash);
        with_constants(variables, &self.target, self.written > m)
    }

    fn tables<'a>(&'a self, _: Step<HashEvent>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        let lengths = 1..self.written.min(context.pattern().len()) + 1;
        let last = lengths.end - 1;
        let cell = move |length: usize, field| match field {
            0 => Cell::new(CellValue::Symbols(&context.pattern()[..length])).bold(),
            _ => hash_cell(self.target.cells.get(length), length, length == last),
        };
        let headings = &["column-length", "column-string", "column-hash"];
        let table = Table {
            detail: Some(msg!("hashes-of-prefixes")),
            focus: (context.selected_cell().unwrap_or(lengths.end), 0),
            ..Table::new(
                msg!("pane-hashes"),
                Shape::List { words: WORDS },
                lengths.clone(),
                headings,
                cell,
            )
        };
        vec![table.with_cells(lengths, None)]
    }
}

impl Drawing for RabinKarp {
    fn tape<'a>(&'a self, step: Step<HashEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let (pattern, whole) = (context.pattern(), self.target.whole());
        let start = self.read.saturating_sub(pattern.len());
        let verdict = if self.hash == whole { "caption-equal" } else { "caption-unequal" };
        let tape = Tape::of_text(context).holding(start..self.read).with_alignments(context, 1);
        let tape = with_values(tape, &self.target);
        let hashes = msg!(verdict, hash = self.hash.to_string(), target = whole.to_string());
        match step {
            Step::Own(HashEvent::Checked { equal: false, .. }) => {
                tape.saying(Role::Dropped, msg!("caption-collision"))
            }
            Step::Own(HashEvent::Rolled { .. }) => Tape { also: Some(start - 1), ..tape },
            Step::Own(HashEvent::HashesCompared { .. } | HashEvent::Checked { .. }) => {
                Tape { also: Some(start), ..tape.saying(Role::Current, hashes) }
            }
            _ => tape,
        }
    }

    fn align(&self, event: HashEvent, alignments: &mut Alignments) {
        let marks = alignments.at(self.read.saturating_sub(self.target.cells.len() - 2));
        if let HashEvent::Checked { offset, equal, .. } = event {
            marks.compared(offset, equal);
        }
    }

    fn variables<'a>(&'a self, _: DrawContext<'a>, _: AvailableSize) -> Variables<'a> {
        let variables = Variables::explained_by(msg!("aside-hash"))
            .with(msg!("label-window"), Cell::text(self.hash).strong(Role::Current))
            .with(msg!("label-pattern"), Cell::text(self.target.whole()))
            .with(msg!("label-collisions"), Cell::text(self.collisions).strong(Role::Dropped));
        with_constants(variables, &self.target, true)
    }

    fn tables<'a>(&'a self, _: Step<HashEvent>, context: DrawContext<'a>) -> Vec<Table<'a>> {
        vec![self.windows(self.read, context)]
    }

    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        let (whole, hashes) = (self.target.whole(), Data::Field { table: 0, field: 1 });
        let (words, values) = (context.words, &self.target.hasher.values);
        let valued = |symbol| format!("{} = {}", words.mention(symbol), values.of(symbol));
        let valued = list(words.problem.alphabet.sorted().into_iter().map(valued), MOST_LISTED);
        FinishedTables {
            remark: Some(msg!("tables-hash", hash = whole.to_string(), values = valued)),
            tables: vec![self.windows(context.text().len(), context)],
            data: vec![("pattern_hash", Data::Value(whole.into())), ("window_hashes", hashes)],
        }
    }
}

impl RabinKarp {
    /// The windows within the first `read` symbols.
    fn windows<'a>(&'a self, read: usize, context: DrawContext<'a>) -> Table<'a> {
        let (pattern, text, target) = (context.pattern(), context.text(), &self.target);
        let count = (read + 1).saturating_sub(pattern.len());
        // Windows are asked for in order, so one that the machine has not kept is rolled from the last.
        let last = std::cell::Cell::new(None);
        let hash_at = move |start: usize| {
            let window = &text[start..][..pattern.len()];
            let hash = self.window_hashes.get(start).unwrap_or_else(|| match last.get() {
                Some((at, hash)) if at == start => hash,
                Some((at, hash)) if at + 1 == start => {
                    target.hasher.roll(hash, text[at], target.power(), window[window.len() - 1])
                }
                _ => window.iter().fold(0, |hash, &symbol| target.hasher.append(hash, symbol)),
            });
            last.set(Some((start, hash)));
            hash
        };
        let cell = move |number: usize, field| {
            let (window, hash) = (&text[number - 1..][..pattern.len()], hash_at(number - 1));
            match field {
                0 => Cell::new(CellValue::Symbols(window)).bold(),
                1 => hash_cell(hash, number - 1, number == count),
                // Windows that the search has not come to have no verdict yet.
                _ if read > self.read => Cell::text(if hash == target.whole() { "=" } else { "" }),
                _ if hash != target.whole() => Cell::text("≠").tinted(Role::Muted),
                _ if number == count && self.is_checking() => Cell::text("= ?").bold(),
                _ if window == pattern => Cell::text("= ✓").strong(Role::Match),
                _ => Cell::words(msg!("hashes-collision")).strong(Role::Dropped),
            }
        };
        let headings = &["column-start", "column-window", "column-hash", "column-blank"];
        Table {
            detail: Some(msg!("hashes-of-windows", target = target.whole().to_string())),
            focus: (context.selected_cell().unwrap_or(count) + 1, 0),
            ..Table::new(
                msg!("pane-hashes"),
                Shape::List { words: WORDS },
                1..count + 1,
                headings,
                cell,
            )
        }
        .with_cells(0..count, None)
    }
}

/// With the value of each symbol under it.
fn with_values<'a>(tape: Tape<'a>, target: &'a PatternHash) -> Tape<'a> {
    let (values, symbols, hashed) = (&target.hasher.values, tape.symbols, tape.underlined.clone());
    let cell = move |column: usize| {
        let role = if hashed.contains(&column) { Role::Current } else { Role::Muted };
        Some(Cell::new(CellValue::Number(values.of(symbols[column]))).tinted(role))
    };
    let (label, caption) =
        (Cell::text("t").tinted(Role::Muted), msg!("caption-values", values = values.rule()));
    let track = Track { label, caption: Some(caption), cell: Box::new(cell) };
    Tape { track: Some(track), least_width: values.width, ..tape }
}

fn hash_cell<'a>(hash: u64, index: usize, is_latest: bool) -> Cell<'a> {
    let cell = Cell::new(CellValue::Number(hash)).about(Subject::Cell(index));
    if is_latest { cell.badge(Role::Written) } else { cell }
}

fn with_constants<'a>(
    variables: Variables<'a>,
    target: &PatternHash,
    has_power: bool,
) -> Variables<'a> {
    variables
        .named("X", Cell::text(target.hasher.hashing.base()))
        .named("k", Cell::text(target.hasher.hashing.modulus()))
        .named("X^m", Cell::text(target.power()).hidden_if(!has_power))
}
