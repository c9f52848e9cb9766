//! Dates as spreadsheets show them: `2027-03-04`, `4 Mar 2027`, `Thu 3/4/27 8:00 AM`.

use jiff::civil::Date;

use super::number::Numbers;
use super::{Clues, Reading, Readings};
use crate::formats::faults::shorten;
use crate::formats::options::{Time, whole_periods};
use crate::model::{Error, Result};

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];
/// Words around a date that say nothing more about its day.
const FILLERS: [&str; 9] =
    ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday", "am", "pm"];
/// No date is longer, even with its weekday and time.
const MAX_LENGTH: usize = 60;

/// Whether a file writes the day or the month first.
#[derive(Default)]
pub(super) struct Dates(Clues);

impl Dates {
    pub fn observe(&mut self, cell: &str) {
        self.0.observe(&readings(cell));
    }

    /// A date, or a number of periods.
    pub fn time(&self, cell: &str, numbers: &Numbers) -> Result<Time> {
        if let Some(date) = self.date(cell) {
            return date.map(Time::Date);
        }
        let periods = numbers
            .quantity(cell)
            .map_err(|_| "give a number of periods, or a day of the calendar like 2027-01-04");
        let refuse = |advice| Error::input(format!("{:?} can't be used; {advice}", shorten(cell)));
        periods.and_then(whole_periods).map(Time::Period).map_err(refuse)
    }

    /// `None` if the cell is no date at all.
    pub fn date(&self, cell: &str) -> Option<Result<Date>> {
        match self.0.settle(readings(cell)) {
            Reading::Settled(date) => Some(Ok(date)),
            Reading::Ambiguous(one, other) => Some(Err(Error::input(format!(
                "{:?} is ambiguous: the day or the month may come first; write {one} or {other}",
                shorten(cell)
            )))),
            Reading::Invalid => None,
        }
    }
}

/// The date if the day comes first, and if the month does.
fn readings(cell: &str) -> Readings<Date> {
    if !(6..MAX_LENGTH).contains(&cell.len()) {
        return [None; 2];
    }
    let text = without_time(cell).to_ascii_lowercase();
    let words = text.split([' ', '\u{a0}', '\u{202f}', '/', '-', '.', ',']);
    let is_filler = |word: &str| word.len() > 1 && FILLERS.iter().any(|f| f.starts_with(word));
    let words: Vec<_> = words.filter(|word| !word.is_empty() && !is_filler(word)).collect();
    let is_named = |month: &str| month.starts_with(|first: char| first.is_ascii_alphabetic());
    let certain = match words[..] {
        [all] if all.len() == 8 && all.is_ascii() => date(&all[..4], &all[4..6], &all[6..]),
        [year, month, day] if year.len() == 4 && !is_named(year) && !is_named(day) => {
            date(year, month, day)
        }
        [month, day, year] if is_named(month) => date(year, month, day),
        // Only places that put the day first write dots.
        [day, month, year] if is_named(month) || text.contains('.') => date(year, month, day),
        [first, second, year] => return [date(year, second, first), date(year, first, second)],
        _ => None,
    };
    [certain; 2]
}

/// Dates count by the day.
fn without_time(cell: &str) -> &str {
    let Some((head, _)) = cell.split_once(':') else { return cell };
    head.trim_end_matches(|letter: char| letter.is_ascii_digit()).trim_end_matches('T')
}

fn date(year: &str, month: &str, day: &str) -> Option<Date> {
    let year = match (year.len(), year.parse::<i16>().ok()?) {
        (2, short) => 2000 + short,
        (4, full) if full >= 1900 => full,
        _ => return None,
    };
    let named = || (1..).zip(MONTHS).find(|(_, name)| month.len() > 2 && name.starts_with(month));
    let month = month.parse().ok().or_else(|| Some(named()?.0))?;
    let day = ["st", "nd", "rd", "th"].iter().find_map(|end| day.strip_suffix(end)).unwrap_or(day);
    Date::new(year, month, day.parse().ok()?).ok()
}
