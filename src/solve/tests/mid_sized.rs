//! Plans too large to enumerate, which reach the windows, coarse grids, cuts and branches.
//! Solves of one plan must not contradict each other.

use rand::seq::SliceRandom;
use rand::{RngExt, SeedableRng};
use rayon::prelude::*;
use serde_json::Value;

use super::{brief, cases, checked};
use crate::formats::{InputFormat, ReadOptions};
use crate::model::{Feature, Instance, Solution, Status};
use crate::problem::testing::{project_in, project_with, reaches};
use crate::search::Random;
use crate::solve::Algorithm;

/// In turn: plain, plain with most income at milestones, and with some of the other features.
fn plan(seed: u64) -> Instance {
    let random = &mut Random::seed_from_u64(seed);
    let tasks = random.random_range(12..=40_u32) as usize;
    match seed % 4 {
        0 => project_in(seed, tasks, (1.0, 1.0, 1)),
        1 => rewritten(&project_in(seed, tasks, (1.0, 1.0, 1)), pay_at_milestones),
        _ => {
            let features = Feature::ALL.into_iter().filter(|_| random.random_bool(0.3));
            project_with(seed, tasks, &features.collect::<Vec<_>>())
        }
    }
}

fn rewritten(instance: &Instance, change: impl FnOnce(&mut Value)) -> Instance {
    let mut file: Value = serde_json::from_str(&instance.to_json()).unwrap();
    change(&mut file);
    Instance::parse(file.to_string().as_bytes(), InputFormat::Json, &ReadOptions::default())
        .unwrap()
}

fn pay_at_milestones(file: &mut Value) {
    for (index, task) in file["tasks"].as_array_mut().unwrap().iter_mut().enumerate() {
        task["cash_flow"] = if index % 11 == 10 { 6000 } else { -300 }.into();
    }
}

const MONEY_KEYS: [&str; 7] =
    ["cash_flow", "amount", "overhead", "cost", "late_cost", "early_cost", "cash_limit"];
const QUANTITY_KEYS: [&str; 6] =
    ["capacity", "demands", "level", "quantity", "consumes", "produces"];

/// Multiplies the number at each of these keys, or all numbers of an object there.
fn scale(value: &mut Value, keys: &[&str], factor: f64) {
    let multiply = |number: &mut Value| *number = (number.as_f64().unwrap() * factor).into();
    match value {
        Value::Array(items) => items.iter_mut().for_each(|item| scale(item, keys, factor)),
        Value::Object(fields) => {
            for (key, field) in fields {
                match field {
                    _ if !keys.contains(&key.as_str()) => scale(field, keys, factor),
                    Value::Object(numbers) => numbers.values_mut().for_each(multiply),
                    _ => multiply(field),
                }
            }
        }
        _ => {}
    }
}

/// What was reached and what was proved, where more is better, in units of `money`.
fn claims(solution: &Solution, money: f64) -> (Option<f64>, f64) {
    match solution.finish_bound {
        Some(bound) => (solution.finish.map(|finish| -f64::from(finish)), -f64::from(bound)),
        None => (solution.npv.map(|npv| npv / money), solution.upper_bound.unwrap() / money),
    }
}

/// Returns whether the plan was proved both as it is and in another order and other units.
fn solves_agree(seed: u64) -> bool {
    const MONEY: f64 = 1000.0;
    let instance = plan(seed);
    let other = rewritten(&instance, |file| {
        file["tasks"].as_array_mut().unwrap().shuffle(&mut Random::seed_from_u64(seed));
        scale(file, &MONEY_KEYS, MONEY);
        scale(file, &QUANTITY_KEYS, 0.375);
    });
    let solves = [(&instance, 1, 1.0), (&instance, 24, 1.0), (&other, 24, MONEY)];
    let solutions = solves.map(|(instance, rounds, money)| {
        (checked(instance, &brief(Algorithm::Auto, rounds)), money)
    });
    let all = solutions.each_ref().map(|(solution, money)| claims(solution, *money));
    for value in all.iter().filter_map(|claim| claim.0) {
        assert!(all.iter().all(|claim| reaches(claim.1, value, 1e-9)), "seed {seed}: {all:?}");
    }
    solutions[1..].iter().all(|(solution, _)| solution.status == Status::Optimal)
}

#[test]
fn no_bound_is_below_a_longer_solve_in_another_order_and_other_units() {
    let cases = cases("MSPACS_MID_SIZED_CASES", 4);
    let proved = (0..cases).into_par_iter().filter(|&seed| solves_agree(seed)).count();
    println!("proved both ways: {proved} of {cases}");
    assert!(proved > 0);
}

#[test]
fn merging_by_the_beam_improves_on_the_colonies() {
    let instance = project_in(3, 60, (1.0, 1.0, 1));
    let [without, with] = [0.0, 1.0].map(|beam| {
        let mut config = brief(Algorithm::MsPacs, 2);
        config.set_parameter("beam", beam).unwrap();
        checked(&instance, &config).npv.unwrap()
    });
    assert!(with > without, "{with} {without}");
}
