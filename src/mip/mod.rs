//! Solvers for 0-1 programs behind one small trait. Nothing here knows of scheduling.

mod exit_guard;
mod gurobi;
mod highs;
#[cfg(test)]
mod lp_file;
mod program;

use std::time::Duration;

pub(crate) use gurobi::Gurobi;
pub(crate) use highs::Highs;
pub(crate) use program::Program;

use crate::model::Result;

/// How to solve one [`Program`].
#[derive(Clone, Copy)]
pub(crate) struct Request<'a> {
    /// A feasible solution to start from.
    pub start: Option<&'a [bool]>,
    pub time_limit: Option<Duration>,
    /// A limit on branch-and-bound nodes, which unlike time repeats from run to run.
    pub node_limit: Option<u32>,
    /// The solve is done when the bound is this close to the best solution.
    pub absolute_gap: f64,
    /// The most threads that the solver may use.
    pub threads: usize,
    /// Polled during the solve; true ends it.
    pub interrupted: &'a (dyn Fn() -> bool + Sync),
}

#[cfg(test)]
impl Request<'static> {
    /// No start, no limit and no interrupt.
    pub const TO_THE_END: Self = Self {
        start: None,
        time_limit: None,
        node_limit: None,
        absolute_gap: 0.0,
        threads: 1,
        interrupted: &|| false,
    };
}

/// How far a solve got.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Verdict {
    Optimal,
    Infeasible,
    /// A limit or an interrupt came first.
    Stopped,
}

/// What a solver claims. Callers check it.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Outcome {
    pub verdict: Verdict,
    /// The best solution found.
    pub values: Option<Vec<bool>>,
    /// No solution is worth more; infinite where nothing is proved.
    pub bound: f64,
}

impl Outcome {
    /// That of a solve which never began.
    fn untried(request: &Request) -> Self {
        let values = request.start.map(<[bool]>::to_vec);
        Self { verdict: Verdict::Stopped, values, bound: f64::INFINITY }
    }
}

/// A MIP solver. One value serves all the threads of a solve at once.
pub(crate) trait Solver: Send + Sync {
    /// Maximises a program that has at least one column.
    fn solve(&self, program: &Program, request: &Request) -> Result<Outcome>;

    /// Whether it would notice an interrupt soon enough while it solves this program.
    fn stays_responsive_on(&self, _program: &Program) -> bool {
        true
    }

    /// What the caller should know once the solve is over.
    fn warning(&self) -> Option<String> {
        None
    }
}
