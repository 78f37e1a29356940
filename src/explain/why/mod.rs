//! "Why?": the steps that made something what it is, or the reason that it is not.

mod position;

use super::{Wording, tell};
use crate::algorithms::aho_corasick::{Call, LazyEvent, LinkEvent, Reason, SearchEvent, TrieEvent};
use crate::algorithms::{Event, Machine, Phase};
use crate::automaton::StateId;
use crate::message::{Message, msg};
use crate::problem::PatternId;
use crate::support::watch::{Cancelled, Watch};
use crate::timeline::scene::{Link, Scene};
use crate::timeline::{Place, Run, Stage, Timeline};

/// An answer lists this many steps or patterns at most.
const MOST_LINES: usize = 200;

/// Something on the screen that can be selected, and asked about.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Subject {
    State(StateId),
    /// Of the table that the present phase shows: q of π, i of z, a prefix's length or a window's
    /// start for a hash, and the row-by-row index of δ.
    Cell(usize),
    Counter(PatternId, usize),
    /// By its number in the order found.
    Match(u64),
    Position(usize),
}

impl Subject {
    /// The number of the state that this is, or whose cell of π or δ it is.
    pub fn state(self, run: &Run) -> Option<usize> {
        match (self, &run.machine) {
            (Subject::State(state), _) => Some(state.index()),
            (Subject::Cell(q), Machine::PrefixBuilder(_) | Machine::Kmp(_)) => Some(q),
            (Subject::Cell(cell), Machine::DeltaBuilder(_) | Machine::DeltaSearch(_)) => {
                Some(cell / run.plan.problem.alphabet.len())
            }
            _ => None,
        }
    }
}

#[derive(Clone, Debug)]
pub struct Answer {
    pub title: Message,
    /// Each with the step to go to, if there is one.
    pub lines: Vec<(Message, Option<Place>)>,
}

pub fn why(
    subject: Subject,
    timeline: &mut Timeline,
    watch: &mut dyn Watch,
) -> Result<Answer, Cancelled> {
    let run = timeline.now();
    Ok(match subject {
        Subject::State(state) => return of_state(state, timeline, watch),
        Subject::Match(number) => return of_match(number, timeline, watch),
        Subject::Position(start) => position::of_position(&run.plan, start),
        Subject::Counter(pattern, start) => position::of_counter(run, pattern, start),
        Subject::Cell(cell) => {
            let title = msg!("why-cell");
            Answer { lines: vec![(title.clone(), writer_of_cell(run, cell))], title }
        }
    })
}

fn sentence(run: &Run) -> Message {
    tell(&run.plan, run.place.stage, run.event).sentence()
}

fn writer_of_cell(run: &Run, cell: usize) -> Option<Place> {
    let (here, m) = (run.place.stage, run.plan.problem.pattern(run.pattern()).len());
    let stage = |phase| run.plan.stage(run.pattern(), phase);
    let in_delta = |width: usize| {
        Some(Place { stage: stage(Phase::Delta)?, stride: cell / width + 1, step: cell % width })
    };
    match &run.machine {
        Machine::PrefixBuilder(_) | Machine::Kmp(_) => {
            Some(Place::after_stride(stage(Phase::Prefix)?, cell))
        }
        Machine::Z(_) if cell <= m => Some(Place::after_stride(stage(Phase::ZArray)?, cell + 1)),
        Machine::Z(_) => Some(Place::after_stride(here, cell - m)),
        Machine::PatternHasher(_) => Some(Place::after_stride(here, cell)),
        Machine::RabinKarp(_) => Some(Place { stage: here, stride: cell + m, step: 0 }),
        Machine::DeltaBuilder(_) | Machine::DeltaSearch(_) => {
            in_delta(run.plan.problem.alphabet.len())
        }
        _ => None,
    }
}

