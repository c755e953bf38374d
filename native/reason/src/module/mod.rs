//! Locality modules: the axioms that can matter to a signature.
//!
//! Each axiom is filed under the few names that keep it local, so extraction costs time in proportion to the module
//! and not to the ontology.

mod locality;

pub use locality::Locality;
use locality::witnesses;
use smallvec::SmallVec;
use wherefore_owl::{Term, TermMap, TermSet, TermTable, Terms};

use crate::{Budget, Stop};

type Axioms = SmallVec<[Term; 4]>;

/// Axioms, filed for extracting modules of one kind.
pub struct ModuleIndex {
    locality: Locality,
    /// The axioms that are in every module.
    global: Axioms,
    /// The others, under their witnesses for the empty signature.
    by_name: TermTable<Axioms>,
}

/// A module and the names that it and its seed use.
#[derive(Clone, Default)]
pub struct Module {
    pub axioms: Vec<Term>,
    pub signature: TermSet,
}

impl ModuleIndex {
    pub fn new(terms: &Terms, locality: Locality, axioms: &[Term], budget: &Budget) -> Result<ModuleIndex, Stop> {
        let mut index = ModuleIndex { locality, global: Axioms::new(), by_name: TermTable::default() };
        budget.paced(axioms).for_each(|&axiom| index.add(terms, axiom));
        budget.check().map(|()| index)
    }

    pub fn add(&mut self, terms: &Terms, axiom: Term) {
        self.for_each_list(terms, axiom, |list| list.push(axiom));
    }

    pub fn remove(&mut self, terms: &Terms, axiom: Term) {
        self.for_each_list(terms, axiom, |list| list.retain(|other| *other != axiom));
    }

    fn for_each_list(&mut self, terms: &Terms, axiom: Term, change: impl Fn(&mut Axioms)) {
        match witnesses(terms, self.locality, &TermSet::default(), axiom) {
            None => change(&mut self.global),
            Some(names) => names.into_iter().for_each(|name| change(self.by_name.entry(name))),
        }
    }

    /// The module for the names in `seed`, nearest axioms first.
    pub fn extract(&self, terms: &Terms, seed: &[Term], budget: &Budget) -> Result<Module, Stop> {
        let mut module = Module::default();
        let mut names = Vec::new();
        let learn = |term: Term, signature: &mut TermSet, names: &mut Vec<Term>| {
            terms.for_each_name(term, &mut |name| names.extend(signature.insert(name).then_some(name)));
        };
        for &term in seed.iter().chain(&self.global) {
            learn(term, &mut module.signature, &mut names);
        }
        module.axioms.extend_from_slice(&self.global);
        let mut taken = TermSet::default();
        let mut waiting = TermMap::<Vec<Term>>::default();
        let mut next = 0;
        while let Some(&name) = names.get(next) {
            next += 1;
            if next % 256 == 0 {
                budget.check()?;
            }
            let woken = waiting.remove(&name).unwrap_or_default();
            for &axiom in self.by_name.get(name).into_iter().flatten().chain(&woken) {
                if taken.contains(&axiom) {
                    continue;
                }
                match witnesses(terms, self.locality, &module.signature, axiom) {
                    Some(others) => {
                        for other in others {
                            let list = waiting.entry(other).or_default();
                            list.extend((list.last() != Some(&axiom)).then_some(axiom));
                        }
                    }
                    None => {
                        taken.insert(axiom);
                        module.axioms.push(axiom);
                        learn(axiom, &mut module.signature, &mut names);
                    }
                }
            }
        }
        Ok(module)
    }
}

/// The module of some axioms for the names in `seed`.
pub fn extract(
    terms: &Terms,
    locality: Locality,
    axioms: &[Term],
    seed: &[Term],
    budget: &Budget,
) -> Result<Vec<Term>, Stop> {
    Ok(ModuleIndex::new(terms, locality, axioms, budget)?.extract(terms, seed, budget)?.axioms)
}

/// The star module: ⊤ and ⊥ in turn until nothing shrinks. It holds every justification of anything over `seed`.
pub fn star(terms: &Terms, axioms: &[Term], seed: &[Term], budget: &Budget) -> Result<Vec<Term>, Stop> {
    let mut module = extract(terms, Locality::Top, axioms, seed, budget)?;
    for locality in [Locality::Bottom, Locality::Top].into_iter().cycle() {
        let smaller = extract(terms, locality, &module, seed, budget)?;
        if smaller.len() == module.len() {
            break;
        }
        module = smaller;
    }
    Ok(module)
}

/// Whether a [`Locality::Focused`] module with this signature leaves an axiom out.
pub fn is_local(terms: &Terms, signature: &TermSet, axiom: Term) -> bool {
    witnesses(terms, Locality::Focused, signature, axiom).is_some()
}
