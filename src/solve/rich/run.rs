//! A solve of a rich problem: what every search on one is given.

use crate::decode::rich::{Decoder, Tables};
use crate::model::{Period, Result, Schedule};
use crate::rich::{Plan, Rich};
use crate::search::rich::shift_annealing_bytes;
use crate::solve::memory::{Footprint, spare_bytes};
use crate::solve::{self, given};

pub(in crate::solve) struct Subject<'a> {
    rich: &'a Rich,
    tables: &'a Tables,
    /// The problem without anchors, which is what a bound is about.
    unanchored: &'a Rich,
}

pub(in crate::solve) type Run<'a> = solve::Run<'a, Subject<'a>>;

/// Runs `search` on the problem of finishing by `horizon`; `None` if plainly no schedule does.
pub(in crate::solve) fn on_horizon<T>(
    run: &solve::Run<()>,
    order: &[usize],
    horizon: Period,
    search: impl FnOnce(&Run) -> Result<T>,
) -> Result<Option<T>> {
    let budget = run.config.memory_budget;
    let Some(rich) = &Rich::new(run.results.instance, order, horizon, budget / 2)? else {
        return Ok(None);
    };
    let spare_bytes = spare_bytes(footprint(rich), run.threads, run.config, run.threads)?;
    search(&run.on(Subject { rich, tables: &Tables::new(rich), unanchored: rich }, spare_bytes))
        .map(Some)
}

fn footprint(rich: &Rich) -> Footprint {
    let entries = (rich.links.all().len() + rich.uses.items().len()) as u64;
    let by_period = 16 + 8 * (rich.clocks.len() as u64 - 1);
    Footprint {
        shared: 400 * rich.ways.len() as u64 + 64 * entries + by_period * rich.reach as u64,
        each_search: 200 * rich.len() as u64 + 3 * Tables::decoder_bytes(rich),
    }
}

impl<'a> Run<'a> {
    pub fn rich(&self) -> &'a Rich {
        self.subject.rich
    }

    pub fn unanchored(&self) -> &'a Rich {
        self.subject.unanchored
    }

    /// The same solve, on its problem with anchors.
    pub fn anchored(&self, rich: &'a Rich, tables: &'a Tables) -> Self {
        self.on(Subject { rich, tables, unanchored: self.rich() }, self.spare_bytes)
    }

    pub fn is_anchored(&self) -> bool {
        self.rich().money.anchors.is_some()
    }

    pub fn tables(&self) -> &'a Tables {
        self.subject.tables
    }

    pub fn decoder(&self) -> Decoder<'a> {
        Decoder::new(self.rich(), self.tables(), self.stop())
    }

    /// Whether a job has the memory to anneal the starts.
    pub fn may_shift(&self) -> bool {
        shift_annealing_bytes(self.rich()) <= self.bytes_per_job()
    }

    pub fn post(&self, plan: &Plan) -> Result<()> {
        self.results.post(&self.rich().outward(plan))
    }

    /// The schedules offered since the last call, repaired where they need it.
    pub fn take_offers(&self) -> Vec<Plan> {
        let offers = given::take_offers(self.results, self.control);
        let in_time = offers.iter().take_while(|_| !self.stop().is_raised());
        in_time.filter_map(|offer| self.adopt(offer)).collect()
    }

    /// A plan like a caller's schedule.
    pub fn adopt(&self, schedule: &Schedule) -> Option<Plan> {
        self.repair(self.rich().inward(schedule))
    }

    /// A plan with right choices and windows as it is, if it is feasible, or else one in its order.
    pub fn repair(&self, plan: Plan) -> Option<Plan> {
        let mut decoder = self.decoder();
        if decoder.admits(&plan) {
            return Some(plan);
        }
        let genome = decoder.encode(&plan);
        decoder.plan(&genome)
    }
}
