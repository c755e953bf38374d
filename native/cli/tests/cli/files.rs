//! Question lists, output files, closed pipes and Ctrl-C.

use std::fs;
use std::io::{BufRead, BufReader};
use std::process::Stdio;

use serde_json::json;

use crate::{BAKERY, Folder, column};

#[test]
fn a_bad_line_gets_its_own_error_and_the_rest_run() {
    let folder = Folder::new();
    let list =
        "\u{feff}# wanted\r\nCrêpe SubClassOf Cake\r\n\r\nLoaf SubClassOf Braed\r\nSubClassOf(:Loaf :Cake) # why?";
    folder.write("utf8.txt", list);
    folder.write("utf16.txt", list.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
    for name in ["utf8.txt", "utf16.txt"] {
        let outcome = folder.run(&format!("check bakery.ofn --questions {name} --format json"));
        let answers = json!(outcome.answers());
        assert_eq!((outcome.status, column(&answers, "verdict")), (2, vec!["follows", "", "does-not-follow"]));
        assert_eq!((&answers[1]["line"], &answers[1]["input"]), (&json!(4), &json!("Loaf SubClassOf Braed")));
        assert!(answers[1]["error"].as_str().unwrap().ends_with("did you mean Bread?"));
        assert!(outcome.err.starts_with(&format!("error: {name}, line 4, column 17: ")), "{}", outcome.err);
    }
}

#[test]
fn a_list_may_come_from_standard_input_and_makes_one_page() {
    let folder = Folder::new();
    folder.write("list.txt", "Loaf SubClassOf Bread\nLoaf SubClassOf Cake\n");
    let list = fs::File::open(folder.0.join("list.txt")).unwrap();
    let output = folder.command("check bakery.ofn --questions - --expect follows").stdin(list).output().unwrap();
    assert_eq!(output.stdout, b"Follows: Loaf SubClassOf Bread\nDoes not follow: Loaf SubClassOf Cake\n");
    assert_eq!(output.status.code(), Some(1));
    let page = folder.run("ask bakery.ofn --questions list.txt --format html").out;
    assert_eq!(["<html", "<h1", "<svg"].map(|tag| page.matches(tag).count()), [1, 2, 1]);
    folder.write("empty.txt", "# nothing yet\n");
    folder.assert_refused("check bakery.ofn --questions empty.txt", "has no questions");
}

#[test]
fn an_output_file_is_whole_or_untouched_and_never_an_input() {
    let folder = Folder::new();
    assert_eq!(folder.run("check bakery.ofn `Loaf SubClassOf Bread` --output answer.md").out, "");
    folder.assert_refused("check bakery.ofn `Loaf SubClassOf Braed` --output answer.md", "Braed");
    assert_eq!(folder.read("answer.md"), "## Follows: Loaf SubClassOf Bread\n");
    assert_eq!(fs::read_dir(&folder.0).unwrap().count(), 3, "no draft is left");

    folder.write("list.txt", "Loaf SubClassOf Bread");
    folder.write("root.ofn", "Ontology(<urn:root> Import(<urn:bakery>))");
    folder.write(
        "map.xml",
        r#"<catalog xmlns="urn:oasis:names:tc:entity:xmlns:xml:catalog"><uri name="urn:bakery" uri="bakery.ofn"/></catalog>"#,
    );
    for input in ["./root.ofn", "bakery.ofn", "list.txt", "map.xml"] {
        folder.assert_refused(
            &format!("check root.ofn --catalog map.xml --questions list.txt -o {input}"),
            "is an input",
        );
    }
    assert_eq!(folder.read("bakery.ofn"), BAKERY);
    folder.assert_refused("info bakery.ofn --output absent/info.txt", "cannot write absent/info.txt");
}

/// Starts on a list whose answers overfill a pipe, so that the command is still at work when the first is read.
fn start_long_list(folder: &Folder) -> (std::process::Child, impl Iterator<Item = String> + use<>) {
    folder.write("list.txt", "Loaf SubClassOf Bread\n".repeat(20_000));
    let mut command = folder.command("check bakery.ofn --questions list.txt --format json");
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let mut lines = BufReader::new(child.stdout.take().unwrap()).lines().map(Result::unwrap);
    assert!(lines.next().unwrap().contains("follows"));
    (child, lines)
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let (child, lines) = start_long_list(&Folder::new());
    drop(lines);
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), &*output.stderr), (Some(0), &b""[..]));
}

#[cfg(unix)]
#[test]
fn ctrl_c_leaves_whole_answers_and_says_how_far_it_got() {
    let (child, lines) = start_long_list(&Folder::new());
    let kill = format!("kill -INT {}", child.id());
    assert!(std::process::Command::new("sh").args(["-c", &kill]).status().unwrap().success());
    let answers = 1 + lines.filter(|line| serde_json::from_str::<serde_json::Value>(line).is_ok()).count();
    let output = child.wait_with_output().unwrap();
    assert_eq!(output.status.code(), Some(130));
    assert_eq!(String::from_utf8_lossy(&output.stderr), format!("Interrupted after {answers} of 20000 questions.\n"));
}

#[test]
fn a_long_list_gets_the_same_answers_from_any_number_of_jobs() {
    let folder = Folder::new();
    let names = ["Rye", "Loaf", "Bread", "Crêpe", "Cake", "Braed"];
    let pairs = names.iter().flat_map(|sub| names.iter().map(move |sup| format!("{sub} SubClassOf {sup}\n")));
    folder.write("list.txt", pairs.collect::<String>());
    let [one, others @ ..] =
        [1, 2, 5].map(|jobs| folder.run(&format!("ask bakery.ofn --questions list.txt --jobs {jobs}")));
    assert!(one.out.contains("Does not follow: Cake SubClassOf Bread") && one.status == 2, "{}", one.out);
    for other in others {
        assert_eq!((&other.out, &other.err, other.status), (&one.out, &one.err, one.status));
    }
}
