//! The commands that take a question.

use std::sync::Arc;

use wherefore_explain::justify::{self, Listing, laconic};
use wherefore_explain::{counterexample, proof};
use wherefore_owl::{Op, Term};
use wherefore_reason::{Decision, Reasoner, Stop};

use super::{Work, show};
use crate::answer::AxiomSet;
use crate::{Command, Event, Verdict};

/// How many results a list has unless the request says otherwise.
const DEFAULT_LIST: usize = 10;
const DEFAULT_LIST_OF_ASK: usize = 3;

pub(super) const UNREAD: &str = "part of the input could not be read, and it could matter";
pub(super) const SET_ASIDE: &str = "axioms that could matter were set aside";

impl Work<'_> {
    pub(super) fn question(&mut self) {
        let question = self.input.questions[0];
        self.answer.question = Some(show::axiom(self.ontology, question));
        match self.request.command {
            Command::Justify => (self.answer.justifications, self.answer.complete) = (Some(Vec::new()), Some(false)),
            Command::Repair => (self.answer.repairs, self.answer.complete) = (Some(Vec::new()), Some(false)),
            Command::Interpolate => (self.answer.definitions, self.answer.complete) = (Some(Vec::new()), Some(false)),
            _ => {}
        }
        if let Err(stop) = self.explain(question) {
            self.answer.reason = Some(stop.to_string());
        }
        self.give(Verdict::Unknown);
    }

    fn explain(&mut self, question: Term) -> Result<(), Stop> {
        // A justification or proof is its own evidence, so these commands look for the verdict only if they find none.
        match self.request.command {
            Command::Justify => self.justify(question, DEFAULT_LIST)?,
            Command::Prove => self.prove(question)?,
            _ => {}
        }
        if self.answer.verdict.is_none() {
            self.decide(question)?;
        }
        let follows = self.answer.verdict == Some(Verdict::Follows);
        if follows && self.ontology.contains(question) && !self.input.without.contains(&question) {
            self.answer.notes.insert(0, "The ontology states this axiom.".into());
        }
        match self.request.command {
            Command::Justify | Command::Repair if !follows => {
                self.answer.complete = Some(self.answer.verdict == Some(Verdict::DoesNotFollow))
            }
            Command::Repair => self.repair(question)?,
            Command::Prove if follows && self.answer.proof.is_none() => {
                let (method, rest) = (
                    self.input.proof_method.name(),
                    if self.input.within.is_empty() { "" } else { " from these axioms" },
                );
                self.answer.reason = Some(format!("the method \"{method}\" does not prove it{rest}"))
            }
            Command::Ask if follows => {
                self.note_if_vacuous(question)?;
                self.prove(question)?;
                self.justify(question, DEFAULT_LIST_OF_ASK)?;
            }
            Command::Counterexample if follows => self.note_if_vacuous(question)?,
            Command::Counterexample => self.counterexample(question)?,
            Command::Ask => {
                self.counterexample(question)?;
                self.first_fixes(question)?;
            }
            Command::Interpolate if follows => self.interpolate(question)?,
            Command::Interpolate => self.answer.complete = Some(self.answer.verdict == Some(Verdict::DoesNotFollow)),
            _ => {}
        }
        Ok(())
    }

    /// Settles the verdict, unless it is settled.
    pub(super) fn give(&mut self, verdict: Verdict) {
        if self.answer.verdict.is_none() {
            self.answer.verdict = Some(verdict);
            (self.listen)(Event::Verdict(verdict));
        }
    }

    fn decide(&mut self, question: Term) -> Result<(), Stop> {
        let (verdict, reason) = self.verdict_of(question)?;
        self.answer.reason = reason.map(Into::into);
        self.give(verdict);
        Ok(())
    }

    /// The verdict, with the reason if it is `unknown`.
    pub(super) fn verdict_of(&mut self, question: Term) -> Result<(Verdict, Option<&'static str>), Stop> {
        (self.listen)(Event::Progress("Checking whether it follows"));
        let mut decision = self.reasoner.decide(question, &self.budget)?;
        if let Decision::Unknown(set_aside) = &decision {
            let can_check = set_aside.iter().all(|(axiom, obstacle)| *axiom != question && obstacle.can_be_evaluated());
            // A model that also satisfies what was set aside shows that it does not matter.
            let model = can_check.then(|| self.whole_model(question));
            match model.transpose().inspect_err(|_| self.set_aside(set_aside))?.flatten() {
                Some(model) if model.scope == counterexample::Scope::Ontology => decision = Decision::DoesNotFollow,
                _ if self.ontology.contains(question) && !self.input.without.contains(&question) => {
                    decision = Decision::Follows
                }
                _ => self.set_aside(set_aside),
            }
        }
        Ok(match decision {
            Decision::Follows => (Verdict::Follows, None),
            Decision::Unknown(_) => (Verdict::Unknown, Some(SET_ASIDE)),
            Decision::DoesNotFollow if self.has_unread() => (Verdict::Unknown, Some(UNREAD)),
            Decision::DoesNotFollow => (Verdict::DoesNotFollow, None),
        })
    }

    /// Warns of a question that follows only because everything does, of the ontology or of its class.
    fn note_if_vacuous(&mut self, question: Term) -> Result<(), Stop> {
        let terms = self.ontology.terms();
        let cause = if self.input.assumed.is_empty() { "The" } else { "With the assumptions, the" };
        let note = match terms.get(question) {
            (Op::SubClassOf, [Term::THING, Term::NOTHING]) => None,
            _ if self.is_quickly_shown(terms.sub_class_of(Term::THING, Term::NOTHING), question)? => {
                Some(format!("{cause} ontology is inconsistent, so every axiom follows."))
            }
            (Op::SubClassOf, &[sub, sup])
                if sup != Term::NOTHING
                    && sub != Term::NOTHING
                    && self.is_quickly_shown(terms.sub_class_of(sub, Term::NOTHING), question)? =>
            {
                Some(format!(
                    "{cause} class {} is unsatisfiable, so it is a subclass of everything.",
                    self.ontology.text(sub)
                ))
            }
            _ => (!self.input.assumed.is_empty()).then(|| "With the assumptions, it follows.".into()),
        };
        self.answer.notes.extend(note);
        Ok(())
    }

    /// Whether a justification of the question gives a stronger axiom. Under assumptions, all axioms are asked.
    fn is_quickly_shown(&mut self, stronger: Term, question: Term) -> Result<bool, Stop> {
        if !self.input.assumed.is_empty() {
            return Ok(self.reasoner.decide(stronger, &self.budget)? == Decision::Follows);
        }
        if self.first_justification.is_none() {
            self.first_justification = justify::one_justification(self.reasoner, question, &self.budget)?;
        }
        let axioms = self.first_justification.as_deref().unwrap_or_default();
        Ok(self.reasoner.saturation().proves(stronger, &self.budget)?
            || justify::justification_among(self.ontology.terms(), axioms, stronger, &self.budget)?.is_some())
    }

    fn prove(&mut self, question: Term) -> Result<(), Stop> {
        (self.listen)(Event::Progress("Looking for a proof"));
        let (input, terms) = (self.input, self.ontology.terms());
        let mut chosen = (!input.within.is_empty()).then(|| Reasoner::new(terms.clone(), input.within.clone()));
        let reasoner = chosen.as_mut().unwrap_or(self.reasoner);
        if let Some(found) = proof::prove(reasoner, question, input.proof_method, &input.proof, &self.budget)? {
            self.give(Verdict::Follows);
            (self.listen)(Event::Proof(self.answer.proof.insert(show::proof(self.ontology, &found))));
        }
        Ok(())
    }

    fn justify(&mut self, question: Term, default_limit: usize) -> Result<(), Stop> {
        (self.listen)(Event::Progress("Looking for justifications"));
        let (ontology, budget, limit) = (self.ontology, &self.budget, self.input.limit_or(default_limit));
        let mut found = Vec::new();
        let mut report = |set: AxiomSet| {
            if self.answer.verdict.replace(Verdict::Follows).is_none() {
                (self.listen)(Event::Verdict(Verdict::Follows));
            }
            (self.listen)(Event::Justification(&set));
            found.push(set);
        };
        let listing = if self.request.laconic {
            laconic::laconic_justifications(self.reasoner, question, limit, budget, &mut |laconic| {
                report(show::laconic_set(ontology, question, laconic))
            })
        } else {
            let mut sets = show::Sets::new(ontology, question);
            let search = if self.input.is_el_only { justify::el_justifications } else { justify::justifications };
            search(self.reasoner, question, limit, budget, &mut |axioms| {
                let weakened = self
                    .request
                    .mark_unneeded
                    .then(|| laconic::weaken(ontology.terms(), axioms, question, budget).ok());
                report(sets.write(axioms, weakened.flatten().as_ref()));
            })
        };
        if found.first().is_some_and(|set| set.axioms.is_empty()) {
            self.answer.notes.push(TAUTOLOGY.into());
        }
        if self.input.is_el_only && !listing.complete {
            self.answer.notes.push("Only the EL part of the ontology was searched.".into());
        }
        let count = found.len();
        self.answer.justifications = Some(simplest_first(found));
        if count == 0 { listing.stop.map_or(Ok(()), Err) } else { self.close_list(&listing, count >= limit) }
    }

    fn repair(&mut self, question: Term) -> Result<(), Stop> {
        (self.listen)(Event::Progress("Looking for repairs"));
        let (mut found, mut sets) = (Vec::new(), show::Sets::new(self.ontology, question));
        let limit = self.input.limit_or(DEFAULT_LIST);
        let listing = justify::repairs(self.reasoner, question, limit, &self.budget, &mut |axioms| {
            found.push(sets.write(axioms, None));
            (self.listen)(Event::Repair(&found[found.len() - 1]));
        });
        if found.is_empty() && listing.complete {
            self.answer.notes.push(TAUTOLOGY.into());
        }
        let is_full = found.len() >= limit;
        self.answer.repairs = Some(simplest_first(found));
        self.close_list(&listing, is_full)
    }

    fn close_list(&mut self, listing: &Listing, is_full: bool) -> Result<(), Stop> {
        self.answer.more = is_full && !listing.complete;
        self.set_aside(&listing.set_aside);
        self.answer.complete = Some(listing.complete && !self.has_unread());
        self.answer.reason = (!listing.set_aside.is_empty())
            .then_some(SET_ASIDE)
            .or(self.has_unread().then_some(UNREAD))
            .map(Into::into);
        listing.stop.map_or(Ok(()), Err)
    }
}

const TAUTOLOGY: &str = "This is a tautology: it holds whatever the ontology says.";

fn simplest_first(mut sets: Vec<AxiomSet>) -> Vec<AxiomSet> {
    fn spelled(set: &AxiomSet) -> impl Iterator<Item = &str> {
        set.axioms.iter().map(|axiom| axiom.ofn.as_str())
    }
    let shared =
        |a: &AxiomSet, b: &AxiomSet| a.axioms.iter().zip(&b.axioms).take_while(|(x, y)| Arc::ptr_eq(x, y)).count();
    sets.sort_by(|a, b| {
        let same = shared(a, b);
        a.axioms.len().cmp(&b.axioms.len()).then_with(|| spelled(a).skip(same).cmp(spelled(b).skip(same)))
    });
    sets
}
