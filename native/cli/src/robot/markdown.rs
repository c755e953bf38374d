//! Writes explanations in the layout of ROBOT's Markdown.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::{BTreeMap, BTreeSet};

use wherefore_owl::{Ontology, Op, Term, TermMap, TermSet, short_name};
use wherefore_service::report::escape_markdown;

/// A justification of a question.
pub struct Explanation {
    pub question: Term,
    pub axioms: Vec<Term>,
}

pub fn render(ontology: &Ontology, explanations: &[Explanation]) -> String {
    if explanations.is_empty() {
        return "No explanations found.".into();
    }
    let tree = |explanation: &Explanation| {
        let line = |(depth, axiom)| format!("\n{}- {}", "  ".repeat(depth), linked(ontology, axiom));
        let lines: String = nested(ontology, explanation).into_iter().map(line).collect();
        format!("## {} ##\n{lines}", linked(ontology, explanation.question))
    };
    explanations.iter().map(tree).collect::<Vec<_>>().join("\n\n\n") + &impact(ontology, explanations)
}

/// How many explanations each axiom is in, and the ontologies that state them.
fn impact(ontology: &Ontology, explanations: &[Explanation]) -> String {
    let mut uses = TermMap::<usize>::default();
    explanations.iter().flat_map(|it| &it.axioms).for_each(|&axiom| *uses.entry(axiom).or_default() += 1);
    let (mut groups, mut used) = (BTreeMap::<_, Vec<String>>::new(), BTreeSet::new());
    let abbreviation = |name: &str| escape_markdown(&short_name(name));
    for (axiom, count) in uses {
        let sources = ontology.sources_of(axiom).iter().map(|&source| &*ontology.sources[source as usize].name);
        let sources: BTreeSet<&str> = sources.collect();
        let names: Vec<String> = sources.iter().map(|name| abbreviation(name)).collect();
        groups.entry(Reverse(count)).or_default().push(format!(
            "- {} [{}]\n",
            linked(ontology, axiom),
            names.join(",")
        ));
        used.extend(sources);
    }
    let mut out = String::from("\n\n# Axiom Impact \n");
    for (Reverse(count), mut lines) in groups {
        lines.sort();
        out += &format!("## Axioms used {count} times\n{}\n", lines.concat());
    }
    out += "\n\n# Ontologies used: \n";
    out.extend(used.into_iter().map(|name| format!("- {} ({})\n", abbreviation(name), destination(name))));
    out
}

/// The axioms with their depths from 1: under each come those about the names that it mentions.
fn nested(ontology: &Ontology, explanation: &Explanation) -> Vec<(usize, Term)> {
    const MAX_DEPTH: usize = 40;
    let terms = ontology.terms();
    let mut about = TermMap::<Vec<Term>>::default();
    for &axiom in &explanation.axioms {
        let names = terms.signature(subjects(ontology, axiom).iter().copied());
        names.into_iter().for_each(|name| about.entry(name).or_default().push(axiom));
    }
    // A stack: first the axioms about the question's subject, last those that nothing leads to.
    let mut stack: Vec<(usize, Term)> = explanation.axioms.iter().rev().map(|&axiom| (1, axiom)).collect();
    let mut visit = |names: &[Term], depth: usize, stack: &mut Vec<_>| {
        let axioms = names.iter().rev().filter_map(|name| about.remove(name));
        stack.extend(axioms.flat_map(|axioms| axioms.into_iter().rev()).map(|axiom| (depth.min(MAX_DEPTH), axiom)));
    };
    visit(&terms.signature(subjects(ontology, explanation.question).first().copied()), 1, &mut stack);
    let (mut lines, mut placed) = (Vec::new(), TermSet::default());
    while let Some((depth, axiom)) = stack.pop() {
        if placed.insert(axiom) {
            lines.push((depth, axiom));
            visit(&terms.signature([axiom]), depth + 1, &mut stack);
        }
    }
    lines
}

/// What an axiom is about: the terms in whose frames an editor shows it.
fn subjects(ontology: &Ontology, axiom: Term) -> &[Term] {
    let is_named = |term: &Term| ontology.terms().op(*term).is_name();
    match ontology.terms().get(axiom) {
        (Op::EquivalentClasses, args) if !args.iter().all(is_named) => {
            args.iter().find(|arg| is_named(arg)).map_or(args, std::slice::from_ref)
        }
        (op, args) if op.shape().fixed.is_empty() => args,
        (op, args) if op.is_assertion() => &args[1..2],
        (_, args) => &args[..1],
    }
}

/// An axiom in Manchester syntax, with each name as a link to its IRI.
fn linked(ontology: &Ontology, axiom: Term) -> String {
    // Names are held out of the text while the rest, which has the user's literals, is escaped.
    const GAP: char = '\u{fdd0}';
    let names = RefCell::new(Vec::new());
    let text = ontology.text_with(axiom, &|name| {
        names.borrow_mut().push(name);
        GAP.into()
    });
    let mut links = names.into_inner().into_iter().map(|name| link(ontology, name));
    let pieces = escape_markdown(&text);
    pieces.split(GAP).flat_map(|piece| [piece.into(), links.next().unwrap_or_default()]).collect()
}

fn link(ontology: &Ontology, name: Term) -> String {
    let (iri, shown) = (ontology.terms().text(name), ontology.plain_name(name));
    let label = escape_markdown(if name.is_built_in() { iri.rsplit('#').next().unwrap_or(iri) } else { &shown });
    let is_script =
        ["javascript", "vbscript", "data"].iter().any(|it| iri.to_ascii_lowercase().starts_with(&format!("{it}:")));
    match ontology.terms().op(name) {
        Op::AnonymousIndividual => label,
        _ if is_script => label,
        _ => format!("[{label}]({})", destination(iri)),
    }
}

/// An IRI with the characters that would end a link, or start markup, percent-encoded.
fn destination(iri: &str) -> String {
    let encode = |c: char| match c <= ' ' || "()<>[]\\\"`|".contains(c) {
        true => format!("%{:02X}", c as u32),
        false => c.into(),
    };
    iri.chars().map(encode).collect()
}
