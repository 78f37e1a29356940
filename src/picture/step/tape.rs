//! The text: the matches over it, and under it the trail of states, the alignments and C[].

use std::ops::Range;

use kurbo::{Point, Rect};

use super::panel::{Background, PITCH, Panel, PanelKind, SMALL_SIZE, WIDEST_ROW, cell_width};
use super::slots::Slots;
use super::typesetter::Typesetter;
use crate::figure::{
    AvailableSize, Band, Cell, Counters, DrawContext, Emphasis, Lanes, Layer, Span, Subject, Tape,
    Track, matched_columns,
};
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::picture::paper::style::{TextAnchor, text_width};
use crate::stepper::StepFigure;
use crate::story::Wording;

const WIDEST_PITCH: f64 = 130.0;
/// A short text leaves room for captions up to here.
const NARROWEST: f64 = 480.0;
const SYMBOLS_Y: f64 = 26.0;
const LAYER_HEIGHT: f64 = 28.0;
const LANE_HEIGHT: f64 = 17.0;
const MOST_LANES: usize = 4;
/// With C[] below them, the layers have a fixed height, so that it stands still.
const LAYERS_OVER_COUNTERS: usize = 2;
/// Where two algorithms run side by side, each has so many.
const LAYERS_OF_TWO: usize = 4;
const MOST_LAYERS: usize = 6;
const MOST_TRACKS: usize = 6;
/// The characters that the patterns may take in the title.
const SOUGHT_WIDTH: usize = 56;

struct Strip<'a> {
    panel: Panel,
    slots: Slots,
    pitch: f64,
    context: DrawContext<'a>,
    typesetter: Typesetter,
}

pub fn draw(figure: StepFigure<'_>, typesetter: Typesetter) -> Panel {
    let (tape, context) = (figure.tape(), figure.context);
    let pitch = pitch(&tape, context.words, typesetter);
    let room = (WIDEST_ROW / pitch) as usize;
    let (focus, also) = figure.focus(&tape);
    let slots = Slots::around(0..tape.symbols.len(), room, focus, also);
    let panel = Panel::new(PanelKind::Tape, typesetter.phrases(&title(&tape, figure)));
    let mut strip = Strip { panel, slots, pitch, context, typesetter };
    strip.panel.focus.x = strip.extent(&(focus..focus + 1)).map_or(0.0, |across| across.start);

    let stretches = strip.slots.stretches().iter();
    let mut spans: Vec<_> = stretches.flat_map(|it| figure.spans(&tape, it.clone())).collect();
    spans.sort_by_key(|span| (span.kind, span.columns.end, span.columns.start));
    spans.dedup();
    strip.lanes(&spans);
    strip.symbols(&tape, &spans);
    let mut y = SYMBOLS_Y + 24.0;
    if let Some(track) = &tape.track {
        y = strip.track(track, y - 2.0, 20.0, Background::Bare) + 2.0;
    }
    let width = (strip.width() / 7.5) as usize;
    let counters = figure.counters(AvailableSize { width, height: MOST_TRACKS });
    let band = figure.band().filter(|_| tape.is_text());
    let most = match (&counters.cut, &band) {
        (Some(_), _) => LAYERS_OVER_COUNTERS,
        (None, Some(_)) => LAYERS_OF_TWO,
        (None, None) => MOST_LAYERS,
    };
    for (row, layer) in tape.shown_layers(most, &strip.slots.around_focus()).into_iter().enumerate()
    {
        strip.layer(layer, y + (row as f64 + 0.5) * LAYER_HEIGHT);
    }
    let below = strip.counters(&counters, SYMBOLS_Y + 44.0 + most as f64 * LAYER_HEIGHT);
    band.into_iter().for_each(|band| strip.band(&band, below));
    strip.panel
}

/// The same at every step: room for the widest symbol, as far as a sample tells.
fn pitch(tape: &Tape<'_>, words: Wording<'_>, typesetter: Typesetter) -> f64 {
    let names = words.problem.alphabet.symbols().take(300).map(|symbol| words.name(symbol));
    let widths = names.map(|name| cell_width(&typesetter.drawable(&name), 16.0).round());
    let digits = words.problem.text.len().to_string().len().max(tape.least_width);
    let number = text_width(&"0".repeat(digits), SMALL_SIZE).round() + 6.0;
    widths.fold(number, f64::max).clamp(PITCH, WIDEST_PITCH)
}

