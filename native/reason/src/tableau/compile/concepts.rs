//! Concepts that impose an expression on a node. They unfold lazily: their parts are added only where they hold.

use wherefore_owl::{Op, Term};

use super::Compiler;
use super::shape::{Shape, Signed, negated, shape};
use crate::tableau::rules::{ALWAYS, Concept, Expr, Guard, Kind, Mark, Role};

impl Compiler<'_> {
    /// An expression whose rules make `signed` true of a node.
    pub(super) fn positive(&mut self, signed: Signed) -> Expr {
        if let Some(&known) = self.positives.get(&signed) {
            return known;
        }
        let expr = match shape(self.terms, signed) {
            Shape::Constant(true) => Expr::TRUE,
            Shape::Constant(false) => Expr::FALSE,
            Shape::Atom((term, sign)) => (if sign { Expr::positive } else { Expr::negative })(self.atom(term)),
            Shape::And(_) => {
                let whole = self.rules.add(Kind::Plain);
                self.imply(whole, signed, ALWAYS);
                Expr::positive(whole)
            }
            Shape::Or(disjuncts) => self.nested_clause(disjuncts, None),
            Shape::AtLeast(count, property, filler) => {
                let (role, filler) = (self.role(property), self.positive(filler));
                self.rules.at_least(count, role, filler).map_or(Expr::FALSE, |kind| self.of_kind(kind))
            }
            Shape::AtMost(0, property, filler) => {
                let (role, outside) = (self.role(property), self.positive(negated(filler)));
                self.only(role, outside)
            }
            Shape::AtMost(count, property, filler) => self.at_most(count, property, filler),
            Shape::Values(values) => {
                self.rules.ranges.push(values);
                self.of_kind(Kind::Range(self.rules.ranges.len() as u32 - 1))
            }
            Shape::Opaque((term, sign)) => self.opaque(term, sign),
        };
        self.positives.insert(signed, expr);
        expr
    }

    /// Adds the rule `premise ⟹ conclusion`, one for each conjunct.
    pub(super) fn imply(&mut self, premise: Concept, conclusion: Signed, guard: Guard) {
        match shape(self.terms, conclusion) {
            Shape::And(conjuncts) => conjuncts.into_iter().for_each(|conjunct| self.imply(premise, conjunct, guard)),
            _ => {
                let conclusion = self.positive(conclusion);
                self.rules.concept_mut(premise).implies.push((conclusion, guard));
            }
        }
    }

    pub(super) fn atom(&mut self, term: Term) -> Concept {
        if let Some(&known) = self.rules.atoms.get(&term) {
            return known;
        }
        let concept = match self.terms.get(term) {
            (Op::Class, _) => self.rules.add(Kind::Class(term)),
            (Op::ObjectHasSelf, &[property]) => {
                let role = self.role(property) & !1;
                let concept = self.of_kind(Kind::Loop(role)).concept();
                self.rules.role_mut(role).on_loop = Some(concept);
                concept
            }
            _ => self.rules.add(Kind::Nominal(Some(term))),
        };
        self.rules.atoms.insert(term, concept);
        concept
    }

    pub(super) fn of_kind(&mut self, kind: Kind) -> Expr {
        Expr::positive(*self.by_kind.entry(kind).or_insert_with(|| self.rules.add(kind)))
    }

    pub(super) fn only(&mut self, role: Role, next: Expr) -> Expr {
        if next == Expr::TRUE {
            return next;
        }
        let only = self.of_kind(Kind::Path { role, next });
        self.rules.give_simple_path_its_rule(only.concept());
        only
    }

    fn at_most(&mut self, count: u32, property: Term, filler: Signed) -> Expr {
        let (role, (filler, choice)) = (self.role(property), self.qualifier(filler));
        self.rules.concept_mut(filler).is_counted = true;
        let bound = self.of_kind(Kind::AtMost { count, role, filler });
        if choice == Expr::TRUE {
            return bound;
        }
        let whole = self.rules.add(Kind::Plain);
        self.rules.concept_mut(whole).implies.push((bound, ALWAYS));
        self.rules.concept_mut(whole).along.push((role, choice, ALWAYS));
        Expr::positive(whole)
    }

    /// A concept that every member of `filler` has, once the node has been given the expression that comes with it.
    pub(super) fn qualifier(&mut self, filler: Signed) -> (Concept, Expr) {
        if self.is_exact(filler) {
            return (self.trigger(filler), Expr::TRUE);
        }
        if let Some(&known) = self.choices.get(&filler) {
            return known;
        }
        let result = if self.terms.op(filler.0).sort() == wherefore_owl::Sorts::CLASS {
            let counted = self.rules.add(Kind::Plain);
            (counted, self.nested_clause(vec![negated(filler)], Some(Expr::positive(counted))))
        } else {
            let (outside, mut inside) = (self.positive(negated(filler)), self.positive(filler));
            if !inside.is_positive() || inside == Expr::TRUE {
                let counted = self.rules.add(Kind::Plain);
                self.rules.concept_mut(counted).implies.push((inside, ALWAYS));
                inside = Expr::positive(counted);
            }
            (inside.concept(), self.rules.or(vec![outside, inside]))
        };
        self.choices.insert(filler, result);
        result
    }

    /// Nothing is known of such a term but that no value is both in and outside it, and that it lies in its datatype.
    fn opaque(&mut self, term: Term, sign: bool) -> Expr {
        let (op, args) = self.terms.get(term);
        let datatype = if op == Op::Literal { args.get(1) } else { args.first() }.copied();
        if op == Op::Literal && datatype.is_some_and(|datatype| self.terms.is_fresh(datatype)) {
            return (if sign { Expr::positive } else { Expr::negative })(self.atom(term));
        }
        if !self.by_kind.contains_key(&Kind::Opaque(term, true)) {
            let (inside, outside) = (self.of_kind(Kind::Opaque(term, true)), self.of_kind(Kind::Opaque(term, false)));
            let group = self.group();
            for (place, side) in [(0, inside), (1, outside)] {
                self.rules.concept_mut(side.concept()).marks.push(Mark { group, place, guard: ALWAYS });
            }
            datatype.into_iter().for_each(|datatype| self.imply(inside.concept(), (datatype, true), ALWAYS));
        }
        self.of_kind(Kind::Opaque(term, sign))
    }
}
