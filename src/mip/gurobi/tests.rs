//! The back end on a test double of Gurobi's library.

#[path = "../../../tests/gurobi/double.rs"]
mod double;

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Barrier;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use rand::{RngExt, SeedableRng};
use rand_xoshiro::Xoshiro256PlusPlus;

use super::*;
use crate::mip::Verdict;
use crate::model::ErrorKind;
use double::Double;

fn load(macros: &[&str]) -> (Double, Gurobi) {
    let double = Double::build(macros);
    let gurobi = Gurobi::load(Some(&double.library), |_| false).unwrap();
    (double, gurobi)
}

fn refusal(path: &Path) -> String {
    let error = Gurobi::load(Some(path), |_| false).err().unwrap();
    assert_eq!(error.kind(), ErrorKind::Solver);
    error.to_string()
}

/// Choose half of some equal items: a search by bounds alone must try nearly every half.
fn choose_half(items: usize) -> Program {
    let mut program = Program::new(vec![1.0; items]);
    program.add_row((0..items).map(|item| (item, 1.0)), (items / 2) as f64);
    program
}

fn random_program(seed: u64) -> Program {
    let mut random = Xoshiro256PlusPlus::seed_from_u64(seed);
    let mut program = Program::new((0..8).map(|_| random.random_range(-9.0..9.0)).collect());
    for _ in 0..seed % 6 {
        let terms = (0..8).map(|column| (column, f64::from(random.random_range(-3..=3))));
        let terms: Vec<_> = terms.filter(|term| term.1 != 0.0).collect();
        program.add_row(terms, random.random_range(-4..3).into());
    }
    program
}

fn assert_solves_exactly(gurobi: &Gurobi, program: &Program) -> Verdict {
    let points = (0..256).map(|bits| (0..8).map(|bit| bits >> bit & 1 == 1).collect::<Vec<_>>());
    let best = points.filter(|x| program.admits(x)).map(|x| program.value(&x)).reduce(f64::max);
    let outcome = gurobi.solve(program, &Request::TO_THE_END).unwrap();
    assert_eq!(outcome.values.as_ref().map(|x| program.value(x)), best);
    if let Some(best) = best {
        assert!(program.admits(&outcome.values.unwrap()));
        assert!((outcome.bound - best).abs() < 1e-9);
    }
    assert_eq!(outcome.verdict, best.map_or(Verdict::Infeasible, |_| Verdict::Optimal));
    outcome.verdict
}

#[test]
fn agrees_with_enumeration_on_both_ways_to_make_an_environment() {
    for version in ["MAJOR=10", "MAJOR=12"] {
        let (double, gurobi) = load(&[version]);
        let solve = |seed| assert_solves_exactly(&gurobi, &random_program(seed));
        let verdicts: Vec<_> = (0..100).map(solve).collect();
        assert!(verdicts.contains(&Verdict::Optimal) && verdicts.contains(&Verdict::Infeasible));
        drop(gurobi);
        assert_eq!(double.journal("new environment").len(), 1);
        double.assert_all_freed();
    }
}

#[test]
fn passes_on_each_setting_for_one_solve_only() {
    let (double, gurobi) = load(&[]);
    let start = [true, false, false, false, false, false, false, false];
    let request = Request {
        start: Some(&start),
        time_limit: Some(Duration::from_secs(3600)),
        node_limit: Some(0),
        absolute_gap: 0.25,
        threads: 3,
        ..Request::TO_THE_END
    };
    let stopped = gurobi.solve(&choose_half(8), &request).unwrap();
    let values = Some(start.to_vec());
    assert_eq!(stopped, Outcome { verdict: Verdict::Stopped, values, bound: f64::INFINITY });
    assert_eq!(gurobi.solve(&choose_half(8), &Request::TO_THE_END).unwrap().bound, 4.0);
    assert_eq!(
        double.journal("solve"),
        [
            "solve start=feasible threads=3 gap=0 absolute_gap=0.25 nodes=0 timed=1 status=8",
            "solve start=none threads=1 gap=0 absolute_gap=0 nodes=1e+100 timed=0 status=2",
        ]
    );
}

#[test]
fn a_time_limit_or_an_interrupt_ends_an_endless_solve() {
    let (_double, gurobi) = load(&[]);
    let timed = Request { time_limit: Some(Duration::from_millis(50)), ..Request::TO_THE_END };
    assert_eq!(gurobi.solve(&choose_half(80), &timed).unwrap().verdict, Verdict::Stopped);

    let polls = AtomicUsize::new(0);
    let request =
        Request { interrupted: &|| polls.fetch_add(1, Relaxed) > 500, ..Request::TO_THE_END };
    let outcome = gurobi.solve(&choose_half(80), &request).unwrap();
    assert_eq!((outcome.verdict, outcome.bound), (Verdict::Stopped, 80.0));
    assert_eq!(choose_half(80).value(&outcome.values.unwrap()), 40.0);
}

#[test]
fn a_panic_in_the_callback_reaches_the_caller_and_frees_the_model() {
    let (_double, gurobi) = load(&["TOKENS=1"]);
    let polls = AtomicUsize::new(0);
    let interrupted = &|| polls.fetch_add(1, Relaxed) > 5 && panic!("in the callback");
    let solve = || gurobi.solve(&choose_half(80), &Request { interrupted, ..Request::TO_THE_END });
    assert!(catch_unwind(AssertUnwindSafe(solve)).is_err());
    assert_solves_exactly(&gurobi, &random_program(1));
}

