//! Interned OWL 2 terms and ontologies, with their parsers and renderers.
//!
//! Names, literals, expressions and axioms are all [`Term`]s: indexes into one arena that mirrors the functional
//! syntax. Code takes a term apart by matching on its operator and arguments.
//!
//! ```
//! use wherefore_owl::{Op, Ontology};
//!
//! let ontology = Ontology::from_axioms("SubClassOf(:Cat ObjectSomeValuesFrom(:eats :Fish))").unwrap();
//! let axiom = ontology.axioms().next().unwrap();
//! assert!(matches!(ontology.terms().get(axiom), (Op::SubClassOf, &[_, _])));
//! assert_eq!(ontology.text(axiom), "Cat SubClassOf eats some Fish");
//! ```

pub mod functional;
mod lookup;
mod manchester;
mod ontology;
mod op;
pub mod question;
mod table;
mod terms;
pub mod vocab;

pub use manchester::short_name;
pub use ontology::{Change, Ontology, Prefixes, Source, SourceId, Unread};
pub use op::{Op, Shape, Sorts};
pub use table::TermTable;
pub use terms::{MAX_DEPTH, Term, Terms};

/// A set of terms.
pub type TermSet = rustc_hash::FxHashSet<Term>;
/// A map from terms.
pub type TermMap<V> = rustc_hash::FxHashMap<Term, V>;
