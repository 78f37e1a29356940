//! What each phase shows: the trie so far, and the strings that are laid under the tape.

use super::lazy::{Call, LazyEvent, LazySearch};
use super::links::{LinkBuilder, LinkEvent};
use super::report::SearchEvent;
use super::search::Search;
use super::trie::{TrieEvent, TrieReplay};
use super::{counters, tables, variables};
use crate::algorithms::machine::{Drawing, Step};
use crate::automaton::{Links, PieceId, StateId};
use crate::figure::{
    AvailableSize, Counters, DrawContext, FinishedTables, KnownLinks, Layer, LinkTarget, Mark,
    States, Stroke, Tape, TrieView, Variables,
};
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::PatternId;

const ROOT: StateId = StateId::ROOT;

impl KnownLinks for TrieReplay {
    fn link(&self, _: Stroke, _: StateId) -> LinkTarget {
        LinkTarget::Unknown
    }
}

impl KnownLinks for Links {
    fn link(&self, stroke: Stroke, state: StateId) -> LinkTarget {
        let target =
            if stroke == Stroke::Fail { Some(self.fail(state)) } else { self.output(state) };
        target.map_or(LinkTarget::Absent, LinkTarget::To)
    }
}

impl KnownLinks for LinkBuilder {
    fn link(&self, stroke: Stroke, state: StateId) -> LinkTarget {
        let links = &self.automaton.links;
        let set = if stroke == Stroke::Fail { self.fails_set } else { self.outputs_set };
        if links.order_of(state) < set { links.link(stroke, state) } else { LinkTarget::Unknown }
    }
}

impl KnownLinks for LazySearch {
    fn link(&self, stroke: Stroke, state: StateId) -> LinkTarget {
        let call = if stroke == Stroke::Fail { Call::Link(state) } else { Call::Out(state) };
        match if state == ROOT { Some(ROOT) } else { self.recall(call) } {
            None => LinkTarget::Unknown,
            Some(ROOT) if stroke == Stroke::Output => LinkTarget::Absent,
            Some(target) => LinkTarget::To(target),
        }
    }
}

impl Drawing for TrieReplay {
    fn tape<'a>(&'a self, step: Step<TrieEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let (inserter, depth) = (&self.inserter, self.trie.depth(self.inserter.state));
        let tape =
            Tape::of_pattern(context, PatternId::new(inserter.patterns_begun.saturating_sub(1)));
        if depth == 0 {
            return tape.holding(0..0);
        }
        let is_marked = matches!(step, Step::Own(TrieEvent::Marked { .. }));
        let offset =
            self.trie.pieces.get(PieceId::new(inserter.marked - usize::from(is_marked))).offset();
        let layer = spelt(context, inserter.state, offset + depth, Role::Current, "caption-state");
        tape.holding(offset..offset + depth).over(layer)
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        variables::of_state(self.view(), context, room, None)
    }

    fn states(&self) -> Option<States<'_>> {
        Some(States::Trie(self.view()))
    }

    fn counters<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Counters<'a> {
        counters::before_search(
            context,
            PatternId::new(self.inserter.patterns_begun.saturating_sub(1)),
            room,
        )
    }
}

impl Drawing for LinkBuilder {
    fn tape<'a>(&'a self, step: Step<LinkEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let symbols = self.automaton.trie.spelling(self.state);
        let (depth, state) = (symbols.len(), context.words.state_name(self.state));
        let layer = match (step, self.view().fail(self.state).target()) {
            (
                Step::Own(
                    LinkEvent::Began { candidate, .. }
                    | LinkEvent::Rejected { next: candidate, .. },
                ),
                _,
            ) => Some(spelt(context, candidate, depth - 1, Role::Fail, "caption-candidate")),
            (Step::Own(LinkEvent::OutputSet { output: Some(output), .. }), _) => {
                Some(spelt(context, output, depth, Role::Output, "caption-output"))
            }
            (_, Some(fail)) if depth > 0 => {
                Some(spelt(context, fail, depth, Role::Fail, "caption-fail"))
            }
            _ => None,
        };
        let stands_for = Some(msg!("text-shows-state", state = state));
        Tape {
            symbols,
            stands_for,
            layers: Vec::from_iter(layer),
            ..Tape::of_text(context).holding(0..depth)
        }
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        variables::of_state(self.view(), context, room, Some(variables::queue(self, room)))
    }

    fn states(&self) -> Option<States<'_>> {
        Some(States::Trie(self.view()))
    }

    fn counters<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Counters<'a> {
        counters::before_search(context, PatternId::new(0), room)
    }
}

impl Drawing for Search {
    fn tape<'a>(&'a self, step: Step<SearchEvent>, context: DrawContext<'a>) -> Tape<'a> {
        searching(self.state, self.pending.is_some(), step.map(Some), context)
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        variables::of_search(self.view(), context, room, &[])
    }

