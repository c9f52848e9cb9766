//! Solving a relaxation on a coarse grid of time first, with each answer starting the next finer grid.

use std::ops::RangeInclusive;

use super::iteration::Blend;
use crate::model::Period;
use crate::problem::{Pace, Stop};

/// The coarsest grid has at least this many points, and at most twice as many.
const COARSEST_POINTS: Period = 24;
const ITERATIONS_PER_COARSE_GRID: usize = 250;
const ITERATIONS_PER_CUT_GRID: usize = 8000;
/// A finer grid is used only if there is time for this many iterations on it.
const ITERATIONS_TO_AFFORD: usize = 2000;
/// The iterations from one restart to the next, at first and at most.
const FIRST_RESTART: usize = 40;
const LONGEST_RESTART: usize = 1000;
/// The iterations on a fine grid before the first search for cuts, and at least between two.
const FIRST_CUTS: usize = 350;
const BETWEEN_CUTS: usize = 150;
/// The iterations that are sure to gain, without cuts and with them.
const ROUGH_ITERATIONS: usize = 600;
const ROUGH_ITERATIONS_WITH_CUTS: usize = 4000;

/// A relaxation on one grid. What returns `None` was stopped first.
pub(crate) trait Stage {
    /// The periods in one slot.
    fn stride(&self) -> Period;
    /// On one typical core, here and below.
    fn seconds_per_iteration(&self) -> f64;
    /// Goes on to the grid of half the stride.
    fn refine(&mut self, stop: &Stop) -> Option<()>;
    /// Whether cuts gain more on this grid than a finer one would.
    fn is_fine(&self) -> bool {
        false
    }
    /// Takes a turn in the search for rows that the relaxed schedule breaks, and at its end adds them.
    fn cut(&mut self) -> Cutting {
        Cutting::NONE
    }
    fn iterate(&mut self, blend: Blend, stop: &Stop) -> Option<()>;
    fn restart(&mut self);
    fn pricing_seconds(&self) -> f64;
    /// The bound that the current multipliers prove.
    fn price(&self, stop: &Stop) -> Option<f64>;
}

pub(crate) struct Cutting {
    /// The cuts that were added; `None` while the search goes on.
    pub found: Option<usize>,
    pub seconds: f64,
}

impl Cutting {
    pub const NONE: Self = Self { found: Some(0), seconds: 0.0 };
}

/// In iterations on one grid.
struct CutTimes {
    /// When cuts were last added; 0 if never.
    last: usize,
    /// When to look for more.
    next: usize,
}

impl CutTimes {
    const FIRST: Self = Self { last: 0, next: FIRST_CUTS };

    /// False once a search has found none, and none before it did.
    fn may_gain(&self) -> bool {
        self.last > 0 || self.next == FIRST_CUTS
    }
}

pub(crate) struct Refinement<S> {
    pub(super) stage: S,
    finest_stride: Period,
    /// The iterations on this grid so far.
    pub(super) iterations: usize,
    cuts: CutTimes,
    /// The work of those since the bound was last priced.
    unpriced_seconds: f64,
    /// No schedule is worth more.
    pub bound: f64,
}

impl<S: Stage> Refinement<S> {
    /// From the finest stride to the coarsest that fit in `bytes` and get anywhere in `seconds`.
    /// `cost` gives the bytes of a stride's grid, and the seconds of an iteration on it.
    pub(super) fn strides(
        horizon: Period,
        bytes: u64,
        seconds: f64,
        cost: impl Fn(Period) -> (u64, f64),
    ) -> Option<RangeInclusive<Period>> {
        let coarsest = 1 << (horizon / COARSEST_POINTS).max(1).ilog2();
        let affordable = |&stride: &Period| {
            let iterations = if stride == coarsest { FIRST_RESTART } else { ITERATIONS_TO_AFFORD };
            let (grid_bytes, iteration_seconds) = cost(stride);
            // While a grid is refined, the coarser one of half its size is still there.
            grid_bytes * 3 / 2 <= bytes && iteration_seconds * iterations as f64 <= seconds
        };
        let strides =
            std::iter::successors(Some(coarsest), |&stride| (stride > 1).then_some(stride / 2));
        Some(strides.take_while(affordable).last()?..=coarsest)
    }

