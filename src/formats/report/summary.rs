//! What the schedule is worth, what it gains, and where the gain comes from.

use std::fmt::{self, Write};

use super::cash;
use super::plan::{Plan, Row};
use super::text::{Digits, count, label, money, percent};
use crate::model::{Period, Status};

/// How many tasks the account of the gain names.
const NAMED: usize = 5;

pub(super) fn tile(
    html: &mut String,
    id: &str,
    title: &str,
    figure: &str,
    note: &str,
) -> fmt::Result {
    writeln!(
        html,
        r#"<div id="{id}"><dt>{title}</dt><dd class="figure">{figure}</dd><dd>{note}</dd></div>"#
    )
}

pub(super) fn headline(html: &mut String, plan: &Plan) -> fmt::Result {
    let Plan { npv, solution, .. } = *plan;
    let bound = solution.upper_bound.filter(|bound| bound.is_finite());
    let left = bound.map(|bound| (bound - npv).max(0.0));
    let finish = plan.end(&solution.starts);
    writeln!(html, r#"<dl class="tiles">"#)?;
    tile(
        html,
        "npv",
        "Net present value",
        &money(npv),
        &format!("with the work done by {finish}"),
    )?;

    let (gain, note) = match plan.baseline {
        Some((_, baseline)) => {
            let gain = npv - baseline;
            let share = Some(gain.abs() / baseline.abs()).filter(|share| share.is_finite());
            let direction = if gain < 0.0 { "below" } else { "above" };
            let note = match share.filter(|&share| share > 0.0) {
                Some(share) => {
                    format!("{} {direction} the baseline’s {}", percent(share), money(baseline))
                }
                None => format!("The baseline is worth {}", money(baseline)),
            };
            (Digits::fitting([gain]).signed(gain), note)
        }
        None => ("–".into(), "There is no baseline to compare with".into()),
    };
    tile(html, "gain", "Gain over the baseline", &gain, &note)?;

    let (left, note) = match bound.zip(left) {
        _ if solution.status == Status::Optimal => {
            ("None".into(), "Proved to be the best schedule".into())
        }
        Some((bound, left)) => (money(left), format!("Proved: no schedule beats {}", money(bound))),
        None => ("–".into(), "No bound was proved in time".into()),
    };
    tile(html, "left", "Most that is left to gain", &left, &note)?;
    writeln!(html, "</dl>")
}

pub(super) fn details(html: &mut String, plan: &Plan) -> fmt::Result {
    writeln!(html, r#"<div class="pair whole">"#)?;
    comparison(html, plan)?;
    if plan.rows.iter().any(|row| row.gain != 0.0) {
        sources(html, plan)?;
    }
    writeln!(html, "</div>")
}

fn comparison(html: &mut String, plan: &Plan) -> fmt::Result {
    const MEASURES: [&str; 4] =
        ["Net present value", "Net cash, not discounted", "Peak funding need", "Finish"];
    let measure = |(starts, npv): (&[Period], f64)| {
        let balance = cash::balance(plan.instance, starts);
        let amounts =
            [npv, balance.amounts().last().unwrap_or(0.0), -balance.amounts().fold(0.0, f64::min)];
        let digits = Digits::fitting(amounts);
        let [npv, net, funding] = amounts.map(|amount| digits.plain(amount));
        [npv, net, funding, plan.end(starts)]
    };
    let schedules = [(&plan.solution.starts[..], plan.npv)].into_iter().chain(plan.baseline);
    let columns: Vec<_> = schedules.map(measure).collect();

    write!(html, r#"<section id="comparison"><h2>Key figures</h2><table class="figures">"#)?;
    let baseline = plan.baseline.map_or("", |_| "<th>Baseline</th>");
    write!(html, "<thead><tr><td></td><th>This schedule</th>{baseline}</tr></thead><tbody>")?;
    for (row, name) in MEASURES.iter().enumerate() {
        write!(html, "<tr><th>{name}</th>")?;
        columns.iter().try_for_each(|column| write!(html, "<td>{}</td>", column[row]))?;
        writeln!(html, "</tr>")?;
    }
    let note = plan.baseline.map_or("", |_| {
        " The baseline is the schedule that the search was given or, without one, every task as \
         early as it fits."
    });
    writeln!(
        html,
        r#"</tbody></table><p class="note">The peak funding need is the lowest point of the cash curve.{note}</p></section>"#
    )
}

fn sources(html: &mut String, plan: &Plan) -> fmt::Result {
    let mut moved: Vec<&Row> = plan.rows.iter().filter(|row| row.gain != 0.0).collect();
    moved.sort_by(|a, b| b.gain.abs().total_cmp(&a.gain.abs()));
    let (named, others) = moved.split_at(moved.len().min(NAMED));
    let rest: f64 = others.iter().map(|row| row.gain).sum();
    let digits = Digits::fitting([named[0].gain, rest]);

    write!(html, r#"<section id="sources"><h2>Where the gain comes from</h2>"#)?;
    let unit = plan.times.unit();
    write!(html, r#"<table class="figures"><thead><tr><th>Task</th><th>Moved, {unit}s</th>"#)?;
    write!(html, "<th>Gain</th></tr></thead><tbody>")?;
    for row in named {
        let direction = if row.moved > 0 { "later" } else { "earlier" };
        let (task, periods, gain) = (label(row.task), row.moved.abs(), digits.signed(row.gain));
        writeln!(html, "<tr><th>{task}</th><td>{periods} {direction}</td><td>{gain}</td></tr>")?;
    }
    if !others.is_empty() {
        let (others, gain) = (count(others.len() as i64, "other task"), digits.signed(rest));
        writeln!(html, "<tr><th>{others}</th><td></td><td>{gain}</td></tr>")?;
    }
    writeln!(html, "</tbody></table></section>")
}
