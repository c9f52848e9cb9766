//! The command lines in the manual, run as they are written.

use std::fs;
use std::path::Path;

use crate::{Folder, depot};

fn blocks<'a>(text: &'a str, language: &'a str) -> impl Iterator<Item = &'a str> {
    text.split("```").filter_map(move |block| block.strip_prefix(language)?.strip_prefix('\n'))
}

#[test]
fn each_plan_in_the_guide_to_modelling_gives_the_answer_shown() {
    let sections: Vec<_> = include_str!("../../docs/modelling.md").split("\n## ").skip(1).collect();
    assert!(sections.len() >= 6);
    for section in sections {
        let folder = Folder::with(&depot());
        for (name, content) in ["plan.json", "old.json"].iter().zip(blocks(section, "json")) {
            folder.write(name, content);
        }
        let command = blocks(section, "sh").next().unwrap().strip_prefix("mspacs ").unwrap();
        let out = folder.run(&format!("{command} --iterations 5"), 0).out;
        for shown in blocks(section, "text").next().unwrap().lines() {
            assert!(out.lines().any(|line| line == shown), "{shown}\nis not in\n{out}");
        }
    }
}

#[test]
fn the_commands_in_the_manual_succeed_without_a_warning() {
    let root = Path::new(env!("CARGO_MANIFEST_DIR"));
    let folder = Folder::with(&depot());
    fs::create_dir(folder.path("examples")).unwrap();
    for example in fs::read_dir(root.join("examples")).unwrap().map(|entry| entry.unwrap().path()) {
        if example.is_file() {
            fs::copy(&example, folder.path("examples").join(example.file_name().unwrap())).unwrap();
        }
    }
    let pages = ["algorithm", "command", "tables", "report"].map(|name| format!("docs/{name}.md"));
    for page in pages.iter().map(String::as_str).chain(["README.md"]) {
        let text = fs::read_to_string(root.join(page)).unwrap().replace("\\\n", "");
        let lines = blocks(&text, "sh").flat_map(str::lines);
        let lines = lines.map(|line| line.trim_start_matches("target/release/"));
        let commands: Vec<_> = lines.filter_map(|line| line.strip_prefix("mspacs ")).collect();
        assert!(!commands.is_empty(), "{page} shows no command");
        for command in commands {
            let searches = command.starts_with("solve") || command.starts_with("what-if");
            let limit =
                if searches && !command.contains("--iterations") { "--iterations 1" } else { "" };
            let err = folder.run(&format!("{command} {limit}"), 0).err;
            assert!(err.lines().all(|line| line.starts_with("note: ")), "{page}: {command}: {err}");
        }
    }
}
