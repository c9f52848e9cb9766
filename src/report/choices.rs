//! What was chosen: which optional work is done, and in which mode.

use std::collections::HashMap;
use std::fmt::{self, Write};

use super::plan::{Plan, Row};
use super::text::{Digits, Text, count, label};

/// How many lines each table has at most. The table of tasks has them all.
const LISTED: usize = 15;
/// How many of a task's other modes are named.
const ALTERNATIVES: usize = 3;

/// A package, or an optional task that is in none.
struct Package {
    name: String,
    tasks: usize,
    /// The present value, if it is done.
    value: Option<f64>,
}

pub(super) fn section(html: &mut String, plan: &Plan) -> fmt::Result {
    if !plan.instance.has_choices() {
        return Ok(());
    }
    write!(html, r#"<div class="pair whole">"#)?;
    optional_work(html, plan)?;
    modes(html, plan)?;
    writeln!(html, "</div>")
}

fn packages(plan: &Plan) -> Vec<Package> {
    let mut packages: Vec<Package> = Vec::new();
    let mut places = HashMap::new();
    for (index, task) in plan.instance.tasks().iter().enumerate().filter(|t| t.1.is_optional()) {
        let package = task.package.as_deref();
        let place =
            package.map_or(packages.len(), |id| *places.entry(id).or_insert(packages.len()));
        if place == packages.len() {
            let name = package.map_or_else(|| label(task), |id| Text(id).to_string());
            packages.push(Package { name, tasks: 0, value: None });
        }
        let package = &mut packages[place];
        package.tasks += 1;
        if plan.schedule.tasks[index].is_some() {
            *package.value.get_or_insert(0.0) += plan.solution.values[index];
        }
    }
    packages
}

fn optional_work(html: &mut String, plan: &Plan) -> fmt::Result {
    let (mut done, left_out): (Vec<_>, Vec<_>) =
        packages(plan).into_iter().partition(|package| package.value.is_some());
    let all = done.len() + left_out.len();
    if all == 0 {
        return Ok(());
    }
    done.sort_by(|a, b| b.value.unwrap_or(0.0).total_cmp(&a.value.unwrap_or(0.0)));
    let digits = Digits::fitting(done.iter().filter_map(|package| package.value));
    let [taken, dropped] =
        [&done, &left_out].map(|packages| Digits(0).plain(packages.len() as f64));
    write!(html, r#"<section id="optional"><h2>Optional work</h2>"#)?;
    write!(html, r#"<p class="note">{taken} taken on, {dropped} left out.</p>"#)?;
    write!(html, r#"<table class="figures"><thead><tr><th>Package or task</th><th>Tasks</th>"#)?;
    write!(html, "<th>Choice</th><th>Present value</th></tr></thead><tbody>")?;
    // Neither kind may crowd the other out.
    let room = LISTED - left_out.len().min(LISTED / 2);
    for package in done.iter().take(room).chain(&left_out).take(LISTED) {
        let Package { name, tasks, value } = package;
        let (class, choice) = if value.is_some() { ("", "Done") } else { ("left-out", "Left out") };
        let value = value.map_or_else(|| "–".into(), |value| digits.signed(value));
        write!(html, r#"<tr class="{class}"><th>{name}</th><td>{tasks}</td>"#)?;
        writeln!(html, "<td>{choice}</td><td>{value}</td></tr>")?;
    }
    close(html, all)
}

fn modes(html: &mut String, plan: &Plan) -> fmt::Result {
    let rows: Vec<&Row> = plan.rows.iter().filter(|row| row.task.modes.len() > 1).collect();
    if rows.is_empty() {
        return Ok(());
    }
    write!(html, r#"<section id="modes"><h2>Modes</h2>"#)?;
    write!(
        html,
        r#"<p class="note">{} could be done in several ways.</p>"#,
        count(rows.len() as i64, "task")
    )?;
    write!(html, r#"<table class="figures"><thead><tr><th>Task</th><th>Chosen</th>"#)?;
    write!(html, "<th>Instead of</th></tr></thead><tbody>")?;
    for row in rows.iter().take(LISTED) {
        let ids = row.task.modes.iter().map(|mode| Text(&mode.id).to_string());
        let mut others: Vec<String> = ids.collect();
        let chosen = others.remove(row.done.mode.unwrap_or(0));
        if others.len() > ALTERNATIVES + 1 {
            let more = others.split_off(ALTERNATIVES).len();
            others.push(format!("{more} more"));
        }
        write!(html, r#"<tr><th>{}</th><td class="prose"><b>{chosen}</b></td>"#, label(row.task))?;
        writeln!(html, r#"<td class="prose">{}</td></tr>"#, others.join(", "))?;
    }
    close(html, rows.len())
}

fn close(html: &mut String, lines: usize) -> fmt::Result {
    write!(html, "</tbody></table>")?;
    if lines > LISTED {
        let more = Digits(0).plain((lines - LISTED) as f64);
        write!(
            html,
            r##"<p class="note">And {more} more: see <a href="#tasks">the tasks</a>.</p>"##
        )?;
    }
    writeln!(html, "</section>")
}
