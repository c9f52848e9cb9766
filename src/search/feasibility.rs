//! The way to a first schedule under a tight deadline: let tasks run late, and drive that down.
//!
//! Each step shakes the list, decodes it forward, and justifies the schedule right and then left.

use rand::RngExt;

use super::moves::Slider;
use super::{Pace, Random};
use crate::decode::{Packing, Profile};
use crate::model::Period;
use crate::problem::{Problem, Stop};

/// The time that one step takes for each task on a typical core.
const SECONDS_PER_TASK: f64 = 250e-9;
/// In typical durations.
const TEMPERATURE: f64 = 0.1;
const MOST_SLIDES: u32 = 4;

/// A schedule that keeps all links and capacities, but may miss due dates and the deadline.
#[derive(Clone, Debug)]
pub(crate) struct Attempt {
    pub starts: Vec<Period>,
    /// The last finish.
    pub length: Period,
    /// The periods by which tasks miss their own windows, in all.
    overdue: i64,
    /// The first task listed that misses its own window.
    pub first_overdue: Option<usize>,
    /// The periods by which tasks are too late for the deadline, in all.
    lateness: i64,
}

impl Attempt {
    pub fn is_feasible(&self) -> bool {
        self.lateness == 0
    }

    /// Smaller for the attempt that is of more use to a planner.
    fn rank(&self) -> (i64, Period) {
        (self.overdue, self.length)
    }

    fn energy(&self, deadline: Period) -> f64 {
        let overrun = f64::from((self.length - deadline).max(0));
        overrun + 2.0 * self.overdue as f64 + self.lateness as f64 / self.starts.len() as f64
    }
}

/// The best attempt on a walk from `list`; `None` if stopped before the first.
///
/// `packing` reaches past the deadline. The walk also ends when `found` is raised.
pub(crate) fn seek_feasible(
    problem: &Problem,
    packing: &Packing,
    list: &[usize],
    (pace, found): (Pace, &Stop),
    random: &mut Random,
) -> Option<Attempt> {
    let mut passes = Passes {
        problem,
        profile: Profile::new(packing),
        horizon: packing.horizon,
        stop: pace.stop,
    };
    let mut slider = Slider::new(problem);
    let mut current = passes.forward(list)?;
    let mut best = current.clone();
    let temperature = TEMPERATURE * problem.typical_duration();
    for step in 0.. {
        let work = (step * problem.len()) as f64 * SECONDS_PER_TASK;
        if best.is_feasible() || found.is_raised() || pace.used(work).is_none() {
            break;
        }
        let mut list = problem.list_by(|task| current.starts[task].into());
        for _ in 0..random.random_range(1..=MOST_SLIDES).min(step as u32) {
            slider.shake(problem, &mut list, random);
        }
        let Some(trial) = passes.forward(&list).and_then(|attempt| passes.justify(attempt)) else {
            break;
        };
        if trial.rank() < best.rank() || trial.is_feasible() {
            best = trial.clone();
        }
        let allowed = -temperature * random.random::<f64>().ln();
        if trial.energy(problem.deadline) <= current.energy(problem.deadline) + allowed {
            current = trial;
        }
    }
    Some(best)
}

struct Passes<'a> {
    problem: &'a Problem,
    profile: Profile<'a>,
    horizon: Period,
    stop: &'a Stop,
}

impl Passes<'_> {
    /// Starts each task as early as it fits. One that fits nowhere counts as far overdue.
    fn forward(&mut self, list: &[usize]) -> Option<Attempt> {
        let problem = self.problem;
        let mut attempt = Attempt {
            starts: problem.earliest.clone(),
            length: 0,
            overdue: 0,
            first_overdue: None,
            lateness: 0,
        };
        self.profile.clear();
        for (position, &task) in list.iter().enumerate() {
            self.stop.poll(position)?;
            let duration = problem.duration[task];
            let first = problem.first_start(task, &attempt.starts);
            let room = self.profile.place_first(task, duration, first, self.horizon - duration);
            let start = room.unwrap_or(first.min(self.horizon));
            let nowhere = if room.is_some() { 0 } else { i64::from(self.horizon) + 1 };
            attempt.starts[task] = start;
            attempt.length = attempt.length.max(start + duration);
            attempt.overdue +=
                i64::from((start - problem.latest_without_deadline[task]).max(0)) + nowhere;
            if attempt.overdue > 0 {
                attempt.first_overdue.get_or_insert(task);
            }
            attempt.lateness += i64::from((start - problem.latest[task]).max(0)) + nowhere;
        }
        Some(attempt)
    }

    /// Packs the tasks against the end and then against the start, which tends to close gaps.
    fn justify(&mut self, attempt: Attempt) -> Option<Attempt> {
        if attempt.is_feasible() {
            return Some(attempt);
        }
        let problem = self.problem;
        let end = attempt.length.clamp(problem.deadline, self.horizon);
        let mut starts = attempt.starts.clone();
        let list = problem.list_by(|task| (starts[task] + problem.duration[task]).into());
        self.profile.clear();
        for (position, &task) in list.iter().rev().enumerate() {
            self.stop.poll(position)?;
            let duration = problem.duration[task];
            let before =
                problem.successors[task].iter().map(|arc| starts[arc.task()] - arc.distance);
            let last =
                before.fold(problem.latest_without_deadline[task].min(end - duration), Period::min);
            // An overdue task may find no room, and then goes to the front of the next list.
            starts[task] = self.profile.place_last(task, duration, 0, last).unwrap_or(0);
        }
        let justified = self.forward(&problem.list_by(|task| starts[task].into()))?;
        let is_better = justified.energy(problem.deadline) <= attempt.energy(problem.deadline);
        Some(if is_better { justified } else { attempt })
    }
}
