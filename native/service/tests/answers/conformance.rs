//! The test suites of other reasoners, and published justifications.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use wherefore_owl::functional::parse_term;
use wherefore_owl::{Ontology, Op, Sorts, Term};
use wherefore_service::answer::AxiomSet;
use wherefore_service::{Command, Session, Verdict};

use crate::support::{ask, declare_names_of, files, load, load_beside, read, shared, verdict};

pub const THING: &str = "http://www.w3.org/2002/07/owl#Thing";
pub const NOTHING: &str = "http://www.w3.org/2002/07/owl#Nothing";

/// A class and all that some subsumptions put above it.
pub fn ancestors<'a>(pairs: &'a [(String, String)], class: &'a str) -> BTreeSet<&'a str> {
    let (mut above, mut todo) = (BTreeSet::new(), vec![class, THING]);
    while let Some(next) = todo.pop() {
        if above.insert(next) {
            let start = pairs.partition_point(|pair| pair.0.as_str() < next);
            todo.extend(pairs[start..].iter().take_while(|pair| pair.0 == next).map(|pair| pair.1.as_str()));
        }
    }
    if above.contains(NOTHING) { BTreeSet::from([NOTHING]) } else { above }
}

/// The subsumptions between names that some axioms state, sorted.
fn stated_subsumptions(expected: &Ontology) -> Vec<(String, String)> {
    let (terms, mut pairs) = (expected.terms(), Vec::new());
    for axiom in expected.axioms() {
        match terms.get(axiom) {
            (Op::SubClassOf, &[sub, sup]) => pairs.push((sub, sup)),
            (Op::EquivalentClasses, all) => pairs.extend(all.iter().flat_map(|&a| all.iter().map(move |&b| (a, b)))),
            _ => {}
        }
    }
    pairs.retain(|&(sub, sup)| terms.op(sub) == Op::Class && terms.op(sup) == Op::Class);
    let mut pairs: Vec<_> =
        pairs.into_iter().map(|(sub, sup)| (terms.text(sub).to_owned(), terms.text(sup).to_owned())).collect();
    pairs.sort();
    pairs
}

/// The classes whose superclasses differ from those of an expected hierarchy.
fn misplaced(input: &Path, expected: &[u8]) -> Vec<String> {
    let mut ontology = load(input);
    // One source's ontology imports a file that nobody has; its hierarchy was made without it.
    ontology.unread.clear();
    let theirs = stated_subsumptions(&load_beside(&ontology, expected));
    let answer = ask(&mut Session::new(ontology), Command::Classify, "");
    let ours: Vec<_> =
        answer.subsumptions.unwrap().iter().map(|(sub, sup)| (sub.to_string(), sup.to_string())).collect();
    let classes: BTreeSet<&str> =
        ours.iter().chain(&theirs).map(|pair| pair.0.as_str()).filter(|&class| class != NOTHING).collect();
    let differences = classes.into_iter().filter_map(|class| {
        let (ours, theirs) = (ancestors(&ours, class), ancestors(&theirs, class));
        (ours != theirs).then(|| {
            format!("{}: {class}: extra {:?}, missing {:?}", input.display(), &ours - &theirs, &theirs - &ours)
        })
    });
    differences.take(3).chain(answer.reason.filter(|_| answer.set_aside.is_empty())).collect()
}

/// The axioms of a file that do not get the given verdict.
fn misjudged(input: &Path, axioms: &Path, wanted: Verdict) -> Vec<String> {
    let mut session = Session::new(load(input));
    let expected = load_beside(session.ontology(), read(axioms));
    declare_names_of(&mut session, &expected);
    let questions = expected.axioms().map(|axiom| expected.ofn(axiom));
    questions
        .filter(|question| verdict(&mut session, question) != wanted)
        .map(|question| format!("{}: {question}", axioms.display()))
        .collect()
}

