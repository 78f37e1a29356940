//! The first step at which a broken run leaves the right one, and what each does there.

use std::rc::Rc;

use super::model::Model;
use super::turn::{Turn, place_of};
use super::{Breach, Fault, Report, printing};
use crate::algorithms::Event;
use crate::algorithms::aho_corasick::{LinkEvent, SearchEvent};
use crate::algorithms::kmp::{KmpEvent, PrefixEvent};
use crate::automaton::{PieceId, StateId};
use crate::explain::Wording;
use crate::message::{Arg, Message, msg};
use crate::problem::{Occurrence, PatternId};
use crate::support::watch::{Cancelled, Pace, Watch};
use crate::timeline::{Place, Plan, Stage, Timeline};

#[derive(Clone, Debug)]
pub struct Parting {
    /// The step of the right run that the broken one does not take, or takes otherwise.
    pub place: Place,
    pub sentence: Message,
}

/// What a broken rule has done that the right one would not.
#[derive(Clone, Copy, Debug)]
pub enum Slip {
    /// The fail link of `state` was built wrongly, when `candidate` had no edge.
    Link {
        state: StateId,
        candidate: StateId,
        broken: StateId,
    },
    /// A border of the pattern is taken to agree before any text is read.
    Separator {
        broken: StateId,
    },
    Hop {
        from: StateId,
        hopped: StateId,
        right: StateId,
        broken: StateId,
    },
    Output {
        from: StateId,
        to: StateId,
    },
    /// `right` and `broken` are the states after the next symbol.
    Restart {
        from: StateId,
        right: StateId,
        broken: StateId,
    },
    PassedOver {
        lost: Occurrence,
    },
    Duplicate {
        lost: Occurrence,
        kept: PatternId,
    },
    Piece {
        lost: PieceId,
        kept: PieceId,
        start: usize,
    },
    Overhang {
        piece: PieceId,
        start: isize,
    },
}

impl Parting {
    /// For the way of making `fault` that the stepper shows. `None` where the runs never part.
    pub fn of_fault(
        plan: &Rc<Plan>,
        fault: Fault,
        watch: &mut dyn Watch,
    ) -> Result<Option<Parting>, Cancelled> {
        match Breach::usual(fault, plan.method.algorithm) {
            Some(breach) => Parting::of_breach(plan, breach, watch),
            None => printing::parting(plan, fault, watch),
        }
    }

    pub fn of_breach(
        plan: &Rc<Plan>,
        breach: Breach,
        watch: &mut dyn Watch,
    ) -> Result<Option<Parting>, Cancelled> {
        let (length, mut pace) = (plan.problem.text.len(), Pace::default());
        for turn in Turn::all(plan) {
            let model = Model::new(&turn.subject(plan), &[breach]);
            let (mut cursor, mut hits) = (model.start(), Vec::new());
            while cursor.slip.is_none() && model.read(&mut cursor, &mut hits) {
                if pace.due(1 + hits.len() as u64) {
                    watch.progress(turn.0.index() * length + cursor.read, plan.turns() * length)?;
                }
            }
            if let Some((read, slip)) = cursor.slip {
                let scene =
                    Scene { plan, words: Wording::of(plan), turn, model: &model, read, slip };
                return Ok(Some(Parting {
                    place: scene.place(watch)?,
                    sentence: scene.sentence(),
                }));
            }
        }
        Ok(None)
    }
}

/// A slip with all that is around it.
struct Scene<'a> {
    plan: &'a Rc<Plan>,
    words: Wording<'a>,
    turn: Turn,
    model: &'a Model,
    read: usize,
    slip: Slip,
}

