//! What the Text pane shows at a step: a row of symbols, and what is laid under it.

use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::algorithms::aho_corasick::{LinkEvent, SearchEvent, TrieEvent};
use crate::algorithms::kmp::{KmpEvent, PrefixEvent};
use crate::algorithms::naive::NaiveEvent;
use crate::algorithms::rabin_karp::HashEvent;
use crate::algorithms::z::{Z, ZEvent};
use crate::algorithms::{Event, Machine};
use crate::automaton::{PieceId, StateId};
use crate::explain::why::Subject;
use crate::message::{Message, msg};
use crate::problem::{Occurrence, PatternId, Symbol};
use crate::role::Role;
use crate::scene::Scene;
use crate::tui::columns::{Aim, Columns};
use crate::tui::view::View;
use crate::visible;

pub struct Tape<'a> {
    pub symbols: &'a [Symbol],
    /// Before the search: what these symbols are, since they are not the text.
    pub stands_for: Option<Message>,
    /// The number of the first column.
    pub base: usize,
    /// The symbol in hand. Those after it have not been read.
    pub cursor: Option<usize>,
    pub underlined: Range<usize>,
    pub overlay: Option<Overlay<'a>>,
    /// The cell of C[] that the step is about.
    pub cell: Option<usize>,
}

/// A string laid under the tape.
pub struct Overlay<'a> {
    pub start: isize,
    pub symbols: &'a [Symbol],
    /// The part that the step is about, and what it is.
    pub lit: Range<usize>,
    pub role: Role,
    /// The symbol after that part has just been found to differ.
    pub has_mismatch: bool,
    pub caption: Option<Message>,
}

impl<'a> Overlay<'a> {
    /// `symbols` at `start`, of which the first `lit` agree.
    fn new(start: usize, symbols: &'a [Symbol], lit: usize, role: Role) -> Self {
        Overlay {
            start: start as isize,
            symbols,
            lit: 0..lit,
            role,
            has_mismatch: false,
            caption: None,
        }
    }

    fn compared(start: usize, symbols: &'a [Symbol], offset: usize, equal: bool) -> Self {
        let overlay = Overlay::new(start, symbols, offset + usize::from(equal), Role::Current);
        Overlay {
            has_mismatch: !equal,
            caption: (!equal).then(|| msg!("caption-differs")),
            ..overlay
        }
    }

    fn saying(self, caption: Message) -> Self {
        Overlay { caption: Some(caption), ..self }
    }

    pub fn offset_at(&self, column: usize) -> Option<usize> {
        usize::try_from(column as isize - self.start)
            .ok()
            .filter(|&offset| offset < self.symbols.len())
    }

    pub fn columns(&self, offsets: Range<usize>) -> Range<usize> {
        offsets.start.saturating_add_signed(self.start)
            ..offsets.end.saturating_add_signed(self.start)
    }
}

