//! The HTML report: one page that loads nothing, and reads well without its script.
//!
//! Whatever a user wrote goes through [`text::Text`], and never into a script or a style.

mod axis;
mod cash;
mod chart;
mod choices;
mod comparison;
mod gantt;
mod headline;
mod impasse;
mod listing;
mod load;
mod months;
mod overview;
mod plan;
mod slack;
mod stocks;
mod table;
mod text;
mod track;
mod what_if;

use std::fmt::{self, Write};

use plan::Plan;
use text::{Text, Times, count};

use crate::model::{Instance, Objective, Solution, StopReason};
use crate::what_if::Answer;

const STYLE: &str = include_str!("report.css");
const SCRIPT: &str = include_str!("report.js");

pub(crate) fn render(instance: &Instance, solution: &Solution, answers: &[Answer]) -> String {
    let mut html = String::new();
    page(&mut html, instance, solution, answers).expect("writing to a string can't fail");
    html
}

fn page(
    html: &mut String,
    instance: &Instance,
    solution: &Solution,
    answers: &[Answer],
) -> fmt::Result {
    let name = instance.name.as_deref().filter(|name| !name.trim().is_empty());
    let name = Text(name.unwrap_or("Project"));
    writeln!(
        html,
        r#"<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>{name}: schedule report</title>
<style>{STYLE}</style>
<noscript><style>.off-page {{ display: table-row }}</style></noscript>
</head>
<body>
<header><p class="kicker">Schedule report</p><h1>{name}</h1><p class="terms">{}</p></header>
<main>"#,
        terms(instance)
    )?;
    match Plan::new(instance, solution) {
        Some(plan) => {
            headline::section(html, &plan)?;
            warnings(html, solution)?;
            what_if::section(html, instance, solution, answers)?;
            if !instance.tasks().is_empty() {
                sections(html, &plan)?;
            }
        }
        None => {
            impasse::section(html, instance, solution)?;
            warnings(html, solution)?;
            what_if::section(html, instance, solution, answers)?;
        }
    }
    writeln!(html, "</main>\n<footer>{}</footer>", provenance(solution))?;
    writeln!(html, "<script type=\"module\">\n{SCRIPT}</script>\n</body>\n</html>")
}

/// What a reader wants of the whole plan comes before the rows, which may be hundreds.
fn sections(html: &mut String, plan: &Plan) -> fmt::Result {
    if plan.has_money {
        cash::section(html, plan)?;
        comparison::section(html, plan)?;
        months::section(html, plan)?;
    }
    choices::section(html, plan)?;
    load::section(html, plan)?;
    stocks::section(html, plan)?;
    overview::section(html, plan)?;
    gantt::section(html, plan)?;
    table::section(html, plan)
}

fn terms(instance: &Instance) -> String {
    let times = Times(instance);
    let mut terms = vec![
        count(instance.tasks().len() as i64, "task"),
        count(instance.resources().len() as i64, "resource"),
    ];
    if instance.has_deadline() {
        terms.push(format!("deadline {}", times.finish(instance.deadline().into())));
    }
    let rate = instance.discount_rate();
    let yearly = instance.timeline().map(|timeline| (rate * timeline.periods_per_year()).exp_m1());
    terms.push(match (instance.objective(), yearly.filter(|yearly| yearly.is_finite())) {
        (Objective::Finish, _) => "planned for the earliest finish".into(),
        _ if rate == 0.0 => "money is not discounted".into(),
        (_, Some(yearly)) => format!("money discounted at {} a year", text::rate(yearly)),
        (_, None) => format!("money discounted at {} a period", text::rate(rate)),
    });
    terms.extend(instance.currency.as_deref().map(|unit| format!("amounts in {}", Text(unit))));
    terms.join(" · ")
}

fn warnings(html: &mut String, solution: &Solution) -> fmt::Result {
    if solution.warnings.is_empty() {
        return Ok(());
    }
    write!(html, r#"<aside id="warnings"><h2>Worth checking</h2><ul>"#)?;
    solution.warnings.iter().try_for_each(|warning| write!(html, "<li>{}</li>", Text(warning)))?;
    writeln!(html, "</ul></aside>")
}

fn provenance(solution: &Solution) -> String {
    let ending = match solution.stop_reason {
        StopReason::Proved => "finished its proof",
        StopReason::Gap => "came as near the bound as was asked",
        StopReason::TimeLimit => "reached its time limit",
        StopReason::IterationLimit => "reached its iteration limit",
        StopReason::Cancelled => "was stopped early",
        StopReason::Fault => "was cut short by a fault",
        StopReason::Patience => "had stopped finding better schedules",
    };
    let checked =
        solution.npv.map_or("", |_| " The schedule was checked against every rule of the plan.");
    let baseline = solution.baseline_npv.map_or("", |_| {
        " The baseline is the schedule that the search was given or, without one, a levelled plan \
         with every task as early as it fits."
    });
    let version = env!("CARGO_PKG_VERSION");
    let seconds = solution.seconds;
    format!("Made by mspacs {version}, which {ending} after {seconds:.1} s.{checked}{baseline}")
}
