//! Which of the step variables "task has started by period" become one column of a MIP.

use std::collections::BTreeMap;
use std::ops::Range;

use rand::Rng;

use crate::model::Period;
use crate::problem::{Jagged, Problem};

/// Whether a task has started.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Cell {
    No,
    Column(usize),
    Yes,
}

/// A possible start, and whether the task has started from then until its next possible one.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub from: Period,
    pub started: Cell,
}

/// The steps of each task in order of time. The last is always [`Cell::Yes`].
pub(crate) struct Partition {
    pub(super) steps: Jagged<Step>,
    pub columns: usize,
}

impl Partition {
    /// Each task has its own columns for its own starts, which rise and are at least one.
    pub fn of_options<Starts: IntoIterator<Item = Period>>(
        options: impl Iterator<Item = Starts>,
    ) -> Self {
        let mut columns = 0;
        let steps = options.map(|starts| {
            let step = |(from, column)| Step { from, started: Cell::Column(column) };
            let mut steps: Vec<Step> = starts.into_iter().zip(columns..).map(step).collect();
            steps.last_mut().expect("a task has a start").started = Cell::Yes;
            columns += steps.len() - 1;
            steps
        });
        Self { steps: steps.collect(), columns }
    }

    /// The whole time-indexed model.
    pub fn full(problem: &Problem) -> Self {
        Self::of_options(problem.tasks().map(|task| problem.earliest[task]..=problem.latest[task]))
    }

    /// About what a solver needs for the model.
    pub fn bytes(&self) -> u64 {
        20_000 * self.steps.items().len() as u64
    }

    pub(super) fn started(&self, task: usize, by: Period) -> Cell {
        let steps = &self.steps[task];
        steps[..steps.partition_point(|step| step.from <= by)]
            .last()
            .map_or(Cell::No, |step| step.started)
    }
}

/// The variables of all tasks, grouped by their pattern of values across a pool of schedules.
pub(crate) struct Groups<'a> {
    problem: &'a Problem,
    /// Each group's variables, as runs of periods of one task.
    by_pattern: BTreeMap<Vec<bool>, Vec<(usize, Range<Period>)>>,
}

impl<'a> Groups<'a> {
    /// The paper's `Partition`.
    pub fn new(problem: &'a Problem, pool: &[Vec<Period>]) -> Self {
        let mut by_pattern: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for task in problem.tasks() {
            let mut changes: Vec<Period> = pool.iter().map(|starts| starts[task]).collect();
            changes.extend([problem.earliest[task], problem.latest[task]]);
            changes.sort_unstable();
            changes.dedup();
            for run in changes.windows(2) {
                let pattern = pool.iter().map(|starts| starts[task] <= run[0]).collect();
                by_pattern.entry(pattern).or_default().push((task, run[0]..run[1]));
            }
        }
        Self { problem, by_pattern }
    }

    /// The columns that a split into `parts` gives.
    pub fn columns(&self, parts: usize) -> usize {
        self.by_pattern.values().map(|runs| variables(runs).min(parts)).sum()
    }

    /// The paper's `RandomSplit`: cuts each group at random periods into at most `parts` columns.
    pub fn split(&self, parts: usize, random: &mut impl Rng) -> Partition {
        let mut steps = vec![Vec::new(); self.problem.len()];
        let mut columns = 0;
        for runs in self.by_pattern.values() {
            let variables = variables(runs);
            let mut cuts =
                rand::seq::index::sample(random, variables - 1, parts.min(variables) - 1)
                    .into_vec();
            cuts.sort_unstable();
            let mut cuts = cuts.into_iter().map(|last| last + 1).peekable();
            let mut passed = 0;
            for (task, run) in runs {
                columns += usize::from(cuts.next_if_eq(&passed).is_some());
                steps[*task].push(Step { from: run.start, started: Cell::Column(columns) });
                while let Some(cut) = cuts.next_if(|&cut| cut < passed + run.len()) {
                    columns += 1;
                    steps[*task].push(Step {
                        from: run.start + (cut - passed) as Period,
                        started: Cell::Column(columns),
                    });
                }
                passed += run.len();
            }
            columns += 1;
        }
        for (steps, &latest) in steps.iter_mut().zip(&self.problem.latest) {
            steps.sort_unstable_by_key(|step| step.from);
            steps.push(Step { from: latest, started: Cell::Yes });
        }
        Partition { steps: steps.into_iter().collect(), columns }
    }
}

fn variables(runs: &[(usize, Range<Period>)]) -> usize {
    runs.iter().map(|run| run.1.len()).sum()
}
