//! What is wrong with an ontology: its inconsistency, or its unsatisfiable classes by root cause.
//!
//! After Kalyanpur, Parsia, Sirin and Hendler, "Debugging Unsatisfiable Classes in OWL Ontologies". A class is
//! *derived* from another if it is told to be, or to have, one of those, or if one of its justifications holds a
//! smaller one for that class. A *root* is derived from no class that is not in turn derived from it.

use wherefore_owl::{Op, Term, TermMap, TermSet, Terms};
use wherefore_reason::{Budget, Decision, Reasoner, SetAside, Stop, el};

use crate::justify::{indispensable, justification_among, justifications};

/// An unsatisfiable class; `owl:Thing` if the ontology is inconsistent.
#[derive(Clone, Debug)]
pub struct Problem {
    pub class: Term,
    /// The roots that it is derived from; none for a root.
    pub roots: Vec<Term>,
    pub justifications: Vec<Vec<Term>>,
    pub complete: bool,
    /// The axioms whose removal alone would mend it.
    pub fixes: Vec<Term>,
}

#[derive(Clone, Debug, Default)]
pub struct Diagnosis {
    pub consistent: Option<bool>,
    /// Roots first, and among them those with the most derived classes.
    pub problems: Vec<Problem>,
    pub set_aside: SetAside,
    pub stop: Option<Stop>,
}

/// Diagnoses the ontology and some of its classes, with up to `limit` justifications for each problem.
pub fn diagnose(
    reasoner: &mut Reasoner,
    classes: &[Term],
    limit: usize,
    budget: &Budget,
    progress: &mut dyn FnMut(&str),
) -> Diagnosis {
    let mut diagnosis = Diagnosis::default();
    progress("Checking consistency");
    let mut unsatisfiable = match reasoner.inconsistency(budget) {
        Err(stop) => return Diagnosis { stop: Some(stop), ..diagnosis },
        Ok(Decision::Follows) => {
            diagnosis.consistent = Some(false);
            vec![Term::THING]
        }
        Ok(decision) => {
            progress("Looking for unsatisfiable classes");
            let hierarchy = reasoner.classify(classes, true, budget);
            let unsatisfiable = classes.iter().copied().filter(|&class| hierarchy.is_unsatisfiable(class)).collect();
            diagnosis.consistent = (decision == Decision::DoesNotFollow).then_some(true);
            (diagnosis.set_aside, diagnosis.stop) = (hierarchy.set_aside, hierarchy.stop);
            unsatisfiable
        }
    };
    reasoner.terms().sort(&mut unsatisfiable);
    let mut causes = told_causes(reasoner, &unsatisfiable);
    for (position, &class) in unsatisfiable.iter().enumerate() {
        progress(&format!("Explaining problem {} of {}", position + 1, unsatisfiable.len()));
        let mut problem =
            Problem { class, roots: Vec::new(), justifications: Vec::new(), complete: false, fixes: Vec::new() };
        let result = budget.check().and_then(|()| explain(reasoner, &mut problem, &mut causes, limit, budget));
        diagnosis.stop = diagnosis.stop.or(result.err());
        diagnosis.problems.push(problem);
    }
    rank(reasoner.terms(), &mut diagnosis.problems, &causes);
    diagnosis
}

fn explain(
    reasoner: &mut Reasoner,
    problem: &mut Problem,
    causes: &mut TermMap<Vec<Term>>,
    limit: usize,
    budget: &Budget,
) -> Result<(), Stop> {
    let terms = reasoner.terms().clone();
    let (class, question) = (problem.class, terms.sub_class_of(problem.class, Term::NOTHING));
    let listing =
        justifications(reasoner, question, limit, budget, &mut |axioms| problem.justifications.push(axioms.to_vec()));
    problem.complete = listing.complete;
    listing.stop.map_or(Ok(()), Err)?;
    for axioms in &problem.justifications {
        for other in terms.signature(axioms.iter().copied()) {
            if other != class && causes.contains_key(&other) && !causes[&class].contains(&other) {
                let inner = justification_among(&terms, axioms, terms.sub_class_of(other, Term::NOTHING), budget)?;
                causes
                    .entry(class)
                    .or_default()
                    .extend(inner.filter(|inner| inner.len() < axioms.len()).map(|_| other));
            }
        }
    }
    let mut shared = problem.justifications.first().cloned().unwrap_or_default();
    shared.retain(|axiom| problem.justifications.iter().all(|axioms| axioms.contains(axiom)));
    problem.fixes = if problem.complete || shared.is_empty() {
        shared
    } else {
        indispensable(reasoner, question, &shared, budget)?
    };
    Ok(())
}

/// For each unsatisfiable class, the others that an axiom tells it to be or to have.
fn told_causes(reasoner: &Reasoner, unsatisfiable: &[Term]) -> TermMap<Vec<Term>> {
    fn required(terms: &Terms, class: Term, found: &mut Vec<Term>) {
        match terms.get(class) {
            (Op::Class, _) => found.push(class),
            (Op::ObjectIntersectionOf, operands) => {
                operands.iter().for_each(|&operand| required(terms, operand, found))
            }
            _ => el::successor(terms, class).into_iter().for_each(|(_, filler)| required(terms, filler, found)),
        }
    }
    let terms = reasoner.terms();
    let mut causes: TermMap<Vec<Term>> = unsatisfiable.iter().map(|&class| (class, Vec::new())).collect();
    for &axiom in reasoner.axioms().iter().take_while(|_| !unsatisfiable.is_empty()) {
        let (subs, sups) = match terms.get(axiom) {
            (Op::SubClassOf, sides) => sides.split_at(1),
            (Op::EquivalentClasses, all) => (all, all),
            _ => continue,
        };
        for &sub in subs {
            let mut found = Vec::new();
            sups.iter().filter(|_| causes.contains_key(&sub)).for_each(|&sup| required(terms, sup, &mut found));
            found.retain(|other| *other != sub && causes.contains_key(other));
            causes.entry(sub).and_modify(|known| known.extend(found));
        }
    }
    causes
}

fn rank(terms: &Terms, problems: &mut [Problem], causes: &TermMap<Vec<Term>>) {
    let reach = |class: Term| {
        let (mut reached, mut todo) = (TermSet::default(), vec![class]);
        while let Some(next) = todo.pop() {
            todo.extend(causes[&next].iter().filter(|&&cause| reached.insert(cause)));
        }
        reached
    };
    let reached: TermMap<TermSet> = problems.iter().map(|problem| (problem.class, reach(problem.class))).collect();
    let roots: TermSet = reached
        .keys()
        .copied()
        .filter(|class| reached[class].iter().all(|cause| reached[cause].contains(class)))
        .collect();
    let mut dependants = TermMap::<usize>::default();
    for problem in problems.iter_mut().filter(|problem| !roots.contains(&problem.class)) {
        problem.roots = reached[&problem.class].intersection(&roots).copied().collect();
        terms.sort(&mut problem.roots);
        problem.roots.iter().for_each(|&root| *dependants.entry(root).or_default() += 1);
    }
    problems
        .sort_by_key(|problem| (!problem.roots.is_empty(), std::cmp::Reverse(dependants.get(&problem.class).copied())));
}
