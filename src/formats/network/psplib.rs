//! PSPLIB's `.sm` and `.mm`: labelled counts, then tables with a line for each job or mode.

use super::jobs::Network;
use super::words::Words;
use crate::model::limits::{MAX_MODES, MAX_RESOURCES, MAX_STOCKS, MAX_TASKS, ensure_within};
use crate::model::{Error, Result};

pub(super) fn parse(mut file: Words) -> Result<Network> {
    let jobs = labelled(&mut file, "jobs")?.size("tasks", MAX_TASKS)?;
    let resources = labelled(&mut file, "renewable")?.size("resources", MAX_RESOURCES)?;
    let stocks = labelled(&mut file, "nonrenewable")?.size("stocks", MAX_STOCKS)?;
    Network::ensure_none_doubly_constrained(&mut labelled(&mut file, "doubly constrained")?)?;
    let mut network = Network::new(resources, stocks);

    labelled(&mut file, "PRECEDENCE RELATIONS")?;
    let mut mode_counts = Vec::new();
    let mut all_modes = 0;
    for job in 1..=jobs {
        let mut row = job_row(&mut file, job, "successors")?;
        let modes = row.size("modes", MAX_MODES)?;
        if modes == 0 {
            return Err(row.here(Error::input(format!("job {job} has 0 modes; give 1 or more"))));
        }
        all_modes += modes;
        ensure_within("modes", all_modes, MAX_MODES).map_err(|error| row.here(error))?;
        mode_counts.push(modes);
        network.read_successors(&mut row, job, jobs)?;
        row.end(format_args!("the successors of job {job}"));
    }

    labelled(&mut file, "REQUESTS/DURATIONS")?;
    for (job, count) in (1..).zip(mode_counts) {
        let modes = (1..=count).map(|mode| {
            let mut row = mode_row(&mut file, job, mode)?;
            let mode = network.read_mode(&mut row, job, mode)?;
            row.end(format_args!("the demands of job {job}"));
            Ok(mode)
        });
        let modes = modes.collect::<Result<_>>()?;
        network.add_job(job, modes);
    }

    labelled(&mut file, "RESOURCEAVAILABILITIES")?;
    if resources + stocks > 0 {
        let mut row = table_row(&mut file, format_args!("the capacities"))?;
        network.read_capacities(&mut row)?;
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
        "there is no line {label:?}; the file is truncated, or is no PSPLIB .sm or .mm file"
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

/// The row of a job, past its number.
fn job_row<'a>(file: &mut Words<'a>, job: usize, content: &str) -> Result<Words<'a>> {
    let mut row = table_row(file, format_args!("the {content} of job {job}"))?;
    row.expect("job", job)?;
    Ok(row)
}

/// The row of a mode, past its number. Only that of a job's first mode names the job.
fn mode_row<'a>(file: &mut Words<'a>, job: usize, mode: usize) -> Result<Words<'a>> {
    let mut row = match mode {
        1 => job_row(file, job, "duration")?,
        _ => table_row(file, format_args!("mode {mode} of job {job}"))?,
    };
    row.expect("mode", mode)?;
    Ok(row)
}
