//! What is said and asked about the steps of counting.

use super::{CountingEvent, CountingSearch, SUMS, SumEvent, Sums};
use crate::algorithms::aho_corasick::{effects, quiz, story, why};
use crate::algorithms::machine::Story;
use crate::automaton::StateId;
use crate::figure::{Effect, Stroke, Subject};
use crate::message::msg;
use crate::message::role::Role;
use crate::story::{
    MOST_REASONS, Question, Reason, Sentence, StepAddress, StepChoice, Term, Why, Wording,
};

impl Story for CountingSearch {
    fn tell(&self, event: CountingEvent, words: Wording<'_>) -> Sentence {
        match event {
            CountingEvent::Moved(event) => story::search(words, event),
            CountingEvent::Visited { state, count } => Sentence::new("count-visit")
                .term("state", words.state(state).coloured(Role::Current))
                .term("count", Term::written(count))
                .prose("links", self.automaton.links.chain(state).links as usize),
        }
    }

    fn effect(&self, event: CountingEvent) -> Effect {
        match event {
            CountingEvent::Moved(event) => effects::of_search(event, &self.automaton.trie),
            CountingEvent::Visited { .. } => Effect::default(),
        }
    }

    fn question<'a>(&'a self, event: CountingEvent, words: Wording<'a>) -> Option<Question<'a>> {
        let CountingEvent::Moved(event) = event else { return None };
        quiz::of_search(event, words)
    }

    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        let mut why = why::of(subject, words, self.view(), Some(&self.automaton.links))?;
        if let Subject::State(state) = subject {
            let text = msg!("why-visits", count = self.counts.get(state));
            why.reasons.push(Reason { text, step: None });
        }
        Some(why)
    }
}

impl Story for Sums {
    fn tell(&self, event: SumEvent, words: Wording<'_>) -> Sentence {
        match event {
            SumEvent::Added { state, count, fail, sum } => Sentence::new("sum-add")
                .term("state", words.state(state).coloured(Role::Current))
                .number("count", count)
                .term("fail", words.state(fail).coloured(Role::Fail))
                .prose("before", sum - count)
                .term("sum", Term::written(sum)),
            SumEvent::Read { pattern, state, count } => Sentence::new("sum-read")
                .term("pattern", words.pattern(pattern).coloured(Role::Match))
                .term("state", words.state(state).coloured(Role::Current))
                .number("count", count),
        }
    }

    fn effect(&self, event: SumEvent) -> Effect {
        match event {
            SumEvent::Added { state, fail, .. } => Effect {
                enters: Some(state.index()),
                ..Effect::shows(Stroke::Fail.link(state, fail))
            },
            SumEvent::Read { state, .. } => {
                Effect { enters: Some(state.index()), ..Effect::default() }
            }
        }
    }

    fn question<'a>(&'a self, event: SumEvent, words: Wording<'a>) -> Option<Question<'a>> {
        match event {
            SumEvent::Added { state, count, fail, sum } if count > 0 && fail != StateId::ROOT => {
                let about = move |id| {
                    msg!(id, state = words.state_name(state), fail = words.state_name(fail))
                };
                Some(Question::new("counts", about("ask-sum"), sum, move |_| {
                    about("wrong-sum").with("count", count).with("before", sum - count)
                }))
            }
            SumEvent::Added { .. } => None,
            SumEvent::Read { pattern, state, count } => {
                let wording = msg!("ask-count", pattern = words.pattern(pattern));
                let correction = move |_| msg!("wrong-count", state = words.state_name(state));
                Some(Question::new("counts", wording, count, correction))
            }
        }
    }

    /// A count is the state's own visits, and what its children in the fail tree have passed on.
    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        let links = &self.automaton().links;
        let Subject::State(state) = subject else {
            return why::of(subject, words, self.view(), Some(links));
        };
        let own = msg!("why-visits", count = self.visits.end().counts.get(state));
        let of_child = |child| {
            let (position, count) = (self.round_of(child), self.counts().get(child));
            let id = if position <= self.done { "why-passed-on" } else { "why-will-pass-on" };
            let step = Some(StepAddress { phase: SUMS, position, pick: StepChoice::Last });
            Reason { text: msg!(id, state = words.state_name(child), count = count), step }
        };
        let children = links.fail_tree().children(state).iter().take(MOST_REASONS).map(of_child);
        Some(Why {
            title: msg!(
                "why-count",
                state = words.state_name(state),
                count = self.counts().get(state)
            ),
            reasons: [Reason { text: own, step: None }].into_iter().chain(children).collect(),
        })
    }
}
