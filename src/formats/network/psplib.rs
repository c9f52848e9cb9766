//! PSPLIB's single-mode `.sm`: labelled counts, then tables with a line for each job.

use super::{Network, Words};
use crate::model::limits::{MAX_RESOURCES, MAX_TASKS};
use crate::model::{Error, Result};

pub(super) fn parse(mut file: Words) -> Result<Network> {
    let mut network = Network::default();
    let jobs = labelled(&mut file, "jobs")?.size("tasks", MAX_TASKS)?;
    let resources = labelled(&mut file, "renewable")?.size("resources", MAX_RESOURCES)?;
    for kind in ["nonrenewable", "doubly constrained"] {
        let mut line = labelled(&mut file, kind)?;
        let count = line.count(format_args!("the number of {kind} resources"))?;
        if count > 0 {
            return Err(line.here(Error::input(format!(
                "there are {count} {kind} resources, so this is a multi-mode file, which is not supported; give a single-mode .sm file"
            ))));
        }
    }
    labelled(&mut file, "PRECEDENCE RELATIONS")?;
    for job in 1..=jobs {
        let mut row = job_row(&mut file, job, "successors")?;
        network.read_successors(&mut row, job, jobs)?;
        row.end(format_args!("the successors of job {job}"));
    }
    labelled(&mut file, "REQUESTS/DURATIONS")?;
    for job in 1..=jobs {
        let mut row = job_row(&mut file, job, "duration")?;
        network.read_job(&mut row, resources)?;
        row.end(format_args!("the demands of job {job}"));
    }
    labelled(&mut file, "RESOURCEAVAILABILITIES")?;
    if resources > 0 {
        let mut row = table_row(&mut file, format_args!("the capacities"))?;
        network.read_capacities(&mut row, resources)?;
        row.end("the capacities");
        // A cut inside the last number would otherwise pass for a smaller capacity.
        if file.rest.is_empty() {
            return Err(file.truncated("its closing line of asterisks"));
        }
    }
    Ok(network)
}

/// Skips to the line that begins with `label`, and returns what follows its colon.
fn labelled<'a>(file: &mut Words<'a>, label: &str) -> Result<Words<'a>> {
    let letters = |text: &'a str| text.bytes().filter(u8::is_ascii_alphabetic);
    let wanted: Vec<u8> = label.bytes().filter(u8::is_ascii_alphabetic).collect();
    while let Some(mut line) = file.line() {
        let (name, value) =
            line.rest.split_once(':').unwrap_or((line.rest, &line.rest[line.rest.len()..]));
        let name: Vec<u8> = letters(name).take(wanted.len()).collect();
        if name.eq_ignore_ascii_case(&wanted) {
            line.rest = value;
            return Ok(line);
        }
    }
    Err(Error::input(format!(
        "there is no line {label:?}; the file is truncated, or is no PSPLIB .sm file"
    )))
}

/// The next line of numbers in a table, past its headings.
fn table_row<'a>(file: &mut Words<'a>, what: std::fmt::Arguments) -> Result<Words<'a>> {
    while let Some(line) = file.line() {
        if line.rest.starts_with(|first: char| first.is_ascii_digit()) {
            return Ok(line);
        } else if line.rest.starts_with('*') {
            return Err(line.here(Error::input(format!("the table ends before {what}; add that"))));
        }
    }
    Err(file.truncated(what))
}

/// The row of a job, past its number and its one mode.
fn job_row<'a>(file: &mut Words<'a>, job: usize, content: &str) -> Result<Words<'a>> {
    let mut row = table_row(file, format_args!("the {content} of job {job}"))?;
    let number = row.count("the job number")?;
    let fault = match row.count(format_args!("the mode of job {job}"))? {
        _ if number != job => {
            format!("job {number} stands where job {job} is due; list all in order")
        }
        1 => return Ok(row),
        modes => format!(
            "job {job} has {modes} modes, and multi-mode files are not supported; give a single-mode .sm file"
        ),
    };
    Err(row.here(Error::input(fault)))
}
