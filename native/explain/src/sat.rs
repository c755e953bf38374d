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
        self.polls_left.set(left);
        left == 0 || (left.is_multiple_of(64) && self.budget.check().is_err())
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
