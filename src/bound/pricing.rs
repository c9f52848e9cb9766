//! The proof of the bound: with links and resources priced, each task takes its best start.
//!
//! Any prices of 0 or more give a valid bound, so nothing here relies on the iteration or its
//! grid. It runs in `f64`, on every period.

use std::ops::Range;

use rayon::prelude::*;

use super::grid::Grid;
use super::state::State;
use crate::model::Period;
use crate::problem::{Jagged, Problem, Stop};

/// The time to value one start on a typical core.
const SECONDS_PER_START: f64 = 2e-9;

/// About how long [`bound`] takes on one core.
pub(super) fn seconds(problem: &Problem) -> f64 {
    problem.open_starts() as f64 * SECONDS_PER_START
}

pub(super) fn bound(problem: &Problem, grid: &Grid, state: &State, stop: &Stop) -> Option<f64> {
    let pricer = Pricer::new(problem, grid, state);
    let tasks = problem.tasks().into_par_iter().with_min_len(problem.len().div_ceil(state.pieces));
    let best = tasks.map_init(Vec::new, |values, task| {
        (!stop.is_raised()).then(|| pricer.value_starts(task, values))
    });
    Some(pricer.total(&best.collect::<Option<Vec<f64>>>()?))
}

/// What a schedule loses against `bound`: for its starts, its idle capacity and its slack links.
pub(crate) struct Prices {
    pub bound: f64,
    /// For each task, the loss of each start in its window.
    pub start_losses: Jagged<f64>,
    /// For each period, the price of a unit of each resource.
    resources: Jagged<f64>,
    /// For each slot of the grid, the price of all its cuts, and of each task's part in them.
    cut_worths: Vec<f64>,
    cut_charges: Jagged<(usize, f64)>,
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
        let resources_at = |period: Period| {
            let slot = 1 + (period / grid.stride) as usize;
            let is_open = period < problem.deadline;
            let rows = pricer.resource_prices.chunks_exact(grid.width);
            rows.map(move |row| if is_open { row[slot] } else { 0.0 })
        };
        let link_count = grid.links.len();
        let mut links = vec![0.0; link_count * grid.width];
        for (index, link) in grid.links.iter().enumerate() {
            let row = state.link_prices.row(index, grid.width);
            link.slots
                .clone()
                .for_each(|slot| links[(slot - 1) * link_count + index] = row[slot].max(0.0));
        }
        let mut cut_worths = vec![0.0; grid.width];
        pricer.cut_worths().for_each(|(slot, worth)| cut_worths[slot] += worth);
        let charges = problem.tasks().flat_map(|task| {
            pricer.cut_charges(task).map(move |(slot, charge)| (slot, (task, charge)))
        });
        Self {
            cut_worths,
            cut_charges: Jagged::grouped(grid.width, charges),
            bound: pricer.total(&best),
            start_losses,
            resources: (0..=problem.deadline).map(resources_at).collect(),
            links,
            link_count,
            link_money: pricer.money,
            stride: grid.stride,
        }
    }

    /// The price of all capacity in a period.
    pub fn capacity_at(&self, problem: &Problem, period: Period) -> f64 {
        let capacities = problem.capacities.iter().zip(&self.resources[period as usize]);
        let resources: f64 =
            capacities.map(|(capacity, price)| capacity.at(period) as f64 * price).sum();
        resources + self.cut_worths[self.cut_slot(problem, period)]
    }

    /// For each task, the price of the capacity that it takes if it runs in a period.
    pub fn charges_at(&self, problem: &Problem, period: Period) -> Vec<f64> {
        let prices = &self.resources[period as usize];
        let charge = |task: usize| {
            problem.uses[task].iter().map(|used| used.quantity as f64 * prices[used.resource]).sum()
        };
        let mut charges: Vec<f64> = problem.tasks().map(charge).collect();
        for &(task, charge) in &self.cut_charges[self.cut_slot(problem, period)] {
            charges[task] += charge;
        }
        charges
    }

    /// Slot 0 has no cuts.
    fn cut_slot(&self, problem: &Problem, period: Period) -> usize {
        if period < problem.deadline { 1 + (period / self.stride) as usize } else { 0 }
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
    /// The money that a multiplier of 1 puts on one period.
    money: f64,
    /// For each resource and slot, the price of one unit for one period.
    resource_prices: Vec<f64>,
}

impl<'a> Pricer<'a> {
    fn new(problem: &'a Problem, grid: &'a Grid, state: &'a State) -> Self {
        let money = grid.money / f64::from(grid.stride);
        let rows = grid.row_scales.iter().enumerate().flat_map(|(resource, scale)| {
            let multipliers = state.resource_prices.row(resource, grid.width).iter();
            multipliers.map(move |multiplier| f64::from(multiplier.max(0.0)) * money * scale)
        });
        Self { problem, grid, state, money, resource_prices: rows.collect() }
    }

    fn resource_row(&self, resource: usize) -> &[f64] {
        &self.resource_prices[resource * self.grid.width..][..self.grid.width]
    }

    fn cut_price(&self, cut: usize) -> f64 {
        f64::from(self.state.cut_prices.row(cut, 1)[0].max(0.0)) * self.money
    }

    /// The slot of each cut, and its price for one period.
    fn cut_worths(&self) -> impl Iterator<Item = (usize, f64)> {
        let rows = self.grid.cuts.cuts.iter().zip(&self.grid.cuts.scales).enumerate();
        rows.map(|(index, (cut, &scale))| (cut.slot, f64::from(scale) * self.cut_price(index)))
    }

