//! The Gantt chart. It is a table, so that its time scale repeats on each printed page.

use std::fmt::{self, Write};

use super::listing::{self, Body, PAGE};
use super::plan::{Plan, Role, Row};
use super::slack::Slack;
use super::text::{Digits, Text, count, label};
use super::track::Track;

/// A pause narrower than this, in percent of the chart, could not be seen.
const NARROWEST_PAUSE: f64 = 0.1;

/// Each shape's class and its name in the legend, which lists those that were drawn.
const SHAPES: [(&str, &str); 9] = [
    ("bar point", "Milestone"),
    ("pause", "Pause"),
    ("was", "Where it was"),
    ("float", "Float"),
    ("link", "Link that binds"),
    ("pin", "Fixed start"),
    ("release", "Release"),
    ("due", "Due"),
    ("target", "Target"),
];

pub(super) fn section(html: &mut String, plan: &Plan) -> fmt::Result {
    let mut body = String::new();
    rows(&mut body, plan)?;
    let class = if plan.rows.len() > PAGE { "long" } else { "" };
    writeln!(html, r#"<section id="gantt" class="{class}"><h2>Schedule</h2>"#)?;
    introduction(html, plan)?;
    legend(html, plan, &body)?;
    listing::controls(html)?;
    let letters = plan.rows.iter().map(|row| {
        let mode = row.done.way.mode.map_or(0, |mode| mode.id.len() + 2);
        row.task.id.len() + row.task.name.as_ref().map_or(0, String::len) + mode
    });
    open_table(html, plan, letters, "Task", "Moved")?;
    writeln!(html, "{body}</tbody></table></div></section>")
}

/// Writes up to the end of the headings. `letters` are the lengths of the rows' labels.
pub(super) fn open_table(
    html: &mut String,
    plan: &Plan,
    letters: impl Iterator<Item = usize>,
    label: &str,
    figure: &str,
) -> fmt::Result {
    let width = (letters.max().unwrap_or(0) + 5).clamp(12, 40);
    let style = format!("--label:{width}ch;--grid:{}", grid(plan));
    write!(html, r#"<div class="wide"><table class="gantt" style="{style}">"#)?;
    write!(html, "<thead><tr><th>{label}</th><td>")?;
    plan.time.labels(html, "times")?;
    let value = if plan.has_money { "<th>Value</th>" } else { "" };
    write!(html, "</td><th>{figure}</th>{value}</tr></thead>")
}

fn rows(html: &mut String, plan: &Plan) -> fmt::Result {
    let digits = Digits::fitting(plan.rows.iter().map(|row| row.value));
    let slack = Slack::new(plan);
    let mut body = Body::open(html)?;
    for group in plan.groups() {
        if plan.is_grouped {
            body.heading(group[0].group, 3 + usize::from(plan.has_money))?;
        }
        for row in group {
            body.task_row(row)?;
            cells(body.html, plan, row, &slack, digits)?;
        }
    }
    Ok(())
}

fn cells(html: &mut String, plan: &Plan, row: &Row, slack: &Slack, digits: Digits) -> fmt::Result {
    write!(html, "<th>{}", label(row.task))?;
    if let Some(mode) = row.done.way.mode {
        write!(html, r#" <bdi class="mode">{}</bdi>"#, Text(&mode.id))?;
    }
    let (first, last) = &row.when;
    write!(html, r#"</th><td title="{first} to {last}{}">"#, Text(&slack.note(row)))?;
    let mut track = Track { html, time: &plan.time };
    slack.draw(&mut track, row)?;
    shapes(&mut track, plan, row)?;
    let moved = match row.moved() {
        0 if row.was.is_none() => "new".into(),
        0 => String::new(),
        periods if periods > 0 => format!("{periods} →"),
        periods => format!("← {}", -periods),
    };
    write!(html, "</td><td>{moved}</td>")?;
    if plan.has_money {
        write!(html, "<td>{}</td>", digits.signed(row.value))?;
    }
    writeln!(html, "</tr>")
}

fn shapes(track: &mut Track, plan: &Plan, row: &Row) -> fmt::Result {
    let Row { task, done, .. } = row;
    if let Some(was) = row.was.filter(|_| row.moved() != 0) {
        track.shape("trail", was.start.min(done.start)..was.start.max(done.start))?;
        track.shape("was", was.start..was.finish)?;
    }
    let is_milestone = done.start == done.finish;
    track.shape(if is_milestone { "bar point" } else { "bar" }, done.start..done.finish)?;
    let mut rested_from = done.start;
    for stretch in plan.schedule.stretches(done) {
        let pause = rested_from..stretch.start;
        if track.place(&pause).1 >= NARROWEST_PAUSE {
            track.shape("pause", pause)?;
        }
        rested_from = stretch.end;
    }
    track.mark("pin", task.fixed_start)?;
    track.mark("release", task.release.filter(|&release| release > 0))?;
    track.mark("due", task.due)?;
    track.mark("target", task.target)
}

fn introduction(html: &mut String, plan: &Plan) -> fmt::Result {
    let moved = |keep: fn(i64) -> bool| plan.rows.iter().filter(|r| keep(r.moved())).count() as i64;
    let (earlier, later) = (moved(i64::is_negative), moved(i64::is_positive));
    let moves = match plan.baseline {
        None => String::new(),
        Some(_) if earlier + later == 0 => format!("No task moved from {}. ", plan.moved_from()),
        Some(_) => format!(
            "Against {}, {} moved earlier and {} later. Moves are in {}s. ",
            plan.moved_from(),
            count(earlier, "task"),
            Digits(0).plain(later as f64),
            plan.times.unit()
        ),
    };
    let values = if plan.has_money { "Values are present values." } else { "" };
    write!(html, r#"<p class="note">{moves}{values}</p>"#)
}

fn legend(html: &mut String, plan: &Plan, body: &str) -> fmt::Result {
    write!(html, r#"<ul class="legend">"#)?;
    let roles = [(Role::Earner, "Earns"), (Role::Payer, "Pays"), (Role::Neutral, "No cash")];
    for (role, name) in roles {
        if plan.has_money && plan.rows.iter().any(|row| row.role == role) {
            write!(html, r#"<li class="{}"><i class="bar"></i>{name}</li>"#, role.class())?;
        }
    }
    for (class, name) in SHAPES {
        if body.contains(&format!(r#"<i class="{class}"#)) {
            write!(html, r#"<li><i class="{class}"></i>{name}</li>"#)?;
        }
    }
    if deadline(plan).is_some() {
        write!(html, r#"<li><i class="deadline"></i>Deadline</li>"#)?;
    }
    writeln!(html, "</ul>")
}

fn deadline(plan: &Plan) -> Option<f64> {
    let deadline = plan.instance.has_deadline().then(|| plan.instance.deadline().into());
    deadline.filter(|&deadline| plan.time.contains(deadline))
}

/// The vertical lines, as layers of each row's background.
fn grid(plan: &Plan) -> String {
    let ticks = plan.time.ticks.iter().map(|tick| ("tick", tick.0));
    let lines = deadline(plan).map(|period| ("deadline", period)).into_iter().chain(ticks);
    let layer =
        |(kind, period)| format!("var(--{kind}) {:.2}% 0/1px 100%", plan.time.percent(period));
    lines.map(layer).collect::<Vec<_>>().join(",")
}
