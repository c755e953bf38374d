//! The reasoning procedures: modules, EL saturation, the SROIQ tableau and the model checker.
//!
//! ```
//! use wherefore_owl::Ontology;
//! use wherefore_reason::{Budget, Decision, Reasoner};
//!
//! let ontology = Ontology::from_axioms("SubClassOf(:Cat :Pet) SubClassOf(:Pet :Animal) SubClassOf(:Cat :Animal)")?;
//! let mut axioms: Vec<_> = ontology.axioms().collect();
//! let question = axioms.pop().unwrap();
//! let mut reasoner = Reasoner::new(ontology.terms().clone(), axioms);
//! assert_eq!(reasoner.decide(question, &Budget::default())?, Decision::Follows);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod alch;
mod budget;
pub mod datatypes;
pub mod derivation;
pub mod el;
pub mod forgetting;
pub mod model;
pub mod module;
pub mod parallel;
mod reasoner;
pub mod tableau;

pub use budget::{Budget, Stop};
pub use reasoner::{Decision, Edition, Hierarchy, Reasoner, Relevant, SetAside, doubtful, for_each_individual};

/// The stack that a thread needs to read or answer anything within the nesting limit.
pub const STACK_SIZE: usize = 256 << 20;
