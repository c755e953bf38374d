//! Lists hypotheses, and keeps the search so that the next batch continues it.

use std::time::Duration;

use wherefore_explain::abduction::{self, Ending, Indexes, Method, Problem, Settings, Stream};
use wherefore_owl::{Ontology, Term};
use wherefore_reason::Stop;

use super::{Work, show};
use crate::answer::Hypothesis;
use crate::{Event, Request, Verdict};

/// How many hypotheses a list has unless the request says otherwise, and how many `ask` shows.
const DEFAULT_LIST: usize = 10;
const LIST_OF_ASK: usize = 3;
/// `ask` goes without the hypotheses that take longer.
const TIME_OF_ASK: Duration = Duration::from_secs(5);

const RULED_OUT: &str = "No hypothesis exists: the ontology contradicts this, so adding it would leave a class without \
    members or the ontology inconsistent. Something has to be removed first.";

/// What outlasts a request. An edit voids it.
#[derive(Default)]
pub(super) struct Cache {
    /// With the axioms that were left out and assumed when they were built.
    indexes: Option<([Vec<Term>; 2], Indexes)>,
    /// The latest request, without what only concerns its batch, and its search.
    last: Option<(Request, Stream)>,
}

impl Work<'_> {
    pub(super) fn abduce(&mut self) {
        let questions = &self.input.questions;
        self.answer.question = Some(show::axiom(self.ontology, questions[0]));
        if questions.len() > 1 {
            self.answer.questions = questions.iter().map(|&question| show::axiom(self.ontology, question)).collect();
        }
        (self.answer.hypotheses, self.answer.complete) = (Some(Vec::new()), Some(false));
        if let Err(stop) = self.abduce_missing() {
            self.answer.reason = Some(stop.to_string());
        }
        self.give(Verdict::Unknown);
    }

    fn abduce_missing(&mut self) -> Result<(), Stop> {
        let (mut missing, mut overall) = (Vec::new(), (Verdict::Follows, None));
        for &question in &self.input.questions {
            let found = self.verdict_of(question)?;
            missing.extend((found.0 != Verdict::Follows).then_some(question));
            if found.0 != Verdict::Follows && overall.0 != Verdict::DoesNotFollow {
                overall = found;
            }
        }
        self.answer.reason = overall.1.map(Into::into);
        self.give(overall.0);
        if missing.is_empty() {
            self.answer.complete = Some(true);
            return Ok(());
        }
        let ending = self.hypotheses(&missing, self.input.abduction_method, self.input.limit_or(DEFAULT_LIST))?;
        let is_sure = overall.0 == Verdict::DoesNotFollow;
        self.answer.complete = Some(is_sure && ending.is_some_and(|ending| ending != Ending::CutShort));
        if is_sure && ending == Some(Ending::NoneExists) {
            self.answer.notes.push("No hypothesis exists over this vocabulary.".into());
        }
        Ok(())
    }

    /// The likeliest fixes, to go with a counterexample.
    pub(super) fn first_fixes(&mut self, question: Term) -> Result<(), Stop> {
        let whole = self.budget.clone();
        self.budget = whole.with_timeout(TIME_OF_ASK);
        let outcome = self.hypotheses(&[question], Some(Method::Patterns), self.input.limit_or(LIST_OF_ASK));
        self.budget = whole;
        self.answer.complete = Some(false);
        outcome.map(drop).or_else(|_| self.budget.check())
    }

    /// Puts one batch into the answer, and tells how the list ended if it did.
    fn hypotheses(&mut self, questions: &[Term], method: Option<Method>, count: usize) -> Result<Option<Ending>, Stop> {
        (self.listen)(Event::Progress("Looking for what to add"));
        let (ontology, input, request) = (self.ontology, self.input, self.request);
        let (cache, edits) = (&mut *self.abduction, [input.without.clone(), input.assumed.clone()]);
        let mut indexes = match cache.indexes.take() {
            Some((same, indexes)) if same == edits => indexes,
            _ => Indexes::new(ontology, self.reasoner.axioms(), &self.budget)?,
        };
        let key = Request { max: None, skip: 0, timeout: None, memory_mb: None, ..request.clone() };
        let mut stream =
            cache.last.take().filter(|(last, _)| *last == key).map(|(_, stream)| stream).unwrap_or_default();

        let chosen = request.connection_minimal;
        let settings = Settings {
            time_limit: Duration::try_from_secs_f64(chosen.time_limit).unwrap_or(Duration::MAX),
            remove_redundant_axioms: chosen.remove_redundant_axioms,
            simplify_conjunctions: chosen.simplify_conjunctions,
            order_by_specificity: chosen.order_by_specificity,
        };
        let permitted = &|name| input.vocabulary.allows(ontology.terms(), name);
        let problem = Problem { ontology, questions, permitted, method, settings };
        let (batch, wanted) = (self.answer.hypotheses.insert(Vec::new()), request.skip.saturating_add(count));
        let mut report = |position: usize, found: &abduction::Hypothesis| {
            if (request.skip..wanted).contains(&position) {
                batch.push(shown(ontology, found));
                (self.listen)(Event::Hypothesis(&batch[batch.len() - 1]));
            }
        };
        stream.found().iter().enumerate().for_each(|(position, found)| report(position, found));
        let outcome = stream.extend(&problem, self.reasoner, &mut indexes, wanted, &self.budget, &mut report);

        let ending = stream.ending().filter(|_| stream.found().len() <= wanted);
        self.answer.more = ending.is_none();
        if stream.has_doubts() {
            self.answer.notes.push("Some candidates could not be confirmed, and are not listed.".into());
        }
        if ending == Some(Ending::RuledOut) {
            self.answer.notes.push(RULED_OUT.into());
        }
        (cache.indexes, cache.last) = (Some((edits, indexes)), Some((key, stream)));
        outcome.map(|()| ending)
    }
}

fn shown(ontology: &Ontology, found: &abduction::Hypothesis) -> Hypothesis {
    let axioms = found.axioms.iter().map(|&axiom| show::term(ontology, axiom)).collect();
    Hypothesis { axioms, cause: found.cause.clone(), method: found.method.name().into() }
}
