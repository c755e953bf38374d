//! Proofs by deduction rules that people find easy to follow.
//!
//! After Kazhdan, "Deduction Rules for Ontology Reasoning". The rules are in `table.txt`. In place of that paper's
//! search over partitions of the axioms, each consequence is derived once.

mod conditions;
mod facts;
mod pattern;
mod search;
mod table;
#[cfg(test)]
mod tests;

use std::sync::{Arc, LazyLock};

use wherefore_owl::{Op, Term, TermMap, Terms};
use wherefore_reason::derivation::Basis;
use wherefore_reason::{Budget, Stop, for_each_individual};

use self::facts::{Fact, Predicate};
use self::pattern::{Bound, operands, restriction};
use self::search::{Id, Prepared, Search};
use super::{INCONSISTENT, NEEDED_PART, RESTATEMENT, Steps, TAUTOLOGY};
use crate::justify::laconic;

static ROWS: LazyLock<Vec<Prepared<'static>>> = LazyLock::new(|| table::TABLE.iter().map(Prepared::new).collect());

/// The matches that a search may try. Unlike a time limit, that gives the same result each time.
#[derive(Clone, Copy)]
pub struct Effort {
    pub most: usize,
    /// Whether to go on after the first proof, to give other measures a choice.
    pub wants_choice: bool,
}

/// The derivations of a question from the laconic form of a justification.
pub fn from_laconic(
    terms: &Arc<Terms>,
    justification: &[Term],
    question: Term,
    effort: Effort,
    budget: &Budget,
) -> Result<Option<Steps>, Stop> {
    let weakened = laconic::weaken(terms, justification, question, budget)?.axioms;
    let leaves: Vec<(Term, Term)> =
        weakened.iter().map(|&(weak, source)| (specific(terms, weak, source), source)).collect();
    derive(terms, &ROWS, &leaves, question, effort, budget)
}

/// The derivations of a question from some axioms as they stand.
pub fn from_axioms(
    terms: &Terms,
    axioms: &[Term],
    question: Term,
    effort: Effort,
    budget: &Budget,
) -> Result<Option<Steps>, Stop> {
    derive(terms, &ROWS, &axioms.iter().map(|&axiom| (axiom, axiom)).collect::<Vec<_>>(), question, effort, budget)
}

/// The paper's exception cases: a laconic axiom that says "has some value" gets back what the source says of it.
fn specific(terms: &Terms, weak: Term, source: Term) -> Term {
    let (Op::SubClassOf, &[sub, sup]) = terms.get(weak) else { return weak };
    let Some((n, property, Term::THING | Term::RDFS_LITERAL)) = restriction(terms, sup, Bound::Min, true) else {
        return weak;
    };
    let stated = Fact::read(terms, source, &|_| true).into_iter().flatten();
    let stated =
        stated.filter(|fact| matches!(fact.predicate, Predicate::Sub | Predicate::Equivalent) && fact.args[0] == sub);
    let mut conjuncts = stated
        .flat_map(|fact| [fact.args[1]].into_iter().chain(operands(terms, Op::ObjectIntersectionOf, fact.args[1])));
    let implies =
        |&class: &Term| restriction(terms, class, Bound::Min, false).is_some_and(|it| it.0 >= n && it.1 == property);
    conjuncts.find(implies).map_or(weak, |class| terms.sub_class_of(sub, class))
}

