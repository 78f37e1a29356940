//! The pseudocode of each phase. In `code.ftl`, a line ends with the `@kinds` of step that it does.

use crate::algorithms::Phase;
use crate::message::names::name_of;
use crate::message::{Lang, msg};

#[derive(Clone, Debug)]
pub struct Listing {
    pub lines: Vec<String>,
    /// The line that does the step.
    pub current: Option<usize>,
}

/// Lines tagged `@jokers` or `@plain` are there only for problems with jokers, or without.
pub fn listing(phase: Phase, has_jokers: bool, kind: &str, lang: Lang) -> Listing {
    let unwanted = if has_jokers { "plain" } else { "jokers" };
    let mut listing = Listing { lines: Vec::new(), current: None };
    for line in msg!(format!("code-{}", name_of(&phase))).text(lang).lines() {
        let mut parts = line.split('@').map(str::trim_end);
        let (code, tags) = (parts.next().unwrap_or_default(), parts.collect::<Vec<_>>());
        if tags.contains(&unwanted) {
            continue;
        }
        let covers =
            |tag: &&str| tag.strip_suffix('*').map_or(*tag == kind, |stem| kind.starts_with(stem));
        if listing.current.is_none() && tags.iter().any(covers) {
            listing.current = Some(listing.lines.len());
        }
        listing.lines.push(code.to_owned());
    }
    listing
}
