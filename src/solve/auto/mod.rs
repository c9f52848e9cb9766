//! MS-PACS with more ways to fill its pool, each given time by what it has earned.

mod job;
mod ledger;
mod merges;
mod pipeline;
mod planner;
mod searches;

use pipeline::Pipeline;
use planner::Planner;

use super::run::Run;
use super::workers::catching;
use crate::model::{Result, StopReason};
use crate::problem::Plan;

pub(super) fn auto(run: &Run, first: Plan) -> Result<()> {
    let mut planner = Planner::new(run, first);
    // All else follows the relaxation, so its first slice has the threads to itself.
    if let Some(job) = planner.relaxation_job() {
        planner.absorb(job.run(run))?;
    }
    let pipeline = Pipeline::new(run, planner)?;
    let work = || {
        while let Some((number, job)) = pipeline.take() {
            pipeline.hand_in(number, job.run(run))?;
        }
        Ok(())
    };
    let outcomes =
        rayon::broadcast(|_| catching(work).inspect_err(|_| run.board.end(StopReason::Fault)));
    outcomes.into_iter().collect()
}
