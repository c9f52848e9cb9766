//! The money, rate and deadline that the MS-PACS paper adds to a benchmark network.

use crate::formats::options::Rate;
use crate::model::{Instance, Result, Task};

/// `1.05^(1/52) - 1`, written out because `powf` differs between platforms.
pub(super) const RATE: Rate = Rate::PerPeriod(0.000_938_712_703_111_743_7);
const LEAST_CASH_FLOW: f64 = -500.0;
/// How many whole amounts there are from -500 to 1000.
const AMOUNTS: u64 = 1501;

/// Gives each job a whole amount, uniform from -500 to 1000, but for a dummy first and last job.
pub(super) fn draw_cash_flows(jobs: &mut [Task], seed: u64) {
    let mut state = seed;
    let count = jobs.len();
    for (index, job) in jobs.iter_mut().enumerate() {
        let is_dummy = longest_duration(job) == 0 && (index == 0 || index + 1 == count);
        if !is_dummy {
            job.cash_flow = LEAST_CASH_FLOW + (split_mix(&mut state) % AMOUNTS) as f64;
        }
    }
}

/// 3.5 times the critical path, with each job in its longest mode, rounded down.
pub(super) fn deadline_by_path(instance: &Instance) -> Result<i64> {
    let mut predecessors = vec![Vec::new(); instance.tasks().len()];
    for link in instance.links() {
        predecessors[link.to].push(link.from);
    }
    let mut finishes = vec![0_i64; predecessors.len()];
    for task in instance.link_order()? {
        let start = predecessors[task].iter().map(|&before| finishes[before]).max();
        finishes[task] = start.unwrap_or(0) + longest_duration(&instance.tasks()[task]);
    }
    let critical_path = finishes.into_iter().max().unwrap_or(0);
    Ok(critical_path * 7 / 2)
}

/// The sum over the jobs of the duration or the longest lag from its start, whichever is more.
/// If any schedule keeps the maximal lags, one that ends by then does.
pub(super) fn deadline_by_lags(instance: &Instance) -> Result<i64> {
    let mut lengths: Vec<i64> = instance.tasks().iter().map(longest_duration).collect();
    for link in instance.links() {
        lengths[link.from] = lengths[link.from].max(link.lag.into());
        lengths[link.to] = lengths[link.to].max(-i64::from(link.max_lag.unwrap_or(0)));
    }
    Ok(lengths.iter().sum())
}

fn longest_duration(job: &Task) -> i64 {
    job.ways().map(|way| way.duration().into()).max().unwrap_or(0)
}

/// SplitMix64. It stands here so that no new version of a dependency can change a seed's draw.
fn split_mix(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9E37_79B9_7F4A_7C15);
    let mixed = (*state ^ (*state >> 30)).wrapping_mul(0xBF58_476D_1CE4_E5B9);
    let mixed = (mixed ^ (mixed >> 27)).wrapping_mul(0x94D0_49BB_1331_11EB);
    mixed ^ (mixed >> 31)
}
