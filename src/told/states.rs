//! Which of our states each of the program's names stands for. Its edges tell that.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::VecDeque;

use rustc_hash::{FxHashMap, FxHashSet};

use super::fact::{EdgeFlaw, FactKind, WrongFact};
use crate::automaton::{StateId, Trie};
use crate::problem::{Problem, Symbol};

const ROOT: StateId = StateId::ROOT;
/// How programs print "no state". `0` is C++'s null pointer, unless an edge has it as a name.
const NO_STATE: [&str; 10] =
    ["-", "-1", "0", "0x0", "null", "nullptr", "none", "nil", "(nil)", "undefined"];
const MOST_ROOTS_TRIED: usize = 8;

/// A state as the program names it.
#[derive(Clone, Debug)]
pub struct TheirState {
    pub name: String,
    pub meaning: Meaning,
}

/// What a name stands for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Meaning {
    Ours(StateId),
    /// A state that only the program's trie has, by its index among those.
    Extra(usize),
    NoState,
    Unknown,
}

/// A symbol as the program writes it.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct TheirSymbol {
    pub name: String,
    /// `None` if the input does not have it.
    pub ours: Option<Symbol>,
}

/// `(from, symbol, to)`, in the order told.
pub type Edges<'a> = [(&'a str, &'a str, &'a str)];

/// The program's names for states, in both directions.
#[derive(Default)]
pub struct StateNames {
    meanings: FxHashMap<String, Meaning>,
    names: FxHashMap<StateId, String>,
    /// For each extra state, its parent and the symbol of its edge.
    extra: Vec<(Meaning, String)>,
    /// A search of the alphabet is slow, and a log repeats a few symbols.
    symbols: RefCell<FxHashMap<String, TheirSymbol>>,
    /// Whether an edge of the root leads to the root, as in the first paper on the algorithm.
    pub has_root_loops: bool,
}

impl TheirState {
    pub fn ours(&self) -> Option<StateId> {
        if let Meaning::Ours(state) = self.meaning { Some(state) } else { None }
    }

    /// Whether the name is a number that means another state on our screen.
    pub fn is_mistakable(&self) -> bool {
        let number = self.name.parse::<usize>().ok();
        number.zip(self.ours()).is_some_and(|(number, ours)| number != ours.index())
    }

    pub fn is_root_or_none(&self) -> bool {
        matches!(self.meaning, Meaning::Ours(ROOT) | Meaning::NoState)
    }
}

/// The last word on each edge, by the state that it leaves.
#[derive(Default)]
struct Graph<'a> {
    edges: FxHashMap<&'a str, Vec<(&'a str, &'a str)>>,
    overwritten: Vec<(&'a str, &'a str, &'a str)>,
    targets: FxHashSet<&'a str>,
}

impl<'a> Graph<'a> {
    fn of(told: &Edges<'a>) -> Self {
        let last: FxHashMap<_, _> = told.iter().map(|&(from, by, to)| ((from, by), to)).collect();
        let (mut graph, mut seen) = (Graph::default(), FxHashSet::default());
        for &(from, symbol, to) in told {
            if last[&(from, symbol)] != to {
                graph.overwritten.push((from, symbol, to));
            } else if seen.insert((from, symbol)) {
                graph.edges.entry(from).or_default().push((symbol, to));
            }
            graph.targets.extend(Some(to).filter(|&to| to != from));
        }
        graph
    }
}

impl StateNames {
    /// Also returns what is wrong with the edges.
    pub fn of(told: &Edges<'_>, problem: &Problem, trie: &Trie) -> (StateNames, Vec<WrongFact>) {
        let (graph, mut seen) = (Graph::of(told), FxHashSet::default());
        let sources = Vec::from_iter(told.iter().map(|edge| edge.0).filter(|&it| seen.insert(it)));
        // No edge leads to the root, unless that is the program's fault.
        let orphans = sources.iter().filter(|name| !graph.targets.contains(*name));
        let usual = sources.iter().filter(|name| ["0", "1", "root"].contains(name));
        let mut roots = Vec::from_iter(orphans.take(MOST_ROOTS_TRIED).chain(usual));
        roots.extend(sources.first());
        seen.clear();
        roots.retain(|root| seen.insert(root));
        let tries =
            roots.into_iter().map(|root| StateNames::from_root(root, &graph, problem, trie));
        let Some((names, mut wrong)) = tries.min_by_key(|it| Reverse(it.0.names.len())) else {
            return Default::default();
        };

        let is_cut_off = |name: &&str| !names.meanings.contains_key(*name);
        seen.clear();
        for &(from, symbol, lost) in &graph.overwritten {
            let state = names.state(from, problem, trie).ours();
            let has_mattered = is_cut_off(&lost) && graph.edges.contains_key(lost);
            if let Some(from) = state.filter(|_| has_mattered && seen.insert(lost)) {
                let (symbol, got) =
                    (names.symbol(symbol, problem), names.state(lost, problem, trie));
                wrong.push(WrongFact::Edge { from, symbol, got, flaw: EdgeFlaw::Overwrites });
            }
        }
        let unknown =
            |name: &str| WrongFact::UnknownState { kind: FactKind::Edge, name: name.into() };
        wrong.extend(sources.into_iter().filter(is_cut_off).map(unknown));
        (names, wrong)
    }

