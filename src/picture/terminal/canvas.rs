//! A grid of cells in which lines join up into box-drawing characters.

use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::automaton::StateId;
use crate::figure::{Emphasis, Stroke};
use crate::message::role::Role;

/// One character, which may be wide. All of it lies within the window.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct GraphCell {
    pub x: u16,
    pub y: u16,
    pub text: String,
    pub role: Option<Role>,
    pub emphasis: Emphasis,
}

/// The colour and the emphasis of a cell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Ink {
    pub role: Option<Role>,
    pub emphasis: Emphasis,
}

impl Ink {
    pub const PLAIN: Ink = Ink { role: None, emphasis: Emphasis::Plain };

    pub fn of(role: Role) -> Ink {
        Ink { role: Some(role), ..Ink::PLAIN }
    }

    pub fn bold(role: Role) -> Ink {
        Ink { role: Some(role), emphasis: Emphasis::Bold }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Direction {
    Up,
    Down,
    Left,
    Right,
}

impl Direction {
    pub const ALL: [Direction; 4] =
        [Direction::Up, Direction::Down, Direction::Left, Direction::Right];

    pub fn opposite(self) -> Direction {
        Direction::ALL[self as usize ^ 1]
    }

    pub fn is_level(self) -> bool {
        matches!(self, Direction::Left | Direction::Right)
    }

    fn arm(self) -> u8 {
        1 << self as u8
    }
}

/// A cell, which may lie outside the window.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Spot {
    pub x: i64,
    pub y: i64,
}

impl Spot {
    pub fn next(self, heading: Direction) -> Spot {
        let (dx, dy) = [(0, -1), (0, 1), (-1, 0), (1, 0)][heading as usize];
        Spot { x: self.x + dx, y: self.y + dy }
    }
}

/// How a line is drawn, and which other lines it can join.
#[derive(Clone, Copy, Debug)]
pub struct LineStyle {
    pub stroke: Stroke,
    /// Only lines with the same stroke and target can join. Edges have none, and all join.
    pub target: Option<StateId>,
    pub style: Ink,
    pub is_heavy: bool,
}

impl LineStyle {
    fn joins(self, other: LineStyle) -> bool {
        (self.stroke, self.target) == (other.stroke, other.target)
    }
}

#[derive(Clone, Debug)]
enum Content {
    Blank,
    /// Empty in the second half of a wide character.
    Text(String, Ink),
    /// A bit for each heading in which the line leaves the cell.
    Wire(u8, LineStyle),
    /// Only the line on top is seen.
    Crossing(u8, LineStyle),
    Head(Direction, LineStyle),
}

/// By arms: up is 1, down 2, left 4 and right 8.
const LIGHT: [char; 16] =
    [' ', '│', '│', '│', '─', '╯', '╮', '┤', '─', '╰', '╭', '├', '─', '┴', '┬', '┼'];
const HEAVY: [char; 16] =
    [' ', '┃', '┃', '┃', '━', '┛', '┓', '┫', '━', '┗', '┏', '┣', '━', '┻', '┳', '╋'];
const UPRIGHT: u8 = 0b0011;
const LEVEL: u8 = 0b1100;

/// The cells of a window, with the lines and texts drawn so far.
pub struct Wiring {
    pub width: i64,
    pub height: i64,
    contents: Vec<Content>,
}

impl Wiring {
    pub fn new(width: u16, height: u16) -> Wiring {
        let contents = vec![Content::Blank; usize::from(width) * usize::from(height)];
        Wiring { width: width.into(), height: height.into(), contents }
    }

    pub fn index(&self, Spot { x, y }: Spot) -> Option<usize> {
        let is_inside = (0..self.width).contains(&x) && (0..self.height).contains(&y);
        is_inside.then(|| (y * self.width + x) as usize)
    }

    pub fn spots(&self) -> impl Iterator<Item = Spot> + use<> {
        let width = self.width;
        (0..self.height).flat_map(move |y| (0..width).map(move |x| Spot { x, y }))
    }

    fn get(&self, at: Spot) -> Option<&Content> {
        Some(&self.contents[self.index(at)?])
    }

    fn set(&mut self, at: Spot, content: Content) {
        if let Some(index) = self.index(at) {
            self.contents[index] = content;
        }
    }

    pub fn is_blank(&self, at: Spot) -> bool {
        matches!(self.get(at), Some(Content::Blank))
    }

    pub fn is_text(&self, at: Spot) -> bool {
        matches!(self.get(at), Some(Content::Text(..)))
    }

