//! Simulated annealing on the starts themselves, with overloads allowed at a price.
//!
//! A move touches only the periods that its few tasks leave and enter, so its cost does not grow
//! with the plan. The price of an overloaded period rises until the overload goes.

use rand::RngExt;

use super::{Cooling, Pace, Random};
use crate::model::Period;
use crate::problem::{Jagged, Problem};

const LANES: usize = 4;
/// The time of one move on a typical core.
const SECONDS_PER_MOVE: f64 = 70e-9;

#[derive(Clone, Copy, Default)]
struct Cell {
    excess: [i32; LANES],
    price: [f32; LANES],
}

#[derive(Clone, Copy)]
struct Load {
    first_cell: usize,
    quantity: [i32; LANES],
}

struct Overloads {
    cells: Vec<Cell>,
    loads: Jagged<Load>,
    floors: Vec<[f32; LANES]>,
    periods: usize,
}

impl Overloads {
    fn new(problem: &Problem, starts: &[Period]) -> Self {
        let periods = problem.deadline as usize;
        let mut totals = vec![(0.0, 0.0); problem.capacities.len()];
        for used in problem.uses.items() {
            totals[used.resource].0 += used.quantity as f64;
            totals[used.resource].1 += 1.0;
        }
        let unit: Vec<i64> =
            totals.iter().map(|total| (total.0 / f64::from(1 << 30)) as i64 + 1).collect();
        let planes = totals.len().div_ceil(LANES);
        let mut cells = vec![Cell::default(); planes * periods];
        let mut floors = vec![[0.0; LANES]; planes];
        for (resource, capacity) in problem.capacities.iter().enumerate() {
            let (plane, lane) = (resource / LANES, resource % LANES);
            let mean = (totals[resource].0 / totals[resource].1 / unit[resource] as f64).max(1.0);
            floors[plane][lane] = (1.0 / mean / problem.typical_duration()) as f32;
            for (span, units) in capacity.spans(problem.deadline) {
                for cell in &mut cells[plane * periods..][span] {
                    cell.excess[lane] = -((units / unit[resource]).min(i32::MAX.into()) as i32);
                    cell.price[lane] = floors[plane][lane] * 30.0_f64 as f32;
                }
            }
        }
        let loads_of = |task: usize| {
            problem.uses[task].chunk_by(|a, b| a.resource / LANES == b.resource / LANES).map(
                |uses| {
                    let mut load = Load {
                        first_cell: uses[0].resource / LANES * periods,
                        quantity: [0; LANES],
                    };
                    for used in uses {
                        load.quantity[used.resource % LANES] =
                            ((used.quantity - 1) / unit[used.resource] + 1) as i32;
                    }
                    load
                },
            )
        };
        let mut overloads =
            Self { cells, loads: problem.tasks().map(loads_of).collect(), floors, periods };
        for task in problem.tasks() {
            for load in &overloads.loads[task] {
                for cell in &mut overloads.cells[load.first_cell + starts[task] as usize..]
                    [..problem.duration[task] as usize]
                {
                    (0..LANES).for_each(|lane| cell.excess[lane] += load.quantity[lane]);
                }
            }
        }
        overloads
    }

    /// Moves a task's load, and returns the rise in the price of all overloads.
    #[inline]
    fn shift<const PRICED: bool>(
        &mut self,
        task: usize,
        duration: Period,
        from: Period,
        to: Period,
    ) -> f32 {
        let length = duration.min((to - from).abs());
        let (left, entered) =
            if to > from { (from, to + duration - length) } else { (from + duration - length, to) };
        let mut rise = [0.0_f32; LANES];
        for load in &self.loads[task] {
            let (left, entered) =
                (load.first_cell + left as usize, load.first_cell + entered as usize);
            for step in 0..length as usize {
                for (cell, sign) in [(left + step, -1), (entered + step, 1)] {
                    let cell = &mut self.cells[cell];
                    let before = cell.excess;
                    let after: [i32; LANES] =
                        std::array::from_fn(|lane| before[lane] + sign * load.quantity[lane]);
                    cell.excess = after;
                    if PRICED {
                        for lane in 0..LANES {
                            rise[lane] += cell.price[lane]
                                * (after[lane].max(0) - before[lane].max(0)) as f32;
                        }
                    }
                }
            }
        }
        rise.iter().sum()
    }

    /// Raises the prices of overloaded periods, lowers the others, and counts the overloads.
    fn reprice(&mut self, rise: f32, fall: f32) -> usize {
        let mut count = 0;
        for (cells, floor) in self.cells.chunks_mut(self.periods.max(1)).zip(&self.floors) {
            for cell in cells {
                for lane in 0..LANES {
                    let over = cell.excess[lane] > 0;
                    count += usize::from(over);
                    cell.price[lane] = (cell.price[lane] * if over { rise } else { fall })
                        .max(floor[lane] * 0.3_f64 as f32)
                        .min(1e20);
                }
            }
        }
        count
    }
}

struct Walk<'a> {
    problem: &'a Problem,
    starts: Vec<Period>,
    overloads: Overloads,
    /// The tasks that the move has shifted, each with its start before that shift and after.
    shifted: Vec<(usize, Period, Period)>,
    by_start: Vec<usize>,
    /// The money of a unit of price.
    unit: f64,
    reach: f32,
    neighbours: usize,
}

