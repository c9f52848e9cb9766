//! The moves: shift a task or swap two that are near in time, pushing relatives out of the way.

use multiversion::multiversion;
use rand::RngExt;

use super::{
    Cell, Overloads, Pressure, PriceChange, PricedExcess, PricedWalk, SWEEPS_PER_SORT, SmoothWalk,
    accepts,
};
use crate::model::Period;
use crate::problem::Problem;
use crate::search::Random;

pub(super) struct Walk<'a, C = PricedExcess> {
    problem: &'a Problem,
    starts: Vec<Period>,
    overloads: Overloads<C>,
    /// Each shift of the move so far: the task, and its start before and after.
    shifts: Vec<(usize, Period, Period)>,
    by_start: Vec<usize>,
    moves: usize,
    /// Temperatures and prices are in typical losses; this is how many there are in a unit of money.
    per_money: f64,
    /// The longest ordinary shift.
    reach: f32,
    /// About how many tasks start within a little more than that.
    neighbours: u32,
}

#[multiversion(targets("x86_64+avx2"))]
fn steps<C: Cell>(walk: &mut Walk<C>, count: usize, temperature: f32, random: &mut Random) {
    let tasks = walk.by_start.len();
    let mut position = walk.moves % tasks;
    for _ in 0..count {
        if position == 0 && (walk.moves / tasks).is_multiple_of(SWEEPS_PER_SORT) {
            walk.sort();
        }
        walk.step(position, temperature, random);
        walk.moves += 1;
        position = if position + 1 < tasks { position + 1 } else { 0 };
    }
}

impl PricedWalk for Walk<'_> {
    type Schedule = Vec<Period>;

    fn seconds_per_move(&self) -> f64 {
        seconds_per_move(self.problem)
    }

    fn periods_per_move(&self) -> usize {
        2 * self.problem.typical_duration() as usize
    }

    fn moves_per_repricing(&self) -> usize {
        self.problem.len().max(self.overloads.cell_count() / 4)
    }

    fn steps(&mut self, count: usize, temperature: f32, random: &mut Random) {
        steps(self, count, temperature, random);
    }

    fn reprice(&mut self, change: PriceChange) -> bool {
        self.overloads.reprice(change)
    }

    fn value(&self) -> f64 {
        self.problem.value(&self.starts)
    }

    fn schedule(&self) -> Vec<Period> {
        self.starts.clone()
    }
}

impl<'a> SmoothWalk for Walk<'a, Pressure> {
    type Firm = Walk<'a>;

    fn seconds_per_move(&self) -> f64 {
        seconds_per_move(self.problem)
    }

    fn task_count(&self) -> usize {
        self.problem.len()
    }

    fn steps(&mut self, count: usize, temperature: f32, random: &mut Random) {
        steps(self, count, temperature, random);
    }

    fn pressures(&mut self) -> &mut Overloads<Pressure> {
        &mut self.overloads
    }

    fn into_firm(self) -> Walk<'a> {
        let Self {
            problem,
            starts,
            overloads,
            shifts,
            by_start,
            moves,
            per_money,
            reach,
            neighbours,
        } = self;
        Walk {
            overloads: overloads.into_priced_excess(),
            problem,
            starts,
            shifts,
            by_start,
            moves,
            per_money,
            reach,
            neighbours,
        }
    }
}

fn seconds_per_move(problem: &Problem) -> f64 {
    150e-9 + 10e-9 * problem.typical_duration()
}

impl<'a, C: Cell> Walk<'a, C> {
    pub fn new(problem: &'a Problem, starts: Vec<Period>) -> Self {
        let mut overloads =
            Overloads::new(problem.into(), problem.deadline, problem.typical_duration());
        for (task, (&start, &duration)) in starts.iter().zip(&problem.duration).enumerate() {
            overloads.hold(task, start..start + duration, 1);
        }
        Self {
            problem,
            overloads,
            shifts: Vec::new(),
            by_start: problem.tasks().collect(),
            moves: 0,
            per_money: 1.0 / problem.typical_loss(&starts),
            reach: (2.0 * problem.typical_duration()) as f32,
            neighbours: 1,
            starts,
        }
    }

    fn sort(&mut self) {
        self.by_start.sort_by_key(|&task| self.starts[task]);
        let half = self.by_start.len() / 2;
        let periods = self.starts[self.by_start[half]] - self.starts[self.by_start[0]] + 1;
        self.neighbours =
            (1.5 * self.reach * half as f32 / periods as f32).min(half as f32) as u32 + 2;
    }

    #[inline(always)]
    fn step(&mut self, position: usize, temperature: f32, random: &mut Random) {
        let problem = self.problem;
        self.shifts.clear();
        if self.propose(position, random) {
            let mut cost = 0.0;
            for &(task, old, new) in &self.shifts {
                cost += ((problem.value_at(task, old) - problem.value_at(task, new))
                    * self.per_money) as f32;
                cost += self.overloads.shift(task, problem.duration[task], old, new);
            }
            if accepts(cost, temperature, random) {
                return;
            }
            for &(task, old, new) in &self.shifts {
                self.overloads.shift(task, problem.duration[task], new, old);
            }
        }
        self.shifts.iter().rev().for_each(|&(task, old, _)| self.starts[task] = old);
    }

    /// Changes `starts` by a random move; false if it is not worth valuing.
    #[inline(always)]
    fn propose(&mut self, position: usize, random: &mut Random) -> bool {
        let problem = self.problem;
        let task = self.by_start[position];
        let start = self.starts[task];
        // Long chain reactions are costly and seldom good, but some plans can't do without them.
        let most_shifts = (5.0 / (random.random::<f32>() + 0.05)) as usize;
        match random.random::<f32>() {
            ..0.5 => {
                let step = (random.random::<f32>().powi(3) * self.reach) as Period + 1;
                self.push(
                    task,
                    if random.random() { start + step } else { start - step },
                    most_shifts,
                )
            }
            ..0.98 => {
                let ahead = position + 1 + random.random_range(0..self.neighbours) as usize;
                let Some(&other) = self.by_start.get(ahead) else { return false };
                let same_finish = if random.random() {
                    problem.duration[other] - problem.duration[task]
                } else {
                    0
                };
                self.push(task, self.starts[other] + same_finish, most_shifts)
                    && self.push(other, start, most_shifts)
            }
            _ => {
                let far = random.random_range(problem.earliest[task]..=problem.latest[task]);
                let free = far.clamp(
                    problem.first_start(task, &self.starts),
                    problem.last_start(task, &self.starts),
                );
                self.push(task, if random.random() { far } else { free }, most_shifts)
            }
        }
    }

    /// Sets a start, and pushes relatives out of the way; false if that takes too many shifts.
    #[inline(always)]
    fn push(&mut self, task: usize, start: Period, most_shifts: usize) -> bool {
        let problem = self.problem;
        let mut next = self.shifts.len();
        self.set(task, start.clamp(problem.earliest[task], problem.latest[task]));
        while let Some(&(task, old, new)) = self.shifts.get(next) {
            let (relatives, way) = if new > old {
                (&problem.successors[task], 1)
            } else {
                (&problem.predecessors[task], -1)
            };
            for arc in relatives {
                let limit = new + way * arc.distance;
                if way * (self.starts[arc.task()] - limit) < 0 {
                    self.set(arc.task(), limit);
                }
            }
            if self.shifts.len() > most_shifts {
                return false;
            }
            next += 1;
        }
        true
    }

    #[inline(always)]
    fn set(&mut self, task: usize, start: Period) {
        self.shifts.push((task, std::mem::replace(&mut self.starts[task], start), start));
    }
}
