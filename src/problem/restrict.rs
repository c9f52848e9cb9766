//! A stretch of a schedule as a problem of its own, whose size does not depend on the whole.

use std::ops::Range;

use rand::{Rng, RngExt};

use super::{Capacity, Plan, Problem, adjacency};
use crate::model::Period;

impl Problem {
    /// A copy in which each task starts from its first start in `pool` to its last, give or take
    /// `margin`. One member of the pool must be feasible.
    pub fn around(&self, pool: &[Vec<Period>], margin: Period) -> Self {
        let mut narrower = self.clone();
        for task in self.tasks() {
            let starts = pool.iter().map(|starts| starts[task]);
            let first = starts.clone().fold(Period::MAX, Period::min);
            let last = starts.fold(0, Period::max);
            narrower.earliest[task] = self.earliest[task].max(first - margin);
            narrower.latest[task] = self.latest[task].min(last + margin);
        }
        let has_room = narrower.tighten_windows();
        debug_assert!(has_room, "a plan is feasible");
        narrower
    }
}

/// Some tasks of a plan, free to move within a span of time while all others stay.
#[derive(Debug)]
pub(crate) struct Window {
    pub problem: Problem,
    /// The whole problem's number of each task here.
    pub tasks: Vec<usize>,
    origin: Period,
}

impl Window {
    /// Frees about `size` tasks that start one after another, with room to pass each other.
    pub fn random(whole: &Problem, starts: &[Period], size: usize, random: &mut impl Rng) -> Self {
        if size >= whole.len() {
            return Self::new(whole, starts, whole.tasks().collect(), 0..whole.deadline);
        }
        let duration = whole.typical_duration();
        // The blur mixes tasks of several periods, where more than `size` start in one.
        let mut by_time: Vec<(f64, usize)> = whole
            .tasks()
            .map(|task| (f64::from(starts[task]) + 2.0 * duration * random.random::<f64>(), task))
            .collect();
        by_time.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        let count = whole.len();
        let first = (random.random_range(0..count as u32) as usize)
            .saturating_sub(size / 2)
            .min(count - size);
        let tasks: Vec<usize> = by_time[first..first + size].iter().map(|entry| entry.1).collect();
        let from = tasks.iter().map(|&task| starts[task]).min().unwrap_or(0);
        let to = tasks.iter().map(|&task| starts[task] + whole.duration[task]).max().unwrap_or(0);
        let room = (2.0 * duration) as Period;
        Self::new(whole, starts, tasks, (from - room).max(0)..(to + room).min(whole.deadline))
    }

    /// Frees `tasks`, which `starts` must run within `span`.
    fn new(whole: &Problem, starts: &[Period], mut tasks: Vec<usize>, span: Range<Period>) -> Self {
        tasks.sort_unstable();
        let origin = span.start;
        let length = span.end - span.start;
        let mut number = vec![None; whole.len()];
        tasks.iter().enumerate().for_each(|(here, &task)| number[task] = Some(here));

        let mut earliest = Vec::new();
        let mut latest = Vec::new();
        let mut arcs = Vec::new();
        for (here, &task) in tasks.iter().enumerate() {
            let mut first = whole.earliest[task].max(origin);
            for arc in &whole.predecessors[task] {
                match number[arc.task()] {
                    Some(from) => arcs.push((from, here, arc.distance)),
                    None => first = first.max(starts[arc.task()] + arc.distance),
                }
            }
            let held = whole.successors[task].iter().filter(|arc| number[arc.task()].is_none());
            let before = held.map(|arc| starts[arc.task()] - arc.distance);
            let last =
                before.fold(whole.latest[task].min(span.end - whole.duration[task]), Period::min);
            earliest.push(first - origin);
            latest.push(last - origin);
        }

        let mut loads = vec![Vec::new(); whole.capacities.len()];
        for task in whole.tasks().filter(|&task| number[task].is_none()) {
            let (start, finish) = (starts[task], starts[task] + whole.duration[task]);
            for used in whole.uses[task].iter().filter(|_| start < span.end && finish > origin) {
                loads[used.resource].push((start, finish, used.quantity));
            }
        }
        let left = |(capacity, loads): (&Capacity, &Vec<_>)| {
            let mut steps = capacity.without(loads).expect("the plan is feasible").0;
            steps.drain(..steps.partition_point(|step| step.0 <= origin) - 1);
            steps.iter_mut().for_each(|step| step.0 = (step.0 - origin).max(0));
            steps.retain(|step| step.0 <= length);
            Capacity(steps)
        };

        let (predecessors, successors) = adjacency(tasks.len(), &arcs);
        let mut problem = Problem {
            deadline: length,
            discount: whole.discount[origin as usize..=span.end as usize].to_vec(),
            rate: whole.rate,
            duration: tasks.iter().map(|&task| whole.duration[task]).collect(),
            weight: tasks.iter().map(|&task| whole.weight[task]).collect(),
            earliest,
            latest_without_deadline: latest.clone(),
            latest,
            predecessors,
            successors,
            uses: tasks.iter().map(|&task| whole.uses[task].iter().copied()).collect(),
            capacities: whole.capacities.iter().zip(&loads).map(left).collect(),
        };
        let has_room = problem.tighten_windows();
        debug_assert!(has_room, "the plan is feasible");
        Self { problem, tasks, origin }
    }

    /// The part of the whole plan that lies in the window.
    pub fn inward(&self, whole: &Plan) -> Plan {
        self.problem.plan(self.nearest_starts(whole))
    }

    /// For each task here, the start that is nearest to one in the whole problem.
    pub fn nearest_starts(&self, whole: &Plan) -> Vec<Period> {
        self.tasks
            .iter()
            .enumerate()
            .map(|(here, &task)| self.nearest_start(here, whole.starts[task]))
            .collect()
    }

    pub fn nearest_start(&self, here: usize, whole_start: Period) -> Period {
        (whole_start - self.origin).clamp(self.problem.earliest[here], self.problem.latest[here])
    }

    /// The starts that the window was cut from, with `part` put in.
    pub fn outward(&self, part: &Plan, mut starts: Vec<Period>) -> Vec<Period> {
        for (&task, start) in self.tasks.iter().zip(&part.starts) {
            starts[task] = start + self.origin;
        }
        starts
    }
}
