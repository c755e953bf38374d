//! The nodes of the completion graph, with their labels and edges.

use rustc_hash::FxHashMap;

use super::Step;
use super::narrowing::Values;
use super::trail::{Lit, State, Statement, Undo, Var};
use crate::tableau::rules::{Concept, Mark, Role, TOP, inverse};

pub(super) type NodeId = u32;

#[derive(Clone, Copy, PartialEq, Eq, Debug, Default)]
pub(super) enum Status {
    /// Not, or no longer, brought into the graph.
    #[default]
    Absent,
    Active,
    MergedInto(NodeId),
    /// Dropped because an ancestor was merged.
    Pruned,
}

#[derive(Clone, Copy)]
pub(super) struct Edge {
    pub role: Role,
    pub to: NodeId,
    pub var: Var,
}

#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub(super) enum Blocked {
    #[default]
    No,
    By(NodeId),
    /// An earlier run finished a node in the same position.
    ByCache,
    /// An ancestor is blocked.
    Below,
}

#[derive(Clone, Default)]
pub(super) struct Node {
    /// None for a root: the question's node or a nominal.
    pub parent: Option<NodeId>,
    pub children: Vec<NodeId>,
    pub is_data: bool,
    /// For a root, through how many at-most facts it was named.
    pub depth: u32,
    pub status: Status,
    /// Its place in [`State::order`].
    pub position: u32,
    pub blocked: Blocked,
    /// Its hash when `blocked` was worked out.
    pub judged: u64,
    pub concepts: FxHashMap<Concept, Var>,
    /// Its active facts other than edges.
    pub label: Vec<Var>,
    /// A sum over its positive concepts and its loops.
    pub hash: u64,
    /// Its hash and the number of cached rules when those last gave it nothing.
    pub shortcuts_applied: (u64, usize),
    /// Its edges in both directions. Some lead to nodes that are no longer active.
    pub edges: Vec<Edge>,
    /// The parts of the label that have rules along edges, that bound or demand neighbours, and that have marks.
    pub spreading: Vec<(Concept, Var)>,
    pub bounds: Vec<(Role, Concept, Var)>,
    pub demands: Vec<(Concept, Var)>,
    pub marks: Vec<(Mark, Var)>,
    /// Each range fact of a data node, with the values that it and those before it leave.
    pub ranges: Vec<(Values, Var)>,
}

impl State {
    pub fn node(&self, node: NodeId) -> &Node {
        &self.nodes[node as usize]
    }

    pub fn node_mut(&mut self, node: NodeId) -> &mut Node {
        &mut self.nodes[node as usize]
    }

    pub fn is_active(&self, node: NodeId) -> bool {
        self.node(node).status == Status::Active
    }

    /// The active nodes, oldest first.
    pub fn active_nodes(&self) -> impl Iterator<Item = NodeId> {
        self.order.iter().copied().filter(|&node| self.is_active(node))
    }

    pub fn add_root(&mut self, depth: u32, is_data: bool) -> NodeId {
        self.nodes.push(Node { depth, is_data, ..Node::default() });
        (self.nodes.len() - 1) as NodeId
    }

    pub fn add_child(&mut self, parent: NodeId, is_data: bool) {
        let child = self.nodes.len() as NodeId;
        self.nodes.push(Node { parent: Some(parent), is_data, ..Node::default() });
        self.node_mut(parent).children.push(child);
    }

    pub fn bring_in(&mut self, node: NodeId) -> Step {
        self.set_status(node, Status::Active);
        let position = self.order.len() as u32;
        // Growing a label step by step costs more than filling it, so it starts at the size of the average one.
        let expected = (self.vars.len() / self.nodes.len()).clamp(7, 112);
        self.order.push(node);
        let state = self.node_mut(node);
        (state.position, state.blocked) = (position, Blocked::No);
        if state.is_data {
            return Ok(());
        }
        if state.concepts.is_empty() {
            state.concepts.reserve(expected);
            state.label.reserve(expected);
        }
        let top = self.intern(node, Statement::Has(TOP));
        self.require(Lit::new(top, true), &[], 0)
    }

    pub fn set_status(&mut self, node: NodeId, status: Status) {
        let before = std::mem::replace(&mut self.node_mut(node).status, status);
        self.undo.push(Undo::Status(node, before));
    }

    pub fn restore_status(&mut self, node: NodeId, status: Status) {
        self.node_mut(node).status = status;
        if status == Status::Absent {
            self.order.pop();
        }
    }

    /// The node that has taken the place of this one.
    pub fn resolve(&self, mut node: NodeId) -> NodeId {
        while let Status::MergedInto(other) = self.node(node).status {
            node = other;
        }
        node
    }

    /// The edges by a role from a node to active nodes.
    pub fn neighbours(&self, node: NodeId, role: Role) -> impl Iterator<Item = Edge> {
        self.node(node).edges.iter().copied().filter(move |edge| edge.role == role && self.is_active(edge.to))
    }

    /// Enters a fact in the label or the edges of its node.
    pub fn activate(&mut self, var: Var) {
        self.undo.push(Undo::Activate(var));
        let state = self.var_mut(var);
        state.is_active = true;
        let (from, statement, weight) = (state.node, state.statement, weight(state));
        let node = self.node_mut(from);
        node.hash = node.hash.wrapping_add(weight);
        if let Statement::Edge(role, to) = statement {
            node.edges.push(Edge { role, to, var });
            self.node_mut(to).edges.push(Edge { role: inverse(role), to: from, var });
        } else {
            node.label.push(var);
        }
    }

    /// Undoes the latest [`State::activate`], and what the fact's rules added to its node.
    pub fn deactivate(&mut self, var: Var) {
        let state = self.var_mut(var);
        state.is_active = false;
        let (from, statement, weight) = (state.node, state.statement, weight(state));
        let node = self.node_mut(from);
        node.hash = node.hash.wrapping_sub(weight);
        if let Statement::Edge(_, to) = statement {
            node.edges.pop();
            self.node_mut(to).edges.pop();
            return;
        }
        node.label.pop();
        node.spreading.pop_if(|entry| entry.1 == var);
        node.bounds.pop_if(|entry| entry.2 == var);
        node.demands.pop_if(|entry| entry.1 == var);
        node.ranges.pop_if(|entry| entry.1 == var);
        while node.marks.pop_if(|entry| entry.1 == var).is_some() {}
    }

    /// Marks of one group, at different places, that show two nodes to differ.
    pub fn told_apart(&self, a: NodeId, b: NodeId) -> Option<([Var; 2], [u32; 2])> {
        self.node(a).marks.iter().find_map(|&(mark, var)| {
            let is_rival = |(other, _): &&(Mark, Var)| other.group == mark.group && other.place != mark.place;
            self.node(b)
                .marks
                .iter()
                .find(is_rival)
                .map(|&(other, other_var)| ([var, other_var], [mark.guard, other.guard]))
        })
    }
}

/// What a fact adds to the hash of its node's label.
fn weight(var: &super::trail::VarState) -> u64 {
    match var.statement {
        Statement::Has(concept) if var.value == Some(true) => scramble(u64::from(concept)),
        Statement::Edge(role, to) if to == var.node => scramble(1 << 32 | u64::from(role)),
        _ => 0,
    }
}

/// Spreads a number over 64 bits, so that different sets of them practically never have the same sum.
pub(super) fn scramble(number: u64) -> u64 {
    let mut bits = number.wrapping_add(0x9e37_79b9_7f4a_7c15);
    bits = (bits ^ (bits >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    bits = (bits ^ (bits >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
    bits ^ (bits >> 31)
}
