//! Forgetting: the consequences of some axioms that do without certain names.
//!
//! After Koopmann, Del-Pinto, Tourret and Schmidt, "Signature-Based Abduction for Expressive Description Logics".
//! Axioms are read as [ALCH](crate::alch). Every result is a consequence, whatever was left out on the way.

mod clauses;
pub mod concepts;
mod definitions;
mod resolution;
mod support;

use wherefore_owl::{Op, Term, Terms};

use self::clauses::{Atom, Clauses, Definer};
use self::concepts::{only, some};
use self::definitions::{Definitions, LARGEST};
use self::resolution::Resolution;
use self::support::support;
use crate::alch::{Line, Roles, as_axiom, trace};
use crate::{Budget, Stop};

/// The most clauses in a set of support.
const LARGEST_SUPPORT: usize = 5_000;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Rule {
    /// A clause of an axiom, or of the expression that a definer stands for.
    Normal,
    Resolution,
    /// What holds of all values holds of these.
    Values,
    ImpossibleValue,
}

/// Consequences of some axioms that do not have a name, given beside the axioms that never had it.
///
/// What only a fixpoint or the top property could say is left out.
pub fn forget(terms: &Terms, axioms: &[Term], name: Term, budget: &Budget) -> Result<Vec<Term>, Stop> {
    let forgets = |other| other == name;
    let mut clauses = Clauses::new(terms, Roles::new(terms, axioms), &forgets);
    let (touched, mut result): (Vec<Term>, Vec<Term>) = axioms.iter().partition(|&&axiom| clauses.touches(axiom));
    clauses.add_axioms(&touched, false, budget)?;
    let all: Vec<usize> = (0..clauses.list.len()).collect();
    let finished = Resolution::new(&mut clauses, &all, &[], budget).saturate()?;
    let general: Vec<usize> = finished.iter().copied().filter(|&at| clauses.list[at].context().is_empty()).collect();
    let mut definitions = Definitions::new(clauses, &finished, false);
    definitions.find_loops(&general, budget)?;
    let mut new = Vec::new();
    for (class, _) in definitions.read(&general, 1, budget)? {
        budget.check()?;
        let concepts = &mut definitions.clauses.concepts;
        let class = concepts.simplify(class, &mut |_, _| false);
        new.extend(concepts.as_inclusions(class).into_iter().map(|(sub, sup)| as_axiom(terms, sub, sup)));
    }
    if terms.op(name) == Op::ObjectProperty {
        let above = definitions.nearest(name, true);
        for r in definitions.nearest(name, false) {
            new.extend(above.iter().filter(|&&s| s != r).map(|&s| terms.make(Op::SubObjectPropertyOf, &[r, s])));
        }
    }
    let mut seen: wherefore_owl::TermSet = result.iter().copied().collect();
    result.extend(new.into_iter().filter(|&axiom| seen.insert(axiom)));
    Ok(result)
}

/// Forgets every name, those of `sub ⊑ sup` last, and gives the inferences that lead to that or something stronger.
pub fn derive(
    terms: &Terms,
    axioms: &[Term],
    (sub, sup): (Term, Term),
    budget: &Budget,
) -> Result<Option<Vec<Line<Rule>>>, Stop> {
    let mut clauses = Clauses::new(terms, Roles::new(terms, axioms), &|_| true);
    let roots = clauses.add_roots(sub, sup);
    clauses.add_axioms(axioms, false, budget)?;
    // The clauses that the question does not reach matter only if they contradict each other.
    let mut order = support(&mut clauses, usize::MAX, budget)?;
    let reached: rustc_hash::FxHashSet<usize> = order.iter().copied().collect();
    order.extend((0..clauses.list.len()).filter(|clause| !reached.contains(clause)));
    let last = Resolution::new(&mut clauses, &order, &terms.signature([sub, sup]), budget).refute(roots)?;
    Ok(last.map(|last| trace(last, |clause| line(&mut clauses, clause))))
}

