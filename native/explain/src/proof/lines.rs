//! Proofs from the ALCH calculus and from resolution, without the steps that only their normal forms need.
//!
//! The first follows Breuer's "ALCH-Reasoner", the second the detailed proofs of EVEE.

use wherefore_owl::{Op, Term, Terms};
use wherefore_reason::alch::{self, Line, Part, Roles, as_axiom};
use wherefore_reason::derivation::Basis;
use wherefore_reason::{Budget, Stop, for_each_individual, forgetting};

use super::{CHAIN, COMBINED, INCONSISTENT, RESTATEMENT, SPECIAL_CASE, Steps, TAUTOLOGY};

pub fn by_consequences(terms: &Terms, axioms: &[Term], question: Term, budget: &Budget) -> Result<Option<Steps>, Stop> {
    use alch::Rule::*;
    let name = |rule| match rule {
        Start | Successor => RESTATEMENT,
        Unpack => SPECIAL_CASE,
        Told => CHAIN,
        Intersection => COMBINED,
        Denied => "Case ruled out",
        Union => "One of the cases",
        Contradiction => "Contradiction",
        ExcludedMiddle => "One or the other",
        Restriction => "More general value",
        Cases => "Cases of a value",
        ImpossibleSuccessor => "Impossible value",
        Universal => "Some and only",
    };
    assemble(terms, axioms, question, name, |goal| alch::derive(terms, axioms, goal, budget))
}

pub fn by_resolution(terms: &Terms, axioms: &[Term], question: Term, budget: &Budget) -> Result<Option<Steps>, Stop> {
    let name = |rule| match rule {
        forgetting::Rule::Normal => RESTATEMENT,
        forgetting::Rule::Resolution => "Resolution",
        forgetting::Rule::Values => "Some and only",
        forgetting::Rule::ImpossibleValue => "Impossible value",
    };
    assemble(terms, axioms, question, name, |goal| forgetting::derive(terms, axioms, goal, budget))
}

/// Joins the derivations of the inclusions that make a question, or else that of an impossible individual.
fn assemble<R: Copy>(
    terms: &Terms,
    axioms: &[Term],
    question: Term,
    name: impl Fn(R) -> &'static str,
    derive: impl Fn((Term, Term)) -> Result<Option<Vec<Line<R>>>, Stop>,
) -> Result<Option<Steps>, Stop> {
    let mut writer = Writer { terms, roles: Roles::new(terms, axioms), steps: Steps::new(question) };
    axioms.iter().for_each(|&axiom| writer.steps.infer(axiom, [], Basis::Asserted(axiom)));
    let prove = |writer: &mut Writer<'_>, part| match part {
        Part::Properties(r, s) => Ok(writer.roles.is_under(r, s).then(|| writer.sub_property(r, s))),
        Part::Classes(sub, sup) => match derive((sub, sup)) {
            Err(Stop::Effort) => Ok(None),
            lines => Ok(lines?.map(|lines| writer.lines(&lines, &name, as_axiom(terms, sub, sup)))),
        },
    };
    let parts = alch::parts(terms, question).map(|parts| parts.into_iter().map(|part| prove(&mut writer, part)));
    if let Some(Some(proved)) = parts.map(Iterator::collect::<Result<Option<Vec<Option<Term>>>, Stop>>).transpose()? {
        let rule = if terms.op(question) == Op::EquivalentClasses { "Subclasses of each other" } else { RESTATEMENT };
        writer.infer(question, proved.into_iter().flatten().collect(), rule);
        return Ok(Some(writer.steps));
    }
    let mut subjects = vec![Term::THING];
    axioms.iter().for_each(|&axiom| for_each_individual(terms, axiom, |it| subjects.push(terms.nominal(it))));
    subjects.dedup();
    for subject in subjects {
        if let Some(clash) = prove(&mut writer, Part::Classes(subject, Term::NOTHING))? {
            writer.infer(question, clash.into_iter().collect(), INCONSISTENT);
            return Ok(Some(writer.steps));
        }
    }
    Ok(None)
}

/// Its methods return what they concluded, unless that is a tautology, which no later step needs to cite.
struct Writer<'a> {
    terms: &'a Terms,
    roles: Roles,
    steps: Steps,
}

impl Writer<'_> {
    fn infer(&mut self, conclusion: Term, premises: Vec<Term>, rule: &'static str) -> Option<Term> {
        self.steps.infer(
            conclusion,
            premises.iter().copied(),
            Basis::Rule(if premises.is_empty() { TAUTOLOGY } else { rule }),
        );
        (!premises.is_empty()).then_some(conclusion)
    }

    fn sub_property(&mut self, r: Term, s: Term) -> Option<Term> {
        let path = self.roles.path(r, s).unwrap_or_default();
        if let [only] = path[..] {
            return Some(only);
        }
        self.infer(self.terms.make(Op::SubObjectPropertyOf, &[r, s]), path, "Sub-property chain")
    }

    fn lines<R: Copy>(&mut self, lines: &[Line<R>], name: impl Fn(R) -> &'static str, goal: Term) -> Option<Term> {
        let mut concluded: Vec<Option<Term>> = Vec::new();
        for line in lines {
            let mut premises: Vec<Term> =
                line.premises.iter().filter_map(|&at| concluded[at]).chain(line.axiom).collect();
            premises.extend(line.properties.and_then(|(r, s)| self.sub_property(r, s)));
            let has_cases = line.premises.iter().any(|&at| self.terms.op(lines[at].sup) == Op::ObjectUnionOf);
            let rule = match name(line.rule) {
                CHAIN if has_cases => "Cases",
                CHAIN if line.premises.len() > 1 => "Conditions met",
                rule => rule,
            };
            concluded.push(self.infer(as_axiom(self.terms, line.sub, line.sup), premises, rule));
        }
        self.infer(goal, concluded.pop().flatten().into_iter().collect(), SPECIAL_CASE)
    }
}
