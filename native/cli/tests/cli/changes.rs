//! The commands that propose or judge a change: `abduce`, `impact`, `define`, `interpolate` and `redundant`.

use serde_json::Value;

use crate::{Folder, column};

const FAMILY: &str = "Prefix(:=<http://example.org/family#>) Ontology(
EquivalentClasses(:Parent ObjectSomeValuesFrom(:hasChild :Person))
EquivalentClasses(:Mother ObjectIntersectionOf(:Woman :Parent))
SubClassOf(:Mother :Woman) SubClassOf(:Granny :Mother) SubClassOf(:Parent :Adult))";

fn family() -> Folder {
    let folder = Folder::new();
    folder.write("family.ofn", FAMILY);
    folder
}

fn fixes(answer: &Value) -> Vec<String> {
    answer["hypotheses"].as_array().unwrap().iter().map(|fix| column(&fix["axioms"], "text").join("; ")).collect()
}

#[test]
fn each_method_of_abduce_keeps_to_the_vocabulary() {
    let folder = Folder::new();
    for method in ["auto", "patterns", "connection-minimal", "signature"] {
        let options = format!("--method {method} --permit Cake --permit Bread");
        let answer = folder.json(&format!("abduce bakery.ofn `Crêpe SubClassOf Bread` {options}"));
        assert_eq!(answer["verdict"], "does-not-follow");
        assert_eq!(fixes(&answer)[0], "Cake SubClassOf Bread", "{method}");
    }
}

#[test]
fn abduce_mends_several_questions_at_once() {
    let folder = Folder::new();
    let answer = folder.json("abduce bakery.ofn `Crêpe SubClassOf Bread` `Crêpe SubClassOf Loaf` --forbid Crêpe");
    assert!(fixes(&answer).contains(&"Cake SubClassOf Loaf".into()), "{answer}");
    assert!(!fixes(&answer).contains(&"Cake SubClassOf Bread".into()), "{answer}");
    folder.assert_refused("abduce bakery.ofn `Crêpe SubClassOf Bread` --forbid Braed", "Bread");
}

#[test]
fn impact_names_what_an_axiom_would_bring() {
    let folder = Folder::new();
    let report = folder.run("impact bakery.ofn `Loaf DisjointWith Bread`");
    assert_eq!(report.status, 0);
    assert!(report.out.contains("rye loaf") && !report.out.contains("Crêpe"), "{}", report.out);
}

#[test]
fn define_takes_one_class_or_a_list() {
    let folder = family();
    let answer = folder.json("define family.ofn Mother --forbid Parent");
    assert_eq!(answer["definable"], true);
    assert_eq!(column(&answer["definitions"], "text"), ["Woman and (hasChild some Person)"]);

    folder.write("classes.txt", "Mother\n:Granny\n");
    let listed = folder.run("define family.ofn --questions classes.txt --forbid :Parent --format json");
    let definable: Vec<Value> = listed.answers().iter().map(|answer| answer["definable"].clone()).collect();
    assert_eq!((listed.status, definable), (0, vec![true.into(), false.into()]));
}

#[test]
fn interpolate_finds_the_class_in_between() {
    let answer = family().json("interpolate family.ofn `Granny SubClassOf Adult` --permit hasChild --permit Person");
    assert_eq!(column(&answer["definitions"], "text"), ["hasChild some Person"]);
}

#[test]
fn redundant_lists_only_what_follows_from_the_rest() {
    let report = family().run("redundant family.ofn");
    assert_eq!(report.status, 0);
    assert!(report.out.contains("Mother SubClassOf Woman") && !report.out.contains("Granny"), "{}", report.out);
}
