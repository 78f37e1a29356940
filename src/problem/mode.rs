//! Which occurrences count as matches when they overlap.

use std::cmp::Ordering;

use super::{Occurrence, Problem};

/// Which occurrences count as matches when they overlap.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, strum::VariantArray, strum::IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum Mode {
    #[default]
    Overlapping,
    Earliest,
    LeftmostFirst,
    LeftmostLongest,
}

/// What makes a mode prefer one occurrence to another.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Preference {
    EndsFirst,
    StartsFirst,
    Longer,
    LowerNumber,
}

impl Mode {
    /// Each preference breaks the ties of the one before.
    fn preferences(self) -> &'static [Preference] {
        use Preference::{EndsFirst, Longer, LowerNumber, StartsFirst};
        match self {
            Mode::Overlapping => &[],
            Mode::Earliest => &[EndsFirst, Longer, LowerNumber],
            Mode::LeftmostFirst => &[StartsFirst, LowerNumber],
            Mode::LeftmostLongest => &[StartsFirst, Longer, LowerNumber],
        }
    }
}

impl Problem {
    /// Why the mode prefers `one` to `other`, if it does.
    pub fn prefers(&self, one: Occurrence, other: Occurrence) -> Option<Preference> {
        let (a, b) = (self.span(one), self.span(other));
        for &preference in self.mode.preferences() {
            let order = match preference {
                Preference::EndsFirst => a.end.cmp(&b.end),
                Preference::StartsFirst => a.start.cmp(&b.start),
                Preference::Longer => b.len().cmp(&a.len()),
                Preference::LowerNumber => one.pattern.cmp(&other.pattern),
            };
            if order != Ordering::Equal {
                return order.is_lt().then_some(preference);
            }
        }
        None
    }
}
