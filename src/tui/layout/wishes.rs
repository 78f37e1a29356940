//! How much room each pane would like, from what it cannot do without to what is merely nice.

use std::rc::Rc;

use ratatui::text::Line;

use super::survey::{Survey, TextRow};
use crate::tui::pane::Pane::{self, Code, Counters, Graph, Matches, State, Step, Table, Text};
use crate::tui::wrap::wrap;

/// The columns or rows inside a pane's border, and what having them is worth.
#[derive(Clone, Copy, Debug)]
pub struct Wish {
    pub pane: Pane,
    pub size: usize,
    pub worth: u32,
    pub is_all_or_nothing: bool,
}

/// All that the layout depends on, beside the size of the screen.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Demands {
    pub survey: Rc<Survey>,
    /// Whatever the Note pane may come to say.
    pub notes: Vec<String>,
    /// The columns that the whole text takes, and the longest line of Matches.
    pub text_width: usize,
    pub match_width: usize,
    /// The rows of the whole text, if it is to be wrapped. Otherwise 0.
    pub wrapped_rows: usize,
    /// How many rows Matches has, if it lists something else than the matches so far.
    pub listed_rows: Option<usize>,
    /// The arrays C[], and the pieces of one.
    pub counters: (usize, usize),
    /// The columns and the rows of the whole trie as a tree.
    pub tree: Option<(usize, usize)>,
    /// Of the graph, at its tightest and at its most open, if it is to be shown.
    pub graph: Option<[(usize, usize); 2]>,
    /// It stands in the place of the tree or the table, and not beside it.
    pub is_graph_alone: bool,
    pub zoomed: Option<Pane>,
}

fn some(pane: Pane, size: usize, worth: u32) -> Wish {
    Wish { pane, size, worth, is_all_or_nothing: false }
}

fn all(pane: Pane, size: usize, worth: u32) -> Wish {
    Wish { is_all_or_nothing: true, ..some(pane, size, worth) }
}

impl Demands {
    /// The Table pane at its tightest and at its most open.
    fn table(&self) -> [(usize, usize); 2] {
        let own = (self.survey.table_width, self.survey.table_rows);
        self.graph.filter(|_| self.is_graph_alone).unwrap_or([self.tree.unwrap_or(own); 2])
    }

    fn beside(&self) -> [(usize, usize); 2] {
        self.graph.filter(|_| !self.is_graph_alone).unwrap_or_default()
    }

    fn keep(&self, mut wishes: Vec<Wish>) -> Vec<Wish> {
        let is_shown = |pane| match self.zoomed {
            _ if pane == Counters && self.counters.0 == 0 => false,
            None => pane != Graph || self.beside()[0].0 > 0,
            Some(zoomed) => {
                [zoomed, Text, Step].contains(&pane) || (zoomed, pane) == (Text, Counters)
            }
        };
        wishes.retain(|wish| wish.size > 0 && is_shown(wish.pane));
        wishes
    }

    pub fn widths(&self) -> Vec<Wish> {
        let ([tight, open], beside) = (self.table(), self.beside());
        let has_matches = self.survey.matches > 0 || self.listed_rows.is_some();
        let listed = self.listed_rows.map_or(0, |_| self.match_width.max(30));
        let text = self.text_width.max(if self.counters.0 > 0 { 76 } else { 0 });
        self.keep(vec![
            all(Step, 1, 0),
            all(Text, 1, 0),
            all(Counters, 1, 0),
            all(Table, if self.zoomed.is_some() { 1 } else { 18 }, 0),
            some(Step, 40, 300),
            some(Text, 30, 300),
            some(Table, tight.0.min(28), 200),
            all(State, 20, 0),
            all(Matches, 12, 0),
            some(Text, text.min(78), 150),
            some(Table, tight.0.min(44), 80),
            some(Table, if self.tree.is_some() { 0 } else { tight.0.min(64) }, 50),
            some(State, 24, 30),
            some(Table, tight.0.min(if self.is_graph_alone { 400 } else { 64 }), 50),
            some(Matches, listed, 60),
            some(Step, 52, 30),
            all(Code, self.survey.code_width + 3, 0),
            all(Graph, beside[0].0, 0),
            some(Matches, if has_matches { self.match_width.min(18) } else { 0 }, 10),
            some(Text, text.min(if self.wrapped_rows > 0 { 90 } else { 400 }), 40),
            some(Step, 76, 10),
            some(Table, open.0, 10),
            some(Graph, beside[1].0, 10),
            some(State, 32, 5),
            some(Matches, if has_matches { self.match_width } else { 0 }, 3),
        ])
    }

