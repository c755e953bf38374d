//! The commands about the ontology as a whole.

use std::cmp::Reverse;

use wherefore_explain::diagnosis;
use wherefore_owl::{Op, Term, TermMap, TermSet};
use wherefore_reason::tableau::admit;
use wherefore_reason::{Hierarchy, SetAside, Stop, el, parallel};

use super::question::{SET_ASIDE, UNREAD};
use super::{Work, show};
use crate::Event;
use crate::answer::{Diagnosis, Info, Iri, Problem, Suspect};

/// How many justifications each problem of a diagnosis gets unless the request says otherwise.
const DEFAULT_JUSTIFICATIONS: usize = 5;

impl Work<'_> {
    pub(super) fn info(&mut self) {
        let (ontology, terms, axioms) = (self.ontology, self.ontology.terms(), self.reasoner.axioms());
        let count = |op| ontology.names().iter().filter(|&&name| terms.op(name) == op && !name.is_built_in()).count();
        self.answer.info = Some(Info {
            logical_axioms: axioms.len(),
            beyond_el: axioms.iter().filter(|&&axiom| !el::is_el(terms, axiom)).count(),
            classes: count(Op::Class),
            object_properties: count(Op::ObjectProperty),
            data_properties: count(Op::DataProperty),
            individuals: count(Op::NamedIndividual),
            ontologies: ontology.sources.iter().map(|source| source.name.clone()).collect(),
        });
        self.set_aside(&admit(terms, axioms).1);
    }

    pub(super) fn classify(&mut self) {
        (self.listen)(Event::Progress("Classifying"));
        let classes = [vec![Term::THING], self.classes()].concat();
        let hierarchy = self.reasoner.classify(&classes, false, &self.budget);
        let (ontology, terms) = (self.ontology, self.ontology.terms());
        let mut listed = [&classes[..], &[Term::NOTHING]].concat();
        listed.sort_by_cached_key(|&class| terms.text(class));
        let places: TermMap<usize> = listed.iter().copied().zip(0..).collect();
        let iris: Vec<Iri> = listed.iter().map(|&class| terms.text(class).into()).collect();
        let parents = parallel::map(&mut [(); 2], &listed, |(), &class| {
            let mut above: Vec<usize> = direct_superclasses(&hierarchy, class).iter().map(|sup| places[sup]).collect();
            above.sort_unstable();
            above
        });
        let (mut pairs, mut is_used) = (Vec::new(), vec![false; listed.len()]);
        for (sub, sup) in parents.iter().enumerate().flat_map(|(sub, above)| above.iter().map(move |&sup| (sub, sup))) {
            (is_used[sub], is_used[sup]) = (true, true);
            pairs.push((iris[sub].clone(), iris[sup].clone()));
        }
        let name = |at: usize| (iris[at].clone(), ontology.plain_name(listed[at]).into_owned());
        self.answer.names = (0..listed.len()).filter(|&at| is_used[at]).map(name).collect();
        self.answer.subsumptions = Some(pairs);
        self.close_survey(&hierarchy.set_aside, hierarchy.stop);
    }

    pub(super) fn diagnose(&mut self) {
        let (ontology, classes, limit) = (self.ontology, self.classes(), self.input.limit_or(DEFAULT_JUSTIFICATIONS));
        let found = diagnosis::diagnose(self.reasoner, &classes, limit, &self.budget, &mut |text| {
            (self.listen)(Event::Progress(text))
        });
        let (mut problems, mut counts) = (Vec::new(), TermMap::<(usize, usize)>::default());
        for problem in &found.problems {
            let question = ontology.terms().sub_class_of(problem.class, Term::NOTHING);
            problem
                .justifications
                .iter()
                .flatten()
                .copied()
                .collect::<TermSet>()
                .into_iter()
                .for_each(|axiom| counts.entry(axiom).or_default().0 += 1);
            problem.fixes.iter().for_each(|&axiom| counts.entry(axiom).or_default().1 += 1);
            let mut sets = show::Sets::new(ontology, question);
            let mut justifications: Vec<_> =
                problem.justifications.iter().map(|axioms| sets.write(axioms, None)).collect();
            justifications.sort_by_key(|set| set.axioms.len());
            problems.push(Problem {
                question: show::term(ontology, question),
                class: self.named(problem.class),
                derived_from: problem.roots.iter().map(|&root| self.named(root)).collect(),
                justifications,
                complete: problem.complete && !self.has_unread(),
            });
        }
        let suspect = |(axiom, (errors, fixes))| Suspect { axiom: show::axiom(ontology, axiom), errors, fixes };
        let mut suspects: Vec<Suspect> = counts.into_iter().map(suspect).collect();
        suspects.sort_by_cached_key(|suspect| (Reverse((suspect.errors, suspect.fixes)), suspect.axiom.ofn.clone()));
        let listed = || problems.iter().filter(|_| found.consistent != Some(false));
        let mut unsatisfiable: Vec<Iri> = listed().map(|problem| problem.class.clone()).collect();
        unsatisfiable.sort_unstable();
        let roots =
            listed().filter(|problem| problem.derived_from.is_empty()).map(|problem| problem.class.clone()).collect();
        let consistent = found.consistent.filter(|&is_consistent| !is_consistent || !self.has_unread());
        self.answer.diagnosis = Some(Diagnosis { consistent, unsatisfiable, roots, problems, suspects });
        self.close_survey(&found.set_aside, found.stop);
    }

    /// The named classes, `owl:Thing` and `owl:Nothing` aside.
    pub(super) fn classes(&self) -> Vec<Term> {
        self.ontology
            .names()
            .iter()
            .copied()
            .filter(|&name| self.ontology.terms().op(name) == Op::Class && !name.is_built_in())
            .collect()
    }

    /// The IRI of a class, whose text is noted for the reader of the answer.
    fn named(&mut self, class: Term) -> Iri {
        let iri = Iri::from(self.ontology.terms().text(class));
        self.answer.names.entry(iri.clone()).or_insert_with(|| self.ontology.plain_name(class).into_owned());
        iri
    }

    pub(super) fn close_survey(&mut self, set_aside: &SetAside, stop: Option<Stop>) {
        self.set_aside(set_aside);
        let doubt = (!set_aside.is_empty()).then_some(SET_ASIDE).or(self.has_unread().then_some(UNREAD));
        self.answer.reason = stop.map(|stop| stop.to_string()).or(doubt.map(Into::into));
        self.answer.complete = Some(self.answer.reason.is_none());
    }
}

