//! The ways in which people break each rule of the search. One fault can be written in several.

use super::Fault;
use crate::algorithms::Algorithm;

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
    /// As KMP does, fall back right after a match, so that the next symbol keeps its one hop.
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
pub enum Breach {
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

impl Breach {
    pub fn all() -> Vec<Breach> {
        let mut all = vec![Breach::NoOutputLinks, Breach::OneOutputLink];
        let landings = [None, Some(Landing::Root), Some(Landing::Stay)];
        for slides in [true, false] {
            let pairs = landings.iter().flat_map(|&links| landings.map(|search| (search, links)));
            let hops = pairs.skip(1).map(|(search, links)| Hops {
                search,
                links,
                slides,
                is_joined: false,
            });
            all.extend(hops.map(Breach::OneFailHop));
        }
        let stay = Some(Landing::Stay);
        all.push(Breach::OneFailHop(Hops {
            search: stay,
            links: stay,
            slides: false,
            is_joined: true,
        }));
        all.extend([Restart::AfterMatch, Restart::AfterPiece, Restart::Behind].map(Self::Restart));
        for keep in [Keep::First, Keep::Last] {
            all.push(Breach::LostDuplicates(keep));
            all.extend([false, true].map(|recounts| Breach::LostPieces { keep, recounts }));
        }
        let sides = [(true, true), (false, true), (true, false)];
        all.extend(sides.map(|(leading, trailing)| Breach::Overhang { leading, trailing }));
        all
    }

    /// The way that the stepper shows. A fault of printing breaks no rule of the search.
    pub(super) fn usual(fault: Fault, algorithm: Algorithm) -> Option<Breach> {
        use Algorithm::{AhoCorasick, Automaton, Kmp};
        Some(match fault {
            Fault::NoOutputLinks => Breach::NoOutputLinks,
            Fault::OneOutputLink => Breach::OneOutputLink,
            Fault::OneFailHop => {
                let landing = if algorithm == Kmp { Landing::Stay } else { Landing::Root };
                let slides = algorithm == Kmp;
                Breach::OneFailHop(Hops { search: Some(landing), slides, ..Hops::default() })
            }
            Fault::RestartAfterMatch => Breach::Restart(match algorithm {
                AhoCorasick | Kmp | Automaton => Restart::AfterMatch,
                _ => Restart::Behind,
            }),
            Fault::LostDuplicates => Breach::LostDuplicates(Keep::Last),
            Fault::LostPieces => Breach::LostPieces { keep: Keep::Last, recounts: false },
            Fault::Overhang => Breach::Overhang { leading: true, trailing: true },
            Fault::ZeroBased | Fault::EndPosition | Fault::Unsorted | Fault::RepeatedLines => {
                return None;
            }
        })
    }

    pub fn fault(self) -> Fault {
        match self {
            Breach::NoOutputLinks => Fault::NoOutputLinks,
            Breach::OneOutputLink => Fault::OneOutputLink,
            Breach::OneFailHop(_) => Fault::OneFailHop,
            Breach::Restart(_) => Fault::RestartAfterMatch,
            Breach::LostDuplicates(_) => Fault::LostDuplicates,
            Breach::LostPieces { .. } => Fault::LostPieces,
            Breach::Overhang { .. } => Fault::Overhang,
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
    pub fn with(breaches: &[Breach]) -> Rules {
        let mut rules = Rules::default();
        for &breach in breaches {
            match breach {
                Breach::NoOutputLinks => rules.most_output_links = Some(0),
                Breach::OneOutputLink => rules.most_output_links = Some(1),
                Breach::OneFailHop(hops) => rules.hops = hops,
                Breach::Restart(restart) => rules.restart = Some(restart),
                Breach::LostDuplicates(keep) => rules.kept_pattern = Some(keep),
                Breach::LostPieces { keep, recounts } => {
                    (rules.kept_piece, rules.recounts) = (Some(keep), recounts);
                }
                Breach::Overhang { leading, trailing } => {
                    (rules.hangs_before, rules.hangs_behind) = (leading, trailing);
                }
            }
        }
        rules
    }
}