impl Scene<'_> {
    fn place(&self, watch: &mut dyn Watch) -> Result<Place, Cancelled> {
        let mut timeline = Timeline::new(self.plan.clone(), watch)?;
        timeline.seek(self.stride().head(), watch)?;
        let mut run = timeline.now().clone();
        while !self.is_the_step(run.event) && run.step() {}
        Ok(run.place)
    }

    fn stride(&self) -> Place {
        let search = self.turn.search(self.plan);
        match self.slip {
            Slip::Link { state, .. } => {
                // KMP works out π(q) in stride q; Aho-Corasick spends a stride on the root.
                let turn = self.model.subject.automaton.links.turn_of(state);
                let stride = turn + usize::from(self.plan.automaton().is_some());
                Place::after_stride(Stage(search.0 - 1), stride)
            }
            Slip::PassedOver { lost } => {
                let pattern = self.turn.pattern(lost.pattern);
                place_of(self.plan, Report { start: lost.start as isize, pattern })
            }
            _ => Place::after_stride(search, self.read),
        }
    }

    /// A restart has no step to stand in for: it follows the last one.
    fn is_the_step(&self, event: Event) -> bool {
        use SearchEvent::{Fail, Output, Vote, VoteDropped};
        match (self.slip, event) {
            (
                Slip::Link { candidate: at, .. },
                Event::Link(LinkEvent::Rejected { candidate, .. }),
            ) => candidate == at,
            (
                Slip::Link { candidate, .. },
                Event::Prefix(PrefixEvent::Shortened { border, .. }),
            ) => border == candidate.index(),
            (Slip::Hop { hopped, .. }, Event::Search(Fail { from, .. })) => from == hopped,
            (Slip::Hop { hopped, .. }, Event::Kmp(KmpEvent::Slid { agreed, .. })) => {
                agreed == hopped.index()
            }
            (Slip::Output { from: at, .. }, Event::Search(Output { from, .. })) => from == at,
            (
                Slip::PassedOver { lost } | Slip::Duplicate { lost, .. },
                Event::Found(found) | Event::Dropped(found, _),
            ) => found.pattern == self.turn.pattern(lost.pattern),
            (Slip::Piece { lost, .. }, Event::Search(Vote { piece, .. })) => piece == lost,
            (Slip::Overhang { piece: last, .. }, Event::Search(VoteDropped { piece, .. })) => {
                piece == last
            }
            _ => false,
        }
    }

    fn sentence(&self) -> Message {
        let (words, trie) = (self.words, self.model.trie());
        let state = |state| self.state(state);
        let pattern = |id: PatternId| words.pattern(self.turn.pattern(id)).arg();
        let symbol = |position: usize| words.name(words.problem.text.symbols[position]);
        let kmp = if self.plan.automaton().is_some() { "" } else { "-kmp" };
        match self.slip {
            Slip::Link { state: at, candidate, broken } => msg!(
                format!("parting-link{kmp}"),
                state = state(at),
                symbol = words.name(trie.symbol(at)),
                candidate = state(candidate),
                right = state(self.model.subject.automaton.links.fail(at)),
                broken = state(broken),
            ),
            Slip::Hop { from, hopped, right, broken } => msg!(
                format!("parting-hop{kmp}"),
                symbol = symbol(self.read - 1),
                from = state(from),
                hopped = state(hopped),
                right = state(right),
                broken = state(broken),
            ),
            Slip::Separator { broken } => msg!("parting-separator", broken = state(broken)),
            Slip::Output { from, to } => msg!(
                "parting-output",
                at = words.position_name(self.read - 1),
                from = state(from),
                to = state(to),
                endings = words.endings(to, usize::MAX).unwrap_or_else(|| msg!("none")),
            ),
            Slip::Restart { from, right, broken } => msg!(
                format!("parting-restart{kmp}"),
                at = words.position_name(self.read - 1),
                from = state(from),
                symbol = symbol(self.read),
                right = state(right),
                broken = state(broken),
            ),
            Slip::PassedOver { lost } => msg!(
                "parting-passed-over",
                pattern = pattern(lost.pattern),
                start = words.position_name(lost.start),
            ),
            Slip::Duplicate { lost, kept } => msg!(
                "parting-duplicate",
                lost = pattern(lost.pattern),
                kept = pattern(kept),
                start = words.position_name(lost.start),
            ),
            Slip::Piece { lost, kept, start } => msg!(
                "parting-piece",
                lost = words.piece(lost).arg(),
                kept = words.piece(kept).arg(),
                start = start + 1,
            ),
            Slip::Overhang { piece, start } => msg!(
                if start < 0 { "parting-overhang-before" } else { "parting-overhang-behind" },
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
