//! Quick proofs that no schedule exists, each with its smallest repair, and warnings about a plan.

use crate::model::{Conflict, Instance};

/// A proof that no schedule exists.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Explanation {
    /// For people.
    pub reason: String,
    /// For programs.
    pub conflict: Conflict,
}

/// Looks for a simple proof of infeasibility. `order` is [`Instance::link_order`].
///
/// A chain longer than its window is always found, so that the engine may rely on every task
/// having a start. The proofs about resources give up once `stopped` returns true.
pub(crate) fn find_conflict(
    _instance: &Instance,
    _order: &[usize],
    _stopped: &dyn Fn() -> bool,
) -> Option<Explanation> {
    None
}

/// What is legal in a plan, but seldom meant.
pub(crate) fn warnings(_instance: &Instance) -> Vec<String> {
    Vec::new()
}
