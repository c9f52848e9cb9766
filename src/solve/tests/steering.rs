//! Warm starts, offers, limits and tight deadlines.

use std::ops::ControlFlow;
use std::time::Duration;

use super::{ALGORITHMS, assert_sound, brief, checked};
use crate::model::{ErrorKind, Instance, Link, LinkKind, Schedule, Status, StopReason, Task};
use crate::problem::testing::project;
use crate::solve::large_plans::{MOST_TASKS_OF_USUAL_PLAN, search_time};
use crate::solve::{Algorithm, Config, Control, MipSolver, solve, solve_with};

fn schedule(starts: &[i32]) -> Schedule {
    starts.iter().copied().collect()
}

fn endless() -> Config {
    brief(Algorithm::Auto, u64::MAX)
}

#[test]
fn a_warm_start_is_the_baseline_and_is_never_made_worse() {
    let instance = project(1, 80);
    let good = checked(&instance, &brief(Algorithm::Auto, 4));
    for algorithm in ALGORITHMS {
        let mut config = brief(algorithm, 1);
        config.set_start(Some(schedule(&good.starts)));
        config.set_time_limit(0.0).unwrap();
        let again = checked(&instance, &config);
        assert!(
            again.npv >= good.npv
                && again.baseline_npv == good.npv
                && again.baseline_starts == good.starts
        );
    }
}

#[test]
fn a_warm_start_that_no_longer_fits_is_repaired_into_a_good_one() {
    let mut instance = project(1, 80);
    let good = checked(&instance, &brief(Algorithm::Auto, 4));
    instance.edit_task(2, |task| task.duration += 3).unwrap();
    instance.add_task(Task::new("new", 2, 0.0)).unwrap();
    let mut config = brief(Algorithm::Pacs, 1);
    config.set_time_limit(0.0).unwrap();
    let cold = checked(&instance, &config);
    config.set_start(Some(good.starts.iter().map(|&start| Some(start)).chain([None]).collect()));
    let warm = checked(&instance, &config);
    assert!(warm.npv > cold.npv && warm.warnings[0].contains("needed repair"), "{warm:?}");

    config.set_start(Some(schedule(&[0, 1])));
    assert!(solve(&instance, &config).unwrap_err().to_string().contains("2 starts for 81 tasks"));
}

