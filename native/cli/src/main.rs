//! The `wherefore` command: reads files, sends requests to a session and writes the answers.

mod args;
mod batch;
mod interrupt;
mod lists;
mod output;
mod printer;
mod progress;
mod robot;
mod run;

use std::io::{self, Write};
use std::{process, thread};

use anyhow::Result;
use clap::{CommandFactory, Parser};
use wherefore_service::STACK_SIZE;

use crate::args::{Cli, Task};
use crate::output::Output;

#[global_allocator]
static ALLOCATOR: mimalloc::MiMalloc = mimalloc::MiMalloc;

/// How a run ended. Of several outcomes, the greatest is reported.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Answered,
    Unknown,
    /// A verdict is not the expected one, or a diagnosis found a problem.
    Failed,
    BadInput,
    Interrupted,
    /// A bug of ours.
    Crashed,
}

impl Status {
    fn exit(self) -> ! {
        process::exit(match self {
            Status::Answered => 0,
            Status::Failed => 1,
            Status::BadInput => 2,
            Status::Unknown => 3,
            Status::Crashed => 70,
            Status::Interrupted => 130,
        })
    }
}

fn main() {
    let task = Cli::parse().task;
    let worker = thread::Builder::new().stack_size(STACK_SIZE).spawn(|| match perform(task) {
        Ok(status) => status,
        Err(error) => {
            tell(&format!("error: {error:#}"));
            Status::BadInput
        }
    });
    match worker {
        Ok(worker) => worker.join().unwrap_or(Status::Crashed).exit(),
        Err(error) => {
            tell(&format!("error: cannot start a thread with a stack of {} MB: {error}", STACK_SIZE >> 20));
            Status::Crashed.exit()
        }
    }
}

fn perform(task: Task) -> Result<Status> {
    match task {
        Task::Session(command) => run::run(command.into_job()),
        Task::Explain(options) => robot::explain(&options),
        Task::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Cli::command(), "wherefore", &mut script);
            Output::open(None, &[])?.write(&script)?;
            Ok(Status::Answered)
        }
    }
}

/// Writes a line to standard error, which may have been closed. What it quotes from a file cannot steer the terminal.
fn tell(message: &str) {
    let message = message.replace(|c: char| c.is_control() && c != '\n', " ");
    let _ = writeln!(io::stderr(), "{message}");
}
