//! Reaching a running solve from other threads.

use std::collections::VecDeque;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, PoisonError};

use crate::model::Schedule;

/// Offers kept for a solve that has not taken them yet; older ones give way.
const WAITING_OFFERS: usize = 64;

/// Cancels a solve or offers it schedules, from any thread. Clones reach the same solve.
#[derive(Clone, Debug, Default)]
pub struct Control(Arc<Shared>);

#[derive(Debug, Default)]
struct Shared {
    cancelled: AtomicBool,
    offers: Mutex<VecDeque<Schedule>>,
}

impl Control {
    /// Ends each solve that has this control, now or later, with its best schedule so far.
    pub fn cancel(&self) {
        self.0.cancelled.store(true, Ordering::Relaxed);
    }

    /// Whether [`Control::cancel`] has been called.
    pub fn is_cancelled(&self) -> bool {
        self.0.cancelled.load(Ordering::Relaxed)
    }

    /// Adds a schedule to the pool of the solve, which repairs it if it is not feasible.
    pub fn offer(&self, schedule: Schedule) {
        let mut offers = self.0.offers.lock().unwrap_or_else(PoisonError::into_inner);
        if offers.len() == WAITING_OFFERS {
            offers.pop_front();
        }
        offers.push_back(schedule);
    }

    pub(super) fn take_offers(&self) -> VecDeque<Schedule> {
        std::mem::take(&mut self.0.offers.lock().unwrap_or_else(PoisonError::into_inner))
    }
}
