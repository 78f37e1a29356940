//! The ways in which people break each rule of the search. One fault can be written in several.

use super::Fault;
use crate::algorithms::StateLayout;

/// Where an `if` in place of the `while` leaves a search that has hopped and still has no edge.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Landing {
    /// `state = edges[state].get(symbol, root)`
    Root,
    /// `if symbol in edges[state]: state = edges[state][symbol]`
    Stay,
}

/// Which of the two fail loops are written with `if`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Hops {
    pub search: Option<Landing>,
    pub links: Option<Landing>,
    /// Fall back right after a match, so that the next symbol keeps its one hop.
    pub slides: bool,
    /// The search is the prefix function of pattern, separator and text. A search that stays
    /// where it has hopped to carries a border across the separator.
    pub is_joined: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Restart {
    AfterMatch,
    AfterPiece,
    /// Goes on behind the match: whatever starts inside it is passed over.
    Behind,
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

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BrokenRule {
    NoOutputLinks,
    OneOutputLink,
    OneFailHop(Hops),
    Restart(Restart),
    LostDuplicates(Keep),
    /// With `recounts`, a match needs only the votes of the pieces that were kept.
    LostPieces {
        keep: Keep,
        recounts: bool,
    },
    Overhang {
        leading: bool,
        trailing: bool,
    },
}

impl BrokenRule {
    pub fn all() -> Vec<BrokenRule> {
        let mut all = vec![BrokenRule::NoOutputLinks, BrokenRule::OneOutputLink];
        let landings = [None, Some(Landing::Root), Some(Landing::Stay)];
        for slides in [true, false] {
            let pairs = landings.iter().flat_map(|&links| landings.map(|search| (search, links)));
            let hops = pairs.skip(1).map(|(search, links)| Hops {
                search,
                links,
                slides,
                is_joined: false,
            });
            all.extend(hops.map(BrokenRule::OneFailHop));
        }
        let stay = Some(Landing::Stay);
        all.push(BrokenRule::OneFailHop(Hops {
            search: stay,
            links: stay,
            slides: false,
            is_joined: true,
        }));
        all.extend([Restart::AfterMatch, Restart::AfterPiece, Restart::Behind].map(Self::Restart));
        for keep in [Keep::First, Keep::Last] {
            all.push(BrokenRule::LostDuplicates(keep));
            all.extend([false, true].map(|recounts| BrokenRule::LostPieces { keep, recounts }));
        }
        let sides = [(true, true), (false, true), (true, false)];
        all.extend(sides.map(|(leading, trailing)| BrokenRule::Overhang { leading, trailing }));
        all
    }

    /// The way that the stepper shows. A fault of printing breaks no rule of the search.
    pub(super) fn usual(fault: Fault, graph: Option<StateLayout>) -> Option<BrokenRule> {
        Some(match fault {
            Fault::NoOutputLinks => BrokenRule::NoOutputLinks,
            Fault::OneOutputLink => BrokenRule::OneOutputLink,
            Fault::OneFailHop => {
                let slides = graph == Some(StateLayout::Row);
                let landing = if slides { Landing::Stay } else { Landing::Root };
                BrokenRule::OneFailHop(Hops { search: Some(landing), slides, ..Hops::default() })
            }
            Fault::RestartAfterMatch => BrokenRule::Restart(match graph {
                Some(_) => Restart::AfterMatch,
                None => Restart::Behind,
            }),
            Fault::LostDuplicates => BrokenRule::LostDuplicates(Keep::Last),
            Fault::LostPieces => BrokenRule::LostPieces { keep: Keep::Last, recounts: false },
            Fault::Overhang => BrokenRule::Overhang { leading: true, trailing: true },
            Fault::ZeroBased | Fault::EndPosition | Fault::Unsorted | Fault::RepeatedLines => {
                return None;
            }
        })
    }

    pub fn fault(self) -> Fault {
        match self {
            BrokenRule::NoOutputLinks => Fault::NoOutputLinks,
            BrokenRule::OneOutputLink => Fault::OneOutputLink,
            BrokenRule::OneFailHop(_) => Fault::OneFailHop,
            BrokenRule::Restart(_) => Fault::RestartAfterMatch,
            BrokenRule::LostDuplicates(_) => Fault::LostDuplicates,
            BrokenRule::LostPieces { .. } => Fault::LostPieces,
            BrokenRule::Overhang { .. } => Fault::Overhang,
        }
    }
}

/// What a search does, with any number of rules broken. The default breaks none.
#[derive(Clone, Copy, Debug, Default)]
pub struct Rules {
    pub most_output_links: Option<usize>,
    pub hops: Hops,
    pub restart: Option<Restart>,
    pub kept_pattern: Option<Keep>,
    pub kept_piece: Option<Keep>,
    pub recounts: bool,
    pub hangs_before: bool,
    pub hangs_behind: bool,
}

impl Rules {
    pub fn with(broken_rules: &[BrokenRule]) -> Rules {
        let mut rules = Rules::default();
        for &broken_rule in broken_rules {
            match broken_rule {
                BrokenRule::NoOutputLinks => rules.most_output_links = Some(0),
                BrokenRule::OneOutputLink => rules.most_output_links = Some(1),
                BrokenRule::OneFailHop(hops) => rules.hops = hops,
                BrokenRule::Restart(restart) => rules.restart = Some(restart),
                BrokenRule::LostDuplicates(keep) => rules.kept_pattern = Some(keep),
                BrokenRule::LostPieces { keep, recounts } => {
                    (rules.kept_piece, rules.recounts) = (Some(keep), recounts);
                }
                BrokenRule::Overhang { leading, trailing } => {
                    (rules.hangs_before, rules.hangs_behind) = (leading, trailing);
                }
            }
        }
        rules
    }
}
