//! Checks answers against papers, brute force and public test suites.

mod abduction;
mod conformance;
mod counterexamples;
mod definitions;
mod generator;
mod justifications;
mod known_questions;
mod limits;
mod proof_methods;
mod proofs;
mod random;
mod support;
mod verdicts;
mod w3c;
