//! The global restrictions of OWL 2 DL: which axioms the tableau cannot take, and why.

use wherefore_owl::{Op, Term, TermMap, TermSet, Terms};

use crate::datatypes::{DataError, Value, ValueSet};

/// Why an axiom is set aside.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Obstacle {
    Rule,
    /// It needs a simple property, and `cause` makes this one composite. `owl:topObjectProperty` needs no cause.
    NotSimple {
        property: Term,
        cause: Option<Term>,
    },
    /// Its chain uses `property`, which in turn depends on the chain's result.
    Irregular {
        property: Term,
    },
    TopDataProperty,
    /// It defines a built-in datatype, defines one a second time, or defines one by itself.
    Redefinition(Term),
    /// A literal or facet is not well-formed.
    Malformed(String),
    /// The answer rests on this literal or datatype, which lies outside the OWL 2 datatype map.
    OutsideMap(Term),
}

impl Obstacle {
    /// Whether the model checker can still tell that such an axiom holds.
    pub fn can_be_evaluated(&self) -> bool {
        matches!(self, Obstacle::Rule | Obstacle::NotSimple { .. } | Obstacle::Irregular { .. })
    }
}

/// Splits axioms into those that together are OWL 2 DL and the others. Each subset of the former is OWL 2 DL too.
pub fn admit(terms: &Terms, axioms: &[Term]) -> (Vec<Term>, Vec<(Term, Obstacle)>) {
    let hierarchy = Hierarchy::new(terms, axioms);
    let mut definitions = TermMap::default();
    let (mut admitted, mut refused) = (Vec::with_capacity(axioms.len()), Vec::new());
    for &axiom in axioms {
        let result = match terms.get(axiom) {
            (Op::DLSafeRule, _) => Err(Obstacle::Rule),
            (Op::DatatypeDefinition, &[datatype, range]) => define(terms, &mut definitions, datatype, range),
            _ => hierarchy.check_axiom(axiom),
        };
        match result.and_then(|()| hierarchy.check_inside(axiom)) {
            Ok(()) => admitted.push(axiom),
            Err(obstacle) => refused.push((axiom, obstacle)),
        }
    }
    (admitted, refused)
}

/// A question may state anything about a composite property, but its class expressions obey the restrictions.
pub(super) fn check_question(terms: &Terms, axioms: &[Term], question: Term) -> Result<(), Obstacle> {
    match terms.op(question) {
        Op::DLSafeRule => Err(Obstacle::Rule),
        _ => Hierarchy::new(terms, axioms).check_inside(question),
    }
}

fn define(terms: &Terms, definitions: &mut TermMap<Term>, datatype: Term, range: Term) -> Result<(), Obstacle> {
    let mut used = terms.signature([range]);
    let mut seen = TermSet::default();
    while let Some(name) = used.pop() {
        if name == datatype {
            return Err(Obstacle::Redefinition(datatype));
        }
        used.extend(terms.signature(definitions.get(&name).copied().filter(|_| seen.insert(name))));
    }
    if ValueSet::of(terms, datatype).is_ok() || definitions.contains_key(&datatype) {
        return Err(Obstacle::Redefinition(datatype));
    }
    definitions.insert(datatype, range);
    Ok(())
}

struct Hierarchy<'a> {
    terms: &'a Terms,
    /// For a property name, the names whose extension depends on it, by an inclusion or a chain.
    feeds: TermMap<Vec<Term>>,
    /// The composite property names, each with the axiom at the root of it.
    composite: TermMap<Option<Term>>,
}

