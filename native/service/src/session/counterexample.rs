//! Finds a counterexample by the chosen method and writes it into the answer.

use std::cmp::Reverse;
use std::sync::Arc;

use wherefore_explain::counterexample::{self, Counterexample, Graph};
use wherefore_owl::{Ontology, Op, Term, TermMap, TermSet};
use wherefore_reason::model::{self, Sketch};
use wherefore_reason::{Stop, parallel};

use super::{Work, show};
use crate::Event;
use crate::answer::{self, DataValue, Edge, Element, Iri, Scope, SetAside};
use crate::picture::MAX_BOXES;

/// What counterexamples share: the model of the individuals that their questions have nothing to do with.
#[derive(Default)]
pub(super) struct Cache {
    pub found: counterexample::Cache,
    /// It has labels, so a new label voids it.
    pub rest: Option<Rest>,
}

/// That model, as an answer shows it.
pub(super) struct Rest {
    graph: Arc<Graph>,
    part: Written,
}

/// A graph in the terms of an answer.
struct Written {
    elements: Vec<Element>,
    edges: Vec<Edge>,
    values: Vec<DataValue>,
    /// In the order of their IRIs.
    names: Vec<Named>,
}

/// A name with its IRI and its text.
type Named = (Term, Iri, String);

impl Written {
    /// Puts it after what is there, and returns its names.
    fn add_to(&self, shown: &mut answer::Counterexample) -> &[Named] {
        let first = shown.elements.len();
        shown.elements.extend(self.elements.iter().map(|it| Element { id: first + it.id, ..it.clone() }));
        shown.edges.extend(self.edges.iter().map(|it| Edge { from: first + it.from, to: first + it.to, ..it.clone() }));
        shown.values.extend(self.values.iter().map(|it| DataValue { from: first + it.from, ..it.clone() }));
        &self.names
    }
}

