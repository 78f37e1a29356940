//! The ways to build and to follow fail links and output links wrongly.

use super::wrong_step::WrongStep;
use crate::automaton::{Automaton, Links, StateId, Trie};
use crate::problem::{Alphabet, Symbol};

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

/// Links that are not built breadth first. One that is read too soon still leads to the root.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LinkOrder {
    pub traversal: Traversal,
    /// Or else the search finds the outputs along the finished fail links.
    pub stores_outputs: bool,
}

/// An order of the states in which a parent comes before its children.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Traversal {
    Creation,
    /// By recursion, with the children in the order of the alphabet.
    DepthFirst,
    /// The loop of the breadth-first search, with a stack in the place of its queue.
    Stack,
}

impl Traversal {
    /// All the states but the root.
    fn states(self, trie: &Trie, alphabet: &Alphabet) -> Vec<StateId> {
        if self == Traversal::Creation {
            return trie.states().skip(1).collect();
        }
        let (ranks, mut order, mut stack) = (alphabet.ranks(), Vec::new(), vec![ROOT]);
        while let Some(state) = stack.pop() {
            let mut children = Vec::from_iter(trie.children(state).iter());
            children.sort_by_key(|&child| ranks[trie.symbol(child).index()]);
            if self == Traversal::Stack {
                order.extend(&children);
            } else {
                order.extend(Some(state).filter(|&state| state != ROOT));
                children.reverse();
            }
            stack.extend(children);
        }
        order
    }
}

impl LinkOrder {
    /// The links that come of it, and the shallowest that differs from the right one.
    pub fn build(self, automaton: &Automaton, alphabet: &Alphabet) -> (Links, Option<WrongStep>) {
        let Automaton { trie, links: right } = automaton;
        let (links, mut turns) = (Links::new(trie.clone()), vec![0; trie.len()]);
        for state in trie.states() {
            links.set_fail(state, ROOT);
            links.set_output(state, None);
        }
        let store_output = |state| {
            let fail = links.fail(state);
            links.set_output(
                state,
                if trie.is_terminal(fail) { Some(fail) } else { links.output(fail) },
            );
        };
        for (turn, state) in (1..).zip(self.traversal.states(trie, alphabet)) {
            turns[state.index()] = turn;
            if trie.depth(state) > 1 {
                let first = links.fail(trie.parent(state));
                links.set_fail(state, go(trie, &links, first, trie.symbol(state), None));
                store_output(state);
            }
        }
        if !self.stores_outputs {
            right.breadth_first().skip(1).for_each(store_output);
        }
        let wrong = right.breadth_first().find_map(|state| {
            let is_of_fail = links.fail(state) != right.fail(state);
            (is_of_fail || links.output(state) != right.output(state)).then_some(())?;
            let first = right.fail(if is_of_fail { trie.parent(state) } else { state });
            let mut read =
                std::iter::successors(Some(first), |&at| (at != ROOT).then(|| right.fail(at)));
            let unready = read.find(|at| turns[at.index()] > turns[state.index()]).unwrap_or(first);
            Some(WrongStep::Order { state, unready, broken: is_of_fail.then(|| links.fail(state)) })
        });
        (links, wrong)
    }
}