    /// Walks both tries side by side, breadth first. Each name is visited once, so no cycle can hang.
    fn from_root(
        root: &str,
        graph: &Graph<'_>,
        problem: &Problem,
        trie: &Trie,
    ) -> (StateNames, Vec<WrongFact>) {
        let (mut names, mut wrong) = (StateNames::default(), Vec::new());
        // An edge that is not in our trie waits, so that a right edge is the first to claim a name.
        let (mut queue, mut doubtful) = (VecDeque::new(), VecDeque::new());
        queue.push_back((root, names.add(root, Meaning::Ours(ROOT))));
        loop {
            if let Some((name, meaning)) = queue.pop_front() {
                for &(symbol, to) in graph.edges.get(name).into_iter().flatten() {
                    let symbol = names.symbol(symbol, problem);
                    let child = match (meaning, symbol.ours) {
                        (Meaning::Ours(state), Some(symbol)) => trie.child(state, symbol),
                        _ => None,
                    };
                    let is_taken = names.meanings.contains_key(to);
                    match child {
                        _ if !is_taken && to != "0" && means_no_state(to) => {}
                        None if name == root && to == root => names.has_root_loops = true,
                        Some(child) if !is_taken => {
                            queue.push_back((to, names.add(to, Meaning::Ours(child))));
                        }
                        _ => doubtful.push_back((meaning, symbol, to)),
                    }
                }
                continue;
            }
            let Some((from, symbol, to)) = doubtful.pop_front() else { return (names, wrong) };
            let flaw = match (from, names.meanings.get(to)) {
                (Meaning::Ours(from), Some(&Meaning::Ours(to)))
                    if trie.spelling(from).starts_with(trie.spelling(to)) =>
                {
                    EdgeFlaw::Cycle
                }
                (_, Some(_)) => EdgeFlaw::TwoParents,
                (_, None) => {
                    queue.push_back((to, names.add(to, Meaning::Extra(names.extra.len()))));
                    names.extra.push((from, symbol.name.clone()));
                    EdgeFlaw::Extra
                }
            };
            // All that hangs from an extra edge is the same fault.
            if let Meaning::Ours(from) = from {
                let got = names.state(to, problem, trie);
                wrong.push(WrongFact::Edge { from, symbol, got, flaw });
            }
        }
    }

    fn add(&mut self, name: &str, meaning: Meaning) -> Meaning {
        self.meanings.insert(name.to_owned(), meaning);
        if let Meaning::Ours(state) = meaning {
            self.names.insert(state, name.to_owned());
        }
        meaning
    }

    /// Whether any edge was told. If none was, the numbers are ours.
    pub fn are_own(&self) -> bool {
        !self.meanings.is_empty()
    }

    /// `None` where the program's edges do not lead to `state`.
    pub fn name_of(&self, state: StateId) -> Option<String> {
        match self.are_own() {
            true => self.names.get(&state).cloned(),
            false => Some(state.index().to_string()),
        }
    }

    pub fn state(&self, name: &str, problem: &Problem, trie: &Trie) -> TheirState {
        let by_string = || {
            let mut symbols = problem.alphabet.kind.tokens(name);
            symbols.try_fold(ROOT, |at, it| trie.child(at, self.symbol(it, problem).ours?))
        };
        let ours = || match name.parse::<usize>() {
            Ok(number) => (number < trie.len()).then(|| StateId::new(number)),
            Err(_) => by_string().or((name == "root").then_some(ROOT)),
        };
        let meaning = match self.are_own() {
            true => self.meanings.get(name).copied(),
            false => ours().map(Meaning::Ours),
        };
        let otherwise = if means_no_state(name) { Meaning::NoState } else { Meaning::Unknown };
        TheirState { name: name.to_owned(), meaning: meaning.unwrap_or(otherwise) }
    }

    /// Takes the symbol itself, the same in quotes, or its character code.
    pub fn symbol(&self, written: &str, problem: &Problem) -> TheirSymbol {
        let find = |name: &str| problem.alphabet.find(name);
        let unquoted = || written.strip_prefix(['\'', '"'])?.strip_suffix(['\'', '"']);
        let coded = || char::from_u32(written.parse().ok().filter(|&code| code >= 32)?);
        let look_up = || {
            let ours = find(written).or_else(|| find(unquoted()?));
            let ours = ours.or_else(|| find(&coded()?.to_string()));
            let name = ours.map_or(unquoted().unwrap_or(written), |symbol| problem.name(symbol));
            TheirSymbol { name: name.to_owned(), ours }
        };
        self.symbols.borrow_mut().entry(written.to_owned()).or_insert_with(look_up).clone()
    }

    /// The symbols on the path from the root. `None` for what is no state.
    pub fn path<'a>(
        &'a self,
        mut meaning: Meaning,
        problem: &'a Problem,
        trie: &Trie,
    ) -> Option<Vec<&'a str>> {
        let mut tail = Vec::new();
        while let Meaning::Extra(index) = meaning {
            tail.push(self.extra[index].1.as_str());
            meaning = self.extra[index].0;
        }
        let Meaning::Ours(state) = meaning else { return None };
        let head = trie.spelling(state).iter().map(|&symbol| problem.name(symbol));
        Some(head.chain(tail.into_iter().rev()).collect())
    }
}

fn means_no_state(name: &str) -> bool {
    NO_STATE.iter().any(|word| word.eq_ignore_ascii_case(name))
}
