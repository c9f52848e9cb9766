//! Decides the next job on a rich problem, and takes in what jobs find.

use std::sync::Arc;

use rand::SeedableRng;

use super::Run;
use super::job::{Job, Method, Report, Tools};
use crate::bound::rich::{Aims, Relaxation};
use crate::learning::Neighbourhoods;
use crate::model::{Result, StopReason};
use crate::rich::Plan;
use crate::search::{Pool, Random, smoothing_seconds};
use crate::solve::pipeline::Dispatch;
use crate::solve::prover::Prover;
use crate::solve::time_shares::{Methods, TimeShares, saturate};

const POOL_SIZE: usize = 12;
/// Past this many tasks, a search that decodes the whole list for each move gets nowhere.
const MOST_TASKS_FOR_LISTS: usize = 2000;
/// Past this many, a search of the whole problem never ends.
const MOST_TASKS_FOR_PROOFS: usize = 70;
const LONGEST_BREEDING: f64 = 0.25;

pub(super) struct Planner<'r, 'a> {
    run: &'r Run<'a>,
    pool: Pool<Plan>,
    time_shares: TimeShares<Method>,
    random: Random,
    /// Those that no job has.
    tools: Tools<'a>,
    aims: Option<Arc<Aims>>,
    bound: f64,
}

impl<'r, 'a> Planner<'r, 'a> {
    pub fn new(run: &'r Run<'a>, first: Plan) -> Self {
        let rich = run.rich();
        let relaxation = || Relaxation::new(run.unanchored(), run.spare_bytes, run.seconds_left());
        let merging = run.settings().merging;
        let is_provable = merging && rich.len() <= MOST_TASKS_FOR_PROOFS;
        Self {
            run,
            pool: Pool::new(first, POOL_SIZE),
            time_shares: TimeShares::new(),
            random: run.random(),
            tools: Tools {
                relaxation: run.settings().relaxation.then(relaxation).flatten(),
                prover: is_provable.then(|| Prover::new(rich, run.spare_bytes)),
                neighbourhoods: merging.then(|| Neighbourhoods::new(rich)),
            },
            aims: None,
            bound: run.results.findings().value_bound(),
        }
    }

    /// `None` also with anchors, which guide the search in its place.
    pub fn relaxation_job(&mut self) -> Option<Job<'a>> {
        let seconds = self.seconds_for(Method::Relax).filter(|_| !self.run.is_anchored())?;
        Some(self.job(Method::Relax, seconds))
    }

    /// How long the next job of a method should run; `None` if it can't run now.
    fn seconds_for(&self, method: Method) -> Option<f64> {
        let lengths = self.time_shares.lengths(self.run, method);
        let anneals = self.run.settings().annealing;
        let rich = self.run.rich();
        let is_anchored = self.run.is_anchored();
        let shifts = anneals && self.run.may_shift();
        let smoothing =
            smoothing_seconds(rich.len(), rich.horizon, self.run.tables().typical_duration);
        let wanted = match method {
            Method::Relax => self.tools.relaxation.as_ref().map(|_| lengths.growing(0.5)),
            Method::List => (anneals && rich.len() <= MOST_TASKS_FOR_LISTS && !is_anchored)
                .then(|| lengths.growing(0.8)),
            Method::WarmShift | Method::HotShift => shifts.then(|| lengths.growing(1.0)),
            Method::SmoothShift => smoothing
                .filter(|_| shifts && !is_anchored)
                .map(|most| lengths.growing(1.0).min(most)),
            Method::Mend => (shifts && is_anchored).then(|| lengths.growing(0.1)),
            Method::Breed => Some(lengths.growing(0.1).min(LONGEST_BREEDING)),
            Method::Resolve => self.tools.neighbourhoods.as_ref().map(|_| lengths.growing(0.2)),
            Method::Prove => {
                let prover = self.tools.prover.as_ref();
                prover.filter(|prover| !prover.is_too_large()).map(|_| lengths.growing(0.5))
            }
        };
        lengths.grant(wanted?)
    }

    fn job(&mut self, method: Method, seconds: f64) -> Job<'a> {
        let turn = self.time_shares.history(method).jobs;
        self.time_shares.open(method, seconds);
        Job {
            method,
            turn,
            seconds,
            random: Random::from_rng(&mut self.random),
            best: Arc::clone(self.pool.best()),
            parents: [(); 2].map(|()| Arc::clone(self.pool.pick(&mut self.random))),
            aims: self.aims.clone(),
            tools: Tools {
                relaxation: self.tools.relaxation.take_if(|_| method == Method::Relax),
                prover: self.tools.prover.take_if(|_| method == Method::Prove),
                neighbourhoods: self.tools.neighbourhoods.take_if(|_| method == Method::Resolve),
            },
        }
    }

    fn admit(&mut self, plan: Plan) -> Result<()> {
        if plan.value > self.pool.best().value {
            self.run.post(&plan)?;
        }
        self.pool.add(plan);
        Ok(())
    }

    fn gap(&self) -> f64 {
        let rewards = self.run.rich().money.anchors.as_ref().map_or(0.0, |anchors| anchors.total);
        self.bound + rewards - self.pool.best().value
    }

    /// From 0 to 1, how much a job narrowed the gap.
    fn earnings(&self, Report { job, plan, bound, .. }: &Report) -> f64 {
        if let Some(relaxation) = &job.tools.relaxation {
            let step = (bound.map_or(0.0, |bound| self.bound - bound), self.gap());
            return self.time_shares.relaxation_earnings(
                self.run,
                job.method,
                relaxation.is_rough(),
                step,
            );
        }
        let gain = plan.as_ref().map_or(0.0, |plan| plan.value - job.best.value);
        saturate(gain, 0.002 * self.gap())
    }
}

impl<'a> Dispatch for Planner<'_, 'a> {
    type Job = Job<'a>;
    type Report = Report<'a>;

    fn next_job(&mut self) -> Result<Job<'a>> {
        self.run.take_offers().into_iter().try_for_each(|plan| self.admit(plan))?;
        let candidates =
            Method::ALL.iter().filter_map(|&method| Some((method, self.seconds_for(method)?)));
        let (method, seconds) =
            self.time_shares.neediest(candidates, self.gap()).expect("breeding is always possible");
        Ok(self.job(method, seconds))
    }

    fn absorb(&mut self, report: Report<'a>) -> Result<()> {
        let earnings = self.earnings(&report);
        let Report { job, seconds_taken, plan, bound } = report;
        let value = plan.as_ref().map(|plan| plan.value);
        self.time_shares.close(job.method, (job.seconds, seconds_taken), earnings, value);
        plan.into_iter().try_for_each(|plan| self.admit(plan))?;
        if bound.is_some() && job.method == Method::Prove && self.run.is_anchored() {
            // Nothing is better after the charge, which says little about the value before it.
            self.run.results.end(StopReason::Proved);
        } else if let Some(bound) = bound {
            self.bound = self.bound.min(bound);
            self.run.post_bound(bound);
        }
        if job.method == Method::Relax {
            self.aims = job.aims;
        }
        let tools = &mut self.tools;
        tools.relaxation = tools.relaxation.take().or(job.tools.relaxation);
        tools.prover = tools.prover.take().or(job.tools.prover);
        tools.neighbourhoods = tools.neighbourhoods.take().or(job.tools.neighbourhoods);
        Ok(())
    }
}
