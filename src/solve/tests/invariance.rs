//! What must not change the answer: threads and units.

use super::{ALGORITHMS, brief, checked};
use crate::problem::testing::{project, project_in};
use crate::solve::Algorithm;

#[test]
fn one_seed_gives_one_schedule_on_any_number_of_threads() {
    let cases = ALGORITHMS
        .map(|algorithm| (algorithm, 30))
        .into_iter()
        .chain([(Algorithm::Auto, 90), (Algorithm::Auto, 500)]);
    for (algorithm, tasks) in cases {
        let instance = project(7, tasks);
        let mut config = brief(algorithm, 2);
        config.set_parameter("split", 3.0).unwrap();
        let [one, three] = [1, 3].map(|threads| {
            config.set_threads(threads).unwrap();
            let solution = checked(&instance, &config);
            (solution.starts, solution.upper_bound)
        });
        assert_eq!(one, three, "{algorithm:?} on {tasks} tasks");
    }
}

#[test]
fn another_seed_gives_another_schedule() {
    let instance = project(7, 90);
    let mut config = brief(Algorithm::Auto, 1);
    let first = checked(&instance, &config);
    config.set_seed(1);
    assert_ne!(checked(&instance, &config).starts, first.starts);
}

/// Powers of two scale money without rounding, so the search must take the very same steps.
#[test]
fn units_of_money_demand_and_time_change_nothing() {
    let config = brief(Algorithm::Auto, 3);
    let plain = checked(&project(5, 60), &config);
    for (money, demand, time) in [
        (2f64.powi(60), 1.0, 1),
        (2f64.powi(-60), 1.0, 1),
        (1.0, 0.001, 1),
        (1.0, 7e6, 1),
        (1.0, 1.0, 512),
    ] {
        let scaled = checked(&project_in(5, 60, (money, demand, time)), &config);
        let starts: Vec<_> = plain.starts.iter().map(|start| start * time).collect();
        assert_eq!(scaled.starts, starts, "{money} {demand} {time}");
        assert_eq!(scaled.upper_bound.unwrap() / money, plain.upper_bound.unwrap());
    }
}

#[test]
fn other_units_prove_the_same_optimum() {
    let config = brief(Algorithm::Auto, 100);
    let plain = checked(&project(2, 14), &config);
    let scaled = checked(&project_in(2, 14, (1e9 / 3.0, 0.37, 60)), &config);
    assert!(plain.gap().unwrap() <= 1e-6 && scaled.gap().unwrap() <= 1e-6);
    assert!((scaled.npv.unwrap() / (1e9 / 3.0) / plain.npv.unwrap() - 1.0).abs() <= 1e-6);
}
