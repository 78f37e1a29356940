//! Where the states are, and which of them a window shows.

use std::ops::Range;

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::automaton::StateId;
use crate::figure::{Diagram, Link, TreeKind};
use crate::message::Message;
use crate::picture::tidy;
use crate::problem::Symbol;
use crate::support::groups::Groups;
use crate::timeline::Run;

pub(super) const WIDEST_LABEL: usize = 12;
/// The cells beside the last state in sight that say that there is more.
const MORE: i64 = 2;

/// What the viewer has chosen. A frame depends on nothing else but the step.
#[derive(Clone, Copy, Debug, Default)]
pub struct GraphView {
    /// The state to keep in sight and draw the links of, in place of the current one.
    pub selected: Option<StateId>,
    pub all_links: bool,
    /// The last fail link followed for this symbol, which the latest step may have left behind.
    pub fall: Option<Link>,
    /// Columns to the right and rows down, from where the window would follow that state.
    pub pan: (i32, i32),
    pub width: u16,
    pub height: u16,
}

/// The states of one depth, and the labels of the edges into them.
#[derive(Clone, Copy, Debug, Default)]
struct Column {
    label_width: u8,
    state_width: u8,
    /// Of all the labels and states to its left.
    before: u32,
}

/// Of the finished automaton, so that a state never moves as others are added.
#[derive(Debug)]
pub struct GraphLayout {
    pub(super) tree_kind: TreeKind,
    /// Of each state.
    lanes: Vec<f64>,
    last_lane: f64,
    columns: Vec<Column>,
    /// The states of each column, from the top.
    stacks: Groups<StateId>,
}

impl GraphLayout {
    /// Serves every step of the plan of `run`. Fails, with the reason, if there is no automaton.
    pub fn of(run: &Run, tree_kind: TreeKind) -> Result<GraphLayout, Message> {
        let diagram = run.diagram()?.hung_as(tree_kind);
        let (words, problem) = (diagram.words, &run.plan.problem);
        let label_width = |symbol| shortened(words.name(symbol)).width() as u8;
        let label_widths: Vec<_> = problem.alphabet.symbols().map(label_width).collect();
        let mut columns = vec![Column { state_width: 3, ..Column::default() }];
        let mut widen = |state: StateId, depth: usize, spelling: &[Symbol], is_terminal: bool| {
            columns.resize(columns.len().max(depth + 1), Column::default());
            let column = &mut columns[depth];
            // A fail link has no symbol, so it bears its state's string.
            let labelled = if tree_kind == TreeKind::Fail { WIDEST_LABEL } else { 1 };
            let gap = words.problem.alphabet.kind.separator().len();
            let widths = spelling
                .iter()
                .rev()
                .take(labelled)
                .map(|it| usize::from(label_widths[it.index()]) + gap);
            let label_width = widths.sum::<usize>().saturating_sub(gap).min(WIDEST_LABEL) as u8;
            column.label_width = column.label_width.max(label_width);
            column.state_width = column.state_width.max(state_width(state, is_terminal) as u8);
        };

        let (lanes, stacks) = if let Some(tree) = diagram.fail_tree() {
            let trie = words.trie();
            trie.states()
                .for_each(|at| widen(at, tree.level(at), trie.spelling(at), trie.is_terminal(at)));
            let parent = |node| diagram.parent(StateId::new(node)).map(StateId::index);
            let by_level = diagram.top_down().map(|state| (tree.level(state), state));
            (
                tidy::lanes(diagram.top_down().map(StateId::index), parent),
                Groups::deal(columns.len(), by_level),
            )
        } else if let Some(automaton) = run.plan.automaton() {
            let trie = &automaton.trie;
            trie.states()
                .for_each(|at| widen(at, trie.depth(at), trie.spelling(at), trie.is_terminal(at)));
            let parent = |node| (node > 0).then(|| trie.parent(StateId::new(node)).index());
            let by_depth = trie.states_by_row().map(|state| (trie.depth(state), state));
            (tidy::lanes(0..trie.len(), parent), Groups::deal(columns.len(), by_depth))
        } else {
            // The patterns take turns in one row.
            for pattern in problem.pattern_ids().map(|id| problem.pattern(id)) {
                for q in 1..=pattern.len() {
                    widen(StateId::new(q), q, &pattern[..q], q == pattern.len());
                }
            }
            let row = (0..columns.len()).map(|q| (q, StateId::new(q)));
            (vec![0.0; columns.len()], Groups::deal(columns.len(), row))
        };

        let mut before = 0;
        for column in &mut columns {
            column.before = before;
            before += u32::from(column.label_width + column.state_width);
        }
        let last_lane = lanes.iter().copied().fold(0.0, f64::max);
        Ok(GraphLayout { tree_kind, lanes, last_lane, columns, stacks })
    }

    /// The columns and rows that all of it takes, at its tightest and at its most open.
    pub fn sizes(&self) -> [(usize, usize); 2] {
        let size = |shaft, pitch| {
            let width = self.span(self.columns.len() - 1, shaft).end + 1;
            (width as usize, self.last_lane as usize * pitch + 3)
        };
        [size(2, 2), size(5, 3)]
    }

    /// The x of the states of a column, where an edge takes `shaft` cells besides its label.
    fn span(&self, depth: usize, shaft: i64) -> Range<i64> {
        let Column { label_width, state_width, before } = self.columns[depth];
        let start = i64::from(before) + i64::from(label_width) + depth as i64 * shaft;
        start..start + i64::from(state_width)
    }
}

