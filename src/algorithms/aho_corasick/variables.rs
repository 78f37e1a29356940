//! A state with its links and edges; the queue; the calls that wait.

use std::iter::successors;

use super::lazy::Call;
use super::links::LinkBuilder;
use crate::automaton::StateId;
use crate::figure::{
    AvailableSize, Breakpoint, Cell, DrawContext, LinkTarget, Subject, TrieView, Variables,
};
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};

const ROOT: StateId = StateId::ROOT;

fn muted<'a>(message: Message) -> Cell<'a> {
    Cell::words(message).tinted(Role::Muted)
}

pub fn queue<'a>(builder: &LinkBuilder, room: AvailableSize) -> Cell<'a> {
    let waiting = builder.waiting().take(room.width).map(|state| format!("{} ", state.index()));
    let waiting = Some(waiting.collect::<String>()).filter(|waiting| !waiting.is_empty());
    waiting.map_or_else(|| muted(msg!("state-empty")), Cell::text)
}

/// While links are being built, the one that a quiz asks for is not known yet anyway.
pub fn of_state<'a>(
    view: TrieView<'a>,
    context: DrawContext<'a>,
    room: AvailableSize,
    queue: Option<Cell<'a>>,
) -> Variables<'a> {
    let context = DrawContext { is_asking: false, ..context };
    let mut variables = links(view, context, room);
    variables.rows.extend(queue.map(|queue| (msg!("label-queue"), vec![queue])));
    details(variables, view, context, room)
}

/// `waiting` are the calls of a lazy search, the outermost first.
pub fn of_search<'a>(
    view: TrieView<'a>,
    context: DrawContext<'a>,
    room: AvailableSize,
    waiting: &[Call],
) -> Variables<'a> {
    let mut variables = links(view, context, room);
    let shown = waiting.len().min(room.height.saturating_sub(4).max(1));
    for (index, &call) in waiting.iter().rev().take(shown).enumerate() {
        let call = Cell::text(call.name(context.words));
        let (label, call) = if index == 0 {
            (msg!("label-waiting"), call.bold())
        } else {
            (Message::verbatim(""), call)
        };
        let below = (index + 1 == shown && shown < waiting.len())
            .then(|| format!(" +{}", waiting.len() - shown));
        variables.rows.push((label, [call].into_iter().chain(below.map(Cell::text)).collect()));
    }
    if waiting.is_empty() { details(variables, view, context, room) } else { variables }
}

/// The selected state, or else the current one.
pub fn subject(view: TrieView<'_>, context: DrawContext<'_>) -> StateId {
    if let Some(Subject::State(state)) = context.selection { state } else { view.current }
}

fn links<'a>(view: TrieView<'a>, context: DrawContext<'a>, room: AvailableSize) -> Variables<'a> {
    let (words, state) = (context.words, subject(view, context));
    let named = |state: StateId| {
        let number = state.index().to_string();
        let name = words
            .spell_within(view.trie.spelling(state), room.width.saturating_sub(number.len() + 3));
        if state == ROOT {
            Cell::words(msg!("state-root-plain"))
        } else {
            Cell::text(format!("{number} ({name})"))
        }
    };
    let chain = |link, role, breakpoint, next: &dyn Fn(StateId) -> Option<StateId>| {
        let (first, rest) = match link {
            _ if context.is_asking => (muted(msg!("state-hidden")), None),
            LinkTarget::Unknown => (muted(msg!("state-unknown")), None),
            LinkTarget::Absent => (muted(msg!("none")), None),
            LinkTarget::To(first) => (named(first).strong(role), next(first)),
        };
        let rest = successors(rest, |&at| next(at)).take(room.width / 6);
        let rest =
            rest.flat_map(|at| [Cell::text(" → ").tinted(Role::Muted), named(at).tinted(role)]);
        [first.marking(breakpoint)].into_iter().chain(rest).collect()
    };
    let further = |at| view.fail(at).target().filter(|_| at != ROOT && room.width > 20);
    let fails = chain(view.fail(state), Role::Fail, Breakpoint::FailLink, &further);
    let outputs = chain(view.output(state), Role::Output, Breakpoint::OutputLink, &|at| {
        view.output(at).target()
    });
    let is_selected = context.selection == Some(Subject::State(state));
    let own = if is_selected { named(state).bold() } else { named(state).strong(Role::Current) };
    Variables {
        detail: is_selected.then(|| msg!("state-selected")),
        rows: vec![
            (msg!("label-state"), vec![own]),
            (msg!("label-fail"), fails),
            (msg!("label-output"), outputs),
        ],
        asides: Vec::new(),
    }
}

fn details<'a>(
    variables: Variables<'a>,
    view: TrieView<'a>,
    context: DrawContext<'a>,
    room: AvailableSize,
) -> Variables<'a> {
    let (words, trie, state) = (context.words, view.trie, subject(view, context));
    let edge = |to: StateId| format!("{}→{}", words.name(trie.symbol(to)), to.index());
    let edges: Vec<_> = view.children(state).iter().take(room.width).map(edge).collect();
    let mut variables = variables.with(
        msg!("label-edges"),
        match edges.is_empty() {
            _ if context.is_asking => muted(msg!("state-hidden")),
            true => muted(msg!("none")),
            false => Cell::text(edges.join(" ")),
        },
    );
    if let Some(ends) = words.endings(state, view.marked) {
        variables = variables.with(msg!("label-ends"), Cell::words(ends).strong(Role::Match));
    }
    let Some(fail) = view.fail(state).target().filter(|_| state != ROOT) else { return variables };
    let (whole, kept) = (trie.spelling(state), trie.depth(fail));
    if words.problem.patterns.len() == 1 && trie.pieces.joker_patterns.is_empty() {
        variables.asides.push(msg!(
            "aside-prefix",
            q = whole.len(),
            pi = Arg::coloured(Role::Fail, kept)
        ));
    }
    let (lost, suffix) = whole.split_at(whole.len() - kept);
    let [lost, suffix] = [lost, suffix].map(|part| words.spell_within(part, room.width / 2));
    variables.asides.push(match kept {
        0 => msg!("aside-no-suffix"),
        _ => msg!(
            "aside-fail",
            lost = lost,
            suffix = Arg::coloured(Role::Fail, format!("[{suffix}]"))
        ),
    });
    variables.asides.extend(view.output(state).target().map(|_| msg!("aside-output")));
    variables
}
