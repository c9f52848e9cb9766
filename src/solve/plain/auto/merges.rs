//! The jobs that solve a MIP.

use std::ops::Range;

use rand::RngExt;

use super::job::{Found, Job};
use crate::bound::Prices;
use crate::merge::{Groups, Partition};
use crate::model::Period;
use crate::problem::{Plan, Problem, Window};
use crate::solve::plain::merger::Merge;
use crate::solve::plain::run::Run;

/// The most columns in a model that is meant to prove a schedule optimal.
const MOST_PROOF_COLUMNS: usize = 700;
/// The paper's K, drawn anew for each merge.
const PARTS: Range<u32> = 2..12;

/// Frees a window of the best plan: in turn to the patterns of the pool, and to all nearby starts.
pub(super) fn merge_window<'a>(run: &Run, job: &mut Job) -> Option<Found<'a>> {
    let window = Window::random(run.problem(), &job.best.starts, job.merge_size, &mut job.random);
    let problem = &window.problem;
    let start = window.inward(&job.best);
    let others = job.others.each_ref().map(|plan| window.nearest_starts(plan));
    let partition = if job.turn % 2 == 1 && others.iter().any(|other| *other != start.starts) {
        let pool: Vec<_> = others.into_iter().chain([start.starts.clone()]).collect();
        let parts = job.random.random_range(PARTS) as usize;
        Groups::new(problem, &pool).split(parts, &mut job.random)
    } else {
        nearby_starts(problem, &start)
    };
    let merged = run.merge(Merge {
        problem,
        partition,
        start: Some(&start),
        seconds: job.seconds,
        threads: 1,
        abandon: None,
    })?;
    let plan =
        merged.plan.map(|part| run.problem().plan(window.outward(&part, job.best.starts.clone())));
    Some(Found { plan, solved: merged.solved, ..Found::default() })
}

/// Up to two steps each way, where a step is a fraction of a typical task.
fn nearby_starts(problem: &Problem, plan: &Plan) -> Partition {
    let duration = problem.typical_duration();
    let step = ((duration / 8.0) as Period).max(1);
    let steps = if duration > 2.0 { 2 } else { 1 };
    Partition::of_options(problem.tasks().map(|task| {
        let starts = (-steps..=steps).map(move |count| plan.starts[task] + count * step);
        starts.filter(move |start| (problem.earliest[task]..=problem.latest[task]).contains(start))
    }))
}

pub(super) fn is_provable(run: &Run, prices: &Prices, best: &Plan) -> bool {
    possible_starts(run.problem(), prices, best).columns <= MOST_PROOF_COLUMNS
}

/// Solves the model of all starts that a better schedule could have, so its bound holds for the whole.
pub(super) fn prove<'a>(run: &Run, job: &Job) -> Option<Found<'a>> {
    let problem = run.problem();
    let partition = possible_starts(problem, job.guide.prices.as_ref()?, &job.best);
    let merged = run.merge(Merge {
        problem,
        partition,
        start: Some(&job.best),
        seconds: job.seconds,
        threads: 1,
        abandon: None,
    })?;
    Some(Found { plan: merged.plan, solver_bound: Some(merged.bound), ..Found::default() })
}

/// Leaves out each start that alone loses more against the bound than `best` does in all.
fn possible_starts(problem: &Problem, prices: &Prices, best: &Plan) -> Partition {
    let allowed = (prices.bound - best.value) * (1.0 + 1e-9);
    Partition::of_options(problem.tasks().map(|task| {
        let starts = (problem.earliest[task]..).zip(&prices.start_losses[task]);
        starts
            .filter(move |&(start, &loss)| loss <= allowed || start == best.starts[task])
            .map(|(start, _)| start)
    }))
}
