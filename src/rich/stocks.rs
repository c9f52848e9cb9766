//! Stocks: those that can run out, each in its largest whole unit.

use super::source::Source;
use crate::model::{Error, ErrorKind, Period, Result, gcd, millionths};
use crate::problem::{Capacity, Jagged};

/// Leaves room to add two sums of a stock's quantities.
const MOST_UNITS: i128 = 1 << 61;

#[derive(Clone, Debug)]
pub(crate) struct Stock {
    /// The first level and all deliveries so far, by time. It never falls.
    pub supply: Capacity,
    /// Whether nothing is ever added, so that only the choices matter and no time does.
    pub is_budget: bool,
}

/// What a way takes from a stock at its start, and adds at its finish.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct StockFlow {
    pub stock: usize,
    pub consumed: i64,
    pub produced: i64,
}

#[derive(Clone, Debug)]
pub(crate) struct Stocks {
    pub all: Vec<Stock>,
    /// For each way, by ascending stock.
    pub flows: Jagged<StockFlow>,
}

impl Stocks {
    pub(super) fn new(source: &Source) -> Result<Self> {
        let given = source.instance.stocks();
        let mut consumers = vec![Vec::new(); given.len()];
        let mut producers = vec![Vec::new(); given.len()];
        for (index, way) in source.given_ways().enumerate() {
            for (uses, users) in
                [(way.consumes(), &mut consumers), (way.produces(), &mut producers)]
            {
                for used in uses.iter().filter(|used| millionths(used.quantity) > 0) {
                    users[used.stock].push((index, millionths(used.quantity)));
                }
            }
        }

        let mut all = Vec::new();
        let mut flows = Vec::new();
        for ((stock, consumers), producers) in given.iter().zip(consumers).zip(producers) {
            let need = source.most_in_all(&consumers);
            let supply = supply(stock, source.reach);
            if supply[0].1 >= need {
                continue;
            }
            let unit = consumers.iter().chain(&producers).fold(0, |unit, user| gcd(unit, user.1));
            if (need + source.most_in_all(&producers)) / i128::from(unit) > MOST_UNITS {
                let message = format!(
                    "the quantities of stock {:?} add up to more than the limit of {MOST_UNITS} of their smallest step; round them to fewer decimals",
                    stock.id
                );
                return Err(Error::new(ErrorKind::Limit, message));
            }
            let in_units =
                |(time, level): (Period, i128)| (time, (level.min(need) / i128::from(unit)) as i64);
            let mut steps: Vec<_> = supply.into_iter().map(in_units).collect();
            steps.dedup_by_key(|step| step.1);

            let none = StockFlow { stock: all.len(), consumed: 0, produced: 0 };
            let taken = consumers
                .iter()
                .map(|user| (user.0, StockFlow { consumed: user.1 / unit, ..none }));
            let made = producers
                .iter()
                .map(|user| (user.0, StockFlow { produced: user.1 / unit, ..none }));
            flows.extend(taken.chain(made));
            let is_budget = steps.len() == 1 && producers.is_empty();
            all.push(Stock { supply: Capacity(steps), is_budget });
        }
        flows.sort_by_key(|(way, flow)| (*way, flow.stock));
        flows.dedup_by(|made, taken| {
            let is_twin = (made.0, made.1.stock) == (taken.0, taken.1.stock);
            if is_twin {
                taken.1.produced = made.1.produced;
            }
            is_twin
        });
        Ok(Self { all, flows: Jagged::grouped(source.ways.len(), flows.into_iter()) })
    }
}

/// `(time, millionths)` from time 0 on, up to `reach`.
fn supply(stock: &crate::model::Stock, reach: Period) -> Vec<(Period, i128)> {
    let deliveries = stock.deliveries.iter().filter(|delivery| delivery.at <= reach);
    let mut arrivals: Vec<_> = deliveries.map(|each| (each.at.max(0), each.quantity)).collect();
    arrivals.push((0, stock.level));
    arrivals.sort_by_key(|arrival| arrival.0);
    let mut level = 0;
    let steps = arrivals.chunk_by(|a, b| a.0 == b.0).map(|together| {
        level += together.iter().map(|arrival| i128::from(millionths(arrival.1))).sum::<i128>();
        (together[0].0, level)
    });
    steps.collect()
}
