//! Simulated annealing on the starts themselves, with overloads allowed at a price.
//!
//! A move touches only the periods that its few tasks leave and enter, so its cost does not grow
//! with the plan. The price of an overloaded period rises until the overload goes.

mod overloads;
mod pressures;
mod repricing;
mod smoothing;
mod walk;

pub(super) use overloads::{Cell, FIRST_PRICE, LEAST_SHARE, Overloads, PricedExcess};
pub(super) use pressures::Pressure;
pub(super) use repricing::{PriceChange, PricedWalk, SWEEPS_PER_SORT, accepts, anneal};
pub(crate) use smoothing::smoothing_seconds;
pub(super) use smoothing::{SmoothWalk, anneal_smoothly};
use walk::Walk;

use super::{Cooling, Random};
use crate::model::Period;
use crate::problem::{Pace, Problem};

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
