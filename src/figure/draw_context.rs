//! All that a figure may depend on, beside the machine and its latest step.

use super::alignment::Alignments;
use super::cell::Cell;
use super::effect::Effect;
use super::subject::Subject;
use crate::message::role::Role;
use crate::problem::{MatchFilter, Occurrence, PatternId, Symbol};
use crate::story::Wording;

/// What the last rounds have left to be shown, the present one included.
#[derive(Debug, Default)]
pub struct History {
    pub alignments: Alignments,
    /// In no order.
    pub matches: Vec<Occurrence>,
    /// Each earlier position with the state after it, in order.
    pub states: Vec<(usize, usize)>,
}

impl History {
    pub fn state_after(&self, position: usize) -> Option<usize> {
        let index = self.states.binary_search_by_key(&position, |&(at, _)| at).ok()?;
        Some(self.states[index].1)
    }
}

/// All that a figure may depend on, beside the machine and its latest step.
#[derive(Clone, Copy)]
pub struct DrawContext<'a> {
    pub words: Wording<'a>,
    pub match_filter: &'a MatchFilter,
    /// Where all patterns go at once, the first.
    pub pattern_id: PatternId,
    /// Of the present round.
    pub position: usize,
    /// What the steps of this round have done so far.
    pub route: &'a [Effect],
    pub history: &'a History,
    pub selection: Option<Subject>,
    /// A question is open, so whatever would answer it is hidden.
    pub is_asking: bool,
}

impl<'a> DrawContext<'a> {
    pub fn pattern(self) -> &'a [Symbol] {
        self.words.problem.pattern(self.pattern_id)
    }

    pub fn text(self) -> &'a [Symbol] {
        &self.words.problem.text.symbols
    }

    pub fn selected_cell(self) -> Option<usize> {
        if let Some(Subject::Cell(cell)) = self.selection { Some(cell) } else { None }
    }

    pub fn selected_position(self) -> Option<usize> {
        if let Some(Subject::Position(at)) = self.selection { Some(at) } else { None }
    }

    pub fn symbol(self, symbol: Symbol) -> Cell<'a> {
        Cell::text(self.words.name(symbol)).bold()
    }

    /// The first symbols of the pattern with their count, `3 (aba)`, within `width` columns.
    pub fn prefix(self, length: usize, width: usize, role: Role) -> Cell<'a> {
        let spelt = self.words.spell_within(&self.pattern()[..length], width.saturating_sub(7));
        Cell::text(if length == 0 { "0".into() } else { format!("{length} ({spelt})") })
            .strong(role)
    }
}