fn title(tape: &Tape<'_>, figure: StepFigure<'_>) -> Message {
    let sought = tape.is_text().then(|| figure.sought(SOUGHT_WIDTH));
    let details =
        sought.into_iter().chain(figure.text_details(tape)).chain(figure.comparisons(true));
    details.fold(figure.text_title(tape), |title, detail| {
        msg!("step-panel", title = title, detail = detail)
    })
}

impl<'a> Strip<'a> {
    fn x(&self, slot: usize) -> f64 {
        (slot as f64 + 0.5) * self.pitch
    }

    fn width(&self) -> f64 {
        (self.slots.len() as f64 * self.pitch).max(NARROWEST)
    }

    /// From left to right, of those of `columns` that are drawn.
    fn extent(&self, columns: &Range<usize>) -> Option<Range<f64>> {
        let (first, last) = self.slots.extent(columns)?;
        Some(first as f64 * self.pitch + 2.0..(last + 1) as f64 * self.pitch - 2.0)
    }

    /// Returns the x at which the last cell ends.
    fn row<'c>(
        &mut self,
        y: f64,
        height: f64,
        cell: impl Fn(usize) -> Option<(Cell<'c>, Background)>,
    ) -> Option<f64> {
        let mut end = None;
        for (slot, column) in self.slots.iter() {
            let Some((cell, background)) = cell(column) else { continue };
            let area =
                Rect::from_center_size(Point::new(self.x(slot), y), (self.pitch - 4.0, height));
            self.panel.cell(
                &cell,
                self.typesetter.cell(&cell, self.context.words),
                area,
                background,
            );
            end = Some(area.x1);
        }
        end
    }

    /// Each span is a bar, with its label in the middle.
    fn lanes(&mut self, spans: &[Span]) {
        let label =
            |span: &Span| span.label.as_ref().map_or("✓".into(), |it| self.typesetter.text(it));
        let room = |span: &Span| {
            let across = self.extent(&span.columns)?;
            let end = across.end.max(across.start + text_width(&label(span), SMALL_SIZE));
            Some(across.start as usize..end as usize)
        };
        let Lanes { placed, is_whole } = Lanes::pack(spans, MOST_LANES, room);
        let bars = placed.into_iter().map(|(lane, span)| (lane, span, label(span)));
        for (lane, span, label) in bars.collect::<Vec<_>>() {
            let Some(across) = self.extent(&span.columns) else { continue };
            let (y, role) = (-(lane as f64 + 1.0) * LANE_HEIGHT, span.kind.role());
            let width = across.end - across.start;
            let bar =
                Rect::from_center_size(Point::new(across.start + width / 2.0, y), (width, 14.0));
            let middle = across.start + width.max(text_width(&label, SMALL_SIZE)) / 2.0;
            let name = format!("span {} {}", span.columns.start, span.columns.end);
            self.panel.clickable(Some(name), |panel| {
                panel.tile(bar, role, true);
                panel.aside(label, Point::new(middle, y), TextAnchor::Middle, role);
            });
        }
        if !is_whole {
            let at = Point::new(2.0, -(MOST_LANES as f64 + 1.0) * LANE_HEIGHT);
            let more = self.typesetter.text(&msg!("text-more-matches"));
            self.panel.aside(more, at, TextAnchor::Start, Role::Muted);
        }
    }

    fn symbols(&mut self, tape: &Tape<'a>, spans: &[Span]) {
        for (slot, column) in self.slots.iter() {
            let role = if tape.cursor == Some(column) { Role::Current } else { Role::Muted };
            let (number, at) = ((column + tape.base).to_string(), Point::new(self.x(slot), 0.0));
            self.panel.aside(number, at, TextAnchor::Middle, role);
        }
        let (problem, matched) = (self.context.words.problem, matched_columns(spans));
        self.row(SYMBOLS_Y, 32.0, |column| {
            Some((tape.cell(column, &matched, problem), Background::Tile))
        });
        if let Some(Range { start, end }) = self.extent(&tape.underlined) {
            let (min, max) =
                (Point::new(start, SYMBOLS_Y + 18.0), Point::new(end, SYMBOLS_Y + 21.0));
            self.panel.tile(Rect::from_points(min, max), Role::Current, false);
        }
        for gap in self.slots.gaps() {
            let at = Point::new((gap + 0.5) * self.pitch, SYMBOLS_Y);
            self.panel.aside("…".into(), at, TextAnchor::Middle, Role::Muted);
        }
        if let Some(emptiness) = tape.emptiness() {
            let (empty, at) = (self.typesetter.text(&emptiness), Point::new(2.0, SYMBOLS_Y));
            self.panel.aside(empty, at, TextAnchor::Start, Role::Muted);
        }
    }

