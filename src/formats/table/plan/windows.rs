//! The times that a row must keep: its release, due date, fixed start, target and constraint.

use std::cmp::Ordering;
use std::ops::Range;

use jiff::civil::DateTime;

use super::rows::Entry;
use super::scale::Scale;
use super::source::Source;
use crate::formats::faults::shorten;
use crate::formats::options::Time;
use crate::formats::table::cell::{Length, Span, moment_of, unusable};
use crate::formats::table::field::Field;
use crate::formats::table::grid::Cell;
use crate::formats::table::words;
use crate::model::{Error, Instance, Mode, Result, Task, TimeKind};

/// The years 2000 to 2099 as a spreadsheet counts days, which shows where a cell lost its format.
const SERIAL_DATES: Range<f64> = 36_526.0..73_051.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Rule {
    StartFrom,
    StartBy,
    StartOn,
    FinishFrom,
    FinishBy,
    FinishOn,
    Target,
}

const COLUMNS: [(Field, Rule); 4] = [
    (Field::Release, Rule::StartFrom),
    (Field::Due, Rule::FinishBy),
    (Field::FixedStart, Rule::StartOn),
    (Field::Target, Rule::Target),
];
/// By their names in the table of words.
const CONSTRAINTS: [(&str, Rule); 6] = [
    ("start_from", Rule::StartFrom),
    ("start_by", Rule::StartBy),
    ("start_on", Rule::StartOn),
    ("finish_from", Rule::FinishFrom),
    ("finish_by", Rule::FinishBy),
    ("finish_on", Rule::FinishOn),
];

#[derive(Clone, Copy)]
enum When {
    Date(DateTime),
    /// Counted from the start of the plan.
    After(Length),
}

/// One time of one row.
#[derive(Clone, Copy)]
pub(super) struct Window {
    field: Field,
    rule: Rule,
    when: When,
}

pub(super) fn read(source: &Source, entry: &Entry) -> Vec<Window> {
    let constraint = constraint(source, entry).map(|rule| (Field::ConstraintDate, rule));
    let window = |(field, rule): (Field, Rule)| {
        let when = when(source, source.given(entry.row, field)?, field);
        Some(Window { field, rule, when: source.keep(entry.row, field, when)? })
    };
    COLUMNS.into_iter().chain(constraint).filter_map(window).collect()
}

fn constraint(source: &Source, entry: &Entry) -> Option<Rule> {
    let text = source.given(entry.row, Field::ConstraintType)?.text;
    let name = words::meaning("constraint", text).map(|meaning| meaning.name);
    let rule = CONSTRAINTS.iter().find(|known| Some(known.0) == name).map(|known| known.1);
    if name.is_none() {
        source.remarks.warn_of("constraints are left out", || {
            format!("{}: the constraint {:?} is left out", entry.title(), shorten(text))
        });
    }
    rule
}

fn when(source: &Source, cell: Cell, field: Field) -> Result<When> {
    if let Some(date) = source.dates.read(cell.text) {
        return date.map(When::Date);
    }
    let advice = "give a number of periods, or a day of the calendar like 2027-01-04";
    let length = source.length(cell, None).map_err(|_| unusable(cell.text, advice))?;
    let unit = match length.unit {
        None => source.heading_unit(field)?,
        own => own,
    };
    Ok(When::After(Length { unit, ..length }))
}

/// Says how times were counted, where that could be meant otherwise.
pub(super) fn warn_of_counting(source: &Source, windows: &[Vec<Window>], scale: &Scale) {
    let duration_span = source.heading_unit(Field::Duration).unwrap_or(None).map(|unit| unit.span);
    for (field, _) in COLUMNS {
        let mut of_field = windows.iter().flatten().filter(|window| window.field == field);
        let length =
            of_field.find_map(|window| window.length().filter(|length| length.count != 0.0));
        let Some((length, column)) = length.zip(source.columns.get(field)) else { continue };
        let span = length.unit.map_or(scale.base, |unit| unit.span);
        let is_doubtful = match length.unit {
            Some(_) => scale.start.is_some() && span != Span::Day,
            None => duration_span.is_some_and(|other| other != span),
        };
        if is_doubtful {
            let count = length.count;
            let unit = span.name();
            source.remarks.warn(format!(
                "the column {} counts {unit}s from 0 at the start of the plan, so {count} is after {count} whole {unit}s",
                source.table.title(column.index)
            ));
        }
    }
}

