//! A caller's schedule, which need not be complete or feasible.

use super::{Error, Instance, Period, Result};

/// Start times by task index, to be checked or to start a solve from.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Schedule {
    pub(crate) starts: Vec<Option<Period>>,
    /// Ids in the file that name no task of the instance.
    pub(crate) unknown_ids: Vec<String>,
}

impl Schedule {
    /// The start of each task, or `None` where the schedule leaves it out.
    pub fn starts(&self) -> &[Option<Period>] {
        &self.starts
    }

    /// The starts, if no task is left out.
    pub(crate) fn complete(&self) -> Option<Vec<Period>> {
        self.starts.iter().copied().collect()
    }

    pub(crate) fn ensure_fits(&self, instance: &Instance) -> Result<()> {
        let (starts, tasks) = (self.starts.len(), instance.tasks().len());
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
        Self { starts: starts.into_iter().map(Into::into).collect(), unknown_ids: Vec::new() }
    }
}
