//! The Trie pane as a tree: the trie, or its fail tree.

mod arrows;

use ratatui::text::{Line, Span};
use ratatui::widgets::StatefulWidget;
use tui_tree_widget::{Tree, TreeItem, TreeState};
use unicode_width::UnicodeWidthStr;

use super::{Heading, digits};
use crate::automaton::StateId;
use crate::figure::{Breakpoint, Link, LinkTarget, Stroke, Subject, TrieRow, TrieRows, TrieView};
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::stepper::StatePart;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

/// What a row needs beside its indentation: a symbol, a number and a mark.
const LABEL_WIDTH: usize = 10;

/// A tree this wide says `● piece P1` for `●P1`, and leaves what is over to the states' strings.
const ROOMY: usize = 31;

pub fn draw(view: &View<'_>, scene: TrieView<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let rows = TrieRows { view: scene, folds: view.folds };
    let selected = match view.context.selection {
        Some(Subject::State(state)) => Some(state),
        _ => None,
    };
    let subject = selected.unwrap_or(scene.current);
    let route = if selected.is_some() { &[] } else { view.context.route };
    // An arrow would be taken for the answer to a question.
    let mut arrows =
        if view.context.is_asking { Vec::new() } else { scene.marked_links(subject, route) };
    arrows.retain(|arrow| arrow.stroke == Stroke::Fail || view.figure.count(subject).is_none());
    let target = |stroke| arrows.iter().rfind(|arrow| arrow.stroke == stroke).map(|arrow| arrow.to);
    let targets = [Stroke::Fail, Stroke::Output].map(target);

    let kinds = view.figure.link_kinds();
    let titles: Vec<_> = kinds.iter().map(|&kind| view.look.text(&link_name(kind))).collect();
    let marks = view.figure.widest_mark();
    let widest = titles.iter().map(|title| title.width());
    let column = widest.fold(digits(scene.trie.len()) + marks, usize::max) + 1;
    let has_columns = canvas.width() >= arrows::WIDTH + LABEL_WIDTH + 8 + kinds.len() * column;
    let kinds = if has_columns { kinds } else { Vec::new() };
    let taken = arrows::WIDTH + kinds.len() * column + usize::from(has_columns);
    let count_title = view.look.text(&msg!("trie-count"));
    let count_width = view
        .figure
        .count(subject)
        .map_or(0, |_| (digits(view.words.problem.text.len()) + 2).max(count_title.width() + 1));
    let taken = taken + count_width;
    let spelling_width = match canvas.width().saturating_sub(taken + ROOMY) {
        // The rows of a fail tree are named by their whole strings.
        _ if scene.fail_tree.is_some() => 0,
        spare @ 4.. => spare.min(widest_spelling(view, scene) + 1).min(canvas.width() / 4),
        _ => 0,
    };
    let tree_width = canvas.width().saturating_sub(taken + spelling_width);

    let room = tree_width.saturating_sub(LABEL_WIDTH).max(2);
    let window = window(view, rows, subject, &arrows, (room, canvas.height()));
    let row = |(row, mut line): (&TrieRow, Line<'static>)| {
        label(view, rows, *row, targets, tree_width, &mut line);
        TreeItem::new_leaf(row.state, line)
    };
    let items: Vec<_> =
        window.iter().zip(guides(view, scene, &window, (room, canvas.height()))).map(row).collect();
    let window: Vec<_> = window.iter().map(|row| row.state).collect();
    if window.len() < scene.states {
        let hidden = view.look.line(&msg!("trie-not-shown", count = scene.states - window.len()));
        canvas.line(arrows::WIDTH, window.len(), &hidden.style(view.look.muted()));
    }
    // The widget gets the visible rows alone, as leaves: it would flatten any tree on every frame.
    if let Ok(tree) = Tree::new(&items) {
        let mut state = TreeState::default();
        state.select(Vec::from_iter(selected));
        let tree = tree.node_no_children_symbol("").highlight_style(BOLD.reversed());
        let mut area = canvas.part(arrows::WIDTH, 0, tree_width, usize::MAX);
        area.with_buffer(|area, buffer| tree.render(area, buffer, &mut state));
    }
    arrows::draw(&arrows, rows, &window, view.look, canvas);

    for (y, &state) in window.iter().enumerate() {
        let spelt =
            view.words.spell_within(scene.trie.spelling(state), spelling_width.saturating_sub(1));
        canvas.part(arrows::WIDTH + tree_width + 1, y, spelling_width, 1).put(
            0,
            0,
            &spelt,
            view.look.muted(),
        );
        canvas.part(0, y, usize::MAX, 1).target(Target::Subject(Subject::State(state)));
        if let Some(count) = view.figure.count(state).map(|it| Line::from(view.span(&it, 0))) {
            canvas.line(canvas.width().saturating_sub(count.width() + 1), y, &count);
        }
        for (index, &kind) in kinds.iter().enumerate() {
            let link = link(view, scene, (kind, state), &arrows);
            let end = arrows::WIDTH + tree_width + spelling_width + (index + 1) * column;
            canvas.line(end.saturating_sub(link.width()), y, &link);
        }
    }
    let (name, detail) = view.figure.automaton_title();
    let titles: String =
        titles.iter().take(kinds.len()).map(|it| format!("{it:>column$}")).collect();
    let counted = (count_width > 0).then(|| format!("{count_title:>count_width$}"));
    let titles = titles + &counted.unwrap_or_default();
    let corner = Line::styled(titles.trim_start().to_owned(), view.look.muted());
    Heading { corner, ..Heading::new(name, detail) }
}

