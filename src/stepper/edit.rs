//! The input before an edit as a second run: which states, links and matches are new or changed.

use std::ops::Range;

use anyhow::{Result, bail};
use rustc_hash::{FxHashMap, FxHashSet};

use super::figure::Remark;
use super::second_run::{Difference, DifferenceKind, SecondRun, StatePart};
use crate::algorithms::Method;
use crate::automaton::{Automaton, StateId};
use crate::figure::{Cell, overlap};
use crate::message::role::Role;
use crate::message::{Arg, msg};
use crate::problem::{Occurrence, PatternId, Problem, Symbol};
use crate::scan;
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{Plan, Timeline};

/// Past these sizes, nothing of that kind is compared: nobody could look through the marks.
const MOST_STATES: usize = 500_000;
const MOST_MATCHES: usize = 200_000;
const CHANGED: &str = "*";

pub struct Edit {
    /// `None` where there is no trie to compare.
    states: Option<FxHashSet<(StateId, StatePart)>>,
    matches: Option<ChangedMatches>,
}

struct ChangedMatches {
    new: FxHashSet<Occurrence>,
    /// Those that have a place in the new text, in order.
    gone: Vec<Range<usize>>,
    /// With those that lay in the part of the text that was edited.
    all_gone: usize,
    /// How many the new input has.
    all: usize,
}

impl Edit {
    pub fn new(old: &Plan, new: &Plan, watch: &mut dyn ProgressWatcher) -> Result<Edit> {
        let symbols = Renaming::of(&old.problem, &new.problem);
        let automata = old.automaton().zip(new.automaton());
        let automata = automata.filter(|(_, new)| new.trie.len() <= MOST_STATES);
        let matches = matches_of(&old.problem, watch)?.zip(matches_of(&new.problem, watch)?);
        Ok(Edit {
            states: automata.map(|(old, new)| changed_states(old, new, &symbols)),
            matches: matches.map(|(was, is)| {
                changed_matches((&old.problem, was), (&new.problem, is), &symbols)
            }),
        })
    }
}

/// For each symbol of the new input, the old input's symbol of the same name.
struct Renaming(Vec<Option<Symbol>>);

impl Renaming {
    fn of(old: &Problem, new: &Problem) -> Renaming {
        let names = old.alphabet.symbols().map(|symbol| (old.name(symbol), symbol));
        let names: FxHashMap<_, _> = names.collect();
        Renaming(new.alphabet.symbols().map(|it| names.get(new.name(it)).copied()).collect())
    }

    fn old(&self, symbol: Symbol) -> Option<Symbol> {
        if symbol == Symbol::JOKER { Some(symbol) } else { self.0[symbol.index()] }
    }
}

fn changed_states(
    old: &Automaton,
    new: &Automaton,
    symbols: &Renaming,
) -> FxHashSet<(StateId, StatePart)> {
    // Both links lead to suffixes of the state, so the depth of a target tells which state it is.
    let links = |it: &Automaton, state| {
        [Some(it.links.fail(state)), it.links.output(state)]
            .map(|to| to.map(|to| it.trie.depth(to)))
    };
    let endings =
        |it: &Automaton, state| it.trie.patterns_at(state).len() + it.trie.voters_at(state).len();
    // For each new state so far, the old one with the same string. A parent comes before its child.
    let (mut twins, mut changed) = (vec![Some(StateId::ROOT)], FxHashSet::default());
    for state in new.trie.states().skip(1) {
        let edge = twins[new.trie.parent(state).index()].zip(symbols.old(new.trie.symbol(state)));
        let twin = edge.and_then(|(parent, symbol)| old.trie.child(parent, symbol));
        twins.push(twin);
        if twin.is_none_or(|twin| endings(old, twin) != endings(new, state)) {
            changed.insert((state, StatePart::Itself));
        }
        let Some(twin) = twin else { continue };
        let pairs = links(old, twin).into_iter().zip(links(new, state));
        let parts = pairs.zip([StatePart::FailLink, StatePart::OutputLink]);
        changed.extend(parts.filter(|((was, is), _)| was != is).map(|(_, part)| (state, part)));
    }
    changed
}

/// `None` where there are too many.
fn matches_of(
    problem: &Problem,
    watch: &mut dyn ProgressWatcher,
) -> Result<Option<Vec<Occurrence>>> {
    let mut all = Vec::new();
    let outcome = scan::matches(problem, Method::default(), watch, |found| {
        all.push(found);
        if all.len() > MOST_MATCHES { bail!(Cancelled) } else { Ok(()) }
    });
    if all.len() > MOST_MATCHES { Ok(None) } else { outcome.map(|()| Some(all)) }
}

