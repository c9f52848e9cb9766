//! Quantities that change in steps over time: loads, spare capacity, stock levels and cash.

use std::ops::{Add, Range};

use crate::model::limits::{MAX_DEADLINE, ensure_within};
use crate::model::{Resource, Result, Timetable, millionths};

/// Costs by the period make a step for each period, and payments make as many again.
const MOST_CASH_STEPS: usize = 8 * MAX_DEADLINE as usize;

/// A value that holds from a time until the next step. The last step never ends.
///
/// The first step of a curve is at time 0, or earlier if something happens before then.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Step {
    /// When the value begins to hold.
    pub time: i64,
    /// The value.
    pub value: f64,
}

/// Millionths of a quantity, or money.
pub(super) trait Amount: Copy + Default + PartialOrd + Add<Output = Self> {}
impl Amount for i128 {}
impl Amount for f64 {}

/// `(time, value)` in order of time, from `i64::MIN` on.
#[derive(Clone, Debug)]
pub(super) struct Steps<T>(Vec<(i64, T)>);

impl<T: Amount> Steps<T> {
    /// `first` holds until the first of the later steps.
    pub fn new(first: T, later: impl IntoIterator<Item = (i64, T)>) -> Self {
        let mut steps: Vec<_> = std::iter::once((i64::MIN, first)).chain(later).collect();
        steps.dedup_by(|later, earlier| later.1 == earlier.1);
        Self(steps)
    }

    /// The running sum of `(time, amount)`, given in any order.
    pub fn summing(mut changes: Vec<(i64, T)>) -> Self {
        changes.sort_unstable_by_key(|change| change.0);
        let sums = changes.chunk_by(|a, b| a.0 == b.0).scan(T::default(), |sum, together| {
            *sum = together.iter().fold(*sum, |sum, change| sum + change.1);
            Some((together[0].0, *sum))
        });
        Self::new(T::default(), sums)
    }

    pub fn published(&self, value: impl Fn(T) -> f64) -> Vec<Step> {
        let steps =
            self.pieces().filter(|(periods, _)| periods.start > i64::MIN || periods.end > 0);
        let step = |(periods, amount): (Range<i64>, T)| Step {
            time: if periods.start == i64::MIN { 0 } else { periods.start },
            value: value(amount),
        };
        steps.map(step).collect()
    }

    /// The first run of these periods with a value that fails a test, up to the end of its step.
    pub fn first_failing(
        &self,
        periods: Range<i64>,
        fails: impl Fn(T) -> bool,
    ) -> Option<Range<i64>> {
        let mut steps = self.covering(&periods);
        steps.find(|&step| fails(self.0[step].1)).map(|step| self.run(step, periods.start))
    }

    /// Likewise the last run.
    pub fn last_failing(
        &self,
        periods: Range<i64>,
        fails: impl Fn(T) -> bool,
    ) -> Option<Range<i64>> {
        let mut steps = self.covering(&periods);
        steps.rfind(|&step| fails(self.0[step].1)).map(|step| self.run(step, periods.start))
    }

    /// Whether a change would take the value below a floor, at a time at which it lowers it.
    pub fn falls_below(&self, floor: T, change: &Self) -> bool {
        let mut lowered = change.pieces().filter(|piece| piece.1 < T::default());
        lowered
            .any(|(periods, by)| self.first_failing(periods, |value| value + by < floor).is_some())
    }

    pub fn add(&mut self, change: &Self) {
        for (periods, amount) in change.pieces().filter(|piece| piece.1 != T::default()) {
            let first = self.split_at(periods.start);
            let end =
                if periods.end == i64::MAX { self.0.len() } else { self.split_at(periods.end) };
            self.0[first..end].iter_mut().for_each(|step| step.1 = step.1 + amount);
        }
    }

    fn pieces(&self) -> impl Iterator<Item = (Range<i64>, T)> {
        (0..self.0.len()).map(|step| (self.run(step, i64::MIN), self.0[step].1))
    }

    /// The periods of a step, from `from` on.
    fn run(&self, step: usize, from: i64) -> Range<i64> {
        self.0[step].0.max(from)..self.0.get(step + 1).map_or(i64::MAX, |next| next.0)
    }

    fn step_at(&self, time: i64) -> usize {
        self.0.partition_point(|step| step.0 <= time) - 1
    }

    fn covering(&self, periods: &Range<i64>) -> Range<usize> {
        if periods.is_empty() {
            0..0
        } else {
            self.step_at(periods.start)..self.step_at(periods.end - 1) + 1
        }
    }

    /// The index of a step that begins at this time.
    fn split_at(&mut self, time: i64) -> usize {
        let step = self.step_at(time);
        if self.0[step].0 == time {
            return step;
        }
        self.0.insert(step + 1, (time, self.0[step].1));
        step + 1
    }
}

pub(super) fn capacity(resource: &Resource) -> Steps<i128> {
    let steps = resource.capacity_steps();
    Steps::new(steps[0].1.into(), steps.iter().map(|&(time, level)| (time.into(), level.into())))
}

pub(super) fn loads(timetable: &Timetable) -> impl Iterator<Item = Steps<i128>> {
    let widen = |(time, change): (i64, i64)| (time, i128::from(change));
    let changes = timetable.load_changes().into_iter();
    changes.map(move |changes| Steps::summing(changes.into_iter().map(widen).collect()))
}

/// Each resource's capacity less its load.
pub(super) fn spare_capacities(timetable: &Timetable) -> impl Iterator<Item = Steps<i128>> {
    let resources = timetable.instance.resources().iter().zip(timetable.load_changes());
    resources.map(|(resource, loads)| {
        let rises = resource.capacity_steps().into_iter().scan(0, |before, (time, level)| {
            Some((i64::from(time), i128::from(level - std::mem::replace(before, level))))
        });
        let falls = loads.into_iter().map(|(time, change)| (time, -i128::from(change)));
        Steps::summing(rises.chain(falls).collect())
    })
}

pub(super) fn stock_levels(timetable: &Timetable) -> impl Iterator<Item = Steps<i128>> {
    let stocks = timetable.instance.stocks().iter().zip(timetable.stock_levels());
    stocks.map(|(stock, levels)| Steps::new(millionths(stock.level).into(), levels))
}

pub(super) fn cash(timetable: &Timetable) -> Result<Steps<f64>> {
    let corners = timetable.cash_curve();
    let mut steps = Vec::from_iter(corners.first().copied());
    for pair in corners.windows(2) {
        let [(from, before), (to, after)] = [pair[0], pair[1]];
        if before != after {
            let periods = to - from;
            let count = steps.len().saturating_add(periods.try_into().unwrap_or(usize::MAX));
            ensure_within("steps in the cash curve", count, MOST_CASH_STEPS)?;
            let each = (after - before) / periods as f64;
            steps.extend((1..periods).map(|passed| (from + passed, before + each * passed as f64)));
            steps.push((to, after));
        }
    }
    Ok(Steps::new(0.0, steps))
}
