//! An array laid out sideways: indices, symbols, and a value under each.

use ratatui::style::Style;
use unicode_width::UnicodeWidthStr;

use crate::explain::why::Subject;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::columns::{Aim, Columns};
use crate::tui::look::Look;

/// A text with its style, for each column.
pub type Cells<'a> = &'a dyn Fn(usize) -> (String, Style);

pub struct Band<'a> {
    pub len: usize,
    /// The number of the first column.
    pub base: usize,
    pub labels: [&'a str; 3],
    pub symbols: Cells<'a>,
    pub values: Cells<'a>,
    pub subject: &'a dyn Fn(usize) -> Option<Subject>,
}

impl Band<'_> {
    pub const HEIGHT: usize = 3;

    /// Returns the columns, for brackets under them.
    pub fn draw(
        &self,
        focus: usize,
        cursor: Option<usize>,
        look: Look,
        canvas: &mut Canvas<'_>,
    ) -> Columns {
        let labels = self.labels.map(|label| look.spelt(label.to_owned()));
        let margin = labels.iter().map(|label| label.width()).max().unwrap_or(0);
        let ink = |index| (self.symbols)(index).0.width().max((self.values)(index).0.width());
        let aim = Aim { len: self.len, focus, also: None, pitch: 3 };
        let columns = Columns::new(aim, margin..canvas.width().max(margin), ink);
        columns.ruler(canvas, 0, self.base, cursor, look);
        for (y, label) in labels.iter().enumerate() {
            canvas.put(0, y, label, look.muted());
        }
        for index in columns.visible() {
            for (y, (text, style)) in (1..).zip([(self.symbols)(index), (self.values)(index)]) {
                columns.put(canvas, index, y, &text, style);
            }
        }
        let mut rows = canvas.part(0, 0, usize::MAX, Band::HEIGHT);
        columns.targets(&mut rows, |index| (self.subject)(index).map(Target::Subject));
        columns
    }
}
