//! The text: the matches over it, and under it the trail of states, the alignments and C[].

use std::ops::Range;

use super::lettering::Lettering;
use super::panel::{Ground, PITCH, Panel, PanelKind, SMALL_SIZE, WIDEST_ROW, around, cell_width};
use super::slots::Slots;
use crate::figure::{Cell, Counters, Emphasis, Layer, Moment, Room, Subject, Tape, Track};
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::picture::paper::curve::{Point, Rect};
use crate::picture::paper::style::{TextAnchor, text_width};
use crate::story::Wording;
use crate::timeline::Timeline;

const WIDEST_PITCH: f64 = 130.0;
/// A short text leaves room for captions up to here.
const NARROWEST: f64 = 480.0;
const SYMBOLS_Y: f64 = 26.0;
const LAYER_HEIGHT: f64 = 28.0;
const LANE_HEIGHT: f64 = 17.0;
const MOST_LANES: usize = 4;
/// With C[] below them, the layers have a fixed height, so that it stands still.
const LAYERS_OVER_COUNTERS: usize = 2;
const MOST_LAYERS: usize = 6;
const MOST_TRACKS: usize = 6;
const PATTERNS_NAMED: usize = 6;

struct Strip<'a> {
    panel: Panel,
    slots: Slots,
    pitch: f64,
    moment: Moment<'a>,
    lettering: Lettering,
}

/// An occurrence that has been found or dropped.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Span {
    is_dropped: bool,
    start: usize,
    end: usize,
    number: usize,
}

pub fn draw<'a>(timeline: &'a Timeline, moment: Moment<'a>, lettering: Lettering) -> Panel {
    let (run, tape) = (timeline.now(), timeline.now().tape(moment));
    let pitch = pitch(&tape, moment.words, lettering);
    let room = (WIDEST_ROW / pitch) as usize;
    let focus = tape.cursor.unwrap_or(0);
    let slots = Slots::around(0..tape.symbols.len(), room, focus, tape.also);
    let panel = Panel::new(PanelKind::Tape, lettering.phrases(&title(&tape, moment)));
    let mut strip = Strip { panel, slots, pitch, moment, lettering };
    strip.panel.focus.x = strip.extent(&(focus..focus + 1)).map_or(0.0, |across| across.start);

    let spans = if tape.stands_for.is_none() { strip.spans(timeline) } else { Vec::new() };
    strip.lanes(&spans);
    strip.symbols(&tape, &spans);
    let mut y = SYMBOLS_Y + 24.0;
    if let Some(track) = &tape.track {
        y = strip.track(track, y - 2.0, 20.0, Ground::Bare) + 2.0;
    }
    let width = (strip.width() / 7.5) as usize;
    let counters = run.machine.counters(moment, Room { width, height: MOST_TRACKS });
    let most = if counters.cut.is_some() { LAYERS_OVER_COUNTERS } else { MOST_LAYERS };
    let mut layers: Vec<_> = tape.layers.iter().rev().enumerate().collect();
    layers.retain(|(age, layer)| *age < tape.named || strip.extent(&layer.columns()).is_some());
    for (row, (_, layer)) in layers.iter().take(most).rev().enumerate() {
        strip.layer(layer, y + (row as f64 + 0.5) * LAYER_HEIGHT);
    }
    strip.counters(&counters, SYMBOLS_Y + 44.0 + LAYERS_OVER_COUNTERS as f64 * LAYER_HEIGHT);
    strip.panel
}

/// The same at every step: room for the widest symbol, as far as a sample tells.
fn pitch(tape: &Tape<'_>, words: Wording<'_>, lettering: Lettering) -> f64 {
    let names = words.problem.alphabet.symbols().take(300).map(|symbol| words.name(symbol));
    let widths = names.map(|name| cell_width(&lettering.drawable(&name), 16.0).round());
    let digits = words.problem.text.len().to_string().len().max(tape.least_width);
    let number = text_width(&"0".repeat(digits), SMALL_SIZE).round() + 6.0;
    widths.fold(number, f64::max).clamp(PITCH, WIDEST_PITCH)
}

