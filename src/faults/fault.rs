//! The faults by name, and where each applies.

use crate::algorithms::Rule;
use crate::message::names::name_of;
use crate::message::{Message, msg};
use crate::problem::Mode;
use crate::timeline::Plan;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, clap::ValueEnum)]
pub enum Fault {
    NoOutputLinks,
    OneOutputLink,
    OneFailHop,
    RestartAfterMatch,
    LostDuplicates,
    LostPieces,
    Overhang,
    ZeroBased,
    EndPosition,
    Unsorted,
    RepeatedLines,
}

impl Fault {
    /// The broken rule, in a few words.
    pub fn rule(self) -> Message {
        msg!(format!("fault-rule-{}", name_of(&self)))
    }

    /// Why that gives a wrong answer.
    pub fn explanation(self) -> Message {
        msg!(format!("fault-why-{}", name_of(&self)))
    }

    pub fn mend(self) -> Message {
        msg!(format!("fault-mend-{}", name_of(&self)))
    }

    /// Whether the right matches are found, and only printed wrongly. None is then lost or false.
    pub fn is_of_printing(self) -> bool {
        use Fault::{EndPosition, RepeatedLines, Unsorted, ZeroBased};
        matches!(self, ZeroBased | EndPosition | Unsorted | RepeatedLines)
    }

    /// Why `plan` has no such rule to break, or `None` where the fault applies to it.
    pub fn obstacle(self, plan: &Plan) -> Option<Message> {
        let problem = &plan.problem;
        let lacks = |rule| !plan.method.declaration().rules.contains(&rule);
        match self {
            Fault::ZeroBased | Fault::EndPosition | Fault::Unsorted => None,
            Fault::RestartAfterMatch => {
                (problem.mode == Mode::Earliest).then(|| msg!("fault-needs-overlaps"))
            }
            Fault::OneFailHop => lacks(Rule::FailLoop).then(|| msg!("fault-needs-loop")),
            _ if lacks(Rule::ReportEveryEnding) => Some(msg!("fault-needs-trie")),
            Fault::LostPieces | Fault::Overhang => {
                (!problem.has_jokers()).then(|| msg!("fault-needs-jokers"))
            }
            _ => None,
        }
    }
}
