//! The commands and their options, and the job that each describes.

use std::path::PathBuf;

use clap::builder::{PossibleValuesParser, TypedValueParser};
use clap::{Args, Parser, Subcommand, ValueEnum};
use wherefore_service::request::{ConnectionMinimal, Max, Measure};
use wherefore_service::{Command, Request, Verdict};

use crate::robot::Explain;

const EXAMPLES: &str = "\
Examples:
  wherefore ask pizza.owl 'Margherita SubClassOf VegetarianPizza'
  wherefore justify go.obo \"'cell death' SubClassOf GO:0008150\" --max all
  wherefore counterexample pizza.owl 'Soho SubClassOf SpicyPizza' --output soho.svg
  wherefore abduce pizza.owl 'Soho SubClassOf SpicyPizza'
  wherefore check pizza.owl --questions wanted.txt --expect follows
  wherefore diagnose pizza.owl --output problems.html

Exit status:
  0  answered, whichever the verdict
  1  a verdict is not the one given to --expect, or diagnose found a problem
  2  bad input or usage
  3  some verdict is unknown";

/// Tells why an axiom follows from an OWL 2 ontology, or why not.
#[derive(Parser)]
#[command(name = "wherefore", version, after_help = EXAMPLES, max_term_width = 110)]
pub struct Cli {
    #[command(subcommand)]
    pub task: Task,
}

#[derive(Subcommand)]
#[allow(clippy::large_enum_variant, reason = "there is one value for the whole run")]
pub enum Task {
    #[command(flatten)]
    Session(SessionCommand),
    /// Explain with the options and the Markdown of ROBOT's explain
    #[command(version)]
    Explain(Explain),
    /// Print a completion script for a shell
    #[command(after_help = "Example:\n  source <(wherefore completions bash)")]
    Completions { shell: clap_complete::Shell },
}

