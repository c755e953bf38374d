//! The derivation graph: every inference that a goal depends on, tied to the asserted axioms.
//!
//! Each calculus produces this type, and the searches over it know nothing of OWL. It is the "enriched model" of
//! Ponomaryov and Vlasov, "Concept Definability and Interpolation in Enriched Models of EL-TBoxes".

use std::hash::Hash;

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
    pub fn uses(&self) -> Vec<SmallVec<[u32; 4]>> {
        let mut uses = vec![SmallVec::new(); self.conclusions.len()];
        for (position, inference) in self.inferences.iter().enumerate() {
            inference.premises.iter().for_each(|&premise| uses[premise as usize].push(position as u32));
        }
        uses
    }

    /// For each node, the positions of the inferences that conclude it.
    pub fn reasons(&self) -> Vec<SmallVec<[u32; 4]>> {
        let mut reasons = vec![SmallVec::new(); self.conclusions.len()];
        for (position, inference) in self.inferences.iter().enumerate() {
            reasons[inference.conclusion as usize].push(position as u32);
        }
        reasons
    }

    /// For each node, whether it can be derived when only the asserted axioms that pass `usable` are there.
    pub fn derivable(&self, usable: impl Fn(Term) -> bool) -> Vec<bool> {
        let uses = self.uses();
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
