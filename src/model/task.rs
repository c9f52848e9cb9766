//! Tasks and their money.

use super::limits::MAX_MONEY;
use super::{Error, Period, Result};

/// How much of a resource a task holds in each period that it runs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Demand {
    /// The index of the resource.
    pub resource: usize,
    /// The quantity, which counts to six decimal places.
    pub quantity: f64,
}

/// Money that moves a fixed time after a task starts.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Payment {
    /// Periods after the start; may be negative, or past the finish.
    pub offset: Period,
    /// Positive for money in, negative for money out.
    pub amount: f64,
}

/// A piece of work that runs without a break.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Task {
    /// Unique among the tasks.
    pub id: String,
    /// What people call it.
    pub name: Option<String>,
    /// A task of duration 0 is a milestone, and uses no resource.
    pub duration: Period,
    /// Money that moves at the finish: positive in, negative out.
    pub cash_flow: f64,
    /// At most one for each resource.
    pub demands: Vec<Demand>,
    /// Money that moves at other times.
    pub payments: Vec<Payment>,
    /// The earliest start.
    pub release: Option<Period>,
    /// The latest finish.
    pub due: Option<Period>,
    /// The only start allowed.
    pub fixed_start: Option<Period>,
    /// The caller's own JSON text, carried unread.
    pub metadata: Option<String>,
}

impl Task {
    /// A task with no demands, payments or window.
    pub fn new(id: impl Into<String>, duration: Period, cash_flow: f64) -> Self {
        Self {
            id: id.into(),
            name: None,
            duration,
            cash_flow,
            demands: Vec::new(),
            payments: Vec::new(),
            release: None,
            due: None,
            fixed_start: None,
            metadata: None,
        }
    }

    /// The cash flow and the payments alike.
    pub(crate) fn flows(&self) -> impl Iterator<Item = Payment> {
        let at_finish = Payment { offset: self.duration, amount: self.cash_flow };
        let flows = std::iter::once(at_finish).chain(self.payments.iter().copied());
        flows.filter(|flow| flow.amount != 0.0)
    }

    /// The present value when started at `start`.
    pub(crate) fn value(&self, start: Period, rate: f64) -> f64 {
        let paid = |flow: Payment| f64::from(start) + f64::from(flow.offset);
        let present = |flow: Payment| flow.amount * (-rate * paid(flow)).exp();
        self.flows().map(present).fold(0.0, |sum, value| sum + value)
    }

    /// The first and last start that the deadline and the task's own dates allow.
    pub(crate) fn window(&self, deadline: i64) -> (i64, i64) {
        let first = i64::from(self.release.unwrap_or(0).max(0));
        let finish = self.due.map_or(deadline, |due| deadline.min(due.into()));
        let last = finish - i64::from(self.duration);
        match self.fixed_start.map(i64::from) {
            Some(fixed) => (first.max(fixed), last.min(fixed)),
            None => (first, last),
        }
    }

    pub(super) fn validate_money(&self, rate: f64) -> Result<()> {
        validate_amount("cash_flow", self.cash_flow)?;
        self.payments.iter().try_for_each(|payment| payment.validate(rate))
    }
}

impl Payment {
    pub(super) fn validate(&self, rate: f64) -> Result<()> {
        let Self { offset, amount } = *self;
        validate_amount(format_args!("the payment at offset {offset}"), amount)?;
        if amount != 0.0 && amount.abs() * (-rate * f64::from(offset)).exp() > MAX_MONEY {
            return Err(Error::input(format!(
                "the payment of {amount:?} at offset {offset} grows past {MAX_MONEY:e} at a rate of {rate:?} a period; lower the rate or move the payment nearer the start"
            )));
        }
        Ok(())
    }
}

fn validate_amount(what: impl std::fmt::Display, amount: f64) -> Result<()> {
    if amount.abs() <= MAX_MONEY {
        return Ok(());
    }
    Err(Error::input(format!(
        "{what} is {amount:?}; give a finite amount of at most {MAX_MONEY:e} in size"
    )))
}
