//! Justifications, repairs, proofs, counterexamples and diagnoses.
