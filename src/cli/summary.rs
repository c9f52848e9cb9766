//! A short account of a solve, for people.

use mspacs::{Instance, Period, Solution, Status, StopReason};

use crate::arguments::Solve;
use crate::print::{count, money, percent};

/// How many tasks are listed when no file holds the schedule.
const LISTED: usize = 20;

pub fn headline(instance: &Instance) -> String {
    format!(
        "{}{}, {}, {}, deadline {}",
        instance.name.as_ref().map_or_else(String::new, |name| format!("{name}: ")),
        count(instance.tasks().len(), "task"),
        count(instance.links().len(), "link"),
        count(instance.resources().len(), "resource"),
        finish(instance, instance.deadline()),
    )
}

pub fn lines(instance: &Instance, solution: &Solution, arguments: &Solve) -> Vec<String> {
    let mut lines = vec![headline(instance), row("Status", &status(solution))];
    lines.extend(solution.reason.clone());
    let Some(npv) = solution.npv else { return lines };

    lines.push(row("NPV", &money(npv)));
    if let Some(baseline) = solution.baseline_npv {
        let name = if arguments.start.is_some() { "the baseline" } else { "starting early" };
        let gain = format!("{} over {name} ({})", money(npv - baseline), money(baseline));
        lines.push(row("Gain", &gain));
    }
    if let Some((bound, gap)) = solution.upper_bound.zip(solution.gap()) {
        lines.push(row("Bound", &format!("{} (gap {})", money(bound), percent(gap))));
    }
    let finishes = instance.tasks().iter().zip(&solution.starts).map(|(t, s)| s + t.duration);
    lines.extend(finishes.max().map(|last| row("Finish", &finish(instance, last))));
    if arguments.output.is_empty() {
        lines.extend(listing(instance, &solution.starts));
    }
    lines
}

fn row(label: &str, value: &str) -> String {
    format!("{label:<8}{value}")
}

fn status(solution: &Solution) -> String {
    let meaning = match solution.status {
        Status::Optimal => "no schedule is worth more",
        Status::Feasible => "a better schedule may exist",
        Status::Infeasible => "no schedule exists",
        Status::Unknown => "no schedule was found",
    };
    let ending = match solution.stop_reason {
        StopReason::Proved => "proved",
        StopReason::Gap => "reached the gap",
        StopReason::TimeLimit => "reached the time limit",
        StopReason::IterationLimit => "reached the iteration limit",
        StopReason::Cancelled => "interrupted",
        _ => "cut short",
    };
    format!("{}: {meaning} ({ending} after {:.1} s)", solution.status.name(), solution.seconds)
}

/// The first tasks to start.
fn listing(instance: &Instance, starts: &[Period]) -> Vec<String> {
    let mut tasks: Vec<_> =
        starts.iter().copied().zip(instance.tasks().iter().enumerate()).collect();
    tasks.sort_by_key(|&(start, _)| start);
    let mut lines = vec![String::new(), format!("{:>10}  Task", "Start")];
    lines.extend(tasks.iter().take(LISTED).map(|&(start, (index, task))| {
        let date = instance.task_dates(index, start).map(|dates| dates.0);
        let start = date.unwrap_or_else(|| start.to_string());
        let name = task.name.as_ref().map_or_else(String::new, |name| format!("  {name}"));
        format!("{start:>10}  {}{name}", task.id)
    }));
    if tasks.len() > LISTED {
        lines.push(format!("{:>10}  and {} more", "", tasks.len() - LISTED));
    }
    lines.push("To save the schedule, add --output with a .json, .csv or .html file.".into());
    lines
}

fn finish(instance: &Instance, period: Period) -> String {
    let date = instance.timeline().and_then(|timeline| timeline.finish_date(period).ok());
    date.unwrap_or_else(|| period.to_string())
}
