//! A picture as PNG: its SVG, rendered with a font that is built in.

use std::cell::RefCell;

use resvg::tiny_skia::{Pixmap, Transform};
use resvg::usvg::{self, Font, FontData, FontKey, FontResolver, Tree};
use rustc_hash::FxHashMap;

use super::pen::Escaped;
use super::svg::Svg;
use crate::message::{Message, msg};

/// Pixels to a unit of the SVG. The most is enough for print; below the least, text is illegible.
const MOST_SCALE: f64 = 3.0;
const LEAST_SCALE: f64 = 0.7;
/// Past this, a picture is enlarged less.
const AMPLE_PIXELS: f64 = 6e6;
/// Larger images fail to open in common viewers.
const LONGEST_SIDE: f64 = 32_000.0;
const MOST_PIXELS: f64 = 48e6;

/// Its text must be [`within_font`].
pub fn render(Svg { text, size }: &Svg) -> Result<Vec<u8>, Message> {
    let fitting = (MOST_PIXELS / size.area()).sqrt().min(LONGEST_SIDE / size.max_side());
    let scale = (AMPLE_PIXELS / size.area()).sqrt().clamp(1.0, MOST_SCALE).min(fitting);
    let paint = || {
        let mut pixels = Pixmap::new((size.width * scale) as u32, (size.height * scale) as u32)?;
        let zoom = Transform::from_scale(scale as f32, scale as f32);
        resvg::render(&parse(text)?, zoom, &mut pixels.as_mut());
        pixels.encode_png().ok()
    };
    (scale >= LEAST_SCALE).then(paint).flatten().ok_or_else(|| msg!("picture-too-large-png"))
}

/// Characters that the font lacks would all be the same empty box, so they become their codes.
pub fn within_font(text: &str) -> String {
    thread_local!(static KNOWN: RefCell<FxHashMap<char, bool>> = RefCell::default());
    let is_known =
        |c| KNOWN.with_borrow_mut(|known| *known.entry(c).or_insert_with(|| has_glyph(c)));
    let shown = |c: char| match c.is_ascii() || is_known(c) {
        true => c.to_string(),
        false => format!("<{:04X}>", u32::from(c)),
    };
    text.chars().map(shown).collect()
}

fn has_glyph(c: char) -> bool {
    let text = format!("<text>{}</text>", Escaped(&c.to_string()));
    let tree = parse(&format!(r#"<svg xmlns="http://www.w3.org/2000/svg">{text}</svg>"#));
    let Some(usvg::Node::Text(text)) =
        tree.as_ref().and_then(|tree| tree.root().children().first())
    else {
        return false;
    };
    text.layouted().iter().flat_map(|span| &span.positioned_glyphs).all(|glyph| glyph.id.0 != 0)
}

fn parse(svg: &str) -> Option<Tree> {
    let resolvers = usvg::Resolvers { font: &DejaVu, ..usvg::Resolvers::default() };
    Tree::from_str(svg, &usvg::Options::default(), &resolvers).ok()
}

/// The one font, whose licence is `assets/fonts/LICENSE-DejaVu`.
struct DejaVu;

const REGULAR: FontKey = FontKey(0);
const BOLD: FontKey = FontKey(1);

impl FontResolver for DejaVu {
    fn select_font(&self, font: &Font) -> Option<FontKey> {
        Some(if font.weight() > 500 { BOLD } else { REGULAR })
    }

    fn select_fallback(&self, _: char, _: &Font, tried: &[FontKey]) -> Option<FontKey> {
        (!tried.contains(&REGULAR)).then_some(REGULAR)
    }

    fn load(&self, key: FontKey) -> Option<FontData> {
        let face = if key == BOLD { dejavu::sans::bold() } else { dejavu::sans::regular() };
        Some(FontData::new(face, 0))
    }
}
