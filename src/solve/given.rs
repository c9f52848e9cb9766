//! Schedules that the caller gives: the one to start from, and those offered during the solve.

use super::Control;
use super::results::Results;
use crate::model::{Result, Schedule};

/// Makes the caller's schedule the baseline, and if it is feasible the schedule to beat.
pub(super) fn post_start(results: &Results, start: &Schedule) -> Result<()> {
    let check = results.instance.check(start).map_err(|error| error.at("the start schedule"))?;
    start.warnings().iter().for_each(|text| results.warn(format!("the start schedule: {text}")));
    if check.npv.is_some() {
        results.suggest_baseline(start)?;
    }
    if let Some(first) = check.violations.first() {
        let count = check.violations.len();
        results.warn(format!(
            "the start schedule needed repair (broken rules: {count}); the first: {}",
            first.message
        ));
    }
    post_if_feasible(results, start);
    Ok(())
}

/// The offers that fit the instance. The feasible ones count at once, just as they are.
pub(super) fn take_offers(results: &Results, control: &Control) -> Vec<Schedule> {
    let offers = control.take_offers();
    let mut offers: Vec<_> =
        offers.iter().map(|offer| offer.followed(results.instance).into_owned()).collect();
    offers.retain(|offer| {
        let fits = offer.ensure_fits(results.instance);
        fits.map_err(|error| results.warn(format!("an offered schedule was ignored: {error}")))
            .is_ok()
    });
    offers.iter().for_each(|offer| post_if_feasible(results, offer));
    offers
}

fn post_if_feasible(results: &Results, schedule: &Schedule) {
    // The results refuse a schedule that breaks a rule, which is no fault here.
    let _ = results.post(schedule);
}
