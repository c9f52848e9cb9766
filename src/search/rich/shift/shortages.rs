//! How far each stock and the cash are below 0 at each time, and what that costs.

use std::ops::Range;

use super::moves::Place;
use crate::decode::rich::{Levels, Placed};
use crate::model::Period;
use crate::rich::Rich;
use crate::search::shift_annealing::{FIRST_PRICE, LEAST_SHARE, PriceChange};

/// A budget is best used to its very end, so it should be short about half of the time.
const BUDGET_RELIEF: f64 = 0.7;

pub(super) struct Shortages<'a> {
    levels: &'a Levels,
    /// For each level, how many of its units are one here: few enough that sums stay exact.
    units: Vec<i64>,
    /// For each cell, a whole number.
    amounts: Vec<f64>,
    prices: Vec<f64>,
    least_prices: Vec<f64>,
}

impl<'a> Shortages<'a> {
    pub fn new(rich: &Rich, levels: &'a Levels, placed: &Placed, typical_duration: f64) -> Self {
        let mut sizes: Vec<f64> =
            levels.all.iter().map(|level| levels.supply[level.cells.end - 1] as f64).collect();
        levels.flows.items().iter().for_each(|flow| sizes[flow.level] += flow.amount.abs() as f64);
        let units: Vec<i64> =
            sizes.iter().map(|size| (size / (1_u64 << 40) as f64) as i64 + 1).collect();
        let mut shortages = Self {
            levels,
            units,
            amounts: Vec::new(),
            prices: Vec::new(),
            least_prices: Vec::new(),
        };
        for (level, &unit) in levels.all.iter().zip(&shortages.units) {
            let lasts = if level.is_budget() { 1.0 } else { typical_duration };
            let price = f64::from(FIRST_PRICE) * unit as f64 / (level.typical * lasts);
            shortages.amounts.extend(
                levels.supply[level.cells.clone()].iter().map(|supply| (supply / unit) as f64),
            );
            shortages.prices.resize(level.cells.end, price);
            shortages.least_prices.push(price * f64::from(LEAST_SHARE));
        }
        shortages.add_schedule(rich, placed);
        shortages
    }

    /// Adds all flows and running costs in one pass. One by one, each would take a pass of its own.
    fn add_schedule(&mut self, rich: &Rich, placed: &Placed) {
        let levels = self.levels;
        let mut changes = vec![0.0; self.amounts.len()];
        if let Some(cash) = levels.cash {
            let level = &levels.all[cash];
            let changes = &mut changes[..level.cells.end];
            for (cost, periods) in placed.running_costs(rich) {
                let each = self.in_units(cash, -levels.cost(cost));
                let first = level.cell(periods.start + 1);
                changes[first] += each;
                if let Some(after) = changes.get_mut(first + periods.len()) {
                    *after -= each;
                }
            }
            accumulate(&mut changes[level.cells.clone()]);
        }
        for (task, way) in placed.done() {
            for flow in &levels.flows[way] {
                let cell = levels.all[flow.level].cell(flow.time(placed.times[task]));
                changes[cell] += self.in_units(flow.level, flow.amount);
            }
        }
        levels.all.iter().for_each(|level| accumulate(&mut changes[level.cells.clone()]));
        self.amounts.iter_mut().zip(changes).for_each(|(amount, change)| *amount += change);
    }

    pub fn cell_count(&self) -> usize {
        self.amounts.len()
    }

    /// Moves a task's flows, and returns the rise in the price of all shortages.
    #[inline(always)]
    pub fn shift(&mut self, old: Place, new: Place) -> f64 {
        let levels = self.levels;
        let flows = |place: Place| place.way().map_or(&[][..], |way| &levels.flows[way]);
        let mut rise = 0.0;
        if old.way == new.way {
            for flow in flows(old) {
                let [from, to] =
                    [old, new].map(|place| levels.all[flow.level].cell(flow.time(place.times)));
                let amount = self.in_units(flow.level, flow.amount);
                rise += self
                    .add(from.min(to)..from.max(to), |_| if to > from { -amount } else { amount });
            }
            return rise;
        }
        for (place, sign) in [(old, -1.0), (new, 1.0)] {
            for flow in flows(place) {
                let level = &levels.all[flow.level];
                let amount = sign * self.in_units(flow.level, flow.amount);
                rise += self.add(level.cell(flow.time(place.times))..level.cells.end, |_| amount);
            }
        }
        rise
    }

