//! Another algorithm as a second run: it searches the same text, and keeps to the same position.

use std::rc::Rc;

use anyhow::Result;

use super::second_run::SecondRun;
use crate::algorithms::{Algorithm, Method};
use crate::figure::Band;
use crate::message::{Message, msg};
use crate::problem::PatternId;
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{Place, Plan, Timeline};

/// Where one pass of the first run stands against a pass for each pattern, so many are shown.
const MOST_PASSES: usize = 4;

pub struct Beside {
    plan: Rc<Plan>,
    /// The passes that go side by side.
    passes: Vec<Pass>,
}

struct Pass {
    timeline: Timeline,
    /// `None` to search for whichever pattern the first run does.
    pattern: Option<PatternId>,
    /// The comparisons of the passes before this one, which are not counted again.
    earlier: u64,
}

impl Beside {
    /// Fails, with the reason, where `algorithm` cannot take the input.
    pub fn new(
        first: &Plan,
        algorithm: Algorithm,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Beside> {
        let method = Method { algorithm, hashing: first.method.hashing, ..Method::default() };
        let plan = first.with_method(method, watch)?;
        let patterns = match plan.passes() > first.passes() {
            true => plan.problem.pattern_ids().take(MOST_PASSES).map(Some).collect(),
            false => vec![None],
        };
        let mut passes = Vec::new();
        for pattern in patterns {
            let mut timeline = Timeline::new(plan.clone(), watch)?;
            if let Some(pattern) = pattern {
                timeline.seek(Place::start_of(plan.search_for(pattern)), watch)?;
            }
            let earlier = timeline.now().tally.search.comparisons;
            passes.push(Pass { timeline, pattern, earlier });
        }
        Ok(Beside { plan, passes })
    }

    fn title(&self) -> Message {
        let (title, all) = (self.plan.method.title(), self.plan.passes());
        match self.passes.len() {
            shown if shown > 1 && shown < all => {
                msg!("beside-some", title = title, shown = shown, all = all)
            }
            _ => title,
        }
    }
}

impl SecondRun for Beside {
    fn follow(
        &mut self,
        first: &Timeline,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<(), Cancelled> {
        self.passes.iter_mut().try_for_each(|pass| {
            let search = self.plan.search_for(pass.pattern.unwrap_or(first.now().pattern()));
            pass.timeline.seek(Place::after(search, first.now().position()), watch)
        })
    }

    fn band(&self) -> Option<Band<'_>> {
        let count = |pass: &Pass| pass.timeline.now().tally.search.comparisons - pass.earlier;
        let tapes = self.passes.iter().map(|it| it.timeline.now().tape(it.timeline.context()));
        Some(Band {
            title: self.title(),
            comparisons: msg!(
                "state-cost",
                comparisons = self.passes.iter().map(count).sum::<u64>()
            ),
            tapes: tapes.collect(),
        })
    }
}