fn of_state(
    state: StateId,
    timeline: &mut Timeline,
    watch: &mut dyn Watch,
) -> Result<Answer, Cancelled> {
    let now = timeline.now().clone();
    let title = msg!("why-state", state = Wording::of(&now.plan).state_name(state));
    let (Some(scene), Some(automaton), false) =
        (Scene::of(&now), now.plan.automaton(), state == StateId::ROOT)
    else {
        return Ok(Answer { title, lines: vec![(msg!("why-root"), None)] });
    };
    // Links built breadth first are found in the state's own stride, and lazy ones in the search.
    let links_from = match now.plan.method.is_lazy() {
        true => Place::start_of(Stage(1)),
        false => Place { stage: Stage(1), stride: automaton.links.turn_of(state) + 1, step: 0 },
    };
    let questions = [
        ("why-fail", scene.fail(state) != Link::Unknown, links_from, Write::Fail),
        ("why-output", scene.output(state) != Link::Unknown, links_from, Write::Output),
        ("why-added", true, Place::default(), Write::State),
    ];
    let mut lines = Vec::new();
    for (id, is_written, from, write) in questions {
        let is_wanted = |run: &Run| Write::of(run.event) == Some((write, state));
        let writer = if is_written { timeline.find_after(from, watch, is_wanted)? } else { None };
        let because = writer.as_ref().map_or_else(|| msg!("why-not-yet"), sentence);
        lines.push((msg!(id, because = because), writer.map(|run| run.place)));
    }
    Ok(Answer { title, lines })
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Write {
    State,
    Fail,
    Output,
}

impl Write {
    fn of(event: Event) -> Option<(Write, StateId)> {
        match event {
            Event::Trie(TrieEvent::Added { to, .. }) => Some((Write::State, to)),
            Event::Link(
                LinkEvent::Shallow { state }
                | LinkEvent::Accepted { state, .. }
                | LinkEvent::Exhausted { state },
            ) => Some((Write::Fail, state)),
            Event::Link(LinkEvent::OutputSet { state, .. }) => Some((Write::Output, state)),
            Event::Lazy(LazyEvent::Answered { reason: Reason::Remembered, .. }) => None,
            Event::Lazy(LazyEvent::Answered { call: Call::Link(state), .. }) => {
                Some((Write::Fail, state))
            }
            Event::Lazy(LazyEvent::Answered { call: Call::Out(state), .. }) => {
                Some((Write::Output, state))
            }
            _ => None,
        }
    }
}

/// The steps from the match's first symbol to its report, less those that served other matches.
fn of_match(
    number: u64,
    timeline: &mut Timeline,
    watch: &mut dyn Watch,
) -> Result<Answer, Cancelled> {
    let plan = timeline.plan().clone();
    let Some(seen) = timeline.sight(number, watch)? else {
        return Ok(Answer { title: msg!("none"), lines: Vec::new() });
    };
    let (found, last, words) = (seen.occurrence, seen.place, Wording::of(&plan));
    let title = msg!(
        "why-match",
        pattern = words.pattern(found.pattern).arg(),
        start = words.position_name(found.start)
    );
    let first = (found.start + 1).clamp(last.stride.saturating_sub(MOST_LINES).max(1), last.stride);
    let serves = |run: &Run| match run.event {
        Event::Found(other) => other == found,
        Event::Search(SearchEvent::Vote { piece, start, .. }) => {
            start == found.start && words.trie().pieces.get(piece).pattern == found.pattern
        }
        Event::Search(SearchEvent::Output { .. }) => run.place.stride == last.stride,
        Event::Dropped(..) | Event::Search(SearchEvent::VoteDropped { .. }) => false,
        Event::Lazy(event) => matches!(event, LazyEvent::Moved { .. }),
        _ => true,
    };
    let mut steps = std::collections::VecDeque::new();
    timeline.find_after(Place::after_stride(last.stage, first - 1), watch, |run| {
        if serves(run) {
            steps.drain(..steps.len().saturating_sub(MOST_LINES));
            steps.push_back((run.place, run.event));
        }
        run.place == last
    })?;
    let line = |(place, event): (Place, Event)| {
        let sentence = tell(&plan, place.stage, event).sentence();
        (msg!("why-step", position = place.stride, sentence = sentence), Some(place))
    };
    Ok(Answer { title, lines: steps.into_iter().map(line).collect() })
}
