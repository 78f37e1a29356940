//! Colours, sizes and names that the formats share. Lengths are in pixels.

use kurbo::{Point, Rect, Vec2};
use textwrap::core::Fragment;
use textwrap::wrap_algorithms::wrap_first_fit;
use unicode_width::UnicodeWidthChar;

use crate::figure::Stroke;
use crate::message::role::Role;

pub const INK: &str = "#1c1c1c";
pub const FAINT_INK: &str = "#555555";
pub const PAPER: &str = "#ffffff";
pub const TERMINAL_FILL: &str = "#e9f6e9";
pub const CUT_FILL: &str = "#dadada";
/// Behind a symbol that is nothing to the step.
pub const TILE_FILL: &str = "#f0f1f3";

pub const FONTS: &str = "DejaVu Sans, Verdana, sans-serif";

pub const NUMBER_SIZE: f64 = 14.0;
pub const LABEL_SIZE: f64 = 15.0;
pub const CAPTION_SIZE: f64 = 11.5;
pub const LEGEND_SIZE: f64 = 12.0;
pub const HEAD_LENGTH: f64 = 9.0;

/// The role's colour on the screen, as `#rrggbb`.
pub fn colour(role: Option<Role>) -> String {
    let Some(index) = role.map(Role::colour) else {
        return INK.to_owned();
    };
    // The 256-colour palette ends with a 6×6×6 cube and a ramp of greys.
    let [red, green, blue] = match index.checked_sub(232) {
        Some(grey) => [8 + 10 * grey; 3],
        None => [36, 6, 1].map(|unit| match index.saturating_sub(16) / unit % 6 {
            0 => 0,
            level => 55 + 40 * level,
        }),
    };
    format!("#{red:02x}{green:02x}{blue:02x}")
}

/// Every colour that is drawn with, under a name for a page's style sheet.
pub fn palette() -> impl Iterator<Item = (String, String)> {
    let neutral = [
        ("ink", INK),
        ("faint-ink", FAINT_INK),
        ("paper", PAPER),
        ("terminal", TERMINAL_FILL),
        ("rule", CUT_FILL),
        ("tile", TILE_FILL),
    ];
    let neutral = neutral.map(|(name, colour)| (name.to_owned(), colour.to_owned()));
    neutral.into_iter().chain(Role::ALL.map(|role| (role_name(role), colour(Some(role)))))
}

pub fn role_name(role: Role) -> String {
    format!("{role:?}").to_lowercase()
}

/// The `class` of an arrow in SVG.
pub fn class(stroke: Stroke) -> &'static str {
    match stroke {
        Stroke::Edge => "edge",
        Stroke::Fail => "fail",
        Stroke::Output => "output",
        Stroke::Back => "back",
    }
}

/// An estimate on the wide side, since whoever opens an SVG chooses its font.
pub fn text_width(text: &str, size: f64) -> f64 {
    let ems = |c: char| match c {
        ' ' | ',' | '.' | ':' | ';' | '\'' | 'i' | 'j' | 'l' => 0.33,
        'f' | 'r' | 't' | '(' | ')' | '-' => 0.42,
        'm' | 'w' | 'M' | 'W' | '@' | '%' | '…' | 'Ж' | 'Ш' | 'Щ' | 'Ю' => 1.05,
        'ж' | 'м' | 'ф' | 'ш' | 'щ' | 'ы' | 'ю' | '<' | '>' | '+' | '^' | '&' | '#' => 0.88,
        _ if c.is_uppercase() => 0.77,
        _ => 0.64 * c.width().unwrap_or(0) as f64,
    };
    size * text.chars().map(ems).sum::<f64>()
}

#[derive(Debug)]
struct Word<'a>(&'a str, f64);

impl Fragment for Word<'_> {
    fn width(&self) -> f64 {
        text_width(self.0, self.1)
    }
    fn whitespace_width(&self) -> f64 {
        text_width(" ", self.1)
    }
    fn penalty_width(&self) -> f64 {
        0.0
    }
}

pub fn wrapped(text: &str, size: f64, width: f64) -> Vec<String> {
    let words: Vec<_> = text.split_whitespace().map(|word| Word(word, size)).collect();
    let join = |line: &&[Word<'_>]| line.iter().map(|word| word.0).collect::<Vec<_>>().join(" ");
    let lines = wrap_first_fit(&words, &[width]);
    lines.iter().map(join).flat_map(|line| broken(&line, size, width)).collect()
}

/// A word that is longer than a line breaks anywhere.
fn broken(line: &str, size: f64, width: f64) -> Vec<String> {
    let mut parts = Vec::<String>::new();
    for c in line.chars() {
        match parts.last_mut().filter(|part| text_width(part, size) <= width) {
            Some(part) => part.push(c),
            None => parts.push(c.into()),
        }
    }
    parts
}

/// Which part of a text lies at its place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TextAnchor {
    Start,
    Middle,
    End,
}

/// One line, centred on `at` from top to bottom.
#[derive(Clone, Debug)]
pub struct Label {
    pub text: String,
    pub at: Point,
    pub anchor: TextAnchor,
    pub size: f64,
    pub role: Option<Role>,
}

impl Label {
    pub fn centred(text: String, at: Point, size: f64, role: Option<Role>) -> Label {
        Label { text, at, anchor: TextAnchor::Middle, size, role }
    }

    pub fn bounds(&self) -> Rect {
        let width = text_width(&self.text, self.size);
        let before = match self.anchor {
            TextAnchor::Start => 0.0,
            TextAnchor::Middle => width / 2.0,
            TextAnchor::End => width,
        };
        let min = self.at - Vec2::new(before, self.size * 0.45);
        Rect::from_origin_size(min, (width, self.size * 0.9))
    }
}
