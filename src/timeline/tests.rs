//! However a place is reached, it is what stepping there from the start would give.

use proptest::prelude::*;

use super::{Event, Move, Place, Run, Timeline};
use crate::algorithms::Method;
use crate::figure::Breakpoint;
use crate::message::Lang;
use crate::problem::PatternId;
use crate::support::watch::{Cancelled, ProgressWatcher, Unwatched};
use crate::testing::{Case, every_step, methods, random_text, seeded};

/// Where `to` leads from `steps[at]`, by the meaning of each move.
fn expected(steps: &[Run], at: usize, to: Move) -> usize {
    let head = |index: usize| steps[index].place.head();
    let stride_end =
        |from: usize| (from..steps.len()).take_while(|&i| head(i) == head(from)).last().unwrap();
    let (last, is_begin) = (steps.len() - 1, |&i: &usize| steps[i].event == Event::Begin);
    let is_match = |&i: &usize| matches!(steps[i].event, Event::Found(_));
    match to {
        Move::Step => (at + 1).min(last),
        Move::StepBack => at.saturating_sub(1),
        Move::Round => stride_end((at + 1).min(last)),
        Move::RoundBack => (0..at).rfind(|&i| head(i) != head(at)).unwrap_or(at),
        Move::Match => (at + 1..=last).find(is_match).unwrap_or(at),
        Move::MatchBack => (0..at).rfind(is_match).unwrap_or(at),
        Move::Phase => (at + 1..=last).find(is_begin).unwrap_or(last),
        Move::PhaseBack => (0..at).rfind(is_begin).unwrap_or(at),
        Move::Start => steps.iter().position(Run::is_search).unwrap(),
        Move::End => last,
        Move::Position(position) => {
            let is_there = |run: &Run| {
                run.is_search()
                    && run.pattern() == steps[at].pattern()
                    && run.place.position <= position
            };
            steps.iter().rposition(is_there).unwrap()
        }
    }
}

fn moves(length: usize) -> impl Strategy<Value = Vec<Move>> {
    use Move::*;
    let plain =
        vec![Step, StepBack, Round, RoundBack, Match, MatchBack, Phase, PhaseBack, Start, End];
    prop::collection::vec(
        prop_oneof![4 => prop::sample::select(plain), 1 => (0..length).prop_map(Position)],
        25,
    )
}

