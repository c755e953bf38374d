//! Justifications, repairs, proofs, counterexamples and diagnoses.

pub mod abduction;
pub mod counterexample;
pub mod diagnosis;
pub mod english;
pub mod justify;
pub mod proof;
mod sat;
