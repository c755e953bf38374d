//! Runs a job: loads the ontology once, puts each question to the session and works out the exit status.

use std::mem::ManuallyDrop;
use std::path::Path;

use anyhow::{Error, Result, anyhow, ensure};
use wherefore_owl::functional::SyntaxError;
use wherefore_owl::question::QuestionReader;
use wherefore_owl::{Change, Ontology};
use wherefore_service::{Answer, Budget, Command, Event, Request, Session, Verdict};

use crate::args::{Imports, Job};
use crate::batch::{Batch, fill_in};
use crate::interrupt::Interrupt;
use crate::lists::{self, Line};
use crate::output::Output;
use crate::printer::{self, Printer};
use crate::progress::Progress;
use crate::{Status, tell};

pub fn run(mut job: Job) -> Result<Status> {
    let format = printer::format_of(&job)?;
    let lines = job.list.as_deref().map(lists::read).transpose()?;
    let (interrupt, progress) = (Interrupt::install(), Progress::new());
    let mut ontology = load(&job.common.file, &job.common.imports, &progress)?;
    // The process ends soon after, and freeing a large ontology piece by piece would only delay that.
    let reader = ManuallyDrop::new(QuestionReader::default());
    leave_out(&mut ontology, &reader, &job.common.without)?;
    read_options(&mut job, &ontology, &reader, &progress)?;

    let given =
        [Some(&job.common.file), job.list.as_ref(), job.vocabulary.as_ref(), job.common.imports.catalog.as_ref()];
    let output = open_output(job.common.output.as_deref(), given.into_iter().flatten().map(|path| &**path), &ontology)?;
    let mut run = Run {
        session: ManuallyDrop::new(Session::new(ontology)),
        printer: Printer::new(output, format, &progress),
        budget: interrupt.start_searching(),
        reader: &reader,
        progress: &progress,
        expect: job.expect,
    };
    let status = match (&job.list, lines) {
        (Some(path), Some(lines)) => run.answer_list(&mut job.request, job.jobs, path, &lines, &interrupt)?,
        _ => {
            run.begin(&job.request);
            let answer = run.answer(&job.request).map_err(|error| match run.misread(&job.request) {
                Some((what, text, error)) => pointing(what, text, &error),
                None => error,
            })?;
            run.print(&answer)?
        }
    };
    run.printer.finish()?;
    Ok(if interrupt.happened() { Status::Interrupted } else { status })
}

pub fn load(file: &Path, imports: &Imports, progress: &Progress) -> Result<Ontology> {
    progress.set_activity(&format!("Reading {}", file.display()));
    let mut options = wherefore_load::Options::default();
    options.catalog.clone_from(&imports.catalog);
    options.ignore_missing_imports = imports.ignore_missing_imports;
    wherefore_load::load(file, &options).map_err(|error| anyhow!("{error}"))
}

/// Opens an output that is none of the files `given` and no file of the imports closure.
pub fn open_output<'a>(
    path: Option<&Path>,
    given: impl IntoIterator<Item = &'a Path>,
    ontology: &'a Ontology,
) -> Result<Output> {
    let imported = ontology.sources.iter().filter_map(|source| source.location.as_deref().map(Path::new));
    Output::open(path, &given.into_iter().chain(imported).collect::<Vec<_>>())
}

fn leave_out(ontology: &mut Ontology, reader: &QuestionReader, texts: &[String]) -> Result<()> {
    let mut axioms = Vec::new();
    for text in texts {
        let axiom = reader.axiom(ontology, text).map_err(|error| pointing("--without", text, &error))?;
        ensure!(
            ontology.contains(axiom),
            "--without: the ontology does not assert {}; `wherefore justify` shows which asserted axioms lead to it",
            ontology.text(axiom)
        );
        axioms.push(axiom);
    }
    for axiom in axioms {
        ontology.apply(&Change::Retract(axiom));
    }
    Ok(())
}

/// Adds the vocabulary file to the request. Before a list it tries the options, so that a mistake is reported once.
fn read_options(job: &mut Job, ontology: &Ontology, reader: &QuestionReader, progress: &Progress) -> Result<()> {
    let request = &mut job.request;
    if job.list.is_some() {
        for (option, names) in [("known", &request.known), ("permit", &request.permit), ("forbid", &request.forbid)] {
            for name in names {
                reader.entities(ontology, name).map_err(|error| anyhow!("--{option}: {}", error.message))?;
            }
        }
        for axiom in &request.assume {
            reader.axiom(ontology, axiom).map_err(|error| pointing("--assume", axiom, &error))?;
        }
    }
    if let Some(path) = &job.vocabulary {
        let (names, warnings) = lists::vocabulary(path, ontology, reader)?;
        progress.aside(|| warnings.iter().for_each(|warning| tell(&format!("warning: {warning}"))));
        if request.command == Command::Prove { &mut request.known } else { &mut request.permit }.extend(names);
    }
    Ok(())
}