fn assert_walk(case: &Case, method: Method, moves: &[Move]) {
    let Some(plan) = case.plan(method) else { return };
    let steps: Vec<_> = every_step(&plan).collect();
    let mut timeline = Timeline::new(case.plan(method).unwrap(), &mut Unwatched).unwrap();
    let mut at = expected(&steps, 0, Move::Start);
    for &to in moves {
        let next = expected(&steps, at, to);
        assert_eq!(timeline.go(to, &mut Unwatched), Ok(next != at), "{to:?}");
        at = next;
        let (now, fresh) = (timeline.now(), &steps[at]);
        assert_eq!(
            (now.place, now.event, now.tally),
            (fresh.place, fresh.event, fresh.tally),
            "{to:?}"
        );
        for (index, step) in timeline.route().steps() {
            assert_eq!(
                now.tell(step).json(),
                steps[at - fresh.place.step + index].sentence().json()
            );
        }
        let last_match = steps[..=at].iter().rfind(|run| matches!(run.event, Event::Found(_)));
        assert_eq!(
            timeline.recalled(now.tally.matches).map(|seen| seen.place),
            last_match.map(|run| run.place)
        );
    }
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn any_walk_ends_where_stepping_would(
        case in any::<bool>().prop_flat_map(Case::arbitrary),
        method in prop::sample::select(methods()),
        moves in moves(35),
    ) {
        assert_walk(&case, method, &moves);
    }

    #[test]
    fn every_step_has_its_words_and_its_line_of_code(case in any::<bool>().prop_flat_map(Case::arbitrary), method in prop::sample::select(methods())) {
        for run in case.plan(method).iter().flat_map(every_step) {
            let told = run.sentence();
            let messages = [Some(told.full()), (!run.is_round_over()).then(|| told.brief())];
            for message in messages.into_iter().flatten() {
                let (english, russian) = (message.text(Lang::En), message.text(Lang::Ru));
                prop_assert!(english.ends_with('.') && russian.ends_with('.'), "{english} / {russian}");
            }
            for lang in [Lang::En, Lang::Ru] {
                let code = run.plan.phase(run.place.phase_id).listing(run.plan.problem.has_jokers(), &told.kind, lang);
                prop_assert!(code.current.is_some(), "no line for {}", told.kind);
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(12))]

    /// Long enough for checkpoints, shortcuts and the trimming of caches to come into play.
    #[test]
    fn so_does_a_walk_over_a_long_text(seed: u64, method in prop::sample::select(methods()), moves in moves(3000)) {
        let text = random_text(&mut fastrand::Rng::with_seed(seed), "aaab", 3000);
        let patterns: &[&str] = if seed % 3 == 0 { &["a?a", "ab"] } else { &["aa", "a", "aa", "abaab"] };
        assert_walk(&Case::new(&text, patterns), method, &moves);
    }

    /// Equal patterns make rounds so long that their middles are passed over.
    #[test]
    fn and_one_through_hundreds_of_matches_a_symbol(moves in moves(12)) {
        let patterns = (0..600).map(|index| "a".repeat(1 + index % 4)).collect();
        assert_walk(&Case { text: "aaaaabaaaa".into(), patterns, ..Case::default() }, Method::default(), &moves);
    }

    #[test]
    fn running_back_stops_where_running_forward_did(seed: u64, method in prop::sample::select(methods())) {
        let text = random_text(&mut fastrand::Rng::with_seed(seed), "ab", 1200);
        let patterns: &[&str] = if seed % 2 == 0 { &["ab?abb", "bb"] } else { &["abbabb", "bab"] };
        let Some(plan) = Case::new(&text, patterns).plan(method) else { return Ok(()) };
        let first = PatternId::new(0);
        let rare = [Breakpoint::Match(first), Breakpoint::Position(700), Breakpoint::Cell(first, 9), Breakpoint::State(5)];
        let is_hit = |run: &Run| rare.iter().any(|&breakpoint| run.hits(breakpoint));
        let hits: Vec<_> = every_step(&plan).filter(is_hit).map(|run| run.place).collect();
        prop_assert!(hits.len() > 2);

        let (mut timeline, watch) = (Timeline::new(plan, &mut Unwatched).unwrap(), &mut Unwatched);
        timeline.seek(Default::default(), watch).unwrap();
        for &hit in &hits {
            let next = timeline.find_after(timeline.now().place, watch, is_hit).unwrap();
            prop_assert_eq!(next.map(|run| run.place), Some(hit));
            timeline.seek(hit, watch).unwrap();
        }
        prop_assert!(timeline.find_after(timeline.now().place, watch, is_hit).unwrap().is_none());
        for &hit in hits.iter().rev().skip(1) {
            prop_assert_eq!(timeline.find_before(watch, is_hit).unwrap(), Some(hit));
            timeline.seek(hit, watch).unwrap();
        }
        prop_assert_eq!(timeline.find_before(watch, is_hit).unwrap(), None);
    }
}

#[test]
fn three_hundred_million_matches_are_counted_unseen_and_walked_back() {
    let patterns: Vec<_> = (0..3000).map(|index| "A".repeat(1 + index % 75)).collect();
    let expected: u64 = patterns.iter().map(|pattern| 100_001 - pattern.len() as u64).sum();
    let case = Case { text: "A".repeat(100_000), patterns, ..Case::default() };
    let mut timeline =
        Timeline::new(case.plan(Method::default()).unwrap(), &mut Unwatched).unwrap();
    for (to, matches) in [
        (Move::End, expected),
        (Move::RoundBack, expected - 3000),
        (Move::MatchBack, expected - 3001),
    ] {
        timeline.go(to, &mut Unwatched).unwrap();
        assert_eq!(timeline.now().tally.matches, matches);
    }
}

#[test]
fn a_cancelled_seek_stays_where_it_was() {
    struct Impatient;
    impl ProgressWatcher for Impatient {
        fn progress(&mut self, _: usize, _: usize) -> Result<(), Cancelled> {
            Err(Cancelled)
        }
    }
    let plan = Case::new(&"A".repeat(100_000), &["A?A"]).plan(Method::default()).unwrap();
    let mut timeline = Timeline::new(plan, &mut Unwatched).unwrap();
    timeline.go(Move::Position(7), &mut Unwatched).unwrap();
    assert_eq!(timeline.go(Move::End, &mut Impatient), Err(Cancelled));
    assert_eq!((timeline.now().position(), timeline.now().tally.matches), (7, 5));
}

#[test]
fn a_seek_that_leaps_arrives_with_the_counts_of_every_step() {
    let random = &mut fastrand::Rng::with_seed(5);
    for (letters, longest) in [("ab", 3), ("ab", 14), ("abcdefgh", 5), ("aaaaaaaaaaaaaaab", 200)] {
        let mut pattern = |_| {
            let length = random.usize(1..=longest);
            random_text(random, letters, length)
        };
        let patterns = (0..30).map(&mut pattern).collect();
        let text = random_text(random, letters, 20_000);
        let plan = Case { text, patterns, ..Case::default() }.plan(Default::default()).unwrap();
        let mut timeline = Timeline::new(plan.clone(), &mut Unwatched).unwrap();
        timeline.go(Move::End, &mut Unwatched).unwrap();
        let mut run = Run::past_preparation(&plan);
        for position in (1000..=20_000).step_by(1900) {
            let place = Place::after(plan.last_phase_id(), position);
            while run.step() || run.next_round(place) {}
            assert!(!run.machine.leaps(20_000 - position).is_empty() || position == 20_000);
            timeline.seek(place, &mut Unwatched).unwrap();
            let facts = |run: &Run| (run.place, run.came_from, run.tally, run.sentence().full());
            assert_eq!(facts(timeline.now()), facts(&run));
        }
    }
}
