//! What is known of the subjects that the search visits: their classes, their conditions and their successors.
//!
//! A subject is a class expression or an individual. Saturation answers first. Beyond EL, the tableau is asked for
//! a counterexample before a condition counts as unmet.

use std::rc::Rc;
use std::time::Duration;

use rustc_hash::FxHashMap;
use wherefore_owl::{Op, Term, TermMap, TermSet, Terms};
use wherefore_reason::el::{self, is_individual};
use wherefore_reason::model::Sketch;
use wherefore_reason::{Budget, Decision, Reasoner, Stop};

use super::Goal;
use super::told::{self, Told, conjuncts};
use crate::abduction::Problem;

/// How often the tableau is asked, and for how long each time. Without it the search only guesses less well.
const MOST_TESTS: usize = 400;
const TEST_TIME: Duration = Duration::from_secs(1);
/// In a module larger than this, saturation alone judges the conditions that are in EL.
const SMALL_MODULE: usize = 1_500;

/// An edge from a subject.
#[derive(Clone, Copy, PartialEq)]
pub struct Link {
    pub property: Term,
    /// A class expression or an individual.
    pub to: Term,
    /// Whether an axiom demands this very edge, which no chain or inverse merely implies.
    pub is_own: bool,
}

pub struct Facts {
    pub names: TermSet,
    /// The compound expressions that it is told to meet, in order.
    pub conditions: Vec<Term>,
    /// Its own first.
    pub links: Vec<Link>,
}

pub struct Scene<'a> {
    pub problem: &'a Problem<'a>,
    pub terms: &'a Terms,
    pub told: &'a Told,
    pub reasoner: &'a mut Reasoner,
    pub budget: &'a Budget,
    /// Whether saturation is complete for the questions.
    pub is_el: bool,
    is_small: bool,
    tests_left: usize,
    met: FxHashMap<(Term, Term), bool>,
    facts: TermMap<Rc<Facts>>,
    supers: TermMap<Rc<[Term]>>,
    words: TermMap<Vec<u64>>,
    /// The counterexample of each question that has needed one.
    pub counterexamples: TermMap<Rc<Sketch>>,
}

