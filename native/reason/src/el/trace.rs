//! Builds the derivation graph of a goal by reading the rules backwards over saturated contexts.
//!
//! The graph holds every inference, those that re-derive a known fact too, so it is complete for each subset of the
//! ontology. Inferences are put in the order of their terms, so it does not depend on what was asked before.

use std::cmp::Ordering;

use rustc_hash::FxHashMap;
use smallvec::{SmallVec, smallvec};
use wherefore_owl::{Op, Term, Terms};

use super::index::Action;
use super::saturation::{Context, Saturation};
use super::{conjuncts, existential};
use crate::derivation::{Basis, Derivation, Node};
use crate::{Budget, Stop};

/// A conclusion of the calculus.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Fact {
    /// The question.
    Goal,
    Asserted(Term),
    /// `C ⊑ D`, perhaps only because `C` is unsatisfiable.
    Part(Context, Term),
    /// `C ⊑ D`, told or taken from something told.
    Told(Context, Term),
    /// `C ⊑ D` for a compound `D`, from its parts.
    Built(Context, Term),
    /// `C ⊑ ∃r.D`.
    Link(Context, Term, Context),
    /// The same, but not by the transitivity of `r`.
    Step(Context, Term, Context),
    /// `r ⊑ s`.
    SubRole(Term, Term),
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Rule {
    /// The conclusion says no more than its premises, if any, in another form.
    Same,
    Subclass,
    Conjunct,
    Intersection,
    Union,
    Successor,
    Restriction,
    Domain,
    /// The members of the context are reached by a property with this range.
    ReachedRange,
    Range,
    Reflexive,
    Chain,
    SubProperty,
    Disjoint,
    Complement,
    ImpossibleSuccessor,
    Unsatisfiable,
    Inconsistent,
    /// The parts together make the question.
    Question,
}

pub type Trace = Derivation<Fact, Rule>;

type Premises = SmallVec<[Fact; 4]>;
type Reasons = Vec<(Rule, Premises)>;

/// The subsumptions that together say what a question says, or `None` if it is not about classes or individuals.
pub fn parts(terms: &Terms, question: Term) -> Option<Vec<(Term, Term)>> {
    let (op, args) = terms.get(question);
    let pairs = || args.iter().enumerate().flat_map(|(i, &a)| args[i + 1..].iter().map(move |&b| (a, b)));
    let both = |a, b| terms.make(Op::ObjectIntersectionOf, &[a, b]);
    Some(match (op, args) {
        (Op::SubClassOf, &[sub, sup]) | (Op::ClassAssertion, &[sup, sub]) => vec![(sub, sup)],
        (Op::EquivalentClasses, _) => args.iter().copied().zip(args.iter().copied().cycle().skip(1)).collect(),
        (Op::SameIndividual, _) => args.windows(2).map(|pair| (pair[0], pair[1])).collect(),
        (Op::DisjointClasses, _) => pairs().map(|(a, b)| (both(a, b), Term::NOTHING)).collect(),
        (Op::DifferentIndividuals, _) if args.len() <= 16 => {
            pairs().map(|(a, b)| (both(terms.nominal(a), terms.nominal(b)), Term::NOTHING)).collect()
        }
        (Op::ObjectPropertyDomain, &[property, class]) => vec![(terms.some(property, Term::THING), class)],
        (Op::ObjectPropertyAssertion, &[property, subject, object]) => {
            vec![(subject, terms.make(Op::ObjectHasValue, &[property, object]))]
        }
        _ => return None,
    })
}

impl Saturation {
    /// Saturates the parts of a question, and returns them if they all hold.
    fn proved_parts(&mut self, question: Term, budget: &Budget) -> Result<Option<Premises>, Stop> {
        self.index.refresh(&self.terms);
        if let (Op::SubObjectPropertyOf, &[sub, sup]) = self.terms.get(question) {
            let holds = self.terms.op(sub) != Op::ObjectPropertyChain && self.index.roles.is_sub(sub, sup);
            return Ok(holds.then(|| smallvec![Fact::SubRole(sub, sup)]));
        }
        let Some(parts) = parts(&self.terms, question) else { return Ok(None) };
        self.expect(parts.iter().map(|&(sub, _)| sub));
        let mut facts = Premises::new();
        for (sub, sup) in parts {
            if !self.subsumes(sub, sup, budget)? {
                return Ok(None);
            }
            facts.push(Fact::Part(self.saturate(sub, budget)?, sup));
        }
        Ok(Some(facts))
    }

