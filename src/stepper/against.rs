//! A student's own automaton as a second run: its wrong facts are marked, and the search runs on its links.

use std::collections::BTreeMap;
use std::ops::Range;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::broken::wrong_here;
use super::figure::Remark;
use super::second_run::{Difference, SecondRun, StatePart};
use crate::algorithms::{Algorithm, AnyMachine};
use crate::automaton::{SortedAlphabet, StateId};
use crate::faults::{BrokenRun, BrokenState, ReportedMatch};
use crate::figure::{Cell, Subject};
use crate::message::role::Role;
use crate::message::{Message, msg, visible};
use crate::problem::PatternId;
use crate::story::Written;
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{PhaseId, Place, Plan, Run, Timeline};
use crate::told::{FactKind, ToldAutomaton, ToldLog, WrongFact};

/// Of a longer name, such as a pointer, a mark shows the end.
const LONGEST_NAME: usize = 6;
/// So many wrong facts are told of at their own steps. All of them are marked.
const MOST_PLACED: usize = 10_000;
const FIRST_PATTERN: PatternId = PatternId::new(0);

/// What a program has told, laid over the right run.
pub struct Against {
    told: ToldAutomaton,
    /// `None` where nothing is wrong, or where the wrong facts are no links that a search follows.
    search: Option<BrokenRun>,
    marks: FxHashMap<(StateId, StatePart), String>,
    cells: FxHashMap<usize, String>,
    /// For the head of a round, the first wrong fact that it builds.
    rounds: BTreeMap<Place, usize>,
    opening: Option<Place>,
    remarks: Vec<Message>,
    has_own_names: bool,
    widest_mark: usize,
}

