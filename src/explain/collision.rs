//! Tasks that have to run at the same time, and together need more than there is.

use super::capacity::Capacity;
use super::usage::{Job, Usage, Witness};
use super::wording::{Wording, quantity};

/// Among the tasks with a fixed start.
pub(super) fn find_fixed(jobs: &[Job], capacity: &Capacity) -> Option<Witness> {
    let fixed: Vec<Job> = jobs.iter().copied().filter(|job| job.fixed).collect();
    find(&fixed, capacity)
}

/// The first stretch of time in which the jobs that must be running exceed the capacity.
pub(super) fn find(jobs: &[Job], capacity: &Capacity) -> Option<Witness> {
    let mut changes = Vec::new();
    for job in jobs {
        let core = core(job);
        if !core.is_empty() {
            changes.extend([(core.start, job.quantity), (core.end, -job.quantity)]);
        }
    }
    changes.sort_unstable();
    let mut load = 0;
    let (from, to) = changes.windows(2).find_map(|pair| {
        let (begin, end) = (pair[0].0, pair[1].0);
        load += i128::from(pair[0].1);
        let steps = (begin < end).then(|| capacity.steps_from(begin))?;
        let mut within = steps.iter().take_while(|step| step.from < end);
        let short = within.position(|step| load > step.level.into())?;
        let to = steps.get(short + 1).map_or(end, |next| next.from.min(end));
        Some((steps[short].from.max(begin), to))
    })?;
    let jobs = jobs.iter().copied().filter(|job| core(job).contains(&from)).collect();
    Some(Witness { jobs, from, to })
}

/// The periods in which a job runs wherever it starts.
fn core(job: &Job) -> std::ops::Range<i64> {
    job.latest..job.earliest + job.duration
}

/// The fault, and what the calendar would have to offer.
pub(super) fn describe(witness: &Witness, usage: &Usage, words: Wording) -> (String, String) {
    let Witness { jobs, from, to } = witness;
    let needed = quantity(jobs.iter().map(|job| i128::from(job.quantity)).sum::<i128>());
    let available = quantity(usage.capacity(usage.terms.capacity, 1).at(*from));
    let held = match jobs.iter().all(|job| job.fixed) {
        true => "are fixed to run",
        false => "are held by their links and dates to run",
    };
    let fault = format!(
        "Tasks {} {held} together {}, when they need {needed} of {} and it has {available}",
        words.tasks(jobs.iter().map(|job| job.task)),
        words.span(*from, *to),
        words.resource(usage.resource),
    );
    (fault, format!("give it {needed} in that time"))
}
