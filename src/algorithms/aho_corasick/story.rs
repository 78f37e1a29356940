//! Telling the steps of Aho-Corasick.

use super::lazy::{Call, LazyEvent, LazySearch, Origin};
use super::links::{LinkBuilder, LinkEvent};
use super::report::SearchEvent;
use super::search::Search;
use super::trie::{TrieEvent, TrieReplay};
use super::{effects, quiz, why};
use crate::algorithms::machine::Story;
use crate::automaton::{PieceId, StateId};
use crate::figure::{Effect, Subject};
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::problem::{Occurrence, Symbol};
use crate::story::{Question, Sentence, Term, Why, Wording, list};

/// A list in a sentence shows this many items at most.
const LISTED: usize = 6;

impl Story for TrieReplay {
    fn tell(&self, event: TrieEvent, words: Wording<'_>) -> Sentence {
        trie(words, event)
    }

    fn effect(&self, event: TrieEvent) -> Effect {
        effects::of_trie(event)
    }

    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        why::of(subject, words, self.view(), None)
    }
}

impl Story for LinkBuilder {
    fn tell(&self, event: LinkEvent, words: Wording<'_>) -> Sentence {
        link(words, event)
    }

    fn effect(&self, event: LinkEvent) -> Effect {
        effects::of_links(event, &self.automaton.trie)
    }

    fn question<'a>(&'a self, event: LinkEvent, words: Wording<'a>) -> Option<Question<'a>> {
        quiz::of_links(event, words)
    }

    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        why::of(subject, words, self.view(), Some(&self.automaton.links))
    }
}

impl Story for Search {
    fn tell(&self, event: SearchEvent, words: Wording<'_>) -> Sentence {
        search(words, event)
    }

    fn because(&self, found: Occurrence, words: Wording<'_>) -> Message {
        because(words, found)
    }

    fn effect(&self, event: SearchEvent) -> Effect {
        effects::of_search(event, &self.reporter.trie)
    }

    fn question<'a>(&'a self, event: SearchEvent, words: Wording<'a>) -> Option<Question<'a>> {
        quiz::of_search(event, words)
    }

    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        why::of_counter(subject, words, Some(&self.reporter))
            .or_else(|| why::of(subject, words, self.view(), Some(&self.links)))
    }
}

impl Story for LazySearch {
    fn tell(&self, event: LazyEvent, words: Wording<'_>) -> Sentence {
        lazy(words, event)
    }

    fn because(&self, found: Occurrence, words: Wording<'_>) -> Message {
        because(words, found)
    }

    fn effect(&self, event: LazyEvent) -> Effect {
        effects::of_lazy_search(event, &self.reporter.trie)
    }

    fn question<'a>(&'a self, event: LazyEvent, words: Wording<'a>) -> Option<Question<'a>> {
        quiz::of_lazy_search(event, words)
    }

    fn why(&self, subject: Subject, words: Wording<'_>) -> Option<Why> {
        why::of_counter(subject, words, Some(&self.reporter))
            .or_else(|| why::of(subject, words, self.view(), None))
    }
}

fn because(words: Wording<'_>, found: Occurrence) -> Message {
    let (pieces, span, start) = (&words.trie().pieces, words.problem.span(found), found.start + 1);
    match (pieces.joker_rank(found.pattern), pieces.of_pattern(found.pattern).len()) {
        (None, _) => msg!("because-ends-here", end = span.end, m = span.len(), start = start),
        (Some(_), 0) => msg!("because-jokers-alone"),
        (Some(_), votes) => msg!("because-elected", start = start, votes = votes),
    }
}

fn hop(
    kind: &'static str,
    words: Wording<'_>,
    from: StateId,
    symbol: Symbol,
    to: Term,
) -> Sentence {
    let sentence = Sentence::new(kind).term("from", words.state(from));
    sentence.term("symbol", words.symbol(symbol)).term("to", to)
}

