//! The tape of the single-pattern algorithms: mostly the pattern, sliding under the text.

use super::{Overlay, Tape};
use crate::algorithms::kmp::{KmpEvent, PrefixEvent};
use crate::algorithms::naive::NaiveEvent;
use crate::algorithms::rabin_karp::HashEvent;
use crate::algorithms::z::{Z, ZEvent};
use crate::algorithms::{Event, Machine};
use crate::message::msg;
use crate::message::role::Role;
use crate::problem::Symbol;
use crate::tui::view::View;

impl<'a> Tape<'a> {
    pub(super) fn single_pattern(&mut self, view: &View<'a>) {
        let run = view.run;
        let (pattern, read) = (view.words.problem.pattern(run.pattern()), run.place.stride);
        if !run.is_search() {
            self.show_pattern(view, run.pattern());
        }
        let agreeing = |end: usize, agreed, role| Overlay::new(end - agreed, pattern, agreed, role);
        let slid = |end, agreed: usize, border| {
            agreeing(end, border, Role::Fail).saying(msg!("caption-slid", shift = agreed - border))
        };
        let border = |end, length| {
            agreeing(end, length, Role::Fail).saying(msg!("caption-border", length = length))
        };
        let overlay = match (&run.machine, run.event) {
            (Machine::Z(z), event) => return self.z(z, event, pattern),
            (_, Event::Naive(NaiveEvent::Compared { start, offset, equal, .. })) => {
                self.cursor = Some(start + offset);
                Overlay::compared(start, pattern, offset, equal)
            }
            (_, Event::Naive(NaiveEvent::Joker { start, offset })) => {
                self.cursor = Some(start + offset);
                Overlay::compared(start, pattern, offset, true)
            }
            (_, Event::Naive(NaiveEvent::NoRoom { start })) => {
                Overlay::new(start, pattern, 0, Role::Dropped).saying(msg!("caption-no-room"))
            }
            (Machine::Naive(_), Event::Found(found) | Event::Dropped(found, _)) => {
                self.cursor = Some(found.start + pattern.len() - 1);
                return;
            }
            (_, Event::Hash(HashEvent::Checked { start, offset, equal })) => {
                self.underlined = start..read;
                self.overlay = Some(Overlay::compared(start, pattern, offset, equal));
                return;
            }
            (Machine::RabinKarp(search), _) => {
                self.underlined = read.saturating_sub(pattern.len())..read;
                self.overlay = Some(Overlay::new(self.underlined.start, pattern, 0, Role::Current));
                let hashes = |id| {
                    msg!(
                        id,
                        hash = search.hash.to_string(),
                        target = search.target.whole().to_string()
                    )
                };
                let verdict = if search.hash == search.target.whole() {
                    "caption-equal"
                } else {
                    "caption-unequal"
                };
                self.overlay
                    .iter_mut()
                    .for_each(|o| o.caption = (read >= pattern.len()).then(|| hashes(verdict)));
                return;
            }
            (Machine::PatternHasher(_), _) => return self.prefix_of(read.min(pattern.len())),
            (Machine::DeltaBuilder(_), _) => return self.prefix_of(read.saturating_sub(1)),
            (_, Event::Prefix(PrefixEvent::Extended { q, border: before })) => {
                border(q, before + 1)
            }
            (_, Event::Prefix(PrefixEvent::Shortened { q, shorter, .. })) => border(q - 1, shorter),
            (_, Event::Prefix(PrefixEvent::NoBorder { q })) => {
                Overlay::compared(q - 1, pattern, 0, false)
            }
            (_, Event::Kmp(KmpEvent::Slid { at, agreed, border })) => slid(at, agreed, border),
            (_, Event::Kmp(KmpEvent::SlidAfterMatch { border })) => {
                slid(read, pattern.len(), border)
            }
            (_, Event::Kmp(KmpEvent::Passed { at })) => Overlay::compared(at, pattern, 0, false),
            (Machine::Kmp(kmp), _) => agreeing(read, kmp.agreed, Role::Current),
            (Machine::DeltaSearch(search), _) => agreeing(read, search.q, Role::Current)
                .saying(msg!("caption-state", state = search.q)),
            (Machine::PrefixBuilder(_), _) => return,
            _ => Overlay::new(0, pattern, 0, Role::Current),
        };
        self.underlined = overlay.columns(overlay.lit.clone());
        self.overlay = Some(overlay);
    }

    fn prefix_of(&mut self, length: usize) {
        (self.cursor, self.underlined) = (length.checked_sub(1), 0..length);
    }

    fn z(&mut self, z: &Z, event: Event, pattern: &'a [Symbol]) {
        let shift = if self.stands_for.is_some() { 0 } else { pattern.len() + 1 };
        self.base = usize::from(shift > 0);
        self.cursor = self.cursor.filter(|&cursor| cursor < self.symbols.len());
        if let Some(block) = z.block {
            self.underlined = block.left - shift..block.right + 1 - shift;
        }
        self.overlay = self.cursor.filter(|_| z.i > 0).map(|start| match event {
            Event::Z(ZEvent::Compared { length, equal, .. }) => {
                Overlay::compared(start, pattern, length, equal)
            }
            _ if z.written > z.i => Overlay::new(start, pattern, z.length, Role::Written)
                .saying(msg!("caption-z", i = z.i, z = z.length)),
            _ => Overlay::new(start, pattern, z.length, Role::Current),
        });
    }
}
