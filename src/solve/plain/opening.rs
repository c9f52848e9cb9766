//! The first schedule, with which every algorithm starts.

use std::sync::{Mutex, OnceLock, PoisonError};

use rand::SeedableRng;
use rayon::prelude::*;

use super::merger::Merge;
use super::run::Run;
use crate::decode::{Genome, Packing};
use crate::learning::Outcome;
use crate::merge::Partition;
use crate::model::{Period, Result};
use crate::problem::{Plan, Problem, Stop};
use crate::rich::Rich;
use crate::search::{
    Attempt, Cooling, Early, Random, anneal_shifts, follow, level, seek_feasible,
    shift_annealing_bytes,
};
use crate::solve::prover::Prover;

/// The largest whole model that is handed to the MIP solver.
const MOST_COLUMNS: i64 = 1000;
/// So hot that money hardly counts beside the overloads.
const UNPACKING: Cooling = Cooling { hot: 20.0, cold: 2.0 };

/// How far past the deadline the search for feasibility may run.
pub(super) fn extended_horizon(problem: &Problem) -> Period {
    let one_by_one: i64 = problem.duration.iter().copied().map(i64::from).sum();
    problem.deadline + one_by_one.min((3 * problem.deadline + 1000).into()) as Period
}

/// The caller's schedule or a greedy one, or else the first that a search finds.
pub(super) fn first_plan(run: &Run) -> Result<Option<Plan>> {
    let problem = run.problem();
    let mut decoder = run.decoder();
    let warm = run.config.start.as_ref().and_then(|schedule| run.adopt(schedule));
    let urgent_first =
        Genome::hurried(problem, problem.list_by(|task| problem.latest[task].into()));
    let greedy =
        decoder.place_early(&urgent_first.list).map(|()| problem.plan(decoder.starts.clone()));
    let first = match greedy.or_else(|| warm.clone()) {
        Some(plan) => plan,
        None => match search(run, urgent_first.list) {
            Some(plan) => plan,
            None => return Ok(None),
        },
    };

    let mut best = decoder.hurry(&first.starts).unwrap_or(first);
    run.post(&best)?;
    let baseline = warm.unwrap_or_else(|| levelled(run, &best));
    run.results.suggest_baseline(&run.subject.reduction.outward(&baseline.starts))?;
    for plan in follow(&mut decoder, |task| best.starts[task].into()).iter().chain([&baseline]) {
        run.keep_better(&mut best, plan)?;
    }
    Ok(Some(best))
}

/// A short schedule with everything early, to compare the result with.
fn levelled(run: &Run, first: &Plan) -> Plan {
    let problem = run.problem();
    let mut decoder = run.decoder();
    let early = |starts: Vec<Period>| {
        let finishes = starts.iter().zip(&problem.duration).map(|(start, length)| start + length);
        Early { finish: finishes.fold(0, Period::max), value: problem.value(&starts), starts }
    };
    let place = |keys: &[f64]| {
        decoder.place_early(&problem.list_by(|task| keys[task]))?;
        Some(early(decoder.starts.clone()))
    };
    let first = early(first.starts.clone());
    let seconds = run.levelling_seconds();
    problem.plan(level(first, &problem.latest, place, seconds, &mut run.random()).starts)
}

/// What one job of the search for feasibility gave.
#[derive(Default)]
struct JobOutcome {
    plan: Option<Plan>,
    attempt: Option<Attempt>,
    solver_bound: Option<f64>,
    is_ruled_out: bool,
}

impl JobOutcome {
    fn of(problem: &Problem, attempt: Option<Attempt>) -> Self {
        let feasible = attempt.as_ref().filter(|attempt| attempt.is_feasible());
        let plan = feasible.map(|attempt| problem.plan(attempt.starts.clone()));
        Self { plan, attempt, ..Self::default() }
    }
}

