//! Merge search over parallel ant colonies: Algorithm 2 of the paper.

use super::beam_merge::merge_by_beams;
use super::{apply_mip_solver, generate_pool, post_a_bound};
use crate::merge::Groups;
use crate::model::Result;
use crate::problem::Plan;
use crate::solve::plain::run::Run;

const PAPER_SPLIT: usize = 500;
const LEAST_COLUMNS: usize = 60;
const MOST_COLUMNS: usize = 100_000;

pub(in crate::solve) fn ms_pacs(run: &Run, mut best: Plan) -> Result<()> {
    post_a_bound(run);
    let mut random = run.random();
    // Unless K is set, it is as near the paper's as the solver turns out to manage in its time.
    let mut columns = 3 * LEAST_COLUMNS;
    while !run.is_over() {
        let mut pool = generate_pool(run, &mut best, &mut random)?;
        if run.settings().beam {
            let merged = merge_by_beams(run, &pool, &best, &mut random);
            merged.iter().try_for_each(|plan| run.keep_better(&mut best, plan))?;
            pool.push(best.clone());
        }
        let solved = apply_mip_solver(run, &mut best, &mut random, |window, random| {
            let pool: Vec<_> = pool.iter().map(|plan| window.nearest_starts(plan)).collect();
            let groups = Groups::new(&window.problem, &pool);
            let manageable =
                || (1..=PAPER_SPLIT).rfind(|&parts| groups.columns(parts) <= columns).unwrap_or(1);
            groups.split(run.settings().split.unwrap_or_else(manageable), random)
        })?;
        columns = if solved {
            (2 * columns).min(MOST_COLUMNS)
        } else {
            (columns * 2 / 3).max(LEAST_COLUMNS)
        };
        run.count_round();
    }
    Ok(())
}