/// Each leaf is an axiom to reason from, with the asserted one that implies it.
fn derive(
    terms: &Terms,
    rows: &[Prepared<'_>],
    leaves: &[(Term, Term)],
    question: Term,
    effort: Effort,
    budget: &Budget,
) -> Result<Option<Steps>, Stop> {
    let parts = (terms.args(question).len() <= 32).then(|| Fact::read(terms, question, &|_| true)).flatten();
    let mut parts: Option<Vec<Vec<Fact>>> =
        parts.map(|parts| parts.iter().map(|part| part.alternatives(terms)).collect());
    if let (Some(parts), (Op::InverseObjectProperties, &[r, s])) = (&mut parts, terms.get(question)) {
        parts.push(vec![Fact::new(Predicate::SubProperty, &[terms.inverse(s), r])]);
    }
    let mut search = start(terms, rows, leaves, question, parts.iter().flatten().flatten());
    let clash = Fact::new(Predicate::Sub, &[Term::THING, Term::NOTHING]);
    let shown = |search: &Search<'_>| {
        let cheapest = |part: &Vec<Fact>| {
            part.iter().filter_map(|&fact| search.settled(fact)).min_by_key(|&id| search.entries[id as usize].cost)
        };
        parts.as_ref()?.iter().map(cheapest).collect::<Option<Vec<Id>>>()
    };
    if !search.run(effort.most, false, budget, |search| search.settled(clash).is_some() || shown(search).is_some())? {
        return Ok(None);
    }
    if effort.wants_choice {
        search.run(effort.most.min(4 * search.effort.get() + 10_000), true, budget, |_| false)?;
    }

    let mut steps = Steps::new(question);
    for &(leaf, source) in leaves {
        steps.infer(source, [], Basis::Asserted(source));
        steps.infer(leaf, [source], Basis::Rule(NEEDED_PART));
    }
    let axiom = |id: Id| {
        let entry = &search.entries[id as usize];
        entry.source.unwrap_or_else(|| entry.fact.axiom(terms))
    };
    let (mut todo, mut is_seen) = (Vec::new(), vec![false; search.entries.len()]);
    let is_equivalence = matches!(terms.op(question), Op::EquivalentClasses);
    let last = if is_equivalence { "Subclasses of each other" } else { RESTATEMENT };
    for (ids, rule) in [(shown(&search), last), (search.settled(clash).map(|id| vec![id]), INCONSISTENT)] {
        let Some(mut ids) = ids else { continue };
        ids.retain(|&id| search.entries[id as usize].cost > 0);
        steps.infer(
            question,
            ids.iter().map(|&id| axiom(id)),
            Basis::Rule(if ids.is_empty() { TAUTOLOGY } else { rule }),
        );
        todo.extend(ids);
    }
    while let Some(id) = todo.pop() {
        let entry = &search.entries[id as usize];
        if std::mem::replace(&mut is_seen[id as usize], true) || entry.source.is_some() {
            continue;
        }
        let restated = entry.origin.map(|origin| (RESTATEMENT, [origin][..].into()));
        for (rule, premises) in entry.inferences.iter().chain(&restated) {
            let rule = if premises.is_empty() {
                TAUTOLOGY
            } else if rule.is_empty() {
                RESTATEMENT
            } else {
                rule
            };
            steps.infer(axiom(id), premises.iter().map(|&premise| axiom(premise)), Basis::Rule(rule));
            todo.extend(premises);
        }
    }
    Ok(Some(steps))
}

/// A search that has the leaves, and knows what to look for.
fn start<'a, 'b>(
    terms: &'a Terms,
    rows: &'a [Prepared<'a>],
    leaves: &[(Term, Term)],
    question: Term,
    aims: impl Iterator<Item = &'b Fact>,
) -> Search<'a> {
    let given: Vec<Term> = leaves.iter().map(|leaf| leaf.0).chain([question]).collect();
    let (mut uses, mut with_inverses) = (TermMap::<usize>::default(), false);
    for &axiom in &given {
        terms.walk(axiom, &mut |part| {
            use Op::*;
            let op = terms.op(part);
            with_inverses |= matches!(
                op,
                ObjectInverseOf | InverseObjectProperties | SymmetricObjectProperty | InverseFunctionalObjectProperty
            );
            *uses.entry(part).or_default() += usize::from(op.is_name());
        });
    }
    let mut search = Search::new(terms, rows, &given, with_inverses);
    let steer = |search: &mut Search<'_>, predicate, args: &[Term]| search.give(Fact::new(predicate, args), None);
    for &Fact { predicate, args: [sub, sup, _] } in aims {
        steer(&mut search, Predicate::Asked, &[sub, sup]);
        if predicate == Predicate::Sub {
            steer(&mut search, Predicate::Focus, &[sub]);
            steer(&mut search, Predicate::Want, &[sup]);
        }
    }
    steer(&mut search, Predicate::Open, &[Term::THING]);
    for &(leaf, _) in leaves {
        // In a long list, a name that occurs nowhere else takes no part.
        let facts = Fact::read(terms, leaf, &|operand| uses.get(&operand) != Some(&1));
        facts.into_iter().flatten().for_each(|fact| search.give(fact, Some(leaf)));
        for_each_individual(terms, leaf, |individual| {
            if uses[&individual] > 1 || terms.op(leaf) != Op::DifferentIndividuals {
                steer(&mut search, Predicate::Focus, &[terms.nominal(individual)]);
            }
        });
    }
    search
}
