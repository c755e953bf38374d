//! The EL methods, which explain one subclass axiom from the part of the TBox that they support.
//!
//! The four relevant parts follow Alrabbaa and Hieke, "Explaining Non-Entailment by Model Transformation for the
//! Description Logic EL"; the small model follows Alrabbaa et al., "Why Not? Explaining Missing Entailments with EVEE".

use rustc_hash::FxHashSet;
use wherefore_owl::{Ontology, Op, Term, TermSet, Terms};
use wherefore_reason::el::{self, Saturation, is_individual};
use wherefore_reason::model::Sketch;
use wherefore_reason::{Budget, Reasoner, Stop};

use super::closure::Graph;
use super::shrink::restrict;
use super::whole::Goal;
use super::{Counterexample, Scope};

/// Past this many elements a tree shares the branches that it would repeat.
const LARGEST_TREE: usize = 2_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ElMethod {
    /// Reuses an element wherever that is harmless.
    Small,
    /// Reuses an element only to close a cycle.
    Tree,
    /// A typical member of the subclass.
    Alpha,
    /// That, and a typical member of the superclass.
    Beta,
    /// Those, without what only the first has.
    Diff,
    /// That, cut off at the first difference.
    FlatDiff,
}

/// A counterexample to an EL subclass axiom, unless it follows from the fragment.
pub fn from_el_fragment(
    ontology: &Ontology,
    reasoner: &mut Reasoner,
    method: ElMethod,
    question: Term,
    budget: &Budget,
) -> Result<Option<Counterexample>, Stop> {
    let terms = reasoner.terms().clone();
    let &[sub, sup] = terms.args(question) else { return Ok(None) };
    let (mut fragment, mut left_out, is_whole_module) = tbox_fragment(reasoner, question, budget)?;
    let mut individuals = terms.signature(fragment.iter().copied().chain([question]));
    individuals.retain(|&name| is_individual(&terms, name));
    terms.sort(&mut individuals);

    // What the session has saturated serves as long as it knows nothing that the fragment does not.
    let mut own = (method == ElMethod::Small || !is_whole_module)
        .then(|| Saturation::new(terms.clone(), fragment.iter().copied()));
    let saturation = own.as_mut().unwrap_or_else(|| reasoner.saturation());
    if saturation.subsumes(sub, sup, budget)? {
        return Ok(None);
    }
    let has_contrast = matches!(method, ElMethod::Beta | ElMethod::Diff | ElMethod::FlatDiff)
        && can_contrast(&terms, &fragment, sup)
        && !saturation.subsumes(sup, Term::NOTHING, budget)?;
    let roots: Vec<Term> =
        [sub].into_iter().chain(has_contrast.then_some(sup)).chain(individuals.iter().copied()).collect();
    let (sketch, contrast) = match (method, own) {
        (ElMethod::Small, Some(own)) => (own.into_small_model(sub, sup, &individuals, budget)?, None),
        (_, mut own) => {
            let (sketch, elements) = own.as_mut().unwrap_or_else(|| reasoner.saturation()).canonical(&roots, budget)?;
            (if method == ElMethod::Tree { as_tree(&sketch) } else { sketch }, has_contrast.then(|| elements[1]))
        }
    };
    let Some(graph) = Goal::new(&terms, &fragment, individuals, Some(question), budget).model(sketch)? else {
        return Ok(None);
    };

    let is_assertion = |&axiom: &Term| terms.op(axiom).is_assertion();
    let scope = match left_out.is_empty() {
        true if reasoner.has_individuals() => Scope::Tbox,
        true => Scope::Ontology,
        false => {
            left_out.extend(reasoner.axioms().iter().copied().filter(is_assertion));
            Scope::Fragment
        }
    };
    // The definitions that were left out still help to say what is missing, where the model does not meet them.
    fragment.extend(left_out.iter().filter(|&&axiom| terms.op(axiom) == Op::EquivalentClasses));
    let mut counterexample =
        Counterexample { contrast, left_out, ..Counterexample::new(ontology, scope, graph, None, &fragment, question) };
    if let (ElMethod::Diff | ElMethod::FlatDiff, Some(contrast)) = (method, contrast) {
        cut_to_difference(&mut counterexample, contrast, method == ElMethod::FlatDiff);
    }
    Ok(Some(counterexample))
}

/// Whether saturation can build a typical member of a class.
fn can_contrast(terms: &Terms, fragment: &[Term], class: Term) -> bool {
    el::covers(terms, &[fragment, &[terms.sub_class_of(Term::THING, class)]].concat(), None)
}

