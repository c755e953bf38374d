//! Any bytes as an ontology file: they are refused or read, and each axiom that is read can be written and read again.

#![no_main]

use libfuzzer_sys::fuzz_target;
use wherefore_load::{Options, load_text};
use wherefore_owl::functional::parse_term;
use wherefore_owl::{Op, Prefixes, Sorts};

fuzz_target!(|bytes: &[u8]| {
    // A text has no folder and there is no catalog, so no import opens a file.
    let options = Options { ignore_missing_imports: true, ..Options::default() };
    let Ok(ontology) = load_text(bytes, "http://example.org/", None, &options) else { return };
    let terms = ontology.terms();
    for axiom in ontology.axioms() {
        assert!(!ontology.text(axiom).is_empty());
        // The readers let through names that functional syntax has no way to write.
        let mut is_writable = true;
        terms.walk(axiom, &mut |term| {
            let is_word = |word| terms.text(word).chars().all(char::is_alphanumeric);
            is_writable &= match terms.get(term) {
                (Op::LangLiteral, &[_, tag]) => is_word(tag),
                (Op::AnonymousIndividual, _) => is_word(term),
                (op, _) => op == Op::Text || !terms.text(term).contains(['>', '\n']),
            };
        });
        if is_writable {
            let text = ontology.ofn(axiom);
            assert_eq!(parse_term(terms, &Prefixes::default(), &text, Sorts::AXIOM), Ok(axiom), "{text}");
        }
    }
});
