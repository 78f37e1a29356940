//! What is being studied: an input on its timeline, with its lesson.

use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::rc::Rc;

use anyhow::Result;
use unicode_width::UnicodeWidthStr;

use super::layout::Survey;
use super::prose;
use super::totals::Totals;
use crate::algorithms::Method;
use crate::automaton::StateId;
use crate::faults::{Comparison, Fault};
use crate::figure::{Breakpoint, Moment, States, Table, TrieView};
use crate::input::{Format, SheetOrigin, Source};
use crate::lesson::{Anchor, AutomatonView, Lesson, Note, Opened, Rules, Script};
use crate::message::{Lang, Message, msg};
use crate::picture::GraphLayout;
use crate::problem::{Problem, Symbol};
use crate::support::watch::Watch;
use crate::timeline::{Move, Place, Plan, Run, Timeline};

pub struct Study {
    pub timeline: Timeline,
    pub format: Option<Format>,
    pub script: Script,
    /// Counted once something is to show them.
    pub totals: Option<Totals>,
    /// Where the last switch ended, if its algorithm skips the position that was sought. The next
    /// switch seeks that again, or going round the algorithms would drift back.
    arrival: Option<(Place, Anchor)>,
    /// Warnings, until they are dismissed.
    pub remarks: Vec<Message>,
    pub folds: BTreeSet<StateId>,
    pub has_unsaved_edits: bool,
    /// The run with the script's fault, where this plan has that rule to break.
    pub broken: Option<Comparison>,
    /// Laid out when it is first shown. `None` for an algorithm with no automaton.
    layout: OnceCell<Option<GraphLayout>>,
    /// In each language.
    surveys: [OnceCell<Rc<Survey>>; 2],
    /// Worked out once, for the panes ask on every frame.
    pub longest_pattern: usize,
    pub has_narrow_symbols: bool,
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
            |(_, note): &(usize, &Note)| script.speaks_of(&plan) && note.at.place(&plan).is_none();
        let lost = (1..).zip(&script.notes).find(is_lost);
        let lost = lost.map(|(number, _)| msg!("lesson-unreachable", number = number));
        Ok(Study {
            broken: compare(&plan, script.fault, watch)?,
            timeline,
            format: input.format,
            script,
            totals: highlights_at_once(&plan.problem)
                .then(|| Totals::of(&plan.problem, watch))
                .transpose()?,
            remarks: input.warnings.into_iter().chain(lost).chain(input.remark).collect(),
            arrival: None,
            folds: BTreeSet::new(),
            has_unsaved_edits: false,
            layout: OnceCell::new(),
            surveys: Default::default(),
            longest_pattern: plan.problem.longest_pattern(),
            has_narrow_symbols: has_narrow_symbols(&plan),
        })
    }

    /// A small input on which `fault` changes the answer, at the step where it first matters.
    pub fn showing(fault: Fault, method: Method, watch: &mut dyn Watch) -> Result<Study> {
        let sheet = fault.example(method).ok_or(msg!("notice-no-fault"))?;
        let (source, lines) = (&Source::Example, Vec::from_iter(1..=sheet.patterns.len()));
        let origin = SheetOrigin { text: (source, 1), patterns: (source, &lines) };
        let opened = Opened {
            input: sheet.compile(&origin)?,
            script: Script { method, ..Script::default() },
        };
        let mut study = Study::open(opened, method, None, watch)?;
        study.break_rule(Some(fault), watch)?;
        Ok(study)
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
        (self.script.view == AutomatonView::Graph).then(|| self.graph_layout())?
    }

    /// The trie's transitions, if it is to be shown as their table.
    pub fn transitions<'a>(&'a self, moment: Moment<'a>) -> Option<Table<'a>> {
        (self.script.view == AutomatonView::Table).then(|| self.run().transitions(moment))?
    }

    pub fn graph_layout(&self) -> Option<&GraphLayout> {
        self.layout.get_or_init(|| GraphLayout::of(self.run()).ok()).as_ref()
    }

    pub fn survey(&self, lang: Lang) -> Rc<Survey> {
        self.surveys[lang as usize]
            .get_or_init(|| Survey::of(self.timeline.plan(), lang).into())
            .clone()
    }

    pub fn count_totals(&mut self, watch: &mut dyn Watch) -> Result<()> {
        if self.totals.is_none() {
            self.totals = Some(Totals::of(self.problem(), watch)?);
        }
        Ok(())
    }

    pub fn unfold_to(&mut self, state: StateId) {
        if let Some(trie) = self.timeline.plan().words().trie {
            self.folds.retain(|&fold| fold == state || !trie.holds(fold, state));
        }
    }

    /// Changes over to `plan`, which has the same patterns and text, and keeps the position.
    pub fn switch(&mut self, plan: Rc<Plan>, watch: &mut dyn Watch) -> Result<()> {
        let run = self.run();
        let pos = run.position().max(run.place.position);
        let here = match self.arrival {
            Some((arrived, sought)) if arrived == run.place => sought,
            _ => Anchor { pos, step: None, ..Anchor::of(self.plan(), run.place) },
        };
        let in_first_pass = Anchor { pattern: plan.pattern(Place::default().stage), ..here };
        let place = here.place(&plan).or_else(|| in_first_pass.place(&plan)).unwrap_or_default();
        let mut timeline = Timeline::new(plan.clone(), watch)?;
        timeline.seek(place, watch)?;
        let broken = compare(&plan, self.script.fault, watch)?;
        if self.totals.is_some() && Rules::of(&plan.problem) != Rules::of(self.problem()) {
            self.totals = Some(Totals::of(&plan.problem, watch)?);
        }
        self.broken = broken;
        let arrived = timeline.now().place;
        self.arrival = (arrived.position < place.position).then_some((arrived, here));
        (self.timeline, self.layout, self.surveys) =
            (timeline, OnceCell::new(), Default::default());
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

    pub fn is_noted_run(&self) -> bool {
        self.script.speaks_of(self.plan())
    }

    /// The notes that speak of the present run, in the order of their places.
    pub fn notes(&self) -> Vec<(Place, &Note)> {
        self.script.placed_notes(self.plan())
    }

    /// The present run as a lesson. The notes and the start of another run would mean nothing in it.
    pub fn lesson(&self) -> Lesson {
        let bare = Lesson::of(self.problem(), self.plan().method);
        let Script { method, rules, .. } = bare.script;
        let mut script = Script { method, rules, ..self.script.clone() };
        if !self.is_noted_run() {
            (script.notes, script.start, script.summary) = Default::default();
        }
        Lesson { script, format: self.format, sheet: bare.sheet }
    }

    /// Takes over the lesson of the input that this one was edited from. Returns how many of its
    /// notes and breakpoints have no place here.
    pub fn inherit(&mut self, from: &Study) -> usize {
        let old = &from.script;
        let (plan, problem) = (self.plan(), self.problem());
        let (length, patterns) = (problem.text.len(), problem.patterns.len());
        // The notes of another algorithm wait for its return.
        let has_place = |at: &Anchor| match plan.method == old.method {
            true => at.place(plan).is_some(),
            false => at.fits(problem),
        };
        let mut script = Script { fault: None, start: old.start.filter(has_place), ..old.clone() };
        script.notes.retain(|note| has_place(&note.at));
        // The symbols and the joker are a part of the input, which its author may go on changing.
        if let Some(rules) = script.rules.as_mut().filter(|_| from.is_noted_run()) {
            *rules =
                Rules { mode: rules.mode, whole_words: rules.whole_words, ..Rules::of(problem) };
        }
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
        (self.script, self.has_unsaved_edits) = (script, false);
    }
}

/// Prose has its matches marked from the first frame, unless that would keep it waiting.
fn highlights_at_once(problem: &Problem) -> bool {
    const MOST_PATTERN_SYMBOLS: usize = 2_000_000;
    problem.patterns.items().len() <= MOST_PATTERN_SYMBOLS && prose::is_prose(problem)
}

/// Whether every symbol is shown in one column.
fn has_narrow_symbols(plan: &Plan) -> bool {
    let (problem, words) = (&plan.problem, plan.words());
    let mut symbols =
        problem.alphabet.symbols().chain(problem.joker.as_ref().map(|_| Symbol::JOKER));
    problem.text.spellings.is_none() && symbols.all(|symbol| words.name(symbol).width() == 1)
}

fn compare(
    plan: &Rc<Plan>,
    fault: Option<Fault>,
    watch: &mut dyn Watch,
) -> Result<Option<Comparison>> {
    let fault = fault.filter(|fault| fault.obstacle(plan).is_none());
    Ok(fault.map(|fault| Comparison::new(plan, fault, watch)).transpose()?)
}
