//! A schedule beside its baseline, as the sections of the page need it.

use std::collections::HashMap;

use super::axis::Axis;
use super::text::{Money, Times};
use crate::model::{
    Done, Feature, Flow, Instance, Objective, Placement, Schedule, Solution, Task, Timetable,
};

/// With more rows than this, a plan needs an overview.
pub(super) const LONG: usize = 60;

pub(super) struct Plan<'a> {
    pub instance: &'a Instance,
    pub solution: &'a Solution,
    pub npv: f64,
    pub schedule: Timetable<'a>,
    /// With its net present value.
    pub baseline: Option<(Timetable<'a>, f64)>,
    /// The tasks that are done, group by group and then in order of start.
    pub rows: Vec<Row<'a>>,
    /// The indices of the others.
    pub left_out: Vec<usize>,
    /// Whether the rows have groups.
    pub is_grouped: bool,
    /// Whether any money moves, in either schedule.
    pub has_money: bool,
    /// Spans both schedules.
    pub time: Axis,
    pub times: Times<'a>,
    pub money: Money<'a>,
}

pub(super) struct Row<'a> {
    pub index: usize,
    pub task: &'a Task,
    pub done: Done<'a>,
    /// How the start schedule, or else the baseline, does it, if at all.
    pub was: Option<Done<'a>>,
    /// The first and last day or hour, or else the start and the finish.
    pub when: (String, String),
    pub value: f64,
    pub role: Role,
    pub group: Option<&'a str>,
}

/// Whether a task brings money in, in present value.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Role {
    Earner,
    Payer,
    Neutral,
}

impl<'a> Plan<'a> {
    /// `None` without a schedule.
    pub fn new(instance: &'a Instance, solution: &'a Solution) -> Option<Self> {
        let worked_out = |placements: &[Option<Placement>]| {
            instance.timetable(&Schedule::from_placements(placements)).ok()
        };
        let npv = solution.npv?;
        let schedule = worked_out(&solution.placements)?;
        let baseline = worked_out(&solution.baseline_placements).zip(solution.baseline_npv);
        let before = baseline.as_ref().map_or(&schedule, |baseline| &baseline.0);
        let given = solution.start_schedule.as_ref();
        let given = given.and_then(|start| instance.timetable(start).ok());
        let moved_from = given.as_ref().unwrap_or(before);

        let row = |(index, &done)| Row::new(instance, index, done, moved_from.tasks[index]);
        let mut rows: Vec<Row> = schedule.done().map(row).collect();
        rows.sort_by_key(|row| (row.done.start, row.done.finish));
        let is_grouped = gather_groups(&mut rows);
        let left_out = (0..instance.tasks().len()).filter(|&task| schedule.tasks[task].is_none());
        let left_out = left_out.collect();
        let has_money = schedule.flows().chain(before.flows()).next().is_some();

        let first = moved_from.done().map(|(_, done)| done.start).fold(0, i64::min);
        let last = schedule.finish().max(before.finish()).max(moved_from.finish());
        // A distant deadline would squeeze the work into a corner.
        let deadline = Some(instance.deadline().into()).filter(|&end| end <= last + last / 4);
        Some(Self {
            instance,
            solution,
            npv,
            rows,
            left_out,
            is_grouped,
            has_money,
            time: Axis::time(first, deadline.unwrap_or(0).max(last), instance.timeline()),
            times: Times(instance),
            money: Money(instance.currency.as_deref()),
            schedule,
            baseline,
        })
    }

    pub fn is_for_finish(&self) -> bool {
        self.instance.objective() == Objective::Finish
    }

    /// Whether the tasks' values are to be compared with the baseline's.
    pub fn shows_gains(&self) -> bool {
        self.has_money && self.baseline.is_some() && !self.is_for_finish()
    }

    /// What the rows' moves are measured from.
    pub fn moved_from(&self) -> &'static str {
        if self.solution.start_schedule.is_some() { "the last plan" } else { "the baseline" }
    }

    pub fn has_modes(&self) -> bool {
        self.instance.uses(Feature::Modes)
    }

    /// How much more a task is worth than in the baseline, whether it is done or not.
    pub fn gain(&self, task: usize) -> f64 {
        let value = |timetable: &Timetable| {
            timetable.tasks[task].map_or(0.0, |done| value(self.instance, done))
        };
        self.baseline.as_ref().map_or(0.0, |baseline| value(&self.schedule) - value(&baseline.0))
    }

    /// When a schedule ends. A closing milestone may be dated the morning after the last work.
    pub fn end(&self, timetable: &Timetable) -> String {
        let end = timetable.finish();
        let closing =
            timetable.placements().into_iter().enumerate().filter_map(|(task, placed)| {
                let placed = placed.filter(|placed| i64::from(placed.finish) == end)?;
                Some(self.instance.placement_moments(task, &placed)?.1)
            });
        closing.max().map_or_else(|| self.times.finish(end), Times::moment)
    }

    /// The rows of each group.
    pub fn groups(&self) -> impl Iterator<Item = &[Row<'a>]> {
        self.rows.chunk_by(|a, b| a.group == b.group)
    }
}

impl<'a> Row<'a> {
    fn new(instance: &'a Instance, index: usize, done: Done<'a>, was: Option<Done<'a>>) -> Self {
        let times = instance.placement_times(index, &done.placement());
        let times = times.map(|(first, last)| (first.replace('T', " "), last.replace('T', " ")));
        let value = value(instance, done);
        let role = match value {
            worth if worth > 0.0 => Role::Earner,
            worth if worth < 0.0 => Role::Payer,
            _ => Role::Neutral,
        };
        Self {
            index,
            task: done.way.task,
            done,
            was,
            when: times.unwrap_or_else(|| (done.start.to_string(), done.finish.to_string())),
            value,
            role,
            group: None,
        }
    }

    /// How many periods later than it did the task starts.
    pub fn moved(&self) -> i64 {
        self.was.map_or(0, |was| self.done.start - was.start)
    }

    /// All of its money, not discounted.
    pub fn cash(&self) -> f64 {
        self.done.flows().map(Flow::total).sum()
    }
}

impl Role {
    pub fn class(self) -> &'static str {
        match self {
            Self::Earner => "earner",
            Self::Payer => "payer",
            Self::Neutral => "neutral",
        }
    }
}

fn value(instance: &Instance, done: Done) -> f64 {
    done.way.value(done.start, done.finish, instance.discount_rate())
}

/// Brings each group's rows together, and says whether there are groups. In a long plan, a package
/// stands in for a missing group.
fn gather_groups(rows: &mut [Row]) -> bool {
    let is_long = rows.len() > LONG;
    let mut places = HashMap::new();
    for row in rows.iter_mut() {
        let package = row.task.package.as_deref().filter(|_| is_long);
        row.group = row.task.group.as_deref().or(package);
        let next = places.len();
        places.entry(row.group).or_insert(next);
    }
    rows.sort_by_key(|row| places[&row.group]);
    places.len() > 1
}
