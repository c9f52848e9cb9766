//! The notes on a reading: what each column was taken for, and what was left out.

use super::advice::warn_of_left_out;
use super::column_option::option_for;
use super::source::Source;
use crate::formats::faults::shorten;
use crate::formats::table::field::Field;
use crate::formats::table::remarks::list;
use crate::model::{Instance, Objective};

pub(super) fn note_columns(source: &Source) {
    let Source { table, columns, .. } = source;
    let taken = (0..table.headings.len()).filter(|&column| columns.is_taken(column));
    let taken = taken.map(|column| {
        let mut uses: Vec<_> = columns.fields_of(column).map(Field::name).collect();
        uses.extend(columns.demands.contains(&Some(column)).then_some("a resource"));
        format!("{} as {}", table.title(column), uses.join(" and "))
    });
    source.remarks.note(format!("Columns: {}", list(taken, 60)));
    if !columns.has(Field::Id) {
        source.remarks.note("Ids: the rows are numbered from 1");
    }
}

pub(super) fn close(source: &Source, instance: &Instance, left_out_rows: &[usize]) {
    let Source { table, columns, remarks, .. } = source;
    let tasks = instance.tasks();
    let with_modes = tasks.iter().filter(|task| !task.modes.is_empty()).map(|task| {
        let modes = list(task.modes.iter().map(|mode| format!("{:?}", shorten(&mode.id))), 4);
        format!("{:?} ({modes})", shorten(&task.id))
    });
    if let Some(listed) = Some(list(with_modes, 5)).filter(|listed| !listed.is_empty()) {
        remarks.note(format!("Modes: {listed}"));
    }
    let titles = warn_of_left_out(source, instance).into_iter().map(|column| table.title(column));
    let parts = [
        ("columns", list(titles, 20)),
        ("rows", list(left_out_rows.iter().map(usize::to_string), 20)),
    ];
    let parts = parts.iter().filter(|part| !part.1.is_empty());
    let parts: Vec<_> = parts.map(|(kind, items)| format!("{kind} {items}")).collect();
    remarks.note(format!(
        "Left out: {}",
        if parts.is_empty() { "nothing".into() } else { parts.join("; ") }
    ));

    if tasks.is_empty() {
        remarks.warn("the table has a header, but no tasks");
    }
    if tasks.len() > 1 && instance.links().is_empty() {
        let start = columns.get(Field::Start).filter(|_| !columns.has(Field::Release));
        let advice = start.map_or_else(String::new, |start| {
            let option = option_for("release", start.index, table);
            format!("; to keep each from starting before its date, add {option}")
        });
        remarks
            .warn(format!("the plan has no links, so its tasks may be done in any order{advice}"));
    }
    let has_package = tasks.iter().any(|task| task.package.is_some());
    if let Some(column) =
        columns.get(Field::Package).filter(|column| has_package && !column.is_named)
    {
        remarks.warn(format!(
            "the column {} makes its tasks optional, each package all or none; if all must be done, add --column package=",
            table.title(column.index)
        ));
    }
    let objective = source.options.objective.unwrap_or(instance.objective());
    if objective == Objective::Finish && tasks.iter().any(|task| task.is_optional()) {
        remarks.warn("for the earliest finish, no optional task is worth doing");
    }
}
