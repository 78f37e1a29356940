//! The choice of an algorithm, with its settings.

use std::fmt;
use std::rc::Rc;

use anyhow::Result;

use super::ALGORITHMS;
use super::declaration::{Ability, Declaration, Matcher, Setup};
use super::settings::{Hashing, LinkBuilding};
use crate::message::names::Named;
use crate::message::{Message, msg};
use crate::problem::Problem;
use crate::support::watch::ProgressWatcher;

/// One of the algorithms, as `--algo` names it.
#[derive(Clone, Copy)]
pub struct Algorithm(pub &'static Declaration);

/// An algorithm with all of its settings.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Method {
    pub algorithm: Algorithm,
    pub links: LinkBuilding,
    /// Count each pattern's matches, and list none. That builds the links beforehand.
    pub counts: bool,
    pub hashing: Hashing,
}

impl Algorithm {
    /// The one that a course teaches for one pattern with no jokers.
    pub const KMP: Algorithm = Algorithm(&super::kmp::DECLARATION);
    pub const Z: Algorithm = Algorithm(&super::z::DECLARATION);

    pub fn title(self) -> Message {
        Message::of_family("algorithm", self.0.name)
    }

    /// The values of `--algo` that pass `test`, for a message.
    pub fn names_of(test: impl Fn(&Declaration) -> bool) -> String {
        let fitting = ALGORITHMS.iter().filter(|algorithm| test(algorithm.0));
        fitting.map(|algorithm| algorithm.0.name).collect::<Vec<_>>().join(", ")
    }
}

impl Method {
    #[cfg(test)]
    pub fn named(name: &str) -> Method {
        Method {
            algorithm: Algorithm::named(name).expect("an algorithm has that name"),
            ..Method::default()
        }
    }

    /// Every algorithm in every variant that lists its matches, with this hashing.
    pub fn all(self) -> impl Iterator<Item = Method> {
        ALGORITHMS.iter().flat_map(move |&algorithm| {
            let variants = [Some(LinkBuilding::Bfs), algorithm.0.lazy.map(|_| LinkBuilding::Lazy)];
            variants.into_iter().flatten().map(move |links| Method {
                algorithm,
                links,
                counts: false,
                ..self
            })
        })
    }

    /// The same, and then those that count.
    pub fn all_with_counting(self) -> impl Iterator<Item = Method> {
        let counting = self.all().filter(|it| !it.is_lazy() && it.algorithm.0.counting.is_some());
        self.all().chain(counting.map(|method| Method { counts: true, ..method }))
    }

    /// With the links built beforehand and the matches listed, as tables and papers need it.
    pub fn ordinary(self) -> Method {
        Method { links: LinkBuilding::Bfs, counts: false, ..self }
    }

    pub fn is_lazy(self) -> bool {
        self.links == LinkBuilding::Lazy && self.algorithm.0.lazy.is_some() && !self.counts
    }

    pub fn declaration(self) -> &'static Declaration {
        let Declaration { lazy, counting, .. } = *self.algorithm.0;
        let variant = counting.filter(|_| self.counts).or(lazy.filter(|_| self.is_lazy()));
        variant.unwrap_or(self.algorithm.0)
    }

    pub fn title(self) -> Message {
        Algorithm(self.declaration()).title()
    }

    pub fn can(self, ability: Ability) -> bool {
        self.declaration().can(ability)
    }

    pub fn no_graph(self) -> Message {
        let able = Algorithm::names_of(|algorithm| algorithm.graph.is_some());
        msg!("picture-no-automaton", algorithm = self.algorithm.title(), able = able)
    }

    /// As on the command line.
    pub fn name(self) -> String {
        self.algorithm.0.name.to_owned() + if self.is_lazy() { " lazy" } else { "" }
    }

    /// Fails, with the reason, where the algorithm cannot take this problem.
    pub fn matcher(
        self,
        problem: &Rc<Problem>,
        watch: &mut dyn ProgressWatcher,
    ) -> Result<Box<dyn Matcher>> {
        if !self.can(Ability::Jokers) && !self.can(Ability::Counts) && problem.has_jokers() {
            let able = Algorithm::names_of(|algorithm| algorithm.can(Ability::Jokers));
            let algorithm = self.algorithm.title();
            return Err(msg!("refuse-jokers", algorithm = algorithm, able = able).into());
        }
        let setup = Setup { problem: problem.clone(), hashing: self.hashing, watch };
        (self.declaration().matcher)(setup)
    }
}

impl Named for Algorithm {
    fn all() -> &'static [Self] {
        ALGORITHMS
    }

    fn name(self) -> &'static str {
        self.0.name
    }
}

impl Default for Algorithm {
    fn default() -> Self {
        ALGORITHMS[0]
    }
}

impl PartialEq for Algorithm {
    fn eq(&self, other: &Self) -> bool {
        self.0.name == other.0.name
    }
}

impl Eq for Algorithm {}

impl fmt::Debug for Algorithm {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.0.name)
    }
}
