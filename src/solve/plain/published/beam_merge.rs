//! A merge whose restricted problem goes to the beam, which takes a far larger one than HiGHS does.

use rand::{RngExt, SeedableRng};
use rayon::prelude::*;

use super::MOST_MERGED_TASKS;
use crate::bound::Relaxation;
use crate::decode::{Decoder, Packing};
use crate::model::Period;
use crate::problem::{Plan, Problem, Sequence, Window};
use crate::search::{Beam, Random, repair};
use crate::solve::plain::run::Run;

/// A round's merges take this share of the time limit, and at most so much of the time left.
const LIMIT_SHARE: f64 = 0.1;
const LEFT_SHARE: f64 = 0.4;
const LONGEST_SECONDS: f64 = 60.0;
/// Where a solve must repeat, a round has this many merges, with this much work for each task.
const UNTIMED_MERGES: usize = 2;
const UNTIMED_SECONDS_PER_TASK: f64 = 0.5e-3;
/// The most of a merge's time that goes to the prices.
const PRICING_SHARE: f64 = 0.4;
/// In typical durations, the most that a task may start outside its starts in the pool.
const WIDEST_MARGIN: f64 = 12.0;
/// The beam also keeps schedules this share of the gap below the best, or it would often end with none.
const FLOOR_MARGIN: f64 = 0.1;

/// Merges the pool several times side by side, each time with another margin.
pub(super) fn merge_by_beams(
    run: &Run,
    pool: &[Plan],
    best: &Plan,
    random: &mut Random,
) -> Vec<Plan> {
    let (count, seconds) = match run.config.time_limit() {
        Some(limit) => (run.threads, LIMIT_SHARE * limit.as_secs_f64()),
        None => {
            let tasks = run.problem().len().min(MOST_MERGED_TASKS);
            (UNTIMED_MERGES, UNTIMED_SECONDS_PER_TASK * tasks as f64)
        }
    };
    let seconds = seconds.min(LONGEST_SECONDS).min(LEFT_SHARE * run.seconds_left());
    let randoms: Vec<Random> = (0..count).map(|_| Random::from_rng(random)).collect();
    let merge = |mut random: Random| merge_window(run, pool, best, seconds, &mut random);
    randoms.into_par_iter().with_max_len(1).filter_map(merge).collect()
}

fn merge_window(
    run: &Run,
    pool: &[Plan],
    best: &Plan,
    seconds: f64,
    random: &mut Random,
) -> Option<Plan> {
    let window = Window::random(run.problem(), &best.starts, MOST_MERGED_TASKS, random);
    let free = &window.problem;
    let pool: Vec<_> = pool.iter().chain([best]).map(|plan| window.nearest_starts(plan)).collect();
    let margin = random.random_range(0.0..WIDEST_MARGIN) * free.typical_duration();
    let restricted = free.around(&pool, margin.ceil() as Period);

    let starts = sweep(run, &restricted, window.inward(best).value, seconds, random)?;
    let packing = Packing::new(free, free.deadline);
    let part = repair(&mut Decoder::new(free, &packing, run.stop()), &starts)?;
    Some(run.problem().plan(window.outward(&part, best.starts.clone())))
}

/// Prices a problem and sweeps it; `None` if it suits no beam, or holds nothing worth more than `known`.
fn sweep(
    run: &Run,
    problem: &Problem,
    known: f64,
    seconds: f64,
    random: &mut Random,
) -> Option<Vec<Period>> {
    (Beam::suits(problem) && Beam::useful_seconds(problem) <= seconds).then_some(())?;
    let pace = run.pace(seconds);
    let bytes = run.bytes_per_job() / 2;
    let sequence = Sequence::new(problem);
    let mut relaxation = Relaxation::of_problem(problem, sequence.as_ref(), bytes, seconds)?;
    relaxation.run_while_rough(run.pace(PRICING_SHARE * seconds));
    let prices = relaxation.prices();
    let gap = prices.bound - known;
    (gap > 0.0 && gap.is_finite()).then_some(())?;

    let beam = Beam {
        floor: known - FLOOR_MARGIN * gap,
        exact: random.random(),
        foresight: random.random_range(Beam::FORESIGHT),
        bytes,
    };
    Some(beam.sweep(problem, &prices, pace.rest(PRICING_SHARE * seconds))?.starts)
}
