//! One resource and the tasks that use it, as the proofs about resources see them.

use super::capacity::Capacity;
use super::windows::Windows;
use crate::model::{Instance, Period, Resource, gcd, millionths};

/// A task's use of one resource.
#[derive(Clone, Copy, Debug)]
pub(super) struct Job {
    pub task: usize,
    pub quantity: i64,
    pub duration: i64,
    pub earliest: i64,
    pub latest: i64,
    pub fixed: bool,
}

impl Job {
    pub fn latest_finish(&self) -> i64 {
        self.latest + self.duration
    }

    pub fn work(&self) -> i128 {
        i128::from(self.quantity) * i128::from(self.duration)
    }
}

/// Jobs that the resource can't serve in the periods `from .. to`.
#[derive(Debug)]
pub(super) struct Witness {
    pub jobs: Vec<Job>,
    pub from: i64,
    pub to: i64,
}

/// The two things that a repair may change.
#[derive(Clone, Copy, Debug)]
pub(super) struct Terms {
    pub deadline: i64,
    /// The resource's own capacity, which holds wherever its calendar is silent.
    pub capacity: i64,
}

pub(super) struct Usage<'a> {
    pub resource: usize,
    /// The terms of the instance.
    pub terms: Terms,
    /// Every demand is a multiple of this, so a part of it is no use to any task.
    pub unit: i64,
    /// `(task, quantity)`, by earliest start.
    uses: Vec<(usize, i64)>,
    /// `(first period, level)`; a negative level stands for [`Terms::capacity`].
    calendar: Vec<(Period, i64)>,
    instance: &'a Instance,
    windows: &'a Windows,
}

impl<'a> Usage<'a> {
    /// One for each resource that some task uses. No window may be empty.
    pub fn all(instance: &'a Instance, windows: &'a Windows) -> Vec<Self> {
        let mut tasks: Vec<_> = instance.tasks().iter().enumerate().collect();
        tasks.retain(|(_, task)| task.duration > 0);
        tasks.sort_by_key(|&(index, _)| windows.0[index].earliest);
        let mut uses = vec![Vec::new(); instance.resources().len()];
        for (index, task) in tasks {
            for demand in task.demands.iter().filter(|demand| millionths(demand.quantity) > 0) {
                uses[demand.resource].push((index, millionths(demand.quantity)));
            }
        }
        let used = uses.into_iter().enumerate().filter(|(_, uses)| !uses.is_empty());
        used.map(|(resource, uses)| Self::new(instance, windows, resource, uses)).collect()
    }

    fn new(
        instance: &'a Instance,
        windows: &'a Windows,
        resource: usize,
        uses: Vec<(usize, i64)>,
    ) -> Self {
        let given = &instance.resources()[resource];
        let marked = Resource { calendar: given.calendar.clone(), ..Resource::new("", -1.0) };
        let deadline = instance.deadline().into();
        Self {
            resource,
            terms: Terms { deadline, capacity: millionths(given.capacity) },
            unit: uses.iter().fold(0, |unit, &(_, quantity)| gcd(quantity, unit)),
            uses,
            calendar: marked.capacity_steps(),
            instance,
            windows,
        }
    }

    /// As if no other task used the resource.
    pub fn only(&self, job: &Job) -> Self {
        Self::new(self.instance, self.windows, self.resource, vec![(job.task, job.quantity)])
    }

    /// By earliest start.
    pub fn jobs(&self, deadline: i64) -> Vec<Job> {
        let job = |&(task, quantity): &(usize, i64)| {
            let window = &self.windows.0[task];
            let (earliest, latest) = (window.earliest, window.latest(deadline));
            Job { task, quantity, duration: window.duration, earliest, latest, fixed: window.fixed }
        };
        self.uses.iter().map(job).collect()
    }

    /// The capacity over time, rounded down to multiples of `unit`.
    pub fn capacity(&self, own: i64, unit: i64) -> Capacity {
        Capacity::new(self.calendar.iter().map(|&(from, level)| {
            let level = if level < 0 { own } else { level };
            (from.into(), level - level % unit)
        }))
    }
}
