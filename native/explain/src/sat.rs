//! The SAT solver, behind the few operations that we need of it.

use std::cell::Cell;

pub use batsat::Lit;
use batsat::{Callbacks, SolverInterface, SolverOpts, lbool};
use wherefore_reason::{Budget, Stop};

struct Limits {
    budget: Budget,
    /// How many more times the solver may ask whether to stop.
    polls_left: Cell<u64>,
}

impl Callbacks for Limits {
    fn stop(&self) -> bool {
        let left = self.polls_left.get().saturating_sub(1);
        // The solver takes a single yes for a restart, so the answer has to stay yes.
        self.polls_left.set(if left.is_multiple_of(64) && self.budget.check().is_err() { 0 } else { left });
        self.polls_left.get() == 0
    }
}

pub struct Sat {
    solver: batsat::Solver<Limits>,
    clause: Vec<Lit>,
}

impl Sat {
    /// A solver that gives up with [`Stop::Effort`] after about `effort` decisions in all.
    pub fn new(budget: &Budget, effort: u64) -> Sat {
        let limits = Limits { budget: budget.clone(), polls_left: Cell::new(effort) };
        Sat { solver: batsat::Solver::new(SolverOpts::default(), limits), clause: Vec::new() }
    }

    /// A new variable, which the solver tries as false first.
    pub fn variable(&mut self) -> Lit {
        Lit::new(self.solver.new_var_default(), true)
    }

    pub fn variable_count(&self) -> usize {
        self.solver.num_vars() as usize
    }

    pub fn add(&mut self, clause: impl IntoIterator<Item = Lit>) {
        self.clause.clear();
        self.clause.extend(clause);
        self.solver.add_clause_reuse(&mut self.clause);
    }

    pub fn solve(&mut self, assumptions: &[Lit]) -> Result<bool, Stop> {
        self.solver.cb().budget.check()?;
        match self.solver.solve_limited(assumptions) {
            result if result == lbool::TRUE => Ok(true),
            result if result == lbool::FALSE => Ok(false),
            _ => self.solver.cb().budget.check().and(Err(Stop::Effort)),
        }
    }

    /// The value of a literal in the model just found.
    pub fn is_true(&self, lit: Lit) -> bool {
        self.solver.value_lit(lit) == lbool::TRUE
    }
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;

    #[test]
    fn once_told_to_stop_the_solver_is_told_so_again() {
        let limits = Limits { budget: Budget::default(), polls_left: Cell::new(u64::MAX) };
        assert!((0..200).all(|_| !limits.stop()));
        limits.budget.cancel();
        assert!((0..64).any(|_| limits.stop()));
        assert!((0..200).all(|_| limits.stop()));
    }

    #[test]
    fn a_time_limit_ends_a_search_that_is_under_way() {
        const HOLES: usize = 20;
        let mut sat = Sat::new(&Budget::default().with_timeout(Duration::from_millis(200)), u64::MAX);
        let pigeons: Vec<Vec<Lit>> = (0..=HOLES).map(|_| (0..HOLES).map(|_| sat.variable()).collect()).collect();
        for (at, pigeon) in pigeons.iter().enumerate() {
            sat.add(pigeon.iter().copied());
            pigeons[..at].iter().flat_map(|other| pigeon.iter().zip(other)).for_each(|(&a, &b)| sat.add([!a, !b]));
        }
        assert_eq!(sat.solve(&[]), Err(Stop::Timeout));
    }
}
