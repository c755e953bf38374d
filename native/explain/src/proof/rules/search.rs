//! Applies the rules forwards, smallest proof first. Each fact is derived once and joined through indexes.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;
use wherefore_owl::{Term, TermMap, Terms};
use wherefore_reason::{Budget, Stop};

use super::facts::{Fact, Predicate};
use super::pattern::{Bindings, Kind, MOST_VARIABLES, Pattern, kinds, operands, unify_all};
use super::table::{Row, Statement};

pub type Id = u32;
pub type Premises = SmallVec<[Id; 6]>;

pub struct Entry {
    pub fact: Fact,
    /// The given axiom that it was read from.
    pub source: Option<Term>,
    /// The fact that it only restates.
    pub origin: Option<Id>,
    /// The steps in its proof. It is zero for a tautology, which is left out wherever it is a premise.
    pub cost: u32,
    /// The cost of what made the search look at it.
    delay: u32,
    /// Whether it has only been built because it was wanted. Taking it apart would give nothing new.
    is_built: bool,
    is_filed: bool,
    /// Each rule name with its premises.
    pub inferences: Vec<(&'static str, Premises)>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Selector {
    Any,
    Kind(Kind),
    Term(Term),
}

/// A predicate with the kind of its main argument, as one of 128 bits. Predicates may share bits.
fn bit(predicate: Predicate, kind: Option<Kind>) -> u128 {
    match (predicate, kind) {
        (Predicate::Sub, Some(kind)) => 1 << (32 + kind as u32),
        (Predicate::Want, Some(kind)) => 1 << (48 + kind as u32),
        _ => 1 << predicate as u32,
    }
}

impl Statement {
    fn main(&self) -> Option<&Pattern> {
        self.args.get(self.predicate.main_position())
    }

    fn bit(&self) -> u128 {
        bit(self.predicate, self.main().and_then(Pattern::kind))
    }
}

/// A row with what it takes to rule it out quickly.
pub struct Prepared<'a> {
    row: &'a Row,
    bits: SmallVec<[u128; 8]>,
    needs: u128,
}

impl Prepared<'_> {
    pub fn new(row: &Row) -> Prepared<'_> {
        let bits: SmallVec<_> = row.premises.iter().map(Statement::bit).collect();
        Prepared { row, needs: bits.iter().fold(0, |all, bit| all | bit), bits }
    }
}

pub struct Search<'a> {
    terms: &'a Terms,
    rows: &'a [Prepared<'a>],
    with_inverses: bool,
    /// No derived class is nested deeper.
    deepest: u32,
    depths: TermMap<u32>,
    pub entries: Vec<Entry>,
    ids: FxHashMap<Fact, Id>,
    index: FxHashMap<(Predicate, Option<Term>, Selector), Vec<Id>>,
    /// The bits of all that is filed.
    present: u128,
    queue: BinaryHeap<Reverse<(u32, Id)>>,
    recorded: FxHashSet<(Id, Premises)>,
    stage: usize,
    /// The matches tried so far.
    pub effort: std::cell::Cell<usize>,
}