fn trie(words: Wording<'_>, event: TrieEvent) -> Sentence {
    let pieces = &words.trie().pieces;
    match event {
        TrieEvent::Split { pattern } => {
            let spelt = |id| {
                msg!("counters-piece", piece = words.piece(id), offset = pieces.get(id).offset())
                    .into()
            };
            let more = (pieces.of_pattern(pattern).len() > LISTED).then(|| "…".into());
            Sentence::new("split")
                .term("pattern", words.pattern(pattern))
                .number("pieces", pieces.of_pattern(pattern).len())
                .prose(
                    "list",
                    Message::list(pieces.of_pattern(pattern).take(LISTED).map(spelt).chain(more)),
                )
        }
        TrieEvent::Walked { from, symbol, to } => {
            hop("walk", words, from, symbol, words.state(to).coloured(Role::Current))
        }
        TrieEvent::Added { from, symbol, to } => {
            hop("add", words, from, symbol, words.state(to).coloured(Role::Current))
        }
        TrieEvent::Marked { piece, state } => {
            let sentence = match pieces.is_whole(piece) {
                true => Sentence::new("mark-pattern"),
                false => Sentence::new("mark-piece")
                    .term("piece", words.piece(piece).coloured(Role::Match))
                    .number("offset", pieces.get(piece).offset()),
            };
            sentence
                .term("pattern", words.pattern(pieces.get(piece).pattern).coloured(Role::Match))
                .term("state", words.state(state))
                .prose("earlier", usize::from(words.endings(state, piece.index()).is_some()))
        }
    }
}

fn link(words: Wording<'_>, event: LinkEvent) -> Sentence {
    let trie = words.trie();
    let about =
        |kind, state| Sentence::new(kind).term("state", words.state(state).coloured(Role::Current));
    let fail = |state| words.state(state).coloured(Role::Fail);
    let trial = |kind, state, candidate| {
        about(kind, state)
            .term("symbol", words.symbol(trie.symbol(state)))
            .term("candidate", words.state(candidate))
    };
    match event {
        LinkEvent::Dequeued { state: StateId::ROOT } => Sentence::new("dequeue-root"),
        LinkEvent::Dequeued { state } => about("dequeue", state),
        LinkEvent::Shallow { state } => {
            about("link-shallow", state).term("fail", fail(StateId::ROOT))
        }
        LinkEvent::Began { state, candidate } => {
            trial("link-begin", state, candidate).term("parent", words.state(trie.parent(state)))
        }
        LinkEvent::Rejected { state, candidate, next } => {
            trial("link-reject", state, candidate).term("next", fail(next))
        }
        LinkEvent::Accepted { state, candidate, fail: target } => {
            trial("link-accept", state, candidate).term("fail", fail(target))
        }
        LinkEvent::Exhausted { state } => {
            trial("link-root", state, StateId::ROOT).term("fail", fail(StateId::ROOT))
        }
        LinkEvent::OutputSet { state, fail: target, output } => {
            let kind = match output {
                None => "output-none",
                Some(output) if output == target => "output-direct",
                Some(_) => "output-inherited",
            };
            let ends = output.and_then(|output| words.endings(output, usize::MAX));
            let output =
                output.map_or_else(|| Term::absent(msg!("none")), |output| words.state(output));
            about(kind, state)
                .term("fail", fail(target))
                .term("output_link", output.coloured(Role::Output))
                .prose("ends", ends.unwrap_or_else(|| msg!("none")))
        }
        LinkEvent::Enqueued { state } => {
            let children = trie.children(state);
            about("enqueue", state)
                .number("children", children.len())
                .naming(children.iter().take(LISTED))
                .prose("list", list(children.iter().map(|child| child.index()), LISTED))
        }
    }
}

