//! A cash limit that can't be kept, even if all money comes in as soon and goes out as late as can be.

use super::funding::{Need, When};
use super::windows::Windows;
use super::{Explanation, outlay};
use crate::model::wording::{Wording, amount};
use crate::model::{Conflict, ConflictKind, Flow, Task, Way, cash_curve};

/// The share of all money by which a sum of it may be off through rounding.
const ROUNDING: f64 = 1e-9;

pub(super) fn explain(windows: &Windows, stopped: &dyn Fn() -> bool) -> Option<Explanation> {
    let words = Wording(windows.network.instance);
    let limit = words.0.cash_limit().filter(|_| !stopped())?;
    let lump_sums = words.0.tasks().iter().flat_map(Task::ways).flat_map(|way| way.lump_sums(0, 0));
    let most = limit + ROUNDING * lump_sums.fold(limit, |sum, flow| sum + flow.amount.abs());
    let by_times = |windows: &Windows| lowest_point(windows).filter(|need| need.funding > most);
    let before_income = outlay::before_income(windows, most, stopped);
    // No deadline changes what comes before the first income.
    let deadline = match before_income {
        Some(_) => None,
        None => {
            by_times(windows)?;
            windows.least_deadline(stopped, |later| by_times(later).is_some()).value()
        }
    };
    let needs = by_times(windows).into_iter().chain(before_income);
    let Need { funding, tasks, when } = needs.max_by(|a, b| a.funding.total_cmp(&b.funding))?;

    let when = match when {
        When::By(time) => format!("By {}", words.finish(time)),
        When::InTheEnd => "Once everything is paid".into(),
        When::BeforeIncome(task) => {
            format!("Before the first money comes in, at best from task {}", words.task(task))
        }
    };
    let payers = match tasks.len() {
        0 => String::new(),
        1 => format!(", for task {}", words.task(tasks[0])),
        _ => format!(", for tasks {}", words.tasks(tasks.iter().copied())),
    };
    Some(Explanation {
        reason: format!(
            "The cash limit of {} can't be kept. {when}, at least {needed} more has gone out than \
             has come in{payers}. Raise the cash limit to {needed}, or {}.",
            amount(limit),
            words.later_deadline(deadline, "agree earlier or larger payments"),
            needed = amount(funding),
        ),
        conflict: Conflict {
            cash_limit_needed: Some(funding),
            deadline_needed: deadline,
            ..Conflict::new(ConflictKind::Cash, tasks)
        },
    })
}

/// The lowest point of a curve that no schedule's cash is ever above.
fn lowest_point(windows: &Windows) -> Option<Need> {
    let network = windows.network;
    let by_task: Vec<_> = (0..network.order.len()).map(|task| best_flows(windows, task)).collect();
    let curve = cash_curve(by_task.iter().flatten().copied().chain(sure_time_costs(windows)));
    let &(time, cash) = curve.iter().min_by(|a, b| a.1.total_cmp(&b.1))?;
    let has_paid = |task: &usize| {
        let moved = by_task[*task].iter().filter(|flow| flow.first <= time);
        moved.map(|flow| flow.amount).sum::<f64>() < 0.0
    };
    Some(Need {
        funding: -cash,
        tasks: network.mandatory().filter(has_paid).collect(),
        when: if time == curve.last()?.0 { When::InTheEnd } else { When::By(time) },
    })
}

/// Flows whose sum so far is at each time the most that any way of the task can have.
fn best_flows(windows: &Windows, task: usize) -> Vec<Flow> {
    let early = windows.earliest(task);
    let late = windows.latest(task);
    let of_way = |(index, way): (usize, Way<'_>)| {
        let both =
            way.lump_sums(early.start, early.finish).zip(way.lump_sums(late.start, late.finish));
        both.map(|(early, late)| (if early.amount > 0.0 { early } else { late }, index))
            .collect::<Vec<_>>()
    };
    let ways = windows.network.instance.tasks()[task].ways();
    let count = ways.len() + usize::from(windows.network.is_optional[task]);
    let mut flows: Vec<(Flow, usize)> = ways.enumerate().flat_map(of_way).collect();
    flows.sort_by_key(|(flow, _)| flow.first);
    // Each way's sum is a leaf, and each node above holds the larger of its two children.
    let mut sums = vec![0.0_f64; 2 * count];
    let changes = flows.into_iter().map(|(flow, way)| {
        let before = sums[1];
        let mut node = count + way;
        sums[node] += flow.amount;
        while node > 1 {
            node /= 2;
            sums[node] = sums[2 * node].max(sums[2 * node + 1]);
        }
        Flow::once(flow.first, sums[1] - before)
    });
    changes.filter(|flow| flow.amount != 0.0).collect()
}

/// The costs by the period that every schedule pays.
fn sure_time_costs(windows: &Windows) -> Vec<Flow> {
    let network = windows.network;
    let instance = network.instance;
    let finish = network.mandatory().map(|task| windows.earliest(task).finish).fold(0, i64::max);
    let late = network.mandatory().filter_map(|index| {
        let task = &instance.tasks()[index];
        Flow::each_period(task.late_cost, task.target?.into()..windows.earliest(index).finish)
    });
    let spans = instance.spans().iter().filter_map(|span| {
        let members = || span.tasks.iter().copied().filter(|&task| !network.is_optional[task]);
        let first = members().map(|task| windows.latest(task).start).min()?;
        Flow::each_period(
            span.cost,
            first..members().map(|task| windows.earliest(task).finish).max()?,
        )
    });
    late.chain(spans).chain(Flow::each_period(instance.overhead(), 0..finish)).collect()
}
