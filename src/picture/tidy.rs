//! The tree layout. The root is on the left, and a node's column is its depth. Each leaf has a
//! lane of its own, and a parent lies midway between its first and its last child.

/// The lane of each node, from 0. In `order` a parent comes before its children, so three passes
/// over the nodes take the place of recursion. Several roots are laid one below another.
pub fn lanes(
    order: impl DoubleEndedIterator<Item = usize> + ExactSizeIterator + Clone,
    parent: impl Fn(usize) -> Option<usize>,
) -> Vec<f64> {
    let count = order.len();
    let mut leaves = vec![0u32; count];
    for node in order.clone().rev() {
        leaves[node] = leaves[node].max(1);
        if let Some(parent) = parent(node) {
            leaves[parent] += leaves[node];
        }
    }

    // Each subtree takes the next free lanes of its parent's. This already places the leaves.
    let (mut lanes, mut free, mut free_for_roots) = (vec![0.0; count], vec![0; count], 0);
    for node in order.clone() {
        let next = parent(node).map_or(&mut free_for_roots, |parent| &mut free[parent]);
        let first = *next;
        *next += leaves[node];
        (free[node], lanes[node]) = (first, f64::from(first));
    }

    // Going backwards, a parent meets its last child first and its first child last.
    let mut last_child = vec![None; count];
    for node in order.rev() {
        if let Some(parent) = parent(node) {
            let last = *last_child[parent].get_or_insert(node as u32);
            lanes[parent] = lanes[node].midpoint(lanes[last as usize]);
        }
    }
    lanes
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;

    use super::*;
    use crate::testing::seeded;

    proptest! {
        #![proptest_config(seeded(300))]

        #[test]
        fn parents_are_centred_and_a_column_keeps_its_order_a_lane_apart(
            picks in prop::collection::vec(any::<prop::sample::Index>(), 1..60),
        ) {
            let parent = |node: usize| picks[node].index(node + 1).checked_sub(1);
            let lanes = lanes(0..picks.len(), parent);
            let path = |node| {
                let mut path: Vec<_> = std::iter::successors(Some(node), |&at| parent(at)).collect();
                path.reverse();
                path
            };
            for node in 0..picks.len() {
                let children: Vec<_> = (0..picks.len()).filter(|&n| parent(n) == Some(node)).collect();
                if let (Some(&first), Some(&last)) = (children.first(), children.last()) {
                    prop_assert!((2.0 * lanes[node] - lanes[first] - lanes[last]).abs() < 1e-9);
                }
                for other in 0..picks.len() {
                    if path(node).len() == path(other).len() && path(node) < path(other) {
                        prop_assert!(lanes[other] - lanes[node] >= 1.0);
                    }
                }
            }
        }
    }

    #[test]
    fn a_chain_of_a_million_is_straight() {
        assert!(lanes(0..1_000_000, |node| node.checked_sub(1)).iter().all(|&lane| lane == 0.0));
    }
}
