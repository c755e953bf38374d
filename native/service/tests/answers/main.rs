//! Checks answers against papers, brute force and public test suites.

mod conformance;
mod counterexamples;
mod generator;
mod justifications;
mod known_questions;
mod limits;
mod proofs;
mod random;
mod support;
mod verdicts;
mod w3c;
