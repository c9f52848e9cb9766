//! Shares the time among the methods by how well each has been doing.

use super::job::Method;

/// The claim on time of a method that earns nothing. One that does all that can be asked has 1 more.
const LEAST_CLAIM: f64 = 0.02;
/// Breeding keeps the pool alive, which pays only later.
const BREEDING_CLAIM: f64 = 0.3;
/// A search from scratch has half its claim when it trails the leading one by this share of the gap.
const HALF_CLAIM_DEFICIT: f64 = 0.03;

#[derive(Clone, Copy, Debug)]
pub(super) struct Account {
    pub jobs: usize,
    /// The seconds taken, with those allowed to jobs that still run.
    pub seconds: f64,
    /// From 0 to 1: a running mean of how much its jobs narrowed the gap.
    earnings: f64,
    /// The best value that it has reached.
    record: Option<f64>,
}

pub(super) struct Ledger([Account; Method::ALL.len()]);

impl Ledger {
    pub fn new() -> Self {
        Self([Account { jobs: 0, seconds: 0.0, earnings: 0.5, record: None }; Method::ALL.len()])
    }

    pub fn account(&self, method: Method) -> Account {
        self.0[method as usize]
    }

    /// The method that would be least ahead of its share, half-way through a job of the given seconds.
    pub fn neediest(
        &self,
        candidates: impl Iterator<Item = (Method, f64)>,
        gap: f64,
    ) -> Option<(Method, f64)> {
        let lead = |&(method, seconds): &(Method, f64)| {
            (self.account(method).seconds + seconds / 2.0) / self.claim(method, gap)
        };
        candidates.min_by(|a, b| lead(a).total_cmp(&lead(b)))
    }

    /// A search from scratch may win when it runs longer, so it is judged against its like.
    fn claim(&self, method: Method, gap: f64) -> f64 {
        let account = self.account(method);
        let records = Method::ALL
            .into_iter()
            .filter(|method| method.starts_afresh())
            .filter_map(|method| self.account(method).record);
        let earned = match (method, account.record, records.reduce(f64::max)) {
            (_, Some(record), Some(leader)) if method.starts_afresh() => {
                1.0 - saturate(leader - record, HALF_CLAIM_DEFICIT * gap)
            }
            (Method::Breed, ..) => BREEDING_CLAIM + account.earnings,
            _ => account.earnings,
        };
        LEAST_CLAIM + earned
    }

    pub fn open(&mut self, method: Method, seconds_allowed: f64) {
        let account = &mut self.0[method as usize];
        account.jobs += 1;
        account.seconds += seconds_allowed;
    }

    /// A job counts toward the earnings by its part in the method's time.
    pub fn close(
        &mut self,
        method: Method,
        (allowed, taken): (f64, f64),
        earnings: f64,
        value: Option<f64>,
    ) {
        let account = &mut self.0[method as usize];
        account.seconds += taken - allowed;
        account.earnings += (2.0 * taken / account.seconds.max(1e-9)).clamp(0.1, 0.6)
            * (earnings - account.earnings);
        account.record = account.record.into_iter().chain(value).reduce(f64::max);
    }
}

/// From 0 to 1 as `amount` grows from 0, and one half at `half`.
pub(super) fn saturate(amount: f64, half: f64) -> f64 {
    if amount > 0.0 { 1.0 / (1.0 + half / amount) } else { 0.0 }
}
