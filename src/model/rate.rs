//! Yearly rates, and the warnings for a rate given in the wrong unit.

use super::{Error, Period, Result, Timeline};

pub(crate) fn validate_rate(name: &str, rate: f64) -> Result<()> {
    if rate.is_finite() && rate >= 0.0 {
        return Ok(());
    }
    Err(Error::input(format!("{name} is {rate:?}; give a finite rate of 0 or more")))
}

/// The continuous rate of one period that compounds to `annual` in a year.
pub(super) fn per_period(annual: f64, timeline: Option<&Timeline>) -> Result<f64> {
    validate_rate("annual_rate", annual)?;
    let timeline = timeline.ok_or_else(|| {
        Error::input(
            "annual_rate needs the length of a period; give a timeline (--start-date), or a discount_rate for one period instead",
        )
    })?;
    Ok(annual.ln_1p() / timeline.periods_per_year())
}

pub(super) fn percentage_warning(annual: f64) -> Option<String> {
    (annual > 1.0).then(|| {
        format!(
            "annual_rate is {annual}, which means {} % a year; for {annual} % give {}",
            annual * 100.0,
            annual / 100.0
        )
    })
}

/// A rate looks yearly if it has the size of one, and is ruinous as the rate of one period.
pub(super) fn yearly_warning(
    rate: f64,
    deadline: Period,
    timeline: Option<&Timeline>,
) -> Option<String> {
    let suspect = match timeline {
        Some(timeline) => rate >= 0.01 && rate * timeline.periods_per_year() >= 0.35,
        None => rate >= 0.02 && rate * f64::from(deadline) >= 1.0,
    };
    let unit = timeline.map_or("period", |timeline| timeline.unit().name());
    suspect.then(|| {
        format!(
            "discount_rate is {rate}, which looks like a yearly rate but applies to each {unit}: money at the deadline keeps {:.1} % of its worth. For a yearly rate give annual_rate (--annual-rate) and a timeline (--start-date)",
            100.0 * (-rate * f64::from(deadline)).exp()
        )
    })
}
