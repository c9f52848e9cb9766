//! From rows to tasks. What a summary says of dates and choices holds for its tasks.

use std::mem::take;

use super::calendars::{Weeks, calendar};
use super::modes;
use super::money::{Amounts, MoneyReader};
use super::outline::Outline;
use super::resources::{Crew, Uses};
use super::rows::Entry;
use super::scale::Scale;
use super::source::Source;
use super::windows::Window;
use crate::formats::table::cell::{Length, Span, Unit};
use crate::formats::table::field::Field;
use crate::model::{self, Instance, Payment, Period, Result, Task};

pub(super) struct Builder<'a> {
    pub source: &'a Source<'a>,
    pub entries: &'a [Entry<'a>],
    pub outline: &'a Outline,
    pub scale: &'a Scale,
    pub weeks: &'a Weeks,
    /// These are by entry.
    pub windows: &'a [Vec<Window>],
    pub amounts: &'a [Amounts],
    pub running_costs: [Vec<f64>; 3],
    pub is_optional: Vec<bool>,
}

/// Each entry's late, early and span cost, for one period; empty without such a column.
pub(super) fn running_costs(
    source: &Source,
    entries: &[Entry],
    money_reader: &mut MoneyReader,
    scale: &Scale,
) -> [Vec<f64>; 3] {
    [Field::LateCost, Field::EarlyCost, Field::SpanCost].map(|field| {
        let Some(column) = source.columns.get(field) else { return Vec::new() };
        let (costs, unit) = money_reader.column(field, column, entries);
        let per = unit.per.unwrap_or(Unit::working(scale.base));
        source.remarks.note(format!(
            "{}: for each {}",
            source.table.title(column.index),
            per.span.name()
        ));
        let periods = average_periods(scale, Length { count: 1.0, unit: Some(per) });
        costs.iter().map(|cost| cost / periods).collect()
    })
}

/// How many periods a length takes on average, wherever it begins.
fn average_periods(scale: &Scale, length: Length) -> f64 {
    let counted = if length.is_elapsed() { 7 } else { scale.usual_week.days() };
    let is_by_month =
        scale.period >= Span::Month && length.unit.is_none_or(|unit| unit.span >= Span::Month);
    scale.count(length) * if is_by_month { 1.0 } else { scale.week.days() as f64 / counted as f64 }
}

