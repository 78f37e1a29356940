//! Aho-Corasick for reading a text backwards, with the fail links folded into a table.
//!
//! The trie holds the keys reversed. After a symbol is read, the state therefore tells which keys
//! *start* there, and matches come out grouped by start with nothing left to sort.
//!
//! States are numbered breadth first. The shallow ones, where a search spends its time, have a row
//! of the table each. Once the table's budget is spent, deeper ones keep their edges and fail links.
//! The table is stored by columns, which packs the shallow states' cells into few cache lines.

use std::ops::Range;

use crate::problem::PatternId;
use crate::scan::code::Code;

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

    #[inline]
    pub fn any_reports(states: &[State]) -> bool {
        State(states.iter().fold(0, |any, state| any | state.0)).reports()
    }
}

/// Where the column of each code begins in the table. The codes that no key has share column 0.
struct Columns {
    of_bytes: [u32; 256],
    of_others: Vec<u32>,
}

impl Columns {
    /// `codes` are in order.
    fn new(codes: &[usize], rows: usize) -> Columns {
        let mut of_others = vec![0; codes.last().map_or(0, |last| last + 1)];
        (1..).zip(codes).for_each(|(column, &code)| of_others[code] = (column * rows) as u32);
        let of_bytes = std::array::from_fn(|code| of_others.get(code).copied().unwrap_or(0));
        Columns { of_bytes, of_others }
    }

    #[inline(always)]
    fn of(&self, code: usize) -> u32 {
        self.of_bytes.get(code).or_else(|| self.of_others.get(code)).copied().unwrap_or(0)
    }
}

/// The codes that `keys` use, in order.
fn codes_of<C: Code>(keys: &[(PatternId, &[C])]) -> Vec<usize> {
    let mut is_used = Vec::new();
    for code in keys.iter().flat_map(|key| key.1).map(|code| code.index()) {
        if code >= is_used.len() {
            is_used.resize(code + 1, false);
        }
        is_used[code] = true;
    }
    (0..is_used.len()).filter(|&code| is_used[code]).collect()
}

const NO_KEY: PatternId = PatternId::new(u32::MAX as usize);

#[derive(Clone, Copy)]
struct Node {
    /// Of the edge from the parent. Siblings lie side by side, in the order of their columns.
    column: u32,
    /// The children end where those of the next state begin.
    first_child: u32,
    fail: State,
}

/// A key on its way down the trie.
struct Walker<'a, C> {
    key: PatternId,
    rest: &'a [C],
    state: u32,
}

/// Aho-Corasick as a table, for reading a text from right to left.
pub struct BackwardAutomaton {
    columns: Columns,
    rows: usize,
    /// States, as plain numbers so that the system need not provide the pages that stay unused.
    /// Its length is a power of two.
    table: Vec<u32>,
    nodes: Vec<Node>,
    /// For each state, the longest key that starts there.
    longest: Vec<PatternId>,
    /// For each key, the next longest that starts wherever it does.
    shorter: Vec<PatternId>,
    /// The keys that have a shorter one, short ones first.
    pub nested: Vec<PatternId>,
}

impl BackwardAutomaton {
    /// No key is empty. Each goes by the id of a pattern, and these ascend.
    pub fn new<C: Code>(keys: &[(PatternId, &[C])], most_cells: usize) -> BackwardAutomaton {
        let codes = codes_of(keys);
        let most_states = 1 + keys.iter().map(|key| key.1.len()).sum::<usize>();
        // Over a large alphabet nearly every cell would lead to the root, and only crowd the cache.
        let most_cells = if codes.len() > 256 { most_cells / 64 } else { most_cells };
        let rows = (most_cells / (codes.len() + 1)).clamp(1, most_states);
        let cells = rows * (codes.len() + 1);
        let mut automaton = BackwardAutomaton {
            columns: Columns::new(&codes, rows),
            rows,
            table: vec![State::ROOT.0; cells.next_power_of_two()],
            nodes: vec![Node { column: 0, first_child: 0, fail: State::ROOT }],
            longest: vec![NO_KEY],
            shorter: vec![NO_KEY; keys.last().map_or(0, |key| key.0.index() + 1)],
            nested: Vec::new(),
        };

        // All keys go down together, a level at a time, and stay sorted by their states.
        let walker = |&(key, rest)| Walker { key, rest, state: 0 };
        let mut walkers: Vec<Walker<C>> = keys.iter().map(walker).collect();
        let mut level = 0..1;
        while !level.is_empty() {
            automaton.copy_fail_rows(level.start..level.end.min(rows), cells);
            let mut waiting = &mut walkers[..];
            for state in level.clone() {
                let count = waiting.iter().take_while(|w| w.state as usize == state).count();
                let here;
                (here, waiting) = waiting.split_at_mut(count);
                automaton.add_children(state, here);
            }
            walkers.retain(|walker| !walker.rest.is_empty());
            level = level.end..automaton.nodes.len();
        }
        automaton
    }

