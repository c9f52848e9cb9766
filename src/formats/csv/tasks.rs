//! Reads a task table. A first pass learns how the file writes things, and a second reads them.

use std::ops::Range;

use super::columns::{self, Columns};
use super::date::Dates;
use super::length::Lengths;
use super::links;
use super::number::{Numbers, currency};
use super::row::Row;
use super::table::Table;
use crate::formats::ReadOptions;
use crate::formats::draft::Draft;
use crate::formats::faults::{Faults, shorten};
use crate::formats::options::Time;
use crate::model::limits::{MAX_LINKS, ensure_room};
use crate::model::{Demand, Error, Instance, Link, Period, Result, Task};

/// The years 2000 to 2099 as a spreadsheet counts days, which shows where a cell lost its format.
const SERIAL_DATES: Range<Period> = 36_526..73_051;

pub(in crate::formats) fn read_instance(text: &str, options: &ReadOptions) -> Result<Instance> {
    let faults = &Faults::default();
    let table = &Table::find(text, &columns::REQUIRED)?;
    let mut instance = Instance::new(0, 0.0)?;
    options.apply(&mut instance, None, None, None, faults);
    for resource in &options.capacities {
        instance.add_resource(resource.clone())?;
    }
    let Some(columns) = Columns::find(table, &options.capacities, faults) else {
        return faults.finish(instance);
    };
    let broken = table.check_rows(faults);
    let mut reader = Reader {
        lengths: Lengths::new(columns::unit(&table.header[columns.duration]), instance.timeline())?,
        numbers: Numbers::new(table.delimiter),
        dates: Dates::default(),
        currency: None,
        draft: Draft::new(instance),
        predecessors: Vec::new(),
        columns,
        table,
        faults,
    };
    let last_row = reader.survey();
    table.each_row(faults, |row| {
        if broken.contains(&row.number) {
            // Its id spares the links to it an error of their own.
            _ = reader.draft.add_task(Task::new(row.get(reader.columns.id), 0, 0.0));
        } else if !reader.passes_over(row, row.number == last_row) {
            reader.read_task(row);
        }
    });
    reader.read_links();
    reader.draft.finish(faults)
}

struct Reader<'a> {
    table: &'a Table<'a>,
    faults: &'a Faults,
    columns: Columns,
    numbers: Numbers,
    lengths: Lengths,
    dates: Dates,
    currency: Option<&'static str>,
    draft: Draft,
    /// The row, task and cell of each list of predecessors, which may name a later row.
    predecessors: Vec<(usize, usize, String)>,
}

