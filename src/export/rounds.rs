//! A search as a compact table: a row for each round, made of its steps' effects.

use std::rc::Rc;

use super::grid::{Grid, GridCell};
use crate::algorithms::Ability;
use crate::figure::{Alignments, Effect, Stroke, Subject, Vote};
use crate::message::{Lang, Message, msg};
use crate::problem::{Occurrence, PatternId};
use crate::story::list;
use crate::timeline::{Event, PhaseId, Place, Plan, Run, Tally};

/// Of a longer route or list, the rest is left out.
const MOST_ITEMS: usize = 12;
const EDGE: &str = "→";
const FAIL: &str = "↓";
const OUTPUT: &str = "⇒";
const JUMP: &str = "↦";

#[derive(Default)]
struct Round {
    position: usize,
    /// The state before it, and then each arrow with the state that it leads to.
    route: Vec<String>,
    state: Option<usize>,
    /// Where the pattern lay first, and what was compared.
    start: Option<usize>,
    compared: Vec<String>,
    /// What it added to the algorithm's table, under that field's heading.
    written: Option<(String, String)>,
    findings: Vec<String>,
    /// Unlike the lists, these are never cut short.
    comparisons: usize,
    matches: usize,
}

/// How a grid shows a round's route, comparisons and matches.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Detail {
    Written,
    Counted,
}

/// The rounds of one search. A round is one turn of the algorithm's outer loop.
pub struct Rounds {
    rounds: Vec<Round>,
    /// Whether they are all that the search has.
    pub are_all: bool,
    plan: Rc<Plan>,
    has_votes: bool,
    lang: Lang,
}

impl Rounds {
    /// The first `most` of the search for `pattern`.
    pub fn of(plan: &Rc<Plan>, pattern: PatternId, most: usize, lang: Lang) -> Rounds {
        let mut run = searching(plan, pattern);
        let end = Place::after(run.place.phase_id, usize::MAX);
        let has_votes = plan.words().trie.is_some() && plan.problem.has_jokers();
        let mut all =
            Rounds { rounds: Vec::new(), are_all: true, plan: plan.clone(), has_votes, lang };
        loop {
            let (before, cells) = (state(&run), cells_written(&run));
            if !run.next_round(end) {
                return all;
            } else if all.rounds.len() == most {
                return Rounds { are_all: false, ..all };
            }
            let route = Vec::from_iter(before.map(|state| state.to_string()));
            let mut round = Round { position: run.place.position, route, ..Round::default() };
            round.note(&run, lang);
            while run.step() {
                round.note(&run, lang);
            }
            round.state = state(&run);
            round.written =
                (cells_written(&run) > cells).then(|| last_written(&run, lang)).flatten();
            round.start.take_if(|_| round.written.is_none() && round.compared.is_empty());
            all.rounds.push(round);
        }
    }

    /// The position that the last of them has reached.
    pub fn reach(&self) -> usize {
        self.rounds.last().map_or(0, |round| round.position)
    }

    /// The positions are then a part of the answer.
    pub fn skips(&self) -> bool {
        self.plan.method.can(Ability::Skips)
    }

    pub fn grid(&self) -> Grid {
        self.columns(Detail::Written)
    }

    /// The same with a number in each cell that is worked out, for a machine to mark.
    pub fn counts(&self) -> Grid {
        self.columns(Detail::Counted)
    }

    fn columns(&self, detail: Detail) -> Grid {
        let (rounds, words, lang) = (&self.rounds, self.plan.words(), self.lang);
        let skips = self.skips();
        let number = |number: Option<usize>| {
            GridCell::value(number.map_or(String::new(), |it| it.to_string()))
        };
        let mut grid = Grid(vec![Vec::new(); rounds.len() + 1]);
        let mut column = |heading: String, is_answer, entry: &dyn Fn(&Round) -> GridCell| {
            let entries = rounds.iter().map(|round| entry(round).answer_if(is_answer));
            let entries = [GridCell::heading(heading)].into_iter().chain(entries);
            grid.0.iter_mut().zip(entries).for_each(|(row, entry)| row.push(entry));
        };
        let symbol = |round: &Round| words.problem.text.symbols.get(round.position - 1).copied();
        column(msg!("paper-position").text(lang), skips, &|round| GridCell::value(round.position));
        let is_written = detail == Detail::Written;
        if is_written || !skips {
            column(msg!("paper-symbol").text(lang), skips, &|round| {
                GridCell::value(symbol(round).map(|symbol| words.name(symbol)).unwrap_or_default())
                    .quoted_if(true)
            });
        }
        if self.has_states() {
            let route = |round: &Round| GridCell::words(listed(&round.route));
            if is_written {
                column(msg!("paper-route").text(lang), true, &route);
            }
            column(msg!("paper-state").text(lang), true, &|round| number(round.state));
        } else {
            if rounds.iter().any(|round| round.start.is_some_and(|start| start != round.position)) {
                column(msg!("column-start").text(lang), true, &|round| number(round.start));
            }
            if let Some((heading, _)) = rounds.iter().find_map(|round| round.written.clone()) {
                column(heading, true, &|round| {
                    GridCell::value(round.written.clone().unwrap_or_default().1)
                });
            }
            let compared = |round: &Round| GridCell::words(listed(&round.compared)).quoted_if(true);
            match detail {
                Detail::Written => column(msg!("paper-compared").text(lang), true, &compared),
                Detail::Counted => column(msg!("quiz-comparisons").text(lang), true, &|it| {
                    GridCell::value(it.comparisons)
                }),
            }
        }
        if !is_written {
            column(msg!("paper-matches").text(lang), true, &|round| GridCell::value(round.matches));
            return grid;
        }
        let heading = if self.has_votes { msg!("paper-votes") } else { msg!("paper-matches") };
        column(heading.text(lang), true, &|round| {
            GridCell::words(list(round.findings.iter(), MOST_ITEMS))
        });
        grid
    }

