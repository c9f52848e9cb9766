//! What can be asked of a schedule without a solve, and the tidying of tasks whose place is free.

mod float;
mod hold;
mod intervals;
mod layout;
mod money;
mod moves;
mod running_costs;
mod settle;
mod steps;
#[cfg(test)]
mod tests;

pub use float::Float;
pub use hold::Hold;
pub(crate) use intervals::{Interval, intervals};
pub(crate) use settle::settle;
pub use steps::Step;

use layout::Layout;
use steps::Steps;

use crate::model::{Instance, Result, Schedule, from_millionths};

/// What a schedule uses over time, and how freely its tasks lie.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Analysis {
    /// For each resource: how much of it is in use.
    pub loads: Vec<Vec<Step>>,
    /// For each resource: how much of it there is, with its calendar worked in.
    pub capacities: Vec<Vec<Step>>,
    /// For each stock: its level, once all that happens at a time is counted.
    pub stock_levels: Vec<Vec<Step>>,
    /// All money that has moved so far, undiscounted and with the costs by the period.
    pub cash: Vec<Step>,
    /// The most that the cash is ever below 0: the least cash limit that the schedule keeps.
    pub peak_funding: f64,
    /// The first time at which that much is needed; `None` if the cash is never below 0.
    pub peak_funding_time: Option<i64>,
    /// For each task: how far it can move alone. `None` for a task that is left out, and for all
    /// tasks of a schedule that breaks a rule.
    pub floats: Vec<Option<Float>>,
}

impl Instance {
    /// Works out a schedule's loads, levels, cash and floats. It need not be feasible.
    ///
    /// ```
    /// # use mspacs::{Hold, Instance, Link, LinkKind, Schedule, Task};
    /// let mut instance = Instance::new(10, 0.0)?;
    /// let dig = instance.add_task(Task::new("dig", 4, -300.0))?;
    /// let pour = instance.add_task(Task::new("pour", 3, 900.0))?;
    /// instance.add_link(Link::new(dig, pour, LinkKind::FinishToStart, 0))?;
    ///
    /// let analysis = instance.analyze(&Schedule::from_iter([0, 6]))?;
    /// assert_eq!((analysis.peak_funding, analysis.peak_funding_time), (300.0, Some(4)));
    /// let float = analysis.floats[dig].unwrap();
    /// assert_eq!((float.latest_start, float.held_later), (2, Hold::Link(0)));
    /// # Ok::<(), mspacs::Error>(())
    /// ```
    pub fn analyze(&self, schedule: &Schedule) -> Result<Analysis> {
        let schedule = &*schedule.followed(self);
        let timetable = self.timetable(schedule)?;
        let in_units = |steps: Steps<i128>| steps.published(from_millionths);
        let cash = steps::cash(&timetable)?.published(|amount| amount);
        let lowest = cash.iter().min_by(|a, b| a.value.total_cmp(&b.value));
        let lowest = lowest.filter(|step| step.value < -timetable.cash_tolerance());
        let floats = if timetable.violations(schedule).is_empty() {
            let layout = Layout::new(&timetable)?;
            (0..self.tasks().len()).map(|task| layout.float(task)).collect()
        } else {
            vec![None; self.tasks().len()]
        };
        Ok(Analysis {
            loads: steps::loads(&timetable).map(in_units).collect(),
            capacities: self.resources().iter().map(steps::capacity).map(in_units).collect(),
            stock_levels: steps::stock_levels(&timetable).map(in_units).collect(),
            peak_funding: lowest.map_or(0.0, |step| -step.value),
            peak_funding_time: lowest.map(|step| step.time),
            cash,
            floats,
        })
    }
}
