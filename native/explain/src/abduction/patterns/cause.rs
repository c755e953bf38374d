//! The usual modelling mistakes, and the words for each.

use wherefore_owl::{Ontology, Op, Term};
use wherefore_reason::el::is_individual;

use crate::english::English;

pub const RESTATED: &str = "The ontology does not state the question, and it can simply be added.";

#[derive(Clone, Copy, PartialEq)]
pub enum Cause {
    /// An axiom, mostly a restriction or an assertion, is simply not there.
    Unstated(Term),
    /// A subclass, its missing superclass, and the condition that the superclass would meet.
    Link(Term, Term, Term),
    /// A class without any superclass, and the one that it may belong under.
    Stray(Term, Term),
    Primitive(Term),
    /// A class, and the expression that its name suggests.
    Undefined(Term, Term),
    /// A subject, and the property whose values are not closed.
    OpenWorld(Term, Term),
    Overlap(Term, Term),
    /// The axiom that would tell some successors apart.
    MayCoincide(Term),
    /// A subject, and its `only` or `max` restriction.
    NoSuccessor(Term, Term),
    /// A part, its property to the whole, the whole, and the property back.
    OneWay(Term, Term, Term, Term),
    /// A subject, and the union that it lies in.
    OpenCases(Term, Term),
    /// A subject, and a class that the counterexample chose for it.
    Choice(Term, Term),
    NotUnder(Term, Term),
    NotInverse(Term, Term),
    NotSymmetric(Term),
    NotTransitive(Term),
    NoChain(Term, Term, Term),
    NotFunctional(Term),
    /// Two individuals, and the key that would make them one.
    NoKey(Term, Term, Term),
    NoDomain(Term, Term),
    NoRange(Term, Term),
}

/// One sentence for some causes. Each clause starts with a word of ours, so no name changes its spelling.
pub fn sentence(ontology: &Ontology, causes: impl Iterator<Item = Cause>) -> String {
    let mut clauses: Vec<String> = causes.map(|cause| clause(ontology, cause)).collect();
    clauses.dedup();
    let text = clauses.join("; and ");
    let mut chars = text.chars();
    chars.next().into_iter().flat_map(char::to_uppercase).chain(chars).chain(['.']).collect()
}

fn clause(ontology: &Ontology, cause: Cause) -> String {
    let (english, terms) = (English(ontology), ontology.terms());
    let name = |term| english.name(term);
    let one = |subject| if is_individual(terms, subject) { name(subject) } else { english.one(subject) };
    match cause {
        Cause::Unstated(axiom) => format!("nothing says that {}", english.statement(axiom)),
        Cause::Link(sub, sup, condition) if sup == condition => {
            format!("nothing places {} under {}", name(sub), name(sup))
        }
        Cause::Link(sub, sup, condition) => {
            format!("nothing places {} under {}, each of which {}", name(sub), name(sup), english.does(condition))
        }
        Cause::Stray(sub, sup) => {
            format!("the class {} has no superclass, and may belong under {}", name(sub), name(sup))
        }
        Cause::Primitive(class) => {
            format!(
                "the class {} has only necessary conditions, so meeting them does not make anything {}",
                name(class),
                one(class)
            )
        }
        Cause::Undefined(class, definition) => {
            format!("the class {} has no definition, so {} is not recognised as one", name(class), one(definition))
        }
        Cause::OpenWorld(subject, p) => {
            format!(
                "what is stated of {} does not rule out further {} values, as nothing closes the list",
                one(subject),
                name(p)
            )
        }
        Cause::Overlap(a, b) => {
            format!("the classes {} and {} are not disjoint, so one thing can be both", name(a), name(b))
        }
        Cause::MayCoincide(axiom) => match terms.get(axiom) {
            (Op::DisjointClasses, all) => {
                format!(
                    "the classes {} are not disjoint, so one thing could count for several of them",
                    english.names(all, "and")
                )
            }
            (_, all) => format!(
                "nothing says that {} are different, so they may be names for one thing",
                english.names(all, "and")
            ),
        },
        Cause::NoSuccessor(subject, bound) => {
            let (op, args) = terms.get(bound);
            let word = if matches!(op, Op::ObjectAllValuesFrom | Op::DataAllValuesFrom) { "only" } else { "max" };
            let p = name(args[args.len() - 2]);
            format!(
                "the '{word}' restriction limits the {p} values of {}, but does not say that there are any",
                one(subject)
            )
        }
        Cause::OneWay(part, back, whole, p) => format!(
            "that {} does not mean that {}",
            english.statement(terms.sub_class_of(part, terms.some(back, whole))),
            english.statement(terms.sub_class_of(whole, terms.some(p, part)))
        ),
        Cause::OpenCases(subject, union) => {
            format!("it is known that {} {}, but not which", one(subject), english.does(union))
        }
        Cause::Choice(subject, class) => format!("it is left open whether {} {}", one(subject), english.does(class)),
        Cause::NotUnder(p, q) => format!("the property {} is not a sub-property of {}", name(p), name(q)),
        Cause::NotInverse(p, q) => format!("the properties {} and {} are not stated to be inverses", name(p), name(q)),
        Cause::NotSymmetric(p) => format!("the property {} is not symmetric, so it holds one way only", name(p)),
        Cause::NotTransitive(p) => {
            format!("the property {} is not transitive, so it does not reach along a path", name(p))
        }
        Cause::NoChain(p, q, result) => {
            format!("no property chain turns {} followed by {} into {}", name(p), name(q), name(result))
        }
        Cause::NotFunctional(p) => match terms.get(p) {
            (Op::ObjectInverseOf, &[p]) => {
                format!("the property {} is not inverse functional, so two things can share a value", name(p))
            }
            _ => format!("the property {} is not functional, so there can be several values", name(p)),
        },
        Cause::NoKey(a, b, key) => format!(
            "agreeing on {} does not make {} and {} the same, as no key says so",
            english.names(&terms.args(key)[1..], "and"),
            name(a),
            name(b)
        ),
        Cause::NoDomain(p, class) => format!("the domain of {} is not limited to {}", name(p), name(class)),
        Cause::NoRange(p, range) => format!("the range of {} is not limited to {}", name(p), name(range)),
    }
}
