//! Answers some of the questions of a list on other threads.
//!
//! Each thread has a copy of the ontology and takes every nth line, so no answer depends on how fast another came.

use std::sync::mpsc::{self, Receiver};
use std::thread;

use anyhow::{Context, Result};
use wherefore_owl::Ontology;
use wherefore_service::{Answer, Budget, Command, Request, RequestError, STACK_SIZE, Session};

use crate::lists::Line;

/// A shorter list is not worth a second copy of the ontology.
const SHORTEST_LIST: usize = 16;
/// How many answers a thread may be ahead.
const LEAD: usize = 8;

pub struct Batch {
    /// The answers of the second thread, the third and so on.
    others: Vec<Receiver<Result<Answer, RequestError>>>,
}

impl Batch {
    pub fn start(
        jobs: usize,
        ontology: &Ontology,
        request: &Request,
        lines: &[Line],
        budget: &Budget,
    ) -> Result<Batch> {
        let jobs = if lines.len() < SHORTEST_LIST { 1 } else { jobs.min(lines.len()) };
        let start = |first: usize| {
            let own = lines[first..].iter().step_by(jobs).filter_map(|line| line.readable().ok());
            let texts: Vec<String> = own.map(Into::into).collect();
            let (ontology, mut request, budget) = (ontology.detached(), request.clone(), budget.clone());
            let (sender, receiver) = mpsc::sync_channel(LEAD);
            let work = move || {
                let mut session = Session::new(ontology);
                texts.iter().try_for_each(|text| {
                    fill_in(&mut request, text);
                    sender.send(session.answer(&request, &budget, &mut |_| {})).ok()
                })
            };
            let thread = thread::Builder::new().stack_size(STACK_SIZE).spawn(work);
            thread.map(|_| receiver).context("cannot start another thread; try --jobs 1")
        };
        Ok(Batch { others: (1..jobs).map(start).collect::<Result<_>>()? })
    }

    /// Waits for the answer to a readable line, unless that is left to the caller. Lines have to be taken in order.
    pub fn take(&self, position: usize) -> Option<Result<Answer, RequestError>> {
        let other = (position % (self.others.len() + 1)).checked_sub(1)?;
        Some(self.others[other].recv().expect("a thread that answers questions has failed"))
    }
}

/// Puts a line of a list into the request.
pub fn fill_in(request: &mut Request, text: &str) {
    match request.command {
        Command::Define => request.class = Some(text.to_owned()),
        _ => request.questions = vec![text.to_owned()],
    }
}
