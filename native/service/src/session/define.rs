//! Definitions, interpolants and redundant axioms.

use wherefore_explain::definition::{self, Found, LARGEST, Task};
use wherefore_explain::justify::without;
use wherefore_owl::{Op, Term, TermSet};
use wherefore_reason::{Decision, SetAside, Stop};

use super::question::{SET_ASIDE, UNREAD};
use super::{Work, show};
use crate::Event;
use crate::answer::{Definability, Redundancy, Replacement, Shown};

/// How many redundant axioms are listed unless the request says otherwise.
const DEFAULT_REDUNDANT: usize = 100;

impl Work<'_> {
    pub(super) fn define(&mut self) {
        let class = self.input.class.unwrap_or(Term::THING);
        let (foreign, needs, replacements) = (Vec::new(), Vec::new(), Vec::new());
        let mut found =
            Definability { class: show::term(self.ontology, class), definable: None, foreign, needs, replacements };
        (self.answer.definitions, self.answer.complete) = (Some(Vec::new()), Some(false));
        if let Err(stop) = self.define_class(class, &mut found) {
            self.answer.reason = Some(stop.to_string());
        }
        self.answer.definability = Some(found);
    }

    fn define_class(&mut self, class: Term, out: &mut Definability) -> Result<(), Stop> {
        (self.listen)(Event::Progress("Looking for a definition"));
        let (input, terms, limit) = (self.input, self.ontology.terms(), self.input.limit_or(1));
        // A name would always define itself.
        let permitted = &|name| input.vocabulary.allows(terms, name) && (name != class || input.vocabulary.lists(name));
        let task = Task { lower: class, upper: class, permitted, ignored: &input.ignored };
        let mut found = task.solve(self.reasoner, limit, &self.budget)?;
        out.definable = self.report(&found, "definition");
        if found.is_determined == Some(false) {
            (self.listen)(Event::Progress("Looking for names that would make it definable"));
            let needs = task.further_names(self.reasoner, &self.budget)?;
            if needs.is_none() && out.definable.is_some() {
                self.answer
                    .notes
                    .push("No further names would do: nothing in the ontology says what is enough to be one.".into());
            }
            out.needs = self.terms_shown(needs.as_deref().unwrap_or_default());
            if let Some(needs) = needs.filter(|_| self.request.partial && terms.op(class) == Op::Class) {
                found.classes = task.solve_with(&needs, self.reasoner, limit, &self.budget)?.classes;
                out.foreign = self.terms_shown(if found.classes.is_empty() { &[] } else { &needs });
            }
        }
        if found.classes.is_empty() && self.request.partial {
            let (foreign, partial) = task.partial(self.reasoner, limit, &self.budget)?;
            (out.foreign, found.classes) = (self.terms_shown(&foreign), partial.classes);
        }
        self.answer.definitions = Some(self.terms_shown(&found.classes));
        self.answer.complete = self.answer.complete.map(|is_complete| is_complete && found.classes.is_empty());
        for (&axiom, &definition) in
            input.replace_in.iter().flat_map(|axiom| found.classes.iter().map(move |it| (axiom, it)))
        {
            out.replacements.push(self.replacement(axiom, class, definition)?);
        }
        Ok(())
    }

    fn replacement(&mut self, axiom: Term, class: Term, definition: Term) -> Result<Replacement, Stop> {
        let (ontology, ignored) = (self.ontology, &self.input.ignored);
        let result = definition::replace(ontology.terms(), axiom, class, definition);
        let question = ontology.terms().make(Op::EquivalentClasses, &[class, definition]);
        let safe =
            match without::decide(self.reasoner, question, &|it| it == axiom || ignored.contains(&it), &self.budget)? {
                // A disjoint union has to name its class.
                _ if result.is_none() => Some(false),
                Decision::Follows => Some(true),
                Decision::DoesNotFollow if !self.has_unread() => Some(false),
                _ => None,
            };
        Ok(Replacement {
            axiom: show::axiom(ontology, axiom),
            result: show::term(ontology, result.unwrap_or(axiom)),
            safe,
        })
    }

    /// For a question that follows. Its own sides are the last resort, unless the request names them.
    pub(super) fn interpolate(&mut self, question: Term) -> Result<(), Stop> {
        (self.listen)(Event::Progress("Looking for an interpolant"));
        let (vocabulary, terms, limit) = (&self.input.vocabulary, self.ontology.terms(), self.input.limit_or(1));
        let sides = terms.args(question);
        let permitted = &|name| vocabulary.allows(terms, name) && (!sides.contains(&name) || vocabulary.lists(name));
        let task = Task { lower: sides[0], upper: sides[1], permitted, ignored: &[] };
        let mut found = task.solve(self.reasoner, limit, &self.budget)?;
        let own: Vec<Term> =
            sides.iter().copied().filter(|&it| !permitted(it) && vocabulary.allows(terms, it)).collect();
        if found.classes.is_empty() && own.iter().any(|&side| terms.op(side) == Op::Class) {
            found = task.solve_with(&own, self.reasoner, limit, &self.budget)?;
        }
        if self.report(&found, "interpolant") == Some(false) {
            self.answer.notes.push("No class over this vocabulary lies between the two.".into());
        }
        self.answer.definitions = Some(self.terms_shown(&found.classes));
        Ok(())
    }

    /// Says why a list is empty, and returns whether the vocabulary is enough.
    fn report(&mut self, found: &Found, noun: &str) -> Option<bool> {
        self.set_aside(&found.set_aside);
        let is_determined = found.is_determined.filter(|&is_determined| is_determined || !self.has_unread());
        self.answer.complete = Some(is_determined == Some(false));
        self.answer.reason = match (is_determined, found.too_large) {
            _ if !found.classes.is_empty() => None,
            (None, _) => Some(if found.is_determined.is_none() { SET_ASIDE } else { UNREAD }.into()),
            (Some(false), _) => None,
            (_, Some(size)) => {
                let size = if size == u64::MAX { "more than 10^19".into() } else { size.to_string() };
                Some(format!(
                    "the shortest {noun} found has {size} names, and none with more than {LARGEST} is printed"
                ))
            }
            _ if found.has_no_el_form => Some(format!(
                "the vocabulary is enough to tell, but through property axioms that no {noun} made of 'and' and 'some' can express"
            )),
            _ => Some(format!("the vocabulary is enough to tell, but no {noun} was found that the reasoner confirms")),
        };
        is_determined
    }

    fn terms_shown(&self, terms: &[Term]) -> Vec<Shown> {
        terms.iter().map(|&term| show::term(self.ontology, term)).collect()
    }

    pub(super) fn redundant(&mut self) {
        let (mut found, mut set_aside) = (Vec::new(), SetAside::new());
        let outcome = self.find_redundant(&mut found, &mut set_aside);
        self.answer.redundant = Some(found);
        self.close_survey(&set_aside, outcome.err());
        self.answer.complete = self.answer.complete.map(|is_complete| is_complete && outcome == Ok(true));
    }

    /// Tells whether it tested every axiom.
    fn find_redundant(&mut self, found: &mut Vec<Redundancy>, set_aside: &mut SetAside) -> Result<bool, Stop> {
        let (ontology, terms, mut axioms) = (self.ontology, self.ontology.terms(), self.reasoner.axioms().to_vec());
        let names = terms.signature(self.input.class);
        axioms.retain(|&axiom| names.is_empty() || terms.signature([axiom]).iter().any(|name| names.contains(name)));
        // Of two axioms that say the same, the one that says more besides is tested later, and stays.
        terms.sort(&mut axioms);
        let (limit, mut removed) = (self.input.limit_or(DEFAULT_REDUNDANT), TermSet::default());
        for (done, &axiom) in axioms.iter().enumerate() {
            if found.len() == limit {
                return Ok(false);
            }
            if done % 256 == 0 {
                (self.listen)(Event::Progress(&format!("Testing axiom {} of {}", done + 1, axioms.len())));
            }
            let is_gone = &|other| other == axiom || removed.contains(&other);
            match without::decide(self.reasoner, axiom, is_gone, &self.budget)? {
                Decision::Follows => {
                    let because =
                        without::justification(self.reasoner, axiom, is_gone, &self.budget)?.unwrap_or_default();
                    let because = show::Sets::new(ontology, axiom).write(&because, None).axioms;
                    found.push(Redundancy { axiom: show::axiom(ontology, axiom), because });
                    removed.insert(axiom);
                }
                Decision::Unknown(others) => {
                    set_aside.extend(others.into_iter().filter(|it| !set_aside.contains(it)).collect::<Vec<_>>())
                }
                Decision::DoesNotFollow => {}
            }
        }
        Ok(true)
    }
}
