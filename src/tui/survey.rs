//! What the panes will have to show over a whole run. A short run is walked to find out, and a long
//! one is taken to need plenty of everything.

use std::iter::repeat_n;
use std::rc::Rc;

use unicode_width::UnicodeWidthStr;

use crate::algorithms::Ability;
use crate::figure::{Alignments, AvailableSize, Shape, Table};
use crate::message::Lang;
use crate::problem::PatternId;
use crate::timeline::{Place, Plan, Run, SeenOccurrence, Tally};

/// Of the text and the patterns together, and of the steps of a phase.
const MOST_SYMBOLS: usize = 250;
const MOST_STEPS: usize = 1000;
/// Wrapping can make the second longest sentence the tallest.
const SENTENCES_KEPT: usize = 6;
const PLENTY: usize = 100;
const MOST_LAYERS: usize = 12;

/// What a row of the Text pane holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextRow {
    Symbols,
    Ruler,
    Track,
    Layer,
    Lane,
}

/// Each number is the most that any step needs.
#[derive(Debug, Default)]
pub struct Survey {
    /// The longest first.
    pub sentences: Vec<String>,
    /// The steps of a round.
    pub route: usize,
    pub named_layers: usize,
    pub layers: usize,
    pub has_track: bool,
    is_staircase: bool,
    /// The matches that lie over one symbol.
    pub lanes: usize,
    pub matches: usize,
    pub variables: usize,
    /// Of the finished automaton.
    pub states: usize,
    /// Of an algorithm's own table: the columns for all entries; the rows for all, and the fewest
    /// that hold whatever a step names.
    pub table_width: usize,
    pub table_rows: usize,
    pub least_table_rows: usize,
    pub code_width: usize,
    /// Of the longest phase, and of all of them together.
    pub code_rows: usize,
    pub whole_code_rows: usize,
}

impl Survey {
    /// The first pass of `plan` has been prepared.
    pub fn of(plan: &Rc<Plan>, lang: Lang) -> Survey {
        let (problem, mut survey) = (&plan.problem, Survey::default());
        let is_short = problem.text.len() + problem.patterns.items().len() <= MOST_SYMBOLS;
        let (mut is_whole, mut depths) = (is_short, vec![0; problem.text.len().min(MOST_SYMBOLS)]);
        let passes = (0..if is_short { plan.passes() } else { 1 }).map(PatternId::new);
        for phase_id in passes.flat_map(|pattern| plan.phase_ids(pattern)) {
            let (mut run, mut alignments) =
                (Run::begin(plan.clone(), phase_id, Tally::default()), Alignments::default());
            let (mut steps, mut falls) = (0, 0);
            survey.note_code(&run, lang);
            loop {
                survey.note_step(&run, lang);
                run.machine.align(&mut alignments);
                falls = usize::from(run.machine.effect().falls_back)
                    + if run.place.step > 0 { falls } else { 0 };
                survey.layers = survey.layers.max(alignments.iter().len()).max(falls + 1);
                if let Some(finding) = SeenOccurrence::of(run.event) {
                    survey.matches += usize::from(!finding.is_dropped);
                    depths[problem.span(finding.occurrence)]
                        .iter_mut()
                        .for_each(|depth| *depth += 1);
                }
                steps += 1;
                if !is_short
                    || steps == MOST_STEPS
                    || !(run.step() || run.next_round(Place::after(phase_id, usize::MAX)))
                {
                    break;
                }
            }
            is_whole &= steps < MOST_STEPS;
            // A later pass reads tables that this one has not come to fill.
            if is_short && !is_whole && plan.automaton().is_none() {
                break;
            }
        }
        survey.lanes = depths.into_iter().max().unwrap_or(0);
        if !is_whole {
            survey.assume_plenty(plan);
        }
        survey
    }

    /// The rows of the Text pane, in the order in which they are granted.
    pub fn text_rows(&self) -> impl Iterator<Item = TextRow> + use<> {
        let (named, layers) = (self.named_layers.max(1), self.layers.min(MOST_LAYERS));
        let first = [TextRow::Symbols, TextRow::Layer, TextRow::Ruler].into_iter();
        first
            .chain(repeat_n(TextRow::Layer, named - 1))
            .chain(repeat_n(TextRow::Lane, self.lanes.min(1)))
            .chain(repeat_n(TextRow::Track, usize::from(self.has_track)))
            .chain(repeat_n(TextRow::Lane, self.lanes.clamp(1, 2) - 1))
            .chain(repeat_n(TextRow::Layer, layers.min(4).saturating_sub(named)))
            .chain(repeat_n(TextRow::Lane, self.lanes.clamp(2, 6) - 2))
            .chain(repeat_n(TextRow::Layer, layers.saturating_sub(named.max(4))))
    }

