//! Instance and schedule JSON.

mod calendar;
mod entry_counter;
mod instance;
mod node;
mod object;
mod schedule;
mod syntax;
mod task;
mod write_instance;
mod write_solution;
mod write_what_if;

pub(super) use instance::read_instance;
pub(super) use schedule::read_schedule;
pub(super) use write_instance::write_instance;
pub(super) use write_solution::write_solution;
pub(super) use write_what_if::write_what_if;

use crate::model::{Error, Instance, PeriodUnit, Result};
use node::Node;

/// The newest version that is read.
const FORMAT_VERSION: u32 = 2;

/// The oldest version that holds an instance's rules, and so its schedules.
fn version_needed(instance: &Instance) -> u32 {
    let mut spans = instance.resources().iter().flat_map(|resource| &resource.calendar);
    let has_idle_span = spans.any(|span| span.from == span.to);
    if instance.features().next().is_some() || is_in_hours(instance) || has_idle_span {
        2
    } else {
        1
    }
}

fn is_in_hours(instance: &Instance) -> bool {
    instance.timeline().is_some_and(|timeline| timeline.unit() == PeriodUnit::Hour)
}

/// Comes before all other checks, since a newer file's keys would only look misspelt.
fn ensure_known_version(version: Option<Node>) -> Result<()> {
    let Some(version) = version else { return Ok(()) };
    let advice = match version.raw().parse::<f64>() {
        Ok(number) if (1..=FORMAT_VERSION).any(|known| number == f64::from(known)) => return Ok(()),
        Ok(number) if number > f64::from(FORMAT_VERSION) => {
            format!(", newer than the {FORMAT_VERSION} that this release reads; upgrade mspacs")
        }
        _ => format!("; give a whole number from 1 to {FORMAT_VERSION}"),
    };
    Err(Error::input(format!("format_version is {}{advice}", version.shown())))
}