    /// Whether the question is derived, leaving aside that an inconsistent ABox would give everything.
    pub fn proves(&mut self, question: Term, budget: &Budget) -> Result<bool, Stop> {
        Ok(self.proved_parts(question, budget)?.is_some())
    }

    /// The derivation graph of a question, or `None` if it is not derived. `impossible` lists the individuals, and
    /// `owl:Thing`, that are unsatisfiable: each of them gives every question.
    pub fn trace(&mut self, question: Term, impossible: &[Term], budget: &Budget) -> Result<Option<Trace>, Stop> {
        let mut graph = Trace::new(Fact::Goal);
        if let Some(parts) = self.proved_parts(question, budget)? {
            graph.infer(Fact::Goal, parts, Basis::Rule(Rule::Question));
        }
        for &root in impossible {
            let clash = Fact::Told(self.saturate(root, budget)?, Term::NOTHING);
            graph.infer(Fact::Goal, [clash], Basis::Rule(Rule::Inconsistent));
        }
        if graph.inferences().is_empty() {
            return Ok(None);
        }
        self.trace_from(&mut graph, 1, budget)?;
        Ok(Some(graph))
    }

    /// Adds to a graph the ways of getting `C ⊑ E` from `C ⊑ D` and a derived `D ⊑ E`, up to `limit` of them.
    ///
    /// They give no new justification, but they let a proof use a lemma about `D`.
    pub fn add_lemmas(&mut self, graph: &mut Trace, limit: usize, budget: &Budget) -> Result<(), Stop> {
        let (mut by_context, mut memo) = (FxHashMap::<Context, Vec<(Fact, Term)>>::default(), FxHashMap::default());
        let (mut next, mut added) = (0, 0);
        // A lemma may itself be proved through a lemma, so each round goes on from what the last one traced.
        while next < graph.conclusions().len() && added < limit {
            let traced = graph.conclusions().len();
            for position in std::mem::replace(&mut next, traced)..traced {
                let new = graph.conclusions()[position];
                let (Fact::Told(context, class) | Fact::Built(context, class)) = new else { continue };
                let known = by_context.entry(context).or_default();
                let pairs = known.iter().flat_map(|&old| [(old, (new, class)), ((new, class), old)]);
                for ((via, middle), (fact, class)) in pairs {
                    let is_name =
                        self.terms.op(middle) == Op::Class && !middle.is_built_in() && middle != self.root(context);
                    if is_name && added < limit && class != middle && class != Term::THING {
                        let lemma = self.saturate(middle, budget)?;
                        if self.holds(lemma, class, &mut memo) {
                            graph.infer(fact, [via, holds(&self.terms, lemma, class)], Basis::Rule(Rule::Subclass));
                            added += 1;
                        }
                    }
                }
                known.extend((added < limit).then_some((new, class)));
                budget.check()?;
            }
            self.trace_from(graph, traced, budget)?;
        }
        Ok(())
    }

    /// Adds the inferences of the conclusions from position `first` on, and of all that they need.
    fn trace_from(&self, graph: &mut Trace, first: usize, budget: &Budget) -> Result<(), Stop> {
        // A graph that gets this far mostly goes much further, and doubling it again and again would copy it often.
        const LARGE: usize = 100;
        let (mut tracer, mut reasons) = (Tracer::new(self), Reasons::new());
        let mut next = first;
        while let Some(&fact) = graph.conclusions().get(next) {
            let node = next as Node;
            next += 1;
            if next == LARGE {
                graph.reserve(16 * LARGE);
            }
            if next.is_multiple_of(64) {
                budget.check_holding(graph.inferences().len() * 128)?;
            }
            if let Fact::Asserted(axiom) = fact {
                graph.infer_node(node, [], Basis::Asserted(axiom));
                continue;
            }
            tracer.reasons(fact, &mut reasons);
            reasons.sort_unstable_by(|a, b| a.0.cmp(&b.0).then_with(|| tracer.compare(&a.1, &b.1)));
            reasons.dedup();
            for (rule, premises) in &reasons {
                graph.infer_node(node, premises.iter().copied(), Basis::Rule(*rule));
            }
            reasons.clear();
        }
        Ok(())
    }
}

