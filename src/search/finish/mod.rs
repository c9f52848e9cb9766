//! The heuristics for the earliest finish: a population of schedules, crossed and closed up.

mod breeding;
mod budgets;
mod crossing;
mod neighbours;
mod passes;
mod settling;
#[cfg(test)]
mod tests;
mod workload;

pub(crate) use breeding::{Offspring, breed};
use budgets::Budgets;
use neighbours::Neighbours;
pub(crate) use settling::{hasten, restore};
pub(crate) use workload::work_fits;

use super::genetic::{self, scarce_work};
use crate::decode::rich::Tables;
use crate::model::Period;
use crate::problem::Stop;
use crate::rich::{Arc, Rich};

/// What a member takes for each task, with room for those that jobs have yet to hand in.
pub(crate) const MEMBER_BYTES_PER_TASK: u64 = 20;

pub(crate) type Population = genetic::Population<Traits>;
/// Its cost is the finish, with a charge for broken rules and for wasteful modes.
type Member = genetic::Member<Traits>;

#[derive(Clone, Debug, Default)]
pub(crate) struct Traits {
    finish: Period,
    ways: Vec<u32>,
    by_finish: Vec<u32>,
}

/// What all searches for one problem's finish share.
#[derive(Debug)]
pub(crate) struct Context<'a> {
    rich: &'a Rich,
    tables: &'a Tables,
    before: Neighbours,
    after: Neighbours,
    budgets: Budgets<'a>,
    /// For each way, the periods that it takes of the scarcest resources.
    work: Vec<f32>,
    /// Whether nothing pauses, and each link leads from a finish to a start.
    is_plain: bool,
    /// Whether an order by time always has each task after its predecessors.
    is_sequential: bool,
    /// Whether there are rules that a pass does not know: maximal lags, or levels over time.
    needs_decoder: bool,
}

impl<'a> Context<'a> {
    pub fn new(rich: &'a Rich, tables: &'a Tables, stop: &Stop) -> Self {
        let links = || rich.links.all().iter();
        let is_usual = |arc: &Arc| arc.leaves_finish && !arc.enters_finish;
        Self {
            rich,
            tables,
            before: Neighbours::before(rich),
            after: Neighbours::after(rich),
            budgets: Budgets::new(rich, stop),
            work: scarce_work(&budgets::work(rich), rich.capacities.len()),
            is_plain: rich.clocks.len() == 1 && links().all(is_usual),
            is_sequential: rich.groups.len() == 0
                && links().all(|arc| is_usual(arc) && arc.lag >= 0),
            needs_decoder: !rich.max_lags.all().is_empty()
                || tables.levels.all.iter().any(|level| !level.is_budget()),
        }
    }

    /// No choice of modes within the stocks has less work than fits before this finish.
    pub fn finish_bound(&self) -> Period {
        self.budgets.bound.ceil() as Period
    }
}