/// The part of a layout that is in sight. It speaks in cells from its own top left corner.
#[derive(Clone, Copy)]
pub struct Viewport<'a> {
    layout: &'a GraphLayout,
    /// The cells of an edge besides its label, and the rows from one lane to the next.
    shaft: i64,
    pitch: i64,
    depths: usize,
    left: i64,
    top: i64,
    width: i64,
    height: i64,
    pub pan: (i32, i32),
}

impl<'a> Viewport<'a> {
    pub fn new(
        layout: &'a GraphLayout,
        diagram: Diagram<'_>,
        focus: StateId,
        view: GraphView,
    ) -> Viewport<'a> {
        let (width, height) = (i64::from(view.width), i64::from(view.height));
        let depths = if diagram.is_row() { diagram.len() } else { layout.columns.len() };
        // A column at the right and a row at the top and the bottom are kept for links to pass.
        let whole_width = |shaft| layout.span(depths - 1, shaft).end + 1;
        let whole_height = |pitch| layout.last_lane as i64 * pitch + 3;
        let shaft = [7, 5, 3, 2].into_iter().find(|&shaft| whole_width(shaft) <= width);
        let shaft = shaft.unwrap_or(if width < 50 { 2 } else { 3 });
        let pitch = [4, 3].into_iter().find(|&pitch| whole_height(pitch) <= height).unwrap_or(2);

        let (left, top, pan) = (0, 0, (0, 0));
        let whole = Viewport { layout, shaft, pitch, depths, left, top, width, height, pan };
        let (y, x) = (whole.row(focus), layout.span(diagram.depth(focus), shaft));
        let (left, pan_x) =
            scroll(x.start - MORE..x.end + MORE, whole_width(shaft), width, view.pan.0);
        let (top, pan_y) = scroll(y..y + 1, whole_height(pitch), height, view.pan.1);
        Viewport { left, top, pan: (pan_x, pan_y), ..whole }
    }

    fn row(&self, state: StateId) -> i64 {
        (self.layout.lanes[state.index()] * self.pitch as f64) as i64 + 1 - self.top
    }

    fn span(&self, depth: usize) -> Range<i64> {
        let span = self.layout.span(depth, self.shaft);
        span.start - self.left..span.end - self.left
    }

    pub fn place(&self, diagram: Diagram<'_>, state: StateId) -> (i64, Range<i64>) {
        let span = self.span(diagram.depth(state));
        let width = state_width(state, diagram.is_terminal(state));
        let start = span.start + (span.end - span.start - width) / 2;
        (self.row(state), start..start + width)
    }

    /// Where `label` starts, on an edge into a state at `depth`.
    pub fn label_column(&self, depth: usize, label: &str) -> i64 {
        let room = i64::from(self.layout.columns[depth].label_width);
        let after = (self.shaft + 1) / 2 + (room - label.width() as i64) / 2;
        self.span(depth).start - after - label.width() as i64
    }

    /// The depths whose states are wholly in sight.
    pub fn depths(self) -> Range<usize> {
        let margin = |is_more: bool| if is_more { MORE } else { 0 };
        let first = first_where(self.depths, |depth| self.span(depth).start >= margin(depth > 0));
        let is_cut = |depth| self.span(depth).end + margin(depth + 1 < self.depths) > self.width;
        first..first_where(self.depths, is_cut).max(first)
    }

    /// The states in sight, made yet or not, and `beyond` more on each side.
    pub fn states(self, beyond: usize) -> impl Iterator<Item = StateId> + use<'a> {
        let Range { start: first, end } = self.depths();
        let widened = move |start: usize, end: usize, all: usize| {
            start.saturating_sub(beyond)..all.min(end.max(start) + beyond)
        };
        widened(first, end, self.depths).flat_map(move |depth| {
            let stack = &self.layout.stacks[depth];
            let above = |row| stack.partition_point(|&state| self.row(state) < row);
            stack[widened(above(0), above(self.height), stack.len())].iter().copied()
        })
    }
}

/// Where a window of `size` starts on a line of `whole`, and how much of `pan` that takes. It moves
/// by half its size at a time, so that most steps leave the picture still.
fn scroll(focus: Range<i64>, whole: i64, size: i64, pan: i32) -> (i64, i32) {
    if whole <= size {
        return ((whole - size) / 2, 0);
    }
    let page = (size / 2).max(1);
    let paged = (focus.start.midpoint(focus.end) - (size - page) / 2).div_euclid(page) * page;
    let following = paged.max(focus.end - size).min(focus.start).clamp(0, whole - size);
    let panned = (following + i64::from(pan)).clamp(0, whole - size);
    (panned, (panned - following) as i32)
}

/// The first of `0..count` that passes `test`, after which all do; or else `count`.
fn first_where(count: usize, test: impl Fn(usize) -> bool) -> usize {
    let (mut low, mut high) = (0, count);
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if test(middle) { (low, middle) } else { (middle + 1, high) };
    }
    low
}

/// Brackets stand for the circle, and for the double circle of a terminal state.
pub fn state_text(state: StateId, is_terminal: bool) -> String {
    if is_terminal { format!("(({}))", state.index()) } else { format!("({})", state.index()) }
}

fn state_width(state: StateId, is_terminal: bool) -> i64 {
    i64::from(state.index().max(1).ilog10()) + if is_terminal { 5 } else { 3 }
}

/// One long word must not push a whole column out of sight.
pub fn shortened(label: String) -> String {
    if label.width() <= WIDEST_LABEL {
        return label;
    }
    let mut width = 0;
    let fits = |part: &&str| {
        width += part.width();
        width < WIDEST_LABEL
    };
    label.graphemes(true).take_while(fits).chain(["…"]).collect()
}