/// The class and property axioms that matter: those that saturation covers, the others, and whether the first are the
/// whole module.
fn tbox_fragment(
    reasoner: &mut Reasoner,
    question: Term,
    budget: &Budget,
) -> Result<(Vec<Term>, Vec<Term>, bool), Stop> {
    let terms = reasoner.terms().clone();
    let mut module = reasoner.focus(question, budget)?;
    if reasoner.has_individuals() {
        // An individual needs an element of its own if a class axiom could fail with it on one of the others.
        let all = reasoner.with_individuals(&[question], budget)?;
        let mut seed = terms.signature(all.axioms.iter().copied().filter(|&axiom| !terms.op(axiom).is_assertion()));
        seed.retain(|&name| is_individual(&terms, name));
        if !seed.is_empty() {
            seed.extend(module.axioms.iter().chain([&question]));
            module = reasoner.module(&seed, budget)?.into();
        }
    }
    let tbox = module.axioms.iter().filter(|&&axiom| !terms.op(axiom).is_assertion());
    let (mut fragment, mut left_out): (Vec<Term>, Vec<Term>) = tbox.partition(|&&axiom| el::is_el(&terms, axiom));
    let troubled: TermSet = el::uncovered_ranges(&terms, &fragment, Some(question)).into_iter().flatten().collect();
    fragment.retain(|axiom| !troubled.contains(axiom));
    left_out.extend(troubled);
    terms.sort(&mut left_out);
    let is_whole = fragment.len() == module.axioms.len();
    Ok((fragment, left_out, is_whole))
}

fn successors(sketch: &Sketch) -> Vec<Vec<(Term, u32)>> {
    let mut successors = vec![Vec::new(); sketch.elements.len()];
    sketch.edges.iter().for_each(|&(from, property, to)| successors[from as usize].push((property, to)));
    successors
}

/// Gives each path its own elements. Individuals stay single, and a path that meets an element again closes a cycle.
fn as_tree(sketch: &Sketch) -> Sketch {
    let successors = successors(sketch);
    let is_single = |x: u32| !sketch.elements[x as usize].individuals.is_empty();
    let mut copies: Vec<(u32, Option<u32>)> =
        (0..sketch.elements.len() as u32).filter(|&x| x == 0 || is_single(x)).map(|x| (x, None)).collect();
    let mut first_copy = vec![None; sketch.elements.len()];
    (0..).zip(&copies).for_each(|(copy, &(x, _))| first_copy[x as usize] = Some(copy));
    let mut tree = Sketch::default();
    while let Some(&(x, _)) = copies.get(tree.elements.len()) {
        let here = tree.elements.len() as u32;
        tree.elements.push(sketch.elements[x as usize].clone());
        for &(property, y) in &successors[x as usize] {
            let on_path = std::iter::successors(Some(here), |&copy| copies[copy as usize].1)
                .find(|&copy| copies[copy as usize].0 == y);
            let shared = on_path.or(first_copy[y as usize].filter(|_| is_single(y) || copies.len() >= LARGEST_TREE));
            let to = shared.unwrap_or_else(|| (copies.push((y, Some(here))), copies.len() as u32 - 1).1);
            first_copy[y as usize].get_or_insert(to);
            tree.edges.push((here, property, to));
        }
    }
    tree
}

fn reachable(sketch: &Sketch, starts: &[u32]) -> Vec<bool> {
    let (successors, mut reached, mut todo) = (successors(sketch), vec![false; sketch.elements.len()], starts.to_vec());
    while let Some(x) = todo.pop() {
        if !std::mem::replace(&mut reached[x as usize], true) {
            todo.extend(successors[x as usize].iter().map(|&(_, y)| y));
        }
    }
    reached
}

/// Cuts a model with a contrast down to where the two sides differ. What is left is no model.
fn cut_to_difference(counterexample: &mut Counterexample, contrast: u32, is_flat: bool) {
    let mut sketch = counterexample.graph.skeleton();
    let next = successors(&sketch);
    // The pairs of elements that the same path leads to from the two roots.
    let (mut pairs, mut todo) = (FxHashSet::from_iter([(0, contrast)]), vec![(0_u32, contrast)]);
    let mut partners = vec![Vec::new(); next.len()];
    while let Some((x, y)) = todo.pop() {
        partners[x as usize].push(y as usize);
        for &(property, x_next) in &next[x as usize] {
            let matching = next[y as usize].iter().filter(|edge| edge.0 == property).map(|edge| (x_next, edge.1));
            todo.extend(matching.filter(|&pair| pairs.insert(pair)));
        }
    }
    let (in_contrast, labels) = (reachable(&sketch, &[contrast]), sketch.elements.clone());
    let is_matched =
        |x: u32, property| partners[x as usize].iter().any(|&y| next[y].iter().any(|edge| edge.0 == property));
    sketch.edges.retain(|&(from, property, _)| in_contrast[from as usize] || is_matched(from, property));
    for (x, element) in sketch.elements.iter_mut().enumerate().filter(|&(x, _)| x != 0 && !in_contrast[x]) {
        let shared: TermSet = partners[x].iter().flat_map(|&y| &labels[y].classes).copied().collect();
        element.classes.retain(|class| shared.contains(class));
    }
    if is_flat {
        let mut goes_on = reachable(&sketch, &[0]);
        pairs.iter().for_each(|&(_, y)| goes_on[y as usize] = true);
        sketch.edges.retain(|&(from, _, _)| goes_on[from as usize]);
    }
    let stays = reachable(&sketch, &[0, contrast]);
    let renumber =
        |x: u32| stays[x as usize].then(|| stays[..x as usize].iter().filter(|&&stays| stays).count() as u32);
    counterexample.marked = counterexample.marked.iter().filter_map(|&x| renumber(x)).collect();
    counterexample.contrast = renumber(contrast);
    counterexample.graph = Graph::as_it_is(restrict(&sketch, |x| stays[x as usize]));
    counterexample.scope = Scope::None;
}
