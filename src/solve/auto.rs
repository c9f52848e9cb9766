//! MS-PACS with the relaxation and annealing.

use rand::SeedableRng;
use rayon::prelude::*;

use super::merger::Merge;
use super::run::Run;
use crate::merge::{Partition, merge_blocks};
use crate::model::Result;
use crate::problem::Plan;
use crate::search::{Cooling, Random, anneal_list, follow};

pub(super) fn auto(run: &Run, mut best: Plan) -> Result<()> {
    let (problem, mut random) = (run.problem(), run.random());
    let mut relaxation = run.relaxation();
    let mut seconds = 50e-6 * problem.len() as f64;
    while !run.is_over() {
        if let Some(relaxation) = &mut relaxation {
            relaxation.run(run.pace(seconds));
            run.post_bound(relaxation.bound);
            let aims = relaxation.aims();
            follow(&mut run.decoder(), |task| aims[task].mean)
                .iter()
                .try_for_each(|plan| run.keep_better(&mut best, plan))?;
        }
        let jobs: Vec<_> = (0..run.width()).map(|_| Random::from_rng(&mut random)).collect();
        let anneal = |mut random| {
            let genome = run.decoder().encode(&best.starts);
            anneal_list(
                problem,
                run.packing,
                genome,
                Cooling { hot: 1.0, cold: 0.15 },
                run.pace(seconds),
                &mut random,
            )
        };
        for plan in jobs.into_par_iter().filter_map(anneal).collect::<Vec<_>>() {
            let merged = merge_blocks(problem, &best, &plan);
            run.keep_better(&mut best, &merged)?;
        }
        if problem.open_starts() <= 1000 {
            let partition = Partition::full(problem);
            let merged = run.merge(Merge {
                problem,
                partition,
                start: Some(&best),
                seconds: seconds.max(0.2),
                threads: 1,
                abandon: None,
            });
            merged.plan.iter().try_for_each(|plan| run.keep_better(&mut best, plan))?;
            run.post_solver_bound(merged.bound);
        }
        seconds = (seconds * 1.5).min(1.0);
        run.count_round();
    }
    Ok(())
}