    /// Where a state has no edge, it goes wherever its fail link goes.
    fn copy_fail_rows(&mut self, states: Range<usize>, cells: usize) {
        if states.is_empty() {
            return;
        }
        for column in self.table[..cells].chunks_exact_mut(self.rows).skip(1) {
            for state in states.clone() {
                column[state] = column[self.nodes[state].fail.index()];
            }
        }
    }

    /// Every shallower state is complete, so a child's fail link is one step from its parent's.
    fn add_children<C: Code>(&mut self, state: usize, walkers: &mut [Walker<C>]) {
        self.nodes[state].first_child = self.nodes.len() as u32;
        let next = |walker: &Walker<C>| walker.rest[walker.rest.len() - 1];
        walkers.sort_unstable_by_key(next);
        for together in walkers.chunk_by_mut(|a, b| next(a) == next(b)) {
            let (child, code) = (self.nodes.len(), next(&together[0]));
            let fail =
                if state > 0 { self.step(self.nodes[state].fail, code) } else { State::ROOT };
            let mut longest = if fail.reports() { self.longest(fail) } else { NO_KEY };
            for walker in together {
                walker.state = child as u32;
                walker.rest = &walker.rest[..walker.rest.len() - 1];
                if walker.rest.is_empty() {
                    self.nested.extend((longest != NO_KEY).then_some(walker.key));
                    self.shorter[walker.key.index()] = std::mem::replace(&mut longest, walker.key);
                }
            }
            let column = self.columns.of(code.index());
            self.nodes.push(Node { column, first_child: 0, fail });
            self.longest.push(longest);
            if state < self.rows {
                self.table[column as usize + state] = self.state(child).0;
            }
        }
    }

    fn state(&self, index: usize) -> State {
        State(index as u32 | if self.longest[index] == NO_KEY { 0 } else { State::REPORTS })
    }

    /// If every state has a row: [`BackwardAutomaton::step`] without a branch. One mask both drops the
    /// state's top bit and shows the compiler that the cell is within bounds.
    #[inline(always)]
    pub fn quick_step<C: Code>(&self) -> Option<impl Fn(State, C) -> State> {
        let mask = self.table.len().checked_sub(1)?;
        let table = &self.table[..=mask];
        let step = move |state: State, code: C| {
            State(table[state.0.wrapping_add(self.columns.of(code.index())) as usize & mask])
        };
        (self.nodes.len() <= self.rows).then_some(step)
    }

    #[inline(always)]
    pub fn step<C: Code>(&self, state: State, code: C) -> State {
        let column = self.columns.of(code.index());
        match state.index() < self.rows {
            true => State(self.table[column as usize + state.index()]),
            false => self.step_by_links(state, column),
        }
    }

    fn step_by_links(&self, mut state: State, column: u32) -> State {
        if column == 0 {
            return State::ROOT;
        }
        while state.index() >= self.rows {
            let node = self.nodes[state.index()];
            let next = self.nodes.get(state.index() + 1);
            let end = next.map_or(self.nodes.len(), |next| next.first_child as usize);
            let children = &self.nodes[node.first_child as usize..end];
            if let Ok(rank) = children.binary_search_by_key(&column, |child| child.column) {
                return self.state(node.first_child as usize + rank);
            }
            state = node.fail;
        }
        State(self.table[column as usize + state.index()])
    }

    /// The longest key that starts at a state that reports.
    #[inline]
    pub fn longest(&self, state: State) -> PatternId {
        self.longest[state.index()]
    }

    /// The longest other key that starts wherever `key` does. `None` too if `key` is no key.
    #[inline]
    pub fn shorter(&self, key: PatternId) -> Option<PatternId> {
        self.shorter.get(key.index()).copied().filter(|&next| next != NO_KEY)
    }
}
