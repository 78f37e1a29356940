//! A rule that says where in an output the answer stands.

use std::rc::Rc;

use super::lines::{LineTerm, OutputLine};
use crate::input::Format;
use crate::input::formats::{AnswerColumn, AnswerRow};

/// Of a fixed addition to the answer.
const MOST_EXTRA_LINES: usize = 3;
/// Of a line's numbers: among how many at either end its columns are sought.
const MOST_NUMBERS: usize = 5;

/// How some lines begin, or how they end, or their whole wording.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct LineLabel(pub Rc<[LineTerm]>);

impl LineLabel {
    pub fn is_on(&self, line: &OutputLine<'_>) -> bool {
        line.wording.starts_with(&self.0) || line.wording.ends_with(&self.0)
    }
}

/// Go to a landmark, walk from there, and take the lines of the right kind.
#[derive(Clone, Debug)]
pub struct AnswerReading {
    /// Without one, the walk starts at the output's start, or at its end.
    pub landmark: Option<Landmark>,
    pub walk: LineWalk,
    pub numbers: NumberPick,
    /// Nothing but their number parts the answer's lines from a trace, so as many are taken as the
    /// right answer has. A lost or a false match still shows, as it displaces the others.
    pub is_counted: bool,
}

/// A line of the output from which the answer can be found.
#[derive(Clone, Debug)]
pub struct Landmark {
    pub label: LineLabel,
    /// Of the lines that have the label. Otherwise it is the last.
    pub is_first: bool,
}

/// The way from a landmark to the lines of the answer.
#[derive(Clone, Debug)]
pub struct LineWalk {
    pub is_backward: bool,
    /// How many lines are passed first, whatever they are.
    pub skip: usize,
    pub wanted: WantedLines,
    pub passes: PassedLines,
    /// The answer begins on the line of a prompt or a label, which has no line end of its own.
    pub is_glued: bool,
    pub keep: KeptLines,
}

/// The kind of line that holds the answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WantedLines {
    /// Numbers alone.
    Bare,
    Tidy,
    Labelled(LineLabel),
}

/// The other lines that do not end the walk.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum PassedLines {
    All,
    Blank,
    Nothing,
}

/// Which of the lines that a walk has met are the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum KeptLines {
    /// All but so many of the furthest.
    AllBut(usize),
    Nearest,
}

/// Which numbers of a line belong to the answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NumberPick {
    /// One list of each line. A negative index counts from the end, here and below.
    List(isize),
    All,
    /// For each column of the answer, one number of each line.
    Columns([isize; 3]),
    /// A pattern's number, and then a list of its starts.
    ByPattern,
}

impl AnswerReading {
    /// Every line that is numbers alone.
    pub const PLAIN: AnswerReading = AnswerReading {
        landmark: None,
        walk: LineWalk {
            is_backward: false,
            skip: 0,
            wanted: WantedLines::Bare,
            passes: PassedLines::All,
            is_glued: false,
            keep: KeptLines::AllBut(0),
        },
        numbers: NumberPick::List(-1),
        is_counted: false,
    };

