//! What counting shows: the trie with a count at each state.

use super::{CountingEvent, CountingSearch, SumEvent, Sums};
use crate::algorithms::aho_corasick::figure::{searching, spelt};
use crate::algorithms::aho_corasick::{tables, variables};
use crate::algorithms::machine::{Drawing, Step};
use crate::automaton::{Automaton, PieceId, StateCounts};
use crate::figure::{
    AvailableSize, Cell, Counting, DrawContext, FinishedTables, States, Tape, TrieView, Variables,
};
use crate::message::msg;
use crate::message::role::Role;

impl CountingSearch {
    pub(super) fn view(&self) -> TrieView<'_> {
        let Automaton { trie, links } = &self.automaton;
        TrieView { has_route: true, ..TrieView::finished(trie, links, self.state) }
    }
}

impl Sums {
    pub(super) fn view(&self) -> TrieView<'_> {
        TrieView::finished(&self.automaton().trie, &self.automaton().links, self.state)
    }
}

impl Drawing for CountingSearch {
    fn tape<'a>(&'a self, step: Step<CountingEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let moved =
            |event| if let CountingEvent::Moved(event) = event { Some(event) } else { None };
        searching(self.state, self.pending.is_some(), step.map(moved), context)
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        with_count(self.view(), &self.counts, context, room)
    }

    fn states(&self) -> Option<States<'_>> {
        Some(States::Trie(self.view()))
    }

    fn counting(&self, step: Step<CountingEvent>) -> Option<Counting<'_>> {
        let written =
            matches!(step, Step::Own(CountingEvent::Visited { .. })).then_some(self.state);
        let (counts, spared_links) = (&self.counts, self.spared_links);
        Some(Counting { counts, written, additions: 0, spared_links, matches: 0 })
    }

    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        tables::built(&self.automaton.links, context.words)
    }
}

impl Drawing for Sums {
    fn tape<'a>(&'a self, step: Step<SumEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let symbols = self.automaton().trie.spelling(self.state);
        match step {
            Step::Own(SumEvent::Added { fail, .. }) => {
                let state = context.words.state_name(self.state);
                let stands_for = Some(msg!("text-shows-state", state = state));
                Tape { symbols, stands_for, ..Tape::of_text(context) }
                    .holding(0..symbols.len())
                    .over(spelt(context, fail, symbols.len(), Role::Fail, "caption-fail"))
            }
            Step::Own(SumEvent::Read { pattern, .. }) => Tape::of_pattern(context, pattern)
                .holding(0..symbols.len())
                .over(spelt(context, self.state, symbols.len(), Role::Current, "caption-state")),
            _ => Tape::of_text(context),
        }
    }

    /// The answers so far stand under the state. Where they do not all fit, the latest do.
    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        let mut variables = with_count(self.view(), self.counts(), context, room);
        let read = self.done.saturating_sub(self.additions());
        let answer = |index: usize| {
            let count = self.counts().get(self.automaton().trie.end_of(PieceId::new(index)));
            format!("#{}={count} ", index + 1)
        };
        let fits = |taken: &mut usize, index| {
            *taken += answer(index).chars().count();
            (*taken <= room.width + 1).then_some(index)
        };
        let first = (0..read).rev().scan(0, fits).last().unwrap_or(read.saturating_sub(1));
        if read > 0 {
            let answers =
                Cell::text(String::from_iter((first..read).map(answer))).strong(Role::Match);
            variables.rows.insert(2, (msg!("label-answers"), vec![answers]));
        }
        variables
    }

    fn states(&self) -> Option<States<'_>> {
        Some(States::Trie(self.view()))
    }

    fn counting(&self, step: Step<SumEvent>) -> Option<Counting<'_>> {
        Some(Counting {
            counts: self.counts(),
            written: if let Step::Own(SumEvent::Added { fail, .. }) = step {
                Some(fail)
            } else {
                None
            },
            additions: self.done.min(self.additions()),
            spared_links: self.visits.end().spared_links,
            matches: self.matches,
        })
    }
}

/// Counting follows no output link, so the count takes that row.
fn with_count<'a>(
    view: TrieView<'a>,
    counts: &StateCounts,
    context: DrawContext<'a>,
    room: AvailableSize,
) -> Variables<'a> {
    let state = variables::subject(view, context);
    let mut variables = variables::of_search(view, context, room, &[]);
    variables.rows.retain(|row| row.0 != msg!("label-output"));
    variables.asides.retain(|aside| *aside != msg!("aside-output"));
    variables.rows.insert(1, (msg!("label-count"), vec![Cell::number(counts.get(state)).bold()]));
    variables
}
