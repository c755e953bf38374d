//! The normal form: clauses between names, where each subexpression is a name, by the polarity that it occurs in.

use wherefore_owl::{Term, TermMap, Terms};

use super::{Rule, Shape, implied, set_of, shape};

/// The position of an expression in [`Normal::names`], and its place in the ordering.
pub(super) type Name = u32;

/// `⨅body ⊑ ⨆head`.
pub(super) struct Clause {
    pub body: Vec<Name>,
    pub head: Vec<Name>,
    pub rule: Rule,
    pub axiom: Option<Term>,
}

/// What the normal form says of a name `A`.
pub(super) struct Entry {
    pub class: Term,
    /// The clauses that have it in their body.
    pub clauses: Vec<usize>,
    /// `A ⊑ ∃r.B`.
    pub some: Option<(Term, Name)>,
    /// `A ⊑ ∀r.B`.
    pub all: Option<(Term, Name)>,
    /// Each `∃r.A ⊑ B`.
    pub fills: Vec<(Term, Name)>,
    /// Whether it has been met negatively, and positively.
    met: [bool; 2],
}

#[derive(Default)]
pub(super) struct Normal {
    pub names: Vec<Entry>,
    pub clauses: Vec<Clause>,
    /// The clauses with an empty body.
    pub facts: Vec<usize>,
    positions: TermMap<Name>,
}

impl Normal {
    pub fn add_inclusion(&mut self, terms: &Terms, sub: Term, sup: Term, axiom: Term) {
        let body = if let Shape::And(operands) = shape(terms, sub) { operands } else { vec![sub] };
        let head = if let Shape::Or(operands) = shape(terms, sup) { operands } else { vec![sup] };
        let (body, head) = (self.name_all(terms, body, false), self.name_all(terms, head, true));
        self.add(body, head, Rule::Told, Some(axiom));
    }

    /// The name of an expression, with the clauses that it needs in this polarity.
    pub fn name(&mut self, terms: &Terms, class: Term, positive: bool) -> Name {
        let x = *self.positions.entry(class).or_insert_with(|| {
            let (clauses, fills) = (Vec::new(), Vec::new());
            self.names.push(Entry { class, clauses, some: None, all: None, fills, met: [false; 2] });
            (self.names.len() - 1) as Name
        });
        if std::mem::replace(&mut self.names[x as usize].met[usize::from(positive)], true) {
            return x;
        }
        match (shape(terms, class), positive) {
            (Shape::Name, true) => self.unpack(terms, x, implied(terms, class).into_iter().collect()),
            (Shape::Name, false) => {}
            (Shape::And(operands), true) => self.unpack(terms, x, operands),
            (Shape::And(operands), false) => {
                let body = self.name_all(terms, operands, false);
                self.add(body, vec![x], Rule::Intersection, None);
            }
            (Shape::Or(operands), true) => {
                let head = self.name_all(terms, operands, true);
                self.add(vec![x], head, Rule::Unpack, None);
            }
            (Shape::Or(operands), false) => {
                for operand in self.name_all(terms, operands, false) {
                    self.add(vec![operand], vec![x], Rule::Union, None);
                }
            }
            (Shape::Not(inner), true) => {
                let inner = self.name(terms, inner, false);
                self.add(vec![x, inner], Vec::new(), Rule::Contradiction, None);
            }
            (Shape::Not(inner), false) => self.or_else(terms, x, inner),
            (Shape::Some(r, filler), true) => self.names[x as usize].some = Some((r, self.name(terms, filler, true))),
            (Shape::Some(r, filler), false) => {
                let filler = self.name(terms, filler, false);
                self.names[filler as usize].fills.push((r, x));
            }
            (Shape::All(r, filler), true) => self.names[x as usize].all = Some((r, self.name(terms, filler, true))),
            (Shape::All(r, filler), false) => self.or_else(terms, x, terms.some(r, terms.not(filler))),
        }
        x
    }

    fn name_all(&mut self, terms: &Terms, classes: Vec<Term>, positive: bool) -> Vec<Name> {
        classes.into_iter().map(|class| self.name(terms, class, positive)).collect()
    }

    fn unpack(&mut self, terms: &Terms, whole: Name, conjuncts: Vec<Term>) {
        for conjunct in self.name_all(terms, conjuncts, true) {
            self.add(vec![whole], vec![conjunct], Rule::Unpack, None);
        }
    }

    fn or_else(&mut self, terms: &Terms, name: Name, complement: Term) {
        let complement = self.name(terms, complement, true);
        self.add(Vec::new(), vec![name, complement], Rule::ExcludedMiddle, None);
    }

    fn add(&mut self, body: Vec<Name>, head: Vec<Name>, rule: Rule, axiom: Option<Term>) {
        let (body, position) = (set_of(body), self.clauses.len());
        body.iter().for_each(|&name| self.names[name as usize].clauses.push(position));
        self.facts.extend(body.is_empty().then_some(position));
        self.clauses.push(Clause { body, head, rule, axiom });
    }
}
