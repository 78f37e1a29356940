//! The table and the search in words.

use super::machine::{DELTA, DeltaBuilder, DeltaEvent, DeltaSearch, Lookup};
use crate::algorithms::kmp::wrong_length;
use crate::algorithms::machine::Story;
use crate::figure::{Effect, Link, Stroke, Subject};
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::{Occurrence, PatternId, Symbol};
use crate::story::{Question, Sentence, StepChoice, Term, Why, Wording};

impl DeltaEvent {
    /// The cell that is written, with its value.
    pub fn cell(self) -> Lookup {
        match self {
            DeltaEvent::Forward { q, symbol } => Lookup { q, symbol, to: q + 1 },
            DeltaEvent::Zero { symbol } => Lookup { q: 0, symbol, to: 0 },
            DeltaEvent::Copied { q, symbol, to, .. } => Lookup { q, symbol, to },
        }
    }
}

impl Story for DeltaBuilder {
    fn tell(&self, event: DeltaEvent, words: Wording<'_>) -> Sentence {
        let written = |kind| about(kind, words, event.cell(), Role::Written);
        match event {
            DeltaEvent::Forward { .. } => written("delta-forward"),
            DeltaEvent::Zero { .. } => written("delta-zero"),
            DeltaEvent::Copied { border, .. } => written("delta-copy")
                .term("border", Term::exact(border as u64).coloured(Role::Fail)),
        }
    }

    fn effect(&self, event: DeltaEvent) -> Effect {
        Effect::shows(arrow(event.cell()))
    }

    fn question<'a>(&'a self, event: DeltaEvent, words: Wording<'a>) -> Option<Question<'a>> {
        ask(words, self.pattern, event.cell())
            .filter(|_| matches!(event, DeltaEvent::Copied { .. }))
    }

    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        why_cell(subject, words)
    }
}

impl Story for DeltaSearch {
    fn tell(&self, lookup: Lookup, words: Wording<'_>) -> Sentence {
        about("delta-move", words, lookup, Role::Current)
            .prose("agreed", lookup.to)
            .prose("string", words.quote(&words.problem.pattern(self.pattern)[..lookup.to]))
    }

    fn because(&self, _: Occurrence, _: Wording<'_>) -> Message {
        msg!("because-accepting", m = self.delta.states() - 1)
    }

    fn effect(&self, lookup: Lookup) -> Effect {
        Effect::follows(arrow(lookup))
    }

    fn question<'a>(&'a self, lookup: Lookup, words: Wording<'a>) -> Option<Question<'a>> {
        ask(words, self.pattern, lookup)
    }

    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        why_cell(subject, words)
    }
}

fn about(kind: &'static str, words: Wording<'_>, cell: Lookup, role: Role) -> Sentence {
    let sentence =
        Sentence::new(kind).number("q", cell.q).term("symbol", words.symbol(cell.symbol));
    sentence.term("to", Term::exact(cell.to as u64).coloured(role))
}

fn arrow(Lookup { q, to, .. }: Lookup) -> Link {
    if to > q { Stroke::Edge } else { Stroke::Back }.between(q, to)
}

fn ask(
    words: Wording<'_>,
    id: PatternId,
    Lookup { q, symbol, to }: Lookup,
) -> Option<Question<'_>> {
    let pattern = words.problem.pattern(id);
    let correction = move |given| {
        let read: Vec<Symbol> = [&pattern[..q], &[symbol]].concat();
        wrong_length(words, pattern, &read, given)
    };
    let wording = || {
        msg!(
            "ask-delta",
            q = q,
            symbol = words.mention(symbol),
            string = words.quote(&pattern[..q])
        )
    };
    (q > 0).then(|| Question::new("delta", wording(), to, correction).of_state())
}

fn why_cell(subject: Subject, words: Wording<'_>) -> Option<Why> {
    let (Subject::Cell(cell), width) = (subject, words.problem.alphabet.len()) else { return None };
    Some(Why::written_by(DELTA, cell / width + 1, StepChoice::Nth(cell % width)))
}
