//! A frame: the header, the panes, any dialog, and the footer.

use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Rect};
use ratatui::text::{Line, Span};
use ratatui::widgets::Clear;

use super::app::App;
use super::canvas::{Canvas, FrameMap, Target};
use super::dialogs::{Dialog, Editor};
use super::layout::{Layout, Needs};
use super::look::{BOLD, Look, PLAIN};
use super::measures::Measures;
use super::panes::{Importance, Pane, footer, header, note};
use super::view::View;
use super::wrap::wrap;
use crate::message::msg;
use crate::message::role::Role;
use crate::stepper::Stepper;

impl App {
    pub fn draw(&mut self, buffer: &mut Buffer) {
        if !self.measures.are_of(self.shown_stepper().timeline.plan()) {
            self.measures = Measures::new(self.shown_stepper().timeline.plan());
        }
        let mut layout = std::mem::take(&mut self.layout);
        self.drawn = draw_body(self, &mut layout, buffer);
        self.layout = layout;
        self.graph.pan = self.drawn.pan;
        // What the footer offers depends on the panes that have just been drawn.
        let mut footer = FrameMap::default();
        draw_footer(self, &mut Canvas::new(buffer, &mut footer));
        self.drawn.targets.extend(footer.targets);
        self.look.glyphs.convert(buffer, &self.users_glyphs());
    }

    fn editor(&self) -> Option<&Editor> {
        self.dialogs.first().and_then(Dialog::editor)
    }

    fn shown_stepper(&self) -> &Stepper {
        self.editor().and_then(Editor::preview).unwrap_or(&self.stepper)
    }

    fn users_glyphs(&self) -> Vec<char> {
        self.look.glyphs.theirs(&self.shown_stepper().problem().alphabet)
    }

    fn look_for_input(&self) -> Look {
        Look { glyphs: self.look.glyphs.sparing(&self.users_glyphs()), ..self.look }
    }
}

fn draw_body(app: &App, layout: &mut Layout, buffer: &mut Buffer) -> FrameMap {
    let (editor, stepper, look) = (app.editor(), app.shown_stepper(), app.look_for_input());
    let mut drawn = FrameMap::default();
    let mut screen = Canvas::new(buffer, &mut drawn);
    let body = screen.area.inner(Margin::new(0, 1));
    if let Some(editor) = editor {
        let panes = editor.draw(look, &mut screen.at(body));
        draw_panes(&View::unfocused(stepper.figure(), &app.measures, look), &mut screen, &panes);
    } else {
        let view = View {
            focus: Some(app.focus),
            screen: (screen.width(), screen.height()),
            zoomed: app.is_zoomed.then_some(if app.focus == Pane::Note {
                Pane::Step
            } else {
                app.focus
            }),
            folds: &app.folds,
            scroll: app.scroll,
            graph: app.graph,
            quiz: app.quiz.as_ref(),
            followed: app.followed.as_ref(),
            shows_counts: app.shows_counts,
            wraps_text: app.wraps_text(),
            ..View::unfocused(app.figure(), &app.measures, look)
        };
        let mut panes = without_idle(&view, layout.panes(body, needs(&view)));
        note::fit_under_step(&view, &mut panes);
        draw_panes(&view, &mut screen, &panes);
    }
    for dialog in &app.dialogs {
        dialog.draw(look, stepper, &mut screen.at(body));
    }
    drawn
}

fn draw_footer(app: &App, screen: &mut Canvas<'_>) {
    let (look, last_row) = (app.look_for_input(), screen.height().saturating_sub(1).max(1));
    footer::draw(app, &mut screen.part(0, last_row, usize::MAX, 1));
    if let Some(notice) = &app.notice {
        let rows = wrap(&look.line(notice).style(BOLD), screen.width().saturating_sub(2));
        let top = screen.height().saturating_sub(rows.len()).max(1);
        let mut strip = screen.part(0, top, usize::MAX, usize::MAX);
        strip.render(Clear);
        strip.part(1, 0, usize::MAX, usize::MAX).lines(0, &rows);
    }
}

/// Of the panes that this run has a use for. An enlarged pane keeps only the essential ones beside
/// it, and those of its own region if it is one of them.
fn needs(view: &View<'_>) -> Vec<(Pane, Needs)> {
    let of_pane = |&pane: &Pane| {
        let (own, needs) = (pane.declaration(), (pane.declaration().needs)(view)?);
        let Some(zoomed) = view.zoomed else { return Some((pane, needs)) };
        let is_essential = |pane: Pane| pane.declaration().importance == Importance::Essential;
        // The whole algorithm needs the whole screen.
        let stays = zoomed != Pane::Code
            && (is_essential(pane)
                || pane == Pane::Note
                || (is_essential(zoomed) && own.region == zoomed.declaration().region));
        if pane == zoomed {
            Some((pane, needs.enlarged()))
        } else {
            stays.then(|| (pane, needs.shrunk()))
        }
    };
    Pane::ALL.iter().filter_map(of_pane).collect()
}

/// A pane that has nothing to show leaves its room to the one before it in its region.
fn without_idle(view: &View<'_>, mut panes: Vec<(Pane, Rect)>) -> Vec<(Pane, Rect)> {
    panes.dedup_by(|(pane, area), (before, room)| {
        let gives_way = pane.declaration().region == before.declaration().region
            && (pane.declaration().is_idle)(view);
        *room = if gives_way { room.union(*area) } else { *room };
        gives_way
    });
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
        let heading = (pane.declaration().draw)(view, &mut frame.part(1, 1, width, height));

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
    let mut drawn = FrameMap::default();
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
