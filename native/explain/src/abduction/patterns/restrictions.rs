//! Patterns for `some` and `only`, on object and on data properties.

use wherefore_owl::{Op, Term, TermSet};
use wherefore_reason::model::{Checker, Sketch};
use wherefore_reason::{Stop, el};

use super::Way;
use super::cause::Cause;
use super::scene::{Link, Scene};
use super::told::{conjuncts, disjuncts};

/// How many successors are tried for one condition.
const MOST_SUCCESSORS: usize = 12;
/// The most fillers in a closure axiom.
const MOST_FILLERS: usize = 20;

impl Scene<'_> {
    pub fn some(&mut self, subject: Term, property: Term, filler: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        let (terms, told) = (self.terms, self.told);
        let closest = self.closest(subject, property, filler)?;
        for (rank, &link) in closest.iter().enumerate() {
            let cost = 0.1 + 0.1 * rank as f32 + if link.is_own { 0.0 } else { 0.3 };
            out.push(Way::through(cost, [(self.end(subject, link)?, filler)]));
            if rank == 0 && self.is_class(filler) {
                // A range would change all the other successors too.
                let range = self.range(link.property, filler);
                out.push(Way { cost: range.cost + 0.3 * (closest.len() - 1) as f32, ..range });
            }
        }
        self.other_properties(subject, property, filler, out)?;
        self.bound_without_successor(subject, 1, property, filler, out)?;

        // Every part is in some whole, which does not say that every whole has such a part.
        let facts = self.facts(subject)?;
        for part in told.descendants(terms, filler, 200) {
            for (back, whole) in told.above(part).iter().filter_map(|&it| el::existential(terms, it)) {
                if facts.names.contains(&whole) && self.is_sub(terms.inverse(back), property) {
                    let axiom = terms.sub_class_of(whole, terms.some(property, part));
                    out.push(Way::add(1.8, axiom, Cause::OneWay(part, back, whole, property)));
                }
            }
        }
        if self.is_individual(subject) {
            let members = told.descendants(terms, filler, 200).into_iter().flat_map(|class| told.members(class));
            for &member in members.filter(|&&member| member != subject).take(3) {
                out.push(Way::state(3.2, self.axiom(subject, terms.make(Op::ObjectHasValue, &[property, member]))));
            }
        }
        Ok(())
    }

    /// The successors by a property that have most in common with a filler.
    pub fn closest(&mut self, subject: Term, property: Term, filler: Term) -> Result<Vec<Link>, Stop> {
        let (wanted, mut ranked) = (self.facts(filler)?, Vec::new());
        let (links, mut general) = (self.links_by(subject, property)?, TermSet::default());
        for &link in links.iter().take(400) {
            let saturation = self.reasoner.saturation();
            let context = saturation.saturate(link.to, self.budget)?;
            let shared = saturation.named_subsumers(context).filter(|name| wanted.names.contains(name)).count();
            general.extend(saturation.named_subsumers(context).filter(|&name| name != link.to));
            let likeness = shared as f32 / wanted.names.len().max(1) as f32 + self.echo(filler, link.to);
            ranked.push((link, likeness + f32::from(link.is_own)));
        }
        // A successor that another is a case of may well be that other one.
        ranked.iter_mut().filter(|entry| general.contains(&entry.0.to)).for_each(|entry| entry.1 -= 0.5);
        ranked.sort_by(|a, b| b.1.total_cmp(&a.1));
        Ok(ranked.into_iter().take(MOST_SUCCESSORS).map(|entry| entry.0).collect())
    }

    /// The class that states a condition of a subject.
    fn source(&mut self, subject: Term, condition: Term) -> Result<Term, Stop> {
        let owners = self.owners(subject)?;
        let source = owners.iter().find(|owner| self.told.above(owner.0).contains(&condition)).or(owners.first());
        Ok(source.map_or(subject, |owner| owner.0))
    }

    /// `only` without `some`, and `max` without `min`.
    pub fn bound_without_successor(
        &mut self,
        subject: Term,
        wanted: u32,
        property: Term,
        filler: Term,
        out: &mut Vec<Way>,
    ) -> Result<(), Stop> {
        let terms = self.terms;
        for &condition in &self.facts(subject)?.conditions {
            let (p, limit, demand) = match terms.get(condition) {
                (Op::ObjectAllValuesFrom, &[p, limit]) if wanted == 1 => (p, limit, terms.some(p, limit)),
                (Op::ObjectMaxCardinality, &[n, p, limit]) if terms.value(n) >= wanted => {
                    (p, limit, terms.make(Op::ObjectMinCardinality, &[terms.number(wanted), p, limit]))
                }
                _ => continue,
            };
            if self.is_sub(p, property) && !self.is_shown(subject, demand)? {
                let (owner, end) = (
                    self.source(subject, condition)?,
                    self.end(subject, Link { property: p, to: limit, is_own: true })?,
                );
                let cause = Cause::NoSuccessor(owner, condition);
                out.push(Way::add(1.4, self.axiom(owner, demand), cause).and([(end, filler)]));
            }
        }
        Ok(())
    }

    /// The fillers of the subject's own successors by a property, without those that another one is a case of.
    pub fn fillers(&mut self, subject: Term, property: Term) -> Result<Vec<Term>, Stop> {
        let mut fillers = Vec::new();
        for link in self.links_by(subject, property)?.into_iter().take(4 * MOST_FILLERS) {
            let counts = (link.is_own || self.is_individual(link.to)) && !fillers.contains(&link.to);
            fillers.extend(counts.then_some(link.to));
        }
        for general in fillers.clone() {
            for other in fillers.clone() {
                if other != general && !self.is_individual(general) && self.is_shown(other, general)? {
                    fillers.retain(|&it| it != general);
                }
            }
        }
        Ok(fillers)
    }

    /// The axiom that says that the stated successors are the only ones.
    pub fn closure(&mut self, subject: Term, property: Term, fillers: &[Term]) -> Result<Option<Way>, Stop> {
        let (terms, owner) = (self.terms, self.owner(subject)?);
        if fillers.is_empty() || fillers.len() > MOST_FILLERS || fillers.contains(&Term::THING) {
            return Ok(None);
        }
        let (individuals, classes): (Vec<Term>, Vec<Term>) = fillers.iter().partition(|&&it| self.is_individual(it));
        let listed = (!individuals.is_empty()).then(|| terms.make(Op::ObjectOneOf, &individuals));
        let closure = terms.only(property, terms.or(classes.into_iter().chain(listed)));
        let is_closed = self
            .told
            .above(owner)
            .iter()
            .any(|&it| matches!(terms.get(it), (Op::ObjectAllValuesFrom, &[p, _]) if p == property));
        Ok(Some(Way::add(
            if is_closed { 2.6 } else { 1.2 },
            self.axiom(owner, closure),
            Cause::OpenWorld(owner, property),
        )))
    }

    pub fn only(&mut self, subject: Term, property: Term, filler: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        let terms = self.terms;
        let ranges = self.ranges(property);
        let cases = |limit| disjuncts(terms, limit).into_iter().map(|case| (case, filler));
        out.extend(self.limits(subject, property)?.into_iter().map(|limit| Way::through(0.0, cases(limit))));
        out.extend(ranges.iter().map(|&range| Way::through(1.8, cases(range))));
        let fillers = self.fillers(subject, property)?;
        let mut ends = Vec::new();
        for &to in &fillers {
            ends.push((self.end(subject, Link { property, to, is_own: true })?, filler));
        }
        out.extend(self.closure(subject, property, &fillers)?.map(|way| way.and(ends.iter().copied())));
        if ends.len() == 1 {
            out.push(
                Way::through(
                    0.5,
                    [(subject, terms.make(Op::ObjectMaxCardinality, &[terms.number(1), property, Term::THING]))],
                )
                .and(ends),
            );
        }
        for &condition in &self.facts(subject)?.conditions {
            if let (Op::ObjectAllValuesFrom, &[other, limit]) = terms.get(condition)
                && !self.is_sub(property, other)
                && self.is_shown(limit, filler)?
            {
                out.extend(self.sub_property(property, other));
            }
        }
        if conjuncts(terms, filler).iter().all(|&it| self.is_class(it)) {
            out.push(self.range(property, filler));
        }
        Ok(())
    }

    /// The data values that a subject is stated to have, each with its property.
    pub fn values(&mut self, subject: Term) -> Result<Vec<(Term, Term)>, Stop> {
        let (terms, facts) = (self.terms, self.facts(subject)?);
        let stated = facts.conditions.iter().map(|&it| terms.get(it)).filter(|it| it.0 == Op::DataHasValue);
        let asserted = self.told.about(terms, subject, Op::DataPropertyAssertion).map(|args| (args[0], args[2]));
        Ok(stated.map(|(_, args)| (args[0], args[1])).chain(asserted).collect())
    }

    /// Any restriction on a data property.
    pub fn data(&mut self, subject: Term, condition: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        use Op::*;
        let terms = self.terms;
        let (op, property, range) = match terms.get(condition) {
            (DataHasValue, &[p, literal]) => (DataSomeValuesFrom, p, terms.make(DataOneOf, &[literal])),
            (op, &[.., p, range]) => (op, p, range),
            _ => return Ok(()),
        };
        let (owner, values) = (self.owner(subject)?, self.values(subject)?);
        let own: Vec<Term> =
            values.iter().filter(|value| self.is_sub(value.0, property)).map(|value| value.1).collect();
        let checker = Checker::new(terms, &Sketch::default(), &[]);
        if matches!(op, DataAllValuesFrom | DataMaxCardinality) {
            if !own.is_empty() && (op != DataAllValuesFrom || own.iter().all(|&it| checker.literal_is_in(it, range))) {
                let closure = terms.make(DataAllValuesFrom, &[property, terms.make(DataOneOf, &own)]);
                out.push(Way::add(1.6, self.axiom(owner, closure), Cause::OpenWorld(owner, property)));
            }
            if own.len() <= 1 {
                let axiom = terms.make(FunctionalDataProperty, &[property]);
                out.push(Way::add(1.8, axiom, Cause::NotFunctional(property)));
            }
            let axiom = terms.make(DataPropertyRange, &[property, range]);
            out.extend((op == DataAllValuesFrom).then(|| Way::add(3.2, axiom, Cause::NoRange(property, range))));
            return Ok(());
        }
        for &(other, _) in values.iter().filter(|value| checker.literal_is_in(value.1, range)) {
            out.extend(self.sub_property(other, property));
        }
        for &stated in &self.facts(subject)?.conditions {
            let demand = match terms.get(stated) {
                (DataSomeValuesFrom, &[other, same]) if same == range => {
                    out.extend(self.sub_property(other, property));
                    continue;
                }
                (DataAllValuesFrom, args @ &[p, _]) if self.is_sub(p, property) => terms.make(DataSomeValuesFrom, args),
                (DataMaxCardinality, args @ &[_, p, _]) if self.is_sub(p, property) => {
                    terms.make(DataMinCardinality, args)
                }
                _ => continue,
            };
            let owner = self.source(subject, stated)?;
            out.push(Way::add(1.4, self.axiom(owner, demand), Cause::NoSuccessor(owner, stated)));
        }
        Ok(())
    }
}
