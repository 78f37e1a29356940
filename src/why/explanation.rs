//! An answer to "why?", ready to be shown.

use crate::message::{Message, msg};
use crate::timeline::Place;

#[derive(Clone, Debug)]
pub struct Explanation {
    pub title: Message,
    /// Each with the step to go to, if there is one.
    pub lines: Vec<(Message, Option<Place>)>,
}

impl Default for Explanation {
    fn default() -> Self {
        Explanation { title: msg!("none"), lines: Vec::new() }
    }
}