impl<'a> Tape<'a> {
    pub fn of(view: &View<'a>) -> Tape<'a> {
        let (run, problem) = (view.run, view.words.problem);
        let mut tape = Tape {
            symbols: &problem.text.symbols,
            stands_for: None,
            base: 1,
            cursor: run.place.stride.checked_sub(1),
            underlined: 0..0,
            overlay: None,
            cell: None,
        };
        match Scene::of(run) {
            Some(scene) if run.is_search() => tape.search(view, scene),
            Some(scene) => tape.construction(view, scene),
            None => tape.single_pattern(view),
        }
        let verdict = |found: Occurrence, role, caption| {
            let pattern = problem.pattern(found.pattern);
            Some(Overlay::new(found.start, pattern, pattern.len(), role).saying(caption))
        };
        match run.event {
            Event::Found(found) => {
                tape.overlay = verdict(found, Role::Match, msg!("caption-match"))
            }
            Event::Dropped(found, _) => {
                tape.overlay = verdict(found, Role::Dropped, msg!("caption-dropped"))
            }
            _ => {}
        }
        if view.is_veiled() {
            tape.overlay = None;
        }
        tape
    }

    pub fn name(&self, view: &View<'_>, index: usize) -> String {
        match self.stands_for {
            None => visible::symbol(&visible::excerpt(view.words.problem.written(index))),
            Some(_) => view.words.name(self.symbols[index]),
        }
    }

    /// The same for Text and for C[], which therefore line up.
    pub fn columns(&self, view: &View<'_>, width: usize) -> Columns {
        let jokers = view.run.plan.automaton().map(|automaton| &automaton.trie.pieces);
        let patterns = jokers.map_or(&[][..], |pieces| &pieces.joker_patterns);
        let digits = |number: usize| number.to_string().len();
        // Several arrays need their patterns' numbers in the margin.
        let margin = if let [_, .., last] = patterns { digits(last.number()) + 2 } else { 1 };
        let room = margin..width.saturating_sub(1).max(margin);
        let len = self.symbols.len();
        let airy = (2..=4).rev().find(|pitch| pitch * len + (pitch - 2) * 10 <= room.len());
        let pitch = airy.unwrap_or(2).max(if len < 100 { 3 } else { 2 });
        let most_votes = jokers.map_or(0, |pieces| pieces.most_in_a_pattern);
        let (focus, also) = match view.selection {
            Some(Subject::Position(at) | Subject::Counter(_, at)) if self.stands_for.is_none() => {
                (at, None)
            }
            _ => (self.cursor.unwrap_or(0), self.cell),
        };
        let ink = |index| {
            let under = self.overlay.as_ref().and_then(|o| Some(o.symbols[o.offset_at(index)?]));
            self.name(view, index)
                .width()
                .max(under.map_or(0, |symbol| view.words.name(symbol).width()))
        };
        Columns::new(Aim { len, focus, also, pitch: pitch.max(digits(most_votes) + 1) }, room, ink)
    }

    fn show_pattern(&mut self, view: &View<'a>, id: PatternId) {
        self.symbols = view.words.problem.pattern(id);
        self.stands_for = Some(msg!("text-shows-pattern", pattern = id.number()));
    }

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

    fn construction(&mut self, view: &View<'a>, scene: Scene<'a>) {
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

    fn search(&mut self, view: &View<'a>, scene: Scene<'a>) {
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

    fn single_pattern(&mut self, view: &View<'a>) {
        let run = view.run;
        let (pattern, read) = (view.words.problem.pattern(run.pattern()), run.place.stride);
        if !run.is_search() {
            self.show_pattern(view, run.pattern());
        }
        let agreeing = |end: usize, agreed, role| Overlay::new(end - agreed, pattern, agreed, role);
        let slid = |end, agreed: usize, border| {
            agreeing(end, border, Role::Fail).saying(msg!("caption-slid", shift = agreed - border))
        };
        let border = |end, length| {
            agreeing(end, length, Role::Fail).saying(msg!("caption-border", length = length))
        };
        let overlay = match (&run.machine, run.event) {
            (Machine::Z(z), event) => return self.z(z, event, pattern),
            (_, Event::Naive(NaiveEvent::Compared { start, offset, equal, .. })) => {
                self.cursor = Some(start + offset);
                Overlay::compared(start, pattern, offset, equal)
            }
            (_, Event::Naive(NaiveEvent::Joker { start, offset })) => {
                self.cursor = Some(start + offset);
                Overlay::compared(start, pattern, offset, true)
            }
            (_, Event::Naive(NaiveEvent::NoRoom { start })) => {
                Overlay::new(start, pattern, 0, Role::Dropped).saying(msg!("caption-no-room"))
            }
            (Machine::Naive(_), Event::Found(found) | Event::Dropped(found, _)) => {
                self.cursor = Some(found.start + pattern.len() - 1);
                return;
            }
            (_, Event::Hash(HashEvent::Checked { start, offset, equal })) => {
                self.underlined = start..read;
                self.overlay = Some(Overlay::compared(start, pattern, offset, equal));
                return;
            }
            (Machine::RabinKarp(search), _) => {
                self.underlined = read.saturating_sub(pattern.len())..read;
                self.overlay = Some(Overlay::new(self.underlined.start, pattern, 0, Role::Current));
                let hashes = |id| {
                    msg!(
                        id,
                        hash = search.hash.to_string(),
                        target = search.target.whole().to_string()
                    )
                };
                let verdict = if search.hash == search.target.whole() {
                    "caption-equal"
                } else {
                    "caption-unequal"
                };
                self.overlay
                    .iter_mut()
                    .for_each(|o| o.caption = (read >= pattern.len()).then(|| hashes(verdict)));
                return;
            }
            (Machine::PatternHasher(_), _) => return self.prefix_of(read.min(pattern.len())),
            (Machine::DeltaBuilder(_), _) => return self.prefix_of(read.saturating_sub(1)),
            (_, Event::Prefix(PrefixEvent::Extended { q, border: before })) => {
                border(q, before + 1)
            }
            (_, Event::Prefix(PrefixEvent::Shortened { q, shorter, .. })) => border(q - 1, shorter),
            (_, Event::Prefix(PrefixEvent::NoBorder { q })) => {
                Overlay::compared(q - 1, pattern, 0, false)
            }
            (_, Event::Kmp(KmpEvent::Slid { at, agreed, border })) => slid(at, agreed, border),
            (_, Event::Kmp(KmpEvent::SlidAfterMatch { border })) => {
                slid(read, pattern.len(), border)
            }
            (_, Event::Kmp(KmpEvent::Passed { at })) => Overlay::compared(at, pattern, 0, false),
            (Machine::Kmp(kmp), _) => agreeing(read, kmp.agreed, Role::Current),
            (Machine::DeltaSearch(search), _) => agreeing(read, search.q, Role::Current)
                .saying(msg!("caption-state", state = search.q)),
            (Machine::PrefixBuilder(_), _) => return,
            _ => Overlay::new(0, pattern, 0, Role::Current),
        };
        self.underlined = overlay.columns(overlay.lit.clone());
        self.overlay = Some(overlay);
    }

    fn prefix_of(&mut self, length: usize) {
        (self.cursor, self.underlined) = (length.checked_sub(1), 0..length);
    }

    fn z(&mut self, z: &Z, event: Event, pattern: &'a [Symbol]) {
        let shift = if self.stands_for.is_some() { 0 } else { pattern.len() + 1 };
        self.base = usize::from(shift > 0);
        self.cursor = self.cursor.filter(|&cursor| cursor < self.symbols.len());
        if let Some(block) = z.block {
            self.underlined = block.left - shift..block.right + 1 - shift;
        }
        self.overlay = self.cursor.filter(|_| z.i > 0).map(|start| match event {
            Event::Z(ZEvent::Compared { length, equal, .. }) => {
                Overlay::compared(start, pattern, length, equal)
            }
            _ if z.written > z.i => Overlay::new(start, pattern, z.length, Role::Written)
                .saying(msg!("caption-z", i = z.i, z = z.length)),
            _ => Overlay::new(start, pattern, z.length, Role::Current),
        });
    }
}
