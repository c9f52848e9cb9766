//! Feasible schedules from starts that need not be feasible.

use super::SuccessorSets;
use crate::decode::{Decoder, Genome};
use crate::model::Period;
use crate::problem::Plan;

/// The best schedule that lists the tasks by `target` starts, over a few guesses at which should wait.
pub(crate) fn follow(decoder: &mut Decoder, target: impl Fn(usize) -> f64) -> Option<Plan> {
    let problem = decoder.problem;
    let list = problem.list_by(&target);
    let mut loses = vec![false; problem.len()];
    SuccessorSets::new().mark_negative(problem, &list, &mut loses);
    let aims_late = problem.tasks().map(|task| {
        let (first, last) = (f64::from(problem.earliest[task]), f64::from(problem.latest[task]));
        target(task) >= 0.25 * first + 0.75 * last
            || (loses[task] && problem.successors[task].is_empty())
    });
    let aims_late = aims_late.collect();
    let guesses = [loses, aims_late, vec![false; problem.len()]];
    let plans = guesses
        .into_iter()
        .filter_map(|waits| decoder.plan(&Genome::new(problem, list.clone(), waits)));
    plans.max_by(|a, b| a.value.total_cmp(&b.value))
}

/// The starts themselves, improved, if they are feasible; otherwise a schedule in their order.
pub(crate) fn repair(decoder: &mut Decoder, starts: &[Period]) -> Option<Plan> {
    decoder.justify(starts).or_else(|| follow(decoder, |task| starts[task].into()))
}
