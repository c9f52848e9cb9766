//! A smooth charge on load: an augmented Lagrangian.
//!
//! Where a resource serves hundreds of tasks and every period is full, a price on overloads alone
//! stops all moves but swaps: the period that a task enters charges, and the one that it leaves pays
//! nothing back. Here a period's price rises evenly with its load, on both sides of its capacity. So
//! large sets of tasks can move together, and are then squeezed into the capacities.

use super::overloads::{Cell, FIRST_PRICE, LANES, Overloads, PricedExcess};

const FINE_OVER_WORTH: f32 = 2.5;

#[derive(Clone, Copy, Default)]
pub(crate) struct Pressure {
    excess: [i32; LANES],
    /// How far below the capacity the price begins to rise.
    margin: [f32; LANES],
    /// Half of what each further unit adds to the price.
    half_slope: [f32; LANES],
}

impl Cell for Pressure {
    /// At first, each typical task adds one typical loss to the price of the next.
    fn open(&mut self, lane: usize, capacity: i32, first_price: f32, typical_demand: f32) {
        self.excess[lane] = -capacity;
        self.half_slope[lane] = 0.5 * first_price / FIRST_PRICE / typical_demand;
    }

    #[inline(always)]
    fn add(&mut self, quantity: [i32; LANES]) -> [f32; LANES] {
        let before = self.excess;
        self.excess = std::array::from_fn(|lane| before[lane] + quantity[lane]);
        std::array::from_fn(|lane| {
            let [old, new] = [before[lane], self.excess[lane]]
                .map(|excess| (excess as f32 + self.margin[lane]).max(0.0));
            self.half_slope[lane] * (new - old) * (new + old)
        })
    }
}

impl Overloads<Pressure> {
    /// Overloads then cost somewhat more than capacity is worth in their periods, so that they move
    /// on to where there is room.
    pub(in crate::search) fn into_priced_excess(self) -> Overloads {
        self.converted(|cell| PricedExcess {
            excess: cell.excess,
            price: std::array::from_fn(|lane| {
                FINE_OVER_WORTH * 2.0 * cell.half_slope[lane] * cell.margin[lane].max(0.0)
            }),
        })
    }

    /// Moves each price at capacity a `step` of the way to the price at the present load, and makes
    /// all slopes so many times as steep.
    pub(in crate::search) fn adjust(&mut self, step: f32, steepening: f32) {
        for cell in &mut self.cells {
            for lane in 0..LANES {
                let margin = cell.margin[lane] + step * cell.excess[lane] as f32;
                cell.margin[lane] = margin.max(0.0) / steepening;
                cell.half_slope[lane] *= steepening;
            }
        }
    }
}
