//! Shares the time among the methods by how well each has been doing.

use super::job::Method;

#[derive(Clone, Copy, Debug)]
pub(super) struct Account {
    pub jobs: usize,
    /// The seconds taken, with those allowed to jobs that still run.
    pub seconds: f64,
    /// From 0 to 1: a running mean of what its jobs were worth.
    merit: f64,
}

pub(super) struct Ledger([Account; Method::ALL.len()]);

impl Ledger {
    pub fn new() -> Self {
        Self([Account { jobs: 0, seconds: 0.0, merit: 0.5 }; Method::ALL.len()])
    }

    pub fn account(&self, method: Method) -> Account {
        self.0[method as usize]
    }

    /// The method that would be least ahead of its share after a job of the given seconds.
    pub fn neediest(
        &self,
        candidates: impl Iterator<Item = (Method, f64)>,
    ) -> Option<(Method, f64)> {
        let lead = |&(method, seconds): &(Method, f64)| {
            let account = self.account(method);
            (account.seconds + seconds / 2.0) / (0.02_f64 + account.merit)
        };
        candidates.min_by(|a, b| lead(a).total_cmp(&lead(b)))
    }

    pub fn open(&mut self, method: Method, seconds_allowed: f64) {
        let account = &mut self.0[method as usize];
        account.jobs += 1;
        account.seconds += seconds_allowed;
    }

    /// A job counts toward the merit by its part in the method's time.
    pub fn close(&mut self, method: Method, seconds_allowed: f64, seconds_taken: f64, merit: f64) {
        let account = &mut self.0[method as usize];
        account.seconds += seconds_taken - seconds_allowed;
        let weight = (2.0 * seconds_taken / account.seconds.max(1e-9)).clamp(0.1, 0.6_f64);
        account.merit += weight * (merit - account.merit);
    }
}
