//! "Why?" for a state, and for a cell of go or of C[].

use super::lazy::LAZY_SEARCH;
use super::links::LINKS;
use super::report::Reporter;
use super::transitions;
use super::trie::TRIE;
use crate::automaton::{Links, PieceId, StateId};
use crate::figure::{LinkTarget, Subject, TrieView};
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::Occurrence;
use crate::story::{
    MOST_REASONS, Phase, Reason, StepAddress, StepChoice, Why, Wording, Written, difference,
};

/// `links` are there where they are built breadth first, each state's in a round of its own.
pub fn of(
    subject: Subject,
    words: Wording<'_>,
    view: TrieView<'_>,
    links: Option<&Links>,
) -> Option<Why> {
    let state = match subject {
        Subject::State(state) => state,
        Subject::Cell(cell) => return Some(transitions::why(cell, words, view, links)),
        _ => return of_counter(subject, words, None),
    };
    let title = msg!("why-state", state = words.state_name(state));
    if state == StateId::ROOT {
        return Some(Why { title, reasons: vec![Reason { text: msg!("why-root"), step: None }] });
    }
    let linking = links.map_or((LAZY_SEARCH, 0), |links| (LINKS, links.order_of(state) + 1));
    let parts = [
        ("why-fail", view.fail(state), linking, Written::FailLink(state)),
        ("why-output", view.output(state), linking, Written::OutputLink(state)),
        ("why-added", LinkTarget::To(state), (TRIE, 0), Written::State(state)),
    ];
    let reasons = parts.map(|(id, known, (phase, position), written)| match known {
        LinkTarget::Unknown => Reason { text: msg!(id, because = msg!("why-not-yet")), step: None },
        _ => {
            let step =
                Some(StepAddress { phase, position, pick: StepChoice::FirstToWrite(written) });
            Reason { text: msg!(id), step }
        }
    });
    Some(Why { title, reasons: reasons.into() })
}

pub fn of_counter(
    subject: Subject,
    words: Wording<'_>,
    reporter: Option<&Reporter>,
) -> Option<Why> {
    let Subject::Counter(pattern, start) = subject else { return None };
    let (laid, pieces) = (Occurrence { start, pattern }, &words.trie().pieces);
    let title = msg!("why-counter", start = start + 1, pattern = words.pattern(pattern));
    if let Some(text) = difference::no_room(words, laid) {
        return Some(Why { title, reasons: vec![Reason { text, step: None }] });
    }
    // Pieces vote from left to right, so the votes so far are those of the first that are there.
    let mut cast = 0..reporter.map_or(0, |reporter| reporter.votes(pattern, start));
    let reason = |id: PieceId| {
        let (offsets, piece) = (pieces.get(id).offsets(), words.piece(id));
        let (from, to) = (start + offsets.start + 1, start + offsets.end);
        if let Some(offset) = difference::first(words.problem, laid, offsets) {
            let (piece, difference) =
                (piece.coloured(Role::Dropped), difference::describe(words, laid, offset));
            let text = msg!("why-missing", piece = piece, from = from, difference = difference);
            return Reason { text, step: None };
        }
        let id = if cast.next().is_some() { "why-voted" } else { "why-will-vote" };
        let text = msg!(id, piece = piece.coloured(Role::Written), from = from, to = to);
        Reason {
            text,
            step: Some(StepAddress { phase: Phase::SEARCH, position: to, pick: StepChoice::Last }),
        }
    };
    Some(Why {
        title,
        reasons: pieces.of_pattern(pattern).take(MOST_REASONS).map(reason).collect(),
    })
}
