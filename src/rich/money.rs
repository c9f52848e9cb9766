//! What a schedule is worth: two weights for each way, and the costs by the period.

use std::ops::Range;

use super::source::Source;
use super::{LEFT_OUT, Rich};
use crate::model::{Flow, Period, accumulated};
use crate::problem::Jagged;

/// What a task pays for each period by which its finish misses a time.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Target {
    pub time: Period,
    pub late_cost: f64,
    pub early_cost: f64,
    /// [`Money::remaining`] at that time, which may lie outside the table.
    remaining: f64,
}

impl Target {
    /// The cost of each period by which a finish misses it, and those periods.
    #[inline]
    pub fn miss(self, finish: Period) -> (f64, Range<Period>) {
        match finish > self.time {
            true => (self.late_cost, self.time..finish),
            false => (self.early_cost, finish..self.time),
        }
    }
}

/// A positive cost for each period from the first start to the last finish of those tasks that are done.
#[derive(Clone, Debug)]
pub(crate) struct Span {
    /// Ascending, and at least one.
    pub tasks: Vec<usize>,
    pub cost: f64,
}

/// A reward for each task that stays where an earlier schedule has it.
#[derive(Clone, Debug)]
pub(crate) struct Anchors {
    /// For each way, the start that earns the reward.
    pub starts: Vec<Option<Period>>,
    pub reward: f64,
    /// If every task stays.
    pub total: f64,
}

#[derive(Clone, Debug)]
pub(crate) struct Money {
    pub rate: f64,
    /// The discount factor of each time from 0 to the reach.
    pub discount: Vec<f64>,
    /// For each such time, the sum of the later factors. Summed from the end, it keeps its digits
    /// where money is worth little, and it falls at a rate of 0 too.
    pub remaining: Vec<f64>,
    /// For each way, what multiplies the discount factor of its start, and that of its finish.
    pub weights: Vec<(f64, f64)>,
    /// For each task.
    pub targets: Vec<Option<Target>>,
    pub spans: Vec<Span>,
    /// For each task, the spans that it is in.
    pub spans_of: Jagged<usize>,
    /// The cost of each period from 0 to the last finish.
    pub overhead: f64,
    pub anchors: Option<Anchors>,
}

impl Money {
    pub(super) fn new(source: &Source) -> Self {
        let instance = source.instance;
        let rate = instance.discount_rate();
        let reach = i64::from(source.reach);
        let factor = |time: i64| (-rate * time as f64).exp();
        let remaining = |time: i64| match time <= reach {
            true => factor(time + 1) * accumulated(rate, reach - time),
            false => -factor(reach + 1) * accumulated(rate, time - reach),
        };
        let weights = source.given_ways().map(|way| {
            let worth = |payments: &[crate::model::Payment]| {
                let paid = payments.iter().filter(|payment| payment.amount != 0.0);
                paid.map(|each| Flow::once(each.offset.into(), each.amount).present_value(rate))
                    .sum::<f64>()
            };
            (worth(way.payments()), way.cash_flow() + worth(way.finish_payments()))
        });
        let targets = source.order.iter().map(|&index| {
            let task = &instance.tasks()[index];
            let late_cost = task.late_cost;
            let early_cost = task.early_cost;
            // Nothing finishes before a target that lies before time 0.
            let time =
                task.target.filter(|&time| late_cost > 0.0 || (early_cost > 0.0 && time > 0))?;
            Some(Target { time, late_cost, early_cost, remaining: remaining(time.into()) })
        });
        let spans = instance.spans().iter().filter(|span| span.cost > 0.0).filter_map(|span| {
            let mut tasks: Vec<usize> =
                span.tasks.iter().filter_map(|&index| source.number[index]).collect();
            tasks.sort_unstable();
            tasks.dedup();
            (!tasks.is_empty()).then_some(Span { tasks, cost: span.cost })
        });
        let spans: Vec<Span> = spans.collect();
        let members = spans.iter().enumerate();
        let members =
            members.flat_map(|(index, span)| span.tasks.iter().map(move |&task| (task, index)));
        Self {
            rate,
            discount: (0..=reach).map(factor).collect(),
            remaining: (0..=reach).map(remaining).collect(),
            weights: weights.collect(),
            targets: targets.collect(),
            spans_of: Jagged::grouped(source.order.len(), members),
            spans,
            overhead: instance.overhead(),
            anchors: None,
        }
    }

    /// Money in which each period until the last finish costs 1, and nothing else counts.
    pub(super) fn of_time_alone(rich: &Rich) -> Self {
        Self {
            rate: 0.0,
            discount: vec![1.0; rich.reach as usize + 1],
            remaining: (0..=rich.reach).rev().map(f64::from).collect(),
            weights: vec![(0.0, 0.0); rich.ways.len()],
            targets: vec![None; rich.len()],
            spans: Vec::new(),
            spans_of: Jagged::grouped(rich.len(), std::iter::empty()),
            overhead: 1.0,
            anchors: None,
        }
    }

    /// The present value of paying 1 at the end of each of some periods.
    #[inline]
    pub fn annuity(&self, periods: Range<Period>) -> f64 {
        self.remaining[periods.start as usize] - self.remaining[periods.end as usize]
    }
}

impl Rich {
    /// The present value of a way's own money, with the cost of missing its task's target.
    #[inline]
    pub fn value(&self, way: usize, start: Period) -> f64 {
        self.value_until(way, start, self.finish(way, start))
    }

    /// [`Rich::value`], where the finish is known already.
    #[inline]
    pub fn value_until(&self, way: usize, start: Period, finish: Period) -> f64 {
        let money = &self.money;
        let (on_start, on_finish) = money.weights[way];
        let mut own =
            on_start * money.discount[start as usize] + on_finish * money.discount[finish as usize];
        if let Some(anchors) = money.anchors.as_ref().filter(|all| all.starts[way] == Some(start)) {
            own += anchors.reward;
        }
        let Some(target) = &money.targets[self.ways[way].task] else { return own };
        let lateness = target.remaining - money.remaining[finish as usize];
        own - lateness * if finish > target.time { target.late_cost } else { -target.early_cost }
    }

    /// From the first start to the last finish of a span's tasks; `None` if none is done.
    #[inline]
    pub fn extent(&self, span: &Span, ways: &[u32], starts: &[Period]) -> Option<Range<Period>> {
        let done = span.tasks.iter().filter(|&&task| ways[task] != LEFT_OUT);
        let extents =
            done.map(|&task| starts[task]..self.finish(ways[task] as usize, starts[task]));
        extents.reduce(|all, next| all.start.min(next.start)..all.end.max(next.end))
    }

    pub fn npv(&self, ways: &[u32], starts: &[Period]) -> f64 {
        let money = &self.money;
        let mut npv = 0.0;
        let mut last_finish = 0;
        for (&way, &start) in ways.iter().zip(starts).filter(|(way, _)| **way != LEFT_OUT) {
            let finish = self.finish(way as usize, start);
            npv += self.value_until(way as usize, start, finish);
            last_finish = last_finish.max(finish);
        }
        for span in &money.spans {
            npv -= self
                .extent(span, ways, starts)
                .map_or(0.0, |extent| span.cost * money.annuity(extent));
        }
        npv - money.overhead * money.annuity(0..last_finish)
    }
}
