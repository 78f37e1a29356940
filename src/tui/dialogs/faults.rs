//! The list of rules to break. It opens at once, and learns afterwards which of them change the
//! answer: on a large input, that takes many searches.

use std::sync::mpsc::{self, Receiver, Sender, TryRecvError};
use std::sync::{Arc, Weak};
use std::thread;
use std::time::Duration;

use anyhow::Result;

use super::menu::{Choice, Item, Menu, heading, labelled, plain};
use crate::algorithms::Method;
use crate::faults::{Fault, changes_answer};
use crate::message::names::Named;
use crate::message::role::Role;
use crate::message::{Arg, msg};
use crate::problem::Problem;
use crate::stepper::Stepper;
use crate::support::watch::{Cancelled, ProgressWatcher};
use crate::timeline::Plan;

/// With more symbols in the patterns, even a fault's own links are worth no wait.
const MOST_SYMBOLS_AT_ONCE: usize = 20_000;

/// The rules that an algorithm has on one input.
#[derive(Debug)]
pub struct FaultList {
    /// With whether each changes the answer, once that is known.
    faults: Vec<(Fault, Option<bool>)>,
    can_mend: bool,
    /// From the thread that tries the faults, by their indices.
    verdicts: Option<Receiver<(usize, bool)>>,
    /// The thread works only for as long as this lives.
    is_open: Arc<()>,
}

impl FaultList {
    /// How often [`FaultList::refresh`] is worth a call.
    pub const INTERVAL: Duration = Duration::from_millis(100);

    pub fn open(stepper: &Stepper) -> Menu {
        let plan = stepper.timeline.plan();
        let mut is_quick = plan.problem.patterns.items().len() <= MOST_SYMBOLS_AT_ONCE;
        let tried = |&fault: &Fault| {
            let verdict = is_quick.then(|| changes_answer(plan, fault, &mut Impatient).ok());
            is_quick = verdict.flatten().is_some();
            (fault, verdict.flatten())
        };
        let faults = Fault::all().iter().filter(|it| it.obstacle(plan).is_none()).map(tried);
        let (faults, can_mend) = (faults.collect(), stepper.fault().is_some());
        let mut list = FaultList { faults, can_mend, verdicts: None, is_open: Arc::new(()) };
        if !is_quick {
            list.verdicts = list.try_the_rest(plan);
        }
        list.into_menu()
    }

    /// Shows what has been learnt meanwhile. The cursor stays on its rule.
    pub fn refresh(menu: &mut Menu) {
        let Some(mut list) = menu.learning.take() else { return };
        while let Some(verdicts) = &list.verdicts {
            match verdicts.try_recv() {
                Ok((index, changes)) => list.faults[index].1 = Some(changes),
                Err(TryRecvError::Empty) => break,
                Err(TryRecvError::Disconnected) => list.verdicts = None,
            }
        }
        *menu = list.into_menu().at(menu.choice());
    }

    /// `None` where the system gives no thread. The rules can still be chosen.
    fn try_the_rest(&self, plan: &Plan) -> Option<Receiver<(usize, bool)>> {
        let untried = self.faults.iter().enumerate().filter(|(_, (_, known))| known.is_none());
        let untried = untried.map(|(index, &(fault, _))| (index, fault)).collect();
        let (problem, method) = ((*plan.problem).clone(), plan.method);
        let (watch, (sender, receiver)) =
            (WhileOpen(Arc::downgrade(&self.is_open)), mpsc::channel());
        let work = move || try_all((problem, method), untried, &sender, watch);
        thread::Builder::new().spawn(work).ok().map(|_| receiver)
    }

    /// Those that change the answer come first.
    fn into_menu(self) -> Menu {
        let groups = [
            (Some(true), msg!("faults-showing")),
            (None, msg!("faults-untried")),
            (Some(false), msg!("faults-hidden")),
        ];
        let mend = self.can_mend.then(|| plain(msg!("broken-none"), Choice::Break(None)));
        let mut items = Vec::from_iter(mend);
        for (verdict, title) in groups {
            let mut group = self.faults.iter().filter(|it| it.1 == verdict).peekable();
            items.extend(group.peek().map(|_| heading(title)));
            items.extend(group.map(|&(fault, verdict)| item(fault, verdict == Some(true))));
        }
        let mut menu = Menu::new(msg!("title-faults"), items);
        menu.learning = self.verdicts.is_some().then(|| Box::new(self));
        menu
    }
}

fn item(fault: Fault, changes_answer: bool) -> Item {
    let name = match changes_answer {
        true => Arg::coloured(Role::Dropped, format!("× {}", fault.name())),
        false => format!("  {}", fault.name()).into(),
    };
    Item { choice: Some(Choice::Break(Some(fault))), ..labelled(name, fault.rule()) }
}

/// A plan belongs to one thread, so this makes its own. The text and the patterns are shared.
fn try_all(
    (problem, method): (Problem, Method),
    faults: Vec<(usize, Fault)>,
    verdicts: &Sender<(usize, bool)>,
    mut watch: WhileOpen,
) -> Result<()> {
    let plan = Plan::new(problem, method, &mut watch)?;
    for (index, fault) in faults {
        verdicts.send((index, changes_answer(&plan, fault, &mut watch)?))?;
    }
    Ok(())
}

/// Gives up on any work that is long enough to tell its progress.
struct Impatient;

impl ProgressWatcher for Impatient {
    fn progress(&mut self, _: usize, _: usize) -> Result<(), Cancelled> {
        Err(Cancelled)
    }
}

struct WhileOpen(Weak<()>);

impl ProgressWatcher for WhileOpen {
    fn progress(&mut self, _: usize, _: usize) -> Result<(), Cancelled> {
        self.0.upgrade().map(drop).ok_or(Cancelled)
    }
}