impl Builder<'_> {
    /// The task that begins in a row, or the milestone at the finish of a summary.
    pub fn task(&self, index: usize, uses: &mut [Uses], instance: &mut Instance) -> Task {
        let entry = &self.entries[index];
        let mut task = Task::new(self.id(index), 0, 0.0);
        if entry.is_broken {
            return task;
        }
        let later = self.entries[index + 1..].iter().take_while(|row| row.mode_of.is_some());
        let rows = index..=index + later.count();
        if rows.end() == rows.start() {
            let mut crews = self.add_way(index, &mut uses[index], &mut task, instance);
            match &mut crews[..] {
                [only] => task.demands = take(&mut only.demands),
                _ => task.modes = modes::of_row("", &task, crews).collect(),
            }
        } else {
            for row in rows.filter(|&row| !self.entries[row].is_broken) {
                let mut way = Task::new("", 0, 0.0);
                let crews = self.add_way(row, &mut uses[row], &mut way, instance);
                let name = self.source.text(self.entries[row].row, Field::Mode);
                task.modes.extend(modes::of_row(name, &way, crews));
            }
        }
        task.name = Some(entry.name).filter(|name| !name.is_empty()).map(Into::into);
        let [late_costs, early_costs, _] = &self.running_costs;
        task.late_cost = late_costs.get(index).copied().unwrap_or(0.0);
        task.early_cost = early_costs.get(index).copied().unwrap_or(0.0);
        self.add_windows(index, &mut task, instance);
        self.add_choice(index, &mut task);
        task
    }

    /// The span of a row that has such a cost. `tasks` finds the tasks under the row.
    pub fn span(&self, index: usize, tasks: impl Iterator<Item = usize>) -> Option<model::Span> {
        let entry = &self.entries[index];
        let cost = *self.running_costs[2].get(index).filter(|_| entry.speaks_for_task())?;
        let span = (cost != 0.0).then(|| model::Span::new(self.id(index), tasks.collect(), cost));
        span.filter(|span| !span.tasks.is_empty())
    }

    /// Adds all that may differ from mode to mode but the demands, and returns the crews for those.
    fn add_way(
        &self,
        index: usize,
        uses: &mut Uses,
        task: &mut Task,
        instance: &mut Instance,
    ) -> Vec<Crew> {
        let source = self.source;
        let entry = &self.entries[index];
        if let Some(duration) = entry.duration.filter(|_| !self.outline.is_summary[index]) {
            let periods = self.duration(entry, duration);
            task.duration = source.keep(entry.row, Field::Duration, periods).unwrap_or(0);
            let calendar = calendar(self.weeks.of_task(index, duration), self.scale, instance);
            task.work_calendar = source.keep_at(entry.row, None, calendar).flatten();
        }
        self.add_money(index, task);
        let Uses { crews, consumes, produces } = take(uses);
        task.consumes = consumes;
        task.produces = produces;
        crews
    }

    /// A summary needs no id of its own.
    fn id(&self, index: usize) -> String {
        match &*self.entries[index].id {
            "" if self.outline.is_summary[index] => {
                format!("row {}", self.entries[index].row.number())
            }
            id => id.into(),
        }
    }

    fn duration(&self, entry: &Entry, duration: Length) -> Result<Period> {
        let (periods, is_rounded) = self.scale.periods(duration)?;
        if is_rounded {
            self.source.remarks.warn_of("durations are rounded up", || {
                let exact = self.scale.count(duration);
                let unit = self.scale.period.name();
                format!(
                    "{} takes {exact:.2} {unit}s, which is rounded up to {periods}",
                    entry.title()
                )
            });
        }
        // Rounding must not hide that a duration is negative.
        Ok(if duration.count < 0.0 { periods.min(-1) } else { periods })
    }

    fn add_money(&self, index: usize, task: &mut Task) {
        let source = self.source;
        let row = self.entries[index].row;
        let Amounts { spent, earned } = self.amounts[index];
        let delay = source.given(row, Field::PaymentDelay).and_then(|cell| {
            let unit = source.heading_unit(Field::PaymentDelay);
            let length = unit.and_then(|unit| source.length(cell, unit));
            source.keep(row, Field::PaymentDelay, length)
        });
        let offset = delay.map_or(0, |delay| average_periods(self.scale, delay).round() as Period);
        task.cash_flow = spent;
        if offset == 0 || earned == 0.0 {
            task.cash_flow += earned;
        } else {
            task.finish_payments.push(Payment { offset, amount: earned });
        }
    }

    fn add_windows(&self, index: usize, task: &mut Task, instance: &mut Instance) {
        let is_summary = self.outline.is_summary[index];
        let own = self.windows[index].iter().filter(|window| !is_summary || window.is_target());
        let inherited = self.outline.ancestors(index).flat_map(|above| {
            self.windows[above].iter().filter_map(move |window| Some((above, window.inherited()?)))
        });
        for (owner, window) in own.map(|&window| (index, window)).chain(inherited) {
            let entry = &self.entries[owner];
            let applied = window.apply(task, self.scale, instance);
            if let Some(warning) = self.source.keep(entry.row, window.field(), applied).flatten() {
                let warning = || format!("{}: {warning}", entry.title());
                self.source.remarks.warn_of("dates are changed or left out", warning);
            }
        }
    }

    /// The tasks of an optional summary are one package.
    fn add_choice(&self, index: usize, task: &mut Task) {
        let mut upward = std::iter::once(index).chain(self.outline.ancestors(index));
        task.package = upward.find_map(|entry| {
            let named = self.source.given(self.entries[entry].row, Field::Package);
            let is_package = self.is_optional[entry] && self.outline.is_summary[entry];
            named.map(|cell| cell.text.to_owned()).or_else(|| is_package.then(|| self.id(entry)))
        });
        task.optional = self.is_optional[index] && !self.outline.is_summary[index];
    }
}
