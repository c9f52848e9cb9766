//! The variables and multipliers of the relaxation, as dense rows of `f32`.

use std::ops::Range;

use super::grid::Grid;
use crate::model::Period;
use crate::problem::{Problem, Stop};

/// The most pieces that an iteration is cut into. They don't depend on the threads, so sums repeat.
const MAX_PIECES: u64 = 16;
/// The least work that is worth handing to another thread.
const CELLS_PER_PIECE: u64 = 100_000;

pub(super) const FIRST_PRIMAL_WEIGHT: f32 = 5.0;

/// Rows of one width, each followed by its value at the last restart.
pub(super) struct Anchored(pub Vec<f32>);

impl Anchored {
    fn zeros(rows: usize, width: usize) -> Self {
        Self(vec![0.0; 2 * rows * width])
    }

    pub fn row(&self, row: usize, width: usize) -> &[f32] {
        &self.0[2 * row * width..][..width]
    }

    /// Sets the slots of a row and of its anchor.
    fn set(&mut self, row: usize, width: usize, slots: Range<usize>, value: impl Fn(usize) -> f32) {
        let (now, anchor) = self.0[2 * row * width..][..2 * width].split_at_mut(width);
        slots.for_each(|slot| (now[slot], anchor[slot]) = (value(slot), value(slot)));
    }

    /// Moves each anchor to its row, and returns the squared distance over each row's step size.
    fn anchor(&mut self, width: usize, step: impl Fn(usize) -> f32) -> f64 {
        let rows = self.0.chunks_exact_mut(2 * width).enumerate().map(|(row, both)| {
            let (now, anchor) = both.split_at_mut(width);
            let squares = now.iter().zip(&*anchor).map(|(now, anchor)| (now - anchor).powi(2));
            let distance = f64::from(squares.sum::<f32>() / step(row));
            anchor.copy_from_slice(now);
            distance
        });
        rows.sum()
    }
}

pub(super) struct State {
    /// For each task, the share of it that has started by each slot.
    pub started: Anchored,
    /// The reflection of `started` through its latest step; 0 before a window and 1 after it.
    pub reflected: Vec<f32>,
    /// For each task, the multipliers of "what has started stays started".
    pub order_prices: Anchored,
    pub link_prices: Anchored,
    /// For each link, the slots outside which its prices and their anchors are 0.
    pub priced_slots: Vec<Range<usize>>,
    /// For each task, the slots before which `reflected` is 0 and after which it is 1.
    pub transitions: Vec<Range<usize>>,
    pub resource_prices: Anchored,
    /// In rows of one slot.
    pub cut_prices: Anchored,
    /// For each piece of the tasks, a row of load for each resource.
    pub loads: Vec<f32>,
    pub pieces: usize,
    /// How much larger the multipliers' steps are, and how much smaller the variables'.
    pub primal_weight: f32,
}

impl State {
    fn pieces(problem: &Problem, stride: Period) -> usize {
        (Grid::cells(problem, stride) / CELLS_PER_PIECE).clamp(1, MAX_PIECES) as usize
    }

    pub fn bytes(problem: &Problem, stride: Period) -> u64 {
        let links = problem.predecessors.items().len();
        let resources = problem.capacities.len();
        let rows = 5 * problem.len() + 2 * links + (5 + Self::pieces(problem, stride)) * resources;
        (rows * Grid::width(problem, stride) * size_of::<f32>() + 96 * links) as u64
    }

    fn zeros(problem: &Problem, grid: &Grid, primal_weight: f32) -> Self {
        let tasks = problem.len();
        let resources = problem.capacities.len();
        let width = grid.width;
        let pieces = Self::pieces(problem, grid.stride);
        Self {
            started: Anchored::zeros(tasks, width),
            reflected: vec![0.0; tasks * width],
            order_prices: Anchored::zeros(tasks, width),
            link_prices: Anchored::zeros(grid.links.len(), width),
            priced_slots: vec![0..0; grid.links.len()],
            transitions: grid.windows.clone(),
            resource_prices: Anchored::zeros(resources, width),
            cut_prices: Anchored::zeros(grid.cuts.cuts.len(), 1),
            loads: vec![0.0; pieces * resources.max(1) * width],
            pieces,
            primal_weight,
        }
    }

    /// Earners start at once and payers last, and nothing has a price.
    pub fn new(problem: &Problem, grid: &Grid) -> Self {
        let mut state = Self::zeros(problem, grid, FIRST_PRIMAL_WEIGHT);
        for task in problem.tasks() {
            state.set_started(grid, task, |_| f32::from(problem.weight[task] > 0.0));
        }
        state
    }

