//! Simulated annealing on the starts themselves, with overloads allowed at a price.
//!
//! A move touches only the periods that its few tasks leave and enter, so its cost does not grow
//! with the plan. The price of an overloaded period rises until the overload goes.

mod overloads;
mod walk;

use overloads::Overloads;
use walk::Walk;

use super::{Cooling, Random};
use crate::model::Period;
use crate::problem::{Pace, Problem};

/// The share of periods that the prices leave overloaded, from the start of a walk to its closing.
const OVERLOADED_SHARE: Cooling = Cooling { hot: 0.1, cold: 0.02 };
/// The share of a walk after which no price falls, so that the last overloads go.
const CLOSING: f64 = 0.8;
/// How fast all prices then rise, against that of an overload.
const CLOSING_DRIFT: f64 = 0.3;
/// By how many powers of e a price could rise over a whole walk.
const PRICE_SPEED: f64 = 100.0;
/// The moves between two looks at the clock.
const BATCH: usize = 256;

/// The memory that a walk takes.
pub(crate) fn shift_annealing_bytes(problem: &Problem) -> u64 {
    Overloads::bytes(problem)
}

/// Anneals starts that keep all links and windows. The result may still hold a few overloads.
pub(crate) fn anneal_shifts(
    problem: &Problem,
    starts: Vec<Period>,
    cooling: Cooling,
    pace: Pace,
    random: &mut Random,
) -> Vec<Period> {
    let seconds_per_move = 150e-9 + 10e-9 * problem.typical_duration();
    let mut walk = Walk::new(problem, starts);
    let moves_per_repricing = problem.len().max(walk.overloads.cell_count() / 4);
    let mut best: Option<(f64, Vec<Period>)> = None;
    let (mut moves, mut repriced_at) = (0, (0, 0.0));
    while let Some(used) = pace.used(moves as f64 * seconds_per_move) {
        walk::steps(&mut walk, BATCH, cooling.at(used) as f32, random);
        moves += BATCH;
        if moves - repriced_at.0 < moves_per_repricing {
            continue;
        }
        let rise = ((used - repriced_at.1) * PRICE_SPEED).min(0.2);
        repriced_at = (moves, used);
        let drift = if used < CLOSING { -OVERLOADED_SHARE.at(used) } else { CLOSING_DRIFT };
        let overloaded = walk
            .overloads
            .reprice((1.0 + rise * (1.0 + drift.max(0.0))) as f32, (1.0 + rise * drift) as f32);
        if !overloaded && used >= CLOSING / 2.0 {
            let value = problem.value(&walk.starts);
            if best.as_ref().is_none_or(|best| value > best.0) {
                best = Some((value, walk.starts.clone()));
            }
        }
    }
    best.map_or(walk.starts, |best| best.1)
}