    /// The indices of the answer's lines. Without its landmark, an output has no answer.
    /// `matches` is how many the right answer has.
    pub fn select(&self, lines: &[OutputLine<'_>], matches: usize) -> Vec<usize> {
        let Some(Landmark { label, is_first }) = &self.landmark else {
            let all = self.walk.select(lines, None);
            let count = if self.is_counted { matches.min(all.len()) } else { all.len() };
            let first = if self.walk.is_backward { all.len() - count } else { 0 };
            return all[first..][..count].to_vec();
        };
        let mut marked = (0..lines.len()).filter(|&index| label.is_on(&lines[index]));
        let at = if *is_first { marked.next() } else { marked.next_back() };
        at.map(|at| self.walk.select(lines, Some(at))).unwrap_or_default()
    }

    pub fn rows(&self, format: Format, lines: &[OutputLine<'_>], matches: usize) -> Vec<AnswerRow> {
        self.numbers.rows(format, lines, &self.select(lines, matches))
    }
}

impl LineWalk {
    /// In the order of the output.
    pub fn select(&self, lines: &[OutputLine<'_>], landmark: Option<usize>) -> Vec<usize> {
        let is_glued = |&at: &usize| self.is_glued && lines[at].ends_in_numbers;
        let (mut ahead, mut selected) = match (landmark, self.is_backward) {
            (None, _) => (0..lines.len(), Vec::new()),
            (Some(at), true) => (0..at, Vec::new()),
            (Some(at), false) => (at + 1..lines.len(), Vec::from_iter(landmark.filter(is_glued))),
        };
        let next = || if self.is_backward { ahead.next_back() } else { ahead.next() };
        for at in std::iter::from_fn(next).skip(self.skip) {
            let line = &lines[at];
            let is_wanted = match &self.wanted {
                WantedLines::Bare => line.is_bare(),
                WantedLines::Tidy => line.is_tidy,
                WantedLines::Labelled(label) => label.is_on(line),
            };
            match self.passes {
                _ if is_wanted => selected.push(at),
                PassedLines::All => {}
                PassedLines::Blank if line.is_blank() => {}
                _ => {
                    selected.extend(Some(at).filter(|at| self.is_backward && is_glued(at)));
                    break;
                }
            }
        }
        self.kept(selected)
    }

    /// Of the lines that were met, in that order.
    pub fn kept(&self, mut met: Vec<usize>) -> Vec<usize> {
        met.truncate(match self.keep {
            KeptLines::AllBut(count) => met.len().saturating_sub(count),
            KeptLines::Nearest => 1,
        });
        met.sort_unstable();
        met
    }
}

impl NumberPick {
    pub fn rows(
        self,
        format: Format,
        lines: &[OutputLine<'_>],
        selected: &[usize],
    ) -> Vec<AnswerRow> {
        let (width, mut numbers) = (format.columns.len(), Vec::new());
        for OutputLine { lists, .. } in selected.iter().map(|&at| &lines[at]) {
            match self {
                NumberPick::List(index) => numbers.extend(item(lists, index).into_iter().flatten()),
                NumberPick::All => numbers.extend(lists.iter().flatten()),
                NumberPick::ByPattern => {
                    if let [pattern, .., starts] = &lists[..] {
                        numbers.extend(starts.iter().flat_map(|&start| [start, pattern[0]]));
                    }
                }
                NumberPick::Columns(indices) => {
                    let all = lists.concat();
                    let row = indices[..width].iter().map(|&index| item(&all, index).copied());
                    numbers.extend(row.collect::<Option<Vec<i64>>>().into_iter().flatten());
                }
            }
        }
        // Whatever the format, people print this for "none".
        if numbers == [-1] { Vec::new() } else { format.rows(&numbers) }
    }
}

fn item<T>(items: &[T], index: isize) -> Option<&T> {
    items.get(if index < 0 { items.len().checked_add_signed(index)? } else { index as usize })
}

/// Every walk over lines of bare numbers, the plainest first.
pub fn walks() -> impl Iterator<Item = LineWalk> {
    fn vary<T: Clone>(
        walks: Vec<LineWalk>,
        values: &[T],
        set: fn(&mut LineWalk, T),
    ) -> Vec<LineWalk> {
        let mut all = Vec::new();
        for value in values {
            all.extend(walks.iter().cloned().map(|mut walk| {
                set(&mut walk, value.clone());
                walk
            }));
        }
        all
    }
    let passes = [PassedLines::All, PassedLines::Blank, PassedLines::Nothing];
    let trims = (0..=MOST_EXTRA_LINES).map(KeptLines::AllBut).chain([KeptLines::Nearest]);
    let mut all = vary(vec![AnswerReading::PLAIN.walk], &passes, |walk, it| walk.passes = it);
    all = vary(all, &[WantedLines::Bare, WantedLines::Tidy], |walk, it| walk.wanted = it);
    all = vary(all, &[false, true], |walk, it| walk.is_backward = it);
    all = vary(all, &[false, true], |walk, it| walk.is_glued = it);
    all = vary(all, &Vec::from_iter(trims), |walk, it| walk.keep = it);
    all = vary(all, &Vec::from_iter(0..=MOST_EXTRA_LINES), |walk, it| walk.skip = it);
    all.into_iter().filter(|walk| !walk.is_glued || walk.is_backward || walk.skip == 0)
}

/// The ways to take rows from lines that have up to `most` numbers.
pub fn picks(format: Format, most: usize) -> Vec<NumberPick> {
    let width = format.columns.len();
    if most < width {
        return Vec::new();
    }
    let mut picks = [-1, 0, 1, -2].map(NumberPick::List).to_vec();
    picks.push(NumberPick::All);
    let reach = most.min(MOST_NUMBERS);
    for code in 0..reach.pow(width as u32) {
        let at: [usize; 3] = std::array::from_fn(|column| code / reach.pow(column as u32) % reach);
        if (1..width).all(|column| !at[..column].contains(&at[column])) {
            picks.push(NumberPick::Columns(at.map(|index| -1 - index as isize)));
            picks.push(NumberPick::Columns(at.map(|index| index as isize)));
        }
    }
    picks.extend(
        matches!(format.columns, [_, AnswerColumn::Pattern]).then_some(NumberPick::ByPattern),
    );
    picks
}
