//! Finds the entities that a label, short name, prefixed name or IRI stands for.

use std::borrow::Cow;
use std::fmt;

use once_cell::sync::{Lazy, OnceCell};
use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use unicode_normalization::UnicodeNormalization;

use super::suggest::Entry;
use crate::manchester::quoted;
use crate::{Ontology, Op, Prefixes, Sorts, Term, short_name};

pub const PROPERTY: Sorts = Sorts::OBJECT_PROPERTY.or(Sorts::DATA_PROPERTY);
pub const ANY_NAME: Sorts = PROPERTY.or(Sorts::CLASS).or(Sorts::INDIVIDUAL).or(Sorts::DATA_RANGE);
pub const ENTITIES: [Op; 5] = [Op::Class, Op::ObjectProperty, Op::DataProperty, Op::NamedIndividual, Op::Datatype];

/// The names that every ontology has, with their IRIs.
pub static BUILT_IN: Lazy<Vec<(Op, String)>> = Lazy::new(|| {
    let groups = [
        (Op::Class, "owl", "Thing Nothing"),
        (Op::ObjectProperty, "owl", "topObjectProperty bottomObjectProperty"),
        (Op::DataProperty, "owl", "topDataProperty bottomDataProperty"),
        (Op::Datatype, "owl", "real rational"),
        (Op::Datatype, "rdfs", "Literal"),
        (Op::Datatype, "rdf", "PlainLiteral XMLLiteral langString HTML"),
        (
            Op::Datatype,
            "xsd",
            "string boolean decimal integer double float long int short byte nonNegativeInteger positiveInteger \
             nonPositiveInteger negativeInteger unsignedLong unsignedInt unsignedShort unsignedByte normalizedString \
             token language Name NCName NMTOKEN hexBinary base64Binary anyURI dateTime dateTimeStamp date time gYear \
             gYearMonth gMonth gMonthDay gDay duration yearMonthDuration dayTimeDuration",
        ),
    ];
    let prefixes = Prefixes::default();
    let mut names = Vec::new();
    for (op, prefix, locals) in groups {
        names.extend(locals.split(' ').map(|local| (op, [prefixes.get(prefix).unwrap_or_default(), local].concat())));
    }
    names
});

/// A name as it was typed.
#[derive(Clone, Copy, Debug)]
pub enum Spelling<'a> {
    Iri(&'a str),
    Text(&'a str),
}

impl fmt::Display for Spelling<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (Spelling::Iri(text) | Spelling::Text(text)) = *self;
        let text = text.char_indices().nth(200).map_or(text.into(), |(end, _)| format!("{}…", &text[..end]));
        match self {
            Spelling::Iri(_) => write!(f, "<{text}>"),
            Spelling::Text(_) => f.write_str(&quoted(text.into())),
        }
    }
}

/// How a key names an entity.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Way {
    /// As answers show it.
    Shown,
    /// By the end of its IRI or by a label in another language.
    Other,
}

pub type Found = SmallVec<[Term; 2]>;
type Keys = FxHashMap<Box<str>, SmallVec<[(Way, Term); 2]>>;

/// Each part is built when it is first needed.
#[derive(Default)]
pub struct Index {
    pub keys: OnceCell<Keys>,
    pub suggestions: OnceCell<Vec<Entry>>,
}

#[derive(Clone, Copy)]
pub struct Names<'a> {
    pub ontology: &'a Ontology,
    pub index: &'a Index,
}

impl<'a> Names<'a> {
    pub fn is_known(&self, name: Term) -> bool {
        let terms = self.ontology.terms();
        self.ontology.has_name(name)
            || terms.op(name) == Op::AnonymousIndividual
            || is_built_in(terms.op(name), terms.text(name))
    }

