//! Says what is wrong with a name, and finds the names that it may be a slip for.

use super::names::{ANY_NAME, BUILT_IN, ENTITIES, Names, Spelling};
use crate::{Op, Sorts, Term, short_name};

const SUGGESTIONS: usize = 3;
const CANDIDATES: usize = 12;

/// One way to name an entity, ready for comparing.
pub struct Entry {
    key: Box<str>,
    loose: Loose,
    name: Term,
}

/// The letters and digits of a name, in lower case.
struct Loose {
    text: Box<str>,
    length: usize,
    /// A bit for each letter that occurs. One edit changes two bits at most, which rules out most names at once.
    letters: u64,
}

impl Loose {
    fn new(text: &str) -> Loose {
        let text: String = text.chars().filter(|c| c.is_alphanumeric()).flat_map(char::to_lowercase).collect();
        let letters = text.chars().fold(0, |letters, c| letters | 1 << (c as u32 % 61));
        Loose { length: text.chars().count(), text: text.into(), letters }
    }

    /// How far `other` is from this, if it is near: a few edits away, or else a longer name that contains it.
    fn distance(&self, other: &Loose) -> Option<usize> {
        let limit = (self.length / 4).clamp(1, 4);
        let gap = self.length.abs_diff(other.length);
        if gap <= limit && (self.letters ^ other.letters).count_ones() as usize <= 2 * limit {
            let edits = strsim::osa_distance(&self.text, &other.text);
            if edits <= limit && edits < self.length {
                return Some(edits);
            }
        }
        (self.length >= 4 && self.letters & !other.letters == 0 && other.text.contains(&*self.text)).then_some(5 + gap)
    }
}

/// The keyword that a word may be a slip for.
pub fn nearest_keyword<'a>(word: &str, keywords: &[&'a str]) -> Option<&'a str> {
    let word = Loose::new(word);
    let distances = keywords.iter().filter_map(|&keyword| Some((word.distance(&Loose::new(keyword))?, keyword)));
    distances.min().map(|(_, keyword)| keyword)
}

impl Names<'_> {
    /// The message for a name that no entity of the wanted kinds has.
    pub fn unknown(&self, spelling: Spelling<'_>, wanted: Sorts) -> String {
        let kinds: Vec<&str> = ENTITIES.into_iter().filter(|op| wanted.admits(op.sort())).map(noun).collect();
        if let Some(&other) = self.find(spelling, ANY_NAME).first() {
            let (found, kinds) = (noun(self.ontology.terms().op(other)), alternatives(&kinds));
            return format!("{spelling} is {}, but {} is needed here", article(found), article(&kinds));
        }
        let problem = match kinds[..] {
            [kind] => format!("the ontology has no {kind} named {spelling}"),
            ["object property", "data property"] => format!("the ontology has no property named {spelling}"),
            _ => format!("the ontology has nothing named {spelling}"),
        };
        let mut nearest = self.nearest(spelling, wanted);
        if nearest.is_empty() {
            nearest = self.nearest(spelling, ANY_NAME);
        }
        if nearest.is_empty() { problem } else { format!("{problem}; did you mean {}?", alternatives(&nearest)) }
    }

    /// The message for a name that several entities have.
    pub fn ambiguous(&self, spelling: Spelling<'_>, found: &[Term]) -> String {
        let terms = self.ontology.terms();
        let describe = |&name: &Term| format!("the {} <{}>", noun(terms.op(name)), terms.text(name));
        let mut candidates: Vec<String> = found.iter().map(describe).collect();
        candidates.sort();
        if candidates.len() > CANDIDATES {
            candidates.splice(CANDIDATES.., [format!("{} more", found.len() - CANDIDATES)]);
        }
        let is_pun = found.iter().all(|&name| terms.text(name) == terms.text(found[0]));
        let way_out = if is_pun { "ask in functional syntax" } else { "write the IRI of the one you mean" };
        format!("{spelling} is ambiguous: it may be {}; {way_out}", alternatives(&candidates))
    }

    /// The nearest names, each written so that it can be typed in place of `spelling`.
    pub fn nearest(&self, spelling: Spelling<'_>, wanted: Sorts) -> Vec<String> {
        let (ontology, terms) = (self.ontology, self.ontology.terms());
        let texts = match spelling {
            Spelling::Iri(iri) => vec![short_name(iri).into_owned()],
            Spelling::Text(text) if text.contains("://") => vec![short_name(text).into_owned()],
            Spelling::Text(text) => {
                text.split_once(':').map(|it| it.1).into_iter().chain([text]).map(Into::into).collect()
            }
        };
        let typed: Vec<Loose> = texts.iter().filter(|text| text.len() < 1000).map(|text| Loose::new(text)).collect();
        let distance = |entry: &Entry| typed.iter().filter_map(|typed| typed.distance(&entry.loose)).min();
        let mut near: Vec<_> = self.entries().iter().filter_map(|entry| Some((distance(entry)?, entry))).collect();
        near.retain(|(_, entry)| wanted.admits(terms.op(entry.name).sort()));
        near.sort_unstable_by_key(|&(distance, entry)| (distance, &entry.key, terms.text(entry.name)));
        let best = near.first().map_or(0, |first| first.0);
        let (mut seen, mut suggestions) = (Vec::new(), Vec::new());
        for (_, entry) in near.into_iter().take_while(|it| it.0 <= 2 * best) {
            let (iri, shown) = (terms.text(entry.name), ontology.plain_name(entry.name));
            if suggestions.len() == SUGGESTIONS || seen.contains(&iri) {
                continue;
            }
            seen.push(iri);
            let key = Spelling::Text(&entry.key);
            let needs_iri = matches!(spelling, Spelling::Iri(_)) || self.find(key, wanted)[..] != [entry.name];
            let written = if needs_iri { Spelling::Iri(iri) } else { key };
            let is_telling = Loose::new(&shown).text != entry.loose.text && !entry.name.is_built_in();
            let label = if is_telling && ontology.label(iri).is_some() { format!(" ({shown})") } else { String::new() };
            suggestions.push(format!("{written}{label}"));
        }
        suggestions
    }

    fn entries(&self) -> &[Entry] {
        self.index.suggestions.get_or_init(|| {
            let entry = |key: &str, text: &str, name| Entry { key: key.into(), loose: Loose::new(text), name };
            let mut entries = Vec::new();
            for (key, named) in self.keys() {
                entries.extend(named.iter().map(|&(_, name)| entry(key, key, name)));
            }
            for (op, iri) in BUILT_IN.iter() {
                let local = iri.rsplit('#').next().unwrap_or(iri);
                entries.push(entry(&short_name(iri), local, self.ontology.terms().name(*op, iri)));
            }
            entries
        })
    }
}

fn noun(op: Op) -> &'static str {
    match op {
        Op::Class => "class",
        Op::ObjectProperty => "object property",
        Op::DataProperty => "data property",
        Op::Datatype => "datatype",
        _ => "individual",
    }
}

fn article(noun: &str) -> String {
    format!("{} {noun}", if noun.starts_with(['i', 'o']) { "an" } else { "a" })
}

/// `a, b or c`
pub fn alternatives(items: &[impl AsRef<str>]) -> String {
    let items: Vec<&str> = items.iter().map(AsRef::as_ref).collect();
    match items.split_last() {
        Some((last, others)) if !others.is_empty() => format!("{} or {last}", others.join(", ")),
        _ => items.concat(),
    }
}
