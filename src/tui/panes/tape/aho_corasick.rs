//! The tape in each phase of Aho-Corasick.

use super::{Overlay, Tape};
use crate::algorithms::aho_corasick::{LinkEvent, SearchEvent, TrieEvent};
use crate::algorithms::{Event, Machine};
use crate::automaton::{PieceId, StateId};
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::PatternId;
use crate::timeline::scene::Scene;
use crate::tui::view::View;

impl<'a> Tape<'a> {
    /// The string of `state`, ending just before column `end`.
    fn lay_state(
        &mut self,
        scene: Scene<'a>,
        state: StateId,
        end: usize,
        role: Role,
        id: &'static str,
    ) {
        let symbols = scene.trie.spelling(state);
        let overlay = Overlay::new(end - symbols.len(), symbols, symbols.len(), role);
        self.overlay = Some(overlay.saying(msg!(id, state = state.index())));
    }

    pub(super) fn construction(&mut self, view: &View<'a>, scene: Scene<'a>) {
        let (state, depth) = (scene.current(), scene.trie.depth(scene.current()));
        if let Machine::TrieReplay(replay) = &view.run.machine {
            self.show_pattern(
                view,
                PatternId::new(replay.inserter.patterns_begun.saturating_sub(1)),
            );
            self.cursor = None;
            let is_marked = matches!(view.run.event, Event::Trie(TrieEvent::Marked { .. }));
            if depth > 0 {
                let offset = scene
                    .trie
                    .pieces
                    .get(PieceId::new(scene.marked() - usize::from(is_marked)))
                    .offset();
                (self.cursor, self.underlined) = (Some(offset + depth - 1), offset..offset + depth);
                self.lay_state(scene, state, offset + depth, Role::Current, "caption-state");
            }
            return;
        }
        self.symbols = scene.trie.spelling(state);
        self.stands_for = Some(msg!("text-shows-state", state = view.words.state_name(state)));
        (self.cursor, self.underlined) = (depth.checked_sub(1), 0..depth);
        match (view.run.event, scene.fail(state).target()) {
            (
                Event::Link(
                    LinkEvent::Began { candidate, .. }
                    | LinkEvent::Rejected { next: candidate, .. },
                ),
                _,
            ) => {
                self.lay_state(scene, candidate, depth - 1, Role::Fail, "caption-candidate");
            }
            (Event::Link(LinkEvent::OutputSet { output: Some(output), .. }), _) => {
                self.lay_state(scene, output, depth, Role::Output, "caption-output");
            }
            (_, Some(fail)) if depth > 0 => {
                self.lay_state(scene, fail, depth, Role::Fail, "caption-fail")
            }
            _ => {}
        }
    }

    pub(super) fn search(&mut self, view: &View<'a>, scene: Scene<'a>) {
        let (run, state) = (view.run, scene.current());
        // Until the symbol has found its edge, the state spells what came before it.
        let is_pending = match &run.machine {
            Machine::LazySearch(search) => search.is_moving,
            _ => matches!(run.event, Event::Search(SearchEvent::Fail { .. })),
        };
        let end = run.place.stride - usize::from(is_pending);
        self.underlined = end - scene.trie.depth(state)..end;
        match run.event {
            Event::Begin => {}
            Event::Search(SearchEvent::Fail { from, to, .. }) => {
                self.lay_state(scene, from, end, Role::Fail, "caption-fail");
                self.overlay = self.overlay.take().map(|mut overlay| {
                    overlay.lit.start = overlay.lit.end - scene.trie.depth(to);
                    overlay.saying(msg!("caption-fail", state = to.index()))
                });
            }
            Event::Search(SearchEvent::Output { to, .. }) => {
                self.lay_state(scene, to, end, Role::Output, "caption-output");
            }
            Event::Search(SearchEvent::Vote { piece, at, start, .. }) => {
                self.lay_piece(
                    view,
                    piece,
                    at,
                    Role::Written,
                    msg!("caption-vote", start = start + 1),
                );
                self.cell = Some(start);
            }
            Event::Search(SearchEvent::VoteDropped { piece, at }) => {
                self.lay_piece(view, piece, at, Role::Dropped, msg!("caption-no-room"));
            }
            Event::Found(found) | Event::Dropped(found, _) => {
                self.cell = scene.trie.pieces.joker_rank(found.pattern).map(|_| found.start);
            }
            _ => self.lay_state(scene, state, end, Role::Current, "caption-state"),
        }
    }

    /// The whole pattern of a piece that was found at `at`.
    fn lay_piece(&mut self, view: &View<'a>, id: PieceId, at: usize, role: Role, caption: Message) {
        let piece = view.words.trie().pieces.get(id);
        self.overlay = Some(Overlay {
            start: at as isize - piece.offset() as isize,
            lit: piece.offset()..piece.offset() + piece.len(),
            ..Overlay::new(0, view.words.problem.pattern(piece.pattern), 0, role).saying(caption)
        });
    }
}
