//! The Gantt chart. It is a table, so that its time scale repeats on each printed page.

use std::fmt::{self, Write};

use super::chart::{self, Chart, Line, Steps};
use super::listing;
use super::plan::{Plan, Role, Row};
use super::text::{Digits, count, label};
use crate::model::Task;

pub(super) fn section(html: &mut String, plan: &Plan) -> fmt::Result {
    if plan.rows.len() > listing::PAGE {
        overview(html, plan)?;
    }
    writeln!(html, r#"<section id="gantt"><h2>Schedule</h2>"#)?;
    introduction(html, plan)?;
    listing::controls(html)?;
    let letters = |task: &Task| task.id.len() + task.name.as_ref().map_or(0, String::len);
    let longest = plan.instance.tasks().iter().map(letters).max().unwrap_or(0);
    let style = format!("--label:{}ch;--grid:{}", (longest + 5).min(40), grid(plan));
    write!(html, r#"<div class="wide"><table class="gantt" style="{style}">"#)?;
    write!(html, "<thead><tr><th>Task</th><td>")?;
    plan.time.labels(html, "times")?;
    write!(html, "</td><th>Moved</th><th>Value</th></tr></thead>")?;
    let digits = Digits::fitting(plan.rows.iter().map(|row| row.value));
    listing::body(html, plan, |html, row| {
        let (first, last) = &row.when;
        write!(html, r#"<th>{}</th><td title="{first} to {last}">"#, label(row.task))?;
        bars(html, plan, row)?;
        let moved = match row.moved {
            0 => String::new(),
            periods if periods > 0 => format!("{periods} →"),
            periods => format!("← {}", -periods),
        };
        write!(html, "</td><td>{moved}</td><td>{}</td>", digits.signed(row.value))
    })?;
    writeln!(html, "</table></div></section>")
}

fn introduction(html: &mut String, plan: &Plan) -> fmt::Result {
    let moved = |keep: fn(i64) -> bool| plan.rows.iter().filter(|r| keep(r.moved)).count() as i64;
    let (earlier, later) = (moved(i64::is_negative), moved(i64::is_positive));
    let moves = match plan.baseline {
        None => String::new(),
        Some(_) if earlier + later == 0 => "No task moved from the baseline. ".into(),
        Some(_) => format!(
            "Against the baseline, {} moved earlier and {} later. Moves are in {}s. ",
            count(earlier, "task"),
            Digits(0).plain(later as f64),
            plan.times.unit()
        ),
    };
    write!(html, r#"<p class="note">{moves}Values are present values.</p><ul class="legend">"#)?;
    let has = |role| plan.rows.iter().any(|row| row.role == role);
    let keys = [
        (has(Role::Earner), "earner", "bar", "Earns"),
        (has(Role::Payer), "payer", "bar", "Pays"),
        (has(Role::Neutral), "neutral", "bar", "No cash"),
        (plan.rows.iter().any(|row| row.task.duration == 0), "neutral", "bar point", "Milestone"),
        (earlier + later > 0, "", "was", "In the baseline"),
        (deadline(plan).is_some(), "", "deadline", "Deadline"),
    ];
    for (_, role, shape, name) in keys.iter().filter(|key| key.0) {
        write!(html, r#"<li class="{role}"><i class="{shape}"></i>{name}</li>"#)?;
    }
    writeln!(html, "</ul>")
}

fn bars(html: &mut String, plan: &Plan, row: &Row) -> fmt::Result {
    let duration = i64::from(row.task.duration);
    let mut shape = |class: &str, from: i64, to: i64| {
        let (left, right) = (plan.time.percent(from as f64), plan.time.percent(to as f64));
        write!(
            html,
            r#"<i class="{class}" style="left:{left:.2}%;width:{:.2}%"></i>"#,
            right - left
        )
    };
    if row.moved != 0 {
        let was = row.start - row.moved;
        shape("trail", was.min(row.start), was.max(row.start))?;
        shape("was", was, was + duration)?;
    }
    shape(if duration == 0 { "bar point" } else { "bar" }, row.start, row.finish())
}

fn deadline(plan: &Plan) -> Option<f64> {
    Some(plan.instance.deadline().into()).filter(|&deadline| plan.time.contains(deadline))
}

/// The vertical lines, as layers of each row's background.
fn grid(plan: &Plan) -> String {
    let ticks = plan.time.ticks.iter().map(|tick| ("tick", tick.0));
    let lines = deadline(plan).map(|period| ("deadline", period)).into_iter().chain(ticks);
    let layer =
        |(kind, period)| format!("var(--{kind}) {:.2}% 0/1px 100%", plan.time.percent(period));
    lines.map(layer).collect::<Vec<_>>().join(",")
}

/// A plan too long for one screen also shows its shape: how many tasks are under way, and when.
fn overview(html: &mut String, plan: &Plan) -> fmt::Result {
    writeln!(html, r#"<section id="overview" class="whole"><h2>Tasks under way</h2>"#)?;
    let names = [(Line::Schedule, "This schedule"), (Line::Baseline, "Baseline")];
    let shown = 1 + usize::from(plan.baseline.is_some());
    chart::legend(html, &names[..shown])?;
    write!(html, r#"<div class="pair">"#)?;
    for (role, description) in [(Role::Earner, "Tasks that earn"), (Role::Payer, "Tasks that pay")]
    {
        let running = |shift: fn(&Row) -> i64| {
            let rows = plan.rows.iter().filter(|row| row.role == role);
            Steps::accumulate(
                rows.flat_map(|r| [(r.start - shift(r), 1.0), (r.finish() - shift(r), -1.0)]),
            )
        };
        let (schedule, baseline) = (running(|_| 0), running(|row| row.moved));
        let curves = [(Line::Schedule, &schedule), (Line::Baseline, &baseline)][..shown].to_vec();
        write!(html, "<figure><figcaption><b>{description}</b></figcaption>")?;
        Chart { description, tall: false, time: &plan.time, curves }.draw(html)?;
        write!(html, "</figure>")?;
    }
    writeln!(html, "</div></section>")
}
