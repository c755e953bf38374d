//! Class axioms, filed under the expression that makes them fire.

use smallvec::SmallVec;
use wherefore_owl::{Op, Term, TermTable, Terms};

use super::roles::Roles;
use super::{existential, successor};

/// What to do when a context gains a subsumer.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) enum Action {
    /// The axiom says that the subsumer lies under `sup`.
    Told { sup: Term, axiom: Term },
    /// The subsumer is the watched operand of this intersection.
    Conjunct(Term),
    /// The subsumer is an operand of this union or enumeration.
    Disjunct(Term),
    /// The subsumer is the filler of the restrictions in [`Index::restrictions`].
    Filler,
    /// The subsumer is the operand at `position` of a disjointness axiom.
    Disjoint { axiom: Term, position: u32 },
    /// The subsumer has this complement.
    Complement(Term),
    /// The subsumer is the object of this property assertion.
    Object(Term),
}

#[derive(Default)]
pub(super) struct Index {
    actions: TermTable<SmallVec<[Action; 2]>>,
    /// For a filler, the restrictions on it that occur on a left side, each with its property.
    restrictions: TermTable<SmallVec<[(Term, Term); 2]>>,
    /// The compound expressions that saturation builds from their parts. Removing an axiom leaves them.
    composed: TermTable<()>,
    /// The compound expressions whose parts have been searched for complements.
    searched: TermTable<()>,
    role_axioms: Vec<Term>,
    roles_are_stale: bool,
    pub roles: Roles,
    /// The classes whose consequences have changed, if anyone wants to know.
    pub touched: Option<Vec<Term>>,
    /// Whether to derive nothing more of an unsatisfiable context. Its derivation graph then lacks inferences.
    pub stops_at_clash: bool,
}

impl Index {
    pub fn actions(&self, class: Term) -> &[Action] {
        self.actions.get(class).map_or(&[], |actions| actions)
    }

    pub fn restrictions(&self, filler: Term) -> &[(Term, Term)] {
        self.restrictions.get(filler).map_or(&[], |restrictions| restrictions)
    }

    pub fn is_composed(&self, class: Term) -> bool {
        self.composed.contains(class)
    }

    pub fn add(&mut self, terms: &Terms, axiom: Term) {
        let (op, args) = terms.get(axiom);
        if Roles::reads(op) {
            self.role_axioms.push(axiom);
            self.roles_are_stale = true;
            args.iter().for_each(|&arg| self.note_right(terms, arg));
        }
        for_each_action(terms, axiom, &mut |class, action| {
            self.note_left(terms, class);
            if let Action::Told { sup, .. } = action {
                self.note_right(terms, sup);
            }
            self.file(class, action);
        });
    }

    pub fn remove(&mut self, terms: &Terms, axiom: Term) {
        if Roles::reads(terms.op(axiom)) {
            self.role_axioms.retain(|&other| other != axiom);
            self.roles_are_stale = true;
        }
        for_each_action(terms, axiom, &mut |class, action| {
            self.actions.entry(class).retain(|other| *other != action);
            self.touch(class);
        });
    }

    fn file(&mut self, class: Term, action: Action) {
        self.actions.entry(class).push(action);
        self.touch(class);
    }

    fn touch(&mut self, class: Term) {
        self.touched.iter_mut().for_each(|touched| touched.push(class));
    }

    /// Brings [`Index::roles`] up to date after edits.
    pub fn refresh(&mut self, terms: &Terms) {
        if std::mem::take(&mut self.roles_are_stale) {
            self.roles = Roles::new(terms, &self.role_axioms);
        }
    }

    /// Arranges for an expression to be derived from its parts.
    fn note_left(&mut self, terms: &Terms, class: Term) {
        let (op, operands) = terms.get(class);
        if operands.is_empty() || !self.composed.add(class) {
            return;
        }
        if let Some((property, filler)) = existential(terms, class) {
            self.note_left(terms, filler);
            let restrictions = self.restrictions.entry(filler);
            if restrictions.is_empty() {
                self.actions.entry(filler).push(Action::Filler);
            }
            restrictions.push((property, class));
            self.touch(filler);
        } else if op == Op::ObjectIntersectionOf {
            operands.iter().for_each(|&operand| self.note_left(terms, operand));
            // Few contexts gain a restriction, or a name that little else is filed under.
            let load = |&operand: &Term| (terms.args(operand).is_empty(), self.actions(operand).len());
            let watched = operands.iter().copied().min_by_key(load).unwrap_or(Term::THING);
            self.file(watched, Action::Conjunct(class));
        } else if matches!(op, Op::ObjectUnionOf | Op::ObjectOneOf) {
            for &operand in operands {
                self.note_left(terms, operand);
                self.file(operand, Action::Disjunct(class));
            }
        }
    }

    /// Arranges for the complements inside an expression to clash with their operands.
    pub fn note_right(&mut self, terms: &Terms, class: Term) {
        match terms.get(class) {
            (Op::ObjectComplementOf, &[operand]) if self.searched.add(class) => {
                self.note_left(terms, operand);
                self.file(operand, Action::Complement(class));
            }
            (_, []) => {}
            _ => {
                super::conjuncts(terms, class).iter().for_each(|&operand| self.note_right(terms, operand));
                successor(terms, class).into_iter().for_each(|(_, filler)| self.note_right(terms, filler));
            }
        }
    }
}

fn for_each_action(terms: &Terms, axiom: Term, file: &mut impl FnMut(Term, Action)) {
    let told = |sup| Action::Told { sup, axiom };
    let disjoint = |position: usize| Action::Disjoint { axiom, position: position as u32 };
    match terms.get(axiom) {
        (Op::SubClassOf, &[sub, sup]) | (Op::ClassAssertion, &[sup, sub]) => file(sub, told(sup)),
        (Op::EquivalentClasses | Op::SameIndividual, all) => {
            for (position, &sub) in all.iter().enumerate() {
                // A long list is linked through its first operand, which keeps the index linear.
                let others = if all.len() <= 8 || position == 0 { all } else { &all[..1] };
                others.iter().filter(|&&sup| sup != sub).for_each(|&sup| file(sub, told(sup)));
            }
        }
        (Op::DisjointClasses | Op::DifferentIndividuals, all) => {
            all.iter().enumerate().for_each(|(position, &operand)| file(operand, disjoint(position)));
        }
        (Op::DisjointUnion, [whole, parts @ ..]) => {
            for (position, &part) in parts.iter().enumerate() {
                file(part, told(*whole));
                file(part, disjoint(position + 1));
            }
        }
        (Op::ObjectPropertyDomain, &[property, class]) => file(terms.some(property, Term::THING), told(class)),
        (Op::ObjectPropertyAssertion, &[_, subject, object]) => {
            file(subject, told(axiom));
            file(object, Action::Object(axiom));
        }
        _ => {}
    }
}
