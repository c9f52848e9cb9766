//! The page for a solve with no schedule: why not, and what would help.

use std::fmt::{self, Write};

use super::listing::PAGE;
use super::summary::tile;
use super::text::{Text, Times, count, label, quantity};
use crate::model::{Conflict, Instance, Period, Solution, Status};

pub(super) fn section(html: &mut String, instance: &Instance, solution: &Solution) -> fmt::Result {
    let (verdict, fallback) = match solution.status {
        Status::Infeasible => ("No schedule exists", "The rules of the plan can't all be kept."),
        _ => ("No schedule was found", "None is ruled out, and a longer search may find one."),
    };
    let reason = Text(solution.reason.as_deref().unwrap_or(fallback));
    writeln!(html, r#"<section id="verdict"><h2>{verdict}</h2><p>{reason}</p></section>"#)?;

    let times = Times(instance);
    let extension = |deadline: i64| {
        let periods = deadline - i64::from(instance.deadline());
        format!("{} after the plan’s own", count(periods, times.unit()))
    };
    write!(html, r#"<dl class="tiles">"#)?;
    if let Some(met) = solution.shortest_deadline_met.map(i64::from) {
        tile(html, "met", "Shortest deadline that was met", &times.finish(met), &extension(met))?;
    }
    let Some(conflict) = &solution.conflict else { return writeln!(html, "</dl>") };
    if let Some(needed) = conflict.deadline_needed {
        let title = "Deadline that removes this conflict";
        tile(html, "deadline", title, &times.finish(needed), &extension(needed))?;
    }
    if let Some((needed, &resource)) = conflict.capacity_needed.zip(conflict.resources.first()) {
        let resource = &instance.resources()[resource];
        let note = format!("of {}, which has {}", Text(&resource.id), quantity(resource.capacity));
        tile(html, "capacity", "Capacity that removes this conflict", &quantity(needed), &note)?;
    }
    writeln!(html, "</dl>")?;
    if conflict.tasks.is_empty() { Ok(()) } else { tasks(html, instance, conflict) }
}

fn tasks(html: &mut String, instance: &Instance, conflict: &Conflict) -> fmt::Result {
    let times = Times(instance);
    let resource = conflict.resources.first();
    write!(html, r#"<section id="conflict"><h2>The tasks in conflict</h2><div class="wide">"#)?;
    write!(html, r#"<table class="figures"><thead><tr><th>Task</th><th>Duration</th>"#)?;
    write!(html, "<th>Release</th><th>Fixed start</th><th>Due</th>")?;
    if let Some(&resource) = resource {
        write!(html, "<th>Demand for {}</th>", Text(&instance.resources()[resource].id))?;
    }
    write!(html, "</tr></thead><tbody>")?;
    for task in conflict.tasks.iter().take(PAGE).map(|&task| &instance.tasks()[task]) {
        let start = |period: Option<Period>| period.map(|period| times.start(period.into()));
        let due = task.due.map(|due| times.finish(due.into()));
        let duration = Some(count(task.duration.into(), times.unit()));
        let demand = resource.map(|&resource| {
            let demand = task.demands.iter().find(|demand| demand.resource == resource);
            demand.map(|demand| quantity(demand.quantity))
        });
        write!(html, "<tr><th>{}</th>", label(task))?;
        let cells = [duration, start(task.release), start(task.fixed_start), due];
        for cell in cells.into_iter().chain(demand) {
            write!(html, "<td>{}</td>", cell.as_deref().unwrap_or("–"))?;
        }
        writeln!(html, "</tr>")?;
    }
    write!(html, "</tbody></table></div>")?;
    if conflict.tasks.len() > PAGE {
        let more = count((conflict.tasks.len() - PAGE) as i64, "more task");
        write!(html, r#"<p class="note">And {more}. The JSON output lists them all.</p>"#)?;
    }
    writeln!(html, "</section>")
}