impl Against {
    /// `None` where the algorithm of `plan` has nothing that the log tells of.
    pub fn new(
        log: &ToldLog,
        plan: &Rc<Plan>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Option<Against>, Cancelled> {
        let Some(told) = ToldAutomaton::compare(log, plan) else { return Ok(None) };
        let is_followed = |fact: &WrongFact| {
            ![FactKind::Edge, FactKind::Z, FactKind::Counters].contains(&fact.kind())
        };
        // The search has the right edges, so it would be false of a program whose edges are wrong.
        let has_right_edges = told.wrong.iter().all(|fact| fact.kind() != FactKind::Edge);
        let search = (has_right_edges && told.wrong.iter().any(is_followed)).then(|| told.search());
        let search = search.map(|model| BrokenRun::of_model(plan, model, watch)).transpose()?;
        let states = plan.automaton().into_iter().flat_map(|automaton| automaton.trie.states());
        let is_renamed =
            |it: StateId| told.name_of(it).is_some_and(|n| n != it.index().to_string());
        let mut against = Against {
            has_own_names: states.into_iter().any(is_renamed),
            remarks: told.remarks(),
            told,
            search,
            marks: FxHashMap::default(),
            cells: FxHashMap::default(),
            rounds: BTreeMap::new(),
            opening: None,
            widest_mark: 0,
        };
        against.place_facts(plan, watch)?;
        Ok(Some(against))
    }

    fn place_facts(
        &mut self,
        plan: &Rc<Plan>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<(), Cancelled> {
        let alphabet = SortedAlphabet::of(&plan.problem.alphabet);
        let search = plan.machine(plan.search_for(FIRST_PATTERN));
        for (index, fact) in self.told.wrong.iter().enumerate() {
            let (part, cell) = (self.part_of(fact), self.cell_of(fact, plan, &alphabet));
            let got = match fact {
                WrongFact::Fail { got, .. }
                | WrongFact::Output { got, .. }
                | WrongFact::Go { got, .. } => match got.is_mistakable() {
                    true => format!("≠‹{}›", short(&got.name)),
                    false => format!("≠{}", short(&got.name)),
                },
                WrongFact::Cell(cell) => format!("≠{}", short(&cell.got.to_string())),
                _ => "≠".to_owned(),
            };
            self.widest_mark = self.widest_mark.max(got.chars().count());
            let mark = |(state, part)| {
                (
                    (state, part),
                    if part == StatePart::Itself { "≠".to_owned() } else { got.clone() },
                )
            };
            self.marks.extend(part.map(mark));
            self.cells.extend(cell.map(|cell| (cell, got)));
            let round = (index < MOST_PLACED).then(|| round_of(fact, cell, plan, &*search));
            let Some(round) = round.flatten() else { continue };
            self.rounds.entry(round.head()).or_insert(index);
            self.opening = self.opening.or((index == 0).then_some(round));
        }

        // A round of the construction has several steps, and one of them writes the link.
        let written = match (self.told.wrong.first(), plan.automaton()) {
            (Some(&WrongFact::Fail { state, .. }), Some(_)) => Written::FailLink(state),
            (Some(&WrongFact::Output { state, .. }), Some(_)) => Written::OutputLink(state),
            (Some(WrongFact::Edge { from, symbol, .. }), Some(automaton)) => {
                let child = symbol.ours.and_then(|symbol| automaton.trie.child(*from, symbol));
                Written::State(child.or_else(|| self.told.lacking_state()).unwrap_or(*from))
            }
            _ => return Ok(()),
        };
        let from = self.opening.map_or(Place::default(), Place::head);
        let writes = |run: &Run| run.machine.effect().writes == Some(written);
        let writer = Timeline::new(plan.clone(), watch)?.find_after(from, watch, writes)?;
        self.opening = writer.map(|run| run.place).or(self.opening).or(Some(from));
        Ok(())
    }

    fn part_of(&self, fact: &WrongFact) -> Option<(StateId, StatePart)> {
        match fact {
            WrongFact::Fail { state, .. } => Some((*state, StatePart::FailLink)),
            WrongFact::Output { state, .. } => Some((*state, StatePart::OutputLink)),
            WrongFact::Cell(cell) => Some((self.told.state_of(cell)?, StatePart::FailLink)),
            _ => Some((fact.state()?, StatePart::Itself)),
        }
    }

    /// Its [`Subject::Cell`] in the table of the plan's algorithm.
    fn cell_of(&self, fact: &WrongFact, plan: &Plan, alphabet: &SortedAlphabet) -> Option<usize> {
        match (plan.method.algorithm, fact) {
            (algorithm, _) if algorithm == Algorithm::KMP => {
                let link = self.part_of(fact).filter(|it| it.1 == StatePart::FailLink);
                link.map(|(state, _)| state.index()).filter(|&q| q > 0)
            }
            (algorithm, WrongFact::Cell(cell)) if algorithm == Algorithm::Z => {
                let length = plan.problem.pattern(FIRST_PATTERN).len() + plan.problem.text.len();
                cell.ours.filter(|&index| cell.kind == FactKind::Z && index <= length)
            }
            (_, WrongFact::Go { state, symbol, .. }) => {
                plan.method.declaration().graph?;
                Some(state.index() * alphabet.symbols.len() + alphabet.column_of(symbol.ours?))
            }
            _ => None,
        }
    }

    /// The first pattern's, where each has a turn of its own.
    fn is_about(&self, first: &Timeline) -> bool {
        first.now().pattern() == FIRST_PATTERN
    }

    fn search_in(&self, first: &Timeline) -> Option<&BrokenRun> {
        self.search.as_ref().filter(|_| self.is_about(first))
    }
}

/// The end of the round that builds what `fact` is about.
fn round_of(
    fact: &WrongFact,
    cell: Option<usize>,
    plan: &Plan,
    machine: &dyn AnyMachine,
) -> Option<Place> {
    let (search, length) = (plan.search_for(FIRST_PATTERN), plan.problem.text.len());
    let place = match (fact, plan.automaton()) {
        (WrongFact::Edge { .. } | WrongFact::UnknownState { .. }, _) => return None,
        (WrongFact::At { position, .. }, _) => Place::after(search, length.min(*position)),
        (WrongFact::Cell(wrong), Some(automaton)) if wrong.kind == FactKind::Counters => {
            let pattern = *automaton.trie.pieces.joker_patterns.first().unwrap_or(&FIRST_PATTERN);
            ReportedMatch { start: wrong.ours?.min(length) as isize, pattern }.place(plan)
        }
        (WrongFact::Cell(wrong), _) if cell.is_none() => {
            let before = plan.problem.pattern(FIRST_PATTERN).len() + 1;
            Place::after(search, wrong.ours?.checked_sub(before)?.min(length))
        }
        (_, Some(automaton)) => {
            // Lazy links have no phase of their own. The first round of that phase is the root's.
            let links = Some(PhaseId(1)).filter(|&links| !plan.is_search(links))?;
            Place::after(links, automaton.links.order_of(fact.state()?) + 1)
        }
        (_, None) => {
            let why = machine.why(Subject::Cell(cell?), plan.words())?;
            let step = why.reasons.first()?.step?;
            Place::after(plan.phase_id(FIRST_PATTERN, step.phase)?, step.position)
        }
    };
    Some(place.min(plan.end_of(place.phase_id)))
}

fn short(name: &str) -> String {
    let start = name.char_indices().rev().nth(LONGEST_NAME - 2).map_or(0, |(at, _)| at);
    match name.chars().nth(LONGEST_NAME) {
        Some(_) => format!("…{}", visible::text(&name[start..])),
        None => visible::text(name),
    }
}

impl SecondRun for Against {
    fn opening(&self) -> Option<Place> {
        self.opening
    }

    fn badge(&self) -> Option<Message> {
        Some(msg!("header-yours"))
    }

    fn matches(&self, first: &Timeline) -> Option<u64> {
        self.search.as_ref()?.matches(first)
    }

    fn state(&self, first: &Timeline) -> Option<(Message, Cell<'static>)> {
        let (BrokenState::Trie(state), true) =
            (self.search_in(first)?.state_after(first.now().place)?, self.has_own_names)
        else {
            return Some((msg!("label-yours"), self.search_in(first)?.state(first)?.1));
        };
        let name = self.told.name_of(state).map(|name| format!("‹{}›", short(&name)));
        let (ours, name) = (first.plan().words().state_name(state), name.unwrap_or_default());
        let both = Cell::words(msg!("told-state-beside", ours = ours, theirs = name));
        Some((msg!("label-yours"), both.strong(Role::Dropped)))
    }

    fn mark(&self, state: StateId, part: StatePart) -> Option<Cell<'static>> {
        Some(Cell::text(self.marks.get(&(state, part))?).strong(Role::Dropped))
    }

    fn widest_mark(&self) -> usize {
        self.widest_mark
    }

    fn name_of(&self, state: StateId) -> Option<Cell<'static>> {
        let name = self.told.name_of(state).filter(|_| self.has_own_names)?;
        Some(Cell::text(format!("‹{}›", short(&name))).tinted(Role::Muted))
    }

