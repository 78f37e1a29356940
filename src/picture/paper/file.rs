//! The kinds of file that a picture is saved as.

use std::path::Path;

use super::content::Picture;
use super::png;
use super::svg::Svg;
use crate::message::{Message, msg};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FileKind {
    Svg,
    Png,
    Dot,
}

impl FileKind {
    pub fn of(path: &Path) -> Result<FileKind, Message> {
        let extension = path.extension().unwrap_or_default().to_ascii_lowercase();
        match extension.to_str() {
            Some("svg") => Ok(FileKind::Svg),
            Some("png") => Ok(FileKind::Png),
            Some("dot") => Ok(FileKind::Dot),
            _ => Err(msg!("picture-extension", path = path.display().to_string())),
        }
    }
}

impl Picture {
    pub fn within_font(mut self) -> Picture {
        let captions = self.nodes.iter_mut().flat_map(|node| &mut node.caption);
        let labels = self.arrows.iter_mut().filter_map(|arrow| arrow.label.as_mut());
        for text in captions.map(|(_, text)| text).chain(labels) {
            *text = png::within_font(text);
        }
        self
    }

    /// A PNG, and the width and height at which its letters are of their usual size.
    pub fn png(self) -> Result<(Vec<u8>, [f64; 2]), Message> {
        let svg = Svg::of(&self.within_font());
        Ok((png::render(&svg)?, [svg.size.width, svg.size.height]))
    }

    pub fn file(self, kind: FileKind) -> Result<Vec<u8>, Message> {
        match kind {
            FileKind::Svg => Ok(Svg::of(&self).text.into_bytes()),
            FileKind::Png => Ok(self.png()?.0),
            FileKind::Dot => Ok(self.dot().into_bytes()),
        }
    }
}
