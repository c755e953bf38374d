//! Drops reflexive properties that no class uses.
//!
//! An ontology that imports a vocabulary of relations has many. No locality module leaves them out, and each adds a
//! loop to every node of the tableau, and states to the automata of the properties above it.

use wherefore_owl::{Op, Term, TermSet, Terms};

/// Axioms that say the same as these about classes and individuals.
///
/// A property is *busy* if it, or one below it, occurs outside the hierarchy and the three characteristics that the
/// identity has. Each other one can be read as the identity if it is reflexive, and else as empty. All that remains of
/// it is that the busy properties above it are reflexive too.
pub(super) fn without_idle_properties(terms: &Terms, axioms: &[Term]) -> Vec<Term> {
    let name = |property| if terms.op(property) == Op::ObjectInverseOf { terms.args(property)[0] } else { property };
    let (mut busy, mut reflexive, mut inclusions) = (TermSet::default(), TermSet::default(), Vec::new());
    busy.extend([Term::TOP_OBJECT_PROPERTY, Term::BOTTOM_OBJECT_PROPERTY]);
    for &axiom in axioms {
        match terms.get(axiom) {
            _ if !holds_of_the_identity(terms, axiom) => {
                terms.for_each_name(axiom, &mut |it| busy.extend((terms.op(it) == Op::ObjectProperty).then_some(it)))
            }
            (Op::ReflexiveObjectProperty, &[property]) => reflexive.extend([name(property)]),
            (Op::SubObjectPropertyOf, &[sub, sup]) => inclusions.push((name(sub), name(sup))),
            (_, all) => {
                inclusions.extend(all.iter().zip(all.iter().cycle().skip(1)).map(|(&a, &b)| (name(a), name(b))))
            }
        }
    }
    inclusions.sort_unstable();
    close_upwards(&mut busy, &inclusions);
    close_upwards(&mut reflexive, &inclusions);

    let stays = |&axiom: &Term| match terms.get(axiom) {
        (Op::ReflexiveObjectProperty, _) => false,
        (_, [first, ..]) if holds_of_the_identity(terms, axiom) => busy.contains(&name(*first)),
        _ => true,
    };
    let mut loops: Vec<Term> = reflexive.intersection(&busy).copied().collect();
    loops.retain(|&property| property != Term::TOP_OBJECT_PROPERTY);
    terms.sort(&mut loops);
    let restated = loops.into_iter().map(|property| terms.make(Op::ReflexiveObjectProperty, &[property]));
    axioms.iter().copied().filter(stays).chain(restated).collect()
}

fn holds_of_the_identity(terms: &Terms, axiom: Term) -> bool {
    use Op::*;
    match terms.get(axiom) {
        (SubObjectPropertyOf, &[sub, _]) => terms.op(sub) != ObjectPropertyChain,
        (ReflexiveObjectProperty | SymmetricObjectProperty | TransitiveObjectProperty, _) => true,
        (op, _) => matches!(op, EquivalentObjectProperties | InverseObjectProperties),
    }
}

/// Adds the properties above some, by sorted inclusions.
fn close_upwards(properties: &mut TermSet, inclusions: &[(Term, Term)]) {
    let mut todo: Vec<Term> = properties.iter().copied().collect();
    while let Some(sub) = todo.pop() {
        let from = &inclusions[inclusions.partition_point(|inclusion| inclusion.0 < sub)..];
        let supers = from.iter().take_while(|inclusion| inclusion.0 == sub).map(|inclusion| inclusion.1);
        todo.extend(supers.filter(|&sup| properties.insert(sup)));
    }
}

#[cfg(test)]
#[test]
fn only_the_reflexivity_of_an_idle_property_remains() {
    let ontology = wherefore_owl::Ontology::from_axioms(
        "ReflexiveObjectProperty(:hasIntegralPart) TransitiveObjectProperty(:hasIntegralPart)
         InverseObjectProperties(:hasIntegralPart :integralPartOf) SubObjectPropertyOf(:integralPartOf :partOf)
         SubObjectPropertyOf(:properPartOf :partOf) TransitiveObjectProperty(:partOf)
         SubClassOf(:Wheel ObjectSomeValuesFrom(:partOf :Car))",
    )
    .unwrap();
    let left = without_idle_properties(ontology.terms(), &ontology.axioms().collect::<Vec<_>>());
    let texts: Vec<String> = left.into_iter().map(|axiom| ontology.text(axiom)).collect();
    assert_eq!(texts, ["Transitive: partOf", "Wheel SubClassOf partOf some Car", "Reflexive: partOf"]);
}