/// The fact that a class subsumes a context, in the form that has all its derivations.
pub(super) fn holds(terms: &Terms, context: Context, class: Term) -> Fact {
    let is_compound = matches!(terms.op(class), Op::ObjectIntersectionOf | Op::ObjectUnionOf | Op::ObjectOneOf);
    if is_compound || existential(terms, class).is_some() {
        Fact::Built(context, class)
    } else {
        Fact::Told(context, class)
    }
}

pub(super) struct Tracer<'a> {
    pub el: &'a Saturation,
    terms: &'a Terms,
    /// For each context met, the inferences that need no other context, by conclusion.
    local: FxHashMap<Context, Vec<(Key, Local)>>,
    pub memo: FxHashMap<(Context, Term), bool>,
}

/// An inference within one context, by the subsumer that it starts from.
#[derive(Clone, Copy)]
pub(super) enum Local {
    Axiom(Term, Term),
    Conjunct(Term),
    Successor(Term),
    Object(Term, Term, super::roles::Range),
    Disjoint(Term, Term, u32),
    Complement(Term, Term),
}

impl Tracer<'_> {
    pub fn new(el: &Saturation) -> Tracer<'_> {
        Tracer { el, terms: &el.terms, local: FxHashMap::default(), memo: FxHashMap::default() }
    }

    fn reasons(&mut self, fact: Fact, reasons: &mut Reasons) {
        match fact {
            Fact::Goal | Fact::Asserted(_) => {}
            Fact::Part(context, class) => {
                if self.el.holds(context, class, &mut self.memo) {
                    reasons.push((Rule::Same, smallvec![holds(self.terms, context, class)]));
                }
                if self.el.is_unsatisfiable(context) && class != Term::NOTHING {
                    reasons.push((Rule::Unsatisfiable, smallvec![Fact::Told(context, Term::NOTHING)]));
                }
            }
            Fact::Told(context, class) | Fact::Built(context, class)
                if class == Term::THING || class == self.el.root(context) =>
            {
                reasons.push((Rule::Same, Premises::new()));
            }
            Fact::Told(context, class) => self.told(context, class, reasons),
            Fact::Built(context, class) => self.built(context, class, reasons),
            Fact::Link(from, property, to) => self.link(from, property, to, true, reasons),
            Fact::Step(from, property, to) => self.link(from, property, to, false, reasons),
            Fact::SubRole(sub, sup) if sub == sup => reasons.push((Rule::Same, Premises::new())),
            Fact::SubRole(sub, sup) => {
                let roles = &self.el.index.roles;
                for &(parent, axiom) in roles.get(sub).parents.iter().filter(|(parent, _)| roles.is_sub(*parent, sup)) {
                    reasons.push((Rule::SubProperty, with_roles(&[Fact::Asserted(axiom)], &[(parent, sup)])));
                }
            }
        }
    }

    fn told(&mut self, context: Context, class: Term, reasons: &mut Reasons) {
        let (el, terms) = (self.el, self.terms);
        let (state, roles) = (el.state(context), &el.index.roles);
        let found = self.local(context, Fact::Told(context, class));
        for (position, &local) in found.iter().enumerate() {
            match local {
                Local::Axiom(sub, axiom) if terms.op(axiom) == Op::ObjectPropertyDomain => {
                    for mut premises in self.successors(context, sub) {
                        premises.push(Fact::Asserted(axiom));
                        reasons.push((Rule::Domain, premises));
                    }
                }
                Local::Axiom(sub, axiom) => {
                    reasons.push((Rule::Subclass, smallvec![holds(terms, context, sub), Fact::Asserted(axiom)]));
                }
                Local::Conjunct(whole) => reasons.push((Rule::Conjunct, smallvec![Fact::Told(context, whole)])),
                Local::Object(object, assertion, range) => {
                    let facts = [Fact::Told(context, object), Fact::Asserted(assertion), Fact::Asserted(range.axiom)];
                    reasons.push((Rule::Range, with_roles(&facts, &[(terms.args(assertion)[0], range.property)])));
                }
                Local::Disjoint(a, axiom, a_at) => {
                    for &other in &found[position + 1..] {
                        if let Local::Disjoint(b, same, b_at) = other
                            && same == axiom
                        {
                            let (a, b) = if a_at < b_at { (a, b) } else { (b, a) };
                            let premises =
                                smallvec![holds(terms, context, a), holds(terms, context, b), Fact::Asserted(axiom)];
                            reasons.push((Rule::Disjoint, premises));
                        }
                    }
                }
                Local::Complement(operand, complement) => {
                    reasons.push((
                        Rule::Complement,
                        smallvec![holds(terms, context, operand), Fact::Told(context, complement)],
                    ));
                }
                Local::Successor(_) => {}
            }
        }
        let ranges = |property| roles.get(property).ranges.iter().filter(|range| range.class == class);
        if let Some(property) = state.reached_by {
            for range in ranges(property) {
                reasons.push((
                    Rule::ReachedRange,
                    with_roles(&[Fact::Asserted(range.axiom)], &[(property, range.property)]),
                ));
            }
        }
        for &(property, axiom) in &roles.reflexive {
            for range in ranges(property) {
                let facts = [Fact::Asserted(axiom), Fact::Asserted(range.axiom)];
                reasons.push((Rule::Reflexive, with_roles(&facts, &[(property, range.property)])));
            }
        }
        if class == Term::NOTHING {
            for &(property, to) in state.outgoing.iter().filter(|&&(_, to)| to != context && el.is_unsatisfiable(to)) {
                let premises = smallvec![Fact::Link(context, property, to), Fact::Told(to, Term::NOTHING)];
                reasons.push((Rule::ImpossibleSuccessor, premises));
            }
        }
    }

    fn built(&mut self, context: Context, class: Term, reasons: &mut Reasons) {
        let (el, terms) = (self.el, self.terms);
        match terms.get(class) {
            (Op::ObjectIntersectionOf, operands) => {
                reasons.push((
                    Rule::Intersection,
                    operands.iter().map(|&operand| holds(terms, context, operand)).collect(),
                ));
            }
            (Op::ObjectUnionOf | Op::ObjectOneOf, operands) => {
                for &operand in operands.iter().filter(|&&operand| el.holds(context, operand, &mut self.memo)) {
                    reasons.push((Rule::Union, smallvec![holds(terms, context, operand)]));
                }
                if el.state(context).subsumers.get(&class) == Some(&true) {
                    reasons.push((Rule::Same, smallvec![Fact::Told(context, class)]));
                }
            }
            _ => reasons
                .extend(self.successors(context, class).into_iter().map(|premises| (Rule::Restriction, premises))),
        }
    }

    /// The ways in which a context meets an existential restriction.
    fn successors(&mut self, context: Context, class: Term) -> Vec<Premises> {
        let Some((wanted, filler)) = existential(self.terms, class) else { return Vec::new() };
        let links = self.el.state(context).outgoing.iter();
        links
            .filter(|&&(property, to)| {
                self.el.index.roles.is_sub(property, wanted) && self.el.holds(to, filler, &mut self.memo)
            })
            .map(|&(property, to)| {
                with_roles(&[Fact::Link(context, property, to), holds(self.terms, to, filler)], &[(property, wanted)])
            })
            .collect()
    }

    fn link(&mut self, from: Context, property: Term, to: Context, transitively: bool, reasons: &mut Reasons) {
        let (el, roles) = (self.el, &self.el.index.roles);
        for local in self.local(from, Fact::Link(from, property, to)) {
            if let Local::Successor(class) = local {
                reasons.push((Rule::Successor, smallvec![Fact::Told(from, class)]));
            }
        }
        for &(_, axiom) in roles.reflexive.iter().filter(|&&(reflexive, _)| reflexive == property && from == to) {
            reasons.push((Rule::Reflexive, smallvec![Fact::Asserted(axiom)]));
        }
        for chain in roles.compositions.iter().filter(|chain| chain.result == property) {
            if chain.is_transitivity() && !transitively {
                continue;
            }
            for &(first, middle) in el.state(from).outgoing.iter().filter(|(first, _)| roles.is_sub(*first, chain.left))
            {
                let head = if chain.is_transitivity() && first == property { Fact::Step } else { Fact::Link };
                if head(from, first, middle) == Fact::Step(from, first, middle) && !self.is_step(from, first, middle) {
                    continue;
                }
                for &(second, end) in &el.state(middle).outgoing {
                    if end == to && roles.is_sub(second, chain.right) {
                        let mut facts: Premises = smallvec![head(from, first, middle), Fact::Link(middle, second, to)];
                        facts.extend(chain.axiom.map(Fact::Asserted));
                        reasons.push((Rule::Chain, with_roles(&facts, &[(first, chain.left), (second, chain.right)])));
                    }
                }
            }
        }
    }

    /// Whether a link may have a derivation that does not end in transitivity.
    pub fn is_step(&mut self, from: Context, property: Term, to: Context) -> bool {
        let roles = &self.el.index.roles;
        from == to
            || roles.compositions.iter().any(|chain| chain.result == property && !chain.is_transitivity())
            || !self.local(from, Fact::Link(from, property, to)).is_empty()
    }

    pub fn local(&mut self, context: Context, conclusion: Fact) -> SmallVec<[Local; 4]> {
        let all = self.local.entry(context).or_insert_with(|| local_inferences(self.el, context));
        let wanted = key(conclusion);
        let start = all.partition_point(|entry| entry.0 < wanted);
        all[start..].iter().take_while(|entry| entry.0 == wanted).map(|&(_, local)| local).collect()
    }

    fn compare(&self, a: &[Fact], b: &[Fact]) -> Ordering {
        let spell = |facts: &[Fact]| -> SmallVec<[Term; 16]> {
            let context = |context| [self.el.root(context), self.el.state(context).reached_by.unwrap_or(Term::THING)];
            let mut spelled = SmallVec::new();
            for &fact in facts {
                match fact {
                    Fact::Goal => {}
                    Fact::Asserted(axiom) => spelled.push(axiom),
                    Fact::SubRole(sub, sup) => spelled.extend([sub, sup]),
                    Fact::Part(_, class) | Fact::Told(_, class) | Fact::Built(_, class) => spelled.push(class),
                    Fact::Link(_, property, to) | Fact::Step(_, property, to) => {
                        spelled.extend(context(to).into_iter().chain([property]));
                    }
                }
            }
            spelled
        };
        let same = a.iter().zip(b).take_while(|(a, b)| a == b).count();
        self.terms.compare_lists(&spell(&a[same..]), &spell(&b[same..]))
    }
}

