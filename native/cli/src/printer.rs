//! Writes answers in the chosen format, each as soon as it is ready.

use std::env;
use std::io::Write;
use std::path::Path;

use anyhow::{Result, ensure};
use clap::ValueEnum;
use wherefore_service::report::{Report, Style};
use wherefore_service::{Answer, Command, Event};

use crate::args::{Format, Job};
use crate::lists::Line;
use crate::output::{Buffered, Output};
use crate::progress::Progress;
use crate::tell;

/// The format that was asked for, or that the output file's name suggests, if the job can be shown in it.
pub fn format_of(job: &Job) -> Result<Format> {
    let extension = job.common.output.as_deref().and_then(Path::extension).and_then(|extension| extension.to_str());
    let format = job.common.format.or_else(|| Format::from_str(extension?, true).ok()).unwrap_or(Format::Text);
    let has_picture = matches!(job.request.command, Command::Ask | Command::Prove | Command::Counterexample);
    ensure!(
        has_picture || !matches!(format, Format::Svg | Format::Dot),
        "only ask, prove and counterexample have a picture; use --format text, markdown, json or html"
    );
    ensure!(
        format != Format::Svg || job.list.is_none(),
        "an SVG file holds one picture; with --questions, use --format html or dot"
    );
    Ok(format)
}

pub struct Printer<'a> {
    output: Output,
    /// Absent for JSON.
    report: Option<Report>,
    progress: &'a Progress,
    /// The question whose answer is being streamed.
    question: Option<String>,
}

impl<'a> Printer<'a> {
    pub fn new(output: Output, format: Format, progress: &'a Progress) -> Printer<'a> {
        let style = match format {
            Format::Json => None,
            Format::Text if output.is_terminal() => Some(terminal_style()),
            Format::Text => Some(Style::Text),
            Format::Markdown => Some(Style::Markdown),
            Format::Html => Some(Style::Html),
            Format::Svg => Some(Style::Svg),
            Format::Dot => Some(Style::Dot),
        };
        Printer { output, report: style.map(Report::new), progress, question: None }
    }

    pub fn is_closed(&self) -> bool {
        self.output.is_closed()
    }

    /// Starts an answer. Somebody who is watching sees its parts as they come, under the text of the question.
    pub fn begin(&mut self, question: impl FnOnce() -> Option<String>) {
        self.question = (self.output.is_terminal() && self.report.is_some()).then(question).flatten();
    }

    pub fn event(&mut self, event: Event<'_>) {
        if let (Some(report), Some(question)) = (&mut self.report, &self.question) {
            let text = report.event(question, event);
            // A terminal that has failed fails again when the rest of the answer is written.
            let _ = self.write(&text);
        }
    }

    pub fn answer(&mut self, answer: &Answer) -> Result<()> {
        let Some(report) = &mut self.report else {
            // A long list has hundreds of megabytes, so it is not put together in memory first.
            let line = |sink: &mut Buffered<'_>| {
                serde_json::to_writer(&mut *sink, answer)?;
                sink.write_all(b"\n")
            };
            return self.progress.aside(|| self.output.write_with(line));
        };
        let text = report.answer(answer);
        self.write(&text)?;
        let lists = answer.justifications.is_some() || answer.repairs.is_some();
        if lists && answer.more && self.question.is_some() {
            self.write("Add --max all to list every one.\n")?;
        }
        Ok(())
    }

    /// Gives a line of a list an error in place of an answer.
    pub fn bad_line(&mut self, list: &Path, line: &Line, message: &str) -> Result<()> {
        let place = format!("{}, line {}", list.display(), line.number);
        let separator = if message.starts_with("column ") { "," } else { ":" };
        let located = format!("{place}{separator} {message}");
        if !self.output.is_terminal() {
            self.progress.aside(|| tell(&format!("error: {located}")));
        }
        let text = match &mut self.report {
            Some(report) => report.error(&line.text, &located),
            None => {
                format!(
                    "{}\n",
                    serde_json::json!({"schema": 1, "error": message, "line": line.number, "input": line.text})
                )
            }
        };
        self.write(&text)
    }

    pub fn finish(mut self) -> Result<()> {
        let end = self.report.take().map(Report::finish).unwrap_or_default();
        self.write(&end)?;
        self.output.finish()
    }

    fn write(&mut self, text: &str) -> Result<()> {
        self.progress.aside(|| self.output.write(text.as_bytes()))
    }
}

fn terminal_style() -> Style {
    let columns = terminal_size::terminal_size().map_or(100, |(width, _)| usize::from(width.0));
    let is_refused = env::var_os("NO_COLOR").is_some_and(|value| !value.is_empty());
    // The classic Windows console sets neither variable, and prints escape codes as they are.
    let is_able = env::var_os("TERM").is_some_and(|name| name != "dumb") || env::var_os("WT_SESSION").is_some();
    Style::Terminal { columns, colour: is_able && !is_refused }
}
