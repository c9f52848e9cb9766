//! Any instance as the engine sees it: with calendars, maximal lags, choices and levels.
//!
//! The plain [`crate::problem::Problem`] is the faster special case. Each feature's rules are in one
//! module here, and every search reads them from there.

mod anchors;
mod arcs;
mod build;
mod cash;
mod choices;
mod clock;
mod horizon;
mod money;
mod resources;
mod source;
mod stocks;
mod windows;

use std::ops::Range;

pub(crate) use arcs::{Arc, Arcs};
pub(crate) use cash::Cash;
pub(crate) use choices::Groups;
pub(crate) use clock::Clock;
pub(crate) use horizon::Horizons;
pub(crate) use money::{Money, Span};
pub(crate) use stocks::{Stock, StockFlow, Stocks};

use crate::model::{Objective, Period, Schedule};
use crate::problem::{Capacity, Jagged, Use};

/// In [`Plan::ways`], a task that is not done.
pub(crate) const LEFT_OUT: u32 = u32::MAX;

/// A task in one of its modes.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Way {
    pub task: usize,
    /// The instance's index of the mode.
    pub mode: Option<usize>,
    /// In working periods.
    pub duration: Period,
    /// The index of its clock; 0 never pauses.
    pub clock: usize,
    /// The first and the last start that dates, links and the horizon allow. Both are worked.
    pub earliest: Period,
    pub latest: Period,
}

/// A schedule of a [`Rich`] problem, and its value: the NPV, or minus the last finish.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Plan {
    /// For each task, the index of its way in [`Rich::ways`], or [`LEFT_OUT`].
    pub ways: Vec<u32>,
    /// Means nothing for a task that is left out.
    pub starts: Vec<Period>,
    pub value: f64,
}

impl Plan {
    pub fn way(&self, task: usize) -> Option<usize> {
        (self.ways[task] != LEFT_OUT).then_some(self.ways[task] as usize)
    }
}

/// Every task has at least one way: an optional task that can't be done is not here.
#[derive(Clone, Debug)]
pub(crate) struct Rich {
    pub objective: Objective,
    /// No task finishes later.
    pub horizon: Period,
    /// Clocks, discounts and capacities are right up to here, for searches that let tasks run late.
    pub reach: Period,
    /// The ways of all tasks, one task after another.
    pub ways: Vec<Way>,
    /// Where each task's ways begin, and where the last one's end.
    first_ways: Vec<usize>,
    pub clocks: Vec<Clock>,
    /// The links' least lags. Each leads to a higher task number.
    pub links: Arcs,
    /// The maximal lags, each as an arc back with a negative lag. Each leads to a lower task number.
    pub max_lags: Arcs,
    /// For each way, what it holds in each period that it works.
    pub uses: Jagged<Use>,
    pub capacities: Vec<Capacity>,
    pub groups: Groups,
    pub stocks: Stocks,
    pub money: Money,
    pub cash: Option<Cash>,
    /// The instance's index of each task.
    order: Vec<usize>,
    instance_tasks: usize,
}

impl Rich {
    pub fn len(&self) -> usize {
        self.order.len()
    }

    pub fn tasks(&self) -> Range<usize> {
        0..self.len()
    }

    #[inline]
    pub fn ways_of(&self, task: usize) -> Range<usize> {
        self.first_ways[task]..self.first_ways[task + 1]
    }

    #[inline]
    pub fn clock_of(&self, way: usize) -> &Clock {
        &self.clocks[self.ways[way].clock]
    }

    #[inline]
    pub fn finish(&self, way: usize, start: Period) -> Period {
        self.clock_of(way).finish(start, self.ways[way].duration)
    }

    /// The time of a way's finish, or else of its start.
    #[inline]
    pub fn point(&self, way: usize, is_finish: bool, start: Period) -> Period {
        if is_finish { self.finish(way, start) } else { start }
    }

    /// The first start, in a working period, that puts that point at `time` or later.
    #[inline]
    pub fn first_start_with(&self, way: usize, is_finish: bool, time: Period) -> Period {
        let clock = self.clock_of(way);
        match is_finish {
            true => clock.first_start_ending_from(time, self.ways[way].duration),
            false => clock.next_worked(time),
        }
    }

    /// The last start, in a working period, that puts that point at `time` or earlier.
    #[inline]
    pub fn last_start_with(&self, way: usize, is_finish: bool, time: Period) -> Period {
        let clock = self.clock_of(way);
        match is_finish {
            true => clock.last_start_ending_by(time, self.ways[way].duration),
            false => clock.last_worked(time),
        }
    }

