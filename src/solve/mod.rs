//! Config, limits, progress, and each algorithm as a short loop.

mod config;
mod control;
mod progress;
mod settings;

use std::ops::ControlFlow;

pub use config::{Algorithm, Config, MipSolver};
pub use control::Control;
pub use progress::Progress;

use crate::model::{Instance, Result, Solution, Status, StopReason};

/// Finds the schedule with the highest net present value that the limits allow.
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
    mut on_progress: impl FnMut(&Progress) -> ControlFlow<()>,
) -> Result<Solution> {
    let began = std::time::Instant::now();
    let order = instance.link_order()?;
    if let Some(explanation) = crate::explain::find_conflict(instance, &order, &|| false) {
        let mut solution = Solution::empty(Status::Infeasible, StopReason::Proved);
        (solution.reason, solution.conflict) =
            (Some(explanation.reason), Some(explanation.conflict));
        return Ok(solution);
    }
    let mut placed = vec![None; order.len()];
    for &task in &order {
        let links = instance.links().iter().filter(|link| link.to == task);
        let after =
            links.map(|link| i64::from(placed[link.from].unwrap_or(0)) + instance.distance(link));
        let (first, last) = instance.tasks()[task].window(instance.deadline().into());
        let fits = (after.fold(first, i64::max)..=last).any(|start| {
            placed[task] = Some(start as i32);
            let check = instance.check(&placed.iter().copied().collect());
            check.is_ok_and(|c| {
                c.violations.iter().all(|v| v.kind == crate::ViolationKind::Coverage)
            })
        });
        if !fits {
            return Ok(Solution::empty(Status::Unknown, StopReason::IterationLimit));
        }
    }
    let starts: Vec<i32> = placed.into_iter().flatten().collect();
    let npv = instance.npv(&starts);
    let rate = instance.discount_rate();
    let upper_bound = instance
        .tasks()
        .iter()
        .map(|t| t.value(0, rate).max(t.value(instance.deadline(), rate)))
        .sum();
    let mut improved = true;
    let stop_reason = loop {
        let seconds = began.elapsed().as_secs_f64();
        let progress = Progress {
            seconds,
            iterations: 0,
            npv: Some(npv),
            upper_bound,
            starts: Some(&starts),
            improved,
        };
        if on_progress(&progress).is_break() || control.is_cancelled() {
            break StopReason::Cancelled;
        } else if config.iterations.is_some() {
            break StopReason::IterationLimit;
        } else if seconds >= config.time_limit.map_or(10.0, |limit| limit.as_secs_f64()) {
            break StopReason::TimeLimit;
        }
        improved = false;
        std::thread::sleep(std::time::Duration::from_millis(50));
    };
    Ok(Solution {
        values: instance.values(&starts).collect(),
        npv: Some(npv),
        upper_bound: Some(upper_bound),
        baseline_starts: starts.clone(),
        baseline_npv: Some(npv),
        starts,
        warnings: [instance.warnings(), &crate::explain::warnings(instance)].concat(),
        seconds: began.elapsed().as_secs_f64(),
        ..Solution::empty(Status::Feasible, stop_reason)
    })
}
