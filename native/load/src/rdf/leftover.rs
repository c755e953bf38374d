//! Reports the triples that no axiom has used, and tells those that may have a logical meaning from the others.

use rustc_hash::FxHashSet;

use wherefore_owl::vocab::RDF;

use super::Mapper;
use super::graph::Triple;
use super::kinds::{IS_DATA, IS_INDIVIDUAL};
use super::vocabulary::*;

impl Mapper<'_, '_> {
    pub(super) fn leftovers(&mut self) {
        let graph = self.graph;
        let unused: Vec<&Triple> = graph.triples.iter().filter(|triple| !triple.is_used.get()).collect();
        let is_structure = |triple: &Triple| {
            let predicate = triple.predicate;
            predicate.describes()
                || matches!(predicate, FIRST | REST | INVERSE_OF)
                || graph.iri(predicate).and_then(facet).is_some()
        };
        // A further defining triple about a node that an axiom uses would change what that axiom means.
        let used = graph.triples.iter().filter(|triple| triple.is_used.get() && is_structure(triple));
        let used: FxHashSet<Node> = used.map(|triple| triple.subject).collect();
        let objects: FxHashSet<Node> =
            graph.triples.iter().map(|triple| triple.object).filter(|&node| graph.is_blank(node)).collect();
        let (mut defined, mut reported) = (FxHashSet::default(), FxHashSet::default());
        for triple in unused {
            let Triple { subject, predicate, object, .. } = *triple;
            let is_blank = graph.is_blank(subject);
            let is_again = (predicate.combines() || predicate.restricts()) && !defined.insert(subject);
            let (reason, logical) = if is_structure(triple) && (used.contains(&subject) || is_again) {
                ("it contradicts or adds to what else defines this expression or list", true)
            } else if is_structure(triple) && (is_blank || !predicate.describes()) {
                // A node that something refers to is a part of an annotation, or is reported with what refers to it.
                if objects.contains(&subject) || !reported.insert(subject) {
                    continue;
                }
                ("it describes an expression or list that no axiom uses", false)
            } else if self.is_vocabulary(predicate) && !graph.iri(predicate).is_some_and(|iri| iri.starts_with(RDF)) {
                // A misspelt annotation property gives a text to a named thing, which no axiom does.
                (
                    "it is not a part of any axiom of OWL 2",
                    is_blank || predicate.index() < KNOWN.len() || !graph.is_literal(object),
                )
            } else {
                if !is_blank && self.kinds.is(subject, IS_INDIVIDUAL) {
                    self.note(
                        predicate,
                        "this property is not declared and is in no axiom, so its values are read as annotations",
                    );
                }
                continue;
            };
            self.target.unread(&graph.show(triple), reason, logical);
        }
        for &property in self.kinds.guessed.iter().filter(|&&property| graph.iri(property).is_some()) {
            self.note(
                property,
                match self.kinds.is(property, IS_DATA) {
                    true => "this property is not declared; it was read as a data property",
                    false => "this property is not declared; it was read as an object property",
                },
            );
        }
    }
}
