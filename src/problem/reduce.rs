//! From an instance to its problem, and schedules both ways.
//!
//! Tasks that touch can slide together, and their joint value moves one way as they do. So some
//! best schedule has every task tied, through a chain of others, to a window's end or a change of
//! capacity. That is why time can be counted in a common unit, and far stretches of it skipped.

use super::time_map::TimeMap;
use super::{Capacity, Jagged, Problem, Sequence, Use, adjacency};
use crate::model::{Instance, Period, Schedule, Task, gcd, millionths};

/// Later than any schedule that the search builds, and safe to add distances to.
const NEVER: Period = 100_000_000;

type Arcs = Vec<(usize, usize, Period)>;

/// A problem, and the way between its schedules and the instance's.
#[derive(Debug)]
pub(crate) struct Reduction {
    pub problem: Problem,
    pub sequence: Option<Sequence>,
    /// The instance's index of each of the problem's tasks.
    order: Vec<usize>,
    time: TimeMap,
}

impl Reduction {
    /// `order` is the instance's link order. `None` shows that the instance has no schedule.
    pub fn new(instance: &Instance, order: Vec<usize>) -> Option<Self> {
        let deadline = instance.deadline();
        let tasks: Vec<&Task> = order.iter().map(|&index| &instance.tasks()[index]).collect();
        let windows: Vec<_> =
            tasks.iter().map(|task| release_and_due(task, deadline)).collect::<Option<_>>()?;
        let arcs = arcs(instance, &order)?;
        let (mut capacities, uses) = resources(instance, &tasks, &windows)?;
        let time = time_map(deadline, &tasks, &windows, &arcs, &capacities, &uses);

        for (from, _) in capacities.iter_mut().flat_map(|capacity| &mut capacity.0) {
            *from = time.inward(*from);
        }
        let arcs: Arcs =
            arcs.into_iter().map(|(from, to, distance)| (from, to, distance / time.unit)).collect();
        let (predecessors, successors) = adjacency(tasks.len(), &arcs);
        let duration: Vec<Period> = tasks.iter().map(|task| task.duration / time.unit).collect();
        let latest_by = |limit: Period| -> Vec<Period> {
            let finishes = windows
                .iter()
                .map(|window| window.1.map_or(limit, |due| time.inward(due).min(limit)));
            finishes.zip(&duration).map(|(finish, duration)| finish - duration).collect()
        };
        let rate = instance.discount_rate();
        let deadline = time.inward(deadline);
        let mut problem = Problem {
            deadline,
            discount: (0..=deadline)
                .map(|start| (-rate * f64::from(time.outward(start))).exp())
                .collect(),
            rate: rate * f64::from(time.unit),
            weight: tasks.iter().map(|task| task.value(0, rate)).collect(),
            earliest: windows.iter().map(|window| time.inward(window.0)).collect(),
            latest: latest_by(deadline),
            latest_without_deadline: latest_by(NEVER),
            duration,
            predecessors,
            successors,
            uses,
            capacities,
        };
        problem.tighten_windows().then_some(())?;
        let sequence = Sequence::new(&problem);
        let has_room = sequence.as_ref().is_none_or(|sequence| sequence.narrow(&mut problem));
        has_room.then_some(Self { problem, sequence, order, time })
    }

    /// The instance's schedule for one of the problem.
    pub fn outward(&self, starts: &[Period]) -> Schedule {
        let mut outer = vec![0; starts.len()];
        for (&index, &start) in self.order.iter().zip(starts) {
            outer[index] = self.time.outward(start);
        }
        outer.into_iter().collect()
    }

    /// The nearest starts in the problem's windows; a missing one follows its predecessors.
    pub fn inward(&self, outer: &[Option<Period>]) -> Vec<Period> {
        let problem = &self.problem;
        let mut starts = problem.earliest.clone();
        for (task, &index) in self.order.iter().enumerate() {
            let given = outer[index].map(|start| self.time.inward(start.max(0)));
            let start = given.unwrap_or_else(|| problem.first_start(task, &starts));
            starts[task] = start.clamp(problem.earliest[task], problem.latest[task]);
        }
        starts
    }

    /// The caller's time for one of the problem's periods.
    pub fn time_of(&self, period: Period) -> Period {
        self.time.outward(period)
    }

    /// The instance's index of one of the problem's tasks.
    pub fn index_of(&self, task: usize) -> usize {
        self.order[task]
    }
}

/// The first start and, if the task has one of its own, the last finish.
fn release_and_due(task: &Task, deadline: Period) -> Option<(Period, Option<Period>)> {
    let (first, last) = task.window(deadline.into());
    let due = task.window(NEVER.into()).1 + i64::from(task.duration);
    (first <= last).then(|| (first as Period, (due < NEVER.into()).then_some(due as Period)))
}

