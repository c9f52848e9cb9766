//! From an instance to its rich problem.

use super::source::Source;
use super::{Cash, Clock, Groups, Money, Rich, Stocks, Way, arcs, resources};
use crate::model::{self, Calendars, Error, ErrorKind, Instance, Period, Result, millionths};

impl Source<'_> {
    fn rich(self, clocks: Vec<Clock>) -> Result<Rich> {
        let (links, max_lags) = arcs::reduce(&self);
        let (capacities, uses) = resources::reduce(&self);
        let first_way = |task: usize| self.ways.partition_point(|way| way.task < task);
        Ok(Rich {
            objective: self.instance.objective(),
            horizon: self.horizon,
            reach: self.reach,
            first_ways: (0..=self.order.len()).map(first_way).collect(),
            clocks,
            links,
            max_lags,
            uses,
            capacities,
            groups: Groups::new(self.instance, &self.order, &self.number),
            stocks: Stocks::new(&self)?,
            money: Money::new(&self),
            cash: Cash::new(&self)?,
            instance_tasks: self.number.len(),
            order: self.order,
            ways: self.ways,
        })
    }
}

impl Rich {
    /// The problem of finishing by `horizon`, which is at most the deadline. `order` is the
    /// instance's link order. `None` shows that no schedule does; a refusal, that the clocks would
    /// take more than `bytes`.
    pub fn new(
        instance: &Instance,
        order: &[usize],
        horizon: Period,
        bytes: u64,
    ) -> Result<Option<Self>> {
        let reach = horizon + horizon / 2 + 16;
        let calendars = Calendars::new(instance, reach)?;
        let (mut clocks, clock_of_time) = clocks(&calendars, reach, bytes)?;
        let peaks: Vec<i64> = instance.resources().iter().map(|each| peak(each, horizon)).collect();
        let mut ways = Vec::new();
        for (number, &index) in order.iter().enumerate() {
            for (mode, way) in instance.tasks()[index].ways().enumerate() {
                let clock = clock_of_time[calendars.of_way(instance, way)];
                let fits =
                    |demand: &model::Demand| millionths(demand.quantity) <= peaks[demand.resource];
                if way.duration() <= horizon
                    && (way.duration() == 0 || way.demands().iter().all(fits))
                {
                    let (earliest, latest) = own_window(way, &clocks[clock], horizon);
                    let mode = way.mode.map(|_| mode);
                    ways.push(Way {
                        task: number,
                        mode,
                        duration: way.duration(),
                        clock,
                        earliest,
                        latest,
                    });
                }
            }
        }

        let mut order = order.to_vec();
        let mut is_narrowed = false;
        loop {
            let Some(number) = drop_impossible(instance, &mut order, &mut ways) else {
                return Ok(None);
            };
            let clock_of_time = &clock_of_time;
            let source = Source { instance, horizon, reach, order, number, ways, clock_of_time };
            let mut rich = source.rich(clocks)?;
            if !is_narrowed {
                rich.narrow_windows();
            }
            if rich.ways.iter().all(|way| way.earliest <= way.latest) {
                return Ok(Some(rich));
            }
            Self { order, ways, clocks, .. } = rich;
            is_narrowed = true;
        }
    }
}

/// One clock without breaks, one for each working time that has some, and the index of each's.
fn clocks(calendars: &Calendars, reach: Period, bytes: u64) -> Result<(Vec<Clock>, Vec<usize>)> {
    let pauses = |time: &model::WorkingTime| time.between(0, reach.into()) < reach.into();
    let count = calendars.times.iter().filter(|time| pauses(time)).count() as u64;
    let needed = count * reach as u64 * Clock::BYTES_PER_PERIOD;
    if needed > bytes {
        let message = format!(
            "{count} work calendars and combinations of them need about {needed} bytes, past the memory budget; raise the budget, or use fewer calendars or longer periods"
        );
        return Err(Error::new(ErrorKind::Limit, message));
    }
    let mut clocks = vec![Clock::default()];
    let indices = calendars.times.iter().map(|time| {
        if !pauses(time) {
            return 0;
        }
        clocks.push(Clock::new(time, reach));
        clocks.len() - 1
    });
    let indices = indices.collect();
    Ok((clocks, indices))
}

fn peak(resource: &model::Resource, horizon: Period) -> i64 {
    let steps = resource.capacity_steps().into_iter().take_while(|step| step.0 < horizon);
    steps.map(|step| step.1).max().unwrap_or(0)
}

/// The first and last start that the horizon and the task's own dates allow.
fn own_window(way: model::Way, clock: &Clock, horizon: Period) -> (Period, Period) {
    let task = way.task;
    let within = |time: Period| time.clamp(-1, horizon + 1);
    let first = within(task.release.max(task.fixed_start).unwrap_or(0)).max(0);
    let due = task.due.map_or(horizon, |due| within(due).min(horizon));
    let last = clock.last_start_ending_by(due, way.duration());
    let last = task.fixed_start.map_or(last, |fixed| clock.last_worked(within(fixed)).min(last));
    (clock.next_worked(first), last)
}

/// Drops the ways with no start, the optional tasks with no way, and all that need those. Returns
/// the new number of each of the instance's tasks; `None` if one that must be done has no way.
fn drop_impossible(
    instance: &Instance,
    order: &mut Vec<usize>,
    ways: &mut Vec<Way>,
) -> Option<Vec<Option<usize>>> {
    let numbers = |order: &[usize]| {
        let mut number = vec![None; instance.tasks().len()];
        order.iter().enumerate().for_each(|(task, &index)| number[index] = Some(task));
        number
    };
    ways.retain(|way| way.earliest <= way.latest);
    let mut is_possible = vec![false; order.len()];
    ways.iter().for_each(|way| is_possible[way.task] = true);
    if !is_possible.contains(&false) {
        return Some(numbers(order));
    }

    let groups = Groups::new(instance, order, &numbers(order));
    let dropped =
        groups.dependents(|group| groups.members[group].iter().any(|&task| !is_possible[task]));
    let mut kept = Vec::new();
    for (task, &index) in order.iter().enumerate() {
        match groups.of(task) {
            None if !is_possible[task] => return None,
            Some(group) if dropped[group] => {}
            _ => kept.push(index),
        }
    }
    let number = numbers(&kept);
    ways.retain_mut(|way| number[order[way.task]].map(|task| way.task = task).is_some());
    *order = kept;
    Some(number)
}
