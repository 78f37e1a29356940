//! A whole step as one file: where the run is, the panels, and the sentence.

use kurbo::{Point, Rect, Size};

use super::panel::phrases_width;
use super::scene::{Scene, SceneRenderer};
use super::sizes::{GAP, PanelSizes};
use super::text_box::{self, TextBox};
use super::typesetter::{ImageFormat, Typesetter};
use crate::message::role::Role;
use crate::message::{Arg, Message, Phrase, msg};
use crate::picture::paper::pen::{SvgPen, Xy};
use crate::picture::paper::png;
use crate::picture::paper::style::{FAINT_INK, INK, TILE_FILL};
use crate::picture::paper::svg::Svg;
use crate::stepper::StepFigure;

const NARROWEST: f64 = 640.0;
const WIDEST_PROSE: f64 = 1000.0;
/// Of the column on the right, which has the code, the variables and the matches.
const SIDEBAR: f64 = 340.0;
const HEADER_SIZE: f64 = 14.0;
const TITLE_SIZE: f64 = 12.5;

/// The picture of a whole step, before it has been given its room.
pub struct StepPicture {
    pub scene: Scene,
    title: String,
    /// The left and the right end of the top line.
    header: [Vec<Phrase>; 2],
    step_name: Option<Vec<Phrase>>,
    remark: Option<TextBox>,
    /// The code, the variables and the matches, each under the one before.
    details: Vec<TextBox>,
    medium: ImageFormat,
}

impl StepPicture {
    pub fn of(renderer: &mut SceneRenderer, figure: StepFigure<'_>) -> StepPicture {
        let typesetter = renderer.typesetter;
        StepPicture {
            scene: renderer.scene(figure),
            title: typesetter.text(&figure.run.plan.method.title()),
            header: header(figure, typesetter),
            step_name: figure.step_name().map(|name| typesetter.phrases(&name)),
            remark: TextBox::remark(figure, typesetter),
            details: TextBox::details(figure, typesetter),
            medium: typesetter.medium,
        }
    }

    /// The file of one picture, in no more room than it needs.
    pub fn alone(self) -> Result<Vec<u8>, Message> {
        let step_pictures = [self];
        let (sizes, room) = StepPicture::measure(&step_pictures);
        step_pictures[0].file(&sizes, room)
    }

    /// Pictures that are drawn in one `room` are of one size, with their panels in the same places.
    pub fn file(&self, sizes: &PanelSizes, room: Size) -> Result<Vec<u8>, Message> {
        let (pen, Size { height: bottom, .. }) = self.draw(sizes, room.width);
        let svg =
            Svg::framing(&pen, Point::ORIGIN, room.width, bottom.max(room.height), &self.title);
        if self.medium == ImageFormat::Png { png::render(&svg) } else { Ok(svg.text.into_bytes()) }
    }

    /// What all of `step_pictures` take: their panels, and each as a whole.
    pub fn measure(step_pictures: &[StepPicture]) -> (PanelSizes, Size) {
        let mut sizes = PanelSizes::default();
        step_pictures.iter().flat_map(|it| &it.scene.panels).for_each(|panel| sizes.add(panel));
        let most = |along: &dyn Fn(&StepPicture) -> f64| {
            step_pictures.iter().map(along).fold(0.0, f64::max)
        };
        let width = most(&|step_picture| {
            step_picture.draw(&sizes, NARROWEST + step_picture.sidebar()).1.width
        });
        let height = most(&|step_picture| step_picture.draw(&sizes, width).1.height);
        (sizes, Size::new(width, height))
    }

    fn sidebar(&self) -> f64 {
        if self.details.is_empty() { 0.0 } else { GAP.x + SIDEBAR }
    }

