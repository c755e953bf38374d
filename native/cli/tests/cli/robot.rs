//! `explain` as a pipeline written for ROBOT calls it.

use crate::Folder;

/// Shortens the links, which all lead to the one namespace.
fn short(markdown: &str) -> String {
    markdown.replace("http://example.org/bakery#", "#")
}

#[test]
fn an_entailment_has_robots_layout() {
    let folder = Folder::new();
    folder.write("one.ofn", crate::BAKERY.replace("SubClassOf(:Loaf :Bread)", ""));
    let outcome =
        folder.run("explain -i one.ofn -r elk -vvv --axiom `'rye loaf' SubClassOf Bread` -m 5 -e why.md -o why.owl");
    assert_eq!((outcome.status, &*outcome.out, &*outcome.err), (0, "", ""));
    let expected = [
        "## [rye loaf](#Rye) SubClassOf [Bread](#Bread) ##",
        "",
        "  - [rye loaf](#Rye) SubClassOf [madeOf](#madeOf) some [Flour](#Flour)",
        "    - [madeOf](#madeOf) some [Flour](#Flour) SubClassOf [Bread](#Bread)",
        "",
        "# Axiom Impact ",
        "## Axioms used 1 times",
        "- [madeOf](#madeOf) some [Flour](#Flour) SubClassOf [Bread](#Bread) [bakery.owl]",
        "- [rye loaf](#Rye) SubClassOf [madeOf](#madeOf) some [Flour](#Flour) [bakery.owl]",
        "\n\n",
        "# Ontologies used: ",
        "- bakery.owl (http://example.org/bakery.owl)\n",
    ];
    assert_eq!(short(&folder.read("why.md")), expected.join("\n"));
    assert_eq!(folder.json("info why.owl")["logical_axioms"], 2);
    assert_eq!(folder.json("check why.owl `'rye loaf' SubClassOf Bread`")["verdict"], "follows");
}

#[test]
fn having_nothing_to_explain_is_said_on_standard_error() {
    let folder = Folder::new();
    for (options, note) in [
        ("-a `Loaf SubClassOf Cake`", "does not follow"),
        ("-M inconsistency", "is consistent"),
        ("-M unsatisfiability", "--unsatisfiable"),
    ] {
        let outcome = folder.run(&format!("explain -i bakery.ofn {options}"));
        assert_eq!((outcome.status, &*outcome.out), (0, "No explanations found."));
        assert!(outcome.err.contains(note), "{}", outcome.err);
    }
}

#[test]
fn unsatisfiable_classes_are_selected_as_robot_does() {
    let folder = Folder::new();
    let run = |which| short(&folder.run(&format!("explain -i broken.ofn -M unsatisfiability -u {which}")).out);
    let explained = |which| ["FruitScone", "Scone"].map(|class| run(which).contains(&format!("## [{class}]")));
    let selected = ["all", "root", "most_general", "random:1"].map(explained);
    assert_eq!(selected, [[true, true], [false, true], [false, true], [true, false]]);
    assert_eq!(run("list"), "b:FruitScone\nb:Scone\n");
    assert!(run("all").contains("## Axioms used 2 times\n- [Bread](#Bread) DisjointWith [Cake](#Cake) [bakery.owl]\n"));
    assert!(
        run("all").contains("\n  - [FruitScone](#FruitScone) SubClassOf [Scone](#Scone)\n    - [Scone](#Scone) Sub")
    );
}

#[test]
fn prefixes_can_be_added_and_labels_stay_text() {
    let folder = Folder::new();
    folder.write("odd.ofn", crate::BAKERY.replace("rye loaf", "<img src=x>](y)|"));
    folder.write("context.json", r#"{"@context": {"j": "http://example.org/bakery#"}}"#);
    let outcome = folder
        .run("explain -i odd.ofn -p `p: http://example.org/bakery#` -P context.json -a `p:Rye SubClassOf j:Loaf`");
    assert!(short(&outcome.out).starts_with(r"## [&lt;img src=x>\](y)\|](#Rye) SubClassOf [Loaf](#Loaf) ##"));
}

#[test]
fn what_cannot_be_done_is_refused() {
    let folder = Folder::new();
    folder.assert_refused("explain -I http://example.org/bakery.owl -M inconsistency", "network");
    folder.assert_refused("explain -i bakery.ofn", "MISSING AXIOM ARGUMENT ERROR");
    folder.assert_refused("explain -i bakery.ofn -M inconsistency -o out.obo", "functional syntax only");
    folder.assert_refused("explain -i bakery.ofn -M inconsistency -e bakery.ofn", "is an input");
}
