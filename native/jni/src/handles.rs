//! The objects that Java holds, by number. A number is never used twice, so a closed or made-up one is an error.

use std::collections::HashMap;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use once_cell::sync::Lazy;
use wherefore_service::answer::Counterexample;

use crate::worker::{Fault, Job, Worker};

pub type Handle = i64;

#[derive(Clone)]
pub enum Object {
    Session(Arc<Worker>),
    /// A job and its session.
    Job(Arc<Job>, Handle),
    Counterexample(Arc<Counterexample>),
}

#[derive(Default)]
struct Table {
    last: Handle,
    objects: HashMap<Handle, Object>,
}

fn table() -> MutexGuard<'static, Table> {
    static TABLE: Lazy<Mutex<Table>> = Lazy::new(Mutex::default);
    TABLE.lock().unwrap_or_else(PoisonError::into_inner)
}

pub fn insert(object: Object) -> Handle {
    let mut table = table();
    table.last += 1;
    let handle = table.last;
    table.objects.insert(handle, object);
    handle
}

pub fn session(handle: Handle) -> Result<Arc<Worker>, Fault> {
    match table().objects.get(&handle) {
        Some(Object::Session(worker)) => Ok(worker.clone()),
        _ => Err(not_open("session", handle)),
    }
}

pub fn job(handle: Handle) -> Result<Arc<Job>, Fault> {
    match table().objects.get(&handle) {
        Some(Object::Job(job, _)) => Ok(job.clone()),
        _ => Err(not_open("request", handle)),
    }
}

pub fn counterexample(handle: Handle) -> Result<Arc<Counterexample>, Fault> {
    match table().objects.get(&handle) {
        Some(Object::Counterexample(counterexample)) => Ok(counterexample.clone()),
        _ => Err(not_open("counterexample", handle)),
    }
}

fn not_open(kind: &str, handle: Handle) -> Fault {
    Fault(format!("{handle} is not an open {kind}"))
}

/// Frees an object, if it is open. Closing a job cancels it, and closing a session cancels all of its jobs.
pub fn close(handle: Handle) {
    let mut table = table();
    for (&own, object) in &table.objects {
        match object {
            Object::Job(job, session) if own == handle || *session == handle => job.cancel(),
            _ => {}
        }
    }
    let object = table.objects.remove(&handle);
    // Freeing a large object must not hold up other threads.
    drop(table);
    drop(object);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::edits::tests::closure;

    #[test]
    fn only_an_open_handle_of_the_right_kind_is_accepted() {
        let handle = insert(Object::Session(Arc::new(Worker::open(closure()).unwrap())));
        assert!(session(handle).is_ok());
        assert!(job(handle).is_err() && session(0).is_err() && session(-1).is_err());
        close(handle);
        close(handle);
        assert!(session(handle).is_err());
    }
}