fn changed_matches(
    (old, was): (&Problem, Vec<Occurrence>),
    (new, is): (&Problem, Vec<Occurrence>),
    symbols: &Renaming,
) -> ChangedMatches {
    let all = is.len();
    // What lies before the edited part of the text keeps its position, and what lies after it moves.
    let (before, after) = (&old.text.symbols, &new.text.symbols);
    let is_kept = |(was, is): &(&Symbol, &Symbol)| symbols.old(**is) == Some(**was);
    let head = before.iter().zip(after.iter()).take_while(is_kept).count();
    let tail =
        before[head..].iter().rev().zip(after[head..].iter().rev()).take_while(is_kept).count();
    let moved = |start: usize| match start {
        _ if start < head || before.len() == after.len() => Some(start),
        _ if start >= before.len() - tail => Some(start + after.len() - before.len()),
        _ => None,
    };

    // A pattern is known by its symbols, for its number may have changed. Equal ones are counted.
    let mut unclaimed = FxHashMap::<(Option<usize>, &[Symbol]), usize>::default();
    for found in &was {
        *unclaimed.entry((moved(found.start), old.pattern(found.pattern))).or_default() += 1;
    }
    let spelt = |id: PatternId| new.pattern(id).iter().map(|&it| symbols.old(it)).collect();
    let spellings: Vec<Option<Vec<Symbol>>> = new.pattern_ids().map(spelt).collect();
    let mut is_new = |found: &Occurrence| {
        let Some(pattern) = spellings[found.pattern.index()].as_deref() else { return true };
        let left = unclaimed.get_mut(&(Some(found.start), pattern)).filter(|left| **left > 0);
        left.map(|left| *left -= 1).is_none()
    };
    let fresh = is.into_iter().filter(|found| is_new(found)).collect();

    unclaimed.retain(|_, left| *left > 0);
    let placed = unclaimed.keys().filter_map(|&(start, it)| Some(start?..start? + it.len()));
    let mut gone: Vec<_> = placed.map(|span| span.start..span.end.min(after.len())).collect();
    gone.sort_unstable_by_key(|span| (span.start, span.end));
    ChangedMatches { new: fresh, gone, all_gone: unclaimed.values().sum(), all }
}

impl SecondRun for Edit {
    fn mark(&self, state: StateId, part: StatePart) -> Option<Cell<'static>> {
        let is_changed = self.states.as_ref()?.contains(&(state, part));
        is_changed.then(|| Cell::text(CHANGED).strong(Role::Written))
    }

    fn widest_mark(&self) -> usize {
        CHANGED.len()
    }

    fn differences(&self, first: &Timeline, columns: Range<usize>) -> Vec<Difference> {
        let Some(ChangedMatches { new, gone, .. }) = &self.matches else { return Vec::new() };
        let (problem, read) = (&first.plan().problem, first.now().position());
        let mut found: Vec<_> = first.findings().map(|seen| seen.occurrence).collect();
        found.retain(|it| new.contains(it) && overlap(&problem.span(*it), &columns));
        found.sort_unstable();
        found.dedup();
        let new = found.into_iter().map(|it| Difference {
            kind: DifferenceKind::New,
            columns: problem.span(it),
            pattern: it.pattern,
        });
        let begun = &gone[..gone.partition_point(|span| span.start < columns.end)];
        let gone = begun.iter().rev().take(columns.len() * 4);
        let gone = gone.filter(|span| span.end <= read && overlap(span, &columns)).map(|span| {
            Difference {
                kind: DifferenceKind::Gone,
                columns: span.clone(),
                pattern: PatternId::new(0),
            }
        });
        new.chain(gone).collect()
    }

    fn account(&self, _: &Timeline) -> Option<Remark> {
        let states = self.states.as_ref().map(|changed| {
            let states = changed.iter().filter(|(_, part)| *part == StatePart::Itself).count();
            let mark = Arg::coloured(Role::Written, CHANGED);
            msg!("edit-states", mark = mark, states = states, links = changed.len() - states)
        });
        let matches = match &self.matches {
            Some(changed) => msg!(
                "edit-matches",
                all = changed.all,
                new = changed.new.len(),
                gone = changed.all_gone
            ),
            None => msg!("edit-too-many"),
        };
        let both = states.into_iter().rfold(matches, |matches, states| {
            msg!("edit-both", states = states, matches = matches)
        });
        Some(Remark { title: msg!("pane-edit"), detail: None, count: None, paragraphs: vec![both] })
    }

    fn account_words(&self) -> usize {
        24
    }
}
