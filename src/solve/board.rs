//! Where the workers post results and the calling thread reads them.

use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use crate::explain::Explanation;
use crate::model::{Error, ErrorKind, Instance, Period, Result, StopReason, relative_gap};
use crate::problem::Stop;

/// The gap at which a schedule counts as optimal.
pub(super) const OPTIMAL_GAP: f64 = 1e-6;

/// A schedule that has passed the checker.
#[derive(Clone, Debug)]
pub(super) struct Checked {
    pub starts: Arc<[Period]>,
    pub npv: f64,
    /// What rounding may have done to a sum of its tasks' values.
    noise: f64,
}

/// All that is known so far.
#[derive(Debug)]
pub(super) struct Findings {
    pub best: Option<Checked>,
    /// Proved by our own arithmetic.
    pub bound: f64,
    /// Proved by the MIP solver, and dropped if a schedule ever beats it.
    pub solver_bound: f64,
    pub baseline: Option<Vec<Period>>,
    pub explanation: Option<Explanation>,
    /// The shortest schedule that missed only the deadline.
    pub shortest_length: Option<Period>,
    /// Without one, a task that the nearest schedule finished too late.
    pub late_task: Option<usize>,
    pub warnings: Vec<String>,
    pub rounds: u64,
    pub stop_reason: Option<StopReason>,
    pub workers_done: bool,
}

impl Findings {
    pub fn upper_bound(&self) -> f64 {
        let bound = self.bound.min(self.solver_bound);
        self.best
            .as_ref()
            .filter(|best| bound <= best.npv + best.noise)
            .map_or(bound, |best| best.npv)
    }

    pub fn gap(&self) -> Option<f64> {
        self.best.as_ref().map(|best| relative_gap(best.npv, self.upper_bound()))
    }
}

pub(super) struct Board<'a> {
    pub instance: &'a Instance,
    pub stop: Stop,
    target_gap: f64,
    findings: Mutex<Findings>,
    done: Condvar,
}

impl<'a> Board<'a> {
    pub fn new(instance: &'a Instance, target_gap: f64) -> Self {
        let (rate, deadline) = (instance.discount_rate(), instance.deadline());
        let best_alone =
            instance.tasks().iter().map(|task| task.value(0, rate).max(task.value(deadline, rate)));
        let findings = Findings {
            best: None,
            bound: best_alone.sum(),
            solver_bound: f64::INFINITY,
            baseline: None,
            explanation: None,
            shortest_length: None,
            late_task: None,
            warnings: Vec::new(),
            rounds: 0,
            stop_reason: None,
            workers_done: false,
        };
        Self {
            instance,
            stop: Stop::default(),
            target_gap,
            findings: Mutex::new(findings),
            done: Condvar::new(),
        }
    }

    pub fn findings(&self) -> MutexGuard<'_, Findings> {
        self.findings.lock().unwrap_or_else(PoisonError::into_inner)
    }

    pub fn into_findings(self) -> Findings {
        self.findings.into_inner().unwrap_or_else(PoisonError::into_inner)
    }

    /// Keeps a schedule of the instance if it is the best so far; an error if it fails the checker.
    pub fn post(&self, starts: Vec<Period>) -> Result<()> {
        let npv = self.instance.npv(&starts);
        let is_better =
            |findings: &Findings| findings.best.as_ref().is_none_or(|best| npv > best.npv);
        if !is_better(&self.findings()) {
            return Ok(());
        }
        if let Some(violation) =
            self.instance.check(&starts.iter().copied().collect())?.violations.first()
        {
            let message = format!("the search built a schedule in which {}", violation.message);
            return Err(Error::new(ErrorKind::Internal, message));
        }
        let noise = 1e-12 * self.instance.values(&starts).map(f64::abs).sum::<f64>();
        self.update(|findings| {
            if is_better(findings) {
                findings.best = Some(Checked { starts: starts.into(), npv, noise });
            }
        });
        Ok(())
    }

    /// Changes the findings, and ends the solve if the gap is then small enough.
    pub fn update(&self, change: impl FnOnce(&mut Findings)) {
        let mut findings = self.findings();
        change(&mut findings);
        let refuted = |best: &Checked| {
            findings.solver_bound + best.noise < best.npv - OPTIMAL_GAP * best.npv.abs()
        };
        if findings.best.as_ref().is_some_and(refuted) {
            findings.solver_bound = f64::INFINITY;
            findings.warnings.push(
                "the MIP solver claimed a bound that a schedule beats, so it was set aside".into(),
            );
        }
        let reason = match findings.gap() {
            Some(gap) if gap <= OPTIMAL_GAP => StopReason::Proved,
            Some(gap) if gap <= self.target_gap => StopReason::Gap,
            None if findings.explanation.is_some() => StopReason::Proved,
            _ => return,
        };
        drop(findings);
        self.end(reason);
    }

    /// Adds a warning, unless it has been given.
    pub fn warn(&self, warning: String) {
        let warnings = &mut self.findings().warnings;
        if !warnings.contains(&warning) {
            warnings.push(warning);
        }
    }

    /// Tells all workers to finish. The first reason given stands.
    pub fn end(&self, reason: StopReason) {
        self.findings().stop_reason.get_or_insert(reason);
        self.stop.raise();
    }

    pub fn announce_workers_done(&self) {
        self.findings().workers_done = true;
        self.done.notify_all();
    }

    /// Waits at most `timeout`, and returns whether the workers are done.
    pub fn wait(&self, timeout: Duration) -> bool {
        let waited = self
            .done
            .wait_timeout_while(self.findings(), timeout, |findings| !findings.workers_done);
        waited.unwrap_or_else(PoisonError::into_inner).0.workers_done
    }
}
