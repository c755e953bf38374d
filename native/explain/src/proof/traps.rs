//! The points of OWL's meaning that surprise people, and the steps that rely on them.
//!
//! A trap is told from the axioms of a step, so it is found whichever method made the proof.

use wherefore_owl::vocab::XSD;
use wherefore_owl::{Ontology, Op, Term, Terms};
use wherefore_reason::datatypes::ValueSet;

use super::{INCONSISTENT, Step};
use crate::english::English;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Trap {
    pub name: &'static str,
    pub sentence: String,
}

/// The trap of each step. The same one is pointed out only once.
pub fn traps(ontology: &Ontology, steps: &[Step]) -> Vec<Option<Trap>> {
    let (mut told, mut limits) = (Vec::new(), Vec::new());
    let trap = |step: &Step| {
        let premises: Vec<Term> = step.premises.iter().map(|&premise| steps[premise].conclusion).collect();
        let scene = Scene { terms: ontology.terms(), english: English(ontology), step, premises };
        let found = scene.several_limits(&mut limits).or_else(|| scene.datatypes()).or_else(|| scene.properties());
        let (name, sentence) = found.or_else(|| scene.classes())?;
        let trap = Trap { name, sentence };
        (!told.contains(&trap)).then(|| (told.push(trap.clone()), trap).1)
    };
    steps.iter().map(trap).collect()
}

type Found = Option<(&'static str, String)>;

struct Scene<'a> {
    terms: &'a Terms,
    english: English<'a>,
    step: &'a Step,
    premises: Vec<Term>,
}

