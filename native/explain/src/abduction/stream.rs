//! Runs the methods in turn, and keeps their confirmed hypotheses in one list without duplicates.

use std::time::Duration;

use rustc_hash::FxHashMap;
use wherefore_owl::Term;
use wherefore_reason::{Budget, Reasoner, Stop};

use super::confirm::{Axioms, Finding, confirm};
use super::patterns::{self, Guess};
use super::{Ending, Hypothesis, Indexes, Method, Offer, Problem, Reply, Settings, connection, signature};

/// The time that one candidate may take to confirm.
const CONFIRMATION_TIME: Duration = Duration::from_secs(10);
/// The time that forgetting has in its first turn among the other methods, and in its second.
const SIGNATURE_TIME: [Duration; 2] = [Duration::from_secs(1), Duration::from_secs(10)];
/// The merged list: each method in turn, until it has contributed so many. The last may be endless, so it is cut.
const TURNS: [(Method, usize); 6] = [
    (Method::Patterns, 5),
    (Method::ConnectionMinimal, 3),
    (Method::Signature, 2),
    (Method::Patterns, usize::MAX),
    (Method::ConnectionMinimal, 100),
    (Method::Signature, 100),
];

/// The hypotheses of one problem, as far as they have been asked for.
///
/// To continue, the methods start again. They are deterministic, and each candidate is judged only once.
#[derive(Default)]
pub struct Stream {
    found: Vec<Hypothesis>,
    /// For each candidate met, as a sorted list, the method to whose credit it was listed.
    judged: FxHashMap<Vec<Term>, Option<Method>>,
    /// The turns that are over, and how each method ended that has nothing more to offer.
    turn: usize,
    endings: Vec<(Method, Ending)>,
    /// Whether some candidate could be neither confirmed nor refuted.
    has_doubts: bool,
    has_tried_questions: bool,
    ending: Option<Ending>,
}

impl Stream {
    pub fn found(&self) -> &[Hypothesis] {
        &self.found
    }

    /// Absent while more may come.
    pub fn ending(&self) -> Option<Ending> {
        self.ending
    }

    /// Whether a candidate was left out because it could not be confirmed.
    pub fn has_doubts(&self) -> bool {
        self.has_doubts
    }

    /// Searches until the list has `wanted` hypotheses or ends, and reports each new one with its position.
    pub fn extend(
        &mut self,
        problem: &Problem<'_>,
        reasoner: &mut Reasoner,
        indexes: &mut Indexes,
        wanted: usize,
        budget: &Budget,
        report: &mut dyn FnMut(usize, &Hypothesis),
    ) -> Result<(), Stop> {
        let turns = problem.method.map_or(TURNS.to_vec(), |method| vec![(method, usize::MAX)]);
        let Indexes { told, axioms, below } = indexes;
        while self.ending.is_none() && self.found.len() < wanted {
            let (method, share) = turns.get(self.turn).copied().unwrap_or((Method::Patterns, usize::MAX));
            let (is_last, has_ended) = (self.turn == turns.len(), self.ending_of(method).is_some());
            let mut judge = Judge { stream: self, problem, axioms, method, share, wanted, budget, report };
            if is_last {
                judge.finish(reasoner)?;
                break;
            }
            let ending = match method {
                _ if has_ended => None,
                Method::Patterns => {
                    patterns::search(problem, reasoner, told, budget, &mut |reasoner, guess| {
                        judge.guess(reasoner, guess)
                    })?;
                    Some(Ending::CutShort)
                }
                Method::ConnectionMinimal => {
                    let order_by_specificity = problem.method.is_some() && problem.settings.order_by_specificity;
                    let problem =
                        Problem { settings: Settings { order_by_specificity, ..problem.settings }, ..*problem };
                    let offer: Offer<'_> = &mut |reasoner, axioms| judge.candidate(reasoner, axioms, None);
                    Some(connection::search(&problem, reasoner, below, budget, offer)?)
                }
                Method::Signature => judge.signature(reasoner)?,
            };
            if !judge.has_enough() {
                judge.rule_out(reasoner)?;
            }
            let (was_stopped, has_share) = (judge.has_enough(), judge.has_share());
            self.endings.extend(ending.filter(|_| !was_stopped).map(|ending| (method, ending)));
            self.turn += usize::from(!was_stopped || has_share);
        }
        Ok(())
    }

    fn ending_of(&self, method: Method) -> Option<Ending> {
        self.endings.iter().find(|entry| entry.0 == method).map(|entry| entry.1)
    }
}

/// Receives the candidates of one turn.
struct Judge<'a, 'b> {
    stream: &'a mut Stream,
    problem: &'a Problem<'a>,
    axioms: &'a Axioms,
    method: Method,
    share: usize,
    wanted: usize,
    budget: &'a Budget,
    report: &'a mut (dyn FnMut(usize, &Hypothesis) + 'b),
}

fn sorted(axioms: &[Term]) -> Vec<Term> {
    let mut axioms = axioms.to_vec();
    axioms.sort_unstable();
    axioms.dedup();
    axioms
}

impl Judge<'_, '_> {
    fn has_share(&self) -> bool {
        let found = &self.stream.found;
        found.len() >= self.share && found.iter().filter(|it| it.method == self.method).count() >= self.share
    }

    fn has_enough(&self) -> bool {
        self.stream.found.len() >= self.wanted || self.has_share() || self.stream.ending.is_some()
    }

