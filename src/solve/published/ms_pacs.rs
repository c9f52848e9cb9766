//! Merge search over parallel ant colonies: Algorithm 2 of the paper.

use super::{apply_mip_solver, generate_pool};
use crate::merge::Groups;
use crate::model::Result;
use crate::problem::Plan;
use crate::solve::run::Run;

pub(in crate::solve) fn ms_pacs(run: &Run, mut best: Plan) -> Result<()> {
    let mut random = run.random();
    while !run.is_over() {
        let pool = generate_pool(run, &mut best, &mut random)?;
        let pool: Vec<_> = pool.iter().map(|plan| plan.starts.as_slice()).collect();
        let partition = Groups::new(run.problem(), &pool).split(run.settings().split, &mut random);
        apply_mip_solver(run, partition, &mut best)?;
        run.count_round();
    }
    Ok(())
}