    /// Returns how far it reaches, which may be past `whole`.
    fn draw(&self, sizes: &PanelSizes, whole: f64) -> (SvgPen, Size) {
        let (mut pen, width) = (SvgPen::default(), whole - self.sidebar());
        let [left, right] = self.header.each_ref().map(|it| phrases_width(it, HEADER_SIZE));
        let mut reach = width.max(left + GAP.x + right - self.sidebar());
        pen.phrases(&self.header[0], Point::new(0.0, 8.0), HEADER_SIZE, INK);
        pen.phrases(&self.header[1], Point::new(whole - right, 8.0), HEADER_SIZE, FAINT_INK);
        pen.rule(Point::new(0.0, 26.0), whole);

        let under =
            |top, it: &TextBox| it.draw(&mut pen, Point::new(width + GAP.x, top), SIDEBAR) + 16.0;
        let bottom = self.details.iter().fold(37.0, under);

        let mut y = 30.0;
        for row in sizes.rows(&self.scene.kinds()) {
            let (mut x, top) = (0.0, y + 30.0);
            for panel in &self.scene.panels[row] {
                let area = sizes.of(panel.kind);
                pen.phrases(&panel.title, Point::new(x, top - 14.0), TITLE_SIZE, FAINT_INK);
                let shift = format!(
                    r#"transform="translate({})""#,
                    Xy(Point::new(x - area.x0, top - area.y0))
                );
                pen.group(shift, |pen| pen.clone_from(&panel.pen));
                x += area.width().max(phrases_width(&panel.title, TITLE_SIZE));
                (reach, x, y) = (reach.max(x), x + GAP.x, y.max(top + area.height() + 4.0));
            }
        }
        if let Some(legend) = &self.scene.legend {
            y = pen.legend(legend, Point::new(0.0, y + 4.0), width);
        }

        let (mut prose, top) = (SvgPen::default(), y + 10.0);
        let lines = width.min(WIDEST_PROSE) - 28.0;
        y = top + 8.0;
        for step in self.step_name.iter().chain(&self.scene.earlier) {
            y = text_box::paragraph(
                &mut prose,
                step,
                Point::new(14.0, y),
                lines,
                (13.0, FAINT_INK),
            );
        }
        let sentence = &self.scene.sentence;
        y = text_box::paragraph(&mut prose, sentence, Point::new(14.0, y), lines, (16.0, INK))
            + 8.0;
        pen.tile(Rect::new(0.0, top, width, y), TILE_FILL, false);
        pen.0.extend(prose.0);
        if let Some(remark) = &self.remark {
            y = remark.draw(&mut pen, Point::new(14.0, y + 8.0), lines);
        }

        (pen, Size::new(reach + self.sidebar(), y.max(bottom)))
    }
}

/// What runs, and where it is.
fn header(figure: StepFigure<'_>, typesetter: Typesetter) -> [Vec<Phrase>; 2] {
    let status = figure.status();
    let badge = status.badge.map(|badge| Arg::coloured(Role::Dropped, badge));
    let named = [status.algorithm].into_iter().chain(status.joker).chain(status.options);
    let phase = status.phases.into_iter().filter(|(_, is_present)| *is_present).map(|it| it.0);
    let place = status.pass.into_iter().chain(phase).chain(status.round).chain([status.position]);
    let place = place.map(Arg::from).chain(status.location.map(Arg::from));
    let joined = |parts: Vec<Arg>| {
        let join = |title, detail| msg!("step-panel", title = title, detail = detail).into();
        parts.into_iter().reduce(join).map(|all| typesetter.phrases(&Message::verbatim(all)))
    };
    let left = status
        .lesson
        .map(Arg::from)
        .into_iter()
        .chain(badge)
        .chain([Message::list(named.map(Arg::from)).into()])
        .collect();
    let matches = typesetter.cell(&status.matches, figure.words());
    let matches =
        status.matches.role.into_iter().fold(matches.into(), |it, role| Arg::coloured(role, it));
    [left, place.chain([matches]).collect()].map(|parts| joined(parts).unwrap_or_default())
}