    /// The ruler, the symbols, what a step names under them, and one lane of matches.
    pub fn least_tape_rows(&self) -> usize {
        3 + self.named_layers.max(1)
    }

    /// With the trail of states, so many steps of a staircase, and so many lanes of matches.
    pub fn tape_rows(&self, steps: usize, lanes: usize) -> usize {
        let layers = if self.is_staircase { self.layers.min(steps) } else { 0 };
        2 + usize::from(self.has_track) + self.lanes.min(lanes) + layers.max(self.named_layers)
    }

    /// How many of the Text pane's rows a wrapped text gets. The tape grows only slowly.
    pub fn wrapped_rows(&self, height: usize) -> usize {
        let spare = height.saturating_sub(self.least_tape_rows());
        let wanted = self.text_rows().count().saturating_sub(self.least_tape_rows());
        if spare < 2 { 0 } else { spare - (spare.saturating_sub(4) / 6).min(wanted) }
    }

    fn note_code(&mut self, run: &Run, lang: Lang) {
        let lines = run.listing(lang).lines;
        self.whole_code_rows = run.whole_listing(lang).lines.len();
        self.code_rows = self.code_rows.max(lines.len());
        self.code_width = lines.iter().map(|line| line.width()).fold(self.code_width, usize::max);
    }

    fn note_step(&mut self, run: &Run, lang: Lang) {
        let sentence = run.sentence().full().text(lang);
        let rank = self.sentences.partition_point(|longer| longer.width() >= sentence.width());
        self.sentences.insert(rank, sentence);
        self.sentences.truncate(SENTENCES_KEPT);
        self.route = self.route.max(run.place.step + 1);

        let context = run.context();
        let tape = run.tape(context);
        self.named_layers = self.named_layers.max(tape.named);
        self.has_track |= tape.track.is_some();
        self.is_staircase |= tape.is_staircase;
        self.states = self.states.max(run.diagram().map_or(0, |diagram| diagram.len()));
        let variables = run.machine.variables(context, AvailableSize { width: 0, height: 8 });
        self.variables = self.variables.max(variables.rows.len());
        if let Some(table) = run.table(context) {
            self.note_table(&table);
        }
    }

    fn note_table(&mut self, table: &Table<'_>) {
        let (entries, digits) = (table.entries.len(), table.entries.end.to_string().len());
        let apart = table.also.map_or(0, |also| also.abs_diff(table.focus.0));
        let (width, rows, least_rows) = match &table.shape {
            Shape::Array { names, bars } => {
                // Where two entries lie too far apart, the array is shown twice.
                let least = names.len() * if apart > 10 { 2 } else { 1 } + table.brackets.len();
                (3 * entries + 10, least + 4 * usize::from(*bars), least)
            }
            // Its latest entries are what matters, so a long one asks for no column of its own.
            Shape::List { .. } => (36, entries.min(7), 3),
            Shape::States(_) => {
                let width = (digits + 2) * (table.fields + 1) + entries.min(12) + 6;
                (width, entries + 1, (apart + 2).clamp(4, 9))
            }
        };
        self.table_width = self.table_width.max(width);
        self.table_rows = self.table_rows.max(rows);
        self.least_table_rows = self.least_table_rows.max(least_rows);
    }

    fn assume_plenty(&mut self, plan: &Plan) {
        self.sentences.push("word ".repeat(44));
        (self.route, self.matches, self.lanes) = (PLENTY, PLENTY, 3);
        // An alignment and the next, or one that each of two rules proposes.
        let named = if plan.method.can(Ability::Skips) { 3 } else { 2 };
        self.named_layers = self.named_layers.max(named);
        self.layers = if self.is_staircase { MOST_LAYERS } else { 3 };
        self.variables += 1;
        self.table_rows = self.table_rows.max(8);
    }
}