impl Walk<'_> {
    /// Sets a start, and pushes relatives out of the way; false if that takes too many.
    #[inline]
    fn push(&mut self, task: usize, start: Period) -> bool {
        let problem = self.problem;
        let start = start.clamp(problem.earliest[task], problem.latest[task]);
        let mut next = self.shifted.len();
        self.set(task, start);
        while let Some(&(task, old, new)) = self.shifted.get(next) {
            if new > old {
                for arc in &problem.successors[task] {
                    if self.starts[arc.task()] < new + arc.distance {
                        self.set(arc.task(), new + arc.distance);
                    }
                }
            } else {
                for arc in &problem.predecessors[task] {
                    if self.starts[arc.task()] > new - arc.distance {
                        self.set(arc.task(), new - arc.distance);
                    }
                }
            }
            next += 1;
            if self.shifted.len() > 6.0_f64 as usize {
                return false;
            }
        }
        true
    }

    #[inline]
    fn set(&mut self, task: usize, start: Period) {
        self.shifted.push((task, std::mem::replace(&mut self.starts[task], start), start));
    }

    fn propose(&mut self, position: usize, random: &mut Random) -> bool {
        let problem = self.problem;
        let task = self.by_start[position];
        let start = self.starts[task];
        let kind = random.random::<f32>();
        if kind < 0.5_f64 as f32 {
            let step = (random.random::<f32>().powi(3) * self.reach) as Period + 1;
            self.push(task, if random.random() { start + step } else { start - step })
        } else if kind < 0.98_f64 as f32 {
            let ahead = position + 1 + random.random_range(0..self.neighbours as u32) as usize;
            let Some(&other) = self.by_start.get(ahead) else { return false };
            let flush =
                if random.random() { problem.duration[other] - problem.duration[task] } else { 0 };
            self.push(task, self.starts[other] + flush) && self.push(other, start)
        } else {
            let far = random.random_range(problem.earliest[task]..=problem.latest[task]);
            let free = far.clamp(
                problem.first_start(task, &self.starts),
                problem.last_start(task, &self.starts),
            );
            self.push(task, if random.random() { far } else { free })
        }
    }

    fn step(&mut self, position: usize, temperature: f32, random: &mut Random) -> bool {
        let problem = self.problem;
        self.shifted.clear();
        if self.propose(position, random) {
            let (mut loss, mut rise) = (0.0, 0.0);
            for &(task, old, new) in &self.shifted {
                loss += problem.value_at(task, old) - problem.value_at(task, new);
                rise += self.overloads.shift::<true>(task, problem.duration[task], old, new);
            }
            let cost = (loss / self.unit) as f32 + rise;
            if cost <= 0.0
                || (cost < 12.0 * temperature
                    && random.random::<f32>() < (-cost / temperature).exp())
            {
                return true;
            }
            for &(task, old, new) in &self.shifted {
                self.overloads.shift::<false>(task, problem.duration[task], new, old);
            }
        }
        for &(task, old, _) in self.shifted.iter().rev() {
            self.starts[task] = old;
        }
        false
    }
}

/// Anneals starts that keep all links and windows. The result may still hold a few overloads.
pub(crate) fn anneal_shifts(
    problem: &Problem,
    starts: Vec<Period>,
    cooling: Cooling,
    pace: Pace,
    random: &mut Random,
) -> Vec<Period> {
    let mut walk = Walk {
        problem,
        overloads: Overloads::new(problem, &starts),
        shifted: Vec::new(),
        by_start: problem.tasks().collect(),
        unit: problem.typical_loss(&starts),
        reach: (2.0_f64 * problem.typical_duration()) as f32,
        neighbours: 1,
        starts,
    };
    let mut best: Option<(f64, Vec<Period>)> = None;
    let mut moves = 0;
    let mut accepted = 0;
    let mut sweeps = 0_u64;
    let mut shown = 0.0;
    let mut last_used = 0.0;
    while let Some(used) = pace.used(moves as f64 * SECONDS_PER_MOVE) {
        if sweeps.is_multiple_of(16) {
            walk.by_start.sort_by_key(|&task| walk.starts[task]);
            let count = problem.len();
            let span = walk.starts[walk.by_start[count / 2]] - walk.starts[walk.by_start[0]] + 1;
            walk.neighbours = ((2.0_f64 * problem.typical_duration() * (count / 2) as f64
                / f64::from(span)) as usize)
                .clamp(4, count.max(4));
        }
        sweeps += 1;
        let temperature = cooling.at(used) as f32;
        for position in 0..problem.len() {
            accepted += u64::from(walk.step(position, temperature, random));
        }
        moves += problem.len();
        let share = Cooling { hot: 0.3_f64, cold: 0.02_f64 }.at(used) as f32;
        let rate = ((used - last_used) * 100.0_f64).min(0.2) as f32;
        last_used = used;
        let overloads = if used > 0.95_f64 {
            walk.overloads.reprice(1.0 + rate * 5.0_f64 as f32, 1.0)
        } else {
            walk.overloads.reprice(1.0 + rate, 1.0 - rate * share)
        };
        if overloads == 0 {
            let value = problem.value(&walk.starts);
            if best.as_ref().is_none_or(|best| value > best.0) {
                best = Some((value, walk.starts.clone()));
            }
        }
        if 0.0_f64 > 0.0 && used > shown {
            shown += 0.099;
            eprintln!(
                "{used:.2} T {temperature:.3} value {:.1} over {overloads} moves {moves} acc {accepted} nb {}",
                problem.value(&walk.starts),
                walk.neighbours
            );
            accepted = 0;
        }
    }
    best.filter(|_| walk.overloads.reprice(1.0, 1.0) == 0).map_or(walk.starts, |best| best.1)
}
