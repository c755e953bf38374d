//! Prints the logical axioms of ontology files in functional syntax, for comparison with another reader.
//!
//! Each file's block starts with `file PATH`. Every further line is an axiom, `unread …` or `error …`. Backslashes and
//! line breaks are escaped, so that an axiom is one line.

use std::io::{self, BufWriter, Write};

use wherefore_load::{Options, load};

fn main() -> io::Result<()> {
    let mut out = BufWriter::new(io::stdout().lock());
    let options = Options { ignore_missing_imports: true, ..Options::default() };
    for path in std::env::args_os().skip(1) {
        writeln!(out, "file {}", path.display())?;
        match load(path.as_ref(), &options) {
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
    }
    out.flush()
}
