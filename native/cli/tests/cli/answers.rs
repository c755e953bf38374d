//! The contract: each command's JSON answer and exit status.

use serde_json::{Value, json};

use crate::{Folder, column};

const FOLLOWS: &str = "bakery.ofn `'rye loaf' SubClassOf Bread`";
const MISSING: &str = "bakery.ofn `'rye loaf' SubClassOf Cake`";

fn iri(name: &str) -> String {
    format!("http://example.org/bakery#{name}")
}

/// The texts of each set of a list, sorted.
fn sets(list: &Value) -> Vec<Vec<&str>> {
    let mut sets: Vec<_> = list.as_array().unwrap().iter().map(|set| column(&set["axioms"], "text")).collect();
    sets.iter_mut().for_each(|set| set.sort());
    sets.sort();
    sets
}

#[test]
fn check_gives_the_verdict_and_the_common_fields() {
    let answer = Folder::new().json(&format!("check {FOLLOWS}"));
    let ofn = format!("SubClassOf(<{}> <{}>)", iri("Rye"), iri("Bread"));
    assert_eq!(answer["question"], json!({"ofn": ofn, "text": "'rye loaf' SubClassOf Bread"}));
    assert_eq!(
        [&answer["schema"], &answer["verdict"], &answer["set_aside"]],
        [&json!(1), &json!("follows"), &json!([])]
    );
    assert!(answer["elapsed_ms"].is_f64());
}

#[test]
fn the_exit_status_tells_the_outcome() {
    let folder = Folder::new();
    folder.write(
        "partial.ofn",
        crate::BAKERY.replace("\nAnnotationAssertion", "Import(<urn:absent>) AnnotationAssertion"),
    );
    let partial = "check partial.ofn `Loaf SubClassOf Cake`";
    for (line, status) in [
        (format!("check {MISSING}"), 0),
        ("check bakery.ofn rye loaf SubClassOf Bread --expect follows".into(), 0),
        (format!("check {FOLLOWS} --expect follows"), 0),
        (format!("check {FOLLOWS} --expect does-not-follow"), 1),
        (format!("ask {MISSING} --expect follows"), 1),
        ("diagnose bakery.ofn".into(), 0),
        ("diagnose broken.ofn".into(), 1),
        (partial.into(), 2),
        (format!("{partial} --ignore-missing-imports"), 3),
        (format!("{partial} --ignore-missing-imports --expect follows"), 3),
    ] {
        assert_eq!(folder.run(&line).status, status, "{line}");
    }
}

#[test]
fn bad_input_is_refused_with_its_cause() {
    let folder = Folder::new();
    for (line, cause) in [
        ("check absent.owl `A SubClassOf B`", "absent.owl"),
        ("check bakery.ofn `Loaf SubClassOf Braed`", "did you mean Bread?"),
        ("check bakery.ofn `SubClassOf(:Loaf :Braed)`", "Bread?\n  SubClassOf(:Loaf :Braed)\n                   ^\n"),
        ("check bakery.ofn", "<QUESTION>"),
        ("justify bakery.ofn `Loaf SubClassOf Bread` --max 0", "or 'all'"),
        ("info bakery.ofn --timeout soon", "number of seconds"),
        ("info bakery.ofn --memory 3T", "512M"),
        ("info bakery.ofn --format svg", "picture"),
        ("info bakery.ofn --without `Rye SubClassOf Bread`", "does not assert 'rye loaf' SubClassOf Bread"),
        ("prove bakery.ofn `Loaf SubClassOf Bread` --known Lof", "did you mean Loaf?"),
    ] {
        folder.assert_refused(line, cause);
    }
}

#[test]
fn justify_and_repair_list_minimal_sets_and_say_if_there_are_more() {
    let folder = Folder::new();
    let by_name = ["'rye loaf' SubClassOf Loaf", "Loaf SubClassOf Bread"];
    let by_flour = ["'rye loaf' SubClassOf madeOf some Flour", "madeOf some Flour SubClassOf Bread"];
    let all = folder.json(&format!("justify {FOLLOWS} --max all"));
    assert_eq!((sets(&all["justifications"]), &all["complete"]), (vec![by_name.into(), by_flour.into()], &json!(true)));
    assert_eq!(all["justifications"][0]["axioms"][0]["source"], "http://example.org/bakery.owl");
    let one = folder.json(&format!("justify {FOLLOWS} --max 1"));
    assert_eq!((sets(&one["justifications"]).len(), &one["complete"]), (1, &json!(false)));
    assert_eq!((&one["more"], &all["more"]), (&json!(true), &json!(null)));
    assert_eq!(folder.json(&format!("repair {FOLLOWS} --max 1"))["more"], true);

    let repairs = folder.json(&format!("repair {FOLLOWS} --max all"));
    let repairs = sets(&repairs["repairs"]);
    assert_eq!(repairs.len(), 4);
    assert!(by_name.iter().all(|a| by_flour.iter().all(|b| repairs.iter().any(|it| it == &[*a, b] || it == &[*b, a]))));
}

