//! What a front end asks for.

use std::fmt;

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Command {
    /// The verdict, then a proof and justifications, or a counterexample.
    #[default]
    Ask,
    Check,
    Justify,
    Repair,
    Prove,
    Counterexample,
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

/// One request. Axioms and names are text, in any form that a question may take.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub struct Request {
    pub command: Command,
    pub questions: Vec<String>,
    /// Justifications or repairs to list; in a diagnosis, justifications for each problem.
    pub max: Option<Max>,
    /// The proof or counterexample method, by its name on the command line; `auto` if absent.
    pub method: Option<String>,
    pub minimize: Measure,
    /// List laconic justifications in place of asserted axioms.
    pub laconic: bool,
    /// Mark the parts of each justification's axioms that do not matter.
    pub mark_unneeded: bool,
    /// Names whose relations a proof need not explain.
    pub known: Vec<String>,
    /// Axioms that hold for this request alone.
    pub assume: Vec<String>,
    /// Asserted axioms that this request leaves out.
    pub without: Vec<String>,
    /// If not empty, the only names to show.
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
