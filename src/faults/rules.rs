//! The ways in which people break each rule of the search. One fault can be written in several.

use super::fault::Fault;
use super::links::{Fallback, Hops, LinkOrder, OutputWalk, Traversal};
use crate::algorithms::StateLayout;

/// Which matches a search keeps that stops too soon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FirstOnly {
    Found,
    /// The first of the sorted answer.
    Printed,
    OfEachPattern,
}

/// When jokers may hang off the text.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overhang {
    Leading,
    Trailing,
    Both,
    /// Where the pattern is longer than the text, the unsigned `n - m` goes round.
    IfLonger,
    /// The same, and only the first start is tried.
    IfLongerAtStart,
}

impl Overhang {
    /// For a pattern of `length` at `start`, which does not fit in a text of `text` symbols.
    pub fn allows(self, start: isize, length: usize, text: usize) -> bool {
        match self {
            Overhang::Leading => length.saturating_add_signed(start) <= text,
            Overhang::Trailing => start >= 0,
            Overhang::Both => true,
            Overhang::IfLonger => start >= 0 && length > text,
            Overhang::IfLongerAtStart => start == 0,
        }
    }
}

/// When a faulty search forgets what it has read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Restart {
    AfterMatch,
    AfterPiece,
    /// Goes on behind the match: whatever starts inside it is passed over.
    Behind,
}

/// In `shift`: the one overlap of the two strings that a program tries.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlap {
    /// The first string ends as the second begins.
    EndOfFirst,
    EndOfSecond,
}

/// Which of several equal strings a state remembers.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Keep {
    First,
    Last,
}

impl Keep {
    pub fn of<T>(self, equal: &[T]) -> &[T] {
        match self {
            Keep::First => &equal[..equal.len().min(1)],
            Keep::Last => &equal[equal.len().saturating_sub(1)..],
        }
    }
}

/// One exact way of making a [`Fault`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BrokenRule {
    Outputs(OutputWalk),
    FailLoop(Hops),
    Restart(Restart),
    LostDuplicates(Keep),
    /// With `recounts`, a match needs only the votes of the pieces that were kept.
    LostPieces {
        keep: Keep,
        recounts: bool,
    },
    Overhang(Overhang),
    /// At a line's start: the state goes back to the root, and a match that has begun is dropped.
    EachLine {
        resets: bool,
        drops: bool,
    },
    FirstOnly(FirstOnly),
    /// The last symbol is never read, or else the last start is never tried.
    LastPosition {
        is_unread: bool,
    },
    LinkOrder(LinkOrder),
    LongestOverlap(Overlap),
}

impl BrokenRule {
    pub fn all() -> Vec<BrokenRule> {
        use OutputWalk::*;
        let walks = [NoLink, OneLink, FromTerminal, OneFailLink, UntilTerminal].into_iter();
        let walks = walks.chain([true, false].map(|checks_first| WhileTerminal { checks_first }));
        let mut all: Vec<_> = walks.map(Self::Outputs).collect();
        all.extend(Hops::all().into_iter().map(Self::FailLoop));
        all.extend([Restart::AfterMatch, Restart::AfterPiece, Restart::Behind].map(Self::Restart));
        for keep in [Keep::First, Keep::Last] {
            all.push(Self::LostDuplicates(keep));
            all.extend([false, true].map(|recounts| Self::LostPieces { keep, recounts }));
        }
        use Overhang::*;
        all.extend([Both, Trailing, Leading, IfLonger, IfLongerAtStart].map(Self::Overhang));
        all.extend([true, false].map(|drops| Self::EachLine { resets: true, drops }));
        use FirstOnly::*;
        all.extend([Found, Printed, OfEachPattern].map(Self::FirstOnly));
        all.extend([false, true].map(|is_unread| Self::LastPosition { is_unread }));
        for traversal in [Traversal::Creation, Traversal::DepthFirst, Traversal::Stack] {
            let order = |stores_outputs| LinkOrder { traversal, stores_outputs };
            all.extend([true, false].map(order).map(Self::LinkOrder));
        }
        all.extend([Overlap::EndOfFirst, Overlap::EndOfSecond].map(Self::LongestOverlap));
        all
    }