    pub(super) fn of(stage: S, finest_stride: Period, bound: f64) -> Self {
        Self {
            stage,
            finest_stride,
            iterations: 0,
            cuts: CutTimes::FIRST,
            unpriced_seconds: 0.0,
            bound,
        }
    }

    /// Restarts grow rarer as the iteration settles.
    fn next_iterations(&self) -> usize {
        ((self.iterations - self.cuts.last) / 2).clamp(FIRST_RESTART, LONGEST_RESTART)
    }

    /// About how long the next [`Refinement::advance`] takes on one core.
    fn next_seconds(&self) -> f64 {
        self.stage.seconds_per_iteration() * self.next_iterations() as f64
    }

    /// Takes a turn at the cuts, or iterates from one restart to the next and updates the bound.
    /// Gives the seconds of work; `None` if stopped first.
    pub(super) fn advance(&mut self, stop: &Stop) -> Option<f64> {
        let is_finest = self.stage.stride() == self.finest_stride;
        let gains_from_cuts = self.stage.is_fine() && self.cuts.may_gain();
        let enough =
            if gains_from_cuts { ITERATIONS_PER_CUT_GRID } else { ITERATIONS_PER_COARSE_GRID };
        if !is_finest && self.iterations >= enough {
            self.stage.refine(stop)?;
            self.iterations = 0;
            self.cuts = CutTimes::FIRST;
        }
        let is_time_to_cut =
            (is_finest || self.stage.is_fine()) && self.iterations >= self.cuts.next;
        if is_time_to_cut {
            return (!stop.is_raised()).then(|| self.cut());
        }
        let work = self.next_seconds();
        let count = self.next_iterations();
        for since_restart in 0..count {
            let blend = if since_restart + 1 == count {
                Blend::RESTART
            } else {
                Blend::halpern(since_restart)
            };
            self.stage.iterate(blend, stop)?;
        }
        self.stage.restart();
        // On a long horizon the proof costs far more than a coarse grid, and gets half the time.
        self.unpriced_seconds += self.next_seconds();
        self.iterations += count;
        if self.unpriced_seconds >= self.stage.pricing_seconds() {
            self.bound = self.bound.min(self.stage.price(stop)?);
            self.unpriced_seconds = 0.0;
        }
        Some(work)
    }

    /// Looks for cuts, and again soon if there are some. Gives the seconds of work.
    fn cut(&mut self) -> f64 {
        let Cutting { found, seconds } = self.stage.cut();
        match found {
            None => {}
            Some(0) => self.cuts.next = 2 * self.iterations,
            Some(_) => {
                let next = self.iterations + BETWEEN_CUTS + self.iterations / 10;
                self.cuts = CutTimes { last: self.iterations, next };
            }
        }
        seconds
    }

    /// Advances at least once, and for as long as the pace allows.
    pub fn run(&mut self, pace: Pace) {
        self.run_while(pace, |_| true);
    }

    /// The same, but no longer than it is sure to gain.
    pub fn run_while_rough(&mut self, pace: Pace) {
        self.run_while(pace, Self::is_rough);
    }

    fn run_while(&mut self, pace: Pace, goes_on: impl Fn(&Self) -> bool) {
        let mut work = 0.0;
        while let Some(seconds) = self.advance(pace.stop) {
            work += seconds;
            if pace.used(work + self.next_seconds() / 2.0).is_none() || !goes_on(self) {
                return;
            }
        }
    }

    /// Whether it is sure to gain from more work.
    pub fn is_rough(&self) -> bool {
        let enough = if self.cuts.last > 0 { ROUGH_ITERATIONS_WITH_CUTS } else { ROUGH_ITERATIONS };
        self.stage.stride() > self.finest_stride || self.iterations < enough
    }
}
