//! Units of time, and what a period is.

use mspacs::PeriodUnit;

use super::{DATED, notes, parse, read, tasks, warnings};
use crate::{assert_refused, assert_says};

#[test]
fn a_unit_in_a_heading_is_understood_or_named_in_an_error() {
    for (heading, periods, unit) in [
        ("Duration (in weeks)", 10, PeriodUnit::Day),
        ("Duration [wks.]", 10, PeriodUnit::Day),
        ("Duration in weeks", 10, PeriodUnit::Day),
        ("duration_weeks", 10, PeriodUnit::Day),
        ("Dauer (Wochen)", 10, PeriodUnit::Day),
        ("Duration (working days)", 2, PeriodUnit::Day),
        ("Duration (h)", 2, PeriodUnit::Hour),
        ("Duration (months)", 2, PeriodUnit::Month),
        ("Duration (years)", 24, PeriodUnit::Month),
    ] {
        let instance = read(&format!("ID,{heading}\nA,2\n"), &["start-date 2027-03-01"]);
        let found = (instance.tasks()[0].duration, instance.timeline().unwrap().unit());
        assert_eq!(found, (periods, unit), "{heading}");
    }
    for unit in ["man-hours", "shifts", "sprints", "moons"] {
        let text = format!("ID,Duration ({unit})\nA,2\n");
        assert_refused(parse(&text, DATED), &[&format!("{unit:?} is not understood"), "--column"]);
        let settled = read(&text, &[&format!("column duration (days)=Duration ({unit})")]);
        assert_eq!(tasks(&settled), "A:2");
    }
}

#[test]
fn the_period_is_the_longest_that_is_exact() {
    for (cells, expected, period) in [
        (["2 weeks", "1 wk"], "A:2 B:1", "weeks"),
        (["2 weeks", "3"], "A:10 B:3", "days"),
        (["16 hrs", "1 day"], "A:2 B:1", "days"),
        (["0.5", "1d 2h"], "A:4 B:10", "hours"),
        (["30 min", "1 h"], "A:30 B:60", "minutes"),
    ] {
        let instance = read(&format!("ID,Duration\nA,{}\nB,{}\n", cells[0], cells[1]), &[]);
        assert_eq!(tasks(&instance), expected);
        assert_says(&notes(&instance), &[&format!("Periods: {period}")]);
    }
    let rounded = read("ID,Duration\nA,90 min\n", DATED);
    assert_eq!(tasks(&rounded), "A:2");
    assert_says(&warnings(&rounded), &["1.50 hours, which is rounded up to 2"]);
}

#[test]
fn elapsed_days_count_the_weekend_and_working_days_do_not() {
    let instance = read("ID,Duration,Predecessors\nPour,5 days,\nCure,3 edays,Pour\n", DATED);
    assert_eq!(tasks(&instance), "Pour:5 Cure:3");
    assert_eq!(instance.timeline().unwrap().start_period("2027-03-08"), Ok(7));
    let calendars: Vec<_> = instance.tasks().iter().map(|task| task.work_calendar).collect();
    assert_eq!((calendars, &*instance.work_calendars()[0].id), (vec![Some(0), None], "Mon-Fri"));
}

#[test]
fn a_duration_may_come_from_a_start_and_a_finish() {
    for (dates, expected) in [
        ("2027-03-04,2027-03-09", "A:4"),
        ("2027-03-04,2027-03-04", "A:1"),
        ("2027-03-04,2027-03-07", "A:4"),
        ("2027-03-04 13:00,2027-03-05 10:00", "A:6"),
    ] {
        let instance = read(&format!("ID,Start,Finish\nA,{dates}\n"), &[]);
        assert_eq!(tasks(&instance), expected, "{dates}");
        assert_says(&notes(&instance), &["from 2027-03-04"]);
    }
    let backwards = parse("ID,Start,Finish\nA,2027-03-04,2027-03-01\n", &[]);
    assert_refused(backwards, &["row 2", "before the start"]);
}

#[test]
fn a_duration_of_0_between_distant_dates_gets_a_warning() {
    let text = "ID,Start,Finish,Duration\nA,2027-03-01,2027-03-05,0\n";
    assert_says(&warnings(&read(text, &[])), &["takes no time", "--column duration="]);
    assert_eq!(tasks(&read(text, &["column duration="])), "A:5");
}

#[test]
fn a_constraint_becomes_a_window() {
    let text = "ID,Duration,Constraint Type,Constraint Date\nA,2,Start No Earlier Than,2027-03-03\n\
        B,2,Finish No Later Than,2027-03-05\nC,2,Must Finish On,2027-03-05\nD,2,As Soon As Possible,NA\n";
    let instance = read(text, DATED);
    let windows: Vec<_> =
        instance.tasks().iter().map(|t| [t.release, t.due, t.fixed_start]).collect();
    assert_eq!(
        windows,
        [[Some(2), None, None], [None, Some(5), None], [None, None, Some(3)], [None; 3]]
    );
}
