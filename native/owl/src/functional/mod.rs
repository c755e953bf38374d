//! The OWL 2 functional syntax.

mod parse;
mod write;

pub use parse::{SyntaxError, parse_axioms, parse_term};
pub(crate) use write::push_quoted;
pub use write::render;
