//! A window on a long list.

/// The first of `count` items to show in `room`, so that `focus` is near the middle. It depends on
/// nothing else, so the same place always gives the same frame.
pub fn first_shown(count: usize, room: usize, focus: usize) -> usize {
    focus.saturating_sub(room / 2).min(count.saturating_sub(room))
}
