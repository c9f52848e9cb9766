//! A project to schedule. Each change is validated, and a refused one changes nothing.

use std::collections::HashMap;

use super::limits::{MAX_DEADLINE, MAX_LINKS, MAX_RESOURCES, MAX_TASKS, ensure_room};
use super::metadata::validate_metadata;
use super::rate::{self, validate_rate};
use super::resource::validate_quantity;
use super::{
    CapacitySpan, Error, ErrorKind, Link, Payment, Period, PeriodUnit, Resource, Result, Task,
    Timeline,
};

/// Tasks, links, resources, a deadline and a discount rate.
#[derive(Clone, Debug, PartialEq)]
pub struct Instance {
    /// What people call the project.
    pub name: Option<String>,
    /// The caller's own JSON text, carried unread.
    pub(crate) metadata: Option<String>,
    /// What a reader noticed in the file, and `rate_warning`; passed on to each solution.
    pub(crate) warnings: Vec<String>,
    rate_warning: Option<String>,
    deadline: Period,
    discount_rate: f64,
    /// What `discount_rate` was derived from, so that it can follow a change of timeline.
    annual_rate: Option<f64>,
    timeline: Option<Timeline>,
    resources: Vec<Resource>,
    tasks: Vec<Task>,
    links: Vec<Link>,
    resource_indices: HashMap<String, usize>,
    task_indices: HashMap<String, usize>,
}

impl Instance {
    /// An empty project. The rate is continuous and per period.
    pub fn new(deadline: Period, discount_rate: f64) -> Result<Self> {
        let mut instance = Self {
            name: None,
            metadata: None,
            warnings: Vec::new(),
            rate_warning: None,
            deadline: 0,
            discount_rate: 0.0,
            annual_rate: None,
            timeline: None,
            resources: Vec::new(),
            tasks: Vec::new(),
            links: Vec::new(),
            resource_indices: HashMap::new(),
            task_indices: HashMap::new(),
        };
        instance.set_deadline(deadline)?;
        instance.set_discount_rate(discount_rate)?;
        Ok(instance)
    }

    /// The time by which every task finishes.
    pub fn deadline(&self) -> Period {
        self.deadline
    }

    /// The continuous discount rate of one period.
    pub fn discount_rate(&self) -> f64 {
        self.discount_rate
    }

    /// The map between periods and dates, if there is one.
    pub fn timeline(&self) -> Option<&Timeline> {
        self.timeline.as_ref()
    }

    /// The caller's own JSON text, exactly as it was given.
    pub fn metadata(&self) -> Option<&str> {
        self.metadata.as_deref()
    }

    /// The resources, by index.
    pub fn resources(&self) -> &[Resource] {
        &self.resources
    }

    /// The tasks, by index.
    pub fn tasks(&self) -> &[Task] {
        &self.tasks
    }

    /// The links, in the order that they were added.
    pub fn links(&self) -> &[Link] {
        &self.links
    }

    /// What is doubtful in the rate, or was in the file that this was read from.
    pub fn warnings(&self) -> &[String] {
        &self.warnings
    }

    /// The index of the resource with this id.
    pub fn resource_index(&self, id: &str) -> Option<usize> {
        self.resource_indices.get(id).copied()
    }

    /// The index of the task with this id.
    pub fn task_index(&self, id: &str) -> Option<usize> {
        self.task_indices.get(id).copied()
    }