    /// `width` is what each pane has got.
    pub fn heights(&self, width: impl Fn(Pane) -> usize) -> Vec<Wish> {
        let (survey, [tight, open], beside) = (&self.survey, self.table(), self.beside());
        let tallest = |texts: &[String]| {
            let rows = |line| wrap(&Line::raw(line), width(Step).saturating_sub(2)).len();
            texts.iter().map(|text| text.lines().map(rows).sum()).max().unwrap_or(0)
        };
        let (sentence, note) = (tallest(&survey.sentences), tallest(&self.notes));
        let story = sentence + if note > 0 { note.min(8) + 1 } else { 0 };
        let text_rows: Vec<_> = survey.text_rows().collect();
        let text_with = |row, count| {
            let places = text_rows.iter().enumerate().filter(|&(_, &other)| other == row);
            places.take(count).last().map_or(0, |(index, _)| index + 1)
        };
        // A step names three states at most. With the root and a line on the rest, that is five rows.
        let named =
            if self.tree.is_some() || self.is_graph_alone { 5 } else { survey.least_table_rows };
        let (patterns, pieces) = (self.counters.0.min(4), self.counters.1);
        let wrapped = |rows: usize| match self.wrapped_rows {
            0 => 0,
            all => survey.least_tape_rows() + rows.min(all.max(2)),
        };
        let listed = self.listed_rows.unwrap_or(0);
        let vital = vec![
            all(Text, 1, 2000),
            all(Step, 1, 2000),
            some(Text, 3, 500),
            some(Step, sentence, 800),
        ];
        let needed = vec![
            all(Table, 2, 1000),
            all(State, 2, 500),
            all(Matches, 1, 500),
            all(Counters, 1, 500),
            some(Table, named.min(tight.1), 400),
            some(Text, 2 + survey.named_layers, 300),
            some(Step, story, 300),
            some(State, 3, 100),
            some(Table, tight.1.min(7), 80),
            some(Text, text_with(TextRow::Lane, 1), 40),
        ];
        let others = vec![
            some(Counters, patterns, 40),
            some(Text, wrapped(3), 200),
            some(Matches, listed.min(5), 90),
            some(Table, tight.1.min(10), 80),
            some(Text, text_with(TextRow::Track, 1), 40),
            some(Text, wrapped(9), 80),
            all(Code, survey.code_rows.min(7), 70),
            some(State, survey.variables.min(4), 25),
            some(Matches, survey.matches.min(3), 15),
            some(Text, text_with(TextRow::Layer, 4), 30),
            some(Table, tight.1.min(16), 30),
            some(Step, story.max(survey.route.min(4)), 15),
            all(Counters, if pieces <= 8 { patterns + pieces } else { 0 }, 20),
            some(State, survey.variables, 10),
            some(Code, survey.code_rows, 10),
            all(Graph, beside[0].1, 20),
            some(Text, text_rows.len(), 20),
            some(Step, story.max(survey.route.min(6) + 1), 5),
            some(State, survey.variables + 4, 5),
            some(Matches, survey.matches.min(10), 5),
            some(Text, wrapped(18), 20),
            some(Matches, listed.min(20), 10),
            some(Table, open.1, 10),
            some(Graph, beside[1].1, 5),
        ];
        self.keep(match self.zoomed {
            None => [vital, needed, others].concat(),
            Some(pane) => {
                [vital, vec![all(pane, 1, 0)], needed, vec![some(pane, usize::MAX, 0)]].concat()
            }
        })
    }
}
