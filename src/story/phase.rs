//! A part of an algorithm that has its own machine and its own pseudocode.

use crate::message::{Lang, Message};

/// The name is that of its messages: `phase-…`, `code-…` and `step-begin-…`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Phase(pub &'static str);

/// Lines of pseudocode.
#[derive(Clone, Debug, Default)]
pub struct Listing {
    pub lines: Vec<String>,
    /// The line that does the step.
    pub current: Option<usize>,
}

impl Listing {
    /// The first line to show in `rows` rows. The outermost loop around the present line that fits
    /// is shown whole.
    pub fn first_shown(&self, rows: usize) -> usize {
        let indent = |index: usize| self.lines[index].chars().take_while(|&c| c == ' ').count();
        let Some(current) = self.current else { return 0 };
        let end_of = |head| (head + 1..self.lines.len()).find(|&line| indent(line) <= indent(head));
        let blocks = (0..=current).map(|head| head..end_of(head).unwrap_or(self.lines.len()));
        let mut around = blocks.filter(|block| block.contains(&current) && block.len() <= rows);
        around.next().map_or(current + 1, |block| block.end).saturating_sub(rows.max(1))
    }
}

impl Phase {
    /// What scripts and lessons call the search of any algorithm.
    pub const SEARCH: Phase = Phase("search");
    /// It follows a search that only counts.
    pub const SUMS: Phase = Phase("sums");

    pub fn title(self) -> Message {
        Message::of_family("phase", self.0)
    }

    /// A line of `code-…` ends with the `@kinds` of step that it does, where `*` stands for any
    /// ending. Lines tagged `@jokers` or `@plain` are only for problems with jokers, or without.
    pub fn listing(self, has_jokers: bool, kind: &str, lang: Lang) -> Listing {
        let unwanted = if has_jokers { "plain" } else { "jokers" };
        let mut listing = Listing::default();
        for line in Message::of_family("code", self.0).text(lang).lines() {
            let mut parts = line.split('@').map(str::trim_end);
            let (code, tags) = (parts.next().unwrap_or_default(), parts.collect::<Vec<_>>());
            if tags.contains(&unwanted) {
                continue;
            }
            let covers = |tag: &&str| {
                tag.strip_suffix('*').map_or(*tag == kind, |stem| kind.starts_with(stem))
            };
            if listing.current.is_none() && tags.iter().any(covers) {
                listing.current = Some(listing.lines.len());
            }
            listing.lines.push(code.to_owned());
        }
        listing
    }
}
