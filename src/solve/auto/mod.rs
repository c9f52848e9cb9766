//! MS-PACS with more ways to fill its pool, each given time by what it has earned.

mod job;
mod ledger;
mod merges;
mod planner;
mod searches;

use std::sync::{Mutex, PoisonError};

use rayon::prelude::*;

use planner::Planner;

use super::run::{JOBS_PER_ROUND, Run};
use super::workers::catching;
use crate::model::{Result, StopReason};
use crate::problem::Plan;

pub(super) fn auto(run: &Run, first: Plan) -> Result<()> {
    let mut planner = Planner::new(run, first);
    // All else follows the relaxation, so its first slice has the threads to itself.
    if let Some(job) = planner.relaxation_job() {
        planner.absorb(job.run(run))?;
    }
    if run.is_timed() { as_threads_come_free(run, planner) } else { in_rounds(run, planner) }
}

/// Plans whole rounds and absorbs them in order, so that the threads have no say in the result.
fn in_rounds<'a>(run: &Run<'a>, mut planner: Planner<'_, 'a>) -> Result<()> {
    while !run.is_over() {
        let jobs: Vec<_> =
            (0..JOBS_PER_ROUND).map(|_| planner.next_job()).collect::<Result<_>>()?;
        let reports: Vec<_> =
            jobs.into_par_iter().with_max_len(1).map(|job| job.run(run)).collect();
        reports.into_iter().try_for_each(|report| planner.absorb(report))?;
        run.count_round();
    }
    Ok(())
}

/// No thread waits for another: each takes a new job as it hands in its last.
fn as_threads_come_free<'a>(run: &Run<'a>, planner: Planner<'_, 'a>) -> Result<()> {
    let planner = Mutex::new(planner);
    let lock = || planner.lock().unwrap_or_else(PoisonError::into_inner);
    let work = || {
        while !run.is_over() {
            let job = lock().next_job()?;
            let (ends_round, report) = ((job.number + 1) % JOBS_PER_ROUND == 0, job.run(run));
            lock().absorb(report)?;
            if ends_round {
                run.count_round();
            }
        }
        Ok(())
    };
    rayon::broadcast(|_| catching(work).inspect_err(|_| run.board.end(StopReason::Fault)))
        .into_iter()
        .collect()
}
