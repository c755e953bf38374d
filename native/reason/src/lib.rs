//! The reasoning procedures: modules, EL saturation, the SROIQ tableau and the model checker.

mod budget;
pub mod datatypes;

pub use budget::{Budget, Stop};
