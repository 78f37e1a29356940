//! The first step at which a broken run leaves the right one, and what each does there.

use std::rc::Rc;

use super::model::Model;
use super::prepared::{PreparedProblem, search_stage};
use super::wrong_step::WrongStep;
use super::{BrokenRule, Fault, ReportedMatch, printing};
use crate::algorithms::Event;
use crate::algorithms::aho_corasick::{LinkEvent, SearchEvent};
use crate::algorithms::kmp::{KmpEvent, PrefixEvent};
use crate::automaton::StateId;
use crate::explain::Wording;
use crate::message::{Arg, Message, msg};
use crate::problem::PatternId;
use crate::support::watch::{Cancelled, Pace, Watch};
use crate::timeline::{Place, Plan, Stage, Timeline};

#[derive(Clone, Debug)]
pub struct Divergence {
    /// The step of the right run that the broken one does not take, or takes otherwise.
    pub place: Place,
    pub sentence: Message,
}

impl Divergence {
    /// For the way of making `fault` that the stepper shows. `None` where the runs never diverge.
    pub fn of_fault(
        plan: &Rc<Plan>,
        fault: Fault,
        watch: &mut dyn Watch,
    ) -> Result<Option<Divergence>, Cancelled> {
        match BrokenRule::usual(fault, plan.method.algorithm) {
            Some(broken_rule) => Divergence::of_rule(plan, broken_rule, watch),
            None => Ok(printing::first_misprint(plan, fault, watch)?
                .map(|(place, sentence)| Divergence { place, sentence })),
        }
    }

    pub fn of_rule(
        plan: &Rc<Plan>,
        broken_rule: BrokenRule,
        watch: &mut dyn Watch,
    ) -> Result<Option<Divergence>, Cancelled> {
        let (length, mut pace) = (plan.problem.text.len(), Pace::default());
        for pattern in plan.problem.pattern_ids().take(plan.turns()) {
            let model = Model::new(&PreparedProblem::for_pattern(plan, pattern), &[broken_rule]);
            let (mut cursor, mut groups) = (model.start(), Vec::new());
            while cursor.wrong_step.is_none() && model.read(&mut cursor, &mut groups) {
                if pace.due(1 + groups.len() as u64) {
                    watch
                        .progress(pattern.index() * length + cursor.read, plan.turns() * length)?;
                }
            }
            if let Some((read, wrong_step)) = cursor.wrong_step {
                let (words, search) = (Wording::of(plan), search_stage(plan, pattern));
                let found =
                    WrongStepInPlan { plan, words, search, model: &model, read, wrong_step };
                let (place, sentence) = (found.place(watch)?, found.sentence());
                return Ok(Some(Divergence { place, sentence }));
            }
        }
        Ok(None)
    }
}

/// A wrong step with all that is around it.
struct WrongStepInPlan<'a> {
    plan: &'a Rc<Plan>,
    words: Wording<'a>,
    search: Stage,
    model: &'a Model,
    read: usize,
    wrong_step: WrongStep,
}

