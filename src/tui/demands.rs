//! What the input on the screen asks of the layout.

use super::app::App;
use super::layout::Demands;
use super::pane::Pane;
use super::panes::{note, text};
use super::view::View;
use crate::picture::GraphLayout;

/// A larger automaton is drawn only on request.
const MOST_STATES_BESIDE: usize = 40;

pub fn of(app: &App, view: &View<'_>) -> Demands {
    let (study, problem, trie) = (view.study, view.words.problem, view.words.trie);
    let (survey, longest) = (study.survey(view.look.lang), study.longest_pattern);
    let digits = |number: usize| number.to_string().len();
    let states = trie.map_or(longest + 1, |trie| trie.len());
    let graph = match study.graph() {
        // The graph cannot hide its links.
        _ if view.quiz.is_some() => None,
        None if states <= MOST_STATES_BESIDE => study.graph_layout(),
        graph => graph,
    };
    // A row of states needs rows for its arcs.
    let with_arcs =
        |[tight, open]: [(usize, usize); 2]| [(tight.0, tight.1.max(7)), (open.0, open.1.max(11))];
    let zoomed = if app.focus == Pane::Note { Pane::Step } else { app.focus };
    Demands {
        survey,
        notes: note::all_to_come(view),
        text_width: text::whole_width(view),
        match_width: digits(problem.text.len())
            + digits(problem.patterns.len())
            + if problem.lines() > 1 { 9 } else { 7 }
            + (longest * text::symbol_width(view)).min(20),
        wrapped_rows: if view.wraps_text {
            problem.lines().max(problem.text.len() / 60)
        } else {
            0
        },
        listed_rows: app.listed_rows(),
        counters: view
            .words
            .voting_pieces()
            .map_or((0, 0), |pieces| (pieces.joker_patterns.len(), pieces.most_in_a_pattern)),
        tree: trie.map(|trie| match view.transitions() {
            Some(table) => {
                let pitch = (digits(trie.len()) + 2).max(text::symbol_width(view) + 1);
                let strings = (trie.pieces.longest * text::symbol_width(view)).min(12);
                ((pitch * (table.fields + 1) + strings + 6).max(30), trie.len() + 1)
            }
            None => (26 + 2 * digits(trie.len()) + 2 * trie.pieces.longest.min(16), trie.len()),
        }),
        graph: graph.map(GraphLayout::sizes).map(with_arcs),
        is_graph_alone: graph.is_some() && study.graph().is_some(),
        zoomed: app.is_zoomed.then_some(zoomed),
    }
}
