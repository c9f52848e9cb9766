//! The command, run as a user runs it.
#![cfg(feature = "cli")]

mod check;
mod convert;
mod docs;
mod files;
#[cfg(unix)]
mod process;
mod solve;
mod what_if;

use std::fs;
use std::path::PathBuf;
use std::process::{Command, Output};

use serde_json::{Value, json};

const MSPACS: &str = env!("CARGO_BIN_EXE_mspacs");

/// A scratch folder to run in, which starts with `plan.json`.
struct Folder(tempfile::TempDir);

impl Folder {
    fn with(plan: &Value) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        folder.write("plan.json", plan);
        folder
    }

    fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    fn write(&self, name: &str, content: impl ToString) {
        fs::write(self.path(name), content.to_string()).unwrap();
    }

    fn text(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    fn json(&self, name: &str) -> Value {
        serde_json::from_str(&self.text(name)).unwrap()
    }

    fn starts(&self, name: &str) -> Vec<i64> {
        let schedule = self.json(name);
        let tasks = schedule["tasks"].as_array().unwrap();
        tasks.iter().map(|task| task["start"].as_i64().unwrap()).collect()
    }

    fn command(&self, line: &str) -> Command {
        let mut command = Command::new(MSPACS);
        command.args(line.split_whitespace()).current_dir(self.0.path());
        command
    }

    /// Runs to the end, and insists on the exit status.
    #[track_caller]
    fn run(&self, line: &str, status: i32) -> Printed {
        Printed::expecting(self.command(line).output().unwrap(), status)
    }
}

#[derive(Debug)]
struct Printed {
    out: String,
    err: String,
}

impl Printed {
    #[track_caller]
    fn expecting(output: Output, status: i32) -> Self {
        let [out, err] = [output.stdout, output.stderr].map(|b| String::from_utf8(b).unwrap());
        assert_eq!(output.status.code(), Some(status), "{out}{err}");
        Self { out, err }
    }
}

#[track_caller]
fn assert_says(text: &str, parts: &[&str]) {
    for part in parts {
        assert!(text.contains(part), "no {part:?} in:\n{text}");
    }
}

/// The best schedule starts "dig" at 0, "pour" at 4 and "tidy" at 38.
fn depot() -> Value {
    json!({
        "name": "Depot", "deadline": 40, "discount_rate": 0.002,
        "resources": [{"id": "crane", "capacity": 1}],
        "tasks": [
            {"id": "dig", "duration": 4, "cash_flow": -300, "demands": {"crane": 1}},
            {"id": "pour", "duration": 3, "cash_flow": 900, "demands": {"crane": 1}},
            {"id": "tidy", "duration": 2, "cash_flow": -100, "demands": {"crane": 1}},
        ],
        "precedences": [{"from": "dig", "to": "pour"}],
    })
}

fn depot_schedule(starts: [i32; 3]) -> Value {
    let tasks = ["dig", "pour", "tidy"].into_iter().zip(starts);
    json!({"tasks": Vec::from_iter(tasks.map(|(id, start)| json!({"id": id, "start": start})))})
}

/// Far too hard to prove, so that only a limit or Ctrl-C ends its solve.
fn hard_plan() -> Value {
    let resources = ["a", "b", "c"].map(|id| json!({"id": id, "capacity": 17}));
    let task = |n: i32| {
        let demands = json!({"a": 1 + n * 7 % 11, "b": 1 + n * 5 % 13, "c": 1 + n * 4 % 9});
        let duration = 1 + n * 3 % 10;
        let cash_flow = n * 389 % 1500 - 500;
        json!({"id": n.to_string(), "duration": duration, "cash_flow": cash_flow, "demands": demands})
    };
    let link = |n: i32| json!({"from": (n / 3).to_string(), "to": n.to_string()});
    json!({
        "deadline": 500, "discount_rate": 0.005, "resources": resources,
        "tasks": Vec::from_iter((0..100).map(task)),
        "precedences": Vec::from_iter((1..100).map(link)),
    })
}
