//! Real restricted models through `gurobipy`, whose trial licence covers Python alone.

use std::process::Command;

use super::tests::sample_programs;
use crate::mip::{Highs, Program, Request, Solver, Verdict};

/// The trial licence takes this many columns, and as many rows.
const TRIAL_SIZE: usize = 2000;

fn gurobipy_solution(program: &Program) -> Vec<bool> {
    let file = tempfile::Builder::new().suffix(".lp").tempfile().unwrap();
    std::fs::write(&file, program.to_lp()).unwrap();
    let output = Command::new(std::env::var_os("GUROBIPY_PYTHON").unwrap())
        .arg(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/gurobi/solve_lp.py"))
        .arg(file.path())
        .output()
        .unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    let values = String::from_utf8(output.stdout).unwrap();
    values.split_whitespace().map(|value| value.parse::<f64>().unwrap() > 0.5).collect()
}

#[test]
#[ignore = "make test-gurobipy installs gurobipy"]
fn gurobipy_reaches_the_optimum_of_highs() {
    let mut programs = sample_programs();
    programs.retain(|program| program.objective.len().max(program.limits.len()) <= TRIAL_SIZE);
    assert!(!programs.is_empty());
    for program in programs {
        let highs = Highs.solve(&program, &Request::TO_THE_END).unwrap();
        assert_eq!(highs.verdict, Verdict::Optimal);
        let solution = gurobipy_solution(&program);
        assert!(program.admits(&solution));

        let expected = program.value(&highs.values.unwrap());
        let found = program.value(&solution);
        let columns = program.objective.len();
        let rows = program.limits.len();
        println!("{columns} columns, {rows} rows: HiGHS {expected}, Gurobi {found}");
        assert!((found - expected).abs() <= 1e-6 * expected.abs().max(1.0));
    }
}
