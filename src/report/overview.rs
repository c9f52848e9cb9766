//! The shape of a plan that is too long for one screen: its groups, or else how much is under way.

use std::fmt::{self, Write};
use std::ops::Range;

use super::chart::{self, Chart, Line, Steps};
use super::gantt;
use super::listing::{PAGE, group_name};
use super::plan::{LONG, Plan, Role, Row};
use super::text::{Digits, count};
use super::track::Track;
use crate::model::Done;

pub(super) fn section(html: &mut String, plan: &Plan) -> fmt::Result {
    match plan.rows.len() {
        rows if rows > LONG && plan.is_grouped => groups(html, plan),
        rows if rows > PAGE => under_way(html, plan),
        _ => Ok(()),
    }
}

fn groups(html: &mut String, plan: &Plan) -> fmt::Result {
    let groups: Vec<&[Row]> = plan.groups().collect();
    let value = |rows: &[Row]| rows.iter().map(|row| row.value).sum::<f64>();
    let digits = Digits::fitting(groups.iter().map(|rows| value(rows)));
    writeln!(html, r#"<section id="groups"><h2>Overview</h2>"#)?;
    write!(
        html,
        r#"<p class="note">Each bar runs from a group’s first start to its last finish.</p>"#
    )?;
    let names = groups.iter().map(|rows| group_name(rows[0].group).0.len());
    gantt::open_table(html, plan, names, "Group", "Tasks")?;
    write!(html, "<tbody>")?;
    for rows in groups.iter().take(PAGE) {
        let Some(now) = extent(rows.iter().map(|row| row.done)) else { continue };
        let (first, last) = (plan.times.start(now.start), plan.times.finish(now.end));
        let name = group_name(rows[0].group);
        write!(html, r#"<tr class="group"><th>{name}</th><td title="{first} to {last}">"#)?;
        let mut track = Track { html, time: &plan.time };
        if let Some(was) = extent(rows.iter().filter_map(|row| row.was)).filter(|was| *was != now) {
            track.shape("was", was)?;
        }
        track.shape("bar", now)?;
        write!(html, "</td><td>{}</td>", Digits(0).plain(rows.len() as f64))?;
        if plan.has_money {
            write!(html, "<td>{}</td>", digits.signed(value(rows)))?;
        }
        writeln!(html, "</tr>")?;
    }
    write!(html, "</tbody></table></div>")?;
    if groups.len() > PAGE {
        let more = count((groups.len() - PAGE) as i64, "more group");
        write!(html, r#"<p class="note">And {more}, which the schedule below holds.</p>"#)?;
    }
    writeln!(html, "</section>")
}

fn extent<'a>(tasks: impl Iterator<Item = Done<'a>>) -> Option<Range<i64>> {
    let extents = tasks.map(|done| done.start..done.finish);
    extents.reduce(|all, next| all.start.min(next.start)..all.end.max(next.end))
}

fn under_way(html: &mut String, plan: &Plan) -> fmt::Result {
    writeln!(html, r#"<section id="overview" class="whole"><h2>Tasks under way</h2>"#)?;
    let names = [(Line::Schedule, "This schedule"), (Line::Baseline, "Baseline")];
    let shown = 1 + usize::from(plan.baseline.is_some());
    chart::legend(html, &names[..shown])?;
    write!(html, r#"<div class="pair">"#)?;
    let kinds: &[_] = match plan.has_money {
        true => &[(Role::Earner, "Tasks that earn"), (Role::Payer, "Tasks that pay")],
        false => &[(Role::Neutral, "All tasks")],
    };
    for &(role, description) in kinds {
        let rows = || plan.rows.iter().filter(|row| row.role == role);
        let schedule = running(rows().map(|row| row.done));
        let baseline = running(rows().filter_map(|row| row.was));
        let curves = [(Line::Schedule, &schedule), (Line::Baseline, &baseline)][..shown].to_vec();
        write!(html, "<figure><figcaption><b>{description}</b></figcaption>")?;
        Chart { description, tall: false, time: &plan.time, curves }.draw(html)?;
        write!(html, "</figure>")?;
    }
    writeln!(html, "</div></section>")
}

fn running<'a>(tasks: impl Iterator<Item = Done<'a>>) -> Steps {
    Steps::accumulate(tasks.flat_map(|done| [(done.start, 1.0), (done.finish, -1.0)]))
}
