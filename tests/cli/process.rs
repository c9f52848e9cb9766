//! Signals, pipes and terminals.

use std::process::{Child, Stdio};
use std::time::Duration;

use super::*;

/// Starts a long solve, and waits until its trace shows a schedule.
fn solving(folder: &Folder, outputs: &str) -> Child {
    let line = format!("solve plan.json --time-limit 3600 --threads 1 --trace trace.csv {outputs}");
    let mut command = folder.command(&line);
    let mut child = command.stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap();
    let has_value = |row: &str| row.split(',').nth(1).is_some_and(|v| v.parse::<f64>().is_ok());
    while !fs::read_to_string(folder.path("trace.csv")).is_ok_and(|t| t.lines().any(has_value)) {
        assert_eq!(child.try_wait().unwrap(), None);
        std::thread::sleep(Duration::from_millis(10));
    }
    child
}

fn interrupt(child: Child, status: i32) -> Printed {
    let kill = Command::new("sh").args(["-c", &format!("kill -INT {}", child.id())]).status();
    assert!(kill.unwrap().success());
    Printed::expecting(child.wait_with_output().unwrap(), status)
}

#[test]
fn ctrl_c_writes_the_best_schedule_so_far() {
    let folder = Folder::with(&hard_plan());
    let printed = interrupt(solving(&folder, "-o out.json"), 0);
    assert_says(&printed.out, &["interrupted", "Wrote out.json"]);
    assert_eq!(folder.json("out.json")["stop_reason"], "cancelled");
    folder.run("check plan.json out.json", 0);
}

#[test]
fn an_output_that_fails_after_the_solve_costs_no_other() {
    let folder = Folder::with(&hard_plan());
    fs::create_dir(folder.path("gone")).unwrap();
    let child = solving(&folder, "-o gone/out.json -o out.json");
    fs::remove_dir(folder.path("gone")).unwrap();
    assert_says(&interrupt(child, 1).err, &["gone/out.json"]);
    assert_eq!(folder.starts("out.json").len(), 100);
}

#[test]
fn a_closed_pipe_changes_neither_the_files_nor_the_exit_status() {
    let folder = Folder::with(&depot());
    for (line, status) in [
        ("solve plan.json -o out.json --discount-rate 0.1", 0),
        ("check plan.json out.json", 0),
        ("check plan.json out.json --deadline 5", 1),
        ("convert plan.json -o copy.json", 0),
        ("solve missing.json", 2),
        ("--help", 0),
    ] {
        let (_, pipe) = std::io::pipe().unwrap();
        let ended = folder.command(line).stderr(pipe.try_clone().unwrap()).stdout(pipe).status();
        assert_eq!(ended.unwrap().code(), Some(status), "{line}");
    }
}

/// util-linux's `script` lends the command a terminal.
#[cfg(target_os = "linux")]
#[test]
fn a_terminal_gets_a_bar_with_the_value_and_the_gap() {
    let folder = Folder::with(&hard_plan());
    let line = "\"$MSPACS\" solve plan.json --iterations 1 --mip none -o out.json";
    let mut script = Command::new("script");
    script.args(["--quiet", "--return", "--command", line, "screen.txt"]);
    script.envs([("MSPACS", MSPACS), ("TERM", "xterm"), ("SHELL", "/bin/sh")]);
    let screen = Printed::expecting(script.current_dir(folder.path(".")).output().unwrap(), 0).out;
    let (bar, summary) = screen.rsplit_once("\u{1b}[2K").expect("the bar is wiped");
    assert_says(bar, &["] ", "  NPV ", "  gap "]);
    assert!(summary.starts_with("100 tasks"), "{summary}");
}
