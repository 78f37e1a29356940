//! π, z and C[] as a program prints them. Books differ in how they lay these out, so each usual
//! layout is tried, and the one that agrees best is taken to be the program's.

use std::cmp::Reverse;
use std::iter::successors;
use std::rc::Rc;

use super::fact::{FactKind, WrongCell};
use crate::algorithms::{prefix_function, z_array};
use crate::automaton::{Automaton, StateId};
use crate::faults::{PreparedProblem, is_of_shifts};
use crate::message::{Message, msg};
use crate::problem::{PatternId, Problem, Symbol};

/// It equals no symbol of a text.
const SEPARATOR: Symbol = Symbol::JOKER;

/// An array, as read under one layout.
#[derive(Default)]
pub struct Reading {
    pub wrong: Vec<WrongCell>,
    pub compared: usize,
    pub conventions: Vec<Message>,
}

/// What π or z is computed over.
struct Subject {
    string: Rc<[Symbol]>,
    /// How many cells at the start are not printed.
    skipped: usize,
    /// From this index on, our own array is one cell further. `None` where it is over other strings.
    gap: Option<usize>,
    convention: Option<Message>,
}

/// One way to write an array down.
struct Layout<'a> {
    right: Box<dyn Fn(usize) -> i64 + 'a>,
    length: usize,
    /// What [`WrongCell::end`] is for the first cell.
    first: usize,
    shortfall: i64,
    is_strong: bool,
    conventions: Vec<Message>,
}

impl<'a> Layout<'a> {
    fn new(length: usize, first: usize, right: impl Fn(usize) -> i64 + 'a) -> Self {
        let (shortfall, is_strong, conventions) = Default::default();
        Layout { right: Box::new(right), length, first, shortfall, is_strong, conventions }
    }

    fn called(mut self, convention: impl Into<Option<Message>>) -> Self {
        self.conventions.extend(convention.into());
        self
    }

    fn mismatches(&self, told: &[i64]) -> impl Iterator<Item = usize> {
        let cells = 0..told.len().min(self.length);
        cells.filter(|&index| told[index] != (self.right)(self.first + index))
    }

    /// Less is better. A plain π that is faulty can look like the strong one by chance, so that
    /// must agree better by more than one cell.
    fn misfit(&self, told: &[i64]) -> Misfit {
        let wrong = self.mismatches(told).count();
        let uncovered = told.len().saturating_sub(self.length);
        let doubt = usize::from(self.is_strong && wrong > 0);
        let is_other_length = told.len() != self.length;
        let cost = wrong + uncovered + doubt + 2 * usize::from(is_other_length);
        (cost, Reverse(self.mismatches(told).next().unwrap_or(usize::MAX)))
    }

    fn read(&self, kind: FactKind, told: &[i64], subject: &Subject) -> Reading {
        let cell = |index: usize| {
            let end = self.first + index;
            let is_past =
                |gap: usize| if kind == FactKind::Prefix { end > gap } else { end >= gap };
            WrongCell {
                kind,
                index,
                got: told[index],
                right: (self.right)(end),
                ours: subject.gap.map(|gap| end + usize::from(is_past(gap))),
                string: subject.string.clone(),
                end,
                shortfall: self.shortfall,
                is_strong: self.is_strong,
            }
        };
        Reading {
            wrong: self.mismatches(told).map(cell).collect(),
            compared: told.len().min(self.length),
            conventions: self.conventions.iter().chain(&subject.convention).cloned().collect(),
        }
    }
}

/// How many cells differ, and how late the first of them comes.
type Misfit = (usize, Reverse<usize>);

pub fn compare(kind: FactKind, told: &[i64], prepared: &PreparedProblem) -> Reading {
    if kind == FactKind::Counters {
        return counters(told, prepared);
    } else if prepared.problem.has_jokers() {
        return Reading { conventions: vec![msg!("told-no-array")], ..Reading::default() };
    }
    let mut best: Option<(Misfit, Reading)> = None;
    for subject in subjects(&prepared.problem, told.len()) {
        let values = match kind {
            FactKind::Prefix => prefix_function(&subject.string),
            _ => z_array(&subject.string),
        };
        let strong = (kind == FactKind::Prefix).then(|| strong_borders(&subject.string, &values));
        let layouts = match &strong {
            Some(strong) => prefix_layouts(&values, strong, subject.skipped, told),
            None => vec![z_layout(&values, subject.skipped, told, &prepared.problem)],
        };
        for layout in layouts {
            let misfit = layout.misfit(told);
            if best.as_ref().is_none_or(|best| misfit < best.0) {
                best = Some((misfit, layout.read(kind, told, &subject)));
            }
        }
    }
    best.map(|best| best.1).unwrap_or_default()
}

/// The plainest first. A text is cut where no cell of `cells` can depend on it.
fn subjects(problem: &Problem, cells: usize) -> Vec<Subject> {
    let (pattern, whole) = (problem.pattern(PatternId::new(0)), &problem.text.symbols[..]);
    let (m, text) = (pattern.len(), &whole[..whole.len().min(2 * cells + pattern.len() + 2)]);
    let subject = |parts: &[&[Symbol]], gap, convention| Subject {
        string: parts.concat().into(),
        skipped: 0,
        gap,
        convention,
    };
    let joined = |id| subject(&[pattern, &[SEPARATOR], text], Some(usize::MAX), Some(msg!(id)));
    let mut all = vec![
        subject(&[pattern], Some(usize::MAX), None),
        joined("told-over-both"),
        subject(&[pattern, text], Some(m), Some(msg!("told-over-both-unseparated"))),
        Subject { skipped: m + 1, ..joined("told-over-text") },
    ];
    if is_of_shifts(problem) {
        let (other, doubled) = (&whole[..m], Some(msg!("told-over-doubled")));
        all.push(subject(
            &[pattern, &[SEPARATOR], other, other],
            Some(usize::MAX),
            doubled.clone(),
        ));
        all.push(subject(&[other, &[SEPARATOR], pattern, pattern], None, doubled));
        all.push(subject(&[other], None, Some(msg!("told-over-other"))));
    }
    all
}