/// Tells the conclusions of one context apart.
type Key = u64;

fn key(fact: Fact) -> Key {
    match fact {
        Fact::Link(_, property, to) => (property.index() as Key) << 32 | (to.index() as Key + 1),
        Fact::Told(_, class) => (class.index() as Key) << 32,
        _ => Key::MAX,
    }
}

fn local_inferences(el: &Saturation, context: Context) -> Vec<(Key, Local)> {
    let (terms, state) = (&*el.terms, el.state(context));
    let (told, clash) = (|class| key(Fact::Told(context, class)), key(Fact::Told(context, Term::NOTHING)));
    let unsatisfiable = el.is_unsatisfiable(context);
    let mut all = Vec::with_capacity(state.subsumers.len() * 2);
    for (&class, &was_told) in &state.subsumers {
        for &action in el.index.actions(class) {
            match action {
                Action::Told { sup, axiom } => all.push((told(sup), Local::Axiom(class, axiom))),
                Action::Object(assertion) => {
                    let ranges = &el.index.roles.get(terms.args(assertion)[0]).ranges;
                    all.extend(ranges.iter().map(|&range| (told(range.class), Local::Object(class, assertion, range))));
                }
                Action::Disjoint { axiom, position } if unsatisfiable => {
                    all.push((clash, Local::Disjoint(class, axiom, position)))
                }
                Action::Complement(complement) if state.subsumers.contains_key(&complement) => {
                    all.push((clash, Local::Complement(class, complement)));
                }
                _ => {}
            }
        }
        if was_told && !terms.args(class).is_empty() {
            all.extend(conjuncts(terms, class).iter().map(|&operand| (told(operand), Local::Conjunct(class))));
            if let Some((property, filler, reached_by)) = Saturation::successor_key(terms, &el.index, class) {
                all.extend(
                    el.existing(filler, reached_by)
                        .map(|to| (key(Fact::Link(context, property, to)), Local::Successor(class))),
                );
            }
        }
    }
    all.sort_unstable_by_key(|entry| entry.0);
    all
}

/// Some facts, and the property inclusions among `roles` that are not trivial.
fn with_roles(facts: &[Fact], roles: &[(Term, Term)]) -> Premises {
    let needed = roles.iter().filter(|(sub, sup)| sub != sup).map(|&(sub, sup)| Fact::SubRole(sub, sup));
    facts.iter().copied().chain(needed).collect()
}