/// Rounds of walks toward feasibility. After the first, one job takes the other ways in turn.
fn search(run: &Run, urgent_first: Vec<usize>) -> Option<Plan> {
    let problem = run.problem();
    let packing = Packing::new(problem, extended_horizon(problem));
    let mut lists = vec![urgent_first; run.width()];
    if let Some(schedule) = &run.config.start {
        let starts = run.subject.reduction.inward(schedule.starts());
        lists[0] = problem.list_by(|task| starts[task].into());
    }
    let mut random = run.random();
    let rich = OnceLock::new();
    let prover = Mutex::new(None);
    for round in 0.. {
        let seconds = run.opening_seconds(round);
        let found = Stop::default();
        let jobs: Vec<_> =
            lists.iter().map(|list| (list, Random::from_rng(&mut random))).enumerate().collect();
        let tries = jobs.into_par_iter().map(|(job, (list, mut random))| {
            let tried = if job == 0 && round % 2 == 1 {
                without_a_list(run, seconds, &found, &mut random)
            } else if job == 0 && round > 0 {
                let rich = rich.get_or_init(|| as_rich(run)).as_ref();
                let mut prover = prover.lock().unwrap_or_else(PoisonError::into_inner);
                rich.map_or_else(JobOutcome::default, |rich| {
                    let prover = prover.get_or_insert_with(|| Prover::new(rich, run.spare_bytes));
                    by_learning(run, prover, seconds, &found)
                })
            } else {
                let limits = (run.pace(seconds), &found);
                JobOutcome::of(problem, seek_feasible(problem, &packing, list, limits, &mut random))
            };
            if tried.plan.is_some() && run.is_timed() {
                found.raise();
            }
            tried
        });

        let tries: Vec<JobOutcome> = tries.collect();
        for (list, tried) in lists.iter_mut().zip(&tries) {
            if let Some(attempt) = &tried.attempt {
                note_nearest(run, attempt);
                *list = problem.list_by(|task| attempt.starts[task].into());
            }
        }
        let bound = tries[0].solver_bound.unwrap_or(f64::INFINITY);
        let is_ruled_out = tries[0].is_ruled_out;
        let plans = tries.into_iter().filter_map(|tried| tried.plan).chain(run.take_offers());
        if let Some(best) = plans.max_by(|a, b| a.value.total_cmp(&b.value)) {
            run.post_solver_bound(bound);
            return Some(best);
        } else if is_ruled_out {
            run.results.rule_out();
        } else if round > 0 {
            run.count_round();
        }
        if run.is_over() {
            break;
        }
    }
    None
}

/// The instance in the form that the learning search takes, if that fits the memory.
fn as_rich(run: &Run) -> Option<Rich> {
    let instance = run.results.instance;
    Rich::new(instance, &instance.valid_order().ok()?, instance.deadline(), run.spare_bytes).ok()?
}

fn by_learning(run: &Run, prover: &mut Prover, seconds: f64, found: &Stop) -> JobOutcome {
    match prover.first_plan(run, seconds, found) {
        Outcome::Found(plan) => {
            JobOutcome { plan: run.adopt(&prover.rich.outward(&plan)), ..JobOutcome::default() }
        }
        outcome => {
            JobOutcome { is_ruled_out: outcome == Outcome::Exhausted, ..JobOutcome::default() }
        }
    }
}

/// Some schedules come from no list. The whole model finds them all, and annealing the starts some.
fn without_a_list(run: &Run, seconds: f64, found: &Stop, random: &mut Random) -> JobOutcome {
    let problem = run.problem();
    if problem.open_starts() <= MOST_COLUMNS
        && run.subject.solver.is_available()
        && let Some(merged) = run.merge(Merge {
            problem,
            partition: Partition::full(problem),
            start: None,
            seconds,
            threads: 1,
            abandon: Some(found),
        })
    {
        let is_ruled_out = merged.bound == f64::NEG_INFINITY;
        JobOutcome {
            plan: merged.plan,
            attempt: None,
            solver_bound: Some(merged.bound),
            is_ruled_out,
        }
    } else if shift_annealing_bytes(problem) <= run.bytes_per_job() {
        let earliest = problem.earliest.clone();
        let starts = anneal_shifts(problem, earliest, UNPACKING, run.pace(seconds), random);
        JobOutcome { plan: run.decoder().justify(&starts), ..JobOutcome::default() }
    } else {
        JobOutcome::default()
    }
}

fn note_nearest(run: &Run, attempt: &Attempt) {
    match attempt.first_overdue {
        Some(task) => run.results.findings().late_task = Some(run.subject.reduction.index_of(task)),
        None => run.results.note_length(run.subject.reduction.time_of(attempt.length)),
    }
}
