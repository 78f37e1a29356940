//! The stretches of the text that are marked as matches, and the lanes that they lie in.

use std::cmp::Reverse;
use std::ops::Range;

use crate::message::Message;
use crate::message::role::Role;

/// In the order in which they are given room.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum SpanKind {
    /// A second run loses this match, or invents it.
    Wrong,
    /// A match that the input did not have before an edit.
    New,
    Match,
    Dropped,
}

/// One whole occurrence.
#[derive(Clone, Debug, PartialEq)]
pub struct Span {
    pub kind: SpanKind,
    pub columns: Range<usize>,
    pub label: Option<Message>,
}

/// Spans that share a lane do not touch.
pub struct Lanes<'a> {
    /// Each with its lane. Lane 0 is the nearest to the text.
    pub placed: Vec<(usize, &'a Span)>,
    /// Whether every span has found room.
    pub is_whole: bool,
}

impl SpanKind {
    pub fn role(self) -> Role {
        match self {
            SpanKind::Match => Role::Match,
            SpanKind::New => Role::Written,
            SpanKind::Wrong | SpanKind::Dropped => Role::Dropped,
        }
    }
}

pub fn overlap(one: &Range<usize>, other: &Range<usize>) -> bool {
    one.start < other.end && other.start < one.end
}

/// The columns that lie in a match, as stretches in order.
pub fn matched_columns(spans: &[Span]) -> Vec<Range<usize>> {
    let matches = spans.iter().filter(|span| matches!(span.kind, SpanKind::Match | SpanKind::New));
    let mut stretches: Vec<_> = matches.map(|span| span.columns.clone()).collect();
    stretches.sort_unstable_by_key(|stretch| stretch.start);
    stretches.dedup_by(|next, kept| {
        let joins = next.start <= kept.end;
        kept.end = if joins { kept.end.max(next.end) } else { kept.end };
        joins
    });
    stretches
}

impl<'a> Lanes<'a> {
    /// `extent` is the room that a span takes, in the renderer's own units. It is `None` for a span
    /// that is out of sight.
    pub fn pack(
        spans: &'a [Span],
        lanes: usize,
        extent: impl Fn(&Span) -> Option<Range<usize>>,
    ) -> Lanes<'a> {
        let mut seen: Vec<_> = spans.iter().filter_map(|it| Some((it, extent(it)?))).collect();
        // In the order found, so that a new match does not move the others.
        seen.sort_by_key(|(span, _)| (span.kind, span.columns.end, span.columns.start));
        let packed = Lanes::first_fit(&seen, lanes);
        if packed.is_whole {
            return packed;
        }
        // This order needs the fewest lanes. Where some spans must still go, the latest stay.
        seen.sort_by_key(|(span, _)| (span.kind, Reverse(span.columns.end)));
        Lanes::first_fit(&seen, lanes)
    }

    fn first_fit(spans: &[(&'a Span, Range<usize>)], lanes: usize) -> Lanes<'a> {
        let (mut taken, mut placed) = (vec![Vec::new(); lanes], Vec::new());
        for (span, extent) in spans {
            let is_free = |lane: &Vec<_>| !lane.iter().any(|other| overlap(other, extent));
            if let Some(lane) = taken.iter().position(is_free) {
                taken[lane].push(extent.clone());
                placed.push((lane, *span));
            }
        }
        Lanes { is_whole: placed.len() == spans.len(), placed }
    }
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn as_many_lanes_as_spans_over_one_column_hold_them_all_apart(
            stretches in prop::collection::vec((0..20usize, 1..6usize), 1..14),
        ) {
            let span = |&(start, length)| Span { kind: SpanKind::Match, columns: start..start + length, label: None };
            let spans: Vec<_> = stretches.iter().map(span).collect();
            let over = |column| spans.iter().filter(|span| span.columns.contains(&column)).count();
            let deepest = (0..26).map(over).max().unwrap();
            let pack = |lanes| Lanes::pack(&spans, lanes, |span| Some(span.columns.clone()));
            let Lanes { placed, is_whole } = pack(deepest);
            prop_assert!(is_whole && placed.len() == spans.len() && !pack(deepest - 1).is_whole);
            for (index, (lane, span)) in placed.iter().enumerate() {
                let touches = |(other, it): &(usize, &Span)| other == lane && overlap(&it.columns, &span.columns);
                prop_assert!(!placed[..index].iter().any(touches));
            }
        }
    }
}