    fn cell_mark(&self, first: &Timeline, cell: usize) -> Option<&str> {
        self.cells.get(&cell).map(String::as_str).filter(|_| self.is_about(first))
    }

    fn differences(&self, first: &Timeline, columns: Range<usize>) -> Vec<Difference> {
        self.search_in(first).map(|it| it.differences(first, columns)).unwrap_or_default()
    }

    fn account_words(&self) -> usize {
        48
    }

    /// The wrong fact that this round builds, or else the first, and what comes of them.
    fn account(&self, first: &Timeline) -> Option<Remark> {
        let (run, told) = (first.now(), &self.told);
        let is_opening = self.opening.is_some_and(|place| place.head() == run.place.head());
        let index = self.rounds.get(&run.place.head()).filter(|_| !is_opening).map_or(0, |&it| it);
        let search = self.search_in(first);
        let mut paragraphs =
            Vec::from_iter(search.into_iter().flat_map(|it| wrong_here(it, run)).take(2));
        paragraphs
            .push(told.wrong.get(index).map_or_else(|| told.summary(), |it| told.sentence(it)));
        paragraphs.extend(search.map(|it| match it.changes_answer() {
            true => msg!("told-totals", lost = it.lost_matches, invented = it.false_matches),
            false => msg!("told-same-answer"),
        }));
        paragraphs.extend(self.remarks.iter().chain(&told.conventions).cloned());
        let count = msg!("told-count", number = index + 1, wrong = told.wrong.len());
        let count = (!told.wrong.is_empty()).then_some(count);
        let detail = self.has_own_names.then(|| msg!("told-names"));
        Some(Remark { title: msg!("pane-yours"), detail, count, paragraphs })
    }
}
