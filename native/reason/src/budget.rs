//! The one budget that every loop honours: cancel, deadline and memory.

use std::fmt;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::{Duration, Instant};

/// Why work ended early.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Stop {
    Cancelled,
    Timeout,
    Memory,
    /// An attempt used up the fixed number of steps that its caller allowed it.
    Effort,
}

impl fmt::Display for Stop {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Stop::Cancelled => "the search was cancelled",
            Stop::Timeout => "the time limit was reached",
            Stop::Memory => "the memory limit was reached",
            Stop::Effort => "the search was too large",
        })
    }
}

impl std::error::Error for Stop {}

/// The limits of one request. Clones share the cancel flag, so another thread can stop the work.
#[derive(Clone, Debug)]
pub struct Budget {
    cancelled: Arc<AtomicBool>,
    deadline: Option<Instant>,
    memory: usize,
}

impl Default for Budget {
    fn default() -> Self {
        Budget { cancelled: Arc::default(), deadline: None, memory: Budget::DEFAULT_MEMORY }
    }
}

impl Budget {
    /// The bytes that a search may hold unless told otherwise.
    pub const DEFAULT_MEMORY: usize = 2 << 30;

    /// The same budget, ending no later than `timeout` from now.
    pub fn with_timeout(&self, timeout: Duration) -> Budget {
        let deadline = Instant::now().checked_add(timeout).into_iter().chain(self.deadline).min();
        Budget { deadline, ..self.clone() }
    }

    /// The same budget with another memory limit, in bytes.
    pub fn with_memory(&self, memory: usize) -> Budget {
        Budget { memory, ..self.clone() }
    }

    pub fn memory(&self) -> usize {
        self.memory
    }

    pub fn cancel(&self) {
        self.cancelled.store(true, Ordering::Relaxed);
    }

    /// Reads the clock, so hot loops call it once in a few hundred steps.
    pub fn check(&self) -> Result<(), Stop> {
        if self.cancelled.load(Ordering::Relaxed) {
            Err(Stop::Cancelled)
        } else if self.deadline.is_some_and(|deadline| Instant::now() >= deadline) {
            Err(Stop::Timeout)
        } else {
            Ok(())
        }
    }

    /// The items of a long list, for as long as the budget lasts. Whoever uses them has to [check](Budget::check) after.
    pub fn paced<T>(&self, items: impl IntoIterator<Item = T>) -> impl Iterator<Item = T> {
        let lasts = |(count, _): &(usize, T)| count % 1024 != 1023 || self.check().is_ok();
        items.into_iter().enumerate().take_while(lasts).map(|(_, item)| item)
    }

    /// Like [`Budget::check`], for a search that now holds about `bytes`.
    pub fn check_holding(&self, bytes: usize) -> Result<(), Stop> {
        if bytes > self.memory { Err(Stop::Memory) } else { self.check() }
    }
}
