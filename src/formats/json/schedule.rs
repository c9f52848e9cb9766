//! Reads a schedule. Only ids and starts count, so keys of the caller's own are passed over.

use super::ensure_known_version;
use super::node::Node;
use crate::formats::faults::Faults;
use crate::formats::options::Time;
use crate::formats::starts::Starts;
use crate::model::{Instance, Result, Schedule};

pub(in crate::formats) fn read_schedule(text: &str, instance: &Instance) -> Result<Schedule> {
    let faults = Faults::default();
    let mut starts = Starts::new(instance);
    let keys = &["format_version", "tasks"];
    if let Some(fields) = Node::root(text, &faults)?.fields("schedule", keys) {
        ensure_known_version(fields.get("format_version"))?;
        if let Some(tasks) = fields.require("tasks") {
            tasks.each(|node| _ = read_start(node, &mut starts));
        }
    }
    faults.finish(starts.schedule)
}

fn read_start(node: Node, starts: &mut Starts) -> Option<()> {
    let fields = node.fields("task", &["id", "start", "start_date"])?;
    let date = fields.get("start_date");
    if date.is_none() {
        fields.require("start");
    }
    let start = fields.get("start").and_then(|start| start.time());
    let date = date.and_then(|date| date.date()).map(Time::Date);
    fields.node.keep(starts.add(&fields.require("id")?.id()?, start, date))
}
