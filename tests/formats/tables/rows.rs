//! Summaries, totals and second tables.

use super::{DATED, cash_flows, links, notes, parse, read, tasks, warnings};
use crate::{assert_refused, assert_says};

#[test]
fn a_summary_is_found_by_any_sign_and_binds_its_tasks() {
    for (sign, text) in [
        (
            "outline levels",
            "ID,Name,Outline Level,Duration,Predecessors,Cost\na,A,1,1,,5\ns,S,1,5,a,30\nb,B,2,2,,10\nc,C,2,3,,20\nd,D,1,4,s,1",
        ),
        (
            "outline numbers",
            "ID,Name,WBS,Duration,Predecessors,Cost\na,A,1,1,,5\ns,S,2,5,a,30\nb,B,2.1,2,,10\nc,C,2.2,3,,20\nd,D,3,4,s,1",
        ),
        (
            "parents",
            "ID,Name,Parent,Duration,Predecessors,Cost\na,A,,1,,5\nb,B,s,2,,10\nc,C,s,3,,20\ns,S,,5,a,30\nd,D,,4,s,1",
        ),
        (
            "indentation",
            "ID,Name,Duration,Predecessors,Cost\na,A,1,,5\ns,S,5,a,30\nb,  B,2,,10\nc,  C,3,,20\nd,D,4,s,1",
        ),
        (
            "empty durations",
            "ID,Name,Duration,Predecessors,Cost\na,A,1,,5\ns,S,,a,30\nb,B,2,,10\nc,C,3,,20\nt,T,,,\nd,D,4,s,1",
        ),
    ] {
        let instance = read(text, &[]);
        assert_eq!(tasks(&instance), "a:1 b:2 c:3 d:4", "{sign}");
        assert_eq!(links(&instance), "a>b a>c b>d c>d", "{sign}");
        assert_eq!(cash_flows(&instance), [-5.0, -10.0, -20.0, -1.0], "{sign}");
        assert_says(&notes(&instance), &[&format!("Summaries, by {sign}")]);
    }
    let dotted = read("ID,Duration,Predecessors\n1,5,\n1.1,2,\n1.10,3,\n2,1,1\n", &[]);
    assert_eq!((&*tasks(&dotted), &*links(&dotted)), ("1.1:2 1.10:3 2:1", "1.1>2 1.10>2"));
}

#[test]
fn a_row_that_its_own_rows_wait_for_is_a_task() {
    let instance = read("ID,Duration,Predecessors\n1,5,\n1.1,2,1\n", &[]);
    assert_eq!((&*tasks(&instance), &*links(&instance)), ("1:5 1.1:2", "1>1.1"));
}

#[test]
fn money_that_only_a_summary_has_moves_at_its_finish() {
    let instance =
        read("ID,Outline Level,Duration,Cost,Revenue\ns,1,5,40,900\nb,2,2,10,\nc,2,3,20,\n", DATED);
    assert_eq!((&*tasks(&instance), &*links(&instance)), ("s:0 b:2 c:3", "b>s c>s"));
    assert_eq!(cash_flows(&instance), [890.0, -10.0, -20.0]);
    assert_says(&warnings(&instance), &["has 40 under \"Cost\", but its rows add up to 30"]);
}

#[test]
fn totals_are_not_tasks() {
    for total in ["Total,,5,30", ",Grand total,,30", "9,Project total,5,30", ",,5,30", "Summe,,,30"]
    {
        let instance = read(&format!("ID,Name,Duration,Cost\n1,A,2,10\n2,B,3,20\n{total}\n"), &[]);
        assert_eq!(tasks(&instance), "1:2 2:3", "{total}");
        assert_says(&warnings(&instance), &["row 4", "is a total"]);
    }
    let survey = read("ID,Name,Duration\n1,A,2\n2,Total station survey,3\n", &[]);
    assert_eq!(tasks(&survey), "1:2 2:3");
}

#[test]
fn a_second_table_is_left_out() {
    let instance = read("ID,Name,Duration\n1,A,2\n\nResource,Units,Rate\nCrane,1,500\n", &[]);
    assert_eq!(tasks(&instance), "1:2");
    assert_says(&warnings(&instance), &["a second table begins at row 4"]);
}

#[test]
fn a_task_that_lacks_its_duration_is_refused() {
    let text = "ID,Name,Duration,Predecessors\n1,A,2,\n2,B,,1\n";
    assert_refused(parse(text, &[]), &["row 3, column \"Duration\"", "0 for a milestone"]);
}

#[test]
fn an_inactive_task_is_left_out_with_its_links() {
    let instance =
        read("ID,Active,Duration,Predecessors\n1,Yes,2,\n2,No,1,1\n3,Yes,1,\"1,2\"\n", &[]);
    assert_eq!((&*tasks(&instance), &*links(&instance)), ("1:2 3:1", "1>3"));
    assert_says(&warnings(&instance), &["row 3", "is not active"]);
}