fn link_name(kind: Stroke) -> Message {
    if kind == Stroke::Fail { msg!("trie-fail") } else { msg!("trie-output") }
}

/// Where that link of the state leads, and any mark that a second run has for it.
fn link(
    view: &View<'_>,
    trie: TrieView<'_>,
    (kind, state): (Stroke, StateId),
    arrows: &[Link],
) -> Line<'static> {
    let (look, role) = (view.look, kind.role().unwrap_or(Role::Muted));
    let target = trie.links.link(kind, state);
    let own = match if view.figure.hides_links() { LinkTarget::Unknown } else { target } {
        LinkTarget::Unknown => return Line::styled("?", look.muted()),
        LinkTarget::Absent => Span::styled("-", look.muted()),
        LinkTarget::To(to) if arrows.contains(&kind.link(state, to)) => {
            Span::styled(to.index().to_string(), look.strong(role))
        }
        LinkTarget::To(to) => Span::styled(to.index().to_string(), look.tint(role)),
    };
    let part = if kind == Stroke::Fail { StatePart::FailLink } else { StatePart::OutputLink };
    [own].into_iter().chain(view.figure.mark(state, part).map(|mark| view.span(&mark, 0))).collect()
}

fn widest_spelling(view: &View<'_>, scene: TrieView<'_>) -> usize {
    let is_spaced = !view.words.problem.alphabet.kind.separator().is_empty();
    scene.trie.pieces.longest * if is_spaced { 6 } else { 1 }
}

/// The rows to show: first of all the states that the sentence names. There are no more of them
/// than `room` has levels for, and a line is kept to say how many are left out.
fn window(
    view: &View<'_>,
    rows: TrieRows<'_>,
    subject: StateId,
    arrows: &[Link],
    (room, height): (usize, usize),
) -> Vec<TrieRow> {
    let named =
        if view.context.selection.is_some() { Vec::new() } else { view.run.sentence().states };
    let ends = arrows.iter().rev().flat_map(|arrow| [arrow.to, arrow.from]);
    let wanted: Vec<_> = [subject].into_iter().chain(named).chain(ends).collect();
    let most = if rows.view.states <= height { height } else { height.saturating_sub(1) };
    rows.window(&wanted, if rows.view.height() > room { most.min(room + 1) } else { most })
}

