//! Ctrl-C: the first stops the search, so that what was found is printed; a second ends the process.

use std::sync::atomic::{AtomicBool, Ordering};

use wherefore_service::Budget;

use crate::{Status, output, tell};

/// Whether a search is under way that a Ctrl-C could stop.
static SEARCHING: AtomicBool = AtomicBool::new(false);

/// A budget that Ctrl-C cancels.
pub struct Interrupt(Budget);

impl Interrupt {
    pub fn install() -> Interrupt {
        let budget = Budget::default();
        let shared = budget.clone();
        // If there can be no handler, Ctrl-C keeps its usual effect.
        let _ = ctrlc::set_handler(move || {
            shared.cancel();
            if !SEARCHING.swap(false, Ordering::SeqCst) {
                output::discard_unfinished();
                tell("\nInterrupted.");
                Status::Interrupted.exit();
            }
        });
        Interrupt(budget)
    }

    /// The budget for the searches. Until this is called there is nothing to print, and Ctrl-C ends the process.
    pub fn start_searching(&self) -> &Budget {
        SEARCHING.store(true, Ordering::SeqCst);
        &self.0
    }

    pub fn happened(&self) -> bool {
        self.0.check().is_err()
    }
}
