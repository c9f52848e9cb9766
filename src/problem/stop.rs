//! The signal that ends all work on a problem.

use std::sync::atomic::{AtomicBool, Ordering};

/// Raised once, and cheap enough to poll in any loop.
#[derive(Debug, Default)]
pub(crate) struct Stop(AtomicBool);

impl Stop {
    pub fn raise(&self) {
        self.0.store(true, Ordering::Relaxed);
    }

    #[inline]
    pub fn is_raised(&self) -> bool {
        self.0.load(Ordering::Relaxed)
    }

    /// `None` once raised, but not in the first steps of a loop: a small plan is always finished.
    #[inline]
    pub fn poll(&self, step: usize) -> Option<()> {
        (step < 256 || !self.is_raised()).then_some(())
    }
}