#[test]
fn an_offer_in_mid_solve_becomes_the_best() {
    let instance = project(1, 80);
    let good = checked(&instance, &brief(Algorithm::Auto, 4));
    let control = Control::default();
    let mut config = brief(Algorithm::Pacs, u64::MAX);
    config.set_parameter("ants", 1.0).unwrap();
    let solution = solve_with(&instance, &config, &control, |progress| {
        control.offer(schedule(&[1, 2, 3]));
        control.offer(schedule(&good.starts));
        if progress.npv >= good.npv { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    let solution = solution.unwrap();
    assert_sound(&instance, &solution);
    assert!(solution.stop_reason == StopReason::Cancelled && solution.npv >= good.npv);
    assert!(solution.warnings.len() == 1 && solution.warnings[0].contains("3 starts for 80 tasks"));
}

fn optional_tasks(count: usize) -> Instance {
    let mut instance = Instance::new(10, 0.01).unwrap();
    for index in 0..count {
        let mut task = Task::new(index.to_string(), 1, 5.0);
        task.optional = true;
        instance.add_task(task).unwrap();
    }
    instance
}

#[test]
fn the_search_of_a_large_plan_leaves_time_for_the_last_steps() {
    let milliseconds = |tasks, limit| {
        search_time(&optional_tasks(tasks), Duration::from_millis(limit)).as_millis()
    };
    assert_eq!(milliseconds(30_000, 5000), 5000);
    assert_eq!(milliseconds(40_000, 5000), 4600);
    assert_eq!(milliseconds(40_000, 100), 80);
}

#[test]
fn a_cancelled_solve_prepares_only_a_small_plan() {
    let control = Control::default();
    control.cancel();
    for (tasks, has_schedule) in [(100, true), (MOST_TASKS_OF_USUAL_PLAN + 1, false)] {
        let instance = optional_tasks(tasks);
        let solution =
            solve_with(&instance, &endless(), &control, |_| ControlFlow::Continue(())).unwrap();
        assert_sound(&instance, &solution);
        assert_eq!(solution.stop_reason, StopReason::Cancelled);
        assert_eq!(solution.npv.is_some(), has_schedule);
    }
}

#[test]
fn the_gap_ends_a_solve() {
    let mut config = endless();
    config.set_gap(0.02).unwrap();
    let solution = checked(&project(1, 80), &config);
    assert!(solution.stop_reason == StopReason::Gap && solution.gap().unwrap() <= 0.02);
}

#[test]
fn a_cancel_before_the_solve_is_not_lost() {
    let control = Control::default();
    control.cancel();
    let solution = solve_with(&project(1, 80), &endless(), &control, |_| ControlFlow::Continue(()));
    assert_eq!(solution.unwrap().stop_reason, StopReason::Cancelled);
}

#[test]
fn a_small_memory_budget_costs_the_relaxation_and_then_the_solve() {
    let instance = project(1, 80);
    let mut config = brief(Algorithm::Auto, 1);
    let roomy = checked(&instance, &config);
    config.set_memory_budget(150_000).unwrap();
    assert!(checked(&instance, &config).upper_bound > roomy.upper_bound);
    config.set_memory_budget(1000).unwrap();
    let error = solve(&instance, &config).unwrap_err();
    assert!(
        error.kind() == ErrorKind::Limit && error.to_string().contains("memory budget of 1000")
    );
}

#[test]
fn a_deadline_that_was_not_met_gives_one_that_can_be() {
    let mut instance = project(4, 30);
    let mut config = brief(Algorithm::Auto, 3);
    config.set_mip_solver(MipSolver::None);
    config.set_gap(1.0).unwrap();
    let (deadline, missed) = (0..instance.deadline())
        .map(|deadline| {
            instance.set_deadline(deadline).unwrap();
            (deadline, checked(&instance, &config))
        })
        .find(|(_, solution)| solution.status != Status::Infeasible)
        .unwrap();
    let met = missed.shortest_deadline_met.unwrap();
    assert!(
        missed.status == Status::Unknown
            && met > deadline
            && missed.reason.unwrap().contains(&met.to_string())
    );

    instance.set_deadline(met).unwrap();
    config.set_iterations(12).unwrap();
    assert!(checked(&instance, &config).npv.is_some());
}

#[test]
fn extreme_rates_and_amounts_give_finite_results() {
    for (rate, money) in
        [(1e-300, 1.0), (1e300, 1.0), (50.0, 1e97), (0.01, 1e97), (0.01, 1e-320), (3.0, 1e-200)]
    {
        let mut instance = project(1, 20);
        instance.set_discount_rate(rate).unwrap();
        (0..20).for_each(|task| instance.edit_task(task, |task| task.cash_flow *= money).unwrap());
        for algorithm in ALGORITHMS {
            let mut config = brief(algorithm, 2);
            config.set_parameter("split", 3.0).unwrap();
            let solution = checked(&instance, &config);
            let figures =
                [solution.npv, solution.upper_bound, solution.baseline_npv, solution.gap()];
            assert!(
                figures.iter().all(|figure| figure.unwrap().is_finite()),
                "{rate} {money} {algorithm:?}"
            );
            assert_ne!(solution.stop_reason, StopReason::Fault, "{:?}", solution.warnings);
        }
    }
}

#[test]
fn the_largest_lags_neither_overflow_nor_bind() {
    let mut instance = Instance::new(1_000_000, 1e-6).unwrap();
    for index in 0..40 {
        instance
            .add_task(Task::new(format!("t{index}"), 1, if index % 2 == 0 { -1.0 } else { 1.0 }))
            .unwrap();
    }
    for (index, lag) in (0..39).zip([i32::MIN, -99_999_999, -1_000_000].into_iter().cycle()) {
        instance.add_link(Link::new(index, index + 1, LinkKind::StartToStart, lag)).unwrap();
    }
    let solution = checked(&instance, &brief(Algorithm::Auto, 1));
    assert_eq!((solution.status, &solution.starts[..2]), (Status::Optimal, &[999_999, 0][..]));
}
