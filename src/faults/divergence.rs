//! The first step at which a broken run leaves the right one, and what each does there.

use std::rc::Rc;

use super::comparison::WORK_OF_A_TURN;
use super::model::FaultModel;
use super::prepared::{PreparedProblem, search_phase_id};
use super::wrong_step::{Loss, WrongStep};
use super::{BrokenRule, Fault, ReportedMatch, printing};
use crate::automaton::StateId;
use crate::message::{Arg, Message, msg};
use crate::problem::PatternId;
use crate::story::{Wording, Written};
use crate::support::watch::{Cancelled, ProgressThrottle, ProgressWatcher};
use crate::timeline::{Event, PhaseId, Place, Plan, Run, Timeline};

/// The first step at which a broken run leaves the right one.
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
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<Divergence>, Cancelled> {
        match BrokenRule::usual(fault, plan.method.declaration().graph) {
            Some(broken_rule) => Divergence::of_rule(plan, broken_rule, watch),
            None => Ok(printing::first_misprint(plan, fault, watch)?
                .map(|(place, sentence)| Divergence { place, sentence })),
        }
    }

    pub fn of_rule(
        plan: &Rc<Plan>,
        broken_rule: BrokenRule,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<Divergence>, Cancelled> {
        let (length, mut pace) = (plan.problem.text.len(), ProgressThrottle::default());
        for pattern in plan.problem.pattern_ids().take(plan.passes()) {
            let model =
                FaultModel::new(&PreparedProblem::for_pattern(plan, pattern), &[broken_rule]);
            let (mut cursor, mut groups) = (model.start(), Vec::new());
            while cursor.wrong_step.is_none() && model.read(&mut cursor, &mut groups) {
                if pace.due(if cursor.read == 1 { WORK_OF_A_TURN } else { 1 } + groups.len() as u64)
                {
                    watch
                        .progress(pattern.index() * length + cursor.read, plan.passes() * length)?;
                }
            }
            if let Some((read, wrong_step)) = cursor.wrong_step {
                let (words, search) = (plan.words(), search_phase_id(plan, pattern));
                let found = WrongStepInPlan {
                    plan,
                    words,
                    search,
                    model: &model,
                    fault: broken_rule.fault(),
                    read,
                    wrong_step,
                };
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
    search: PhaseId,
    model: &'a FaultModel,
    fault: Fault,
    read: usize,
    wrong_step: WrongStep,
}

impl WrongStepInPlan<'_> {
    fn place(&self, watch: &mut dyn ProgressWatcher) -> Result<Place, Cancelled> {
        let mut timeline = Timeline::new(self.plan.clone(), watch)?;
        timeline.seek(self.round().head(), watch)?;
        let mut run = timeline.now().clone();
        while !self.is_the_step(&run) && run.step() {}
        Ok(run.place)
    }

    fn round(&self) -> Place {
        let search = self.search;
        match self.wrong_step {
            WrongStep::Link { state, .. } | WrongStep::Order { state, .. } => {
                // A row gets link q in round q; a trie spends a round on the root.
                let order = self.model.prepared.automaton.links.order_of(state);
                let round = order + usize::from(self.plan.automaton().is_some());
                Place::after(PhaseId(search.0 - 1), round)
            }
            WrongStep::Lost { lost, .. } => {
                let pattern = self.model.prepared.id_in_plan(lost.pattern);
                ReportedMatch { start: lost.start as isize, pattern }.place(self.plan)
            }
            _ => Place::after(search, self.read),
        }
    }

    /// A restart has no step to stand in for: it follows the last one.
    fn is_the_step(&self, run: &Run) -> bool {
        let effect = run.machine.effect();
        let leaves = |state| effect.link.is_some_and(|link| link.from == state);
        match self.wrong_step {
            WrongStep::Link { candidate: from, .. } | WrongStep::Hop { hopped: from, .. } => {
                effect.falls_back && leaves(from)
            }
            WrongStep::Order { state, broken, .. } => {
                let link = if broken.is_some() { Written::FailLink } else { Written::OutputLink };
                effect.writes == Some(link(state))
            }
            WrongStep::Output { from, .. } => effect.follows_output_link() && leaves(from),
            WrongStep::Lost { lost, .. } | WrongStep::Duplicate { lost, .. } => {
                let lost = self.model.prepared.id_in_plan(lost.pattern);
                matches!(run.event, Event::Found(found) | Event::Dropped(found, _) if found.pattern == lost)
            }
            WrongStep::Piece { lost: piece, .. } | WrongStep::Overhang { piece, .. } => {
                effect.vote.is_some_and(|vote| vote.piece == piece)
            }
            WrongStep::Separator { .. } | WrongStep::Restart { .. } => false,
        }
    }

    fn sentence(&self) -> Message {
        let (words, trie) = (self.words, self.model.trie());
        let state = |state| self.state(state);
        let pattern = |id: PatternId| words.pattern(self.model.prepared.id_in_plan(id));
        let symbol = |position: usize| words.name(words.problem.text.symbols[position]);
        let (is_row, is_early) =
            (self.plan.automaton().is_none(), self.fault == Fault::EarlyGiveUp);
        match self.wrong_step {
            WrongStep::Link { state: at, candidate, broken } => msg!(
                match (is_early, is_row) {
                    (false, false) => "divergence-link",
                    (false, true) => "divergence-link-row",
                    (true, false) => "divergence-link-early",
                    (true, true) => "divergence-link-early-row",
                },
                state = state(at),
                symbol = words.name(trie.symbol(at)),
                candidate = state(candidate),
                right = state(self.model.prepared.automaton.links.fail(at)),
                broken = state(broken),
            ),
            WrongStep::Order { state: at, unready, broken } => {
                let links = &self.model.prepared.automaton.links;
                let right = if broken.is_some() { Some(links.fail(at)) } else { links.output(at) };
                msg!(
                    if broken.is_some() { "divergence-order" } else { "divergence-order-output" },
                    state = state(at),
                    unready = state(unready),
                    right = state(right.unwrap_or(StateId::ROOT)),
                    broken = state(broken.unwrap_or(StateId::ROOT)),
                )
            }
            WrongStep::Hop { from, hopped, right, broken } => msg!(
                match (is_early, is_row) {
                    (false, false) => "divergence-hop",
                    (false, true) => "divergence-hop-row",
                    (true, false) => "divergence-hop-early",
                    (true, true) => "divergence-hop-early-row",
                },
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
            WrongStep::Restart { from, right, broken, is_new_line } => msg!(
                match (is_new_line, is_row) {
                    (true, _) => "divergence-new-line",
                    (false, false) => "divergence-restart",
                    (false, true) => "divergence-restart-row",
                },
                at = words.position_name(self.read - 1),
                from = state(from),
                symbol = symbol(self.read),
                right = state(right),
                broken = state(broken),
            ),
            WrongStep::Lost { lost, reason } => msg!(
                match reason {
                    Loss::PassedOver => "divergence-passed-over",
                    Loss::NotFirst => "divergence-not-first",
                    Loss::AcrossLines => "divergence-across-lines",
                    Loss::LastPosition => "divergence-last-position",
                    Loss::OtherOverlap => "divergence-other-overlap",
                },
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
                lost = words.piece(lost),
                kept = words.piece(kept),
                start = start + 1,
            ),
            WrongStep::Overhang { piece, start } => msg!(
                if start < 0 { "divergence-overhang-before" } else { "divergence-overhang-behind" },
                piece = words.piece(piece),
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
