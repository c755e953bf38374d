//! The facts that are assigned, with their reasons, and the means to take them back.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::graph::{Node, NodeId, Status};
use super::learn::Learned;
use super::{Halt, Step};
use crate::tableau::rules::{Concept, Expr, Role, inverse};

/// A statement about a node that may be true, false or open.
pub(super) type Var = u32;

/// A [`Var`] with a truth value.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) struct Lit(u32);

impl Lit {
    pub fn new(var: Var, value: bool) -> Lit {
        Lit(var << 1 | u32::from(value))
    }

    pub fn negated(self) -> Lit {
        Lit(self.0 ^ 1)
    }

    pub fn var(self) -> Var {
        self.0 >> 1
    }

    pub fn value(self) -> bool {
        self.0 & 1 == 1
    }
}

/// What a derivation rests on besides facts: a guard, or with [`super::learn::LEMMA`] set, an earlier derivation.
pub(super) type Tag = u32;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) enum Statement {
    Has(Concept),
    /// An edge by a role that is no inverse.
    Edge(Role, NodeId),
    Equal(NodeId),
    /// The two data nodes have different values.
    Differs(NodeId),
    /// It is the successor at this place for that at-least fact, so it is none of the others.
    Witness(Var, u32),
}

#[derive(Clone)]
pub(super) struct VarState {
    pub node: NodeId,
    pub statement: Statement,
    pub value: Option<bool>,
    /// Whether a rule has asked for it and it has fired its own rules. A learned clause only gives it a value.
    pub is_active: bool,
    pub is_watched: bool,
    /// Whether a learned clause gave it its value.
    pub is_learned: bool,
    /// Whether it was chosen before and no clash was blamed on that.
    pub was_chosen: bool,
    /// The number of decisions before it, or zero if it depends on none.
    pub level: u32,
    pub tag: Tag,
    /// Where its antecedents are in [`State::antecedents`].
    pub reason: (u32, u32),
    /// Where it last stood on a list of the agenda.
    pub listed_at: u32,
}

/// A list of facts to attend to. Backtracking restores both its length and how far it was read.
#[derive(Clone, Default)]
pub(super) struct List {
    pub items: Vec<Var>,
    pub read: usize,
}

impl List {
    pub fn peek(&self) -> Option<Var> {
        self.items.get(self.read).copied()
    }

    pub fn next(&mut self) -> Option<Var> {
        let item = self.peek();
        self.read += usize::from(item.is_some());
        item
    }
}

#[derive(Clone, Default)]
pub(super) struct Agenda {
    pub nominals: List,
    pub bounds: List,
    pub successors: List,
    pub choices: List,
    /// At-least facts of nodes that were blocked when their turn came.
    pub postponed: List,
    pub differences: List,
}

impl Agenda {
    fn lists(&mut self) -> [&mut List; 6] {
        [
            &mut self.nominals,
            &mut self.bounds,
            &mut self.successors,
            &mut self.choices,
            &mut self.postponed,
            &mut self.differences,
        ]
    }
}

#[derive(Clone, Copy)]
pub(super) enum Undo {
    Activate(Var),
    Status(NodeId, Status),
}

/// The state just before a decision.
#[derive(Clone)]
pub(super) struct Frame {
    pub trail: usize,
    undo: usize,
    antecedents: usize,
    lists: [(u32, u32); 6],
}

#[derive(Clone, Default)]
pub(super) struct State {
    pub nodes: Vec<Node>,
    /// The nodes that have been brought in, oldest first. Some have since been merged or pruned.
    pub order: Vec<NodeId>,
    /// For an at-least fact, the first of its successors.
    pub successors: FxHashMap<Var, NodeId>,
    pub vars: Vec<VarState>,
    /// The variables other than [`Statement::Has`], which each node holds itself.
    relations: FxHashMap<(NodeId, Statement), Var>,
    pub trail: Vec<Var>,
    /// How much of the trail the learned clauses have seen.
    pub watched: usize,
    pub antecedents: Vec<Var>,
    /// The facts that rules have asked for and that are yet to be activated.
    pub queue: std::collections::VecDeque<Var>,
    pub agenda: Agenda,
    pub undo: Vec<Undo>,
    pub frames: Vec<Frame>,
    pub clash: (Vec<Var>, SmallVec<[Tag; 2]>),
    pub learned: Learned,
}

