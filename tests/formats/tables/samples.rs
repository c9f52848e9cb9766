//! One small file for each kind of table that is easy to misread.

use mspacs::{Instance, Schedule};

use super::{DATED, capacities, cash_flows, links, notes, options, tasks, warnings};
use crate::{assert_says, path, solve};

#[track_caller]
pub fn sample(name: &str, given: &[&str]) -> Instance {
    Instance::read(path("tests/formats/tables/cases").join(name), &options(given)).unwrap()
}

#[test]
fn each_sample_has_its_tasks_and_links() {
    for (name, expected_tasks, expected_links) in [
        ("heading-unit.csv", "A:10 B:15", "A>B"),
        ("summary-rows.csv", "1:10 3:4 4:3", "1>3 1>4 3>4"),
        ("total-row.csv", "1:3 2:2", "1>2"),
        ("wrong-advice.csv", "A:4 B:2", "A>B"),
        ("links-left-out.csv", "T1:6 T2:1", "T1>T2"),
        ("headings.csv", "A:3 B:2", "A>B"),
        ("no-id.csv", "1:3 2:2", "1>2"),
        ("durations.csv", "1:4 2:12 3:320", "1>2 2>3"),
        ("link-spelling.csv", "0:4 1:4 2:2", "0>1SS 0>2 1>2+2"),
        ("headings-other-language.csv", "1:3 2:1", "1>2+1"),
        ("phase-rows.csv", "2:3 3:2", "2>3"),
    ] {
        let instance = sample(name, DATED);
        assert_eq!((&*tasks(&instance), &*links(&instance)), (expected_tasks, expected_links));
    }
    let workbook = sample("workbook.xlsx", DATED);
    assert_eq!((workbook.tasks().len(), workbook.links().len()), (2, 1));
}

#[test]
fn money_is_counted_once_and_at_the_right_time() {
    for (name, npv) in
        [("heading-unit.csv", 5929.12), ("summary-rows.csv", 8450.46), ("total-row.csv", 998.0)]
    {
        let found = solve(&sample(name, DATED)).npv.unwrap();
        let tolerance = if npv == 998.0 { 0.5 } else { 0.005 };
        assert!((found - npv).abs() < tolerance, "{name}: {found}");
    }
    assert_says(&warnings(&sample("total-row.csv", DATED)), &["\"Project total\") is a total"]);
    assert_eq!(cash_flows(&sample("cost-revenue.csv", DATED)), [-300.0, 1500.0]);
}

#[test]
fn a_rule_of_thumb_is_named() {
    let hours = sample("hours-and-days.csv", &["deadline 200", "discount-rate 0.0001"]);
    assert_eq!((&*tasks(&hours), &*links(&hours)), ("A:8 B:4", "A>B+16"));
    assert_says(&warnings(&hours), &["a day is 8 hours"]);
    let weeks = sample("week-windows.csv", DATED);
    assert_eq!(weeks.tasks()[0].release, Some(30));
    assert_says(&warnings(&weeks), &["6 is after 6 whole weeks"]);
    assert_says(&notes(&sample("durations.csv", DATED)), &["Periods: hours"]);
}

#[test]
fn one_tiler_does_the_tasks_in_turn() {
    let instance = sample("resource-names.csv", DATED);
    assert_eq!(capacities(&instance), [("Tiler", 1.0), ("Mate", 1.0)]);
    assert_eq!(instance.tasks()[1].demands[1].quantity, 0.5);
    assert_eq!(solve(&instance).finish, Some(7));
}

#[test]
fn a_total_below_a_schedule_is_left_out() {
    let plan = sample("schedule-total-plan.json", &[]);
    let schedule = Schedule::read(path("tests/formats/tables/cases/schedule-total.csv"), &plan);
    let schedule = schedule.unwrap();
    assert_eq!(plan.check(&schedule).unwrap().violations, []);
    assert_says(&schedule.warnings()[0], &["row 4 (\"Total\") is a total"]);
}
