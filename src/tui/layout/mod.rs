//! Where the panes go. The screen has five regions, and each pane belongs to one. They can be
//! arranged in five ways:
//!
//! ```text
//! BANDS                  TALL_AUTOMATON         WIDE_AUTOMATON
//! ┌───────────────────┐  ┌───────────┬───────┐  ┌───────────┬───────┐
//! │ text              │  │           │ text  │  │ text      │ facts │
//! ├───────────┬───────┤  │ automaton ├───────┤  ├───────────┴───────┤
//! │ automaton │ facts │  │           │ facts │  │ automaton         │
//! ├─────────┬─┴───────┤  ├─────────┬─┴───────┤  ├─────────┬─────────┤
//! │ story   │ code    │  │ story   │ code    │  │ story   │ code    │
//! └─────────┴─────────┘  └─────────┴─────────┘  └─────────┴─────────┘
//!
//! WIDE_STORY             SIDEBAR
//! ┌───────────┬───────┐  ┌───────────┬───────┐
//! │ text      │ facts │  │ text      │ facts │
//! ├───────────┼───────┤  ├───────────┼───────┤
//! │ automaton │ code  │  │ automaton │       │
//! ├───────────┴───────┤  ├───────────┤ code  │
//! │ story             │  │ story     │       │
//! └───────────────────┘  └───────────┴───────┘
//! ```
//!
//! Each pane says what it `needs`, neighbours `split` their room by that, and the arrangement that
//! meets the needs best is taken. Needs are those of the whole run, so nothing moves while stepping.

mod needs;
mod split;

use ratatui::layout::Rect;

pub use needs::{Level, Needs};

use super::panes::{Importance, Pane};
use split::Axis::{self, Across, Down};
use split::{Placed, Split};

/// A part of the screen that panes of one kind share.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Region {
    Text,
    Automaton,
    /// The variables and the matches.
    Facts,
    /// The step's sentence, and what is said under it.
    Story,
    Code,
}

/// A region stands for its panes, which follow each other along the axis.
enum Arrangement {
    Region(Region, Axis),
    Parts(Axis, &'static [Arrangement]),
}

use Arrangement::Parts;

const TEXT: Arrangement = Arrangement::Region(Region::Text, Down);
const AUTOMATON: Arrangement = Arrangement::Region(Region::Automaton, Across);
const FACTS: Arrangement = Arrangement::Region(Region::Facts, Across);
const STORY: Arrangement = Arrangement::Region(Region::Story, Down);
const CODE: Arrangement = Arrangement::Region(Region::Code, Down);
const BOTTOM: Arrangement = Parts(Across, &[STORY, CODE]);

const BANDS: Arrangement = Parts(Down, &[TEXT, Parts(Across, &[AUTOMATON, FACTS]), BOTTOM]);
const TALL_AUTOMATON: Arrangement =
    Parts(Down, &[Parts(Across, &[AUTOMATON, Parts(Down, &[TEXT, FACTS])]), BOTTOM]);
const WIDE_AUTOMATON: Arrangement =
    Parts(Down, &[Parts(Across, &[TEXT, FACTS]), AUTOMATON, BOTTOM]);
const SIDE: Arrangement = Parts(Down, &[FACTS, CODE]);
const WIDE_STORY: Arrangement =
    Parts(Down, &[Parts(Across, &[Parts(Down, &[TEXT, AUTOMATON]), SIDE]), STORY]);
const SIDEBAR: Arrangement = Parts(Across, &[Parts(Down, &[TEXT, AUTOMATON, STORY]), SIDE]);

/// Of equally good ones, the first is taken.
const ARRANGEMENTS: [Arrangement; 5] = [BANDS, TALL_AUTOMATON, WIDE_AUTOMATON, WIDE_STORY, SIDEBAR];

/// A layout, kept for as long as what it was made for stays the same.
#[derive(Default)]
pub struct Layout {
    area: Rect,
    needs: Vec<(Pane, Needs)>,
    /// Each with its border, which it shares with its neighbours.
    panes: Vec<(Pane, Rect)>,
}

/// How well the panes fare. Each field counts only where those before it are equal.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct Fit {
    /// No pane is too small to be of use.
    is_usable: bool,
    /// How many of the panes that are not optional are there.
    required: usize,
    /// The sums of the panes' shares of each level, in percent. Optional panes do not count in the
    /// first two, so they never take what another pane cannot do without.
    shares: [usize; 4],
}

impl Layout {
    pub fn panes(&mut self, area: Rect, needs: Vec<(Pane, Needs)>) -> Vec<(Pane, Rect)> {
        if (self.area, &self.needs) != (area, &needs) {
            *self = Layout { panes: arrange(area, &needs), area, needs };
        }
        self.panes.clone()
    }
}

/// Tries each arrangement with all the panes, and then with ever fewer of them.
fn arrange(area: Rect, needs: &[(Pane, Needs)]) -> Vec<(Pane, Rect)> {
    let mut needs: Vec<_> = needs.iter().collect();
    needs.sort_by_key(|(pane, needs)| (pane.declaration().importance, !needs.is_required));
    let essential =
        |(pane, _): &&(Pane, Needs)| pane.declaration().importance == Importance::Essential;
    let counts = (needs.partition_point(essential)..=needs.len()).rev();
    let tries = counts.flat_map(|count| ARRANGEMENTS.iter().map(move |it| (it, count)));
    let placings = tries.filter_map(|(it, count)| Some(it.split(&needs[..count])?.place(area)));
    // With no usable one, the fewest panes do best, and they are tried last.
    let better = |best: Vec<Placed>, next: Vec<Placed>| match Fit::of(&best) {
        fit if !fit.is_usable || Fit::of(&next) > fit => next,
        _ => best,
    };
    placings.reduce(better).unwrap_or_default().into_iter().map(|it| (it.pane, it.area)).collect()
}

impl Arrangement {
    /// `None` where none of its regions has a pane.
    fn split<'a>(&self, panes: &[&'a (Pane, Needs)]) -> Option<Split<'a>> {
        let (axis, parts): (_, Vec<_>) = match *self {
            Parts(axis, parts) => (axis, parts.iter().filter_map(|it| it.split(panes)).collect()),
            Arrangement::Region(region, axis) => {
                let own = panes.iter().filter(|(pane, _)| pane.declaration().region == region);
                (axis, own.map(|(pane, needs)| Split::One(*pane, needs)).collect())
            }
        };
        (!parts.is_empty()).then_some(Split::Many(axis, parts))
    }
}

impl Fit {
    fn of(placed: &[Placed]) -> Fit {
        let required = || placed.iter().filter(|it| it.is_required);
        let of_all = |level| placed.iter().map(|it| it.share(level)).sum();
        let [named, enough] =
            [Level::Named, Level::Enough].map(|level| required().map(|it| it.share(level)).sum());
        Fit {
            is_usable: placed.iter().all(|it| it.share(Level::Usable) == 100),
            required: required().count(),
            shares: [named, enough, of_all(Level::Wanted), of_all(Level::Most)],
        }
    }
}