/// An error with its place. Most questions have one line, and a column is enough.
fn located(error: &SyntaxError) -> String {
    if error.line == 1 { format!("column {}: {}", error.column, error.message) } else { error.to_string() }
}

/// An error in an argument, over the piece of the argument that it points at.
fn pointing(what: &str, text: &str, error: &SyntaxError) -> Error {
    const CONTEXT: usize = 60;
    let line = text.lines().nth(error.line - 1).unwrap_or_default();
    let skipped = error.column.saturating_sub(CONTEXT);
    let piece: String =
        line.chars().skip(skipped).take(2 * CONTEXT).map(|c| if c.is_control() { ' ' } else { c }).collect();
    anyhow!("in {what}, {}\n  {piece}\n  {:>2$}", located(error), "^", error.column - skipped)
}

struct Run<'a> {
    session: ManuallyDrop<Session>,
    printer: Printer<'a>,
    budget: &'a Budget,
    reader: &'a QuestionReader,
    progress: &'a Progress,
    expect: Option<Verdict>,
}

impl Run<'_> {
    fn answer_list(
        &mut self,
        request: &mut Request,
        jobs: usize,
        path: &Path,
        lines: &[Line],
        interrupt: &Interrupt,
    ) -> Result<Status> {
        ensure!(!lines.is_empty(), "{} has no questions", path.display());
        let batch = Batch::start(jobs, self.session.ontology(), request, lines, self.budget)?;
        let mut status = Status::Answered;
        for (done, line) in lines.iter().enumerate() {
            if interrupt.happened() {
                self.progress.aside(|| tell(&format!("Interrupted after {done} of {} questions.", lines.len())));
            }
            if interrupt.happened() || self.printer.is_closed() {
                break;
            }
            self.progress.set_question(done + 1, lines.len());
            let answer = line.readable().and_then(|text| {
                fill_in(request, text);
                self.begin(request);
                batch.take(done).map_or_else(|| self.answer(request), |answer| Ok(answer?))
            });
            status = status.max(match answer {
                Ok(answer) => self.print(&answer)?,
                Err(error) => {
                    let misread = self.misread(request).filter(|_| line.readable().is_ok());
                    let message = misread.map_or_else(|| error.to_string(), |(_, _, error)| located(&error));
                    self.printer.bad_line(path, line, &message)?;
                    Status::BadInput
                }
            });
        }
        Ok(status)
    }

    fn begin(&mut self, request: &Request) {
        self.progress.set_activity("Reasoning");
        let (ontology, reader) = (self.session.ontology(), self.reader);
        self.printer.begin(|| Some(ontology.text(reader.axiom(ontology, request.questions.first()?).ok()?)));
    }

    fn answer(&mut self, request: &Request) -> Result<Answer> {
        let (printer, progress) = (&mut self.printer, self.progress);
        let answer = self.session.answer(request, self.budget, &mut |event| match event {
            Event::Progress(activity) => progress.set_activity(activity),
            _ => printer.event(event),
        });
        Ok(answer?)
    }

    /// If the fault of a request is in a question or in its class, reading that again gives the place.
    fn misread<'r>(&self, request: &'r Request) -> Option<(&'static str, &'r str, SyntaxError)> {
        let ontology = self.session.ontology();
        let question =
            |text: &'r String| Some(("the question", text.as_str(), self.reader.axiom(ontology, text).err()?));
        let class = |text: &'r String| Some(("the class", text.as_str(), self.reader.class(ontology, text).err()?));
        request.questions.iter().find_map(question).or_else(|| request.class.as_ref().and_then(class))
    }

    fn print(&mut self, answer: &Answer) -> Result<Status> {
        self.printer.answer(answer)?;
        Ok(status_of(answer, self.expect))
    }
}

fn status_of(answer: &Answer, expect: Option<Verdict>) -> Status {
    match (answer.verdict, &answer.diagnosis) {
        _ if answer.definability.as_ref().is_some_and(|found| found.definable.is_none()) => Status::Unknown,
        // A list that is only cut at its length leaves nothing open.
        _ if answer.definability.is_some() || (answer.redundant.is_some() && answer.reason.is_none()) => {
            Status::Answered
        }
        (_, Some(found)) if found.consistent == Some(false) || !found.unsatisfiable.is_empty() => Status::Failed,
        (_, Some(found)) if found.consistent.is_none() => Status::Unknown,
        (Some(Verdict::Unknown), _) => Status::Unknown,
        (Some(verdict), _) if expect.is_some_and(|expected| expected != verdict) => Status::Failed,
        // A diagnosis or hierarchy that was cut short leaves verdicts open.
        (None, _) if answer.complete == Some(false) => Status::Unknown,
        _ => Status::Answered,
    }
}
