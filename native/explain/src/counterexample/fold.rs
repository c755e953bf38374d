//! Turns a completion graph, whose blocked nodes stand for endless trees, into finite graphs that may be models.

use wherefore_owl::Term;
use wherefore_reason::model::{Element, Sketch};
use wherefore_reason::tableau::Completion;

use super::shrink::restrict;

/// The graph as it is, and each blocked element with the one that it repeats.
pub fn with_repeats(completion: &Completion) -> (Sketch, Vec<(u32, u32)>) {
    let element = |node: &wherefore_reason::tableau::CompletionNode| Element {
        individuals: node.individuals.clone(),
        classes: node.classes.clone(),
    };
    let sketch = Sketch {
        elements: completion.nodes.iter().map(element).collect(),
        edges: completion.edges.clone(),
        values: completion.values.clone(),
    };
    (sketch, (0..).zip(&completion.nodes).filter_map(|(at, node)| Some((at, node.blocker?))).collect())
}

/// Replaces each blocked node by its blocker.
pub fn redirect(completion: &Completion) -> Sketch {
    let (mut sketch, _) = with_repeats(completion);
    let node = |x: u32| &completion.nodes[x as usize];
    sketch.edges.retain(|&(from, _, to)| {
        [(from, to), (to, from)].iter().all(|&(x, other)| node(x).blocker.is_none() || node(x).parent == Some(other))
    });
    for (from, _, to) in &mut sketch.edges {
        (*from, *to) = (node(*from).blocker.unwrap_or(*from), node(*to).blocker.unwrap_or(*to));
    }
    restrict(&sketch, |x| node(x).blocker.is_none())
}

/// Replaces each blocked node by a copy of its blocker's tree. A branch ends by going back to an earlier copy once
/// the blocker has come up `laps` times on it. Past `most` elements there is no result.
pub fn unravel(completion: &Completion, laps: usize, most: usize) -> Option<Sketch> {
    let (original, _) = with_repeats(completion);
    let nodes = &completion.nodes;
    let mut incident = vec![Vec::<(u32, Term, u32)>::new(); nodes.len()];
    for &(from, property, to) in &original.edges {
        // An edge belongs to the end that is further from the roots: the child, or the tree node that points at a root.
        let is_at_end = nodes[to as usize].parent == Some(from)
            || (nodes[from as usize].parent.is_none() && nodes[to as usize].parent.is_some());
        incident[if is_at_end { to } else { from } as usize].push((from, property, to));
    }
    let (mut children, mut values) = (vec![Vec::new(); nodes.len()], vec![Vec::new(); nodes.len()]);
    (0..)
        .zip(nodes)
        .filter_map(|(at, node)| Some((at, node.parent?)))
        .for_each(|(at, parent)| children[parent as usize].push(at));
    original.values.iter().for_each(|&(x, property, literal)| values[x as usize].push((property, literal)));

    // Each element is a copy of a node, below another element.
    let mut copies: Vec<(u32, Option<u32>)> =
        (0..).zip(nodes).filter(|(_, node)| node.parent.is_none()).map(|(at, _)| (at, None)).collect();
    let mut root_copies = vec![0; nodes.len()];
    (0..).zip(&copies).for_each(|(copy, &(node, _))| root_copies[node as usize] = copy);
    let mut sketch = Sketch::default();
    while let Some(&(node, _)) = copies.get(sketch.elements.len()) {
        let here = sketch.elements.len() as u32;
        if copies.len() > most {
            return None;
        }
        sketch.elements.push(original.elements[node as usize].clone());
        sketch.values.extend(values[node as usize].iter().map(|&(property, literal)| (here, property, literal)));
        let place = |x: u32| if x == node { here } else { root_copies[x as usize] };
        let own = incident[node as usize]
            .iter()
            .filter(|&&(from, _, to)| ![from, to].map(Some).contains(&nodes[node as usize].parent));
        sketch.edges.extend(own.map(|&(from, property, to)| (place(from), property, place(to))));
        for &child in &children[node as usize] {
            let pattern = nodes[child as usize].blocker.unwrap_or(child);
            let branch = std::iter::successors(Some(here), |&copy| copies[copy as usize].1);
            let earlier = branch.filter(|&copy| copies[copy as usize].0 == pattern).nth(laps - 1);
            let target = earlier.unwrap_or_else(|| (copies.push((pattern, Some(here))), copies.len() as u32 - 1).1);
            let place = |x: u32| if x == node { here } else { target };
            let links = incident[child as usize].iter().filter(|&&(from, _, to)| from == node || to == node);
            sketch.edges.extend(links.map(|&(from, property, to)| (place(from), property, place(to))));
        }
    }
    Some(sketch)
}
