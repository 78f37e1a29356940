//! Every algorithm's comparisons on the present input, as bars among the facts.

use anyhow::Result;

use super::menu::{Choice, Item, labelled, plain};
use crate::algorithms::Method;
use crate::message::role::Role;
use crate::message::{Arg, Message, msg};
use crate::problem::Problem;
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::{Outcome, Plan, run_to_end};

const BAR_CELLS: u128 = 22;
/// The most steps that the slowest algorithm may need, for all to be run without asking.
const QUICK_STEPS: usize = 4_000_000;

/// The naive search may compare every symbol at every start, and δ has a column for every symbol.
fn is_quick(problem: &Problem) -> bool {
    let columns = problem.text.len() + problem.alphabet.len();
    columns.saturating_mul(problem.patterns.items().len()) <= QUICK_STEPS
}

/// Unless it `is_asked_for`, a slow comparison is only offered.
pub fn items(
    plan: &Plan,
    is_asked_for: bool,
    watch: &mut dyn ProgressWatcher,
) -> Result<Vec<Item>> {
    if !is_asked_for && !is_quick(&plan.problem) {
        return Ok(vec![plain(msg!("bars-offer"), Choice::Compare)]);
    }
    let (mut outcomes, mut refused) = (Vec::new(), Vec::new());
    for (done, method) in plan.method.all().enumerate() {
        match run_to_end(plan, method, &mut Share { watch, done, all: plan.method.all().count() }) {
            Ok(outcome) => outcomes.push(outcome),
            Err(error) if error.is::<Message>() => refused.push(method.title().into()),
            Err(error) => return Err(error),
        }
    }
    let most = outcomes.iter().map(|outcome| outcome.tally.comparisons()).max().unwrap_or(0);
    let mut items = vec![plain(msg!("bars-heading"), None)];
    items.extend(outcomes.iter().map(|outcome| bar(outcome, most, plan.method)));
    if !refused.is_empty() {
        items.push(plain(msg!("bars-refused", list = Message::list(refused.into_iter())), None));
    }
    Ok(items)
}

fn bar(Outcome { method, tally, .. }: &Outcome, most: u64, shown: Method) -> Item {
    let (search, preparation) = (tally.search.comparisons, tally.preparation.comparisons);
    let cells = |count| (u128::from(count) * BAR_CELLS).div_ceil(u128::from(most.max(1))) as usize;
    // Full blocks would run together with the bars above and below.
    let bar = "■".repeat(cells(search)) + &"·".repeat(cells(search + preparation) - cells(search));
    let is_shown = method.name() == shown.name();
    let bar = if is_shown { Arg::coloured(Role::Current, bar) } else { bar.into() };
    let text = msg!("bars-row", bar = bar, search = search, preparation = preparation);
    let label = if is_shown {
        msg!("bars-shown", title = Arg::coloured(Role::Current, method.title()))
    } else {
        method.title()
    };
    labelled(label, text)
}

/// Reports one algorithm's progress as a part of that of all.
struct Share<'a> {
    watch: &'a mut dyn ProgressWatcher,
    done: usize,
    all: usize,
}

impl ProgressWatcher for Share<'_> {
    fn progress(&mut self, done: usize, whole: usize) -> Result<(), Cancelled> {
        let permille = (done as f64 / whole.max(1) as f64 * 1000.0) as usize;
        self.watch.progress(1000 * self.done + permille, 1000 * self.all)
    }
}
