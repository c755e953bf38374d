//! Writes terms, proofs and reasons into an answer, in the user's own words.

use std::sync::Arc;

use wherefore_explain::english::{English, list};
use wherefore_explain::justify::laconic::Laconic;
use wherefore_explain::justify::{ReadingOrder, in_reading_order};
use wherefore_explain::proof;
use wherefore_owl::{Ontology, Op, Term, TermMap};
use wherefore_reason::tableau::Obstacle;

use super::Work;
use crate::answer::{AxiomSet, Proof, SetAside, Shown, Step, Trap};

/// A term without regard to whether it is asserted.
pub(super) fn term(ontology: &Ontology, term: Term) -> Shown {
    Shown { ofn: ontology.ofn(term), text: ontology.text(term), ..Shown::default() }
}

/// An axiom, with its source if it is asserted.
pub(super) fn axiom(ontology: &Ontology, axiom: Term) -> Shown {
    let sources = ontology.sources_of(axiom);
    let source = sources
        .iter()
        .min()
        .and_then(|&source| ontology.sources.get(source as usize))
        .map(|source| source.name.clone());
    Shown { source, imported: sources.iter().any(|&source| source != 0), ..term(ontology, axiom) }
}

/// Writes the justifications or repairs of one question, each axiom once.
pub(super) struct Sets<'a> {
    ontology: &'a Ontology,
    order: ReadingOrder<'a>,
    written: TermMap<Arc<Shown>>,
}

impl Sets<'_> {
    pub fn new(ontology: &Ontology, question: Term) -> Sets<'_> {
        Sets { ontology, order: ReadingOrder::new(ontology.terms(), question), written: TermMap::default() }
    }

    /// One set, with the parts marked that `laconic` does without.
    pub fn write(&mut self, axioms: &[Term], laconic: Option<&Laconic>) -> AxiomSet {
        let ontology = self.ontology;
        let show = |asserted: Term| {
            let plain = self.written.entry(asserted).or_insert_with(|| axiom(ontology, asserted).into());
            let paths = laconic.iter().flat_map(|laconic| &laconic.unneeded).filter(|(source, _)| *source == asserted);
            let unneeded: Vec<_> =
                paths.map(|(_, path)| path.iter().map(|&part| ontology.ofn(part)).collect()).collect();
            if unneeded.is_empty() { plain.clone() } else { Shown { unneeded, ..Shown::clone(plain) }.into() }
        };
        AxiomSet { axioms: self.order.of(axioms).into_iter().map(show).collect() }
    }
}

pub(super) fn laconic_set(ontology: &Ontology, question: Term, laconic: &Laconic) -> AxiomSet {
    let weakened: Vec<Term> = laconic.axioms.iter().map(|&(weak, _)| weak).collect();
    let show = |weak: Term| match laconic.axioms.iter().find(|&&(other, source)| other == weak && source != weak) {
        Some(&(_, source)) => {
            let source = axiom(ontology, source);
            Shown {
                source: source.source.clone(),
                imported: source.imported,
                weakens: Some(source.into()),
                ..term(ontology, weak)
            }
        }
        None => axiom(ontology, weak),
    };
    AxiomSet {
        axioms: in_reading_order(ontology.terms(), question, &weakened).into_iter().map(show).map(Arc::new).collect(),
    }
}

pub(super) fn proof(ontology: &Ontology, proof: &proof::Proof) -> Proof {
    let (terms, english) = (ontology.terms(), English(ontology));
    let statements: Vec<String> = proof.steps.iter().map(|step| english.statement(step.conclusion)).collect();
    let show = |((step, statement), trap): ((&proof::Step, &String), Option<proof::Trap>)| {
        let premises: Vec<&str> = step.premises.iter().map(|&premise| statements[premise].as_str()).collect();
        let sentence = match step.rule {
            proof::ASSERTED if ontology.contains(step.conclusion) => format!("The ontology states that {statement}."),
            proof::ASSERTED => format!("It is assumed that {statement}."),
            proof::KNOWN => format!("It is known that {statement}."),
            proof::TAUTOLOGY => format!("It is always true that {statement}."),
            _ if premises.len() > 5 && !is_chain(ontology, proof, step) => {
                format!("From these {} axioms together it follows that {statement}.", premises.len())
            }
            _ => format!("Since {}, it follows that {statement}.", clauses(&premises)),
        };
        let mut rule = step.rule.to_owned();
        if step.rule == proof::ELIMINATION {
            let left = terms.signature([step.conclusion]);
            let mut gone = terms.signature(step.premises.iter().map(|&premise| proof.steps[premise].conclusion));
            gone.retain(|name| !left.contains(name) && !name.is_built_in());
            rule =
                if gone.is_empty() { "Restatement".into() } else { format!("{rule} {}", english.names(&gone, "and")) };
        }
        let conclusion = if step.rule == proof::ASSERTED { axiom } else { term }(ontology, step.conclusion);
        let trap = trap.map(|trap| Trap { name: trap.name.into(), sentence: trap.sentence });
        Step { conclusion, rule, premises: step.premises.clone(), sentence, trap }
    };
    let steps = proof.steps.iter().zip(&statements).zip(proof::traps(ontology, &proof.steps));
    Proof { method: proof.method.into(), steps: steps.map(show).collect() }
}