/// The commands that map to one kind of request.
#[derive(Subcommand)]
pub enum SessionCommand {
    /// Give the verdict, then the most useful explanation of it
    #[command(after_help = "Example:\n  wherefore ask pizza.owl 'Margherita SubClassOf hasTopping some CheeseTopping'")]
    Ask {
        #[command(flatten)]
        asking: Asking,
        #[command(flatten)]
        limit: Limit,
        #[command(flatten)]
        proving: Proving,
        #[command(flatten)]
        vocabulary: Vocabulary,
    },
    /// Give the verdict alone
    #[command(after_help = "Example:\n  wherefore check pizza.owl --questions wanted.txt --expect follows")]
    Check(Asking),
    /// List minimal sets of axioms from which the question follows
    #[command(after_help = "Example:\n  wherefore justify pizza.owl 'IceCream SubClassOf owl:Nothing' --max all")]
    Justify {
        #[command(flatten)]
        asking: Asking,
        #[command(flatten)]
        limit: Limit,
        /// Cut each axiom down to the part that matters
        #[arg(long)]
        laconic: bool,
        /// With el, list only those in the EL part, which spares the search that shows that there are no others
        #[arg(long, value_parser = ["auto", "el"], conflicts_with = "laconic")]
        method: Option<String>,
    },
    /// List minimal sets of axioms whose removal stops the question from following
    #[command(after_help = "Example:\n  wherefore repair pizza.owl 'IceCream SubClassOf owl:Nothing' --max 3")]
    Repair {
        #[command(flatten)]
        asking: Asking,
        #[command(flatten)]
        limit: Limit,
    },
    /// Derive the question step by step
    #[command(after_help = "Example:\n  wherefore prove pizza.owl 'Soho SubClassOf CheeseyPizza' --minimize depth")]
    Prove {
        #[command(flatten)]
        asking: Asking,
        /// How to find the proof
        #[arg(long, value_parser = PROOF_METHODS)]
        method: Option<String>,
        /// Use only the axioms given here, such as those of one justification (repeatable)
        #[arg(long, value_name = "AXIOM")]
        within: Vec<String>,
        #[command(flatten)]
        proving: Proving,
        /// A file of known names: one a line, or as EVEE saves them
        #[arg(long, value_name = "FILE")]
        vocabulary: Option<PathBuf>,
    },
    /// Show a situation that the ontology allows and in which the question is false
    #[command(after_help = "Example:\n  wherefore counterexample pizza.owl 'Soho SubClassOf SpicyPizza' -o soho.svg")]
    Counterexample {
        #[command(flatten)]
        asking: Asking,
        /// How to build the counterexample
        #[arg(long, value_parser = ["auto", "small", "tree", "alpha", "beta", "diff", "flat-diff", "model"])]
        method: Option<String>,
        #[command(flatten)]
        vocabulary: Vocabulary,
    },
    /// List what to add so that one or more questions follow, and name the likely mistake
    #[command(after_help = "Example:\n  wherefore abduce pizza.owl 'Soho SubClassOf SpicyPizza' --forbid SpicyPizza")]
    Abduce {
        #[command(flatten)]
        asking: Asking,
        /// How to find the fixes
        #[arg(long, value_parser = ["auto", "patterns", "connection-minimal", "signature"])]
        method: Option<String>,
        #[command(flatten)]
        limit: Limit,
        #[command(flatten)]
        vocabulary: Vocabulary,
        #[command(flatten)]
        connection: Connection,
    },
    /// Tell what adding some axioms would change in the class hierarchy
    #[command(after_help = "Example:\n  wherefore impact pizza.owl 'OliveTopping SubClassOf SpicyTopping'")]
    Impact {
        #[command(flatten)]
        common: Common,
        /// The axioms to add, one an argument
        #[arg(required = true, value_name = "AXIOM")]
        assume: Vec<String>,
    },
    /// Say a class in your own vocabulary
    #[command(after_help = "Example:\n  wherefore define pizza.owl SpicyPizza --forbid SpicyTopping")]
    Define {
        #[command(flatten)]
        common: Common,
        /// A class name or expression
        #[arg(required_unless_present = "questions")]
        class: Vec<String>,
        /// A file with one class a line, or - for standard input
        #[arg(long, value_name = "LIST", conflicts_with = "class")]
        questions: Option<PathBuf>,
        #[command(flatten)]
        jobs: Jobs,
        /// If it has no definition, reformulate it with as few foreign names as possible
        #[arg(long)]
        partial: bool,
        /// Tell whether the definition can replace the class in this asserted axiom
        #[arg(long, value_name = "AXIOM")]
        replace_in: Option<String>,
        #[command(flatten)]
        limit: Limit,
        #[command(flatten)]
        vocabulary: Vocabulary,
    },
    /// Find a class in your own vocabulary that lies between a subclass and its superclass
    #[command(
        after_help = "Example:\n  wherefore interpolate pizza.owl 'Soho SubClassOf CheeseyPizza' --vocabulary mine.txt"
    )]
    Interpolate {
        #[command(flatten)]
        asking: Asking,
        #[command(flatten)]
        limit: Limit,
        #[command(flatten)]
        vocabulary: Vocabulary,
    },
    /// List the asserted axioms that follow from the others
    #[command(after_help = "Example:\n  wherefore redundant pizza.owl --about Margherita")]
    Redundant {
        #[command(flatten)]
        common: Common,
        /// Test only the axioms that mention this class
        #[arg(long, value_name = "CLASS")]
        about: Option<String>,
        #[command(flatten)]
        limit: Limit,
    },
    /// Find inconsistency and unsatisfiable classes, root causes first
    #[command(after_help = "Example:\n  wherefore diagnose pizza.owl --output problems.html")]
    Diagnose {
        #[command(flatten)]
        common: Common,
        #[command(flatten)]
        limit: Limit,
    },
    /// Print the inferred class hierarchy
    #[command(after_help = "Example:\n  wherefore classify pizza.owl --format json")]
    Classify(Common),
    /// Tell what was loaded and what was set aside
    #[command(after_help = "Example:\n  wherefore info pizza.owl")]
    Info(Common),
}

