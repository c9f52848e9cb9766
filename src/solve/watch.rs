//! The calling thread's part in a solve: the clock, cancels, and the progress callback.

use std::ops::ControlFlow;
use std::time::{Duration, Instant};

use super::results::Results;
use super::{Control, Progress};
use crate::model::StopReason;

/// How often the cancel flag is read.
const TICK: Duration = Duration::from_millis(10);
/// The longest time between two callbacks.
const HEARTBEAT: Duration = Duration::from_millis(250);

pub(super) struct Watch<'a> {
    pub results: &'a Results<'a>,
    pub control: &'a Control,
    pub began: Instant,
    pub end: Option<Instant>,
    pub patience: Option<Duration>,
}

impl Watch<'_> {
    /// Returns when the workers are done.
    pub fn keep(&self, mut on_progress: impl FnMut(&Progress) -> ControlFlow<()>) {
        let mut reported_improvements = 0;
        let mut reported_at = self.began;
        let mut improved_at: Option<Instant> = None;
        let mut listening = true;
        loop {
            let left = self.end.map(|end| end.saturating_duration_since(Instant::now()));
            if self.control.is_cancelled() {
                self.results.end(StopReason::Cancelled);
            } else if left == Some(Duration::ZERO) {
                self.results.end(StopReason::TimeLimit);
            } else if improved_at.zip(self.patience).is_some_and(|(at, most)| at.elapsed() >= most)
            {
                self.results.end(StopReason::Patience);
            }
            let done = self
                .results
                .wait(left.filter(|left| !left.is_zero()).map_or(TICK, |left| left.min(TICK)));

            let findings = self.results.findings();
            let best = findings.best.clone();
            let improvements = findings.improvements;
            let progress = Progress {
                seconds: self.began.elapsed().as_secs_f64(),
                iterations: findings.rounds,
                npv: best.as_ref().map(|best| best.npv),
                upper_bound: findings.upper_bound().unwrap_or(f64::INFINITY),
                finish: best.as_ref().map(|best| best.finish),
                finish_bound: findings.finish_bound,
                placements: best.as_ref().map(|best| best.placements.as_slice()),
                starts: best.as_ref().and_then(|best| best.starts.as_deref()),
                improved: improvements != reported_improvements,
            };
            drop(findings);
            if progress.improved {
                improved_at = Some(Instant::now());
            }
            if listening && (progress.improved || reported_at.elapsed() >= HEARTBEAT) {
                reported_improvements = improvements;
                reported_at = Instant::now();
                if on_progress(&progress).is_break() {
                    self.results.end(StopReason::Cancelled);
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
        self.results.stop.raise();
    }
}