/// Whether all the premises of a step put one named class under another.
fn is_chain(ontology: &Ontology, proof: &proof::Proof, step: &proof::Step) -> bool {
    let terms = ontology.terms();
    let mut premises = step.premises.iter().map(|&premise| terms.get(proof.steps[premise].conclusion));
    premises.all(|(op, sides)| op == Op::SubClassOf && sides.iter().all(|&side| terms.op(side) == Op::Class))
}

/// A list of clauses. Semicolons keep several of them apart, and those that have a list of their own.
fn clauses(all: &[&str]) -> String {
    let has_list = all.len() > 2 || all.iter().any(|clause| clause.contains(" and ") || clause.contains(", "));
    match all {
        [front @ .., last] if has_list && !front.is_empty() => format!("{}; and {last}", front.join("; ")),
        _ => list(&all.iter().map(|&clause| clause.to_owned()).collect::<Vec<_>>(), "and"),
    }
}

fn reason(ontology: &Ontology, obstacle: &Obstacle) -> String {
    match *obstacle {
        Obstacle::Rule => "SWRL rules are not part of OWL 2 DL".into(),
        Obstacle::NotSimple { property, cause } => {
            let cause = cause.map_or_else(
                || "it includes owl:topObjectProperty".into(),
                |cause| format!("of \"{}\"", ontology.text(cause)),
            );
            format!(
                "OWL 2 DL allows only a simple property here, and {} is not simple because {cause}",
                ontology.text(property)
            )
        }
        Obstacle::Irregular { property } => {
            format!(
                "OWL 2 DL allows only regular property chains, and {} depends on the result of this one",
                ontology.text(property)
            )
        }
        Obstacle::TopDataProperty => "OWL 2 DL allows owl:topDataProperty only as a super-property".into(),
        Obstacle::Redefinition(datatype) => {
            format!("{} is built in, has another definition or is defined by itself", ontology.text(datatype))
        }
        Obstacle::Malformed(ref message) => message.clone(),
        Obstacle::OutsideMap(term) if ontology.terms().op(term) == Op::Iri => {
            "its patterns are too large to combine with the others".into()
        }
        Obstacle::OutsideMap(term) => format!(
            "the answer depends on what {} means, and that is outside the OWL 2 datatype map",
            ontology.text(term)
        ),
    }
}

impl Work<'_> {
    /// Lists axioms as set aside, unless they already are.
    pub(super) fn set_aside(&mut self, axioms: &[(Term, Obstacle)]) {
        let listed: rustc_hash::FxHashSet<String> =
            self.answer.set_aside.iter().map(|entry| entry.axiom.ofn.clone()).collect();
        let entries = axioms.iter().map(|(term, obstacle)| SetAside {
            axiom: axiom(self.ontology, *term),
            reason: reason(self.ontology, obstacle),
        });
        self.answer.set_aside.extend(entries.filter(|entry| !listed.contains(&entry.axiom.ofn)));
    }

    /// Whether some input that may carry meaning never became an axiom.
    pub(super) fn has_unread(&self) -> bool {
        self.ontology.unread.iter().any(|unread| unread.logical)
    }

    pub(super) fn list_unread(&mut self) {
        for unread in
            self.ontology.unread.iter().filter(|unread| unread.logical || self.request.command == crate::Command::Info)
        {
            let axiom = Shown { ofn: unread.text.clone(), text: unread.text.clone(), ..Shown::default() };
            self.answer.set_aside.push(SetAside { axiom, reason: unread.reason.clone() });
        }
    }
}
