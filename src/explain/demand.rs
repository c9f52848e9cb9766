//! A task that needs more of a resource than there is, wherever it starts.

use std::cmp::Reverse;
use std::ops::RangeInclusive;

use super::capacity::Capacity;
use super::effort::Effort;
use super::usage::{Job, Usage, Witness};
use super::windows::NEVER;
use crate::model::wording::{Wording, quantity};
use crate::model::{Points, Work};

/// The largest demand that fits nowhere in its window. A choice of modes has its own proof.
pub(super) fn find<'a>(jobs: &[Job<'a>], capacity: &Capacity) -> Option<Witness<'a>> {
    let lowest = capacity.levels(0, NEVER).min()?;
    let mut doubtful: Vec<&Job> =
        jobs.iter().filter(|job| job.has_one_way && job.quantity > lowest).collect();
    doubtful.sort_by_key(|job| Reverse(job.quantity));
    let effort = Effort::for_items(jobs.len() + capacity.steps_from(0).len());
    let &job = doubtful.into_iter().find(|job| {
        let starts = job.earliest.start..=job.latest.start;
        let work = job.time.map(|time| Work { duration: job.duration, time });
        work.is_some_and(|work| fits_nowhere(work, job.quantity, starts, capacity, &effort))
    })?;
    Some(Witness { jobs: vec![job], from: job.earliest.start, to: job.latest.finish })
}

/// False also once the effort is spent. The first start is a working period.
pub(super) fn fits_nowhere(
    work: Work,
    quantity: i64,
    starts: RangeInclusive<i64>,
    capacity: &Capacity,
    effort: &Effort,
) -> bool {
    let mut place = work.at(*starts.start());
    let steps = capacity.steps_from(place.start);
    for (index, step) in steps.iter().enumerate() {
        if place.start > *starts.end() || step.from >= place.finish {
            break;
        }
        if effort.step().is_none() {
            return false;
        }
        let end = steps.get(index + 1).map_or(2 * NEVER, |next| next.from);
        if step.level < quantity && work.time.between(step.from.max(place.start), end) > 0 {
            place = work.first(Points { start: end, finish: end });
        }
    }
    place.start > *starts.end()
}

/// The fault, and what the calendar would have to offer.
pub(super) fn describe(witness: &Witness, usage: &Usage, words: Wording) -> (String, String) {
    let &Witness { from, to, .. } = witness;
    let job = &witness.jobs[0];
    let capacity = usage.capacity(usage.own_capacity, 1);
    let task = words.task(job.task);
    let resource = words.resource(usage.resource);
    let needed = quantity(job.quantity);
    let length = words.length(job.duration);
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
