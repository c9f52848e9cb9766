//! What a result is compared with: the same work in the same modes, levelled and started early.

use super::Run;
use crate::decode::rich::{Decoder, Genome};
use crate::model::{Period, Result};
use crate::problem::Stop;
use crate::search::{Early, level};

/// Levels the best schedule's choices. Where no such schedule is feasible, the baseline stays.
pub(super) fn level_the_choices(run: &Run) -> Result<()> {
    let rich = run.rich();
    let Some(best) = run.results.best_schedule().map(|best| rich.inward(&best)) else {
        return Ok(());
    };
    // The search has been stopped by now, so this has an allowance of its own.
    let is_overdue = run.results.overdue_check();
    let unstopped = Stop::default();
    let mut decoder = Decoder::new(rich, run.tables(), &unstopped);
    let mut place = |keys: &[f64]| {
        if is_overdue() {
            return None;
        }
        decoder.place_early(&Genome::new(rich, best.ways.clone(), |task| keys[task]))?;
        let value = Some(decoder.score()).filter(|score| score.is_feasible())?.value;
        let starts = rich.tasks().map(|task| decoder.placed.start(task).max(0)).collect();
        Some(Early { starts, finish: decoder.placed.last_finish(), value })
    };
    let last_start = |task: usize| best.way(task).map_or(0, |way| rich.ways[way].latest);
    let last_starts: Vec<Period> = rich.tasks().map(last_start).collect();
    let firsts = [&last_starts, &best.starts]
        .map(|times| place(&times.iter().copied().map(f64::from).collect::<Vec<_>>()));
    let Some(first) = firsts.into_iter().flatten().min_by_key(|early| early.finish) else {
        return Ok(());
    };
    let early = level(first, &last_starts, place, run.levelling_seconds(), &mut run.random());
    let schedule = rich.outward(&rich.plan(best.ways, early.starts));
    run.results.post(&schedule)?;
    run.results.findings().baseline = None;
    run.results.suggest_baseline(&schedule)
}