impl Work<'_> {
    pub(super) fn counterexample(&mut self, question: Term) -> Result<(), Stop> {
        (self.listen)(Event::Progress("Building a counterexample"));
        let (method, found) = match self.input.el_method {
            Some((name, method)) => {
                (name, counterexample::from_el_fragment(self.ontology, self.reasoner, method, question, &self.budget)?)
            }
            None => ("model", self.whole_model(question)?),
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

    /// A counterexample over the whole ontology, with what earlier ones have left in the cache.
    pub(super) fn whole_model(&mut self, question: Term) -> Result<Option<Counterexample>, Stop> {
        counterexample::of_whole_ontology(self.ontology, self.reasoner, &mut self.models.found, question, &self.budget)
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
        let Written { elements, edges, values, names: own } = self.write(&found.graph)?;
        let mut shown = answer::Counterexample {
            method,
            scope,
            sentence,
            elements,
            edges,
            values,
            names: Default::default(),
            unlisted: 0,
        };
        let mut names = &[][..];
        let unrelated = found.rest.as_ref().map_or(0, |graph| graph.sketch.elements.len());
        // A picture grows from the marked elements along links, unless it can show everything.
        if self.request.only_to_draw && unrelated > MAX_BOXES && !found.marked.is_empty() {
            shown.unlisted = unrelated;
        } else if let Some(graph) = &found.rest {
            if !self.models.rest.as_ref().is_some_and(|rest| Arc::ptr_eq(&rest.graph, graph)) {
                self.models.rest = Some(Rest { graph: graph.clone(), part: self.write(graph)? });
            }
            names = self.models.rest.as_ref().map_or(names, |rest| rest.part.add_to(&mut shown));
        }
        let permitted = own.iter().chain(names).filter(|named| self.input.vocabulary.permits(named.0));
        shown.names = permitted.map(|(_, iri, text)| (iri.clone(), text.clone())).collect();
        found.marked.iter().for_each(|&x| shown.elements[x as usize].marked = true);
        found.marked.iter().take(1).for_each(|&x| shown.elements[x as usize].root = true);
        found.contrast.iter().for_each(|&x| shown.elements[x as usize].contrast = true);
        found.repeats.iter().for_each(|&(x, earlier)| shown.elements[x as usize].repeats = Some(earlier as usize));
        Ok(shown)
    }

    /// Writes a graph, without the classes and individuals that reasoning invented.
    fn write(&mut self, graph: &Graph) -> Result<Written, Stop> {
        let ontology = self.ontology;
        let (elements, (edges, values, properties)) =
            parallel::join(graph.sketch.edges.len(), || self.elements(&graph.sketch), || links(ontology, graph));
        let (elements, mut names) = elements?;
        names.extend(properties);
        names.sort_by(|a, b| a.1.cmp(&b.1));
        Ok(Written { elements, edges, values, names })
    }

    /// The elements of a graph, and their names in the order of their IRIs.
    fn elements(&mut self, sketch: &Sketch) -> Result<(Vec<Element>, Vec<Named>), Stop> {
        let (ontology, mut used) = (self.ontology, TermSet::default());
        for element in &sketch.elements {
            element.classes.iter().chain(&element.individuals).for_each(|&name| _ = used.insert(name));
        }
        let used = used.into_iter().filter(|&name| !ontology.terms().is_fresh(name));
        let mut names: Vec<Named> = used.map(|name| named(ontology, name)).collect();
        names.sort_unstable_by(|a, b| a.1.cmp(&b.1));
        let iris: TermMap<&Iri> = names.iter().filter(|it| !it.0.is_class()).map(|it| (it.0, &it.1)).collect();
        let classes = self.specific_first(&names)?;
        let ranks: TermMap<u32> = classes.iter().map(|named| named.0).zip(0..).collect();
        let element = |(id, element): (usize, &model::Element)| {
            let mut places: Vec<u32> = Vec::with_capacity(element.classes.len());
            places.extend(element.classes.iter().filter_map(|class| ranks.get(class)));
            places.sort_unstable();
            let mut individuals = element.individuals.clone();
            ontology.terms().sort(&mut individuals);
            Element {
                id,
                individuals: individuals.iter().filter_map(|name| Some(Iri::clone(iris.get(name)?))).collect(),
                classes: places.into_iter().map(|place| classes[place as usize].1.clone()).collect(),
                ..Element::default()
            }
        };
        Ok((sketch.elements.iter().enumerate().map(element).collect(), names))
    }

    /// The classes among some names. A class has more superclasses than any of them has, so it comes first.
    fn specific_first<'n>(&mut self, names: &'n [Named]) -> Result<Vec<&'n Named>, Stop> {
        let (mut classes, saturation) = (Vec::new(), self.reasoner.saturation());
        for named in names.iter().filter(|named| named.0.is_class()) {
            let context = saturation.saturate(named.0, &self.budget)?;
            classes.push((Reverse(saturation.depth(context)), named));
        }
        classes.sort_by_key(|class| class.0);
        Ok(classes.into_iter().map(|(_, named)| named).collect())
    }
}

fn named(ontology: &Ontology, name: Term) -> Named {
    let terms = ontology.terms();
    let iri =
        if terms.op(name) == Op::AnonymousIndividual { ontology.ofn(name).into() } else { terms.text(name).into() };
    (name, iri, ontology.plain_name(name).into_owned())
}

/// The edges and values of a graph, and the names of their properties.
fn links(ontology: &Ontology, graph: &Graph) -> (Vec<Edge>, Vec<DataValue>, Vec<Named>) {
    let mut names = TermMap::<Named>::default();
    let mut iri = |property: Term| names.entry(property).or_insert_with(|| named(ontology, property)).1.clone();
    let edges = Vec::from_iter(graph.sketch.edges.iter().enumerate().map(|(at, &(from, property, to))| Edge {
        from: from as usize,
        property: iri(property),
        to: to as usize,
        implied: at >= graph.own_edges,
    }));
    let values =
        Vec::from_iter(graph.sketch.values.iter().enumerate().map(|(at, &(from, property, literal))| DataValue {
            from: from as usize,
            property: iri(property),
            literal: ontology.ofn(literal),
            text: ontology.text(literal),
            implied: at >= graph.own_values,
        }));
    (edges, values, names.into_values().collect())
}
