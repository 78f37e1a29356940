//! A row of symbols, most often the text, and what is laid under it.

use std::borrow::Cow;
use std::ops::Range;

use super::alignment::{Mark, OffsetMarks};
use super::cell::Cell;
use super::draw_context::DrawContext;
use super::spans::overlap;
use super::subject::Subject;
use crate::message::role::Role;
use crate::message::{Message, msg, visible};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};

/// A row of symbols, most often the text, and what is laid under it.
pub struct Tape<'a> {
    pub symbols: &'a [Symbol],
    /// Before the search: what these symbols are, since they are not the text.
    pub stands_for: Option<Message>,
    /// The number of the first column.
    pub base: usize,
    /// The symbol in hand.
    pub cursor: Option<usize>,
    /// Another column that the step is about.
    pub also: Option<usize>,
    /// The columns that the algorithm has looked at.
    pub is_read: Box<dyn Fn(usize) -> bool + 'a>,
    /// Of these columns, it has skipped those that it has not read.
    pub passed: Range<usize>,
    pub underlined: Range<usize>,
    /// Right under the symbols.
    pub track: Option<Track<'a>>,
    /// Of every column, where all the values of the track must show.
    pub least_width: usize,
    /// The earliest first. The sentence speaks of the last `named`; the others show as room allows.
    pub layers: Vec<Layer<'a>>,
    pub named: usize,
    /// The layers are the pattern's alignments, so any spare room should go to more of them.
    pub is_staircase: bool,
}

/// A string laid under the tape.
pub struct Layer<'a> {
    pub start: isize,
    pub symbols: &'a [Symbol],
    pub marks: OffsetMarks,
    /// What it is to the step. An earlier alignment has no role.
    pub role: Option<Role>,
    pub caption: Option<Message>,
}

/// A value under each column of the text.
pub struct Track<'a> {
    /// In the margin: three characters at most.
    pub label: Cell<'a>,
    /// After the last value, if there is room.
    pub caption: Option<Message>,
    pub cell: Box<dyn Fn(usize) -> Option<Cell<'a>> + 'a>,
}

/// The arrays C[], which line up under the text.
#[derive(Default)]
pub struct Counters<'a> {
    /// The pattern in hand as it is cut into pieces, and how many votes make a match.
    pub cut: Option<Message>,
    pub rule: Option<Message>,
    /// None before the search.
    pub tracks: Vec<Track<'a>>,
    pub in_hand: Option<Subject>,
}

/// The alignments of a second algorithm, which line up under the text.
pub struct Band<'a> {
    pub title: Message,
    pub comparisons: Message,
    /// One for each of its passes that go side by side.
    pub tapes: Vec<Tape<'a>>,
}

impl<'a> Band<'a> {
    /// The passes share `rows` equally.
    pub fn shown_layers(
        &self,
        rows: usize,
        in_sight: &Range<usize>,
    ) -> impl Iterator<Item = &Layer<'a>> {
        let each = (rows / self.tapes.len().max(1)).max(1);
        self.tapes.iter().flat_map(move |tape| tape.shown_layers(each, in_sight)).take(rows)
    }
}

impl Counters<'_> {
    /// What stands in the place of the arrays before the search.
    pub fn emptiness(&self) -> Option<Message> {
        self.tracks.is_empty().then(|| msg!("counters-wait"))
    }
}

impl<'a> Tape<'a> {
    /// The text, read from the left up to the present position.
    pub fn of_text(context: DrawContext<'a>) -> Self {
        let read = context.position;
        Tape {
            symbols: context.text(),
            stands_for: None,
            base: 1,
            cursor: read.checked_sub(1),
            also: None,
            is_read: Box::new(move |column| column < read),
            passed: 0..0,
            underlined: 0..0,
            track: None,
            least_width: 0,
            layers: Vec::new(),
            named: 1,
            is_staircase: false,
        }
    }

    pub fn of_pattern(context: DrawContext<'a>, id: PatternId) -> Self {
        let stands_for = Some(msg!("text-shows-pattern", pattern = id.number()));
        Tape { symbols: context.words.problem.pattern(id), stands_for, ..Tape::of_text(context) }
    }

    /// With the symbols up to `column` read, and that one in hand.
    pub fn at(self, column: usize) -> Self {
        Tape { cursor: Some(column), is_read: Box::new(move |other| other <= column), ..self }
    }

    /// With these columns underlined, and the last of them in hand.
    pub fn holding(self, columns: Range<usize>) -> Self {
        let (cursor, read) = (columns.clone().next_back(), columns.end);
        let is_read = Box::new(move |column| column < read);
        Tape { cursor, is_read, underlined: columns, ..self }
    }

    pub fn over(mut self, layer: Layer<'a>) -> Self {
        self.layers.push(layer);
        self
    }

    /// With the staircase of the pattern's alignments so far, of which the sentence names `named`.
    pub fn with_alignments(mut self, context: DrawContext<'a>, named: usize) -> Self {
        let (pattern, alignments) = (context.pattern(), &context.history.alignments);
        let earlier = alignments.iter().len().saturating_sub(named);
        for (index, (start, marks)) in alignments.iter().enumerate() {
            let found = Occurrence { start: *start, pattern: context.pattern_id };
            let is_whole = self.is_text() && marks.agreeing() == pattern.len();
            let is_match = is_whole && context.history.matches.contains(&found);
            self.layers.push(Layer {
                marks: marks.clone(),
                role: if is_match {
                    Some(Role::Match)
                } else {
                    (index >= earlier).then_some(Role::Current)
                },
                caption: is_match.then(|| msg!("caption-match")),
                ..Layer::new(*start, pattern, Role::Current)
            });
        }
        if self.layers.is_empty() && self.is_text() {
            self.layers.push(Layer::new(0, pattern, Role::Current));
        }
        Tape { named, is_staircase: true, ..self }
    }

