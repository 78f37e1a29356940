//! An algorithm's answer to "why?": reasons, each with the step that it speaks of.

use super::phase::Phase;
use crate::automaton::StateId;
use crate::message::{Message, msg};

/// An answer lists this many steps or patterns at most.
pub const MOST_REASONS: usize = 200;

/// An algorithm's answer to "why?".
pub struct Why {
    pub title: Message,
    pub reasons: Vec<Reason>,
}

/// One line of an answer, with the step that it speaks of.
pub struct Reason {
    pub text: Message,
    pub step: Option<StepAddress>,
}

/// A step of the present pattern's run.
#[derive(Clone, Copy, Debug)]
pub struct StepAddress {
    pub phase: Phase,
    pub position: usize,
    pub pick: StepChoice,
}

/// Which of a round's steps is meant.
#[derive(Clone, Copy, Debug)]
pub enum StepChoice {
    Last,
    /// From 0.
    Nth(usize),
    /// The first step from there on that writes this. Its sentence is the reason's `$because`.
    FirstToWrite(Written),
}

/// What a step of the construction makes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Written {
    State(StateId),
    FailLink(StateId),
    OutputLink(StateId),
}

impl Why {
    /// A cell is explained by going to the step that wrote it.
    pub fn written_by(phase: Phase, position: usize, pick: StepChoice) -> Why {
        let step = Some(StepAddress { phase, position, pick });
        Why { title: msg!("why-cell"), reasons: vec![Reason { text: msg!("why-cell"), step }] }
    }
}