    /// The way that the stepper shows. A fault of printing breaks no rule of the search.
    pub(super) fn usual(fault: Fault, graph: Option<StateLayout>) -> Option<BrokenRule> {
        Some(match fault {
            Fault::NoOutputLinks => Self::Outputs(OutputWalk::NoLink),
            Fault::OneOutputLink => Self::Outputs(OutputWalk::OneLink),
            Fault::OutputsFromTerminalOnly => Self::Outputs(OutputWalk::FromTerminal),
            Fault::OneFailHop => {
                let slides = graph == Some(StateLayout::Row);
                let search =
                    if slides { Fallback::OneHopElseStay } else { Fallback::OneHopElseRoot };
                Self::FailLoop(Hops { search: Some(search), slides, ..Hops::default() })
            }
            Fault::EarlyGiveUp => {
                Self::FailLoop(Hops { links: Some(Fallback::NoHop), ..Hops::default() })
            }
            Fault::RestartAfterMatch if graph.is_some() => Self::Restart(Restart::AfterMatch),
            Fault::RestartAfterMatch => Self::Restart(Restart::Behind),
            Fault::LostDuplicates => Self::LostDuplicates(Keep::Last),
            Fault::LostPieces => Self::LostPieces { keep: Keep::Last, recounts: false },
            Fault::Overhang => Self::Overhang(Overhang::Both),
            Fault::RestartEachLine => Self::EachLine { resets: graph.is_some(), drops: true },
            Fault::FirstMatchOnly => Self::FirstOnly(FirstOnly::Found),
            Fault::LastPosition => Self::LastPosition { is_unread: false },
            Fault::LinksOutOfOrder => {
                Self::LinkOrder(LinkOrder { traversal: Traversal::Creation, stores_outputs: true })
            }
            Fault::LongestOverlapOnly => Self::LongestOverlap(Overlap::EndOfFirst),
            _ => return None,
        })
    }

    pub fn fault(self) -> Fault {
        match self {
            Self::Outputs(OutputWalk::NoLink) => Fault::NoOutputLinks,
            Self::Outputs(OutputWalk::FromTerminal | OutputWalk::WhileTerminal { .. }) => {
                Fault::OutputsFromTerminalOnly
            }
            Self::Outputs(_) => Fault::OneOutputLink,
            Self::FailLoop(hops)
                if hops.search.or(hops.links).is_some_and(Fallback::is_one_hop) =>
            {
                Fault::OneFailHop
            }
            Self::FailLoop(_) => Fault::EarlyGiveUp,
            Self::Restart(_) => Fault::RestartAfterMatch,
            Self::LostDuplicates(_) => Fault::LostDuplicates,
            Self::LostPieces { .. } => Fault::LostPieces,
            Self::Overhang(_) => Fault::Overhang,
            Self::EachLine { .. } => Fault::RestartEachLine,
            Self::FirstOnly(_) => Fault::FirstMatchOnly,
            Self::LastPosition { .. } => Fault::LastPosition,
            Self::LinkOrder(_) => Fault::LinksOutOfOrder,
            Self::LongestOverlap(_) => Fault::LongestOverlapOnly,
        }
    }
}

/// What a search does, with any number of rules broken. The default breaks none.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rules {
    pub outputs: Option<OutputWalk>,
    pub hops: Hops,
    pub restart: Option<Restart>,
    pub kept_pattern: Option<Keep>,
    pub kept_piece: Option<Keep>,
    pub recounts: bool,
    pub overhang: Option<Overhang>,
    pub resets_each_line: bool,
    pub drops_across_lines: bool,
    pub first_only: Option<FirstOnly>,
    pub skips_last_symbol: bool,
    pub skips_last_start: bool,
    pub link_order: Option<LinkOrder>,
    pub only_overlap: Option<Overlap>,
}

impl Rules {
    pub fn with(broken_rules: &[BrokenRule]) -> Rules {
        let mut rules = Rules::default();
        for &broken_rule in broken_rules {
            match broken_rule {
                BrokenRule::Outputs(walk) => rules.outputs = Some(walk),
                BrokenRule::FailLoop(hops) => {
                    let links = hops.links.or(rules.hops.links);
                    rules.hops =
                        Hops { links, ..if hops.search.is_some() { hops } else { rules.hops } };
                }
                BrokenRule::Restart(restart) => rules.restart = Some(restart),
                BrokenRule::LostDuplicates(keep) => rules.kept_pattern = Some(keep),
                BrokenRule::LostPieces { keep, recounts } => {
                    (rules.kept_piece, rules.recounts) = (Some(keep), recounts);
                }
                BrokenRule::Overhang(overhang) => rules.overhang = Some(overhang),
                BrokenRule::EachLine { resets, drops } => {
                    (rules.resets_each_line, rules.drops_across_lines) = (resets, drops);
                }
                BrokenRule::FirstOnly(kept) => rules.first_only = Some(kept),
                BrokenRule::LinkOrder(order) => rules.link_order = Some(order),
                BrokenRule::LongestOverlap(overlap) => rules.only_overlap = Some(overlap),
                BrokenRule::LastPosition { is_unread } => {
                    (rules.skips_last_symbol, rules.skips_last_start) = (is_unread, !is_unread);
                }
            }
        }
        rules
    }
}
