//! Applies the EL rules to the contexts that a question reaches, and keeps the result for the next question.

use std::collections::hash_map::Entry;
use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use wherefore_owl::{Op, Term, TermMap, TermSet, Terms};

use super::holders::Holders;
use super::index::{Action, Index};
use super::roles::Roles;
use super::{conjuncts, existential, is_individual, successor};
use crate::{Budget, Stop, for_each_individual, parallel};

/// A class expression whose subsumers are being collected.
#[derive(Clone, Copy, PartialEq, Eq, Hash, PartialOrd, Ord, Debug)]
pub struct Context(u32);

impl Context {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

#[derive(Clone)]
pub(super) struct State {
    pub root: Term,
    /// The property by which its members are reached, if that has a range.
    pub reached_by: Option<Term>,
    /// Each subsumer, and whether it was told. One that was only built from its parts need not be taken apart.
    pub subsumers: TermMap<bool>,
    /// How many of them are named classes other than `owl:Thing`.
    named: u32,
    /// For a missing operand, the position in `waiters` of the last intersection that has come to wait for it.
    waiting: TermMap<u32>,
    /// Intersections, each with the position of the one before it that waits for the same; out of range for the first.
    waiters: Vec<(Term, u32)>,
    /// Disjointness axioms, with the first of their operands to arrive.
    disjoint: TermMap<u32>,
    /// The subsumers that have [`Action::Filler`].
    fillers: Vec<Term>,
    incoming: Vec<Incoming>,
    pub outgoing: Vec<(Term, Context)>,
    /// The same as a set, once the list is too long to search.
    links: FxHashSet<(Term, Context)>,
    /// The outgoing links that can be the second half of a chain.
    chain_ends: Vec<(Term, Context)>,
}

fn is_named(class: Term) -> bool {
    class.is_class() && class != Term::THING
}

impl State {
    fn new(root: Term, reached_by: Option<Term>) -> State {
        State {
            root,
            reached_by,
            subsumers: TermMap::default(),
            named: 0,
            waiting: TermMap::default(),
            waiters: Vec::new(),
            disjoint: TermMap::default(),
            fillers: Vec::new(),
            incoming: Vec::new(),
            outgoing: Vec::new(),
            links: FxHashSet::default(),
            chain_ends: Vec::new(),
        }
    }

    fn is_unsatisfiable(&self) -> bool {
        self.subsumers.contains_key(&Term::NOTHING)
    }

    fn named_subsumers(&self) -> impl Iterator<Item = Term> {
        self.subsumers.keys().copied().filter(|&class| is_named(class))
    }

