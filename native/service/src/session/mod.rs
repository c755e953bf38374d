//! One ontology and its caches.

mod abduce;
mod counterexample;
mod define;
mod impact;
mod input;
mod question;
mod show;
mod survey;

use std::time::{Duration, Instant};

use wherefore_owl::question::QuestionReader;
use wherefore_owl::{Change, Ontology, Term};
use wherefore_reason::Reasoner;

use self::counterexample::Cache;
use self::input::Input;
use crate::{Answer, Budget, Command, Event, Request, RequestError};

/// Answers requests about one ontology, one at a time, and keeps what it learns for the next.
///
/// Use it on a thread with a stack of [`crate::STACK_SIZE`].
///
/// ```
/// use wherefore_owl::Ontology;
/// use wherefore_service::{Budget, Command, Request, Session, Verdict};
///
/// let mut session = Session::new(Ontology::from_axioms("SubClassOf(:Cat :Pet) SubClassOf(:Pet :Animal)")?);
/// let request = Request { command: Command::Justify, questions: vec!["Cat SubClassOf Animal".into()], ..Request::default() };
/// let answer = session.answer(&request, &Budget::default(), &mut |_| {})?;
/// assert_eq!(answer.verdict, Some(Verdict::Follows));
/// assert_eq!(answer.justifications.unwrap()[0].axioms[1].text, "Pet SubClassOf Animal");
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Session {
    ontology: Ontology,
    reader: QuestionReader,
    /// Taken out while a request is answered, so that a panic cannot leave it half changed.
    reasoner: Option<Reasoner>,
    models: Cache,
    abduction: abduce::Cache,
}

/// What answering one request has at hand.
struct Work<'a> {
    ontology: &'a Ontology,
    reasoner: &'a mut Reasoner,
    models: &'a mut Cache,
    abduction: &'a mut abduce::Cache,
    request: &'a Request,
    input: &'a Input,
    budget: Budget,
    listen: &'a mut dyn FnMut(Event<'_>),
    /// Some justification of the question, once one has been needed.
    first_justification: Option<Vec<Term>>,
    answer: Answer,
}

impl Session {
    pub fn new(ontology: Ontology) -> Session {
        Session {
            reasoner: Some(index(&ontology)),
            ontology,
            reader: QuestionReader::default(),
            models: Cache::default(),
            abduction: abduce::Cache::default(),
        }
    }

    pub fn ontology(&self) -> &Ontology {
        &self.ontology
    }

    /// Gives the ontology back, and drops all that was learnt about it.
    pub fn into_ontology(self) -> Ontology {
        self.ontology
    }

    /// Edits the ontology, and updates the indexes to match.
    pub fn apply(&mut self, changes: &[Change]) {
        // Past this many, indexing anew is quicker than removing one by one.
        const MANY: usize = 1_000;
        let (mut reasoner, names) =
            (self.reasoner.take().filter(|_| changes.len() < MANY), self.ontology.names().len());
        for change in changes {
            match (self.ontology.apply(change), change, &mut reasoner) {
                (true, &Change::Add(axiom, _), Some(reasoner)) => reasoner.add(axiom),
                (true, &(Change::Remove(axiom, _) | Change::Retract(axiom)), Some(reasoner)) => reasoner.remove(axiom),
                _ => {}
            }
        }
        let is_relabelled = changes.iter().any(|change| matches!(change, Change::Label(..)));
        if is_relabelled || names != self.ontology.names().len() {
            self.reader = QuestionReader::default();
        }
        self.models.rest.take_if(|_| is_relabelled);
        (self.reasoner, self.abduction) = (reasoner, abduce::Cache::default());
    }

    /// Answers a request, passing parts of the answer to `listen` as they are found.
    ///
    /// Running out of budget is no error: the answer holds what was found, and says why it ends there.
    pub fn answer(
        &mut self,
        request: &Request,
        budget: &Budget,
        listen: &mut dyn FnMut(Event<'_>),
    ) -> Result<Answer, RequestError> {
        let start = Instant::now();
        let budget = limited(budget, request)?;
        let input = Input::read(&self.ontology, &self.reader, request)?;
        let mut reasoner = self.reasoner.take().unwrap_or_else(|| index(&self.ontology));
        let answer = reasoner.supposing(&input.without, &input.assumed, |reasoner| {
            let answer = Answer { schema: 1, command: request.command, ..Answer::default() };
            let Session { ontology, models, abduction, .. } = self;
            let input = &input;
            Work {
                ontology,
                reasoner,
                models,
                abduction,
                request,
                input,
                budget,
                listen,
                first_justification: None,
                answer,
            }
            .run()
        });
        self.reasoner = Some(reasoner);
        Ok(Answer { elapsed_ms: start.elapsed().as_secs_f64() * 1e3, ..answer })
    }
}

impl Work<'_> {
    fn run(mut self) -> Answer {
        match self.request.command {
            Command::Diagnose => self.diagnose(),
            Command::Classify => self.classify(),
            Command::Impact => self.impact(),
            Command::Info => self.info(),
            Command::Abduce => self.abduce(),
            Command::Define => self.define(),
            Command::Redundant => self.redundant(),
            _ => self.question(),
        }
        self.list_unread();
        self.answer
    }
}

fn index(ontology: &Ontology) -> Reasoner {
    Reasoner::new(ontology.terms().clone(), ontology.axioms().collect())
}

fn limited(budget: &Budget, request: &Request) -> Result<Budget, RequestError> {
    let budget = request
        .memory_mb
        .map_or_else(|| budget.clone(), |megabytes| budget.with_memory(megabytes.saturating_mul(1 << 20)));
    match request.timeout {
        None => Ok(budget),
        Some(seconds) if seconds >= 0.0 => {
            Ok(budget.with_timeout(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX)))
        }
        Some(seconds) => Err(RequestError(format!("the time limit must be a number of seconds, not {seconds}"))),
    }
}
