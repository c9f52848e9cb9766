//! Task tables and schedules as spreadsheets save them.

mod write;

pub(super) use write::write_solution;

use crate::model::{Error, Instance, Result, Schedule};

pub(super) fn read_schedule(_text: &str, _instance: &Instance) -> Result<Schedule> {
    Err(Error::input("this format is not read yet; give JSON"))
}
