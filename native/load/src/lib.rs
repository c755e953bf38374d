//! Reads ontology files and their imports.
//!
//! The syntax and the encoding are told by content. Nothing is fetched from the network. Input that maps to no axiom
//! is listed in [`Ontology::unread`].
//!
//! ```
//! use wherefore_load::{Options, load_text};
//!
//! let text = "Prefix(:=<http://example.org/>) Ontology(SubClassOf(:Cat :Animal))";
//! let ontology = load_text(text, "http://example.org/", None, &Options::default()).unwrap();
//! assert_eq!(ontology.text(ontology.axioms().next().unwrap()), "Cat SubClassOf Animal");
//! ```

mod annotation;
mod catalog;
mod closure;
mod document;
mod error;
mod functional;
mod iri;
mod limits;
mod locate;
mod manchester;
mod obo;
mod owl_xml;
mod rdf;
mod syntax;
mod text;

use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub use error::LoadError;
use wherefore_owl::Ontology;

use crate::text::Origin;

/// How imports are found. Build it with `..Options::default()`.
#[derive(Clone, Debug, Default)]
pub struct Options {
    /// An XML catalog, consulted before any `catalog-v001.xml` beside the ontology.
    pub catalog: Option<PathBuf>,
    /// Go on without an import that cannot be found, and list it as unread logical input.
    pub ignore_missing_imports: bool,
    /// Documents by the IRI that imports them, consulted before anything else.
    pub texts: BTreeMap<String, String>,
}

/// Reads a file, gzipped or not, with its imports closure.
pub fn load(path: &Path, options: &Options) -> Result<Ontology, LoadError> {
    closure::read(Origin::File(path.into()), None, options)
}

/// Reads a document that is in memory, with its imports closure. Relative IRIs are resolved against `base`.
///
/// With a `context`, the result shares its arena, and the text may use its names without declaring them. The context's
/// axioms are not copied, and its anonymous individuals are not the text's.
pub fn load_text(
    text: impl AsRef<[u8]>,
    base: &str,
    context: Option<&Ontology>,
    options: &Options,
) -> Result<Ontology, LoadError> {
    closure::read(Origin::Memory { bytes: text.as_ref().into(), base: base.into() }, context, options)
}
