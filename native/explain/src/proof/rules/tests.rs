//! Each row of the table is sound by the tableau and fires on its own instances; its unsound relatives do not.

use std::sync::Arc;

use wherefore_owl::functional::parse_axioms;
use wherefore_owl::{Ontology, Op, Sorts, Term, Terms};
use wherefore_reason::Budget;
use wherefore_reason::tableau::{Tableau, admit};

use super::facts::{Fact, Predicate};
use super::pattern::{Bindings, Bound, MOST_VARIABLES, operands, restrict, restriction};
use super::search::Prepared;
use super::table::{Row, Statement, TABLE, parse, sorts_of};
use super::{Effort, derive, from_axioms, specific};
use crate::justify::justification_among;

const EFFORT: Effort = Effort { most: 200_000, wants_choice: false };

/// Terms for the variables to take.
const POOL: &str = r#"
    SubClassOf(ObjectUnionOf(:A :B :C :D :E :F) ObjectIntersectionOf(:A :B :C))
    SubClassOf(ObjectUnionOf(:A :B) ObjectIntersectionOf(:A :B))
    SubClassOf(ObjectUnionOf(:A :B :C) ObjectSomeValuesFrom(:r :A))
    SubClassOf(ObjectOneOf(:a) ObjectOneOf(:a :b))
    ObjectPropertyAssertion(:s :b :c) SubObjectPropertyOf(:t :u) SubObjectPropertyOf(:v :w)
    DataPropertyRange(:d xsd:integer) DataPropertyRange(:e xsd:decimal) DataPropertyRange(:f xsd:double)
    DataPropertyRange(:d DataOneOf("1"^^xsd:int)) DataPropertyRange(:d DataOneOf("1.0"^^xsd:decimal))
    DataPropertyRange(:d DataIntersectionOf(xsd:boolean DataOneOf("2"^^xsd:int)))"#;

struct Instances {
    terms: Arc<Terms>,
    pool: Vec<Term>,
    random: fastrand::Rng,
}

impl Instances {
    fn new() -> Instances {
        let ontology = Ontology::from_axioms(POOL).unwrap();
        let (terms, mut pool) = (ontology.terms().clone(), Vec::new());
        ontology.axioms().for_each(|axiom| terms.walk(axiom, &mut |part| pool.push(part)));
        pool.extend((0..4).map(|n| terms.number(n)));
        pool.sort_unstable();
        pool.dedup();
        Instances { terms, pool, random: fastrand::Rng::with_seed(1) }
    }

    fn bindings(&mut self, row: &Row) -> Bindings {
        let (terms, mut bindings) = (&*self.terms, [None; MOST_VARIABLES]);
        let (is_data, prefers_names) = (self.random.bool(), self.random.bool());
        for (var, &name) in row.source.1.iter().enumerate().filter(|(_, name)| **name != "?") {
            let sorts = match sorts_of(name) {
                either if either.admits(Sorts::DATA_RANGE) && either != Sorts::DATA_RANGE => {
                    if is_data {
                        Sorts::DATA_RANGE
                    } else {
                        Sorts::CLASS
                    }
                }
                either if either.admits(Sorts::DATA_PROPERTY) && either != Sorts::DATA_PROPERTY => {
                    if is_data || row.source.1.contains(&"d") { Sorts::DATA_PROPERTY } else { Sorts::OBJECT_PROPERTY }
                }
                sorts => sorts,
            };
            let junctions = [("⨅", Op::ObjectIntersectionOf), ("⨆", Op::ObjectUnionOf)];
            let line =
                include_str!("table.txt").lines().find(|it| it.split(' ').next() == Some(row.source.0)).unwrap_or("");
            let junction =
                junctions.into_iter().find(|(sign, _)| line.contains(&format!("{sign}{name}"))).map(|it| it.1);
            let fits = |&term: &Term| match junction {
                Some(junction) => terms.op(term) == junction,
                None => {
                    sorts.admits(terms.op(term).sort())
                        && (sorts != Sorts::CLASS || !prefers_names || terms.op(term) == Op::Class)
                }
            };
            let mut choices: Vec<Term> = self.pool.iter().copied().filter(fits).collect();
            if name == "Yi" {
                let list = row.source.1.iter().position(|&it| it == "Ys").and_then(|list| bindings[list]);
                choices = list.map_or(choices, |list| terms.args(list).to_vec());
            }
            bindings[var] = self.random.choice(choices);
        }
        // A row may name an operand before its list.
        if let [Some(member), Some(list)] = ["Yi", "Ys"].map(|name| row.source.1.iter().position(|&it| it == name)) {
            bindings[member] = self.random.choice(terms.args(bindings[list].unwrap()).iter().copied());
        }
        bindings
    }

