//! Patterson's `.rcp`: one stream of numbers, in which line ends mean nothing.

use super::jobs::Network;
use super::words::Words;
use crate::model::Result;
use crate::model::limits::{MAX_RESOURCES, MAX_STOCKS, MAX_TASKS};

pub(super) fn parse(mut words: Words) -> Result<Network> {
    let jobs = words.size("tasks", MAX_TASKS)?;
    let resources = words.size("resources", MAX_RESOURCES)?;
    read_jobs(words, jobs, resources, 0)
}

/// Whether the file begins as those of Koné, Artigues, Lopez and Mongeau do: a line that counts
/// jobs, resources and stocks, and a line with a number for each resource and stock.
pub(super) fn names_stocks(text: &str) -> bool {
    let mut lines = text.split(['\n', '\r']).filter(|line| !line.trim().is_empty());
    let mut words = || lines.next().unwrap_or_default().split_whitespace();
    match words().take(4).map(str::parse::<u16>).collect::<Vec<_>>()[..] {
        [_, Ok(resources), Ok(stocks @ 1..)] => {
            words().count() == usize::from(resources) + usize::from(stocks)
        }
        _ => false,
    }
}

/// In such a file, a job's demands are followed by what it consumes and produces of each stock.
pub(super) fn parse_with_stocks(mut words: Words) -> Result<Network> {
    let jobs = words.size("tasks", MAX_TASKS)?;
    let resources = words.size("resources", MAX_RESOURCES)?;
    let stocks = words.size("stocks", MAX_STOCKS)?;
    read_jobs(words, jobs, resources, stocks)
}

fn read_jobs(mut words: Words, jobs: usize, resources: usize, stocks: usize) -> Result<Network> {
    let mut network = Network::new(resources, stocks);
    network.read_capacities(&mut words)?;
    for job in 1..=jobs {
        let mut mode = network.read_work(&mut words, job, 1)?;
        let mut consumes = Vec::new();
        let mut produces = Vec::new();
        for stock in 0..stocks {
            consumes.extend(network.read_use(&mut words, job, "consumes", stock)?);
            produces.extend(network.read_use(&mut words, job, "produces", stock)?);
        }
        // The generator drew quantities for the dummy jobs too, which the published results leave out.
        let is_dummy = mode.duration == Some(0) && (job == 1 || job == jobs);
        if !is_dummy {
            mode.consumes = Some(consumes);
            mode.produces = Some(produces);
        }
        network.add_job(job, vec![mode]);
        network.read_successors(&mut words, job, jobs)?;
    }
    words.end(format_args!("the last of the {jobs} jobs"));
    Ok(network)
}