    /// Records a link, and tells whether it is new.
    fn add_link(&mut self, property: Term, to: Context) -> bool {
        const SHORT: usize = 16;
        if self.outgoing.len() == SHORT && self.links.is_empty() {
            self.links.extend(&self.outgoing);
        }
        let link = (property, to);
        let is_new = if self.outgoing.len() < SHORT { !self.outgoing.contains(&link) } else { self.links.insert(link) };
        self.outgoing.extend(is_new.then_some(link));
        is_new
    }
}

/// The links into a context by one property.
#[derive(Clone)]
struct Incoming {
    property: Term,
    /// Each source, and whether transitivity gave the link.
    sources: Vec<(Context, bool)>,
    /// The restrictions that every source therefore meets.
    restrictions: Vec<Term>,
}

#[derive(Clone, Copy)]
enum Task {
    Told(Context, Term),
    Built(Context, Term),
    Link { from: Context, property: Term, to: Context, by_transitivity: bool },
}

/// An index of axioms and all that has been derived from it so far.
pub struct Saturation {
    pub(super) terms: Arc<Terms>,
    pub(super) index: Index,
    pub(super) derived: Derived,
}

#[derive(Default)]
pub(super) struct Derived {
    pub states: Vec<State>,
    contexts: FxHashMap<(Term, Option<Term>), Context>,
    /// Work that is left; an interrupted run resumes from it.
    todo: Vec<Task>,
    facts: usize,
    holders: Holders,
    /// The individuals that may be impossible; any, if this is `None`. The others have a context that shows they are not.
    suspects: Option<TermSet>,
    /// The successors that a canonical model gives each context, once they have been worked out.
    pub successors: FxHashMap<Context, Vec<(Term, Context)>>,
}

impl Derived {
    /// Drops the contexts that have one of some subsumers, and those that reach them. Nothing flows the other way.
    fn drop_contexts_with(&mut self, terms: &Terms, classes: &[Term]) {
        let mut todo: Vec<Context> = self.holders.find(&self.states, classes).into_iter().map(Context).collect();
        let (mut dropped, mut targets) = (FxHashSet::default(), FxHashSet::default());
        while let Some(context) = todo.pop() {
            if dropped.insert(context) {
                let state = std::mem::replace(&mut self.states[context.index()], State::new(Term::THING, None));
                todo.extend(state.incoming.iter().flat_map(|incoming| &incoming.sources).map(|source| source.0));
                targets.extend(state.outgoing.iter().map(|link| link.1));
                self.facts -= state.subsumers.len() + 2 * state.outgoing.len();
                self.contexts.remove(&(state.root, state.reached_by));
                self.successors.remove(&context);
                if is_individual(terms, state.root) {
                    self.suspects.iter_mut().for_each(|suspects| suspects.extend([state.root]));
                }
            }
        }
        for target in targets {
            for incoming in &mut self.states[target.index()].incoming {
                incoming.sources.retain(|source| !dropped.contains(&source.0));
            }
        }
    }
}

/// The memory that one derived fact takes, about.
const BYTES_PER_FACT: usize = 40;

impl Saturation {
    pub fn new(terms: Arc<Terms>, axioms: impl IntoIterator<Item = Term>) -> Saturation {
        let mut index = Index::default();
        axioms.into_iter().for_each(|axiom| index.add(&terms, axiom));
        index.touched = Some(Vec::new());
        Saturation { terms, index, derived: Derived::default() }
    }

    pub fn terms(&self) -> &Arc<Terms> {
        &self.terms
    }

    pub fn add(&mut self, axiom: Term) {
        self.index.add(&self.terms, axiom);
        if let Some(suspects) = &mut self.derived.suspects {
            for_each_individual(&self.terms, axiom, |individual| suspects.extend([individual]));
        }
        self.revise(Roles::reads(self.terms.op(axiom)));
    }

    pub fn remove(&mut self, axiom: Term) {
        self.index.remove(&self.terms, axiom);
        self.revise(Roles::reads(self.terms.op(axiom)));
    }

    /// Announces the expressions that will be saturated together. It may void the contexts handed out so far.
    pub fn expect(&mut self, classes: impl IntoIterator<Item = Term>) {
        classes.into_iter().for_each(|class| self.index.note_right(&self.terms, class));
        self.revise(false);
    }

    /// Drops what a change to the index may have made untrue or incomplete.
    fn revise(&mut self, everything: bool) {
        const MOST_TOUCHED: usize = 32;
        let touched = self.index.touched.replace(Vec::new()).unwrap_or_default();
        let derived = &mut self.derived;
        let is_worn = !derived.todo.is_empty() || derived.states.len() > 2 * derived.contexts.len() + 1_000;
        if everything || touched.len() > MOST_TOUCHED || (is_worn && !touched.is_empty()) {
            self.forget();
        } else if !touched.is_empty() {
            derived.drop_contexts_with(&self.terms, &touched);
        }
    }

    fn forget(&mut self) {
        parallel::discard(self.derived.facts, std::mem::take(&mut self.derived));
    }

    /// Derives all subsumers of a class or an individual, and of whatever it reaches.
    pub fn saturate(&mut self, root: Term, budget: &Budget) -> Result<Context, Stop> {
        self.index.refresh(&self.terms);
        let context = Run { terms: &self.terms, index: &self.index, derived: &mut self.derived }.context(root, None);
        self.finish(budget).map(|()| context)
    }

