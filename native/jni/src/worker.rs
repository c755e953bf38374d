//! Runs a session on a thread of its own, whose stack is large enough for any term. A Java thread's is not.

use std::any::Any;
use std::fmt;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::mpsc::{Receiver, Sender, channel};
use std::sync::{Mutex, PoisonError};
use std::thread;

use anyhow::{Context, Result, ensure};
use serde::Serialize;
use wherefore_owl::Ontology;
use wherefore_service::{Answer, Budget, Request, STACK_SIZE, Session};

use crate::edits;

/// A failure that is no fault of the input: a panic, or a handle that is not open. The session is lost.
#[derive(Debug)]
pub struct Fault(pub String);

impl fmt::Display for Fault {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Fault {}

impl Fault {
    fn from_panic(payload: &(dyn Any + Send)) -> Fault {
        let text = payload.downcast_ref::<String>().map(String::as_str).or_else(|| payload.downcast_ref().copied());
        Fault(format!("the reasoner failed: {}", text.unwrap_or("no cause was given")))
    }

    fn lost() -> Fault {
        Fault("the session has ended after an earlier failure".into())
    }
}

/// Runs `work` on a new thread and waits for it.
pub fn on_large_stack<T: Send>(work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
    thread::scope(|scope| {
        large_stack().spawn_scoped(scope, work)?.join().map_err(|payload| Fault::from_panic(&*payload))?
    })
}

fn large_stack() -> thread::Builder {
    thread::Builder::new().name("wherefore".into()).stack_size(STACK_SIZE)
}

/// Work on the session, which is absent before it is opened and after a panic.
type Task = Box<dyn FnOnce(&mut Option<Session>) + Send>;

/// The way to a session's thread. Tasks run in order, and the thread ends when this is dropped.
pub struct Worker(Sender<Task>);

impl Worker {
    /// Opens a session on an encoded imports closure.
    pub fn open(closure: Vec<u8>) -> Result<Worker> {
        let (sender, tasks) = channel::<Task>();
        large_stack().spawn(move || {
            let mut session = None;
            tasks.into_iter().for_each(|task| task(&mut session));
        })?;
        let worker = Worker(sender);
        worker.call(move |slot| {
            let mut ontology = Ontology::default();
            let edits = edits::decode(ontology.terms(), &closure, 0)?;
            ontology.sources = edits.sources;
            for change in &edits.changes {
                ontology.apply(change);
            }
            *slot = Some(Session::new(ontology));
            Ok(())
        })?;
        Ok(worker)
    }

    /// Applies all of the encoded edits, or none.
    pub fn update(&self, message: Vec<u8>) -> Result<()> {
        self.call(move |slot| {
            let session = slot.as_mut().ok_or_else(Fault::lost)?;
            let edits = edits::decode(session.ontology().terms(), &message, session.ontology().sources.len())?;
            ensure!(edits.sources.is_empty(), "an edit cannot add a source");
            session.apply(&edits.changes);
            Ok(())
        })
    }

    /// Queues a request, given as JSON.
    pub fn start(&self, request: &[u8]) -> Result<Job> {
        let request: Request = serde_json::from_slice(request).context("the request is malformed")?;
        let (sender, messages) = channel();
        let job = Job { budget: Budget::default(), messages: Mutex::new(messages) };
        let (budget, events) = (job.budget.clone(), sender.clone());
        self.post(sender, move |slot| {
            let session = slot.as_mut().ok_or_else(Fault::lost)?;
            // Nobody may be listening any more, and then the budget has been cancelled too.
            let answer = session.answer(&request, &budget, &mut |event| drop(events.send(to_json(&event))))?;
            to_json(&Last::Answer(&answer))
        });
        Ok(job)
    }

    fn call(&self, work: impl FnOnce(&mut Option<Session>) -> Result<()> + Send + 'static) -> Result<()> {
        let (sender, result) = channel();
        self.post(sender, work);
        result.recv().map_err(|_| Fault::lost())?
    }

    /// If the thread is gone, `reply` is dropped unused, which its receiver notices.
    fn post<T: Send + 'static>(
        &self,
        reply: Sender<Result<T>>,
        work: impl FnOnce(&mut Option<Session>) -> Result<T> + Send + 'static,
    ) {
        drop(self.0.send(Box::new(move |slot| {
            let result = catch_unwind(AssertUnwindSafe(|| work(slot))).unwrap_or_else(|payload| {
                // Its caches may be half updated, and would give wrong answers.
                *slot = None;
                Err(Fault::from_panic(&*payload).into())
            });
            drop(reply.send(result));
        })));
    }
}

/// The message that ends a job, in the form of an event.
#[derive(Serialize)]
#[serde(tag = "event", content = "value", rename_all = "kebab-case")]
enum Last<'a> {
    Answer(&'a Answer),
}

pub fn to_json(value: &impl Serialize) -> Result<Vec<u8>> {
    Ok(serde_json::to_vec(value)?)
}

/// A request that is queued, running or answered.
pub struct Job {
    budget: Budget,
    messages: Mutex<Receiver<Result<Vec<u8>>>>,
}

impl Job {
    /// Waits for the next event. The last is the answer, or an error.
    pub fn next(&self) -> Result<Vec<u8>> {
        let messages = self.messages.lock().unwrap_or_else(PoisonError::into_inner);
        messages.recv().map_err(|_| Fault("the request has no more events".into()))?
    }

    pub fn cancel(&self) {
        self.budget.cancel();
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::edits::tests::closure;

    #[test]
    fn a_panic_is_reported_and_ends_the_session() {
        let worker = Worker::open(closure()).unwrap();
        let error = worker.call(|_| panic!("on purpose")).unwrap_err();
        assert_eq!(error.downcast_ref::<Fault>().unwrap().0, "the reasoner failed: on purpose");
        assert!(worker.start(b"{}").unwrap().next().unwrap_err().is::<Fault>());
    }

    #[test]
    fn bad_input_leaves_the_session_usable() {
        let worker = Worker::open(closure()).unwrap();
        assert!(!worker.update(vec![0, 0, 9]).unwrap_err().is::<Fault>());
        assert!(worker.update(closure()).unwrap_err().to_string().contains("cannot add a source"));
        assert!(worker.start(br#"{"command": "guess"}"#).is_err());
        worker.update(vec![0, 0]).unwrap();
    }
}