#[test]
fn elk_suite() {
    let Some(folder) = shared("corpus/conformance/elk") else { return };
    let (mut failures, mut count) = (Vec::new(), 0);
    for expected in files(&folder, "").into_iter().filter(|path| path.extension().is_some_and(|kind| kind != "owl")) {
        let input = expected.with_extension("owl");
        failures.extend(match expected.extension().unwrap().to_str().unwrap() {
            "taxonomy" => misplaced(&input, &read(&expected)),
            "notentailed" => misjudged(&input, &expected, Verdict::DoesNotFollow),
            _ => misjudged(&input, &expected, Verdict::Follows),
        });
        count += 1;
    }
    assert!(count > 100 && failures.is_empty(), "{failures:#?}");
}

#[test]
fn elk_realisations_have_no_further_types() {
    let Some(folder) = shared("corpus/conformance/elk/realization") else { return };
    for path in files(&folder, ".instancetaxonomy") {
        let mut ours = Session::new(load(&path.with_extension("owl")));
        let mut theirs = Session::new(load_beside(ours.ontology(), read(&path)));
        let (terms, names) = (ours.ontology().terms().clone(), theirs.ontology().names().to_vec());
        for (&class, &individual) in
            names.iter().flat_map(|class| names.iter().map(move |individual| (class, individual)))
        {
            if terms.op(class) == Op::Class && terms.op(individual) == Op::NamedIndividual {
                let question = ours.ontology().ofn(terms.make(Op::ClassAssertion, &[class, individual]));
                assert_eq!(
                    verdict(&mut ours, &question),
                    verdict(&mut theirs, &question),
                    "{}: {question}",
                    path.display()
                );
            }
        }
    }
}

#[test]
fn hierarchies_of_hermit_pellet_and_ore() {
    let Some(folder) = shared("corpus/conformance") else { return };
    let unpacked = |path: &Path| path.to_string_lossy().trim_end_matches(".gz").to_owned();
    let existing = |path: String| [format!("{path}.gz"), path].into_iter().find(|path| Path::new(path).exists());
    let mut pairs = Vec::new();
    for expected in files(&folder.join("classification"), "") {
        let name = unpacked(&expected);
        let input = name
            .strip_suffix(".txt")
            .map(String::from)
            .or_else(|| Some(format!("{}.owl", name.strip_suffix("-conclusions.owl")?)));
        pairs.extend(input.map(|input| (existing(input).unwrap(), expected)));
    }
    for expected in files(&folder.join("ore2015/expected/classification"), "") {
        let mut folders = expected.ancestors().skip(1).map(|folder| folder.file_name().unwrap().to_str().unwrap());
        let (name, track) = (folders.next().unwrap().trim_end_matches("-classify.dat"), folders.next().unwrap());
        pairs.push((existing(format!("{}/ore2015/ontologies/{track}/{name}", folder.display())).unwrap(), expected));
    }
    assert_eq!(pairs.len(), 20);
    let check = |(input, expected): &(String, std::path::PathBuf)| {
        let start = std::time::Instant::now();
        let failures = misplaced(Path::new(input), &read(expected));
        println!("{:.1?} {input}", start.elapsed());
        failures
    };
    let failures: Vec<String> = pairs.iter().flat_map(check).collect();
    assert!(failures.is_empty(), "{failures:#?}");
}

#[test]
fn whelk_suite_and_ore_realisations() {
    let Some(folder) = shared("corpus/conformance") else { return };
    let mut failures = Vec::new();
    for input in files(&folder.join("classification/whelk"), "")
        .into_iter()
        .filter(|path| path.to_string_lossy().contains("-asserted"))
    {
        for (kind, wanted) in [("-entailed", Verdict::Follows), ("-invalid", Verdict::DoesNotFollow)] {
            let axioms = input.with_file_name(input.file_name().unwrap().to_str().unwrap().replace("-asserted", kind));
            failures.extend(axioms.exists().then(|| misjudged(&input, &axioms, wanted)).into_iter().flatten());
        }
    }
    for expected in files(&folder.join("ore2015/expected/realisation/test/dl"), "") {
        let name = expected.parent().unwrap().file_name().unwrap().to_str().unwrap().trim_end_matches("-realise.dat");
        failures.extend(misjudged(&folder.join("ore2015/ontologies/dl").join(name), &expected, Verdict::Follows));
    }
    assert!(failures.is_empty(), "{failures:#?}");
}

