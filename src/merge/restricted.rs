//! The time-indexed step model over the columns of a partition.

use std::collections::{BTreeMap, HashSet};

use super::partition::{Cell, Partition};
use crate::mip::Program;
use crate::model::Period;
use crate::problem::Problem;

/// The size of the largest gain in a program: far above the solvers' tolerances, and far below
/// what they take for infinite.
const LARGEST_GAIN: f64 = 1e4;

pub(crate) struct Restricted {
    pub program: Program,
    partition: Partition,
    /// The value that no column changes. It would swamp a solver's relative tolerances.
    constant: f64,
    /// The money of one unit of the program's objective.
    pub money: f64,
}

impl Restricted {
    pub fn new(problem: &Problem, partition: Partition) -> Self {
        let mut gains = vec![0.0; partition.columns];
        let mut constant = 0.0;
        for task in problem.tasks() {
            let steps = &partition.steps[task];
            constant += problem.value_at(task, steps[steps.len() - 1].from);
            for pair in steps.windows(2) {
                if let Cell::Column(column) = pair[0].started {
                    gains[column] +=
                        problem.value_at(task, pair[0].from) - problem.value_at(task, pair[1].from);
                }
            }
        }
        let money =
            gains.iter().fold(1e-200, |largest: f64, gain| largest.max(gain.abs())) / LARGEST_GAIN;
        let mut program = Program::new(gains.iter().map(|gain| gain / money).collect());
        add_order_rows(&mut program, problem, &partition);
        add_resource_rows(&mut program, problem, &partition);
        Self { program, partition, constant, money }
    }

    /// The value of a schedule whose columns are worth `objective`.
    pub fn value(&self, objective: f64) -> f64 {
        self.constant + objective * self.money
    }

    /// The columns of a schedule that the partition can express.
    pub fn encode(&self, starts: &[Period]) -> Vec<bool> {
        let mut values = vec![false; self.partition.columns];
        for (task, &start) in starts.iter().enumerate() {
            for step in &self.partition.steps[task] {
                if let Cell::Column(column) = step.started {
                    values[column] = step.from >= start;
                }
            }
        }
        values
    }

    pub fn decode(&self, problem: &Problem, values: &[bool]) -> Vec<Period> {
        let holds = |cell: Cell| {
            if let Cell::Column(column) = cell { values[column] } else { cell == Cell::Yes }
        };
        let start =
            |task: usize| self.partition.steps[task].iter().find(|step| holds(step.started));
        problem.tasks().map(|task| start(task).expect("the last step holds").from).collect()
    }
}

/// What has started stays started, and a task starts only after its predecessors.
fn add_order_rows(program: &mut Program, problem: &Problem, partition: &Partition) {
    let mut added = HashSet::new();
    let mut implies = |first: Cell, second: Cell| {
        if first != second && second != Cell::Yes && added.insert((first, second)) {
            let mut row = Row::default();
            row.add(first, 1);
            row.add(second, -1);
            row.put(program, 0);
        }
    };
    for task in problem.tasks() {
        let steps = &partition.steps[task];
        steps.windows(2).for_each(|pair| implies(pair[0].started, pair[1].started));
        for arc in &problem.predecessors[task] {
            let needs = |from: Period| partition.started(arc.task(), from - arc.distance);
            // Of several steps that need the same, the last one's row covers the others.
            for alike in steps.chunk_by(|a, b| needs(a.from) == needs(b.from)) {
                implies(alike[alike.len() - 1].started, needs(alike[0].from));
            }
        }
    }
}

/// A task runs if it has started now, but had not one duration ago.
fn add_resource_rows(program: &mut Program, problem: &Problem, partition: &Partition) {
    let mut changes = vec![Vec::new(); problem.capacities.len()];
    for task in problem.tasks() {
        for used in &problem.uses[task] {
            let mut before = Cell::No;
            for step in &partition.steps[task] {
                changes[used.resource].push((step.from, before, step.started, used.quantity));
                changes[used.resource].push((
                    step.from + problem.duration[task],
                    before,
                    step.started,
                    -used.quantity,
                ));
                before = step.started;
            }
        }
    }
    for (mut changes, capacity) in changes.into_iter().zip(&problem.capacities) {
        // Like a start, a change of capacity can bring an overload.
        changes.extend(capacity.0.iter().map(|step| (step.0, Cell::No, Cell::No, 1)));
        changes.sort_by_key(|change| change.0);
        let mut load = Row::default();
        for together in changes.chunk_by(|a, b| a.0 == b.0) {
            for &(_, old, new, quantity) in together {
                load.add(old, -quantity);
                load.add(new, quantity);
            }
            if together.iter().any(|change| change.3 > 0) {
                load.put(program, capacity.at(together[0].0));
            }
        }
    }
}

/// A sum of cells, in whole numbers.
#[derive(Default)]
struct Row {
    terms: BTreeMap<usize, i128>,
    constant: i128,
}

impl Row {
    fn add(&mut self, cell: Cell, factor: i64) {
        match cell {
            Cell::No => {}
            Cell::Yes => self.constant += i128::from(factor),
            Cell::Column(column) => {
                let term = self.terms.entry(column).or_default();
                *term += i128::from(factor);
                if *term == 0 {
                    self.terms.remove(&column);
                }
            }
        }
    }

    /// Adds "at most `limit`" to the program, unless that always holds.
    fn put(&self, program: &mut Program, limit: i64) {
        let room = i128::from(limit) - self.constant;
        if self.terms.values().filter(|&&factor| factor > 0).sum::<i128>() > room {
            // A power of two scales without rounding.
            let largest =
                self.terms.values().map(|factor| factor.unsigned_abs()).max().unwrap_or(1);
            let scale = (largest.next_power_of_two() as f64 / 1024.0).max(1.0);
            program.add_row(
                self.terms.iter().map(|(&column, &factor)| (column, factor as f64 / scale)),
                room as f64 / scale,
            );
        }
    }
}
