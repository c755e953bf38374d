//! The OWL 2 functional syntax.

mod document;
mod parse;
mod write;

pub use document::{DocumentReader, Item, Value};
pub use parse::{SyntaxError, parse_axioms, parse_term};
pub(crate) use write::push_quoted;
pub use write::render;
