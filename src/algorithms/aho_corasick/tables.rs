//! The finished automaton as tables: its states, and the pieces of its joker patterns.

use serde_json::json;

use crate::automaton::{Links, PieceId, StateId};
use crate::figure::{Cell, CellValue, Data, FinishedTables, Shape, Subject, Table};
use crate::message::msg;
use crate::story::Wording;

pub fn built<'a>(links: &'a Links, words: Wording<'a>) -> FinishedTables<'a> {
    let trie = words.trie();
    // With jokers the trie holds pieces, so `patterns` are their numbers, and `pieces` says more.
    let state = move |state: StateId| {
        let is_inner = state != StateId::ROOT;
        let wholes = trie.patterns_at(state).iter().map(|id| trie.pieces.before(id.index()) + 1);
        let mut ends: Vec<_> =
            wholes.chain(trie.voters_at(state).iter().map(|id| id.number())).collect();
        ends.sort_unstable();
        json!({
            "id": state.index(),
            "parent": is_inner.then(|| trie.parent(state).index()),
            "symbol": is_inner.then(|| words.problem.name(trie.symbol(state))),
            "fail": links.fail(state).index(),
            "output_link": links.output(state).map(StateId::index),
            "patterns": ends,
        })
    };
    let piece = move |id| {
        let piece = trie.pieces.get(id);
        json!({
            "id": id.number(),
            "pattern": piece.pattern.number(),
            "offset": piece.offset(),
            "length": piece.len(),
            "state": trie.end_of(id).index(),
        })
    };
    let data = vec![("states", Data::list(move || trie.states().map(state)))];
    let mut built = FinishedTables { remark: None, tables: vec![states(links, words)], data };
    if words.problem.has_jokers() {
        built.tables.push(pieces(words));
        built.data.push(("pieces", Data::list(move || trie.pieces.ids().map(piece))));
    }
    built
}

fn states<'a>(links: &'a Links, words: Wording<'a>) -> Table<'a> {
    let trie = words.trie();
    let cell = move |state, field| {
        let (state, is_inner) = (StateId::new(state), state > 0);
        let edge = |to: StateId| format!("{}→{}", words.name(trie.symbol(to)), to.index());
        let edges = || trie.children(state).iter().map(edge).collect::<Vec<_>>().join(" ");
        let cell = match field {
            0 => is_inner.then(|| Cell::new(CellValue::Symbols(trie.spelling(state)))),
            1 => is_inner.then(|| Cell::number(trie.parent(state).index())),
            2 => Some(Cell::number(links.fail(state).index())),
            3 => links.output(state).map(|output| Cell::number(output.index())),
            4 => words.printed_endings(state, usize::MAX, usize::MAX).map(Cell::words),
            _ => (!trie.children(state).is_empty()).then(|| Cell::text(edges())),
        };
        let cell = cell.unwrap_or_else(|| Cell::text("-"));
        // The links are what the algorithm works out.
        if matches!(field, 2 | 3) { cell.about(Subject::Cell(state.index())) } else { cell }
    };
    let headings = &[
        "column-state",
        "column-string",
        "column-parent",
        "column-fail",
        "column-output",
        "column-ends",
        "column-edges",
    ];
    Table::new(msg!("pane-trie"), Shape::List { words: &[0, 4, 5] }, 0..trie.len(), headings, cell)
}

fn pieces(words: Wording<'_>) -> Table<'_> {
    let trie = words.trie();
    let cell = move |number: usize, field| {
        let id = PieceId::new(number - 1);
        match field {
            0 => Cell::new(CellValue::Symbols(trie.pieces.symbols(id))),
            1 => Cell::number(trie.pieces.get(id).pattern.number()),
            2 => Cell::number(trie.pieces.get(id).offset()),
            _ => Cell::number(trie.end_of(id).index()),
        }
    };
    let headings =
        &["column-piece", "column-string", "column-pattern", "column-offset", "column-state"];
    Table::new(
        msg!("table-pieces"),
        Shape::List { words: &[0] },
        1..trie.pieces.len() + 1,
        headings,
        cell,
    )
}
