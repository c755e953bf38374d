//! Tells what assumed axioms change in the class hierarchy.

use wherefore_owl::{Op, Term};

use super::survey::direct_superclasses;
use super::{Work, show};
use crate::Event;
use crate::answer::{Impact, Shown};

impl Work<'_> {
    pub(super) fn impact(&mut self) {
        let (ontology, terms, assumed) = (self.ontology, self.ontology.terms(), &self.input.assumed);
        let mut classes = [vec![Term::THING], self.classes()].concat();
        let is_new = |&name: &Term| terms.op(name) == Op::Class && !name.is_built_in() && !ontology.has_name(name);
        classes.extend(terms.signature(assumed.iter().copied()).into_iter().filter(is_new));

        (self.listen)(Event::Progress("Classifying with the axioms"));
        let after = self.reasoner.classify(&classes, false, &self.budget);
        (self.listen)(Event::Progress("Classifying without the axioms"));
        let before = self.reasoner.supposing(assumed, &[], |reasoner| reasoner.classify(&classes, false, &self.budget));

        let is_inconsistent = after.is_unsatisfiable(Term::THING);
        let is_sure = after.supers.contains_key(&Term::THING) && after.set_aside.is_empty() && !self.has_unread();
        let consistent = (is_inconsistent || is_sure).then_some(!is_inconsistent);
        let mut impact = Impact { consistent, ..Impact::default() };
        for &class in classes.iter().filter(|&&class| !is_inconsistent && !before.is_unsatisfiable(class)) {
            let Some(old) = before.supers.get(&class) else { continue };
            if after.is_unsatisfiable(class) {
                impact.unsatisfiable.push(show::term(ontology, class));
            } else if after.supers.get(&class).is_some_and(|new| new.len() != old.len()) {
                let new = direct_superclasses(&after, class).into_iter();
                let new = new.filter(|sup| *sup != Term::THING && !old.contains(sup));
                impact.subsumptions.extend(new.map(|sup| show::term(ontology, terms.sub_class_of(class, sup))));
            }
        }
        let by_text = |a: &Shown, b: &Shown| (&a.text, &a.ofn).cmp(&(&b.text, &b.ofn));
        impact.subsumptions.sort_by(by_text);
        impact.unsatisfiable.sort_by(by_text);
        self.answer.impact = Some(impact);
        self.close_survey(&after.set_aside, after.stop.or(before.stop));
    }
}
