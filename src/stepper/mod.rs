//! An input on its timeline, with its lesson and any second run. The terminal and the pages each
//! hold one [`Stepper`], move it, and paint its [`StepFigure`].

mod against;
mod beside;
mod broken;
mod cases;
mod edit;
mod figure;
pub mod names;
mod notes;
mod questions;
mod second_run;
mod totals;

use std::rc::Rc;
use std::sync::Arc;

use anyhow::Result;

pub use figure::{MatchRow, Remark, Status, StepFigure};
pub use notes::OldNotes;
pub use second_run::{SecondRun, StatePart};
pub use totals::Totals;

use crate::algorithms::{Ability, Algorithm, Method};
use crate::faults::{BrokenRun, Fault};
use crate::figure::{States, TrieView};
use crate::input::{Format, RawOrigin, RawProblem, Source};
use crate::lesson::{Anchor, AutomatonView, Note, Opened, Rules, Script};
use crate::message::{Message, msg};
use crate::problem::Problem;
use crate::support::watch::{ProgressWatcher, Unwatched};
use crate::timeline::{Move, Place, Plan, Run, Timeline};
use against::Against;
use beside::Beside;

/// An input on its timeline, with its lesson and any second run.
pub struct Stepper {
    pub timeline: Timeline,
    pub format: Option<Format>,
    /// Of a judge's file that has several, and the one that is open.
    pub cases: Arc<[Problem]>,
    case: usize,
    pub script: Script,
    pub second_run: Option<Box<dyn SecondRun>>,
    /// Counted once something is to show them.
    pub totals: Option<Totals>,
    /// About the input. Both stay until they are dismissed.
    pub warnings: Vec<Message>,
    /// How the format has made a text of the input's lines, where that is not plain to see.
    pub remark: Option<Message>,
    pub has_unsaved_edits: bool,
    /// The input that the notes were written for, once edits have made another of it.
    noted_input: Option<Rc<RawProblem>>,
    /// Where the last switch ended, if its algorithm skips the position that was sought. The next
    /// switch seeks that again, or going round the algorithms would drift back.
    arrival: Option<(Place, Anchor)>,
}

