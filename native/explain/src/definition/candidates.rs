//! Interpolants beyond EL: by putting stated equivalents for foreign names, and by forgetting.

use wherefore_owl::{Op, Term, TermMap, Terms};
use wherefore_reason::alch::{Shape, shape};
use wherefore_reason::forgetting::Failure;
use wherefore_reason::forgetting::concepts::{Concepts, EVERYWHERE};
use wherefore_reason::{Budget, Reasoner, Stop};

use super::shortest::Sizes;
use super::{LARGEST, Task, copy};

/// How often cyclic consequences are followed.
const DEEPEST: usize = 3;

/// Adds what the reasoner confirms, and stops at the first way that gives any.
pub fn beyond_el(task: &Task<'_>, reasoner: &mut Reasoner, out: &mut Vec<Term>, budget: &Budget) -> Result<(), Stop> {
    let (terms, mut module) = (reasoner.terms().clone(), copy::module(task, reasoner, budget)?);
    terms.sort(&mut module);
    let mut unfolder = Unfolder::new(&terms, &module, task.permitted);
    let mut candidates: Vec<Term> =
        [task.lower, task.upper].into_iter().filter_map(|side| unfolder.unfold(side)).collect();
    candidates.retain(|&class| Sizes::new(&terms, &|_| true).of(class) <= LARGEST);
    candidates.push(Term::THING);
    task.confirm(reasoner, &candidates, false, out, budget)?;

    // The strongest class above the lower one, and the weakest below the upper one.
    let (forgets, mut concepts) = (|name| !(task.permitted)(name), Concepts::new(&terms));
    for sides in [(task.lower, Term::NOTHING), (Term::THING, task.upper)] {
        if !out.is_empty() {
            break;
        }
        let mut failure = Failure::new(&terms, &module, sides, &forgets, budget)?;
        for level in 0..=DEEPEST {
            let unravelled = failure.unravel(level, budget)?;
            let class = local_part(&mut concepts, terms.and(unravelled.denied.into_iter().chain([unravelled.given])));
            let class = concepts.simplify(class, &mut |_, _| false);
            let class = if sides.0 == Term::THING { concepts.not(class) } else { class };
            task.confirm(reasoner, &[class], false, out, budget)?;
            if unravelled.is_last || !out.is_empty() {
                break;
            }
        }
    }
    Ok(())
}

/// A class without what it says of things elsewhere.
fn local_part(concepts: &mut Concepts<'_>, class: Term) -> Term {
    if matches!(shape(concepts.terms, class), Shape::Some(EVERYWHERE, _)) {
        Term::THING
    } else {
        concepts.map(class, local_part)
    }
}

struct Unfolder<'a> {
    terms: &'a Terms,
    permitted: &'a dyn Fn(Term) -> bool,
    /// What each class or property is stated to be equivalent to.
    equivalents: TermMap<Vec<Term>>,
    /// `None` also while a term is being unfolded, which ends cycles.
    unfolded: TermMap<Option<Term>>,
}

impl<'a> Unfolder<'a> {
    fn new(terms: &'a Terms, axioms: &[Term], permitted: &'a dyn Fn(Term) -> bool) -> Unfolder<'a> {
        let mut equivalents = TermMap::<Vec<Term>>::default();
        for &axiom in axioms {
            match terms.get(axiom) {
                (
                    Op::EquivalentClasses
                    | Op::EquivalentObjectProperties
                    | Op::EquivalentDataProperties
                    | Op::SameIndividual,
                    all,
                ) => all.iter().take(16).for_each(|&one| equivalents.entry(one).or_default().extend(all)),
                (Op::DisjointUnion, [whole, parts @ ..]) => {
                    equivalents.entry(*whole).or_default().push(terms.or(parts.iter().copied()))
                }
                (Op::InverseObjectProperties, &[r, s]) => [(r, s), (s, r)]
                    .into_iter()
                    .for_each(|(r, s)| equivalents.entry(r).or_default().push(terms.inverse(s))),
                _ => {}
            }
        }
        Unfolder { terms, permitted, equivalents, unfolded: TermMap::default() }
    }

    /// An equivalent term without foreign names.
    fn unfold(&mut self, term: Term) -> Option<Term> {
        if let Some(&known) = self.unfolded.get(&term) {
            return known;
        }
        self.unfolded.insert(term, None);
        let own = match self.terms.get(term) {
            (op, _) if op.is_name() => (term.is_built_in() || (self.permitted)(term)).then_some(term),
            (_, []) => Some(term),
            (op, args) => args
                .iter()
                .map(|&arg| self.unfold(arg))
                .collect::<Option<Vec<_>>>()
                .map(|args| self.terms.make(op, &args)),
        };
        let found =
            own.or_else(|| self.equivalents.get(&term)?.clone().into_iter().find_map(|other| self.unfold(other)));
        self.unfolded.insert(term, found);
        found
    }
}
