//! Patterns for being in a named class and for being outside one: definitions, disjointness and open disjunctions.

use wherefore_owl::{Op, Term, TermSet};
use wherefore_reason::{Stop, el};

use super::Way;
use super::cause::Cause;
use super::scene::Scene;
use super::told::{conjuncts, disjuncts};

/// How many classes below a condition have their definitions tried.
const MOST_DESCENDANTS: usize = 400;
/// The most siblings that one axiom declares disjoint.
const MOST_SIBLINGS: usize = 12;

impl Scene<'_> {
    pub fn named(&mut self, subject: Term, class: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        let (terms, told) = (self.terms, self.told);
        let mut tried = TermSet::default();
        for below in told.descendants(terms, class, MOST_DESCENDANTS) {
            let detour =
                if below == class { 0.0 } else { 0.6 + 0.2 * (told.size(class) / told.size(below)).ln().max(0.0) };
            for &definition in told.below(below).iter().filter(|&&it| terms.op(it) != Op::Class && tried.insert(it)) {
                // Below the class itself, a definition is worth following only if it is nearly met.
                let (met, unmet) = self.tally(subject, &conjuncts(terms, definition))?;
                if below == class || unmet <= met.max(1) {
                    out.push(Way::through(detour + if met == 0 { 0.5 } else { 0.0 }, [(subject, definition)]));
                }
            }
            if !told.is_defined(below) {
                self.primitive(subject, below, detour * 2.0, out)?;
            }
        }
        if !told.is_defined(class) {
            self.invent_definition(subject, class, out)?;
        }
        self.domain(subject, class, out)
    }

    /// How many conditions saturation shows to be met, and how many that are in EL it does not.
    fn tally(&mut self, subject: Term, conditions: &[Term]) -> Result<(usize, usize), Stop> {
        let (mut met, mut unmet) = (0, 0);
        for &condition in conditions {
            if self.is_shown(subject, condition)? {
                met += 1;
            } else if self.is_class(condition) || el::existential(self.terms, condition).is_some() {
                unmet += 1;
            }
        }
        Ok((met, unmet))
    }

    /// A class whose necessary conditions were meant to be sufficient.
    fn primitive(&mut self, subject: Term, class: Term, detour: f32, out: &mut Vec<Way>) -> Result<(), Stop> {
        let (terms, conditions) = (self.terms, self.told.above(class));
        let has_restriction = conditions.iter().any(|&condition| terms.op(condition) != Op::Class);
        if conditions.len() < 2 && !has_restriction {
            return Ok(());
        }
        let (met, unmet) = self.tally(subject, conditions)?;
        if unmet == 0 || (detour == 0.0 && unmet <= met) {
            let definition = terms.and(conditions.iter().copied());
            let axiom = terms.make(Op::EquivalentClasses, &[class, definition]);
            let cost = detour + if has_restriction { 1.3 } else { 2.3 };
            out.push(Way::add(cost, axiom, Cause::Primitive(class)).and([(subject, definition)]));
        }
        Ok(())
    }

    /// A class whose name says what it means, where no axiom does: its name echoes a restriction that the subject meets.
    fn invent_definition(&mut self, subject: Term, class: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        const MOST_LINKS: usize = 200;
        let (terms, told, facts) = (self.terms, self.told, self.facts(subject)?);
        let owners = self.owners(subject)?;
        let mut genera: Vec<(Term, f32)> = Vec::new();
        for &(owner, _) in &owners {
            let is_parent = told.above(class).contains(&owner);
            genera.extend(self.is_class(owner).then(|| (owner, self.echo(owner, class) + f32::from(is_parent))));
        }
        // Of equally good ones, the lowest.
        let Some(&(genus, _)) = genera.iter().rev().max_by(|a, b| a.1.total_cmp(&b.1)) else { return Ok(()) };
        let links = facts.links.iter().take(MOST_LINKS).map(|link| (Op::ObjectSomeValuesFrom, link.property, link.to));
        let limits = facts.conditions.iter().filter_map(|&condition| match terms.get(condition) {
            (op @ Op::ObjectAllValuesFrom, &[p, filler]) => Some((op, p, filler)),
            _ => None,
        });
        let mut found = Vec::new();
        for (op, p, filler) in links.chain(limits) {
            let named = conjuncts(terms, filler).into_iter().filter(|&it| terms.op(it) == Op::Class);
            for filler in named.flat_map(|it| told.ancestors(terms, it)).filter(|&it| it != genus && it != class) {
                let echo = self.echo(filler, class);
                if echo >= 0.5 && self.echo(filler, genus) < echo {
                    let said = self.echo(class, filler) + self.echo(class, p);
                    found.push((terms.and([genus, terms.make(op, &[p, filler])]), 4.2 - 1.2 * echo - said));
                }
            }
        }
        found.sort_by(|a, b| a.1.total_cmp(&b.1));
        for (definition, cost) in found.into_iter().take(2) {
            let cost = cost + if told.above(class).is_empty() { 0.0 } else { 1.0 };
            out.push(Way::add(cost, terms.sub_class_of(definition, class), Cause::Undefined(class, definition)));
        }
        Ok(())
    }

    /// The subject is not to be in a class.
    pub fn outside(&mut self, subject: Term, class: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        use Op::*;
        let terms = self.terms;
        let bound = |op, n: u32, p, filler| terms.make(op, &[terms.number(n), p, filler]);
        let not_in = |range| terms.make(DataComplementOf, &[range]);
        let same = match terms.get(class) {
            (Class, _) => return self.disjoint(subject, class, out),
            (ObjectOneOf, &[other]) => return self.different(subject, other, out),
            (ObjectOneOf, all) => terms.and(all.iter().map(|&it| terms.not(terms.nominal(it)))),
            (ObjectIntersectionOf, all) => terms.or(all.iter().map(|&it| terms.not(it))),
            (ObjectUnionOf, all) => terms.and(all.iter().map(|&it| terms.not(it))),
            (ObjectSomeValuesFrom | ObjectHasValue, &[p, filler]) => terms.only(p, terms.not(self.as_class(filler))),
            (ObjectAllValuesFrom, &[p, filler]) => terms.some(p, terms.not(filler)),
            (ObjectMinCardinality, &[n, p, filler]) if terms.value(n) > 0 => {
                bound(ObjectMaxCardinality, terms.value(n) - 1, p, filler)
            }
            (ObjectMaxCardinality, &[n, p, filler]) => {
                bound(ObjectMinCardinality, terms.value(n).saturating_add(1), p, filler)
            }
            (ObjectExactCardinality, args) => {
                terms.not(terms.and([ObjectMinCardinality, ObjectMaxCardinality].map(|op| terms.make(op, args))))
            }
            (DataSomeValuesFrom, &[p, range]) => terms.make(DataAllValuesFrom, &[p, not_in(range)]),
            (DataHasValue, &[p, value]) => terms.make(DataAllValuesFrom, &[p, not_in(terms.make(DataOneOf, &[value]))]),
            _ => return Ok(()),
        };
        out.push(Way::through(0.0, [(subject, same)]));
        Ok(())
    }

    /// Whether nothing is stated to lie in two of some classes.
    pub fn can_be_disjoint(&self, classes: &[Term]) -> bool {
        let (terms, told, mut seen) = (self.terms, self.told, TermSet::default());
        classes.iter().all(|&class| {
            let below = told.descendants(terms, class, 2_000);
            let members: TermSet = below.iter().flat_map(|&it| told.members(it)).chain(&below).copied().collect();
            members.into_iter().all(|member| seen.insert(member))
        })
    }

    fn disjoint(&mut self, subject: Term, class: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        let (terms, told) = (self.terms, self.told);
        let (ours, theirs) = (self.facts(subject)?, self.facts(class)?);
        let mut rights = self.owners(class)?;
        rights.retain(|right| !ours.names.contains(&right.0));
        let mut lefts = self.owners(subject)?;
        lefts.retain(|left| self.is_class(left.0) && !theirs.names.contains(&left.0));
        for &(left, _) in lefts.iter().take(6) {
            for &(right, _) in rights.iter().take(6) {
                // Disjointness is usually stated where two branches part.
                let parent = told.parents(terms, left).find(|parent| told.above(right).contains(parent));
                let cost = if parent.is_some() { 1.6 } else { 2.6 } + 1.0 * f32::from(told.is_defined(right));
                if left != right && self.can_be_disjoint(&[left, right]) {
                    out.push(Way::add(
                        cost,
                        terms.make(Op::DisjointClasses, &[left, right]),
                        Cause::Overlap(left, right),
                    ));
                }
                let siblings = parent.into_iter().flat_map(|parent| told.children(terms, parent));
                let siblings: Vec<Term> = siblings.filter(|&it| !told.is_defined(it)).collect();
                if (3..=MOST_SIBLINGS).contains(&siblings.len())
                    && [left, right].iter().all(|it| siblings.contains(it))
                    && self.can_be_disjoint(&siblings)
                {
                    out.push(Way::add(2.0, terms.make(Op::DisjointClasses, &siblings), Cause::Overlap(left, right)));
                }
            }
        }
        for right in told.ancestors(terms, class).into_iter().filter(|right| !ours.names.contains(right)) {
            out.extend(told.opposites(terms, right).take(MOST_SIBLINGS).map(|it| Way::through(0.1, [(subject, it)])));
        }
        for &condition in theirs.conditions.iter().take(MOST_SIBLINGS) {
            let is_own = told.above(class).contains(&condition);
            out.push(Way::through(if is_own { 0.1 } else { 1.5 }, [(subject, terms.not(condition))]));
        }
        Ok(())
    }

    /// The subject is to have no member.
    pub fn make_empty(&mut self, subject: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        let (terms, mut owners) = (self.terms, self.owners(subject)?);
        owners.retain(|owner| self.is_class(owner.0));
        owners.truncate(8);
        for (at, &(a, cost)) in owners.iter().enumerate() {
            for &(b, more) in &owners[at + 1..] {
                if !self.is_shown(a, b)? && !self.is_shown(b, a)? {
                    out.push(Way::add(
                        1.0 + cost + more,
                        terms.make(Op::DisjointClasses, &[a, b]),
                        Cause::Overlap(a, b),
                    ));
                }
            }
        }
        for &link in self.facts(subject)?.links.iter().filter(|link| link.is_own).take(8) {
            let end = self.end(subject, link)?;
            out.push(Way::through(if end == link.to { 2.0 } else { 0.3 }, [(end, Term::NOTHING)]));
        }
        Ok(())
    }

    /// The subject is one of several things, and only some of them meet the condition.
    pub fn split_cases(&mut self, subject: Term, condition: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        let (terms, facts) = (self.terms, self.facts(subject)?);
        let unions = facts.conditions.iter().filter(|&&it| matches!(terms.op(it), Op::ObjectUnionOf | Op::ObjectOneOf));
        for &union in unions.take(4) {
            let (cases, mut open) = (disjuncts(terms, union), Vec::new());
            if cases.len() > MOST_SIBLINGS || cases.iter().any(|case| facts.names.contains(case)) {
                continue;
            }
            for &case in &cases {
                open.extend((!self.meets(case, condition)?).then_some(case));
            }
            if !open.is_empty() && (open.len() < cases.len() || subject == union) {
                let cause = Some(Cause::OpenCases(self.owner(subject)?, union));
                let excluded = open.iter().map(|&case| (subject, terms.not(self.as_class(case))));
                out.push(Way { cause, ..Way::through(0.0, excluded) });
                out.push(Way { cause, ..Way::through(0.3, open.iter().map(|&case| (case, condition))) });
            }
        }
        Ok(())
    }
}