#[derive(Args)]
pub struct Common {
    /// The ontology: RDF/XML, OWL/XML, functional, Manchester, Turtle, N-Triples or OBO, gzipped or not
    pub file: PathBuf,
    /// The form of the answer [default: by the extension of --output, else text]
    #[arg(short, long, help_heading = "Output")]
    pub format: Option<Format>,
    /// Write to this file in place of standard output
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    pub output: Option<PathBuf>,
    /// Leave an asserted axiom out, whatever its annotations (repeatable)
    #[arg(long, value_name = "AXIOM", help_heading = "Ontology")]
    pub without: Vec<String>,
    #[command(flatten)]
    pub imports: Imports,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
pub struct Imports {
    /// An XML catalog that maps imports to files [default: catalog-v001.xml beside the ontology]
    #[arg(long, value_name = "FILE", help_heading = "Ontology")]
    pub catalog: Option<PathBuf>,
    /// Go on without imports that cannot be found; the answer says so
    #[arg(long, help_heading = "Ontology")]
    pub ignore_missing_imports: bool,
}

#[derive(Args)]
pub struct Limits {
    /// The time allowed for each question, loading excluded [default: none]
    #[arg(long, value_name = "SECONDS", value_parser = seconds, help_heading = "Limits")]
    pub timeout: Option<f64>,
    /// The memory that a search may hold, in megabytes or as 512M or 4G [default: 2G]
    #[arg(long, value_name = "SIZE", value_parser = megabytes, help_heading = "Limits")]
    pub memory: Option<usize>,
}

#[derive(Args)]
pub struct Asking {
    #[command(flatten)]
    common: Common,
    /// One axiom, in Manchester syntax as Protégé shows it or in functional syntax
    #[arg(required_unless_present = "questions")]
    question: Vec<String>,
    /// A file with one question a line, or - for standard input
    #[arg(long, value_name = "LIST", conflicts_with = "question")]
    questions: Option<PathBuf>,
    #[command(flatten)]
    jobs: Jobs,
    /// Exit with status 1 if a verdict is the other one
    #[arg(long, value_name = "VERDICT", value_parser = one_of(VERDICTS))]
    expect: Option<Verdict>,
    /// Take an axiom to hold as well (repeatable)
    #[arg(long, value_name = "AXIOM", help_heading = "Ontology")]
    assume: Vec<String>,
}

#[derive(Args)]
pub struct Jobs {
    /// How many lines of a long list to answer at once, each on its own copy of the ontology
    #[arg(long, value_name = "N", default_value = "2", value_parser = clap::value_parser!(u8).range(1..), help_heading = "Limits")]
    jobs: u8,
}

#[derive(Args)]
pub struct Limit {
    /// How many results to list
    #[arg(long, value_name = "N|all", value_parser = max)]
    max: Option<Max>,
}

#[derive(Args)]
pub struct Proving {
    /// What to keep small in the proof
    #[arg(long, value_name = "MEASURE", default_value = "size", value_parser = one_of(MEASURES))]
    minimize: Measure,
    /// A name that the reader knows: what holds among known names is not explained (repeatable)
    #[arg(long, value_name = "NAME")]
    known: Vec<String>,
}

#[derive(Args)]
#[command(next_help_heading = "The method connection-minimal")]
pub struct Connection {
    /// List what it has found after this long [default: 10]
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    time_limit: Option<f64>,
    /// Keep an axiom that follows from the others
    #[arg(long)]
    keep_redundant_axioms: bool,
    /// Keep a conjunct that follows from the others
    #[arg(long)]
    keep_conjunctions: bool,
    /// Do not put a fix before those that it implies
    #[arg(long)]
    keep_order: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Vocabulary")]
pub struct Vocabulary {
    /// Show or use only the names permitted (repeatable)
    #[arg(long, value_name = "NAME")]
    permit: Vec<String>,
    /// Do not show or use this name (repeatable)
    #[arg(long, value_name = "NAME")]
    forbid: Vec<String>,
    /// A file of permitted names: one a line, or as EVEE saves them
    #[arg(long, value_name = "FILE")]
    vocabulary: Option<PathBuf>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, ValueEnum)]
pub enum Format {
    Text,
    #[value(alias = "md")]
    Markdown,
    Json,
    Html,
    Svg,
    Dot,
}

/// Everything that one run has to do.
pub struct Job {
    pub common: Common,
    /// For a list of questions, the request that each of them is put into.
    pub request: Request,
    pub list: Option<PathBuf>,
    pub jobs: usize,
    pub vocabulary: Option<PathBuf>,
    pub expect: Option<Verdict>,
}

impl SessionCommand {
    pub fn into_job(self) -> Job {
        match self {
            Self::Ask { asking, limit, proving, vocabulary } => {
                asking.job(Command::Ask).limited(limit).proving(proving).restricted(vocabulary)
            }
            Self::Check(asking) => asking.job(Command::Check),
            Self::Justify { asking, limit, laconic, method } => {
                let job = asking.job(Command::Justify).limited(limit).by(method);
                Job { request: Request { laconic, ..job.request }, ..job }
            }
            Self::Repair { asking, limit } => asking.job(Command::Repair).limited(limit),
            Self::Prove { asking, method, within, proving, vocabulary } => {
                let job = asking.job(Command::Prove).by(method).proving(proving);
                Job { request: Request { within, ..job.request }, vocabulary, ..job }
            }
            Self::Abduce { asking, method, limit, vocabulary, connection } => {
                // Words that were typed without quotes make one question.
                let several = asking.question.iter().all(|it| it.contains([' ', '('])).then(|| asking.question.clone());
                let job = asking.job(Command::Abduce).by(method).limited(limit).restricted(vocabulary);
                let questions = several.unwrap_or(job.request.questions);
                Job { request: Request { questions, connection_minimal: connection.settings(), ..job.request }, ..job }
            }
            Self::Impact { common, assume } => {
                let job = common.job(Command::Impact);
                Job { request: Request { assume, ..job.request }, ..job }
            }
            Self::Define { common, class, questions, jobs, partial, replace_in, limit, vocabulary } => {
                let job = common.job(Command::Define).limited(limit).restricted(vocabulary);
                let request = Request { class: Some(class.join(" ")), partial, replace_in, ..job.request };
                Job { request, list: questions, jobs: jobs.jobs.into(), ..job }
            }
            Self::Interpolate { asking, limit, vocabulary } => {
                asking.job(Command::Interpolate).limited(limit).restricted(vocabulary)
            }
            Self::Redundant { common, about, limit } => {
                let job = common.job(Command::Redundant).limited(limit);
                Job { request: Request { class: about, ..job.request }, ..job }
            }
            Self::Counterexample { asking, method, vocabulary } => {
                asking.job(Command::Counterexample).by(method).restricted(vocabulary)
            }
            Self::Diagnose { common, limit } => common.job(Command::Diagnose).limited(limit),
            Self::Classify(common) => common.job(Command::Classify),
            Self::Info(common) => common.job(Command::Info),
        }
    }
}

impl Connection {
    fn settings(self) -> ConnectionMinimal {
        ConnectionMinimal {
            time_limit: self.time_limit.unwrap_or(ConnectionMinimal::default().time_limit),
            remove_redundant_axioms: !self.keep_redundant_axioms,
            simplify_conjunctions: !self.keep_conjunctions,
            order_by_specificity: !self.keep_order,
        }
    }
}

impl Limits {
    pub fn request(&self, command: Command) -> Request {
        Request { command, timeout: self.timeout, memory_mb: self.memory, ..Request::default() }
    }
}

impl Common {
    fn job(self, command: Command) -> Job {
        Job { request: self.limits.request(command), common: self, list: None, jobs: 1, vocabulary: None, expect: None }
    }
}

impl Asking {
    fn job(self, command: Command) -> Job {
        let job = self.common.job(command);
        // A question that was typed without quotes arrives word by word.
        let question = (!self.question.is_empty()).then(|| self.question.join(" "));
        let request = Request { questions: question.into_iter().collect(), assume: self.assume, ..job.request };
        Job { request, list: self.questions, jobs: self.jobs.jobs.into(), expect: self.expect, ..job }
    }
}

impl Job {
    fn limited(self, Limit { max }: Limit) -> Job {
        Job { request: Request { max, ..self.request }, ..self }
    }

