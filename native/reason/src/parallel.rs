//! Spreads independent checks over threads without changing their results.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::mpsc;
use std::thread;

use crate::STACK_SIZE;

/// Applies `work` to each item, with one thread for each worker, and returns the results in order.
///
/// Which worker gets which item varies, so a result must not depend on what its worker did before.
pub fn map<W: Send, T: Sync, R: Send>(workers: &mut [W], items: &[T], work: impl Fn(&mut W, &T) -> R + Sync) -> Vec<R> {
    let next = AtomicUsize::new(0);
    let run = |worker: &mut W| {
        let taken = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed));
        taken.map_while(|position| Some((position, work(worker, items.get(position)?)))).collect::<Vec<_>>()
    };
    let Some((first, others)) = workers.split_first_mut() else { return Vec::new() };
    let mut results = thread::scope(|scope| {
        // If no thread can be had, this one does all the work.
        let spawn = |worker| thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, || run(worker)).ok();
        let threads: Vec<_> = others.iter_mut().take(items.len().saturating_sub(1)).filter_map(spawn).collect();
        let mut results = run(first);
        results.extend(threads.into_iter().flat_map(finish));
        results
    });
    results.sort_unstable_by_key(|&(position, _)| position);
    results.into_iter().map(|(_, result)| result).collect()
}

/// Runs two jobs, the second on another thread if they work through about `size` entries and that is many.
pub fn join<A, B: Send>(size: usize, first: impl FnOnce() -> A, second: impl Fn() -> B + Sync) -> (A, B) {
    if size < 1 << 14 {
        return (first(), second());
    }
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, &second);
        let first = first();
        // If no thread can be had, this one does all the work.
        (first, thread.map_or_else(|_| second(), finish))
    })
}

fn finish<R>(thread: thread::ScopedJoinHandle<'_, R>) -> R {
    thread.join().unwrap_or_else(|panic| std::panic::resume_unwind(panic))
}

/// Makes items on another thread, a few ahead, until `consume` gives a result for one.
pub fn pipeline<T: Send, R>(mut produce: impl FnMut() -> T + Send, mut consume: impl FnMut(T) -> Option<R>) -> R {
    let result = thread::scope(|scope| {
        let ((sender, receiver), produce) = (mpsc::sync_channel(4), &mut produce);
        let feed = move || while sender.send(produce()).is_ok() {};
        thread::Builder::new().stack_size(STACK_SIZE).spawn_scoped(scope, feed).ok()?;
        receiver.into_iter().find_map(&mut consume)
    });
    // If no thread can be had, this one does all the work.
    result.or_else(|| std::iter::repeat_with(produce).find_map(consume)).expect("items never run out")
}

/// Drops a value of about `size` entries. A large one is freed on another thread, so that a cancel returns at once.
pub fn discard<T: Send + 'static>(size: usize, value: T) {
    if size > 1 << 16 {
        // If no thread can be had, the closure is dropped here, and the value with it.
        drop(thread::Builder::new().spawn(move || drop(value)));
    }
}
