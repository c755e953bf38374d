//! Takes a question or a condition apart, and sends each kind to the patterns that can meet it.

use wherefore_owl::{Op, Term};
use wherefore_reason::Stop;

use super::scene::Scene;
use super::{Goal, Way};

impl Scene<'_> {
    pub fn ways(&mut self, goal: Goal) -> Result<Vec<Way>, Stop> {
        use Op::*;
        let (subject, condition) = match goal {
            Goal::Question(question) => return Ok(self.question(question)),
            Goal::Counterexample(question) => return self.rule_out_choices(question),
            Goal::Meet(subject, condition) => (subject, condition),
        };
        let (terms, mut ways) = (self.terms, Vec::new());
        let out = &mut ways;
        match terms.get(condition) {
            _ if condition == Term::NOTHING => self.make_empty(subject, out)?,
            (Class, _) => self.named(subject, condition, out)?,
            (ObjectIntersectionOf, all) => return Ok(vec![Way::through(0.0, all.iter().map(|&it| (subject, it)))]),
            (ObjectUnionOf, all) => out.extend(all.iter().map(|&operand| Way::through(0.2, [(subject, operand)]))),
            (ObjectComplementOf, &[operand]) => self.outside(subject, operand, out)?,
            (ObjectOneOf, all) => all.iter().try_for_each(|&individual| self.same(subject, individual, out))?,
            (ObjectSomeValuesFrom, &[p, filler]) => self.some(subject, p, filler, out)?,
            (ObjectHasValue, &[p, individual]) => self.some(subject, p, terms.nominal(individual), out)?,
            (ObjectAllValuesFrom, &[p, filler]) => self.only(subject, p, filler, out)?,
            (ObjectHasSelf, &[p]) => out.push(Way::state(3.5, terms.make(ReflexiveObjectProperty, &[p]))),
            (ObjectMinCardinality, &[n, p, filler]) => self.at_least(subject, terms.value(n), p, filler, out)?,
            (ObjectMaxCardinality, &[n, p, filler]) => self.at_most(subject, terms.value(n), p, filler, out)?,
            (op @ (ObjectExactCardinality | DataExactCardinality), &[n, p, filler]) => {
                let bounds = if op == DataExactCardinality {
                    [DataMinCardinality, DataMaxCardinality]
                } else {
                    [ObjectMinCardinality, ObjectMaxCardinality]
                };
                out.push(Way::through(0.0, bounds.map(|op| (subject, terms.make(op, &[n, p, filler])))));
            }
            _ => self.data(subject, condition, out)?,
        }
        self.link(subject, condition, out)?;
        self.split_cases(subject, condition, out)?;
        Ok(ways)
    }

    /// Turns a question into conditions. A question about properties has fixes of its own.
    fn question(&mut self, question: Term) -> Vec<Way> {
        use Op::*;
        let (terms, (op, args)) = (self.terms, self.terms.get(question));
        let pairs = || args.iter().enumerate().flat_map(|(at, &a)| args[at + 1..].iter().map(move |&b| (a, b)));
        let value = |op, p, value| terms.make(op, &[p, value]);
        let has_data = |p| value(DataSomeValuesFrom, p, Term::RDFS_LITERAL);
        let goals: Vec<(Term, Term)> = match (op, args) {
            (DisjointClasses, _) => pairs().map(|(a, b)| (a, terms.not(b))).collect(),
            (SameIndividual, _) => args.windows(2).map(|pair| (pair[0], terms.nominal(pair[1]))).collect(),
            (DifferentIndividuals, _) => pairs().map(|(a, b)| (a, terms.not(terms.nominal(b)))).collect(),
            (DisjointUnion, [whole, parts @ ..]) => {
                let questions = [
                    terms.make(EquivalentClasses, &[*whole, terms.or(parts.iter().copied())]),
                    terms.make(DisjointClasses, parts),
                ];
                return vec![Way { goals: questions.map(Goal::Question).to_vec(), ..Way::through(0.0, []) }];
            }
            (ObjectPropertyRange, &[p, class]) => vec![(Term::THING, terms.only(p, class))],
            (DataPropertyDomain, &[p, class]) => vec![(has_data(p), class)],
            (DataPropertyAssertion, &[p, a, literal]) => vec![(a, value(DataHasValue, p, literal))],
            (NegativeObjectPropertyAssertion, &[p, a, b]) => vec![(a, terms.not(value(ObjectHasValue, p, b)))],
            (NegativeDataPropertyAssertion, &[p, a, literal]) => vec![(a, terms.not(value(DataHasValue, p, literal)))],
            _ => wherefore_reason::el::parts(terms, question).unwrap_or_default(),
        };
        let mut ways = vec![Way::state(0.0, question)];
        if !goals.is_empty() {
            ways.push(Way::through(0.0, goals));
        }
        if !self.is_el {
            ways.push(Way { goals: vec![Goal::Counterexample(question)], ..Way::through(3.0, []) });
        }
        self.property_question(question, &mut ways);
        ways
    }
}
