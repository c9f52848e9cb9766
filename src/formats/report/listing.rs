//! A table with a row for each task. All rows are in the page, and its script shows some at a time.

use std::fmt::{self, Write};

use super::plan::{Plan, Row};

/// Rows on a screen. A browser lays out this many at once; 10,000 take it seconds.
pub(super) const PAGE: usize = 200;

/// The table's body. `cells` writes the cells of one row.
pub(super) fn body(
    html: &mut String,
    plan: &Plan,
    cells: impl Fn(&mut String, &Row) -> fmt::Result,
) -> fmt::Result {
    writeln!(html, r#"<tbody data-page="{PAGE}">"#)?;
    for (place, row) in plan.rows.iter().enumerate() {
        let moved = if row.moved == 0 { "" } else { " moved" };
        let off_page = if place < PAGE { "" } else { " off-page" };
        write!(html, r#"<tr class="{}{moved}{off_page}">"#, row.role.class())?;
        cells(html, row)?;
        writeln!(html, "</tr>")?;
    }
    write!(html, "</tbody>")
}

/// Hidden until the script brings them to life.
pub(super) fn controls(html: &mut String) -> fmt::Result {
    html.write_str(include_str!("controls.html"))
}
