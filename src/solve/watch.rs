//! The calling thread's part in a solve: the clock, cancels, and the progress callback.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use super::board::Board;
use super::{Control, Progress};
use crate::model::StopReason;

/// How often the cancel flag is read.
const TICK: Duration = Duration::from_millis(10);
/// The longest time between two callbacks.
const HEARTBEAT: Duration = Duration::from_millis(250);

pub(super) struct Watch<'a> {
    pub board: &'a Board<'a>,
    pub control: &'a Control,
    pub began: Instant,
    pub end: Option<Instant>,
}

impl Watch<'_> {
    /// Returns when the workers are done.
    pub fn keep(&self, mut on_progress: impl FnMut(&Progress) -> ControlFlow<()>) {
        let (mut reported_npv, mut reported_at) = (None, self.began);
        let mut listening = true;
        loop {
            let left = self.end.map(|end| end.saturating_duration_since(Instant::now()));
            if self.control.is_cancelled() {
                self.board.end(StopReason::Cancelled);
            } else if left == Some(Duration::ZERO) {
                self.board.end(StopReason::TimeLimit);
            }
            let done = self
                .board
                .wait(left.filter(|left| !left.is_zero()).map_or(TICK, |left| left.min(TICK)));

            let findings = self.board.findings();
            let (best, upper_bound, iterations) =
                (findings.best.clone(), findings.upper_bound(), findings.rounds);
            drop(findings);
            let npv = best.as_ref().map(|best| best.npv);
            let improved = npv != reported_npv;
            if listening && (improved || reported_at.elapsed() >= HEARTBEAT) {
                (reported_npv, reported_at) = (npv, Instant::now());
                let (seconds, starts) =
                    (self.began.elapsed().as_secs_f64(), best.as_ref().map(|best| &*best.starts));
                if on_progress(&Progress {
                    seconds,
                    iterations,
                    npv,
                    upper_bound,
                    starts,
                    improved,
                })
                .is_break()
                {
                    self.board.end(StopReason::Cancelled);
                    listening = false;
                }
            }
            if done {
                return;
            }
        }
    }
}

impl Drop for Watch<'_> {
    /// A callback that panics must not leave the workers running.
    fn drop(&mut self) {
        self.board.stop.raise();
    }
}
