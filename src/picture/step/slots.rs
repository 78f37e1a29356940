//! Which entries of a long row or table are drawn, and where.

use std::ops::Range;

/// An entry that is far from the others is shown among this many.
const ISLAND: usize = 3;

/// One stretch of the entries, or two with an empty slot between them.
#[derive(Debug)]
pub struct Slots {
    entries: Range<usize>,
    stretches: Vec<Range<usize>>,
}

impl Slots {
    /// At most `room` slots, which hold `focus` and `also`. They move in jumps, so that the entries
    /// stand still for several steps.
    pub fn around(entries: Range<usize>, room: usize, focus: usize, also: Option<usize>) -> Slots {
        let room = room.max(2 * ISLAND + 1);
        let inside = |at: usize| at.min(entries.end.saturating_sub(1)).max(entries.start);
        let from = |first: usize, length: usize| {
            let first = first.min(entries.end.saturating_sub(length)).max(entries.start);
            first..entries.end.min(first + length)
        };
        let (focus, also, jump) = (inside(focus), inside(also.unwrap_or(focus)), room / 4);
        let (low, high) = (focus.min(also), focus.max(also));
        let stretches = if high - low < room {
            let steady = focus.saturating_sub(room * 2 / 3) / jump * jump;
            vec![from(steady.clamp((high + 1).saturating_sub(room), low), room)]
        } else {
            let near = |at: usize, length: usize| from(at.saturating_sub(length / 2), length);
            let mut both = vec![near(focus, room - ISLAND - 1), near(also, ISLAND)];
            both.sort_by_key(|stretch| stretch.start);
            both
        };
        Slots { entries, stretches }
    }

    pub fn stretches(&self) -> &[Range<usize>] {
        &self.stretches
    }

    /// The longer stretch, which is the one that holds the focus.
    pub fn around_focus(&self) -> Range<usize> {
        self.stretches.iter().max_by_key(|stretch| stretch.len()).cloned().unwrap_or_default()
    }

    pub fn len(&self) -> usize {
        self.stretches.iter().map(|stretch| stretch.len() + 1).sum::<usize>() - 1
    }

    /// Each entry that is drawn, after its slot.
    pub fn iter(&self) -> impl Iterator<Item = (usize, usize)> {
        let slots = self.stretches.iter().flat_map(|it| it.clone().map(Some).chain([None]));
        slots.enumerate().filter_map(|(slot, entry)| Some((slot, entry?)))
    }

    /// The first and the last slot of what is drawn of `entries`.
    pub fn extent(&self, entries: &Range<usize>) -> Option<(usize, usize)> {
        let mut slots = self.iter().filter(|(_, it)| entries.contains(it)).map(|(slot, _)| slot);
        let first = slots.next()?;
        Some((first, slots.last().unwrap_or(first)))
    }

    /// The slots that stand for entries left out. The one before the first is -1.
    pub fn gaps(&self) -> impl Iterator<Item = f64> {
        let (first, last) = (&self.stretches[0], &self.stretches[self.stretches.len() - 1]);
        let gaps = [
            (first.start > self.entries.start).then_some(-1.0),
            (first != last).then_some(first.len() as f64),
            (last.end < self.entries.end).then_some(self.len() as f64),
        ];
        gaps.into_iter().flatten()
    }
}
