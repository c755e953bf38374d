//! The cheapest proof in a derivation graph, by Dijkstra's method on hypergraphs.
//!
//! After Alrabbaa, Baader, Borgwardt, Koopmann and Kovtunova, "Finding Good Proofs for Description Logic Entailments
//! Using Recursive Quality Measures".

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use wherefore_reason::derivation::{Derivation, GOAL, Inference};
use wherefore_reason::{Budget, Stop};

/// The depth, if that counts, and the weight of the tree.
type Cost = (u32, u64);

/// The inferences of a proof of the goal, premises first. It has the least total weight, or with `by_depth` the least
/// depth. Of equal inferences the earlier is taken.
pub fn search<'a, C, R>(
    graph: &'a Derivation<C, R>,
    by_depth: bool,
    weight: impl Fn(&C) -> u64,
    budget: &Budget,
) -> Result<Option<Vec<&'a Inference<R>>>, Stop> {
    let (inferences, uses) = (graph.inferences(), graph.uses());
    let weights: Vec<u64> = graph.conclusions().iter().map(weight).collect();
    let mut settled: Vec<Option<(Cost, usize)>> = vec![None; weights.len()];
    let mut missing: Vec<usize> = inferences.iter().map(|inference| inference.premises.len()).collect();
    let offer = |position: usize, settled: &[Option<(Cost, usize)>]| {
        let inference = &inferences[position];
        let premises = inference.premises.iter().filter_map(|&premise| settled[premise as usize]);
        let start = (0, weights[inference.conclusion as usize]);
        let (depth, total) =
            premises.fold(start, |sum: Cost, (cost, _)| (sum.0.max(cost.0), sum.1.saturating_add(cost.1)));
        Reverse(((depth + u32::from(by_depth), total), position))
    };
    let mut queue: BinaryHeap<_> =
        (0..inferences.len()).filter(|&at| missing[at] == 0).map(|at| offer(at, &settled)).collect();
    while settled[GOAL as usize].is_none() {
        let Some(Reverse((cost, position))) = queue.pop() else { return Ok(None) };
        let conclusion = inferences[position].conclusion as usize;
        if position.is_multiple_of(256) {
            budget.check()?;
        }
        if settled[conclusion].is_none() {
            settled[conclusion] = Some((cost, position));
            for &user in &uses[conclusion] {
                missing[user as usize] -= 1;
                queue.extend((missing[user as usize] == 0).then(|| offer(user as usize, &settled)));
            }
        }
    }
    let (mut proof, mut stack) = (Vec::new(), vec![(GOAL, false)]);
    while let Some((node, has_premises)) = stack.pop() {
        let Some((_, position)) = settled[node as usize] else { continue };
        if has_premises {
            proof.push(&inferences[position]);
            settled[node as usize] = None;
        } else {
            stack.push((node, true));
            stack.extend(inferences[position].premises.iter().rev().map(|&premise| (premise, false)));
        }
    }
    Ok(Some(proof))
}
