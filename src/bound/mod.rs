//! The time-indexed linear relaxation: a proved bound, and a guide to where tasks belong.

mod branches;
mod cuts;
mod grid;
mod iteration;
mod pricing;
mod refinement;
pub(crate) mod rich;
mod state;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::ops::RangeInclusive;

pub(crate) use branches::Branches;
use cuts::{Cut, Separation};
use grid::Grid;
use iteration::Blend;
pub(crate) use pricing::Prices;
use refinement::Cutting;
pub(crate) use refinement::{Refinement, Stage};
use state::State;

use crate::model::Period;
use crate::problem::{Problem, Reduction, Sequence, Stop};

/// The time to update one variable or multiplier on a typical core.
const SECONDS_PER_CELL: f64 = 1.5e-9;
/// The same for a task's part in a cut.
const SECONDS_PER_TERM: f64 = 4e-9;
/// A grid on which a typical task has this many slots is fine enough for cuts.
const FINE_SLOTS_PER_TASK: f64 = 5.0;
/// The rows are copied when the cuts change, which can't be stopped half-way.
const MOST_BYTES_WITH_CUTS: u64 = 256 << 20;

/// Where the relaxation puts a task: the mean and the standard deviation of its start.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Aim {
    pub mean: f64,
    pub spread: f64,
}

pub(crate) type Relaxation<'a> = Refinement<PlainStage<'a>>;

/// The relaxation of a plain problem on one grid.
pub(crate) struct PlainStage<'a> {
    /// A branch has windows of its own.
    problem: Cow<'a, Problem>,
    /// There are no cuts without it.
    sequence: Option<&'a Sequence>,
    grid: Grid,
    state: State,
    /// The search for cuts, while one is under way.
    separation: Option<Separation>,
    most_bytes: u64,
}

impl<'a> Relaxation<'a> {
    /// `None` if even the coarsest grid takes more than `bytes`, or than `seconds` to get anywhere.
    pub fn new(reduction: &'a Reduction, bytes: u64, seconds: f64) -> Option<Self> {
        Self::of_problem(&reduction.problem, reduction.sequence.as_ref(), bytes, seconds)
    }

    /// The same for a part of a reduced problem.
    pub fn of_problem(
        problem: &'a Problem,
        sequence: Option<&'a Sequence>,
        bytes: u64,
        seconds: f64,
    ) -> Option<Self> {
        let cost = |stride| (State::bytes(problem, stride), iteration_seconds(problem, stride));
        let strides = Self::strides(problem.deadline, bytes, seconds, cost)?;
        let grid = Grid::new(problem, *strides.end(), Vec::new());
        let state = State::new(problem, &grid);
        let stage = PlainStage {
            problem: Cow::Borrowed(problem),
            sequence,
            grid,
            state,
            separation: None,
            most_bytes: bytes,
        };
        Some(Self::of(stage, *strides.start(), problem.value_range().1))
    }

    /// A copy in which one task has only some of its starts; `None` if no schedule is like that.
    fn within(&self, limit: Option<(usize, RangeInclusive<Period>)>) -> Option<Self> {
        let PlainStage { ref problem, sequence, grid: ref old, ref state, most_bytes, .. } =
            self.stage;
        let mut problem = Problem::clone(problem);
        if let Some((task, starts)) = limit {
            problem.earliest[task] = problem.earliest[task].max(*starts.start());
            problem.latest[task] = problem.latest[task].min(*starts.end());
        }
        sequence?.narrow(&mut problem).then_some(())?;
        let grid = Grid::new(&problem, old.stride, old.cuts.cuts.clone());
        let origins: Vec<_> = (0..old.cuts.cuts.len()).map(Some).collect();
        let state = state.carried(&problem, (old, &grid), &origins);
        let stage = PlainStage {
            problem: Cow::Owned(problem),
            sequence,
            grid,
            state,
            separation: None,
            most_bytes,
        };
        Some(Self::of(stage, old.stride, self.bound))
    }

    /// Where each task starts in the relaxed schedule.
    pub fn aims(&self) -> Vec<Aim> {
        let PlainStage { problem, grid, state, .. } = &self.stage;
        let aim = |task: usize| {
            let window = grid.windows[task].clone();
            let started = state.started(grid, task);
            let mut mean = 0.0;
            let mut square = 0.0;
            for (step, &share) in started[window.clone()].iter().enumerate() {
                let waiting = f64::from(1.0 - share);
                mean += waiting;
                square += waiting * (2 * step + 1) as f64;
            }
            let stride = f64::from(grid.stride);
            let spread = (square - mean * mean).max(0.0).sqrt() * stride;
            Aim { mean: ((window.start - 1) as f64 + mean) * stride, spread }
        };
        problem.tasks().map(aim).collect()
    }

