//! Takes out of a model whatever nothing requires: classes, elements, edges and values.

use wherefore_owl::{Term, TermMap};
use wherefore_reason::Stop;
use wherefore_reason::model::{Checker, Sketch};

use super::closure::Graph;
use super::whole::Goal;

/// The axioms and edges that all trials together may check. Past it a model is left as it is.
const EFFORT: usize = 150_000;

/// The part of a graph on the elements that pass `keep`.
pub fn restrict(sketch: &Sketch, keep: impl Fn(u32) -> bool) -> Sketch {
    let mut part = Sketch::default();
    let number = |(x, element): (u32, &wherefore_reason::model::Element)| {
        keep(x).then(|| (part.elements.push(element.clone()), part.elements.len() as u32 - 1).1)
    };
    let numbers: Vec<Option<u32>> = (0..).zip(&sketch.elements).map(number).collect();
    part.edges = sketch
        .edges
        .iter()
        .filter_map(|&(from, property, to)| Some((numbers[from as usize]?, property, numbers[to as usize]?)))
        .collect();
    part.values = sketch
        .values
        .iter()
        .filter_map(|&(x, property, literal)| Some((numbers[x as usize]?, property, literal)))
        .collect();
    part
}

/// For each element, whether edges in either direction connect it to one of `starts` without passing `avoid`.
pub fn connected(sketch: &Sketch, starts: impl Iterator<Item = u32>, avoid: Option<u32>) -> Vec<bool> {
    let mut adjacent = vec![Vec::new(); sketch.elements.len()];
    for &(from, _, to) in &sketch.edges {
        adjacent[from as usize].push(to);
        adjacent[to as usize].push(from);
    }
    let (mut reached, mut todo) = (vec![false; adjacent.len()], starts.collect::<Vec<_>>());
    while let Some(x) = todo.pop() {
        if Some(x) != avoid && !std::mem::replace(&mut reached[x as usize], true) {
            todo.extend(&adjacent[x as usize]);
        }
    }
    reached
}

/// Shrinks a model of a goal. Its first element stays first, unless individuals alone make the model.
pub fn shrink(goal: &mut Goal<'_>, mut graph: Graph) -> Result<Graph, Stop> {
    let mut effort = EFFORT;
    drop_classes(goal, &mut graph, &mut effort)?;
    let before = (graph.sketch.elements.len(), graph.own_edges, graph.own_values);
    let axioms = goal.axioms.len();
    let cost = |graph: &Graph| axioms + 4 * (graph.sketch.edges.len() + graph.sketch.elements.len());
    // Trying only a small share of a large graph would take all the effort and hardly show.
    if cost(&graph) * before.0 > 2 * EFFORT {
        return Ok(graph);
    }
    let mut attempt = |graph: &mut Graph, change: &dyn Fn(&Sketch) -> Sketch| -> Result<(), Stop> {
        effort = effort.saturating_sub(cost(graph));
        if effort > 0
            && let Some(smaller) = goal.model(change(&graph.skeleton()))?
        {
            *graph = smaller;
        }
        Ok(())
    };
    // Children come after their parents, so going backwards keeps the numbers of the elements still to be tried.
    for x in (0..graph.sketch.elements.len() as u32).rev() {
        if graph.sketch.elements.get(x as usize).is_some_and(|element| element.individuals.is_empty()) {
            attempt(&mut graph, &|sketch| {
                let anchors =
                    (0..).zip(&sketch.elements).filter(|(y, element)| *y == 0 || !element.individuals.is_empty());
                let stays = connected(sketch, anchors.map(|(y, _)| y), Some(x));
                restrict(sketch, |y| stays[y as usize])
            })?;
        }
    }
    let edges = graph.sketch.edges[..graph.own_edges].to_vec();
    for edge in edges.into_iter().rev() {
        attempt(&mut graph, &|sketch| Sketch {
            edges: sketch.edges.iter().copied().filter(|&other| other != edge).collect(),
            ..sketch.clone()
        })?;
    }
    let values = graph.sketch.values[..graph.own_values].to_vec();
    for value in values {
        attempt(&mut graph, &|sketch| Sketch {
            values: sketch.values.iter().copied().filter(|&other| other != value).collect(),
            ..sketch.clone()
        })?;
    }
    if before != (graph.sketch.elements.len(), graph.own_edges, graph.own_values) {
        drop_classes(goal, &mut graph, &mut (EFFORT / 2))?;
    }
    Ok(graph)
}

/// Takes each element out of each class that it can do without. Only the axioms that mention the class can object.
fn drop_classes(goal: &Goal<'_>, graph: &mut Graph, effort: &mut usize) -> Result<(), Stop> {
    let elements = &graph.sketch.elements;
    if elements.iter().map(|element| element.classes.len()).sum::<usize>() * elements.len() > *effort {
        return Ok(());
    }
    let mut mentions: TermMap<Vec<Term>> =
        elements.iter().flat_map(|element| &element.classes).map(|&class| (class, Vec::new())).collect();
    for &axiom in goal.axioms {
        goal.terms.for_each_name(axiom, &mut |name| {
            mentions.get_mut(&name).into_iter().for_each(|axioms| axioms.push(axiom))
        });
    }
    let mut checker = Checker::new(goal.terms, &graph.sketch, goal.axioms);
    // An axiom that objected once is likely to object again, so it is asked first.
    let mut objects = |checker: &Checker<'_>, class: Term| {
        let axioms = mentions.entry(class).or_default();
        let objector = axioms.iter().position(|&axiom| checker.violation(axiom).is_some());
        *effort = effort.saturating_sub(objector.unwrap_or(axioms.len()) + 1);
        objector.inspect(|&at| axioms.swap(0, at)).is_some() || *effort == 0 || !goal.is_refuted(checker)
    };
    let mut has_changed = true;
    while std::mem::take(&mut has_changed) {
        for (x, element) in (0..).zip(&mut graph.sketch.elements) {
            goal.budget.check()?;
            element.classes.retain(|&class| {
                checker.set_class(x, class, false);
                let is_needed = objects(&checker, class);
                checker.set_class(x, class, is_needed);
                has_changed |= !is_needed;
                is_needed
            });
        }
    }
    Ok(())
}
