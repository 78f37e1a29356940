//! Telling the steps of Aho-Corasick.

use super::wording::list;
use super::{Field, Told, Wording};
use crate::algorithms::aho_corasick::{Call, LazyEvent, LinkEvent, Reason, SearchEvent, TrieEvent};
use crate::automaton::{PieceId, StateId};
use crate::message::role::Role;
use crate::message::{Arg, msg};
use crate::problem::Symbol;

/// A list in a sentence shows this many items at most.
const LISTED: usize = 6;

fn hop(kind: &'static str, words: Wording<'_>, from: StateId, symbol: Symbol, to: Field) -> Told {
    let told = Told::new(kind).field("from", words.state(from));
    told.field("symbol", words.symbol(symbol)).field("to", to)
}

pub fn trie(words: Wording<'_>, event: TrieEvent) -> Told {
    let pieces = &words.trie().pieces;
    match event {
        TrieEvent::Split { pattern } => {
            let spelt =
                |id| format!("{} +{}", words.quote(pieces.symbols(id)), pieces.get(id).offset());
            Told::new("split")
                .field("pattern", words.pattern(pattern))
                .number("pieces", pieces.of_pattern(pattern).len())
                .prose("list", list(pieces.of_pattern(pattern).map(spelt), LISTED))
        }
        TrieEvent::Walked { from, symbol, to } => {
            hop("walk", words, from, symbol, words.state(to).coloured(Role::Current))
        }
        TrieEvent::Added { from, symbol, to } => {
            hop("add", words, from, symbol, words.state(to).coloured(Role::Current))
        }
        TrieEvent::Marked { piece, state } => {
            let told = match pieces.is_whole(piece) {
                true => Told::new("mark-pattern"),
                false => Told::new("mark-piece")
                    .field("piece", words.piece(piece).coloured(Role::Match))
                    .number("offset", pieces.get(piece).offset()),
            };
            told.field("pattern", words.pattern(pieces.get(piece).pattern).coloured(Role::Match))
                .field("state", words.state(state))
                .prose("earlier", usize::from(words.endings(state, piece.index()).is_some()))
        }
    }
}

pub fn link(words: Wording<'_>, event: LinkEvent) -> Told {
    let trie = words.trie();
    let about =
        |kind, state| Told::new(kind).field("state", words.state(state).coloured(Role::Current));
    let fail = |state| words.state(state).coloured(Role::Fail);
    let trial = |kind, state, candidate| {
        about(kind, state)
            .field("symbol", words.symbol(trie.symbol(state)))
            .field("candidate", words.state(candidate))
    };
    match event {
        LinkEvent::Dequeued { state: StateId::ROOT } => Told::new("dequeue-root"),
        LinkEvent::Dequeued { state } => about("dequeue", state),
        LinkEvent::Shallow { state } => {
            about("link-shallow", state).field("fail", fail(StateId::ROOT))
        }
        LinkEvent::Began { state, candidate } => {
            trial("link-begin", state, candidate).field("parent", words.state(trie.parent(state)))
        }
        LinkEvent::Rejected { state, candidate, next } => {
            trial("link-reject", state, candidate).field("next", fail(next))
        }
        LinkEvent::Accepted { state, candidate, fail: target } => {
            trial("link-accept", state, candidate).field("fail", fail(target))
        }
        LinkEvent::Exhausted { state } => {
            trial("link-root", state, StateId::ROOT).field("fail", fail(StateId::ROOT))
        }
        LinkEvent::OutputSet { state, fail: target, output } => {
            let kind = match output {
                None => "output-none",
                Some(output) if output == target => "output-direct",
                Some(_) => "output-inherited",
            };
            let ends = output.and_then(|output| words.endings(output, usize::MAX));
            let output = output.map_or_else(Field::none, |output| words.state(output));
            about(kind, state)
                .field("fail", fail(target))
                .field("output_link", output.coloured(Role::Output))
                .prose("ends", ends.unwrap_or_else(|| msg!("none")))
        }
        LinkEvent::Enqueued { state } => {
            let children = trie.children(state);
            about("enqueue", state)
                .number("children", children.len())
                .prose("list", list(children.iter().map(|child| child.index()), LISTED))
        }
    }
}

