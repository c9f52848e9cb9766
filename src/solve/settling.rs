//! The last step of a solve: tasks whose place does not matter start early, or stay where they were.

use std::sync::Arc;
use std::time::{Duration, Instant};

use super::findings::Valued;
use super::results::Results;
use super::{Config, Control};
use crate::analysis::settle;
use crate::model::{Objective, Result, Schedule, StopReason};

/// How long it goes on past the time limit or a cancel.
const GRACE: Duration = Duration::from_millis(100);

pub(super) fn settle_best(
    results: &Results,
    config: &Config,
    control: &Control,
    end: Option<Instant>,
) -> Result<()> {
    let Some(best) = results.findings().best.clone() else { return Ok(()) };
    let began = Instant::now();
    let is_overdue = || {
        began.elapsed() > GRACE
            && (control.is_cancelled()
                || results.findings().stop_reason == Some(StopReason::Cancelled)
                || end.is_some_and(|end| Instant::now() > end))
    };
    let found = Schedule::from_placements(&best.placements);
    let settled = settle(results.instance, &found, config.start.as_ref(), &is_overdue);
    if settled == found {
        return Ok(());
    }
    let timetable = results.instance.timetable(&settled)?;
    let valued = Valued::new(&timetable);
    let keeps_value = results.instance.objective() == Objective::Finish || valued.npv >= best.npv;
    if keeps_value && timetable.violations(&settled).is_empty() {
        results.update(|findings| {
            findings.improvements += u64::from(findings.is_improved_by(&valued));
            findings.best = Some(Arc::new(valued));
        });
    }
    Ok(())
}