    /// Says what the last layer is.
    pub fn saying(mut self, role: Role, caption: Message) -> Self {
        if let Some(last) = self.layers.last_mut() {
            (last.role, last.caption) = (Some(role), Some(caption));
        }
        self
    }

    /// With the state that the search was in after each of the last symbols, under the name that
    /// the pseudocode has for it.
    pub fn with_trail(self, name: &str, context: DrawContext<'a>, current: Option<usize>) -> Self {
        let cell = move |column: usize| match column + 1 == context.position {
            true => current.map(|state| Cell::number(state).strong(Role::Current)),
            false => context
                .history
                .state_after(column + 1)
                .map(|state| Cell::number(state).tinted(Role::Muted)),
        };
        let (label, caption) = (Cell::text(name).tinted(Role::Muted), Some(msg!("caption-trail")));
        Tape { track: Some(Track { label, caption, cell: Box::new(cell) }), ..self }
    }

    pub fn is_text(&self) -> bool {
        self.stands_for.is_none()
    }

    /// What the symbol of `column` is to this step. Where it is several things, the first one wins.
    /// `matched` are the columns that lie in a match.
    pub fn cell(&self, column: usize, matched: &[Range<usize>], problem: &'a Problem) -> Cell<'a> {
        let cell = Cell::text(self.name(problem, column));
        let cell = match column {
            _ if self.cursor == Some(column) => cell.badge(Role::Current),
            _ if self.underlined.contains(&column) => cell.strong(Role::Current),
            _ if matched.iter().any(|span| span.contains(&column)) => cell.strong(Role::Match),
            _ if (self.is_read)(column) => cell.bold(),
            _ if self.passed.contains(&column) => cell.tinted(Role::Muted),
            _ => cell,
        };
        if self.is_text() { cell.about(Subject::Position(column)) } else { cell }
    }

    /// The layers for `rows` rows, the earliest first: those that the sentence names, and then the
    /// latest of the others that are `in_sight`.
    pub fn shown_layers(&self, rows: usize, in_sight: &Range<usize>) -> Vec<&Layer<'a>> {
        let is_shown = |&(age, layer): &(usize, &Layer<'_>)| {
            age < self.named || overlap(&layer.columns(), in_sight)
        };
        let latest_first = self.layers.iter().rev().enumerate().filter(is_shown).take(rows);
        let mut layers: Vec<_> = latest_first.map(|(_, layer)| layer).collect();
        layers.reverse();
        layers
    }

    /// What stands in the place of the symbols, where there are none.
    pub fn emptiness(&self) -> Option<Message> {
        let message = if self.is_text() { msg!("text-empty") } else { msg!("text-empty-string") };
        self.symbols.is_empty().then_some(message)
    }

    pub fn name(&self, problem: &'a Problem, column: usize) -> Cow<'a, str> {
        visible::symbol(match self.stands_for {
            None => problem.written(column),
            Some(_) => problem.name(self.symbols[column]),
        })
    }
}

impl<'a> Layer<'a> {
    pub fn new(start: usize, symbols: &'a [Symbol], role: Role) -> Self {
        let marks = OffsetMarks::default();
        Layer { start: start as isize, symbols, marks, role: Some(role), caption: None }
    }

    pub fn marked(mut self, offsets: Range<usize>, mark: Mark) -> Self {
        self.marks.set(offsets, mark);
        self
    }

    pub fn saying(self, caption: Message) -> Self {
        Layer { caption: Some(caption), ..self }
    }

    pub fn columns(&self) -> Range<usize> {
        self.start.max(0) as usize..self.symbols.len().saturating_add_signed(self.start)
    }

    /// The symbol under `column`, with the glyph that stands before it and says how it has fared.
    pub fn cell(&self, column: usize, context: DrawContext<'a>) -> Option<Cell<'a>> {
        let offset = usize::try_from(column as isize - self.start).ok()?;
        let symbol = context.symbol(*self.symbols.get(offset)?);
        let (glyph, cell) = match (self.marks.at(offset), self.role) {
            (None, _) => ("", symbol.tinted(Role::Muted)),
            (Some(Mark::Lit), role) => ("", symbol.strong(role.unwrap_or(Role::Muted))),
            (Some(Mark::Equal), None) => ("=", Cell { emphasis: Default::default(), ..symbol }),
            (Some(Mark::Equal), Some(Role::Match)) => ("=", symbol.strong(Role::Match)),
            (Some(Mark::Equal), Some(_)) => ("=", symbol.strong(Role::Current)),
            (Some(Mark::Differs), None) => ("≠", symbol.tinted(Role::Dropped)),
            (Some(Mark::Differs), Some(_)) => ("≠", symbol.badge(Role::Dropped)),
            (Some(Mark::Refused), _) => ("×", symbol.tinted(Role::Dropped)),
            (Some(Mark::Known), None) => ("~", symbol.tinted(Role::Fail)),
            (Some(Mark::Known), Some(Role::Match)) => ("~", symbol.strong(Role::Match)),
            (Some(Mark::Known), Some(_)) => ("~", symbol.strong(Role::Fail)),
        };
        Some(cell.after(glyph))
    }
}
