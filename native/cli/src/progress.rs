//! A line on standard error that shows what long work is doing, if that is a terminal.

use std::io::{self, IsTerminal};
use std::time::Duration;

use indicatif::{ProgressBar, ProgressFinish, ProgressState, ProgressStyle};

/// Work that ends sooner shows nothing.
const PATIENCE: Duration = Duration::from_millis(400);

pub struct Progress(Option<ProgressBar>);

impl Progress {
    pub fn new() -> Progress {
        Progress(io::stderr().is_terminal().then(|| {
            let bar = ProgressBar::no_length().with_finish(ProgressFinish::AndClear);
            let watched = bar.downgrade();
            bar.set_style(ProgressStyle::with_template("").expect("a valid template"));
            std::thread::spawn(move || {
                std::thread::sleep(PATIENCE);
                if let Some(bar) = watched.upgrade() {
                    bar.set_style(style());
                    bar.enable_steady_tick(Duration::from_millis(120));
                }
            });
            bar
        }))
    }

    pub fn set_activity(&self, activity: &str) {
        if let Some(bar) = &self.0 {
            bar.set_message(activity.to_owned());
        }
    }

    pub fn set_question(&self, number: usize, count: usize) {
        if let Some(bar) = &self.0 {
            bar.set_length(count as u64);
            bar.set_position(number as u64);
        }
    }

    /// Clears the line while `print` runs.
    pub fn aside<T>(&self, print: impl FnOnce() -> T) -> T {
        match &self.0 {
            Some(bar) => bar.suspend(print),
            None => print(),
        }
    }
}

fn style() -> ProgressStyle {
    let question = |state: &ProgressState, out: &mut dyn std::fmt::Write| {
        if let Some(count) = state.len() {
            let _ = write!(out, "question {} of {count}: ", state.pos());
        }
    };
    ProgressStyle::with_template("{spinner} {elapsed} {question}{wide_msg}")
        .expect("a valid template")
        .with_key("question", question)
}
