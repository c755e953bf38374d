//! What a report says of a whole ontology: its diagnosis, its class hierarchy, what was loaded.

use std::collections::BTreeSet;

use rustc_hash::{FxHashMap, FxHashSet};
use wherefore_owl::short_name;

use super::blocks::{Block, Item, justification, origin};
use super::outline::{self, Visit};
use crate::Answer;
use crate::answer::{Diagnosis, Info, Iri, Suspect};
use crate::picture::text::count;

const SUSPECTS: usize = 10;
const HIERARCHY_DEPTH: usize = 30;

pub fn title(answer: &Answer) -> Option<String> {
    let Some(diagnosis) = &answer.diagnosis else {
        let name = answer.info.as_ref().map(|info| format!("Ontology {}", info.ontologies.first().map_or("", |it| it)));
        return name.or_else(|| answer.subsumptions.as_ref().map(|_| "Inferred class hierarchy".into()));
    };
    Some(match (diagnosis.consistent, diagnosis.unsatisfiable.len()) {
        (Some(false), _) => "The ontology is inconsistent".into(),
        (None, 0) => "It is unknown whether the ontology is consistent".into(),
        (_, 0) if answer.complete == Some(false) => {
            "The ontology is consistent; no unsatisfiable class was found".into()
        }
        (_, 0) => "The ontology is consistent, and every class can have members".into(),
        (consistent, number) => {
            let start = if consistent.is_some() { "The ontology is consistent, but has" } else { "The ontology has" };
            let causes = count(diagnosis.roots.len(), "root cause");
            format!("{start} {} with {causes}", count(number, "unsatisfiable class"))
        }
    })
}

pub fn blocks(answer: &Answer) -> Vec<Block<'static>> {
    let name = |iri: &Iri| answer.names.get(iri).cloned().unwrap_or_else(|| short_name(iri).into());
    let mut blocks = Vec::new();
    blocks.extend(answer.diagnosis.iter().flat_map(|found| diagnosis(found, &name)));
    blocks.extend(answer.subsumptions.iter().map(|pairs| Block::List(String::new(), hierarchy(pairs, &name))));
    blocks.extend(answer.info.iter().flat_map(info));
    blocks
}

fn diagnosis(diagnosis: &Diagnosis, name: &dyn Fn(&Iri) -> String) -> Vec<Block<'static>> {
    let (mut blocks, mut derived) = (Vec::new(), Vec::new());
    for problem in &diagnosis.problems {
        let class = name(&problem.class);
        if !problem.derived_from.is_empty() {
            let roots: Vec<String> = problem.derived_from.iter().map(name).collect();
            derived.push(Item { tag: format!("through {}", roots.join(", ")), ..Item::new(class) });
            continue;
        }
        if diagnosis.consistent != Some(false) {
            blocks.push(Block::Heading(format!("Root cause: {class} can have no members")));
        }
        let justifications = problem.justifications.iter().zip(1..);
        blocks.extend(justifications.map(|(set, number)| justification(number, set)));
        blocks.extend((!problem.complete).then(|| Block::Paragraph("There may be more justifications.".into())));
    }
    let explained: FxHashSet<&Iri> = diagnosis.problems.iter().map(|problem| &problem.class).collect();
    let others = diagnosis.unsatisfiable.iter().filter(|class| !explained.contains(class));
    let others: Vec<Item> = others.map(|class| Item::new(name(class))).collect();

    let suspect = |suspect: &Suspect| Item {
        tag: if suspect.axiom.imported { origin(&suspect.axiom) } else { String::new() },
        detail: format!("takes part in {}; removing it fixes {}", count(suspect.errors, "error"), suspect.fixes),
        ..Item::new(&suspect.axiom.text)
    };
    // An axiom behind one error tells no more than that error's justification.
    let suspects: Vec<&Suspect> = diagnosis.suspects.iter().filter(|suspect| suspect.errors > 1).collect();
    let shown =
        if suspects.len() > SUSPECTS { format!(": the first {SUSPECTS} of {}", suspects.len()) } else { String::new() };
    let lists = [
        ("Unsatisfiable because of a root cause".into(), derived),
        ("Unsatisfiable, not explained".into(), others),
        (format!("Axioms behind several errors{shown}"), suspects.into_iter().take(SUSPECTS).map(suspect).collect()),
    ];
    blocks.extend(
        lists.into_iter().filter(|list| !list.1.is_empty()).map(|(heading, items)| Block::List(heading, items)),
    );
    blocks
}

/// Each class under its direct superclasses, in the order of the alphabet. Equivalent classes share a line.
fn hierarchy(pairs: &[(Iri, Iri)], name: &dyn Fn(&Iri) -> String) -> Vec<Item> {
    let iris: FxHashSet<&Iri> = pairs.iter().flat_map(|(sub, sup)| [sub, sup]).collect();
    let mut classes: Vec<(String, &Iri)> = iris.into_iter().map(|iri| (name(iri), iri)).collect();
    classes.sort_by_cached_key(|(name, iri)| (name.to_lowercase(), *iri));
    let index: FxHashMap<&Iri, usize> = classes.iter().map(|class| class.1).zip(0..).collect();
    let pairs: FxHashSet<(usize, usize)> = pairs.iter().map(|(sub, sup)| (index[sub], index[sup])).collect();

    // The first of some equivalent classes leads them.
    let mut leader: Vec<usize> = (0..classes.len()).collect();
    for &(a, b) in pairs.iter().filter(|&&(a, b)| pairs.contains(&(b, a))) {
        leader[a] = leader[a].min(b);
    }
    let mut texts: Vec<String> = classes.iter().map(|class| class.0.clone()).collect();
    for class in 0..classes.len() {
        leader[class] = leader[leader[class]];
        if leader[class] != class {
            texts[leader[class]] += &format!(" = {}", classes[class].0);
        }
    }
    let (mut children, mut has_parent) = (vec![BTreeSet::new(); classes.len()], vec![false; classes.len()]);
    for (sub, sup) in pairs.iter().map(|&(sub, sup)| (leader[sub], leader[sup])).filter(|(sub, sup)| sub != sup) {
        children[sup].insert(sub);
        has_parent[sub] = true;
    }
    let roots = (0..classes.len()).filter(|&class| leader[class] == class && !has_parent[class]);
    let visits =
        outline::walk(roots, classes.len(), HIERARCHY_DEPTH, |class| children[class].iter().copied().collect());
    let item = |Visit { node, depth, is_reference }| {
        let tag = if is_reference { "subclasses listed elsewhere" } else { "" };
        Item { depth, tag: tag.into(), ..Item::new(&texts[node]) }
    };
    visits.into_iter().map(item).collect()
}

fn info(info: &Info) -> Vec<Block<'static>> {
    let counts = [
        format!("{}, {} of them beyond OWL 2 EL", count(info.logical_axioms, "logical axiom"), info.beyond_el),
        count(info.classes, "class"),
        count(info.object_properties, "object property"),
        count(info.data_properties, "data property"),
        count(info.individuals, "individual"),
    ];
    let imports: Vec<Item> = info.ontologies.iter().skip(1).map(Item::new).collect();
    let imports = (!imports.is_empty()).then(|| Block::List("Imports".into(), imports));
    [Block::List(String::new(), counts.map(Item::new).into())].into_iter().chain(imports).collect()
}
