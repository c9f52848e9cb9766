//! Each row's money, with that of a summary counted once.

use super::column_option::option_for;
use super::columns::Column;
use super::outline::Outline;
use super::rows::{Entry, MONEY};
use super::source::Source;
use crate::formats::faults::shorten;
use crate::formats::table::cell::{MoneyUnit, currency, is_same_currency};
use crate::formats::table::field::{Content, Field};
use crate::formats::table::grid::Row;
use crate::formats::table::words;
use crate::model::{Error, Result};

/// The money of one row.
#[derive(Clone, Copy, Default)]
pub(super) struct Amounts {
    /// What its costs add to its cash flow: 0 or less, but for a credit.
    pub spent: f64,
    /// Its revenue, or its net cash flow.
    pub earned: f64,
}

impl Amounts {
    pub fn is_zero(self) -> bool {
        self.spent == 0.0 && self.earned == 0.0
    }
}

/// Reads amounts, and sees that all are in one currency.
pub(super) struct MoneyReader<'a> {
    source: &'a Source<'a>,
    currency: Option<&'static str>,
}

impl<'a> MoneyReader<'a> {
    pub fn new(source: &'a Source) -> Self {
        Self { source, currency: None }
    }

    /// The money that each entry has of its own.
    pub fn amounts(&mut self, entries: &[Entry], outline: &Outline) -> Vec<Amounts> {
        let mut all = vec![Amounts::default(); entries.len()];
        for field in MONEY {
            for column in self.source.columns.all(field) {
                let is_cost = matches!(field, Field::Cost | Field::CostPart);
                let (mut stated, _) = self.column(field, column, entries);
                if is_cost {
                    self.settle_sign(column, &mut stated);
                }
                let own = self.without_roll_ups(column, &stated, entries, outline);
                for (amounts, own) in all.iter_mut().zip(own) {
                    match is_cost {
                        true => amounts.spent -= own,
                        false => amounts.earned += own,
                    }
                }
            }
        }
        all
    }

    /// A column's amount for each entry, and its unit.
    pub fn column(
        &mut self,
        field: Field,
        column: &Column,
        entries: &[Entry],
    ) -> (Vec<f64>, MoneyUnit) {
        let source = self.source;
        let unit = source.remarks.faults.keep(self.unit(field, column)).unwrap_or_default();
        let amounts = entries.iter().map(|entry| {
            let is_skipped = entry.is_broken || source.remarks.faults.is_full();
            let amount = if is_skipped { Ok(0.0) } else { self.amount(entry.row, column.index) };
            unit.scale * source.keep_at(entry.row, column.index, amount).unwrap_or(0.0)
        });
        (amounts.collect(), unit)
    }

    fn unit(&mut self, field: Field, column: &Column) -> Result<MoneyUnit> {
        let Source { table, remarks, .. } = self.source;
        let title = table.title(column.index);
        let is_rate = field.content() == Content::MoneyPerPeriod;
        let unit = MoneyUnit::of(&column.unit).filter(|unit| is_rate || unit.per.is_none());
        let unit = unit.ok_or_else(|| {
            Error::input(format!(
                "column {title}: the unit {:?} is not understood; if each cell is a task's whole amount, add {}",
                shorten(&column.unit),
                option_for(&format!("{} ()", field.name()), column.index, table)
            ))
        })?;
        if unit.scale != 1.0 {
            remarks.warn(format!(
                "the amounts of the column {title} are multiplied by {}",
                unit.scale
            ));
        }
        self.meet(unit.currency, &format!("the column {title}"))?;
        Ok(unit)
    }

    fn amount(&mut self, row: Row, column: usize) -> Result<f64> {
        let cell = row.cell(column);
        // `NaN` may stand for a sum that failed.
        if words::is_nothing(cell.text) && !cell.text.eq_ignore_ascii_case("nan") {
            return Ok(0.0);
        }
        if let Some(mark) = currency(cell.text) {
            self.meet(Some(mark), &format!("{:?}", shorten(cell.text)))?;
        }
        self.source.numbers.amount(cell)
    }

    fn meet(&mut self, mark: Option<&'static str>, what: &str) -> Result<()> {
        let Some(mark) = mark else { return Ok(()) };
        let first = *self.currency.get_or_insert(mark);
        if is_same_currency(first, mark) {
            return Ok(());
        }
        Err(Error::input(format!(
            "{what} is in {mark}, but an earlier amount is in {first}; give all in one currency"
        )))
    }

    /// Some tables write every cost with a minus sign.
    fn settle_sign(&self, column: &Column, costs: &mut [f64]) {
        if !costs.iter().any(|&cost| cost < 0.0) {
            return;
        }
        let title = self.source.table.title(column.index);
        if costs.iter().any(|&cost| cost > 0.0) {
            return self.source.remarks.warn(format!(
                "in the column {title}, a positive amount is money out, and a negative one money in"
            ));
        }
        costs.iter_mut().for_each(|cost| *cost = -*cost);
        self.source
            .remarks
            .warn(format!("the column {title} is all negative, and is read as money out"));
    }

    /// A summary keeps only what it has beyond the sum of its rows.
    fn without_roll_ups(
        &self,
        column: &Column,
        stated: &[f64],
        entries: &[Entry],
        outline: &Outline,
    ) -> Vec<f64> {
        let mut own = stated.to_vec();
        let mut below = vec![0.0; stated.len()];
        let mut terms = vec![0.0; stated.len()];
        let mut deepest_first: Vec<_> = (0..stated.len()).collect();
        deepest_first
            .sort_by_cached_key(|&entry| std::cmp::Reverse(outline.ancestors(entry).count()));
        for entry in deepest_first {
            if terms[entry] > 0.0 {
                own[entry] = self.remainder(
                    column,
                    &entries[entry],
                    stated[entry],
                    below[entry],
                    terms[entry],
                );
            }
            for above in outline.ancestors(entry).filter(|_| own[entry] != 0.0) {
                below[above] += own[entry];
                terms[above] += 1.0;
            }
        }
        own
    }

    fn remainder(
        &self,
        column: &Column,
        summary: &Entry,
        stated: f64,
        below: f64,
        terms: f64,
    ) -> f64 {
        // Each amount may have been rounded for show: to a whole number, if the summary's is one.
        let rounding = if stated.fract() == 0.0 { 0.5 } else { 0.005 } * (terms + 1.0);
        let rest = stated - below;
        if stated == 0.0 || rest.abs() <= rounding.min(0.01 * stated.abs()) {
            return 0.0;
        }
        let is_own = rest * stated > 0.0 && below * stated >= 0.0;
        self.source.remarks.warn_of("summaries differ from the sum of their rows", || {
            let fate = if is_own { "the rest moves at its finish" } else { "only theirs counts" };
            format!(
                "{} has {stated} under {}, but its rows add up to {below}; {fate}",
                summary.title(),
                self.source.table.title(column.index)
            )
        });
        if is_own { rest } else { 0.0 }
    }
}
