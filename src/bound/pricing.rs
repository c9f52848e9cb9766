//! The proof of the bound: with links and resources priced, each task takes its best start.
//!
//! Any prices of 0 or more give a valid bound, so nothing here relies on the iteration or its
//! grid. It runs in `f64`, on every period.

use rayon::prelude::*;

use super::grid::Grid;
use super::state::State;
use crate::model::Period;
use crate::problem::{Jagged, Problem, Stop};

/// Past this many starts in all windows, pricing them would take longer than it is worth.
const MOST_STARTS: i64 = 500_000_000;
/// Covers the rounding of the sums, as a share of their terms.
const ROUNDING: f64 = 1e-13;

pub(super) fn bound(problem: &Problem, grid: &Grid, state: &State, stop: &Stop) -> Option<f64> {
    if problem.open_starts() > MOST_STARTS {
        return None;
    }
    let prices = Pricer::new(problem, grid, state);
    let tasks = problem.tasks().into_par_iter().with_min_len(problem.len().div_ceil(state.pieces));
    let best = tasks.map_init(Vec::new, |values, task| {
        (!stop.is_raised()).then(|| prices.value_starts(task, values))
    });
    Some(prices.total(&best.collect::<Option<Vec<f64>>>()?))
}

/// What a schedule loses against `bound`: for its starts, its idle capacity and its slack links.
pub(crate) struct Prices {
    pub bound: f64,
    /// For each task, the loss of each start in its window.
    pub start_losses: Jagged<f64>,
    /// For each period, the price of a unit of each resource.
    resources: Jagged<f64>,
    /// For each slot of the grid, the price of each link, in the order of the predecessors.
    links: Vec<f32>,
    link_count: usize,
    /// The money of a link's price of 1 for one period.
    pub link_money: f64,
    stride: Period,
}

impl Prices {
    pub(super) fn new(problem: &Problem, grid: &Grid, state: &State) -> Self {
        let pricer = Pricer::new(problem, grid, state);
        let mut best = Vec::new();
        let start_losses = problem.tasks().map(|task| {
            let mut values = Vec::new();
            let most = pricer.value_starts(task, &mut values);
            best.push(most);
            values.into_iter().map(move |value| most - value)
        });
        let start_losses = start_losses.collect();
        let resources_at = |period: usize| {
            pricer
                .remaining
                .iter()
                .map(move |remaining| remaining[period] - remaining.get(period + 1).unwrap_or(&0.0))
        };
        let link_count = grid.links.len();
        let mut links = vec![0.0; link_count * grid.width];
        for (index, link) in grid.links.iter().enumerate() {
            let row = state.link_prices.row(index, grid.width);
            link.slots
                .clone()
                .for_each(|slot| links[(slot - 1) * link_count + index] = row[slot].max(0.0));
        }
        Self {
            bound: pricer.total(&best),
            start_losses,
            resources: (0..=problem.deadline as usize).map(resources_at).collect(),
            links,
            link_count,
            link_money: grid.money / f64::from(grid.stride),
            stride: grid.stride,
        }
    }

    pub fn resources_at(&self, period: Period) -> &[f64] {
        &self.resources[period as usize]
    }

    /// The price of all capacity in a period.
    pub fn capacity_at(&self, problem: &Problem, period: Period) -> f64 {
        let capacities = problem.capacities.iter().zip(self.resources_at(period));
        capacities.map(|(capacity, price)| capacity.at(period) as f64 * price).sum()
    }

    /// A link's price holds only while its successor's start is open.
    pub fn links_at(&self, period: Period) -> &[f32] {
        &self.links[(period / self.stride) as usize * self.link_count..][..self.link_count]
    }
}

struct Pricer<'a> {
    problem: &'a Problem,
    grid: &'a Grid,
    state: &'a State,
    /// For each resource, the price of one unit from each period to the deadline.
    remaining: Vec<Vec<f64>>,
    /// The price of all capacity.
    capacity_worth: f64,
}

impl<'a> Pricer<'a> {
    fn new(problem: &'a Problem, grid: &'a Grid, state: &'a State) -> Self {
        let mut prices = Self { problem, grid, state, remaining: Vec::new(), capacity_worth: 0.0 };
        for (resource, capacity) in problem.capacities.iter().enumerate() {
            let row = state.resource_prices.row(resource, grid.width);
            let mut remaining = vec![0.0; problem.deadline as usize + 1];
            for period in (0..problem.deadline as usize).rev() {
                remaining[period] =
                    remaining[period + 1] + prices.at(row, period) * grid.row_scales[resource];
            }
            let spans = capacity.spans(problem.deadline);
            prices.capacity_worth += spans
                .map(|(span, units)| units as f64 * (remaining[span.start] - remaining[span.end]))
                .sum::<f64>();
            prices.remaining.push(remaining);
        }
        prices
    }

    /// The money that a row of multipliers puts on one period.
    #[inline]
    fn at(&self, row: &[f32], period: usize) -> f64 {
        let multiplier = row[1 + (period >> self.grid.stride.trailing_zeros())];
        f64::from(multiplier.max(0.0)) * (self.grid.money / f64::from(self.grid.stride))
    }

    /// Fills `values` with the priced worth of each start in the window, and returns the best.
    fn value_starts(&self, task: usize, values: &mut Vec<f64>) -> f64 {
        let Self { problem, grid, .. } = *self;
        let (first, last) = (problem.earliest[task], problem.latest[task]);
        values.clear();
        values.resize((last - first + 1) as usize, 0.0);

        // First the price of having started by each period; `always` is for those past the window.
        let mut always = 0.0;
        let mut charge = |link: usize, distance: Period, sign: f64| {
            let (row, to) = (self.state.link_prices.row(link, grid.width), grid.links[link].to);
            for period in problem.earliest[to]..problem.latest[to] {
                let price = sign * self.at(row, period as usize);
                *values.get_mut((period - distance - first) as usize).unwrap_or(&mut always) +=
                    price;
            }
        };
        problem.predecessors.span(task).for_each(|link| charge(link, 0, -1.0));
        for (&link, arc) in grid.leaving[task].iter().zip(&problem.successors[task]) {
            debug_assert_eq!(grid.links[link].to, arc.task());
            charge(link, arc.distance, 1.0);
        }

        let duration = problem.duration[task] as usize;
        let (mut links, mut best) = (always, f64::NEG_INFINITY);
        for (value, start) in values.iter_mut().zip(first as usize..last as usize + 1).rev() {
            let resources = problem.uses[task].iter().map(|used| {
                let remaining = &self.remaining[used.resource];
                used.quantity as f64 * (remaining[start] - remaining[start + duration])
            });
            links += *value;
            *value =
                problem.weight[task] * problem.discount[start] + links - resources.sum::<f64>();
            best = best.max(*value);
        }
        best
    }

    fn total(&self, best: &[f64]) -> f64 {
        let size = self.capacity_worth + best.iter().map(|value| value.abs()).sum::<f64>();
        let total = self.capacity_worth + best.iter().sum::<f64>() + ROUNDING * size;
        if total.is_finite() { total } else { f64::INFINITY }
    }
}
