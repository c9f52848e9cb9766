//! What is said about columns that are missing or left out. Advice is right, or absent.

use std::collections::HashSet;

use super::column_option::{option, option_for, typed};
use super::columns::{Columns, sample};
use super::rows::Entry;
use super::source::Source;
use crate::formats::faults::shorten;
use crate::formats::table::cell::{Length, Numbers, is_money_word, is_time_word, mentions};
use crate::formats::table::field::{Content, Field};
use crate::formats::table::grid::Cell;
use crate::formats::table::header::{Fit, Table};
use crate::formats::table::heading::recognise;
use crate::formats::table::remarks::list;
use crate::formats::table::words;
use crate::model::{Error, Instance, Result};

/// How many columns are looked into for advice.
const MAX_ADVISED: usize = 30;
/// From this likeness on, a heading is a slip for another.
const SLIP: f64 = 0.8;

/// Refuses a number at the head of a column of numbers: the table's first task would be lost.
pub(super) fn ensure_is_heading(table: &Table, column: usize) -> Result<()> {
    let is_number = |text: &str| text.parse::<f64>().is_ok();
    let is_last_row = table.rows().next().is_none();
    if is_number(&table.headings[column]) && (is_last_row || holds_only(table, column, is_number)) {
        return Err(Error::input(
            "the table has no header; add a first row with headings such as ID, Duration and Predecessors",
        ));
    }
    Ok(())
}

/// Refuses a table in which a link to `unknown` fails only because its ids have a strange heading.
/// `linked` are the names in all its links.
pub(super) fn ensure_ids_are_not_left_out<'a>(
    source: &Source,
    entries: &[Entry],
    unknown: &str,
    linked: impl Iterator<Item = &'a str> + Clone,
) -> Result<()> {
    let table = source.table;
    let cells = |column: usize| {
        let texts = entries.iter().map(move |entry| entry.row.text(column));
        texts.filter(|text| !text.is_empty())
    };
    let holds_the_ids = |&column: &usize| {
        let ids: HashSet<&str> = cells(column).collect();
        ids.len() == cells(column).count() && linked.clone().all(|name| ids.contains(name))
    };
    let left_out = (0..table.headings.len()).filter(|&column| !source.columns.is_taken(column));
    let likely = left_out.filter(|&column| cells(column).any(|text| text == unknown));
    let Some(column) = likely.take(MAX_ADVISED).find(holds_the_ids) else { return Ok(()) };
    Err(Error::input(format!(
        "the links name tasks such as {:?} by the column {}, which is not known as the ids; add {}",
        shorten(unknown),
        table.title(column),
        option_for(Field::Id.name(), column, table)
    )))
}

pub(super) fn no_duration(table: &Table, columns: &Columns) -> Error {
    let lines = table.rows().take(20);
    let is_ragged =
        lines.clone().filter(|row| row.width() != table.headings.len()).count() * 2 > lines.count();
    let is_text = table.grid.delimiter.is_some();
    if is_text && table.fit == Fit::None && (table.headings.len() < 2 || is_ragged) {
        return Error::input(
            "the file is in no format that is read; give a plan as JSON, as a table (CSV, .xlsx, .xls or .ods), or as .sm, .mm, .sch or .rcp",
        );
    }
    let mut first_columns = 0..table.headings.len().min(MAX_ADVISED);
    if let Err(error) = first_columns.try_for_each(|column| ensure_is_heading(table, column)) {
        return error;
    }
    let numbers = Numbers::new(table.grid.delimiter);
    let is_length =
        |text: &str| Length::read(Cell { text, ..Cell::default() }, None, &numbers).is_ok();
    let free = (0..table.headings.len()).filter(|&column| !columns.is_taken(column));
    let options = (free.take(MAX_ADVISED))
        .filter(|&column| holds_only(table, column, is_length))
        .map(|column| option_for("duration", column, table));
    let advice = match list(options, 5) {
        options if options.is_empty() => {
            format!(
                "add it, or a start and a finish date, or name it: {}",
                option("duration", "HEADING")
            )
        }
        options => format!("if one of them gives it, add its option: {options}"),
    };
    table.missing("duration", &advice)
}