    /// Whether the cell holds one straight line, at a right angle to `heading`.
    pub fn lies_across(&self, at: Spot, heading: Direction) -> bool {
        let across = if heading.is_level() { UPRIGHT } else { LEVEL };
        matches!(self.get(at), Some(&Content::Wire(arms, _)) if arms == across)
    }

    /// Whether the cell holds one straight line, and nothing crosses it.
    pub fn is_straight(&self, at: Spot) -> bool {
        matches!(self.get(at), Some(Content::Wire(UPRIGHT | LEVEL, _)))
    }

    /// How many ways a line leaves the cell: 2, or more at a junction. It is 0 at a crossing.
    pub fn arms(&self, at: Spot) -> u32 {
        if let Some(Content::Wire(arms, _)) = self.get(at) { arms.count_ones() } else { 0 }
    }

    /// Turns a piece of a line into an arrowhead that shows which way the line runs.
    pub fn point(&mut self, at: Spot, heading: Direction) {
        if let Some(&Content::Wire(_, pen)) = self.get(at) {
            self.set(at, Content::Head(heading, pen));
        }
    }

    /// A wide character that the window would cut in two is left out.
    pub fn text(&mut self, Spot { mut x, y }: Spot, text: &str, style: Ink) {
        for part in text.graphemes(true) {
            let end = x + part.width() as i64;
            for column in x..end {
                let shown = if column == x && end <= self.width { part } else { "" };
                self.set(Spot { x: column, y }, Content::Text(shown.to_owned(), style));
            }
            x = end;
        }
    }

    pub fn erase(&mut self, at: Spot) {
        self.set(at, Content::Blank);
    }

    pub fn wire(&mut self, at: Spot, headings: [Direction; 2], pen: LineStyle) {
        let arms = headings[0].arm() | headings[1].arm();
        let content = match self.get(at) {
            Some(Content::Blank) => Content::Wire(arms, pen),
            Some(&Content::Wire(more, other)) if pen.joins(other) && arms & more != 0 => {
                Content::Wire(arms | more, if other.is_heavy { other } else { pen })
            }
            Some(&(Content::Wire(_, other) | Content::Crossing(_, other)))
                if pen.stroke != Stroke::Edge && other.stroke == Stroke::Edge =>
            {
                Content::Crossing(arms, pen)
            }
            // The upright line goes on top: a level one is long enough to be read across a gap.
            Some(&(Content::Wire(under, other) | Content::Crossing(under, other))) => {
                let is_on_top = arms == UPRIGHT && (pen.is_heavy || !pen.joins(other));
                if is_on_top {
                    Content::Crossing(arms, pen)
                } else {
                    Content::Crossing(under, other)
                }
            }
            _ => return,
        };
        self.set(at, content);
    }

    /// Redraws the cell with `pen`, if it holds one straight line.
    pub fn retrace(&mut self, at: Spot, pen: LineStyle) {
        if let Some(&Content::Wire(arms @ (UPRIGHT | LEVEL), _)) = self.get(at) {
            self.set(at, Content::Wire(arms, pen));
        }
    }

    pub fn head(&mut self, at: Spot, heading: Direction, pen: LineStyle) {
        if !matches!(self.get(at), Some(Content::Head(_, other)) if other.is_heavy) {
            self.set(at, Content::Head(heading, pen));
        }
    }

    pub fn cells(&self) -> Vec<GraphCell> {
        let cell = |(at, content): (Spot, &Content)| {
            let (text, Ink { role, emphasis }) = match content {
                Content::Blank => return None,
                Content::Text(text, style) => (text.clone(), *style),
                Content::Wire(arms, pen) | Content::Crossing(arms, pen) => {
                    (glyph(*arms, *pen).into(), pen.style)
                }
                Content::Head(heading, pen) => {
                    (['▲', '▼', '◀', '▶'][*heading as usize].into(), pen.style)
                }
            };
            let (x, y) = (at.x as u16, at.y as u16);
            (!text.is_empty()).then_some(GraphCell { x, y, text, role, emphasis })
        };
        self.spots().zip(&self.contents).filter_map(cell).collect()
    }
}

fn glyph(arms: u8, pen: LineStyle) -> char {
    let [light, heavy] = match (pen.stroke, arms) {
        (Stroke::Fail, LEVEL) => ['╴', '╸'],
        (Stroke::Fail, UPRIGHT) => ['╎', '╏'],
        (Stroke::Output, LEVEL) => ['·', '•'],
        // One dot beside a state would not show whether the line starts there or passes by.
        (Stroke::Output, UPRIGHT) => [':', ':'],
        _ => [LIGHT, HEAVY].map(|glyphs| glyphs[usize::from(arms)]),
    };
    if pen.is_heavy { heavy } else { light }
}
