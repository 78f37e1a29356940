//! What each menu holds.

use anyhow::Result;
use clap::ValueEnum;

use super::Purpose;
use super::forms::Stop;
use super::menu::{Choice, Item, Menu};
use crate::algorithms::{Ability, aho_corasick};
use crate::automaton::StateId;
use crate::faults::Fault;
use crate::figure::Breakpoint;
use crate::lesson::{self, Opened};
use crate::message::names::name_of;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::scan::facts::Facts;
use crate::support::watch::Watch;
use crate::tui::keys::{self, Action, Context, KeyRow};
use crate::tui::quiz::Quiz;
use crate::tui::study::Study;
use crate::why::Explanation;

/// Of the items in a list of facts.
const MOST_LISTED: usize = 120;

fn labelled(label: impl Into<Arg>, text: Message) -> Item {
    Item { label: Some(Message::verbatim(label)), text, choice: None }
}

fn plain(text: Message, choice: impl Into<Option<Choice>>) -> Item {
    Item { label: None, text, choice: choice.into() }
}

fn gap() -> Item {
    plain(Message::verbatim(""), None)
}

pub fn help(can: impl Fn(Action) -> bool) -> Menu {
    let works = |row: &&KeyRow| row.bindings.iter().any(|&(action, _)| can(action));
    let key = |row: &KeyRow| labelled(row.label(), msg!(format!("key-{}", row.id)));
    let marks = [
        (Role::Current, "[3]", msg!("mark-current")),
        (Role::Fail, "╌╌▶", msg!("mark-fail")),
        (Role::Output, "┈┈▶", msg!("mark-output")),
        (Role::Written, "+1", msg!("mark-written")),
        (Role::Match, "● ✓ ┣━┫ ≈", msg!("mark-match")),
        (Role::Dropped, "× ├╌┤", msg!("mark-dropped")),
        (Role::Muted, "· ╳", msg!("mark-counters")),
    ];
    let marks = marks.map(|(role, glyphs, meaning)| labelled(Arg::coloured(role, glyphs), meaning));
    let keys = keys::table(Context::Stepper).iter().filter(works).map(key);
    let rest = [labelled("■", msg!("mark-breakpoint")), gap(), plain(msg!("help-mouse"), None)];
    Menu::new(msg!("title-help"), keys.chain([gap()]).chain(marks).chain(rest))
}

pub fn examples() -> Menu {
    let item = |(name, Opened { script, .. })| {
        let summary = Message::verbatim(Arg::Either(script.summary.en, script.summary.ru));
        Item { choice: Some(Choice::Example(name)), ..labelled(name, summary) }
    };
    Menu::new(msg!("title-examples"), lesson::examples().map(item))
}

/// What `stats` prints, and what `compare` would count up to this step.
pub fn facts(study: &Study, watch: &mut dyn Watch) -> Result<Menu> {
    let (plan, tally) = (study.plan(), study.run().tally);
    let built =
        plan.automaton().cloned().map_or_else(|| aho_corasick::build(&plan.problem, watch), Ok)?;
    let facts = Facts::of(&plan.problem, &built, watch)?;
    let count = |name: Message, count: u64| labelled(name, Message::verbatim(count));
    let mut items = vec![plain(msg!("facts-whole"), None)];
    items.extend(
        facts
            .rows(&plan.problem, MOST_LISTED)
            .into_iter()
            .map(|(name, value)| labelled(name, value)),
    );
    items.extend([
        gap(),
        plain(msg!("facts-so-far", algorithm = plan.method.algorithm.title()), None),
        count(msg!("fact-matches"), tally.matches),
        count(msg!("fact-comparisons"), tally.comparisons()),
        count(msg!("fact-preparation-steps"), tally.preparation.steps),
        count(msg!("fact-search-steps"), tally.search.steps),
    ]);
    Ok(Menu::new(msg!("title-facts"), items))
}

pub fn why(answer: Explanation) -> Menu {
    Menu::new(
        answer.title,
        answer.lines.into_iter().map(|(text, place)| plain(text, place.map(Choice::Visit))),
    )
}

