//! The options of ROBOT's `explain`, under ROBOT's names.

use std::path::PathBuf;

use clap::{ArgAction, Args, ValueEnum};
use wherefore_service::request::Max;

use crate::args::{Imports, Limits, max};

#[derive(Args)]
#[command(after_help = "\
Examples:
  wherefore explain --input pizza.owl --axiom 'Soho SubClassOf CheeseyPizza' --explanation soho.md
  wherefore explain -i pizza.owl -M unsatisfiability -u root -e unsatisfiable.md")]
pub struct Explain {
    /// The ontology file
    #[arg(short, long, value_name = "FILE", required_unless_present = "input_iri")]
    pub input: Option<PathBuf>,
    /// Refused: nothing is fetched from the network
    #[arg(short = 'I', long, value_name = "IRI")]
    pub input_iri: Option<String>,
    /// The axiom to explain, in entailment mode
    #[arg(short, long)]
    pub axiom: Option<String>,
    /// The most explanations for each entailment
    #[arg(short, long, value_name = "N|all", default_value = "1", value_parser = max)]
    pub max: Max,
    /// What to explain
    #[arg(short = 'M', long, default_value = "entailment", ignore_case = true)]
    pub mode: Mode,
    /// Which unsatisfiable classes to explain: all, root, most_general or random:N; list only names them
    #[arg(short, long, value_name = "WHICH", value_parser = selection)]
    pub unsatisfiable: Option<Selection>,
    /// The Markdown file to write [default: standard output]
    #[arg(short, long, value_name = "FILE")]
    pub explanation: Option<PathBuf>,
    /// An ontology file to write, with the explanations' axioms and their labels, in functional syntax
    #[arg(short, long, value_name = "FILE")]
    pub output: Option<PathBuf>,
    /// The syntax of --output; only ofn is written
    #[arg(short, long)]
    pub format: Option<String>,
    /// A prefix, as in 'ex: http://example.org/' (repeatable)
    #[arg(short, long, visible_alias = "add-prefix", value_parser = prefix)]
    pub prefix: Vec<(String, String)>,
    /// A JSON-LD context with prefixes (repeatable)
    #[arg(short = 'P', long, visible_alias = "add-prefixes", value_name = "FILE")]
    pub prefixes: Vec<PathBuf>,
    /// Do not abbreviate OBO identifiers or use the file's prefixes in the list of classes
    #[arg(long)]
    pub noprefixes: bool,
    /// Refuse a file with content that maps to no axiom
    #[arg(long)]
    pub strict: bool,
    #[command(flatten)]
    pub imports: Imports,
    #[command(flatten)]
    pub limits: Limits,
    #[command(flatten)]
    _ignored: Ignored,
}

#[derive(Args)]
#[command(next_help_heading = "Accepted, without effect")]
struct Ignored {
    /// Wherefore reasons over all of OWL 2 DL, whichever is named
    #[arg(short, long, ignore_case = true, value_parser = ["ELK", "HermiT", "JFact", "whelk", "emr", "structural"])]
    reasoner: Option<String>,
    /// The syntax is told by content
    #[arg(long, value_name = "FORMAT")]
    input_format: Option<String>,
    /// No XML is written
    #[arg(short, long)]
    xml_entities: bool,
    /// There is no log
    #[arg(short, long, aliases = ["very-verbose", "very-very-verbose"], action = ArgAction::Count)]
    verbose: u8,
}

#[derive(Clone, Copy, PartialEq, Eq, ValueEnum)]
pub enum Mode {
    Entailment,
    Inconsistency,
    Unsatisfiability,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Selection {
    /// ROBOT's `random:N` takes the first in sorted order too.
    First(usize),
    Roots,
    MostGeneral,
    List,
}

fn selection(text: &str) -> Result<Selection, &'static str> {
    match text.to_ascii_lowercase().as_str() {
        "all" => Ok(Selection::First(usize::MAX)),
        "root" => Ok(Selection::Roots),
        "most_general" => Ok(Selection::MostGeneral),
        "list" => Ok(Selection::List),
        other => {
            let count = other.strip_prefix("random:").and_then(|count| count.parse().ok());
            count.map(Selection::First).ok_or("expected all, root, most_general, random:N or list")
        }
    }
}

fn prefix(text: &str) -> Result<(String, String), &'static str> {
    let parts = text.split_once(':').map(|(name, namespace)| (name.trim().into(), namespace.trim().to_owned()));
    parts
        .filter(|(_, namespace)| namespace.contains(':'))
        .ok_or("expected a name and an IRI: 'ex: http://example.org/'")
}
