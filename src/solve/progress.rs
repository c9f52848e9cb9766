//! What the progress callback sees.

use crate::model::{Period, relative_gap};

/// The state of a running solve.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// The time since the solve began.
    pub seconds: f64,
    /// The rounds that the search has finished.
    pub iterations: u64,
    /// The value of the best schedule so far.
    pub npv: Option<f64>,
    /// No schedule is worth more than this.
    pub upper_bound: f64,
    /// The starts of the best schedule so far, by task index.
    pub starts: Option<&'a [Period]>,
    /// Whether that schedule is better than at the previous call.
    pub improved: bool,
}

impl Progress<'_> {
    /// The gap between the best schedule so far and the bound.
    pub fn gap(&self) -> Option<f64> {
        Some(relative_gap(self.npv?, self.upper_bound))
    }
}
