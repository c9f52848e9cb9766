//! The plain checker. It reads the instance as given, and shares no logic with the search.

use super::{Instance, Period, Result, Schedule, from_millionths, millionths};

/// The rule that a [`Violation`] breaks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ViolationKind {
    /// A task has no start, or a start belongs to no task.
    Coverage,
    /// A task lies outside the project's time, its own window or its fixed start.
    Window,
    /// A link is broken.
    Link,
    /// A resource is over capacity.
    Capacity,
}

/// One broken rule.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Violation {
    /// The rule.
    pub kind: ViolationKind,
    /// What is wrong, for people.
    pub message: String,
}

/// The verdict on a schedule.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Check {
    /// Its net present value, feasible or not; `None` if a task has no start or no finite value.
    pub npv: Option<f64>,
    /// Every broken rule; empty for a feasible schedule.
    pub violations: Vec<Violation>,
}

impl Instance {
    /// Lists every rule that a schedule breaks, and values it.
    pub fn check(&self, schedule: &Schedule) -> Result<Check> {
        schedule.ensure_fits(self)?;
        let mut violations = Vec::new();
        let mut add = |kind, messages: Vec<String>| {
            violations.extend(messages.into_iter().map(|message| Violation { kind, message }));
        };
        add(ViolationKind::Coverage, self.coverage_faults(schedule));
        add(ViolationKind::Window, self.window_faults(&schedule.starts));
        add(ViolationKind::Link, self.link_faults(&schedule.starts));
        add(ViolationKind::Capacity, self.capacity_faults(&schedule.starts));
        let npv = schedule.complete().map(|starts| self.npv(&starts));
        let npv = npv.filter(|npv| npv.is_finite());
        Ok(Check { npv, violations })
    }

    /// The present value of each task.
    pub(crate) fn values(&self, starts: &[Period]) -> impl Iterator<Item = f64> {
        let tasks = self.tasks().iter().zip(starts);
        tasks.map(|(task, &start)| task.value(start, self.discount_rate()))
    }

    /// The net present value, by Neumaier's sum: large costs and earnings often cancel.
    pub(crate) fn npv(&self, starts: &[Period]) -> f64 {
        let (sum, lost) = self.values(starts).fold((0.0_f64, 0.0), |(sum, lost), value| {
            let (large, small) = if sum.abs() >= value.abs() { (sum, value) } else { (value, sum) };
            (sum + value, lost + (large - (sum + value) + small))
        });
        sum + lost
    }

    /// The change in each resource's load, as `(period, millionths)` in order of time.
    pub(crate) fn load_changes(&self, starts: &[Option<Period>]) -> Vec<Vec<(i64, i64)>> {
        let mut changes = vec![Vec::new(); self.resources().len()];
        for (task, start) in self.tasks().iter().zip(starts) {
            let Some(start) = start.map(i64::from) else { continue };
            for demand in task.demands.iter().filter(|_| task.duration > 0) {
                let quantity = millionths(demand.quantity);
                let finish = start + i64::from(task.duration);
                changes[demand.resource].extend([(start, quantity), (finish, -quantity)]);
            }
        }
        changes.iter_mut().for_each(|changes| changes.sort_unstable());
        changes
    }

    fn coverage_faults(&self, schedule: &Schedule) -> Vec<String> {
        let tasks = self.tasks().iter().zip(&schedule.starts);
        let missing = tasks.filter(|(_, start)| start.is_none());
        let missing = missing.map(|(task, _)| format!("task {:?} has no start", task.id));
        let unknown = schedule.unknown_ids.iter();
        let unknown =
            unknown.map(|id| format!("the schedule starts {id:?}, which is no task of the plan"));
        missing.chain(unknown).collect()
    }

    fn window_faults(&self, starts: &[Option<Period>]) -> Vec<String> {
        let mut faults = Vec::new();
        for (task, &start) in self.tasks().iter().zip(starts) {
            let Some(start) = start else { continue };
            let finish = i64::from(start) + i64::from(task.duration);
            let mut fault = |text: String| faults.push(format!("task {:?} {text}", task.id));
            if start < 0 {
                fault(format!("starts at {start}, before period 0"));
            }
            if let Some(release) = task.release.filter(|&release| start < release) {
                fault(format!("starts at {start}, before its release at {release}"));
            }
            if let Some(fixed) = task.fixed_start.filter(|&fixed| start != fixed) {
                fault(format!("starts at {start}, but is fixed to start at {fixed}"));
            }
            if let Some(due) = task.due.filter(|&due| finish > due.into()) {
                fault(format!("finishes at {finish}, after it is due at {due}"));
            }
            if finish > self.deadline().into() {
                fault(format!("finishes at {finish}, after the deadline of {}", self.deadline()));
            }
        }
        faults
    }

    fn link_faults(&self, starts: &[Option<Period>]) -> Vec<String> {
        let faults = self.links().iter().filter_map(|link| {
            let (from, to) = (starts[link.from]?, starts[link.to]?);
            let earliest = i64::from(from) + self.distance(link);
            (i64::from(to) < earliest).then(|| {
                let (first, second) = (&self.tasks()[link.from].id, &self.tasks()[link.to].id);
                format!(
                    "the link {first:?} -> {second:?} ({}, lag {}) is broken: {second:?} starts at {to}, but can't start before {earliest}",
                    link.kind.code(),
                    link.lag
                )
            })
        });
        faults.collect()
    }

    fn capacity_faults(&self, starts: &[Option<Period>]) -> Vec<String> {
        let mut faults = Vec::new();
        for (resource, loads) in self.resources().iter().zip(self.load_changes(starts)) {
            let steps = resource.capacity_steps();
            let mut times: Vec<i64> = loads.iter().map(|change| change.0.max(0)).collect();
            times.extend(steps.iter().map(|step| i64::from(step.0)));
            times.sort_unstable();
            times.dedup();
            let mut changes = loads.iter().peekable();
            let mut load = 0_i128;
            for span in times.windows(2) {
                let (first, last) = (span[0], span[1] - 1);
                while let Some(change) = changes.next_if(|change| change.0 <= first) {
                    load += i128::from(change.1);
                }
                let capacity =
                    steps[steps.partition_point(|step| i64::from(step.0) <= first) - 1].1;
                if load > capacity.into() {
                    let periods = match last - first {
                        0 => format!("period {first}"),
                        _ => format!("periods {first} to {last}"),
                    };
                    faults.push(format!(
                        "resource {:?} is over capacity in {periods}: {} needed, {} available",
                        resource.id,
                        from_millionths(load),
                        from_millionths(capacity)
                    ));
                }
            }
        }
        faults
    }
}
