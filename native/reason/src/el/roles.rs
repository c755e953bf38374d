//! The property axioms of EL: hierarchy, chains, ranges and reflexivity, closed under the hierarchy.

use smallvec::{SmallVec, smallvec};
use wherefore_owl::{Op, Term, TermMap, TermSet, Terms};

/// `left ∘ right ⊑ result`. A longer chain is split, with its prefix as a property of its own.
#[derive(Clone, Copy, Debug)]
pub(super) struct Composition {
    pub left: Term,
    pub right: Term,
    pub result: Term,
    /// The axiom that says so; none if the result is a prefix.
    pub axiom: Option<Term>,
}

impl Composition {
    pub fn is_transitivity(&self) -> bool {
        self.left == self.result && self.right == self.result
    }
}

/// An axiom that gives `property` the range `class`.
#[derive(Clone, Copy, Debug)]
pub(super) struct Range {
    pub property: Term,
    pub class: Term,
    pub axiom: Term,
}

/// What holds of one property, directly or through its super-properties.
#[derive(Default)]
pub(super) struct Role {
    /// Its asserted super-properties, each with the axiom.
    pub parents: SmallVec<[(Term, Term); 2]>,
    /// All its super-properties and itself, sorted.
    pub supers: Vec<Term>,
    pub ranges: Vec<Range>,
    /// The compositions that it can start.
    pub starts: Vec<Composition>,
    pub ends_a_chain: bool,
}

#[derive(Default)]
pub(super) struct Roles {
    roles: TermMap<Role>,
    /// What holds of a property that no property axiom mentions.
    plain: Role,
    pub compositions: Vec<Composition>,
    /// The reflexive properties, each with the axiom.
    pub reflexive: Vec<(Term, Term)>,
}

impl Roles {
    /// Whether an axiom is one that [`Roles::new`] reads.
    pub fn reads(op: Op) -> bool {
        use Op::*;
        matches!(
            op,
            SubObjectPropertyOf
                | EquivalentObjectProperties
                | TransitiveObjectProperty
                | ReflexiveObjectProperty
                | ObjectPropertyRange
        )
    }

    pub fn new(terms: &Terms, axioms: &[Term]) -> Roles {
        let mut roles = Roles::default();
        let mut ranges = Vec::new();
        for &axiom in axioms {
            match terms.get(axiom) {
                (Op::SubObjectPropertyOf, &[sub, sup]) => match terms.get(sub) {
                    (Op::ObjectPropertyChain, chain) => roles.add_chain(terms, chain, sup, Some(axiom)),
                    _ => roles.add_chain(terms, &[sub], sup, Some(axiom)),
                },
                (Op::EquivalentObjectProperties, all) => {
                    for &sub in all {
                        all.iter()
                            .filter(|&&sup| sup != sub)
                            .for_each(|&sup| roles.add_chain(terms, &[sub], sup, Some(axiom)));
                    }
                }
                (Op::TransitiveObjectProperty, &[p]) => roles.add_chain(terms, &[p, p], p, Some(axiom)),
                (Op::ReflexiveObjectProperty, &[p]) => roles.reflexive.push((p, axiom)),
                (Op::ObjectPropertyRange, &[property, class]) => {
                    roles.roles.entry(property).or_default();
                    ranges.push(Range { property, class, axiom });
                }
                _ => {}
            }
        }
        roles.close(&ranges);
        roles
    }

    fn add_chain(&mut self, terms: &Terms, chain: &[Term], result: Term, axiom: Option<Term>) {
        self.roles.entry(result).or_default();
        let Some((&right, front)) = chain.split_last() else { return };
        let role = self.roles.entry(right).or_default();
        let left = match *front {
            [] => return role.parents.extend(axiom.map(|axiom| (result, axiom))),
            [left] => left,
            _ => terms.make(Op::ObjectPropertyChain, front),
        };
        if !self.roles.contains_key(&left) && front.len() > 1 {
            self.add_chain(terms, front, left, None);
        }
        self.roles.entry(left).or_default();
        self.compositions.push(Composition { left, right, result, axiom });
    }

    fn close(&mut self, ranges: &[Range]) {
        let properties: Vec<Term> = self.roles.keys().copied().collect();
        for property in properties {
            let mut supers = TermSet::from_iter([property]);
            let mut todo: SmallVec<[Term; 8]> = smallvec![property];
            while let Some(next) = todo.pop() {
                todo.extend(self.get(next).parents.iter().map(|&(sup, _)| sup).filter(|&sup| supers.insert(sup)));
            }
            let role = self.roles.entry(property).or_default();
            role.ranges = ranges.iter().filter(|range| supers.contains(&range.property)).copied().collect();
            role.starts = self.compositions.iter().filter(|chain| supers.contains(&chain.left)).copied().collect();
            role.ends_a_chain = self.compositions.iter().any(|chain| supers.contains(&chain.right));
            role.supers = supers.into_iter().collect();
            role.supers.sort_unstable();
        }
    }

    pub fn get(&self, property: Term) -> &Role {
        self.roles.get(&property).unwrap_or(&self.plain)
    }

    pub fn is_sub(&self, sub: Term, sup: Term) -> bool {
        sub == sup || self.get(sub).supers.binary_search(&sup).is_ok()
    }
}