#[test]
fn a_full_server_holds_up_no_call_and_its_late_answer_is_freed() {
    let double = Double::build(&["QUEUE=1"]);
    let gurobi = Gurobi::load(Some(&double.library), |_| true).unwrap();
    let timed = Request { time_limit: Some(Duration::from_millis(30)), ..Request::TO_THE_END };
    assert_eq!(gurobi.solve(&choose_half(8), &timed).unwrap().verdict, Verdict::Stopped);
    assert!(gurobi.warning().unwrap().contains("its server may be full"));
    drop(gurobi);
    double.admit();
    while double.journal("free environment").is_empty() {
        std::thread::yield_now();
    }
    double.assert_all_freed();
}

#[test]
fn a_solve_uses_the_server_once_it_has_room() {
    let double = Double::build(&["QUEUE=1"]);
    let gurobi = Gurobi::load(Some(&double.library), |_| true).unwrap();
    double.admit();
    assert_solves_exactly(&gurobi, &random_program(1));
    assert_eq!(gurobi.warning(), None);
}

#[test]
fn threads_take_turns_at_one_environment() {
    let (double, gurobi) = load(&[]);
    let borrowed = gurobi.shared.borrow(|| false).unwrap().unwrap();
    let timed = Request { time_limit: Some(Duration::from_millis(30)), ..Request::TO_THE_END };
    assert_eq!(gurobi.solve(&choose_half(8), &timed).unwrap().verdict, Verdict::Stopped);

    let polls = AtomicUsize::new(0);
    let is_waiting = Barrier::new(2);
    let interrupted = &|| polls.fetch_add(1, Relaxed) == 2 && (is_waiting.wait(), false).1;
    let solve = || gurobi.solve(&choose_half(8), &Request { interrupted, ..Request::TO_THE_END });
    std::thread::scope(|scope| {
        let waiting = scope.spawn(solve);
        is_waiting.wait();
        drop(borrowed);
        assert_eq!(waiting.join().unwrap().unwrap().verdict, Verdict::Optimal);
    });
    drop(gurobi);
    assert_eq!(double.journal("new environment").len(), 1);
    double.assert_all_freed();
}

#[test]
fn each_status_has_its_meaning() {
    let meaning = |status| {
        let (_double, gurobi) = load(&[status]);
        gurobi
            .solve(&choose_half(4), &Request::TO_THE_END)
            .map(|outcome| (outcome.verdict, outcome.bound))
    };
    assert_eq!(meaning("STATUS=4"), Ok((Verdict::Infeasible, f64::NEG_INFINITY)));
    assert_eq!(meaning("STATUS=12"), Ok((Verdict::Stopped, f64::INFINITY)));
    assert_eq!(meaning("STATUS=17"), Ok((Verdict::Stopped, f64::INFINITY)));
    assert!(meaning("STATUS=5").unwrap_err().to_string().contains("ended with status 5"));
}

#[test]
fn a_failed_solve_quotes_gurobi() {
    for (code, words) in [
        ("SOLVE_ERROR=10001", "could not solve (error 10001: The solve failed)"),
        ("SOLVE_ERROR=10010", "is for smaller models (error 10010: The solve failed)"),
    ] {
        let (double, gurobi) = load(&[code]);
        let error = gurobi.solve(&choose_half(4), &Request::TO_THE_END).unwrap_err();
        assert!(error.kind() == ErrorKind::Solver && error.to_string().contains(words), "{error}");
        drop(gurobi);
        double.assert_all_freed();
    }
}

#[test]
fn names_a_missing_licence() {
    let double = Double::build(&["TOKENS=0"]);
    let message = refusal(&double.library);
    assert!(message.contains("no licence for its C API (error 10009: No token is free)"));
    double.assert_all_freed();
}

#[test]
fn names_an_old_version_and_a_missing_function() {
    for (change, words) in [
        ("MAJOR=9", "is Gurobi 9.0.0; install version 10"),
        ("GRBterminate=renamed", "has no function GRBterminate;"),
        ("GRBemptyenv=renamed", "has no function GRBemptyenv;"),
    ] {
        let message = refusal(&Double::build(&[change]).library);
        assert!(message.contains(words) && message.contains("gurobi110"), "{message}");
    }
}

#[test]
fn names_a_path_that_holds_no_library() {
    let folder = tempfile::tempdir().unwrap();
    let text = folder.path().join("gurobi.lic");
    std::fs::write(&text, "TYPE=NODE").unwrap();
    for path in [folder.path(), &text, &folder.path().join("absent.so")] {
        assert!(refusal(path).contains(path.to_str().unwrap()));
    }
}

#[test]
fn takes_the_newest_library_in_a_folder() {
    let double = Double::build(&["TOKENS=0"]);
    let newer = double.library.to_str().unwrap().replace("gurobi110", "gurobi130");
    std::fs::copy(&double.library, &newer).unwrap();
    assert!(refusal(double.home.path()).contains(&newer));
}
