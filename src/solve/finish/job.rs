//! The jobs of a search for the finish, and what each reports.

use std::sync::Arc;

use crate::learning::{Neighbourhoods, Outcome};
use crate::model::Period;
use crate::problem::Pace;
use crate::rich::{Plan, Rich};
use crate::search::Random;
use crate::search::finish::{Context, Offspring, Population, breed, work_fits};
use crate::solve::prover::Prover;
use crate::solve::rich::Run;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Method {
    Breed,
    /// Learns clauses to beat the best plan.
    Descend,
    /// Finds the first finish by which each resource's work fits.
    Weigh,
    /// Learns clauses to rule out the soonest finishes.
    Raise,
    /// Solves parts of the best plan again.
    Resolve,
}

impl Method {
    pub const ALL: [Self; 5] =
        [Self::Breed, Self::Descend, Self::Weigh, Self::Raise, Self::Resolve];
}

/// What a job works with. Most of it comes back, for the next job of its method.
pub(super) enum Tool<'a> {
    /// With the plans that have yet to join it.
    Population(Population, Vec<Arc<Plan>>),
    Prover(Prover<'a>),
    Neighbourhoods(Neighbourhoods),
    /// Weighing needs nothing.
    Bare,
}

pub(super) struct Job<'a> {
    pub method: Method,
    pub tool: Tool<'a>,
    pub seconds: f64,
    pub best: Arc<Plan>,
    pub bound: Period,
    pub random: Random,
}

pub(super) struct Report<'a> {
    pub method: Method,
    pub tool: Option<Tool<'a>>,
    pub offspring: Option<Offspring>,
    pub seconds_allowed: f64,
    pub seconds_taken: f64,
    /// It is no worse than the job's best.
    pub plan: Option<Plan>,
    /// No plan finishes sooner.
    pub bound: Period,
}

impl<'a> Job<'a> {
    /// `order` is the instance's link order.
    pub fn run(self, run: &Run<'a>, context: &Context, order: &[usize]) -> Report<'a> {
        let Self { method, tool, seconds, best, mut bound, mut random } = self;
        let pace = run.pace(seconds);
        let finish = -best.value as Period;
        let mut plan = None;
        let mut offspring = None;
        let tool = match tool {
            Tool::Population(population, newcomers) => {
                let bred = breed(context, population, &best, &newcomers, pace, &mut random);
                plan = offspring.insert(bred).best.take();
                None
            }
            Tool::Prover(mut prover) => {
                let proved = prove(&mut prover, method, &best, pace, &mut plan);
                bound = bound.max(proved.unwrap_or(bound));
                proved.map(|_| Tool::Prover(prover))
            }
            Tool::Neighbourhoods(mut all) => {
                let bytes = run.bytes_per_job() / 2;
                plan = Some(all.improve(run.rich(), Plan::clone(&best), &mut random, bytes, pace));
                Some(Tool::Neighbourhoods(all))
            }
            Tool::Bare => {
                bound = first_finish_that_fits(run, order, bound, finish);
                None
            }
        };
        let seconds_taken = pace.spent(seconds);
        Report { method, tool, offspring, seconds_allowed: seconds, seconds_taken, plan, bound }
    }
}

/// The bound that is proved by the end of the time; `None` if the memory is too little.
fn prove(
    prover: &mut Prover,
    method: Method,
    best: &Plan,
    pace: Pace,
    found: &mut Option<Plan>,
) -> Option<Period> {
    let learner = prover.learner(pace.stop)?;
    learner.beat(best);
    let began = learner.seconds();
    loop {
        let rest = pace.rest(learner.seconds() - began);
        let finish = -found.as_ref().unwrap_or(best).value as Period;
        match if method == Method::Raise { learner.raise_bound(rest) } else { learner.search(rest) }
        {
            Outcome::Found(plan) => *found = Some(plan),
            Outcome::Exhausted => return Some(finish),
            Outcome::Paused => return Some(learner.finish_bound().min(finish)),
            Outcome::TooLarge => return None,
        }
    }
}

/// By bisection between a bound and the finish of a plan.
fn first_finish_that_fits(
    run: &Run,
    order: &[usize],
    mut bound: Period,
    mut fits: Period,
) -> Period {
    while bound < fits && !run.is_over() {
        let horizon = bound.midpoint(fits - 1);
        match Rich::new(run.results.instance, order, horizon, run.spare_bytes) {
            Ok(Some(rich)) if work_fits(&rich, run.stop()) => fits = horizon,
            Ok(_) => bound = horizon + 1,
            Err(_) => break,
        }
    }
    bound
}
