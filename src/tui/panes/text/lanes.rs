//! The brackets under the text. Each is one whole occurrence.

use unicode_width::UnicodeWidthStr;

use crate::figure::{Lanes, Span, SpanKind};
use crate::tui::canvas::Canvas;
use crate::tui::columns::{BracketGlyphs, Columns};
use crate::tui::view::View;

const MATCH: BracketGlyphs = ["┣", "━", "┫", "●"];
const DROPPED: BracketGlyphs = ["├", "╌", "┤", "×"];

/// Returns whether all have found room.
pub fn draw(view: &View<'_>, spans: &[Span], columns: &Columns, canvas: &mut Canvas<'_>) -> bool {
    let (look, width) = (view.look, canvas.width());
    let label = |span: &Span| span.label.as_ref().map(|it| look.text(it)).unwrap_or_default();
    // The label of a difference must show, so it may stand beside its bracket.
    let cells = |span: &Span| match span.kind {
        SpanKind::Wrong | SpanKind::New => {
            columns.named_extent(&span.columns, label(span).width(), width)
        }
        SpanKind::Match | SpanKind::Dropped => columns.extent(&span.columns),
    };
    let Lanes { placed, is_whole } = Lanes::pack(spans, canvas.height(), cells);
    for (lane, span) in placed {
        let (stretch, role, label) = (&span.columns, span.kind.role(), label(span));
        match span.kind {
            SpanKind::Wrong => {
                columns.named_bracket(canvas, lane, stretch, (DROPPED, look.strong(role)), &label)
            }
            SpanKind::New => {
                columns.named_bracket(canvas, lane, stretch, (MATCH, look.strong(role)), &label)
            }
            SpanKind::Match => {
                columns.bracket(canvas, lane, stretch, (MATCH, look.tint(role)), &label)
            }
            SpanKind::Dropped => {
                columns.bracket(canvas, lane, stretch, (DROPPED, look.tint(role)), &label)
            }
        }
    }
    is_whole
}
