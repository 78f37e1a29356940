//! A state with its links and edges; the queue; the calls that wait.

use ratatui::style::Style;
use ratatui::text::{Line, Span};

use super::Card;
use crate::algorithms::Machine;
use crate::automaton::StateId;
use crate::explain::why::Subject;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::timeline::Breakpoint;
use crate::timeline::scene::{Link, Scene};
use crate::tui::look::{BOLD, PLAIN};
use crate::tui::view::View;

/// `room` is the width of a value.
pub fn card(
    view: &View<'_>,
    scene: Scene<'_>,
    room: usize,
    height: usize,
) -> (Card, Option<Message>) {
    let (look, words, trie) = (view.look, view.words, scene.trie);
    let (state, detail, style) = match view.selection {
        Some(Subject::State(state)) => (state, Some(msg!("state-selected")), BOLD),
        _ => (scene.current(), None, look.strong(Role::Current)),
    };
    let named = |state: StateId, style: Style| {
        let number = state.index().to_string();
        let name = match state {
            StateId::ROOT => look.text(&msg!("root")),
            _ => words.spell_within(trie.spelling(state), room.saturating_sub(number.len() + 3)),
        };
        // Tokens could be taken for the state's number.
        let is_spaced = !words.problem.alphabet.kind.separator().is_empty();
        Span::styled(
            if is_spaced && state != StateId::ROOT {
                format!("{number} ({name})")
            } else {
                format!("{number} {name}")
            },
            style,
        )
    };
    let muted = |message: Message| Line::from(Span::styled(look.text(&message), look.muted()));
    let chain = |link: Link, role: Role, next: &dyn Fn(StateId) -> Option<StateId>| match link {
        _ if view.hides_links() => muted(msg!("state-hidden")),
        Link::Unknown => muted(msg!("state-unknown")),
        Link::Absent => muted(msg!("none")),
        Link::To(first) => {
            let rest = std::iter::successors(next(first), |&at| next(at)).take(room / 6);
            let rest = rest.flat_map(|at| {
                [Span::styled(look.spelt(" → ".into()), look.muted()), named(at, look.tint(role))]
            });
            Line::from_iter([named(first, look.strong(role))].into_iter().chain(rest))
        }
    };
    let further = |at| scene.fail(at).target().filter(|_| at != StateId::ROOT && room > 20);

    let marked = |breakpoint, mut line: Line<'static>| {
        line.spans.splice(0..0, view.stops_at(breakpoint).then(|| Span::raw("■ ")));
        line
    };
    let fails = marked(Breakpoint::FailLink, chain(scene.fail(state), Role::Fail, &further));
    let outputs = chain(scene.output(state), Role::Output, &|at| scene.output(at).target());

    let mut card = Card::default();
    card.rows.push((msg!("label-state"), named(state, style).into()));
    card.rows.push((msg!("label-fail"), fails));
    card.rows.push((msg!("label-output"), marked(Breakpoint::OutputLink, outputs)));
    match &view.run.machine {
        Machine::LinkBuilder(builder) => {
            let waiting = builder.waiting().take(room).map(|state| format!("{} ", state.index()));
            let waiting =
                Some(Line::raw(waiting.collect::<String>())).filter(|line| line.width() > 0);
            card.rows
                .push((msg!("label-queue"), waiting.unwrap_or_else(|| muted(msg!("state-empty")))));
        }
        Machine::LazySearch(search) if !search.stack.is_empty() => {
            // The innermost call is on top.
            let shown = search.stack.len().min(height.saturating_sub(4).max(1));
            for (index, &call) in search.stack.iter().rev().take(shown).enumerate() {
                let below = if index + 1 == shown { search.stack.len() - shown } else { 0 };
                let more = if below > 0 { format!(" +{below}") } else { String::new() };
                let call = vec![
                    Span::styled(words.call(call), if index == 0 { BOLD } else { PLAIN }),
                    more.into(),
                ];
                card.rows.push((
                    if index == 0 { msg!("label-waiting") } else { Message::verbatim("") },
                    call.into(),
                ));
            }
            return (card, detail);
        }
        _ => {}
    }
    let edge = |&to: &StateId| format!("{}→{} ", words.name(trie.symbol(to)), to.index());
    let edges = look.spelt(scene.children(state).iter().take(room).map(edge).collect());
    card.rows.push((
        msg!("label-edges"),
        match edges.trim_end() {
            _ if view.hides_links() => muted(msg!("state-hidden")),
            "" => muted(msg!("none")),
            edges => Line::raw(edges.to_owned()),
        },
    ));
    if let Some(ends) = words.endings(state, scene.marked()) {
        card.rows.push((
            msg!("label-ends"),
            Span::styled(look.text(&ends), look.strong(Role::Match)).into(),
        ));
    }
    card.asides = asides(view, scene, state, room).iter().map(|aside| look.line(aside)).collect();
    (card, detail)
}

fn asides(view: &View<'_>, scene: Scene<'_>, state: StateId, room: usize) -> Vec<Message> {
    let (words, trie) = (view.words, scene.trie);
    let Some(fail) = scene.fail(state).target().filter(|_| state != StateId::ROOT) else {
        return Vec::new();
    };
    let (whole, kept) = (trie.spelling(state), trie.depth(fail));
    let (lost, suffix) = whole.split_at(whole.len() - kept);
    let suffix = Arg::coloured(Role::Fail, format!("[{}]", words.spell_within(suffix, room / 2)));
    let mut asides =
        vec![msg!("aside-fail", lost = words.spell_within(lost, room / 2), suffix = suffix)];
    if kept == 0 {
        asides = vec![msg!("aside-no-suffix")];
    }
    if words.problem.patterns.len() == 1 && trie.pieces.joker_patterns.is_empty() {
        asides
            .insert(0, msg!("aside-prefix", q = whole.len(), pi = Arg::coloured(Role::Fail, kept)));
    }
    asides.extend(scene.output(state).target().map(|_| msg!("aside-output")));
    asides
}