    /// The impossible ones among all the individuals of the axioms, in no order. It looks again only where edits reach.
    pub(crate) fn impossible<V>(&mut self, individuals: &TermMap<V>, budget: &Budget) -> Result<Vec<Term>, Stop> {
        let suspects: Vec<Term> = match &self.derived.suspects {
            Some(suspects) => suspects.iter().copied().filter(|suspect| individuals.contains_key(suspect)).collect(),
            None => individuals.keys().copied().collect(),
        };
        let mut impossible = Vec::new();
        for individual in suspects {
            budget.check()?;
            let context = self.saturate(individual, budget)?;
            impossible.extend(self.is_unsatisfiable(context).then_some(individual));
        }
        self.derived.suspects = Some(impossible.iter().copied().collect());
        Ok(impossible)
    }

    /// The named subsumers of each of many classes, other than itself; `owl:Nothing` alone if it is unsatisfiable.
    ///
    /// Two threads share the work, and their contexts are not kept.
    pub fn classify(&mut self, classes: &[Term], budget: &Budget) -> Vec<Result<Vec<Term>, Stop>> {
        const RUN: usize = 512;
        self.index.refresh(&self.terms);
        let (terms, index) = (&*self.terms, &self.index);
        let one = |derived: &mut Derived, class: Term, budget: &Budget| {
            budget.check()?;
            let mut run = Run { terms, index, derived };
            let context = run.context(class, None);
            run.finish(budget)?;
            let state = &derived.states[context.index()];
            let others = state.named_subsumers().filter(|&other| other != class);
            Ok(if state.is_unsatisfiable() { vec![Term::NOTHING] } else { others.collect() })
        };
        let mut workers: [Derived; 2] = Default::default();
        let share = budget.with_memory(budget.memory() / classes.len().div_ceil(RUN).clamp(1, workers.len()));
        let results = parallel::map(&mut workers, &classes.chunks(RUN).collect::<Vec<_>>(), |derived, run| {
            let mut failure = Ok(());
            let mut next =
                |&class| failure.and_then(|()| one(derived, class, &share)).inspect_err(|&it| failure = Err(it));
            run.iter().map(&mut next).collect::<Vec<_>>()
        });
        parallel::discard(workers[0].facts, workers);
        results.into_iter().flatten().collect()
    }

    /// Whether it derives that one class or individual lies under another.
    pub fn subsumes(&mut self, sub: Term, sup: Term, budget: &Budget) -> Result<bool, Stop> {
        self.expect([sub]);
        let context = self.saturate(sub, budget)?;
        Ok(self.is_unsatisfiable(context) || self.holds(context, sup, &mut FxHashMap::default()))
    }

    /// Links two saturated contexts and puts the second into `filler`, as assertions about two individuals would.
    pub(super) fn connect(
        &mut self,
        from: Context,
        property: Term,
        to: Context,
        filler: Term,
        budget: &Budget,
    ) -> Result<(), Stop> {
        let ranges = self.index.roles.get(property).ranges.iter().map(|range| range.class);
        self.derived.todo.extend(ranges.chain([filler]).map(|class| Task::Told(to, class)));
        self.derived.todo.push(Task::Link { from, property, to, by_transitivity: false });
        self.finish(budget)
    }

    /// Puts a saturated context into a class.
    pub(super) fn assume(&mut self, context: Context, class: Term, budget: &Budget) -> Result<(), Stop> {
        self.derived.todo.push(Task::Told(context, class));
        self.finish(budget)
    }

    fn finish(&mut self, budget: &Budget) -> Result<(), Stop> {
        let result = Run { terms: &self.terms, index: &self.index, derived: &mut self.derived }.finish(budget);
        if result == Err(Stop::Memory) {
            self.forget();
        }
        result
    }

    pub(super) fn state(&self, context: Context) -> &State {
        &self.derived.states[context.index()]
    }

    /// The class or individual that a context is about.
    pub fn root(&self, context: Context) -> Term {
        self.state(context).root
    }

    /// The property whose ranges hold of all members of a context.
    pub fn reached_by(&self, context: Context) -> Option<Term> {
        self.state(context).reached_by
    }

