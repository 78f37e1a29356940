//! What is being studied: an input on its timeline, with its lesson.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use anyhow::Result;

use crate::algorithms::Method;
use crate::automaton::StateId;
use crate::faults::{Comparison, Fault};
use crate::figure::{Breakpoint, States, TrieView};
use crate::input::Format;
use crate::lesson::{Anchor, Lesson, Note, Opened, Script};
use crate::message::{Message, msg};
use crate::picture::GraphLayout;
use crate::problem::{Mode, Problem};
use crate::support::watch::Watch;
use crate::timeline::{Move, Place, Plan, Run, Timeline};

pub struct Study {
    pub timeline: Timeline,
    pub format: Option<Format>,
    pub script: Script,
    /// The notes speak of a run in this mode, and by the script's method.
    noted_mode: Mode,
    /// Warnings, until they are dismissed.
    pub remarks: Vec<Message>,
    pub folds: BTreeSet<StateId>,
    pub has_unsaved_edits: bool,
    /// The run with the script's fault, where this plan has that rule to break.
    pub broken: Option<Comparison>,
    /// Laid out when it is first shown. `None` for an algorithm with no automaton.
    layout: OnceCell<Option<GraphLayout>>,
}

impl Study {
    /// Opens at position `at`, or else where the lesson says.
    pub fn open(
        opened: Opened,
        method: Method,
        at: Option<usize>,
        watch: &mut dyn Watch,
    ) -> Result<Study> {
        let Opened { input, script } = opened;
        let plan = Plan::new(input.problem, method, watch)?;
        let mut timeline = Timeline::new(plan.clone(), watch)?;
        if let Some(at) = at {
            timeline.go(Move::Position(at), watch)?;
        } else if let Some(start) = script.start.and_then(|start| start.place(&plan)) {
            timeline.seek(start, watch)?;
        }
        let is_lost =
            |(_, note): &(usize, &Note)| method == script.method && note.at.place(&plan).is_none();
        let lost = (1..).zip(&script.notes).find(is_lost);
        let lost = lost.map(|(number, _)| msg!("lesson-unreachable", number = number));
        Ok(Study {
            broken: compare(&plan, script.fault, watch)?,
            timeline,
            format: input.format,
            script,
            noted_mode: plan.problem.mode,
            remarks: input.warnings.into_iter().chain(lost).chain(input.remark).collect(),
            folds: BTreeSet::new(),
            has_unsaved_edits: false,
            layout: OnceCell::new(),
        })
    }

    pub fn run(&self) -> &Run {
        self.timeline.now()
    }

    pub fn plan(&self) -> &Plan {
        self.timeline.plan()
    }

    pub fn problem(&self) -> &Problem {
        &self.plan().problem
    }

    pub fn trie(&self) -> Option<TrieView<'_>> {
        if let Some(States::Trie(view)) = self.run().machine.states() { Some(view) } else { None }
    }

    /// Where the states go, if the automaton is to be shown as a graph.
    pub fn graph(&self) -> Option<&GraphLayout> {
        let layout = || self.layout.get_or_init(|| GraphLayout::of(self.run()).ok()).as_ref();
        self.script.shows_graph.then(layout)?
    }

    /// Changes over to `plan`, which has the same patterns and text, and keeps the position.
    pub fn switch(&mut self, plan: Rc<Plan>, watch: &mut dyn Watch) -> Result<()> {
        let here = Anchor { step: None, ..Anchor::of(self.plan(), self.run().place) };
        let in_first_pass = Anchor { pattern: plan.pattern(Place::default().stage), ..here };
        let place = here.place(&plan).or_else(|| in_first_pass.place(&plan)).unwrap_or_default();
        let mut timeline = Timeline::new(plan.clone(), watch)?;
        timeline.seek(place, watch)?;
        self.broken = compare(&plan, self.script.fault, watch)?;
        (self.timeline, self.layout) = (timeline, OnceCell::new());
        Ok(())
    }

    /// Goes to where the broken run parts from the right one, if it does.
    pub fn break_rule(&mut self, fault: Option<Fault>, watch: &mut dyn Watch) -> Result<()> {
        let broken = compare(self.timeline.plan(), fault, watch)?;
        if let Some(divergence) = broken.as_ref().and_then(|broken| broken.divergence.as_ref()) {
            self.timeline.seek(divergence.place, watch)?;
        }
        (self.broken, self.script.fault) = (broken, fault);
        Ok(())
    }

    /// The notes that speak of the present run, in the order of their places.
    pub fn notes(&self) -> Vec<(Place, &Note)> {
        let applies =
            self.plan().method == self.script.method && self.problem().mode == self.noted_mode;
        let notes = self.script.notes.iter().filter(|_| applies);
        let mut notes: Vec<_> =
            notes.filter_map(|note| Some((note.at.place(self.plan())?, note))).collect();
        notes.sort_by_key(|&(place, _)| place);
        notes
    }

    /// A lesson that opens at the present place.
    pub fn lesson(&self) -> Lesson {
        let (method, start) = (self.plan().method, Some(Anchor::of(self.plan(), self.run().place)));
        let script = Script { method, start, ..self.script.clone() };
        Lesson { script, format: self.format, ..Lesson::of(self.problem(), method) }
    }

    /// Takes over the lesson of the input that this one was edited from. Returns how many of its
    /// notes and breakpoints have no place here.
    pub fn inherit(&mut self, old: &Script) -> usize {
        let (plan, problem) = (self.plan(), self.problem());
        let (length, patterns) = (problem.text.len(), problem.patterns.len());
        let mut script = Script { method: plan.method, fault: None, start: None, ..old.clone() };
        script.notes.retain(|note| note.at.place(plan).is_some());
        script.breakpoints.retain(|&breakpoint| match breakpoint {
            Breakpoint::Position(at) => at <= length,
            Breakpoint::Match(pattern) => pattern.index() < patterns,
            Breakpoint::Cell(pattern, cell) => pattern.index() < patterns && cell <= length,
            Breakpoint::State(_) | Breakpoint::FailLink | Breakpoint::OutputLink => true,
        });
        let count = |script: &Script| script.notes.len() + script.breakpoints.len();
        (self.script, self.has_unsaved_edits) = (script, true);
        count(old) - count(&self.script)
    }

    /// The lesson has been saved like this, and is now the one that is open.
    pub fn adopt(&mut self, script: Script) {
        (self.script, self.noted_mode) = (script, self.problem().mode);
        self.has_unsaved_edits = false;
    }
}

fn compare(
    plan: &Rc<Plan>,
    fault: Option<Fault>,
    watch: &mut dyn Watch,
) -> Result<Option<Comparison>> {
    let fault = fault.filter(|fault| fault.obstacle(plan).is_none());
    Ok(fault.map(|fault| Comparison::new(plan, fault, watch)).transpose()?)
}