impl<'a> Search<'a> {
    /// `given` are the axioms and the question, whose nesting bounds that of all that is derived.
    pub fn new(terms: &'a Terms, rows: &'a [Prepared<'a>], given: &[Term], with_inverses: bool) -> Search<'a> {
        let mut search = Search {
            terms,
            rows,
            with_inverses,
            deepest: 0,
            depths: TermMap::default(),
            entries: Vec::new(),
            ids: FxHashMap::default(),
            index: FxHashMap::default(),
            present: 0,
            queue: BinaryHeap::new(),
            recorded: FxHashSet::default(),
            stage: 0,
            effort: 0.into(),
        };
        search.deepest = given.iter().map(|&axiom| search.depth(axiom)).max().unwrap_or(0).max(2) + 2;
        search
    }

    fn depth(&mut self, term: Term) -> u32 {
        let args = self.terms.args(term);
        if args.is_empty() {
            return 0;
        }
        if let Some(&depth) = self.depths.get(&term) {
            return depth;
        }
        let depth = 1 + args.iter().map(|&arg| self.depth(arg)).max().unwrap_or(0);
        *self.depths.entry(term).or_insert(depth)
    }

    /// Adds a fact that was read from an axiom, or one that steers.
    pub fn give(&mut self, fact: Fact, source: Option<Term>) {
        if !self.ids.contains_key(&fact) {
            let id = self.offer(fact, u32::from(source.is_some()), 0, false);
            self.entries[id as usize].source = source;
        }
    }

    /// A fact, if its smallest proof has been found.
    pub fn settled(&self, fact: Fact) -> Option<Id> {
        self.ids.get(&fact).copied().filter(|&id| self.entries[id as usize].is_filed)
    }

    /// Runs until `is_done`, which it asks after each new fact, and tells whether that happened within the effort.
    /// With `stays`, it starts no further stage.
    pub fn run(
        &mut self,
        effort: usize,
        stays: bool,
        budget: &Budget,
        is_done: impl Fn(&Search<'_>) -> bool,
    ) -> Result<bool, Stop> {
        let last_stage = self.rows.iter().map(|it| it.row.stage).max().filter(|_| !stays).unwrap_or(0);
        let (mut checked, mut again) = (0, 0..0);
        while !is_done(self) {
            if self.effort.get() > checked {
                budget.check_holding(self.entries.len() * 512 + self.recorded.len() * 128)?;
                checked = self.effort.get() + 5_000;
            }
            if self.effort.get() > effort {
                return Ok(false);
            } else if let Some(id) = again.next() {
                self.fire(id, true);
            } else if let Some(Reverse((_, id))) = self.queue.pop() {
                self.settle(id);
            } else if self.stage < last_stage {
                self.stage += 1;
                again = 0..self.entries.len() as Id;
            } else {
                return Ok(false);
            }
        }
        Ok(true)
    }

    fn offer(&mut self, fact: Fact, cost: u32, delay: u32, is_built: bool) -> Id {
        let fresh = self.entries.len() as Id;
        let id = *self.ids.entry(fact).or_insert(fresh);
        if id == fresh {
            let inferences = Vec::new();
            self.entries.push(Entry {
                fact,
                source: None,
                origin: None,
                cost,
                delay,
                is_built,
                is_filed: false,
                inferences,
            });
        }
        let entry = &mut self.entries[id as usize];
        let is_better = !entry.is_filed && (cost == 0 || cost + delay < entry.cost + entry.delay) && cost < entry.cost;
        if is_better && entry.source.is_none() {
            (entry.cost, entry.delay) = (cost, delay);
        }
        if id == fresh || is_better || (entry.is_built && !is_built) {
            entry.is_built &= is_built;
            self.queue.push(Reverse((entry.cost + entry.delay, id)));
        }
        id
    }

    fn settle(&mut self, id: Id) {
        let (terms, entry) = (self.terms, &mut self.entries[id as usize]);
        let Entry { fact, source, cost, delay, is_built, .. } = *entry;
        if !std::mem::replace(&mut entry.is_filed, true) {
            let (Fact { predicate, args }, main) = (fact, fact.args[fact.predicate.main_position()]);
            let shapes = kinds(terms, main).iter().map(|&kind| Selector::Kind(kind));
            for selector in shapes.chain([Selector::Any, Selector::Term(main)]) {
                for first in [None, Some(args[0])] {
                    self.index.entry((predicate, first, selector)).or_default().push(id);
                }
            }
            self.present |= self.bits(fact);
            for other in fact.restatements(terms, self.with_inverses) {
                let is_new = !self.ids.contains_key(&other);
                let restated = self.offer(other, cost, delay, is_built) as usize;
                if is_new {
                    (self.entries[restated].source, self.entries[restated].origin) = (source, Some(id));
                } else if self.entries[restated].source.is_none()
                    && self.entries[id as usize].origin != Some(restated as Id)
                {
                    self.entries[restated].inferences.push((super::super::RESTATEMENT, [id][..].into()));
                }
            }
            // What is said of a class that nobody reasons about is meant to be applied to others.
            let is_open = || self.ids.contains_key(&Fact::new(Predicate::Open, &args[..1]));
            if predicate == Predicate::Sub && (source.is_some() || !is_open()) {
                self.offer(Fact::new(Predicate::Want, &args[..1]), 0, cost + delay, false);
            }
        }
        self.fire(id, false);
    }

    fn bits(&self, Fact { predicate, args }: Fact) -> u128 {
        let kinds = kinds(self.terms, args[predicate.main_position()]);
        kinds.iter().fold(bit(predicate, None), |bits, &kind| bits | bit(predicate, Some(kind)))
    }

    /// Draws the conclusions that have a fact as a premise. For a `new_stage`, that is its rows' first premise.
    fn fire(&mut self, id: Id, new_stage: bool) {
        let (rows, bits) = (self.rows, self.bits(self.entries[id as usize].fact));
        for Prepared { row, bits: wanted, needs } in rows {
            let is_on = if new_stage { row.stage == self.stage } else { row.stage <= self.stage };
            if needs & bits == 0 || needs & !self.present != 0 || !is_on {
                continue;
            }
            let mut matches = Vec::new();
            for position in (0..if new_stage { 1 } else { wanted.len() }).filter(|&at| wanted[at] & bits != 0) {
                let mut chosen = Premises::from_elem(Id::MAX, wanted.len());
                self.try_premise(row, position, id, [None; MOST_VARIABLES], &mut chosen, &mut matches);
            }
            matches.into_iter().for_each(|(bindings, premises)| self.conclude(row, &bindings, premises));
        }
    }

    fn try_premise(
        &self,
        row: &Row,
        position: usize,
        id: Id,
        bindings: Bindings,
        chosen: &mut Premises,
        matches: &mut Vec<(Bindings, Premises)>,
    ) {
        self.effort.set(self.effort.get() + 1);
        let (premise, entry) = (&row.premises[position], &self.entries[id as usize]);
        let takes_apart = || !matches!(premise.main().and_then(Pattern::kind), None | Some(Kind::Not | Kind::Bottom));
        if entry.is_built && takes_apart() && !matches!(row.conclusion.main(), Some(Pattern::Bottom)) {
            return;
        }
        chosen[position] = id;
        unify_all(
            self.terms,
            &premise.args,
            &entry.fact.args,
            premise.predicate.strict_positions(),
            bindings,
            &mut |bindings| {
                // The premise with the fewest candidates comes next.
                let open = (0..chosen.len()).filter(|&at| chosen[at] == Id::MAX);
                match open.map(|at| (self.candidates(&row.premises[at], &bindings), at)).min_by_key(|it| it.0.len()) {
                    Some((ids, at)) => {
                        ids.iter().for_each(|&id| self.try_premise(row, at, id, bindings, chosen, matches))
                    }
                    None if row.conditions.iter().all(|it| it.holds(self.terms, &bindings)) => {
                        matches.push((bindings, chosen.clone()))
                    }
                    None => {}
                }
            },
        );
        chosen[position] = Id::MAX;
    }

    fn candidates(&self, premise: &Statement, bindings: &Bindings) -> &[Id] {
        let selector = match premise.main() {
            Some(main) => main.known(self.terms, bindings).map(Selector::Term).or(main.kind().map(Selector::Kind)),
            None => None,
        };
        let key = (premise.predicate, premise.args[0].known(self.terms, bindings), selector.unwrap_or(Selector::Any));
        self.index.get(&key).map_or(&[], |ids| ids)
    }

    fn instance(&self, statement: &Statement, bindings: &Bindings) -> Option<Fact> {
        let args = statement.args.iter().map(|arg| arg.build(self.terms, bindings));
        Some(Fact::new(statement.predicate, &args.collect::<Option<SmallVec<[Term; 3]>>>()?))
    }

    /// The premises with one for each operand, where the row asks for that.
    fn completed(&self, row: &Row, bindings: &Bindings, chosen: Premises) -> Option<Premises> {
        let (mut bindings, mut premises) = (*bindings, Premises::new());
        for (premise, id) in row.premises.iter().zip(chosen) {
            let Some((junction, list, member)) = premise.each else {
                premises.push(id);
                continue;
            };
            for operand in operands(self.terms, junction, bindings[list]?) {
                bindings[member] = Some(operand);
                premises.push(self.settled(self.instance(premise, &bindings)?)?);
            }
        }
        Some(premises)
    }

    fn conclude(&mut self, row: &Row, bindings: &Bindings, chosen: Premises) {
        self.effort.set(self.effort.get() + 2);
        let Some(mut premises) = self.completed(row, bindings, chosen) else { return };
        let Some(fact) = self.instance(&row.conclusion, bindings) else { return };
        if fact.args.iter().any(|&arg| self.depth(arg) > self.deepest) {
            return;
        }
        let entries = || premises.iter().map(|&id| &self.entries[id as usize]);
        let (delay, total) =
            (entries().map(|it| it.delay).max().unwrap_or(0), entries().map(|it| it.cost).sum::<u32>());
        if fact.predicate.steers() {
            self.offer(fact, 0, (delay + total).min(1 << 20), false);
            return;
        }
        let main = |fact: Fact| fact.args[fact.predicate.main_position()];
        let is_built = row.builds || entries().any(|it| it.is_built && main(it.fact) == main(fact));
        // A row without a name only files a fact in another way.
        let cost = if total == 0 || row.name.is_empty() { total } else { (total + 1).min(1 << 20) };
        premises.retain(|id| self.entries[*id as usize].cost > 0);
        let id = self.offer(fact, cost, delay, is_built);
        let entry = &self.entries[id as usize];
        let is_useful = entry.source.is_none() && entry.cost > 0 && !premises.contains(&id);
        if is_useful && self.recorded.insert((id, premises.clone())) {
            self.entries[id as usize].inferences.push((row.name, premises));
        }
    }
}
