//! Reads an instance.

use super::ensure_known_version;
use super::node::{Fields, Node};
use super::timeline::read_timeline;
use crate::formats::ReadOptions;
use crate::formats::draft::Draft;
use crate::formats::faults::Faults;
use crate::formats::options::{Rate, Time};
use crate::model::{
    CapacitySpan, Demand, Error, Instance, Link, LinkKind, Payment, Resource, Result, Task,
};

const INSTANCE_KEYS: [&str; 10] = [
    "format_version",
    "name",
    "timeline",
    "deadline",
    "discount_rate",
    "annual_rate",
    "resources",
    "tasks",
    "precedences",
    "metadata",
];
const TASK_KEYS: [&str; 10] = [
    "id",
    "name",
    "duration",
    "cash_flow",
    "demands",
    "payments",
    "release",
    "due",
    "fixed_start",
    "metadata",
];

pub(in crate::formats) fn read_instance(text: &str, options: &ReadOptions) -> Result<Instance> {
    let faults = Faults::default();
    let Some(fields) = Node::root(text, &faults)?.fields("instance", &INSTANCE_KEYS) else {
        return faults.finish(Instance::new(0, 0.0)?);
    };
    ensure_known_version(fields.get("format_version"))?;
    let fields = fields.strict();

    let mut draft = read_frame(&fields, options, &faults)?;
    draft.instance.name = fields.get("name").and_then(|name| name.text()).map(Into::into);
    if let Some(metadata) = fields.get_or_null("metadata") {
        metadata.keep_named(draft.instance.set_metadata(Some(metadata.raw())));
    }
    if let Some(resources) = fields.get("resources") {
        resources.each(|node| _ = read_resource(node, &mut draft));
    }
    if let Some(tasks) = fields.require("tasks") {
        tasks.each(|node| _ = read_task(node, &mut draft));
    }
    if let Some(links) = fields.get("precedences") {
        links.each(|node| _ = read_link(node, &mut draft));
    }
    draft.finish(&faults)
}

/// A value that is given but wrong has its fault already, and stands as 0 from then on.
fn read_frame(fields: &Fields<10>, options: &ReadOptions, faults: &Faults) -> Result<Draft> {
    let timeline = fields.get("timeline").map(|node| read_timeline(node, options.start_date));
    let deadline = fields.get("deadline").map(|node| node.time().unwrap_or(Time::Period(0)));
    let rate = |key| fields.get(key).map(|node| node.number().unwrap_or(0.0));
    let (per_period, annual) = (rate("discount_rate"), rate("annual_rate"));
    if per_period.is_some() && annual.is_some() {
        faults.add(|| Error::input("both discount_rate and annual_rate are given; keep one"));
    }
    let rate = per_period.map(Rate::PerPeriod).or(annual.map(Rate::Annual));
    let mut instance = Instance::new(0, 0.0)?;
    options.apply(&mut instance, timeline, deadline, rate, faults);
    Ok(Draft::new(instance))
}

fn read_resource(node: Node, draft: &mut Draft) -> Option<()> {
    let fields = node.fields("resource", &["id", "capacity", "calendar", "metadata"])?.strict();
    let id = fields.require("id").and_then(|id| id.id());
    let capacity = fields.require("capacity").and_then(|capacity| capacity.number());
    let mut resource = Resource::new(id?, capacity.unwrap_or(0.0));
    if let Some(calendar) = fields.get("calendar") {
        calendar.each(|span| resource.calendar.extend(read_span(span, &draft.instance)));
    }
    resource.metadata = fields.get_or_null("metadata").map(|node| node.raw().to_owned());
    node.keep_named(draft.add_resource(resource))
}

fn read_span(node: Node, instance: &Instance) -> Option<CapacitySpan> {
    let fields = node.fields("calendar span", &["from", "to", "capacity"])?.strict();
    let [from, to] = ["from", "to"].map(|key| {
        let node = fields.require(key)?;
        node.keep(node.time()?.morning(instance))
    });
    let capacity = fields.require("capacity")?.number()?;
    Some(CapacitySpan { from: from?, to: to?, capacity })
}

fn read_task(node: Node, draft: &mut Draft) -> Option<()> {
    let fields = node.fields("task", &TASK_KEYS)?.strict();
    let id = fields.require("id").and_then(|id| id.id());
    let duration = fields.require("duration").and_then(|duration| duration.periods());
    let cash_flow = fields.get("cash_flow").and_then(|cash_flow| cash_flow.number());
    let mut task = Task::new(id?, duration.unwrap_or(0), cash_flow.unwrap_or(0.0));
    task.name = fields.get("name").and_then(|name| name.text()).map(Into::into);
    if let Some(demands) = fields.get("demands") {
        demands.each_entry(|id, node| task.demands.extend(read_demand(id, node, draft)));
        // The order of an object's keys means nothing, so it must not reach the solver.
        task.demands.sort_by_key(|demand| demand.resource);
    }
    if let Some(payments) = fields.get("payments") {
        payments.each(|node| task.payments.extend(read_payment(node)));
    }
    for key in Draft::WINDOW_KEYS {
        if let Some(node) = fields.get(key)
            && let Some(time) = node.time()
        {
            node.keep(draft.set_window(&mut task, key, time));
        }
    }
    task.metadata = fields.get_or_null("metadata").map(|node| node.raw().to_owned());
    node.keep_named(draft.add_task(task))
}

fn read_demand(id: &str, node: Node, draft: &Draft) -> Option<Demand> {
    let resource = node.keep(draft.resource(id))?;
    Some(Demand { resource, quantity: node.number()? })
}

fn read_payment(node: Node) -> Option<Payment> {
    let fields = node.fields("payment", &["offset", "amount"])?.strict();
    let offset = fields.require("offset").and_then(|offset| offset.periods());
    let amount = fields.require("amount")?.number()?;
    Some(Payment { offset: offset?, amount })
}

fn read_link(node: Node, draft: &mut Draft) -> Option<()> {
    let fields = node.fields("link", &["from", "to", "type", "lag"])?.strict();
    let [from, to] = ["from", "to"].map(|key| {
        let node = fields.require(key)?;
        node.keep(draft.task(&node.id()?))
    });
    let kind = fields.get("type").and_then(|kind| kind.choice(&LinkKind::ALL, LinkKind::code));
    let lag = fields.get("lag").and_then(|lag| lag.periods());
    let link = Link::new(from?, to?, kind.unwrap_or_default(), lag.unwrap_or(0));
    node.keep(draft.instance.add_link(link))
}
