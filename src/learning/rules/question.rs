//! What the analysis of a conflict asks a rule.

use crate::learning::engine::Lit;

/// Asks a rule why it set a bound.
#[derive(Clone, Copy, Debug)]
pub(in crate::learning) struct Question {
    pub set: Lit,
    /// The part of `set` that has to be explained; a weaker bound has a more general reason.
    pub needed: Lit,
    /// The reason must have held before this place on the trail.
    pub place: usize,
}
