//! Durations and lags, with or without a unit: `5`, `5 days`, `2w`.

use super::number::Numbers;
use crate::formats::faults::shorten;
use crate::formats::options::whole_periods;
use crate::model::{Error, Period, PeriodUnit, Result, Timeline};

const UNITS: [(&[&str], Option<PeriodUnit>); 4] = [
    (&["", "period"], None),
    (&["d", "dy", "day", "wd", "workday", "working day"], Some(PeriodUnit::Day)),
    (&["w", "wk", "week"], Some(PeriodUnit::Week)),
    (&["mo", "mon", "mth", "month"], Some(PeriodUnit::Month)),
];

/// What one period of a table is.
pub(super) struct Lengths {
    /// The unit in the duration's heading, which a bare duration or lag has.
    heading: Option<PeriodUnit>,
    /// Known from a timeline; without one, the shortest unit of any duration.
    period: Option<PeriodUnit>,
    days_in_week: Option<usize>,
}

impl Lengths {
    pub fn new(heading_unit: &str, timeline: Option<&Timeline>) -> Result<Self> {
        let is_clock = ["h", "hr", "hour", "min", "minute"]
            .contains(&heading_unit.to_ascii_lowercase().trim_end_matches('s'));
        if is_clock && timeline.is_some() {
            return Err(Error::input(format!(
                "the durations are in {heading_unit}, but with a start date a period is a day; give them in days"
            )));
        }
        let worked =
            |timeline: &Timeline| timeline.working_days().iter().filter(|&&day| day).count();
        Ok(Self {
            heading: unit(heading_unit).flatten(),
            period: timeline.map(Timeline::unit),
            days_in_week: timeline.map(worked),
        })
    }

    pub fn observe(&mut self, duration: &str, numbers: &mut Numbers) {
        let (number, word) = split(duration);
        numbers.observe(number);
        // A milestone says nothing: `0 days` is how planning tools write one in any plan.
        if let (Some(unit), true) = (unit(word), number.contains(|c| ('1'..='9').contains(&c))) {
            let unit = unit.or(self.heading).unwrap_or(PeriodUnit::Day);
            self.period =
                PeriodUnit::ALL.into_iter().find(|&u| u == unit || Some(u) == self.period);
        }
    }

    pub fn duration(&self, cell: &str, numbers: &Numbers) -> Result<Period> {
        if cell.is_empty() {
            return Err(Error::input("the cell is empty; give a duration, or 0 for a milestone"));
        }
        self.periods(cell, numbers)
    }

    pub fn periods(&self, text: &str, numbers: &Numbers) -> Result<Period> {
        let refuse =
            |advice: &str| Error::input(format!("{:?} can't be used; {advice}", shorten(text)));
        let (number, word) = split(text);
        let unit = unit(word).filter(|_| !number.is_empty() && !number.ends_with('%'));
        let unit =
            unit.ok_or_else(|| refuse("give a whole number, alone or with days, weeks or months"))?;
        let number = numbers.quantity(number)?;
        let scale = match (unit.or(self.heading), self.period, self.days_in_week) {
            (Some(PeriodUnit::Week), _, Some(days)) => days as f64,
            (Some(unit), Some(period), days) if unit != period && number != 0.0 => {
                let timeline = match (unit, period, days) {
                    (PeriodUnit::Week, PeriodUnit::Day, None) => {
                        ", or give --start-date for weeks of 5 days"
                    }
                    _ => "",
                };
                let period = period.name();
                return Err(refuse(&format!(
                    "a period here is a {period}, so write it in {period}s{timeline}"
                )));
            }
            _ => 1.0,
        };
        whole_periods(number * scale).map_err(refuse)
    }
}

/// The number and the unit. MS Project ends an estimate with `?`.
fn split(text: &str) -> (&str, &str) {
    let text = text.trim_end_matches(['?', '.']);
    let number =
        text.trim_end_matches(|letter: char| letter.is_alphabetic() || letter.is_whitespace());
    (number, text[number.len()..].trim())
}

/// `Some(None)` for a number of periods; `None` for a unit that is not known.
fn unit(word: &str) -> Option<Option<PeriodUnit>> {
    let word = word.to_ascii_lowercase();
    let singular = word.strip_suffix('s').filter(|rest| !rest.is_empty()).unwrap_or(&word);
    UNITS.iter().find(|(names, _)| names.contains(&singular)).map(|found| found.1)
}