    /// The current multipliers, and the bound that they prove.
    pub fn prices(&self) -> Prices {
        let PlainStage { problem, grid, state, .. } = &self.stage;
        Prices::new(problem, grid, state)
    }
}

impl PlainStage<'_> {
    /// With room for a second copy, and for as many cuts again.
    fn may_cut(&self) -> bool {
        self.sequence.is_some() && 3 * self.bytes() <= self.most_bytes.min(MOST_BYTES_WITH_CUTS)
    }

    /// Those that have no price make way.
    fn add_cuts(&mut self, found: Vec<Cut>) {
        let Self { problem, grid, state, .. } = self;
        let kept = grid.cuts.cuts.iter().enumerate();
        let kept = kept.filter(|&(index, _)| state.cut_prices.row(index, 1)[0] > 0.0);
        let mut cuts: Vec<_> = kept.map(|(index, cut)| (cut.clone(), Some(index))).collect();
        cuts.extend(found.into_iter().map(|cut| (cut, None)));
        cuts.sort_unstable_by_key(|(cut, origin)| (cut.slot, *origin));
        let (cuts, origins): (_, Vec<_>) = cuts.into_iter().unzip();
        let with_cuts = Grid::new(problem, grid.stride, cuts);
        *state = state.carried(problem, (grid, &with_cuts), &origins);
        *grid = with_cuts;
    }

    fn bytes(&self) -> u64 {
        let terms = self.grid.cuts.terms.items().len() as u64;
        State::bytes(&self.problem, self.grid.stride) + 24 * terms + 200 * self.problem.len() as u64
    }
}

impl Stage for PlainStage<'_> {
    fn stride(&self) -> Period {
        self.grid.stride
    }

    fn seconds_per_iteration(&self) -> f64 {
        let terms = self.grid.cuts.terms.items().len() as f64;
        iteration_seconds(&self.problem, self.grid.stride) + terms * SECONDS_PER_TERM
    }

    fn refine(&mut self, stop: &Stop) -> Option<()> {
        let cuts = self.grid.cuts.halved(Grid::width(&self.problem, self.grid.stride / 2));
        let (cuts, origins): (_, Vec<_>) = cuts.into_iter().unzip();
        let finer = Grid::new(&self.problem, self.grid.stride / 2, cuts);
        self.state = self.state.refined(&self.problem, (&self.grid, &finer), &origins, stop)?;
        self.grid = finer;
        self.separation = None;
        Some(())
    }

    fn is_fine(&self) -> bool {
        self.may_cut()
            && f64::from(self.grid.stride) * FINE_SLOTS_PER_TASK <= self.problem.typical_duration()
    }

    fn cut(&mut self) -> Cutting {
        let Some(sequence) = self.sequence.filter(|_| self.may_cut()) else { return Cutting::NONE };
        let Self { problem, grid, state, separation, .. } = self;
        let search = separation.get_or_insert_with(|| Separation::new(problem, grid, state));
        let seconds = search.go_on(problem, sequence, grid.stride);
        let cuts = separation.take_if(|search| search.is_over()).map(|search| search.cuts);
        let found = cuts.as_ref().map(Vec::len);
        if let Some(cuts) = cuts.filter(|cuts| !cuts.is_empty()) {
            self.add_cuts(cuts);
        }
        Cutting { found, seconds }
    }

    fn iterate(&mut self, blend: Blend, stop: &Stop) -> Option<()> {
        iteration::iterate(&self.problem, &self.grid, &mut self.state, blend, stop)
    }

    fn restart(&mut self) {
        self.state.restart(&self.grid);
    }

    fn pricing_seconds(&self) -> f64 {
        pricing::seconds(&self.problem)
    }

    fn price(&self, stop: &Stop) -> Option<f64> {
        pricing::bound(&self.problem, &self.grid, &self.state, stop)
    }
}

fn iteration_seconds(problem: &Problem, stride: Period) -> f64 {
    Grid::cells(problem, stride) as f64 * SECONDS_PER_CELL
}
