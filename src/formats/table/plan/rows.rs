//! Which rows are tasks or summaries, and which are totals and notes.

use std::borrow::Cow;

use super::source::Source;
use crate::formats::faults::shorten;
use crate::formats::table::cell::Length;
use crate::formats::table::field::Field;
use crate::formats::table::grid::Row;
use crate::formats::table::header::has_digit;
use crate::formats::table::totals::{self, Label};

pub(super) const MONEY: [Field; 4] =
    [Field::CashFlow, Field::Cost, Field::CostPart, Field::Revenue];
pub(super) const LINKS: [Field; 2] = [Field::Predecessors, Field::Successors];

/// A row that is a task or a summary, or may be one.
pub(super) struct Entry<'a> {
    pub row: Row<'a>,
    pub id: Cow<'a, str>,
    pub name: &'a str,
    /// `None` where the row gives none.
    pub duration: Option<Length>,
    /// Whether its cells can't be trusted. Its id still spares the links to it an error.
    pub is_broken: bool,
    /// Whether a blank row or a total stands before it, and no task after it.
    pub is_footnote: bool,
    /// The entry of which it only gives another mode.
    pub mode_of: Option<usize>,
}

impl Entry<'_> {
    /// Whether its links and dates are read.
    pub fn speaks_for_task(&self) -> bool {
        !self.is_broken && self.mode_of.is_none()
    }

    /// How a message names it.
    pub fn title(&self) -> String {
        let label = if self.name.is_empty() { self.row.label() } else { self.name };
        format!("row {} ({:?})", self.row.number(), shorten(label))
    }
}

/// The entries, still without their durations, and the numbers of the other rows.
pub(super) fn sort_out<'a>(source: &Source<'a>) -> (Vec<Entry<'a>>, Vec<usize>) {
    let table = source.table;
    let broken = table.check_rows(&source.remarks.faults);
    let has_length = |row: &Row| source.has_any(*row, &[Field::Duration, Field::Finish]);
    let last_task = table.rows().rfind(has_length).map_or(0, Row::number);
    let mut sums = Sums::new(source);
    let mut entries: Vec<Entry> = Vec::new();
    let mut others = Vec::new();
    let mut count = 0;
    for row in table.rows() {
        let is_broken = broken.binary_search(&row.number()).is_ok();
        let first = entries.last().map(|above| above.mode_of.unwrap_or(entries.len() - 1));
        if let Some(first) = first.filter(|&at| is_another_mode(source, row, entries[at].row)) {
            let id = entries[first].id.clone();
            entries.push(Entry { row, id, is_broken, mode_of: Some(first), ..entries[first] });
            continue;
        }
        let is_last = row.number() >= last_task;
        let is_total = is_total(source, row, is_last, &sums);
        if is_total || is_note(source, row) {
            source.remarks.warn_of("rows are not tasks, and are left out", || {
                let what = if is_total { "is a total" } else { "is not a task" };
                format!(
                    "row {} ({:?}) {what}, and is left out",
                    row.number(),
                    shorten(label(source, row))
                )
            });
            others.push(row.number());
            sums.begin_section();
            continue;
        }
        if table.is_cut_at(row) {
            source
                .remarks
                .warn(format!("row {} stops short; is the file truncated?", row.number()));
        }
        sums.add(source, row);
        let is_apart = entries
            .last()
            .is_some_and(|before| before.is_footnote || before.row.number() + 1 < row.number());
        count += 1;
        entries.push(Entry {
            row,
            id: match source.columns.get(Field::Id) {
                Some(column) => row.text(column.index).into(),
                None => count.to_string().into(),
            },
            name: source.text(row, Field::Name),
            duration: None,
            is_broken,
            mode_of: None,
            is_footnote: is_apart && row.number() > last_task,
        });
    }
    (entries, others)
}

fn label<'a>(source: &Source, row: Row<'a>) -> &'a str {
    let texts = [row.label(), source.text(row, Field::Name)];
    texts.into_iter().rev().max_by_key(|text| totals::label(text)).unwrap_or_default()
}