    /// Sets the time by which every task finishes.
    pub fn set_deadline(&mut self, deadline: Period) -> Result<()> {
        if deadline < 0 {
            return Err(Error::input(format!("the deadline is {deadline}; give 0 or more")));
        }
        if deadline > MAX_DEADLINE {
            let message = format!(
                "the deadline is {deadline}, past the limit of {MAX_DEADLINE} periods; use a longer period"
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        self.deadline = deadline;
        self.review_rate();
        Ok(())
    }

    /// Sets the continuous discount rate of one period.
    pub fn set_discount_rate(&mut self, rate: f64) -> Result<()> {
        self.set_rates(rate, None)
    }

    /// Sets the discount rate from a yearly one, 0.08 for 8 %. Needs a timeline.
    pub fn set_annual_rate(&mut self, annual_rate: f64) -> Result<()> {
        self.set_rates(rate::per_period(annual_rate, self.timeline())?, Some(annual_rate))
    }

    /// Sets the map between periods and dates. An annual rate follows it; periods stay as they are.
    pub fn set_timeline(&mut self, timeline: Timeline) -> Result<()> {
        if let Some(annual_rate) = self.annual_rate {
            self.set_rates(rate::per_period(annual_rate, Some(&timeline))?, Some(annual_rate))?;
        }
        self.timeline = Some(timeline);
        self.review_rate();
        Ok(())
    }

    /// Sets or removes the caller's own data, which is the text of one JSON value.
    pub fn set_metadata(&mut self, json: Option<&str>) -> Result<()> {
        validate_metadata(json)?;
        self.metadata = json.map(str::to_owned);
        Ok(())
    }

    /// Adds a resource and returns its index.
    pub fn add_resource(&mut self, resource: Resource) -> Result<usize> {
        let index = self.resources.len();
        ensure_room("resources", index, MAX_RESOURCES)?;
        validate_new_id("resource", &resource.id, &self.resource_indices)?;
        validate_resource(&resource).map_err(at("resource", &resource.id))?;
        self.resource_indices.insert(resource.id.clone(), index);
        self.resources.push(resource);
        Ok(index)
    }

    /// Adds a task and returns its index.
    pub fn add_task(&mut self, task: Task) -> Result<usize> {
        let index = self.tasks.len();
        ensure_room("tasks", index, MAX_TASKS)?;
        validate_new_id("task", &task.id, &self.task_indices)?;
        self.validate_task(&task).map_err(at("task", &task.id))?;
        self.task_indices.insert(task.id.clone(), index);
        self.tasks.push(task);
        Ok(index)
    }

    /// Adds a link. A cycle of several links is found by [`Instance::validate`].
    pub fn add_link(&mut self, link: Link) -> Result<()> {
        ensure_room("links", self.links.len(), MAX_LINKS)?;
        let (from, _) = (self.task(link.from)?, self.task(link.to)?);
        if link.from == link.to {
            return Err(Error::input(format!(
                "task {:?} is linked to itself, which is a cycle; remove that link",
                from.id
            )));
        }
        self.links.push(link);
        Ok(())
    }

    /// Changes anything of a resource but its id.
    pub fn edit_resource(&mut self, index: usize, edit: impl FnOnce(&mut Resource)) -> Result<()> {
        let mut resource = self.resource(index)?.clone();
        edit(&mut resource);
        let id = &self.resources[index].id;
        let checked = ensure_same_id(id, &resource.id).and_then(|()| validate_resource(&resource));
        checked.map_err(at("resource", id))?;
        self.resources[index] = resource;
        Ok(())
    }

    /// Changes anything of a task but its id.
    pub fn edit_task(&mut self, index: usize, edit: impl FnOnce(&mut Task)) -> Result<()> {
        let mut task = self.task(index)?.clone();
        edit(&mut task);
        let id = &self.tasks[index].id;
        let checked = ensure_same_id(id, &task.id).and_then(|()| self.validate_task(&task));
        checked.map_err(at("task", id))?;
        self.tasks[index] = task;
        Ok(())
    }

    /// Appends to a calendar in constant time, which `edit_resource` can't.
    pub(crate) fn add_capacity_span(&mut self, resource: usize, span: CapacitySpan) -> Result<()> {
        span.validate().map_err(at("resource", &self.resource(resource)?.id))?;
        self.resources[resource].calendar.push(span);
        Ok(())
    }

    /// Appends a payment in constant time, which `edit_task` can't.
    pub(crate) fn add_payment(&mut self, task: usize, payment: Payment) -> Result<()> {
        let id = &self.task(task)?.id;
        payment.validate(self.discount_rate).map_err(at("task", id))?;
        self.tasks[task].payments.push(payment);
        Ok(())
    }

    /// Checks what no single change can show: that the links form no cycle.
    pub fn validate(&self) -> Result<()> {
        self.link_order().map(drop)
    }

    pub(crate) fn task(&self, index: usize) -> Result<&Task> {
        item("task", &self.tasks, index)
    }

    pub(crate) fn resource(&self, index: usize) -> Result<&Resource> {
        item("resource", &self.resources, index)
    }

    /// What people call one period.
    pub(crate) fn period_name(&self) -> &'static str {
        match self.timeline().map(Timeline::unit) {
            None => "period",
            Some(PeriodUnit::Day) => "working day",
            Some(unit) => unit.name(),
        }
    }

    /// The least `start(to) - start(from)` that a link allows.
    pub(crate) fn distance(&self, link: &Link) -> i64 {
        let duration = |task: usize| i64::from(self.tasks[task].duration);
        let leave = if link.kind.leaves_finish() { duration(link.from) } else { 0 };
        let enter = if link.kind.enters_finish() { duration(link.to) } else { 0 };
        leave + i64::from(link.lag) - enter
    }

    /// The first and last day of a task that starts at `start`, where there are dates.
    ///
    /// A milestone has one day: the morning after it, or the evening before if it is due by then.
    pub fn task_dates(&self, task: usize, start: Period) -> Option<(String, String)> {
        let (timeline, task) = (self.timeline()?, self.tasks.get(task)?);
        let is_due = start > 0 && (start == self.deadline || Some(start) == task.due);
        let last = timeline.last_day(start.checked_add(task.duration)?)?;
        let first = if task.duration == 0 && is_due { last } else { timeline.first_day(start)? };
        Some((first.to_string(), last.max(first).to_string()))
    }

    fn set_rates(&mut self, rate: f64, annual_rate: Option<f64>) -> Result<()> {
        validate_rate("discount_rate", rate)?;
        for task in &self.tasks {
            task.validate_money(rate).map_err(at("task", &task.id))?;
        }
        (self.discount_rate, self.annual_rate) = (rate, annual_rate);
        self.review_rate();
        Ok(())
    }

    fn review_rate(&mut self) {
        self.warnings.retain(|warning| Some(warning) != self.rate_warning.as_ref());
        self.rate_warning = match self.annual_rate {
            Some(annual_rate) => rate::percentage_warning(annual_rate),
            None => rate::yearly_warning(self.discount_rate, self.deadline, self.timeline()),
        };
        self.warnings.extend(self.rate_warning.clone());
    }

    fn validate_task(&self, task: &Task) -> Result<()> {
        if task.duration < 0 {
            return Err(Error::input(format!("duration is {}; give 0 or more", task.duration)));
        }
        let mut demanded = [false; MAX_RESOURCES];
        for demand in &task.demands {
            let id = &self.resource(demand.resource)?.id;
            validate_quantity(format_args!("the demand for {id:?}"), demand.quantity)?;
            if std::mem::replace(&mut demanded[demand.resource], true) {
                return Err(Error::input(format!("{id:?} is demanded twice; give one quantity")));
            }
        }
        validate_metadata(task.metadata.as_deref())?;
        task.validate_money(self.discount_rate)
    }
}

fn validate_resource(resource: &Resource) -> Result<()> {
    validate_metadata(resource.metadata.as_deref())?;
    resource.validate()
}

fn at(kind: &str, id: &str) -> impl FnOnce(Error) -> Error {
    move |error| error.at(format_args!("{kind} {id:?}"))
}

/// The item at an index that a caller gave.
pub(crate) fn item<'a, T>(kind: &str, items: &'a [T], index: usize) -> Result<&'a T> {
    items.get(index).ok_or_else(|| {
        let count = items.len();
        Error::input(format!("there is no {kind} with index {index}; give one below {count}"))
    })
}

fn validate_new_id(kind: &str, id: &str, taken: &HashMap<String, usize>) -> Result<()> {
    let fault = if id.is_empty() {
        "is empty; give it some text"
    } else if id.contains('\0') {
        "holds a NUL character; remove that"
    } else if taken.contains_key(id) {
        "is used twice; give each its own"
    } else {
        return Ok(());
    };
    Err(Error::input(format!("the {kind} id {id:?} {fault}")))
}

fn ensure_same_id(old: &str, new: &str) -> Result<()> {
    if old == new {
        return Ok(());
    }
    Err(Error::input(format!("an id can't change, here to {new:?}; keep the old one")))
}
