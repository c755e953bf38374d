//! Absorption: turns a disjunction that holds everywhere into a rule that fires only where it has to.
//!
//! A *trigger* of an expression is a concept that the rules derive, without any choice, at each node in the
//! expression. It is *exact* if they derive it nowhere else; a disjunct whose negation has an exact trigger is
//! replaced by it. After Steigmiller, Glimm and Liebig, "Optimised Absorption for Expressive Description Logics".

use wherefore_owl::{Op, Term};

use super::Compiler;
use super::shape::{Shape, Signed, negated, shape};
use crate::tableau::rules::{ALWAYS, Concept, Expr, Guard, Kind, Role, TOP, inverse};

impl Compiler<'_> {
    pub(super) fn inclusion(&mut self, sub: Term, sup: Term, guard: Guard) {
        match self.terms.get(sub) {
            (Op::ObjectUnionOf | Op::ObjectOneOf, operands) => {
                operands.iter().for_each(|&operand| self.inclusion(operand, sup, guard))
            }
            _ => self.clause(vec![(sub, false), (sup, true)], guard),
        }
    }

    /// Makes a disjunction hold of every node.
    pub(super) fn clause(&mut self, disjuncts: Vec<Signed>, guard: Guard) {
        let Some((triggers, rest)) = self.absorb(disjuncts, false, 0) else { return };
        if let [only] = rest[..] {
            let premise = self.conjunction(triggers);
            return self.imply(premise, only, guard);
        }
        let conclusion = self.ordered_or(rest, None);
        self.rule(triggers, conclusion, guard);
    }

    /// An expression that makes a disjunction hold of one node. `extra` is a further disjunct.
    pub(super) fn nested_clause(&mut self, disjuncts: Vec<Signed>, extra: Option<Expr>) -> Expr {
        let Some((mut triggers, rest)) = self.absorb(disjuncts, true, usize::from(extra.is_some())) else {
            return Expr::TRUE;
        };
        let conclusion = self.ordered_or(rest, extra);
        if triggers.is_empty() {
            return conclusion;
        }
        let whole = self.rules.add(Kind::Plain);
        triggers.push(whole);
        self.rule(triggers, conclusion, ALWAYS);
        Expr::positive(whole)
    }

    /// Splits disjuncts into triggers and those that remain; `None` if the disjunction always holds.
    fn absorb(&mut self, mut todo: Vec<Signed>, is_nested: bool, extra: usize) -> Option<(Vec<Concept>, Vec<Signed>)> {
        let (mut triggers, mut rest) = (Vec::new(), Vec::new());
        todo.reverse();
        while let Some(disjunct) = todo.pop() {
            match shape(self.terms, disjunct) {
                Shape::Constant(true) => return None,
                Shape::Constant(false) => {}
                Shape::Or(inner) => todo.extend(inner.into_iter().rev()),
                Shape::Atom((atom, false)) => triggers.push(self.atom(atom)),
                _ => rest.push(disjunct),
            }
        }
        // A rule with a premise and one conclusion is as good as it gets.
        let is_settled =
            |triggers: &[Concept], rest: &[Signed]| (is_nested || !triggers.is_empty()) && rest.len() + extra <= 1;
        if !is_settled(&triggers, &rest) {
            let exact: Vec<Signed>;
            (exact, rest) = rest.into_iter().partition(|&disjunct| self.is_exact(negated(disjunct)));
            triggers.extend(exact.into_iter().map(|disjunct| self.trigger(negated(disjunct))));
            triggers.retain(|&trigger| trigger != TOP);
        }
        if !is_settled(&triggers, &rest) {
            triggers
                .extend(rest.iter().map(|&disjunct| self.trigger(negated(disjunct))).filter(|&trigger| trigger != TOP));
        }
        Some((triggers, rest))
    }

    /// The disjunction, with the disjuncts that add least to a model first.
    fn ordered_or(&mut self, mut disjuncts: Vec<Signed>, extra: Option<Expr>) -> Expr {
        const GENERATING: u8 = 2;
        fn weight(compiler: &Compiler<'_>, signed: Signed) -> u8 {
            match shape(compiler.terms, signed) {
                Shape::AtLeast(..) => GENERATING,
                Shape::Atom((_, true)) => 1,
                Shape::And(parts) => parts.into_iter().map(|part| weight(compiler, part)).max().unwrap_or(0),
                Shape::Or(parts) => parts.into_iter().map(|part| weight(compiler, part)).min().unwrap_or(0),
                _ => 0,
            }
        }
        disjuncts.sort_by_cached_key(|&disjunct| weight(self, disjunct));
        let light = disjuncts.partition_point(|&disjunct| weight(self, disjunct) < GENERATING);
        let mut exprs: Vec<Expr> = disjuncts.into_iter().map(|disjunct| self.positive(disjunct)).collect();
        exprs.splice(light..light, extra);
        self.rules.or(exprs)
    }

    fn rule(&mut self, mut premises: Vec<Concept>, conclusion: Expr, guard: Guard) {
        let last = premises.pop().unwrap_or(TOP);
        match self.conjunction(premises) {
            others if others == TOP || others == last => self.rules.concept_mut(last).implies.push((conclusion, guard)),
            others => self.pair(others, last, conclusion, guard),
        }
    }

    fn pair(&mut self, a: Concept, b: Concept, conclusion: Expr, guard: Guard) {
        self.rules.concept_mut(a).pairs.push((b, conclusion, guard));
        self.rules.concept_mut(b).pairs.push((a, conclusion, guard));
    }

    /// A concept that is derived where all of these are.
    fn conjunction(&mut self, mut concepts: Vec<Concept>) -> Concept {
        concepts.retain(|&concept| concept != TOP);
        concepts.sort_unstable();
        concepts.dedup();
        let both = |a, b| {
            self.conjunctions.get(&(a, b)).copied().unwrap_or_else(|| {
                let both = self.rules.add(Kind::Plain);
                self.conjunctions.insert((a, b), both);
                self.pair(a, b, Expr::positive(both), ALWAYS);
                both
            })
        };
        concepts.into_iter().reduce(both).unwrap_or(TOP)
    }

    pub(super) fn is_exact(&mut self, signed: Signed) -> bool {
        if let Some(&known) = self.exact.get(&signed) {
            return known;
        }
        let is_data = |term| {
            self.terms.op(term).sort() != wherefore_owl::Sorts::CLASS && !crate::el::is_individual(self.terms, term)
        };
        let exact = match shape(self.terms, signed) {
            Shape::Constant(_) | Shape::Atom((_, true)) => true,
            Shape::And(_) | Shape::Or(_) if is_data(signed.0) => false,
            Shape::And(parts) | Shape::Or(parts) => parts.into_iter().all(|part| self.is_exact(part)),
            Shape::AtLeast(1, property, filler) => self.terms.op(property) == Op::DataProperty || self.is_exact(filler),
            _ => false,
        };
        self.exact.insert(signed, exact);
        exact
    }

    /// The best trigger of an expression; [`TOP`] if there is no useful one.
    pub(super) fn trigger(&mut self, signed: Signed) -> Concept {
        if let Some(&known) = self.triggers.get(&signed) {
            return known;
        }
        let is_class = self.terms.op(signed.0).sort() != wherefore_owl::Sorts::DATA_RANGE;
        let trigger = match shape(self.terms, signed) {
            Shape::Constant(false) => self.rules.add(Kind::Plain),
            Shape::Atom((atom, true)) => self.atom(atom),
            Shape::And(parts) if is_class => {
                let parts = parts.into_iter().map(|part| self.trigger(part)).collect();
                self.conjunction(parts)
            }
            Shape::Or(parts) if is_class => {
                let parts: Vec<Concept> = parts.into_iter().map(|part| self.trigger(part)).collect();
                let either = if parts.contains(&TOP) { TOP } else { self.rules.add(Kind::Plain) };
                for part in parts.into_iter().filter(|_| either != TOP) {
                    self.rules.concept_mut(part).implies.push((Expr::positive(either), ALWAYS));
                }
                either
            }
            Shape::AtLeast(count, property, filler) => {
                let role = self.role(property);
                let filler = match (self.rules.role(role).is_data, count) {
                    (false, _) => self.trigger(filler),
                    // Each value of the property is put in or outside the range.
                    (true, 1) => {
                        let (inside, choice) = self.qualifier(filler);
                        self.rules.role_mut(inverse(role)).implies.push((choice, ALWAYS));
                        inside
                    }
                    (true, _) => TOP,
                };
                self.existential(role, filler)
            }
            _ => TOP,
        };
        self.triggers.insert(signed, trigger);
        trigger
    }

    /// A concept that is derived at each node with a `role` successor in `filler`.
    pub(super) fn existential(&mut self, role: Role, filler: Concept) -> Concept {
        if let Some(&known) = self.existentials.get(&(role, filler)) {
            return known;
        }
        let concept = self.rules.add(Kind::Plain);
        let (conclusion, rules) = (Expr::positive(concept), self.rules.role(role));
        if filler == TOP && !rules.has_chain {
            self.rules.role_mut(role).implies.push((conclusion, ALWAYS));
        } else if rules.is_composite {
            let backwards = self.only(inverse(role), conclusion);
            self.rules.concept_mut(filler).implies.push((backwards, ALWAYS));
        } else {
            self.rules.concept_mut(filler).along.push((inverse(role), conclusion, ALWAYS));
        }
        self.existentials.insert((role, filler), concept);
        concept
    }
}
