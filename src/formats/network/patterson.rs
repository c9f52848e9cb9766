//! Patterson's `.rcp`: one stream of numbers, in which line ends mean nothing.

use super::{Network, Words};
use crate::model::Result;
use crate::model::limits::{MAX_RESOURCES, MAX_TASKS};

pub(super) fn parse(mut words: Words) -> Result<Network> {
    let mut network = Network::default();
    let jobs = words.size("tasks", MAX_TASKS)?;
    let resources = words.size("resources", MAX_RESOURCES)?;
    network.read_capacities(&mut words, resources)?;
    for job in 1..=jobs {
        network.read_job(&mut words, resources)?;
        network.read_successors(&mut words, job, jobs)?;
    }
    words.end(format_args!("the last of the {jobs} jobs"));
    Ok(network)
}
