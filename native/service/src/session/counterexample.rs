//! Finds a counterexample by the chosen method and writes it into the answer.

use std::cmp::Reverse;

use wherefore_explain::counterexample::{self, Counterexample, Graph};
use wherefore_owl::{Op, Term, TermMap};
use wherefore_reason::Stop;

use super::{Work, show};
use crate::Event;
use crate::answer::{self, DataValue, Edge, Element, Iri, Scope, SetAside};

impl Work<'_> {
    pub(super) fn counterexample(&mut self, question: Term) -> Result<(), Stop> {
        (self.listen)(Event::Progress("Building a counterexample"));
        let (method, found) = match self.input.el_method {
            Some((name, method)) => {
                (name, counterexample::from_el_fragment(self.ontology, self.reasoner, method, question, &self.budget)?)
            }
            None => (
                "model",
                counterexample::of_whole_ontology(self.ontology, self.reasoner, self.models, question, &self.budget)?,
            ),
        };
        let Some(found) = found else {
            self.answer.reason.get_or_insert_with(|| format!("the method \"{method}\" found no counterexample"));
            return Ok(());
        };
        self.set_aside(&found.set_aside);
        for &axiom in &found.left_out {
            let why = if self.ontology.terms().op(axiom).is_assertion() {
                "uses no assertions"
            } else {
                "supports only the EL part of the ontology"
            };
            self.answer.set_aside.push(SetAside {
                axiom: show::axiom(self.ontology, axiom),
                reason: format!("the method \"{method}\" {why}"),
            });
        }
        self.answer.counterexample = Some(self.shown(method, &found)?);
        Ok(())
    }

    fn shown(&mut self, method: &str, found: &Counterexample) -> Result<answer::Counterexample, Stop> {
        let scope = match found.scope {
            counterexample::Scope::None => Scope::None,
            _ if self.has_unread() && found.scope != counterexample::Scope::Tbox => Scope::Fragment,
            counterexample::Scope::Ontology => Scope::Ontology,
            counterexample::Scope::Tbox => Scope::Tbox,
            counterexample::Scope::Fragment => Scope::Fragment,
        };
        let (method, sentence) = (method.into(), found.sentence.clone());
        let mut shown = answer::Counterexample {
            method,
            scope,
            sentence,
            elements: Vec::new(),
            edges: Vec::new(),
            values: Vec::new(),
            names: Default::default(),
        };
        let mut iris = TermMap::default();
        for graph in [&found.graph].into_iter().chain(found.rest.as_deref()) {
            self.append(graph, &mut shown, &mut iris)?;
        }
        let named = iris.into_iter().filter(|&(name, _)| self.input.vocabulary.permits(name));
        shown.names = named.map(|(name, iri)| (iri, self.ontology.plain_name(name).into_owned())).collect();
        found.marked.iter().for_each(|&x| shown.elements[x as usize].marked = true);
        found.marked.iter().take(1).for_each(|&x| shown.elements[x as usize].root = true);
        found.contrast.iter().for_each(|&x| shown.elements[x as usize].contrast = true);
        found.repeats.iter().for_each(|&(x, earlier)| shown.elements[x as usize].repeats = Some(earlier as usize));
        Ok(shown)
    }

    /// Adds a graph, without the names that reasoning invented.
    fn append(
        &mut self,
        graph: &Graph,
        shown: &mut answer::Counterexample,
        iris: &mut TermMap<Iri>,
    ) -> Result<(), Stop> {
        let (ontology, first) = (self.ontology, shown.elements.len());
        let terms = ontology.terms();
        let mut iri = |name: Term| {
            let is_anonymous = || terms.op(name) == Op::AnonymousIndividual;
            iris.entry(name)
                .or_insert_with(|| if is_anonymous() { ontology.ofn(name).into() } else { terms.text(name).into() })
                .clone()
        };
        let ranks = self.specific_first(graph)?;
        for element in &graph.sketch.elements {
            let mut classes: Vec<(usize, Term)> =
                element.classes.iter().filter_map(|class| Some((*ranks.get(class)?, *class))).collect();
            let mut individuals: Vec<Term> =
                element.individuals.iter().copied().filter(|&name| !terms.is_fresh(name)).collect();
            classes.sort_unstable();
            terms.sort(&mut individuals);
            let (individuals, classes) = (
                individuals.into_iter().map(&mut iri).collect(),
                classes.into_iter().map(|(_, class)| iri(class)).collect(),
            );
            shown.elements.push(Element { id: shown.elements.len(), individuals, classes, ..Element::default() });
        }
        shown.edges.extend(graph.sketch.edges.iter().enumerate().map(|(at, &(from, property, to))| Edge {
            from: first + from as usize,
            property: iri(property),
            to: first + to as usize,
            implied: at >= graph.own_edges,
        }));
        shown.values.extend(graph.sketch.values.iter().enumerate().map(|(at, &(from, property, literal))| DataValue {
            from: first + from as usize,
            property: iri(property),
            literal: ontology.ofn(literal),
            text: ontology.text(literal),
            implied: at >= graph.own_values,
        }));
        Ok(())
    }

    /// Ranks the classes of a graph. A class has more superclasses than any of them has, so it comes first.
    fn specific_first(&mut self, graph: &Graph) -> Result<TermMap<usize>, Stop> {
        let (terms, saturation) = (self.ontology.terms(), self.reasoner.saturation());
        let mut depths = TermMap::default();
        for &class in graph.sketch.elements.iter().flat_map(|element| &element.classes) {
            if let std::collections::hash_map::Entry::Vacant(entry) = depths.entry(class) {
                let context = saturation.saturate(class, &self.budget)?;
                entry.insert(saturation.named_subsumers(context).count());
            }
        }
        let mut classes: Vec<(Reverse<usize>, &str, Term)> =
            depths.into_iter().map(|(class, depth)| (Reverse(depth), terms.text(class), class)).collect();
        classes.retain(|&(_, _, class)| !terms.is_fresh(class));
        classes.sort_unstable();
        Ok(classes.into_iter().map(|(_, _, class)| class).zip(0..).collect())
    }
}
