//! Why a file could not be read.

use std::fmt;

/// A file that cannot be read as it stands. The message names the cause and the place.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LoadError {
    /// The path of the file, or the base IRI of the text.
    pub document: String,
    /// Counted from 1.
    pub line: Option<usize>,
    pub message: String,
    /// The IRI of the import, if the cause is that it cannot be found.
    pub missing_import: Option<String>,
}

impl fmt::Display for LoadError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.line {
            Some(line) => write!(f, "{}, line {line}: {}", self.document, self.message),
            None => write!(f, "{}: {}", self.document, self.message),
        }
    }
}

impl std::error::Error for LoadError {}

/// An error inside a document whose name the caller knows.
#[derive(Clone, Debug)]
pub(crate) struct Fault {
    pub line: Option<usize>,
    pub message: String,
}

impl Fault {
    pub fn new(message: impl Into<String>) -> Fault {
        Fault { line: None, message: message.into() }
    }

    pub fn at(line: usize, message: impl Into<String>) -> Fault {
        Fault { line: Some(line), message: message.into() }
    }

    pub fn inside(self, document: impl fmt::Display) -> LoadError {
        let message = excerpt(&self.message, 600);
        LoadError { document: document.to_string(), line: self.line, message, missing_import: None }
    }
}

/// The start of a user's text, on one line, for a message.
pub(crate) fn excerpt(text: &str, length: usize) -> String {
    let mut chars = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let mut start: String = chars.by_ref().take(length).collect();
    start.extend(chars.next().map(|_| '…'));
    start
}