    /// The same for a task's part in each.
    fn cut_charges(&self, task: usize) -> impl Iterator<Item = (usize, f64)> + Clone {
        let terms = self.grid.cuts.terms[task].iter();
        terms.map(|term| {
            (term.slot as usize, f64::from(term.size) * self.cut_price(term.cut as usize))
        })
    }

    /// The periods of a slot before the deadline.
    fn periods(&self, slot: usize) -> Range<Period> {
        let time =
            |slot: usize| ((slot as Period - 1) * self.grid.stride).min(self.problem.deadline);
        time(slot)..time(slot + 1)
    }

    /// Fills `values` with the priced worth of each start in the window, and returns the best.
    fn value_starts(&self, task: usize, values: &mut Vec<f64>) -> f64 {
        let Self { problem, grid, .. } = *self;
        let (first, last) = (problem.earliest[task], problem.latest[task]);
        let mut reward = Reward::new(first..last + 1, values);
        for link in problem.predecessors.span(task) {
            self.link_prices(link).for_each(|(periods, price)| reward.add(periods, 0, -price));
        }
        for (&link, arc) in grid.leaving[task].iter().zip(&problem.successors[task]) {
            debug_assert_eq!(grid.links[link].to, arc.task());
            self.link_prices(link).for_each(|(periods, p)| reward.add(periods, arc.distance, p));
        }
        // A task runs if it has started now, but had not one duration ago.
        let duration = problem.duration[task];
        for (slot, periods) in grid.slots(first..last + duration) {
            let uses = problem.uses[task].iter();
            let price = uses.map(|u| u.quantity as f64 * self.resource_row(u.resource)[slot]).sum();
            reward.add(periods.clone(), duration, price);
            reward.add(periods, 0, -price);
        }

        for (slot, price) in self.cut_charges(task) {
            reward.add(self.periods(slot), duration, price);
            reward.add(self.periods(slot), 0, -price);
        }

        let mut per_period = 0.0;
        let mut total = reward.past_window;
        let mut best = f64::NEG_INFINITY;
        let discounts = &problem.discount[first as usize..=last as usize];
        for (value, discount) in values.iter_mut().zip(discounts).rev() {
            per_period += *value;
            total += per_period;
            *value = problem.weight[task] * discount + total;
            best = if *value > best { *value } else { best };
        }
        if total.is_finite() { best } else { f64::INFINITY }
    }

    /// A link's price in each stretch of the periods in which its successor's start is open.
    fn link_prices(&self, link: usize) -> impl Iterator<Item = (Range<Period>, f64)> {
        let Self { problem, grid, state, money, .. } = *self;
        let to = grid.links[link].to;
        let priced = &state.priced_slots[link];
        let time = |slot: usize| (slot as Period - 1) * grid.stride;
        let periods =
            problem.earliest[to].max(time(priced.start))..problem.latest[to].min(time(priced.end));
        let row = state.link_prices.row(link, grid.width);
        grid.slots(periods).map(move |(slot, span)| (span, f64::from(row[slot].max(0.0)) * money))
    }

    /// The price of all capacity.
    fn capacity_worth(&self) -> f64 {
        let cuts = self.cut_worths().map(|(slot, worth)| worth * self.periods(slot).len() as f64);
        let mut worth: f64 = cuts.sum();
        for (resource, capacity) in self.problem.capacities.iter().enumerate() {
            for (span, units) in capacity.spans(self.problem.deadline) {
                for (slot, periods) in self.grid.slots(span.start as Period..span.end as Period) {
                    worth +=
                        units as f64 * periods.len() as f64 * self.resource_row(resource)[slot];
                }
            }
        }
        worth
    }

    fn total(&self, best: &[f64]) -> f64 {
        let capacity_worth = self.capacity_worth();
        let size = capacity_worth + best.iter().map(|value| value.abs()).sum::<f64>();
        // Each sum runs through the periods, and may round at each.
        let rounding = f64::from(500 + self.problem.deadline) * f64::EPSILON * size;
        let total = capacity_worth + best.iter().sum::<f64>() + rounding;
        if total.is_finite() { total } else { f64::INFINITY }
    }
}

/// What a task is paid for having started by each period. A price holds for a whole slot, so only
/// its changes are kept, and its cost does not grow with the periods in one.
struct Reward<'a> {
    window: Range<Period>,
    /// For each period of the window, by how much the reward exceeds the next period's.
    changes: &'a mut [f64],
    /// The sum over all later periods, which every start earns.
    past_window: f64,
}

impl<'a> Reward<'a> {
    fn new(window: Range<Period>, memory: &'a mut Vec<f64>) -> Self {
        memory.clear();
        memory.resize(window.len(), 0.0);
        Self { window, changes: memory, past_window: 0.0 }
    }

    /// Pays `price` in each of `periods`, if the task had started `earlier` than that.
    #[inline]
    fn add(&mut self, periods: Range<Period>, earlier: Period, price: f64) {
        let Range { start: first, end } = self.window;
        let (from, to) = (periods.start - earlier, periods.end - earlier);
        self.past_window += price * (from.max(end)..to).len() as f64;
        let (from, to) = (from.max(first), to.min(end));
        if from < to {
            self.changes[(to - 1 - first) as usize] += price;
            if from > first {
                self.changes[(from - 1 - first) as usize] -= price;
            }
        }
    }
}
