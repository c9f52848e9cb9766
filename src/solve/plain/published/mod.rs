//! The four methods that the paper compares.

mod beam_merge;
mod cmsa;
mod lr_aco;
mod ms_pacs;
mod pacs;

use std::iter::successors;

use rayon::prelude::*;

pub(super) use cmsa::cmsa;
pub(super) use lr_aco::lr_aco;
pub(super) use ms_pacs::ms_pacs;
pub(super) use pacs::pacs;

use super::merger::Merge;
use super::run::Run;
use crate::merge::Partition;
use crate::model::Result;
use crate::problem::{Plan, Window};
use crate::search::{Colony, Random};

/// The paper gives a MIP 60 of its 900 seconds.
const PAPER_MIP_SECONDS: f64 = 60.0;
const PAPER_MIP_SHARE: f64 = 60.0 / 900.0;
/// Where a solve must repeat, a MIP gets as many nodes as fit in about this time.
const UNTIMED_MIP_SECONDS: f64 = 0.25;
/// Somewhat more than the paper's largest instances have.
const MOST_MERGED_TASKS: usize = 150;
/// The most of the time left that one round of colonies may take.
const COLONY_SHARE: f64 = 0.3;

fn new_colonies<'a>(run: &Run<'a>, random: &mut Random) -> Vec<Colony<'a>> {
    (0..run.settings().colonies).map(|_| run.colony(random)).collect()
}

/// Runs colonies side by side, and returns their best plans with those that were offered.
fn run_colonies(
    run: &Run,
    colonies: &mut [Colony],
    iterations: usize,
    best: &mut Plan,
) -> Result<Vec<Plan>> {
    let turns = colonies.len().div_ceil(run.threads) as f64;
    let seconds = (run.seconds_left() * COLONY_SHARE).max(0.01) / turns;
    colonies
        .par_iter_mut()
        .with_max_len(1)
        .for_each(|colony| colony.run(iterations, run.pace(seconds)));
    let mut plans = run.take_offers();
    plans.extend(colonies.iter().filter_map(|colony| colony.best.clone()));
    plans.iter().try_for_each(|plan| run.keep_better(best, plan))?;
    Ok(plans)
}

/// The paper's `GenerateSolution` for a whole round: fresh colonies, one seeded with the best plan.
fn generate_pool(run: &Run, best: &mut Plan, random: &mut Random) -> Result<Vec<Plan>> {
    let mut colonies = new_colonies(run, random);
    colonies[0].adopt(best);
    let mut pool = vec![best.clone()];
    pool.extend(run_colonies(run, &mut colonies, run.settings().colony_iterations, best)?);
    Ok(pool)
}

/// Solves a restricted model from the best plan, and keeps what improves on that.
///
/// The model covers the whole problem, or else the largest window that the solver can take.
/// Returns whether the solver took the first one, and finished it.
fn apply_mip_solver(
    run: &Run,
    best: &mut Plan,
    random: &mut Random,
    restrict: impl Fn(&Window, &mut Random) -> Partition,
) -> Result<bool> {
    let whole = run.problem();
    let seconds = mip_seconds(run);
    let threads = run.threads;
    let largest = whole.len().min(MOST_MERGED_TASKS);
    for size in successors(Some(largest), |&size| (size > 1).then_some(size * 3 / 4)) {
        let window = Window::random(whole, &best.starts, size, random);
        let problem = &window.problem;
        let partition = restrict(&window, random);
        let is_whole_model = size == whole.len() && partition.columns as i64 == whole.open_starts();
        let start = Some(&window.inward(best));
        let merge = Merge { problem, partition, start, seconds, threads, abandon: None };
        let Some(merged) = run.merge(merge) else { continue };

        if let Some(part) = merged.plan {
            run.keep_better(best, &whole.plan(window.outward(&part, best.starts.clone())))?;
        }
        if is_whole_model {
            run.post_solver_bound(merged.bound);
        }
        return Ok(merged.solved && size == largest);
    }
    Ok(false)
}

fn mip_seconds(run: &Run) -> f64 {
    match (run.settings().mip_seconds, run.config.time_limit()) {
        (0.0, Some(limit)) => (limit.as_secs_f64() * PAPER_MIP_SHARE).min(PAPER_MIP_SECONDS),
        (0.0, None) => UNTIMED_MIP_SECONDS,
        (seconds, _) => seconds,
    }
}

/// Gives a method that has no bound of its own the relaxation's, and nothing else of it.
fn post_a_bound(run: &Run) {
    if let Some(mut relaxation) = run.relaxation() {
        relaxation.run(run.pace(relaxation_seconds(run) / 2.0));
        run.post_bound(relaxation.bound);
    }
}

fn relaxation_seconds(run: &Run) -> f64 {
    let for_each_task = if run.is_timed() { 4e-3 } else { 0.5e-3 };
    (for_each_task * run.problem().len() as f64).min(0.1 * run.seconds_left())
}
