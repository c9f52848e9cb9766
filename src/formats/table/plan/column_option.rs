//! The `--column` option that a message suggests.

use crate::formats::faults::shorten;
use crate::formats::table::field::Field;
use crate::formats::table::header::Table;
use crate::model::Error;

/// `--column` as it is typed.
pub(super) fn option(name: &str, heading: &str) -> String {
    format!("--column {}", typed(&format!("{name}={heading}")))
}

/// An argument as a shell takes it.
pub(super) fn typed(argument: &str) -> String {
    match argument {
        _ if argument.chars().all(|c| c.is_alphanumeric() || "=_-.".contains(c)) => argument.into(),
        _ if argument.contains(['$', '"', '`', '!', '\\']) => {
            format!("'{}'", argument.replace('\'', r"'\''"))
        }
        _ => format!("\"{argument}\""),
    }
}

/// The option that makes a column give `name`.
pub(super) fn option_for(name: &str, column: usize, table: &Table) -> String {
    let heading = &table.headings[column];
    let is_alone = table.headings.iter().filter(|other| *other == heading).count() == 1;
    let is_typable = !heading.is_empty() && shorten(heading) == *heading && !heading.contains('\n');
    match is_alone && is_typable {
        true => option(name, heading),
        false => option(name, &format!("#{}", column + 1)),
    }
}

pub(super) fn two_columns(field: Field, columns: [usize; 2], table: &Table) -> Error {
    let name = field.name();
    let [first, second] = columns.map(|column| table.title(column));
    let [one, other] = columns.map(|column| option_for(name, column, table));
    let both = if field.adds_up() { ", or both to add them up" } else { "" };
    Error::input(format!(
        "the columns {first} and {second} both give {name}; keep one, or add {one} or {other}{both}"
    ))
}