#[test]
fn without_leaves_an_annotated_axiom_out_and_assume_adds_one() {
    let folder = Folder::new();
    let without = "--without `SubClassOf(:Rye :Loaf)`";
    assert_eq!(sets(&folder.json(&format!("justify {FOLLOWS} --max all {without}"))["justifications"]).len(), 1);
    let both = format!("check {FOLLOWS} {without} --without `Rye SubClassOf madeOf some Flour`");
    assert_eq!(folder.json(&both)["verdict"], "does-not-follow");
    assert_eq!(
        folder.json(&format!("counterexample {MISSING} --assume `Loaf SubClassOf Crêpe`"))["verdict"],
        "follows"
    );
}

#[test]
fn an_assumption_is_not_passed_off_as_the_ontologys() {
    let text = Folder::new().run(&format!("ask {MISSING} --assume `Loaf SubClassOf Cake`")).out;
    assert_eq!(text.matches("Loaf SubClassOf Cake  [assumed]").count(), 2, "{text}");
}

#[test]
fn a_proof_ends_in_the_question_and_has_premises_before_steps() {
    let answer = Folder::new().json(&format!("prove {FOLLOWS}"));
    let steps = answer["proof"]["steps"].as_array().unwrap();
    assert_eq!(steps.last().unwrap()["conclusion"]["ofn"], answer["question"]["ofn"]);
    for (index, step) in steps.iter().enumerate() {
        let premises = step["premises"].as_array().unwrap();
        assert!(premises.iter().all(|premise| premise.as_u64().unwrap() < index as u64));
        assert_eq!(premises.is_empty(), step["rule"] == "asserted");
    }
}

#[test]
fn a_counterexample_falsifies_the_question_and_is_drawn_in_the_permitted_vocabulary() {
    let folder = Folder::new();
    let model = &folder.json(&format!("counterexample {MISSING}"))["counterexample"];
    let has = |element: &Value, class| element["classes"].as_array().unwrap().contains(&json!(iri(class)));
    let elements = model["elements"].as_array().unwrap();
    assert!(elements.iter().any(|it| it["marked"] == true && has(it, "Rye") && has(it, "Bread") && !has(it, "Cake")));
    assert_eq!((&model["scope"], column(&model["edges"], "property")), (&json!("ontology"), vec![&*iri("madeOf")]));

    folder.write("plain.txt", "\u{feff}# mine\r\nrye loaf\r\n\r\n:Flour\r\n");
    let evee = format!(
        "USE_SIGNATURE\nTRUE\nCLASSES\nOWL_THING\n{}\n{}\nurn:gone\nOBJECT_PROPERTIES\n",
        iri("Rye"),
        iri("Flour")
    );
    folder.write("evee.txt", evee);
    let forbidding = "--forbid Loaf --forbid Bread --forbid madeOf";
    for options in ["--permit Rye --permit Flour", forbidding, "--vocabulary plain.txt", "--vocabulary evee.txt"] {
        let svg = folder.run(&format!("counterexample {MISSING} --format svg {options}")).out;
        let shown = ["rye loaf", "Flour", "Loaf", "madeOf"].map(|name| svg.contains(&format!(">{name}</text>")));
        assert_eq!(shown, [true, true, false, false], "{options}");
    }
    folder.write("slip.txt", "Loaf\nFluor\n");
    folder.assert_refused(&format!("counterexample {MISSING} --vocabulary slip.txt"), "slip.txt, line 2: ");
}

#[test]
fn diagnose_classify_and_info_describe_the_whole_ontology() {
    let folder = Folder::new();
    let diagnosis = &folder.run("diagnose broken.ofn --format json").answers()[0];
    assert_eq!((&diagnosis["consistent"], &diagnosis["roots"]), (&json!(true), &json!([iri("Scone")])));
    assert_eq!(diagnosis["unsatisfiable"].as_array().unwrap().len(), 2);
    let pairs = folder.json("classify bakery.ofn")["subsumptions"].as_array().unwrap().clone();
    let has = |sub, sup| pairs.contains(&json!([iri(sub), iri(sup)]));
    assert_eq!([has("Rye", "Loaf"), has("Loaf", "Bread"), has("Rye", "Bread")], [true, true, false]);
    assert_eq!(folder.json("info bakery.ofn")["logical_axioms"], 5);
}

#[test]
fn every_format_opens_with_the_verdict() {
    let folder = Folder::new();
    for (question, verdict) in [(FOLLOWS, "Follows: 'rye loaf'"), (MISSING, "Does not follow: 'rye loaf'")] {
        for (format, start, end) in [
            ("text", verdict, "\n"),
            ("markdown", "## ", "\n"),
            ("html", "<!DOCTYPE html>", "</html>\n"),
            ("svg", "<svg ", "</svg>\n"),
            ("dot", "digraph ", "}\n"),
        ] {
            let out = folder.run(&format!("ask {question} --format {format}")).out;
            assert!(out.starts_with(start) && out.contains(verdict) && out.ends_with(end), "{out}");
        }
    }
}

#[test]
fn help_has_examples_and_completions_have_the_commands() {
    let folder = Folder::new();
    for command in ["ask", "check", "justify", "repair", "prove", "counterexample", "diagnose", "classify", "explain"] {
        assert!(folder.run(&format!("{command} --help")).out.contains(&format!("\n  wherefore {command} ")));
    }
    for shell in ["bash", "zsh", "fish", "powershell"] {
        assert!(folder.run(&format!("completions {shell}")).out.contains("counterexample"));
    }
}