    fn fact(&self, statement: &Statement, bindings: &Bindings) -> Fact {
        let args: Vec<Term> = statement.args.iter().map(|arg| arg.build(&self.terms, bindings).unwrap()).collect();
        Fact::new(statement.predicate, &args)
    }

    /// The premises and the conclusion of a random instance, unless it fails the conditions.
    fn next(&mut self, row: &Row) -> Option<(Vec<Term>, Term)> {
        let (terms, mut bindings) = (self.terms.clone(), self.bindings(row));
        for premise in row.premises.iter().filter(|premise| premise.predicate == Predicate::Means) {
            let [same, wanted] = [0, 1].map(|at| row.source.1.iter().position(|&it| it == ["U", "W"][at]).unwrap());
            bindings[wanted] = Some(terms.not(terms.some(terms.name(Op::ObjectProperty, "urn:p"), bindings[wanted]?)));
            let inner = terms.args(terms.args(bindings[wanted]?)[0]);
            bindings[same] = Some(terms.only(inner[0], terms.not(inner[1])));
            assert_eq!(premise.args.len(), 2);
        }
        row.conditions.iter().all(|condition| condition.holds(&terms, &bindings)).then_some(())?;
        let (conclusion, mut premises) = (self.fact(&row.conclusion, &bindings).axiom(&terms), Vec::new());
        for premise in row.premises.iter().filter(|premise| !premise.predicate.steers()) {
            let members = premise.each.map(|(junction, list, _)| operands(&terms, junction, bindings[list].unwrap()));
            for member in members.map_or(vec![None], |all| all.into_iter().map(Some).collect()) {
                let mut own = bindings;
                premise.each.into_iter().for_each(|(_, _, var)| own[var] = member);
                let mut fact = self.fact(premise, &own);
                // The variants with `exactly`.
                let bound =
                    [Bound::Min, Bound::Max].into_iter().find_map(|it| restriction(&terms, fact.args[1], it, true));
                if let Some((n, p, filler)) = bound.filter(|_| premise.args.get(1).and_then(|it| it.kind()).is_some()) {
                    let is_exact = fact.predicate == Predicate::Sub && self.random.bool();
                    fact.args[1] = if is_exact { restrict(&terms, Bound::Exact, n, p, filler) } else { fact.args[1] };
                }
                premises.push(fact.axiom(&terms));
            }
        }
        Some((premises, conclusion))
    }

    /// `None` outside OWL 2 DL.
    fn follows(&self, premises: &[Term], conclusion: Term) -> Option<bool> {
        let is_dl =
            admit(&self.terms, premises).1.is_empty() && Tableau::can_ask(&self.terms, premises, conclusion).is_ok();
        is_dl.then(|| justification_among(&self.terms, premises, conclusion, &Budget::default()).unwrap().is_some())
    }

    fn some_of(&mut self, row: &Row) -> Vec<(Vec<Term>, Term)> {
        (0..20_000).filter_map(|_| self.next(row)).take(40).collect()
    }
}

