//! Quick proofs that no schedule exists, each with its smallest repair, and warnings about a plan.
//!
//! Every proof grants each task the best of all its modes, and leaves out the optional tasks
//! unless they help. So what it rules out is ruled out under every choice.

mod capacity;
mod cash;
mod chain;
mod collision;
mod demand;
mod distance;
mod effort;
mod funding;
mod max_lag;
mod modes;
mod network;
mod outlay;
mod overload;
mod repair;
mod shortage;
mod stock;
#[cfg(test)]
mod tests;
mod usage;
mod warnings;
mod windows;

use network::Network;
pub(crate) use warnings::warnings;
use windows::Windows;

use crate::model::limits::MAX_DEADLINE;
pub(crate) use crate::model::wording::Wording;
use crate::model::{Calendars, Conflict, Instance, Period, WorkCalendar};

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
/// In a plain instance a chain longer than its window is always found, so that the engine may rely
/// on every task having a start. The other proofs give up once `stopped` returns true.
pub(crate) fn find_conflict(
    instance: &Instance,
    order: &[usize],
    stopped: &dyn Fn() -> bool,
) -> Option<Explanation> {
    let prove = |horizon: Period| {
        let network = Network::new(instance, order, Calendars::new(instance, horizon).ok()?);
        let windows = Windows::new(&network);
        let proofs =
            [modes::explain, max_lag::explain, shortage::explain, stock::explain, cash::explain];
        chain::explain(&windows).or_else(|| {
            proofs.iter().take_while(|_| !stopped()).find_map(|proof| proof(&windows, stopped))
        })
    };
    if !instance.work_calendars().iter().any(WorkCalendar::is_dated) {
        return prove(MAX_DEADLINE);
    }
    // Breaks from dates never end. All of them are worked out only for a plan that seems to fail.
    if instance.has_deadline() {
        let found = prove(instance.deadline())?;
        return if stopped() { Some(found) } else { prove(MAX_DEADLINE).or(Some(found)) };
    }
    let dates = instance.tasks().iter().flat_map(|task| [task.due, task.fixed_start]).flatten();
    prove(dates.fold(0, Period::max).min(MAX_DEADLINE)).and_then(|_| prove(MAX_DEADLINE))
}
