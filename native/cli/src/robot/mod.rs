//! `wherefore explain`: a stand-in for ROBOT's command of that name, built from justify and diagnose requests.

mod args;
mod markdown;

use std::fs;
use std::mem::ManuallyDrop;
use std::path::Path;

use anyhow::{Context, Result, bail, ensure};
use wherefore_owl::functional::parse_term;
use wherefore_owl::vocab::RDFS_LABEL;
use wherefore_owl::{Ontology, Op, Prefixes, Sorts, Term, TermSet};
use wherefore_service::answer::{Diagnosis, Iri, Shown};
use wherefore_service::request::Max;
use wherefore_service::{Answer, Budget, Command, Event, Request, Session, Verdict};

pub use self::args::Explain;
use self::args::{Mode, Selection};
use self::markdown::Explanation;
use crate::interrupt::Interrupt;
use crate::progress::Progress;
use crate::run::{load, open_output};
use crate::{Status, tell};

const OBO: &str = "http://purl.obolibrary.org/obo/";

pub fn explain(options: &Explain) -> Result<Status> {
    let input = checked_input(options)?;
    let (interrupt, progress) = (Interrupt::install(), Progress::new());
    let mut ontology = load(input, &options.imports, &progress)?;
    if let (true, Some(unread)) = (options.strict, ontology.unread.first()) {
        bail!("--strict: {}: {}", unread.reason, unread.text);
    }
    if options.noprefixes {
        ontology.prefixes = Prefixes::default();
    }
    add_prefixes(&mut ontology.prefixes, options)?;

    let inputs = || options.prefixes.iter().chain(&options.imports.catalog).map(|path| &**path).chain([input]);
    let mut report = open_output(options.explanation.as_deref(), inputs(), &ontology)?;
    let saved = options.output.as_deref().map(|path| open_output(Some(path), inputs(), &ontology)).transpose()?;
    let (session, budget) = (ManuallyDrop::new(Session::new(ontology)), interrupt.start_searching());
    let mut run = Run { session, budget, options, progress: &progress, status: Status::Answered, found: Vec::new() };
    let text = run.report()?;
    progress.aside(|| report.write(text.as_bytes()))?;
    report.finish()?;
    if let Some(mut saved) = saved {
        saved.write(functional_document(run.session.ontology(), &run.found).as_bytes())?;
        saved.finish()?;
    }
    Ok(if interrupt.happened() { Status::Interrupted } else { run.status })
}

/// The file to read, if the options make sense together. ROBOT's names for the errors are kept for scripts.
fn checked_input(options: &Explain) -> Result<&Path> {
    let (Some(input), None) = (&options.input, &options.input_iri) else {
        bail!(
            "--input-iri needs the network, which Wherefore never uses; download the ontology and give it to --input"
        );
    };
    ensure!(
        options.mode != Mode::Entailment || options.axiom.is_some(),
        "MISSING AXIOM ARGUMENT ERROR: entailment mode needs --axiom"
    );
    if let Some(output) = &options.output {
        let extension = output.extension().and_then(|extension| extension.to_str());
        // Whatever reads `.owl` files tells their syntax by content.
        let syntax = options.format.as_deref().or(extension.filter(|&extension| extension != "owl")).unwrap_or("ofn");
        ensure!(syntax.eq_ignore_ascii_case("ofn"), "--output is written in functional syntax only; use --format ofn");
        ensure!(options.explanation.as_ref() != Some(output), "--output and --explanation name the same file");
    }
    Ok(input)
}

fn add_prefixes(prefixes: &mut Prefixes, options: &Explain) -> Result<()> {
    for path in &options.prefixes {
        let read = || -> Result<serde_json::Value> {
            Ok(serde_json::from_str(fs::read_to_string(path)?.trim_start_matches('\u{feff}'))?)
        };
        let document = read().with_context(|| format!("cannot read {}", path.display()))?;
        let context = document["@context"].as_object();
        for (name, value) in context.with_context(|| format!("{} has no \"@context\" object", path.display()))? {
            value.as_str().or(value["@id"].as_str()).into_iter().for_each(|namespace| prefixes.set(name, namespace));
        }
    }
    options.prefix.iter().for_each(|(name, namespace)| prefixes.set(name, namespace));
    Ok(())
}

struct Run<'a> {
    session: ManuallyDrop<Session>,
    budget: &'a Budget,
    options: &'a Explain,
    progress: &'a Progress,
    status: Status,
    found: Vec<Explanation>,
}