impl State {
    pub fn clear(&mut self) {
        if self.vars.len() > 1 << 16 {
            return crate::parallel::discard(self.vars.len(), std::mem::take(self));
        }
        self.nodes.clear();
        self.order.clear();
        self.successors.clear();
        self.vars.clear();
        self.relations.clear();
        self.trail.clear();
        self.watched = 0;
        self.antecedents.clear();
        self.queue.clear();
        self.agenda.lists().into_iter().for_each(|list| list.restore((0, 0)));
        self.undo.clear();
        self.frames.clear();
        self.learned = Learned::default();
    }

    /// The memory in use, about, with room for vectors that double.
    pub fn bytes(&self) -> usize {
        self.nodes.len() * 2 * size_of::<Node>()
            + self.vars.len() * 160
            + self.antecedents.len() * 8
            + self.learned.bytes
    }

    pub fn var(&self, var: Var) -> &VarState {
        &self.vars[var as usize]
    }

    pub fn var_mut(&mut self, var: Var) -> &mut VarState {
        &mut self.vars[var as usize]
    }

    /// The variable of a statement, which is added if it is new.
    pub fn intern(&mut self, node: NodeId, statement: Statement) -> Var {
        let next = self.vars.len() as Var;
        let var = match statement {
            Statement::Has(concept) => *self.nodes[node as usize].concepts.entry(concept).or_insert(next),
            _ => *self.relations.entry((node, statement)).or_insert(next),
        };
        if var == next {
            let (value, is_active, is_watched, was_chosen) = (None, false, false, false);
            self.vars.push(VarState {
                node,
                statement,
                value,
                is_active,
                is_watched,
                is_learned: false,
                was_chosen,
                level: 0,
                tag: 0,
                reason: (0, 0),
                listed_at: 0,
            });
        }
        var
    }

    pub fn find(&self, node: NodeId, statement: Statement) -> Option<Var> {
        match statement {
            Statement::Has(concept) => self.nodes[node as usize].concepts.get(&concept).copied(),
            _ => self.relations.get(&(node, statement)).copied(),
        }
    }

    pub fn lit(&mut self, node: NodeId, expr: Expr) -> Lit {
        Lit::new(self.intern(node, Statement::Has(expr.concept())), expr.is_positive())
    }

    /// The variable of an expression that is in the label of a node.
    #[inline]
    pub fn in_label(&self, node: NodeId, expr: Expr) -> Option<Var> {
        let is_in = |&var: &Var| self.var(var).is_active && self.var(var).value == Some(expr.is_positive());
        self.find(node, Statement::Has(expr.concept())).filter(is_in)
    }

    /// Whether a literal is true, false or open.
    pub fn truth(&self, lit: Lit) -> Option<bool> {
        self.var(lit.var()).value.map(|value| value == lit.value())
    }

    /// Gives a literal its value because of some assigned variables, or records the clash.
    #[inline]
    pub fn assign(&mut self, lit: Lit, because: &[Var], tag: Tag) -> Step {
        match self.truth(lit) {
            Some(true) => Ok(()),
            Some(false) => self.fail(because.iter().copied().chain([lit.var()]), [tag]),
            None => {
                let is_fixed = self.frames.is_empty() || because.iter().all(|&var| self.var(var).level == 0);
                self.push(lit, if is_fixed { 0 } else { self.frames.len() as u32 }, because, tag);
                Ok(())
            }
        }
    }

    fn push(&mut self, lit: Lit, level: u32, because: &[Var], tag: Tag) {
        let reason = (self.antecedents.len() as u32, because.len() as u32);
        self.antecedents.extend_from_slice(because);
        self.trail.push(lit.var());
        let var = self.var_mut(lit.var());
        (var.value, var.level, var.reason, var.tag, var.is_learned) = (Some(lit.value()), level, reason, tag, false);
    }

