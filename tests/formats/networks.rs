use mspacs::{InputFormat, Instance, ReadOptions, Result};

use crate::{as_saved, assert_refused};

pub const RCP: &str = "5 2\n4 3\n0 0 0 2 2 3\n3 2 0 1 4\n4 1 3\n  1 5\n2 0 2 1 5\n0 0 0 0\n";
pub const SM: &str = "\
************************************************************************
projects                      :  1
jobs (incl. supersource/sink ):  5
horizon                       :  9
RESOURCES
  - renewable                 :  2   R
  - nonrenewable              :  0   N
  - doubly constrained        :  0   D
************************************************************************
PRECEDENCE RELATIONS:
jobnr.    #modes  #successors   successors
   1        1          2           2   3
   2        1          1           4
   3        1          1           5
   4        1          1           5
   5        1          0
************************************************************************
REQUESTS/DURATIONS:
jobnr. mode duration  R 1  R 2
------------------------------------------------------------------------
  1      1     0       0    0
  2      1     3       2    0
  3      1     4       1    3
  4      1     2       0    2
  5      1     0       0    0
************************************************************************
RESOURCEAVAILABILITIES:
  R 1  R 2
    4    3
************************************************************************
";

fn parse(bytes: impl AsRef<[u8]>, format: InputFormat) -> Result<Instance> {
    let mut options = ReadOptions::default();
    options.set_cash_flow_seed(1_234_567);
    Instance::parse(bytes.as_ref(), format, &options)
}

#[test]
fn both_formats_give_the_network_with_the_pinned_draw() {
    // The first three outputs of SplitMix64 from the seed 1234567.
    let drawn =
        [6_457_827_717_110_365_317_u64, 3_203_168_211_198_807_973, 9_817_491_932_198_370_423];
    let [two, three, four] = drawn.map(|draw| (draw % 1501) as i32 - 500);
    let expected = crate::json(&format!(
        r#"{{"deadline": 17, "discount_rate": 0.0009387127031117437,
        "resources": [{{"id": "R1", "capacity": 4}}, {{"id": "R2", "capacity": 3}}],
        "tasks": [{{"id": "1", "duration": 0}},
            {{"id": "2", "duration": 3, "cash_flow": {two}, "demands": {{"R1": 2}}}},
            {{"id": "3", "duration": 4, "cash_flow": {three}, "demands": {{"R1": 1, "R2": 3}}}},
            {{"id": "4", "duration": 2, "cash_flow": {four}, "demands": {{"R2": 2}}}},
            {{"id": "5", "duration": 0}}],
        "precedences": [{{"from": 1, "to": 2}}, {{"from": 1, "to": 3}}, {{"from": 2, "to": 4}},
            {{"from": 3, "to": 5}}, {{"from": 4, "to": 5}}]}}"#
    ));
    for (text, format) in [(SM, InputFormat::Psplib), (RCP, InputFormat::Patterson)] {
        for bytes in as_saved(text) {
            assert_eq!(parse(bytes, format), expected);
        }
    }
}

#[test]
fn the_draw_spans_the_range_of_the_recipe() {
    let instance =
        parse(format!("20000 0\n{}", "1 0\n".repeat(20_000)), InputFormat::Patterson).unwrap();
    let amounts = || instance.tasks().iter().map(|task| task.cash_flow as i32);
    assert_eq!((amounts().min(), amounts().max()), (Some(-500), Some(1000)));
}

#[test]
fn without_a_seed_the_error_asks_for_one() {
    let parsed = Instance::parse(SM.as_bytes(), InputFormat::Psplib, &ReadOptions::default());
    assert_refused(parsed, &["--cash-flow-seed"]);
}

#[test]
fn a_file_cut_anywhere_is_refused_as_truncated() {
    for end in 1..=SM.rfind("3\n").unwrap() + 1 {
        assert_refused(parse(&SM[..end], InputFormat::Psplib), &["truncated"]);
    }
    for end in 1..RCP.len() - 1 {
        assert_refused(parse(&RCP[..end], InputFormat::Patterson), &["line", "truncated"]);
    }
}

#[test]
fn each_fault_is_named_with_its_line() {
    let sm = |old, new| parse(SM.replace(old, new), InputFormat::Psplib);
    assert_refused(sm("0   N", "2   N"), &["line 7", "multi-mode"]);
    assert_refused(
        sm("2        1 ", "2        3 "),
        &["line 13", "job 2 has 3 modes", "multi-mode"],
    );
    assert_refused(
        sm("1           4", "1           9"),
        &["line 13", "successor of job 2 is \"9\""],
    );
    assert_refused(sm("1           4", "1           4 5"), &["line 13", "\"5\" follows"]);
    assert_refused(sm("1           4", "2           4"), &["line 13", "missing"]);
    assert_refused(sm("1           4", "1           1"), &["cycle"]);
    assert_refused(sm("  3      1     4       1    3\n", ""), &["line 23", "job 3 is due"]);
    let two = RCP.replace("3 2 0", "-3 NaN 0");
    assert_refused(
        parse(two, InputFormat::Patterson),
        &["2 errors", "line 4", "\"-3\"", "\"NaN\""],
    );
    assert_refused(parse(format!("{RCP}7"), InputFormat::Patterson), &["line 9", "\"7\" follows"]);
}
