//! The C[] pane: each start's votes, lined up under the text.

use super::Heading;
use super::tape::Tape;
use crate::algorithms::Event;
use crate::algorithms::aho_corasick::SearchEvent;
use crate::automaton::PieceId;
use crate::explain::Wording;
use crate::explain::why::Subject;
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::{Occurrence, PatternId};
use crate::timeline::Breakpoint;
use crate::timeline::scene::Scene;
use crate::tui::canvas::{Canvas, Target, top_row, wrap};
use crate::tui::columns::Columns;
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::study::Study;
use crate::tui::view::View;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let name = msg!("pane-counters");
    let Some(scene) = Scene::of(view.run) else { return Heading::new(name, None) };
    let pieces = &scene.trie.pieces;
    if scene.reporter().is_none() {
        list_pieces(view, scene, canvas);
        return Heading::new(name, msg!("counters-wait"));
    }
    let votes: Vec<_> = votes(view.study).collect();
    let active = match view.selection {
        Some(Subject::Counter(pattern, _)) => Some(pattern),
        _ => votes.last().map(|vote| vote.pattern),
    };
    let (patterns, rank) =
        (&pieces.joker_patterns, active.and_then(|id| pieces.joker_rank(id)).unwrap_or(0));
    let columns = Tape::of(view).columns(view, canvas.width());
    let count = patterns.len().min(canvas.height());
    let has_marks = count < canvas.height();
    for (y, &pattern) in
        patterns.iter().skip(top_row(patterns.len(), count, rank)).take(count).enumerate()
    {
        let mut row = canvas.part(0, y, usize::MAX, 1);
        if patterns.len() > 1 {
            row.put(
                0,
                0,
                &format!("{}:", pattern.number()),
                if Some(pattern) == active { BOLD } else { view.look.muted() },
            );
        }
        array(view, scene, pattern, &votes, &columns, &mut row);
    }
    for start in columns.visible().filter(|_| has_marks) {
        let Some(&pattern) = patterns.get(rank) else { break };
        let (cell, fresh) =
            (Occurrence { start, pattern }, votes.iter().any(|vote| vote.start == start));
        match standing(view, scene, cell) {
            Standing::Elected => {
                columns.put(canvas, start, count, "✓", view.look.strong(Role::Match))
            }
            Standing::Dropped => {
                columns.put(canvas, start, count, "×", view.look.strong(Role::Dropped))
            }
            _ if fresh => columns.put(canvas, start, count, "+1", view.look.strong(Role::Written)),
            _ => {}
        }
    }
    Heading::new(name, patterns.get(rank).map(|&pattern| rule(view, scene, pattern)))
}

/// Of the present stride.
pub fn votes(study: &Study) -> impl Iterator<Item = Occurrence> {
    let pieces = &Wording::of(study.plan()).trie().pieces;
    study.timeline.route().events().filter_map(move |event| match event {
        Event::Search(SearchEvent::Vote { piece, start, .. }) => {
            Some(Occurrence { start, pattern: pieces.get(piece).pattern })
        }
        _ => None,
    })
}

fn rule(view: &View<'_>, scene: Scene<'_>, pattern: PatternId) -> Message {
    let votes = scene.trie.pieces.of_pattern(pattern).len();
    msg!("counters-rule", votes = votes, pattern = view.words.pattern(pattern).arg())
}

#[derive(Clone, Copy)]
enum Standing {
    NoRoom,
    Votes(usize),
    Elected,
    /// It has every vote, but is no match.
    Dropped,
}

fn standing(view: &View<'_>, scene: Scene<'_>, cell: Occurrence) -> Standing {
    if view.words.problem.span(cell).end > view.words.problem.text.len() {
        return Standing::NoRoom;
    }
    let votes = scene.reporter().map_or(0, |reporter| reporter.votes(cell.pattern, cell.start));
    match votes > 0 && votes == scene.trie.pieces.of_pattern(cell.pattern).len() {
        false => Standing::Votes(votes),
        true if view.run.plan.objection(cell).is_some() => Standing::Dropped,
        true => Standing::Elected,
    }
}

fn array(
    view: &View<'_>,
    scene: Scene<'_>,
    pattern: PatternId,
    fresh: &[Occurrence],
    columns: &Columns,
    canvas: &mut Canvas<'_>,
) {
    let (look, all) = (view.look, scene.trie.pieces.of_pattern(pattern).len());
    for start in columns.visible() {
        let cell = Occurrence { start, pattern };
        let (text, style) = match standing(view, scene, cell) {
            Standing::NoRoom => ("╳".to_owned(), look.muted()),
            Standing::Votes(0) => ("·".to_owned(), look.muted()),
            Standing::Votes(votes) if fresh.contains(&cell) => {
                (votes.to_string(), look.strong(Role::Written))
            }
            Standing::Votes(votes) => (votes.to_string(), PLAIN),
            Standing::Elected => (all.to_string(), look.strong(Role::Match)),
            Standing::Dropped => (all.to_string(), look.strong(Role::Dropped)),
        };
        let style = match view.selection {
            Some(selected) if selected == Subject::Counter(pattern, start) => BOLD.reversed(),
            _ if fresh.last() == Some(&cell) => style.reversed(),
            _ => style,
        };
        if view.stops_at(Breakpoint::Cell(pattern, start + 1)) {
            columns.put(canvas, start, 0, &format!("■{text}"), PLAIN);
        }
        columns.put(canvas, start, 0, &text, style);
    }
    columns.targets(canvas, |start| Some(Target::Subject(Subject::Counter(pattern, start))));
}

/// Before the search there are no votes, so the pane lists the pieces that will cast them.
fn list_pieces(view: &View<'_>, scene: Scene<'_>, canvas: &mut Canvas<'_>) {
    let pieces = &scene.trie.pieces;
    let room = canvas.width().saturating_sub(2);
    let marked = (0..scene.marked()).rev().map(PieceId::new).filter(|&id| !pieces.is_whole(id));
    let told = |id| {
        let piece = view.words.piece(id).arg();
        view.look.text(&msg!("counters-piece", piece = piece, offset = pieces.get(id).offset()))
    };
    let mut latest: Vec<_> = marked.take(room * canvas.height() / 22).map(told).collect();
    latest.reverse();
    canvas.part(1, 0, room, usize::MAX).lines(0, &wrap(&latest.join(";  ").into(), room));
}
