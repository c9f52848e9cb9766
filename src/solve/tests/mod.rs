//! Whole solves.

mod enumeration;
mod faults;
mod features;
mod invariance;
mod mid_sized;
mod replanning;
mod steering;

use super::{Algorithm, Config, solve};
use crate::model::{Instance, Schedule, Solution};

const ALGORITHMS: [Algorithm; 5] =
    [Algorithm::Auto, Algorithm::MsPacs, Algorithm::Pacs, Algorithm::Cmsa, Algorithm::LrAco];

/// How many cases to try. `make soak` sets `variable` to ask for many more.
fn cases(variable: &str, usual: u64) -> u64 {
    std::env::var(variable).map_or(usual, |cases| cases.parse().unwrap())
}

/// A few short rounds on one thread.
fn brief(algorithm: Algorithm, rounds: u64) -> Config {
    let mut config = Config::default();
    config.set_algorithm(algorithm);
    config.set_iterations(rounds).unwrap();
    config.set_threads(1).unwrap();
    for (name, value) in [
        ("colony_iterations", 10.0),
        ("share_interval", 10.0),
        ("colonies", 3.0),
        ("mip_seconds", 0.02),
    ] {
        config.set_parameter(name, value).unwrap();
    }
    config
}

/// Solves, and has the checker confirm any schedule and its value.
fn checked(instance: &Instance, config: &Config) -> Solution {
    let solution = solve(instance, config).unwrap();
    assert_sound(instance, &solution);
    solution
}

fn assert_sound(instance: &Instance, solution: &Solution) {
    if solution.npv.is_some() {
        let check = instance.check(&Schedule::from_placements(&solution.placements)).unwrap();
        assert_eq!((check.violations, check.npv), (vec![], solution.npv));
        match solution.finish_bound {
            Some(bound) => assert!(Some(bound) <= solution.finish),
            None => assert!(solution.upper_bound >= solution.npv),
        }
    } else {
        assert!(solution.starts.is_empty() && solution.reason.is_some());
    }
}