/// Our justifications or repairs of the entailment in a folder, and the published ones.
fn ours_and_published(session: &mut Session, folder: &Path, command: Command) -> [BTreeSet<BTreeSet<Term>>; 2] {
    let entailment = load_beside(session.ontology(), read(&files(folder, ".entailment")[0]));
    let answer = ask(session, command, &entailment.ofn(entailment.axioms().next().unwrap()));
    assert_eq!(answer.complete, Some(true), "{}", folder.display());
    let ontology = session.ontology();
    let terms = |set: &AxiomSet| {
        set.axioms
            .iter()
            .map(|axiom| parse_term(ontology.terms(), &ontology.prefixes, &axiom.ofn, Sorts::AXIOM).unwrap())
            .collect()
    };
    let published = files(folder, if command == Command::Repair { ".repair" } else { ".justification" });
    [
        answer.justifications.or(answer.repairs).unwrap().iter().map(terms).collect(),
        published.iter().map(|path| load_beside(ontology, read(path)).axioms().collect()).collect(),
    ]
}

#[test]
fn published_justifications_and_repairs_of_small_ontologies() {
    let Some(folder) = shared("corpus/conformance/justifications/pinpointing/simple") else { return };
    for entailment in files(&folder, ".entailment") {
        let mut session = Session::new(load(&folder.join(entailment.with_extension("owl").file_name().unwrap())));
        for command in [Command::Justify, Command::Repair] {
            let [ours, published] = ours_and_published(&mut session, entailment.parent().unwrap(), command);
            assert_eq!(ours, published, "{command:?} of {}", entailment.display());
        }
    }
}

#[test]
fn published_justifications_of_galen_and_go() {
    for (suite, file, total) in [("full-galen_cel", "galen-el-derived", 84), ("go_cel", "go-termdb-old", 137)] {
        let Some(folder) = shared(&format!("corpus/conformance/justifications/pinpointing/{suite}")) else { return };
        let Some(path) = shared(&format!("corpus/large/{file}.owx.gz")) else { return };
        let (mut session, mut count) = (Session::new(load(&path)), 0);
        for entailment in files(&folder, ".entailment") {
            let [ours, published] = ours_and_published(&mut session, entailment.parent().unwrap(), Command::Justify);
            assert!(published.is_subset(&ours), "{}", entailment.display());
            count += published.len();
        }
        assert_eq!(count, total);
    }
}

#[test]
fn justification_counts_on_which_five_tools_agree() {
    let (Some(table), Some(classic)) =
        (shared("corpus/conformance/justifications/mups-counts.tsv"), shared("corpus/classic"))
    else {
        return;
    };
    let (table, mut sessions, mut failures, mut count) =
        (String::from_utf8(read(&table)).unwrap(), BTreeMap::new(), Vec::new(), 0);
    for row in table.lines().skip(1).map(|line| line.split('\t').collect::<Vec<_>>()) {
        let counts: BTreeSet<&str> = row[2..].iter().copied().filter(|cell| !cell.is_empty()).collect();
        let Some(expected) = counts.first().filter(|_| counts.len() == 1).and_then(|cell| cell.parse::<usize>().ok())
        else {
            continue;
        };
        let session = sessions.entry(row[0]).or_insert_with(|| {
            let plain = classic.join(format!("{}.owl", row[0]));
            Session::new(load(&if plain.exists() { plain } else { plain.with_extension("owl.gz") }))
        });
        let (ontology, terms) = (session.ontology(), session.ontology().terms());
        let is_it =
            |&&name: &&Term| terms.op(name) == Op::Class && wherefore_owl::short_name(terms.text(name)) == row[1];
        let class = *ontology.names().iter().find(is_it).unwrap_or_else(|| panic!("no class {row:?}"));
        let question = ontology.ofn(terms.sub_class_of(class, Term::NOTHING));
        let answer = ask(session, Command::Justify, &question);
        let found = answer.justifications.unwrap().len();
        println!("{} {} {found} {:.0} ms", row[0], row[1], answer.elapsed_ms);
        failures.extend((found != expected).then(|| format!("{row:?}: found {found}, {:?}", answer.reason)));
        count += 1;
    }
    assert!(count > 130 && failures.is_empty(), "{count} rows: {failures:#?}");
}
