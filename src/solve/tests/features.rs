//! Every claim about plans with the richer features, alone and mixed, against enumeration.

use rayon::prelude::*;

use super::{brief, cases, checked};
use crate::model::{Feature, Instance, Objective, Status, StopReason};
use crate::problem::testing::{earliest_finish, optimum, planted, reaches, tiny_mixed, tiny_with};
use crate::solve::{Algorithm, Config, solve};

/// Panics on a false claim, and returns the status and whether the optimum was found.
fn judge(instance: &Instance, config: &Config) -> (Status, bool) {
    let solution = checked(instance, config);
    let best = match instance.objective() {
        Objective::Npv => optimum(instance),
        Objective::Finish => earliest_finish(instance).map(|finish| -f64::from(finish)),
    };
    let case = format!("optimum {best:?}, {solution:?}, {instance:?}");
    assert_ne!(solution.stop_reason, StopReason::Fault, "{case}");
    let Some(best) = best else { return (solution.status, solution.status == Status::Infeasible) };
    let (value, bound) = match solution.finish_bound {
        Some(bound) => (solution.finish.map(|finish| -f64::from(finish)), Some(-f64::from(bound))),
        None => (solution.npv, solution.upper_bound),
    };
    assert!(bound.is_some_and(|bound| reaches(bound, best, 1e-9)), "{case}");
    let is_best = value.is_some_and(|value| reaches(value, best, 1.001e-6));
    assert!(is_best || solution.status != Status::Optimal, "{case}");
    (solution.status, is_best)
}

fn assert_all_decided(results: &[(Status, bool)]) {
    let count = |status| results.iter().filter(|result| result.0 == status).count();
    assert_eq!(results.iter().position(|result| !result.1), None);
    assert!(count(Status::Optimal) > results.len() / 3 && count(Status::Infeasible) > 0);
    assert!(count(Status::Feasible) <= results.len() / 50, "{}", count(Status::Feasible));
}

#[test]
fn each_feature_alone_is_solved_and_proved() {
    let case = |seed: u64| {
        let feature = Feature::ALL[seed as usize % Feature::ALL.len()];
        judge(&tiny_with(seed, &[feature]), &brief(Algorithm::Auto, 12))
    };
    assert_all_decided(
        &(0..cases("MSPACS_CASES", 440)).into_par_iter().map(case).collect::<Vec<_>>(),
    );
}

#[test]
fn mixed_features_are_solved_and_proved() {
    let case = |seed: u64| judge(&tiny_mixed(seed), &brief(Algorithm::Auto, 12));
    assert_all_decided(
        &(0..cases("MSPACS_CASES", 500)).into_par_iter().map(case).collect::<Vec<_>>(),
    );
}

/// Without the learning search's proofs, which would hide a false bound by ending first.
#[test]
fn the_relaxation_alone_is_sound_and_often_tight() {
    let mut config = brief(Algorithm::Auto, 2);
    config.set_parameter("merging", 0.0).unwrap();
    let case = |seed: u64| judge(&tiny_mixed(seed), &config);
    let results: Vec<_> = (0..cases("MSPACS_CASES", 500)).into_par_iter().map(case).collect();
    let count = |status| results.iter().filter(|result| result.0 == status).count();
    assert!(count(Status::Optimal) > count(Status::Feasible) / 2);
}

#[test]
fn larger_plans_get_a_schedule_and_a_bound_that_the_planted_one_keeps() {
    let with_money: Vec<Feature> = Feature::ALL[1..].to_vec();
    let sets = with_money.chunks(1).chain([&with_money[..], &Feature::ALL[..]]);
    sets.collect::<Vec<_>>().into_par_iter().for_each(|features| {
        let (instance, schedule) = planted(7, 40, features);
        let solution = checked(&instance, &brief(Algorithm::Auto, 4));
        assert!(solution.finish.is_some(), "{features:?}: {solution:?}");
        let known = instance.check(&schedule).unwrap();
        match instance.objective() {
            Objective::Npv => assert!(solution.upper_bound >= known.npv, "{features:?}"),
            Objective::Finish => assert!(solution.finish_bound <= known.finish),
        }
    });
}

#[test]
fn a_counted_solve_repeats_on_any_number_of_threads() {
    let (instance, _) = planted(3, 30, &Feature::ALL[1..]);
    let on = |threads| {
        let mut config = brief(Algorithm::Auto, 3);
        config.set_threads(threads).unwrap();
        let solution = checked(&instance, &config);
        (solution.placements, solution.upper_bound)
    };
    assert_eq!(on(1), on(3));
}

#[test]
fn a_feasible_start_with_choices_is_never_made_worse() {
    let (instance, schedule) = planted(5, 40, &Feature::ALL[1..]);
    let mut config = brief(Algorithm::Auto, 1);
    config.set_start(Some(schedule.clone()));
    let solution = checked(&instance, &config);
    assert_eq!(solution.baseline_npv, instance.check(&schedule).unwrap().npv);
    assert!(solution.npv >= solution.baseline_npv && solution.starts.is_empty());
}

#[test]
fn the_published_methods_refuse_a_feature_by_name() {
    let (instance, _) = planted(1, 10, &[Feature::Modes]);
    let error = solve(&instance, &brief(Algorithm::MsPacs, 1)).unwrap_err();
    assert_eq!(error.to_string(), "the algorithm ms-pacs does not take modes; choose auto");
}

#[test]
fn an_impossible_deadline_comes_with_one_that_will_do() {
    let suggested = (0..300).into_par_iter().filter(|&seed| {
        let mut instance = tiny_mixed(seed);
        if instance.has_deadline() {
            instance.set_deadline(instance.deadline() / 2).unwrap();
        }
        let solution = checked(&instance, &brief(Algorithm::Auto, 12));
        let Some(deadline) = solution.shortest_deadline_met else { return false };
        assert!(solution.conflict.unwrap().deadline_needed <= Some(deadline.into()));
        instance.set_deadline(deadline).unwrap();
        assert!(checked(&instance, &brief(Algorithm::Auto, 12)).finish.is_some(), "seed {seed}");
        true
    });
    assert!(suggested.count() > 5);
}
