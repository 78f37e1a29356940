//! Which states a picture shows, where it cannot show all.

use std::collections::BTreeSet;
use std::iter::successors;

use crate::automaton::{StateId, Trie};
use crate::figure::{Diagram, States};
use crate::message::{Message, msg};

/// `docs/pictures.md` states the same limit.
const MOST_STATES: usize = 2_000;

/// The states that are no deeper than `depth`. Fails if they are too many to read.
pub fn top(diagram: Diagram<'_>, depth: Option<usize>) -> Result<Vec<StateId>, Message> {
    let is_shown = |&state: &StateId| depth.is_none_or(|depth| diagram.depth(state) <= depth);
    let states: Vec<_> = diagram.states().filter(is_shown).collect();
    match diagram.depth_holding(MOST_STATES).filter(|_| states.len() > MOST_STATES) {
        None => Ok(states),
        Some(depth) => Err(msg!(
            "picture-too-large",
            states = states.len(),
            limit = MOST_STATES,
            depth = depth
        )),
    }
}

/// `wanted` and the ends of the links of its first, the paths to them, and what branches off those.
pub fn neighbourhood(diagram: Diagram<'_>, wanted: &[StateId]) -> Vec<StateId> {
    const ANCESTORS: usize = 5;
    const CHILDREN: usize = 4;
    const ENOUGH: usize = 16;

    let ends = diagram.links_from(wanted[0]).into_iter().map(|link| link.to);
    let path = |end| successors(Some(end), |&state| diagram.parent(state)).take(ANCESTORS + 1);
    let mut chosen: BTreeSet<_> = ends.chain(wanted.iter().copied()).flat_map(path).collect();
    let paths = chosen.clone();
    for &state in wanted[..1].iter().chain(&paths) {
        if state == wanted[0] || chosen.len() < ENOUGH {
            chosen.extend(diagram.children(state).iter().take(CHILDREN));
        }
    }
    chosen.into_iter().collect()
}

/// For each of the sorted `shown`, how many states hang from it unseen.
pub fn cut_below(diagram: Diagram<'_>, shown: &[StateId]) -> Vec<usize> {
    if let States::Trie(view) = diagram.source
        && view.states == view.trie.len()
        && view.fail_tree.is_none()
    {
        return cut_from_whole(view.trie, shown);
    }
    let mut cut = vec![0u32; diagram.len()];
    for state in diagram.top_down().rev().filter(|state| shown.binary_search(state).is_err()) {
        if let Some(parent) = diagram.parent(state) {
            cut[parent.index()] += cut[state.index()] + 1;
        }
    }
    shown.iter().map(|state| cut[state.index()] as usize).collect()
}

/// The same, at a cost that does not depend on the trie's size. A state's subtree is a range of
/// rows, and the subtrees of the shown states within it are taken away.
fn cut_from_whole(trie: &Trie, shown: &[StateId]) -> Vec<usize> {
    let rows: Vec<_> = shown.iter().map(|&it| trie.row_of(it)..trie.row_after(it)).collect();
    let mut cut: Vec<_> = rows.iter().map(|rows| rows.len() - 1).collect();
    let (mut order, mut ancestors) = (Vec::from_iter(0..shown.len()), Vec::<usize>::new());
    order.sort_unstable_by_key(|&index| rows[index].start);
    for index in order {
        while ancestors.pop_if(|above| rows[*above].end <= rows[index].start).is_some() {}
        if let Some(&nearest) = ancestors.last() {
            cut[nearest] -= rows[index].len();
        }
        ancestors.push(index);
    }
    cut
}
