//! The HTML report in a real browser: headless Chromium, worked through its DevTools protocol over a pipe.

use std::io::{BufRead, BufReader, Write};
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};

use crate::Folder;

const MARKUP: &str = "<html><img src=x></svg><script>document.title='run'</script>";

struct Browser {
    process: Child,
    replies: BufReader<ChildStdout>,
    session: Option<Value>,
    requests: Vec<String>,
}

impl Browser {
    fn start(folder: &Folder) -> Option<Browser> {
        let installed =
            |name: &&str| Command::new(name).arg("--version").output().is_ok_and(|ran| ran.status.success());
        let program = ["chromium", "chromium-browser", "google-chrome"].into_iter().find(installed)?;
        // The protocol runs on descriptors 3 and 4. Chromium's sandbox does not start as root, and no name resolves.
        let script = r#"[ "$(id -u)" != 0 ] || sandbox=--no-sandbox
            exec "$0" --headless $sandbox --remote-debugging-pipe --user-data-dir="$1" --disable-gpu \
                --disable-background-networking --disable-component-update --no-proxy-server \
                --host-resolver-rules='MAP * ~NOTFOUND' 3<&0 4>&1 </dev/null >/dev/null 2>&1"#;
        let mut command = Command::new("sh");
        command.args(["-c", script, program]).arg(folder.0.join("profile"));
        let mut process = command.stdin(Stdio::piped()).stdout(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(process.stdout.take().unwrap());
        let mut browser = Browser { process, replies, session: None, requests: Vec::new() };
        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}))["targetId"].take();
        let mut attached = browser.call("Target.attachToTarget", json!({"targetId": target, "flatten": true}));
        browser.session = Some(attached["sessionId"].take());
        browser.call("Network.enable", json!({}));
        Some(browser)
    }

    fn call(&mut self, method: &str, params: Value) -> Value {
        let mut message = json!({"id": 1, "method": method, "params": params});
        if let Some(session) = &self.session {
            message["sessionId"] = session.clone();
        }
        self.process.stdin.as_mut().unwrap().write_all(format!("{message}\0").as_bytes()).unwrap();
        loop {
            let mut bytes = Vec::new();
            self.replies.read_until(0, &mut bytes).unwrap();
            assert_eq!(bytes.pop(), Some(0), "the browser has ended");
            let mut reply: Value = serde_json::from_slice(&bytes).unwrap();
            if reply["method"] == "Network.requestWillBeSent" {
                self.requests.push(reply["params"]["request"]["url"].as_str().unwrap().to_owned());
            } else if reply["id"] == 1 {
                assert!(reply["error"].is_null(), "{method}: {reply}");
                return reply["result"].take();
            }
        }
    }

    fn value(&mut self, expression: &str) -> Value {
        let params = json!({"expression": expression, "returnByValue": true, "awaitPromise": true});
        let mut result = self.call("Runtime.evaluate", params);
        assert!(result["exceptionDetails"].is_null(), "{expression}: {result}");
        result["result"]["value"].take()
    }

    fn open(&mut self, folder: &Folder, page: &str) {
        self.requests.clear();
        self.call("Page.navigate", json!({"url": format!("file://{}", folder.0.join(page).display())}));
        self.value("new Promise(done => document.readyState == 'complete' ? done() : onload = () => done())");
    }

    /// The text that a reader sees, without that of folded branches.
    fn text(&mut self) -> String {
        self.value("document.body.innerText").as_str().unwrap().to_owned()
    }

    fn click(&mut self, selector: &str) {
        let place = self.value(&format!("document.querySelector('{selector}').getBoundingClientRect().toJSON()"));
        let [x, y] = ["x", "y"].map(|axis| place[axis].as_f64().unwrap() + 8.0);
        for kind in ["mousePressed", "mouseReleased"] {
            let event = json!({"type": kind, "x": x, "y": y, "button": "left", "clickCount": 1});
            self.call("Input.dispatchMouseEvent", event);
        }
    }
}

impl Drop for Browser {
    fn drop(&mut self) {
        // Waiting closes the pipe, which ends the browser.
        let _ = self.process.wait();
    }
}

#[test]
fn the_page_folds_its_proof_shows_labels_as_text_and_loads_nothing_else() {
    let folder = Folder::new();
    let Some(mut browser) = Browser::start(&folder) else {
        return writeln!(std::io::stderr(), "skipped: the test of the HTML page needs Chromium").unwrap();
    };
    let axioms = "SubClassOf(:A ObjectSomeValuesFrom(:r :Inner)) SubClassOf(ObjectSomeValuesFrom(:r :Inner) :C)";
    let label = format!("AnnotationAssertion(rdfs:label :Inner \"{MARKUP}\")");
    folder.write("odd.ofn", format!("Prefix(:=<urn:x#>) Ontology({label} {axioms} Declaration(Class(:D)))"));
    assert_eq!(folder.run("prove odd.ofn `A SubClassOf C` --output proof.html").status, 0);
    assert_eq!(folder.run("counterexample odd.ofn `A SubClassOf D` --output model.html").status, 0);

    browser.open(&folder, "proof.html");
    let premises = "document.querySelector('details li').checkVisibility()";
    let unfolded = browser.text();
    assert!(unfolded.contains("<img src=x></svg><script>"), "{unfolded}");
    assert_eq!(browser.value(premises), true);
    browser.click("summary");
    assert_eq!(browser.value(premises), false);
    assert!(browser.text().len() < unfolded.len());
    browser.click("summary");
    assert_eq!(browser.text(), unfolded);

    for page in ["proof.html", "model.html"] {
        browser.open(&folder, page);
        assert_eq!(browser.value("document.querySelectorAll('img, script').length"), 0);
        assert_eq!(browser.value("document.documentElement.scrollWidth <= innerWidth"), true);
        assert_eq!(browser.requests.len(), 1, "{:?}", browser.requests);
    }
    let drawn = browser.value("[...document.querySelectorAll('svg text')].map(text => text.textContent).join('')");
    assert!(drawn.as_str().unwrap().contains("<img"), "{drawn}");
    assert_eq!(browser.value("document.querySelector('svg').getBoundingClientRect().height > 40"), true);
}