impl Scene<'_> {
    /// The operands of the first premise of one of some kinds.
    fn premise(&self, ops: &[Op]) -> Option<&[Term]> {
        self.premises.iter().map(|&premise| self.terms.get(premise)).find(|it| ops.contains(&it.0)).map(|it| it.1)
    }

    /// The parts of the premises that pass a test.
    fn parts(&self, test: impl Fn(Term) -> bool) -> Vec<Term> {
        let mut found = Vec::new();
        self.premises.iter().for_each(|&it| self.terms.walk(it, &mut |part| found.extend(test(part).then_some(part))));
        found
    }

    /// The class that the step puts something in.
    fn concluded(&self) -> Option<Term> {
        match self.terms.get(self.step.conclusion) {
            (Op::SubClassOf, &[_, class]) | (Op::ClassAssertion, &[class, _]) => Some(class),
            _ => None,
        }
    }

    /// `limits` has the domains and ranges that earlier steps used.
    fn several_limits(&self, limits: &mut Vec<Term>) -> Found {
        let terms = self.terms;
        let is_limit = |&&it: &&Term| {
            matches!(terms.op(it), Op::ObjectPropertyDomain | Op::DataPropertyDomain | Op::ObjectPropertyRange)
        };
        // A step that derives another domain or range only passes one on.
        let used = self.premises.iter().filter(is_limit).filter(|_| !is_limit(&&self.step.conclusion));
        let mut found = None;
        for &limit in used {
            let (op, args) = terms.get(limit);
            if let Some(&other) =
                limits.iter().find(|&&it| it != limit && terms.op(it) == op && terms.args(it)[0] == args[0])
            {
                let (name, noun) =
                    (self.english.name(args[0]), if op == Op::ObjectPropertyRange { "ranges" } else { "domains" });
                let both = self.english.names(&[terms.args(other)[1], args[1]], "and");
                found =
                    Some(format!("Several {noun} hold together: those of {name}, {both}, mean both and not either."));
            }
            limits.push(limit);
        }
        Some(("several-domains-intersect", found?))
    }

    fn datatypes(&self) -> Found {
        let terms = self.terms;
        self.concluded().filter(|&class| class == Term::NOTHING || terms.op(class) == Op::ObjectComplementOf)?;
        let datatypes = self.parts(|part| terms.op(part) == Op::Datatype);
        let set = |datatype| ValueSet::of(terms, datatype).ok();
        let of_family = |name: &str| {
            let family = set(terms.name(Op::Datatype, name))?;
            datatypes
                .iter()
                .copied()
                .find(|&it| set(it).is_some_and(|it| it.intersection(&family.complement()).is_empty()))
        };
        if let (Some(&tagged), Some(_)) =
            (self.parts(|part| terms.op(part) == Op::LangLiteral).first(), of_family(&format!("{XSD}string")))
        {
            let sentence =
                format!("A text with a language tag, such as {}, is not an xsd:string.", self.english.name(tagged));
            return Some(("language-tag-is-not-a-string", sentence));
        }
        let families = [format!("{}real", wherefore_owl::vocab::OWL), format!("{XSD}float"), format!("{XSD}double")];
        let numbers: Vec<Term> = families.iter().filter_map(|name| of_family(name)).collect();
        let sentence = format!(
            "The number types {} are disjoint: they share no value, even where the numbers look alike.",
            self.english.names(&numbers, "and")
        );
        (numbers.len() > 1).then_some(("number-types-are-disjoint", sentence))
    }

    fn properties(&self) -> Found {
        use Op::*;
        let (terms, name, op) =
            (self.terms, |args: &[Term]| self.english.name(args[0]), self.terms.op(self.step.conclusion));
        if let Some(args) = self.premise(&[ReflexiveObjectProperty]).filter(|_| op != ReflexiveObjectProperty) {
            let sentence = format!(
                "Reflexivity is global: {} links everything to itself, not only what it is meant for.",
                name(args)
            );
            return Some(("reflexivity-is-global", sentence));
        }
        let is_one = |part| matches!(terms.get(part), (ObjectMaxCardinality | ObjectExactCardinality, &[n, ..]) if terms.value(n) == 1);
        let limited = self.premise(&[FunctionalObjectProperty, InverseFunctionalObjectProperty]).map(name);
        let limited = limited.or_else(|| self.parts(is_one).first().map(|&it| name(&terms.args(it)[1..])));
        let merges = op == SameIndividual || ["One value allowed", "Two values, one allowed"].contains(&self.step.rule);
        if let Some(property) = limited.filter(|_| merges) {
            let sentence = format!(
                "Functionality is not a check: where {property} allows one value, two values are merged into the same individual."
            );
            return Some(("functionality-merges", sentence));
        }
        self.concluded().or(op.is_assertion().then_some(Term::THING))?;
        if let Some(args) = self.premise(&[ObjectPropertyDomain, DataPropertyDomain]) {
            let is_typed = self.concluded().is_some_and(|class| class == args[1] || terms.op(class) == Class);
            let sentence = format!(
                "A domain is not a check: whatever uses {} is inferred to be {}.",
                name(args),
                self.english.one(args[1])
            );
            return is_typed.then_some(("domain-infers-type", sentence));
        }
        if let Some(args) = self.premise(&[ObjectPropertyRange]) {
            let sentence = format!(
                "A range is not a check: every value of {} is inferred to be {}.",
                name(args),
                self.english.one(args[1])
            );
            return Some(("range-infers-type", sentence));
        }
        let chain = self
            .premises
            .iter()
            .map(|&it| terms.get(it))
            .find(|it| it.0 == SubObjectPropertyOf && terms.op(it.1[0]) == ObjectPropertyChain)?;
        let sentence = format!(
            "A property chain passes values along: a path gives a {} link that nobody stated.",
            name(&chain.1[1..])
        );
        Some(("chain-passes-values-on", sentence))
    }

    fn classes(&self) -> Found {
        use Op::*;
        let (terms, conclusion) = (self.terms, self.step.conclusion);
        let is_void = |part| matches!(terms.get(part), (ObjectAllValuesFrom, [_, Term::NOTHING]));
        let mut void = self
            .parts(is_void)
            .first()
            .copied()
            .filter(|_| self.concluded().is_some_and(|it| terms.op(it) == ObjectAllValuesFrom && !is_void(it)));
        if let (SubClassOf, &[sub, _]) = terms.get(conclusion) {
            void = void.or(Some(sub).filter(|&sub| is_void(sub) && self.premises.len() == 1));
        }
        if let Some(void) = void {
            let property = self.english.name(terms.args(void)[0]);
            let sentence = format!(
                "'only' holds of nothing too: what has no {property} link at all meets every '{property} only' restriction."
            );
            return Some(("only-holds-of-nothing", sentence));
        }
        let is_empty = |&premise: &Term| matches!(terms.get(premise), (SubClassOf, [_, Term::NOTHING]));
        if self.step.rule == INCONSISTENT && !is_empty(&conclusion) {
            return Some(("inconsistency-implies-everything", "An inconsistent ontology implies every axiom.".into()));
        }
        if self.step.rule == "Empty class" && self.premises.iter().all(is_empty) {
            return Some((
                "empty-class-is-under-everything",
                "A class that can have no members is a subclass of every class.".into(),
            ));
        }
        let from_class = self.premises.iter().any(|&it| matches!(terms.op(it), SubClassOf | EquivalentClasses));
        let sentence = "A 'value' restriction gives each member the value, even where an editor does not list it.";
        (matches!(terms.op(conclusion), DataPropertyAssertion | ObjectPropertyAssertion) && from_class)
            .then(|| ("value-comes-from-class", sentence.into()))
    }
}
