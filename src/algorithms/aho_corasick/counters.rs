//! The arrays C[]: each start's votes.

use super::report::Reporter;
use crate::automaton::PieceId;
use crate::figure::{Breakpoint, Cell, Counters, Moment, Room, Subject, Track, TrieView};
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::{Occurrence, PatternId};
use crate::support::window::first_shown;

/// Before the search there are no votes, so the pieces that will cast them are listed.
pub fn before_search<'a>(view: TrieView<'a>, moment: Moment<'a>, room: Room) -> Counters<'a> {
    let pieces = &view.trie.pieces;
    let marked = (0..view.marked).rev().map(PieceId::new).filter(|&id| !pieces.is_whole(id));
    let told = |id| {
        msg!("counters-piece", piece = moment.words.piece(id), offset = pieces.get(id).offset())
    };
    let mut latest: Vec<_> = marked.take(room.width * room.height / 22).map(told).collect();
    latest.reverse();
    Counters { detail: Some(msg!("counters-wait")), pieces: latest, ..Counters::default() }
}

pub fn of_search<'a>(reporter: &'a Reporter, moment: Moment<'a>, room: Room) -> Counters<'a> {
    let pieces = &reporter.trie.pieces;
    let patterns = &pieces.joker_patterns;
    let active = match moment.selection {
        Some(Subject::Counter(pattern, _)) => Some(pattern),
        _ => fresh(moment).next_back().map(|vote| vote.pattern),
    };
    let rank = active.and_then(|id| pieces.joker_rank(id)).unwrap_or(0);
    let Some(&pattern) = patterns.get(rank) else { return Counters::default() };
    let array = |&id: &PatternId| {
        let label = Cell::text(format!("{}:", id.number()));
        let label = if Some(id) == active { label.bold() } else { label.tinted(Role::Muted) };
        let cell = move |start| Some(counter(reporter, moment, Occurrence { start, pattern: id }));
        Track { label: (patterns.len() > 1).then_some(label), cell: Box::new(cell) }
    };
    let first = first_shown(patterns.len(), room.height, rank);
    let mut tracks: Vec<_> = patterns[first..].iter().take(room.height).map(array).collect();
    let mark = move |start| match standing(reporter, moment, Occurrence { start, pattern }) {
        Standing::Elected => Some(Cell::text("✓").strong(Role::Match)),
        Standing::Dropped => Some(Cell::text("×").strong(Role::Dropped)),
        _ => fresh(moment)
            .any(|vote| vote.start == start)
            .then(|| Cell::text("+1").strong(Role::Written)),
    };
    tracks.push(Track { label: None, cell: Box::new(mark) });
    let here = (!moment.text().is_empty())
        .then(|| Occurrence { start: moment.position.saturating_sub(1), pattern });
    let rule = msg!(
        "counters-rule",
        votes = pieces.of_pattern(pattern).len(),
        pattern = moment.words.pattern(pattern)
    );
    let in_hand =
        fresh(moment).next_back().or(here).map(|cell| Subject::Counter(cell.pattern, cell.start));
    Counters { detail: Some(rule), tracks, pieces: Vec::new(), in_hand }
}

/// The cells that have got a vote in this round.
fn fresh(moment: Moment<'_>) -> impl DoubleEndedIterator<Item = Occurrence> {
    moment.route.iter().filter_map(|effect| effect.vote?.cell)
}

enum Standing {
    NoRoom,
    Votes(usize),
    Elected,
    /// It has every vote, but is no match.
    Dropped,
}

fn standing(reporter: &Reporter, moment: Moment<'_>, cell: Occurrence) -> Standing {
    let problem = moment.words.problem;
    if problem.span(cell).end > problem.text.len() {
        return Standing::NoRoom;
    }
    let votes = reporter.votes(cell.pattern, cell.start);
    match votes > 0 && votes == reporter.trie.pieces.of_pattern(cell.pattern).len() {
        false => Standing::Votes(votes),
        true if moment.referee.objection(problem, cell).is_some() => Standing::Dropped,
        true => Standing::Elected,
    }
}

fn counter<'a>(reporter: &Reporter, moment: Moment<'a>, at: Occurrence) -> Cell<'a> {
    let all = Cell::number(reporter.trie.pieces.of_pattern(at.pattern).len());
    let cell = match standing(reporter, moment, at) {
        Standing::NoRoom => Cell::text("╳").tinted(Role::Muted),
        Standing::Votes(0) => Cell::vacant(),
        Standing::Votes(votes) if fresh(moment).any(|vote| vote == at) => {
            Cell::number(votes).strong(Role::Written)
        }
        Standing::Votes(votes) => Cell::number(votes),
        Standing::Elected => all.strong(Role::Match),
        Standing::Dropped => all.strong(Role::Dropped),
    };
    let latest = cell.role.filter(|_| fresh(moment).next_back() == Some(at));
    let cell = latest.into_iter().fold(cell, Cell::badge);
    cell.about(Subject::Counter(at.pattern, at.start))
        .marking(Breakpoint::Cell(at.pattern, at.start + 1))
}
