//! Keeps every thread in work: each report that is absorbed makes room for one new job.
//!
//! Where a solve must repeat, reports are absorbed in the order of their jobs. Each job is then
//! planned from the same state however many threads there are, and however fast they run.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::run::{JOBS_PER_ROUND, Run};
use super::workers::catching;
use crate::model::{Result, StopReason};

/// How often a thread without a job looks whether the solve is over.
const PATIENCE: Duration = Duration::from_millis(2);

/// Decides the next job, and takes in what jobs find.
pub(super) trait Dispatch: Send {
    type Job: Send;
    type Report: Send;

    fn next_job(&mut self) -> Result<Self::Job>;
    fn absorb(&mut self, report: Self::Report) -> Result<()>;
}

/// Does the planner's jobs on all threads until the solve is over.
pub(super) fn keep_busy<Subject, Planner: Dispatch>(
    run: &Run<Subject>,
    planner: Planner,
    work: impl Fn(Planner::Job) -> Planner::Report + Sync,
) -> Result<()> {
    let run = &run.on((), run.spare_bytes);
    let pipeline = Pipeline::new(run, planner)?;
    let serve = || {
        while let Some((number, job)) = pipeline.take() {
            pipeline.hand_in(number, work(job))?;
        }
        Ok(())
    };
    let outcomes =
        rayon::broadcast(|_| catching(serve).inspect_err(|_| run.results.end(StopReason::Fault)));
    outcomes.into_iter().collect()
}

struct Pipeline<'a, Planner: Dispatch> {
    run: &'a Run<'a, ()>,
    state: Mutex<State<Planner>>,
    planned_more: Condvar,
}

struct State<Planner: Dispatch> {
    planner: Planner,
    waiting: VecDeque<(usize, Planner::Job)>,
    early_reports: BTreeMap<usize, Planner::Report>,
    planned: usize,
    absorbed: usize,
}

impl<'a, Planner: Dispatch> Pipeline<'a, Planner> {
    fn new(run: &'a Run<'a, ()>, planner: Planner) -> Result<Self> {
        let mut state = State {
            planner,
            waiting: VecDeque::new(),
            early_reports: BTreeMap::new(),
            planned: 0,
            absorbed: 0,
        };
        (0..run.width()).try_for_each(|_| state.plan(run))?;
        Ok(Self { run, state: Mutex::new(state), planned_more: Condvar::new() })
    }

    fn state(&self) -> MutexGuard<'_, State<Planner>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The next job and its number; `None` once the solve is over.
    fn take(&self) -> Option<(usize, Planner::Job)> {
        let mut state = self.state();
        while !self.run.is_over() {
            if let Some(job) = state.waiting.pop_front() {
                return Some(job);
            }
            state = self
                .planned_more
                .wait_timeout(state, PATIENCE)
                .unwrap_or_else(PoisonError::into_inner)
                .0;
        }
        None
    }

    fn hand_in(&self, number: usize, report: Planner::Report) -> Result<()> {
        let run = self.run;
        let state = &mut *self.state();
        if run.is_timed() {
            state.absorb(run, report)?;
        } else {
            state.early_reports.insert(number, report);
            while let Some(report) =
                state.early_reports.remove(&state.absorbed).filter(|_| !run.is_over())
            {
                state.absorb(run, report)?;
            }
        }
        self.planned_more.notify_all();
        Ok(())
    }
}

impl<Planner: Dispatch> State<Planner> {
    fn absorb(&mut self, run: &Run<()>, report: Planner::Report) -> Result<()> {
        self.planner.absorb(report)?;
        self.absorbed += 1;
        if self.absorbed.is_multiple_of(JOBS_PER_ROUND) {
            run.count_round();
        }
        self.plan(run)
    }

    fn plan(&mut self, run: &Run<()>) -> Result<()> {
        let round = (self.planned / JOBS_PER_ROUND) as u64;
        if !run.is_over() && run.config.iterations.is_none_or(|limit| round < limit) {
            self.waiting.push_back((self.planned, self.planner.next_job()?));
            self.planned += 1;
        }
        Ok(())
    }
}
