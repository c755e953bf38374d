//! Splits an OBO file into stanzas and keeps their names and logical clauses. No other clause can make it fail.

use std::io::BufRead;

use rustc_hash::FxHashSet;

use crate::error::{Fault, excerpt};
use crate::text::Text;

/// The tags that are kept, besides `id`.
const TAGS: &str = "name is_a relationship intersection_of union_of disjoint_from equivalent_to instance_of domain range \
    inverse_of transitive_over holds_over_chain equivalent_to_chain is_transitive is_reflexive is_symmetric \
    is_asymmetric is_functional is_inverse_functional is_metadata_tag is_class_level xref \
    ontology data-version import idspace owl-axioms";

/// The tags of the format that map to annotations.
const ANNOTATIONS: &str = "synonym def namespace comment alt_id subset property_value created_by creation_date \
    is_obsolete replaced_by consider is_anonymous builtin is_cyclic is_anti_symmetric disjoint_over \
    expand_assertion_to expand_expression_to exact_synonym narrow_synonym broad_synonym related_synonym xref_analog";

pub struct Clause {
    pub tag: &'static str,
    /// What follows the colon, with its escapes, qualifiers and comment.
    pub text: Box<str>,
    pub line: usize,
}

#[derive(Default)]
pub struct Stanza {
    /// `Term`, `Typedef` or `Instance`; empty for the header.
    pub kind: String,
    pub id: String,
    pub line: usize,
    pub clauses: Vec<Clause>,
}

impl Stanza {
    pub fn with(&self, tag: &str) -> impl Iterator<Item = &Clause> {
        self.clauses.iter().filter(move |clause| clause.tag == tag)
    }

    pub fn is(&self, tag: &str) -> bool {
        self.with(tag).any(|clause| clause.words() == ["true"])
    }
}

/// Adds the stanzas to `stanzas`, whose last element is the header, and passes on the first clause with each
/// tag that is not understood.
pub fn read(text: &mut Text, stanzas: &mut Vec<Stanza>, mut other: impl FnMut(&str)) -> Result<(), Fault> {
    let (tags, mut buffer, mut number) = (TAGS.split(' ').collect::<Vec<_>>(), String::new(), 0);
    let mut passed: FxHashSet<String> = ANNOTATIONS.split(' ').map(String::from).collect();
    loop {
        buffer.clear();
        number += 1;
        if text.read_line(&mut buffer).map_err(|error| Fault::at(number, error.to_string()))? == 0 {
            return Ok(());
        }
        let (line, last) = (buffer.trim(), stanzas.len() - 1);
        if line.is_empty() || line.starts_with(['!', '#']) {
            continue;
        }
        if let Some((kind, _)) = line.strip_prefix('[').and_then(|rest| rest.split_once(']')) {
            stanzas[last].clauses.shrink_to_fit();
            stanzas.push(Stanza { kind: kind.trim().into(), line: number, ..Stanza::default() });
            continue;
        }
        let Some((tag, value)) = line.split_once(':').filter(|(tag, _)| !tag.trim().contains(char::is_whitespace))
        else {
            return Err(Fault::at(
                number,
                format!("the file is cut off, or '{}' is not a tag and a value", excerpt(line, 60)),
            ));
        };
        let (tag, stanza) = (tag.trim(), &mut stanzas[last]);
        let clause = |tag| Clause { tag, text: value.trim().into(), line: number };
        match tags.iter().find(|&&known| known == tag) {
            _ if tag == "id" => match &clause("id").words()[..] {
                [id] if stanza.id.is_empty() && last > 0 => stanza.id.clone_from(id),
                _ => {
                    return Err(Fault::at(
                        number,
                        "a stanza starts with a line such as [Term] and has one id, without spaces",
                    ));
                }
            },
            Some(&"xref") if stanza.kind != "Typedef" => {}
            Some(tag) => stanza.clauses.push(clause(tag)),
            None if passed.contains(tag) || (last == 0 && !tag.starts_with("treat-xrefs-as")) => {}
            None => {
                passed.insert(tag.into());
                other(line);
            }
        }
    }
}

impl Clause {
    /// The value, and the text between the braces after it.
    fn parts(&self) -> (&str, &str) {
        let end = find(&self.text, &['{', '!']).unwrap_or(self.text.len());
        let qualifiers = self.text[end..].strip_prefix('{').unwrap_or_default();
        (&self.text[..end], &qualifiers[..find(qualifiers, &['}']).unwrap_or(qualifiers.len())])
    }

    /// Whether its qualifiers have an opening brace and no closing one.
    pub fn is_cut_off(&self) -> bool {
        find(&self.text, &['{', '!'])
            .is_some_and(|at| self.text[at..].starts_with('{') && find(&self.text[at..], &['}']).is_none())
    }

    pub fn words(&self) -> Vec<String> {
        self.parts().0.split_whitespace().map(unescape).collect()
    }

    pub fn qualifier(&self, name: &str) -> Option<String> {
        let mut rest = self.parts().1;
        while !rest.is_empty() {
            let end = find(rest, &[',']).unwrap_or(rest.len());
            if let Some((_, value)) = rest[..end].split_once('=').filter(|(key, _)| key.trim() == name) {
                return Some(unescape(value.trim().trim_matches('"')));
            }
            rest = rest.get(end + 1..).unwrap_or_default();
        }
        None
    }

    /// The value as free text. Names hold `!` and braces without escapes, so only a spaced one ends it.
    pub fn free_text(&self) -> String {
        let text = self.text.split(" ! ").next().unwrap_or_default().trim_end();
        let qualified = text.rsplit_once(" {").filter(|(_, rest)| rest.ends_with('}') && rest.contains('='));
        unescape(qualified.map_or(text, |(text, _)| text).trim_end())
    }
}

/// The first of some characters that is neither escaped nor inside quotation marks.
fn find(text: &str, wanted: &[char]) -> Option<usize> {
    let (mut is_escaped, mut is_quoted) = (false, false);
    text.find(|c| {
        let is_plain = !std::mem::replace(&mut is_escaped, false);
        is_escaped = is_plain && c == '\\';
        is_quoted ^= is_plain && c == '"';
        is_plain && !is_quoted && wanted.contains(&c)
    })
}

pub fn unescape(text: &str) -> String {
    let (mut plain, mut chars) = (String::with_capacity(text.len()), text.chars());
    while let Some(c) = chars.next() {
        plain.push(match (c == '\\').then(|| chars.next()).flatten() {
            Some('n') => '\n',
            Some('t') => '\t',
            Some('W') => ' ',
            escaped => escaped.unwrap_or(c),
        });
    }
    plain
}
