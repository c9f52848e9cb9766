//! Reads a task table: its columns, then its rows and their outline, then what a period is, and
//! last the instance.

mod advice;
mod assembly;
mod calendars;
mod column_option;
mod columns;
mod durations;
mod links;
mod modes;
mod money;
mod nesting;
mod notes;
mod outline;
mod precedences;
mod references;
mod resources;
mod rows;
mod scale;
mod source;
mod tasks;
mod windows;

use assembly::Plan;
use columns::Columns;
use source::Source;

use super::field::Field;
use super::header::{File, Table};
use super::remarks::Remarks;
use crate::formats::ReadOptions;
use crate::model::{Instance, Result};

pub(in crate::formats) fn read_instance(file: File, options: &ReadOptions) -> Result<Instance> {
    let remarks = &Remarks::default();
    let sheet = options.table.sheet.as_deref();
    let mut table = Table::find(file, sheet, &|row| columns::fit(row, options), remarks)?;
    table.leave_out_second_table(remarks);
    read(&table, options, remarks).map_err(|error| table.locate(error))
}

fn read(table: &Table, options: &ReadOptions, remarks: &Remarks) -> Result<Instance> {
    let columns = Columns::find(table, options, remarks);
    let has_durations = columns.has(Field::Duration) || columns.has(Field::Finish);
    remarks.faults.finish(())?;
    if !has_durations {
        return Err(advice::no_duration(table, &columns));
    }
    if let Some(column) = columns.get(Field::Duration) {
        advice::ensure_is_heading(table, column.index)?;
    }
    table.check_formulas(|column| columns.is_taken(column), &remarks.faults);
    remarks.faults.finish(())?;
    columns.warn_of_guesses(table, remarks);

    let source = &Source::new(table, columns, options, remarks);
    notes::note_columns(source);
    let plan = Plan::read(source)?;
    let mut instance = plan.instance()?;
    notes::close(source, &instance, &plan.left_out);
    instance.warnings.extend(remarks.take_warnings());
    instance.notes = remarks.take_notes();
    Ok(instance)
}