impl Run<'_> {
    fn report(&mut self) -> Result<String> {
        match (self.options.mode, self.options.unsatisfiable) {
            (Mode::Entailment, _) => {
                let denial = "the axiom does not follow; `wherefore ask` shows why not";
                self.justify(self.options.axiom.as_deref().unwrap_or_default(), denial)?;
            }
            (Mode::Inconsistency, _) => {
                self.justify("SubClassOf(owl:Thing owl:Nothing)", "the ontology is consistent")?
            }
            (Mode::Unsatisfiability, None) => self.warn("no class is explained without --unsatisfiable; try -u root"),
            (Mode::Unsatisfiability, Some(selection)) => {
                let classes = self.unsatisfiable(selection)?;
                if selection == Selection::List {
                    let mut lines: Vec<String> = classes.iter().map(|class| self.curie(class) + "\n").collect();
                    lines.sort();
                    return Ok(lines.concat());
                }
                for (done, class) in classes.iter().enumerate().take_while(|_| self.budget.check().is_ok()) {
                    self.progress.set_question(done + 1, classes.len());
                    self.justify(&format!("SubClassOf(<{class}> owl:Nothing)"), "a class is satisfiable after all")?;
                }
            }
        }
        Ok(markdown::render(self.session.ontology(), &self.found))
    }

    fn ask(&mut self, request: &Request) -> Result<Answer> {
        let progress = self.progress;
        let answer = self.session.answer(request, self.budget, &mut |event| {
            if let Event::Progress(activity) = event {
                progress.set_activity(activity);
            }
        })?;
        // ROBOT's Markdown has no place for these.
        if self.found.is_empty() && request.command == Command::Justify {
            for entry in &answer.set_aside {
                self.warn(&format!("set aside: {}: {}", entry.axiom.text, entry.reason));
            }
        }
        Ok(answer)
    }

    fn justify(&mut self, question: &str, denial: &str) -> Result<()> {
        let request = self.options.limits.request(Command::Justify);
        let answer = self.ask(&Request { questions: vec![question.into()], max: Some(self.options.max), ..request })?;
        let sets = answer.justifications.as_deref().unwrap_or_default();
        let is_cut_short = answer.complete != Some(true) && Max::First(sets.len()) != self.options.max;
        match answer.verdict {
            Some(Verdict::DoesNotFollow) => self.warn(denial),
            Some(Verdict::Follows) if !is_cut_short => {}
            Some(Verdict::Follows) => self.warn(&with_reason("there may be more explanations", &answer)),
            _ => self.give_up("it is unknown whether the axiom follows", &answer),
        }
        let terms = self.session.ontology().terms();
        let term = |shown: &Shown| parse_term(terms, &Prefixes::default(), &shown.ofn, Sorts::AXIOM);
        for (set, question) in sets.iter().zip(answer.question.iter().cycle()) {
            let axioms = set.axioms.iter().map(|axiom| term(axiom)).collect::<Result<_, _>>()?;
            self.found.push(Explanation { question: term(question)?, axioms });
        }
        Ok(())
    }

    /// The selected unsatisfiable classes, sorted.
    fn unsatisfiable(&mut self, selection: Selection) -> Result<Vec<Iri>> {
        let answer =
            self.ask(&Request { max: Some(Max::First(1)), ..self.options.limits.request(Command::Diagnose) })?;
        if answer.complete == Some(false) {
            self.give_up("there may be more unsatisfiable classes", &answer);
        }
        let diagnosis = answer.diagnosis.context("the diagnosis is missing")?;
        ensure!(
            diagnosis.consistent != Some(false),
            "the ontology is inconsistent; explain that with -M inconsistency"
        );
        let mut classes = match selection {
            Selection::Roots => diagnosis.roots,
            Selection::MostGeneral => most_general(self.session.ontology(), diagnosis),
            Selection::First(_) | Selection::List => diagnosis.unsatisfiable,
        };
        classes.sort();
        if let Selection::First(count) = selection {
            classes.truncate(count);
        }
        Ok(classes)
    }

    /// An IRI under the longest prefix that fits. OBO identifiers need none declared.
    fn curie(&self, iri: &str) -> String {
        let id = iri.strip_prefix(OBO).filter(|id| !self.options.noprefixes && !id.contains(['/', '#']));
        let obo = id.and_then(|id| id.rsplit_once('_'));
        let prefixes = self.session.ontology().prefixes.iter().filter(|(name, _)| !name.is_empty());
        let fits = prefixes.filter_map(|(name, namespace)| Some((name, iri.strip_prefix(namespace)?))).chain(obo);
        fits.min_by_key(|(_, local)| local.len()).map_or_else(|| iri.into(), |(name, local)| format!("{name}:{local}"))
    }

    fn give_up(&mut self, what: &str, answer: &Answer) {
        self.status = Status::Unknown;
        self.warn(&with_reason(what, answer));
    }

    fn warn(&self, message: &str) {
        self.progress.aside(|| tell(&format!("note: {message}")));
    }
}

fn with_reason(what: &str, answer: &Answer) -> String {
    answer.reason.as_ref().map_or_else(|| what.into(), |reason| format!("{what}: {reason}"))
}

/// The unsatisfiable classes with no unsatisfiable asserted superclass; the root causes if a cycle leaves none.
fn most_general(ontology: &Ontology, Diagnosis { unsatisfiable, roots, .. }: Diagnosis) -> Vec<Iri> {
    let terms = ontology.terms();
    let all: TermSet = unsatisfiable.iter().map(|iri| terms.name(Op::Class, iri)).collect();
    let below = |axiom| match terms.get(axiom) {
        (Op::SubClassOf, &[sub, sup]) if sub != sup && all.contains(&sup) => Some(sub),
        _ => None,
    };
    let derived: TermSet = ontology.axioms().filter_map(below).collect();
    let general: Vec<Iri> = all.difference(&derived).map(|&class| terms.text(class).into()).collect();
    if general.is_empty() { roots } else { general }
}

/// An ontology of the explanations' axioms, with the labels of their names.
fn functional_document(ontology: &Ontology, explanations: &[Explanation]) -> String {
    let (terms, mut seen) = (ontology.terms(), TermSet::default());
    let axioms: Vec<Term> =
        explanations.iter().flat_map(|it| it.axioms.clone()).filter(|&it| seen.insert(it)).collect();
    let mut out = String::from("Ontology(\n");
    for name in terms.signature(axioms.iter().copied()) {
        let (op, iri) = (terms.op(name), terms.text(name));
        if op != Op::AnonymousIndividual && !iri.starts_with("http://www.w3.org/20") {
            out += &format!("Declaration({}(<{iri}>))\n", op.name());
        }
        if let Some(label) = ontology.label(iri) {
            let label = ontology.ofn(terms.name(Op::Text, label));
            out += &format!("AnnotationAssertion(<{RDFS_LABEL}> <{iri}> {label})\n");
        }
    }
    out.extend(axioms.into_iter().map(|axiom| ontology.ofn(axiom) + "\n"));
    out + ")\n"
}
