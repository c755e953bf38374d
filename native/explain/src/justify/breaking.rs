//! All repairs of a derivation graph, smallest first, without listing its justifications.
//!
//! To make a conclusion underivable, each of its inferences has to lose an axiom or have a premise made underivable
//! in turn. The search branches on that choice, as the library PULi of Kazakov and Skočovský does. It works down from
//! the goal, and drops a state if another has removed no more and has no more left to do.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;
use wherefore_reason::derivation::{GOAL, Node};
use wherefore_reason::{Budget, Stop};

use super::graph::{Clauses, Graph};
use super::trie::SetTrie;

/// The families of the trie: repairs, and states that are not in the middle of a cycle.
const REPAIRS: u32 = 0;
const STATES: u32 = 1;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord)]
struct State {
    /// The clauses that still have to be broken, and the axioms removed, numbered after the clauses. Both sorted.
    intact: Vec<u32>,
    removed: Vec<u32>,
    /// The broken conclusions that a clause of those, or one below them, could still have as a premise.
    broken: Vec<Node>,
}

/// Offers repairs until `offer` declines, and tells whether there are no more.
pub fn enumerate(graph: &Graph, budget: &Budget, mut offer: impl FnMut(&[usize]) -> bool) -> Result<bool, Stop> {
    let (clauses, first_axiom) = (&graph.0.clauses, graph.0.clauses.len() as u32);
    let mut reasons = vec![Vec::new(); graph.0.node_count];
    (0..).zip(clauses).for_each(|(at, clause)| reasons[clause.conclusion as usize].push(at));
    let depths = depths(&graph.0, &reasons);
    let depth = |at: u32| depths[clauses[at as usize].conclusion as usize];
    let start = State { intact: reasons[GOAL as usize].clone(), removed: Vec::new(), broken: vec![GOAL] };
    let mut queue = BinaryHeap::from([Reverse((0, 0, 0, start))]);
    let (mut known, mut cycles) = (SetTrie::new(2, clauses.len() + graph.axioms().len()), FxHashMap::default());
    let (mut checker, mut has_room) = (graph.checker(), true);
    while let Some(Reverse((_, _, _, mut state))) = queue.pop() {
        let size = state.intact.len() + state.removed.len() + state.broken.len();
        budget.check_holding(known.bytes() + (queue.len() + cycles.len()) * (256 + 8 * size))?;
        let key = [&state.intact[..], &state.removed].concat();
        if known.has_subset(REPAIRS, &state.removed) || known.has_subset(STATES, &key) {
            continue;
        }
        let choices = |at: u32| clauses[at as usize].premises.len() + clauses[at as usize].axioms.len();
        let Some(next) = state.intact.iter().copied().min_by_key(|&at| (depth(at), choices(at))).filter(|_| has_room)
        else {
            if !has_room {
                return Ok(false);
            }
            let repair: Vec<usize> = state.removed.iter().map(|&axiom| (axiom - first_axiom) as usize).collect();
            assert!(
                checker.core((0..graph.axioms().len()).filter(|axiom| repair.binary_search(axiom).is_err())).is_none()
            );
            known.insert(REPAIRS, &state.removed);
            has_room = offer(&repair);
            continue;
        };
        // Within a cycle, two states could each be dropped for the other's successor, unless they broke the same of it.
        state.broken.retain(|&node| depths[node as usize] >= depth(next));
        let in_cycle: Vec<Node> =
            state.broken.iter().copied().filter(|&node| depths[node as usize] == depth(next)).collect();
        let goes_round =
            |&at: &u32| clauses[at as usize].premises.iter().any(|&premise| depths[premise as usize] == depth(next));
        let is_cycle = in_cycle.iter().any(|&node| reasons[node as usize].iter().any(goes_round));
        let family = if is_cycle { *cycles.entry(in_cycle).or_insert_with(|| known.add_family()) } else { STATES };
        if is_cycle && known.has_subset(family, &key) {
            continue;
        }
        known.insert(family, &key);
        let mut push = |mut state: State| {
            state.intact.retain(|&at| {
                let clause = &clauses[at as usize];
                !clause.premises.iter().any(|premise| state.broken.binary_search(premise).is_ok())
                    && !clause.axioms.iter().any(|axiom| state.removed.binary_search(&(axiom + first_axiom)).is_ok())
            });
            state.intact.sort_unstable();
            let reached = state.intact.iter().map(|&at| depth(at) + 1).min().unwrap_or(0);
            queue.push(Reverse((state.removed.len(), reached, state.intact.len(), state)));
        };
        for &premise in &clauses[next as usize].premises {
            let intact = [&state.intact[..], &reasons[premise as usize]].concat();
            push(State { intact, removed: state.removed.clone(), broken: with(&state.broken, premise) });
        }
        for &axiom in &clauses[next as usize].axioms {
            push(State { removed: with(&state.removed, axiom + first_axiom), ..state.clone() });
        }
    }
    Ok(true)
}

fn with(sorted: &[u32], item: u32) -> Vec<u32> {
    let (before, after) = sorted.split_at(sorted.partition_point(|&other| other < item));
    [before, &[item], after].concat()
}

/// Numbers the nodes so that no premise has a lower number than its conclusion, and only the nodes of a cycle share
/// one. These are the strongly connected components, by Kosaraju's method.
fn depths(graph: &Clauses, reasons: &[Vec<u32>]) -> Vec<u32> {
    let (mut finished, mut is_seen, mut stack) = (Vec::new(), vec![false; graph.node_count], vec![(GOAL, false)]);
    while let Some((node, is_done)) = stack.pop() {
        if is_done {
            finished.push(node);
        } else if !std::mem::replace(&mut is_seen[node as usize], true) {
            stack.push((node, true));
            stack.extend(
                reasons[node as usize]
                    .iter()
                    .flat_map(|&at| &graph.clauses[at as usize].premises)
                    .map(|&premise| (premise, false)),
            );
        }
    }
    let mut depths = vec![u32::MAX; graph.node_count];
    for (depth, &start) in (0..).zip(finished.iter().rev()) {
        let mut todo = vec![start];
        while let Some(node) = todo.pop() {
            if depths[node as usize] == u32::MAX {
                depths[node as usize] = depth;
                todo.extend(graph.uses[node as usize].iter().map(|&at| graph.clauses[at as usize].conclusion));
            }
        }
    }
    depths
}
