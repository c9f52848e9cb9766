//! Decides the next job of a search for the finish, and takes in what jobs find.

use std::sync::Arc;

use rand::SeedableRng;

use super::epochs::Epochs;
use super::job::{Job, Method, Report, Tool};
use super::shares::Shares;
use crate::learning::Neighbourhoods;
use crate::model::{Period, Result};
use crate::rich::Plan;
use crate::search::Random;
use crate::search::finish::{MEMBER_BYTES_PER_TASK, Population};
use crate::solve::pipeline::Dispatch;
use crate::solve::prover::Prover;
use crate::solve::rich::Run;
use crate::solve::run::JOBS_PER_ROUND;

/// The shortest job, for each task. Later ones take a part of the epoch, up to the longest.
const SECONDS_PER_TASK: f64 = 20e-6;
const JOBS_PER_EPOCH: f64 = 50.0;
const LONGEST_JOB: f64 = 0.05;
/// The shortest epoch, in shortest jobs.
const FIRST_EPOCH: f64 = 8.0;
/// The members, over the root of the children that an epoch has for each task.
const MEMBERS: f64 = 4.0;
const FEWEST_MEMBERS: usize = 3;
const MOST_MEMBERS: usize = 500;
/// Until it is measured, what a child takes for each task.
const CHILD_SECONDS_PER_TASK: f64 = 0.15e-6;

pub(super) struct Planner<'r, 'a> {
    run: &'r Run<'a>,
    /// The latest of the best plans.
    best: Arc<Plan>,
    bound: Period,
    population: Population,
    newcomers: Vec<Arc<Plan>>,
    /// For each method but breeding, its tool, unless a job has it or it has no more use.
    tools: [Option<Tool<'a>>; Method::ALL.len()],
    shares: Shares,
    epochs: Epochs,
    shortest_job: f64,
    /// The seconds of all jobs so far, which are the clock of a solve that must repeat.
    planned: f64,
    children: f64,
    breeding_seconds: f64,
    random: Random,
}

impl<'r, 'a> Planner<'r, 'a> {
    pub fn new(run: &'r Run<'a>, first: Plan) -> Self {
        let rich = run.rich();
        let best = Arc::new(first);
        let patience = run.config.patience.map_or(f64::INFINITY, |most| most.as_secs_f64());
        let shortest_job = (SECONDS_PER_TASK * rich.len().max(50) as f64)
            .min(run.seconds_left().min(patience) / 20.0);
        let total = match run.config.iterations {
            Some(rounds) if !run.is_timed() => rounds as f64 * JOBS_PER_ROUND as f64 * shortest_job,
            _ => run.seconds_left(),
        };
        let learns = run.settings().merging;
        let tool = |method: Method| match method {
            Method::Descend | Method::Raise if learns => {
                Some(Tool::Prover(Prover::new(rich, run.spare_bytes / 2)))
            }
            Method::Resolve if learns => Some(Tool::Neighbourhoods(Neighbourhoods::new(rich))),
            Method::Weigh if run.settings().relaxation => Some(Tool::Bare),
            _ => None,
        };
        Self {
            run,
            newcomers: vec![Arc::clone(&best)],
            best,
            bound: run.results.findings().finish_bound.unwrap_or(0),
            population: Population::default(),
            tools: Method::ALL.map(tool),
            shares: Shares::new(rich),
            epochs: Epochs { shortest: FIRST_EPOCH * shortest_job, longest: patience, total },
            shortest_job,
            planned: 0.0,
            children: 1.0,
            breeding_seconds: CHILD_SECONDS_PER_TASK * rich.len() as f64,
            random: run.random(),
        }
    }

    fn now(&self) -> f64 {
        if self.run.is_timed() { self.epochs.total - self.run.seconds_left() } else { self.planned }
    }

    /// As many as an epoch has the time to draw together, and as fit the memory.
    fn members(&self, epoch_seconds: f64) -> usize {
        let threads = if self.run.is_timed() { self.run.threads as f64 } else { 1.0 };
        let children = epoch_seconds * threads * self.children / self.breeding_seconds;
        let tasks = self.run.rich().len();
        let wanted = (MEMBERS * (children / tasks as f64).sqrt()) as usize;
        let fitting = self.run.bytes_per_job() / 2 / (MEMBER_BYTES_PER_TASK * tasks as u64);
        wanted.min(fitting as usize).clamp(FEWEST_MEMBERS, MOST_MEMBERS)
    }

    /// Says whether a plan is better than all before it.
    fn admit(&mut self, plan: Plan, is_bred: bool) -> Result<bool> {
        let is_better = plan.value > self.best.value;
        if is_better {
            self.run.post(&plan)?;
        }
        if plan.value >= self.best.value {
            self.best = Arc::new(plan);
        }
        if is_better && !is_bred {
            self.newcomers = vec![Arc::clone(&self.best)];
        }
        Ok(is_better)
    }
}

impl<'a> Dispatch for Planner<'_, 'a> {
    type Job = Job<'a>;
    type Report = Report<'a>;

    fn next_job(&mut self) -> Result<Job<'a>> {
        for plan in self.run.take_offers() {
            self.admit(plan, false)?;
        }
        let epoch = self.epochs.at(self.now());
        let seconds = match self.run.is_timed() {
            true => (epoch.seconds / JOBS_PER_EPOCH).min(LONGEST_JOB).max(self.shortest_job),
            false => self.shortest_job,
        };
        self.planned += seconds;
        let can_run =
            |&method: &Method| method == Method::Breed || self.tools[method as usize].is_some();
        let method = self.shares.next(Method::ALL.into_iter().filter(can_run), seconds);
        let tool = match &mut self.tools[method as usize] {
            Some(Tool::Neighbourhoods(all)) => Some(Tool::Neighbourhoods(all.clone())),
            tool => tool.take(),
        };
        let tool = tool.unwrap_or_else(|| {
            self.population.steer(self.members(epoch.seconds), epoch.age);
            Tool::Population(self.population.clone(), std::mem::take(&mut self.newcomers))
        });
        let random = Random::from_rng(&mut self.random);
        Ok(Job { method, tool, seconds, best: Arc::clone(&self.best), bound: self.bound, random })
    }

    fn absorb(&mut self, report: Report<'a>) -> Result<()> {
        let Report { method, tool, offspring, seconds_allowed, seconds_taken, plan, bound } =
            report;
        let is_better = plan.map_or(Ok(false), |plan| self.admit(plan, method == Method::Breed))?;
        let has_paid = is_better || bound > self.bound;
        self.shares.close(method, seconds_allowed, seconds_taken, has_paid);
        self.bound = self.bound.max(bound);
        self.run.post_bound(-f64::from(self.bound));
        self.tools[method as usize] = tool;
        if let Some(offspring) = offspring {
            self.children += offspring.children as f64;
            self.breeding_seconds += seconds_taken;
            offspring.join(&mut self.population);
        }
        Ok(())
    }
}
