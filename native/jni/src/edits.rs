//! Decodes the imports closure and its edits, as `EditEncoder.java` writes them.
//!
//! ```text
//! message = count (length UTF-8)…   count string…   edit…        the string table, new sources, the edits
//! edit    = 0 source term | 1 source term | 2 term | 3 string string     add, remove, declare, label
//! term    = operator string | operator number | operator count term…     a name or text, a number, the rest
//! ```
//!
//! Every integer is a LEB128 `u32`. A string or operator is an index into the table. Terms share nothing, so no
//! message stands for more than its own length.

use anyhow::{Context, Result, anyhow, bail, ensure};
use wherefore_owl::{Change, MAX_DEPTH, Op, Sorts, Source, Term, Terms};

/// A decoded message.
#[derive(Debug)]
pub struct Edits {
    pub sources: Vec<Source>,
    pub changes: Vec<Change>,
}

/// Decodes a message for an ontology that has `known_sources` sources before it.
pub fn decode(terms: &Terms, bytes: &[u8], known_sources: usize) -> Result<Edits> {
    let mut decoder = Decoder { terms, rest: bytes, strings: Vec::new() };
    decoder.message(known_sources).with_context(|| {
        format!("the ontology could not be passed to the reasoner (at byte {})", bytes.len() - decoder.rest.len())
    })
}

/// An entry of the string table, with what it was last read as. Most occur many times.
struct Entry<'a> {
    text: &'a str,
    op: Option<Op>,
    name: Option<(Op, Term)>,
}

struct Decoder<'a> {
    terms: &'a Terms,
    rest: &'a [u8],
    strings: Vec<Entry<'a>>,
}

impl<'a> Decoder<'a> {
    fn message(&mut self, known_sources: usize) -> Result<Edits> {
        for _ in 0..self.integer()? {
            let length = self.integer()? as usize;
            let (text, rest) = self.rest.split_at_checked(length).context("a string is cut off")?;
            self.strings.push(Entry { text: str::from_utf8(text)?, op: None, name: None });
            self.rest = rest;
        }
        let sources = (0..self.integer()?)
            .map(|_| Ok(Source { name: self.string()?.text.into(), location: None }))
            .collect::<Result<Vec<_>>>()?;
        let mut changes = Vec::new();
        while !self.rest.is_empty() {
            changes.push(self.change(known_sources + sources.len())?);
        }
        Ok(Edits { sources, changes })
    }

    fn change(&mut self, source_count: usize) -> Result<Change> {
        Ok(match self.integer()? {
            kind @ (0 | 1) => {
                let source = self.integer()?;
                ensure!((source as usize) < source_count, "there is no source {source}");
                let axiom = self.term(0)?;
                ensure!(self.terms.op(axiom).sort() == Sorts::AXIOM, "expected an axiom");
                if kind == 0 { Change::Add(axiom, source) } else { Change::Remove(axiom, source) }
            }
            2 => {
                let name = self.term(0)?;
                ensure!(self.terms.op(name).is_name(), "only a name can be declared");
                Change::Declare(name)
            }
            3 => Change::Label(self.string()?.text.into(), Some(self.string()?.text.into())),
            kind => bail!("there is no edit of kind {kind}"),
        })
    }

    fn term(&mut self, depth: usize) -> Result<Term> {
        let (terms, op) = (self.terms, self.operator()?);
        if op.has_text() {
            let entry = self.string()?;
            let name = entry.name.filter(|name| name.0 == op).unwrap_or_else(|| (op, terms.name(op, entry.text)));
            entry.name = Some(name);
            return Ok(name.1);
        }
        if op == Op::Number {
            return Ok(terms.number(self.integer()?));
        }
        ensure!(depth < MAX_DEPTH, "expressions are nested more than {MAX_DEPTH} deep");
        let args = (0..self.integer()?).map(|_| self.term(depth + 1)).collect::<Result<Vec<_>>>()?;
        let term = terms.try_make(op, &args).map_err(|message| anyhow!(message))?;
        // Literals have several spellings, and only these two constructors choose the one that every reader uses.
        Ok(match op {
            Op::Literal => terms.literal(terms.text(args[0]), args[1]),
            Op::LangLiteral => terms.lang_literal(terms.text(args[0]), terms.text(args[1])),
            _ => term,
        })
    }

