//! An input on its timeline, with its lesson and any second run. The terminal and the pages each
//! hold one [`Stepper`], move it, and paint its [`StepFigure`].

mod broken;
mod figure;
pub mod names;
mod notes;
mod second_run;
mod totals;

use std::rc::Rc;

use anyhow::Result;

pub use figure::{MatchRow, Remark, Status, StepFigure};
pub use notes::OldNotes;
pub use second_run::SecondRun;
pub use totals::Totals;

use crate::algorithms::Method;
use crate::faults::{BrokenRun, Fault};
use crate::figure::{States, TrieView};
use crate::input::{Format, RawOrigin, RawProblem, Source};
use crate::lesson::{Anchor, Note, Opened, Rules, Script};
use crate::message::{Message, msg};
use crate::problem::Problem;
use crate::support::watch::ProgressWatcher;
use crate::timeline::{Move, Place, Plan, Run, Timeline};

/// An input on its timeline, with its lesson and any second run.
pub struct Stepper {
    pub timeline: Timeline,
    pub format: Option<Format>,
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
    /// Opens at position `at`, or else where the lesson says.
    pub fn open(
        opened: Opened,
        method: Method,
        at: Option<usize>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Stepper> {
        let Opened { input, script } = opened;
        let plan = Plan::new(input.problem, method, watch)?;
        let is_lost =
            |(_, note): &(usize, &Note)| script.speaks_of(&plan) && note.at.place(&plan).is_none();
        let lost = (1..).zip(&script.notes).find(is_lost);
        let lost = lost.map(|(number, _)| msg!("lesson-unreachable", number = number));
        let mut stepper = Stepper {
            format: input.format,
            warnings: input.warnings.into_iter().chain(lost).collect(),
            remark: input.remark,
            ..Stepper::new(plan.clone(), script, watch)?
        };
        if let Some(at) = at {
            stepper.go(Move::Position(at), watch)?;
        } else if let Some(start) = stepper.script.start.and_then(|start| start.place(&plan)) {
            stepper.seek(start, watch)?;
        }
        Ok(stepper)
    }

    /// At the start of the first search.
    pub fn new(plan: Rc<Plan>, script: Script, watch: &mut dyn ProgressWatcher) -> Result<Stepper> {
        Ok(Stepper {
            second_run: second_run(&plan, &script, watch)?,
            timeline: Timeline::new(plan, watch)?,
            format: None,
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

    /// Returns whether it has moved.
    pub fn go(&mut self, to: Move, watch: &mut dyn ProgressWatcher) -> Result<bool> {
        Ok(self.timeline.go(to, watch)?)
    }

    pub fn seek(&mut self, place: Place, watch: &mut dyn ProgressWatcher) -> Result<()> {
        Ok(self.timeline.seek(place, watch)?)
    }

    pub fn count_totals(&mut self, watch: &mut dyn ProgressWatcher) -> Result<()> {
        if self.totals.is_none() {
            self.totals = Some(Totals::of(self.problem(), watch)?);
        }
        Ok(())
    }

    /// Changes over to `plan`, which has the same patterns and text, and keeps the position.
    pub fn switch(&mut self, plan: Rc<Plan>, watch: &mut dyn ProgressWatcher) -> Result<()> {
        let run = self.run();
        let pos = run.position().max(run.place.position);
        let here = match self.arrival {
            Some((arrived, sought)) if arrived == run.place => sought,
            _ => Anchor { pos, step: None, ..Anchor::of(self.plan(), run.place) },
        };
        let in_first_pass = Anchor { pattern: plan.pattern(Place::default().phase_id), ..here };
        let place = here.place(&plan).or_else(|| in_first_pass.place(&plan)).unwrap_or_default();
        let mut timeline = Timeline::new(plan.clone(), watch)?;
        timeline.seek(place, watch)?;
        let second_run = second_run(&plan, &self.script, watch)?;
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
        (self.second_run, self.script.fault) = (broken.map(|it| Box::new(it) as _), fault);
        Ok(())
    }

    /// The fault of the second run, where this algorithm has that rule to break.
    pub fn fault(&self) -> Option<Fault> {
        self.script.fault.filter(|fault| fault.obstacle(self.plan()).is_none())
    }
}

/// The one that `script` asks for.
fn second_run(
    plan: &Rc<Plan>,
    script: &Script,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<Box<dyn SecondRun>>> {
    Ok(broken_run(plan, script.fault, watch)?.map(|broken| Box::new(broken) as _))
}

fn broken_run(
    plan: &Rc<Plan>,
    fault: Option<Fault>,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<BrokenRun>> {
    let fault = fault.filter(|fault| fault.obstacle(plan).is_none());
    Ok(fault.map(|fault| BrokenRun::new(plan, fault, watch)).transpose()?)
}
