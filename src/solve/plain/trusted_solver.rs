//! The MIP solver of a solve, for as long as it behaves.

use std::sync::atomic::{AtomicBool, Ordering};

use crate::mip::Solver;
use crate::solve::results::Results;

pub(super) struct TrustedSolver<'a> {
    solver: Option<&'a dyn Solver>,
    failed: AtomicBool,
}

impl<'a> TrustedSolver<'a> {
    pub fn new(solver: Option<&'a dyn Solver>) -> Self {
        Self { solver, failed: AtomicBool::new(false) }
    }

    pub fn get(&self) -> Option<&'a dyn Solver> {
        self.solver.filter(|_| !self.failed.load(Ordering::Relaxed))
    }

    pub fn is_available(&self) -> bool {
        self.get().is_some()
    }

    pub fn give_up(&self, results: &Results, fault: &str) {
        self.failed.store(true, Ordering::Relaxed);
        results.warn(format!("the search went on without its MIP solver: {fault}"));
    }
}