    /// The first time that an arc allows its `to` point, with its `from` task placed so.
    #[inline]
    pub fn first_entry(&self, arc: &Arc, from_way: usize, from_start: Period) -> Period {
        let leave = self.point(from_way, arc.leaves_finish, from_start);
        self.clocks[arc.clock()].first_time_after(leave, arc.lag)
    }

    /// The last time that an arc allows its `from` point, with its `to` task placed so.
    #[inline]
    pub fn last_exit(&self, arc: &Arc, to_way: usize, to_start: Period) -> Period {
        let enter = self.point(to_way, arc.enters_finish, to_start);
        self.clocks[arc.clock()].last_time_before(enter, arc.lag)
    }

    /// The last finish of the tasks that are done, and at least 0.
    pub fn last_finish(&self, ways: &[u32], starts: &[Period]) -> Period {
        let done = ways.iter().zip(starts).filter(|(way, _)| **way != LEFT_OUT);
        done.map(|(&way, &start)| self.finish(way as usize, start)).fold(0, Period::max)
    }

    /// Values a schedule that the caller knows to be feasible.
    pub fn plan(&self, ways: Vec<u32>, starts: Vec<Period>) -> Plan {
        let value = match self.objective {
            Objective::Npv => self.npv(&ways, &starts),
            Objective::Finish => -f64::from(self.last_finish(&ways, &starts)),
        };
        Plan { ways, starts, value }
    }

    /// The mean length of the ways that take time: the natural unit of a move.
    pub fn typical_duration(&self) -> f64 {
        let lasting = self.ways.iter().filter(|way| way.duration > 0).count();
        let total: f64 = self.ways.iter().map(|way| f64::from(way.duration)).sum();
        (total / lasting.max(1) as f64).max(1.0)
    }

    /// Sorts the tasks by a key, except that none comes before a predecessor.
    pub fn list_by(&self, key: impl Fn(usize) -> f64) -> Vec<usize> {
        let mut keys: Vec<f64> = self.tasks().map(key).collect();
        for task in self.tasks() {
            let before = self.links.into[task].iter().map(|arc| keys[arc.from()]);
            keys[task] = before.fold(keys[task], f64::max) + 0.0;
        }
        let mut list: Vec<usize> = self.tasks().collect();
        list.sort_by(|&a, &b| keys[a].total_cmp(&keys[b]));
        list
    }

    /// The instance's index of a task.
    pub fn index_of(&self, task: usize) -> usize {
        self.order[task]
    }

    /// The instance's schedule for a plan.
    pub fn outward(&self, plan: &Plan) -> Schedule {
        let mut schedule: Schedule = std::iter::repeat_n(None, self.instance_tasks).collect();
        for (task, &index) in self.order.iter().enumerate() {
            if let Some(way) = plan.way(task) {
                schedule.starts[index] = Some(plan.starts[task]);
                schedule.modes[index] = self.ways[way].mode;
            }
        }
        schedule
    }

    /// The nearest ways and starts to a caller's schedule, which need not be feasible. A task that
    /// must be done but has no start there follows its predecessors.
    pub fn inward(&self, schedule: &Schedule) -> Plan {
        let is_started = |task: usize| schedule.starts[self.order[task]].is_some();
        let taken = self
            .groups
            .closure(|group| self.groups.members[group].iter().any(|&task| is_started(task)));
        let mut ways = vec![LEFT_OUT; self.len()];
        let mut starts = vec![0; self.len()];
        for (task, &index) in self.order.iter().enumerate() {
            if self.groups.of(task).is_some_and(|group| !taken[group]) {
                continue;
            }
            let named =
                self.ways_of(task).find(|&way| self.ways[way].mode == schedule.modes[index]);
            let way = named.unwrap_or(self.ways_of(task).start);
            let follows = || self.first_start_after(&self.links.into[task], way, &ways, &starts);
            let start = schedule.starts[index].unwrap_or_else(follows);
            let Way { earliest, latest, .. } = self.ways[way];
            starts[task] = self.clock_of(way).next_worked(start.clamp(earliest, latest));
            ways[task] = way as u32;
        }
        self.plan(ways, starts)
    }

    /// The first start of a way that its window and some arcs into its task allow.
    #[inline]
    pub fn first_start_after(
        &self,
        arcs: &[Arc],
        way: usize,
        ways: &[u32],
        starts: &[Period],
    ) -> Period {
        let binding = arcs.iter().filter(|arc| ways[arc.from()] != LEFT_OUT);
        let allowed = binding.map(|arc| {
            let entry = self.first_entry(arc, ways[arc.from()] as usize, starts[arc.from()]);
            self.first_start_with(way, arc.enters_finish, entry)
        });
        allowed.fold(self.ways[way].earliest, Period::max)
    }
}
