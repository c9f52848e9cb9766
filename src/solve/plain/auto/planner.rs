//! Decides the next job, and takes in what jobs find.

use std::sync::Arc;

use rand::SeedableRng;

use super::job::{Guide, Job, Method, Report};
use super::merges;
use crate::bound::{Branches, Relaxation};
use crate::merge::merge_blocks;
use crate::model::Result;
use crate::problem::Plan;
use crate::search::{
    Beam, Pool, Random, is_paid_at_milestones, shift_annealing_bytes, smoothing_seconds,
};
use crate::solve::pipeline::Dispatch;
use crate::solve::plain::run::Run;
use crate::solve::time_shares::{Lengths, Methods, TimeShares, saturate};

const POOL_SIZE: usize = 12;
/// Past this many tasks, a search that decodes the whole list for each move gets nowhere.
const MOST_TASKS_FOR_COLONY: usize = 2000;
const LONGEST_BREEDING: f64 = 0.25;
/// A population needs this many times the length of another method's first job.
const FIRST_EVOLUTION: f64 = 14.0;
const OPENING_EVOLUTIONS: usize = 4;
/// The most memory for the branches, and the share of the time left in which a few must fit.
const MOST_BRANCH_BYTES: u64 = 128 << 20;
const FIRST_BRANCHES_SHARE: f64 = 0.2;
/// Merges are sized to be solved in about this time.
const MERGE_SECONDS: f64 = 0.15;
/// The tasks that a merge frees, and how that changes when one is solved in time, and when not.
const FIRST_MERGE: f64 = 30.0;
const SMALLEST_MERGE: f64 = 6.0;
const MERGE_GROWTH: f64 = 1.25;
const MERGE_SHRINKAGE: f64 = 0.7;

pub(super) struct Planner<'r, 'a> {
    run: &'r Run<'a>,
    pool: Pool<Plan>,
    time_shares: TimeShares<Method>,
    random: Random,
    /// `None` while a job has it.
    relaxation: Option<Relaxation<'a>>,
    /// Likewise, and until the relaxation is ready for them.
    branches: Option<Branches<'a>>,
    is_branching: bool,
    guide: Guide,
    bound: f64,
    merge_size: f64,
    /// Whether the prices leave few enough starts for a MIP to prove anything.
    provable: bool,
    beam_seconds: f64,
    may_evolve: bool,
    smoothing_seconds: Option<f64>,
}

impl<'r, 'a> Planner<'r, 'a> {
    pub fn new(run: &'r Run<'a>, first: Plan) -> Self {
        let problem = run.problem();
        Self {
            run,
            pool: Pool::new(first, POOL_SIZE),
            time_shares: TimeShares::new(),
            random: run.random(),
            relaxation: run.relaxation(),
            branches: None,
            is_branching: false,
            guide: Guide::default(),
            bound: problem.value_range().1,
            merge_size: FIRST_MERGE,
            provable: false,
            may_evolve: run.settings().annealing
                && problem.len() <= MOST_TASKS_FOR_COLONY
                && is_paid_at_milestones(problem),
            beam_seconds: Beam::useful_seconds(problem),
            smoothing_seconds: smoothing_seconds(
                problem.len(),
                problem.deadline,
                problem.typical_duration(),
            ),
        }
    }

