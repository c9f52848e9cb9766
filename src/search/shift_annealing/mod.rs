//! Simulated annealing on the starts themselves, with overloads allowed at a price.
//!
//! A move touches only the periods that its few tasks leave and enter, so its cost does not grow
//! with the plan. The price of an overloaded period rises until the overload goes.

mod overloads;
mod pressures;
mod smoothing;
mod walk;

use rand::RngExt;

pub(super) use overloads::{Cell, FIRST_PRICE, LEAST_SHARE, Overloads, PricedExcess};
pub(super) use pressures::Pressure;
pub(crate) use smoothing::smoothing_seconds;
pub(super) use smoothing::{SmoothWalk, anneal_smoothly};
use walk::Walk;

use super::{Cooling, Random};
use crate::model::Period;
use crate::problem::{Pace, Problem};

/// The share of periods that the prices leave overloaded, from the start of a walk to its closing.
const OVERLOADED_SHARE: Cooling = Cooling { hot: 0.1, cold: 0.02 };
/// How fast all prices then rise, against that of an overload.
const CLOSING_DRIFT: f64 = 0.3;
const USUAL_PRICING: Pricing = Pricing { closing: 0.8, speed: 100.0 };
/// The moves between two looks at the clock.
const BATCH: usize = 256;
/// The sweeps through all tasks after which their order in time is brought up to date.
pub(super) const SWEEPS_PER_SORT: usize = 16;

#[derive(Clone, Copy)]
struct Pricing {
    /// The share of a walk after which no price falls, so that the last overloads go.
    closing: f64,
    /// By how many powers of e a price could rise over a whole walk.
    speed: f64,
}

/// The factors on the price of a period, by whether some limit is broken in it.
#[derive(Clone, Copy)]
pub(super) struct PriceChange {
    pub if_broken: f32,
    pub otherwise: f32,
}

/// A schedule that keeps its links and windows as it moves, and pays for the limits that it breaks.
pub(super) trait PricedWalk {
    type Schedule;

    /// On a typical core.
    fn seconds_per_move(&self) -> f64;
    fn moves_per_repricing(&self) -> usize;
    fn steps(&mut self, count: usize, temperature: f32, random: &mut Random);
    /// Returns whether any limit is broken.
    fn reprice(&mut self, change: PriceChange) -> bool;
    fn value(&self) -> f64;
    fn schedule(&self) -> Self::Schedule;
}

/// The memory that a walk takes.
pub(crate) fn shift_annealing_bytes(problem: &Problem) -> u64 {
    Overloads::<Pressure>::bytes(problem.into(), problem.deadline)
}

/// Anneals starts that keep all links and windows. The result may still hold a few overloads.
pub(crate) fn anneal_shifts(
    problem: &Problem,
    starts: Vec<Period>,
    cooling: Cooling,
    pace: Pace,
    random: &mut Random,
) -> Vec<Period> {
    anneal(&mut Walk::<PricedExcess>::new(problem, starts), cooling, pace, random)
}

/// Like [`anneal_shifts`], under a smooth charge on load.
pub(crate) fn anneal_shifts_smoothly(
    problem: &Problem,
    starts: Vec<Period>,
    pace: Pace,
    random: &mut Random,
) -> Vec<Period> {
    anneal_smoothly(Walk::new(problem, starts), pace, random)
}

/// The best schedule that broke no limit in the later part of the walk, or else the last.
pub(super) fn anneal<W: PricedWalk>(
    walk: &mut W,
    cooling: Cooling,
    pace: Pace,
    random: &mut Random,
) -> W::Schedule {
    anneal_with(walk, cooling, USUAL_PRICING, pace, random)
}

fn anneal_with<W: PricedWalk>(
    walk: &mut W,
    cooling: Cooling,
    Pricing { closing, speed }: Pricing,
    pace: Pace,
    random: &mut Random,
) -> W::Schedule {
    let seconds_per_move = walk.seconds_per_move();
    let moves_per_repricing = walk.moves_per_repricing();
    let mut best: Option<(f64, W::Schedule)> = None;
    let mut moves = 0;
    let mut repriced_at = (0, 0.0);
    while let Some(used) = pace.used(moves as f64 * seconds_per_move) {
        walk.steps(BATCH, cooling.at(used) as f32, random);
        moves += BATCH;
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
pub(super) fn accepts(cost: f32, temperature: f32, random: &mut Random) -> bool {
    cost <= 0.0
        || (cost < 12.0 * temperature && random.random::<f32>() < (-cost / temperature).exp())
}
