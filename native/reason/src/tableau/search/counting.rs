//! The rules that make nodes equal: nominals and at-most restrictions.

use smallvec::SmallVec;
use wherefore_owl::Op;

use super::graph::{NodeId, Status};
use super::trail::{Lit, Statement, Tag, Var};
use super::{Search, Step};
use crate::tableau::rules::{ALWAYS, Concept, ConceptRules, Expr, Kind, TOP};

/// A neighbour that an at-most fact counts, with the edge and the concept that make it count.
type Counted = (NodeId, [Var; 2]);

impl Search {
    /// The active node of a nominal, and the fact that says so.
    pub(super) fn nominal_node(&mut self, nominal: Concept) -> Step<(NodeId, Var)> {
        let root = *self.nominals.entry(nominal).or_insert_with(|| {
            let is_literal = |term| self.terms.op(term) == Op::Literal;
            self.state
                .add_root(0, matches!(self.rules.concept(nominal).kind, Kind::Nominal(Some(term)) if is_literal(term)))
        });
        if self.state.node(root).status == Status::Absent {
            self.state.bring_in(root)?;
            self.state.require_expr(root, Expr::positive(nominal), &[], ALWAYS)?;
        }
        let node = self.state.resolve(root);
        Ok((node, self.state.intern(node, Statement::Has(nominal))))
    }

    /// ```text
    /// {a}(x)   {a}(y)
    /// ───────────────
    ///      x = y
    /// ```
    pub(super) fn merge_with_nominal(&mut self, var: Var) -> Step {
        let (node, Statement::Has(nominal)) = (self.state.var(var).node, self.state.var(var).statement) else {
            return Ok(());
        };
        if !self.state.is_active(node) {
            return Ok(());
        }
        let (other, named) = self.nominal_node(nominal)?;
        // A node that was only now brought in has to fire its rules before it can hand its label on.
        self.propagate()?;
        if other == node {
            return Ok(());
        }
        let equal = self.equality(node, other);
        self.state.assign(equal, &[var, named], ALWAYS)?;
        self.merge(node, other, equal.var())
    }

    pub(super) fn equality(&mut self, a: NodeId, b: NodeId) -> Lit {
        Lit::new(self.state.intern(a.min(b), Statement::Equal(a.max(b))), true)
    }

    /// ```text
    /// (≤n r.C)(x)   r(x, y₀)  C(y₀)   …   r(x, yₙ)  C(yₙ)
    /// ───────────────────────────────────────────────────
    ///               yᵢ = yⱼ for some i < j
    /// ```
    pub(super) fn enforce_bound(&mut self, var: Var, may_decide: bool) -> Step {
        let (state, node) = (&self.state, self.state.var(var).node);
        let Kind::AtMost { count, role, filler } = self.kind_of(var) else { return Ok(()) };
        if !state.is_active(node) {
            return Ok(());
        }
        let qualifies = |to, edge| if filler == TOP { Some(edge) } else { state.in_label(to, Expr::positive(filler)) };
        let counted: SmallVec<[Counted; 8]> = state
            .neighbours(node, role)
            .filter_map(|edge| Some((edge.to, [edge.var, qualifies(edge.to, edge.var)?])))
            .collect();
        let is_stray = |&&(other, _): &&Counted| state.node(other).parent.is_some_and(|parent| parent != node);
        let stray = counted.iter().filter(|_| state.node(node).parent.is_none()).find(is_stray).copied();
        self.tick(state.node(node).edges.len() as u64 / 8)?;
        let is_settled = match (stray, counted.get(..=count as usize)) {
            (Some(stray), _) => self.name_neighbour(var, count, stray, may_decide)?,
            (None, Some(too_many)) => self.merge_two(var, too_many, may_decide)?,
            (None, None) => return Ok(()),
        };
        if is_settled {
            self.state.recheck_bound(var);
        } else {
            self.state.agenda.choices.items.push(var);
        }
        Ok(())
    }

