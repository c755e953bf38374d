//! The OWL 2 datatype map, by value.
//!
//! A [`Value`] is what a literal denotes, and a [`ValueSet`] what a data range denotes. [`satisfies`] evaluates a range
//! on one value without the set algebra, so the model checker does not depend on what it checks.
//!
//! ```
//! use wherefore_owl::{Op, Terms, vocab::XSD};
//! use wherefore_reason::datatypes::{Value, ValueSet};
//!
//! let terms = Terms::default();
//! let datatype = |name: &str| terms.name(Op::Datatype, &format!("{XSD}{name}"));
//! let set = |name: &str| ValueSet::of(&terms, datatype(name)).unwrap();
//! let zero = Value::of(&terms, terms.literal("0.0", datatype("decimal"))).unwrap();
//! assert_eq!(set("nonNegativeInteger").intersection(&set("nonPositiveInteger")).sample(5), [zero]);
//! ```

mod automaton;
mod direct;
mod lexical;
mod line;
mod map;
mod pattern;
mod range;
mod regions;
mod sample;
mod set;
#[cfg(test)]
mod tests;
mod time;
mod value;
mod words;
mod xml;

use std::fmt;

pub use direct::satisfies;
pub use set::ValueSet;
pub use value::Value;

/// Why a literal or data range has no meaning under the datatype map.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum DataError {
    /// It uses a datatype that is not in the map, such as `xsd:date` or one that the ontology defines.
    OutsideMap,
    /// A malformed literal, an illegal facet or something past a size limit, with a sentence for users.
    Invalid(String),
}

impl fmt::Display for DataError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            DataError::OutsideMap => f.write_str("The datatype is not one of those that OWL 2 defines."),
            DataError::Invalid(sentence) => f.write_str(sentence),
        }
    }
}

impl std::error::Error for DataError {}

/// A user's text in quotes, cut to a length that suits a message.
fn quoted(text: &str) -> String {
    match text.char_indices().nth(60) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}