pub fn search(words: Wording<'_>, event: SearchEvent) -> Told {
    match event {
        SearchEvent::Edge { from, symbol, to } => {
            hop("edge", words, from, symbol, words.state(to).coloured(Role::Current))
        }
        SearchEvent::Fail { from, symbol, to } => {
            let kind = if to == StateId::ROOT { "fail-to-root" } else { "fail" };
            hop(kind, words, from, symbol, words.state(to).coloured(Role::Fail))
        }
        SearchEvent::Stay { symbol } => Told::new("stay").field("symbol", words.symbol(symbol)),
        SearchEvent::Output { from, to } => Told::new("output")
            .field("from", words.state(from))
            .field("to", words.state(to).coloured(Role::Output))
            .prose("ends", words.endings(to, usize::MAX).unwrap_or_else(|| msg!("none"))),
        SearchEvent::Vote { piece, at, start, votes } => ballot("vote", words, piece, at)
            .field("start", Field::exact(start as u64 + 1))
            .field("votes", Field::exact(votes as u64))
            .prose("cell", Arg::coloured(Role::Written, format!("C[{}]", start + 1))),
        SearchEvent::VoteDropped { piece, at } => {
            let placed = words.trie().pieces.get(piece);
            let start = at as i64 + 1 - placed.offset() as i64;
            let end = start + words.problem.pattern(placed.pattern).len() as i64 - 1;
            let shown = Arg::coloured(Role::Dropped, start.to_string().replace('-', "−"));
            ballot(if start < 1 { "vote-before-text" } else { "vote-past-text" }, words, piece, at)
                .field("start", Field(shown, start.into()))
                .prose("end", end.to_string())
                .prose("n", words.problem.text.len())
        }
        SearchEvent::Restart { from } => Told::new("restart").field("from", words.state(from)),
    }
}

fn ballot(kind: &'static str, words: Wording<'_>, id: PieceId, at: usize) -> Told {
    let pieces = &words.trie().pieces;
    let piece = pieces.get(id);
    Told::new(kind)
        .field("piece", words.piece(id).coloured(Role::Written))
        .number("pattern", piece.pattern.number())
        .number("at", at + 1)
        .number("offset", piece.offset())
        .number("needed", pieces.of_pattern(piece.pattern).len())
        .prose("patterns", words.problem.patterns.len())
}

pub fn lazy(words: Wording<'_>, event: LazyEvent) -> Told {
    let about = |kind, call| {
        let (Call::Go(state, _) | Call::Link(state) | Call::Out(state)) = call;
        let told = Told::new(kind).field("call", Field::text(words.call(call)));
        let told = told.field("state", words.state(state));
        match call {
            Call::Go(_, symbol) => told.field("symbol", words.symbol(symbol)),
            _ => told,
        }
    };
    match event {
        LazyEvent::Asked { call, needs } => {
            let kind = match call {
                Call::Go(..) => "go-ask",
                Call::Link(_) => "link-ask",
                Call::Out(_) => "out-ask",
            };
            about(kind, call).field("needs", Field::text(words.call(needs)))
        }
        LazyEvent::Answered { call, answer, reason } => {
            let is_root = answer == StateId::ROOT;
            let kind = match (call, reason) {
                (Call::Go(..), Reason::Remembered) => "go-remembered",
                (Call::Link(_), Reason::Remembered) => "link-remembered",
                (Call::Out(_), Reason::Remembered) => "out-remembered",
                (Call::Go(..), Reason::Direct) if is_root => "go-root",
                (Call::Go(..), Reason::Direct) => "go-edge",
                (Call::Go(..), Reason::Returned) => "go-return",
                (Call::Link(_), Reason::Direct) => "link-root-child",
                (Call::Link(_), Reason::Returned) => "link-return",
                (Call::Out(_), _) if is_root => "out-none",
                (Call::Out(_), _) => "out-return",
            };
            let answer = match call {
                Call::Go(..) => words.state(answer).coloured(Role::Current),
                Call::Link(_) => words.state(answer).coloured(Role::Fail),
                Call::Out(_) if is_root => Field::none(),
                Call::Out(_) => words.state(answer).coloured(Role::Output),
            };
            about(kind, call).field("answer", answer)
        }
        LazyEvent::Moved { from, symbol, to } => {
            hop("move", words, from, symbol, words.state(to).coloured(Role::Current))
        }
    }
}
