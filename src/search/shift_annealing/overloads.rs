//! How far each resource is over capacity in each period, and what that costs.

use super::PriceChange;
use crate::decode::Renewables;
use crate::model::Period;
use crate::problem::Jagged;

/// The resources that one vector instruction handles.
pub(super) const LANES: usize = 4;
/// An overload by a typical task throughout its run starts at this many typical losses.
pub(crate) const FIRST_PRICE: f32 = 30.0;
/// No price falls below this share of its first value.
pub(crate) const LEAST_SHARE: f32 = 0.01;

/// One period of a group of resources, and what its load costs.
pub(crate) trait Cell: Copy + Default {
    fn open(&mut self, lane: usize, capacity: i32, first_price: f32, typical_demand: f32);
    /// Adds to the load, and returns the rise in the cost of each resource.
    fn add(&mut self, quantity: [i32; LANES]) -> [f32; LANES];
}

/// Charges a price for each unit over capacity.
#[derive(Clone, Copy, Default)]
pub(crate) struct PricedExcess {
    pub(super) excess: [i32; LANES],
    pub(super) price: [f32; LANES],
}

/// A task's demands on one group of resources.
#[derive(Clone, Copy)]
struct Load {
    first_cell: usize,
    quantity: [i32; LANES],
}

pub(crate) struct Overloads<C = PricedExcess> {
    /// For each group of resources, a cell for each period.
    pub(super) cells: Vec<C>,
    least_prices: Vec<[f32; LANES]>,
    loads: Jagged<Load>,
}

impl<C: Cell> Overloads<C> {
    pub fn bytes(problem: Renewables, horizon: Period) -> u64 {
        (problem.capacities.len().div_ceil(LANES) * horizon as usize * size_of::<C>()) as u64
    }

    /// With no task placed. Quantities too fine for 32 bits are rounded to the safe side.
    pub fn new(problem: Renewables, horizon: Period, duration: f64) -> Self {
        let periods = horizon as usize;
        let groups = problem.capacities.len().div_ceil(LANES);
        let mut totals = vec![(0.0, 0.0); problem.capacities.len()];
        for used in problem.uses.items() {
            let (quantity, users) = &mut totals[used.resource];
            (*quantity, *users) = (*quantity + used.quantity as f64, *users + 1.0);
        }
        let units: Vec<i64> =
            totals.iter().map(|total| (total.0 / f64::from(1 << 30)) as i64 + 1).collect();

        let mut cells = vec![C::default(); groups * periods];
        let mut least_prices = vec![[0.0; LANES]; groups];
        for (resource, capacity) in problem.capacities.iter().enumerate() {
            let (group, lane, (total, users)) =
                (resource / LANES, resource % LANES, totals[resource]);
            let demand = (total / users / units[resource] as f64).max(1.0);
            let price = FIRST_PRICE / (demand * duration) as f32;
            least_prices[group][lane] = price * LEAST_SHARE;
            for (span, quantity) in capacity.spans(horizon) {
                for cell in &mut cells[group * periods..][span] {
                    let capacity = (quantity / units[resource]).min(i32::MAX.into()) as i32;
                    cell.open(lane, capacity, price, demand as f32);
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
                            ((used.quantity - 1) / units[used.resource] + 1) as i32;
                    }
                    load
                },
            )
        };
        let loads = (0..problem.uses.rows()).map(loads_of).collect();
        Self { cells, least_prices, loads }
    }

    pub(super) fn converted<Other>(self, convert: impl Fn(&C) -> Other) -> Overloads<Other> {
        let Self { cells, least_prices, loads } = self;
        Overloads { cells: cells.iter().map(convert).collect(), least_prices, loads }
    }

    pub fn cell_count(&self) -> usize {
        self.cells.len()
    }

    /// Adds a task's load in some periods, or with a `sign` of -1 takes it out, and returns the
    /// rise in the price of all overloads.
    #[inline(always)]
    pub fn hold(
        &mut self,
        task: usize,
        periods: impl Iterator<Item = Period> + Clone,
        sign: i32,
    ) -> f32 {
        let mut rise = [0.0; LANES];
        for load in &self.loads[task] {
            let quantity = load.quantity.map(|quantity| sign * quantity);
            for period in periods.clone() {
                let added = self.cells[load.first_cell + period as usize].add(quantity);
                rise = std::array::from_fn(|lane| rise[lane] + added[lane]);
            }
        }
        rise.iter().sum()
    }

    /// Moves a task's load, and returns the rise in the price of all overloads.
    #[inline(always)]
    pub fn shift(&mut self, task: usize, duration: Period, from: Period, to: Period) -> f32 {
        let length = duration.min((to - from).abs());
        let (left, entered) =
            if to > from { (from, to + duration - length) } else { (from + duration - length, to) };
        let mut rise = [0.0; LANES];
        for load in &self.loads[task] {
            let left = load.first_cell + left as usize;
            let entered = load.first_cell + entered as usize;
            for step in 0..length as usize {
                let freed = self.cells[left + step].add(load.quantity.map(|quantity| -quantity));
                let taken = self.cells[entered + step].add(load.quantity);
                rise = std::array::from_fn(|lane| rise[lane] + (freed[lane] + taken[lane]));
            }
        }
        rise.iter().sum()
    }
}

impl Overloads {
    /// In order of time.
    pub fn overloaded_periods(&self, horizon: Period) -> Vec<Period> {
        let is_overloaded = |&period: &Period| {
            let mut cells = self.cells.iter().skip(period as usize).step_by(horizon as usize);
            cells.any(|cell| cell.excess.iter().any(|&excess| excess > 0))
        };
        (0..horizon).filter(is_overloaded).collect()
    }

    /// Multiplies the price of each period by one of two factors, and returns whether any is overloaded.
    pub(in crate::search) fn reprice(&mut self, change: PriceChange) -> bool {
        let mut any = false;
        let periods = (self.cells.len() / self.least_prices.len().max(1)).max(1);
        for (cells, least) in self.cells.chunks_mut(periods).zip(&self.least_prices) {
            for cell in cells {
                any |= cell.excess.iter().any(|&excess| excess > 0);
                cell.price = std::array::from_fn(|lane| {
                    let factor =
                        if cell.excess[lane] > 0 { change.if_broken } else { change.otherwise };
                    (cell.price[lane] * factor).clamp(least[lane], 1e20)
                });
            }
        }
        any
    }
}

impl Cell for PricedExcess {
    fn open(&mut self, lane: usize, capacity: i32, first_price: f32, _: f32) {
        self.excess[lane] = -capacity;
        self.price[lane] = first_price;
    }

    #[inline(always)]
    fn add(&mut self, quantity: [i32; LANES]) -> [f32; LANES] {
        let before = self.excess;
        self.excess = std::array::from_fn(|lane| before[lane] + quantity[lane]);
        std::array::from_fn(|lane| {
            self.price[lane] * (self.excess[lane].max(0) - before[lane].max(0)) as f32
        })
    }
}
