//! Plans at the limits. A proof that is quadratic, or that overflows, fails here.

use super::*;
use crate::model::ConflictKind;
use crate::model::limits::{MAX_DEADLINE, MAX_QUANTITY, MAX_TASKS};

#[test]
fn the_longest_chain_of_the_longest_tasks_is_measured_exactly() {
    let mut instance = site(MAX_DEADLINE, 1.0, &[]);
    add(&mut instance, (0..MAX_TASKS).map(|id| lift(id, Period::MAX, 1.0)));
    (1..MAX_TASKS).for_each(|task| link(&mut instance, task - 1, task, Period::MAX));
    let Explanation { reason, conflict } = explain(&instance).unwrap();
    assert_eq!(conflict.tasks.len(), MAX_TASKS);
    assert_eq!(conflict.deadline_needed, Some(199_999 * i64::from(Period::MAX)));
    assert!(reason.len() < 600 && reason.contains("past the limit"), "{reason}");
}

#[test]
fn the_most_work_is_added_up_exactly() {
    let mut instance = site(MAX_DEADLINE, MAX_QUANTITY, &[]);
    add(&mut instance, (0..MAX_TASKS).map(|id| lift(id, MAX_DEADLINE, MAX_QUANTITY)));
    let conflict = explain(&instance).unwrap().conflict;
    assert_eq!(conflict.kind, ConflictKind::Overload);
    assert_eq!((conflict.deadline_needed, conflict.capacity_needed), (Some(100_000_000_000), None));
}

#[test]
fn many_tasks_that_wait_out_a_long_calendar_are_no_conflict() {
    let weekends: Vec<_> = (0..140_000).map(|week| (7 * week + 5, 7 * week + 7, 0.0)).collect();
    let mut instance = site(MAX_DEADLINE, 1000.0, &weekends);
    add(&mut instance, (0..MAX_TASKS).map(|id| lift(id, 6, 1.0)));
    assert_eq!(explain(&instance), None);
}

#[test]
fn extreme_numbers_are_judged_as_the_checker_judges_them() {
    const EXTREMES: [Period; 3] = [Period::MIN, 1, Period::MAX];
    for case in 0..4 * 3_usize.pow(5) {
        let pick = |place| EXTREMES[case / 4 / 3_usize.pow(place) % 3];
        let mut instance = site(1, 1.0, &[(Period::MIN, Period::MAX, MAX_QUANTITY)]);
        let first = Task { release: Some(pick(0)), due: Some(pick(1)), ..lift("a", 1, 1.0) };
        let second = Task { fixed_start: Some(pick(2)), ..lift("b", pick(3).max(0), 1.0) };
        add(&mut instance, [first, second]);
        instance.add_link(Link::new(0, 1, LinkKind::ALL[case % 4], pick(4))).unwrap();
        let only_candidate = instance.check(&[0, 1].into_iter().collect()).unwrap();
        assert_eq!(explain(&instance).is_none(), only_candidate.violations.is_empty());
    }
}

#[test]
fn a_large_capacity_needed_survives_rounding() {
    for step in 0..200 {
        let mut instance = site(5, 1.0, &[]);
        let fixed = |id, quantity| Task { fixed_start: Some(0), ..lift(id, 1, quantity) };
        add(&mut instance, [fixed("a", 4e11), fixed("b", f64::from(step + 1) * 1e-6)]);
        while let Some(Explanation { conflict, .. }) = explain(&instance) {
            let needed = conflict.capacity_needed.unwrap();
            assert!(needed > instance.resources()[0].capacity);
            instance.edit_resource(0, |crane| crane.capacity = needed).unwrap();
        }
    }
}
