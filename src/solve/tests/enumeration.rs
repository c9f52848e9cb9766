//! Every claim of every algorithm, against enumeration.

use rayon::prelude::*;

use super::{ALGORITHMS, brief, cases, checked};
use crate::model::{Status, StopReason};
use crate::problem::testing::{optimum, reaches, tiny};
use crate::solve::{Algorithm, MipSolver};

/// Panics on a false claim, and returns the status and whether the optimum was found.
fn judge(seed: u64, algorithm: Algorithm, mip: MipSolver) -> (Status, bool) {
    let instance = tiny(seed);
    let mut config = brief(algorithm, if algorithm == Algorithm::Auto { 12 } else { 2 });
    config.set_mip_solver(mip);
    config.set_seed(seed);
    let solution = checked(&instance, &config);
    let best = optimum(&instance);
    let case = format!("seed {seed}, {algorithm:?}, {mip:?}: optimum {best:?}, {solution:?}");
    assert_ne!(solution.stop_reason, StopReason::Fault, "{case}");
    assert!(!solution.warnings.iter().any(|warning| warning.contains("MIP")), "{case}");
    let Some(best) = best else { return (solution.status, solution.status == Status::Infeasible) };
    assert!(solution.upper_bound.is_some_and(|bound| reaches(bound, best, 1e-9)), "{case}");
    let is_best = solution.npv.is_some_and(|npv| reaches(npv, best, 1.001e-6));
    assert!(is_best || solution.status != Status::Optimal, "{case}");
    (solution.status, is_best)
}

#[test]
fn auto_finds_and_proves_the_optimum() {
    let results: Vec<_> = (0..600)
        .into_par_iter()
        .map(|seed| (seed, judge(seed, Algorithm::Auto, MipSolver::Highs)))
        .collect();
    let count = |status| results.iter().filter(|result| result.1.0 == status).count();
    assert!(
        results.iter().all(|result| result.1.1),
        "{:?}",
        results.iter().find(|result| !result.1.1)
    );
    assert!(
        count(Status::Optimal) > 250
            && count(Status::Infeasible) > 100
            && count(Status::Feasible) < 6
    );
}

/// It failed on this one while its presolve was on.
#[test]
fn highs_copes_with_a_millionth_among_millions() {
    judge(28_331, Algorithm::MsPacs, MipSolver::Highs);
}

#[test]
fn no_algorithm_makes_a_false_claim() {
    let cases = cases("MSPACS_CASES", 1000);
    let case = |seed: u64| {
        let mip = if seed.is_multiple_of(7) { MipSolver::None } else { MipSolver::Highs };
        judge(seed, ALGORITHMS[(seed % 5) as usize], mip)
    };
    let results: Vec<_> = (1000..1000 + cases).into_par_iter().map(case).collect();
    for status in [Status::Optimal, Status::Feasible, Status::Infeasible, Status::Unknown] {
        println!(
            "{}: {}",
            status.name(),
            results.iter().filter(|result| result.0 == status).count()
        );
    }
    let right = results.iter().filter(|result| result.1).count();
    println!("the optimum, or a proof that there is none: {right} of {cases}");
    assert!(right as f64 > 0.9 * cases as f64);
}
