//! Merging against enumeration.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus as Random;

use super::{Groups, Partition, Restricted, merge_blocks};
use crate::decode::{Decoder, Genome, Packing};
use crate::mip::{Highs, Program, Request, Solver, Verdict};
use crate::problem::testing::{optimum, project, reaches, reduce, tiny};
use crate::problem::{Plan, Problem, Stop};

fn random_plans(problem: &Problem, tries: usize, random: &mut Random) -> Vec<Plan> {
    let packing = Packing::new(problem, problem.deadline);
    let stop = Stop::default();
    let mut decoder = Decoder::new(problem, &packing, &stop);
    let mut keys: Vec<f64> = problem.tasks().map(|task| task as f64).collect();
    let plans = (0..tries).filter_map(|_| {
        keys.shuffle(random);
        let waits = problem.tasks().map(|_| random.random_bool(0.4)).collect();
        decoder.plan(&Genome::new(problem, problem.list_by(|task| keys[task]), waits))
    });
    plans.collect()
}

fn merge_pool(problem: &Problem, pool: &[Plan], parts: usize, random: &mut Random) -> Restricted {
    let pool: Vec<_> = pool.iter().map(|plan| plan.starts.clone()).collect();
    Restricted::new(problem, Groups::new(problem, &pool).split(parts, random))
}

pub(super) fn sample_programs() -> Vec<Program> {
    let sample = |seed: u64| {
        let problem = reduce(&project(seed, 14)).unwrap().problem;
        let random = &mut Random::seed_from_u64(seed);
        merge_pool(&problem, &random_plans(&problem, 4, random), 1 + seed as usize, random).program
    };
    (0..10).map(sample).collect()
}

#[test]
fn every_pool_member_is_feasible_in_its_restricted_model() {
    let mut members = 0;
    for seed in 0..2000 {
        let Some(reduction) = reduce(&if seed % 50 == 0 { project(seed, 25) } else { tiny(seed) })
        else {
            continue;
        };
        let problem = &reduction.problem;
        let random = &mut Random::seed_from_u64(seed);
        let pool = random_plans(problem, 5, random);
        let model = merge_pool(problem, &pool, random.random_range(1..6), random);
        for plan in pool {
            let columns = model.encode(&plan.starts);
            assert!(model.program.admits(&columns), "seed {seed}");
            assert_eq!(model.decode(problem, &columns), plan.starts, "seed {seed}");
            assert!(
                (model.value(model.program.value(&columns)) - plan.value).abs() < 1e-7,
                "seed {seed}"
            );
            members += 1;
        }
    }
    assert!(members > 2000);
}

#[test]
fn the_fully_split_model_has_the_optimum_of_enumeration() {
    let mut solved = 0;
    let mut refuted = 0;
    for seed in 0..400 {
        let instance = tiny(seed);
        let Some(reduction) =
            reduce(&instance).filter(|reduction| reduction.problem.open_starts() > 0)
        else {
            continue;
        };
        let problem = &reduction.problem;
        let random = &mut Random::seed_from_u64(seed);
        let model = merge_pool(problem, &random_plans(problem, 3, random), usize::MAX, random);
        assert_eq!(model.program.objective.len(), Partition::full(problem).columns);
        let outcome = Highs.solve(&model.program, &Request::TO_THE_END).unwrap();
        let starts =
            outcome.values.map(|values| reduction.outward(&model.decode(problem, &values)));
        let check = starts.map(|starts| instance.check(&starts).unwrap());
        match (optimum(&instance), check) {
            // The solver's tolerance hid a millionth of a unit among millions.
            (_, Some(check)) if !check.violations.is_empty() => {
                assert!(problem.capacities.iter().any(|c| c.peak() > 100_000), "seed {seed}")
            }
            (Some(best), Some(check)) => {
                assert!(
                    reaches(check.npv.unwrap() + 1e-6 * model.money, best, 1e-9),
                    "seed {seed}"
                );
                solved += 1;
            }
            (best, _) => {
                assert_eq!((best, outcome.verdict), (None, Verdict::Infeasible), "seed {seed}");
                refuted += 1;
            }
        }
    }
    assert!(solved > 100 && refuted > 5, "{solved} solved, {refuted} refuted");
}

#[test]
fn variables_of_different_tasks_share_a_column() {
    let problem = reduce(&project(1, 25)).unwrap().problem;
    let random = &mut Random::seed_from_u64(1);
    let pool = random_plans(&problem, 2, random);
    assert_eq!(pool.len(), 2);
    assert_eq!(merge_pool(&problem, &pool, 1, random).program.objective.len(), 4);
    assert_eq!(merge_pool(&problem, &pool, 3, random).program.objective.len(), 12);
}

#[test]
fn merging_blocks_is_feasible_and_can_beat_both_plans() {
    let mut gains = 0;
    for seed in 0..3000 {
        let instance = tiny(seed);
        let Some(reduction) = reduce(&instance) else { continue };
        if let [first, second] =
            &random_plans(&reduction.problem, 2, &mut Random::seed_from_u64(seed))[..]
        {
            let merged = merge_blocks(&reduction.problem, first, second);
            let better = first.value.max(second.value);
            let check = instance.check(&reduction.outward(&merged.starts)).unwrap();
            assert!(
                check.violations.is_empty() && reaches(merged.value, better, 1e-12),
                "seed {seed}"
            );
            gains += usize::from(merged.value > better + 1e-6);
        }
    }
    assert!(gains > 5, "{gains}");
}
