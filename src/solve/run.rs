//! What every algorithm is given: the problem, its limits, and the way out for results.

use std::time::Instant;

use rand::SeedableRng;

use super::results::Results;
use super::settings::Settings;
use super::{Config, Control};
use crate::model::{Objective, Period, StopReason};
use crate::problem::{Pace, Stop};
use crate::search::Random;

/// The jobs in a round of a solve that must repeat on any number of threads.
pub(super) const JOBS_PER_ROUND: usize = 8;
/// The first round of the search for a first schedule, for each task, and the longest round.
const OPENING_SECONDS_PER_TASK: f64 = 100e-6;
const LONGEST_OPENING_ROUND: f64 = 4.0;
/// The part of the time limit that the baseline may take, and the most seconds.
const LEVELLING_SHARE: f64 = 0.01;
const LONGEST_LEVELLING: f64 = 0.01;
/// More than a bound on the finish can be off by.
const ROUNDING: f64 = 1e-6;

pub(super) struct Run<'a, Subject> {
    /// The problem, in the form that the search works on.
    pub subject: Subject,
    pub config: &'a Config,
    pub control: &'a Control,
    pub results: &'a Results<'a>,
    pub threads: usize,
    /// When the search ends. `None` where there is only an iteration limit. Nothing may then depend on the clock.
    pub end: Option<Instant>,
    /// The part of the memory budget that the relaxation, a MIP or all other jobs may take.
    pub spare_bytes: u64,
}

impl<'a, Subject> Run<'a, Subject> {
    /// The same solve, working on another form of the problem.
    pub fn on<Other>(&self, subject: Other, spare_bytes: u64) -> Run<'a, Other> {
        let Self { config, control, results, threads, end, .. } = *self;
        Run { subject, config, control, results, threads, end, spare_bytes }
    }

    pub fn settings(&self) -> &'a Settings {
        &self.config.settings
    }

    pub fn stop(&self) -> &'a Stop {
        &self.results.stop
    }

    pub fn is_timed(&self) -> bool {
        self.end.is_some()
    }

    /// How many jobs to run side by side.
    pub fn width(&self) -> usize {
        if self.is_timed() { self.threads } else { JOBS_PER_ROUND }
    }

    pub fn bytes_per_job(&self) -> u64 {
        self.spare_bytes / self.width() as u64
    }

    pub fn seconds_left(&self) -> f64 {
        self.end.map_or(f64::INFINITY, |end| {
            end.saturating_duration_since(Instant::now()).as_secs_f64()
        })
    }

    pub fn is_over(&self) -> bool {
        if self.seconds_left() == 0.0 {
            self.results.end(StopReason::TimeLimit);
        }
        self.stop().is_raised()
    }

    /// Counts a finished round, and ends the solve if it was the last.
    pub fn count_round(&self) {
        let mut findings = self.results.findings();
        findings.rounds += 1;
        if self.config.iterations.is_some_and(|limit| findings.rounds >= limit) {
            drop(findings);
            self.results.end(StopReason::IterationLimit);
        }
    }

    /// An allowance of `seconds` from now, or of what is left.
    pub fn pace(&self, seconds: f64) -> Pace<'a> {
        Pace::new(seconds.min(self.seconds_left()), self.is_timed(), self.stop())
    }

    /// The generator from which those of all jobs are forked.
    pub fn random(&self) -> Random {
        Random::seed_from_u64(self.config.seed)
    }

    /// Records that no plan has a higher value: an NPV, or minus a finish.
    pub fn post_bound(&self, bound: f64) {
        self.results.update(|findings| match self.results.instance.objective() {
            Objective::Npv => findings.bound = findings.bound.min(bound),
            Objective::Finish => {
                let finish = (-bound - ROUNDING).ceil() as Period;
                findings.finish_bound = findings.finish_bound.max(Some(finish));
            }
        });
    }

    /// The counted work that goes into the baseline.
    pub fn levelling_seconds(&self) -> f64 {
        let limit = self.config.time_limit().map_or(f64::INFINITY, |limit| limit.as_secs_f64());
        (LEVELLING_SHARE * limit).min(LONGEST_LEVELLING)
    }

    /// How long a round of the search for a first schedule takes.
    pub fn opening_seconds(&self, round: i32) -> f64 {
        // Counted rounds grow slowly, so that a caller can tell what a limit on them will cost.
        let growth = if self.is_timed() { 2f64.powi(round) } else { f64::from(round + 1) };
        let tasks = self.results.instance.tasks().len() as f64;
        (OPENING_SECONDS_PER_TASK * tasks * growth).min(LONGEST_OPENING_ROUND)
    }
}