    fn operator(&mut self) -> Result<Op> {
        let entry = self.string()?;
        entry.op = entry.op.or_else(|| Op::from_name(entry.text));
        entry.op.with_context(|| format!("there is no operator '{}'", entry.text))
    }

    fn string(&mut self) -> Result<&mut Entry<'a>> {
        let index = self.integer()?;
        self.strings.get_mut(index as usize).with_context(|| format!("there is no string {index}"))
    }

    fn integer(&mut self) -> Result<u32> {
        let mut value = 0u64;
        for shift in (0..35).step_by(7) {
            let (&byte, rest) = self.rest.split_first().context("the message is cut off")?;
            self.rest = rest;
            value |= u64::from(byte & 0x7f) << shift;
            if byte < 0x80 {
                return u32::try_from(value).context("an integer is too large");
            }
        }
        bail!("an integer is too long")
    }
}

#[cfg(test)]
pub mod tests {
    use super::*;
    use crate::worker::on_large_stack;

    const STRINGS: [&str; 6] = ["SubClassOf", "Class", "urn:A", "urn:B", "urn:source", "ObjectComplementOf"];
    const A_IS_B: [u8; 8] = [0, 0, 0, 2, 1, 2, 1, 3];

    /// A message over `STRINGS` with one source.
    fn message(edits: &[u8]) -> Vec<u8> {
        let mut bytes = vec![STRINGS.len() as u8];
        for text in STRINGS {
            bytes.push(text.len() as u8);
            bytes.extend(text.bytes());
        }
        [&bytes, &[1, 4][..], edits].concat()
    }

    /// The closure that states `SubClassOf(<urn:A> <urn:B>)`.
    pub fn closure() -> Vec<u8> {
        message(&A_IS_B)
    }

    fn error(edits: &[u8]) -> String {
        format!("{:#}", decode(&Terms::default(), &message(edits), 0).unwrap_err())
    }

    #[test]
    fn reads_every_kind_of_edit() {
        let terms = Terms::default();
        let edits = [&A_IS_B[..], &[1], &A_IS_B[1..], &[2, 1, 2], &[3, 2, 3]].concat();
        let edits = decode(&terms, &message(&edits), 0).unwrap();
        let [a, b] = ["urn:A", "urn:B"].map(|iri| terms.name(Op::Class, iri));
        let (axiom, label) = (terms.sub_class_of(a, b), Change::Label("urn:A".into(), Some("urn:B".into())));
        assert_eq!(edits.changes, [Change::Add(axiom, 0), Change::Remove(axiom, 0), Change::Declare(a), label]);
        assert_eq!(edits.sources[0].name, "urn:source");
    }

    #[test]
    fn names_what_is_wrong() {
        for (edits, cause) in [
            (&[9][..], "no edit of kind 9"),
            (&[0, 1], "no source 1"),
            (&[0, 0, 7], "no string 7"),
            (&[0, 0, 2], "no operator 'urn:A'"),
            (&[0, 0, 1, 2], "expected an axiom"),
            (&[0, 0, 0, 1, 1, 2], "SubClassOf lacks a class expression"),
            (&[2, 5, 1, 1, 2], "only a name"),
            (&[0, 0, 0, 255, 255, 255, 255, 15], "cut off"),
            (&[255, 255, 255, 255, 16], "too large"),
        ] {
            assert!(error(edits).contains(cause), "{} lacks {cause}", error(edits));
        }
    }

    #[test]
    fn nesting_is_limited() {
        let nested = |depth| [&[0, 0, 0, 2, 1, 2][..], &[5, 1].repeat(depth), &[1, 3]].concat();
        on_large_stack(|| {
            decode(&Terms::default(), &message(&nested(MAX_DEPTH - 1)), 0)?;
            assert!(error(&nested(MAX_DEPTH)).contains("nested more than"));
            Ok(())
        })
        .unwrap();
    }

    #[test]
    fn no_damaged_byte_panics() {
        let whole = closure();
        let mut refused = 0;
        for at in 0..whole.len() {
            for byte in 0..=u8::MAX {
                let damaged = [&whole[..at], &[byte], &whole[at + 1..]].concat();
                refused += usize::from(decode(&Terms::default(), &damaged, 0).is_err());
            }
        }
        assert!(refused > whole.len() * 128, "every byte past ASCII is out of place");
    }
}
