//! Class expressions in negation normal form: building, simplifying, and reading them back as inclusions.

use wherefore_owl::{Op, Term, TermMap, Terms};

use crate::alch::{Shape, shape};

/// The property that links everything to everything.
pub const EVERYWHERE: Term = Term::TOP_OBJECT_PROPERTY;

/// The comparisons that simplifying one intersection or union may take.
const COMPARISONS: u32 = 20_000;

/// Tells that one named class is known to be under another.
pub type Known<'a> = &'a mut dyn FnMut(Term, Term) -> bool;

/// Every method but [`Concepts::normal`] takes expressions in negation normal form, and all return such.
pub struct Concepts<'a> {
    pub terms: &'a Terms,
    complements: TermMap<Term>,
    sizes: TermMap<usize>,
    comparisons_left: u32,
}

impl<'a> Concepts<'a> {
    pub fn new(terms: &'a Terms) -> Concepts<'a> {
        Concepts { terms, complements: TermMap::default(), sizes: TermMap::default(), comparisons_left: 0 }
    }

    pub fn normal(&mut self, class: Term) -> Term {
        match shape(self.terms, class) {
            Shape::Not(inner) => self.not(inner),
            _ => self.map(class, |this, inner| this.normal(inner)),
        }
    }

    pub fn not(&mut self, class: Term) -> Term {
        if let Some(&complement) = self.complements.get(&class) {
            return complement;
        }
        let terms = self.terms;
        let complement = match shape(terms, class) {
            Shape::Name => terms.not(class),
            Shape::Not(inner) => self.normal(inner),
            Shape::And(operands) => terms.or(operands.into_iter().map(|operand| self.not(operand))),
            Shape::Or(operands) => terms.and(operands.into_iter().map(|operand| self.not(operand))),
            Shape::Some(r, filler) => only(terms, r, self.not(filler)),
            Shape::All(r, filler) => some(terms, r, self.not(filler)),
        };
        self.complements.insert(class, complement);
        complement
    }

    /// The same expression with each operand or filler changed.
    pub fn map(&mut self, class: Term, mut change: impl FnMut(&mut Self, Term) -> Term) -> Term {
        let terms = self.terms;
        match shape(terms, class) {
            Shape::Name | Shape::Not(_) => class,
            Shape::And(operands) => terms.and(operands.into_iter().map(|operand| change(self, operand))),
            Shape::Or(operands) => terms.or(operands.into_iter().map(|operand| change(self, operand))),
            Shape::Some(r, filler) => some(terms, r, change(self, filler)),
            Shape::All(r, filler) => only(terms, r, change(self, filler)),
        }
    }

    /// The names in any term, counted each time they are written.
    pub fn size(&mut self, term: Term) -> usize {
        if let Some(&size) = self.sizes.get(&term) {
            return size;
        }
        let size = self.terms.args(term).iter().fold(0, |sum: usize, &arg| sum.saturating_add(self.size(arg))).max(1);
        self.sizes.insert(term, size);
        size
    }

    /// An expression that is equivalent, given what is known, and no larger.
    pub fn simplify(&mut self, class: Term, known: Known<'_>) -> Term {
        let class = self.map(class, |this, inner| this.simplify(inner, known));
        self.prune(class, known)
    }

    /// Simplifies the outermost intersection or union alone.
    pub fn prune(&mut self, class: Term, known: Known<'_>) -> Term {
        self.comparisons_left = COMPARISONS;
        match shape(self.terms, class) {
            Shape::And(operands) => self.intersect(operands, known),
            Shape::Or(operands) => {
                let complements = operands.into_iter().map(|operand| self.not(operand)).collect();
                let complement = self.intersect(complements, known);
                self.not(complement)
            }
            _ => class,
        }
    }

    /// Drops each operand that another implies, and each case of an operand that another rules out.
    fn intersect(&mut self, mut operands: Vec<Term>, known: Known<'_>) -> Term {
        let terms = self.terms;
        for at in (0..operands.len()).rev() {
            let operand = std::mem::replace(&mut operands[at], Term::THING);
            let mut follows = |this: &mut Self, class| operands.iter().any(|&other| this.implies(other, class, known));
            if !follows(self, operand) {
                let mut cases = operands_of(terms, Op::ObjectUnionOf, operand);
                cases.retain(|&case| {
                    let complement = self.not(case);
                    !follows(self, complement)
                });
                operands[at] = terms.or(cases);
            }
        }
        terms.and(operands)
    }

    /// Whether the form of two expressions shows that the first is under the second.
    fn implies(&mut self, sub: Term, sup: Term, known: Known<'_>) -> bool {
        if sub == sup || sub == Term::NOTHING || sup == Term::THING {
            return true;
        }
        if self.comparisons_left == 0 || sub == Term::THING {
            return false;
        }
        self.comparisons_left -= 1;
        let terms = self.terms;
        match (shape(terms, sub), shape(terms, sup)) {
            (Shape::Or(cases), _) => cases.into_iter().all(|case| self.implies(case, sup, known)),
            (_, Shape::And(parts)) => parts.into_iter().all(|part| self.implies(sub, part, known)),
            (Shape::And(parts), _) if parts.iter().any(|&part| self.implies(part, sup, known)) => true,
            (_, Shape::Or(cases)) => cases.into_iter().any(|case| self.implies(sub, case, known)),
            (Shape::Some(r, c), Shape::Some(s, d)) | (Shape::All(r, c), Shape::All(s, d)) => {
                r == s && self.implies(c, d, known)
            }
            (Shape::Not(c), Shape::Not(d)) => self.implies(d, c, known),
            (Shape::Name, Shape::Name) => terms.op(sub) == Op::Class && terms.op(sup) == Op::Class && known(sub, sup),
            _ => false,
        }
    }

    /// The inclusion that says that everything is in a class. The cases that are mostly negations go to the left.
    pub fn as_inclusion(&mut self, class: Term) -> (Term, Term) {
        let terms = self.terms;
        let cases = operands_of(terms, Op::ObjectUnionOf, class);
        let subject = cases.iter().copied().find(|&case| is_anyone_else(terms, case));
        let goes_left = |&case: &Term| subject.map_or_else(|| leaning(terms, case) < 0, |subject| case == subject);
        let (left, right): (Vec<Term>, Vec<Term>) = cases.into_iter().partition(goes_left);
        (terms.and(left.into_iter().map(|case| self.not(case))), terms.or(right))
    }

    /// Inclusions that together say that everything is in a class, each with one thing to say where that is cheap.
    pub fn as_inclusions(&mut self, class: Term) -> Vec<(Term, Term)> {
        let terms = self.terms;
        let mut inclusions = Vec::new();
        for part in operands_of(terms, Op::ObjectIntersectionOf, class) {
            let (sub, sup) = self.as_inclusion(part);
            inclusions.extend(operands_of(terms, Op::ObjectIntersectionOf, sup).into_iter().map(|sup| (sub, sup)));
        }
        inclusions.retain(|&(_, sup)| sup != Term::THING);
        inclusions
    }
}

/// Whether a class is `¬{a}`.
pub fn is_anyone_else(terms: &Terms, class: Term) -> bool {
    matches!(terms.get(class), (Op::ObjectComplementOf, &[inner]) if terms.op(inner) == Op::ObjectOneOf)
}

pub fn some(terms: &Terms, r: Term, filler: Term) -> Term {
    match terms.get(filler) {
        _ if filler == Term::NOTHING || (r, filler) == (EVERYWHERE, Term::THING) => filler,
        (Op::ObjectOneOf, &[_]) if r == EVERYWHERE => Term::THING,
        (Op::ObjectOneOf, &[individual]) => terms.make(Op::ObjectHasValue, &[r, individual]),
        _ => terms.some(r, filler),
    }
}

pub fn only(terms: &Terms, r: Term, filler: Term) -> Term {
    match filler {
        Term::THING => filler,
        _ if r == EVERYWHERE && (filler == Term::NOTHING || is_anyone_else(terms, filler)) => Term::NOTHING,
        _ => terms.only(r, filler),
    }
}

/// The operands of a class if it has this operator, or else the class alone.
pub fn operands_of(terms: &Terms, op: Op, class: Term) -> Vec<Term> {
    if terms.op(class) == op { terms.args(class).to_vec() } else { vec![class] }
}

/// The names in an expression that are affirmed, less those that are negated.
fn leaning(terms: &Terms, class: Term) -> isize {
    match shape(terms, class) {
        _ if class == Term::THING => 1,
        _ if class == Term::NOTHING => -1,
        Shape::Name => 1,
        Shape::Not(_) => -1,
        Shape::And(operands) | Shape::Or(operands) => operands.into_iter().map(|inner| leaning(terms, inner)).sum(),
        Shape::Some(_, filler) | Shape::All(_, filler) => leaning(terms, filler),
    }
}
