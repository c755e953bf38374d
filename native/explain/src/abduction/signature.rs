//! Every hypothesis over a vocabulary, for ALC.
//!
//! After Koopmann, Del-Pinto, Tourret and Schmidt, "Signature-Based Abduction for Expressive Description Logics": a
//! hypothesis contradicts what the failure of the question implies over the vocabulary. That is found by forgetting
//! and then negated.

use rustc_hash::FxHashSet;
use wherefore_owl::{Op, Term, Terms};
use wherefore_reason::alch::{self, Part, Shape, as_axiom, shape};
use wherefore_reason::el::is_individual;
use wherefore_reason::forgetting::concepts::{Concepts, EVERYWHERE, operands_of};
use wherefore_reason::forgetting::{Failure, Unravelled};
use wherefore_reason::{Budget, Decision, Reasoner, Stop};

use super::{Ending, Offer, Problem, Reply};

/// The most hypotheses that one level of unravelling may give, and the deepest level.
const MOST_PER_LEVEL: usize = 2_000;
const DEEPEST: usize = 200;

type Axioms = Vec<Term>;

/// Offers the hypotheses level by level, the smallest of each level first.
pub(super) fn search(
    problem: &Problem<'_>,
    reasoner: &mut Reasoner,
    budget: &Budget,
    offer: Offer<'_>,
) -> Result<Ending, Stop> {
    let terms = problem.ontology.terms();
    let Some(inclusions) = missing_inclusions(problem, reasoner, budget)? else { return Ok(Ending::CutShort) };
    let forgets = |name| {
        matches!(terms.op(name), Op::Class | Op::ObjectProperty | Op::DataProperty) && !(problem.permitted)(name)
    };
    let (names, mut module) = (problem.ontology.names(), Vec::new());
    // With nothing to forget, the axioms make no difference.
    let has_work = names.iter().any(|&name| forgets(name));
    if has_work {
        let seed = names.iter().filter(|&&it| (problem.permitted)(it)).chain(problem.questions);
        module = reasoner.module(&seed.copied().collect::<Vec<_>>(), budget)?.axioms;
        terms.arrange(&mut module);
    }
    let relevant = if has_work { &module[..] } else { reasoner.axioms() };
    let is_alc = relevant.iter().chain(problem.questions).all(|&axiom| alch::is_alc(terms, axiom));
    let failures = inclusions.iter().map(|&inclusion| Failure::new(terms, &module, inclusion, &forgets, budget));
    let mut failures = failures.collect::<Result<Vec<_>, Stop>>()?;

    let mut reader = Reader { terms, concepts: Concepts::new(terms), reasoner, budget, is_whole: is_alc };
    let mut known: Vec<Vec<Axioms>> = vec![Vec::new(); failures.len()];
    let (mut seen, mut taken) = (FxHashSet::default(), Vec::<Axioms>::new());
    for level in 0..DEEPEST {
        let mut is_last = true;
        for (failure, known) in failures.iter_mut().zip(&mut known) {
            let unravelled = failure.unravel(level, budget)?;
            for hypothesis in reader.negate(&unravelled, failure.is_about_individual())? {
                known.extend((!known.contains(&hypothesis)).then_some(hypothesis));
            }
            is_last &= unravelled.is_last;
            reader.is_whole &= failure.is_whole();
        }
        for hypothesis in reader.combine(&known).into_iter().filter(|hypothesis| seen.insert(hypothesis.clone())) {
            budget.check()?;
            if !taken.iter().any(|earlier| earlier.iter().all(|axiom| hypothesis.contains(axiom))) {
                match offer(reader.reasoner, hypothesis.clone())? {
                    Reply::Enough => return Ok(Ending::CutShort),
                    Reply::Taken => taken.push(hypothesis),
                    Reply::Refused => {}
                }
            }
        }
        if is_last {
            return Ok(if reader.is_whole { Ending::Complete } else { Ending::CutShort });
        }
    }
    Ok(Ending::CutShort)
}

/// The class inclusions that the questions amount to, less those that follow. Absent if one is about properties.
fn missing_inclusions(
    problem: &Problem<'_>,
    reasoner: &mut Reasoner,
    budget: &Budget,
) -> Result<Option<Vec<(Term, Term)>>, Stop> {
    let (terms, mut inclusions) = (problem.ontology.terms(), Vec::new());
    for &question in problem.questions {
        let Some(parts) = alch::parts(terms, question) else { return Ok(None) };
        for &part in &parts {
            let Part::Classes(sub, sup) = part else { return Ok(None) };
            if parts.len() == 1 || reasoner.decide(as_axiom(terms, sub, sup), budget)? != Decision::Follows {
                inclusions.push((sub, sup));
            }
        }
    }
    Ok(Some(inclusions))
}

struct Reader<'a> {
    terms: &'a Terms,
    concepts: Concepts<'a>,
    reasoner: &'a mut Reasoner,
    budget: &'a Budget,
    /// Whether the hypotheses so far cover all that there are.
    is_whole: bool,
}