/// Warns of the columns that hold something and are not read, and returns them.
pub(super) fn warn_of_left_out(source: &Source, instance: &Instance) -> Vec<usize> {
    let table = source.table;
    let mut is_used = vec![false; table.headings.len()];
    for row in table.rows() {
        let cells = is_used.iter_mut().zip(0..row.width());
        cells.for_each(|(is_used, column)| *is_used = *is_used || !row.text(column).is_empty());
    }
    let left_out: Vec<_> = (0..is_used.len())
        .filter(|&column| is_used[column] && !source.columns.is_taken(column))
        .collect();
    let mut plain = Vec::new();
    for (count, &column) in left_out.iter().enumerate() {
        let title = table.title(column);
        match (count < MAX_ADVISED).then(|| advice(source, column, instance)).flatten() {
            Some(advice) => {
                source.remarks.warn(format!("the column {title} is left out; {advice}"))
            }
            None => plain.push(title),
        }
    }
    match &plain[..] {
        [] => {}
        [one] => source.remarks.warn(format!("the column {one} is left out")),
        _ => source.remarks.warn(format!("the columns {} are left out", list(plain, 20))),
    }
    left_out
}

fn advice(source: &Source, column: usize, instance: &Instance) -> Option<String> {
    let Source { table, columns, .. } = source;
    let heading = shorten(&table.headings[column]);
    let give = |field: Field| option_for(field.name(), column, table);
    let is_amount = |text: &str| source.numbers.amount(Cell { text, ..Cell::default() }).is_ok();
    let is_quantity = |text: &str| {
        let quantity = source.numbers.quantity(Cell { text, ..Cell::default() });
        quantity.is_ok_and(|quantity| quantity >= 0.0)
    };
    if let Some(known) = recognise(&heading) {
        let is_part = matches!(known.field, Field::Cost | Field::CostPart | Field::Revenue);
        if is_part && let Some(net) = columns.get(Field::CashFlow) {
            return Some(format!("{} is taken to include it", table.title(net.index)));
        }
        if known.field == Field::Package {
            let option = give(Field::Package);
            return Some(format!("if each package may be left out of the plan, add {option}"));
        }
        if known.field != Field::Resources {
            return None;
        }
    } else if let Some(field) = slip_for(&heading).filter(|&field| !columns.has(field)) {
        return Some(format!("if it gives {}, add {}", field.name(), give(field)));
    }
    let all = words::split(&heading);
    let speaks_of = |fields: &[Field]| {
        all.iter().any(|word| Field::named(word).is_some_and(|field| fields.contains(&field)))
    };
    let has_money =
        Field::all().any(|field| field.content() == Content::Money && columns.has(field));
    let is_rate = all.iter().any(|word| is_time_word(word) || words::is("per", word));
    for field in [Field::Cost, Field::Revenue] {
        if speaks_of(&[field]) && !has_money && !is_rate && holds_only(table, column, is_amount) {
            return Some(format!("if it is each task's {}, add {}", field.name(), give(field)));
        }
    }
    let is_figure = heading.contains(['%', '$', '€', '£'])
        || speaks_of(&Field::all().filter(|&field| field != Field::Resources).collect::<Vec<_>>())
        || all
            .iter()
            .any(|word| words::is("figure", word) || is_time_word(word) || is_money_word(word));
    let may_be_links = instance.links().is_empty() && names_other_tasks(source, column, instance);
    let as_links = may_be_links.then(|| {
        let (before, after) = (give(Field::Predecessors), give(Field::Successors));
        format!("if it names the tasks that come before, add {before}, and if those after, {after}")
    });
    let may_be_resource =
        !is_figure && !heading.is_empty() && holds_only(table, column, is_quantity);
    let as_resource = may_be_resource.then(|| {
        let capacity = typed(&format!("{heading}=Q"));
        format!("if it is a resource, give its capacity (--capacity {capacity})")
    });
    let both: Vec<_> = as_resource.into_iter().chain(as_links).collect();
    (!both.is_empty()).then(|| both.join("; "))
}

fn slip_for(heading: &str) -> Option<Field> {
    let heading = words::fold(heading);
    let is_like = |field: &Field| {
        strsim::normalized_damerau_levenshtein(&heading, &words::fold(field.name())) >= SLIP
    };
    Field::all().find(is_like)
}

/// Whether a column has gaps, as a list of links does, and otherwise only the ids of other tasks.
fn names_other_tasks(source: &Source, column: usize, instance: &Instance) -> bool {
    let is_task = |id: &str| instance.task_index(id).is_some();
    let names_tasks = |text: &str| mentions(text, &is_task).iter().all(|each| is_task(each.task));
    let mut rows = source.table.rows();
    holds_only(source.table, column, names_tasks)
        && rows.clone().any(|row| words::is_nothing(row.text(column)))
        && rows.all(|row| {
            row.text(column).is_empty() || row.text(column) != source.text(row, Field::Id)
        })
}

fn holds_only(table: &Table, column: usize, test: impl Fn(&str) -> bool) -> bool {
    sample(table, column).next().is_some() && sample(table, column).all(test)
}
