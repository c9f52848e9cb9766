//! Colonies seeded from a Lagrangian relaxation, which also gives the bound.

use super::{new_colonies, relaxation_seconds, run_colonies};
use crate::model::Result;
use crate::problem::Plan;
use crate::search::follow;
use crate::solve::plain::run::Run;

pub(in crate::solve) fn lr_aco(run: &Run, mut best: Plan) -> Result<()> {
    let problem = run.problem();
    let mut random = run.random();
    let mut relaxation = run.relaxation();
    while !run.is_over() {
        let mut colonies = new_colonies(run, &mut random);
        if let Some(relaxation) = &mut relaxation {
            relaxation.run(run.pace(relaxation_seconds(run)));
            run.post_bound(relaxation.bound);
            let aims = relaxation.aims();
            let seed = follow(&mut run.decoder(), |task| aims[task].mean);
            let list = problem.list_by(|task| aims[task].mean);
            for colony in &mut colonies {
                colony.guide(&list);
                seed.iter().for_each(|seed| colony.adopt(seed));
            }
        }
        colonies[0].adopt(&best);
        run_colonies(run, &mut colonies, run.settings().colony_iterations, &mut best)?;
        run.count_round();
    }
    Ok(())
}
