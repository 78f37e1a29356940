//! Choosing inputs that are instructive, equally hard and all different.

use std::rc::Rc;

use anyhow::Result;
use fastrand::Rng;

use super::candidates::{Candidate, CandidateMaker};
use super::profile::Profile;
use crate::algorithms::Method;
use crate::input::Options;
use crate::message::msg;
use crate::problem::AlphabetKind;
use crate::support::watch::ProgressWatcher;
use crate::timeline::Plan;

/// So many flawless inputs tell what a typical one is like.
const SAMPLE: usize = 21;
/// After so many candidates, the best so far must do.
const PATIENCE: usize = 2_000;

/// A variant depends on the seed and on its number, and not on how many follow it.
pub fn variants(
    method: Method,
    options: &Options,
    seed: u64,
    count: usize,
    watch: &mut dyn ProgressWatcher,
) -> Result<Vec<Rc<Plan>>> {
    if options.whole_words && options.alphabet.unwrap_or_default() == AlphabetKind::Chars {
        return Err(msg!("worksheet-whole-words").into());
    }
    let candidates = CandidateMaker { method, options };
    // The same for every seed, so that sheets of different seeds are equally hard too.
    let mut random = Rng::with_seed(0);
    let sample = (0..SAMPLE).map(|_| best(&candidates, &mut random, |_, own| [own.flaws]));
    let sample: Vec<_> = sample.map(|found| Ok(found?.1)).collect::<Result<_>>()?;
    let model = Profile::typical(&sample);

    let (mut random, mut chosen) = (Rng::with_seed(seed), Vec::<Candidate>::new());
    while chosen.len() < count {
        watch.progress(chosen.len(), count)?;
        let shortfall = |candidate: &Candidate, profile: &Profile| {
            let is_taken = chosen.iter().any(|other| other.sheet == candidate.sheet);
            (is_taken, profile.shortfall(&model))
        };
        chosen.push(best(&candidates, &mut random, shortfall)?.0);
    }
    Ok(chosen.into_iter().map(|candidate| candidate.plan).collect())
}

/// The first candidate with no shortfall, or else the one with the least.
fn best<S: Ord + Default>(
    candidates: &CandidateMaker<'_>,
    random: &mut Rng,
    shortfall: impl Fn(&Candidate, &Profile) -> S,
) -> Result<(Candidate, Profile)> {
    let mut judged = |like: Option<&Candidate>| -> Result<_> {
        let candidate = candidates.next(like, random)?;
        let profile = Profile::of(&candidate.plan);
        Ok((shortfall(&candidate, &profile), candidate, profile))
    };
    let mut best = judged(None)?;
    for attempt in 0..PATIENCE {
        if best.0 == S::default() {
            break;
        }
        // Good patterns are rare, so every other attempt tries the best ones on a new text.
        let next = judged(Some(&best.1).filter(|_| attempt % 2 == 0))?;
        if next.0 <= best.0 {
            best = next;
        }
    }
    Ok((best.1, best.2))
}
