//! The hierarchy of object properties. An inverse counts as one more property.

use wherefore_owl::{Term, TermMap, Terms};

use super::{Part, parts};

#[derive(Default)]
pub struct Roles {
    /// The properties strictly above each, nearest first, with the property and axiom that lead there.
    above: TermMap<Vec<(Term, Term, Term)>>,
    below: TermMap<Vec<Term>>,
}

impl Roles {
    pub fn new(terms: &Terms, axioms: &[Term]) -> Roles {
        let (mut told, mut order) = (TermMap::<Vec<(Term, Term)>>::default(), Vec::new());
        let is_about_properties = |&&axiom: &&Term| {
            terms.args(axiom).last().is_some_and(|&last| terms.op(last).sort() == wherefore_owl::Sorts::OBJECT_PROPERTY)
        };
        for &axiom in axioms.iter().filter(is_about_properties) {
            for part in parts(terms, axiom).into_iter().flatten() {
                let Part::Properties(r, s) = part else { continue };
                for (r, s) in [(r, s), (terms.inverse(r), terms.inverse(s))] {
                    order.extend((!told.contains_key(&r)).then_some(r));
                    told.entry(r).or_default().push((s, axiom));
                }
            }
        }
        let mut roles = Roles::default();
        for start in order {
            let (mut reached, mut next, mut from) = (Vec::<(Term, Term, Term)>::new(), 0, Some(start));
            while let Some(r) = from {
                for &(s, axiom) in told.get(&r).into_iter().flatten() {
                    if s != start && reached.iter().all(|known| known.0 != s) {
                        reached.push((s, r, axiom));
                        roles.below.entry(s).or_default().push(start);
                    }
                }
                (from, next) = (reached.get(next).map(|known| known.0), next + 1);
            }
            roles.above.insert(start, reached);
        }
        roles
    }

    /// A property, then those above it.
    pub fn above(&self, r: Term) -> impl Iterator<Item = Term> {
        std::iter::once(r).chain(self.above.get(&r).into_iter().flatten().map(|known| known.0))
    }

    /// A property, then those below it.
    pub fn below(&self, s: Term) -> impl Iterator<Item = Term> {
        std::iter::once(s).chain(self.below.get(&s).into_iter().flatten().copied())
    }

    pub fn is_under(&self, r: Term, s: Term) -> bool {
        self.above(r).any(|above| above == s)
    }

    /// The axioms of a shortest way up from `r` to `s`, if there is one.
    pub fn path(&self, r: Term, mut s: Term) -> Option<Vec<Term>> {
        let mut axioms = Vec::new();
        while s != r {
            let &(_, from, axiom) = self.above.get(&r)?.iter().find(|known| known.0 == s)?;
            axioms.insert(0, axiom);
            s = from;
        }
        Some(axioms)
    }
}
