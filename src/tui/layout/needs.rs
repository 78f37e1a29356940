//! How much room a pane needs: the columns and the rows inside its border.

use ratatui::text::Line;

use crate::tui::wrap::wrap;

/// Room is given a level at a time: no pane goes past a level until its neighbours have reached it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// With less, the pane is of no use, and is better left out.
    Usable,
    /// Whatever a step's sentence names is in sight.
    Named,
    /// A small input is shown whole. Only past this level do optional panes get any room.
    Enough,
    /// Nothing that teaches is missing.
    Wanted,
    /// More would stay blank.
    Most,
}

/// A size for each [`Level`], in their order.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Sizes([usize; 5]);

/// The columns and the rows that a pane needs, at each level.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Needs {
    pub columns: Sizes,
    rows: Sizes,
    /// From its level on, the pane must hold each of these texts. How many rows that takes depends
    /// on the columns that it gets.
    prose: Vec<(Level, String)>,
    /// The pane is not optional here, though it is elsewhere.
    pub is_required: bool,
}

impl Level {
    pub const ALL: [Level; 5] =
        [Level::Usable, Level::Named, Level::Enough, Level::Wanted, Level::Most];
}

impl Sizes {
    /// No level gets less than the one before it, so 0 means "the same".
    pub fn new(mut sizes: [usize; 5]) -> Sizes {
        (1..sizes.len()).for_each(|level| sizes[level] = sizes[level].max(sizes[level - 1]));
        Sizes(sizes)
    }

    pub fn at(self, level: Level) -> usize {
        self.0[level as usize]
    }

    pub fn map(self, change: impl Fn(usize) -> usize) -> Sizes {
        Sizes(self.0.map(change))
    }

    pub fn combine(self, other: Sizes, both: impl Fn(usize, usize) -> usize) -> Sizes {
        Sizes(Level::ALL.map(|level| both(self.at(level), other.at(level))))
    }
}

impl Needs {
    pub fn new(columns: [usize; 5], rows: [usize; 5]) -> Needs {
        let (columns, rows) = (Sizes::new(columns), Sizes::new(rows));
        Needs { columns, rows, prose: Vec::new(), is_required: false }
    }

    pub fn holding(mut self, from: Level, texts: impl IntoIterator<Item = String>) -> Needs {
        self.prose.extend(texts.into_iter().map(|text| (from, text)));
        self
    }

    /// When the pane is enlarged, it takes all that the others can spare.
    pub fn enlarged(self) -> Needs {
        let all = |Sizes([_, named, ..])| Sizes([1, named, named, usize::MAX, usize::MAX]);
        Needs { columns: all(self.columns), rows: all(self.rows), ..self }
    }

    /// When another pane is enlarged, this one keeps only what a step names.
    pub fn shrunk(self) -> Needs {
        let mut prose = self.prose;
        prose.retain(|(level, _)| *level <= Level::Named);
        Needs { rows: self.rows.map(|it| it.min(self.rows.at(Level::Named))), prose, ..self }
    }

    pub fn rows(&self, columns: usize) -> Sizes {
        // Prose has a blank column on either side.
        let height = |line| wrap(&Line::raw(line), columns.saturating_sub(2)).len();
        let Sizes(mut rows) = self.rows;
        for (level, text) in &self.prose {
            rows[*level as usize] = rows[*level as usize].max(text.lines().map(height).sum());
        }
        Sizes::new(rows)
    }
}
