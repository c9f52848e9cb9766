//! A task that needs more of a resource than there is, wherever it starts.

use std::cmp::Reverse;

use super::capacity::Capacity;
use super::usage::{Job, Usage, Witness};
use super::windows::NEVER;
use super::wording::{Wording, quantity};

/// Calendar steps to read for each job and each step, which keeps the proof linear in both.
const EFFORT: usize = 32;

/// The largest demand that fits nowhere in its window.
pub(super) fn find(jobs: &[Job], capacity: &Capacity) -> Option<Witness> {
    let lowest = capacity.levels(0, NEVER).min()?;
    let mut doubtful: Vec<&Job> = jobs.iter().filter(|job| job.quantity > lowest).collect();
    doubtful.sort_by_key(|job| Reverse(job.quantity));
    let mut effort = EFFORT * (jobs.len() + capacity.steps_from(0).len());
    let &job = doubtful.into_iter().find(|job| fits_nowhere(job, capacity, &mut effort))?;
    Some(Witness { jobs: vec![job], from: job.earliest, to: job.latest_finish() })
}

/// False also once the effort is spent.
fn fits_nowhere(job: &Job, capacity: &Capacity, effort: &mut usize) -> bool {
    let mut start = job.earliest;
    let steps = capacity.steps_from(start);
    for (index, step) in steps.iter().enumerate() {
        if start > job.latest || step.from >= start + job.duration {
            break;
        }
        let Some(left) = effort.checked_sub(1) else { return false };
        *effort = left;
        if step.level < job.quantity {
            start = steps.get(index + 1).map_or(i64::MAX, |next| next.from);
        }
    }
    start > job.latest
}

/// The fault, and what the calendar would have to offer.
pub(super) fn describe(witness: &Witness, usage: &Usage, words: Wording) -> (String, String) {
    let &Witness { from, to, .. } = witness;
    let job = &witness.jobs[0];
    let capacity = usage.capacity(usage.terms.capacity, 1);
    let (task, resource) = (words.task(job.task), words.resource(usage.resource));
    let (needed, length) = (quantity(job.quantity), words.length(job.duration));
    let span = words.span(from, to);
    let most = capacity.levels(from, to).max().unwrap_or(0);
    let lack = if capacity.steps_from(0).len() == 1 {
        format!(", whose capacity is {}", quantity(most))
    } else if most < job.quantity {
        format!(", which has at most {} {span}, when the task has to run", quantity(most))
    } else {
        format!(" for {length} without a break {span}, and its calendar has no such stretch")
    };
    let fault = format!("Task {task} needs {needed} of {resource}{lack}");
    (fault, format!("give it {needed} for {length} in that time"))
}
