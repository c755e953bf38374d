//! One ontology and its caches.

use wherefore_owl::{Change, Ontology};

use crate::{Answer, Budget, Event, Request, RequestError};

/// The stack that a thread needs to read or answer anything within the nesting limit.
pub const STACK_SIZE: usize = 256 << 20;

/// Answers requests about one ontology, one at a time, and keeps what it learns for the next.
pub struct Session {
    ontology: Ontology,
}

impl Session {
    pub fn new(ontology: Ontology) -> Session {
        Session { ontology }
    }

    pub fn ontology(&self) -> &Ontology {
        &self.ontology
    }

    pub fn apply(&mut self, changes: &[Change]) {
        for change in changes {
            self.ontology.apply(change);
        }
    }

    /// Answers a request, passing parts of the answer to `listen` as they are found.
    ///
    /// Running out of budget is no error: the answer holds what was found, and says why it ends there.
    pub fn answer(
        &mut self,
        request: &Request,
        _budget: &Budget,
        _listen: &mut dyn FnMut(Event<'_>),
    ) -> Result<Answer, RequestError> {
        Err(RequestError(format!("{:?} is not available", request.command)))
    }
}
