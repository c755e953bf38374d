//! What a reader sees of a counterexample: the permitted vocabulary, without what other edges and values imply.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::answer::{Counterexample, DataValue, Iri};

/// The visible edges from one element to another.
pub struct Link<'a> {
    pub from: usize,
    pub to: usize,
    pub properties: Vec<&'a str>,
}

pub struct Visible<'a> {
    pub model: &'a Counterexample,
    pub links: Vec<Link<'a>>,
    /// For each element, the indexes of the links that leave it, then of those that reach it.
    incident: Vec<Vec<usize>>,
    values: FxHashMap<usize, Vec<&'a DataValue>>,
}

impl<'a> Visible<'a> {
    pub fn new(model: &'a Counterexample) -> Visible<'a> {
        let links = links(model);
        let mut incident = vec![Vec::new(); model.elements.len()];
        for (index, link) in links.iter().enumerate() {
            incident[link.from].push(index);
        }
        for (index, link) in links.iter().enumerate().filter(|(_, link)| link.from != link.to) {
            incident[link.to].push(index);
        }
        let mut values = FxHashMap::<_, Vec<_>>::default();
        for value in model.values.iter().filter(|value| model.names.contains_key(&value.property)) {
            values.entry(value.from).or_default().push(value);
        }
        Visible { model, links, incident, values }
    }

    pub fn links_of(&self, element: usize) -> impl Iterator<Item = &Link<'a>> {
        self.incident[element].iter().map(|&index| &self.links[index])
    }

    /// The other end of each link, successors first; one element may come twice.
    pub fn neighbours(&self, element: usize) -> impl Iterator<Item = usize> {
        self.links_of(element).map(move |link| if link.from == element { link.to } else { link.from })
    }

    pub fn individuals(&self, element: usize) -> Vec<&'a str> {
        self.names(&self.model.elements[element].individuals)
    }

    /// From specific to general.
    pub fn classes(&self, element: usize) -> Vec<&'a str> {
        self.names(&self.model.elements[element].classes)
    }

    /// Each as `property = value`. An implied value is shown only if nothing else shows it.
    pub fn values(&self, element: usize) -> Vec<String> {
        let values = self.values.get(&element).map_or(&[][..], Vec::as_slice);
        let direct: FxHashSet<_> = values.iter().filter(|value| !value.implied).map(|value| &value.literal).collect();
        let shown = values.iter().filter(|value| !value.implied || !direct.contains(&value.literal));
        shown.map(|value| format!("{} = {}", self.model.names[&value.property], value.text)).collect()
    }

    /// How to refer to an element: by an individual, or by its number counted from 1.
    pub fn title(&self, element: usize) -> String {
        self.individuals(element).first().map_or_else(|| format!("#{}", element + 1), |&name| name.into())
    }

    fn names(&self, iris: &[Iri]) -> Vec<&'a str> {
        iris.iter().filter_map(|iri| self.model.names.get(iri)).map(String::as_str).collect()
    }
}

/// Merges parallel edges. Implied edges stand in where the vocabulary hides every direct edge between two elements.
fn links(model: &Counterexample) -> Vec<Link<'_>> {
    let size = model.elements.len();
    let edges = || model.edges.iter().filter(|edge| edge.from < size && edge.to < size);
    let pair = |from: usize, to: usize| (from.min(to), from.max(to));
    let mut shows_direct = FxHashMap::default();
    for edge in edges().filter(|edge| !edge.implied) {
        *shows_direct.entry(pair(edge.from, edge.to)).or_insert(false) |= model.names.contains_key(&edge.property);
    }
    let (mut links, mut index) = (Vec::new(), FxHashMap::default());
    for edge in edges().filter(|edge| !edge.implied || shows_direct.get(&pair(edge.from, edge.to)) == Some(&false)) {
        let Some(name) = model.names.get(&edge.property) else { continue };
        let position = *index.entry((edge.from, edge.to)).or_insert_with(|| {
            links.push(Link { from: edge.from, to: edge.to, properties: Vec::new() });
            links.len() - 1
        });
        links[position].properties.push(name.as_str());
    }
    links
}
