//! The expansion rules: what a new concept or edge implies, disjunctions, and successors.

use smallvec::SmallVec;

use super::graph::{Node, NodeId, Status};
use super::trail::{Lit, Statement, Var, edge};
use super::{Search, Step};
use crate::tableau::rules::{ALWAYS, Concept, Expr, Kind, Mark, Role, inverse, with_key};

/// The bit that tells the groups of at-least facts from those of disjointness axioms.
const WITNESS_GROUP: u32 = 1 << 31;

impl Search {
    /// Fires the rules of every fact that has been asked for.
    pub(super) fn propagate(&mut self) -> Step {
        loop {
            self.state.propagate_learned()?;
            let Some(var) = self.state.queue.pop_front() else { return Ok(()) };
            let fact = self.state.var(var);
            if fact.is_active {
                continue;
            }
            let (node, statement, is_true) = (fact.node, fact.statement, fact.value == Some(true));
            self.tick(1)?;
            self.state.activate(var);
            match statement {
                Statement::Has(concept) if is_true => self.gain_concept(node, concept, var)?,
                Statement::Edge(role, to) => {
                    self.gain_edge(node, role, to, var)?;
                    self.gain_edge(to, inverse(role), node, var)?;
                }
                Statement::Witness(demand, place) => {
                    self.gain_mark(node, Mark { group: WITNESS_GROUP | demand, place, guard: ALWAYS }, var)?
                }
                Statement::Differs(_) => self.state.agenda.differences.items.push(var),
                Statement::Has(_) | Statement::Equal(_) => {}
            }
        }
    }

    fn gain_concept(&mut self, node: NodeId, concept: Concept, var: Var) -> Step {
        let kind = self.rules.concept(concept).kind;
        if let Kind::Path { role, next } = kind
            && self.rules.concept(concept).along.is_empty()
        {
            self.automata.unfold(&mut self.rules, &mut self.on, concept, role, next);
        }
        self.note_shortcut(node, concept, var);
        self.apply_rules(node, concept, var)?;
        for position in 0..self.rules.concept(concept).marks.len() {
            self.gain_mark(node, self.rules.concept(concept).marks[position], var)?;
        }
        match kind {
            Kind::Nominal(_) => self.state.agenda.nominals.items.push(var),
            Kind::Or(disjunction) => {
                if !self.satisfy_disjunction(node, disjunction, var, false)? {
                    self.state.agenda.choices.items.push(var);
                }
            }
            Kind::AtLeast { .. } => {
                self.state.node_mut(node).demands.push((concept, var));
                self.state.agenda.successors.items.push(var);
            }
            Kind::Value { role, nominal } => {
                let (to, named) = self.nominal_node(nominal)?;
                self.state.require_edge(node, role, to, &[var, named], ALWAYS)?;
            }
            Kind::AtMost { role, filler, .. } => {
                self.state.node_mut(node).bounds.push((role, filler, var));
                self.state.recheck_bound(var);
            }
            Kind::Loop(role) => self.state.require_edge(node, role, node, &[var], ALWAYS)?,
            Kind::Range(range) => self.gain_range(node, range, var)?,
            Kind::Plain | Kind::Class(_) | Kind::Path { .. } | Kind::Opaque(..) => {}
        }
        Ok(())
    }

    /// ```text
    /// A(x)   A ⟹ C     A(x)   B(x)   A ⊓ B ⟹ C     A(x)   r(x, y)   A ⟹ ∀r.C
    /// ─────────────     ───────────────────────     ──────────────────────────
    ///     C(x)                   C(x)                         C(y)
    /// ```
    fn apply_rules(&mut self, node: NodeId, concept: Concept, var: Var) -> Step {
        let (rules, on, state) = (self.rules.concept(concept), &self.on, &mut self.state);
        for &(conclusion, guard) in rules.implies.iter().filter(|rule| on[rule.1 as usize]) {
            state.require_expr(node, conclusion, &[var], guard)?;
        }
        if rules.pairs.len() > 4 * state.node(node).label.len() {
            for position in 0..state.node(node).label.len() {
                let partner = state.node(node).label[position];
                if let (Statement::Has(other), Some(true)) = (state.var(partner).statement, state.var(partner).value) {
                    for (conclusion, guard) in with_key(&rules.pairs, other).filter(|rule| on[rule.1 as usize]) {
                        state.require_expr(node, conclusion, &[var, partner], guard)?;
                    }
                }
            }
        } else {
            for &(other, conclusion, guard) in &rules.pairs {
                if let Some(partner) = state.in_label(node, Expr::positive(other))
                    && on[guard as usize]
                {
                    state.require_expr(node, conclusion, &[var, partner], guard)?;
                }
            }
        }
        if rules.along.is_empty() && !rules.is_counted {
            return Ok(());
        }
        state.node_mut(node).spreading.extend((!rules.along.is_empty()).then_some((concept, var)));
        for position in 0..state.node(node).edges.len() {
            let edge = state.node(node).edges[position];
            if !state.is_active(edge.to) {
                continue;
            }
            for (conclusion, guard) in with_key(&rules.along, edge.role).filter(|rule| on[rule.1 as usize]) {
                state.require_expr(edge.to, conclusion, &[var, edge.var], guard)?;
            }
            for position in (0..state.node(edge.to).bounds.len()).filter(|_| rules.is_counted) {
                let (role, filler, bound) = state.node(edge.to).bounds[position];
                if role == inverse(edge.role) && filler == concept {
                    state.recheck_bound(bound);
                }
            }
        }
        let work = state.node(node).edges.len() as u64;
        self.tick(work / 8)
    }

