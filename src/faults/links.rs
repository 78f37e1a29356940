//! The ways to follow fail links and output links wrongly.

use super::wrong_step::WrongStep;
use crate::automaton::{Automaton, Links, StateId, Trie};
use crate::problem::Symbol;

const ROOT: StateId = StateId::ROOT;

/// What stands in place of the loop "fall back until there is an edge, or the root has none".
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fallback {
    /// One hop, and then `state = edges[state].get(symbol, root)`.
    OneHopElseRoot,
    /// One hop, and then `if symbol in edges[state]: state = edges[state][symbol]`.
    OneHopElseStay,
    /// Without an edge at the first try, the root.
    NoHop,
    /// Without an edge at the first try, the root's edge.
    JumpToRoot,
    /// A hop to the root ends the loop, and the root's edge is not tried.
    StopAtRoot,
    /// `while state != root`, with the edge tried inside the loop only.
    NeverTryRoot,
}

impl Fallback {
    pub fn is_one_hop(self) -> bool {
        matches!(self, Fallback::OneHopElseRoot | Fallback::OneHopElseStay)
    }
}

/// How far the output links are followed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OutputWalk {
    NoLink,
    OneLink,
    /// Only the fail link's own state is looked at.
    OneFailLink,
    /// Only to the first state that ends anything.
    UntilTerminal,
    /// `if state.is_terminal:` around the whole walk.
    FromTerminal,
    /// Along fail links for as long as something ends, with or without a look at the first state.
    WhileTerminal {
        checks_first: bool,
    },
}

impl OutputWalk {
    /// Whether the walk goes on from `at` to `to`, when it has `followed` so many links.
    pub fn follows(
        self,
        trie: &Trie,
        links: &Links,
        at: StateId,
        to: StateId,
        followed: usize,
    ) -> bool {
        match self {
            OutputWalk::NoLink => false,
            OutputWalk::OneLink => followed == 0,
            OutputWalk::OneFailLink => followed == 0 && to == links.fail(at),
            OutputWalk::UntilTerminal => !trie.is_terminal(at),
            OutputWalk::FromTerminal => trie.is_terminal(at),
            OutputWalk::WhileTerminal { checks_first } => {
                to == links.fail(at) && (!checks_first || trie.is_terminal(at))
            }
        }
    }
}

/// Which of the two fail loops are written wrongly, and how.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hops {
    pub search: Option<Fallback>,
    pub links: Option<Fallback>,
    /// Fall back right after a match, so that the next symbol keeps its one hop.
    pub slides: bool,
    /// The search is the prefix function of pattern, separator and text. A search that stays
    /// where it has hopped to carries a border across the separator.
    pub is_joined: bool,
}

impl Hops {
    pub fn all() -> Vec<Hops> {
        use Fallback::*;
        let one_hop = [None, Some(OneHopElseRoot), Some(OneHopElseStay)];
        let mut pairs: Vec<_> =
            one_hop.iter().flat_map(|&links| one_hop.map(|it| (it, links))).skip(1).collect();
        for early in [NoHop, JumpToRoot, StopAtRoot].map(Some) {
            pairs.extend([(None, early), (early, None), (early, early)]);
        }
        pairs.push((None, Some(NeverTryRoot)));
        let mut all = Vec::new();
        for (search, links) in pairs {
            let hops = Hops { search, links, ..Hops::default() };
            // A right loop does the same after a match, whether it has slid or not.
            all.extend(search.map(|_| Hops { slides: true, ..hops }).into_iter().chain([hops]));
        }
        let stay = Some(OneHopElseStay);
        all.push(Hops { search: stay, links: stay, slides: false, is_joined: true });
        all
    }
}

/// The state after `symbol`. Without a `fallback`, the loop is right.
pub fn go(
    trie: &Trie,
    links: &Links,
    from: StateId,
    symbol: Symbol,
    fallback: Option<Fallback>,
) -> StateId {
    let mut state = from;
    loop {
        let has_hopped = state != from;
        state = match (trie.child(state, symbol), fallback) {
            (_, Some(Fallback::NeverTryRoot)) if state == ROOT => return ROOT,
            (_, Some(Fallback::StopAtRoot)) if state == ROOT && has_hopped => return ROOT,
            (Some(child), _) => return child,
            _ if state == ROOT => return ROOT,
            (None, Some(Fallback::NoHop)) => return ROOT,
            (None, Some(Fallback::OneHopElseRoot)) if has_hopped => return ROOT,
            (None, Some(Fallback::OneHopElseStay)) if has_hopped => return state,
            (None, Some(Fallback::JumpToRoot)) => ROOT,
            (None, _) => links.fail(state),
        };
    }
}

/// The links that `fallback` builds, and the first that differs from the right one.
pub fn build(automaton: &Automaton, fallback: Fallback) -> (Links, Option<WrongStep>) {
    let Automaton { trie, links: right } = automaton;
    let (links, mut wrong) = (Links::new(trie.clone()), None);
    for state in right.breadth_first().filter(|&state| trie.depth(state) > 1) {
        let first = links.fail(trie.parent(state));
        let fail = go(trie, &links, first, trie.symbol(state), Some(fallback));
        links.set_fail(state, fail);
        links.set_output(
            state,
            if trie.is_terminal(fail) { Some(fail) } else { links.output(fail) },
        );
        if fail != right.fail(state) {
            let candidate = if fallback.is_one_hop() { links.fail(first) } else { first };
            wrong.get_or_insert(WrongStep::Link { state, candidate, broken: fail });
        }
    }
    (links, wrong)
}
