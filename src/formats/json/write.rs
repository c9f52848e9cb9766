//! Writes instances and solutions, one task or link to a line, so that files read and diff well.

use serde_json::Value;

use super::FORMAT_VERSION;
use super::timeline::WEEKDAYS;
use crate::model::{Conflict, Instance, Link, Resource, Solution, Task, Timeline};

pub(in crate::formats) fn write_instance(instance: &Instance) -> String {
    Object::default()
        .field("format_version", FORMAT_VERSION)
        .optional("name", instance.name.as_deref())
        .json("timeline", instance.timeline().map(timeline))
        .field("deadline", instance.deadline())
        .field("discount_rate", instance.discount_rate())
        .json("metadata", instance.metadata())
        .lines("resources", instance.resources().iter().map(resource))
        .lines("tasks", instance.tasks().iter().map(|each| task(instance, each)))
        .lines("precedences", instance.links().iter().map(|each| link(instance, each)))
        .file()
}

pub(in crate::formats) fn write_solution(instance: &Instance, solution: &Solution) -> String {
    let tasks = (0..solution.starts.len()).map(|task| scheduled_task(instance, solution, task));
    Object::default()
        .field("format_version", FORMAT_VERSION)
        .field("status", solution.status.name())
        .field("stop_reason", solution.stop_reason.name())
        .field("npv", solution.npv)
        .field("upper_bound", solution.upper_bound)
        .field("gap", solution.gap())
        .field("baseline_npv", solution.baseline_npv)
        .field("seconds", solution.seconds)
        .optional("reason", solution.reason.as_deref())
        .json("conflict", solution.conflict.as_ref().map(|found| conflict(instance, found)))
        .optional("shortest_deadline_met", solution.shortest_deadline_met)
        .lines("warnings", solution.warnings.iter().map(|text| Value::from(&**text).to_string()))
        .lines("tasks", tasks)
        .file()
}

fn timeline(timeline: &Timeline) -> String {
    let week = WEEKDAYS.iter().zip(timeline.working_days());
    let worked: Vec<_> = week.filter(|day| day.1).map(|day| &day.0[..3]).collect();
    Object::default()
        .field("start", timeline.start())
        .field("period", timeline.unit().name())
        .field("working_days", worked)
        .field("holidays", timeline.holidays())
        .line()
}

fn resource(resource: &Resource) -> String {
    let calendar = resource.calendar.iter().map(|span| {
        let times = Object::default().field("from", span.from).field("to", span.to);
        times.field("capacity", span.capacity).line()
    });
    Object::default()
        .field("id", &*resource.id)
        .field("capacity", resource.capacity)
        .list("calendar", calendar)
        .json("metadata", resource.metadata.as_deref())
        .line()
}

fn task(instance: &Instance, task: &Task) -> String {
    let demands = task.demands.iter().fold(Object::default(), |demands, demand| {
        demands.field(&instance.resources()[demand.resource].id, demand.quantity)
    });
    let payments = task.payments.iter().map(|payment| {
        Object::default().field("offset", payment.offset).field("amount", payment.amount).line()
    });
    Object::default()
        .field("id", &*task.id)
        .optional("name", task.name.as_deref())
        .field("duration", task.duration)
        .field("cash_flow", task.cash_flow)
        .json("demands", Some(demands.line()))
        .list("payments", payments)
        .optional("release", task.release)
        .optional("due", task.due)
        .optional("fixed_start", task.fixed_start)
        .json("metadata", task.metadata.as_deref())
        .line()
}

fn link(instance: &Instance, link: &Link) -> String {
    Object::default()
        .field("from", &*instance.tasks()[link.from].id)
        .field("to", &*instance.tasks()[link.to].id)
        .field("type", link.kind.code())
        .field("lag", link.lag)
        .line()
}

fn scheduled_task(instance: &Instance, solution: &Solution, index: usize) -> String {
    let (task, start) = (&instance.tasks()[index], solution.starts[index]);
    let (start_date, finish_date) = instance.task_dates(index, start).unzip();
    Object::default()
        .field("id", &*task.id)
        .optional("name", task.name.as_deref())
        .field("start", start)
        .field("finish", i64::from(start) + i64::from(task.duration))
        .optional("start_date", start_date)
        .optional("finish_date", finish_date)
        .field("value", solution.values[index])
        .json("metadata", task.metadata.as_deref())
        .line()
}

fn conflict(instance: &Instance, conflict: &Conflict) -> String {
    let tasks = conflict.tasks.iter().map(|&task| &*instance.tasks()[task].id);
    let resources = conflict.resources.iter().map(|&index| &*instance.resources()[index].id);
    Object::default()
        .field("kind", conflict.kind.name())
        .field("tasks", Value::from_iter(tasks))
        .field("resources", Value::from_iter(resources))
        .optional("deadline_needed", conflict.deadline_needed)
        .optional("capacity_needed", conflict.capacity_needed)
        .line()
}

/// The `"key": value` texts of an object, in the order given.
#[derive(Default)]
struct Object(Vec<String>);

impl Object {
    fn field(self, key: &str, value: impl Into<Value>) -> Self {
        self.optional(key, Some(value))
    }

    fn optional(self, key: &str, value: Option<impl Into<Value>>) -> Self {
        self.json(key, value.map(|value| value.into().to_string()))
    }

    /// A value that is JSON text already.
    fn json(mut self, key: &str, json: Option<impl AsRef<str>>) -> Self {
        self.0.extend(json.map(|json| format!("{}: {}", Value::from(key), json.as_ref())));
        self
    }

    /// A list on one line, left out if empty.
    fn list(self, key: &str, items: impl Iterator<Item = String>) -> Self {
        let items = items.collect::<Vec<_>>().join(", ");
        self.json(key, (!items.is_empty()).then(|| format!("[{items}]")))
    }

    /// A list with a line for each item.
    fn lines(self, key: &str, items: impl Iterator<Item = String>) -> Self {
        let items = items.collect::<Vec<_>>().join(",\n    ");
        let list = if items.is_empty() { "[]".to_owned() } else { format!("[\n    {items}\n  ]") };
        self.json(key, Some(list))
    }

    fn line(self) -> String {
        format!("{{{}}}", self.0.join(", "))
    }

    fn file(self) -> String {
        format!("{{\n  {}\n}}\n", self.0.join(",\n  "))
    }
}
