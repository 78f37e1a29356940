//! A row of symbols, most often the text, and what is laid under it.

use std::borrow::Cow;
use std::ops::Range;

use super::alignment::{Mark, OffsetMarks};
use super::cell::Cell;
use super::moment::Moment;
use super::subject::Subject;
use crate::message::role::Role;
use crate::message::{Message, msg, visible};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};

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

impl<'a> Tape<'a> {
    /// The text, read from the left up to the present position.
    pub fn of_text(moment: Moment<'a>) -> Self {
        let read = moment.position;
        Tape {
            symbols: moment.text(),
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
        }
    }

    pub fn of_pattern(moment: Moment<'a>, id: PatternId) -> Self {
        let stands_for = Some(msg!("text-shows-pattern", pattern = id.number()));
        Tape { symbols: moment.words.problem.pattern(id), stands_for, ..Tape::of_text(moment) }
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
    pub fn with_alignments(mut self, moment: Moment<'a>, named: usize) -> Self {
        let (pattern, alignments) = (moment.pattern(), &moment.past.alignments);
        let earlier = alignments.iter().len().saturating_sub(named);
        for (index, (start, marks)) in alignments.iter().enumerate() {
            let found = Occurrence { start: *start, pattern: moment.pattern_id };
            let is_whole = self.stands_for.is_none() && marks.agreeing() == pattern.len();
            let is_match = is_whole && moment.past.matches.contains(&found);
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
        if self.layers.is_empty() && self.stands_for.is_none() {
            self.layers.push(Layer::new(0, pattern, Role::Current));
        }
        Tape { named, ..self }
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
    pub fn with_trail(self, name: &str, moment: Moment<'a>, current: Option<usize>) -> Self {
        let cell = move |column: usize| match column + 1 == moment.position {
            true => current.map(|state| Cell::number(state).strong(Role::Current)),
            false => moment
                .past
                .state_after(column + 1)
                .map(|state| Cell::number(state).tinted(Role::Muted)),
        };
        let (label, caption) = (Cell::text(name).tinted(Role::Muted), Some(msg!("caption-trail")));
        Tape { track: Some(Track { label, caption, cell: Box::new(cell) }), ..self }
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
    pub fn cell(&self, column: usize, moment: Moment<'a>) -> Option<Cell<'a>> {
        let offset = usize::try_from(column as isize - self.start).ok()?;
        let symbol = moment.symbol(*self.symbols.get(offset)?);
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
