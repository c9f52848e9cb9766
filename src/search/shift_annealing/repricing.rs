//! Runs any walk: cools it, and raises the price of each limit that it breaks.

use rand::RngExt;

use crate::problem::Pace;
use crate::search::{Cooling, Random};

/// The share of periods that the prices leave overloaded, from the start of a walk to its closing.
const OVERLOADED_SHARE: Cooling = Cooling { hot: 0.1, cold: 0.02 };
/// How fast all prices then rise, against that of an overload.
const CLOSING_DRIFT: f64 = 0.3;
const USUAL_PRICING: Pricing = Pricing { closing: 0.8, speed: 100.0 };
/// Between two looks at the clock: the most moves, and the most periods that they may touch.
const BATCH: usize = 256;
const PERIODS_PER_BATCH: usize = 2_000_000;
/// The sweeps through all tasks after which their order in time is brought up to date.
pub(crate) const SWEEPS_PER_SORT: usize = 16;

#[derive(Clone, Copy)]
pub(super) struct Pricing {
    /// The share of a walk after which no price falls, so that the last overloads go.
    pub closing: f64,
    /// By how many powers of e a price could rise over a whole walk.
    pub speed: f64,
}

/// The factors on the price of a period, by whether some limit is broken in it.
#[derive(Clone, Copy)]
pub(crate) struct PriceChange {
    pub if_broken: f32,
    pub otherwise: f32,
}

/// A schedule that keeps its links and windows as it moves, and pays for the limits that it breaks.
pub(crate) trait PricedWalk {
    type Schedule;

    /// On a typical core.
    fn seconds_per_move(&self) -> f64;
    /// About the most periods, of all loads and levels, that moving one task touches.
    fn periods_per_move(&self) -> usize;
    fn moves_per_repricing(&self) -> usize;
    fn steps(&mut self, count: usize, temperature: f32, random: &mut Random);
    /// Returns whether any limit is broken.
    fn reprice(&mut self, change: PriceChange) -> bool;
    fn value(&self) -> f64;
    fn schedule(&self) -> Self::Schedule;
}

/// The best schedule that broke no limit in the later part of the walk, or else the last.
pub(crate) fn anneal<W: PricedWalk>(
    walk: &mut W,
    cooling: Cooling,
    pace: Pace,
    random: &mut Random,
) -> W::Schedule {
    anneal_with(walk, cooling, USUAL_PRICING, pace, random)
}

pub(super) fn anneal_with<W: PricedWalk>(
    walk: &mut W,
    cooling: Cooling,
    Pricing { closing, speed }: Pricing,
    pace: Pace,
    random: &mut Random,
) -> W::Schedule {
    let seconds_per_move = walk.seconds_per_move();
    let moves_per_repricing = walk.moves_per_repricing();
    let batch = (PERIODS_PER_BATCH / walk.periods_per_move().max(1)).clamp(1, BATCH);
    let mut best: Option<(f64, W::Schedule)> = None;
    let mut moves = 0;
    let mut repriced_at = (0, 0.0);
    while let Some(used) = pace.used(moves as f64 * seconds_per_move) {
        walk.steps(batch, cooling.at(used) as f32, random);
        moves += batch;
        if moves - repriced_at.0 < moves_per_repricing {
            continue;
        }
        let rise = ((used - repriced_at.1) * speed).min(0.2);
        repriced_at = (moves, used);
        let drift = if used < closing { -OVERLOADED_SHARE.at(used) } else { CLOSING_DRIFT };
        let is_broken = walk.reprice(PriceChange {
            if_broken: (1.0 + rise * (1.0 + drift.max(0.0))) as f32,
            otherwise: (1.0 + rise * drift) as f32,
        });
        if !is_broken && used >= closing / 2.0 {
            let value = walk.value();
            if best.as_ref().is_none_or(|best| value > best.0) {
                best = Some((value, walk.schedule()));
            }
        }
    }
    best.map_or_else(|| walk.schedule(), |best| best.1)
}

/// Metropolis's rule.
#[inline(always)]
pub(crate) fn accepts(cost: f32, temperature: f32, random: &mut Random) -> bool {
    cost <= 0.0
        || (cost < 12.0 * temperature && random.random::<f32>() < (-cost / temperature).exp())
}
