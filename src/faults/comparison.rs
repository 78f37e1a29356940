//! A broken run beside the right one: where they part, and which matches are lost or false.
//!
//! There can be hundreds of millions of those, so they are counted and not kept. As on the
//! timeline, both runs leave checkpoints, and what is in sight comes back by replay.

use std::ops::Range;
use std::rc::Rc;

use super::choice::Choice;
use super::model::{Cursor, Hit, Model};
use super::turn::{Turn, place_of};
use super::{Breach, Fault, Parting, Report};
use crate::algorithms::Algorithm;
use crate::automaton::StateId;
use crate::problem::{Occurrence, Problem};
use crate::support::watch::{Cancelled, Pace, Watch};
use crate::timeline::{Place, Plan, Stage};

const CHECKPOINT_BYTES: usize = 32 << 20;
const SHORTEST_GAP: usize = 128;
/// More than a screen can tell apart.
const MOST_MARKS: usize = 1 << 15;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum MarkKind {
    Lost,
    False,
}

/// A match that only one of the two runs has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Mark {
    pub kind: MarkKind,
    /// Of equal patterns that share the fate, the first.
    pub report: Report,
    /// How many those are.
    pub copies: usize,
    /// The end of the stride in which it is reported, or would have been.
    pub place: Place,
}

