//! The search on a plain problem: one with links, windows, capacities and fixed payments alone.

mod auto;
mod merger;
mod opening;
mod published;
mod run;
mod trusted_solver;

use run::Subject;
use trusted_solver::TrustedSolver;

use super::memory::{Footprint, spare_bytes};
use super::{Algorithm, Run};
use crate::decode::Packing;
use crate::mip::Solver;
use crate::model::Result;
use crate::problem::{Problem, Reduction};

/// `order` is the instance's link order.
pub(super) fn search(run: &Run<()>, order: Vec<usize>, solver: Option<&dyn Solver>) -> Result<()> {
    let config = run.config;
    let Some(reduction) = &Reduction::new(run.results.instance, order) else {
        run.results.rule_out();
        return Ok(());
    };
    let problem = &reduction.problem;
    let searches = match config.algorithm {
        Algorithm::Auto => run.threads,
        _ => run.threads.max(config.settings.colonies),
    };
    let spare_bytes = spare_bytes(footprint(problem), searches, config, run.threads)?;
    let packing = &Packing::new(problem, problem.deadline);
    let run =
        run.on(Subject { reduction, packing, solver: TrustedSolver::new(solver) }, spare_bytes);
    run.post_bound(problem.value_range().1);
    let algorithm = match config.algorithm {
        Algorithm::Auto => auto::auto,
        Algorithm::MsPacs => published::ms_pacs,
        Algorithm::Pacs => published::pacs,
        Algorithm::Cmsa => published::cmsa,
        Algorithm::LrAco => published::lr_aco,
    };
    match opening::first_plan(&run)? {
        Some(first) if !run.is_over() => algorithm(&run, first),
        _ => Ok(()),
    }
}

fn footprint(problem: &Problem) -> Footprint {
    let tasks = problem.len() as u64;
    let entries = (problem.successors.items().len() + problem.uses.items().len()) as u64;
    let profiles = Packing::bytes(problem, opening::extended_horizon(problem))
        .max(3 * Packing::bytes(problem, problem.deadline));
    Footprint {
        shared: 400 * tasks + 64 * entries + 16 * problem.deadline as u64,
        each_search: 200 * tasks + profiles,
    }
}