impl WrongStepInPlan<'_> {
    fn place(&self, watch: &mut dyn Watch) -> Result<Place, Cancelled> {
        let mut timeline = Timeline::new(self.plan.clone(), watch)?;
        timeline.seek(self.stride().head(), watch)?;
        let mut run = timeline.now().clone();
        while !self.is_the_step(run.event) && run.step() {}
        Ok(run.place)
    }

    fn stride(&self) -> Place {
        let search = self.search;
        match self.wrong_step {
            WrongStep::Link { state, .. } => {
                // KMP works out π(q) in stride q; Aho-Corasick spends a stride on the root.
                let turn = self.model.prepared.automaton.links.turn_of(state);
                let stride = turn + usize::from(self.plan.automaton().is_some());
                Place::after_stride(Stage(search.0 - 1), stride)
            }
            WrongStep::PassedOver { lost } => {
                let pattern = self.model.prepared.id_in_plan(lost.pattern);
                ReportedMatch { start: lost.start as isize, pattern }.place(self.plan)
            }
            _ => Place::after_stride(search, self.read),
        }
    }

    /// A restart has no step to stand in for: it follows the last one.
    fn is_the_step(&self, event: Event) -> bool {
        use SearchEvent::{Fail, Output, Vote, VoteDropped};
        match (self.wrong_step, event) {
            (
                WrongStep::Link { candidate: at, .. },
                Event::Link(LinkEvent::Rejected { candidate, .. }),
            ) => candidate == at,
            (
                WrongStep::Link { candidate, .. },
                Event::Prefix(PrefixEvent::Shortened { border, .. }),
            ) => border == candidate.index(),
            (WrongStep::Hop { hopped, .. }, Event::Search(Fail { from, .. })) => from == hopped,
            (WrongStep::Hop { hopped, .. }, Event::Kmp(KmpEvent::Slid { agreed, .. })) => {
                agreed == hopped.index()
            }
            (WrongStep::Output { from: at, .. }, Event::Search(Output { from, .. })) => from == at,
            (
                WrongStep::PassedOver { lost } | WrongStep::Duplicate { lost, .. },
                Event::Found(found) | Event::Dropped(found, _),
            ) => found.pattern == self.model.prepared.id_in_plan(lost.pattern),
            (WrongStep::Piece { lost, .. }, Event::Search(Vote { piece, .. })) => piece == lost,
            (WrongStep::Overhang { piece: last, .. }, Event::Search(VoteDropped { piece, .. })) => {
                piece == last
            }
            _ => false,
        }
    }

    fn sentence(&self) -> Message {
        let (words, trie) = (self.words, self.model.trie());
        let state = |state| self.state(state);
        let pattern = |id: PatternId| words.pattern(self.model.prepared.id_in_plan(id)).arg();
        let symbol = |position: usize| words.name(words.problem.text.symbols[position]);
        let kmp = if self.plan.automaton().is_some() { "" } else { "-kmp" };
        match self.wrong_step {
            WrongStep::Link { state: at, candidate, broken } => msg!(
                format!("divergence-link{kmp}"),
                state = state(at),
                symbol = words.name(trie.symbol(at)),
                candidate = state(candidate),
                right = state(self.model.prepared.automaton.links.fail(at)),
                broken = state(broken),
            ),
            WrongStep::Hop { from, hopped, right, broken } => msg!(
                format!("divergence-hop{kmp}"),
                symbol = symbol(self.read - 1),
                from = state(from),
                hopped = state(hopped),
                right = state(right),
                broken = state(broken),
            ),
            WrongStep::Separator { broken } => msg!("divergence-separator", broken = state(broken)),
            WrongStep::Output { from, to } => msg!(
                "divergence-output",
                at = words.position_name(self.read - 1),
                from = state(from),
                to = state(to),
                endings = words.endings(to, usize::MAX).unwrap_or_else(|| msg!("none")),
            ),
            WrongStep::Restart { from, right, broken } => msg!(
                format!("divergence-restart{kmp}"),
                at = words.position_name(self.read - 1),
                from = state(from),
                symbol = symbol(self.read),
                right = state(right),
                broken = state(broken),
            ),
            WrongStep::PassedOver { lost } => msg!(
                "divergence-passed-over",
                pattern = pattern(lost.pattern),
                start = words.position_name(lost.start),
            ),
            WrongStep::Duplicate { lost, kept } => msg!(
                "divergence-duplicate",
                lost = pattern(lost.pattern),
                kept = pattern(kept),
                start = words.position_name(lost.start),
            ),
            WrongStep::Piece { lost, kept, start } => msg!(
                "divergence-piece",
                lost = words.piece(lost).arg(),
                kept = words.piece(kept).arg(),
                start = start + 1,
            ),
            WrongStep::Overhang { piece, start } => msg!(
                if start < 0 { "divergence-overhang-before" } else { "divergence-overhang-behind" },
                piece = words.piece(piece).arg(),
                pattern = pattern(trie.pieces.get(piece).pattern),
                start = (start + 1).to_string(),
                length = words.problem.text.len(),
            ),
        }
    }

    /// For one pattern, a state is how many of its symbols agree.
    fn state(&self, state: StateId) -> Arg {
        match (self.plan.automaton(), self.model.trie().spelling(state)) {
            (Some(_), _) => self.words.state_name(state).into(),
            (None, []) => 0usize.into(),
            (None, agreed) => {
                msg!("numbered", number = agreed.len(), name = self.words.quote(agreed)).into()
            }
        }
    }
}
