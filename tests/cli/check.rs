use super::*;

#[test]
fn a_solved_schedule_passes_from_json_and_from_csv() {
    let folder = Folder::with(&depot());
    folder.run("solve plan.json -o out.json -o out.csv", 0);
    for schedule in ["out.json", "out.csv"] {
        let printed = folder.run(&format!("check plan.json {schedule}"), 0);
        assert_eq!(printed.out, "The schedule is feasible.\nNPV 497.57\n");
    }
    assert_says(&folder.run("check plan.json out.json --deadline 39", 1).out, &["1 rule:"]);
}

#[test]
fn every_broken_rule_is_listed_and_the_schedule_is_valued() {
    let folder = Folder::with(&depot());
    folder.write("mine.json", depot_schedule([0, 2, 39]));
    let printed = folder.run("check plan.json mine.json", 1);
    let rules =
        ["3 rules", "after the deadline", "\"dig\" -> \"pour\"", "\"crane\" is over", "NPV 501."];
    assert_says(&printed.out, &rules);
}

#[test]
fn an_unreadable_schedule_is_bad_input_and_not_a_failed_check() {
    let folder = Folder::with(&depot());
    folder.write("mine.json", "{\"tasks\": [");
    assert_says(&folder.run("check plan.json mine.json", 2).err, &["mine.json"]);
    assert_says(&folder.run("check plan.json missing.json", 2).err, &["missing.json"]);
}
