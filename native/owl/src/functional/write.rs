//! Writes terms in functional syntax, with every IRI in full.

use crate::{Op, Sorts, Term, Terms};

pub fn render(terms: &Terms, term: Term) -> String {
    let mut out = String::new();
    write(terms, term, &mut out);
    out
}

fn write(terms: &Terms, term: Term, out: &mut String) {
    let (op, args) = terms.get(term);
    match (op, args) {
        (Op::AnonymousIndividual, _) => out.extend(["_:", terms.text(term)]),
        (Op::Variable, _) => out.extend(["Variable(<", terms.text(term), ">)"]),
        (Op::Text, _) => push_quoted(out, terms.text(term)),
        _ if op.has_text() => out.extend(["<", terms.text(term), ">"]),
        (Op::Number, _) => out.push_str(&terms.value(term).to_string()),
        (Op::Literal, &[lexical, datatype]) => {
            write(terms, lexical, out);
            out.push_str("^^");
            write(terms, datatype, out);
        }
        (Op::LangLiteral, &[text, language]) => {
            write(terms, text, out);
            out.extend(["@", terms.text(language)]);
        }
        (Op::FacetRestriction, _) => write_all(terms, args, out),
        (Op::HasKey, [class, properties @ ..]) => {
            let (data, object): (Vec<Term>, Vec<Term>) =
                properties.iter().partition(|&&property| terms.op(property) == Op::DataProperty);
            out.push_str("HasKey(");
            write(terms, *class, out);
            out.push_str(" (");
            write_all(terms, &object, out);
            out.push_str(") (");
            write_all(terms, &data, out);
            out.push_str("))");
        }
        _ => {
            let unqualified =
                op.shape().slot(0) == Sorts::NUMBER && matches!(args[2], Term::THING | Term::RDFS_LITERAL);
            out.extend([op.name(), "("]);
            write_all(terms, if unqualified { &args[..2] } else { args }, out);
            // The grammar wants two operands; repeating the only one keeps the meaning.
            if let ([only], true) = (args, repeats_single_operand(op)) {
                out.push(' ');
                write(terms, *only, out);
            }
            out.push(')');
        }
    }
}

fn repeats_single_operand(op: Op) -> bool {
    use Op::*;
    matches!(op, ObjectIntersectionOf | ObjectUnionOf | DataIntersectionOf | DataUnionOf)
        || matches!(op, EquivalentClasses | EquivalentObjectProperties | EquivalentDataProperties | SameIndividual)
}

fn write_all(terms: &Terms, args: &[Term], out: &mut String) {
    for (position, &arg) in args.iter().enumerate() {
        out.push_str(if position == 0 { "" } else { " " });
        write(terms, arg, out);
    }
}

pub(crate) fn push_quoted(out: &mut String, text: &str) {
    out.push('"');
    for c in text.chars() {
        out.extend(matches!(c, '"' | '\\').then_some('\\'));
        out.push(c);
    }
    out.push('"');
}
