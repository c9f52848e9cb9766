//! The last step of a solve: tasks whose place does not matter start early, or stay where they were.

use std::sync::Arc;

use super::findings::Valued;
use super::results::Results;
use super::{Config, large_plans};
use crate::analysis::settle;
use crate::model::{Objective, Result, Schedule};

pub(super) fn settle_best(results: &Results, config: &Config) -> Result<()> {
    if !large_plans::may_settle(results.instance, results.time_left()) {
        return Ok(());
    }
    let Some(best) = results.findings().best.clone() else { return Ok(()) };
    let is_overdue = results.overdue_check();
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
