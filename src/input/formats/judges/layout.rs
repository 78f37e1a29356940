//! How a judge's input is laid out in lines: reading it, and writing it for `check`.

use crate::input::limits;
use crate::input::origin::Line;
use crate::input::symbols::is_digits;
use crate::message::visible::excerpt;
use crate::message::{Message, msg};

/// The lines of a judge's input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub order: Order,
    pub cases: Cases,
    /// Spaces are symbols, so a line is taken as it stands, and a text may be empty.
    pub has_spaces: bool,
}

/// The parts of one case. A *list* is a number, and then so many patterns.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Order {
    TextThenList,
    TextThenPattern,
    ListThenText,
    ListAlone,
}

/// How many cases a file has. A *case* is a whole problem, with its own answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cases {
    One,
    /// The first line says how many.
    Counted,
    UntilTheEnd,
}

/// The patterns and the text.
type CaseLines<'a> = (Vec<Line<'a>>, Line<'a>);

impl Layout {
    pub(super) const fn one(order: Order) -> Layout {
        Layout { order, cases: Cases::One, has_spaces: false }
    }

    /// What the lines are, in words.
    pub fn shape(self) -> Message {
        let case = match self.order {
            Order::TextThenList => msg!("shape-set"),
            Order::TextThenPattern => msg!("shape-text-first"),
            Order::ListThenText => msg!("lines-list-then-text"),
            Order::ListAlone => msg!("lines-list-alone"),
        };
        match self.cases {
            Cases::One => case,
            Cases::Counted => msg!("lines-counted-cases", case = case),
            Cases::UntilTheEnd => msg!("lines-cases-until-the-end", case = case),
        }
    }

    /// At least one case. An error still needs its `format` and `shape`.
    pub(super) fn split(self, file: Line<'_>) -> Result<Vec<CaseLines<'_>>, Message> {
        let mut reader = Reader {
            lines: file.lines(),
            last: Line { number: file.number - 1, ..file },
            layout: self,
        };
        let stated = match self.cases {
            Cases::One => Some(1),
            Cases::Counted => Some(reader.number(msg!("judge-no-case-count"))?),
            Cases::UntilTheEnd => None,
        };
        let mut cases = vec![reader.case()?];
        while stated.map_or_else(|| reader.next_filled().is_some(), |stated| cases.len() < stated) {
            cases.push(reader.case()?);
        }
        match reader.next_filled() {
            Some(extra) if self.order == Order::TextThenPattern => {
                Err(msg!("format-extra-line", place = extra.place()))
            }
            Some(extra) => Err(msg!("judge-extra-line", place = extra.place())),
            None => Ok(cases),
        }
    }

    /// The file of these cases. Each is its patterns and its text.
    pub fn write<'a>(
        self,
        cases: impl ExactSizeIterator<Item = (&'a [String], &'a str)>,
    ) -> String {
        let count = (self.cases == Cases::Counted).then(|| format!("{}\n", cases.len()));
        let case = |(patterns, text): (&[String], &str)| {
            let (count, patterns) = (patterns.len(), patterns.join("\n"));
            match self.order {
                Order::TextThenList => format!("{text}\n{count}\n{patterns}\n"),
                Order::TextThenPattern => format!("{text}\n{patterns}\n"),
                Order::ListThenText => format!("{count}\n{patterns}\n{text}\n"),
                Order::ListAlone => format!("{count}\n{patterns}\n"),
            }
        };
        count.into_iter().chain(cases.map(case)).collect()
    }

    /// Whether the judge could have sent this file.
    pub(super) fn fits(self, file: Line<'_>) -> bool {
        let has_space = |line: Line<'_>| line.text.trim_start().contains(' ');
        self.split(file)
            .is_ok_and(|cases| cases.iter().flat_map(|case| &case.0).all(|it| !it.text.is_empty()))
            && (self.has_spaces
                || self.order == Order::ListAlone
                || !file.filled_lines().any(has_space))
    }
}

struct Reader<'a, I> {
    lines: I,
    /// The line that was taken last.
    last: Line<'a>,
    layout: Layout,
}

impl<'a, I: Iterator<Item = Line<'a>> + Clone> Reader<'a, I> {
    fn case(&mut self) -> Result<CaseLines<'a>, Message> {
        Ok(match self.layout.order {
            Order::TextThenList => {
                let text = self.string()?;
                (self.list()?, text)
            }
            Order::TextThenPattern => {
                let text = self.string()?;
                (vec![self.string()?], text)
            }
            Order::ListThenText => (self.list()?, self.string()?),
            Order::ListAlone => (self.list()?, Line { text: "", ..self.last }),
        })
    }

    fn list(&mut self) -> Result<Vec<Line<'a>>, Message> {
        let count = self.number(msg!("judge-no-count"))?;
        limits::check_patterns(count, || self.last.place())?;
        (0..count).map(|_| self.string()).collect()
    }

    fn number(&mut self, error: Message) -> Result<usize, Message> {
        let line = self.take(false)?;
        let number = line.text.parse().ok().filter(|&number| number > 0 && is_digits(line.text));
        number.ok_or_else(|| error.with("place", line.place()).with("line", excerpt(line.text)))
    }

    fn string(&mut self) -> Result<Line<'a>, Message> {
        self.take(self.layout.has_spaces)
    }

    /// The next line as it stands, or else the next that holds something, without blanks around it.
    fn take(&mut self, as_it_stands: bool) -> Result<Line<'a>, Message> {
        let line = match as_it_stands {
            true => self.lines.next(),
            false => self.lines.find_map(filled),
        };
        let place = || self.last.source.place(self.last.number + 1);
        self.last = line.ok_or_else(|| match self.layout.order {
            Order::TextThenPattern => msg!("format-missing-line", place = place()),
            _ => msg!("judge-missing-line", place = place()),
        })?;
        Ok(self.last)
    }

    fn next_filled(&self) -> Option<Line<'a>> {
        self.lines.clone().find_map(filled)
    }
}

fn filled(line: Line<'_>) -> Option<Line<'_>> {
    Some(Line { text: line.text.trim(), ..line }).filter(|line| !line.text.is_empty())
}
