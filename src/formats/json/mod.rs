//! Instance and schedule JSON.

mod instance;
mod node;
mod schedule;
mod syntax;
mod timeline;
mod write;

pub(super) use instance::read_instance;
pub(super) use schedule::read_schedule;
pub(super) use write::{write_instance, write_solution};

use crate::model::{Error, Result};
use node::Node;

/// The version that is written, and the newest that is read.
const FORMAT_VERSION: u32 = 1;

/// Comes before all other checks, since a newer file's keys would only look misspelt.
fn ensure_known_version(version: Option<Node>) -> Result<()> {
    let Some(version) = version else { return Ok(()) };
    let advice = match version.raw().parse::<f64>() {
        Ok(number) if (1..=FORMAT_VERSION).any(|known| number == f64::from(known)) => return Ok(()),
        Ok(number) if number > f64::from(FORMAT_VERSION) => {
            format!(", newer than the {FORMAT_VERSION} that this release reads; upgrade mspacs")
        }
        _ => format!("; give the number {FORMAT_VERSION}"),
    };
    Err(Error::input(format!("format_version is {}{advice}", version.shown())))
}
