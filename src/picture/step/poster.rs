//! A whole step as one file: where the run is, the panels, and the sentence.

use std::io::ErrorKind;
use std::path::{Path, PathBuf};

use super::lettering::Medium;
use super::panel::phrases_width;
use super::scene::{Draughtsman, Scene};
use super::sizes::{GAP, PanelSizes};
use crate::message::{Lang, Message, Phrase, msg};
use crate::picture::paper::curve::{Point, Rect};
use crate::picture::paper::pen::SvgPen;
use crate::picture::paper::png;
use crate::picture::paper::style::{FAINT_INK, INK, Label, TILE_FILL, TextAnchor, wrapped};
use crate::picture::paper::svg::Svg;
use crate::platform::files::{self, Existing};
use crate::timeline::Timeline;

const NARROWEST: f64 = 640.0;
const WIDEST_PROSE: f64 = 1000.0;
const TITLE_SIZE: f64 = 12.5;

pub struct Poster {
    pub scene: Scene,
    title: String,
    place: String,
    /// Its paragraphs.
    note: Vec<String>,
    medium: Medium,
}

impl Poster {
    pub fn of(draughtsman: &mut Draughtsman, timeline: &Timeline, note: &[String]) -> Poster {
        let (run, lettering) = (timeline.now(), draughtsman.lettering);
        let place = msg!(
            "step-place",
            phase = run.plan.public_phase(run.place.stage).title(),
            position =
                msg!("header-position", at = run.position(), length = run.plan.problem.text.len()),
            matches = msg!("header-matches", count = run.tally.matches),
        );
        Poster {
            scene: draughtsman.scene(timeline, false),
            title: lettering.text(&run.plan.method.title()),
            place: lettering.text(&place),
            note: note.iter().map(|paragraph| lettering.drawable(paragraph)).collect(),
            medium: lettering.medium,
        }
    }

    /// Posters that are drawn in one `room` are of one size, with their panels in the same places.
    pub fn file(&self, sizes: &PanelSizes, room: Point) -> Result<Vec<u8>, Message> {
        let (pen, Point { y: bottom, .. }) = self.draw(sizes, room.x);
        let svg = Svg::framing(&pen, Point::default(), room.x, bottom.max(room.y), &self.title);
        if self.medium == Medium::Png { png::render(&svg) } else { Ok(svg.text.into_bytes()) }
    }

    /// What all of `posters` take: their panels, and each as a whole.
    pub fn measure(posters: &[Poster]) -> (PanelSizes, Point) {
        let mut sizes = PanelSizes::default();
        posters.iter().flat_map(|it| &it.scene.panels).for_each(|panel| sizes.add(panel));
        let most = |along: &dyn Fn(&Poster) -> f64| posters.iter().map(along).fold(0.0, f64::max);
        let width = most(&|poster| poster.draw(&sizes, NARROWEST).1.x);
        let height = most(&|poster| poster.draw(&sizes, width).1.y);
        (sizes, Point::new(width, height))
    }

    /// Returns how far it reaches, which may be past `width`.
    fn draw(&self, sizes: &PanelSizes, width: f64) -> (SvgPen, Point) {
        let (mut pen, mut reach) = (SvgPen::default(), width);
        let label = |text: &String, x, anchor, size| Label {
            text: text.clone(),
            at: Point::new(x, 8.0),
            anchor,
            size,
            role: None,
        };
        pen.bold_text(&label(&self.title, 0.0, TextAnchor::Start, 15.0), INK);
        pen.text(&label(&self.place, width, TextAnchor::End, 13.0), FAINT_INK);
        pen.rule(Point::new(0.0, 26.0), width);

        let mut y = 30.0;
        for row in sizes.rows(&self.scene.kinds()) {
            let (mut x, top) = (0.0, y + 30.0);
            for panel in &self.scene.panels[row] {
                let area = sizes.of(panel.kind);
                pen.phrases(&panel.title, Point::new(x, top - 14.0), TITLE_SIZE, FAINT_INK);
                let shift = format!(r#"transform="translate({})""#, Point::new(x, top) - area.min);
                pen.group(shift, |pen| pen.clone_from(&panel.pen));
                x += area.size().x.max(phrases_width(&panel.title, TITLE_SIZE));
                (reach, x, y) = (reach.max(x), x + GAP.x, y.max(top + area.size().y + 4.0));
            }
        }
        if let Some(legend) = &self.scene.legend {
            y = pen.legend(legend, Point::new(0.0, y + 4.0), width);
        }

        let (mut prose, top) = (SvgPen::default(), y + 10.0);
        let lines = width.min(WIDEST_PROSE) - 28.0;
        y = top + 8.0;
        for step in &self.scene.earlier {
            y = paragraph(&mut prose, step, y, lines, (13.0, FAINT_INK));
        }
        y = paragraph(&mut prose, &self.scene.sentence, y, lines, (16.0, INK)) + 8.0;
        pen.tile(Rect { min: Point::new(0.0, top), max: Point::new(width, y) }, TILE_FILL, false);
        for text in &self.note {
            y = paragraph(&mut prose, &[(None, text.clone())], y + 8.0, lines, (15.0, INK));
        }
        pen.0.extend(prose.0);
        (pen, Point::new(reach, y))
    }
}

/// Returns the y at which it ends.
fn paragraph(
    pen: &mut SvgPen,
    phrases: &[Phrase],
    top: f64,
    width: f64,
    (size, fill): (f64, &str),
) -> f64 {
    let whole: String = phrases.iter().map(|(_, text)| text.as_str()).collect();
    // Wrapping changes only the spaces, so the other characters find their roles again in order.
    let mut roles = phrases
        .iter()
        .flat_map(|(role, text)| text.chars().filter(|c| !c.is_whitespace()).map(move |_| *role));
    let (leading, mut y) = (size * 1.45, top);
    for line in wrapped(&whole, size, width * 0.97) {
        let mut parts = Vec::<Phrase>::new();
        for c in line.chars() {
            let role = if c.is_whitespace() { None } else { roles.next() };
            match parts.last_mut().filter(|last| role.is_none_or(|role| role == last.0)) {
                Some((_, text)) => text.push(c),
                None => parts.push((role.flatten(), c.into())),
            }
        }
        pen.phrases(&parts, Point::new(14.0, y + leading / 2.0), size, fill);
        y += leading;
    }
    y
}

/// Saves the picture of this step as a PNG in `folder`, under a name that no file has.
pub fn export(
    timeline: &Timeline,
    lang: Lang,
    all_links: bool,
    folder: &Path,
) -> Result<PathBuf, Message> {
    let poster = [Poster::of(&mut Draughtsman::new(lang, Medium::Png, all_links), timeline, &[])];
    let (sizes, room) = Poster::measure(&poster);
    let bytes = poster[0].file(&sizes, room)?;
    let mut number = 0;
    loop {
        number += 1;
        let path = folder.join(format!("trieline-{number:03}.png"));
        match files::write(&path, &bytes, Existing::Keep) {
            Ok(()) => return Ok(path),
            Err(taken) if taken.kind() == ErrorKind::AlreadyExists => {}
            Err(error) => return Err(files::unwritable(&path, &error)),
        }
    }
}
