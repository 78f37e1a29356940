//! The parts of a step that are words: the remark, the variables, the matches and the code.

use kurbo::Point;

use super::typesetter::Typesetter;
use crate::figure::AvailableSize;
use crate::lesson::Part;
use crate::message::role::Role;
use crate::message::{Message, Phrase, msg};
use crate::picture::paper::pen::SvgPen;
use crate::picture::paper::style::{FAINT_INK, INK, wrapped};
use crate::stepper::{MatchRow, StepFigure};

const TITLE_SIZE: f64 = 12.5;
const DETAIL_SIZE: f64 = 13.0;
const REMARK_SIZE: f64 = 15.0;
const VARIABLES_ROOM: AvailableSize = AvailableSize { width: 30, height: 7 };
const MATCHES_LISTED: usize = 8;
const MATCH_WIDTH: usize = 16;
/// What one space of a line's indentation takes.
const INDENT: f64 = 7.0;

/// A title, and paragraphs under it.
pub struct TextBox {
    title: Vec<Phrase>,
    paragraphs: Vec<Vec<Phrase>>,
    size: f64,
}

impl TextBox {
    pub fn remark(figure: StepFigure<'_>, typesetter: Typesetter) -> Option<TextBox> {
        let remark =
            figure.remark(typesetter.lang, |note| note.prose.get(typesetter.lang).into())?;
        let title = titled(remark.title, remark.detail.into_iter().chain(remark.count));
        let paragraphs = remark.paragraphs.iter().map(|it| typesetter.phrases(it)).collect();
        Some(TextBox { title: typesetter.phrases(&title), paragraphs, size: REMARK_SIZE })
    }

    pub fn details(figure: StepFigure<'_>, typesetter: Typesetter) -> Vec<TextBox> {
        let all = [
            (Part::Code, msg!("pane-code"), code(figure, typesetter)),
            (Part::State, msg!("pane-state"), variables(figure, typesetter)),
            (Part::Matches, msg!("pane-matches"), matches(figure, typesetter)),
        ];
        let shown = all.into_iter().filter(|(part, ..)| figure.shows(*part));
        let text_box = |(_, title, paragraphs)| TextBox {
            title: typesetter.phrases(&title),
            paragraphs,
            size: DETAIL_SIZE,
        };
        shown.map(text_box).collect()
    }

    /// Returns the y at which it ends.
    pub fn draw(&self, pen: &mut SvgPen, corner: Point, width: f64) -> f64 {
        let top = paragraph(pen, &self.title, corner, width, (TITLE_SIZE, FAINT_INK));
        self.paragraphs.iter().fold(top, |y, phrases| {
            let indent = indent_of(phrases);
            let corner = Point::new(corner.x + indent, y);
            paragraph(pen, phrases, corner, width - indent, (self.size, INK))
        })
    }
}

fn titled(title: Message, details: impl Iterator<Item = Message>) -> Message {
    details.fold(title, |title, detail| msg!("step-panel", title = title, detail = detail))
}

/// SVG drops the spaces that begin a line.
fn indent_of(phrases: &[Phrase]) -> f64 {
    let first = phrases.iter().flat_map(|(_, text)| text.chars());
    first.take_while(|&c| c == ' ').count() as f64 * INDENT
}

fn variables(figure: StepFigure<'_>, typesetter: Typesetter) -> Vec<Vec<Phrase>> {
    let variables = figure.variables(VARIABLES_ROOM);
    let rows = variables.rows.iter().map(|(label, cells)| {
        let label = (Some(Role::Muted), typesetter.text(label) + " ");
        let cells = cells.iter().map(|cell| {
            (cell.role, cell.glyph.to_owned() + &typesetter.cell(cell, figure.words()))
        });
        [label].into_iter().chain(cells).collect()
    });
    let asides = variables.asides.iter().cloned().chain(figure.preparation_cost());
    rows.chain(asides.map(|aside| typesetter.phrases(&aside))).collect()
}

fn matches(figure: StepFigure<'_>, typesetter: Typesetter) -> Vec<Vec<Phrase>> {
    let rows = figure.match_rows(MATCHES_LISTED);
    let Some(first) = rows.first() else { return vec![typesetter.phrases(&figure.no_matches())] };
    let earlier = (first.number > 1).then(|| vec![(None, "…".to_owned())]);
    let line =
        |row: MatchRow| vec![(row.role, typesetter.drawable(&row.line(figure, MATCH_WIDTH)))];
    earlier.into_iter().chain(rows.into_iter().map(line)).collect()
}

fn code(figure: StepFigure<'_>, typesetter: Typesetter) -> Vec<Vec<Phrase>> {
    let listing = figure.run.listing(typesetter.lang);
    let line = |(index, line): (usize, &String)| match listing.current == Some(index) {
        true => vec![(Some(Role::Current), typesetter.drawable(&format!("{line} ◀")))],
        false => vec![(None, typesetter.drawable(line))],
    };
    listing.lines.iter().enumerate().map(line).collect()
}

/// Returns the y at which it ends.
pub fn paragraph(
    pen: &mut SvgPen,
    phrases: &[Phrase],
    corner: Point,
    width: f64,
    (size, fill): (f64, &str),
) -> f64 {
    let whole: String = phrases.iter().map(|(_, text)| text.as_str()).collect();
    // Wrapping changes only the spaces, so the other characters find their roles again in order.
    let mut roles = phrases
        .iter()
        .flat_map(|(role, text)| text.chars().filter(|c| !c.is_whitespace()).map(move |_| *role));
    let (leading, mut y) = (size * 1.45, corner.y);
    for line in wrapped(&whole, size, width * 0.97) {
        let mut parts = Vec::<Phrase>::new();
        for c in line.chars() {
            let role = if c.is_whitespace() { None } else { roles.next() };
            match parts.last_mut().filter(|last| role.is_none_or(|role| role == last.0)) {
                Some((_, text)) => text.push(c),
                None => parts.push((role.flatten(), c.into())),
            }
        }
        pen.phrases(&parts, Point::new(corner.x, y + leading / 2.0), size, fill);
        y += leading;
    }
    y
}
