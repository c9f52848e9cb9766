//! Which tasks must finish before which start, and what that work means for the windows.

use super::Problem;
use crate::model::Period;

/// The table of pairs grows with the square of the tasks.
const MOST_TASKS: usize = 2048;

/// For each task, a bit for each task that starts only once it has finished.
#[derive(Debug)]
pub(crate) struct Sequence {
    followers: Vec<u64>,
    words: usize,
}

impl Sequence {
    /// `None` for a large problem.
    pub fn new(problem: &Problem) -> Option<Self> {
        if problem.len() > MOST_TASKS {
            return None;
        }
        let words = problem.len().div_ceil(64);
        let mut followers = vec![0; problem.len() * words];
        // The tasks that start no sooner than each, itself included.
        let mut no_sooner = followers.clone();
        for task in problem.tasks().rev() {
            let own = task * words;
            no_sooner[own + task / 64] = 1 << (task % 64);
            for arc in problem.successors[task].iter().filter(|arc| arc.distance >= 0) {
                let next = arc.task() * words;
                let starts_after = arc.distance >= problem.duration[task];
                let ends_after =
                    arc.distance + problem.duration[arc.task()] >= problem.duration[task];
                for word in 0..words {
                    no_sooner[own + word] |= no_sooner[next + word];
                    if starts_after {
                        followers[own + word] |= no_sooner[next + word];
                    } else if ends_after {
                        followers[own + word] |= followers[next + word];
                    }
                }
            }
        }
        Some(Self { followers, words })
    }

    fn precedes(&self, first: usize, second: usize) -> bool {
        self.followers[first * self.words + second / 64] >> (second % 64) & 1 == 1
    }

    /// Whether the links keep two tasks from running at once.
    pub fn are_apart(&self, one: usize, other: usize) -> bool {
        self.precedes(one.min(other), one.max(other))
    }

    /// Leaves room in each window for the work that must come before it and after it, and for
    /// the links. False if one becomes empty.
    pub fn narrow(&self, problem: &mut Problem) -> bool {
        let mut work = Work::new(problem);
        for task in problem.tasks() {
            let before = (0..task).filter(|&other| self.precedes(other, task));
            let done = work.done_by(problem, before.map(|other| (problem.earliest[other], other)));
            problem.earliest[task] = problem.first_start(task, &problem.earliest).max(done);
            if problem.earliest[task] > problem.latest[task] {
                return false;
            }
        }
        // The same, with time running backward.
        for task in problem.tasks().rev() {
            let after = (task + 1..problem.len()).filter(|&other| self.precedes(task, other));
            let room =
                |other: usize| problem.deadline - problem.latest[other] - problem.duration[other];
            let needed = work.done_by(problem, after.map(|other| (room(other), other)));
            let last = problem.deadline - needed - problem.duration[task];
            problem.latest[task] = problem.last_start(task, &problem.latest).min(last);
            if problem.earliest[task] > problem.latest[task] {
                return false;
            }
        }
        true
    }
}

struct Work {
    peaks: Vec<i128>,
    totals: Vec<i128>,
    by_release: Vec<(Period, usize)>,
}

impl Work {
    fn new(problem: &Problem) -> Self {
        let peaks: Vec<_> =
            problem.capacities.iter().map(|each| each.peak().max(1).into()).collect();
        Self { totals: vec![0; peaks.len()], peaks, by_release: Vec::new() }
    }

    /// The first time by which some tasks, each with its release, can all be done.
    fn done_by(
        &mut self,
        problem: &Problem,
        tasks: impl Iterator<Item = (Period, usize)>,
    ) -> Period {
        self.by_release.clear();
        self.by_release.extend(tasks);
        self.by_release.sort_unstable();
        self.totals.fill(0);
        let mut done = 0;
        for &(release, task) in self.by_release.iter().rev() {
            for used in &problem.uses[task] {
                let total = &mut self.totals[used.resource];
                let peak = self.peaks[used.resource];
                *total += i128::from(used.quantity) * i128::from(problem.duration[task]);
                if *total > (done - i128::from(release)) * peak {
                    done = i128::from(release) + (*total + peak - 1) / peak;
                }
            }
        }
        done.min(i128::from(problem.deadline) + 1) as Period
    }
}
