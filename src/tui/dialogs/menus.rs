//! What each menu holds.

use anyhow::Result;

use super::forms::BreakpointKind;
use super::menu::{Choice, Item, ItemKind, Menu, gap, heading, labelled, plain};
use super::{Purpose, bars};
use crate::algorithms::{Ability, Method, aho_corasick};
use crate::automaton::StateId;
use crate::figure::Breakpoint;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::scan::facts::Facts;
use crate::stepper::Stepper;
use crate::support::watch::ProgressWatcher;
use crate::tui::keys::{self, Action, Context, KeyRow};
use crate::tui::quiz::Quiz;
use crate::why::{AnswerLine, Explanation};

/// Of the items in a list of facts.
const MOST_LISTED: usize = 120;

/// The keys that matter most, then the others in groups, and last the marks.
pub fn help(can: impl Fn(Action) -> bool) -> Menu {
    let marks = [
        (Role::Current, "[3]", "mark-current"),
        (Role::Fail, "╌╌▶ ◀", "mark-fail"),
        (Role::Output, "┈┈▶ ◀", "mark-output"),
        (Role::Match, "● ✓ ┣━┫ ≈", "mark-match"),
        (Role::Dropped, "× ├╌┤", "mark-dropped"),
        (Role::Current, "=A ≠A ~A A ░", "mark-alignment"),
        (Role::Written, "#1 P1 3", "mark-names"),
        (Role::Written, "▸1 · ╳", "mark-counters"),
        (Role::Written, "*", "mark-changed"),
        (Role::Muted, "■ …", "mark-breakpoint"),
    ];
    let rows = keys::table(Context::Stepper);
    let line = |row: &KeyRow| labelled(row.label(), Message::of_family("key", row.id));
    let mut items = vec![heading(msg!("help-first"))];
    items.extend(
        keys::FIRST.iter().filter_map(|&id| rows.iter().find(|row| row.id == id)).map(line),
    );
    for row in rows {
        if keys::GROUPS.contains(&row.id) {
            items.push(heading(Message::of_family("keys-from", row.id)));
        }
        let works = row.bindings.iter().any(|&(action, _)| can(action));
        items.extend((works && !keys::FIRST.contains(&row.id)).then(|| line(row)));
    }
    items.push(heading(msg!("help-marks")));
    items.extend(marks.map(|(role, glyphs, id)| labelled(Arg::coloured(role, glyphs), msg!(id))));
    items.extend([gap(), plain(msg!("help-mouse"), None)]);
    Menu::new(msg!("title-help"), items)
}

/// The algorithm that runs, and the one beside it.
pub fn algorithms(stepper: &Stepper) -> Menu {
    let (now, beside) = (stepper.plan().method, stepper.script.beside);
    let mut methods: Vec<_> = now.all_with_counting().collect();
    methods.sort_by_key(|method| (method.counts, method.is_lazy()));
    let item = |method: Method, is_chosen: bool, choice| {
        let is_able = method.can(Ability::Jokers) || !stepper.problem().has_jokers();
        let remark = match is_chosen {
            _ if !is_able => {
                Message::verbatim(Arg::coloured(Role::Muted, msg!("algorithms-no-jokers")))
            }
            true => msg!("algorithms-chosen"),
            false => Message::verbatim(""),
        };
        Item { choice: Some(choice), ..labelled(method.title(), remark) }
    };
    let is_now = |method: &&Method| method.declaration().name == now.declaration().name;
    let present = methods.iter().find(is_now).copied();
    let mut items = vec![heading(msg!("algorithms-first"))];
    items.extend(methods.iter().map(|&it| item(it, Some(it) == present, Choice::Algorithm(it))));
    items.push(heading(msg!("algorithms-beside")));
    items.extend(beside.map(|_| plain(msg!("algorithms-none"), Choice::Beside(None))));
    let others =
        methods.iter().filter(|it| !it.is_lazy() && !it.counts && it.algorithm != now.algorithm);
    items.extend(
        others
            .map(|&it| item(it, Some(it.algorithm) == beside, Choice::Beside(Some(it.algorithm)))),
    );
    Menu::new(msg!("title-algorithms"), items).at(present.map(Choice::Algorithm))
}

/// What `stats` and `compare` print, and the counts up to this step.
pub fn facts(stepper: &Stepper, compares: bool, watch: &mut dyn ProgressWatcher) -> Result<Menu> {
    let (plan, tally) = (stepper.plan(), stepper.run().counts(watch)?);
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
    items.push(gap());
    items.extend(bars::items(plan, compares, watch)?);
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
    let item = |statement| match statement {
        AnswerLine::Heading(text) => heading(text),
        AnswerLine::Plain(text, lead) => plain(text, lead.map(Choice::Take)),
        AnswerLine::At(location, text, lead) => {
            Item { choice: lead.map(Choice::Take), ..labelled(location, text) }
        }
    };
    Menu::new(answer.title, answer.lines.into_iter().map(item))
}

pub fn breakpoint_name(stepper: &Stepper, breakpoint: Breakpoint) -> Message {
    let words = stepper.plan().words();
    let states = stepper.plan().automaton().map_or(0, |automaton| automaton.trie.len());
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
pub fn breakpoints(stepper: &Stepper) -> Menu {
    let (set, method) = (&stepper.script.breakpoints, stepper.plan().method);
    let item = |verb: Message, text, choice| Item { choice: Some(choice), ..labelled(verb, text) };
    let toggle = |verb, breakpoint| {
        item(verb, breakpoint_name(stepper, breakpoint), Choice::Toggle(breakpoint))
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
        (BreakpointKind::State, msg!("stop-a-state"), method.declaration().graph.is_some()),
        (BreakpointKind::Position, msg!("stop-a-position"), true),
        (BreakpointKind::Match, msg!("stop-a-match"), true),
        (
            BreakpointKind::Cell,
            msg!("stop-a-cell"),
            stepper.trie().is_some() && stepper.problem().has_jokers(),
        ),
    ];
    let asked = asked.into_iter().filter(|kind| kind.2);
    items
        .extend(asked.map(|(stop, text, _)| {
            item(msg!("stop-add"), text, Choice::Ask(Purpose::Break(stop)))
        }));
    Menu::new(msg!("title-breakpoints"), items)
}

pub fn scores(quiz: &Quiz) -> Menu {
    let topics = quiz.scores.iter().map(|score| {
        let topic = Message::of_family("topic", score.topic);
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

pub fn replace(reason: Message) -> Menu {
    let items =
        [plain(msg!("replace-no"), Choice::Back), plain(msg!("replace-yes"), Choice::Replace)];
    Menu::new(
        msg!("title-replace"),
        [Item { kind: ItemKind::Heading, ..plain(reason, None) }].into_iter().chain(items),
    )
}
