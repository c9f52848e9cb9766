//! What has to be paid before any money comes in, whichever task brings the first.
//!
//! This is the usual shape of a contract: costs task by task, and income at a few milestones.

use std::collections::BTreeMap;

use super::effort::Effort;
use super::funding::{Need, When};
use super::network::Network;
use super::windows::Windows;
use crate::model::{Jagged, Link, Points, Way};

/// Stands for a point that need not come before the income at all.
const UNBOUND: i64 = -(1 << 60);

/// The least of those outlays, if it is above `most`.
pub(super) fn before_income(
    windows: &Windows,
    most: f64,
    stopped: &dyn Fn() -> bool,
) -> Option<Need> {
    let network = windows.network;
    let tasks = network.instance.tasks();
    let earns = |way: Way| way.lump_sums(0, 0).any(|flow| flow.amount > 0.0);
    // The argument needs a first income, and an optional one may never come.
    network.mandatory().find(|&task| tasks[task].ways().all(earns))?;
    let mut earners: Vec<usize> =
        (0..tasks.len()).filter(|&task| tasks[task].ways().any(earns)).collect();
    earners.sort_by_key(|&task| windows.earliest(task).finish);
    let walk = Walk::new(network);
    let mut least: Option<Need> = None;
    for task in earners {
        for way in tasks[task].ways().filter(|&way| earns(way)) {
            let enough = least.as_ref().map_or(f64::INFINITY, |least| least.funding);
            let need = walk.outlay(windows, task, way, enough)?;
            if need.funding <= most || stopped() {
                return None;
            }
            if need.funding < enough {
                least = Some(need);
            }
        }
    }
    least
}

struct Walk<'a> {
    network: &'a Network<'a>,
    /// The links into each task, with the place of their predecessor in the link order.
    entries: Jagged<(usize, &'a Link)>,
    positions: Vec<usize>,
    effort: Effort,
}

impl<'a> Walk<'a> {
    fn new(network: &'a Network<'a>) -> Self {
        let links = network.instance.links();
        let positions = network.positions();
        let entries = links.iter().map(|link| (link.to, (positions[link.from], link)));
        Self {
            network,
            entries: Jagged::grouped(positions.len(), entries),
            effort: Effort::for_items(positions.len() + links.len()),
            positions,
        }
    }

    /// What is sure to be paid before the first income of `earner`, done in `way`. The count ends
    /// on reaching `enough`. `None` once the effort is spent.
    fn outlay(&self, windows: &Windows, earner: usize, way: Way, enough: f64) -> Option<Need> {
        let instance = self.network.instance;
        // Unless it pauses, the earner's money moves at fixed times from its start.
        let duration = i64::from(way.duration());
        let first_income = |start: i64| {
            let incomes = way.lump_sums(start, start + duration).filter(|flow| flow.amount > 0.0);
            incomes.map(|flow| flow.first).min()
        };
        let lead = first_income(0)?;
        let pauses = !instance.calendars_of(way).is_empty();
        let leads = Points { start: lead, finish: if pauses { UNBOUND } else { lead - duration } };

        let idle_until = first_income(windows.earliest(earner).start)? - 1;
        let overhead_periods = idle_until.min(windows.earliest(earner).finish).max(0);
        let mut need = Need {
            funding: instance.overhead() * overhead_periods as f64,
            tasks: Vec::new(),
            when: When::BeforeIncome(earner),
        };
        // For each task that comes with the earner, how long before that income each point lies.
        let mut waiting = BTreeMap::from([(self.positions[earner], leads)]);
        while let Some((position, mut leads)) = waiting.pop_last().filter(|_| need.funding < enough)
        {
            let task = self.network.order[position];
            let mut paid = f64::INFINITY;
            if task == earner {
                paid = self.paid(way, leads)?;
            } else {
                let shortest = self.network.works(task).map(|work| work.duration).min()?;
                leads.start = leads.start.max(leads.finish + shortest);
                for way in instance.tasks()[task].ways() {
                    paid = paid.min(self.paid(way, leads)?);
                }
            }
            need.funding += paid;
            need.tasks.extend((paid > 0.0).then_some(task));
            for &(position, link) in &self.entries[task] {
                self.effort.step()?;
                let is_done =
                    !self.network.is_optional[link.from] || self.network.is_optional[task];
                if is_done && (link.lag >= 0 || link.work_calendar.is_none()) {
                    let unbound = Points { start: UNBOUND, finish: UNBOUND };
                    let exit = &mut waiting.entry(position).or_insert(unbound)[link.exit()];
                    *exit = (leads[link.entry()] + i64::from(link.lag)).max(*exit);
                }
            }
        }
        need.tasks.sort_unstable();
        Some(need)
    }

    /// A way's costs that fall before the income, if its points lie that long before it.
    fn paid(&self, way: Way, leads: Points) -> Option<f64> {
        self.effort.step()?;
        way.lump_sums(-leads.start, -leads.finish).try_fold(0.0, |paid, flow| {
            self.effort.step()?;
            Some(if flow.first < 0 { paid - flow.amount.min(0.0) } else { paid })
        })
    }
}