    /// The rules of one direction of a new edge.
    fn gain_edge(&mut self, from: NodeId, role: Role, to: NodeId, var: Var) -> Step {
        let (rules, on, state) = (self.rules.role(role), &self.on, &mut self.state);
        for &(conclusion, guard) in rules.implies.iter().filter(|rule| on[rule.1 as usize]) {
            state.require_expr(from, conclusion, &[var], guard)?;
        }
        if role & 1 == 0 {
            for &(sup, guard) in rules.supers.iter().filter(|rule| on[rule.1 as usize]) {
                state.require_edge(from, sup, to, &[var], guard)?;
            }
            for &(other, guard) in rules.disjoint.iter().filter(|rule| on[rule.1 as usize]) {
                let (node, statement) = edge(from, other, to);
                if let Some(rival) = state.find(node, statement).filter(|&rival| state.var(rival).is_active) {
                    return state.fail([var, rival], [guard]);
                }
            }
            if let Some(concept) = rules.on_loop.filter(|_| from == to) {
                state.require_expr(from, Expr::positive(concept), &[var], ALWAYS)?;
            }
        }
        for position in 0..state.node(from).spreading.len() {
            let (concept, source) = state.node(from).spreading[position];
            for (conclusion, guard) in
                with_key(&self.rules.concept(concept).along, role).filter(|rule| on[rule.1 as usize])
            {
                state.require_expr(to, conclusion, &[source, var], guard)?;
            }
        }
        for position in 0..state.node(from).bounds.len() {
            let (bounded, _, bound) = state.node(from).bounds[position];
            if bounded == role {
                state.recheck_bound(bound);
            }
        }
        let work = state.node(from).spreading.len() as u64;
        self.tick(work / 8)
    }

    fn gain_mark(&mut self, node: NodeId, mark: Mark, var: Var) -> Step {
        if !self.on[mark.guard as usize] {
            return Ok(());
        }
        let marks = &mut self.state.node_mut(node).marks;
        match marks.iter().find(|(other, _)| other.group == mark.group && other.place != mark.place) {
            Some(&(other, rival)) => self.state.fail([var, rival], [mark.guard, other.guard]),
            None => {
                marks.push((mark, var));
                Ok(())
            }
        }
    }

    /// Settles a fact that was left for last because it needs a decision.
    pub(super) fn choose(&mut self, var: Var) -> Step {
        let node = self.state.var(var).node;
        match self.kind_of(var) {
            _ if !self.state.is_active(node) => Ok(()),
            Kind::Or(disjunction) => self.satisfy_disjunction(node, disjunction, var, true).map(drop),
            _ => self.enforce_bound(var, true),
        }
    }

    pub(super) fn kind_of(&self, var: Var) -> Kind {
        match self.state.var(var).statement {
            Statement::Has(concept) if self.state.var(var).value == Some(true) => self.rules.concept(concept).kind,
            _ => Kind::Plain,
        }
    }

    fn satisfy_disjunction(&mut self, node: NodeId, disjunction: u32, var: Var, may_decide: bool) -> Step<bool> {
        let disjuncts = &self.rules.disjunctions[disjunction as usize];
        if disjuncts.iter().any(|&disjunct| self.state.in_label(node, disjunct).is_some()) {
            return Ok(true);
        }
        let lits: SmallVec<[Lit; 8]> = disjuncts.iter().map(|&disjunct| self.state.lit(node, disjunct)).collect();
        self.satisfy(&lits, &[var], ALWAYS, may_decide)
    }

