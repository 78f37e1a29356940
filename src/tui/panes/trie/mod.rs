//! The Trie pane as a tree.

mod arrows;

use ratatui::text::{Line, Span};
use ratatui::widgets::StatefulWidget;
use tui_tree_widget::{Tree, TreeItem, TreeState};
use unicode_width::UnicodeWidthStr;

use super::Heading;
use crate::automaton::StateId;
use crate::figure::Breakpoint;
use crate::figure::{Link, LinkTarget, Stroke, Subject, TrieRows, TrieView};
use crate::message::msg;
use crate::message::role::Role;
use crate::tui::canvas::{Canvas, Target};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

/// What a row needs beside its indentation: a symbol, a number and a mark.
const LABEL_WIDTH: usize = 10;

/// A tree this wide says `● piece 1` for `●1`, and leaves what is over to the states' strings.
const ROOMY: usize = 31;

pub fn draw(view: &View<'_>, scene: TrieView<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let rows = TrieRows { view: scene, folds: &view.study.folds };
    let selected = match view.moment.selection {
        Some(Subject::State(state)) => Some(state),
        _ => None,
    };
    let subject = selected.unwrap_or(scene.current);
    let links = |state| {
        if view.hides_links() {
            [LinkTarget::Unknown; 2]
        } else {
            [scene.fail(state), scene.output(state)]
        }
    };
    let targets = links(subject).map(|link| link.target().filter(|_| subject != StateId::ROOT));
    let arrows: Vec<_> = match selected {
        _ if view.hides_links() => Vec::new(),
        None => followed(view, scene),
        Some(from) => {
            let own = [Stroke::Fail, Stroke::Output].into_iter().zip(targets);
            own.filter_map(|(stroke, to)| Some(stroke.link(from, to?))).collect()
        }
    };
    let ends = arrows.iter().rev().flat_map(|arrow| [arrow.to, arrow.from]);
    let wanted: Vec<_> = ends.chain(targets.into_iter().flatten()).collect();
    let window = rows.window(subject, &wanted, canvas.height());

    let titles = [msg!("trie-fail"), msg!("trie-output")].map(|title| view.look.text(&title));
    let column = titles
        .iter()
        .map(|title| title.width())
        .fold(scene.trie.len().to_string().len(), usize::max)
        + 1;
    let has_columns = canvas.width() >= arrows::WIDTH + LABEL_WIDTH + 8 + 2 * column;
    let taken = arrows::WIDTH + if has_columns { 2 * column + 1 } else { 0 };
    let spelling_width = match canvas.width().saturating_sub(taken + ROOMY) {
        spare @ 4.. => spare.min(widest_spelling(view, scene) + 1).min(canvas.width() / 4),
        _ => 0,
    };
    let tree_width = canvas.width().saturating_sub(taken + spelling_width);

    let guides =
        guides(view, rows, &window, (tree_width.saturating_sub(LABEL_WIDTH), canvas.height()));
    let row = |(&state, mut line): (&StateId, Line<'static>)| {
        label(view, rows, state, targets, tree_width, &mut line);
        // A rule under a row says that rows are left out below it.
        let next = window.iter().skip_while(|&&other| other != state).nth(1);
        if next.is_some_and(|&next| rows.below(state) != Some(next)) {
            let rule = "_".repeat(tree_width.saturating_sub(line.width()));
            line.push_span(Span::styled(rule, view.look.muted()));
        }
        TreeItem::new_leaf(state, line)
    };
    let items: Vec<_> = window.iter().zip(guides).map(row).collect();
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
        for (index, link) in links(state).into_iter().enumerate().filter(|_| has_columns) {
            let role = [Role::Fail, Role::Output][index];
            let (text, style) = match link {
                LinkTarget::Unknown => ("?".to_owned(), view.look.muted()),
                LinkTarget::Absent => ("-".to_owned(), view.look.muted()),
                LinkTarget::To(to) if state == subject => {
                    (to.index().to_string(), view.look.strong(role))
                }
                LinkTarget::To(to) => (to.index().to_string(), view.look.tint(role)),
            };
            canvas.put(
                arrows::WIDTH + tree_width + spelling_width + index * column,
                y,
                &format!("{text:>column$}"),
                style,
            );
        }
    }
    let mut heading = Heading::new(msg!("pane-trie"), msg!("trie-states", count = scene.states));
    if has_columns {
        heading.corner = format!("{:>column$}{:>column$} ", titles[0], titles[1]);
    }
    heading
}

fn widest_spelling(view: &View<'_>, scene: TrieView<'_>) -> usize {
    let is_spaced = !view.words.problem.alphabet.kind.separator().is_empty();
    scene.trie.pieces.longest * if is_spaced { 6 } else { 1 }
}

/// The links of this round. While links are built, each candidate replaces the one before.
fn followed(view: &View<'_>, scene: TrieView<'_>) -> Vec<Link> {
    let all = view.moment.route.iter().filter_map(|effect| effect.link);
    let latest = view.run.machine.effect().link;
    let is_wanted =
        |arrow: &Link| scene.has_route || Some(*arrow) == latest || arrow.from == scene.current;
    all.filter(|arrow| arrow.stroke != Stroke::Edge).filter(is_wanted).collect()
}

/// The lines that join the rows. Levels are counted within the window, so any depth fits `room`.
fn guides(
    view: &View<'_>,
    rows: TrieRows<'_>,
    window: &[StateId],
    (room, height): (usize, usize),
) -> Vec<Line<'static>> {
    let (scene, look) = (rows.view, view.look);
    let mut depths: Vec<_> =
        window.iter().map(|&state| scene.trie.depth(state)).filter(|&d| d > 0).collect();
    depths.sort_unstable();
    depths.dedup();
    // By the deepest that any window could be, so that the indentation never changes.
    let deepest = scene.trie.pieces.longest.min(height);
    let step = (1..=3).rev().find(|step| step * deepest + 12 * (step / 3) <= room).unwrap_or(1);
    let level_of = |state| {
        depths.binary_search(&scene.trie.depth(state)).ok().map(|level| level.min(room.max(1) - 1))
    };
    // Whether each level's line comes down from above the window.
    let first_within =
        |level| window.iter().find_map(|&state| level_of(state).filter(|&own| own <= level));
    let mut runs_on: Vec<_> =
        (0..depths.len()).map(|level| first_within(level) == Some(level)).collect();
    let line = |&state: &StateId| {
        let Some(level) = level_of(state) else { return Line::default() };
        runs_on[level..].fill(false);
        runs_on[level] = rows.has_later_sibling(state);
        let upright = |&runs_on: &bool| format!("{:step$}", if runs_on { "│" } else { "" });
        let branch = format!("{:─<step$}", if runs_on[level] { "├" } else { "└" });
        let style = if scene.is_on_path(state) { look.strong(Role::Current) } else { look.muted() };
        let above =
            Span::styled(runs_on[..level].iter().map(upright).collect::<String>(), look.muted());
        Line::from(vec![above, Span::styled(branch, style)])
    };
    window.iter().map(line).collect()
}

/// `A 3 ● piece 1 ◀fail`, as fully as fits.
fn label(
    view: &View<'_>,
    rows: TrieRows<'_>,
    state: StateId,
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
        words.name(scene.trie.symbol(state))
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
    if view.stops_at(Breakpoint::State(state.index())) {
        line.push_span("■");
    }
    if rows.folds.contains(&state) {
        line.push_span(Span::styled("▸… ", BOLD));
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
        let numbers = ends.trim_start_matches(|c: char| !c.is_ascii_digit()).replace(", ", ",");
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
