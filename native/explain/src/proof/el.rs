//! Restates the derivation graph of EL saturation with OWL axioms, leaving out the steps that say nothing.

use rustc_hash::FxHashMap;
use wherefore_owl::{Op, Term, Terms};
use wherefore_reason::derivation::{Basis, Inference, Node};
use wherefore_reason::el::{Context, Fact, Rule, Saturation, Trace, is_individual};
use wherefore_reason::{Budget, Reasoner, Stop};

use super::{Steps, TAUTOLOGY, best};

/// How many inferences through lemmas a graph is given, at most.
const MOST_LEMMAS: usize = 2_000;

pub fn steps(reasoner: &mut Reasoner, question: Term, budget: &Budget) -> Result<Option<Steps>, Stop> {
    let Some(mut trace) = reasoner.trace(question, budget)? else { return Ok(None) };
    let saturation = reasoner.saturation();
    saturation.add_lemmas(&mut trace, MOST_LEMMAS, budget)?;
    let ranges = needed_ranges(&trace, budget)?;
    let (is_trivial, reasons) = (trace.derivable(|_| false), trace.reasons());
    let mut restater = Restater {
        terms: saturation.terms(),
        saturation,
        question,
        ranges,
        trace: &trace,
        axioms: Vec::new(),
        is_trivial,
    };
    restater.axioms = trace.conclusions().iter().map(|&fact| restater.axiom(fact)).collect();

    let mut steps = Steps::new(question);
    for (position, inference) in trace.inferences().iter().enumerate() {
        if position % 256 == 0 {
            budget.check()?;
        }
        restater.restate(inference, &mut steps);
        // One step takes a class to a part of its definition, without repeating the whole of it.
        if let (Basis::Rule(Rule::Conjunct), &[whole]) = (inference.basis, &inference.premises[..]) {
            let told = reasons[whole as usize].iter().map(|&at| &trace.inferences()[at as usize]);
            for told in told.filter(|told| told.basis == Basis::Rule(Rule::Subclass)) {
                restater.restate(&Inference { conclusion: inference.conclusion, ..told.clone() }, &mut steps);
            }
        }
    }
    Ok(Some(steps))
}

/// The ranges that a short proof uses in each context. Only those become part of how the context is written.
fn needed_ranges(trace: &Trace, budget: &Budget) -> Result<FxHashMap<Context, Vec<Term>>, Stop> {
    let mut ranges = FxHashMap::<Context, Vec<Term>>::default();
    let is_range = |inference: &Inference<Rule>| inference.basis == Basis::Rule(Rule::ReachedRange);
    if trace.inferences().iter().any(is_range) {
        // A range adds a step of its own, so it is taken only where it saves one.
        let weight = |fact: &Fact| if matches!(fact, Fact::Asserted(_)) { 4 } else { 1 };
        for inference in
            best::search(trace, false, weight, budget)?.into_iter().flatten().filter(|inference| is_range(inference))
        {
            if let Fact::Told(context, class) = trace.conclusions()[inference.conclusion as usize] {
                ranges.entry(context).or_default().push(class);
            }
        }
    }
    Ok(ranges)
}

struct Restater<'a> {
    terms: &'a Terms,
    saturation: &'a Saturation,
    question: Term,
    ranges: FxHashMap<Context, Vec<Term>>,
    trace: &'a Trace,
    /// For each node, what it says, and whether that holds without any axiom.
    axioms: Vec<Term>,
    is_trivial: Vec<bool>,
}

