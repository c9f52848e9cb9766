//! The search on a rich problem: one with any feature beyond those of a plain one.

mod baseline;
pub(super) mod calm;
mod job;
pub(super) mod opening;
mod planner;
mod run;

use planner::Planner;
pub(super) use run::{Run, on_horizon};

use super::large_plans::may_level;
use super::pipeline::{Dispatch, keep_busy};
use crate::model::Result;
use crate::rich::Plan;
use opening::Opening;

/// The search for the highest NPV. `order` is the instance's link order.
pub(super) fn search(run: &super::Run<()>, order: &[usize]) -> Result<()> {
    let is_possible =
        on_horizon(run, order, run.results.instance.deadline(), |run| match opening::first_plan(
            run,
        )? {
            Opening::Found(first) => {
                if !calm::replan(run, &first)? {
                    improve(run, first)?;
                }
                let has_time = may_level(run.results.instance, run.results.time_left());
                if run.config.start.is_none() && has_time {
                    baseline::level_the_choices(run)?;
                }
                Ok(true)
            }
            Opening::Impossible => Ok(false),
            Opening::Undecided => Ok(true),
        })?;
    if is_possible != Some(true) {
        run.results.rule_out();
    }
    Ok(())
}

/// Looks for better plans and bounds until the solve is over.
pub(super) fn improve(run: &Run, first: Plan) -> Result<()> {
    if run.rich().len() == 0 {
        run.post_bound(first.value);
    }
    if run.is_over() || run.rich().len() == 0 {
        return Ok(());
    }
    let mut planner = Planner::new(run, first);
    // All else follows the relaxation, so its first slice has the threads to itself.
    if let Some(job) = planner.relaxation_job() {
        planner.absorb(job.run(run))?;
    }
    keep_busy(run, planner, |job| job.run(run))
}
