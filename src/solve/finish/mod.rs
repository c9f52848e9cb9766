//! The search for the earliest finish.

mod epochs;
mod job;
mod planner;
mod settle;
mod shares;

use planner::Planner;

use super::Run;
use super::pipeline::keep_busy;
use super::rich::opening::{self, Opening};
use super::rich::{self, on_horizon};
use crate::model::{Period, Result, Schedule};
use crate::rich::{Horizons, Plan, Rich};
use crate::search::finish::Context;

/// Each horizon that holds no schedule is followed by one so many times as long.
const GROWTH: Period = 4;
/// On the first horizons only the simple rules are tried.
const HORIZONS_FOR_GUESSES: usize = 2;

/// `order` is the instance's link order.
pub(super) fn search(run: &Run<()>, order: &[usize]) -> Result<()> {
    let Some((first, finish)) = first_schedule(run, order)? else { return Ok(()) };
    if run.is_over() {
        return Ok(());
    }
    if replan_calmly(run, order, &first, finish)? {
        return Ok(());
    }
    on_horizon(run, order, finish, |run| {
        run.post_bound(-f64::from(least_finish(run.rich())));
        improve(run, order, run.rich().inward(&first))?;
        settle::settle(run)
    })?;
    Ok(())
}

/// Searches with a cost on moves, if there is one. Returns whether it has.
fn replan_calmly(run: &Run<()>, order: &[usize], first: &Schedule, finish: Period) -> Result<bool> {
    let Some((start, cost)) = run.config.priced_start() else { return Ok(false) };
    // A later finish can pay only by the moves that it saves.
    let instance = run.results.instance;
    let given = start.starts().iter().flatten().fold(finish, |last, &start| last.max(start));
    let saved = (cost * instance.tasks().len() as f64).min(given.into()) as Period;
    let horizon = finish.saturating_add(saved).min(instance.deadline());
    let search = |run: &rich::Run| rich::calm::replan(run, &run.rich().inward(first));
    Ok(on_horizon(run, order, horizon, search)? == Some(true))
}

/// Looks for sooner finishes and higher bounds until the solve is over.
fn improve(run: &rich::Run, order: &[usize], first: Plan) -> Result<()> {
    if run.is_over() {
        return Ok(());
    }
    let context = Context::new(run.rich(), run.tables(), run.stop());
    run.post_bound(-f64::from(context.finish_bound()));
    keep_busy(run, Planner::new(run, first), |job| job.run(run, &context, order))
}

/// A first schedule and its finish, looked for within longer and longer horizons.
fn first_schedule(run: &Run<()>, order: &[usize]) -> Result<Option<(Schedule, Period)>> {
    let Horizons { likely: mut horizon, sufficient } = Horizons::new(run.results.instance, order);
    for attempt in 0.. {
        let is_last = horizon >= sufficient;
        let found = on_horizon(run, order, horizon, |run| {
            let rich = run.rich();
            run.post_bound(-f64::from(least_finish(rich)));
            let opening = match is_last || attempt >= HORIZONS_FOR_GUESSES {
                true => opening::first_plan(run)?,
                false => opening::guess(run)?.best.map_or(Opening::Undecided, Opening::Found),
            };
            Ok(match opening {
                Opening::Found(plan) => Ok((rich.outward(&plan), -plan.value as Period)),
                other => Err(other),
            })
        })?;
        match found.unwrap_or(Err(Opening::Impossible)) {
            Ok(first) => return Ok(Some(first)),
            Err(Opening::Impossible) if is_last => run.results.rule_out(),
            Err(Opening::Impossible) => run.post_bound(-f64::from(horizon + 1)),
            Err(_) => {}
        }
        if is_last || run.is_over() {
            break;
        }
        horizon = horizon.saturating_mul(GROWTH).min(sufficient);
    }
    Ok(None)
}

/// What the links and dates alone allow. A schedule that passes the horizon is later still.
fn least_finish(rich: &Rich) -> Period {
    let required = rich.tasks().filter(|&task| rich.groups.of(task).is_none());
    let soonest =
        |task: usize| rich.ways_of(task).map(|way| rich.finish(way, rich.ways[way].earliest)).min();
    required.filter_map(soonest).fold(0, Period::max)
}