    fn states(&self) -> Option<States<'_>> {
        Some(States::Trie(self.view()))
    }

    fn counters<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Counters<'a> {
        counters::of_search(&self.reporter, context, room)
    }

    fn built<'a>(&'a self, context: DrawContext<'a>) -> FinishedTables<'a> {
        tables::built(&self.links, context.words)
    }
}

impl Drawing for LazySearch {
    fn tape<'a>(&'a self, step: Step<LazyEvent>, context: DrawContext<'a>) -> Tape<'a> {
        let reported =
            |event| if let LazyEvent::Reported(event) = event { Some(event) } else { None };
        searching(self.state, self.is_moving, step.map(reported), context)
    }

    fn variables<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
        variables::of_search(self.view(), context, room, &self.stack)
    }

    fn states(&self) -> Option<States<'_>> {
        Some(States::Trie(self.view()))
    }

    fn counters<'a>(&'a self, context: DrawContext<'a>, room: AvailableSize) -> Counters<'a> {
        counters::of_search(&self.reporter, context, room)
    }
}

impl TrieReplay {
    pub fn view(&self) -> TrieView<'_> {
        let (states, marked) = (self.inserter.states, self.inserter.marked);
        TrieView { states, marked, ..TrieView::whole(&self.trie, self, self.inserter.state) }
    }
}

impl LinkBuilder {
    pub fn view(&self) -> TrieView<'_> {
        TrieView::whole(&self.automaton.trie, self, self.state)
    }
}

impl Search {
    pub fn view(&self) -> TrieView<'_> {
        TrieView {
            has_route: true,
            ..TrieView::finished(&self.reporter.trie, &self.links, self.state)
        }
    }
}

impl LazySearch {
    pub fn view(&self) -> TrieView<'_> {
        TrieView::whole(&self.reporter.trie, self, self.state)
    }
}

/// The string of `state`, ending just before column `end`.
pub fn spelt<'a>(
    context: DrawContext<'a>,
    state: StateId,
    end: usize,
    role: Role,
    caption: &'static str,
) -> Layer<'a> {
    let symbols = context.words.trie().spelling(state);
    Layer::new(end - symbols.len(), symbols, role)
        .marked(0..symbols.len(), Mark::Lit)
        .saying(msg!(caption, state = state.index()))
}

/// While `is_pending`, the symbol has not found its edge, and `state` spells what came before it.
pub fn searching<'a>(
    state: StateId,
    is_pending: bool,
    step: Step<Option<SearchEvent>>,
    context: DrawContext<'a>,
) -> Tape<'a> {
    let (trie, end) = (context.words.trie(), context.position - usize::from(is_pending));
    let mut tape = Tape { underlined: end - trie.depth(state)..end, ..Tape::of_text(context) }
        .with_trail("v", context, (!is_pending).then_some(state.index()));
    // Each state that this symbol has had to leave by its fail link, as an earlier alignment.
    let falls =
        context.route.iter().filter(|effect| effect.falls_back).filter_map(|effect| effect.link);
    for from in falls.map(|link| link.from) {
        let (depth, read) = (trie.depth(from), context.position);
        let mut layer =
            Layer::new(read - 1 - depth, &context.text()[read - 1 - depth..read], Role::Dropped)
                .marked(0..depth, Mark::Lit)
                .marked(depth..depth + 1, Mark::Refused)
                .saying(msg!("caption-no-edge", state = from.index()));
        layer.role = None;
        tape.layers.push(layer);
    }
    // The whole pattern of a piece that was found at `at`.
    let around = |id: PieceId, at: usize, role| {
        let piece = trie.pieces.get(id);
        let pattern = Layer::new(0, context.words.problem.pattern(piece.pattern), role);
        Layer {
            start: at as isize - piece.offset() as isize,
            ..pattern.marked(piece.offsets(), Mark::Lit)
        }
    };
    match step {
        Step::Begin | Step::Found(_) => tape,
        Step::Own(Some(SearchEvent::Fail { to, .. })) => {
            Tape { named: 2, ..tape }.over(spelt(context, to, end, Role::Fail, "caption-fail"))
        }
        Step::Own(Some(SearchEvent::Output { to, .. })) => {
            tape.over(spelt(context, to, end, Role::Output, "caption-output"))
        }
        Step::Own(Some(SearchEvent::Vote { piece, at, start, .. })) => {
            let caption = msg!("caption-vote", piece = piece.number(), start = start + 1);
            Tape { also: Some(start), ..tape }
                .over(around(piece, at, Role::Written).saying(caption))
        }
        Step::Own(Some(SearchEvent::VoteDropped { piece, at })) => Tape { also: Some(at), ..tape }
            .over(around(piece, at, Role::Dropped).saying(msg!("caption-no-room"))),
        Step::Own(_) => tape.over(spelt(context, state, end, Role::Current, "caption-state")),
    }
}