    pub fn relaxation_job(&mut self) -> Option<Job<'a>> {
        self.seconds_for(Method::Relax).map(|seconds| self.job(Method::Relax, seconds))
    }

    /// How long the next job of a method should run; `None` if it can't run now.
    fn seconds_for(&self, method: Method) -> Option<f64> {
        let run = self.run;
        let problem = self.run.problem();
        let settings = self.run.settings();
        let lengths = self.time_shares.lengths(run, method);
        let Lengths { longest, spent, left, .. } = lengths;
        let growing = |share: f64| lengths.growing(share);
        let may_merge =
            settings.merging && run.subject.solver.is_available() && left > MERGE_SECONDS;
        let may_shift = settings.annealing && shift_annealing_bytes(problem) <= run.bytes_per_job();
        let wanted = match method {
            Method::Relax => self.relaxation.as_ref().map(|_| growing(0.5)),
            Method::Branch => self.branches.as_ref().map(|_| growing(0.3)),
            Method::ExactBeam | Method::WideBeam => {
                let seconds = growing(1.0).max(self.beam_seconds);
                (self.guide.prices.is_some() && seconds <= 3.0 * longest).then_some(seconds)
            }
            Method::Colony => (problem.len() <= MOST_TASKS_FOR_COLONY).then(|| growing(0.8)),
            Method::Evolve => {
                self.may_evolve.then(|| growing(1.0).max(lengths.at_least(FIRST_EVOLUTION)))
            }
            Method::WarmShift | Method::HotShift => may_shift.then(|| growing(1.0)),
            Method::SmoothShift => {
                self.smoothing_seconds.filter(|_| may_shift).map(|most| growing(1.0).min(most))
            }
            Method::Breed => Some(growing(0.1).min(LONGEST_BREEDING)),
            Method::Merge => may_merge.then(|| MERGE_SECONDS.max(0.05 * spent).min(longest)),
            Method::Prove => {
                (may_merge && self.provable).then(|| growing(1.0).max(MERGE_SECONDS.min(longest)))
            }
        }?;
        lengths.grant(wanted)
    }

    fn job(&mut self, method: Method, seconds: f64) -> Job<'a> {
        let turn = self.time_shares.history(method).jobs;
        self.time_shares.open(method, seconds);
        self.is_branching |= method == Method::Branch;
        Job {
            method,
            turn,
            seconds,
            random: Random::from_rng(&mut self.random),
            best: Arc::clone(self.pool.best()),
            others: [(); 3].map(|()| Arc::clone(self.pool.pick(&mut self.random))),
            guide: self.guide.clone(),
            merge_size: self.merge_size as usize,
            relaxation: self.relaxation.take_if(|_| method == Method::Relax),
            branches: self.branches.take_if(|_| method == Method::Branch),
        }
    }

    /// Takes up a new guide, but keeps the old prices if they prove more: the first on a finer grid
    /// are worse than the last on the coarser one.
    fn follow(&mut self, guide: Guide) {
        let prices = self.guide.prices.take().into_iter().chain(guide.prices);
        let prices = prices.min_by(|a, b| a.bound.total_cmp(&b.bound));
        let best = self.pool.best();
        self.provable = prices.as_ref().is_some_and(|p| merges::is_provable(self.run, p, best));
        self.guide = Guide { prices, ..guide };
    }

    /// Begins the branches, or begins them again if their root has overtaken them.
    fn branch_from(&mut self, root: &Relaxation<'a>) {
        let are_behind = self
            .branches
            .as_ref()
            .is_none_or(|each| !each.are_young() && each.bound() > root.bound);
        if are_behind && !self.is_branching {
            let bytes = self.run.bytes_per_job().min(MOST_BRANCH_BYTES);
            let seconds = FIRST_BRANCHES_SHARE * self.run.seconds_left();
            self.branches = Branches::new(root, bytes, seconds);
        }
    }

    /// Adds a plan to the pool, and merges it into the best where that needs no MIP.
    fn admit(&mut self, plan: Plan) -> Result<()> {
        let best = Arc::clone(self.pool.best());
        let merged =
            self.run.settings().merging.then(|| merge_blocks(self.run.problem(), &best, &plan));
        self.pool.add(plan);
        merged.into_iter().for_each(|merged| self.pool.add(merged));
        if self.pool.best().value > best.value { self.run.post(self.pool.best()) } else { Ok(()) }
    }

    fn gap(&self) -> f64 {
        self.bound - self.pool.best().value
    }

    /// From 0 to 1, how much a job narrowed the gap.
    fn earnings(&self, Report { method, found, value_before, .. }: &Report) -> f64 {
        // One half for a step that is the given share of the gap.
        let worth =
            |step: Option<f64>, share: f64| saturate(step.unwrap_or(0.0), share * self.gap());
        let fall = |bound: f64| self.bound - bound;
        match method {
            Method::Relax => {
                let is_rough = found.relaxation.as_ref().is_some_and(|each| each.0.is_rough());
                let step = (found.bound.map_or(0.0, fall), self.gap());
                self.time_shares.relaxation_earnings(self.run, *method, is_rough, step)
            }
            Method::Branch if found.branches.as_ref().is_some_and(Branches::are_young) => 0.6,
            Method::Branch => worth(found.bound.map(fall), 0.01),
            Method::Prove => 0.2 * worth(found.solver_bound.map(fall), 0.5),
            _ => worth(found.plan.as_ref().map(|plan| plan.value - value_before), 0.002),
        }
    }
}

impl<'a> Dispatch for Planner<'_, 'a> {
    type Job = Job<'a>;
    type Report = Report<'a>;

    fn next_job(&mut self) -> Result<Job<'a>> {
        self.run.take_offers().into_iter().try_for_each(|plan| self.admit(plan))?;
        // Where it applies it leads by far, so each thread begins with it.
        let is_opening = self.time_shares.history(Method::Evolve).jobs
            < self.run.width().min(OPENING_EVOLUTIONS);
        if let Some(seconds) = self.seconds_for(Method::Evolve).filter(|_| is_opening) {
            return Ok(self.job(Method::Evolve, seconds));
        }
        let candidates =
            Method::ALL.iter().filter_map(|&method| Some((method, self.seconds_for(method)?)));
        let (method, seconds) =
            self.time_shares.neediest(candidates, self.gap()).expect("breeding is always possible");
        Ok(self.job(method, seconds))
    }

    fn absorb(&mut self, report: Report<'a>) -> Result<()> {
        let earnings = self.earnings(&report);
        let Report { method, found, .. } = report;
        let value = found.plan.as_ref().map(|plan| plan.value);
        self.time_shares.close(
            method,
            (report.seconds_allowed, report.seconds_taken),
            earnings,
            value,
        );
        found.plan.into_iter().try_for_each(|plan| self.admit(plan))?;
        if let Some(bound) = found.bound {
            self.bound = self.bound.min(bound);
            self.run.post_bound(bound);
        }
        if let Some(bound) = found.solver_bound {
            self.run.post_solver_bound(bound);
        }
        if method == Method::Merge {
            let size = self.merge_size * if found.solved { MERGE_GROWTH } else { MERGE_SHRINKAGE };
            self.merge_size = size.min(self.run.problem().len() as f64).max(SMALLEST_MERGE);
        }
        if method == Method::Branch {
            self.branches = found.branches;
            self.is_branching = false;
        }
        if let Some((relaxation, guide)) = found.relaxation {
            self.branch_from(&relaxation);
            self.relaxation = Some(relaxation);
            self.follow(guide);
        }
        Ok(())
    }
}
