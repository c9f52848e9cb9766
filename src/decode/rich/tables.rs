//! What is worked out once for a problem, and read by all its decoders.

use super::levels::Levels;
use crate::decode::Packing;
use crate::model::{Objective, Period};
use crate::rich::Rich;

/// What all decoders of one problem share.
#[derive(Debug)]
pub(crate) struct Tables {
    /// It covers the problem's reach.
    pub packing: Packing,
    pub levels: Levels,
    /// For each way.
    pub(super) best_times: Vec<BestTime>,
    /// For each way, the last start that ends within the reach.
    pub(super) last_starts: Vec<Period>,
    pub typical_duration: f64,
}

impl Tables {
    pub fn new(rich: &Rich) -> Self {
        let levels = Levels::new(rich);
        let ways = 0..rich.ways.len();
        Self {
            packing: Packing::new(rich, rich.reach),
            best_times: ways.clone().map(|way| BestTime::new(rich, &levels, way)).collect(),
            last_starts: ways.map(|way| rich.last_start_with(way, true, rich.reach)).collect(),
            levels,
            typical_duration: rich.typical_duration(),
        }
    }

    /// About the size of one decoder.
    pub fn decoder_bytes(rich: &Rich) -> u64 {
        Packing::bytes(rich, rich.reach) + 16 * Levels::cells(rich) + 64 * rich.len() as u64
    }
}

/// When a way is worth most, all else being equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum BestTime {
    Early,
    Late,
    /// It depends on a target, a span or the overhead.
    Weighed,
}

impl BestTime {
    fn new(rich: &Rich, levels: &Levels, way: usize) -> Self {
        let money = &rich.money;
        let task = rich.ways[way].task;
        let (on_start, on_finish) = money.weights[way];
        let weight = on_start + on_finish * money.discount[rich.ways[way].duration as usize];
        // What a wait costs the payer in each period, at most, against what it gains.
        let outweighs_overhead = -weight * money.rate > money.overhead && money.overhead > 0.0;
        if rich.objective == Objective::Finish || levels.is_supplier(way) {
            Self::Early
        } else if money.targets[task].is_some()
            || !money.spans_of[task].is_empty()
            || outweighs_overhead
        {
            Self::Weighed
        } else if weight <= 0.0 || money.rate == 0.0 {
            Self::Late
        } else {
            Self::Early
        }
    }
}