fn title(tape: &Tape<'_>, moment: Moment<'_>) -> Message {
    let (words, problem) = (moment.words, moment.words.problem);
    let sought = || {
        let (first, count) = match words.trie {
            Some(_) => (0, problem.patterns.len()),
            None => (moment.pattern_id.index(), 1),
        };
        let named = problem.pattern_ids().skip(first).take(count.min(PATTERNS_NAMED));
        let more = (count > PATTERNS_NAMED).then(|| Arg::from("…"));
        let list = Message::list(named.map(|id| words.pattern(id).into()).chain(more));
        msg!("text-sought", count = count, list = list)
    };
    let detail = tape.stands_for.clone().unwrap_or_else(sought);
    msg!("step-panel", title = msg!("pane-text"), detail = detail)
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
        cell: impl Fn(usize) -> Option<(Cell<'c>, Ground)>,
    ) -> Option<f64> {
        let mut end = None;
        for (slot, column) in self.slots.iter() {
            let Some((cell, ground)) = cell(column) else { continue };
            let area = around(Point::new(self.x(slot), y), self.pitch - 4.0, height);
            self.panel.cell(&cell, self.lettering.cell(&cell, self.moment.words), area, ground);
            end = Some(area.max.x);
        }
        end
    }

    fn spans(&self, timeline: &Timeline) -> Vec<Span> {
        let spans = timeline.findings().filter_map(|found| {
            let columns = self.moment.words.problem.span(found.occurrence);
            let (is_dropped, number) = (found.is_dropped, found.occurrence.pattern.number());
            self.slots.extent(&columns)?;
            Some(Span { is_dropped, start: columns.start, end: columns.end, number })
        });
        let mut spans: Vec<_> = spans.collect();
        // In the order found, so that a new one does not move the others.
        spans.sort_unstable_by_key(|span| (span.end, span.start, span.is_dropped, span.number));
        spans.dedup();
        spans
    }

    /// Each span is a bar in the lowest lane that has room. Past the last lane, they are counted.
    fn lanes(&mut self, spans: &[Span]) {
        let (mut ends, mut left_out) = ([0; MOST_LANES], 0usize);
        for span in spans {
            let lane = ends.iter().position(|&end| end <= span.start);
            let Some((lane, across)) = lane.zip(self.extent(&(span.start..span.end))) else {
                left_out += 1;
                continue;
            };
            ends[lane] = span.end;
            let y = -(lane as f64 + 1.0) * LANE_HEIGHT;
            let (role, name) = match span.is_dropped {
                true => (Role::Dropped, "×".to_owned()),
                false if self.moment.words.problem.patterns.len() == 1 => (Role::Match, "✓".into()),
                false => (Role::Match, format!("#{}", span.number)),
            };
            let centre = Point::new(across.start.midpoint(across.end), y);
            self.panel.tile(around(centre, across.end - across.start, 14.0), role, true);
            self.panel.aside(name, centre, TextAnchor::Middle, role);
        }
        if left_out > 0 {
            let at = Point::new(2.0, -(MOST_LANES as f64 + 1.0) * LANE_HEIGHT);
            let more = self.lettering.text(&msg!("text-more-matches"));
            self.panel.aside(more, at, TextAnchor::Start, Role::Muted);
        }
    }

    fn symbols(&mut self, tape: &Tape<'a>, spans: &[Span]) {
        for (slot, column) in self.slots.iter() {
            let role = if tape.cursor == Some(column) { Role::Current } else { Role::Muted };
            let (number, at) = ((column + tape.base).to_string(), Point::new(self.x(slot), 0.0));
            self.panel.aside(number, at, TextAnchor::Middle, role);
        }
        let problem = self.moment.words.problem;
        self.row(SYMBOLS_Y, 32.0, |column| {
            let cell = Cell::text(tape.name(problem, column));
            let covers = |span: &Span| !span.is_dropped && (span.start..span.end).contains(&column);
            let cell = match column {
                _ if tape.cursor == Some(column) => cell.badge(Role::Current),
                _ if tape.underlined.contains(&column) => cell.strong(Role::Current),
                _ if spans.iter().any(covers) => cell.strong(Role::Match),
                _ if (tape.is_read)(column) => cell.bold(),
                _ if tape.passed.contains(&column) => cell.tinted(Role::Muted),
                _ => cell,
            };
            Some((cell, Ground::Tile))
        });
        if let Some(Range { start, end }) = self.extent(&tape.underlined) {
            let (min, max) =
                (Point::new(start, SYMBOLS_Y + 18.0), Point::new(end, SYMBOLS_Y + 21.0));
            self.panel.tile(Rect { min, max }, Role::Current, false);
        }
        for gap in self.slots.gaps() {
            let at = Point::new((gap + 0.5) * self.pitch, SYMBOLS_Y);
            self.panel.aside("…".into(), at, TextAnchor::Middle, Role::Muted);
        }
        if tape.symbols.is_empty() {
            let (empty, at) =
                (self.lettering.text(&msg!("text-empty")), Point::new(2.0, SYMBOLS_Y));
            self.panel.aside(empty, at, TextAnchor::Start, Role::Muted);
        }
    }

    /// Returns the y at which it ends.
    fn track(&mut self, track: &Track<'_>, top: f64, height: f64, ground: Ground) -> f64 {
        let y = top + height / 2.0;
        let label = self.lettering.cell(&track.label, self.moment.words);
        self.panel.aside(label, Point::new(-6.0, y), TextAnchor::End, Role::Muted);
        let end = self.row(y, height, |column| Some(((track.cell)(column)?, ground)));
        if let Some((caption, end)) = track.caption.as_ref().zip(end) {
            let caption = self.lettering.text(caption);
            if end + 8.0 + text_width(&caption, SMALL_SIZE) <= self.width() {
                self.panel.aside(caption, Point::new(end + 8.0, y), TextAnchor::Start, Role::Muted);
            }
        }
        top + height
    }

    fn layer(&mut self, layer: &Layer<'a>, y: f64) {
        let (moment, columns) = (self.moment, layer.columns());
        self.row(y, LAYER_HEIGHT - 3.0, |column| {
            let cell = layer.cell(column, moment)?;
            let is_bare = layer.role.is_none() && cell.emphasis == Emphasis::Plain;
            Some((cell, if is_bare { Ground::Bare } else { Ground::Tile }))
        });
        let Some(caption) = layer.caption.as_ref().map(|it| self.lettering.text(it)) else {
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

    fn counters(&mut self, counters: &Counters<'_>, top: f64) {
        let Some(cut) = &counters.cut else { return };
        self.panel.pen.rule(Point::new(2.0, top + 3.0), self.width() - 4.0);
        self.panel.take_in(Rect::at(Point::new(self.width(), top)));
        let heading =
            Message::list([cut].into_iter().chain(&counters.rule).cloned().map(Arg::from));
        self.panel.line(&self.lettering.phrases(&heading), Point::new(2.0, top + 17.0), SMALL_SIZE);
        let mut y = top + 30.0;
        for track in &counters.tracks {
            let subject = (track.cell)(0).and_then(|cell| cell.subject);
            y = 1.0
                + match subject {
                    Some(Subject::Counter(..)) => self.track(track, y, 28.0, Ground::Tile) + 2.0,
                    _ => self.track(track, y, 18.0, Ground::Bare),
                };
        }
    }
}
