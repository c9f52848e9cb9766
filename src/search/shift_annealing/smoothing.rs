//! A walk under a smooth charge on load, which begins gentle and ends steep. A short walk under
//! prices on overloads then takes the last of them away.

use rand::RngExt;

use super::repricing::{PriceChange, PricedWalk, Pricing, anneal_with};
use super::{Overloads, Pressure};
use crate::model::Period;
use crate::problem::Pace;
use crate::search::{Cooling, Random};

/// Each walk draws its first heat and its gentlest slope along these, so that some reshape the
/// whole plan and others its edges.
const FIRST_HEATS: Cooling = Cooling { hot: 0.6, cold: 0.1 };
const LAST_HEAT: f64 = 0.01;
/// What one more typical task adds to the price of the next, in typical losses.
const GENTLEST_SLOPES: Cooling = Cooling { hot: 0.0002, cold: 0.02 };
const LAST_SLOPE: f64 = 0.3;
/// Several walks of this length do better than a longer one.
const SECONDS_PER_TASK: f64 = 250e-6;
/// The share of the time under the smooth charge, and the part of that in which it grows gentler.
const SMOOTH_SHARE: f64 = 0.8;
const EASING: f64 = 0.08;
/// How far a price follows its load in a sweep through all tasks, and in one step. More would swing.
const STEP_PER_SWEEP: f64 = 1.3;
const LONGEST_STEP: f64 = 0.3;
const FEWEST_MOVES_PER_STEP: usize = 512;
const CLOSING_HEATS: Cooling = Cooling { hot: 0.05, cold: 0.01 };
const CLOSING_PRICING: Pricing = Pricing { closing: 0.0, speed: 40.0 };

/// How long a walk should be at most. `None` unless tasks are short and many start in each period:
/// long ones fit a capacity too unevenly.
pub(crate) fn smoothing_seconds(
    tasks: usize,
    horizon: Period,
    typical_duration: f64,
) -> Option<f64> {
    let suits = typical_duration < 2.0 && tasks >= 10 * horizon as usize;
    suits.then_some(SECONDS_PER_TASK * tasks as f64)
}

/// A schedule that keeps its links and windows as it moves, and pays for all load.
pub(in crate::search) trait SmoothWalk {
    type Firm: PricedWalk;

    /// On a typical core.
    fn seconds_per_move(&self) -> f64;
    fn task_count(&self) -> usize;
    fn steps(&mut self, count: usize, temperature: f32, random: &mut Random);
    fn pressures(&mut self) -> &mut Overloads<Pressure>;
    /// For any other limits that it pays for.
    fn reprice_levels(&mut self, _change: PriceChange) {}
    /// The same schedule, paying for overloads alone.
    fn into_firm(self) -> Self::Firm;
}

pub(in crate::search) fn anneal_smoothly<W: SmoothWalk>(
    mut walk: W,
    pace: Pace,
    random: &mut Random,
) -> <W::Firm as PricedWalk>::Schedule {
    let heats = Cooling { hot: FIRST_HEATS.at(random.random()), cold: LAST_HEAT };
    let slopes = Cooling { hot: GENTLEST_SLOPES.at(random.random()), cold: LAST_SLOPE };
    let batch = (walk.pressures().cell_count() / 2).max(FEWEST_MOVES_PER_STEP);
    let step = (STEP_PER_SWEEP * batch as f64 / walk.task_count() as f64).min(LONGEST_STEP) as f32;
    let seconds_per_batch = batch as f64 * walk.seconds_per_move();
    let mut slope = 1.0;
    let mut work = 0.0;
    while let Some(used) =
        pace.used(work).map(|used| used / SMOOTH_SHARE).filter(|&used| used < 1.0)
    {
        walk.steps(batch, heats.at(used) as f32, random);
        work += seconds_per_batch;
        // A steep start finds the prices before the loads have strayed.
        let steepness =
            if used < EASING { 1.0 - used / EASING } else { (used - EASING) / (1.0 - EASING) };
        let wanted = slopes.at(steepness);
        walk.pressures().adjust(step, (wanted / slope) as f32);
        walk.reprice_levels(PriceChange { if_broken: 1.0 + step / 4.0, otherwise: 1.0 });
        slope = wanted;
    }
    anneal_with(&mut walk.into_firm(), CLOSING_HEATS, CLOSING_PRICING, pace.rest(work), random)
}