/// For each length, the longest border that is followed by another symbol than the prefix is, or −1.
fn strong_borders(string: &[Symbol], pi: &[usize]) -> Vec<i64> {
    let mut strong = vec![-1; pi.len()];
    for (end, &border) in pi.iter().enumerate().skip(1) {
        let is_same = string.get(end) == Some(&string[border]);
        strong[end] = if is_same { strong[border] } else { border as i64 };
    }
    strong
}

fn prefix_layouts<'a>(
    pi: &'a [usize],
    strong: &'a [i64],
    skipped: usize,
    told: &[i64],
) -> Vec<Layout<'a>> {
    let (n, plain) = (pi.len() - 1 - skipped, |end: usize| pi[end] as i64);
    let strongly = |layout| Layout { is_strong: true, ..layout }.called(msg!("told-prefix-strong"));
    if told.first() != Some(&-1) || skipped > 0 {
        return vec![
            Layout::new(n, skipped + 1, plain),
            Layout::new(n + 1, skipped, plain).called(msg!("told-from-one")),
            strongly(Layout::new(n, skipped + 1, |end| strong[end].max(0))),
        ];
    }
    // Some leave out the cell for the whole string.
    let length = if told.len() == n { n } else { n + 1 };
    let after_minus_one = |layout: Layout<'a>| layout.called(msg!("told-prefix-minus-one"));
    let less_one = Layout { shortfall: 1, ..Layout::new(n, 1, move |end| plain(end) - 1) };
    vec![
        after_minus_one(Layout::new(length, 0, move |end| if end == 0 { -1 } else { plain(end) })),
        less_one.called(msg!("told-prefix-less-one")),
        strongly(after_minus_one(Layout::new(length, 0, |end| strong[end]))),
    ]
}

fn z_layout<'a>(z: &'a [usize], skipped: usize, told: &[i64], problem: &Problem) -> Layout<'a> {
    // No search reads z[0], so programs leave there 0 or the length of one of their strings.
    let lengths = [0, told.len(), problem.longest_pattern()].map(|length| length as i64);
    let first = told.first().copied().filter(|first| lengths.contains(first));
    let right = move |index: usize| first.filter(|_| index == 0).unwrap_or(z[index] as i64);
    let is_zero = first == Some(0) && skipped == 0;
    Layout::new(z.len() - skipped, skipped, right).called(is_zero.then(|| msg!("told-z-zero")))
}

/// Those of the first pattern that has jokers.
fn counters(told: &[i64], prepared: &PreparedProblem) -> Reading {
    let (problem, pieces) = (&prepared.problem, &prepared.automaton.trie.pieces);
    let pattern = pieces.joker_patterns.first().copied().unwrap_or(PatternId::new(0));
    let (n, votes) = (problem.text.len(), votes(prepared, pattern, told.len()));
    let starts = (n + 1).saturating_sub(problem.pattern(pattern).len());
    let layout = |leading: usize| {
        let votes = &votes;
        // Where the pattern does not fit, a program may count the votes or leave them out.
        let right = move |index: usize| match index.checked_sub(leading) {
            Some(start) if start < starts || told[index] != 0 => votes[start],
            _ => 0,
        };
        Layout::new(told.len(), 0, right).called((leading > 0).then(|| msg!("told-from-one")))
    };
    let may_lead = told.first() == Some(&0) && told.len() != starts;
    let leading = usize::from(may_lead && layout(1).misfit(told).0 < layout(0).misfit(told).0);
    let string = problem.pattern(pattern).into();
    let subject = Subject { string, skipped: 0, gap: None, convention: None };
    let mut reading = layout(leading).read(FactKind::Counters, told, &subject);
    reading.wrong.iter_mut().for_each(|cell| cell.ours = cell.index.checked_sub(leading));
    reading
}

/// For each of the first `starts`, how many pieces of `pattern` stand where they should.
fn votes(prepared: &PreparedProblem, pattern: PatternId, starts: usize) -> Vec<i64> {
    let (problem, Automaton { trie, links }) = (&prepared.problem, &prepared.automaton);
    let (mut votes, mut state) = (vec![0; starts], StateId::ROOT);
    let text = problem.text.symbols.iter().take(starts + problem.pattern(pattern).len());
    for (read, &symbol) in (1usize..).zip(text) {
        state = prepared.go(state, symbol);
        for ending in successors(Some(state), |&at| links.output(at)) {
            let whole = trie.patterns_at(ending).iter().flat_map(|&it| trie.pieces.of_pattern(it));
            let all = trie.voters_at(ending).iter().copied().chain(whole);
            for piece in all.map(|id| trie.pieces.get(id)).filter(|it| it.pattern == pattern) {
                let start = read.checked_sub(piece.len() + piece.offset());
                start.and_then(|start| votes.get_mut(start)).into_iter().for_each(|it| *it += 1);
            }
        }
    }
    votes
}
