//! What the Text pane shows at a step: a row of symbols, and what is laid under it.

mod aho_corasick;
mod lecture;

use std::borrow::Cow;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

use crate::algorithms::Event;
use crate::explain::why::Subject;
use crate::message::role::Role;
use crate::message::visible;
use crate::message::{Message, msg};
use crate::problem::{Occurrence, PatternId, Symbol};
use crate::timeline::scene::Scene;
use crate::tui::columns::{Aim, Columns};
use crate::tui::view::View;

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

    pub fn name(&self, view: &View<'a>, index: usize) -> Cow<'a, str> {
        let problem = view.words.problem;
        let is_text = self.stands_for.is_none();
        visible::symbol(if is_text {
            problem.written(index)
        } else {
            problem.name(self.symbols[index])
        })
    }

    /// The same for Text and for C[], which therefore line up.
    pub fn columns(&self, view: &View<'a>, width: usize) -> Columns {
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
            self.name(view, index).width().max(
                under.map_or(0, |symbol| visible::symbol(view.words.problem.name(symbol)).width()),
            )
        };
        Columns::new(Aim { len, focus, also, pitch: pitch.max(digits(most_votes) + 1) }, room, ink)
    }

    fn show_pattern(&mut self, view: &View<'a>, id: PatternId) {
        self.symbols = view.words.problem.pattern(id);
        self.stands_for = Some(msg!("text-shows-pattern", pattern = id.number()));
    }
}
