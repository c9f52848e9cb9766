//! Where the workers post results and the calling thread reads them.

use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use super::Config;
use super::findings::{Findings, OPTIMAL_GAP, Valued};
use crate::explain::Explanation;
use crate::model::{
    Conflict, ConflictKind, Error, ErrorKind, Instance, Period, Result, Schedule, StopReason,
};
use crate::problem::Stop;

/// How long a step after the search may go on past the time limit or a cancel.
const GRACE: Duration = Duration::from_millis(80);

pub(super) struct Results<'a> {
    pub instance: &'a Instance,
    pub stop: Stop,
    config: &'a Config,
    /// The end of the time limit.
    due: Option<Instant>,
    is_cancelled: AtomicBool,
    findings: Mutex<Findings>,
    done: Condvar,
}

impl<'a> Results<'a> {
    pub fn new(instance: &'a Instance, config: &'a Config, due: Option<Instant>) -> Self {
        Self {
            instance,
            stop: Stop::default(),
            config,
            due,
            is_cancelled: AtomicBool::new(false),
            findings: Mutex::new(Findings::new(instance)),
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
    pub fn post(&self, schedule: &Schedule) -> Result<()> {
        self.keep(schedule, Findings::is_improved_by)
    }

    /// Like [`Results::post`], but a schedule that finishes as soon as the best takes its place too.
    pub fn exchange(&self, schedule: &Schedule) -> Result<()> {
        self.keep(schedule, |findings, new| {
            findings.best.as_ref().is_none_or(|best| new.finish <= best.finish)
        })
    }

    fn keep(&self, schedule: &Schedule, is_wanted: fn(&Findings, &Valued) -> bool) -> Result<()> {
        let timetable = self.instance.timetable(schedule)?;
        let mut valued = Valued::new(&timetable);
        if let Some((start, cost)) = self.config.priced_start() {
            valued.charge = cost * valued.departures(start) as f64;
        }
        if !is_wanted(&self.findings(), &valued) {
            return Ok(());
        }
        if let Some(violation) = timetable.violations(schedule).first() {
            let message = format!("the search built a schedule in which {}", violation.message);
            return Err(Error::new(ErrorKind::Internal, message));
        }
        self.update(|findings| {
            if is_wanted(findings, &valued) {
                findings.improvements += u64::from(findings.is_improved_by(&valued));
                findings.best = Some(Arc::new(valued));
            }
        });
        Ok(())
    }

    pub fn best_schedule(&self) -> Option<Schedule> {
        self.findings().best.as_ref().map(|best| Schedule::from_placements(&best.placements))
    }

    /// Makes a complete schedule the one that the result is compared with, unless there is one.
    pub fn suggest_baseline(&self, schedule: &Schedule) -> Result<()> {
        let valued = Valued::new(&self.instance.timetable(schedule)?);
        self.findings().baseline.get_or_insert(Arc::new(valued));
        Ok(())
    }

    /// Changes the findings, and ends the solve if the gap is then small enough.
    pub fn update(&self, change: impl FnOnce(&mut Findings)) {
        let mut findings = self.findings();
        change(&mut findings);
        let refuted = |best: &Arc<Valued>| {
            findings.solver_bound + best.noise < best.npv - OPTIMAL_GAP * best.npv.abs()
        };
        if findings.best.as_ref().is_some_and(refuted) {
            findings.solver_bound = f64::INFINITY;
            findings.warnings.push(
                "the MIP solver claimed a bound that a schedule beats, so it was set aside".into(),
            );
        }
        let reason = match findings.gap() {
            // Another schedule may be worth as much, and move less.
            Some(_) if findings.best.as_ref().is_some_and(|best| best.charge > 0.0) => return,
            Some(_) if findings.is_optimal() => StopReason::Proved,
            Some(gap) if gap <= self.config.gap => StopReason::Gap,
            None if findings.explanation.is_some() => StopReason::Proved,
            _ => return,
        };
        drop(findings);
        self.end(reason);
    }

    /// Records that no schedule exists, where there is no short reason.
    pub fn rule_out(&self) {
        let reason = "No schedule keeps all links, windows and capacities at once.".into();
        let conflict = Conflict::new(ConflictKind::Search, Vec::new());
        self.update(|findings| findings.explanation = Some(Explanation { reason, conflict }));
    }

    /// Records the finish of a schedule that misses only the deadline.
    pub fn note_length(&self, length: Period) {
        let shortest = &mut self.findings().shortest_length;
        *shortest = Some(shortest.map_or(length, |known| known.min(length)));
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
        self.is_cancelled.fetch_or(reason == StopReason::Cancelled, Ordering::Relaxed);
        self.stop.raise();
    }

    /// Until the caller wants the result: nothing once it has cancelled, or the time limit has passed.
    pub fn time_left(&self) -> Duration {
        if self.is_cancelled.load(Ordering::Relaxed) {
            return Duration::ZERO;
        }
        self.due.map_or(Duration::MAX, |due| due.saturating_duration_since(Instant::now()))
    }

    /// For a step after the search that begins now: says whether it has kept the caller waiting.
    pub fn overdue_check(&self) -> impl Fn() -> bool {
        let began = Instant::now();
        move || began.elapsed() > GRACE && self.time_left().is_zero()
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