impl Mark {
    /// Whether `found` is the lost match, or one of its copies.
    pub fn covers(self, found: Occurrence, problem: &Problem) -> bool {
        let (first, is_there) = (self.report.pattern, self.report.start == found.start as isize);
        let is_copy =
            found.pattern >= first && problem.pattern(found.pattern) == problem.pattern(first);
        self.kind == MarkKind::Lost && is_there && is_copy
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BrokenState {
    /// A state of the plan's automaton.
    Trie(StateId),
    /// KMP and the matching automaton: so many symbols of the pattern are taken to agree.
    Agreed(usize),
}

pub struct Comparison {
    pub fault: Fault,
    /// `None` where the fault does not show on this input.
    pub parting: Option<Parting>,
    /// In the whole text.
    pub lost_matches: u64,
    pub false_matches: u64,
    plan: Rc<Plan>,
    /// One a turn; none for a fault of printing.
    lanes: Vec<Lane>,
    /// Where matches may not overlap they are few, and all the marks are kept, by start.
    chosen: Option<Vec<Mark>>,
}

struct Lane {
    turn: Turn,
    /// The right one, and the broken one.
    models: [Model; 2],
    /// How many symbols a stretch has.
    gap: usize,
    stretches: Vec<Stretch>,
}

struct Stretch {
    cursors: [Cursor; 2],
    /// Holds every mark that is reported within the stretch.
    marked: Option<Range<usize>>,
}

impl Comparison {
    /// `fault` has no [`Fault::obstacle`] in `plan`.
    pub fn new(plan: &Rc<Plan>, fault: Fault, watch: &mut dyn Watch) -> Result<Self, Cancelled> {
        let mut comparison = Comparison {
            fault,
            parting: Parting::of_fault(plan, fault, watch)?,
            lost_matches: 0,
            false_matches: 0,
            plan: plan.clone(),
            lanes: Vec::new(),
            chosen: None,
        };
        if let Some(breach) = Breach::usual(fault, plan.method.algorithm) {
            comparison.run(plan, breach, watch)?;
        }
        Ok(comparison)
    }

    /// Where the broken machine is once the stride of `place` is over. `None` outside a search, for
    /// an algorithm that has no states, and for a fault of printing, whose machine is the right one.
    pub fn state_after(&self, place: Place) -> Option<BrokenState> {
        let lane = self.lane(place.stage).filter(|_| self.plan.is_search(place.stage))?;
        let stretch = lane.stretches.get(place.stride / lane.gap).or(lane.stretches.last())?;
        let (mut cursor, mut hits) = (stretch.cursors[1].clone(), Vec::new());
        while cursor.read < place.stride && lane.models[1].read(&mut cursor, &mut hits) {}
        match self.plan.method.algorithm {
            Algorithm::AhoCorasick => Some(BrokenState::Trie(cursor.state)),
            Algorithm::Kmp | Algorithm::Automaton => {
                Some(BrokenState::Agreed(cursor.state.index()))
            }
            Algorithm::Naive | Algorithm::RabinKarp | Algorithm::Z => None,
        }
    }

    /// The marks that touch `range` of the text, of the turn that `stage` is in.
    pub fn marks(&self, stage: Stage, range: Range<usize>) -> Vec<Mark> {
        let (Some(lane), problem) = (self.lane(stage), &self.plan.problem) else {
            return Vec::new();
        };
        let touches = |span: &Range<usize>| span.start < range.end && range.start < span.end;
        let search = lane.turn.search(&self.plan);
        let is_wanted =
            |mark: &Mark| mark.place.stage == search && touches(&mark.report.span(problem));
        let longest = lane.models[0].subject.problem.longest_pattern();
        let earliest = range.start.saturating_sub(longest);
        if let Some(chosen) = &self.chosen {
            let first = chosen.partition_point(|mark| mark.report.span(problem).start < earliest);
            let near = chosen[first..].iter().take_while(|m| m.report.start < range.end as isize);
            return near.copied().filter(is_wanted).collect();
        }
        let near = lane.stretches.iter().skip(earliest / lane.gap);
        let near = near.take_while(|at| at.cursors[0].read < range.end.saturating_add(longest));
        let (mut marks, mut hits) = (Vec::new(), Default::default());
        for stretch in near.filter(|stretch| stretch.marked.as_ref().is_some_and(touches)) {
            let mut cursors = stretch.cursors.clone();
            for _ in 0..lane.gap {
                if marks.len() >= MOST_MARKS {
                    return marks;
                }
                lane.read(&mut cursors, &mut hits);
                lane.differences(&mut hits, |kind, report, copies| {
                    let place = place_of(&self.plan, report);
                    marks.extend(Some(Mark { kind, report, copies, place }).filter(is_wanted));
                });
            }
        }
        marks
    }

    fn lane(&self, stage: Stage) -> Option<&Lane> {
        self.lanes.get(self.plan.pattern(stage).index())
    }

    fn run(&mut self, plan: &Plan, breach: Breach, watch: &mut dyn Watch) -> Result<(), Cancelled> {
        let (problem, length) = (&plan.problem, plan.problem.text.len());
        let mut choices = Choice::new(problem).zip(Choice::new(problem)).map(<[_; 2]>::from);
        let mut pace = Pace::default();
        for turn in Turn::all(plan) {
            let mut lane = Lane::new(plan, turn, breach);
            let mut cursors = lane.models.each_ref().map(Model::start);
            let (mut stretches, mut hits) = (Vec::new(), Default::default());
            for first in (0..=length).step_by(lane.gap) {
                let mut stretch = Stretch { cursors: cursors.clone(), marked: None };
                for read in first..length.min(first + lane.gap) {
                    lane.read(&mut cursors, &mut hits);
                    match &mut choices {
                        Some(choices) => lane.offer(&hits, choices),
                        None => lane.differences(&mut hits, |kind, report, copies| {
                            self.count(kind, copies);
                            stretch.cover(report.span(problem));
                        }),
                    }
                    if pace.due(2 + hits[0].len() as u64) {
                        watch.progress(turn.0.index() * length + read, plan.turns() * length)?;
                    }
                }
                stretches.push(stretch);
            }
            lane.stretches = stretches;
            self.lanes.push(lane);
        }
        if let Some(choices) = choices {
            self.keep_marks(choices.map(Choice::finish));
        }
        Ok(())
    }

    fn keep_marks(&mut self, [right, broken]: [Vec<Report>; 2]) {
        let mut marks = Vec::new();
        for (kind, own, other) in
            [(MarkKind::Lost, &right, &broken), (MarkKind::False, &broken, &right)]
        {
            for &report in own.iter().filter(|report| other.binary_search(report).is_err()) {
                marks.push(Mark { kind, report, copies: 1, place: place_of(&self.plan, report) });
                self.count(kind, 1);
            }
        }
        marks.sort_by_key(|mark| mark.report);
        self.chosen = Some(marks);
    }

    fn count(&mut self, kind: MarkKind, copies: usize) {
        match kind {
            MarkKind::Lost => self.lost_matches += copies as u64,
            MarkKind::False => self.false_matches += copies as u64,
        }
    }
}

impl Lane {
    fn new(plan: &Plan, turn: Turn, breach: Breach) -> Lane {
        let subject = turn.subject(plan);
        let models = [Model::new(&subject, &[]), Model::new(&subject, &[breach])];
        let checkpoints = CHECKPOINT_BYTES / plan.turns() / (2 * models[0].start().bytes());
        let gap = (plan.problem.text.len() / checkpoints.max(1) + 1).max(SHORTEST_GAP);
        Lane { turn, models, gap, stretches: Vec::new() }
    }

    fn read<'a>(&'a self, cursors: &mut [Cursor; 2], hits: &mut [Vec<Hit<'a>>; 2]) {
        for ((model, cursor), hits) in self.models.iter().zip(cursors).zip(hits) {
            model.read(cursor, hits);
        }
    }

    fn offer(&self, hits: &[Vec<Hit<'_>>; 2], choices: &mut [Choice<'_>; 2]) {
        for (hits, choice) in hits.iter().zip(choices) {
            for hit in hits {
                choice.offer(Report {
                    start: hit.start,
                    pattern: self.turn.pattern(hit.patterns[0]),
                });
            }
        }
    }

    /// What only one of the runs has found at this symbol.
    fn differences(
        &self,
        hits: &mut [Vec<Hit<'_>>; 2],
        mut sink: impl FnMut(MarkKind, Report, usize),
    ) {
        let key = |hit: &Hit<'_>| (hit.start, hit.kind);
        hits.iter_mut().for_each(|hits| hits.sort_unstable_by_key(key));
        let [right, broken] = &*hits;
        for (kind, own, other) in
            [(MarkKind::Lost, right, broken), (MarkKind::False, broken, right)]
        {
            for hit in own {
                let twin = other.binary_search_by_key(&key(hit), key);
                let shared = twin.map_or(&[][..], |index| other[index].patterns);
                let copies = hit.patterns.len().saturating_sub(shared.len());
                if copies > 0 {
                    // Of equal patterns a run has all, or the first, or the last.
                    let first = hit.patterns[usize::from(shared.first() == hit.patterns.first())];
                    sink(
                        kind,
                        Report { start: hit.start, pattern: self.turn.pattern(first) },
                        copies,
                    );
                }
            }
        }
    }
}

impl Stretch {
    fn cover(&mut self, span: Range<usize>) {
        let marked = self.marked.get_or_insert(span.clone());
        *marked = marked.start.min(span.start)..marked.end.max(span.end);
    }
}