    /// A root with an at-most fact has few such neighbours, so each is one of a few new nominals. Without this, a
    /// blocked branch could stand for endlessly many of them.
    fn name_neighbour(&mut self, var: Var, count: u32, (neighbour, facts): Counted, may_decide: bool) -> Step<bool> {
        let first = match self.named_neighbours.get(&var) {
            Some(&first) => first,
            None => {
                self.check_budget((count as usize).saturating_mul(4 * size_of::<ConceptRules>()))?;
                let first = self.rules.concepts.len() as Concept;
                let depth = self.state.node(self.state.var(var).node).depth + 1;
                for _ in 0..count {
                    self.tick(1)?;
                    self.nominals.insert(self.rules.add(Kind::Nominal(None)), self.state.add_root(depth, false));
                }
                self.named_neighbours.insert(var, first);
                first
            }
        };
        let lits: Vec<Lit> =
            (first..first + count).map(|nominal| self.state.lit(neighbour, Expr::positive(nominal))).collect();
        self.satisfy(&lits, &[var, facts[0], facts[1]], ALWAYS, may_decide)
    }

    fn merge_two(&mut self, var: Var, nodes: &[Counted], may_decide: bool) -> Step<bool> {
        let mut reason: Vec<Var> = nodes.iter().flat_map(|&(_, facts)| facts).chain([var]).collect();
        let mut tags = Vec::<Tag>::new();
        let mut candidates = SmallVec::<[(NodeId, NodeId); 2]>::new();
        'pairs: for (position, &(a, _)) in nodes.iter().enumerate() {
            self.tick(position as u64 / 4)?;
            for &(b, _) in &nodes[..position] {
                let known = self.state.find(a.min(b), Statement::Equal(a.max(b)));
                if let Some((marks, guards)) = self.state.told_apart(a, b) {
                    reason.extend(marks);
                    tags.extend(guards.into_iter().filter(|&guard| guard != ALWAYS));
                } else if let Some(known) = known.filter(|&known| self.state.var(known).value.is_some()) {
                    if self.state.var(known).value == Some(true) {
                        return self.merge(a, b, known).map(|()| true);
                    }
                    reason.push(known);
                } else {
                    candidates.push((a, b));
                    if candidates.len() > 1 {
                        break 'pairs;
                    }
                }
            }
            if reason.len() > 8 * nodes.len() + 1024 {
                reason.sort_unstable();
                reason.dedup();
                tags.dedup();
            }
        }
        let Some(&(a, b)) = candidates.first() else { return self.state.fail(reason, tags) };
        let equal = self.equality(a, b);
        match candidates.len() {
            1 => {
                let tag = self.state.learned.lemma(tags);
                self.state.assign(equal, &reason, tag)?;
            }
            _ if may_decide => self.state.decide(equal),
            _ => return Ok(false),
        }
        self.merge(a, b, equal.var()).map(|()| true)
    }

    /// Moves the label and edges of one node to the other, and prunes what grew from it. Roots outlast tree nodes,
    /// and older nodes younger ones, which keeps the graph a forest.
    pub(super) fn merge(&mut self, a: NodeId, b: NodeId, equal: Var) -> Step {
        let state = &mut self.state;
        let seniority = |node| (state.node(node).parent.is_some(), state.node(node).depth, state.node(node).position);
        let (from, into) = if seniority(a) < seniority(b) { (b, a) } else { (a, b) };
        state.set_status(from, Status::MergedInto(into));
        let mut doomed = state.node(from).children.clone();
        while let Some(node) = doomed.pop() {
            if state.is_active(node) {
                state.set_status(node, Status::Pruned);
                doomed.extend_from_slice(&state.node(node).children);
            }
        }
        for position in 0..state.node(from).label.len() {
            let fact = state.node(from).label[position];
            let (statement, value) = (state.var(fact).statement, state.var(fact).value == Some(true));
            if let Statement::Has(_) | Statement::Witness(..) = statement {
                let copy = state.intern(into, statement);
                state.require(Lit::new(copy, value), &[fact, equal], ALWAYS)?;
            }
        }
        for position in 0..state.node(from).edges.len() {
            let edge = state.node(from).edges[position];
            let to = if edge.to == from { into } else { edge.to };
            if state.is_active(to) {
                state.require_edge(into, edge.role, to, &[edge.var, equal], ALWAYS)?;
            }
        }
        let work = state.node(from).label.len() as u64;
        self.tick(work / 4)
    }
}
