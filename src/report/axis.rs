//! Scales of time and of amounts, with ticks at round numbers and dates.

use std::fmt::{self, Write};

use jiff::ToSpan;

use super::text::Digits;
use crate::model::{PeriodUnit, Timeline};

const TIME_TICKS: f64 = 10.0;

pub(super) struct Axis {
    low: f64,
    high: f64,
    pub ticks: Vec<(f64, String)>,
}

impl Axis {
    pub fn time(first: i64, last: i64, timeline: Option<&Timeline>) -> Self {
        let (low, high) = (first as f64, last.max(first + 1) as f64);
        let step = round_step((high - low) / TIME_TICKS).max(1.0);
        let numbered = || multiples(step, low, high).map(|t| (t, Digits(0).plain(t))).collect();
        let dated = timeline.and_then(|timeline| date_ticks(timeline, low, high));
        let mut ticks = dated.unwrap_or_else(numbered);
        // A date at the very end would stick out, and read as later than the deadline.
        ticks.retain(|tick| timeline.is_none() || tick.0 < high - (high - low) / 40.0);
        Self { low, high, ticks }
    }

    /// Takes in 0 and all the amounts, with a little room to spare.
    pub fn amounts(amounts: impl Iterator<Item = f64>, ticks: f64) -> Self {
        let (low, high) = amounts.fold((0.0, 0.0), |(low, high), x| (x.min(low), x.max(high)));
        let high = if high - low > 1e-12 { high } else { 1.0 };
        let step = round_step((high - low) / ticks);
        let margin = (high - low) * 0.06;
        let (low, high) = (if low < 0.0 { low - margin } else { low }, high + margin);
        let (unit, suffix) = match high.max(-low) {
            1e4..1e6 => (1e3, "k"),
            1e6..1e9 => (1e6, "m"),
            1e9..1e12 => (1e9, "bn"),
            1e12..1e15 => (1e12, "tn"),
            _ => (1.0, ""),
        };
        let digits = Digits((0.99 - (step / unit).log10()).max(0.0) as usize);
        let label = |x: f64| if x == 0.0 { "0".into() } else { digits.plain(x / unit) + suffix };
        Self { low, high, ticks: multiples(step, low, high).map(|x| (x, label(x))).collect() }
    }

    /// How far along the axis a value lies, from 0 to 100.
    pub fn percent(&self, value: f64) -> f64 {
        (100.0 * (value - self.low) / (self.high - self.low)).clamp(0.0, 100.0)
    }

    pub fn contains(&self, value: f64) -> bool {
        (self.low..=self.high).contains(&value)
    }

    /// The labels, each placed by the custom property `--at`.
    pub fn labels(&self, html: &mut String, class: &str) -> fmt::Result {
        write!(html, r#"<div class="{class}" aria-hidden="true">"#)?;
        for (value, label) in &self.ticks {
            write!(html, r#"<span style="--at:{:.2}%">{label}</span>"#, self.percent(*value))?;
        }
        write!(html, "</div>")
    }
}

/// The least of 1, 2, 5, 10, 20 and so on, or of their tenths, that is no smaller.
fn round_step(least: f64) -> f64 {
    let power = 10_f64.powf(least.log10().floor());
    [1.0, 2.0, 5.0].map(|m| m * power).into_iter().find(|&s| s >= least).unwrap_or(10.0 * power)
}

fn multiples(step: f64, low: f64, high: f64) -> impl Iterator<Item = f64> {
    ((low / step).ceil() as i64..=(high / step).floor() as i64).map(move |n| n as f64 * step)
}

/// Days or weeks for a short plan, and the firsts of months or years for a long one.
fn date_ticks(timeline: &Timeline, low: f64, high: f64) -> Option<Vec<(f64, String)>> {
    let first = timeline.first_day(low as i32)?;
    timeline.first_day(high as i32)?;
    let months = (high - low) / timeline.periods_per_year() * 12.0;
    if months < 3.5 && timeline.unit() != PeriodUnit::Month {
        return day_ticks(timeline, low, high);
    }
    let least = months / TIME_TICKS;
    let within_year = [1, 2, 3, 6].into_iter().find(|&step| f64::from(step) >= least);
    let step = within_year.unwrap_or_else(|| 12 * round_step(least / 12.0).max(1.0) as i32);
    let format = if within_year.is_some() { "%b ’%y" } else { "%Y" };
    let firsts = first.first_of_year().series(step.months());
    let ticks = firsts.filter(|&day| day >= first.first_of_month()).filter_map(|day| {
        // A month that began well before the plan has no place on the axis.
        let near = timeline.unit() == PeriodUnit::Month || day >= first.saturating_sub(4.days());
        let period = f64::from(timeline.morning(day.max(first)));
        near.then(|| (period, day.strftime(format).to_string()))
    });
    Some(ticks.take_while(|&(period, _)| period <= high).collect())
}

/// Days or weeks, and for a plan of a day or two in hours, times of day.
fn day_ticks(timeline: &Timeline, low: f64, high: f64) -> Option<Vec<(f64, String)>> {
    let day = timeline.periods_per_day() as f64;
    if day > 1.0 && high - low <= 2.0 * day {
        let label = |t: f64| {
            let moment = timeline.first_moment(t as i32)?;
            Some(format!("{} {}", moment.date.strftime("%a"), moment.time_of_day()?))
        };
        let step = ((high - low) / TIME_TICKS).ceil();
        return multiples(step, low, high).map(|t| Some((t, label(t)?))).collect();
    }
    let week = (timeline.periods_per_year() / 52.0 / day).round();
    let least = ((high - low) / day / TIME_TICKS).ceil();
    let days = if least <= 2.0 { least } else { (least / week).ceil() * week };
    let tick = |t: f64| {
        let date = timeline.first_day(t as i32)?;
        Some((f64::from(timeline.morning(date)).max(low), date.strftime("%-d %b").to_string()))
    };
    multiples(days * day, low, high).map(tick).collect()
}
