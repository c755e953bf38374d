//! Prints the logical axioms of an ontology file in functional syntax, for comparison with another reader.
//!
//! Arguments: the file and, optionally, a catalog. Each line is an axiom, `unread …` or `error …`. Backslashes and line
//! breaks are escaped, so that an axiom is one line.

use std::io::{self, BufWriter, Write};
use std::path::PathBuf;

use wherefore_load::{Options, load};

fn main() -> io::Result<()> {
    let mut paths = std::env::args_os().skip(1).map(PathBuf::from);
    let file = paths.next().ok_or_else(|| io::Error::other("usage: axioms FILE [CATALOG]"))?;
    let mut out = BufWriter::new(io::stdout().lock());
    match load(&file, &Options { catalog: paths.next(), ignore_missing_imports: true, ..Options::default() }) {
        Err(error) => writeln!(out, "error {error}")?,
        Ok(ontology) => {
            for unread in &ontology.unread {
                let kind = if unread.logical { "logical" } else { "other" };
                writeln!(out, "unread {kind} {}: {}", unread.text, unread.reason)?;
            }
            for axiom in ontology.axioms() {
                let text = ontology.ofn(axiom);
                writeln!(out, "{}", text.replace('\\', "\\\\").replace('\n', "\\n").replace('\r', "\\r"))?;
            }
        }
    }
    out.flush()
}
