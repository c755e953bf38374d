//! Unfolds a graph into an indented tree whose size is linear in the graph's.

use std::collections::VecDeque;

/// One line of the tree.
pub struct Visit {
    pub node: usize,
    pub depth: usize,
    /// Whether the node's children are shown elsewhere: above, or in a tree of their own below.
    pub is_reference: bool,
}

/// Walks nodes below `size` from the roots, depth first. What lies deeper than `max_depth` starts a new tree.
pub fn walk(
    roots: impl IntoIterator<Item = usize>,
    size: usize,
    max_depth: usize,
    children: impl Fn(usize) -> Vec<usize>,
) -> Vec<Visit> {
    let (mut visits, mut is_claimed) = (Vec::new(), vec![false; size]);
    let mut roots: VecDeque<usize> = roots.into_iter().collect();
    while let Some(root) = roots.pop_front() {
        let mut stack = vec![(root, 0)];
        while let Some((node, depth)) = stack.pop() {
            let was_claimed = std::mem::replace(&mut is_claimed[node], true) && depth > 0;
            let below = children(node);
            let is_reference = !below.is_empty() && (was_claimed || depth == max_depth);
            visits.push(Visit { node, depth, is_reference });
            if !is_reference {
                stack.extend(below.into_iter().rev().map(|child| (child, depth + 1)));
            } else if !was_claimed {
                roots.push_back(node);
            }
        }
    }
    visits
}
