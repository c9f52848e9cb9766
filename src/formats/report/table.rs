//! The table of tasks.

use std::fmt::{self, Write};

use super::listing;
use super::plan::{Plan, Row};
use super::text::{Digits, label};

pub(super) fn section(html: &mut String, plan: &Plan) -> fmt::Result {
    let digits = Digits::fitting(plan.rows.iter().flat_map(|row| [row.cash(), row.value]));
    let gain_digits = Digits::fitting(plan.rows.iter().map(|row| row.gain));
    let compared = plan.baseline.is_some();

    writeln!(html, r#"<section id="tasks"><h2>Tasks</h2>"#)?;
    let unit = plan.times.unit();
    write!(
        html,
        r#"<p class="note">Durations are in {unit}s. Net cash includes all payments.</p>"#
    )?;
    listing::controls(html)?;
    write!(html, r#"<div class="wide"><table class="figures sortable"><thead><tr>"#)?;
    let headings = ["Task", "Start", "Finish", "Duration", "Net cash", "Present value"];
    for heading in headings.iter().chain(["Moved", "Gain"].iter().filter(|_| compared)) {
        write!(html, "<th>{heading}</th>")?;
    }
    write!(html, "</tr></thead>")?;
    listing::body(html, plan, |html, row| {
        let (start, finish) = &row.when;
        write!(html, "<th>{}</th><td>{start}</td><td>{finish}</td>", label(row.task))?;
        let (cash, value) = (digits.plain(row.cash()), digits.plain(row.value));
        write!(html, "<td>{}</td><td>{cash}</td><td>{value}</td>", row.task.duration)?;
        if compared {
            let (moved, gain) = (Digits(0).signed(row.moved as f64), gain_digits.signed(row.gain));
            write!(html, "<td>{moved}</td><td>{gain}</td>")?;
        }
        Ok(())
    })?;
    let (cash, npv) = (digits.plain(plan.rows.iter().map(Row::cash).sum()), digits.plain(plan.npv));
    write!(html, r#"<tfoot><tr><th colspan="4">All tasks</th><td>{cash}</td><td>{npv}</td>"#)?;
    if let Some((_, baseline)) = plan.baseline {
        write!(html, "<td></td><td>{}</td>", gain_digits.signed(plan.npv - baseline))?;
    }
    writeln!(html, "</tr></tfoot></table></div></section>")
}