    /// Makes one of the literals hold, as `because` demands. Returns `false` if that takes a forbidden decision.
    pub(super) fn satisfy(&mut self, lits: &[Lit], because: &[Var], tag: u32, may_decide: bool) -> Step<bool> {
        self.tick(lits.len() as u64 / 4)?;
        let state = &self.state;
        if let Some(&lit) = lits.iter().find(|&&lit| state.truth(lit) == Some(true)) {
            return self.state.require(lit, &[], ALWAYS).map(|()| true);
        }
        let (open, closed): (SmallVec<[Lit; 8]>, SmallVec<[Lit; 8]>) =
            lits.iter().copied().partition(|&lit| state.truth(lit).is_none());
        let reason: SmallVec<[Var; 8]> = because.iter().copied().chain(closed.iter().map(|lit| lit.var())).collect();
        match open[..] {
            [] => return self.state.fail(reason, [tag]),
            [only] => self.state.require(only, &reason, tag)?,
            _ if !may_decide => return Ok(false),
            _ => {
                let best = open.iter().copied().min_by_key(|&lit| self.reluctance(lit)).unwrap_or(open[0]);
                self.state.decide(best);
            }
        }
        Ok(true)
    }

    /// Orders the disjuncts: what can work, then what worked here before, then what has failed least anywhere.
    fn reluctance(&mut self, lit: Lit) -> (bool, bool, u32) {
        let var = self.state.var(lit.var());
        let Statement::Has(concept) = var.statement else { return (false, !var.was_chosen, 0) };
        let (node, rules) = (self.state.node(var.node), self.rules.concept(concept));
        let is_hopeless = match (rules.kind, node.ranges.last()) {
            (Kind::Range(range), Some((values, _))) => {
                self.narrowing.apply(Some(values), &self.rules.ranges, range).is_none()
            }
            _ => rules
                .marks
                .iter()
                .any(|mark| node.marks.iter().any(|(other, _)| other.group == mark.group && other.place != mark.place)),
        };
        (is_hopeless, !var.was_chosen, self.failures.get(&concept).copied().unwrap_or(0))
    }

    /// Whether an at-least fact still lacks its successors.
    pub(super) fn is_unmet(&self, var: Var) -> bool {
        let (state, node) = (&self.state, self.state.var(var).node);
        let Kind::AtLeast { count, role, filler } = self.kind_of(var) else { return false };
        if !state.is_active(node)
            || state.successors.get(&var).is_some_and(|&first| state.node(first).status != Status::Absent)
        {
            return false;
        }
        // A tree node that merely points at a root may turn out to be blocked, so it is no witness for that root.
        let is_safe =
            |other: &Node| state.node(node).parent.is_some() || other.parent.is_none_or(|parent| parent == node);
        let is_witness =
            |to: NodeId| is_safe(state.node(to)) && (filler == Expr::TRUE || state.in_label(to, filler).is_some());
        count > 1 || !state.neighbours(node, role).any(|edge| is_witness(edge.to))
    }

    /// ```text
    ///            (≥n r.C)(x)
    /// ─────────────────────────────────
    /// r(x, yᵢ)   C(yᵢ)   yᵢ ≠ yⱼ, i < j
    /// ```
    pub(super) fn add_successors(&mut self, var: Var) -> Step {
        let node = self.state.var(var).node;
        let Kind::AtLeast { count, role, filler } = self.kind_of(var) else { return Ok(()) };
        if count > 64 {
            self.check_budget((count as usize).saturating_mul(4 * size_of::<Node>()))?;
        }
        let next = self.state.nodes.len() as NodeId;
        let first = *self.state.successors.entry(var).or_insert(next);
        for _ in (0..count).filter(|_| first == next) {
            self.state.add_child(node, self.rules.role(role).is_data);
            self.tick(1)?;
        }
        for (place, child) in (0..count).zip(first..) {
            self.tick(1)?;
            self.state.bring_in(child)?;
            self.state.require_expr(child, filler, &[var], ALWAYS)?;
            self.state.require_edge(node, role, child, &[var], ALWAYS)?;
            if count > 1 {
                let witness = self.state.intern(child, Statement::Witness(var, place));
                self.state.require(Lit::new(witness, true), &[var], ALWAYS)?;
            }
        }
        Ok(())
    }
}
