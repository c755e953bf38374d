//! Reads ontology files and their imports.
