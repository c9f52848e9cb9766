//! Shares the time among the methods by how well each has been doing.

use super::run::{JOBS_PER_ROUND, Run};

/// The claim on time of a method that earns nothing. One that does all that can be asked has 1 more.
const LEAST_CLAIM: f64 = 0.02;
/// Breeding keeps the pool alive, which pays only later.
const BREEDING_CLAIM: f64 = 0.3;
/// A search from scratch has half its claim when it trails the leading one by this share of the gap.
const HALF_CLAIM_DEFICIT: f64 = 0.03;
/// The length of a method's first job, for each task.
const FIRST_SECONDS_PER_TASK: f64 = 50e-6;
/// The most of the time limit, or of the patience, that one job takes.
const LONGEST_SHARE: f64 = 0.3;
/// While the relaxation is rough it has a full claim, up to this share of all the threads' time.
const ROUGH_RELAXATION_SHARE: f64 = 0.15;

/// The kinds of job of one search.
pub(super) trait Methods: Copy + Eq + 'static {
    const ALL: &'static [Self];
    /// The one that works on the pool, and can always run.
    const BREED: Self;

    /// Whether it builds a schedule of its own, instead of working on the pool's.
    fn starts_afresh(self) -> bool;
}

/// How long the next job of a method may be.
#[derive(Clone, Copy, Debug)]
pub(super) struct Lengths {
    first: f64,
    pub longest: f64,
    /// What the method has had so far.
    pub spent: f64,
    /// Of the solve.
    pub left: f64,
    /// A job shows nothing until it ends, so it must end well within the patience.
    most_unseen: f64,
    starts_afresh: bool,
    must_run: bool,
}

impl Lengths {
    /// A search from scratch gains most from one long run, and one from the pool from many short ones.
    pub fn growing(&self, share: f64) -> f64 {
        (self.first + share * self.spent).min(self.longest)
    }

    /// So many times a first job, even past the longest, but within the time left and the patience.
    pub fn at_least(&self, first_jobs: f64) -> f64 {
        (first_jobs * self.first).min(0.95 * self.left).min(self.most_unseen)
    }

    /// As much of `wanted` as is left; `None` if that is too little.
    pub fn grant(&self, wanted: f64) -> Option<f64> {
        // A search from scratch that is cut short would only repeat an earlier one. The last moments
        // go to the pool.
        let usable = if self.starts_afresh { self.left - 0.03 * self.longest } else { self.left };
        (self.must_run || usable >= wanted / 2.0).then_some(wanted.min(usable))
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct History {
    pub jobs: usize,
    /// The seconds taken, with those allowed to jobs that still run.
    pub seconds: f64,
    /// From 0 to 1: a running mean of how much its jobs narrowed the gap.
    earnings: f64,
    /// The best value that it has reached.
    record: Option<f64>,
}

pub(super) struct TimeShares<Method>(Vec<(Method, History)>);

impl<Method: Methods> TimeShares<Method> {
    pub fn new() -> Self {
        let history = History { jobs: 0, seconds: 0.0, earnings: 0.5, record: None };
        Self(Method::ALL.iter().map(|&method| (method, history)).collect())
    }

    fn position(method: Method) -> usize {
        Method::ALL.iter().position(|&each| each == method).expect("all methods are listed")
    }

    pub fn history(&self, method: Method) -> History {
        self.0[Self::position(method)].1
    }

    pub fn lengths<Subject>(&self, run: &Run<Subject>, method: Method) -> Lengths {
        let first = FIRST_SECONDS_PER_TASK * run.results.instance.tasks().len().max(20) as f64;
        let jobs: usize = self.0.iter().map(|(_, history)| history.jobs).sum();
        let longest = match run.config.time_limit() {
            Some(limit) => (limit.as_secs_f64() * LONGEST_SHARE).min(5000.0 * first),
            None => first * (1.0 + (jobs / JOBS_PER_ROUND) as f64 / 8.0),
        };
        let patience = run.config.patience.map_or(f64::INFINITY, |most| most.as_secs_f64());
        Lengths {
            first,
            longest: longest.min(LONGEST_SHARE * patience),
            spent: self.history(method).seconds,
            left: run.seconds_left(),
            most_unseen: LONGEST_SHARE * patience,
            starts_afresh: method.starts_afresh(),
            must_run: method == Method::BREED,
        }
    }

    /// From 0 to 1, what a job of the relaxation has earned, whose bound fell by `fall`.
    pub fn relaxation_earnings<Subject>(
        &self,
        run: &Run<Subject>,
        relax: Method,
        is_rough: bool,
        (fall, gap): (f64, f64),
    ) -> f64 {
        let limit = run.config.time_limit().map_or(f64::INFINITY, |limit| limit.as_secs_f64());
        let allowance = ROUGH_RELAXATION_SHARE * limit * run.threads as f64;
        match is_rough && self.history(relax).seconds < allowance {
            true => 1.0,
            false => 0.5 * saturate(fall, 0.05 * gap),
        }
    }

    /// The method that would be least ahead of its share, half-way through a job of the given seconds.
    pub fn neediest(
        &self,
        candidates: impl Iterator<Item = (Method, f64)>,
        gap: f64,
    ) -> Option<(Method, f64)> {
        let lead = |&(method, seconds): &(Method, f64)| {
            (self.history(method).seconds + seconds / 2.0) / self.claim(method, gap)
        };
        candidates.min_by(|a, b| lead(a).total_cmp(&lead(b)))
    }

    /// A search from scratch may win when it runs longer, so it is judged against its like.
    fn claim(&self, method: Method, gap: f64) -> f64 {
        let history = self.history(method);
        let afresh = self.0.iter().filter(|(method, _)| method.starts_afresh());
        let records = afresh.filter_map(|(_, history)| history.record);
        let earned = match (history.record, records.reduce(f64::max)) {
            (Some(record), Some(leader)) if method.starts_afresh() => {
                1.0 - saturate(leader - record, HALF_CLAIM_DEFICIT * gap)
            }
            _ if method == Method::BREED => BREEDING_CLAIM + history.earnings,
            _ => history.earnings,
        };
        LEAST_CLAIM + earned
    }

    pub fn open(&mut self, method: Method, seconds_allowed: f64) {
        let history = &mut self.0[Self::position(method)].1;
        history.jobs += 1;
        history.seconds += seconds_allowed;
    }

    /// A job counts toward the earnings by its part in the method's time.
    pub fn close(
        &mut self,
        method: Method,
        (allowed, taken): (f64, f64),
        earnings: f64,
        value: Option<f64>,
    ) {
        let history = &mut self.0[Self::position(method)].1;
        history.seconds += taken - allowed;
        history.earnings += (2.0 * taken / history.seconds.max(1e-9)).clamp(0.1, 0.6)
            * (earnings - history.earnings);
        history.record = history.record.into_iter().chain(value).reduce(f64::max);
    }
}

/// From 0 to 1 as `amount` grows from 0, and one half at `half`.
pub(super) fn saturate(amount: f64, half: f64) -> f64 {
    if amount > 0.0 { 1.0 / (1.0 + half / amount) } else { 0.0 }
}
