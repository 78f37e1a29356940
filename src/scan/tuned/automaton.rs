//! Aho-Corasick for reading a text backwards, with the fail links folded into a table.
//!
//! The trie holds the keys reversed. After a symbol is read, the state therefore tells which keys
//! *start* there, and matches come out grouped by start with nothing left to sort.
//!
//! States are numbered breadth first. The shallow ones, where a search spends its time, have a row
//! of the table each. Once the table's budget is spent, deeper ones keep their edges and fail links.

use crate::problem::PatternId;
use crate::scan::Code;

/// A state's number, with the top bit set if a key starts there.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct State(u32);

impl State {
    pub const ROOT: State = State(0);
    const REPORTS: u32 = 1 << 31;

    #[inline]
    fn index(self) -> usize {
        (self.0 & !State::REPORTS) as usize
    }

    #[inline]
    pub fn reports(self) -> bool {
        self.0 & State::REPORTS != 0
    }
}

/// The symbols of the keys, numbered from 1. All others are class 0, and share a column.
struct Classes {
    of_bytes: [u32; 256],
    of_others: Vec<u32>,
    count: usize,
}

impl Classes {
    #[inline]
    fn of(&self, code: usize) -> u32 {
        self.of_bytes.get(code).or_else(|| self.of_others.get(code)).copied().unwrap_or(0)
    }

    fn add(&mut self, code: usize) {
        if self.of(code) != 0 {
            return;
        }
        let class = self.of_bytes.get_mut(code).unwrap_or_else(|| {
            self.of_others.resize(self.of_others.len().max(code + 1), 0);
            &mut self.of_others[code]
        });
        *class = self.count as u32;
        self.count += 1;
    }
}

const NO_KEY: PatternId = PatternId::new(u32::MAX as usize);

#[derive(Clone, Copy)]
struct Node {
    /// Of the edge from the parent. Siblings lie side by side, in the order of their classes.
    class: u32,
    /// The children end where those of the next state begin.
    first_child: u32,
    fail: State,
    /// The longest key that starts here.
    longest: PatternId,
}

/// A key on its way down the trie.
struct Walker<'a, C> {
    key: PatternId,
    rest: &'a [C],
    state: u32,
}

pub struct Automaton {
    classes: Classes,
    table: Vec<State>,
    nodes: Vec<Node>,
    /// For each key, the next longest that starts wherever it does.
    shorter: Vec<PatternId>,
}

impl Automaton {
    /// No key is empty. Each goes by the id of a pattern, and these ascend.
    pub fn new<C: Code>(keys: &[(PatternId, &[C])], most_cells: usize) -> Automaton {
        let mut classes = Classes { of_bytes: [0; 256], of_others: Vec::new(), count: 1 };
        keys.iter().flat_map(|key| key.1).for_each(|code| classes.add(code.index()));
        let most_states = 1 + keys.iter().map(|key| key.1.len()).sum::<usize>();
        let rows = (most_cells / classes.count).clamp(1, most_states);
        let mut automaton = Automaton {
            table: Vec::with_capacity(rows * classes.count),
            classes,
            nodes: Vec::with_capacity(most_states),
            shorter: vec![NO_KEY; keys.last().map_or(0, |key| key.0.index() + 1)],
        };
        automaton.nodes.push(Node { class: 0, first_child: 0, fail: State::ROOT, longest: NO_KEY });

        // All keys go down together, a level at a time, and stay sorted by their states.
        let walker = |&(key, rest)| Walker { key, rest, state: 0 };
        let mut walkers: Vec<Walker<C>> = keys.iter().map(walker).collect();
        let mut level = 0..1;
        while !level.is_empty() {
            let mut waiting = &mut walkers[..];
            for state in level.clone() {
                let count = waiting.iter().take_while(|w| w.state as usize == state).count();
                let here;
                (here, waiting) = waiting.split_at_mut(count);
                automaton.add_children(state, here);
                if state < rows {
                    automaton.add_row(state);
                }
            }
            walkers.retain(|walker| !walker.rest.is_empty());
            level = level.end..automaton.nodes.len();
        }
        automaton
    }

    /// Every shallower state is complete, so a child's fail link is one step from its parent's.
    fn add_children<C: Code>(&mut self, state: usize, walkers: &mut [Walker<C>]) {
        self.nodes[state].first_child = self.nodes.len() as u32;
        let next = |walker: &Walker<C>| walker.rest[walker.rest.len() - 1].index();
        if walkers.len() > 1 {
            walkers.sort_unstable_by_key(|walker| self.classes.of(next(walker)));
        }
        for together in walkers.chunk_by_mut(|a, b| next(a) == next(b)) {
            let class = self.classes.of(next(&together[0]));
            let fail = if state > 0 { self.go(self.nodes[state].fail, class) } else { State::ROOT };
            let mut longest = if fail.reports() { self.longest(fail) } else { NO_KEY };
            for walker in together {
                walker.state = self.nodes.len() as u32;
                walker.rest = &walker.rest[..walker.rest.len() - 1];
                if walker.rest.is_empty() {
                    self.shorter[walker.key.index()] = std::mem::replace(&mut longest, walker.key);
                }
            }
            self.nodes.push(Node { class, first_child: 0, fail, longest });
        }
    }

    /// The row of the fail link, with the state's own edges written over it.
    fn add_row(&mut self, state: usize) {
        let (width, node) = (self.classes.count, self.nodes[state]);
        match state {
            0 => self.table.resize(width, State::ROOT),
            _ => self
                .table
                .extend_from_within(node.fail.index() * width..(node.fail.index() + 1) * width),
        }
        for child in node.first_child as usize..self.nodes.len() {
            self.table[state * width + self.nodes[child].class as usize] = self.state(child);
        }
    }

    fn state(&self, index: usize) -> State {
        State(index as u32 | if self.nodes[index].longest == NO_KEY { 0 } else { State::REPORTS })
    }

    #[inline(always)]
    pub fn step<C: Code>(&self, state: State, code: C) -> State {
        self.go(state, self.classes.of(code.index()))
    }

    /// The check of the table's bounds is also the test for a state without a row.
    #[inline(always)]
    fn go(&self, state: State, class: u32) -> State {
        match self.table.get(state.index() * self.classes.count + class as usize) {
            Some(&next) => next,
            None => self.go_by_links(state, class),
        }
    }

    #[cold]
    fn go_by_links(&self, mut state: State, class: u32) -> State {
        while state.index() * self.classes.count >= self.table.len() {
            let node = self.nodes[state.index()];
            let next = self.nodes.get(state.index() + 1);
            let end = next.map_or(self.nodes.len(), |next| next.first_child as usize);
            let children = &self.nodes[node.first_child as usize..end];
            if let Ok(rank) = children.binary_search_by_key(&class, |child| child.class) {
                return self.state(node.first_child as usize + rank);
            }
            state = node.fail;
        }
        self.go(state, class)
    }

    /// The longest key that starts at a state that reports.
    #[inline]
    pub fn longest(&self, state: State) -> PatternId {
        self.nodes[state.index()].longest
    }

    /// The longest other key that starts wherever `key` does. `None` too if `key` is no key.
    #[inline]
    pub fn shorter(&self, key: PatternId) -> Option<PatternId> {
        self.shorter.get(key.index()).copied().filter(|&next| next != NO_KEY)
    }
}
