//! Derives `H ⊑ M` for the contexts `H` that one question reaches, until the question is among them.
//!
//! Each rule works on the largest disjunct of its premises. The question's superclass is the smallest name, which
//! keeps that complete.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::FxHashMap;
use wherefore_owl::{Term, Terms};

use super::normal::{Name, Normal};
use super::{Line, Roles, Rule, inclusions, is_subset, set_of, trace};
use crate::{Budget, Stop};

/// The conclusions and comparisons after which the search gives up.
const EFFORT: usize = 30_000_000;
/// What a conclusion counts for in [`EFFORT`], and about the bytes that it takes.
const CONCLUSION: usize = 200;

/// A name, or from [`SOME`] on a position in `successors`.
type Disjunct = u32;
const SOME: Disjunct = 1 << 31;

/// A name and whether it is affirmed.
type Conjunct = (Name, bool);

#[derive(Clone)]
struct Conclusion {
    context: usize,
    /// Sorted.
    disjuncts: Vec<Disjunct>,
    /// The part of the context that its derivation needs, which is all that a proof shows.
    used: Vec<Conjunct>,
    rule: Rule,
    premises: Vec<usize>,
    axiom: Option<Term>,
    properties: Option<(Term, Term)>,
    /// The asserted axioms in its proof tree.
    cost: u32,
}

/// The lists hold positions of conclusions.
#[derive(Default)]
struct Context {
    conjuncts: Vec<Conjunct>,
    /// Its conclusions that no other subsumes.
    kept: Vec<usize>,
    /// The conclusions, of any context, whose largest disjunct leads here.
    predecessors: Vec<usize>,
}

struct Saturation<'a> {
    normal: &'a Normal,
    roles: &'a Roles,
    budget: &'a Budget,
    contexts: Vec<Context>,
    context_of: FxHashMap<Vec<Conjunct>, usize>,
    /// Each `∃r.K`, as a property and a context.
    successors: Vec<(Term, usize)>,
    successor_of: FxHashMap<(Term, usize), Disjunct>,
    conclusions: Vec<Conclusion>,
    /// The fewest cases first, then the shortest proof.
    queue: BinaryHeap<Reverse<(usize, u32, usize)>>,
    effort: usize,
}

/// A derivation whose last line gives `sub ⊑ sup` or something stronger, if the axioms entail it when read as ALCH.
pub fn derive(
    terms: &Terms,
    axioms: &[Term],
    (sub, sup): (Term, Term),
    budget: &Budget,
) -> Result<Option<Vec<Line<Rule>>>, Stop> {
    let mut normal = Normal::default();
    let (goal, start) = (normal.name(terms, sup, false), normal.name(terms, sub, true));
    for &axiom in axioms {
        budget.check_holding(normal.clauses.len() * CONCLUSION)?;
        inclusions(terms, axiom).for_each(|(sub, sup)| normal.add_inclusion(terms, sub, sup, axiom));
    }
    let mut saturation = Saturation {
        normal: &normal,
        roles: &Roles::new(terms, axioms),
        budget,
        contexts: Vec::new(),
        context_of: FxHashMap::default(),
        successors: Vec::new(),
        successor_of: FxHashMap::default(),
        conclusions: Vec::new(),
        queue: BinaryHeap::new(),
        effort: 0,
    };
    let root = saturation.context(vec![(start, true)]);
    while let Some(Reverse((_, _, next))) = saturation.queue.pop() {
        let conclusion = &saturation.conclusions[next];
        if conclusion.context == root && is_subset(&conclusion.disjuncts, &[goal]) {
            return Ok(Some(trace(next, |at| saturation.line(terms, at))));
        }
        saturation.check()?;
        if saturation.keep(next) {
            saturation.apply_rules(next)?;
        }
    }
    Ok(None)
}