    /// The properties of the links into a context, by their source.
    pub(super) fn sources(&self, context: Context) -> FxHashMap<Context, SmallVec<[Term; 2]>> {
        let mut sources = FxHashMap::<Context, SmallVec<[Term; 2]>>::default();
        for Incoming { property, sources: all, .. } in &self.state(context).incoming {
            all.iter().for_each(|&(source, _)| sources.entry(source).or_default().push(*property));
        }
        sources
    }

    /// The context of a class, if it has been saturated.
    pub(super) fn existing(&self, root: Term, reached_by: Option<Term>) -> Option<Context> {
        self.derived.contexts.get(&(root, reached_by)).copied()
    }

    pub fn is_unsatisfiable(&self, context: Context) -> bool {
        self.state(context).is_unsatisfiable()
    }

    /// The named classes that subsume a context, `owl:Thing` aside, in no order.
    pub fn named_subsumers(&self, context: Context) -> impl Iterator<Item = Term> {
        self.state(context).named_subsumers()
    }

    /// How many [named subsumers](Saturation::named_subsumers) a context has.
    pub fn depth(&self, context: Context) -> usize {
        self.state(context).named as usize
    }

    /// Whether a class, even one that the ontology never mentions, is among the subsumers of a saturated context.
    pub fn holds(&self, context: Context, class: Term, memo: &mut FxHashMap<(Context, Term), bool>) -> bool {
        let state = self.state(context);
        if state.subsumers.contains_key(&class) {
            return true;
        }
        let (op, operands) = self.terms.get(class);
        if operands.is_empty() || self.index.is_composed(class) {
            return op == Op::ObjectIntersectionOf && operands.is_empty();
        }
        if let Some(&known) = memo.get(&(context, class)) {
            return known;
        }
        let holds = match (op, existential(&self.terms, class)) {
            (_, Some((wanted, filler))) => (state.outgoing.iter())
                .any(|&(property, to)| self.index.roles.is_sub(property, wanted) && self.holds(to, filler, memo)),
            (Op::ObjectIntersectionOf, _) => operands.iter().all(|&operand| self.holds(context, operand, memo)),
            (Op::ObjectUnionOf | Op::ObjectOneOf, _) => {
                operands.iter().any(|&operand| self.holds(context, operand, memo))
            }
            _ => false,
        };
        memo.insert((context, class), holds);
        holds
    }

    /// The key of the context that the successor demanded by `class` belongs to.
    pub(super) fn successor_key(terms: &Terms, index: &Index, class: Term) -> Option<(Term, Term, Option<Term>)> {
        let (property, filler) = successor(terms, class)?;
        // The object of an assertion gains the range for good, by `Action::Object`.
        let has_range = terms.op(class) != Op::ObjectPropertyAssertion && !index.roles.get(property).ranges.is_empty();
        Some((property, filler, has_range.then_some(property)))
    }
}

struct Run<'a> {
    terms: &'a Terms,
    index: &'a Index,
    derived: &'a mut Derived,
}