/// A clause about everything as an inclusion, with each definer read as the filler that it stands for.
fn line(clauses: &mut Clauses<'_>, position: usize) -> Line<Rule> {
    let (terms, clause) = (clauses.terms, clauses.list[position].clone());
    let filler = |definer: &Definer| clauses.definers[*definer as usize].filler;
    let cases = clause.literals.iter().map(|literal| match literal.atom {
        Atom::Name(class, true) | Atom::Kept(class, true) => class,
        Atom::Name(class, false) | Atom::Kept(class, false) => terms.not(class),
        Atom::Some(r, set) => some(terms, r, terms.and(clauses.sets[set as usize].iter().map(filler))),
        Atom::All(r, set) => only(terms, r, terms.and(clauses.sets[set as usize].iter().map(filler))),
        Atom::Edge(r, b) => some(terms, r, terms.nominal(b)),
        Atom::Inside(definer) => filler(&definer),
        Atom::Outside(definer) => clauses.concepts.not(filler(&definer)),
    });
    let class = terms.or(cases);
    let (sub, sup) = clauses.concepts.as_inclusion(class);
    Line { sub, sup, rule: clause.rule, premises: clause.premises, axiom: clause.axiom, properties: clause.properties }
}

/// What holds, over the names that stay, wherever some axioms hold and one inclusion fails.
pub struct Failure<'a> {
    definitions: Definitions<'a>,
    /// The clauses about any member of the subclass, and those that need more of the failure.
    given: Vec<usize>,
    denied: Vec<usize>,
    is_about_individual: bool,
}

/// A [`Failure`] with its fixpoints followed to some depth. The classes are in negation normal form.
pub struct Unravelled {
    /// Something is in this and in all of `denied`.
    pub given: Term,
    /// For an assertion, each of these speaks of individuals alone, and so holds everywhere or nowhere.
    pub denied: Vec<Term>,
    /// Whether deeper levels add nothing.
    pub is_last: bool,
}

impl<'a> Failure<'a> {
    pub fn new(
        terms: &'a Terms,
        axioms: &[Term],
        (sub, sup): (Term, Term),
        forgets: &'a dyn Fn(Term) -> bool,
        budget: &Budget,
    ) -> Result<Failure<'a>, Stop> {
        let mut clauses = Clauses::new(terms, Roles::new(terms, axioms), forgets);
        let roots = if let (Op::ObjectOneOf, &[individual]) = terms.get(sub) {
            let complement = clauses.concepts.not(sup);
            clauses.add(complement, individual, None, None);
            None
        } else {
            Some(clauses.add_roots(sub, sup))
        };
        // An axiom with nothing to forget still holds beside the result. So does an assertion, for a class inclusion.
        let matters = |&axiom: &Term| (roots.is_none() || !terms.op(axiom).is_assertion()) && clauses.touches(axiom);
        let axioms: Vec<Term> = axioms.iter().copied().filter(matters).collect();
        clauses.add_axioms(&axioms, true, budget)?;
        let start = support(&mut clauses, LARGEST_SUPPORT, budget)?;
        let finished = Resolution::new(&mut clauses, &start, &[], budget).saturate()?;
        let (mut given, mut denied) = (Vec::new(), Vec::new());
        for (at, clause) in finished.iter().map(|&at| (at, &clauses.list[at])) {
            match (roots, &clause.context()[..]) {
                _ if clause.literals.is_empty() => denied.push(at),
                (None, _) if clause.is_ground() => denied.push(at),
                (Some([inside, _]), &[definer]) if definer == inside => given.push(at),
                (Some([_, outside]), context) if context.contains(&outside) => denied.push(at),
                _ => {}
            }
        }
        let mut definitions = Definitions::new(clauses, &finished, true);
        definitions.find_loops(&[&given[..], &denied].concat(), budget)?;
        Ok(Failure { definitions, given, denied, is_about_individual: roots.is_none() })
    }

    pub fn is_about_individual(&self) -> bool {
        self.is_about_individual
    }

    /// Whether no consequence has so far been given up for its size.
    pub fn is_whole(&self) -> bool {
        self.definitions.clauses.is_whole
    }

    pub fn unravel(&mut self, level: usize, budget: &Budget) -> Result<Unravelled, Stop> {
        let definitions = &mut self.definitions;
        let given = definitions.read(&self.given, level, budget)?;
        let given = definitions.intersect(given.into_iter().map(|meaning| meaning.0).collect());
        let mut denied = Vec::new();
        for (class, is_asked) in definitions.read(&self.denied, level, budget)? {
            if class != Term::THING && (is_asked || !self.is_about_individual) {
                let fits = definitions.clauses.concepts.size(class) <= 2 * LARGEST;
                definitions.clauses.is_whole &= fits;
                denied.extend(fits.then_some(class));
            }
        }
        Ok(Unravelled { given, denied, is_last: definitions.has_settled(level, budget)? })
    }
}
