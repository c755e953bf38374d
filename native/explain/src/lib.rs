//! Justifications, repairs, proofs, counterexamples, hypotheses, definitions and diagnoses.

pub mod abduction;
pub mod counterexample;
pub mod definition;
pub mod diagnosis;
pub mod english;
pub mod justify;
pub mod proof;
mod sat;