    /// Makes the cash pay a cost for each of some periods, or with a `sign` of -1 takes that back.
    #[inline(always)]
    pub fn pay(&mut self, cost: f64, periods: Range<Period>, sign: f64) -> f64 {
        let Some(cash) = self.levels.cash.filter(|_| cost > 0.0 && !periods.is_empty()) else {
            return 0.0;
        };
        let level = &self.levels.all[cash];
        let each = sign * self.in_units(cash, -self.levels.cost(cost));
        let count = periods.end - periods.start;
        self.add(level.cell(periods.start + 1)..level.cells.end, |step| {
            each * f64::from((step + 1).min(count))
        })
    }

    #[inline(always)]
    fn in_units(&self, level: usize, amount: i64) -> f64 {
        match self.units[level] {
            1 => amount as f64,
            unit => (amount as f64 / unit as f64).floor(),
        }
    }

    /// Adds to each cell an amount that may depend on its place in the range.
    #[inline(always)]
    fn add(&mut self, cells: Range<usize>, amount: impl Fn(i32) -> f64) -> f64 {
        let short = |amount: f64| if amount < 0.0 { -amount } else { 0.0 };
        let (amounts, last_amounts) = self.amounts[cells.clone()].as_chunks_mut::<4>();
        let (prices, last_prices) = self.prices[cells].as_chunks::<4>();
        let mut rises = [0.0; 4];
        let mut add = |lane: usize, step: usize, level: &mut f64, price: f64| {
            let before = std::mem::replace(level, *level + amount(step as i32));
            rises[lane] += price * (short(*level) - short(before));
        };
        for (chunk, (amounts, prices)) in amounts.iter_mut().zip(prices).enumerate() {
            (0..4).for_each(|lane| add(lane, 4 * chunk + lane, &mut amounts[lane], prices[lane]));
        }
        for (lane, (level, &price)) in last_amounts.iter_mut().zip(last_prices).enumerate() {
            add(lane, 4 * prices.len() + lane, level, price);
        }
        rises.iter().sum()
    }

    /// Changes each price by whether its level is short, and returns whether any is.
    pub fn reprice(&mut self, change: PriceChange) -> bool {
        let rise = f64::from(change.if_broken);
        for (level, &least) in self.levels.all.iter().zip(&self.least_prices) {
            let relieves = level.is_budget() && change.otherwise < 1.0;
            let otherwise =
                if relieves { rise.powf(-BUDGET_RELIEF) } else { change.otherwise.into() };
            for cell in level.cells.clone() {
                let factor = if self.amounts[cell] < 0.0 { rise } else { otherwise };
                self.prices[cell] = (self.prices[cell] * factor).clamp(least, 1e20 * least);
            }
        }
        self.amounts.iter().any(|&amount| amount < 0.0)
    }
}

/// Replaces each value by the sum up to it.
fn accumulate(values: &mut [f64]) {
    (1..values.len()).for_each(|index| values[index] += values[index - 1]);
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::Feature;
    use crate::problem::testing::planted;

    #[test]
    fn a_schedule_added_at_once_leaves_the_levels_of_one_added_task_by_task() {
        let mut with_cash = 0;
        for seed in 0..40 {
            let (instance, schedule) = planted(seed, 30, &Feature::ALL[1..]);
            let order = instance.valid_order().unwrap();
            let rich =
                &Rich::new(&instance, &order, instance.deadline(), u64::MAX).unwrap().unwrap();
            let levels = &Levels::new(rich);
            let placed = &Placed::of(rich, &rich.inward(&schedule));
            let none = &Placed::none(rich);

            let mut one_by_one = Shortages::new(rich, levels, none, 3.0);
            for task in rich.tasks() {
                one_by_one.shift(Place::of(none, task), Place::of(placed, task));
            }
            for (cost, periods) in placed.running_costs(rich) {
                one_by_one.pay(cost, periods, 1.0);
            }
            assert_eq!(Shortages::new(rich, levels, placed, 3.0).amounts, one_by_one.amounts);
            with_cash += usize::from(levels.cash.is_some());
        }
        assert!(with_cash > 10);
    }
}