    fn by(self, method: Option<String>) -> Job {
        Job { request: Request { method, ..self.request }, ..self }
    }

    fn proving(self, Proving { minimize, known }: Proving) -> Job {
        Job { request: Request { minimize, known, ..self.request }, ..self }
    }

    fn restricted(self, Vocabulary { permit, forbid, vocabulary }: Vocabulary) -> Job {
        Job { request: Request { permit, forbid, ..self.request }, vocabulary, ..self }
    }
}

const PROOF_METHODS: [&str; 8] =
    ["auto", "el", "alch", "rules", "elimination", "elimination-names", "elimination-size", "detailed"];
const VERDICTS: &[(&str, Verdict)] = &[("follows", Verdict::Follows), ("does-not-follow", Verdict::DoesNotFollow)];
const MEASURES: &[(&str, Measure)] =
    &[("size", Measure::Size), ("depth", Measure::Depth), ("weighted", Measure::Weighted)];

fn one_of<T: Copy + Send + Sync>(choices: &'static [(&str, T)]) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|choice| choice.0))
        .try_map(|name| choices.iter().find(|choice| choice.0 == name).map(|choice| choice.1).ok_or("unknown value"))
}

pub fn max(text: &str) -> Result<Max, &'static str> {
    match text.parse() {
        Ok(count) if count > 0 => Ok(Max::First(count)),
        _ if text.eq_ignore_ascii_case("all") => Ok(Max::All),
        _ => Err("expected a whole number from 1 up, or 'all'"),
    }
}

fn seconds(text: &str) -> Result<f64, &'static str> {
    let number = text.strip_suffix('s').unwrap_or(text).parse().ok();
    number.filter(|seconds| (0.0..=1e9).contains(seconds)).ok_or("expected a number of seconds, such as 10 or 0.5")
}

fn megabytes(text: &str) -> Result<usize, &'static str> {
    let (number, unit) = text.split_at(text.find(char::is_alphabetic).unwrap_or(text.len()));
    let factor = match unit.to_ascii_uppercase().as_str() {
        "" | "M" | "MB" | "MIB" => 1.0,
        "G" | "GB" | "GIB" => 1024.0,
        _ => 0.0,
    };
    let size = number.trim().parse::<f64>().unwrap_or(0.0) * factor;
    if (1.0..=1e9).contains(&size) { Ok(size as usize) } else { Err("expected a size such as 512, 512M or 4G") }
}