#[test]
fn the_table_has_each_of_the_57_rules() {
    let has = |number: usize| TABLE.iter().any(|row| row.source.0.split('.').next() == Some(&number.to_string()));
    assert_eq!((1..=57).filter(|&number| !has(number)).collect::<Vec<_>>(), []);
}

#[test]
fn each_row_is_sound_and_fires() {
    let (mut instances, mut silent) = (Instances::new(), Vec::new());
    for row in TABLE.iter().filter(|row| !row.name.is_empty()) {
        let alone = TABLE.iter().filter(|other| other.name.is_empty() || std::ptr::eq(*other, row));
        let (rows, mut has_fired): (Vec<Prepared<'_>>, bool) = (alone.map(Prepared::new).collect(), false);
        for (premises, conclusion) in instances.some_of(row) {
            let ontology = Ontology::with_terms(instances.terms.clone());
            let shown: Vec<String> = premises.iter().chain([&conclusion]).map(|&it| ontology.text(it)).collect();
            assert_ne!(
                instances.follows(&premises, conclusion),
                Some(false),
                "row {} is unsound: {shown:?}",
                row.source.0
            );
            let leaves: Vec<(Term, Term)> = premises.iter().map(|&it| (it, it)).collect();
            let small = Effort { most: 5_000, ..EFFORT };
            let steps = (!has_fired)
                .then(|| derive(&instances.terms, &rows, &leaves, conclusion, small, &Budget::default()).unwrap());
            let mut used = steps.iter().flatten().flat_map(|steps| steps.inferences());
            has_fired |= used.any(|it| it.basis == wherefore_reason::derivation::Basis::Rule(row.name));
        }
        silent.extend((!has_fired).then_some(row.source.0));
    }
    // These serve only while something else is wanted, which the next test arranges.
    assert_eq!(
        silent,
        ["c9", "v2", "v3", "v12", "v13", "v14", "a1", "l2", "l3", "l4"]
            .into_iter()
            .filter(|id| silent.contains(id))
            .collect::<Vec<_>>()
    );
}

fn proves(axioms: &str) -> bool {
    let ontology = Ontology::default();
    let mut axioms = parse_axioms(ontology.terms(), &Ontology::from_axioms("").unwrap().prefixes, axioms).unwrap();
    let question = axioms.pop().unwrap();
    from_axioms(ontology.terms(), &axioms, question, EFFORT, &Budget::default()).unwrap().is_some()
}

#[test]
fn rows_that_wait_for_a_use_fire_when_there_is_one() {
    let three = "SubClassOf(:X ObjectSomeValuesFrom(:r :A)) SubClassOf(:X ObjectSomeValuesFrom(:r :B)) DisjointClasses(:A :B :C)";
    let only = "SubClassOf(:X ObjectAllValuesFrom(:r :A)) SubClassOf(ObjectIntersectionOf(:A :B) :C)";
    let back =
        "SubClassOf(:X :B) SubClassOf(:X ObjectSomeValuesFrom(:r :A)) SubClassOf(ObjectSomeValuesFrom(:r :C) :D)";
    for axioms in [
        format!("{three} SubClassOf(:X ObjectMinCardinality(2 :r))"),
        format!("{three} SubClassOf(:X ObjectSomeValuesFrom(:r :C)) SubClassOf(:X ObjectMinCardinality(3 :r))"),
        format!("{only} SubClassOf(:X ObjectAllValuesFrom(:r :B)) SubClassOf(:X ObjectAllValuesFrom(:r :C))"),
        format!("{only} ObjectPropertyRange(:r :B) SubClassOf(:X ObjectAllValuesFrom(:r :C))"),
        format!("{back} InverseObjectProperties(:r :s) SubClassOf(ObjectSomeValuesFrom(:s :B) :C) SubClassOf(:X :D)"),
        format!("{back} SubClassOf(ObjectSomeValuesFrom(ObjectInverseOf(:r) :B) :C) SubClassOf(:X :D)"),
        "SubClassOf(:A ObjectAllValuesFrom(:r :B)) SubClassOf(:A :C) SubClassOf(ObjectSomeValuesFrom(ObjectInverseOf(:r) :A) :B)".into(),
        "SubObjectPropertyOf(ObjectPropertyChain(:r :s) :t) SubClassOf(ObjectSomeValuesFrom(:r ObjectSomeValuesFrom(:s :A)) ObjectSomeValuesFrom(:t :A))".into(),
    ] {
        assert!(proves(&axioms), "{axioms}");
    }
}

#[test]
fn the_unsound_printed_forms_fail_the_same_check() {
    let printed = parse(
        "12 | x | X ⊑ ∃d.S; Rng(d, T) ⟹ X ⊑ ⊥ | S ≠ T
13 | x | X ⊑ ≥n d.S; Rng(d, T) ⟹ X ⊑ ⊥ | n > 0; S ≠ T
22 | x | X ⊑ ∃r.(Y ⊓ Z); Dis(Y ⊓ Z, W) ⟹ X ⊑ ⊥
33 | x | Rng(r, X); s ⊑ r ⟹ Rng(s, Y)
34 | x | Rng(r, X); Invs(r, s) ⟹ Rng(s, X)
43 | x | X ⊑ =n r.Y; Y ⊑ Z ⟹ X ⊑ =n r.Z
44 | x | X ⊑ =n r.Y; r ⊑ s ⟹ X ⊑ =n s.Y
56 | x | X ⊑ ∃d.S; X ⊑ ∃d.T; Fun(d) ⟹ X ⊑ ⊥ | S ≠ T",
    );
    let mut instances = Instances::new();
    for row in &printed {
        let mut refuted = instances.some_of(row);
        refuted.retain(|(premises, conclusion)| instances.follows(premises, *conclusion) == Some(false));
        assert!(!refuted.is_empty(), "row {} passes", row.source.0);
        for (premises, conclusion) in refuted.into_iter().take(3) {
            assert!(
                from_axioms(&instances.terms, &premises, conclusion, EFFORT, &Budget::default()).unwrap().is_none()
            );
        }
    }
}

#[test]
fn values_are_compared_by_value() {
    let has = |literal: &str| format!("SubClassOf(:X DataHasValue(:d {literal})) ");
    let clash = |axioms: String| proves(&(axioms + " SubClassOf(:X owl:Nothing)"));
    assert!(!clash(has("\"1\"^^xsd:integer") + "DataPropertyRange(:d xsd:decimal)"));
    assert!(clash(has("\"1\"^^xsd:integer") + "DataPropertyRange(:d xsd:double)"));
    assert!(!clash(has("\"1.5\"^^xsd:decimal") + &has("\"1.50\"^^xsd:decimal") + "FunctionalDataProperty(:d)"));
    assert!(clash(has("\"1.5\"^^xsd:decimal") + &has("\"1.6\"^^xsd:decimal") + "FunctionalDataProperty(:d)"));
    assert!(!clash(has("\"2020-01-01\"^^xsd:date") + "DataPropertyRange(:d xsd:gYear)"));
}

#[test]
fn a_laconic_axiom_keeps_the_filler_of_its_source() {
    let ontology = Ontology::from_axioms(
        "SubClassOf(:C ObjectSomeValuesFrom(:r owl:Thing))
        EquivalentClasses(:C ObjectIntersectionOf(:B ObjectSomeValuesFrom(:r :D)))
        SubClassOf(:C ObjectHasValue(:r :i))
        SubClassOf(:C ObjectIntersectionOf(:B ObjectExactCardinality(2 :r :D)))",
    )
    .unwrap();
    let axioms: Vec<Term> = ontology.axioms().collect();
    let kept = axioms[1..].iter().map(|&source| ontology.text(specific(ontology.terms(), axioms[0], source)));
    assert_eq!(
        kept.collect::<Vec<_>>(),
        ["C SubClassOf r some D", "C SubClassOf r value i", "C SubClassOf r exactly 2 D"]
    );
}
