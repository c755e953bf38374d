//! Patterns for what was not said of a property: its place in the hierarchy, its inverse, a chain, a domain, a range.

use wherefore_owl::{Op, Term};
use wherefore_reason::Stop;

use super::Way;
use super::cause::Cause;
use super::scene::Scene;
use super::told::closure;

/// How many links of a subject are followed in search of a path.
const MOST_LINKS: usize = 40;

impl Scene<'_> {
    fn is_inverse(&self, property: Term) -> bool {
        self.terms.op(property) == Op::ObjectInverseOf
    }

    /// Puts one property under another. If just one of them is an inverse, that is symmetry or an inverse axiom.
    pub fn sub_property(&mut self, sub: Term, sup: Term) -> Option<Way> {
        let terms = self.terms;
        if self.is_sub(sub, sup) {
            return None;
        }
        let name = |p| if self.is_inverse(p) { terms.inverse(p) } else { p };
        let (p, q, is_turned) = (name(sub), name(sup), self.is_inverse(sub) != self.is_inverse(sup));
        let likeness = self.echo(q, p).max(self.echo(p, q));
        let is_placed = self.supers(p).len() > 1;
        let cost = 2.3 - 0.6 * likeness + if is_placed { 1.0 } else { 0.0 };
        let op = if terms.op(p) == Op::DataProperty { Op::SubDataPropertyOf } else { Op::SubObjectPropertyOf };
        Some(match is_turned {
            true if p == q => Way::add(2.0, terms.make(Op::SymmetricObjectProperty, &[p]), Cause::NotSymmetric(p)),
            true => Way::add(cost, terms.make(Op::InverseObjectProperties, &[p, q]), Cause::NotInverse(p, q)),
            // Turning the hierarchy round would make the two equivalent.
            false if self.is_sub(sup, sub) => Way::add(cost + 2.0, terms.make(op, &[p, q]), Cause::NotUnder(p, q)),
            false => Way::add(cost, terms.make(op, &[p, q]), Cause::NotUnder(p, q)),
        })
    }

    pub fn functional(&self, property: Term, cost: f32) -> Way {
        let axiom = match self.terms.get(property) {
            (Op::ObjectInverseOf, p) => self.terms.make(Op::InverseFunctionalObjectProperty, p),
            _ => self.terms.make(Op::FunctionalObjectProperty, &[property]),
        };
        Way::add(cost, axiom, Cause::NotFunctional(property))
    }

    pub fn range(&mut self, property: Term, class: Term) -> Way {
        let terms = self.terms;
        let (p, op, cause) = match terms.get(property) {
            (Op::ObjectInverseOf, &[p]) => (p, Op::ObjectPropertyDomain, Cause::NoDomain(p, class)),
            _ => (property, Op::ObjectPropertyRange, Cause::NoRange(property, class)),
        };
        let cost = if self.ranges(property).is_empty() { 3.8 } else { 5.0 } - 1.5 * self.echo(class, p);
        Way::add(cost, terms.make(op, &[p, class]), cause)
    }

    /// The subject uses a property whose domain could put it into a class.
    pub fn domain(&mut self, subject: Term, class: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        let (terms, facts) = (self.terms, self.facts(subject)?);
        // An individual with no class has nothing else to be recognised by.
        let relief = if self.is_individual(subject) && facts.names.is_empty() { 0.8 } else { 0.0 };
        for link in facts.links.iter().filter(|link| link.is_own).take(6) {
            let way = self.range(terms.inverse(link.property), class);
            out.push(Way { cost: way.cost - relief, ..way });
        }
        for (p, _) in self.values(subject)?.into_iter().take(6) {
            out.push(Way::add(
                3.9 - relief,
                terms.make(Op::DataPropertyDomain, &[p, class]),
                Cause::NoDomain(p, class),
            ));
        }
        Ok(())
    }

    /// The filler is there, but the way to it is another property or a path.
    pub fn other_properties(
        &mut self,
        subject: Term,
        property: Term,
        filler: Term,
        out: &mut Vec<Way>,
    ) -> Result<(), Stop> {
        let (terms, told, facts) = (self.terms, self.told, self.facts(subject)?);
        for (chain, result) in &told.chains {
            if chain.len() > 1 && self.is_sub(*result, property) {
                let rest = chain[1..].iter().rev().fold(filler, |filler, &p| terms.some(p, filler));
                for link in self.links_by(subject, chain[0])?.into_iter().filter(|link| link.is_own).take(6) {
                    out.push(Way::through(0.7, [(self.end(subject, link)?, rest)]));
                }
            }
        }
        for &first in facts.links.iter().take(MOST_LINKS) {
            let (p, is_same) = (first.property, self.is_sub(first.property, property));
            if self.is_shown(first.to, filler)? {
                out.extend(self.sub_property(p, property));
                continue;
            }
            if facts.links.len() <= 4 && first.is_own {
                let end = self.end(subject, first)?;
                out.extend(self.sub_property(p, property).map(|way| way.and([(end, filler)])));
            }
            for second in self.facts(first.to)?.links.iter().take(MOST_LINKS).filter(|link| link.to != subject) {
                let (q, ends_same) = (second.property, self.is_sub(second.property, property));
                if !(is_same && ends_same) && self.is_shown(second.to, filler)? {
                    // A chain usually carries the property itself along another.
                    let ends = [(p, is_same), (q, ends_same)].map(|(it, is_same)| if is_same { property } else { it });
                    let turns = ends.iter().filter(|&&it| self.is_inverse(it)).count();
                    let cost = if is_same || ends_same { 2.4 } else { 3.2 } + 0.4 * turns as f32;
                    let axiom =
                        terms.make(Op::SubObjectPropertyOf, &[terms.make(Op::ObjectPropertyChain, &ends), property]);
                    let cost = cost + if self.is_individual(subject) { 0.0 } else { 1.2 };
                    out.push(Way::add(cost, axiom, Cause::NoChain(ends[0], ends[1], property)));
                }
            }
        }
        let mut stop = Ok(());
        let reached = closure(subject, MOST_LINKS, |from| {
            let links = self.links_by(from, property).unwrap_or_else(|reason| (stop = Err(reason), Vec::new()).1);
            links.into_iter().map(|link| link.to)
        });
        stop?;
        for &end in &reached[1..] {
            if self.is_shown(end, filler)? {
                let p = if self.is_inverse(property) { terms.inverse(property) } else { property };
                out.push(Way::add(1.8, terms.make(Op::TransitiveObjectProperty, &[p]), Cause::NotTransitive(p)));
                break;
            }
        }
        Ok(())
    }

    /// A question about a property follows from the same said of a property above it, or from a link between two
    /// hierarchies.
    pub fn property_question(&mut self, question: Term, out: &mut Vec<Way>) {
        use Op::*;
        let (terms, told) = (self.terms, self.told);
        match terms.get(question) {
            (op @ (SubObjectPropertyOf | SubDataPropertyOf), &[sub, sup]) => {
                let rights = closure(sup, MOST_LINKS, |p| told.subs(terms, p));
                for (rank, right) in rights.into_iter().enumerate() {
                    if terms.op(sub) == ObjectPropertyChain {
                        out.push(Way::state(3.0 + 0.1 * rank as f32, terms.make(op, &[sub, right])));
                        continue;
                    }
                    for &left in self.supers(sub).iter() {
                        let way = self.sub_property(left, right);
                        out.extend(way.map(|way| Way { cost: way.cost + 0.1 * rank as f32, ..way }));
                    }
                }
            }
            (
                op @ (FunctionalObjectProperty
                | InverseFunctionalObjectProperty
                | FunctionalDataProperty
                | IrreflexiveObjectProperty
                | AsymmetricObjectProperty
                | ObjectPropertyDomain
                | ObjectPropertyRange
                | DataPropertyDomain
                | DataPropertyRange),
                [p, rest @ ..],
            ) => {
                for &above in self.supers(*p)[1..].iter().filter(|&&above| terms.op(above).is_name()) {
                    out.push(Way::state(3.0, terms.make(op, &[&[above], rest].concat())));
                }
            }
            _ => {}
        }
    }
}