    /// Whether the list is ranked by us, and not by the method's own definition.
    fn is_ranked(&self) -> bool {
        matches!(self.problem.method, None | Some(Method::Patterns))
    }

    fn guess(&mut self, reasoner: &mut Reasoner, guess: &Guess) -> Result<Reply, Stop> {
        self.candidate(reasoner, guess.axioms(), Some(guess))
    }

    fn candidate(&mut self, reasoner: &mut Reasoner, axioms: Vec<Term>, guess: Option<&Guess>) -> Result<Reply, Stop> {
        let key = sorted(&axioms);
        if !self.stream.judged.contains_key(&key) {
            let confirmed =
                if self.is_wanted(&axioms) { self.confirmed(reasoner, axioms, guess.is_some())? } else { None };
            let confirmed = confirmed.filter(|axioms| self.is_wanted(axioms));
            self.stream.judged.insert(key.clone(), confirmed.as_ref().map(|_| self.method));
            if let Some(axioms) = confirmed {
                self.list(guess.map(|guess| guess.cause(self.problem.ontology, &axioms)), axioms);
            }
        }
        Ok(match self.stream.judged[&key] {
            _ if self.has_enough() => Reply::Enough,
            Some(method) if method == self.method => Reply::Taken,
            _ => Reply::Refused,
        })
    }

    /// A ranked list has no hypothesis that contains an earlier one, and keeps the questions themselves for its end.
    fn is_wanted(&self, axioms: &[Term]) -> bool {
        let contains = |others: &[Term]| others.iter().all(|other| axioms.contains(other));
        let repeats = || contains(self.problem.questions) || self.stream.found.iter().any(|it| contains(&it.axioms));
        axioms.iter().all(|&axiom| self.problem.permits(axiom)) && !(self.is_ranked() && repeats())
    }

    fn confirmed(
        &mut self,
        reasoner: &mut Reasoner,
        axioms: Vec<Term>,
        is_guess: bool,
    ) -> Result<Option<Vec<Term>>, Stop> {
        let finding = self.confirm(reasoner, axioms, is_guess);
        if !matches!(finding, Ok(Finding::Confirmed(_))) {
            self.rule_out(reasoner)?;
        }
        match finding {
            Ok(Finding::Confirmed(axioms)) => return Ok(Some(axioms)),
            Ok(Finding::Refuted | Finding::Contradicted) => {}
            Ok(Finding::Undecided) | Err(_) => {
                self.budget.check()?;
                self.stream.has_doubts = true;
            }
        }
        Ok(None)
    }

    fn confirm(&self, reasoner: &mut Reasoner, axioms: Vec<Term>, is_guess: bool) -> Result<Finding, Stop> {
        confirm(self.problem, (reasoner, self.axioms), axioms, is_guess, &self.budget.with_timeout(CONFIRMATION_TIME))
    }

    /// Ends the list if the questions contradict the ontology, as then every hypothesis does. It looks only once.
    fn rule_out(&mut self, reasoner: &mut Reasoner) -> Result<(), Stop> {
        if self.stream.found.is_empty() && !self.stream.has_tried_questions {
            let finding = self.confirm(reasoner, self.problem.questions.to_vec(), false);
            self.budget.check()?;
            self.stream.has_tried_questions = true;
            self.stream.ending = matches!(finding, Ok(Finding::Contradicted)).then_some(Ending::RuledOut);
        }
        Ok(())
    }

    fn list(&mut self, cause: Option<String>, axioms: Vec<Term>) {
        let hypothesis = Hypothesis { axioms, cause, method: self.method };
        (self.report)(self.stream.found.len(), &hypothesis);
        self.stream.found.push(hypothesis);
    }

    /// A turn of forgetting. There is no ending if its share of the time ran out.
    fn signature(&mut self, reasoner: &mut Reasoner) -> Result<Option<Ending>, Stop> {
        let (problem, whole) = (self.problem, self.budget);
        let time = SIGNATURE_TIME[usize::from(self.stream.turn >= Method::ALL.len())];
        let budget = if problem.method.is_none() { whole.with_timeout(time) } else { whole.clone() };
        match signature::search(problem, reasoner, &budget, &mut |reasoner, axioms| {
            self.candidate(reasoner, axioms, None)
        }) {
            Err(_) if problem.method.is_none() => whole.check().map(|()| None),
            ending => ending.map(Some),
        }
    }

    /// Ends the list, a ranked one with the questions themselves.
    fn finish(&mut self, reasoner: &mut Reasoner) -> Result<(), Stop> {
        let problem = self.problem;
        self.rule_out(reasoner)?;
        if self.stream.ending.is_some() {
            return Ok(());
        }
        if self.is_ranked()
            && problem.questions.iter().all(|&question| problem.permits(question))
            && let Some(axioms) = self.confirmed(reasoner, problem.questions.to_vec(), false)?
        {
            self.list(Some(patterns::RESTATED.into()), axioms);
        }
        let (stream, is_exhaustive) = (&mut *self.stream, matches!(problem.method, None | Some(Method::Signature)));
        // Only forgetting can vouch for a merged list.
        stream.ending = Some(match stream.ending_of(problem.method.unwrap_or(Method::Signature)) {
            _ if stream.has_doubts => Ending::CutShort,
            Some(Ending::Complete) if stream.found.is_empty() && is_exhaustive => Ending::NoneExists,
            Some(Ending::Complete) => Ending::Complete,
            _ => Ending::CutShort,
        });
        Ok(())
    }
}
