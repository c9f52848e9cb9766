//! The `timeline` of an instance file.

use jiff::civil::Date;

use super::node::Node;
use crate::model::{PeriodUnit, Timeline};

pub(super) const WEEKDAYS: [&str; 7] =
    ["Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday"];

/// After a fault this is a stand-in, so that the file's dates raise no faults of their own.
pub(super) fn read_timeline(node: Node, start_option: Option<Date>) -> Timeline {
    let keys = &["start", "period", "working_days", "holidays"];
    let Some(fields) = node.fields("timeline", keys).map(|fields| fields.strict()) else {
        return Timeline::starting(Date::ZERO, PeriodUnit::Month);
    };
    let start = start_option.or_else(|| fields.require("start")?.date());
    let unit =
        fields.get("period").and_then(|unit| unit.choice(&PeriodUnit::ALL, PeriodUnit::name));
    let mut timeline = match start {
        Some(start) => Timeline::starting(start, unit.unwrap_or_default()),
        None => Timeline::starting(Date::ZERO, PeriodUnit::Month),
    };
    if let Some(days) = fields.get("working_days") {
        let mut worked = [false; 7];
        days.each(|day| worked[weekday(day).unwrap_or(0)] = true);
        days.keep_named(timeline.set_working_days(worked));
    }
    if let Some(days) = fields.get("holidays") {
        let mut holidays = Vec::new();
        days.each(|day| holidays.extend(day.date()));
        timeline.add_holidays(holidays);
    }
    timeline
}

/// The place in the week of `Mon`, `Tues` or `wednesday`.
fn weekday(node: Node) -> Option<usize> {
    let text = node.text()?;
    let text = text.trim();
    let begins = |name: &&str| name.get(..text.len()).is_some_and(|n| n.eq_ignore_ascii_case(text));
    let found = WEEKDAYS.iter().position(begins).filter(|_| text.len() >= 3);
    found.or_else(|| node.refuse("give one of Mon, Tue, Wed, Thu, Fri, Sat, Sun"))
}