impl Saturation<'_> {
    fn check(&self) -> Result<(), Stop> {
        if self.effort > EFFORT {
            return Err(Stop::Effort);
        }
        self.budget.check_holding(self.conclusions.len() * CONCLUSION)
    }

    /// ```text
    /// ───── A ∈ H
    /// H ⊑ A
    /// ```
    fn context(&mut self, conjuncts: Vec<Conjunct>) -> usize {
        if let Some(&context) = self.context_of.get(&conjuncts) {
            return context;
        }
        let (context, normal) = (self.contexts.len(), self.normal);
        self.context_of.insert(conjuncts.clone(), context);
        for &(name, _) in conjuncts.iter().filter(|conjunct| conjunct.1) {
            self.push(Conclusion { used: vec![(name, true)], ..self.draw(context, Rule::Start, &[], &[name]) });
        }
        for clause in normal.facts.iter().map(|&at| &normal.clauses[at]) {
            self.push(Conclusion { axiom: clause.axiom, ..self.draw(context, clause.rule, &[], &clause.head) });
        }
        self.contexts.push(Context { conjuncts, ..Context::default() });
        context
    }

    /// `∃r.(K ⊓ conjunct)`, where `K` is a context or nothing.
    fn successor(&mut self, r: Term, context: Option<usize>, conjunct: Conjunct) -> Disjunct {
        let others = context.iter().flat_map(|&context| self.contexts[context].conjuncts.iter().copied());
        let context = self.context(set_of(others.chain([conjunct])));
        *self.successor_of.entry((r, context)).or_insert_with(|| {
            self.successors.push((r, context));
            SOME + (self.successors.len() - 1) as Disjunct
        })
    }

    /// The conclusion that has `new` in place of the largest disjunct of each premise.
    fn draw(&self, context: usize, rule: Rule, premises: &[usize], new: &[Disjunct]) -> Conclusion {
        let all = || premises.iter().map(|&at| &self.conclusions[at]);
        let rest = all().flat_map(|premise| &premise.disjuncts[..premise.disjuncts.len() - 1]);
        let (disjuncts, used) = (set_of(rest.chain(new).copied()), set_of(all().flat_map(|p| p.used.iter().copied())));
        let premises = premises.to_vec();
        Conclusion { context, disjuncts, used, rule, premises, axiom: None, properties: None, cost: 0 }
    }

    fn push(&mut self, mut conclusion: Conclusion) {
        let costs = conclusion.premises.iter().map(|&at| self.conclusions[at].cost);
        conclusion.cost = costs.fold(u32::from(conclusion.axiom.is_some()), u32::saturating_add);
        self.queue.push(Reverse((conclusion.disjuncts.len(), conclusion.cost, self.conclusions.len())));
        self.conclusions.push(conclusion);
        self.effort += CONCLUSION;
    }

    /// Files a conclusion, unless its context has a stronger one.
    fn keep(&mut self, new: usize) -> bool {
        let all = &self.conclusions;
        let kept = &mut self.contexts[all[new].context].kept;
        self.effort += kept.len();
        if kept.iter().any(|&old| is_subset(&all[old].disjuncts, &all[new].disjuncts)) {
            return false;
        }
        kept.retain(|&old| !is_subset(&all[new].disjuncts, &all[old].disjuncts));
        kept.push(new);
        true
    }

    fn largest(&self, conclusion: usize) -> Option<Disjunct> {
        self.conclusions[conclusion].disjuncts.last().copied()
    }

    fn apply_rules(&mut self, new: usize) -> Result<(), Stop> {
        let (context, normal) = (self.conclusions[new].context, self.normal);
        match self.largest(new) {
            Some(some) if some >= SOME => {
                let value = self.successors[(some - SOME) as usize].1;
                self.contexts[value].predecessors.push(new);
                self.contexts[value].kept.clone().into_iter().for_each(|of_value| self.look_back(new, of_value));
                self.contexts[context].kept.clone().into_iter().for_each(|only| self.restrict(new, only));
                return Ok(());
            }
            // H ⊑ N ⊔ A and ¬A ∈ H give H ⊑ N.
            Some(name) if self.contexts[context].conjuncts.contains(&(name, false)) => {
                let mut conclusion = self.draw(context, Rule::Denied, &[new], &[]);
                conclusion.used = set_of(conclusion.used.into_iter().chain([(name, false)]));
                self.push(conclusion);
                return Ok(());
            }
            Some(name) => {
                let entry = &normal.names[name as usize];
                for &clause in &entry.clauses {
                    self.resolve(clause, new, &mut Vec::new())?;
                }
                // H ⊑ N ⊔ A and A ⊑ ∃r.B give H ⊑ N ⊔ ∃r.B.
                if let Some((r, filler)) = entry.some {
                    let some = self.successor(r, None, (filler, true));
                    self.push(self.draw(context, Rule::Successor, &[new], &[some]));
                }
                if entry.all.is_some() {
                    self.contexts[context].kept.clone().into_iter().for_each(|some| self.restrict(some, new));
                }
            }
            None => {}
        }
        self.contexts[context].predecessors.clone().into_iter().for_each(|some| self.look_back(some, new));
        Ok(())
    }

    /// ```text
    /// H ⊑ N₁ ⊔ A₁  …  H ⊑ Nₙ ⊔ Aₙ
    /// ─────────────────────────── ⨅Aᵢ ⊑ M
    ///        H ⊑ ⨆Nᵢ ⊔ M
    /// ```
    fn resolve(&mut self, position: usize, new: usize, premises: &mut Vec<usize>) -> Result<(), Stop> {
        let (clause, context) = (&self.normal.clauses[position], self.conclusions[new].context);
        let Some(&name) = clause.body.get(premises.len()) else {
            self.push(Conclusion { axiom: clause.axiom, ..self.draw(context, clause.rule, premises, &clause.head) });
            return Ok(());
        };
        let among = if self.largest(new) == Some(name) { &[new][..] } else { &self.contexts[context].kept };
        let choices: Vec<usize> = among.iter().copied().filter(|&at| self.largest(at) == Some(name)).collect();
        self.effort += among.len();
        self.check()?;
        for choice in choices {
            premises.push(choice);
            self.resolve(position, new, premises)?;
            premises.pop();
        }
        Ok(())
    }

    /// ```text
    /// H ⊑ M ⊔ ∃r.K    K ⊑ ⊥      H ⊑ M ⊔ ∃r.K    K ⊑ N ⊔ A
    /// ─────────────────────      ─────────────────────────  ∃s.A ⊑ B, r ⊑ s
    ///         H ⊑ M              H ⊑ M ⊔ B ⊔ ∃r.(K ⊓ ¬A)
    /// ```
    /// Where `N` is empty the last case is impossible, and is left out at once.
    fn look_back(&mut self, some: usize, of_value: usize) {
        let (context, normal, roles) = (self.conclusions[some].context, self.normal, self.roles);
        let Some((r, value)) = self.value_of(some) else { return };
        let premises = || vec![some, of_value];
        let Some(name) = self.largest(of_value) else {
            let conclusion = self.draw(context, Rule::ImpossibleSuccessor, &[some], &[]);
            return self.push(Conclusion { premises: premises(), ..conclusion });
        };
        if name >= SOME || self.contexts[value].conjuncts.contains(&(name, false)) {
            return;
        }
        for &(s, filled) in normal.names[name as usize].fills.iter().filter(|&&(s, _)| roles.is_under(r, s)) {
            let conclusion = if self.conclusions[of_value].disjuncts.len() == 1 {
                Conclusion { premises: premises(), ..self.draw(context, Rule::Restriction, &[some], &[filled]) }
            } else {
                let otherwise = self.successor(r, Some(value), (name, false));
                self.draw(context, Rule::Cases, &[some], &[filled, otherwise])
            };
            self.push(Conclusion { properties: Some((r, s)), ..conclusion });
        }
    }

    /// ```text
    /// H ⊑ M ⊔ ∃r.K    H ⊑ N ⊔ A
    /// ───────────────────────── A ⊑ ∀s.B, r ⊑ s
    ///  H ⊑ M ⊔ N ⊔ ∃r.(K ⊓ B)
    /// ```
    fn restrict(&mut self, some: usize, only: usize) {
        let all = self.largest(only).and_then(|name| self.normal.names.get(name as usize)?.all);
        let (Some((r, value)), Some((s, filler))) = (self.value_of(some), all) else { return };
        if self.roles.is_under(r, s) && !self.contexts[value].conjuncts.contains(&(filler, true)) {
            let narrower = self.successor(r, Some(value), (filler, true));
            let conclusion = self.draw(self.conclusions[some].context, Rule::Universal, &[some, only], &[narrower]);
            self.push(Conclusion { properties: Some((r, s)), ..conclusion });
        }
    }

    /// The property and context of a conclusion whose largest disjunct is `∃r.K`.
    fn value_of(&self, conclusion: usize) -> Option<(Term, usize)> {
        Some(self.successors[self.largest(conclusion)?.checked_sub(SOME)? as usize])
    }

    /// A conclusion with its expressions put back. What its context denies is shown as one more case.
    fn line(&self, terms: &Terms, position: usize) -> Line<Rule> {
        let Conclusion { disjuncts, used, rule, premises, axiom, properties, .. } = self.conclusions[position].clone();
        let class = |name: Name| self.normal.names[name as usize].class;
        let signed = |&(name, affirmed): &Conjunct| if affirmed { class(name) } else { terms.not(class(name)) };
        let case = |disjunct: Disjunct| match disjunct.checked_sub(SOME) {
            None => class(disjunct),
            Some(at) => {
                let (r, value) = self.successors[at as usize];
                let filler = terms.and(self.contexts[value].conjuncts.iter().map(signed));
                match terms.get(filler) {
                    (wherefore_owl::Op::ObjectOneOf, &[b]) => terms.make(wherefore_owl::Op::ObjectHasValue, &[r, b]),
                    _ => terms.some(r, filler),
                }
            }
        };
        let side = |affirmed| used.iter().filter(move |used| used.1 == affirmed).map(|used| class(used.0));
        let (sub, sup) = (terms.and(side(true)), terms.or(disjuncts.into_iter().map(case).chain(side(false))));
        Line { sub, sup, rule, premises, axiom, properties }
    }
}