impl Reader<'_> {
    /// Gathers the file's clues, warns of the columns left out, and returns the last row's number.
    fn survey(&mut self) -> usize {
        let Self { table, faults, columns, .. } = self;
        let mut is_used: Vec<_> = table.header.iter().map(|heading| !heading.is_empty()).collect();
        let (mut last_row, mut links) = (0, 0);
        table.each_row(faults, |row| {
            self.lengths.observe(row.get(columns.duration), &mut self.numbers);
            let amounts = columns.demands.iter().chain(&columns.cash_flow);
            amounts.for_each(|&column| self.numbers.observe(row.get(column)));
            columns.window.iter().for_each(|&column| self.dates.observe(row.get(column)));
            for (is_used, cell) in is_used.iter_mut().zip(row.cells) {
                *is_used |= !cell.trim().is_empty();
            }
            links += links::count(row.get(columns.predecessors));
            faults.keep(ensure_room("links", links.saturating_sub(1), MAX_LINKS));
            last_row = row.number;
        });
        let warnings = &mut self.draft.instance.warnings;
        let left_out = columns.left_out.iter().filter(|&&column| is_used[column]);
        warnings.extend(left_out.map(|&at| columns::left_out_warning(&table.header[at], at)));
        if last_row == 0 {
            warnings.push("the table has a header, but no tasks".into());
        } else if columns.cash_flow.is_none() {
            warnings.push("there is no column cash_flow, so every schedule is worth 0".into());
        }
        last_row
    }

    /// Leaves out a line of totals, a line of units, and a heading or note that stands among the tasks.
    fn passes_over(&mut self, row: &Row, is_last: bool) -> bool {
        let columns = &self.columns;
        let (id, duration) = (row.get(columns.id), row.get(columns.duration));
        let label = row.cells.iter().map(str::trim).find(|cell| !cell.is_empty()).unwrap_or(id);
        let is_total = ["total", "totals", "subtotal", "grandtotal", "sum"]
            .contains(&columns::key(label).as_str())
            && row.get(columns.predecessors).is_empty()
            && (is_last || id.is_empty() || duration.is_empty());
        let is_alone = row.cells.iter().filter(|cell| !cell.trim().is_empty()).count() == 1;
        let is_wordy = !row.raw.contains(|letter: char| letter.is_ascii_digit());
        let is_note = match id {
            "" => is_alone || (is_wordy && !duration.is_empty()),
            _ => is_alone && is_last && id.contains(' '),
        };
        if is_total || is_note {
            let (number, label) = (row.number, shorten(label));
            self.draft.warn(format!("row {number} ({label:?}) is not a task, and is left out"));
        } else if is_last && row.cells.len() < self.table.header.len() && !row.raw.ends_with('\n') {
            self.draft.warn(format!("row {} stops short; is the file truncated?", row.number));
        }
        is_total || is_note
    }

    fn read_task(&mut self, row: &Row) {
        let (table, faults) = (self.table, self.faults);
        let Columns { id, duration, name, cash_flow, predecessors, window, .. } = self.columns;
        let periods = self.lengths.duration(row.get(duration), &self.numbers);
        let periods = table.keep(row.number, duration, periods, faults);
        let amount =
            cash_flow.and_then(|at| table.keep(row.number, at, self.money(row.get(at)), faults));
        let mut task = Task::new(row.get(id), periods.unwrap_or(0), amount.unwrap_or(0.0));
        task.name = Some(row.get(name)).filter(|name| !name.is_empty()).map(Into::into);
        for (resource, &column) in self.columns.demands.iter().enumerate() {
            let quantity =
                table.keep(row.number, column, self.numbers.quantity(row.get(column)), faults);
            let quantity = quantity.filter(|&quantity| quantity != 0.0);
            task.demands.extend(quantity.map(|quantity| Demand { resource, quantity }));
        }
        for (key, column) in Draft::WINDOW_KEYS.into_iter().zip(window) {
            if let Some(column) =
                column.filter(|&column| !matches!(row.get(column), "" | "-" | "NA"))
            {
                let time = self.time(row.get(column));
                let set = time.and_then(|time| self.draft.set_window(&mut task, key, time));
                table.keep(row.number, column, set, faults);
            }
        }
        let index = self.draft.instance.tasks().len();
        let added = self.draft.add_task(task);
        faults.keep(added.map_err(|error| error.at(format_args!("row {}", row.number))));
        if self.draft.instance.tasks().len() > index && !row.get(predecessors).is_empty() {
            self.predecessors.push((row.number, index, row.get(predecessors).to_owned()));
        }
    }

    fn money(&mut self, cell: &str) -> Result<f64> {
        if let Some(mark) = currency(cell)
            && let first = *self.currency.get_or_insert(mark)
            && first != mark
        {
            return Err(Error::input(format!(
                "{:?} is in {mark}, but an earlier row is in {first}; give all in one currency",
                shorten(cell)
            )));
        }
        self.numbers.amount(cell)
    }

    fn time(&self, cell: &str) -> Result<Time> {
        let instance = &self.draft.instance;
        match self.dates.time(cell, &self.numbers)? {
            Time::Period(period)
                if SERIAL_DATES.contains(&period)
                    && instance.timeline().is_some()
                    && period > instance.deadline() =>
            {
                Err(Error::input(format!(
                    "{period} looks like a spreadsheet's number for a date; format the cell as a date, like 2027-01-04"
                )))
            }
            time => Ok(time),
        }
    }

    fn read_links(&mut self) {
        let Some(column) = self.columns.predecessors else { return };
        for (row, to, cell) in std::mem::take(&mut self.predecessors) {
            for mention in links::mentions(&cell, &self.draft.instance) {
                if self.faults.is_full() {
                    return;
                }
                let added = self.draft.task(mention.id).and_then(|from| {
                    let lag = self.lengths.periods(mention.lag, &self.numbers)?;
                    self.draft.instance.add_link(Link::new(from, to, mention.kind, lag))
                });
                self.table.keep(row, column, added, self.faults);
            }
        }
    }
}
