//! How links name their tasks, types and lags.

use super::{links, parse, read, warnings};
use crate::{assert_refused, assert_says};

#[test]
fn a_link_is_read_however_it_is_spelled() {
    for (cell, expected) in [
        ("None", ""),
        ("N/A", ""),
        ("—", ""),
        ("A and B", "A>C B>C"),
        ("['A', 'B']", "A>C B>C"),
        ("Dig, deep; pour", "A>C B>C"),
        ("1, 2", "A>C B>C"),
        ("AFF-1 wk", "A>CFF-5"),
        ("A+50%", "A>C+2"),
        ("B (SS+3)", "B>CSS+3"),
        ("Pour SF+1d", "B>CSF+1"),
    ] {
        let text = format!(
            "ID,Name,Duration,Predecessors\nA,\"Dig, deep\",4,\nB,Pour,2,\nC,Cure,1,\"{cell}\"\n"
        );
        assert_eq!(links(&read(&text, &[])), expected, "{cell}");
    }
}

#[test]
fn a_link_stated_from_both_ends_is_one() {
    let instance =
        read("ID,Duration,Predecessors,Successors\nA,1,,\"B, C\"\nB,1,ASS,\nC,1,,\n", &[]);
    assert_eq!(links(&instance), "A>BSS A>C");
}

#[test]
fn types_and_lags_may_have_their_own_columns() {
    let text = "ID;Duration;Predecessors;Link type;Lag (weeks)\nA;1\nB;1\nC;1;A, B;SS, FF;1, 2\n";
    assert_eq!(links(&read(text, &[])), "A>CSS+5 B>CFF+10");
}

#[test]
fn row_numbers_in_place_of_ids_get_a_warning() {
    let instance = read("ID,Duration,Predecessors\nA,1,\nB,1,1\n", &[]);
    assert_says(&warnings(&instance), &["do not fit the ids", "row number"]);
}

#[test]
fn a_link_that_names_no_single_task_is_refused() {
    let text = "Name,Duration,Predecessors\nDig,1,\nDig,1,\nPour,1,Dig\n";
    assert_refused(parse(text, &[]), &["row 4", "several rows are called \"Dig\""]);
    assert_refused(parse(&text.replace(",Dig\n", ",Pour\n"), &[]), &["linked to itself"]);
    assert_refused(
        parse("ID,Duration,Predecessors\n10,1,\n20,1,10\n30,1,2\n", &[]),
        &["no task \"2\""],
    );
    let unknown_unit = "ID,Duration,Predecessors\nA,1,\nB,1,A+2 shifts\n";
    assert_refused(parse(unknown_unit, &[]), &["\"shifts\" is not understood"]);
}

#[test]
fn ids_under_a_strange_heading_are_pointed_out() {
    let text = "Letter,Name,Duration,Predecessors,Lead/Lag\nA,Dig,3,,\nB,Pour,2,A,-1\n";
    assert_refused(parse(text, &[]), &["such as \"A\"", "--column id=Letter"]);
    assert_eq!(links(&read(text, &["column id=Letter"])), "A>B-1");
}

#[test]
fn a_mistyped_link_that_matches_a_remark_is_still_a_missing_task() {
    let text = "ID,Duration,Predecessors,Zone\nA,3,,X\nB,2,A,Y\nC,2,X,Z\n";
    assert_refused(parse(text, &[]), &["there is no task \"X\""]);
}