/// One arc for each linked pair, without those too slack to bind.
fn arcs(instance: &Instance, order: &[usize]) -> Option<Arcs> {
    let mut number = vec![0; order.len()];
    order.iter().enumerate().for_each(|(task, &index)| number[index] = task);
    let mut arcs = Vec::with_capacity(instance.links().len());
    for link in instance.links() {
        let distance = instance.distance(link);
        if distance > instance.deadline().into() {
            return None;
        } else if distance > (-NEVER).into() {
            arcs.push((number[link.from], number[link.to], distance as Period));
        }
    }
    arcs.sort_unstable_by_key(|&(from, to, distance)| (from, to, -distance));
    arcs.dedup_by_key(|arc| (arc.0, arc.1));
    Some(arcs)
}

/// The resources that can bind, each in its largest whole unit, less what fixed tasks take.
fn resources(
    instance: &Instance,
    tasks: &[&Task],
    windows: &[(Period, Option<Period>)],
) -> Option<(Vec<Capacity>, Jagged<Use>)> {
    let mut fixed = vec![Vec::new(); instance.resources().len()];
    let mut movable = vec![Vec::new(); instance.resources().len()];
    for (number, (task, &(release, due))) in tasks.iter().zip(windows).enumerate() {
        for demand in task.demands.iter().filter(|_| task.duration > 0) {
            match (millionths(demand.quantity), release + task.duration) {
                (0, _) => {}
                (quantity, finish) if due == Some(finish) => {
                    fixed[demand.resource].push((release, finish, quantity))
                }
                (quantity, _) => movable[demand.resource].push((number, quantity)),
            }
        }
    }

    let mut capacities = Vec::new();
    let mut uses = Vec::new();
    for ((resource, fixed), movable) in instance.resources().iter().zip(fixed).zip(movable) {
        let mut steps = Capacity(resource.capacity_steps()).without(&fixed)?.0;
        steps.retain(|step| step.0 < NEVER);
        let total = movable.iter().fold(0_i64, |total, user| total.saturating_add(user.1));
        if steps.iter().all(|step| step.1 >= total) {
            continue;
        }
        let unit = movable.iter().fold(0, |unit, user| gcd(unit, user.1));
        steps.iter_mut().for_each(|step| step.1 = step.1.min(total) / unit);
        steps.dedup_by_key(|step| step.1);
        let capacity = Capacity(steps);
        let resource = capacities.len();
        let peak = capacity.peak();
        for (task, quantity) in movable {
            let quantity = Some(quantity / unit).filter(|&quantity| quantity <= peak)?;
            uses.push((task, Use { resource, quantity }));
        }
        capacities.push(capacity);
    }
    Some((capacities, Jagged::grouped(tasks.len(), uses.into_iter())))
}

fn time_map(
    deadline: Period,
    tasks: &[&Task],
    windows: &[(Period, Option<Period>)],
    arcs: &Arcs,
    capacities: &[Capacity],
    uses: &Jagged<Use>,
) -> TimeMap {
    let mut events = vec![0, deadline];
    events.extend(windows.iter().flat_map(|&(release, due)| [Some(release), due]).flatten());
    events.extend(capacities.iter().flat_map(|capacity| &capacity.0).map(|step| step.0));
    let lengths = tasks.iter().map(|task| task.duration).chain(arcs.iter().map(|arc| arc.2.abs()));
    let unit = lengths.chain(events.iter().copied()).fold(0, |unit, time| gcd(unit, time.into()));
    let unit = unit.max(1) as Period;

    // A successor that may start first could be left on the wrong side of a cut.
    if arcs.iter().any(|arc| arc.2 < 0) {
        return TimeMap::new(unit, &[], |_| 0);
    }
    events.retain(|&time| time <= deadline);
    events.sort_unstable();
    events.dedup();
    let mut longest_arc = vec![0; tasks.len()];
    for &(from, to, distance) in arcs {
        longest_arc[from] = distance.max(longest_arc[from]);
        longest_arc[to] = distance.max(longest_arc[to]);
    }
    let reach: i64 =
        tasks.iter().zip(&longest_arc).map(|(task, arc)| i64::from(task.duration + arc)).sum();

    // While all resources are closed only tasks that need none can run, and only links tie those.
    let unhindered = || (0..tasks.len()).filter(|&task| uses[task].is_empty());
    let reach_by_links =
        unhindered().map(|task| i64::from(tasks[task].duration + unit)).max().unwrap_or(0)
            + unhindered().map(|task| i64::from(longest_arc[task])).sum::<i64>();
    let while_closed =
        2 * reach_by_links + i64::from(longest_arc.iter().copied().max().unwrap_or(0));
    let is_closed = |time| capacities.iter().all(|capacity| capacity.at(time) == 0);
    TimeMap::new(unit, &events, |time| {
        if is_closed(time) { while_closed } else { 2 * (reach + i64::from(unit)) }
    })
}