    /// What the signs in the grid mean.
    pub fn notation(&self) -> Vec<Message> {
        let uses = |arrow: &str| {
            self.rounds.iter().flat_map(|it| &it.route).any(|hop| hop.starts_with(arrow))
        };
        let arrows = [
            (EDGE, msg!("paper-edge")),
            (FAIL, msg!("legend-fail")),
            (OUTPUT, msg!("legend-output")),
            (JUMP, msg!("paper-jump")),
        ];
        let arrows = arrows.into_iter().filter(|(arrow, _)| uses(arrow));
        let arrows =
            arrows.map(|(sign, meaning)| msg!("paper-sign", sign = sign, meaning = meaning).into());
        let notation = [
            uses(EDGE).then(|| msg!("paper-route-signs", signs = Message::list(arrows))),
            (!self.has_states()).then(|| msg!("paper-compared-signs")),
            self.has_votes.then(|| msg!("paper-vote-signs")),
            Some(msg!("paper-match-signs")),
            (!self.plan.problem.drops_nothing()).then(|| msg!("paper-dropped-signs")),
        ];
        notation.into_iter().flatten().collect()
    }

    pub fn has_states(&self) -> bool {
        self.plan.method.declaration().graph.is_some()
    }
}

impl Round {
    fn note(&mut self, run: &Run, lang: Lang) {
        let push = |items: &mut Vec<String>, item: &dyn Fn() -> Option<String>| {
            items.extend((items.len() <= MOST_ITEMS).then(item).flatten());
        };
        push(&mut self.route, &|| hop(run.machine.effect()));
        push(&mut self.findings, &|| finding(run, lang));
        self.matches += usize::from(matches!(run.event, Event::Found(_)));

        let (words, mut alignments) = (run.plan.words(), Alignments::default());
        let (pattern, text) = (words.problem.pattern(run.pattern()), &words.problem.text.symbols);
        run.machine.align(&mut alignments);
        for (start, marks) in alignments.iter() {
            self.start = self.start.or(Some(start + 1).filter(|_| run.place.position > *start));
            for (offset, is_equal) in marks.comparisons() {
                self.comparisons += 1;
                push(&mut self.compared, &|| {
                    let (met, wanted) = (*text.get(start + offset)?, *pattern.get(offset)?);
                    let sign = if is_equal { '=' } else { '≠' };
                    Some(format!("{}{sign}{}", words.name(met), words.name(wanted)))
                });
            }
        }
    }
}

/// At the start of the search for `pattern`, with its tables filled.
pub fn searching(plan: &Rc<Plan>, pattern: PatternId) -> Run {
    let machine = plan.method.declaration().search(&*plan.matcher, pattern);
    let phase_id = plan.phase_ids(pattern).last().unwrap_or(PhaseId(0));
    let mut run = Run::begin(plan.clone(), phase_id, Tally::default());
    run.machine = machine;
    run
}

fn listed(items: &[String]) -> String {
    let more = (items.len() > MOST_ITEMS).then_some("…");
    let shown = items.iter().take(MOST_ITEMS).map(String::as_str).chain(more);
    shown.collect::<Vec<_>>().join(" ")
}

fn state(run: &Run) -> Option<usize> {
    run.machine.states().map(|states| states.current().index())
}

fn hop(effect: Effect) -> Option<String> {
    let (arrow, to) = match effect.link.map(|link| (link.stroke, link.to.index())) {
        _ if effect.is_lookup => return None,
        Some((Stroke::Edge | Stroke::Back, to)) => (EDGE, to),
        Some((Stroke::Fail, to)) => (FAIL, to),
        Some((Stroke::Output, to)) => (OUTPUT, to),
        None => (JUMP, effect.enters?),
    };
    Some(format!("{arrow} {to}"))
}

fn finding(run: &Run, lang: Lang) -> Option<String> {
    let named = |mark: &str, found: Occurrence| {
        let number = found.pattern.number();
        msg!("paper-match", mark = mark, pattern = number, start = found.start + 1).text(lang)
    };
    Some(match (run.event, run.machine.effect().vote) {
        (Event::Found(found), _) => named("✓", found),
        (Event::Dropped(found, _), _) => named("×", found),
        (_, Some(Vote { piece, cell: Some(cell) })) => {
            format!("P{}:C[{}]", piece.number(), cell.start + 1)
        }
        (_, vote) => format!("P{}:×", vote?.piece.number()),
    })
}

fn cells_written(run: &Run) -> usize {
    run.machine.tables(run.context()).first().map_or(0, |table| table.written.end)
}

fn last_written(run: &Run, lang: Lang) -> Option<(String, String)> {
    let (tables, words) = (run.machine.tables(run.context()), run.plan.words());
    let table = tables.first()?;
    let last = Some(Subject::Cell(table.written.end - 1));
    let entries = table.cursor.into_iter().chain(table.entries.clone().next_back());
    let mut cells =
        entries.flat_map(|it| (0..table.fields).map(move |field| (field, (table.cell)(it, field))));
    let (field, cell) = cells.find(|(_, cell)| cell.subject == last)?;
    Some(((table.heading)(field).shown(words, lang, 0), cell.shown(words, lang, 0)))
}