impl Stepper {
    /// Opens at position `at`, or else where the lesson says. With no text to search, it opens
    /// where the preparation begins.
    pub fn open(
        opened: Opened,
        method: Method,
        at: Option<usize>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Stepper> {
        let Opened { input, mut script } = opened;
        // Counts are sums over the fail tree, so that is their view, unless a lesson has chosen one.
        if method.can(Ability::Counts)
            && script.rules.is_none()
            && script.view == AutomatonView::default()
        {
            script.view = AutomatonView::FailTree;
        }
        let plan = Plan::new(input.problem, method, watch)?;
        let is_lost =
            |(_, note): &(usize, &Note)| script.speaks_of(&plan) && note.at.place(&plan).is_none();
        let lost = (1..).zip(&script.notes).find(is_lost);
        let lost = lost.map(|(number, _)| msg!("lesson-unreachable", number = number));
        let mut stepper = Stepper {
            format: input.format,
            cases: input.cases,
            warnings: input.warnings.into_iter().chain(lost).collect(),
            remark: input.remark,
            ..Stepper::new(plan.clone(), script, watch)?
        };
        if let Some(at) = at {
            stepper.go(Move::Position(at), watch)?;
        } else if let Some(start) = stepper.script.start.and_then(|start| start.place(&plan)) {
            stepper.seek(start, watch)?;
        } else if let Some(place) = stepper.second_run.as_ref().and_then(|it| it.opening()) {
            stepper.seek(place, watch)?;
        } else if plan.problem.text.len() == 0 {
            stepper.seek(Place::default(), watch)?;
        }
        Ok(stepper)
    }

    /// At the start of the first search.
    pub fn new(plan: Rc<Plan>, script: Script, watch: &mut dyn ProgressWatcher) -> Result<Stepper> {
        let timeline = Timeline::new(plan, watch)?;
        Ok(Stepper {
            second_run: second_run(&timeline, &script, watch)?,
            timeline,
            format: None,
            cases: Arc::default(),
            case: 0,
            script,
            totals: None,
            warnings: Vec::new(),
            remark: None,
            has_unsaved_edits: false,
            noted_input: None,
            arrival: None,
        })
    }

    /// A small input on which `fault` changes the answer, at the step where it first matters.
    pub fn showing(
        fault: Fault,
        method: Method,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Stepper> {
        let raw_problem = fault.example(method).ok_or(msg!("notice-no-fault"))?;
        let (source, lines) = (&Source::Example, Vec::from_iter(1..=raw_problem.patterns.len()));
        let origin = RawOrigin { text: (source, 1), patterns: (source, &lines) };
        let opened = Opened {
            input: raw_problem.compile(&origin)?,
            script: Script { method, ..Script::default() },
        };
        let mut stepper = Stepper::open(opened, method, None, watch)?;
        stepper.break_rule(Some(fault), watch)?;
        Ok(stepper)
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

    /// The name of the built-in lesson that is open, also once it has been edited.
    pub fn example(&self) -> Option<&'static str> {
        self.script.built_in
    }

    /// Returns whether it has moved.
    pub fn go(&mut self, to: Move, watch: &mut dyn ProgressWatcher) -> Result<bool> {
        let from = self.run().place;
        self.timeline.go(to, watch)?;
        self.bring_second_run(from, watch)?;
        Ok(self.run().place != from)
    }

    pub fn seek(&mut self, place: Place, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let from = self.run().place;
        self.timeline.seek(place, watch)?;
        self.bring_second_run(from, watch)
    }

    /// If that is cancelled, both runs go back to where the first came `from`.
    fn bring_second_run(&mut self, from: Place, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let Some(second) = &mut self.second_run else { return Ok(()) };
        if let Err(cancelled) = second.follow(&self.timeline, watch) {
            self.timeline.seek(from, &mut Unwatched)?;
            second.follow(&self.timeline, &mut Unwatched)?;
            return Err(cancelled.into());
        }
        Ok(())
    }

    /// Goes to the phase and the position at which `other` stands, as far as this run has them.
    pub fn keep_position_of(
        &mut self,
        other: &Stepper,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        self.seek(nearest_place(other.position(), self.plan()), watch)
    }

    /// The present round, as another run may have it too.
    fn position(&self) -> Anchor {
        let run = self.run();
        let pos = run.position().max(run.place.position);
        match self.arrival {
            Some((arrived, sought)) if arrived == run.place => sought,
            _ => Anchor { pos, step: None, ..Anchor::of(self.plan(), run.place) },
        }
    }

    pub fn count_totals(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        if self.totals.is_none() {
            self.totals = Some(Totals::of(self.problem(), watch)?);
        }
        Ok(())
    }

    /// Changes over to `plan`, which has the same patterns and text, and keeps the position.
    pub fn switch(&mut self, plan: Rc<Plan>, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let (here, place) = (self.position(), nearest_place(self.position(), &plan));
        let mut timeline = Timeline::new(plan.clone(), watch)?;
        timeline.seek(place, watch)?;
        let second_run = second_run(&timeline, &self.script, watch)?;
        if self.totals.is_some() && Rules::of(&plan.problem) != Rules::of(self.problem()) {
            self.totals = Some(Totals::of(&plan.problem, watch)?);
        }
        let arrived = timeline.now().place;
        self.arrival = (arrived.position < place.position).then_some((arrived, here));
        (self.timeline, self.second_run) = (timeline, second_run);
        Ok(())
    }

    /// Goes to where the broken run parts from the right one, if it does.
    pub fn break_rule(
        &mut self,
        fault: Option<Fault>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let broken = broken_run(self.timeline.plan(), fault, watch)?;
        if let Some(divergence) = broken.as_ref().and_then(|broken| broken.divergence.as_ref()) {
            self.timeline.seek(divergence.place, watch)?;
        }
        match broken {
            Some(broken) => self.second_run = Some(Box::new(broken)),
            None => self.lay_beside(None, watch)?,
        }
        (self.script.fault, self.script.beside) = (fault, None);
        Ok(())
    }

    /// Runs `algorithm` beside the first, or none. Fails where it cannot take the input.
    pub fn lay_beside(
        &mut self,
        algorithm: Option<Algorithm>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<()> {
        let against = self.script.against.clone();
        let script = Script { beside: algorithm, against, ..Script::default() };
        self.second_run = second_run(&self.timeline, &script, watch)?;
        (self.script.beside, self.script.fault) = (algorithm, None);
        Ok(())
    }

    /// Hides what only needed to be seen once: remarks about the input, and the marks of an edit.
    pub fn dismiss(&mut self) {
        (self.warnings, self.remark) = (Vec::new(), None);
        if self.shows_edit() {
            self.second_run = None;
        }
    }

    /// Whether the second run is that of the input before an edit.
    pub fn shows_edit(&self) -> bool {
        let is_asked_for = self.script.beside.is_some() || self.script.against.is_some();
        self.second_run.is_some() && self.fault().is_none() && !is_asked_for
    }

    /// The fault of the second run, where this algorithm has that rule to break.
    pub fn fault(&self) -> Option<Fault> {
        self.script.fault.filter(|fault| fault.obstacle(self.plan()).is_none())
    }
}

/// Where `plan` has no such phase, that is its very start.
fn nearest_place(anchor: Anchor, plan: &Plan) -> Place {
    let of_pattern = |pattern| plan.phase_id(pattern, anchor.phase);
    let phase_id =
        of_pattern(anchor.pattern).or_else(|| of_pattern(plan.pattern(Place::default().phase_id)));
    phase_id.map(|id| Place::after(id, anchor.pos).min(plan.end_of(id))).unwrap_or_default()
}

/// The one that `script` asks for, at the step at which `first` stands.
fn second_run(
    first: &Timeline,
    script: &Script,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<Box<dyn SecondRun>>> {
    let mut second: Box<dyn SecondRun> =
        match (broken_run(first.plan(), script.fault, watch)?, script.beside) {
            (Some(broken), _) => Box::new(broken),
            (None, Some(algorithm)) => Box::new(Beside::new(first.plan(), algorithm, watch)?),
            (None, None) => {
                let against =
                    script.against.as_ref().map(|log| Against::new(log, first.plan(), watch));
                let Some(against) = against.transpose()?.flatten() else { return Ok(None) };
                Box::new(against)
            }
        };
    second.follow(first, watch)?;
    Ok(Some(second))
}

fn broken_run(
    plan: &Rc<Plan>,
    fault: Option<Fault>,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<BrokenRun>> {
    let fault = fault.filter(|fault| fault.obstacle(plan).is_none());
    Ok(fault.map(|fault| BrokenRun::new(plan, fault, watch)).transpose()?)
}