impl Reader<'_> {
    /// The ways of contradicting a failure. For a subclass, each case is one, and their union is the weakest.
    fn negate(&mut self, failure: &Unravelled, is_about_individual: bool) -> Result<Vec<Axioms>, Stop> {
        let given = self.simplify(failure.given)?;
        let (outside, mut cases) = (self.concepts.not(given), Vec::new());
        for &denied in &failure.denied {
            let case = self.concepts.not(denied);
            cases.push(self.simplify(case)?);
        }
        if !is_about_individual && cases.len() != 1 {
            cases.push(self.simplify(self.terms.or(cases.iter().copied()))?);
        }
        let mut hypotheses = Vec::new();
        for case in cases {
            self.split(outside, case, &mut Vec::new(), &mut hypotheses)?;
        }
        Ok(hypotheses)
    }

    fn simplify(&mut self, class: Term) -> Result<Term, Stop> {
        let (saturation, budget) = (self.reasoner.saturation(), self.budget);
        let simpler = self.concepts.simplify(class, &mut |sub, sup| saturation.subsumes(sub, sup, budget) == Ok(true));
        budget.check().map(|()| simpler)
    }

    /// Adds the hypotheses that say that everything is in `outside` or in `inside`, besides `so_far`.
    ///
    /// A part that speaks of everything is true everywhere or nowhere, so it becomes an axiom of its own or is dropped.
    fn split(&mut self, outside: Term, inside: Term, so_far: &mut Axioms, out: &mut Vec<Axioms>) -> Result<(), Stop> {
        self.budget.check()?;
        if out.len() >= MOST_PER_LEVEL {
            self.is_whole = false;
        } else if let Some(global) = self.innermost_global(outside).or_else(|| self.innermost_global(inside)) {
            for truth in [Term::NOTHING, Term::THING] {
                let (length, sides) = (so_far.len(), [outside, inside].map(|side| self.replace(side, global, truth)));
                if truth == Term::THING {
                    let filler = self.simplify(self.terms.args(global)[1])?;
                    let inclusions = self.concepts.as_inclusions(filler);
                    so_far.extend(inclusions.into_iter().map(|(sub, sup)| as_axiom(self.terms, sub, sup)));
                }
                self.split(sides[0], sides[1], so_far, out)?;
                so_far.truncate(length);
            }
        } else if self.terms.or([outside, inside]) != Term::NOTHING {
            let (terms, sub, sup) = (self.terms, self.concepts.not(outside), self.simplify(inside)?);
            let inclusions = match sub {
                Term::NOTHING => Vec::new(),
                Term::THING => self.concepts.as_inclusions(sup),
                _ => operands_of(terms, Op::ObjectIntersectionOf, sup).into_iter().map(|sup| (sub, sup)).collect(),
            };
            let says_something = |&(_, sup): &(Term, Term)| sup != Term::THING;
            let own = inclusions.into_iter().filter(says_something).map(|(sub, sup)| as_axiom(terms, sub, sup));
            out.push(so_far.iter().copied().chain(own).collect());
        }
        Ok(())
    }

    fn innermost_global(&self, class: Term) -> Option<Term> {
        match shape(self.terms, class) {
            Shape::Name | Shape::Not(_) => None,
            Shape::And(operands) | Shape::Or(operands) => operands.into_iter().find_map(|it| self.innermost_global(it)),
            Shape::Some(_, filler) => self.innermost_global(filler),
            Shape::All(r, filler) => {
                let is_global = r == EVERYWHERE && self.terms.op(class) == Op::ObjectAllValuesFrom;
                self.innermost_global(filler).or(is_global.then_some(class))
            }
        }
    }

    fn replace(&mut self, class: Term, part: Term, by: Term) -> Term {
        fn within(concepts: &mut Concepts<'_>, class: Term, part: Term, by: Term) -> Term {
            if class == part { by } else { concepts.map(class, |concepts, inner| within(concepts, inner, part, by)) }
        }
        within(&mut self.concepts, class, part, by)
    }

    /// The unions of one hypothesis from each list, smallest first.
    fn combine(&mut self, lists: &[Vec<Axioms>]) -> Vec<Axioms> {
        let terms = self.terms;
        let mut unions = vec![Axioms::new()];
        for list in lists {
            let pairs = unions.iter().flat_map(|front| list.iter().map(move |back| [&front[..], back].concat()));
            unions = pairs.take(10 * MOST_PER_LEVEL).collect();
            for axioms in &mut unions {
                terms.sort(axioms);
                axioms.dedup();
            }
            // Of equally large ones, the one that brings in fewer individuals is easier to judge.
            unions.sort_by_cached_key(|axioms| {
                let individuals =
                    terms.signature(axioms.iter().copied()).into_iter().filter(|&it| is_individual(terms, it));
                (axioms.iter().map(|&axiom| self.concepts.size(axiom)).sum::<usize>(), individuals.count())
            });
            self.is_whole &= unions.len() <= MOST_PER_LEVEL;
            unions.truncate(MOST_PER_LEVEL);
        }
        unions
    }
}
