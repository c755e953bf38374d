//! Writes answers in the chosen format, each as soon as it is ready.

use std::path::Path;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use wherefore_service::{Answer, Event};

use crate::args::{Format, Job};
use crate::lists::Line;
use crate::output::Output;
use crate::progress::Progress;

pub fn format_of(job: &Job) -> Result<Format> {
    let extension = job.common.output.as_deref().and_then(Path::extension).and_then(|extension| extension.to_str());
    let format = job.common.format.or_else(|| Format::from_str(extension?, true).ok()).unwrap_or(Format::Json);
    ensure!(format == Format::Json, "only --format json is available");
    Ok(format)
}

pub struct Printer<'a> {
    output: Output,
    progress: &'a Progress,
}

impl<'a> Printer<'a> {
    pub fn new(output: Output, _: Format, progress: &'a Progress) -> Printer<'a> {
        Printer { output, progress }
    }

    pub fn streams(&self) -> bool {
        self.output.is_terminal()
    }

    pub fn is_closed(&self) -> bool {
        self.output.is_closed()
    }

    pub fn begin(&mut self, _: String) {}

    pub fn event(&mut self, _: Event<'_>) {}

    pub fn answer(&mut self, answer: &Answer) -> Result<()> {
        let line = serde_json::to_string(answer)? + "\n";
        self.progress.aside(|| self.output.write(line.as_bytes()))
    }

    pub fn bad_line(&mut self, _: &Path, line: &Line, message: &str) -> Result<()> {
        let answer = serde_json::json!({"schema": 1, "error": message, "line": line.number, "input": line.text});
        self.output.write(format!("{answer}\n").as_bytes())
    }

    pub fn finish(self) -> Result<()> {
        self.output.finish()
    }
}
