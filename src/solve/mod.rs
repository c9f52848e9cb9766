//! Config, limits, progress, and each algorithm as a short loop.

mod config;
mod control;
mod findings;
mod finish;
mod given;
mod large_plans;
mod memory;
mod pipeline;
mod plain;
mod progress;
mod prover;
mod results;
mod rich;
mod run;
mod settings;
mod settling;
mod shortest;
#[cfg(test)]
mod tests;
mod time_shares;
mod verdict;
mod watch;
mod workers;

use std::ops::ControlFlow;
use std::time::Instant;

pub use config::{Algorithm, Config, MipSolver};
pub use control::Control;
pub(crate) use findings::OPTIMAL_GAP;
pub use progress::Progress;

use findings::Findings;
use results::Results;
use run::Run;
use watch::Watch;
use workers::{beside, catching, in_pool};

use crate::explain::find_conflict;
use crate::mip::{Gurobi, Highs, Solver};
use crate::model::{Error, ErrorKind, Feature, Instance, Objective, Result, Solution, StopReason};

/// Finds the best schedule that the limits allow: that with the highest net present value, or the
/// earliest finish.
///
/// An infeasible instance is a status of the solution, not an error.
pub fn solve(instance: &Instance, config: &Config) -> Result<Solution> {
    solve_with(instance, config, &Control::default(), |_| ControlFlow::Continue(()))
}

/// Like [`solve`], with a way in for other threads and a progress callback.
///
/// `on_progress` runs on the calling thread, on improvements and at least twice a second.
/// `Break` ends the solve with its best schedule so far.
pub fn solve_with(
    instance: &Instance,
    config: &Config,
    control: &Control,
    on_progress: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Solution> {
    let start = config.start.as_ref().map(|start| start.followed(instance).into_owned());
    let began = Instant::now();
    let solver: Option<Box<dyn Solver>> = match config.mip {
        MipSolver::Highs => Some(Box::new(Highs)),
        MipSolver::Gurobi => {
            let is_over = |waited| {
                control.is_cancelled() || config.time_limit().is_some_and(|limit| waited >= limit)
            };
            Some(Box::new(Gurobi::load(config.gurobi_library.as_deref(), is_over)?))
        }
        MipSolver::None => None,
    };
    // The wait for a licence counts toward the limit.
    let waited = began.elapsed();
    let time_limit = match config.mip {
        MipSolver::Gurobi => config.time_limit().map(|limit| limit.saturating_sub(waited)),
        _ => config.time_limit,
    };
    let config = &Config { start, time_limit, ..config.clone() };
    let mut solution = solve_on(solver.as_deref(), instance, config, control, on_progress)?;
    solution.seconds += waited.as_secs_f64();
    solution.warnings.extend(solver.and_then(|solver| solver.warning()));
    Ok(solution)
}

fn solve_on(
    solver: Option<&dyn Solver>,
    instance: &Instance,
    config: &Config,
    control: &Control,
    mut on_progress: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Solution> {
    let began = Instant::now();
    let mut findings = find(solver, instance, config, control, &mut on_progress)?;
    shortest::suggest_deadline(instance, config, control, began, &mut findings, on_progress);
    let solution = verdict::solution(instance, config.start.as_ref(), findings);
    Ok(Solution { seconds: began.elapsed().as_secs_f64(), ..solution })
}

/// Runs the workers, and watches them from this thread.
fn find(
    solver: Option<&dyn Solver>,
    instance: &Instance,
    config: &Config,
    control: &Control,
    on_progress: &mut dyn FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Findings> {
    let began = Instant::now();
    let due = config.time_limit().map(|limit| began + limit);
    let end = config.time_limit().map(|limit| began + large_plans::search_time(instance, limit));
    let results = Results::new(instance, config, due);
    if control.is_cancelled() {
        results.end(StopReason::Cancelled);
    }

    let work = || {
        let outcome = catching(|| {
            in_pool(config.threads(), || search(&results, config, control, solver, end))
        });
        results.announce_workers_done();
        outcome
    };
    let patience = config.patience;
    let watch = || Watch { results: &results, control, began, end, patience }.keep(on_progress);
    let outcome = beside(work, watch);

    let mut findings = results.into_findings();
    match outcome {
        Err(fault) if fault.kind() == ErrorKind::Internal && findings.best.is_some() => {
            findings.stop_reason = Some(StopReason::Fault);
            findings.warnings.push(format!(
                "the search was cut short, and this is its best checked schedule: {fault}"
            ));
        }
        outcome => outcome?,
    }
    Ok(findings)
}

/// The whole of the workers' part, from the instance to the last round.
fn search(
    results: &Results,
    config: &Config,
    control: &Control,
    solver: Option<&dyn Solver>,
    end: Option<Instant>,
) -> Result<()> {
    let instance = results.instance;
    let threads = rayon::current_num_threads();
    if threads < config.threads() {
        results
            .warn(format!("the system let only {threads} of {} threads start", config.threads()));
    }
    let order = instance.valid_order()?;
    let beyond_plain = beyond_plain(instance, config);
    if let Some(feature) = beyond_plain.filter(|_| config.algorithm != Algorithm::Auto) {
        return Err(Error::input(format!(
            "the algorithm {} does not take {feature}; choose auto",
            config.algorithm.name()
        )));
    }
    if let Some(start) = &config.start {
        given::post_start(results, start)?;
    } else if config.move_cost > 0.0 {
        results.warn("the move cost has no effect without a start schedule".into());
    }
    if let Some(explanation) = find_conflict(instance, &order, &|| results.stop.is_raised()) {
        results.update(|findings| findings.explanation = Some(explanation));
        return Ok(());
    }

    if results.stop.is_raised() && large_plans::is_large(instance) {
        given::take_offers(results, control);
        return Ok(());
    }
    let run = Run { subject: (), config, control, results, threads, end, spare_bytes: 0 };
    match (beyond_plain, instance.objective()) {
        (None, _) => plain::search(&run, order, solver)?,
        (_, Objective::Npv) => rich::search(&run, &order)?,
        (_, Objective::Finish) => finish::search(&run, &order)?,
    }
    given::take_offers(results, control);
    settling::settle_best(results, config)
}

/// The name of something that the search on a plain problem can't take.
fn beyond_plain(instance: &Instance, config: &Config) -> Option<&'static str> {
    let feature = instance.features().find(|&feature| feature != Feature::FinishPayments);
    feature.map(Feature::name).or(config.priced_start().map(|_| "a move cost"))
}
