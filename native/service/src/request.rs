//! What a front end asks for.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Command {
    /// The verdict, then a proof and justifications, or a counterexample and the first hypotheses.
    #[default]
    Ask,
    Check,
    Justify,
    Repair,
    Prove,
    Counterexample,
    /// Hypotheses that make all of one or more questions follow. The methods are `auto`, `patterns`, `signature` and
    /// `connection-minimal`, which takes one `SubClassOf` axiom made of names, `and` and `some`. To explain a
    /// hypothesis, `prove` a question with its axioms in `assume`.
    Abduce,
    /// What the axioms in `assume` change in the class hierarchy. It takes no question.
    Impact,
    /// Whether `class` can be said in the permitted vocabulary, and how. It takes no question.
    Define,
    /// A class expression in the permitted vocabulary that lies between the two sides of a `SubClassOf` axiom.
    Interpolate,
    /// The asserted axioms that follow from the others. It takes no question.
    Redundant,
    Diagnose,
    Classify,
    Info,
}

/// How many results a list may have. In JSON: a number, or `"all"`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Max {
    All,
    #[serde(untagged)]
    First(usize),
}

/// What makes one proof better than another.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Measure {
    #[default]
    Size,
    Depth,
    Weighted,
}

/// The settings of the method `connection-minimal`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct ConnectionMinimal {
    /// The seconds after which it stops searching and lists what it has; 10 if absent.
    pub time_limit: f64,
    /// Drop an axiom that follows from the others. Like the two below, it is on if absent.
    pub remove_redundant_axioms: bool,
    /// Drop a conjunct that follows from the others on its side.
    pub simplify_conjunctions: bool,
    /// List a hypothesis before those that it implies.
    pub order_by_specificity: bool,
}

impl Default for ConnectionMinimal {
    fn default() -> Self {
        ConnectionMinimal {
            time_limit: 10.0,
            remove_redundant_axioms: true,
            simplify_conjunctions: true,
            order_by_specificity: true,
        }
    }
}

/// One request. Axioms and names are text, in any form that a question may take.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Request {
    pub command: Command,
    pub questions: Vec<String>,
    /// The class, named or complex, to define. For `redundant`, a name whose axioms alone are tested.
    pub class: Option<String>,
    /// If the class has no definition, reformulate it with as few foreign names as possible.
    pub partial: bool,
    /// An asserted axiom with the class in it. The answer says whether each definition can replace the class there.
    pub replace_in: Option<String>,
    /// Justifications, repairs, hypotheses, definitions or redundant axioms to list; in a diagnosis, justifications for each problem.
    pub max: Option<Max>,
    /// Hypotheses to pass over. The same request with `skip` set to the number received gives the next batch.
    pub skip: usize,
    pub connection_minimal: ConnectionMinimal,
    /// The proof, counterexample or abduction method, by its name on the command line; `auto` if absent.
    pub method: Option<String>,
    pub minimize: Measure,
    /// The counterexample is wanted only as a picture, so a large part that no link reaches is just counted.
    pub only_to_draw: bool,
    /// List laconic justifications in place of asserted axioms.
    pub laconic: bool,
    /// Mark the parts of each justification's axioms that do not matter.
    pub mark_unneeded: bool,
    /// Names whose relations a proof need not explain.
    pub known: Vec<String>,
    /// If not empty, the only axioms that a proof may use, such as those of one justification.
    pub within: Vec<String>,
    /// Axioms that hold for this request alone.
    pub assume: Vec<String>,
    /// Asserted axioms that this request leaves out.
    pub without: Vec<String>,
    /// If not empty, the only names to show in a counterexample or to use in a hypothesis or definition.
    pub permit: Vec<String>,
    pub forbid: Vec<String>,
    /// In seconds.
    pub timeout: Option<f64>,
    pub memory_mb: Option<usize>,
}

/// A request that cannot be answered as it stands. The message names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RequestError(pub String);

impl fmt::Display for RequestError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for RequestError {}