    /// The same point on a grid of half the stride. `origins` has the old index of each cut.
    pub fn refined(
        &self,
        problem: &Problem,
        (coarse, fine): (&Grid, &Grid),
        origins: &[usize],
        stop: &Stop,
    ) -> Option<Self> {
        let mut state = Self::zeros(problem, fine, self.primal_weight);
        let (from, to) = (coarse.width, fine.width);
        let within = |row: &[f32], slot: usize| row[slot.div_ceil(2)];
        let between = |row: &[f32], slot: usize| 0.5 * (row[slot / 2] + row[slot.div_ceil(2)]);
        // Multipliers are in units of a slot's money, but those that add up over slots need twice as many.
        let money = (coarse.money / fine.money / 2.0) as f32;
        for task in problem.tasks().take_while(|_| !stop.is_raised()) {
            let started = self.started(coarse, task);
            let prices = self.order_prices.row(task, from);
            state.set_started(fine, task, |slot| within(started, slot));
            let window = &fine.windows[task];
            state.order_prices.set(task, to, window.start..window.end - 1, |slot| {
                2.0 * money * between(prices, slot)
            });
        }
        for (index, link) in fine.links.iter().enumerate().take_while(|_| !stop.is_raised()) {
            let prices = self.link_prices.row(index, from);
            if !self.priced_slots[index].is_empty() {
                state
                    .link_prices
                    .set(index, to, link.slots.clone(), |slot| money * within(prices, slot));
                state.priced_slots[index] = link.slots.clone();
            }
        }
        for resource in 0..problem.capacities.len() {
            let prices = self.resource_prices.row(resource, from);
            let scale = money * (coarse.row_scales[resource] / fine.row_scales[resource]) as f32;
            state.resource_prices.set(resource, to, 1..to, |slot| scale * within(prices, slot));
        }
        for (cut, &origin) in origins.iter().enumerate() {
            state.cut_prices.set(cut, 1, 0..1, |_| money * self.cut_prices.row(origin, 1)[0]);
        }
        (!stop.is_raised()).then_some(state)
    }

    /// The same point on a grid of the same stride, with other windows or cuts. `origins` has the
    /// old index of each cut that is not new.
    pub fn carried(
        &self,
        problem: &Problem,
        (old, new): (&Grid, &Grid),
        origins: &[Option<usize>],
    ) -> Self {
        let mut state = Self::zeros(problem, new, self.primal_weight);
        let width = new.width;
        let money = (old.money / new.money) as f32;
        for task in problem.tasks() {
            let started = self.started(old, task);
            let prices = self.order_prices.row(task, width);
            state.set_started(new, task, |slot| started[slot]);
            let window = &new.windows[task];
            state
                .order_prices
                .set(task, width, window.start..window.end - 1, |slot| money * prices[slot]);
        }
        for (index, link) in new.links.iter().enumerate() {
            let prices = self.link_prices.row(index, width);
            let priced = &self.priced_slots[index];
            let slots = priced.start.max(link.slots.start)..priced.end.min(link.slots.end);
            if !slots.is_empty() {
                state.link_prices.set(index, width, slots.clone(), |slot| money * prices[slot]);
                state.priced_slots[index] = slots;
            }
        }
        for resource in 0..problem.capacities.len() {
            let prices = self.resource_prices.row(resource, width);
            state.resource_prices.set(resource, width, 1..width, |slot| money * prices[slot]);
        }
        for (cut, origin) in origins.iter().enumerate() {
            let price = origin.map_or(0.0, |origin| money * self.cut_prices.row(origin, 1)[0]);
            state.cut_prices.set(cut, 1, 0..1, |_| price);
        }
        state
    }

    fn set_started(&mut self, grid: &Grid, task: usize, share: impl Fn(usize) -> f32) {
        let window = grid.windows[task].clone();
        let width = grid.width;
        self.started.set(task, width, window.clone(), share);
        self.started.set(task, width, window.end..width, |_| 1.0);
        self.reflected[task * width..][window.end..width].fill(1.0);
    }

    pub fn started(&self, grid: &Grid, task: usize) -> &[f32] {
        self.started.row(task, grid.width)
    }

    /// Anchors at the current point, and balances the steps by how far each side has come.
    pub fn restart(&mut self, grid: &Grid) {
        let primal = self.started.anchor(grid.width, |task| grid.task_steps[task]);
        let dual = self.order_prices.anchor(grid.width, |_| 0.5)
            + self.link_prices.anchor(grid.width, |_| 0.5)
            + self.resource_prices.anchor(grid.width, |resource| grid.resource_steps[resource])
            + self.cut_prices.anchor(1, |cut| grid.cuts.steps[cut]);
        for (link, slots) in self.priced_slots.iter_mut().enumerate() {
            let prices = &self.link_prices.row(link, grid.width)[slots.clone()];
            let (first, last) = (
                prices.iter().position(|&price| price != 0.0),
                prices.iter().rposition(|&price| price != 0.0),
            );
            *slots = first
                .zip(last)
                .map_or(0..0, |(first, last)| slots.start + first..slots.start + last + 1);
        }
        self.primal_weight = rebalanced(self.primal_weight, primal, dual);
    }
}

/// A primal weight that is nearer the ratio of the squared distances that the two sides have come.
pub(super) fn rebalanced(weight: f32, primal: f64, dual: f64) -> f32 {
    if primal > 1e-9 && dual > 1e-9 {
        let ratio = (dual / primal).sqrt() as f32 / weight;
        (weight * ratio.clamp(0.1, 10.0).sqrt()).clamp(1e-2, 1e4)
    } else {
        weight
    }
}
