//! The whole table go(state, symbol), on which many solutions run.
//!
//! It is never stored. A cell is the state's own edge or else the same cell of its fail link, and is
//! worked out when somebody looks at it.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use super::links::LINKS;
use super::trie::TRIE;
use crate::automaton::{Links, SortedAlphabet, StateId};
use crate::figure::{Cell, DrawContext, Shape, Subject, Table, TrieView};
use crate::message::role::Role;
use crate::message::{Message, msg};
use crate::problem::Symbol;
use crate::story::{MOST_REASONS, Reason, StepAddress, StepChoice, Why, Wording, Written};

/// A cell that took so many fail links is kept for the rows after it, or a deep trie would cost its
/// depth in every cell.
const LONG_WALK: usize = 16;

/// The state and the suffixes that are tried for `symbol`, up to the first with an edge for it. It
/// ends sooner at the root, or at a link that is not known yet.
fn tried(view: TrieView<'_>, state: StateId, symbol: Symbol) -> impl Iterator<Item = StateId> {
    std::iter::successors(Some(state), move |&state| {
        let goes_on = state != StateId::ROOT && edge(view, state, symbol).is_none();
        view.fail(state).target().filter(|_| goes_on)
    })
}

fn edge(view: TrieView<'_>, state: StateId, symbol: Symbol) -> Option<StateId> {
    view.trie.child(state, symbol).filter(|&child| view.has(child))
}

/// The cell of the `last` state tried. The root has its link once the trie is whole.
fn outcome(view: TrieView<'_>, last: StateId, symbol: Symbol) -> Option<StateId> {
    edge(view, last, symbol).or(view.fail(last).target().filter(|_| last == StateId::ROOT))
}

/// `read` is the symbol of the search's present round.
pub fn table<'a>(
    view: TrieView<'a>,
    alphabet: &'a SortedAlphabet,
    read: Option<Symbol>,
    context: DrawContext<'a>,
) -> Table<'a> {
    let (trie, width) = (view.trie, alphabet.symbols.len());
    let kept = RefCell::new(FxHashMap::default());
    let go = move |state, symbol| {
        let (mut kept, mut last, mut links) = (kept.borrow_mut(), state, 0);
        let known = tried(view, state, symbol).find_map(|suffix| {
            (last, links) = (suffix, links + 1);
            kept.get(&(suffix, symbol)).copied()
        });
        let target = known.unwrap_or_else(|| outcome(view, last, symbol));
        if links > LONG_WALK {
            kept.insert((state, symbol), target);
        }
        target
    };

    let link = context.route.last().and_then(|effect| effect.link);
    let in_use = match read {
        Some(symbol) => Some((
            StateId::new(context.history.state_after(context.position - 1).unwrap_or(0)),
            symbol,
        )),
        None => link
            .filter(|link| link.to != StateId::ROOT && trie.parent(link.to) == link.from)
            .map(|edge| (edge.from, trie.symbol(edge.to))),
    };
    // Where the cell in use is a copy: the cell that it is a copy of.
    let source =
        in_use.and_then(|(state, symbol)| Some((tried(view, state, symbol).last()?, symbol)));
    let cell = move |row: usize, column: usize| {
        let (state, symbol) = (StateId::new(row), alphabet.symbols[column]);
        let Some(target) = go(state, symbol) else { return Cell::vacant() };
        let cell = Cell::number(target.index()).about(Subject::Cell(row * width + column));
        let cell = match edge(view, state, symbol) {
            Some(_) => cell.bold().after("→"),
            None if target == StateId::ROOT => cell.tinted(Role::Muted),
            None => cell.tinted(Role::Fail),
        };
        match Some((state, symbol)) {
            here if here == in_use => cell.badge(Role::Current),
            here if here == source => cell.badge(Role::Fail),
            _ => cell,
        }
    };
    let heading = move |column: usize| match alphabet.symbols[column] {
        symbol if in_use.is_some_and(|cell| cell.1 == symbol) => {
            context.symbol(symbol).strong(Role::Current)
        }
        symbol => context.symbol(symbol),
    };
    let state = move |row| (trie.spelling(StateId::new(row)), view.is_terminal(StateId::new(row)));
    let number =
        |(state, symbol): (StateId, Symbol)| state.index() * width + alphabet.column_of(symbol);
    let in_hand = in_use.map_or(view.current.index() * width, number);
    let focus = match context.selection {
        Some(Subject::State(state)) => state.index() * width,
        _ => context.selected_cell().unwrap_or(in_hand),
    };
    let shape = Shape::States(Box::new(state));
    Table {
        detail: Some(msg!("go-legend")),
        corner: Message::verbatim("go"),
        fields: width,
        heading: Box::new(heading),
        cursor: Some(view.current.index()),
        focus: (focus / width.max(1), focus % width.max(1)),
        also: Some(link.map_or(view.current, |link| link.to).index())
            .filter(|_| context.selection.is_none()),
        ..Table::new(msg!("pane-go"), shape, 0..view.states, &["column-state"], cell)
    }
    .with_cells(0..view.states * width, Some(in_hand).filter(|_| width > 0))
}

/// `links` are there where they are built breadth first, each state's in a round of its own.
pub fn why(cell: usize, words: Wording<'_>, view: TrieView<'_>, links: Option<&Links>) -> Why {
    let symbols = words.problem.alphabet.sorted();
    let (state, symbol) = (StateId::new(cell / symbols.len()), symbols[cell % symbols.len()]);
    let about = |id: &'static str, state| {
        msg!(id, state = words.state_name(state), symbol = words.mention(symbol))
    };
    let leading = |id, state, to| about(id, state).with("to", words.state_name(to));
    let writer = |phase, position, written| StepAddress {
        phase,
        position,
        pick: StepChoice::FirstToWrite(written),
    };
    let reason = |state| match (edge(view, state, symbol), view.fail(state).target()) {
        (Some(child), _) => {
            let step = Some(writer(TRIE, 0, Written::State(child)));
            Reason { text: leading("why-go-edge", state, child), step }
        }
        (None, None) => Reason { text: about("why-go-unknown", state), step: None },
        (None, Some(_)) if state == StateId::ROOT => {
            Reason { text: about("why-go-root", state), step: None }
        }
        (None, Some(fail)) => Reason {
            text: leading("why-go-copied", state, fail),
            step: links
                .map(|links| writer(LINKS, links.order_of(state) + 1, Written::FailLink(state))),
        },
    };
    let path: Vec<_> = tried(view, state, symbol).collect();
    let (last, omitted) = (path[path.len() - 1], path.len().saturating_sub(MOST_REASONS + 1));
    let mut reasons = Vec::from_iter(path[..path.len() - 1 - omitted].iter().copied().map(reason));
    reasons.extend(
        (omitted > 0).then(|| Reason { text: msg!("step-omitted", count = omitted), step: None }),
    );
    reasons.push(reason(last));
    let string = words.quote(&[view.trie.spelling(state), &[symbol]].concat());
    let text = match outcome(view, last, symbol) {
        Some(to) => msg!("why-go-is", to = words.state_name(to), string = string),
        None => msg!("why-go-will-be", string = string),
    };
    reasons.push(Reason { text, step: None });
    Why { title: about("why-go", state), reasons }
}