impl<'a> Hierarchy<'a> {
    fn new(terms: &'a Terms, axioms: &[Term]) -> Hierarchy<'a> {
        let mut hierarchy = Hierarchy { terms, feeds: TermMap::default(), composite: TermMap::default() };
        let mut todo = vec![(Term::TOP_OBJECT_PROPERTY, None)];
        for &axiom in axioms {
            match terms.get(axiom) {
                (Op::SubObjectPropertyOf, &[sub, sup]) => {
                    let chain = hierarchy.chain(&sub).to_vec();
                    todo.extend((chain.len() > 1).then(|| (hierarchy.name(sup), Some(axiom))));
                    chain.into_iter().for_each(|link| hierarchy.feed(link, sup));
                }
                (Op::EquivalentObjectProperties | Op::InverseObjectProperties, all) => {
                    all.iter().zip(all.iter().cycle().skip(1)).for_each(|(&a, &b)| hierarchy.feed(a, b));
                }
                (Op::TransitiveObjectProperty, &[p]) => todo.push((hierarchy.name(p), Some(axiom))),
                _ => {}
            }
        }
        let mut next = 0;
        while let Some(&(name, cause)) = todo.get(next) {
            next += 1;
            if let std::collections::hash_map::Entry::Vacant(entry) = hierarchy.composite.entry(name) {
                entry.insert(cause);
                todo.extend(hierarchy.feeds.get(&name).into_iter().flatten().map(|&sup| (sup, cause)));
            }
        }
        hierarchy
    }

    fn chain<'b>(&self, sub: &'b Term) -> &'b [Term]
    where
        'a: 'b,
    {
        match self.terms.get(*sub) {
            (Op::ObjectPropertyChain, chain) => chain,
            _ => std::slice::from_ref(sub),
        }
    }

    fn name(&self, property: Term) -> Term {
        self.terms.args(property).first().copied().unwrap_or(property)
    }

    fn feed(&mut self, from: Term, to: Term) {
        if to != Term::TOP_OBJECT_PROPERTY {
            let to = self.name(to);
            self.feeds.entry(self.name(from)).or_default().push(to);
        }
    }

    fn check_axiom(&self, axiom: Term) -> Result<(), Obstacle> {
        use Op::*;
        match self.terms.get(axiom) {
            (SubObjectPropertyOf, &[sub, sup]) if sup != Term::TOP_OBJECT_PROPERTY => {
                self.check_chain(self.chain(&sub), sup)
            }
            (
                FunctionalObjectProperty
                | InverseFunctionalObjectProperty
                | IrreflexiveObjectProperty
                | AsymmetricObjectProperty
                | DisjointObjectProperties,
                all,
            ) => all.iter().try_for_each(|&property| self.check_simple(property)),
            _ => Ok(()),
        }
    }

    fn check_chain(&self, chain: &[Term], result: Term) -> Result<(), Obstacle> {
        let others = match chain {
            [_] => return Ok(()),
            [first, last] if *first == result && *last == result => return Ok(()),
            [first, rest @ ..] if *first == result => rest,
            [rest @ .., last] if *last == result => rest,
            _ => chain,
        };
        let mut above = TermSet::from_iter([self.name(result)]);
        let mut todo = vec![self.name(result)];
        while let Some(name) = todo.pop() {
            todo.extend(self.feeds.get(&name).into_iter().flatten().filter(|&&sup| above.insert(sup)));
        }
        match others.iter().map(|&link| self.name(link)).find(|name| above.contains(name)) {
            Some(property) => Err(Obstacle::Irregular { property }),
            None => Ok(()),
        }
    }

    fn check_simple(&self, property: Term) -> Result<(), Obstacle> {
        let property = self.name(property);
        self.composite.get(&property).map_or(Ok(()), |&cause| Err(Obstacle::NotSimple { property, cause }))
    }

    /// Checks the expressions and literals within a term.
    fn check_inside(&self, term: Term) -> Result<(), Obstacle> {
        use Op::*;
        let well_formed = |error: Option<DataError>| match error {
            Some(DataError::Invalid(message)) => Err(Obstacle::Malformed(message)),
            _ => Ok(()),
        };
        let (op, args) = self.terms.get(term);
        match (op, args) {
            (DataProperty, _) if term == Term::TOP_DATA_PROPERTY => return Err(Obstacle::TopDataProperty),
            (SubDataPropertyOf, &[_, Term::TOP_DATA_PROPERTY]) => return Ok(()),
            (Literal | LangLiteral, _) => return well_formed(Value::of(self.terms, term).err()),
            (DatatypeRestriction, _) => return well_formed(ValueSet::of(self.terms, term).err()),
            (ObjectHasSelf, &[property]) => self.check_simple(property)?,
            // `min 1` and `max 0` count nothing: they are `some` and `only` in other words.
            (ObjectMinCardinality, &[n, property, _]) if self.terms.value(n) > 1 => self.check_simple(property)?,
            (ObjectMaxCardinality | ObjectExactCardinality, &[n, property, _]) if self.terms.value(n) > 0 => {
                self.check_simple(property)?;
            }
            _ => {}
        }
        args.iter().try_for_each(|&arg| self.check_inside(arg))
    }
}