    /// The entities of the wanted kinds that go by this name, in the first way that gives any.
    pub fn find(&self, spelling: Spelling<'_>, wanted: Sorts) -> Found {
        let text = match spelling {
            Spelling::Iri(iri) => return self.by_iri(iri, wanted),
            Spelling::Text(text) => text,
        };
        let (ontology, expanded) = (self.ontology, self.ontology.prefixes.expand(text));
        let other = |key: &str| self.by_key(key, Way::Other, wanted);
        let any_way = |key: &str| self.by_key(key, Way::Shown, wanted).into_iter().chain(other(key)).collect();
        let ways: [&dyn Fn() -> Found; 9] = [
            &|| {
                self.by_key(text, Way::Shown, wanted)
                    .into_iter()
                    .filter(|&it| ontology.plain_name(it) == text)
                    .collect()
            },
            &|| self.by_key(text, Way::Shown, wanted),
            &|| self.by_iri(expanded.as_deref().unwrap_or(text), wanted),
            &|| other(text),
            // The two spellings of an OBO identifier.
            &|| text.split_once(':').map_or_else(Found::new, |(space, id)| any_way(&format!("{space}_{id}"))),
            &|| text.split_once('_').map_or_else(Found::new, |(space, id)| any_way(&format!("{space}:{id}"))),
            &|| text.strip_prefix(':').filter(|_| expanded.is_none()).map_or_else(Found::new, any_way),
            &|| self.built_in(text, wanted),
            &|| {
                let id = text.strip_prefix("_:").filter(|id| !id.is_empty() && wanted.admits(Sorts::INDIVIDUAL));
                id.map(|id| ontology.terms().name(Op::AnonymousIndividual, id)).into_iter().collect()
            },
        ];
        ways.iter().map(|way| way()).find(|found| !found.is_empty()).unwrap_or_default()
    }

    fn by_iri(&self, iri: &str, wanted: Sorts) -> Found {
        let terms = self.ontology.terms();
        let entity = |op| match is_built_in(op, iri) {
            true => Some(terms.name(op, iri)),
            false => terms.find_name(op, iri).filter(|&name| self.ontology.has_name(name)),
        };
        ENTITIES.into_iter().filter(|op| wanted.admits(op.sort())).filter_map(entity).collect()
    }

    fn by_key(&self, text: &str, way: Way, wanted: Sorts) -> Found {
        let entries = self.keys().get(&*key(text)).into_iter().flatten();
        let fits = |entry: &&(Way, Term)| entry.0 == way && wanted.admits(self.ontology.terms().op(entry.1).sort());
        entries.filter(fits).map(|entry| entry.1).collect()
    }

    /// A built-in name, with its usual prefix or none: `Thing`, `integer`.
    fn built_in(&self, text: &str, wanted: Sorts) -> Found {
        let is_meant = |iri: &str| iri.rsplit('#').next() == Some(text) || short_name(iri) == text;
        let meant = BUILT_IN.iter().filter(|(op, iri)| wanted.admits(op.sort()) && is_meant(iri));
        meant.map(|(op, iri)| self.ontology.terms().name(*op, iri)).collect()
    }

    pub fn keys(&self) -> &'a Keys {
        self.index.keys.get_or_init(|| {
            let (ontology, terms) = (self.ontology, self.ontology.terms());
            let mut keys = Keys::default();
            keys.reserve(ontology.names().len());
            let mut add = |text: &str, way, name| {
                let entries = keys.entry(key(text).into()).or_default();
                if entries.last().is_none_or(|last| last.1 != name) {
                    entries.push((way, name));
                }
            };
            let mut other_labels = FxHashMap::<&str, SmallVec<[&str; 2]>>::default();
            ontology.other_labels().for_each(|(iri, label)| other_labels.entry(iri).or_default().push(label));
            for &name in ontology.names().iter().filter(|&&name| terms.op(name) != Op::AnonymousIndividual) {
                let iri = terms.text(name);
                add(&ontology.plain_name(name), Way::Shown, name);
                add(&short_name(iri), Way::Other, name);
                other_labels.get(iri).into_iter().flatten().for_each(|label| add(label, Way::Other, name));
            }
            keys
        })
    }
}

fn is_built_in(op: Op, iri: &str) -> bool {
    iri.starts_with("http://www.w3.org/") && BUILT_IN.iter().any(|entry| entry.0 == op && entry.1 == iri)
}

/// Evens out what looks the same and depends on the keyboard: white space, quotation marks, composed accents.
fn key(text: &str) -> Cow<'_, str> {
    if text.is_ascii() && text.split(' ').all(|word| !word.is_empty() && !word.contains(char::is_whitespace)) {
        return text.into();
    }
    let straight = text.nfc().map(|c| match c {
        '‘' | '’' | '′' => '\'',
        '“' | '”' => '"',
        _ => c,
    });
    straight.collect::<String>().split_whitespace().collect::<Vec<_>>().join(" ").into()
}
