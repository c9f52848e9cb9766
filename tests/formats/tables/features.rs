//! The columns for format 2. Each table is compared with the same plan in JSON.

use mspacs::Instance;

use super::{DATED, notes, parse, read, tasks};
use crate::{assert_refused, assert_says, plan};

const PLAIN: &[&str] = &["deadline 40", "discount-rate 0.002"];

#[track_caller]
fn assert_is(instance: &Instance, keys: &str) {
    assert_eq!(instance.to_json(), plan(keys).unwrap().to_json());
}

#[test]
fn targets_choices_and_late_payments_have_columns() {
    let text = "ID,Duration,Cost,Revenue,Payment delay,Target,Late cost,Early cost,Optional,Package,Predecessors,Max lag\n\
        a,2,100,500,20,10,50,5,,,,\nb,1,,30,,,,,yes,,a,2\nc,1,,40,,,,,,shed,,\n";
    assert_is(
        &read(text, PLAIN),
        r#""tasks": [
        {"id": "a", "duration": 2, "cash_flow": -100, "target": 10, "late_cost": 50, "early_cost": 5,
         "payments": [{"at": "finish", "offset": 20, "amount": 500}]},
        {"id": "b", "duration": 1, "cash_flow": 30, "optional": true},
        {"id": "c", "duration": 1, "cash_flow": 40, "package": "shed"}],
        "precedences": [{"from": "a", "to": "b", "max_lag": 2}]"#,
    );
}

#[test]
fn stocks_are_named_with_their_quantities() {
    let text = "ID,Duration,Consumes,Produces\na,2,steel[25],beams: 4\nb,1,3 beams,\n";
    assert_refused(parse(text, PLAIN), &["no task produces \"steel\"", "--capacity"]);
    assert_is(
        &read(text, &[PLAIN, &["capacity steel=30"]].concat()),
        r#""stocks": [{"id": "steel", "level": 30}, {"id": "beams", "level": 0}], "tasks": [
        {"id": "a", "duration": 2, "consumes": {"steel": 25}, "produces": {"beams": 4}},
        {"id": "b", "duration": 1, "consumes": {"beams": 3}}]"#,
    );
}

#[test]
fn a_cost_by_the_period_spans_the_tasks_of_its_row() {
    let text =
        "ID,Outline Level,Duration,Span cost (per week)\ncrane,1,,200\na,2,2,\nb,2,1,\nc,1,1,\n";
    assert_is(
        &read(text, PLAIN),
        r#""spans": [{"id": "crane", "tasks": ["a", "b"], "cost": 40}],
        "tasks": [{"id": "a", "duration": 2}, {"id": "b", "duration": 1}, {"id": "c", "duration": 1}]"#,
    );
}

#[test]
fn a_task_has_a_row_for_each_mode() {
    let text = "Activity,Mode,Duration,Cost,Resources,Predecessors\n\
        dig,,1,,,\nframe,own,8,900,crew[2],dig\nframe,bought,5,1400,,dig\nroof,,2,,,frame\n";
    for text in [text, &text.replace("frame,bought,5,1400,,dig", ",bought,5,1400,,")] {
        let instance = read(text, PLAIN);
        assert_is(
            &instance,
            r#""resources": [{"id": "crew", "capacity": 2}], "tasks": [{"id": "dig", "duration": 1},
            {"id": "frame", "modes": [{"id": "own", "duration": 8, "cash_flow": -900, "demands": {"crew": 2}},
                {"id": "bought", "duration": 5, "cash_flow": -1400, "demands": {}}]},
            {"id": "roof", "duration": 2}],
            "precedences": [{"from": "dig", "to": "frame"}, {"from": "frame", "to": "roof"}]"#,
        );
        assert_says(&notes(&instance), &["Modes: \"frame\" (\"own\", \"bought\")"]);
    }
    assert_refused(parse(&text.replace(",,dig", ",,roof"), PLAIN), &["row 4", "give it in row 3"]);
    assert_refused(
        parse(&text.replace("bought,5", "bought,"), PLAIN),
        &["row 4", "give a duration"],
    );
}

#[test]
fn a_summary_counts_one_mode_of_each_task() {
    let text =
        "ID,Outline Level,Mode,Duration,Cost\ns,1,,8,900\na,2,own,8,900\na,2,bought,5,1400\n";
    assert_eq!(tasks(&read(text, PLAIN)), "a:0");
}

#[test]
fn any_one_of_some_resources_is_a_mode_for_each() {
    assert_is(
        &read("ID,Duration,Resources\nweld,3,\"Ann or Bob[50%], OR nurse\"\n", PLAIN),
        r#""resources": [{"id": "Ann", "capacity": 1}, {"id": "Bob", "capacity": 1}, {"id": "OR nurse", "capacity": 1}],
        "tasks": [{"id": "weld", "duration": 3, "modes": [{"id": "Ann", "demands": {"Ann": 1, "OR nurse": 1}},
            {"id": "Bob", "demands": {"Bob": 0.5, "OR nurse": 1}}]}]"#,
    );
    let many = format!("ID,Duration,Resources\nweld,3,{}\n", "a or b or c;".repeat(5));
    assert_refused(parse(&many, PLAIN), &["more than 100 crews"]);
}

#[test]
fn a_calendar_shows_its_days() {
    let instance = read("ID,Duration,Calendar\na,6,Mon-Sat\nb,6,Standard\n", DATED);
    assert_eq!(instance.timeline().unwrap().start_period("2027-03-08"), Ok(6));
    assert_eq!(instance.tasks()[0].work_calendar, None);
    let week = instance.work_calendars()[instance.tasks()[1].work_calendar.unwrap()].working_days;
    assert_eq!(week, Some([true, true, true, true, true, false, false]));
}