impl Window {
    pub fn length(&self) -> Option<Length> {
        match self.when {
            When::After(length) => Some(length),
            When::Date(_) => None,
        }
    }

    pub fn field(&self) -> Field {
        self.field
    }

    /// The part of a summary's window that holds for each of its tasks.
    pub fn inherited(self) -> Option<Self> {
        let rule = match self.rule {
            Rule::StartFrom | Rule::StartOn => Rule::StartFrom,
            Rule::FinishBy | Rule::FinishOn => Rule::FinishBy,
            Rule::StartBy | Rule::FinishFrom | Rule::Target => return None,
        };
        Some(Self { rule, ..self })
    }

    /// Whether a summary's tasks keep all of it, or else a milestone at its finish does.
    pub fn suits_summary(self) -> bool {
        matches!(self.rule, Rule::StartFrom | Rule::FinishBy | Rule::Target)
    }

    pub fn is_target(self) -> bool {
        self.rule == Rule::Target
    }

    /// Narrows a task's window, and returns what to warn of.
    pub fn apply(
        self,
        task: &mut Task,
        scale: &Scale,
        instance: &mut Instance,
    ) -> Result<Option<String>> {
        let needs_length = matches!(self.rule, Rule::StartBy | Rule::FinishFrom | Rule::FinishOn);
        let has_own_length = |mode: &Mode| mode.duration.is_some();
        if needs_length && (task.work_calendar.is_some() || task.modes.iter().any(has_own_length)) {
            return Ok(Some(
                "its constraint is left out, as its days off or modes change its length".into(),
            ));
        }
        // What the cell gives, what the model has in its place, and how far that lies from it.
        let (given, kind, shift) = match self.rule {
            Rule::StartFrom => (TimeKind::Release, TimeKind::Release, 0),
            Rule::StartBy => (TimeKind::Release, TimeKind::Due, task.duration),
            Rule::StartOn => (TimeKind::FixedStart, TimeKind::FixedStart, 0),
            Rule::FinishFrom => (TimeKind::Due, TimeKind::Release, task.duration.saturating_neg()),
            Rule::FinishBy => (TimeKind::Due, TimeKind::Due, 0),
            Rule::FinishOn => (TimeKind::Due, TimeKind::FixedStart, task.duration.saturating_neg()),
            Rule::Target => (TimeKind::Target, TimeKind::Target, 0),
        };
        let time = self.time(scale, instance)?;
        let period = time.period(given, instance)?.saturating_add(shift);
        // How a time that the task has already must compare with this one, in order to stay.
        let (field, prevailing) = match kind {
            TimeKind::Release => (&mut task.release, Ordering::Greater),
            TimeKind::Due => (&mut task.due, Ordering::Less),
            TimeKind::Target => (&mut task.target, Ordering::Less),
            _ => (&mut task.fixed_start, Ordering::Equal),
        };
        if field.is_some_and(|old| old.cmp(&period) == prevailing) {
            return Ok(None);
        }
        if kind == TimeKind::FixedStart && field.is_some() {
            return Err(Error::input("the row has two different fixed starts; remove one"));
        }
        *field = Some(period);
        let Some(moment) = time.moment().filter(|_| !needs_length) else { return Ok(None) };
        instance.note_date(kind, &task.id, 0, moment);
        let timeline = instance.timeline().filter(|_| kind == TimeKind::FixedStart);
        Ok(timeline.and_then(|timeline| timeline.late_start_warning(&shorten(&task.id), moment)))
    }

    fn time(self, scale: &Scale, instance: &Instance) -> Result<Time> {
        let length = match self.when {
            When::Date(date) => return Ok(moment_of(date, instance).into()),
            When::After(length) => length,
        };
        let period = scale.time_after(length)?;
        let is_beyond = !instance.has_deadline() || period > instance.deadline();
        if length.unit.is_none()
            && SERIAL_DATES.contains(&length.count)
            && scale.start.is_some()
            && is_beyond
        {
            return Err(Error::input(format!(
                "{} looks like a spreadsheet's number for a date; format the cell as a date, like 2027-01-04",
                length.count
            )));
        }
        Ok(Time::Period(period))
    }
}
