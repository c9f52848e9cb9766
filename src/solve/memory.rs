//! Keeping a solve within its memory budget.

use super::opening::extended_horizon;
use super::{Algorithm, Config};
use crate::decode::Packing;
use crate::model::{Error, ErrorKind, Result};
use crate::problem::Problem;

/// What the relaxation, the MIPs and the other jobs may each take, beside what no search can do
/// without. A refusal if even that is past the budget.
pub(super) fn spare_bytes(problem: &Problem, config: &Config, threads: usize) -> Result<u64> {
    let tasks = problem.len() as u64;
    let entries = (problem.successors.items().len() + problem.uses.items().len()) as u64;
    let shared = 400 * tasks + 64 * entries + 16 * problem.deadline as u64;
    let profiles = Packing::bytes(problem, extended_horizon(problem))
        .max(3 * Packing::bytes(problem, problem.deadline));
    let needed = |searches: usize| shared + (1 + searches as u64) * (200 * tasks + profiles);
    let searches = match config.algorithm {
        Algorithm::Auto => threads,
        _ => threads.max(config.settings.colonies),
    };
    if needed(searches) <= config.memory_budget {
        // Reckoned without the threads, on which a repeatable solve must not depend.
        return Ok((config.memory_budget - needed(1)) / 3);
    }
    let message = format!(
        "the search needs about {} bytes on {threads} threads, past the memory budget of {}; raise the budget, or use fewer threads or longer periods",
        needed(searches),
        config.memory_budget
    );
    Err(Error::new(ErrorKind::Limit, message))
}