    pub fn reason(&self, var: Var) -> &[Var] {
        let (start, length) = self.var(var).reason;
        &self.antecedents[start as usize..][..length as usize]
    }

    /// Assigns a literal and has it fire its rules.
    #[inline]
    pub fn require(&mut self, lit: Lit, because: &[Var], tag: Tag) -> Step {
        self.assign(lit, because, tag)?;
        if !self.var(lit.var()).is_active {
            self.queue.push_back(lit.var());
        }
        Ok(())
    }

    #[inline]
    pub fn require_expr(&mut self, node: NodeId, expr: Expr, because: &[Var], tag: Tag) -> Step {
        match expr {
            Expr::TRUE => Ok(()),
            Expr::FALSE => self.fail(because.iter().copied(), [tag]),
            _ => {
                let lit = self.lit(node, expr);
                self.require(lit, because, tag)
            }
        }
    }

    pub fn require_edge(&mut self, from: NodeId, role: Role, to: NodeId, because: &[Var], tag: Tag) -> Step {
        let (node, statement) = edge(from, role, to);
        let var = self.intern(node, statement);
        self.require(Lit::new(var, true), because, tag)
    }

    pub fn fail<T>(&mut self, vars: impl IntoIterator<Item = Var>, tags: impl IntoIterator<Item = Tag>) -> Step<T> {
        self.clash.0.clear();
        self.clash.0.extend(vars);
        self.clash.1 = tags.into_iter().collect();
        Err(Halt::Clash)
    }

    /// Opens a level with a guess, which then fires its rules.
    pub fn decide(&mut self, lit: Lit) {
        let lists = self.agenda.lists().map(|list| (list.items.len() as u32, list.read as u32));
        self.frames.push(Frame {
            trail: self.trail.len(),
            undo: self.undo.len(),
            antecedents: self.antecedents.len(),
            lists,
        });
        self.push(lit, self.frames.len() as u32, &[], 0);
        self.var_mut(lit.var()).was_chosen = true;
        self.queue.push_back(lit.var());
    }

    /// Returns to the moment before the decision that opened level `level + 1`.
    pub fn backtrack(&mut self, level: usize) {
        let Some(frame) = self.frames.drain(level..).next() else { return };
        while self.undo.len() > frame.undo {
            match self.undo.pop() {
                Some(Undo::Activate(var)) => self.deactivate(var),
                Some(Undo::Status(node, status)) => self.restore_status(node, status),
                None => {}
            }
        }
        for var in self.trail.drain(frame.trail..) {
            self.vars[var as usize].value = None;
        }
        self.watched = self.trail.len();
        self.antecedents.truncate(frame.antecedents);
        self.queue.clear();
        self.agenda.lists().into_iter().zip(frame.lists).for_each(|(list, saved)| list.restore(saved));
    }

    /// Lists an at-most fact for checking, unless it is waiting already.
    pub fn recheck_bound(&mut self, var: Var) {
        let (list, at) = (&mut self.agenda.bounds, &mut self.vars[var as usize].listed_at);
        if (*at as usize) < list.read || list.items.get(*at as usize) != Some(&var) {
            *at = list.items.len() as u32;
            list.items.push(var);
        }
    }
}

impl List {
    fn restore(&mut self, (length, read): (u32, u32)) {
        self.items.truncate(length as usize);
        self.read = read as usize;
    }
}

impl Drop for State {
    fn drop(&mut self) {
        crate::parallel::discard(self.vars.len(), std::mem::take(&mut self.nodes));
    }
}

/// An edge as the statement that stands for both of its directions.
pub(super) fn edge(from: NodeId, role: Role, to: NodeId) -> (NodeId, Statement) {
    if role & 1 == 0 { (from, Statement::Edge(role, to)) } else { (to, Statement::Edge(inverse(role), from)) }
}
