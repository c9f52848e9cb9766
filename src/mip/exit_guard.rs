//! Leaving the process in mid-solve.
//!
//! `exit` destroys HiGHS's static objects while other threads run on. So a handler that runs before
//! those destructors interrupts every MIP, waits for them, and lets no other begin.

use std::sync::atomic::Ordering::SeqCst;
use std::sync::atomic::{AtomicBool, AtomicUsize};
use std::time::{Duration, Instant};

/// Far longer than HiGHS takes to notice an interrupt.
const LONGEST_WAIT: Duration = Duration::from_secs(2);

pub(super) struct ExitGuard {
    is_closed: AtomicBool,
    inside: AtomicUsize,
}

pub(super) struct ActiveCall<'a>(&'a ExitGuard);

impl ExitGuard {
    pub const fn new() -> Self {
        Self { is_closed: AtomicBool::new(false), inside: AtomicUsize::new(0) }
    }

    /// `None` once it is closed.
    pub fn enter(&self) -> Option<ActiveCall<'_>> {
        self.inside.fetch_add(1, SeqCst);
        Some(ActiveCall(self)).filter(|_| !self.is_closed())
    }

    pub fn is_closed(&self) -> bool {
        self.is_closed.load(SeqCst)
    }

    #[cfg_attr(not(unix), allow(dead_code, reason = "Windows ends the other threads first"))]
    pub fn close_and_wait(&self) {
        self.is_closed.store(true, SeqCst);
        let began = Instant::now();
        while self.inside.load(SeqCst) > 0 && began.elapsed() < LONGEST_WAIT {
            std::thread::sleep(Duration::from_millis(1));
        }
    }
}

impl Drop for ActiveCall<'_> {
    fn drop(&mut self) {
        self.0.inside.fetch_sub(1, SeqCst);
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn closing_waits_for_those_inside_and_admits_no_more() {
        let guard = ExitGuard::new();
        let has_left = AtomicBool::new(false);
        let call = guard.enter().unwrap();
        std::thread::scope(|scope| {
            scope.spawn(|| {
                while !guard.is_closed() {
                    std::thread::yield_now();
                }
                has_left.store(true, SeqCst);
                drop(call);
            });
            guard.close_and_wait();
            assert!(has_left.load(SeqCst));
        });
        assert!(guard.enter().is_none());
    }
}
