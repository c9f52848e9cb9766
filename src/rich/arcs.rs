//! Links and maximal lags, each as "this point lies at least so far after that one".

use super::source::Source;
use crate::model::{Calendars, Period};
use crate::problem::Jagged;

/// Between the two points lie at least `lag` working periods. It binds only if both tasks are done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Arc {
    from: u32,
    to: u32,
    pub lag: Period,
    clock: u16,
    pub leaves_finish: bool,
    pub enters_finish: bool,
}

impl Arc {
    #[inline]
    pub fn from(&self) -> usize {
        self.from as usize
    }

    #[inline]
    pub fn to(&self) -> usize {
        self.to as usize
    }

    /// The index of the clock on which the lag counts.
    #[inline]
    pub fn clock(&self) -> usize {
        self.clock.into()
    }
}

/// The same arcs twice: by the task that they enter, and by the one that they leave.
#[derive(Clone, Debug)]
pub(crate) struct Arcs {
    pub into: Jagged<Arc>,
    pub out_of: Jagged<Arc>,
}

impl Arcs {
    fn new(tasks: usize, arcs: &[Arc]) -> Self {
        Self {
            into: Jagged::grouped(tasks, arcs.iter().map(|&arc| (arc.to(), arc))),
            out_of: Jagged::grouped(tasks, arcs.iter().map(|&arc| (arc.from(), arc))),
        }
    }

    pub fn all(&self) -> &[Arc] {
        self.into.items()
    }
}

/// The least lags and the maximal ones, without those too slack to bind.
pub(super) fn reduce(source: &Source) -> (Arcs, Arcs) {
    let mut least = Vec::new();
    let mut most = Vec::new();
    for link in source.instance.links() {
        let (Some(from), Some(to)) = (source.number[link.from], source.number[link.to]) else {
            continue;
        };
        let clock = source.clock_of_time[Calendars::of_link(link)] as u16;
        let binding = |lag: i64| {
            let horizon = i64::from(source.horizon);
            (lag > -horizon).then_some(lag.min(i64::from(source.reach) + 1) as Period)
        };
        let leaves_finish = link.kind.leaves_finish();
        let enters_finish = link.kind.enters_finish();
        least.extend(binding(link.lag.into()).map(|lag| Arc {
            from: from as u32,
            to: to as u32,
            lag,
            // A lag of 0 means "not before" even within a break.
            clock: if lag == 0 { 0 } else { clock },
            leaves_finish,
            enters_finish,
        }));
        most.extend(link.max_lag.and_then(|most| binding(-i64::from(most))).map(|lag| Arc {
            from: to as u32,
            to: from as u32,
            lag,
            clock,
            leaves_finish: enters_finish,
            enters_finish: leaves_finish,
        }));
    }
    (Arcs::new(source.order.len(), &least), Arcs::new(source.order.len(), &most))
}
