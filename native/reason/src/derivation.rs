//! The derivation graph: every inference that a goal depends on, tied to the asserted axioms.
//!
//! Each calculus produces this type, and the searches over it know nothing of OWL. It is the "enriched model" of
//! Ponomaryov and Vlasov, "Concept Definability and Interpolation in Enriched Models of EL-TBoxes".

use std::hash::Hash;
use std::ops::Index;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use wherefore_owl::Term;

/// The position of a conclusion in its graph.
pub type Node = u32;

/// The conclusion that the graph is about.
pub const GOAL: Node = 0;

/// What licenses an inference.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Basis<R> {
    /// The ontology states this axiom. Such an inference has no premises.
    Asserted(Term),
    Rule(R),
}

#[derive(Clone, Debug)]
pub struct Inference<R> {
    pub conclusion: Node,
    pub premises: SmallVec<[Node; 4]>,
    pub basis: Basis<R>,
}

/// A list of positions for each node, all in one block.
pub struct Lists {
    starts: Vec<u32>,
    positions: Vec<u32>,
}

impl Lists {
    /// Files each position under the nodes that its item names.
    pub fn new<'a, T, N: IntoIterator<Item = Node>>(nodes: usize, items: &'a [T], named: impl Fn(&'a T) -> N) -> Lists {
        let mut starts = vec![0; nodes + 1];
        items.iter().for_each(|item| named(item).into_iter().for_each(|node| starts[node as usize] += 1));
        let mut total = 0;
        for start in &mut starts {
            total += *start;
            *start = total;
        }
        let mut positions = vec![0; total as usize];
        for (position, item) in items.iter().enumerate().rev() {
            named(item).into_iter().for_each(|node| {
                starts[node as usize] -= 1;
                positions[starts[node as usize] as usize] = position as u32;
            });
        }
        Lists { starts, positions }
    }
}

impl Index<usize> for Lists {
    type Output = [u32];

    fn index(&self, node: usize) -> &[u32] {
        &self.positions[self.starts[node] as usize..self.starts[node + 1] as usize]
    }
}

/// A hypergraph of conclusions `C` and inferences by rules `R`. It may have cycles.
#[derive(Clone, Debug)]
pub struct Derivation<C, R> {
    conclusions: Vec<C>,
    nodes: FxHashMap<C, Node>,
    inferences: Vec<Inference<R>>,
}

impl<C: Copy + Eq + Hash, R> Derivation<C, R> {
    pub fn new(goal: C) -> Self {
        let mut graph = Derivation { conclusions: Vec::new(), nodes: FxHashMap::default(), inferences: Vec::new() };
        graph.node(goal);
        graph
    }

    /// Makes room for some more conclusions, with an inference each.
    pub fn reserve(&mut self, more: usize) {
        self.conclusions.reserve(more);
        self.nodes.reserve(more);
        self.inferences.reserve(more);
    }

    /// The node of a conclusion, which is added if it is new.
    pub fn node(&mut self, conclusion: C) -> Node {
        *self.nodes.entry(conclusion).or_insert_with(|| {
            self.conclusions.push(conclusion);
            (self.conclusions.len() - 1) as Node
        })
    }

    pub fn find(&self, conclusion: C) -> Option<Node> {
        self.nodes.get(&conclusion).copied()
    }

    pub fn infer(&mut self, conclusion: C, premises: impl IntoIterator<Item = C>, basis: Basis<R>) {
        let conclusion = self.node(conclusion);
        self.infer_node(conclusion, premises, basis);
    }

    /// The same for a conclusion whose node is known.
    pub fn infer_node(&mut self, conclusion: Node, premises: impl IntoIterator<Item = C>, basis: Basis<R>) {
        let mut nodes = SmallVec::new();
        for premise in premises {
            let node = self.node(premise);
            if !nodes.contains(&node) {
                nodes.push(node);
            }
        }
        if !nodes.contains(&conclusion) {
            self.inferences.push(Inference { conclusion, premises: nodes, basis });
        }
    }
}

impl<C, R> Derivation<C, R> {
    pub fn conclusions(&self) -> &[C] {
        &self.conclusions
    }

    pub fn inferences(&self) -> &[Inference<R>] {
        &self.inferences
    }

    /// For each node, the positions of the inferences that have it as a premise.
    pub fn uses(&self) -> Lists {
        Lists::new(self.conclusions.len(), &self.inferences, |inference| inference.premises.iter().copied())
    }

    /// For each node, the positions of the inferences that conclude it.
    pub fn reasons(&self) -> Lists {
        Lists::new(self.conclusions.len(), &self.inferences, |inference| [inference.conclusion])
    }

    /// For each node, whether it can be derived when only the asserted axioms that pass `usable` are there.
    pub fn derivable(&self, usable: impl Fn(Term) -> bool) -> Vec<bool> {
        self.derivable_by(&self.uses(), usable)
    }

    /// The same, with the [uses](Derivation::uses) at hand.
    pub fn derivable_by(&self, uses: &Lists, usable: impl Fn(Term) -> bool) -> Vec<bool> {
        let mut missing: Vec<usize> = self.inferences.iter().map(|inference| inference.premises.len()).collect();
        let mut derived = vec![false; self.conclusions.len()];
        let is_leaf = |inference: &&Inference<R>| match inference.basis {
            Basis::Asserted(axiom) => usable(axiom),
            Basis::Rule(_) => inference.premises.is_empty(),
        };
        let mut todo: Vec<Node> = self.inferences.iter().filter(is_leaf).map(|leaf| leaf.conclusion).collect();
        while let Some(node) = todo.pop() {
            if !std::mem::replace(&mut derived[node as usize], true) {
                for &position in &uses[node as usize] {
                    missing[position as usize] -= 1;
                    todo.extend(
                        (missing[position as usize] == 0).then(|| self.inferences[position as usize].conclusion),
                    );
                }
            }
        }
        derived
    }
}
