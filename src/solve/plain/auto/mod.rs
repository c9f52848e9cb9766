//! MS-PACS with more ways to fill its pool, each given time by what it has earned.

mod job;
mod merges;
mod planner;
mod searches;
mod work;

use planner::Planner;

use super::run::Run;
use crate::model::Result;
use crate::problem::Plan;
use crate::solve::pipeline::{Dispatch, keep_busy};

pub(super) fn auto(run: &Run, first: Plan) -> Result<()> {
    let mut planner = Planner::new(run, first);
    // All else follows the relaxation, so its first slice has the threads to itself.
    if let Some(job) = planner.relaxation_job() {
        planner.absorb(job.run(run))?;
    }
    keep_busy(run, planner, |job| job.run(run))
}
