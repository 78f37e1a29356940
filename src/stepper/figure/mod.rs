//! All that is shown of one step. Every decision about what to show is made here, once. The
//! terminal and the vectors only measure and paint what they are given.
//!
//! A part is worked out when it is asked for, so a frame costs only what it shows.

mod matches;
mod remark;
mod status;
mod text;
mod tree;

pub use matches::MatchRow;
pub use remark::Remark;
pub use status::Status;

use super::{SecondRun, StatePart, Stepper};
use crate::algorithms::Ability;
use crate::automaton::StateId;
use crate::figure::{
    AvailableSize, Band, Cell, CellValue, Counters, DrawContext, Stroke, Subject, Table, TreeKind,
    Variables,
};
use crate::lesson::{AutomatonView, Part};
use crate::message::role::Role;
use crate::message::{Lang, Message, msg};
use crate::story::Wording;
use crate::timeline::Run;

/// The present step of a [`Stepper`], as all that there is to show of it.
#[derive(Clone, Copy)]
pub struct StepFigure<'a> {
    pub stepper: &'a Stepper,
    pub run: &'a Run,
    pub context: DrawContext<'a>,
    /// A quiz is going on. Whatever cannot hide an answer is left out, also between two questions.
    pub is_in_quiz: bool,
}

impl Stepper {
    /// With nothing selected, and no quiz.
    pub fn figure(&self) -> StepFigure<'_> {
        let context = self.timeline.context();
        StepFigure { stepper: self, run: self.run(), context, is_in_quiz: false }
    }
}

impl<'a> StepFigure<'a> {
    pub fn selecting(self, selection: Option<Subject>) -> Self {
        StepFigure { context: DrawContext { selection, ..self.context }, ..self }
    }

    /// While a question `is_open`, whatever would answer it is hidden.
    pub fn in_quiz(self, is_open: bool) -> Self {
        StepFigure {
            context: DrawContext { is_asking: is_open, ..self.context },
            is_in_quiz: true,
            ..self
        }
    }

