//! The last touch: a task whose place does not change the finish stays where the caller had it,
//! or else starts early.

use crate::decode::rich::Decoder;
use crate::learning::Learner;
use crate::model::{Period, Result};
use crate::problem::Stop;
use crate::rich::Plan;
use crate::search::finish::{hasten, restore};
use crate::solve::rich::Run;

/// Where no list gives the best plan, the learning search hastens it, up to this size.
const MOST_TASKS_FOR_LEARNING: usize = 5000;
const LEARNING_SECONDS: f64 = 0.05;

pub(super) fn settle(run: &Run) -> Result<()> {
    let rich = run.rich();
    let Some(best) = run.results.best_schedule().map(|best| rich.inward(&best)) else {
        return Ok(());
    };
    // The solve is over by now, and this takes no longer than a few passes.
    let unstopped = Stop::default();
    let mut decoder = Decoder::new(rich, run.tables(), &unstopped);
    let by_learning = || {
        (rich.len() <= MOST_TASKS_FOR_LEARNING).then_some(())?;
        Learner::hasten(rich, &best, run.spare_bytes, LEARNING_SECONDS)
    };
    let early = hasten(&mut decoder, &best).or_else(by_learning).unwrap_or_else(|| best.clone());
    let Some(start) = &run.config.start else { return run.results.exchange(&rich.outward(&early)) };

    let given = rich.ways.iter().map(|way| {
        let index = rich.index_of(way.task);
        start.starts()[index].filter(|_| start.modes()[index].or(way.mode) == way.mode)
    });
    let given: Vec<Option<Period>> = given.collect();
    let kept = |plan: &Plan| {
        let stays =
            |task: usize| plan.way(task).is_some_and(|way| given[way] == Some(plan.starts[task]));
        rich.tasks().filter(|&task| stays(task)).count()
    };
    let [as_found, early] = [&best, &early].map(|plan| restore(&mut decoder, plan, &given));
    let is_early_better = (early.value, kept(&early)) >= (as_found.value, kept(&as_found));
    run.results.exchange(&rich.outward(if is_early_better { &early } else { &as_found }))
}
