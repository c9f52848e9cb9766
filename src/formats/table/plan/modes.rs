//! The ways in which a task can be done: a row for each, or a choice of resources in one cell.

use super::resources::Crew;
use super::rows::Entry;
use super::source::Source;
use crate::formats::table::field::Field;
use crate::model::{Mode, Task};

/// What a task has once, whatever its mode.
const OF_TASK: [Field; 18] = [
    Field::Predecessors,
    Field::Successors,
    Field::LinkType,
    Field::Lag,
    Field::MaxLag,
    Field::Parent,
    Field::Active,
    Field::Release,
    Field::Due,
    Field::FixedStart,
    Field::ConstraintType,
    Field::ConstraintDate,
    Field::Target,
    Field::LateCost,
    Field::EarlyCost,
    Field::SpanCost,
    Field::Optional,
    Field::Package,
];

/// Refuses what a later row of a task says against its first, since that would be lost.
pub(super) fn check(source: &Source, entries: &[Entry], is_summary: &[bool]) {
    for (index, entry) in entries.iter().enumerate().filter(|each| !each.1.is_broken) {
        let Some(first) = entry.mode_of else { continue };
        if is_summary[first] || is_summary[index] {
            let message = "a summary can't have modes; give them to its tasks";
            source.refuse(entry.row, Field::Mode, message);
        }
        let first = entries[first].row;
        for column in OF_TASK.iter().flat_map(|&field| source.columns.all(field)) {
            if !["", first.text(column.index)].contains(&entry.row.text(column.index)) {
                let message = format!(
                    "this holds for the task in all its modes; give it in row {}",
                    first.number()
                );
                source.refuse_at(entry.row, column.index, message);
            }
        }
    }
}

/// The modes that one row gives, read as the task `way`: one for each crew that could do it.
pub(super) fn of_row(name: &str, way: &Task, crews: Vec<Crew>) -> impl Iterator<Item = Mode> {
    crews.into_iter().map(move |crew| {
        let parts: Vec<_> = [name, &crew.choice].into_iter().filter(|p| !p.is_empty()).collect();
        let mut mode = Mode::new(parts.join(", "));
        mode.demands = Some(crew.demands);
        if !name.is_empty() {
            mode.duration = Some(way.duration);
            mode.cash_flow = Some(way.cash_flow);
            mode.work_calendar = way.work_calendar;
            mode.finish_payments = some(&way.finish_payments);
            mode.consumes = some(&way.consumes);
            mode.produces = some(&way.produces);
        }
        mode
    })
}

fn some<T: Clone>(items: &[T]) -> Option<Vec<T>> {
    (!items.is_empty()).then(|| items.to_vec())
}
