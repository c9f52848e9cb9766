//! The least time in which sets of tasks that can run together give each task its share of a period.
//!
//! This is a small linear program, solved by the simplex method with each set found when it is
//! needed. If the time is more than the period, its dual is a cut.

use super::set_search::{Goal, SetSearch};

/// A set enters the basis if it is heavier than this. No set passes it once the search is over.
pub(super) const HEAVIEST: f64 = 1.001;
/// The steps after which any such set will do.
const PATIENCE: isize = 300;
const SMALLEST_PIVOT: f64 = 1e-7;

/// A weight for each share, such that no set weighs more than [`HEAVIEST`]. `None` unless the
/// shares together weigh more than `wanted`.
pub(super) fn weights(sets: &mut SetSearch, shares: &[f64], wanted: f64) -> Option<Vec<f64>> {
    let size = shares.len();
    // At first each task runs alone.
    let mut inverse = vec![0.0; size * size];
    (0..size).for_each(|row| inverse[row * size + row] = 1.0);
    let mut times = shares.to_vec();
    let mut weights = vec![1.0; size];
    let goal = Goal { floor: HEAVIEST, enough: f64::INFINITY, patience: PATIENCE };
    while times.iter().sum::<f64>() > wanted {
        let Some((weight, set)) = sets.heaviest(&weights, None, goal)? else {
            return Some(weights);
        };
        sets.steps_left -= (size * size / 4) as isize;
        let members: Vec<usize> = (0..size).filter(|member| set >> member & 1 == 1).collect();
        let rows = inverse.chunks_exact(size);
        let column: Vec<f64> =
            rows.map(|row| members.iter().map(|&member| row[member]).sum()).collect();
        let ratio = |row: &usize| times[*row] / column[*row];
        let rows = (0..size).filter(|&row| column[row] > SMALLEST_PIVOT);
        let leaving = rows.min_by(|a, b| ratio(a).total_cmp(&ratio(b)))?;

        let time = ratio(&leaving);
        let pivot: Vec<f64> =
            inverse[leaving * size..][..size].iter().map(|each| each / column[leaving]).collect();
        for (row, values) in inverse.chunks_exact_mut(size).enumerate() {
            values.iter_mut().zip(&pivot).for_each(|(value, pivot)| *value -= column[row] * pivot);
            times[row] -= column[row] * time;
        }
        inverse[leaving * size..][..size].copy_from_slice(&pivot);
        times[leaving] = time;
        weights.iter_mut().zip(&pivot).for_each(|(each, pivot)| *each -= (weight - 1.0) * pivot);
    }
    None
}
