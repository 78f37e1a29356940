//! A frame: the header, the panes, any dialog, and the footer.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::Clear;

use super::app::App;
use super::ascii;
use super::canvas::{Canvas, Drawn, Target};
use super::dialogs::{Dialog, Editor};
use super::layout::{self, Pane};
use super::look::{BOLD, Glyphs, Look, PLAIN};
use super::panes::{self, footer, header};
use super::view::View;
use super::wrap::wrap;
use crate::message::msg;
use crate::message::role::Role;

impl App {
    pub fn draw(&mut self, buffer: &mut Buffer) {
        self.drawn = draw(self, buffer);
        self.graph.pan = self.drawn.pan;
    }
}

fn draw(app: &App, buffer: &mut Buffer) -> Drawn {
    let editor = app.dialogs.first().and_then(Dialog::editor);
    let study = editor.and_then(Editor::preview).unwrap_or(&app.study);
    let theirs =
        (app.look.glyphs != Glyphs::Unicode).then(|| ascii::theirs(&study.problem().alphabet));
    let mut look = app.look;
    if theirs.as_ref().is_some_and(|theirs| !theirs.is_empty()) {
        look.glyphs = Glyphs::AsciiInPlace;
    }
    let mut drawn = Drawn::default();
    let mut screen = Canvas::new(buffer, &mut drawn);
    let body = screen.area.inner(Margin::new(0, 1));
    if let Some(editor) = editor {
        let panes = editor.draw(look, &mut screen.at(body));
        draw_panes(&View::unfocused(study, look), &mut screen, &panes);
    } else {
        let view = View {
            focus: Some(app.focus),
            moment: app.moment(),
            scroll: app.scroll,
            graph: app.graph,
            quiz: app.quiz.as_ref(),
            ..View::unfocused(study, look)
        };
        let panes = if app.is_zoomed {
            vec![(app.focus, body)]
        } else {
            layout::arrange(body, app.wants())
        };
        draw_panes(&view, &mut screen, &panes);
    }
    header::draw(study, look, &mut screen.part(0, 0, usize::MAX, 1));
    for dialog in &app.dialogs {
        dialog.draw(look, &mut screen.at(body));
    }
    let last_row = screen.height().saturating_sub(1).max(1);
    footer::draw(app, &mut screen.part(0, last_row, usize::MAX, 1));
    if let Some(notice) = &app.notice {
        let rows = wrap(&look.line(notice).style(BOLD), screen.width().saturating_sub(2));
        let top = screen.height().saturating_sub(rows.len()).max(1);
        let mut strip = screen.part(0, top, usize::MAX, usize::MAX);
        strip.render(Clear);
        strip.part(1, 0, usize::MAX, usize::MAX).lines(0, &rows);
    }
    if let Some(theirs) = theirs {
        ascii::convert(buffer, &theirs);
    }
    drawn
}

/// Borders come first: a neighbour's would otherwise be drawn over a title.
fn draw_panes(view: &View<'_>, screen: &mut Canvas<'_>, panes: &[(Pane, Rect)]) {
    for &(_, rect) in panes {
        screen.at(rect).render(view.look.border());
    }
    for &(pane, rect) in panes {
        let mut frame = screen.at(rect);
        frame.target(Target::Pane(pane));
        let (width, height) = (frame.width().saturating_sub(2), frame.height().saturating_sub(2));
        let heading = panes::draw(pane, view, &mut frame.part(1, 1, width, height));

        let mark = if view.focus == Some(pane) { "▸" } else { " " };
        let mut title =
            Line::from(Span::styled(format!("{mark}{} ", view.look.text(&heading.name)), BOLD));
        let mut top = frame.part(1, 0, width, 1);
        let room = width.saturating_sub(Span::raw(&heading.corner).width());
        top.put(room, 0, &heading.corner, view.look.muted());
        if let Some(detail) = heading.detail.map(|detail| view.look.line(&detail)) {
            // A detail is cut short only where a good part of it is left.
            if title.width() + detail.width().min(24) + 2 < room {
                title.push_span(Span::styled("· ", view.look.muted()));
                title.spans.extend(detail.spans.into_iter().chain([Span::raw(" ")]));
            }
        }
        let mut top = top.part(0, 0, title.width(), 1);
        top.render(Clear);
        top.line(0, 0, &title);
    }
}

/// Takes the footer's place during a long seek.
pub fn progress(buffer: &mut Buffer, look: Look, done: usize, whole: usize) {
    let mut drawn = Drawn::default();
    let mut screen = Canvas::new(buffer, &mut drawn);
    let last_row = screen.height().saturating_sub(1);
    let mut footer = screen.part(0, last_row, usize::MAX, 1);
    footer.render(Clear);
    let share = |of: usize| (done.min(whole) as f64 / whole.max(1) as f64 * of as f64) as usize;
    let label = look.text(&msg!("seeking", percent = format!("{:2}", share(100))));
    let x = footer.put(1, 0, &label, PLAIN) + 2;
    let room = footer.width().saturating_sub(x + 1);
    let x = footer.put(x, 0, &"█".repeat(share(room)), look.tint(Role::Current));
    footer.put(x, 0, &"░".repeat(room - share(room)), look.muted());
    if look.glyphs != Glyphs::Unicode {
        ascii::convert(buffer, &[]);
    }
}
