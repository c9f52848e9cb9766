//! Keeps every thread in work: each report that is absorbed makes room for one new job.
//!
//! Where a solve must repeat, reports are absorbed in the order of their jobs. Each job is then
//! planned from the same state however many threads there are, and however fast they run.

use std::collections::{BTreeMap, VecDeque};
use std::sync::{Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::job::{Job, Report};
use super::planner::Planner;
use crate::model::Result;
use crate::solve::run::{JOBS_PER_ROUND, Run};

/// How often a thread without a job looks whether the solve is over.
const PATIENCE: Duration = Duration::from_millis(2);

pub(super) struct Pipeline<'r, 'a> {
    run: &'r Run<'a>,
    state: Mutex<State<'r, 'a>>,
    planned_more: Condvar,
}

struct State<'r, 'a> {
    planner: Planner<'r, 'a>,
    waiting: VecDeque<(usize, Job<'a>)>,
    early_reports: BTreeMap<usize, Report<'a>>,
    planned: usize,
    absorbed: usize,
}

impl<'r, 'a> Pipeline<'r, 'a> {
    pub fn new(run: &'r Run<'a>, planner: Planner<'r, 'a>) -> Result<Self> {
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

    fn state(&self) -> MutexGuard<'_, State<'r, 'a>> {
        self.state.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// The next job and its number; `None` once the solve is over.
    pub fn take(&self) -> Option<(usize, Job<'a>)> {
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

    pub fn hand_in(&self, number: usize, report: Report<'a>) -> Result<()> {
        let (run, state) = (self.run, &mut *self.state());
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

impl<'a> State<'_, 'a> {
    fn absorb(&mut self, run: &Run, report: Report<'a>) -> Result<()> {
        self.planner.absorb(report)?;
        self.absorbed += 1;
        if self.absorbed.is_multiple_of(JOBS_PER_ROUND) {
            run.count_round();
        }
        self.plan(run)
    }

    fn plan(&mut self, run: &Run) -> Result<()> {
        let round = (self.planned / JOBS_PER_ROUND) as u64;
        if !run.is_over() && run.config.iterations.is_none_or(|limit| round < limit) {
            self.waiting.push_back((self.planned, self.planner.next_job()?));
            self.planned += 1;
        }
        Ok(())
    }
}
