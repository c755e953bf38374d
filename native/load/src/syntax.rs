//! Tells the syntax of a document from the start of its text.

use wherefore_owl::Op;

use crate::error::{Fault, excerpt};
use crate::text::Text;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Syntax {
    Functional,
    OwlXml,
    RdfXml,
    /// N-Triples too, which is a part of it.
    Turtle,
    Manchester,
    Obo,
}

/// Whether a text starts with markup, and not with an IRI in angle brackets.
pub fn is_xml(text: &str) -> bool {
    let Some(rest) = text.trim_start().strip_prefix('<') else { return false };
    let name = rest.split(|c: char| !c.is_alphanumeric() && !"_-.:".contains(c)).next().unwrap_or_default();
    rest.starts_with(['?', '!'])
        || matches!(name, "Ontology" | "html" | "catalog" | "rdf:RDF")
        || (!name.is_empty() && rest[name.len()..].starts_with(char::is_whitespace))
}

pub fn detect(text: &mut Text) -> Result<Syntax, Fault> {
    let mut is_whole = false;
    loop {
        let is_xml = text.is_xml;
        let start = text.available();
        let verdict = if is_xml { of_xml(start, is_whole) } else { of_plain_text(start, is_whole) };
        match verdict {
            Some(verdict) => return verdict.map_err(Fault::new),
            None if is_whole => return Err(Fault::new("the file is empty")),
            None => is_whole = !text.extend()?,
        }
    }
}

fn of_xml(text: &str, is_whole: bool) -> Option<Result<Syntax, String>> {
    let text = text.trim_start().strip_prefix('<')?;
    let tag = &text[..text.find('>').or(is_whole.then_some(text.len()))?];
    let name = tag.split(|c: char| c.is_whitespace() || c == '/').next()?;
    Some(match name.rsplit(':').next()? {
        "Ontology" if !tag.contains(":about") => Ok(Syntax::OwlXml),
        "html" | "HTML" => Err("this is a web page, not an ontology; download the raw file".into()),
        local if local == "RDF" || tag.contains(wherefore_owl::vocab::RDF) => Ok(Syntax::RdfXml),
        _ => Err(format!("this XML is neither RDF/XML nor OWL/XML: its root element is <{}>", excerpt(name, 60))),
    })
}

fn of_plain_text(text: &str, is_whole: bool) -> Option<Result<Syntax, String>> {
    let mut rest = text.trim_start();
    while rest.starts_with(['#', '!']) {
        rest = rest.split_once('\n')?.1.trim_start();
    }
    if rest.is_empty() || (rest.len() < 256 && !is_whole) {
        return None;
    }
    let (word, after) = rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && !"_-".contains(c)).unwrap_or(0));
    let is_one_of = |words: &str| words.split(' ').any(|other| other.eq_ignore_ascii_case(word));
    let is_keyword = is_one_of("Prefix Ontology Import Declaration") || Op::from_name(word).is_some();
    let frames = "Prefix Ontology Import Class ObjectProperty DataProperty AnnotationProperty Individual Datatype";
    let is_tag = after.starts_with(':');
    Some(Ok(if is_keyword && after.trim_start().starts_with('(') {
        Syntax::Functional
    } else if is_tag && is_one_of(frames) && word.starts_with(char::is_uppercase) {
        Syntax::Manchester
    } else if ["[Term]", "[Typedef]", "[Instance]"].iter().any(|stanza| rest.starts_with(stanza))
        || (is_tag && is_one_of("format-version data-version ontology default-namespace date remark import idspace"))
        || (is_tag && after.starts_with(": ") && text.contains("\n[Term]"))
    {
        Syntax::Obo
    } else if is_tag || is_one_of("prefix base") || rest.starts_with(['@', '<', '[', '(']) {
        Syntax::Turtle
    } else if rest.starts_with("version https://git-lfs") {
        return Some(Err("this is a Git LFS pointer, not the ontology; fetch it with 'git lfs pull'".into()));
    } else {
        let start = excerpt(rest.lines().next()?, 40);
        let known = "RDF/XML, OWL/XML, Turtle, N-Triples, OBO, functional or Manchester syntax";
        return Some(Err(format!("this is not an ontology in {known}: it starts with '{start}'")));
    }))
}