impl Run<'_> {
    fn finish(&mut self, budget: &Budget) -> Result<(), Stop> {
        let mut steps = 0_u32;
        loop {
            steps = steps.wrapping_add(1);
            if steps.is_multiple_of(1024) {
                budget.check_holding((self.derived.facts + self.derived.todo.len()) * BYTES_PER_FACT)?;
            }
            match self.derived.todo.pop() {
                None => return Ok(()),
                Some(Task::Told(context, _) | Task::Built(context, _) | Task::Link { from: context, .. })
                    if self.index.stops_at_clash && self.derived.states[context.index()].is_unsatisfiable() => {}
                Some(Task::Told(context, class)) => self.gain(context, class, true),
                Some(Task::Built(context, class)) => self.gain(context, class, false),
                Some(Task::Link { from, property, to, by_transitivity }) => {
                    self.link(from, property, to, by_transitivity)
                }
            }
        }
    }

    /// ```text
    /// ─────   ─────   reflexive r
    /// C ⊑ C   C ⊑ ⊤   ───────────
    ///                  C –r→ C
    /// ```
    fn context(&mut self, root: Term, reached_by: Option<Term>) -> Context {
        let Derived { states, contexts, todo, facts, .. } = self.derived;
        *contexts.entry((root, reached_by)).or_insert_with(|| {
            let context = Context(states.len() as u32);
            states.push(State::new(root, reached_by));
            *facts += 8;
            let roles = &self.index.roles;
            for &(property, _) in &roles.reflexive {
                todo.push(Task::Link { from: context, property, to: context, by_transitivity: false });
            }
            let reaching = reached_by.into_iter().chain(roles.reflexive.iter().map(|&(property, _)| property));
            let ranges = reaching.flat_map(|property| &roles.get(property).ranges).map(|range| range.class);
            todo.extend(ranges.chain([Term::THING, root]).map(|class| Task::Told(context, class)));
            context
        })
    }

    fn gain(&mut self, context: Context, class: Term, told: bool) {
        let is_new = match self.derived.states[context.index()].subsumers.entry(class) {
            Entry::Occupied(entry) if *entry.get() || !told => return,
            Entry::Occupied(mut entry) => {
                entry.insert(true);
                false
            }
            Entry::Vacant(entry) => {
                entry.insert(told);
                true
            }
        };
        if told {
            self.take_apart(context, class);
        }
        if is_new {
            self.derived.facts += 1;
            self.derived.states[context.index()].named += u32::from(is_named(class));
            self.index.actions(class).iter().for_each(|&action| self.act(context, class, action));
            let waiting = &mut self.derived.states[context.index()].waiting;
            let mut next = if waiting.is_empty() { None } else { waiting.remove(&class) };
            while let Some(&(whole, before)) =
                next.and_then(|at| self.derived.states[context.index()].waiters.get(at as usize))
            {
                self.build_intersection(context, whole);
                next = Some(before);
            }
        }
    }

    /// ```text
    /// C ⊑ D ⊓ E    C ⊑ ∃r.D    C ⊑ ¬D   C ⊑ D    C –r→ D   D ⊑ ⊥
    /// ─────────    ────────    ──────────────    ───────────────
    ///   C ⊑ D      C –r→ D         C ⊑ ⊥              C ⊑ ⊥
    /// ```
    fn take_apart(&mut self, context: Context, class: Term) {
        let Derived { states, todo, .. } = self.derived;
        let state = &states[context.index()];
        match self.terms.get(class) {
            _ if class == Term::NOTHING => {
                let sources = state.incoming.iter().flat_map(|incoming| &incoming.sources);
                todo.extend(sources.map(|&(source, _)| Task::Told(source, Term::NOTHING)));
            }
            (_, []) => {}
            (Op::ObjectComplementOf, [operand]) => {
                todo.extend(state.subsumers.contains_key(operand).then_some(Task::Told(context, Term::NOTHING)));
            }
            _ => {
                todo.extend(conjuncts(self.terms, class).iter().map(|&operand| Task::Told(context, operand)));
                if let Some((property, filler, reached_by)) = Saturation::successor_key(self.terms, self.index, class) {
                    let to = self.context(filler, reached_by);
                    self.derived.todo.push(Task::Link { from: context, property, to, by_transitivity: false });
                }
            }
        }
    }

    fn act(&mut self, context: Context, class: Term, action: Action) {
        let Derived { states, todo, .. } = self.derived;
        let state = &mut states[context.index()];
        let clash = Task::Told(context, Term::NOTHING);
        match action {
            Action::Told { sup, .. } => todo.push(Task::Told(context, sup)),
            Action::Conjunct(whole) => self.build_intersection(context, whole),
            Action::Disjunct(whole) => todo.push(Task::Built(context, whole)),
            Action::Filler => {
                state.fillers.push(class);
                for incoming in &mut state.incoming {
                    for restriction in met(self.index, incoming.property, class) {
                        incoming.restrictions.push(restriction);
                        todo.extend(incoming.sources.iter().map(|&(source, _)| Task::Built(source, restriction)));
                    }
                }
            }
            Action::Disjoint { axiom, position } => {
                todo.extend((*state.disjoint.entry(axiom).or_insert(position) != position).then_some(clash));
            }
            Action::Complement(complement) => todo.extend(state.subsumers.contains_key(&complement).then_some(clash)),
            Action::Object(assertion) => {
                let ranges = &self.index.roles.get(self.terms.args(assertion)[0]).ranges;
                todo.extend(ranges.iter().map(|range| Task::Told(context, range.class)));
            }
        }
    }

    /// ```text
    /// C ⊑ D   C ⊑ E
    /// ─────────────
    ///   C ⊑ D ⊓ E
    /// ```
    fn build_intersection(&mut self, context: Context, whole: Term) {
        let state = &mut self.derived.states[context.index()];
        match self.terms.args(whole).iter().find(|operand| !state.subsumers.contains_key(operand)) {
            Some(&missing) => {
                let before = state.waiting.insert(missing, state.waiters.len() as u32);
                state.waiters.push((whole, before.unwrap_or(u32::MAX)));
            }
            None => self.derived.todo.push(Task::Built(context, whole)),
        }
    }

    /// ```text
    /// C –r→ D   D ⊑ E   r ⊑* s      C –r→ D   D –s→ E   r ⊑* r′   s ⊑* s′   r′ ∘ s′ ⊑ t
    /// ────────────────────────      ───────────────────────────────────────────────────
    ///        C ⊑ ∃s.E                                    C –t→ E
    /// ```
    ///
    /// Transitivity is associative, so a link that it gave is not extended by it again.
    fn link(&mut self, from: Context, property: Term, to: Context, by_transitivity: bool) {
        let Derived { states, todo, facts, .. } = self.derived;
        if !states[from.index()].add_link(property, to) {
            return;
        }
        *facts += 2;
        let roles = &self.index.roles;
        let role = roles.get(property);

        let target = &mut states[to.index()];
        let position = target.incoming.iter().position(|incoming| incoming.property == property).unwrap_or_else(|| {
            let restrictions = target.fillers.iter().flat_map(|&filler| met(self.index, property, filler)).collect();
            target.incoming.push(Incoming { property, sources: Vec::new(), restrictions });
            target.incoming.len() - 1
        });
        target.incoming[position].sources.push((from, by_transitivity));
        todo.extend(target.incoming[position].restrictions.iter().map(|&restriction| Task::Built(from, restriction)));
        todo.extend(target.is_unsatisfiable().then_some(Task::Told(from, Term::NOTHING)));

        states[from.index()].chain_ends.extend(role.ends_a_chain.then_some((property, to)));

        let mut compose = |from, (first, by_transitivity): (Term, bool), chain: &super::roles::Composition, to| {
            if !(by_transitivity && chain.is_transitivity() && first == chain.result) {
                todo.push(Task::Link { from, property: chain.result, to, by_transitivity: chain.is_transitivity() });
            }
        };
        for chain in &role.starts {
            for &(_, end) in
                states[to.index()].chain_ends.iter().filter(|(second, _)| roles.is_sub(*second, chain.right))
            {
                compose(from, (property, by_transitivity), chain, end);
            }
        }
        for incoming in states[from.index()].incoming.iter().filter(|_| role.ends_a_chain) {
            for chain in roles.get(incoming.property).starts.iter().filter(|chain| roles.is_sub(property, chain.right))
            {
                for &(start, by_transitivity) in &incoming.sources {
                    compose(start, (incoming.property, by_transitivity), chain, to);
                }
            }
        }
    }
}

/// The restrictions that anything with a `property` successor in `filler` meets.
fn met(index: &Index, property: Term, filler: Term) -> impl Iterator<Item = Term> {
    let supers = &index.roles.get(property).supers;
    let applies = move |wanted: &Term| *wanted == property || supers.binary_search(wanted).is_ok();
    index.restrictions(filler).iter().filter(move |(wanted, _)| applies(wanted)).map(|&(_, restriction)| restriction)
}