impl Restater<'_> {
    fn restate(&self, inference: &Inference<Rule>, steps: &mut Steps) {
        let (fact, mut conclusion) =
            (self.trace.conclusions()[inference.conclusion as usize], self.axioms[inference.conclusion as usize]);
        let rule = match inference.basis {
            Basis::Asserted(axiom) => return steps.infer(axiom, [], Basis::Asserted(axiom)),
            Basis::Rule(_) if self.is_evident(inference.conclusion) => {
                steps.infer(conclusion, [], Basis::Rule(TAUTOLOGY));
                Rule::ReachedRange
            }
            Basis::Rule(rule) => rule,
        };
        let mut premises: Vec<Term> = inference
            .premises
            .iter()
            .filter(|&&premise| !self.is_evident(premise))
            .map(|&at| self.axioms[at as usize])
            .collect();
        match (rule, fact) {
            (Rule::ReachedRange, Fact::Told(context, class)) if inference.basis == Basis::Rule(rule) => {
                conclusion = self.range(context, class);
            }
            (Rule::ReachedRange, _) => return,
            (Rule::Successor, Fact::Link(_, _, to) | Fact::Step(_, _, to)) => {
                premises.extend(self.ranges.get(&to).into_iter().flatten().map(|&class| self.range(to, class)));
            }
            _ => {}
        }
        steps.infer(conclusion, premises.iter().copied(), Basis::Rule(self.name(rule, conclusion, &premises)));
    }

    fn is_evident(&self, node: Node) -> bool {
        match self.trace.conclusions()[node as usize] {
            Fact::Told(context, class) if self.ranges.get(&context).is_some_and(|ranges| ranges.contains(&class)) => {
                true
            }
            Fact::Link(_, _, to) | Fact::Step(_, _, to) if self.ranges.contains_key(&to) => false,
            _ => self.is_trivial[node as usize],
        }
    }

    fn range(&self, context: Context, class: Term) -> Term {
        let property = self.saturation.reached_by(context).unwrap_or(Term::TOP_OBJECT_PROPERTY);
        self.terms.make(Op::ObjectPropertyRange, &[property, class])
    }

    fn axiom(&self, fact: Fact) -> Term {
        match fact {
            Fact::Goal => self.question,
            Fact::Asserted(axiom) => axiom,
            Fact::SubRole(sub, sup) => self.terms.make(Op::SubObjectPropertyOf, &[sub, sup]),
            Fact::Part(context, class) | Fact::Told(context, class) | Fact::Built(context, class) => {
                self.subsumption(context, class)
            }
            Fact::Link(from, property, to) | Fact::Step(from, property, to) => {
                let chain = if self.terms.op(property) == Op::ObjectPropertyChain {
                    self.terms.args(property)
                } else {
                    &[property]
                };
                let restrict = |filler, &link| {
                    let op =
                        if is_individual(self.terms, filler) { Op::ObjectHasValue } else { Op::ObjectSomeValuesFrom };
                    self.terms.make(op, &[link, filler])
                };
                self.subsumption(from, chain.iter().rev().fold(self.subject(to), restrict))
            }
        }
    }

    /// The class or individual that a context is written as.
    fn subject(&self, context: Context) -> Term {
        let root = self.saturation.root(context);
        self.ranges
            .get(&context)
            .map_or(root, |ranges| self.terms.and([self.class(root)].into_iter().chain(ranges.iter().copied())))
    }

    fn class(&self, term: Term) -> Term {
        match self.terms.get(term) {
            (Op::ObjectPropertyAssertion, &[property, _, object]) => {
                self.terms.make(Op::ObjectHasValue, &[property, object])
            }
            _ if is_individual(self.terms, term) => self.terms.nominal(term),
            _ => term,
        }
    }

    fn subsumption(&self, context: Context, sup: Term) -> Term {
        let (terms, sub, sup) = (self.terms, self.subject(context), self.class(sup));
        match terms.get(sup) {
            _ if !is_individual(terms, sub) => terms.sub_class_of(sub, sup),
            (Op::ObjectHasValue, &[property, object]) => {
                terms.make(Op::ObjectPropertyAssertion, &[property, sub, object])
            }
            (Op::ObjectOneOf, &[other]) if other != sub => terms.make(Op::SameIndividual, &[sub, other]),
            _ => terms.make(Op::ClassAssertion, &[sup, sub]),
        }
    }

    fn name(&self, rule: Rule, conclusion: Term, premises: &[Term]) -> &'static str {
        let uses = |op| premises.iter().any(|&premise| self.terms.op(premise) == op);
        match rule {
            _ if premises.is_empty() => TAUTOLOGY,
            Rule::Subclass if uses(Op::EquivalentClasses) => "Definition",
            Rule::Subclass if uses(Op::SameIndividual) => "Same individual",
            Rule::Subclass if uses(Op::DisjointUnion) => "Part of a union",
            Rule::Subclass if premises.len() > 1 && self.terms.op(conclusion).is_assertion() => "Member of a subclass",
            Rule::Subclass if premises.len() > 1 => "Subclass chain",
            Rule::Subclass | Rule::Conjunct => "Special case",
            Rule::Successor if premises.len() > 1 => "Range",
            Rule::Same | Rule::Successor => "Restatement",
            Rule::Intersection => "Conditions combined",
            Rule::Union => "Part of a union",
            Rule::Restriction if uses(Op::SubObjectPropertyOf) => "More general property",
            Rule::Restriction => "More general value",
            Rule::Domain => "Domain",
            Rule::Range | Rule::ReachedRange => "Range",
            Rule::Reflexive => "Reflexive property",
            Rule::Chain if uses(Op::TransitiveObjectProperty) => "Transitive property",
            Rule::Chain => "Property chain",
            Rule::SubProperty => "Sub-property chain",
            Rule::Disjoint if uses(Op::DifferentIndividuals) => "Different individuals",
            Rule::Disjoint => "Disjoint classes",
            Rule::Complement => "Contradiction",
            Rule::ImpossibleSuccessor => "Impossible value",
            Rule::Unsatisfiable => "Empty class",
            Rule::Inconsistent => "Inconsistent ontology",
            Rule::Question if self.terms.op(conclusion) == Op::EquivalentClasses => "Subclasses of each other",
            Rule::Question => "Restatement",
        }
    }
}