/// The lines that join the rows. A dotted one stands for several edges.
fn guides(
    view: &View<'_>,
    trie: TrieView<'_>,
    window: &[TrieRow],
    (room, height): (usize, usize),
) -> Vec<Line<'static>> {
    // By the deepest that any window could be, so that the indentation never changes.
    let (look, deepest) = (view.look, trie.height().min(height));
    let step = (1..=3).rev().find(|step| step * deepest + 12 * (step / 3) <= room).unwrap_or(1);
    // Whether the line of each level above this row's runs on past it.
    let mut runs_on = Vec::new();
    let line = |row: &TrieRow| {
        let Some(above) = row.level.checked_sub(1) else { return Line::default() };
        runs_on.truncate(above);
        let uprights: String =
            runs_on.iter().map(|&runs| format!("{:step$}", if runs { "│" } else { "" })).collect();
        runs_on.push(row.has_later_sibling);
        let shaft = if row.symbols > 1 { "┄" } else { "─" }.repeat(step - 1);
        let branch = format!("{}{shaft}", if row.has_later_sibling { "├" } else { "└" });
        let style =
            if trie.is_on_path(row.state) { look.strong(Role::Current) } else { look.muted() };
        Line::from(vec![Span::styled(uprights, look.muted()), Span::styled(branch, style)])
    };
    window.iter().map(line).collect()
}

/// `A 3 ● piece P1 ◀fail`, as fully as fits.
fn label(
    view: &View<'_>,
    rows: TrieRows<'_>,
    TrieRow { state, symbols, is_cut, .. }: TrieRow,
    targets: [Option<StateId>; 2],
    width: usize,
    line: &mut Line<'static>,
) {
    let (scene, look, words) = (rows.view, view.look, view.words);
    let is_here = |other: StateId| rows.showing(other) == state;
    let path = if scene.is_on_path(state) { look.strong(Role::Current) } else { BOLD };
    let name = if state == StateId::ROOT {
        look.text(&msg!("root"))
    } else {
        let spelling = scene.trie.spelling(state);
        words.spell_within(
            if scene.fail_tree.is_some() {
                spelling
            } else {
                &spelling[spelling.len() - symbols..]
            },
            width.saturating_sub(line.width() + LABEL_WIDTH).clamp(4, 14),
        )
    };
    let is_token = state != StateId::ROOT && !words.problem.alphabet.kind.separator().is_empty();
    line.push_span(Span::styled(if is_token { format!("'{name}'") } else { name }, path));
    let number = match is_here(scene.current) {
        true => Span::styled(format!("[{}]", state.index()), look.badge(Role::Current)),
        false => Span::styled(
            format!(" {} ", state.index()),
            if scene.is_on_path(state) { look.tint(Role::Current) } else { PLAIN },
        ),
    };
    line.push_span(number);
    let marks = [view.figure.other_name(state), view.figure.mark(state, StatePart::Itself)];
    line.spans.extend(marks.iter().flatten().map(|mark| view.span(mark, 0)));
    if view.stops_at(Breakpoint::State(state.index())) {
        line.push_span("■");
    }
    if rows.folds.contains(&state) {
        line.push_span(Span::styled("▸… ", BOLD));
    } else if is_cut {
        line.push_span(Span::styled("… ", look.muted()));
    }
    let marks = [("trie-fail", Role::Fail), ("trie-output", Role::Output)].into_iter().zip(targets);
    let marks = marks.filter(|(_, target)| target.is_some_and(is_here));
    let mut tags: Vec<_> = marks
        .map(|((id, role), _)| {
            Span::styled(format!("◀{} ", look.text(&msg!(id))), look.strong(role))
        })
        .collect();
    let ends = words.endings(state, scene.marked).map(|ends| look.text(&ends));
    let taken = |tags: &[Span<'_>]| line.width() + tags.iter().map(Span::width).sum::<usize>();
    if taken(&tags) + usize::from(ends.is_some()) > width + 1 {
        tags.iter_mut().for_each(|tag| tag.content = tag.content.chars().take(2).collect());
    }
    if let Some(ends) = ends {
        let numbers = ends.trim_start_matches(|c: char| !matches!(c, '#' | 'P')).replace(", ", ",");
        let forms = [
            format!("● {ends} "),
            format!("● {ends}"),
            format!("●{numbers} "),
            format!("●{numbers}"),
        ];
        // All rows use the same form, so the word is kept for a pane that is wide anyway.
        let fitting = forms
            .into_iter()
            .skip(if width < ROOMY { 2 } else { 0 })
            .find(|form| taken(&tags) + form.width() <= width);
        line.push_span(Span::styled(fitting.unwrap_or("●".into()), look.tint(Role::Match)));
    }
    line.spans.extend(tags);
}
