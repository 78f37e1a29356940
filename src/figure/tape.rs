//! A row of symbols, most often the text, and what is laid under it.

use std::borrow::Cow;
use std::ops::Range;

use super::cell::Cell;
use super::moment::Moment;
use super::subject::Subject;
use crate::message::role::Role;
use crate::message::{Message, msg, visible};
use crate::problem::{PatternId, Problem, Symbol};

pub struct Tape<'a> {
    pub symbols: &'a [Symbol],
    /// Before the search: what these symbols are, since they are not the text.
    pub stands_for: Option<Message>,
    /// The number of the first column.
    pub base: usize,
    /// The symbol in hand.
    pub cursor: Option<usize>,
    /// An earlier column that the step is about.
    pub also: Option<usize>,
    /// The columns that the algorithm has looked at.
    pub is_read: Box<dyn Fn(usize) -> bool + 'a>,
    pub underlined: Range<usize>,
    pub overlay: Option<Overlay<'a>>,
}

/// A string laid under the tape.
pub struct Overlay<'a> {
    pub start: isize,
    pub symbols: &'a [Symbol],
    /// The part that the step is about, and what it is.
    pub lit: Range<usize>,
    pub role: Role,
    /// The symbol that has just been found to differ.
    pub mismatch: Option<usize>,
    pub caption: Option<Message>,
}

/// A value under each column of the text.
pub struct Track<'a> {
    pub label: Option<Cell<'a>>,
    pub cell: Box<dyn Fn(usize) -> Option<Cell<'a>> + 'a>,
}

/// The arrays C[], which line up under the text.
#[derive(Default)]
pub struct Counters<'a> {
    pub detail: Option<Message>,
    pub tracks: Vec<Track<'a>>,
    /// Before the search: the pieces that will vote.
    pub pieces: Vec<Message>,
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
            underlined: 0..0,
            overlay: None,
        }
    }

    pub fn of_pattern(moment: Moment<'a>, id: PatternId) -> Self {
        let stands_for = Some(msg!("text-shows-pattern", pattern = id.number()));
        Tape { symbols: moment.words.problem.pattern(id), stands_for, ..Tape::of_text(moment) }
    }

    /// With these columns underlined, and the last of them in hand.
    pub fn holding(self, columns: Range<usize>) -> Self {
        let (cursor, read) = (columns.clone().next_back(), columns.end);
        let is_read = Box::new(move |column| column < read);
        Tape { cursor, is_read, underlined: columns, ..self }
    }

    pub fn over(self, overlay: Overlay<'a>) -> Self {
        Tape { overlay: Some(overlay), ..self }
    }

    /// The same, with what agrees underlined.
    pub fn aligned_with(self, overlay: Overlay<'a>) -> Self {
        Tape { underlined: overlay.columns(overlay.lit.clone()), ..self }.over(overlay)
    }

    pub fn name(&self, problem: &'a Problem, column: usize) -> Cow<'a, str> {
        visible::symbol(match self.stands_for {
            None => problem.written(column),
            Some(_) => problem.name(self.symbols[column]),
        })
    }
}

impl<'a> Overlay<'a> {
    /// `symbols` at `start`, of which the first `lit` agree.
    pub fn new(start: usize, symbols: &'a [Symbol], lit: usize, role: Role) -> Self {
        Overlay { start: start as isize, symbols, lit: 0..lit, role, mismatch: None, caption: None }
    }

    /// Compared from the left, as far as `offset`.
    pub fn compared(start: usize, symbols: &'a [Symbol], offset: usize, equal: bool) -> Self {
        let overlay = Overlay::new(start, symbols, offset + usize::from(equal), Role::Current);
        let caption = (!equal).then(|| msg!("caption-differs"));
        Overlay { mismatch: (!equal).then_some(offset), caption, ..overlay }
    }

    pub fn saying(self, caption: Message) -> Self {
        Overlay { caption: Some(caption), ..self }
    }

    pub fn offset_at(&self, column: usize) -> Option<usize> {
        let offset = usize::try_from(column as isize - self.start).ok()?;
        (offset < self.symbols.len()).then_some(offset)
    }

    pub fn columns(&self, offsets: Range<usize>) -> Range<usize> {
        offsets.start.saturating_add_signed(self.start)
            ..offsets.end.saturating_add_signed(self.start)
    }
}
