//! A derivation graph as Horn clauses over numbered axioms, and entailment from a subset of them.

use std::sync::Arc;

use smallvec::SmallVec;
use wherefore_owl::Term;
use wherefore_reason::derivation::{Basis, Derivation, GOAL, Lists, Node};

/// An inference with its asserted premises set apart.
pub struct Clause {
    pub conclusion: Node,
    pub premises: SmallVec<[Node; 4]>,
    pub axioms: SmallVec<[u32; 4]>,
}

pub struct Clauses {
    /// Those of one conclusion stand together.
    pub clauses: Vec<Clause>,
    pub node_count: usize,
    axioms: Vec<Term>,
    /// The clauses that each node, and after the nodes each axiom, is a premise of.
    pub uses: Lists,
}

/// The inferences that matter: none that cannot fire, and none for a conclusion that needs no axiom.
#[derive(Clone)]
pub struct Graph(pub Arc<Clauses>);

impl Graph {
    pub fn new<C, R>(derivation: &Derivation<C, R>) -> Graph {
        let uses = derivation.uses();
        let (derivable, free) = (derivation.derivable_by(&uses, |_| true), derivation.derivable_by(&uses, |_| false));
        let (reasons, inferences) = (derivation.reasons(), derivation.inferences());
        let node_count = derivation.conclusions().len();
        let (mut clauses, mut axioms) = (Vec::with_capacity(inferences.len()), Vec::new());
        let mut numbers = wherefore_owl::TermMap::default();
        let mut number =
            |axiom| *numbers.entry(axiom).or_insert_with(|| (axioms.push(axiom), axioms.len() as u32 - 1).1);
        let only_asserted = |node: Node| match reasons[node as usize][..] {
            [only] => match inferences[only as usize].basis {
                Basis::Asserted(axiom) => Some(axiom),
                Basis::Rule(_) => None,
            },
            _ => None,
        };
        let (mut todo, mut is_needed) = (vec![GOAL], vec![false; node_count]);
        is_needed[GOAL as usize] = true;
        if free[GOAL as usize] {
            clauses.push(Clause { conclusion: GOAL, premises: SmallVec::new(), axioms: SmallVec::new() });
            todo.clear();
        }
        while let Some(conclusion) = todo.pop() {
            for inference in reasons[conclusion as usize].iter().map(|&position| &inferences[position as usize]) {
                if !inference.premises.iter().all(|&premise| derivable[premise as usize]) {
                    continue;
                }
                let mut clause = Clause { conclusion, premises: SmallVec::new(), axioms: SmallVec::new() };
                if let Basis::Asserted(axiom) = inference.basis {
                    clause.axioms.push(number(axiom));
                }
                for &premise in inference.premises.iter().filter(|&&premise| !free[premise as usize]) {
                    match only_asserted(premise) {
                        Some(axiom) => clause.axioms.push(number(axiom)),
                        None => {
                            clause.premises.push(premise);
                            todo.extend(
                                (!std::mem::replace(&mut is_needed[premise as usize], true)).then_some(premise),
                            );
                        }
                    }
                }
                clause.premises.sort_unstable();
                clause.axioms.sort_unstable();
                clause.axioms.dedup();
                clauses.push(clause);
            }
        }
        let uses = Lists::new(node_count + axioms.len(), &clauses, |clause| {
            clause.premises.iter().copied().chain(clause.axioms.iter().map(|axiom| axiom + node_count as u32))
        });
        Graph(Arc::new(Clauses { clauses, node_count, axioms, uses }))
    }

    pub fn axioms(&self) -> &[Term] {
        &self.0.axioms
    }

    pub fn checker(&self) -> Checker {
        let (clauses, nodes) = (self.0.clauses.len(), self.0.node_count);
        Checker {
            graph: self.clone(),
            arrived: vec![0; clauses],
            reason: vec![None; nodes],
            touched: Vec::new(),
            queue: Vec::new(),
            fired: Vec::new(),
            masks: vec![0; nodes + self.0.axioms.len()],
        }
    }
}

/// Forward chaining, in time that depends only on what is derived.
#[derive(Clone)]
pub struct Checker {
    graph: Graph,
    /// For each clause, how many of its inputs are there.
    arrived: Vec<u32>,
    /// For each derived node, the first clause that gave it.
    reason: Vec<Option<u32>>,
    touched: Vec<u32>,
    queue: Vec<u32>,
    /// The clauses that had all their inputs in the latest run, in order.
    fired: Vec<u32>,
    /// For each node and axiom, in which of up to 64 subsets it holds.
    masks: Vec<u64>,
}

impl Checker {
    /// Whether some axioms derive the goal and none of them can be spared.
    pub fn is_justification(&mut self, set: &[usize]) -> bool {
        self.derives(set.iter().copied(), true) && set.chunks(64).all(|spared| self.survivors(set, spared) == 0)
    }

    /// The axioms without any one of which the others do not derive the goal.
    pub fn essential(&mut self) -> Vec<usize> {
        let all: Vec<usize> = (0..self.graph.axioms().len()).collect();
        self.derives(all.iter().copied(), true);
        let mut essential = Vec::new();
        for spared in self.axioms_used().chunks(64) {
            let survivors = self.survivors(&all, spared);
            essential.extend((0..).zip(spared).filter(|(bit, _)| survivors >> bit & 1 == 0).map(|(_, axiom)| axiom));
        }
        essential
    }

