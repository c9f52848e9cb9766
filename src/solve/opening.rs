//! The first schedule, with which every algorithm starts.

use rand::SeedableRng;
use rayon::prelude::*;

use super::merger::Merge;
use super::run::Run;
use crate::decode::{Genome, Packing};
use crate::explain::Explanation;
use crate::merge::Partition;
use crate::model::{Conflict, ConflictKind, Period, Result};
use crate::problem::{Plan, Problem, Stop};
use crate::search::{Attempt, Random, follow, seek_feasible};

/// The length of the first round of the search for feasibility, for each task. Rounds double.
const FIRST_SECONDS_PER_TASK: f64 = 100e-6;
const LONGEST_ROUND: f64 = 4.0;
/// The largest whole model that is handed to the MIP solver.
const MOST_COLUMNS: i64 = 2500;

/// How far past the deadline the search for feasibility may run.
pub(super) fn extended_horizon(problem: &Problem) -> Period {
    let one_by_one: i64 = problem.duration.iter().copied().map(i64::from).sum();
    problem.deadline + one_by_one.min((3 * problem.deadline + 1000).into()) as Period
}

/// The caller's schedule or a greedy one, or else the first that a search finds.
pub(super) fn first_plan(run: &Run) -> Result<Option<Plan>> {
    let (problem, mut decoder) = (run.problem(), run.decoder());
    let warm = run.config.start.as_ref().and_then(|schedule| run.adopt(schedule));
    let urgent_first =
        Genome::hurried(problem, problem.list_by(|task| problem.latest[task].into()));
    let greedy =
        decoder.place_early(&urgent_first.list).map(|()| problem.plan(decoder.starts.clone()));
    let first = match greedy.or_else(|| warm.clone()) {
        Some(plan) => plan,
        None => match search(run, urgent_first.list)? {
            Some(plan) => plan,
            None => return Ok(None),
        },
    };

    let mut best = decoder.hurry(&first.starts).unwrap_or(first);
    let baseline = warm.as_ref().unwrap_or(&best);
    run.board.findings().baseline.get_or_insert_with(|| run.reduction.outward(&baseline.starts));
    run.post(&best)?;
    for plan in follow(&mut decoder, |task| best.starts[task].into()).iter().chain(&warm) {
        run.keep_better(&mut best, plan)?;
    }
    Ok(Some(best))
}

/// Rounds of walks toward feasibility. On a small problem one job solves the whole model instead.
fn search(run: &Run, urgent_first: Vec<usize>) -> Result<Option<Plan>> {
    let problem = run.problem();
    let packing = Packing::new(problem, extended_horizon(problem));
    let columns = problem.open_starts();
    let mut lists = vec![urgent_first; run.width()];
    if let Some(schedule) = &run.config.start {
        let starts = run.reduction.inward(schedule.starts());
        lists[0] = problem.list_by(|task| starts[task].into());
    }
    let mut random = run.random();
    let mut seconds = (FIRST_SECONDS_PER_TASK * problem.len() as f64).min(LONGEST_ROUND);
    for round in 0.. {
        let found = Stop::default();
        let is_exact = |job: usize| {
            job == 0 && round % 2 == 1 && columns <= MOST_COLUMNS && run.merger.is_available()
        };
        let jobs: Vec<_> =
            lists.iter().map(|list| (list, Random::from_rng(&mut random))).enumerate().collect();
        let results = jobs.into_par_iter().map(|(job, (list, mut random))| {
            let result = if is_exact(job) {
                let partition = Partition::full(problem);
                let merged = run.merge(Merge {
                    problem,
                    partition,
                    start: None,
                    seconds,
                    threads: 1,
                    abandon: Some(&found),
                });
                (merged.plan, None, merged.bound)
            } else {
                let attempt = seek_feasible(
                    problem,
                    &packing,
                    list,
                    (run.pace(seconds), &found),
                    &mut random,
                );
                let feasible = attempt.as_ref().filter(|attempt| attempt.is_feasible());
                (
                    feasible.map(|attempt| problem.plan(attempt.starts.clone())),
                    attempt,
                    f64::INFINITY,
                )
            };
            if result.0.is_some() && run.is_timed() {
                found.raise();
            }
            result
        });

        let (mut plans, mut bound) = (run.take_offers(), f64::INFINITY);
        for (job, (plan, attempt, proved)) in results.collect::<Vec<_>>().into_iter().enumerate() {
            plans.extend(plan);
            bound = bound.min(proved);
            if let Some(attempt) = attempt {
                note_nearest(run, &attempt);
                lists[job] = problem.list_by(|task| attempt.starts[task].into());
            }
        }
        if let Some(best) = plans.into_iter().max_by(|a, b| a.value.total_cmp(&b.value)) {
            if bound >= best.value {
                run.post_solver_bound(bound);
            }
            return Ok(Some(best));
        } else if bound == f64::NEG_INFINITY {
            rule_out(run.board);
        } else if round > 0 {
            run.count_round();
        }
        if run.is_over() {
            break;
        }
        seconds = (2.0 * seconds).min(LONGEST_ROUND);
    }
    Ok(None)
}

fn note_nearest(run: &Run, attempt: &Attempt) {
    let mut findings = run.board.findings();
    match attempt.first_overdue {
        Some(task) => findings.late_task = Some(run.reduction.index_of(task)),
        None => {
            let length = run.reduction.time_of(attempt.length);
            findings.shortest_length =
                Some(findings.shortest_length.map_or(length, |known| known.min(length)));
        }
    }
}

/// Records that no schedule exists, where there is no short reason.
pub(super) fn rule_out(board: &super::board::Board) {
    board.update(|findings| {
        let came_near = findings.shortest_length.is_some() || findings.late_task.is_some();
        let nearest = if came_near {
            super::verdict::nearest(board.instance, findings)
        } else {
            String::new()
        };
        let reason =
            format!("no schedule keeps all links, windows and capacities at once{nearest}");
        let (tasks, resources) = (Vec::new(), Vec::new());
        let conflict = Conflict {
            kind: ConflictKind::Search,
            tasks,
            resources,
            deadline_needed: None,
            capacity_needed: None,
        };
        findings.explanation = Some(Explanation { reason, conflict });
    });
}
