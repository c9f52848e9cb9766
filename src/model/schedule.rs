//! A caller's schedule, which need not be complete or feasible, and one task's place in a solution.

use std::sync::Arc;

use super::{Error, Instance, Origin, Outcome, Period, Result, item};

/// When and how a task is done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Placement {
    /// The time at which it starts.
    pub start: Period,
    /// The end of its last working period, which breaks may put off.
    pub finish: Period,
    /// The index of its mode, where it has modes.
    pub mode: Option<usize>,
}

/// Start times and modes by task index, to be checked or to start a solve from.
///
/// One that was read from a file, or taken from a solution with [`crate::Solution::schedule`], knows the
/// ids of its tasks and modes. A check or a solve then follows them through edits of the instance.
#[derive(Clone, Debug, Default)]
pub struct Schedule {
    pub(crate) starts: Vec<Option<Period>>,
    /// As many as there are starts.
    pub(crate) modes: Vec<Option<usize>>,
    /// Ids in the file that name no task of the instance.
    pub(crate) unknown_ids: Vec<String>,
    /// Optional tasks that the file neither starts nor says to be left out, ascending.
    pub(crate) unlisted: Vec<usize>,
    pub(crate) outcome: Outcome,
    /// It has as many tasks as there are starts.
    pub(crate) origin: Option<Arc<Origin>>,
    pub(crate) warnings: Vec<String>,
}

/// Two schedules that say the same are equal, wherever each came from.
impl PartialEq for Schedule {
    fn eq(&self, other: &Self) -> bool {
        self.starts == other.starts
            && self.modes == other.modes
            && self.unknown_ids == other.unknown_ids
            && self.unlisted == other.unlisted
    }
}

impl Eq for Schedule {}

impl Schedule {
    /// The schedule of a solution, or of a progress report.
    pub fn from_placements(placements: &[Option<Placement>]) -> Self {
        let starts = placements.iter().map(|placed| placed.map(|placed| placed.start));
        let modes = placements.iter().map(|placed| placed.and_then(|placed| placed.mode));
        Self { modes: modes.collect(), ..starts.collect() }
    }

    /// The start of each task, or `None` where the schedule leaves it out.
    pub fn starts(&self) -> &[Option<Period>] {
        &self.starts
    }

    /// The index of each task's mode, where the schedule names one.
    pub fn modes(&self) -> &[Option<usize>] {
        &self.modes
    }

    /// What was left out of the file that this was read from. A solve passes them on.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// Names the mode of a task by its index, or none.
    pub fn set_mode(&mut self, task: usize, mode: Option<usize>) -> Result<()> {
        item("task", &self.modes, task)?;
        self.modes[task] = mode;
        Ok(())
    }

    /// How many of its tasks these placements start at another time.
    pub(crate) fn moved(&self, placements: &[Option<Placement>]) -> usize {
        let both = self.starts.iter().zip(placements).filter_map(|(old, new)| old.zip(*new));
        both.filter(|(old, new)| *old != new.start).count()
    }

    pub(crate) fn ensure_fits(&self, instance: &Instance) -> Result<()> {
        let starts = self.starts.len();
        let tasks = instance.tasks().len();
        if starts == tasks {
            return Ok(());
        }
        Err(Error::input(format!(
            "the schedule has {starts} starts for {tasks} tasks; give one for each task, by index"
        )))
    }
}

impl<Start: Into<Option<Period>>> FromIterator<Start> for Schedule {
    fn from_iter<I: IntoIterator<Item = Start>>(starts: I) -> Self {
        let starts: Vec<_> = starts.into_iter().map(Into::into).collect();
        Self { modes: vec![None; starts.len()], starts, ..Self::default() }
    }
}
