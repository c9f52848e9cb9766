//! The time-indexed linear relaxation: a proved bound, and a guide to where tasks belong.
//!
//! It is solved on a coarse grid of time first, and each answer starts the next finer grid.

mod grid;
mod iteration;
mod pricing;
mod state;
#[cfg(test)]
mod tests;

use grid::Grid;
pub(crate) use pricing::Prices;
use state::State;

use crate::model::Period;
use crate::problem::{Pace, Problem, Stop};

/// The coarsest grid has at least this many points, and at most twice as many.
const COARSEST_POINTS: Period = 24;
const ITERATIONS_PER_COARSE_GRID: usize = 250;
/// A finer grid is used only if there is time for this many iterations on it.
const ITERATIONS_TO_AFFORD: usize = 2000;
/// The iterations from one restart to the next, at first and at most.
const FIRST_RESTART: usize = 40;
const LONGEST_RESTART: usize = 1000;
/// The time to update one variable or multiplier on a typical core.
const SECONDS_PER_CELL: f64 = 1.5e-9;

/// Where the relaxation puts a task: the mean and the standard deviation of its start.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Aim {
    pub mean: f64,
    pub spread: f64,
}

pub(crate) struct Relaxation<'a> {
    problem: &'a Problem,
    grid: Grid,
    state: State,
    finest_stride: Period,
    /// The iterations on this grid so far.
    iterations: usize,
    /// The work of those since the bound was last priced.
    unpriced_seconds: f64,
    /// No schedule is worth more.
    pub bound: f64,
}

impl<'a> Relaxation<'a> {
    /// `None` if even the coarsest grid takes more than `bytes`, or than `seconds` to get anywhere.
    pub fn new(problem: &'a Problem, bytes: u64, seconds: f64) -> Option<Self> {
        let coarsest = 1 << (problem.deadline / COARSEST_POINTS).max(1).ilog2();
        let affordable = |&stride: &Period| {
            let iterations = if stride == coarsest { FIRST_RESTART } else { ITERATIONS_TO_AFFORD };
            // While a grid is refined, the coarser one of half its size is still there.
            State::bytes(problem, stride) * 3 / 2 <= bytes
                && seconds_for(problem, stride, iterations) <= seconds
        };
        let strides =
            std::iter::successors(Some(coarsest), |&stride| (stride > 1).then_some(stride / 2));
        let finest_stride = strides.take_while(affordable).last()?;
        let grid = Grid::new(problem, coarsest);
        let state = State::new(problem, &grid);
        Some(Self {
            problem,
            grid,
            state,
            finest_stride,
            iterations: 0,
            unpriced_seconds: 0.0,
            bound: problem.value_range().1,
        })
    }

    /// Restarts grow rarer as the iteration settles.
    fn next_iterations(&self) -> usize {
        (self.iterations / 2).clamp(FIRST_RESTART, LONGEST_RESTART)
    }

    /// About how long the next [`Relaxation::advance`] takes on one core.
    fn next_seconds(&self) -> f64 {
        seconds_for(self.problem, self.grid.stride, self.next_iterations())
    }

    /// Iterates from one restart to the next, and updates the bound. `None` if stopped first.
    fn advance(&mut self, stop: &Stop) -> Option<()> {
        let problem = self.problem;
        if self.grid.stride > self.finest_stride && self.iterations >= ITERATIONS_PER_COARSE_GRID {
            let finer = Grid::new(problem, self.grid.stride / 2);
            self.state = self.state.refined(problem, &self.grid, &finer, stop)?;
            (self.grid, self.iterations) = (finer, 0);
        }
        let count = self.next_iterations();
        for since_restart in 0..count {
            let blend = if since_restart + 1 == count {
                iteration::Blend::RESTART
            } else {
                iteration::Blend::halpern(since_restart)
            };
            iteration::iterate(problem, &self.grid, &mut self.state, blend, stop)?;
        }
        self.state.restart(&self.grid);
        self.iterations += count;
        // On a long horizon the proof costs far more than a coarse grid, and gets half the time.
        self.unpriced_seconds += seconds_for(problem, self.grid.stride, count);
        if self.unpriced_seconds >= pricing::seconds(problem) {
            self.bound = self.bound.min(pricing::bound(problem, &self.grid, &self.state, stop)?);
            self.unpriced_seconds = 0.0;
        }
        Some(())
    }

    /// Advances at least once, and for as long as the pace allows.
    pub fn run(&mut self, pace: Pace) {
        let mut work = 0.0;
        loop {
            work += self.next_seconds();
            let advanced = self.advance(pace.stop).is_some();
            if !advanced || pace.used(work + self.next_seconds() / 2.0).is_none() {
                return;
            }
        }
    }

    /// Whether it is sure to gain from more work.
    pub fn is_rough(&self) -> bool {
        self.grid.stride > self.finest_stride || self.iterations < 600
    }

    /// Where each task starts in the relaxed schedule.
    pub fn aims(&self) -> Vec<Aim> {
        let aim = |task: usize| {
            let (window, started) =
                (self.grid.windows[task].clone(), self.state.started(&self.grid, task));
            let (mut mean, mut square) = (0.0, 0.0);
            for (step, &share) in started[window.clone()].iter().enumerate() {
                let waiting = f64::from(1.0 - share);
                mean += waiting;
                square += waiting * (2 * step + 1) as f64;
            }
            let stride = f64::from(self.grid.stride);
            let spread = (square - mean * mean).max(0.0).sqrt() * stride;
            Aim { mean: ((window.start - 1) as f64 + mean) * stride, spread }
        };
        self.problem.tasks().map(aim).collect()
    }

    /// The current multipliers, and the bound that they prove.
    pub fn prices(&self) -> Prices {
        Prices::new(self.problem, &self.grid, &self.state)
    }
}

/// About how long some iterations take on one core.
fn seconds_for(problem: &Problem, stride: Period, iterations: usize) -> f64 {
    (Grid::cells(problem, stride) * iterations as u64) as f64 * SECONDS_PER_CELL
}
