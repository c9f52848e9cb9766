//! Keeping time on a very large plan, where one pass over all tasks is long enough to be noticed.
//!
//! Reducing a plan, levelling its baseline and settling its tasks can't be cut short. So the search
//! leaves time for the last two, and none of them is begun while the caller waits for the result.

use std::time::Duration;

use crate::model::Instance;

/// Up to this size, those steps are over within the time that a solve has to stop.
pub(super) const MOST_TASKS_OF_USUAL_PLAN: usize = 30_000;
/// What levelling and settling take together, with every feature, on a typical core.
const CLOSING_PER_TASK: Duration = Duration::from_micros(10);

pub(super) fn is_large(instance: &Instance) -> bool {
    instance.tasks().len() > MOST_TASKS_OF_USUAL_PLAN
}

fn closing_time(instance: &Instance) -> Duration {
    if is_large(instance) {
        CLOSING_PER_TASK * instance.tasks().len() as u32
    } else {
        Duration::ZERO
    }
}

/// The part of a time limit that the search may take: at least four fifths.
pub(super) fn search_time(instance: &Instance, limit: Duration) -> Duration {
    limit - closing_time(instance).min(limit / 5)
}

/// The baseline matters less than settling, which comes after it and must not be crowded out.
pub(super) fn may_level(instance: &Instance, left: Duration) -> bool {
    left >= closing_time(instance) * 3 / 4
}

pub(super) fn may_settle(instance: &Instance, left: Duration) -> bool {
    !(is_large(instance) && left.is_zero())
}
