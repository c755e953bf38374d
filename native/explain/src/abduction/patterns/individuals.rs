//! Patterns for individuals that may or may not be the same, and what the tableau's counterexample adds to the search.

use std::rc::Rc;
use std::time::Duration;

use wherefore_owl::{Op, Term};
use wherefore_reason::Stop;
use wherefore_reason::el::has_individual;
use wherefore_reason::model::Sketch;

use super::Way;
use super::cause::Cause;
use super::scene::{Link, Scene};
use crate::counterexample;

/// The search goes on without a counterexample that takes longer than this.
const COUNTEREXAMPLE_TIME: Duration = Duration::from_secs(2);

impl Scene<'_> {
    /// Empty if none was found.
    fn counterexample(&mut self, question: Term) -> Result<Rc<Sketch>, Stop> {
        if !self.counterexamples.contains_key(&question) {
            let (cache, budget) =
                (&mut counterexample::Cache::default(), self.budget.with_timeout(COUNTEREXAMPLE_TIME));
            let found =
                counterexample::of_whole_ontology(self.problem.ontology, self.reasoner, cache, question, &budget);
            self.budget.check()?;
            self.counterexamples
                .insert(question, found.ok().flatten().map(|it| it.graph.sketch).unwrap_or_default().into());
        }
        Ok(self.counterexamples[&question].clone())
    }

    /// The links of an individual that saturation lacks: assertions read backwards, and the edges to other individuals
    /// in the counterexample of a question about individuals.
    pub fn further_links(&mut self, individual: Term) -> Result<Vec<Link>, Stop> {
        let terms = self.terms;
        let incoming =
            self.told.about(terms, individual, Op::ObjectPropertyAssertion).filter(|args| args[2] == individual);
        let mut links: Vec<Link> =
            incoming.map(|args| Link { property: terms.inverse(args[0]), to: args[1], is_own: true }).collect();
        for &question in self.problem.questions {
            if has_individual(terms, question) && !self.is_el {
                let model = self.counterexample(question)?;
                let names = |x: u32| &model.elements[x as usize].individuals[..];
                for &(_, property, to) in model.edges.iter().filter(|edge| names(edge.0) == [individual]) {
                    links.extend((names(to).len() == 1).then(|| Link { property, to: names(to)[0], is_own: false }));
                }
            }
        }
        Ok(links)
    }

    /// The counterexample puts the subject of a question into a class that it need not be in.
    pub fn rule_out_choices(&mut self, question: Term) -> Result<Vec<Way>, Stop> {
        let ((Op::SubClassOf, &[subject, _]) | (Op::ClassAssertion, &[_, subject])) = self.terms.get(question) else {
            return Ok(Vec::new());
        };
        let (terms, model) = (self.terms, self.counterexample(question)?);
        let named = model.elements.iter().find(|element| element.individuals.contains(&subject));
        let mut classes = named.or(model.elements.first()).map(|element| element.classes.clone()).unwrap_or_default();
        classes.retain(|&class| !terms.is_fresh(class));
        terms.sort(&mut classes);
        let (owner, mut ways) = (self.owner(subject)?, Vec::new());
        for class in classes {
            if ways.len() < 4 && !self.meets(subject, class)? {
                ways.push(Way {
                    cause: Some(Cause::Choice(owner, class)),
                    ..Way::through(0.0, [(subject, terms.not(class))])
                });
            }
        }
        Ok(ways)
    }

    /// Two individuals are to be one: by a key, or as the values of a functional property.
    pub fn same(&mut self, subject: Term, other: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        if !self.is_individual(subject) {
            return Ok(());
        }
        let (terms, ours, theirs) = (self.terms, self.facts(subject)?, self.facts(other)?);
        let (values, mut key) = (self.values(other)?, Vec::new());
        key.extend(self.values(subject)?.into_iter().filter(|value| values.contains(value)).map(|value| value.0));
        for link in ours.links.iter().filter(|link| link.is_own && theirs.links.contains(link)) {
            if self.is_individual(link.to) {
                out.push(self.functional(terms.inverse(link.property), 2.0));
                key.extend(terms.op(link.property).is_name().then_some(link.property));
            }
        }
        terms.sort(&mut key);
        key.dedup();
        let class = self.owners(subject)?.into_iter().map(|owner| owner.0).find(|class| theirs.names.contains(class));
        let class = class.unwrap_or(Term::THING);
        for (cost, properties) in [(1.5, &key[..])].into_iter().chain(key.chunks(1).map(|one| (2.2, one))) {
            if !properties.is_empty() {
                let axiom = terms.make(Op::HasKey, &[&[class], properties].concat());
                out.push(Way::add(cost, axiom, Cause::NoKey(subject, other, axiom)));
            }
        }
        Ok(())
    }

    /// The subject is not to be some individual.
    pub fn different(&mut self, subject: Term, other: Term, out: &mut Vec<Way>) -> Result<(), Stop> {
        let terms = self.terms;
        if self.is_individual(subject) && subject != other {
            let axiom = terms.make(Op::DifferentIndividuals, &[subject, other]);
            out.push(Way::add(1.5, axiom, Cause::MayCoincide(axiom)));
            let values = self.values(other)?;
            for (p, literal) in self.values(subject)? {
                if values.iter().any(|value| value.0 == p && value.1 != literal) {
                    out.push(Way::add(2.6, terms.make(Op::FunctionalDataProperty, &[p]), Cause::NotFunctional(p)));
                }
            }
        }
        let ours = self.facts(subject)?;
        let classes = self.told.parents(terms, other).filter(|class| !ours.names.contains(class));
        out.extend(classes.map(|class| Way::through(0.6, [(subject, terms.not(class))])));
        Ok(())
    }
}
