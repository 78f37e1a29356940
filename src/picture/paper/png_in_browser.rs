//! What stands for `png.rs` in the live page. A browser has fonts and a renderer of its own, and
//! ours would double the page's size. So a picture stays SVG here, and the page's script turns it
//! into a PNG when it saves the file.

use super::svg::Svg;
use crate::message::Message;

pub fn render(svg: &Svg) -> Result<Vec<u8>, Message> {
    Ok(svg.text.clone().into_bytes())
}

pub fn within_font(text: &str) -> String {
    text.to_owned()
}
