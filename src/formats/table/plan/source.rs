//! A task table with its columns known, and with what its cells show of how it writes things.

use super::column_option::option_for;
use super::columns::{Column, Columns};
use crate::formats::ReadOptions;
use crate::formats::table::cell::{Dates, Length, Numbers, Unit, yes_or_no};
use crate::formats::table::field::{Content, Field};
use crate::formats::table::grid::{Cell, Row};
use crate::formats::table::header::Table;
use crate::formats::table::remarks::Remarks;
use crate::formats::table::words;
use crate::model::{Error, Result};

pub(super) struct Source<'a> {
    pub table: &'a Table,
    pub options: &'a ReadOptions,
    pub remarks: &'a Remarks,
    pub columns: Columns,
    pub numbers: Numbers,
    pub dates: Dates,
}

impl<'a> Source<'a> {
    pub fn new(
        table: &'a Table,
        columns: Columns,
        options: &'a ReadOptions,
        remarks: &'a Remarks,
    ) -> Self {
        let mut numbers = Numbers::new(table.grid.delimiter);
        let mut dates = Dates::default();
        let contents = Field::all()
            .flat_map(|field| columns.all(field).iter().map(move |column| (column.index, field)));
        let contents: Vec<_> = contents.collect();
        for row in table.rows() {
            for &(column, field) in &contents {
                let cell = row.cell(column);
                match field.content() {
                    Content::Money | Content::MoneyPerPeriod => numbers.observe(cell),
                    Content::Time if field == Field::Duration => {
                        Length::observe(cell, &mut numbers)
                    }
                    Content::Time | Content::Date => dates.observe(cell.text),
                    _ => {}
                }
            }
            columns.demands.iter().flatten().for_each(|&column| numbers.observe(row.cell(column)));
        }
        Self { table, options, remarks, columns, numbers, dates }
    }

    /// The text of a field's cell; empty if the table has no such column.
    pub fn text<'r>(&self, row: Row<'r>, field: Field) -> &'r str {
        self.columns.get(field).map_or("", |column| row.text(column.index))
    }

    /// A field's cell, unless it is empty or says that there is nothing.
    pub fn given<'r>(&self, row: Row<'r>, field: Field) -> Option<Cell<'r>> {
        let cell = row.cell(self.columns.get(field)?.index);
        (!words::is_nothing(cell.text)).then_some(cell)
    }

    /// Whether a row has something in any column of some fields.
    pub fn has_any(&self, row: Row, fields: &[Field]) -> bool {
        let mut columns = fields.iter().flat_map(|&field| self.columns.all(field));
        columns.any(|column| !words::is_nothing(row.text(column.index)))
    }

    pub fn flag(&self, row: Row, field: Field) -> Option<bool> {
        let text = Some(self.text(row, field)).filter(|text| !text.is_empty())?;
        self.keep(row, field, yes_or_no(text))?
    }

    /// The value of a result, or else notes its error at a field's cell.
    pub fn keep<T>(&self, row: Row, field: Field, result: Result<T>) -> Option<T> {
        self.keep_at(row, self.columns.get(field).map(|column| column.index), result)
    }

    pub fn keep_at<T>(
        &self,
        row: Row,
        column: impl Into<Option<usize>>,
        result: Result<T>,
    ) -> Option<T> {
        let place = |error: Error| match column.into() {
            Some(column) => error.at(self.table.place(row.number(), column)),
            None => error.at(format_args!("row {}", row.number())),
        };
        result.map_err(|error| self.remarks.faults.add(|| place(error))).ok()
    }

    pub fn refuse(&self, row: Row, field: Field, message: impl Into<String>) {
        self.keep::<()>(row, field, Err(Error::input(message)));
    }

    pub fn refuse_at(&self, row: Row, column: usize, message: impl Into<String>) {
        self.keep_at::<()>(row, column, Err(Error::input(message)));
    }

    /// The unit of time in a column's heading. Its error prints the option that would settle it.
    pub fn heading_unit(&self, field: Field) -> Result<Option<Unit>> {
        let Some(Column { index, unit, .. }) = self.columns.get(field) else { return Ok(None) };
        Unit::of(unit).map_err(|error| {
            let name = format!("{} (days)", field.name());
            let option = option_for(&name, *index, self.table);
            let title = self.table.title(*index);
            Error::input(format!("column {title}: {error}, or say which it is, as in {option}"))
        })
    }

    /// Reads a length, and says how a unit with two meanings was taken.
    pub fn length(&self, cell: Cell, bare: Option<Unit>) -> Result<Length> {
        let length = Length::read(cell, bare, &self.numbers)?;
        if let Some(unit) = length.unit.filter(|unit| unit.is_guess) {
            self.remarks.warn_once(format!(
                "a unit that is cut very short is taken for {}s; if it is another, spell it out",
                unit.span.name()
            ));
        }
        Ok(length)
    }
}