    /// Returns the y at which it ends.
    fn track(&mut self, track: &Track<'_>, top: f64, height: f64, background: Background) -> f64 {
        let y = top + height / 2.0;
        let label = self.typesetter.cell(&track.label, self.context.words);
        self.panel.aside(label, Point::new(-6.0, y), TextAnchor::End, Role::Muted);
        let end = self.row(y, height, |column| Some(((track.cell)(column)?, background)));
        if let Some((caption, end)) = track.caption.as_ref().zip(end) {
            let caption = self.typesetter.text(caption);
            if end + 8.0 + text_width(&caption, SMALL_SIZE) <= WIDEST_ROW {
                self.panel.aside(caption, Point::new(end + 8.0, y), TextAnchor::Start, Role::Muted);
            }
        }
        top + height
    }

    fn layer(&mut self, layer: &Layer<'a>, y: f64) {
        let (context, columns) = (self.context, layer.columns());
        self.row(y, LAYER_HEIGHT - 3.0, |column| {
            let cell = layer.cell(column, context)?;
            let is_bare = layer.role.is_none() && cell.emphasis == Emphasis::Plain;
            Some((cell, if is_bare { Background::Bare } else { Background::Tile }))
        });
        let Some(caption) = layer.caption.as_ref().map(|it| self.typesetter.text(it)) else {
            return;
        };
        // The empty string lies between two columns.
        let before = self.extent(&(columns.start.saturating_sub(1)..columns.start));
        let across = self.extent(&columns).or(before.map(|it| it.end..it.end)).unwrap_or(0.0..0.0);
        let length = text_width(&caption, SMALL_SIZE) + 8.0;
        let (x, anchor) = match across.end + length > self.width() && length < across.start {
            true => (across.start - 8.0, TextAnchor::End),
            false => (across.end + 8.0, TextAnchor::Start),
        };
        self.panel.aside(caption, Point::new(x, y), anchor, layer.role.unwrap_or(Role::Muted));
    }

    /// A rule, and a line of words under it.
    fn section(&mut self, heading: &Message, top: f64) {
        self.panel.pen.rule(Point::new(2.0, top + 3.0), self.width() - 4.0);
        self.panel.take_in(Rect::new(self.width(), top, self.width(), top));
        self.panel.line(&self.typesetter.phrases(heading), Point::new(2.0, top + 17.0), SMALL_SIZE);
    }

    fn band(&mut self, band: &Band<'a>, top: f64) {
        let title = msg!("step-panel", title = msg!("pane-beside"), detail = band.title.clone());
        self.section(&msg!("step-panel", title = title, detail = band.comparisons.clone()), top);
        for (row, layer) in band.shown_layers(LAYERS_OF_TWO, &self.slots.around_focus()).enumerate()
        {
            self.layer(layer, top + 30.0 + (row as f64 + 0.5) * LAYER_HEIGHT);
        }
    }

    /// Returns the y at which they end.
    fn counters(&mut self, counters: &Counters<'_>, top: f64) -> f64 {
        let Some(cut) = &counters.cut else { return top };
        let heading = [cut].into_iter().chain(&counters.rule).cloned().map(Arg::from);
        self.section(&Message::list(heading), top);
        let mut y = top + 30.0;
        if let Some(emptiness) = counters.emptiness().map(|it| self.typesetter.text(&it)) {
            self.panel.aside(emptiness, Point::new(2.0, y + 14.0), TextAnchor::Start, Role::Muted);
        }
        for track in &counters.tracks {
            let subject = (track.cell)(0).and_then(|cell| cell.subject);
            y = 1.0
                + match subject {
                    Some(Subject::Counter(..)) => {
                        self.track(track, y, 28.0, Background::Tile) + 2.0
                    }
                    _ => self.track(track, y, 18.0, Background::Bare),
                };
        }
        y
    }
}