/// A line of units, or other words without a number.
fn is_note(source: &Source, row: Row) -> bool {
    let lacks_id = source.columns.has(Field::Id) && source.text(row, Field::Id).is_empty();
    let is_wordy = || !source.text(row, Field::Duration).is_empty() && !row.filled().any(has_digit);
    source.columns.units_row == Some(row.number()) || (lacks_id && is_wordy())
}

fn is_total(source: &Source, row: Row, is_last: bool, sums: &Sums) -> bool {
    let id = source.text(row, Field::Id);
    let name = source.text(row, Field::Name);
    let label = [row.label(), id, name].map(totals::label).into_iter().max();
    let lacks_id = source.columns.has(Field::Id) && id.is_empty();
    let is_unlabelled = (lacks_id || !source.columns.has(Field::Id)) && name.is_empty();
    if (label == Some(Label::Other) && !is_unlabelled) || source.has_any(row, &LINKS) {
        return false;
    }
    let lacks_duration = !source.has_any(row, &[Field::Duration, Field::Finish]);
    // A real task has an id and a name; a total has its label in one of the two.
    let is_in_id = source.columns.has(Field::Name) && name.is_empty();
    match label {
        Some(Label::Phrase) => true,
        Some(Label::Word) => {
            is_last || lacks_id || lacks_duration || is_in_id || sums.are_met(source, row)
        }
        Some(Label::Mention) => {
            lacks_id || (is_in_id && (is_last || lacks_duration)) || sums.are_met(source, row)
        }
        _ => {
            let has_labels = source.columns.has(Field::Id) || source.columns.has(Field::Name);
            has_labels && sums.are_met(source, row)
        }
    }
}

/// What the rows so far add up to, in the columns that a total would sum.
struct Sums {
    columns: Vec<usize>,
    /// For each column: since the first row, and since the last total.
    sums: Vec<[Sum; 2]>,
}

#[derive(Clone, Copy, Default)]
struct Sum {
    total: f64,
    terms: usize,
}

impl Sums {
    fn new(source: &Source) -> Self {
        let fields = MONEY.into_iter().chain([Field::Duration]);
        let columns = fields.flat_map(|field| source.columns.all(field));
        let columns: Vec<_> = columns.map(|column| column.index).collect();
        Self { sums: vec![Default::default(); columns.len()], columns }
    }

    fn add(&mut self, source: &Source, row: Row) {
        for (&column, sums) in self.columns.iter().zip(&mut self.sums) {
            if let Some(number) = number(source, row, column) {
                *sums = sums.map(|sum| Sum { total: sum.total + number, terms: sum.terms + 1 });
            }
        }
    }

    fn begin_section(&mut self) {
        self.sums.iter_mut().for_each(|sums| sums[1] = Sum::default());
    }

    /// Whether the first of these columns in which a row has a number holds the sum of other rows.
    fn are_met(&self, source: &Source, row: Row) -> bool {
        let mut columns = self.columns.iter().zip(&self.sums);
        let first = columns.find_map(|(&column, sums)| Some((number(source, row, column)?, sums)));
        first.is_some_and(|(number, sums)| {
            sums.iter().any(|sum| sum.terms > 1 && (sum.total - number).abs() < 0.011)
        })
    }
}

/// The number with which a cell begins, unless that is 0.
fn number(source: &Source, row: Row, column: usize) -> Option<f64> {
    let cell = row.cell(column);
    let bare = cell.text.trim_end_matches(|last: char| last.is_alphabetic() || " ?".contains(last));
    source.numbers.amount(cell.part(bare)).ok().filter(|&number| number != 0.0)
}

/// Whether a row gives another mode of the task that begins in the row `first`.
fn is_another_mode(source: &Source, row: Row, first: Row) -> bool {
    let label = if source.columns.has(Field::Id) { Field::Id } else { Field::Name };
    let has_mode = |row: Row| !source.text(row, Field::Mode).is_empty();
    has_mode(row)
        && has_mode(first)
        && source.columns.has(label)
        && ["", source.text(first, label)].contains(&source.text(row, label))
}
