//! A frame: the header, the panes, any dialog, and the footer.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::Clear;

use super::app::App;
use super::canvas::{Canvas, Drawn, Target};
use super::demands;
use super::dialogs::{Dialog, Editor};
use super::layout::{self, LaidOut};
use super::look::{BOLD, Look, PLAIN};
use super::pane::Pane;
use super::panes::{self, footer, header, note, step};
use super::study::Study;
use super::view::View;
use super::wrap::wrap;
use crate::message::msg;
use crate::message::role::Role;

impl App {
    pub fn draw(&mut self, buffer: &mut Buffer) {
        let mut laid_out = self.laid_out.take();
        self.drawn = draw_body(self, &mut laid_out, buffer);
        self.laid_out = laid_out;
        self.graph.pan = self.drawn.pan;
        // What the footer offers depends on the panes that have just been drawn.
        let mut footer = Drawn::default();
        draw_footer(self, &mut Canvas::new(buffer, &mut footer));
        self.drawn.targets.extend(footer.targets);
        self.look.glyphs.convert(buffer, &self.users_glyphs());
    }

    fn editor(&self) -> Option<&Editor> {
        self.dialogs.first().and_then(Dialog::editor)
    }

    fn shown_study(&self) -> &Study {
        self.editor().and_then(Editor::preview).unwrap_or(&self.study)
    }

    fn users_glyphs(&self) -> Vec<char> {
        self.look.glyphs.theirs(&self.shown_study().problem().alphabet)
    }

    fn look_at_study(&self) -> Look {
        Look { glyphs: self.look.glyphs.sparing(&self.users_glyphs()), ..self.look }
    }
}

fn draw_body(app: &App, laid_out: &mut Option<LaidOut>, buffer: &mut Buffer) -> Drawn {
    let (editor, study, look) = (app.editor(), app.shown_study(), app.look_at_study());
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
            followed: app.followed.as_ref(),
            shows_counts: app.shows_counts,
            wraps_text: app.wraps_text(),
            ..View::unfocused(study, look)
        };
        let demands = demands::of(app, &view);
        let kept = laid_out.take().filter(|kept| kept.area == body && kept.demands == demands);
        let fresh = || LaidOut { panes: layout::arrange(body, &demands), area: body, demands };
        let panes = with_note(&view, laid_out.insert(kept.unwrap_or_else(fresh)).panes.clone());
        draw_panes(&view, &mut screen, &panes);
    }
    for dialog in &app.dialogs {
        dialog.draw(look, study, &mut screen.at(body));
    }
    drawn
}

fn draw_footer(app: &App, screen: &mut Canvas<'_>) {
    let (look, last_row) = (app.look_at_study(), screen.height().saturating_sub(1).max(1));
    footer::draw(app, &mut screen.part(0, last_row, usize::MAX, 1));
    if let Some(notice) = &app.notice {
        let rows = wrap(&look.line(notice).style(BOLD), screen.width().saturating_sub(2));
        let top = screen.height().saturating_sub(rows.len()).max(1);
        let mut strip = screen.part(0, top, usize::MAX, usize::MAX);
        strip.render(Clear);
        strip.part(1, 0, usize::MAX, usize::MAX).lines(0, &rows);
    }
}

/// The Note pane takes the rows of Step that its sentence can spare.
fn with_note(view: &View<'_>, mut panes: Vec<(Pane, Rect)>) -> Vec<(Pane, Rect)> {
    let Some((_, step)) = panes.iter_mut().find(|(pane, _)| *pane == Pane::Step) else {
        return panes;
    };
    let width = usize::from(step.width.saturating_sub(4));
    let Some((_, note)) = note::content(view, width) else { return panes };
    let spare = usize::from(step.height).saturating_sub(3);
    let rows =
        note.len().min(spare.saturating_sub(step::least_rows(view, width)).max(spare / 3)) as u16;
    if rows > 0 {
        let note = Rect { y: step.bottom() - rows - 2, height: rows + 2, ..*step };
        step.height -= rows + 1;
        panes.push((Pane::Note, note));
    }
    panes
}

/// Borders come first: a neighbour's would otherwise be drawn over a title.
fn draw_panes(view: &View<'_>, screen: &mut Canvas<'_>, panes: &[(Pane, Rect)]) {
    header::draw(view, &mut screen.part(0, 0, usize::MAX, 1));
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
        let mut room = width;
        if (1..width.saturating_sub(title.width() + 2)).contains(&heading.corner.width()) {
            room -= heading.corner.width() + 2;
            top.part(room, 0, usize::MAX, 1).render(Clear);
            top.line(room + 1, 0, &heading.corner);
        }
        if let Some(detail) = heading.detail.map(|detail| view.look.line(&detail)) {
            // A detail is cut short only where a good part of it is left.
            if title.width() + detail.width().min(20) + 2 < room {
                title.push_span(Span::styled("· ", view.look.muted()));
                title.spans.extend(detail.spans.into_iter().chain([Span::raw(" ")]));
            }
        }
        let mut top = top.part(0, 0, title.width().min(room), 1);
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
    look.glyphs.convert(buffer, &[]);
}
