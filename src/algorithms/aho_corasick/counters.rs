//! The arrays C[]: each start's votes, and which piece cast each.

use super::report::Reporter;
use crate::automaton::PieceId;
use crate::figure::{AvailableSize, Breakpoint, Cell, Counters, DrawContext, Subject, Track};
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::problem::{Occurrence, PatternId};
use crate::support::window::first_shown;

/// What a piece with its offset takes in a heading, beside its symbols.
const PIECE_WIDTH: usize = 12;

/// Before the search there are no votes, only the pieces that will cast them.
pub fn before_search(
    context: DrawContext<'_>,
    pattern: PatternId,
    room: AvailableSize,
) -> Counters<'_> {
    let pieces = &context.words.trie().pieces;
    let later = pieces.joker_patterns.partition_point(|&other| other <= pattern);
    let pattern = pieces.joker_patterns.get(later.saturating_sub(1));
    pattern.map(|&pattern| heading(context, pattern, None, room)).unwrap_or_default()
}

pub fn of_search<'a>(
    reporter: &'a Reporter,
    context: DrawContext<'a>,
    room: AvailableSize,
) -> Counters<'a> {
    let pieces = &reporter.trie.pieces;
    let voter = context.route.iter().rev().find_map(|effect| Some(effect.vote?.piece));
    let active = match context.selection {
        Some(Subject::Counter(pattern, _)) => Some(pattern),
        _ => voter.map(|piece| pieces.get(piece).pattern),
    };
    let (patterns, rank) =
        (&pieces.joker_patterns, active.and_then(|id| pieces.joker_rank(id)).unwrap_or(0));
    let Some(&pattern) = patterns.get(rank) else { return Counters::default() };
    let mut counters = heading(context, pattern, voter, room);
    for &id in patterns[first_shown(patterns.len(), room.height, rank)..].iter().take(room.height) {
        let label =
            Cell::text(if patterns.len() > 1 { format!("#{}", id.number()) } else { "C".into() });
        let label = if id == pattern { label.bold() } else { label.tinted(Role::Muted) };
        let cell = move |start| Some(counter(reporter, context, Occurrence { start, pattern: id }));
        counters.tracks.push(Track { label, caption: None, cell: Box::new(cell) });
        if id == pattern && patterns.len() + pieces.of_pattern(id).len() <= room.height {
            counters
                .tracks
                .extend(pieces.of_pattern(id).map(|piece| votes_of(reporter, context, piece)));
        }
    }
    let here = (!context.text().is_empty())
        .then(|| Occurrence { start: context.position.saturating_sub(1), pattern });
    let in_hand =
        fresh(context).next_back().or(here).map(|cell| Subject::Counter(cell.pattern, cell.start));
    Counters { in_hand, ..counters }
}

/// Of more pieces than there is room for, those around `voter` are listed.
fn heading(
    context: DrawContext<'_>,
    pattern: PatternId,
    voter: Option<PieceId>,
    room: AvailableSize,
) -> Counters<'_> {
    let (words, pieces) = (context.words, &context.words.trie().pieces);
    let (all, first) = (pieces.of_pattern(pattern).len(), pieces.before(pattern.index()));
    let length = words.problem.pattern(pattern).len().min(14);
    let most =
        (room.width.saturating_sub(length + 16) / (PIECE_WIDTH + length / all.max(1))).max(1);
    let skipped =
        first_shown(all, most, voter.map_or(0, |piece| piece.index().saturating_sub(first)));
    let placed = |piece| {
        let placed =
            msg!("counters-piece", piece = words.piece(piece), offset = pieces.get(piece).offset());
        if voter == Some(piece) { Arg::coloured(Role::Written, placed) } else { placed.into() }
    };
    let more = |is_more: bool| is_more.then(|| Arg::from("…"));
    let listed = pieces.of_pattern(pattern).skip(skipped).take(most).map(placed);
    let list = more(skipped > 0).into_iter().chain(listed).chain(more(skipped + most < all));
    let cut = msg!(
        "counters-cut",
        pattern = words.pattern(pattern),
        pieces = all,
        list = Message::list(list)
    );
    Counters {
        cut: Some(cut),
        rule: Some(msg!("counters-rule", votes = all)),
        ..Counters::default()
    }
}

/// The cells that have got a vote in this round.
fn fresh(context: DrawContext<'_>) -> impl DoubleEndedIterator<Item = Occurrence> {
    context.route.iter().filter_map(|effect| effect.vote?.cell)
}

fn fits(context: DrawContext<'_>, cell: Occurrence) -> bool {
    context.words.problem.span(cell).end <= context.text().len()
}

fn counter<'a>(reporter: &Reporter, context: DrawContext<'a>, at: Occurrence) -> Cell<'a> {
    let all = reporter.trie.pieces.of_pattern(at.pattern).len();
    let cell = match fits(context, at).then(|| reporter.votes(at.pattern, at.start)) {
        None => Cell::text("╳").tinted(Role::Muted),
        Some(0) => Cell::vacant(),
        Some(votes) if votes == all => {
            match context.match_filter.drop_reason(context.words.problem, at) {
                None => Cell::number(all).strong(Role::Match).after("✓"),
                Some(_) => Cell::number(all).strong(Role::Dropped).after("×"),
            }
        }
        Some(votes) if fresh(context).any(|vote| vote == at) => {
            Cell::number(votes).strong(Role::Written).after("▸")
        }
        Some(votes) => Cell::number(votes),
    };
    let latest = cell.role.filter(|_| fresh(context).next_back() == Some(at));
    let cell = latest.into_iter().fold(cell, Cell::badge);
    cell.about(Subject::Counter(at.pattern, at.start))
        .marking(Breakpoint::Cell(at.pattern, at.start + 1))
}

/// The starts that `piece` has voted for.
fn votes_of<'a>(reporter: &'a Reporter, context: DrawContext<'a>, piece: PieceId) -> Track<'a> {
    let (pieces, pattern) = (&reporter.trie.pieces, reporter.trie.pieces.get(piece).pattern);
    let cell = move |start: usize| {
        let cell = Some(Occurrence { start, pattern }).filter(|&cell| fits(context, cell))?;
        let lies_there = |&id: &PieceId| {
            context.text()[start + pieces.get(id).offset()..].starts_with(pieces.symbols(id))
        };
        // Pieces vote from left to right, so the votes so far are those of the first that are there.
        let mut voters =
            pieces.of_pattern(pattern).filter(lies_there).take(reporter.votes(pattern, start));
        let mut votes = context.route.iter().filter_map(|effect| effect.vote);
        let is_fresh = votes.any(|vote| (vote.piece, vote.cell) == (piece, Some(cell)));
        let vote = if is_fresh { Cell::text("+1").strong(Role::Written) } else { Cell::text("+1") };
        voters.any(|voter| voter == piece).then_some(vote)
    };
    let label = Cell::text(format!("P{}", piece.number())).tinted(Role::Muted);
    Track { label, caption: None, cell: Box::new(cell) }
}