/// The classes equivalent to one, and those directly above it. None if the class or one above it was not settled.
pub(super) fn direct_superclasses(hierarchy: &Hierarchy, class: Term) -> Vec<Term> {
    let Some(supers) = hierarchy.supers.get(&class) else { return Vec::new() };
    if hierarchy.is_unsatisfiable(class) {
        return vec![Term::NOTHING];
    }
    let candidates = supers.iter().copied().chain((class != Term::THING).then_some(Term::THING));
    // With itself and `owl:Thing` counted in, a class has more superclasses than any class strictly above it.
    let height = |of: Term| hierarchy.supers.get(&of).map(|supers| supers.len() + usize::from(of != Term::THING));
    let Some(mut candidates) = candidates.map(|sup| Some((Reverse(height(sup)?), sup))).collect::<Option<Vec<_>>>()
    else {
        return Vec::new();
    };
    candidates.sort_unstable();
    let (mut direct, mut indirect) = (Vec::new(), TermSet::default());
    for (Reverse(own), sup) in candidates {
        if !indirect.contains(&sup) {
            direct.push(sup);
            if Some(own) != height(class) {
                let above = hierarchy.supers[&sup].iter().copied().chain([Term::THING]);
                indirect.extend(above.filter(|&higher| height(higher).is_some_and(|other| other < own)));
            }
        }
    }
    direct
}
