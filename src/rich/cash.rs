//! The cash limit: when each way's money moves, undiscounted.

use std::ops::RangeInclusive;

use super::source::Source;
use crate::model::limits::MAX_DEADLINE;
use crate::model::{Error, ErrorKind, Payment, Period, Result};
use crate::problem::Jagged;

/// Money that moves a fixed time after a way's start or finish.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct CashFlow {
    pub from_finish: bool,
    pub offset: Period,
    pub amount: f64,
}

/// At each time, these flows and the costs by the period in [`super::Money`] sum to at least `-limit`.
#[derive(Clone, Debug)]
pub(crate) struct Cash {
    /// A hair above the instance's, so that rounding refuses no schedule that just meets it. The
    /// checker allows more than that hair.
    pub limit: f64,
    /// For each way.
    pub flows: Jagged<CashFlow>,
    /// The times at which any money can move, with every task within the reach.
    pub times: RangeInclusive<Period>,
}

impl Cash {
    pub(super) fn new(source: &Source) -> Result<Option<Self>> {
        let Some(limit) = source.instance.cash_limit() else { return Ok(None) };
        let flows = source.given_ways().map(|way| {
            let counted = |from_finish: bool| {
                move |&Payment { offset, amount }: &Payment| CashFlow {
                    from_finish,
                    offset,
                    amount,
                }
            };
            std::iter::once(CashFlow { from_finish: true, offset: 0, amount: way.cash_flow() })
                .chain(way.payments().iter().map(counted(false)))
                .chain(way.finish_payments().iter().map(counted(true)))
                .filter(|flow| flow.amount != 0.0)
        });
        let flows: Jagged<CashFlow> = flows.collect();

        let offsets = || flows.items().iter().map(|flow| flow.offset);
        let mut times = offsets().fold(0, Period::min)..=offsets().fold(0, Period::max);
        let tasks = source.order.iter().map(|&index| &source.instance.tasks()[index]);
        let late_from =
            tasks.clone().filter(|task| task.late_cost > 0.0).filter_map(|task| task.target);
        let early_until = tasks.filter(|task| task.early_cost > 0.0).filter_map(|task| task.target);
        times = late_from.fold(*times.start(), Period::min)
            ..=early_until.fold(*times.end(), Period::max);
        if let Some(far) = [*times.start(), *times.end()]
            .into_iter()
            .find(|time| time.unsigned_abs() > MAX_DEADLINE as u32)
        {
            let message = format!(
                "a payment's offset or a target is {far}, past the limit of {MAX_DEADLINE} periods that holds under a cash_limit; move it nearer"
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        let times = *times.start()..=times.end() + source.reach;
        let hair = 2e-11 * (limit + least_turnover(source, &flows));
        Ok(Some(Self { limit: limit + hair, flows, times }))
    }
}

/// The least that all money in and out adds up to, in a schedule with any.
fn least_turnover(source: &Source, flows: &Jagged<CashFlow>) -> f64 {
    let mut least = vec![f64::INFINITY; source.order.len()];
    for (index, (way, given)) in source.ways.iter().zip(source.given_ways()).enumerate() {
        let turnover = flows[index].iter().map(|flow| flow.amount.abs()).sum();
        least[way.task] =
            least[way.task].min(if given.task.is_optional() { 0.0 } else { turnover });
    }
    let smallest = flows.items().iter().map(|flow| flow.amount.abs()).reduce(f64::min);
    least.iter().sum::<f64>().max(smallest.unwrap_or(0.0))
}
