//! The engine's clock: the caller's periods in their largest common unit, without dead time.

use crate::model::Period;

/// A stretch of time that the engine skips, in common units.
#[derive(Clone, Copy, Debug)]
struct Cut {
    /// The first time that is skipped.
    from: Period,
    /// How much is skipped by the end of this cut, with all earlier ones.
    skipped: Period,
    length: Period,
}

#[derive(Clone, Debug)]
pub(super) struct TimeMap {
    /// The caller's periods in one of the engine's.
    pub unit: Period,
    cuts: Vec<Cut>,
}

impl TimeMap {
    /// Shortens each gap between sorted `events` to `needed(its first period)` periods.
    pub fn new(unit: Period, events: &[Period], needed: impl Fn(Period) -> i64) -> Self {
        let mut cuts = Vec::new();
        let mut skipped = 0;
        for gap in events.windows(2) {
            let (first, end) = (gap[0] / unit, gap[1] / unit);
            let kept = (needed(gap[0]) / i64::from(unit)).clamp(1, (end - first).into()) as Period;
            let length = end - first - kept;
            if length > 0 {
                skipped += length;
                cuts.push(Cut { from: first + (kept + 1) / 2, skipped, length });
            }
        }
        Self { unit, cuts }
    }

    /// The engine's period for a time of 0 or more; for a skipped one, the period after the cut.
    pub fn inward(&self, time: Period) -> Period {
        let time = time / self.unit;
        match self.cuts[..self.cuts.partition_point(|cut| cut.from <= time)].last() {
            Some(cut) => time.max(cut.from + cut.length) - cut.skipped,
            None => time,
        }
    }

    /// The caller's time for one of the engine's periods.
    pub fn outward(&self, period: Period) -> Period {
        let passed = self.cuts.partition_point(|cut| cut.from + cut.length - cut.skipped <= period);
        (period + self.cuts[..passed].last().map_or(0, |cut| cut.skipped)) * self.unit
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn keeps_both_ends_of_a_long_gap() {
        let map = TimeMap::new(5, &[0, 20, 1000], |_| 30);
        let kept: Vec<_> = (0..=10).map(|period| map.outward(period)).collect();
        assert_eq!(kept, [0, 5, 10, 15, 20, 25, 30, 985, 990, 995, 1000]);
        assert!(kept.iter().zip(0..).all(|(&time, period)| map.inward(time) == period));
        assert_eq!(map.inward(500), 7);
    }
}
