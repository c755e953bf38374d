//! The command as a user or a script runs it: its answers, exit statuses and files.

mod answers;
mod browser;
mod changes;
mod corpus;
mod files;
mod robot;

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use serde_json::Value;

const BAKERY: &str = r#"Prefix(:=<http://example.org/bakery#>)
Ontology(<http://example.org/bakery.owl>
AnnotationAssertion(rdfs:label :Rye "rye loaf")
SubClassOf(Annotation(rdfs:comment "by custom") :Rye :Loaf)
SubClassOf(:Loaf :Bread)
SubClassOf(:Rye ObjectSomeValuesFrom(:madeOf :Flour))
SubClassOf(ObjectSomeValuesFrom(:madeOf :Flour) :Bread)
SubClassOf(:Crêpe :Cake)
)"#;

/// `Scone` is both a bread and a cake, and `FruitScone` inherits the fault.
const BROKEN: &str = "Prefix(:=<http://example.org/bakery#>) Prefix(b:=<http://example.org/bakery#>)
Ontology(<http://example.org/bakery.owl>
DisjointClasses(:Bread :Cake) SubClassOf(:Scone :Bread) SubClassOf(:Scone :Cake) SubClassOf(:FruitScone :Scone))";

/// A directory of its own for one test, with `bakery.ofn` and `broken.ofn` in it.
struct Folder(PathBuf);

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

impl Folder {
    fn new() -> Folder {
        let test = std::thread::current().name().unwrap().replace("::", "-");
        let folder = Folder(PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join(test));
        let _ = fs::remove_dir_all(&folder.0);
        fs::create_dir_all(&folder.0).unwrap();
        folder.write("bakery.ofn", BAKERY);
        folder.write("broken.ofn", BROKEN);
        folder
    }

    fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        fs::write(self.0.join(name), content).unwrap();
    }

    fn read(&self, name: &str) -> String {
        fs::read_to_string(self.0.join(name)).unwrap()
    }

    /// Arguments are split at spaces, except between backquotes.
    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(env!("CARGO_BIN_EXE_wherefore"));
        for (index, part) in line.split('`').enumerate() {
            if index % 2 == 0 {
                command.args(part.split_whitespace())
            } else {
                command.arg(part)
            };
        }
        command.current_dir(&self.0);
        command
    }

    fn run(&self, line: &str) -> Outcome {
        let output = self.command(line).output().unwrap();
        let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Outcome { status: output.status.code().unwrap(), out, err }
    }

    /// The one JSON answer of a run that succeeds.
    fn json(&self, line: &str) -> Value {
        let outcome = self.run(&format!("{line} --format json"));
        assert_eq!((outcome.status, &*outcome.err), (0, ""), "{line}");
        serde_json::from_str(&outcome.out).unwrap()
    }

    /// Checks that a run is refused, with no answer and with a message that has `cause` in it.
    fn assert_refused(&self, line: &str, cause: &str) {
        let outcome = self.run(line);
        assert_eq!((outcome.status, &*outcome.out), (2, ""), "{line}");
        assert!(outcome.err.contains(cause), "{line}: {}", outcome.err);
    }
}

impl Outcome {
    fn answers(&self) -> Vec<Value> {
        self.out.lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }
}

/// One field of each object of an array, as text.
fn column<'a>(array: &'a Value, field: &str) -> Vec<&'a str> {
    array.as_array().unwrap().iter().map(|object| object[field].as_str().unwrap_or("")).collect()
}
