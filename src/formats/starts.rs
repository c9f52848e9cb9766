//! Gathers the rows of a schedule file, whatever its format.

use super::faults::shorten;
use super::options::Time;
use crate::model::limits::{MAX_TASKS, ensure_room};
use crate::model::{Error, Instance, Period, Result, Schedule};

pub(super) struct Starts<'a> {
    instance: &'a Instance,
    listed: Vec<bool>,
    pub schedule: Schedule,
}

impl<'a> Starts<'a> {
    pub fn new(instance: &'a Instance) -> Self {
        let count = instance.tasks().len();
        let schedule = std::iter::repeat_n(None, count).collect();
        Self { instance, listed: vec![false; count], schedule }
    }

    /// Notes a row's `start` and `start_date`. With neither, the task is left out.
    pub fn add(&mut self, id: &str, start: Option<Time>, date: Option<Time>) -> Result<()> {
        let Some(task) = self.instance.task_index(id) else {
            let unknown = &mut self.schedule.unknown_ids;
            ensure_room("unknown tasks", unknown.len(), MAX_TASKS)?;
            unknown.extend(start.or(date).map(|_| id.to_owned()));
            return Ok(());
        };
        if std::mem::replace(&mut self.listed[task], true) {
            let id = shorten(id);
            return Err(Error::input(format!("{id:?} is scheduled twice; give it one start")));
        }
        let start = start.or(date).map(|time| time.morning(self.instance)).transpose()?;
        if let (Some(start), Some(date)) = (start, date) {
            self.ensure_agreement(task, start, date)?;
        }
        self.schedule.starts[task] = start;
        Ok(())
    }

    /// Someone who edits one of the two must not see the edit ignored.
    fn ensure_agreement(&self, task: usize, start: Period, given: Time) -> Result<()> {
        let (Time::Date(date), Some(timeline)) = (given, self.instance.timeline()) else {
            return Ok(());
        };
        let is_milestone = self.instance.tasks()[task].duration == 0;
        let meant = timeline.morning(date);
        if start == meant || (is_milestone && start == timeline.evening(date)) {
            return Ok(());
        }
        Err(Error::input(format!(
            "start is {start}, but start_date {date} is period {meant}; make them agree, or remove one"
        )))
    }
}