pub fn breakpoint_name(study: &Study, breakpoint: Breakpoint) -> Message {
    let words = study.plan().words();
    let states = study.plan().automaton().map_or(0, |automaton| automaton.trie.len());
    match breakpoint {
        Breakpoint::State(state) if state < states => {
            msg!("stop-state", state = words.state_name(StateId::new(state)))
        }
        Breakpoint::State(state) => msg!("stop-state", state = state),
        Breakpoint::Position(at) => msg!("stop-position", at = at),
        Breakpoint::Match(pattern) => msg!("stop-match", pattern = words.pattern(pattern)),
        Breakpoint::FailLink => msg!("stop-fail"),
        Breakpoint::OutputLink => msg!("stop-output"),
        Breakpoint::Cell(pattern, cell) => {
            msg!("stop-cell", cell = cell, pattern = pattern.number())
        }
    }
}

/// Those that are set, to be removed; then those that this algorithm can have.
pub fn breakpoints(study: &Study) -> Menu {
    let (set, method) = (&study.script.breakpoints, study.plan().method);
    let item = |verb: Message, text, choice| Item { choice: Some(choice), ..labelled(verb, text) };
    let toggle = |verb, breakpoint| {
        item(verb, breakpoint_name(study, breakpoint), Choice::Toggle(breakpoint))
    };
    let mut items: Vec<_> =
        set.iter().map(|&breakpoint| toggle(msg!("stop-remove"), breakpoint)).collect();
    let links = [
        (Breakpoint::FailLink, method.can(Ability::FailLinks)),
        (Breakpoint::OutputLink, method.can(Ability::OutputLinks)),
    ];
    let links = links.into_iter().filter(|(link, applies)| *applies && !set.contains(link));
    items.extend(links.map(|(link, _)| toggle(msg!("stop-add"), link)));
    let asked = [
        (Stop::State, msg!("stop-a-state"), method.declaration().graph.is_some()),
        (Stop::Position, msg!("stop-a-position"), true),
        (Stop::Match, msg!("stop-a-match"), true),
        (Stop::Cell, msg!("stop-a-cell"), study.trie().is_some() && study.problem().has_jokers()),
    ];
    let asked = asked.into_iter().filter(|kind| kind.2);
    items
        .extend(asked.map(|(stop, text, _)| {
            item(msg!("stop-add"), text, Choice::Ask(Purpose::Break(stop)))
        }));
    Menu::new(msg!("title-breakpoints"), items)
}

/// The rules that this algorithm has on this input.
pub fn faults(study: &Study) -> Menu {
    let mend = study.broken.as_ref().map(|_| plain(msg!("broken-none"), Choice::Break(None)));
    let faults =
        Fault::value_variants().iter().filter(|fault| fault.obstacle(study.plan()).is_none());
    let item = |&fault: &Fault| Item {
        choice: Some(Choice::Break(Some(fault))),
        ..labelled(name_of(&fault), fault.rule())
    };
    Menu::new(msg!("title-faults"), mend.into_iter().chain(faults.map(item)))
}

pub fn scores(quiz: &Quiz) -> Menu {
    let topics = quiz.scores.iter().map(|score| {
        let topic = msg!(format!("topic-{}", score.topic));
        labelled(topic, msg!("quiz-score", right = score.right, asked = score.asked))
    });
    let total = quiz.total().map(|total| labelled(msg!("topic-all"), total));
    Menu::new(msg!("title-scores"), topics.chain(total))
}

/// There is no way to `save` while the edits are still in the editor.
pub fn unsaved(choice: Choice, save: Option<Purpose>) -> Menu {
    let lose = if choice == Choice::Quit { msg!("unsaved-quit") } else { msg!("unsaved-open") };
    let save = save.map(|save| plain(msg!("unsaved-save"), Choice::Ask(save)));
    let items = save.into_iter().chain([plain(msg!("go-back"), Choice::Back), plain(lose, choice)]);
    let mut menu = Menu::new(msg!("title-unsaved"), items);
    menu.is_confirmation = true;
    menu
}

pub fn replace(path: String, is_expected: bool) -> Menu {
    let items =
        [plain(msg!("replace-no"), Choice::Back), plain(msg!("replace-yes"), Choice::Replace)];
    let mut menu = Menu::new(msg!("title-replace", path = path), items);
    menu.cursor = usize::from(is_expected);
    menu
}