impl<'a> Scene<'a> {
    pub fn new(
        problem: &'a Problem<'a>,
        reasoner: &'a mut Reasoner,
        told: &'a Told,
        budget: &'a Budget,
    ) -> Result<Scene<'a>, Stop> {
        let (mut is_el, mut is_small) = (true, true);
        for &question in problem.questions {
            if !reasoner.el_is_complete(question, budget)? {
                is_el = false;
                is_small &= reasoner.focus(question, budget)?.axioms.len() <= SMALL_MODULE;
            }
        }
        Ok(Scene {
            problem,
            terms: problem.ontology.terms(),
            told,
            reasoner,
            budget,
            is_el,
            is_small,
            tests_left: MOST_TESTS,
            met: FxHashMap::default(),
            facts: TermMap::default(),
            supers: TermMap::default(),
            words: TermMap::default(),
            counterexamples: TermMap::default(),
        })
    }

    pub fn is_individual(&self, subject: Term) -> bool {
        is_individual(self.terms, subject)
    }

    pub fn is_class(&self, subject: Term) -> bool {
        self.terms.op(subject) == Op::Class && !subject.is_built_in()
    }

    pub fn as_class(&self, subject: Term) -> Term {
        if self.is_individual(subject) { self.terms.nominal(subject) } else { subject }
    }

    /// The axiom that says that a subject meets a condition.
    pub fn axiom(&self, subject: Term, condition: Term) -> Term {
        let terms = self.terms;
        match terms.get(condition) {
            _ if !self.is_individual(subject) => terms.sub_class_of(subject, condition),
            (Op::ObjectHasValue, &[p, object]) => match terms.get(p) {
                (Op::ObjectInverseOf, &[p]) => terms.make(Op::ObjectPropertyAssertion, &[p, object, subject]),
                _ => terms.make(Op::ObjectPropertyAssertion, &[p, subject, object]),
            },
            (Op::DataHasValue, &[p, literal]) => terms.make(Op::DataPropertyAssertion, &[p, subject, literal]),
            (Op::ObjectOneOf, &[other]) => terms.make(Op::SameIndividual, &[subject, other]),
            _ => terms.make(Op::ClassAssertion, &[condition, subject]),
        }
    }

    /// Whether saturation shows that a subject meets a condition.
    pub fn is_shown(&mut self, subject: Term, condition: Term) -> Result<bool, Stop> {
        let (subject, condition) = match self.terms.get(condition) {
            (Op::ObjectComplementOf, &[other]) => (self.terms.and([self.as_class(subject), other]), Term::NOTHING),
            _ => (subject, condition),
        };
        self.reasoner.saturation().subsumes(subject, condition, self.budget)
    }

    pub fn meets(&mut self, subject: Term, condition: Term) -> Result<bool, Stop> {
        if let Some(&known) = self.met.get(&(subject, condition)) {
            return Ok(known);
        }
        let mut meets = self.is_shown(subject, condition)?;
        if !meets && self.tests_left > 0 {
            let question = self.axiom(subject, condition);
            let is_open = (!self.is_el && self.is_small) || !el::is_el_question(self.terms, question);
            if is_open && !self.problem.questions.contains(&question) {
                self.tests_left -= 1;
                match self.reasoner.decide(question, &self.budget.with_timeout(TEST_TIME)) {
                    Ok(decision) => meets = decision == Decision::Follows,
                    Err(_) => self.tests_left = self.budget.check().map(|()| 0)?,
                }
            }
        }
        self.met.insert((subject, condition), meets);
        Ok(meets)
    }

    pub fn unmet(&mut self, goals: &[Goal]) -> Result<Vec<Goal>, Stop> {
        let mut unmet = Vec::new();
        for &goal in goals {
            match goal {
                Goal::Meet(subject, condition) if self.meets(subject, condition)? => {}
                _ => unmet.push(goal),
            }
        }
        Ok(unmet)
    }

    /// Whether an axiom neither empties its subclass nor closes a cycle in the hierarchy, as far as saturation sees.
    pub fn is_sensible(&mut self, axiom: Term) -> Result<bool, Stop> {
        Ok(match self.terms.get(axiom) {
            _ if self.problem.questions.contains(&axiom) => true,
            (Op::SubClassOf, &[sub, sup]) | (Op::ClassAssertion, &[sup, sub]) if self.is_class(sup) => {
                let is_cycle = self.is_class(sub) && self.is_shown(sup, sub)?;
                !is_cycle && !self.is_shown(sub, self.terms.not(sup))?
            }
            _ => true,
        })
    }

    pub fn facts(&mut self, subject: Term) -> Result<Rc<Facts>, Stop> {
        if let Some(facts) = self.facts.get(&subject) {
            return Ok(facts.clone());
        }
        let (terms, saturation) = (self.terms, self.reasoner.saturation());
        saturation.expect([subject]);
        let context = saturation.saturate(subject, self.budget)?;
        let names: TermSet = saturation.named_subsumers(context).collect();
        let told = saturation.subsumers(context).filter(|&(class, told)| told && !terms.args(class).is_empty());
        // Saturation does not read the cover of a disjoint union.
        let covers =
            names.iter().flat_map(|&name| self.told.above(name)).filter(|&&it| terms.op(it) == Op::ObjectUnionOf);
        let as_class = |(class, _)| match terms.get(class) {
            (Op::ObjectPropertyAssertion, &[p, _, object]) => terms.make(Op::ObjectHasValue, &[p, object]),
            _ => class,
        };
        let mut conditions: Vec<Term> = told.map(as_class).chain(covers.copied()).collect();
        terms.sort(&mut conditions);
        conditions.dedup();
        let link = |(property, to), is_own| match terms.get(to) {
            (Op::ObjectOneOf, &[individual]) => Link { property, to: individual, is_own },
            _ => Link { property, to, is_own },
        };
        let own = conditions.iter().filter_map(|&condition| el::successor(terms, condition));
        let mut links: Vec<Link> = own.map(|edge| link(edge, true)).collect();
        let derived = saturation.links(context).iter().filter(|edge| terms.op(edge.0) != Op::ObjectPropertyChain);
        let mut derived: Vec<Link> = derived.map(|&(p, to)| link((p, saturation.root(to)), false)).collect();
        derived.sort_by(|a, b| terms.compare_lists(&[a.property, a.to], &[b.property, b.to]));
        links.extend(derived);
        if self.is_individual(subject) {
            links.extend(self.further_links(subject)?);
        }
        let mut seen = rustc_hash::FxHashSet::default();
        links.retain(|link| seen.insert((link.property, link.to)));
        Ok(self.facts.entry(subject).or_insert(Rc::new(Facts { names, conditions, links })).clone())
    }

    pub fn supers(&mut self, property: Term) -> Rc<[Term]> {
        self.supers.entry(property).or_insert_with(|| self.told.supers(property)).clone()
    }

    pub fn is_sub(&mut self, sub: Term, sup: Term) -> bool {
        sub == sup || sup == Term::TOP_OBJECT_PROPERTY || self.supers(sub).contains(&sup)
    }

    /// The links of a subject by a property or one under it.
    pub fn links_by(&mut self, subject: Term, property: Term) -> Result<Vec<Link>, Stop> {
        Ok(self.facts(subject)?.links.iter().copied().filter(|link| self.is_sub(link.property, property)).collect())
    }

    /// The fillers of the `only` restrictions of a subject that bear on a property.
    pub fn limits(&mut self, subject: Term, property: Term) -> Result<Vec<Term>, Stop> {
        let (terms, facts) = (self.terms, self.facts(subject)?);
        let limit = |&condition: &Term| match terms.get(condition) {
            (Op::ObjectAllValuesFrom | Op::DataAllValuesFrom, &[p, filler]) if self.is_sub(property, p) => Some(filler),
            _ => None,
        };
        Ok(facts.conditions.iter().filter_map(limit).collect())
    }

    pub fn ranges(&mut self, property: Term) -> Vec<Term> {
        let (terms, told, supers) = (self.terms, self.told, self.supers(property));
        let stated = |p, op| told.about(terms, p, op).map(|args| args[1]);
        let both =
            |&p: &Term| stated(p, Op::ObjectPropertyRange).chain(stated(terms.inverse(p), Op::ObjectPropertyDomain));
        supers.iter().flat_map(both).collect()
    }

    /// The subject at the end of a link: its filler, with all that the property and the start demand of it.
    pub fn end(&mut self, subject: Term, link: Link) -> Result<Term, Stop> {
        if self.is_individual(link.to) {
            return Ok(link.to);
        }
        let mut all = conjuncts(self.terms, link.to);
        for demand in [self.limits(subject, link.property)?, self.ranges(link.property)].concat() {
            if !self.is_shown(link.to, demand)? {
                all.push(demand);
            }
        }
        Ok(self.terms.and(all))
    }

    /// The share of the words in one name that the other has too.
    pub fn echo(&mut self, of: Term, within: Term) -> f32 {
        if !self.terms.op(of).is_name() || !self.terms.op(within).is_name() {
            return 0.0;
        }
        for name in [of, within] {
            self.words.entry(name).or_insert_with(|| told::words(&self.problem.ontology.plain_name(name)));
        }
        let (words, others) = (&self.words[&of], &self.words[&within]);
        words.iter().filter(|word| others.contains(word)).count() as f32 / words.len().max(1) as f32
    }
}