    /// For each node, whether some axioms derive it, unless they derive the goal.
    pub fn short_of_goal(&mut self, axioms: &[usize]) -> Option<Vec<bool>> {
        (!self.derives(axioms.iter().copied(), false)).then(|| self.reason.iter().map(Option::is_some).collect())
    }

    /// After a full run on `set`: a bit for each of `spared` without which the goal is still derived.
    fn survivors(&mut self, set: &[usize], spared: &[usize]) -> u64 {
        let (graph, masks) = (&*self.graph.0, &mut self.masks);
        let all = u64::MAX >> (64 - spared.len());
        set.iter().for_each(|axiom| masks[graph.node_count + axiom] = all);
        spared.iter().enumerate().for_each(|(bit, axiom)| masks[graph.node_count + axiom] = all ^ 1 << bit);
        let fired = || self.fired.iter().map(|&position| &graph.clauses[position as usize]);
        fired().for_each(|clause| masks[clause.conclusion as usize] = 0);
        let mut has_grown = true;
        masks[GOAL as usize] = 0;
        while std::mem::take(&mut has_grown) && masks[GOAL as usize] != all {
            for clause in fired() {
                let axioms = clause.axioms.iter().map(|axiom| axiom + graph.node_count as u32);
                let mask =
                    clause.premises.iter().copied().chain(axioms).fold(all, |mask, at| mask & masks[at as usize]);
                has_grown |= mask & !masks[clause.conclusion as usize] != 0;
                masks[clause.conclusion as usize] |= mask;
            }
        }
        if self.fired.is_empty() { all } else { masks[GOAL as usize] }
    }

    /// The axioms of one derivation of the goal from the given ones, if there is any.
    pub fn core(&mut self, axioms: impl Iterator<Item = usize>) -> Option<Vec<usize>> {
        self.derives(axioms, false).then(|| self.axioms_used())
    }

    /// After a run: the axioms of its first derivation of the goal.
    fn axioms_used(&mut self) -> Vec<usize> {
        let (mut core, mut todo) = (Vec::new(), vec![GOAL]);
        while let Some(node) = todo.pop() {
            if let Some(position) = self.reason[node as usize].take() {
                let clause = &self.graph.0.clauses[position as usize];
                core.extend(clause.axioms.iter().map(|&axiom| axiom as usize));
                todo.extend(&clause.premises);
            }
        }
        core.sort_unstable();
        core.dedup();
        core
    }

    /// A full run goes on past the goal.
    fn derives(&mut self, axioms: impl Iterator<Item = usize>, is_full: bool) -> bool {
        let graph = &*self.graph.0;
        self.fired.clear();
        for position in self.touched.drain(..) {
            self.arrived[position as usize] = 0;
            self.reason[graph.clauses[position as usize].conclusion as usize] = None;
        }
        if matches!(&graph.clauses[..], [only] if only.premises.is_empty() && only.axioms.is_empty()) {
            return true;
        }
        self.queue.clear();
        self.queue.extend(axioms.map(|axiom| (graph.node_count + axiom) as u32));
        let mut next = 0;
        while let Some(&input) = self.queue.get(next) {
            next += 1;
            for &position in &graph.uses[input as usize] {
                let (clause, arrived) = (&graph.clauses[position as usize], &mut self.arrived[position as usize]);
                self.touched.extend((*arrived == 0).then_some(position));
                *arrived += 1;
                if *arrived as usize != clause.premises.len() + clause.axioms.len() {
                    continue;
                }
                self.fired.push(position);
                if self.reason[clause.conclusion as usize].is_none() {
                    self.reason[clause.conclusion as usize] = Some(position);
                    if clause.conclusion == GOAL && !is_full {
                        return true;
                    }
                    self.queue.push(clause.conclusion);
                }
            }
        }
        self.reason[GOAL as usize].is_some()
    }
}

#[cfg(test)]
mod tests {
    use wherefore_owl::Ontology;
    use wherefore_reason::{Budget, Reasoner};

    use super::Graph;

    #[test]
    fn a_justification_has_neither_too_little_nor_too_much() {
        let chain: String = (0..70).map(|at| format!("SubClassOf(:A{at} :A{})", at + 1)).collect();
        let ontology = Ontology::from_axioms(&format!("{chain} SubClassOf(:A3 :A5) SubClassOf(:A0 :A70)")).unwrap();
        let mut axioms: Vec<_> = ontology.axioms().collect();
        let (question, terms) = (axioms.pop().unwrap(), ontology.terms().clone());
        let trace = Reasoner::new(terms, axioms.clone()).trace(question, &Budget::default()).unwrap().unwrap();
        let graph = Graph::new(&trace);
        let (mut checker, number) =
            (graph.checker(), |at: usize| graph.axioms().iter().position(|&it| it == axioms[at]));
        for (left_out, wanted) in [(&[70][..], true), (&[3, 4], true), (&[], false), (&[3], false), (&[3, 70], false)] {
            let mut set: Vec<usize> = (0..=70).filter(|at| !left_out.contains(at)).filter_map(number).collect();
            assert_eq!(checker.is_justification(&set), wanted, "{left_out:?}");
            set.reverse();
            assert_eq!(checker.is_justification(&set), wanted, "{left_out:?}");
        }
    }
}
