//! What the reduction of each feature starts from.

use super::Way;
use crate::model::{self, Instance, Period};

/// The tasks and ways that are kept, from which each feature builds its part.
pub(super) struct Source<'a> {
    pub instance: &'a Instance,
    pub horizon: Period,
    pub reach: Period,
    /// The instance's index of each task, and the other way round.
    pub order: Vec<usize>,
    pub number: Vec<Option<usize>>,
    pub ways: Vec<Way>,
    /// The clock for each of [`model::Calendars::times`].
    pub clock_of_time: &'a [usize],
}

impl<'a> Source<'a> {
    /// Each way as the instance has it.
    pub fn given_ways(&self) -> impl Iterator<Item = model::Way<'a>> {
        self.ways.iter().map(|way| {
            let task = &self.instance.tasks()[self.order[way.task]];
            model::Way::new(task, way.mode.map(|mode| &task.modes[mode]))
        })
    }

    /// The sum over the tasks of the largest of `(way, quantity)`, which are in order of the ways.
    pub fn most_in_all(&self, quantities: &[(usize, i64)]) -> i128 {
        let by_task = quantities.chunk_by(|a, b| self.ways[a.0].task == self.ways[b.0].task);
        by_task.map(|ways| ways.iter().map(|way| i128::from(way.1)).fold(0, i128::max)).sum()
    }
}
