//! The Code pane: the phase's pseudocode, with the line of the latest step marked.

use super::Heading;
use crate::message::msg;
use crate::message::role::Role;
use crate::support::window::first_shown;
use crate::tui::canvas::Canvas;
use crate::tui::look::PLAIN;
use crate::tui::view::View;

pub fn draw(view: &View<'_>, canvas: &mut Canvas<'_>) -> Heading {
    let (run, look) = (view.run, view.look);
    let has_jokers = match run.plan.automaton() {
        Some(automaton) => !automaton.trie.pieces.joker_patterns.is_empty(),
        None => view.words.problem.joker.is_some(),
    };
    let listing =
        run.plan.phase(run.place.stage).listing(has_jokers, &run.sentence().kind, look.lang);
    let top = first_shown(listing.lines.len(), canvas.height(), listing.current.unwrap_or(0));
    for (index, line) in listing.lines.into_iter().enumerate().skip(top) {
        let (mark, style) = match listing.current == Some(index) {
            true => ("▶", look.strong(Role::Current)),
            false => (" ", PLAIN),
        };
        canvas.put(0, index - top, &format!("{mark} {}", look.spelt(line)), style);
    }
    Heading::new(msg!("pane-code"), None)
}
