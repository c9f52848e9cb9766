//! Quick proofs that no schedule exists, each with its smallest repair, and warnings about a plan.

mod capacity;
mod chain;
mod collision;
mod demand;
mod overload;
mod repair;
mod shortage;
#[cfg(test)]
mod tests;
mod usage;
mod windows;
mod wording;

use windows::Windows;
pub(crate) use wording::Wording;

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
    instance: &Instance,
    order: &[usize],
    stopped: &dyn Fn() -> bool,
) -> Option<Explanation> {
    let windows = Windows::new(instance, order);
    chain::explain(instance, &windows).or_else(|| shortage::explain(instance, &windows, stopped))
}

/// What is legal in a plan, but seldom meant.
pub(crate) fn warnings(instance: &Instance) -> Vec<String> {
    let (tasks, rate) = (instance.tasks(), instance.discount_rate());
    let values = || tasks.iter().map(|task| task.value(0, rate));
    let only_costs = values().all(|value| value <= 0.0) && values().any(|value| value < 0.0);
    if !(only_costs && rate > 0.0) {
        return Vec::new();
    }
    let warning = "the plan has only costs, or tasks that cost more than they earn, so the best \
        schedule starts everything as late as it can and leaves no slack; add what the project \
        earns, such as a payment at handover";
    vec![warning.into()]
}