    pub fn words(self) -> Wording<'a> {
        self.context.words
    }

    fn second_run(self) -> Option<&'a dyn SecondRun> {
        self.stepper.second_run.as_deref()
    }

    /// A lesson may hide what it has no use for. Another algorithm is no longer that lesson.
    /// Counting lists no matches, and follows no output links.
    pub fn shows(self, part: Part) -> bool {
        let script = &self.stepper.script;
        let is_of_listing = matches!(part, Part::Matches | Part::OutputLinks);
        (!script.hidden.contains(&part) || script.method != self.run.plan.method)
            && !(is_of_listing && self.run.plan.method.can(Ability::Counts))
    }

    /// The kinds of link that the trie lists beside each state. There are none while it is built.
    pub fn link_kinds(self) -> Vec<Stroke> {
        let has_links = self.run.place.phase_id.0 > 0;
        let fail = (self.tree_kind() == TreeKind::Trie).then_some(Stroke::Fail);
        let kinds = [fail, self.shows(Part::OutputLinks).then_some(Stroke::Output)];
        kinds.into_iter().flatten().filter(|_| has_links).collect()
    }

    /// Where a second run differs in that part of a state.
    pub fn mark(self, state: StateId, part: StatePart) -> Option<Cell<'static>> {
        self.second_run()?.mark(state, part).filter(|_| !self.is_in_quiz)
    }

    /// The room that those marks need beside a link.
    pub fn widest_mark(self) -> usize {
        self.second_run().map_or(0, |second| second.widest_mark())
    }

    /// What a second run calls that state.
    pub fn other_name(self, state: StateId) -> Option<Cell<'static>> {
        self.second_run()?.name_of(state)
    }

    /// The same for all the parts of a state at once, for a picture that has no columns for links.
    pub fn marks(self, state: StateId, lang: Lang) -> Option<Cell<'static>> {
        let parts = [
            (StatePart::Itself, None),
            (StatePart::FailLink, Some(msg!("trie-fail"))),
            (StatePart::OutputLink, Some(msg!("trie-output"))),
        ];
        let named = |(part, name): (StatePart, Option<Message>)| {
            let (mark, name) = (self.mark(state, part)?, name.map(|name| name.text(lang)));
            Some((name.unwrap_or_default() + &mark.shown(self.words(), lang, 0), mark))
        };
        let (texts, marks): (Vec<_>, Vec<_>) = parts.into_iter().filter_map(named).unzip();
        Some(Cell { content: Cell::text(texts.join(" ")).content, ..marks.into_iter().next()? })
    }

    pub fn band(self) -> Option<Band<'a>> {
        self.second_run()?.band()
    }

    /// Whether the automaton is wanted as a drawn graph, in the place of its tree or its table.
    pub fn is_graph(self) -> bool {
        let has_states = self.run.plan.method.declaration().graph.is_some();
        let view = self.stepper.script.view;
        matches!(view, AutomatonView::Graph | AutomatonView::FailGraph)
            && has_states
            && !self.is_in_quiz
    }

    /// The table go of a trie, where that view has been chosen.
    pub fn transitions(self) -> Option<Table<'a>> {
        let is_wanted = self.stepper.script.view == AutomatonView::Table && !self.is_in_quiz;
        is_wanted.then(|| self.run.transitions(self.context))?.map(|table| self.marked(table))
    }

    /// The one that matters most comes first.
    pub fn tables(self) -> Vec<Table<'a>> {
        let own =
            self.run.machine.tables(self.context).into_iter().filter(|_| self.shows(Part::Table));
        self.transitions().into_iter().chain(own.map(|table| self.marked(table))).collect()
    }

    /// With what a second run has in the cells where it differs.
    fn marked(self, table: Table<'a>) -> Table<'a> {
        let Some(second) = self.second_run().filter(|_| !self.is_in_quiz) else { return table };
        let own = table.cell;
        let cell = move |entry, field| {
            let cell = own(entry, field);
            let (Some(Subject::Cell(index)), CellValue::Number(right)) =
                (cell.subject, &cell.content)
            else {
                return cell;
            };
            let Some(mark) = second.cell_mark(&self.stepper.timeline, index) else { return cell };
            Cell { content: CellValue::Text(format!("{right}{mark}")), ..cell.badge(Role::Dropped) }
        };
        Table { cell: Box::new(cell), ..table }
    }

    /// While links are being built, the one that is asked for is not known yet anyway.
    pub fn hides_links(self) -> bool {
        self.context.is_asking && self.run.is_search()
    }

    pub fn counters(self, room: AvailableSize) -> Counters<'a> {
        self.run.machine.counters(self.context, room)
    }

    pub fn variables(self, room: AvailableSize) -> Variables<'a> {
        let mut variables = self.run.machine.variables(self.context, room);
        if self.context.is_asking {
            variables.asides.clear();
        } else if let Some((label, state)) =
            self.second_run().and_then(|second| second.state(&self.stepper.timeline))
        {
            variables.rows.insert(variables.rows.len().min(1), (label, vec![state]));
        }
        variables
    }

    /// The comparisons of the preparation so far. Those of the search stand over the text.
    pub fn preparation_cost(self) -> Option<Message> {
        let comparisons = self.run.tally.preparation.comparisons;
        self.run.is_preparation().then(|| msg!("state-cost", comparisons = comparisons))
    }

    /// Which step of the search this is, for the title over its sentence.
    pub fn step_name(self) -> Option<Message> {
        let (run, steps) = (self.run, self.run.place.step + 1);
        let skips = run.plan.method.can(Ability::Skips);
        if run.is_over() {
            let matches = run.matches();
            return Some(msg!("step-the-end", skips = usize::from(skips), matches = matches));
        }
        let at = run.position().checked_sub(1).filter(|_| run.is_search())?;
        if skips {
            let start = run.place.position.checked_sub(self.context.pattern().len())?;
            return Some(msg!("step-alignment", start = start + 1, steps = steps));
        }
        let symbol = self.words().symbol(self.context.text()[at]).coloured(Role::Current);
        Some(msg!("step-at", symbol = symbol, at = at + 1, steps = steps))
    }

    /// What one round is here, for the name of the keys that move by it.
    pub fn round_name(self) -> Message {
        match self.run.is_search() {
            true if self.run.plan.method.can(Ability::Skips) => msg!("round-alignment"),
            true => msg!("round-symbol"),
            false => msg!("round-of-preparation"),
        }
    }
}
