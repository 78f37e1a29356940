//! What an input teaches and how much work it is, read off the steps of its run.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::rc::Rc;

use crate::algorithms::Ability;
use crate::automaton::StateId;
use crate::timeline::{Event, Plan, Run};

/// The measures by which two inputs are equally hard.
#[derive(Clone, Debug, Default)]
pub struct Profile {
    /// The kinds of step that it has.
    pub kinds: BTreeSet<Cow<'static, str>>,
    pub states: usize,
    pub matches: usize,
    pub steps: usize,
    /// How many it lacks of what no variant should be without.
    pub flaws: usize,
}

impl Profile {
    pub fn of(plan: &Rc<Plan>) -> Profile {
        let (mut profile, mut run) = (Profile::default(), Run::new(plan.clone()));
        let (mut has_second_candidate, mut has_match_by_output_link) = (false, false);
        let (mut has_fallen, mut has_left_state) = (false, false);
        while run.advance() {
            let effect = run.machine.effect();
            let is_same_round = run.place.step > 0;
            has_fallen = effect.falls_back || (has_fallen && is_same_round);
            has_left_state = effect.follows_output_link() || (has_left_state && is_same_round);
            // The first link that is made after a candidate has been given up.
            if let Some(link) = effect.link.filter(|_| !effect.falls_back && !run.is_search()) {
                has_second_candidate |= std::mem::take(&mut has_fallen) && link.to != StateId::ROOT;
            }
            has_match_by_output_link |= has_left_state && matches!(run.event, Event::Found(_));
            profile.kinds.insert(run.sentence().kind);
            profile.steps += 1;
        }
        let flaws = [
            run.tally.matches < if plan.problem.has_jokers() { 1 } else { 2 },
            plan.method.can(Ability::FailLinks) && !has_second_candidate,
            plan.method.can(Ability::OutputLinks) && !has_match_by_output_link,
        ];
        Profile {
            states: run.diagram().map_or(0, |diagram| diagram.len()),
            matches: run.tally.matches as usize,
            flaws: flaws.into_iter().filter(|&flaw| flaw).count(),
            ..profile
        }
    }

    /// The middle of `sample`, with the kinds of step that a third of it has. It is not empty.
    pub fn typical(sample: &[Profile]) -> Profile {
        let median = |of: fn(&Profile) -> usize, among: &dyn Fn(&Profile) -> bool| {
            let mut values: Vec<_> = sample.iter().filter(|it| among(it)).map(of).collect();
            values.sort_unstable();
            values[values.len() / 2]
        };
        // Each is taken among those that have the ones before, so that some input has them all.
        let states = median(|it| it.states, &|_| true);
        let matches = median(|it| it.matches, &|it| it.states == states);
        let steps = median(|it| it.steps, &|it| (it.states, it.matches) == (states, matches));
        let is_common = |kind: &&Cow<'_, str>| {
            3 * sample.iter().filter(|it| it.kinds.contains(kind.as_ref())).count() >= sample.len()
        };
        let kinds = sample.iter().flat_map(|it| &it.kinds).filter(is_common).cloned().collect();
        Profile { kinds, states, matches, steps, flaws: 0 }
    }

    /// How it falls short of `model`, the worst first. Steps may differ by a twentieth.
    pub fn shortfall(&self, model: &Profile) -> [usize; 4] {
        [
            self.flaws,
            self.states.abs_diff(model.states) + self.matches.abs_diff(model.matches),
            self.steps.abs_diff(model.steps).saturating_sub(model.steps / 20),
            model.kinds.difference(&self.kinds).count(),
        ]
    }
}
