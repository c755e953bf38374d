//! Question lists and vocabulary files, as editors and spreadsheets save them.

use std::fs::File;
use std::io::{self, Read};
use std::path::Path;

use anyhow::{Context, Result, anyhow, bail, ensure};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};
use wherefore_owl::Ontology;
use wherefore_owl::question::QuestionReader;
use wherefore_owl::vocab::OWL;

const MAX_BYTES: u64 = 256 << 20;

/// A line that is neither blank nor a comment.
#[derive(Debug, PartialEq)]
pub struct Line {
    /// From 1, as an editor counts.
    pub number: usize,
    pub text: String,
    /// Whether it had bytes that are not text in the file's encoding.
    is_garbled: bool,
}

impl Line {
    pub fn readable(&self) -> Result<&str> {
        ensure!(!self.is_garbled, "this line is not UTF-8 text; save the file as UTF-8");
        Ok(&self.text)
    }
}

/// The lines of a file, or of standard input for `-`.
pub fn read(path: &Path) -> Result<Vec<Line>> {
    let mut bytes = Vec::new();
    let source: io::Result<Box<dyn Read>> = if path == Path::new("-") {
        Ok(Box::new(io::stdin()))
    } else {
        File::open(path).map(|file| Box::new(file) as _)
    };
    source
        .and_then(|source| source.take(MAX_BYTES + 1).read_to_end(&mut bytes))
        .with_context(|| format!("cannot read {}", path.display()))?;
    ensure!(bytes.len() as u64 <= MAX_BYTES, "{} is larger than {} MB", path.display(), MAX_BYTES >> 20);
    let lines = lines(&bytes);
    ensure!(
        !lines.iter().any(|line| line.text.contains('\0')),
        "{} is not a text file; save it as plain text, one entry a line",
        path.display()
    );
    Ok(lines)
}

fn lines(bytes: &[u8]) -> Vec<Line> {
    // A byte-order mark overrides the guess.
    let (text, _, had_errors) = guess_encoding(bytes).decode(bytes);
    let text = text.replace("\r\n", "\n");
    let lines = text.split(['\n', '\r']).zip(1..).filter_map(|(line, number)| {
        // Joining files leaves marks in the middle, and DOS leaves one at the end.
        let line = line.trim_start_matches('\u{feff}').trim_end_matches(|c: char| c.is_whitespace() || c == '\x1a');
        let is_entry = !line.is_empty() && !line.trim_start().starts_with('#');
        is_entry.then(|| Line { number, text: line.into(), is_garbled: had_errors && line.contains('\u{fffd}') })
    });
    lines.collect()
}

/// UTF-16 shows in the zero bytes of its spaces and line ends, far more than a damaged file has.
fn guess_encoding(bytes: &[u8]) -> &'static Encoding {
    let zeros = |parity: usize| bytes.iter().take(4096).skip(parity).step_by(2).filter(|&&byte| byte == 0).count();
    match (zeros(0), zeros(1)) {
        (even, odd) if even + odd <= 1 + bytes.len().min(4096) / 50 => UTF_8,
        (even, odd) if even > odd => UTF_16BE,
        _ => UTF_16LE,
    }
}

/// The names in a vocabulary file, and warnings about what it holds besides.
pub fn vocabulary(path: &Path, ontology: &Ontology, reader: &QuestionReader) -> Result<(Vec<String>, Vec<String>)> {
    let lines = read(path)?;
    let is_evee = lines.iter().any(|line| line.text == "USE_SIGNATURE");
    let (mut names, mut warnings) = (Vec::new(), Vec::new());
    for line in &lines {
        let place = || format!("{}, line {}", path.display(), line.number);
        let text = line.readable().with_context(place)?;
        let Some(name) = (if is_evee { evee_name(text.trim()) } else { Some(text.to_owned()) }) else { continue };
        match reader.entities(ontology, &name) {
            // An IRI spares the session a look-up by label.
            Ok(entities) => names.extend(entities.first().map(|&entity| ontology.ofn(entity))),
            // EVEE's files are written by a program, so this is no typing mistake: the ontology has changed since.
            Err(_) if is_evee => warnings.push(format!("{}: {name} is not in the ontology and is left out", place())),
            Err(error) => return Err(anyhow!(error.message).context(place())),
        }
    }
    if names.is_empty() {
        bail!("{} has no name of this ontology", path.display());
    }
    Ok((names, warnings))
}

/// The name on a line of EVEE's format; none for a header.
fn evee_name(line: &str) -> Option<String> {
    let built_in = match line {
        "USE_SIGNATURE" | "TRUE" | "FALSE" | "CLASSES" | "OBJECT_PROPERTIES" | "INDIVIDUALS" => return None,
        "OWL_THING" => "Thing",
        "OWL_NOTHING" => "Nothing",
        "OWL_TOP_OBJECT_PROPERTY" => "topObjectProperty",
        "OWL_BOTTOM_OBJECT_PROPERTY" => "bottomObjectProperty",
        iri => return Some(format!("<{iri}>")),
    };
    Some(format!("<{OWL}{built_in}>"))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn entries(bytes: &[u8]) -> Vec<(usize, String)> {
        lines(bytes).iter().map(|line| (line.number, line.readable().unwrap_or("?").to_owned())).collect()
    }

    #[test]
    fn every_encoding_and_line_end_gives_the_same_entries() {
        let expected = [(2, "Crème SubClassOf 食品".to_owned()), (5, "B".to_owned())];
        for end in ["\n", "\r\n", "\r"] {
            for mark in ["", "\u{feff}"] {
                let text = format!("{mark}# wanted{end}Crème SubClassOf 食品 {end}\t{end}  # more{end}B");
                assert_eq!(entries(text.as_bytes()), expected);
                for order in [u16::to_le_bytes, u16::to_be_bytes] {
                    assert_eq!(entries(&text.encode_utf16().flat_map(order).collect::<Vec<_>>()), expected);
                }
            }
        }
    }

    #[test]
    fn a_stray_zero_byte_does_not_make_a_file_utf_16() {
        assert_eq!(entries(b"A\0\nB"), [(1, "A\0".into()), (2, "B".into())]);
    }

    #[test]
    fn a_legacy_code_page_spoils_only_its_own_line() {
        assert_eq!(entries(b"A\n# caf\xe9\nCr\xe8me\nB"), [(1, "A".into()), (3, "?".into()), (4, "B".into())]);
    }
}
