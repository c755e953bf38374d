//! Compiles an expression into rules that are already in use.
//!
//! It absorbs nothing, so no concept that is there gains a rule, and a finished graph stays finished.

use rustc_hash::FxHashMap;
use wherefore_owl::{Op, Term, Terms};

use super::shape::{Shape, Signed, negated, shape};
use crate::tableau::rules::{ALWAYS, Expr, Kind, Role, Rules, TOP, inverse};

/// The expressions compiled so far.
#[derive(Clone, Default)]
pub(in crate::tableau) struct Late(FxHashMap<Signed, Expr>);

impl Late {
    /// Whether it can compile a class expression or an individual: one over the names that the rules have, with no
    /// data, that counts only by simple properties and with no filler.
    pub fn takes(terms: &Terms, rules: &Rules, term: Term) -> bool {
        use Op::*;
        let takes = |&part: &Term| Late::takes(terms, rules, part);
        match terms.get(term) {
            (Class | NamedIndividual | AnonymousIndividual | ObjectHasSelf, _) => {
                term.is_built_in() || rules.atoms.contains_key(&term)
            }
            (ObjectIntersectionOf | ObjectUnionOf | ObjectComplementOf | ObjectOneOf, all) => all.iter().all(takes),
            (ObjectSomeValuesFrom | ObjectAllValuesFrom | ObjectHasValue, [p, filler]) => {
                role(terms, rules, *p).is_some() && takes(filler)
            }
            (ObjectMinCardinality | ObjectMaxCardinality | ObjectExactCardinality, &[_, p, Term::THING]) => {
                role(terms, rules, p).is_some_and(|role| !rules.role(role).is_composite)
            }
            _ => false,
        }
    }

    /// An expression whose rules make `signed` true of a node. A class that no rule mentions demands nothing.
    pub fn compile(&mut self, terms: &Terms, rules: &mut Rules, signed: Signed) -> Expr {
        if let Some(&known) = self.0.get(&signed) {
            return known;
        }
        let known_role = |rules: &Rules, property| role(terms, rules, property).expect("the expression was taken");
        let expr = match shape(terms, signed) {
            Shape::Constant(holds) => return if holds { Expr::TRUE } else { Expr::FALSE },
            Shape::Atom((atom, sign)) => {
                return rules
                    .atoms
                    .get(&atom)
                    .map_or(Expr::TRUE, |&it| (if sign { Expr::positive } else { Expr::negative })(it));
            }
            Shape::And(parts) => {
                let implies = parts.into_iter().map(|part| (self.compile(terms, rules, part), ALWAYS)).collect();
                let whole = rules.add(Kind::Plain);
                rules.concept_mut(whole).implies = implies;
                Expr::positive(whole)
            }
            Shape::Or(parts) => {
                let disjuncts = parts.into_iter().map(|part| self.compile(terms, rules, part)).collect();
                rules.or(disjuncts)
            }
            Shape::AtLeast(count, property, filler) => {
                let filler = self.compile(terms, rules, filler);
                let kind = rules.at_least(count, known_role(rules, property), filler);
                kind.map_or(Expr::FALSE, |kind| Expr::positive(rules.add(kind)))
            }
            Shape::AtMost(0, property, filler) => match self.compile(terms, rules, negated(filler)) {
                Expr::TRUE => Expr::TRUE,
                next => {
                    let only = rules.add(Kind::Path { role: known_role(rules, property), next });
                    rules.give_simple_path_its_rule(only);
                    Expr::positive(only)
                }
            },
            Shape::AtMost(count, property, _) => {
                Expr::positive(rules.add(Kind::AtMost { count, role: known_role(rules, property), filler: TOP }))
            }
            Shape::Values(_) | Shape::Opaque(_) => unreachable!("no data range is taken"),
        };
        self.0.insert(signed, expr);
        expr
    }
}

fn role(terms: &Terms, rules: &Rules, property: Term) -> Option<Role> {
    match terms.get(property) {
        (Op::ObjectInverseOf, &[name]) => role(terms, rules, name).map(inverse),
        _ if property.is_built_in() => None,
        _ => rules.properties.iter().position(|&other| other == property).map(|position| 2 * position as Role),
    }
}