pub fn search(words: Wording<'_>, event: SearchEvent) -> Sentence {
    match event {
        SearchEvent::Edge { from, symbol, to } => {
            hop("edge", words, from, symbol, words.state(to).coloured(Role::Current))
        }
        SearchEvent::Fail { from, symbol, to } => {
            let kind = if to == StateId::ROOT { "fail-to-root" } else { "fail" };
            hop(kind, words, from, symbol, words.state(to).coloured(Role::Fail))
        }
        SearchEvent::Stay { symbol } => Sentence::new("stay").term("symbol", words.symbol(symbol)),
        SearchEvent::Output { from, to } => Sentence::new("output")
            .term("from", words.state(from))
            .term("to", words.state(to).coloured(Role::Output))
            .prose("ends", words.endings(to, usize::MAX).unwrap_or_else(|| msg!("none"))),
        SearchEvent::Vote { piece, at, start, votes } => voting("vote", words, piece, at)
            .term("start", Term::exact(start as u64 + 1))
            .term("votes", Term::exact(votes as u64))
            .prose("cell", Arg::coloured(Role::Written, format!("C[{}]", start + 1))),
        SearchEvent::VoteDropped { piece, at } => {
            let placed = words.trie().pieces.get(piece);
            let start = at as i64 + 1 - placed.offset() as i64;
            let end = start + words.problem.pattern(placed.pattern).len() as i64 - 1;
            let shown = Arg::coloured(Role::Dropped, start.to_string().replace('-', "−"));
            voting(if start < 1 { "vote-before-text" } else { "vote-past-text" }, words, piece, at)
                .term("start", Term::new(shown, start.into()))
                .prose("end", end.to_string())
                .prose("n", words.problem.text.len())
        }
        SearchEvent::Restart { from } => Sentence::new("restart").term("from", words.state(from)),
    }
}

fn voting(kind: &'static str, words: Wording<'_>, id: PieceId, at: usize) -> Sentence {
    let pieces = &words.trie().pieces;
    let piece = pieces.get(id);
    Sentence::new(kind)
        .term("piece", words.piece(id).coloured(Role::Written))
        .number("pattern", piece.pattern.number())
        .number("at", at + 1)
        .number("offset", piece.offset())
        .number("needed", pieces.of_pattern(piece.pattern).len())
        .prose("patterns", words.problem.patterns.len())
}

fn lazy(words: Wording<'_>, event: LazyEvent) -> Sentence {
    let about = |kind, call| {
        let (Call::Go(state, _) | Call::Link(state) | Call::Out(state)) = call;
        let sentence = Sentence::new(kind).term("call", Term::text(call.name(words)));
        let sentence = sentence.term("state", words.state(state));
        match call {
            Call::Go(_, symbol) => sentence.term("symbol", words.symbol(symbol)),
            _ => sentence,
        }
    };
    match event {
        LazyEvent::Asked { call, needs } => {
            let kind = match call {
                Call::Go(..) => "go-ask",
                Call::Link(_) => "link-ask",
                Call::Out(_) => "out-ask",
            };
            let (Call::Go(next, _) | Call::Link(next) | Call::Out(next)) = needs;
            about(kind, call).term("needs", Term::text(needs.name(words))).naming([next])
        }
        LazyEvent::Answered { call, answer, origin } => {
            let is_root = answer == StateId::ROOT;
            let kind = match (call, origin) {
                (Call::Go(..), Origin::Remembered) => "go-remembered",
                (Call::Link(_), Origin::Remembered) => "link-remembered",
                (Call::Out(_), Origin::Remembered) => "out-remembered",
                (Call::Go(..), Origin::Direct) if is_root => "go-root",
                (Call::Go(..), Origin::Direct) => "go-edge",
                (Call::Go(..), Origin::Returned) => "go-return",
                (Call::Link(_), Origin::Direct) => "link-root-child",
                (Call::Link(_), Origin::Returned) => "link-return",
                (Call::Out(_), _) if is_root => "out-none",
                (Call::Out(_), _) => "out-return",
            };
            let answer = match call {
                Call::Go(..) => words.state(answer).coloured(Role::Current),
                Call::Link(_) => words.state(answer).coloured(Role::Fail),
                Call::Out(_) if is_root => Term::absent(msg!("none")),
                Call::Out(_) => words.state(answer).coloured(Role::Output),
            };
            about(kind, call).term("answer", answer)
        }
        LazyEvent::Moved { from, symbol, to } => {
            hop("move", words, from, symbol, words.state(to).coloured(Role::Current))
        }
        LazyEvent::Reported(event) => search(words, event),
    }
}
