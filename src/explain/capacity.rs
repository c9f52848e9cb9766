//! A resource's capacity over time, in millionths. Its size follows the calendar, not the horizon.

/// A run of periods with one capacity.
#[derive(Clone, Copy, Debug)]
pub(super) struct Step {
    pub from: i64,
    pub level: i64,
    /// The work that the resource can do before `from`.
    supplied: i128,
}

/// Steps from period 0 on. The last never ends.
#[derive(Debug)]
pub(super) struct Capacity(Vec<Step>);

impl Capacity {
    /// From `(first period, level)` in order of time, starting at period 0.
    pub fn new(levels: impl Iterator<Item = (i64, i64)>) -> Self {
        let mut step = Step { from: 0, level: 0, supplied: 0 };
        let steps = levels.map(|(from, level)| {
            step = Step { from, level, supplied: step.supply_before(from) };
            step
        });
        Self(steps.collect())
    }

    /// The step that holds in a period, and all that follow.
    pub fn steps_from(&self, period: i64) -> &[Step] {
        &self.0[self.0.partition_point(|step| step.from <= period) - 1..]
    }

    pub fn at(&self, period: i64) -> i64 {
        self.steps_from(period)[0].level
    }

    /// The levels that hold in `from .. to`.
    pub fn levels(&self, from: i64, to: i64) -> impl Iterator<Item = i64> {
        self.steps_from(from).iter().take_while(move |step| step.from < to).map(|step| step.level)
    }

    /// The work that the resource can do in `0 .. period`.
    pub fn supply_before(&self, period: i64) -> i128 {
        self.steps_from(period)[0].supply_before(period)
    }

    /// The work that the resource can do in `from .. to`.
    pub fn supply(&self, from: i64, to: i64) -> i128 {
        self.supply_before(to) - self.supply_before(from)
    }
}

impl Step {
    fn supply_before(&self, period: i64) -> i128 {
        self.supplied + i128::from(self.level) * i128::from(period - self.from)
    }
}
