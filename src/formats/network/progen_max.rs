//! ProGen/max's `.sch`: a line of counts, a line of arcs for each job, a line of demands for each
//! job, and the capacities. Jobs count from 0, and the count leaves out the first and the last.

use super::arcs::{self, Arc};
use super::jobs::Network;
use super::words::Words;
use crate::model::limits::{
    MAX_LINKS, MAX_RESOURCES, MAX_STOCKS, MAX_TASKS, ensure_room, ensure_within,
};
use crate::model::{Error, Result};

pub(super) fn parse(mut file: Words) -> Result<Network> {
    let mut counts = line(&mut file, format_args!("its counts"))?;
    let jobs = counts.size("tasks", MAX_TASKS)? + 2;
    ensure_within("tasks", jobs, MAX_TASKS).map_err(|error| counts.here(error))?;
    let resources = counts.size("resources", MAX_RESOURCES)?;
    let stocks = if counts.is_empty() { 0 } else { counts.size("stocks", MAX_STOCKS)? };
    if !counts.is_empty() {
        Network::ensure_none_doubly_constrained(&mut counts)?;
    }
    counts.end("the four counts");
    let mut network = Network::new(resources, stocks);

    let mut arcs = Vec::new();
    for job in 0..jobs {
        let mut row = job_row(&mut file, job, "successors")?;
        read_arcs(&mut row, job, jobs, &mut arcs)?;
        row.end(format_args!("the lags of job {job}"));
    }
    for job in 0..jobs {
        let mut row = job_row(&mut file, job, "duration")?;
        let mode = network.read_mode(&mut row, job, 1)?;
        network.add_job(job, vec![mode]);
        row.end(format_args!("the demands of job {job}"));
    }
    if resources + stocks > 0 {
        network.read_capacities(&mut file)?;
    }
    file.end("the capacities");

    // Job 0 is the project's start, so an arc into it is a date.
    if arcs.iter().any(|arc| arc.to == 0) {
        network.jobs[0].fixed_start = Some(0);
    }
    network.links = arcs::into_links(jobs, &arcs);
    Ok(network)
}

/// Reads how many successors a job has, then each of them, and then the lag to each.
fn read_arcs(row: &mut Words, from: usize, jobs: usize, arcs: &mut Vec<Arc>) -> Result<()> {
    let first = arcs.len();
    for _ in 0..row.count(format_args!("the number of successors of job {from}"))? {
        ensure_room("links", arcs.len(), MAX_LINKS)?;
        let to = row.job(format_args!("a successor of job {from}"), 0..=jobs - 1)?;
        arcs.push(Arc { from, to, lag: 0 });
    }
    for Arc { to, lag, .. } in &mut arcs[first..] {
        *lag = row.lag(format_args!("the lag from job {from} to job {to}"))?;
        if *to == from && *lag > 0 {
            let fault = format!("job {from} starts {lag} after itself; remove that successor");
            return Err(row.here(Error::input(fault)));
        }
    }
    Ok(())
}

fn line<'a>(file: &mut Words<'a>, what: std::fmt::Arguments) -> Result<Words<'a>> {
    file.line().ok_or_else(|| file.truncated(what))
}

/// The row of a job, past its number and its one mode.
fn job_row<'a>(file: &mut Words<'a>, job: usize, content: &str) -> Result<Words<'a>> {
    let mut row = line(file, format_args!("the {content} of job {job}"))?;
    row.expect("job", job)?;
    match row.count(format_args!("the mode of job {job}"))? {
        1 => Ok(row),
        modes => Err(row.here(Error::input(format!(
            "job {job} has {modes} modes, but a link's lag can't depend on the mode; give a single-mode .sch file"
        )))),
    }
}
