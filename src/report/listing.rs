//! A table with a row for each task. All rows are in the page, and its script shows some at a time.

use std::fmt::{self, Write};

use super::plan::Row;
use super::text::Text;

/// Rows on a screen. A browser lays out this many at once; 10,000 take it seconds.
pub(super) const PAGE: usize = 200;

/// A table's body, while it is written.
pub(super) struct Body<'a> {
    pub html: &'a mut String,
    rows: usize,
}

impl<'a> Body<'a> {
    pub fn open(html: &'a mut String) -> Result<Self, fmt::Error> {
        writeln!(html, r#"<tbody data-page="{PAGE}">"#)?;
        Ok(Self { html, rows: 0 })
    }

    /// The row above a group's tasks.
    pub fn heading(&mut self, group: Option<&str>, columns: usize) -> fmt::Result {
        let off_page = self.off_page();
        let name = group_name(group);
        writeln!(
            self.html,
            r#"<tr class="heading{off_page}"><th colspan="{columns}">{name}</th></tr>"#
        )
    }

    /// Opens a row of these classes, by which it is filtered.
    pub fn row(&mut self, classes: &str) -> fmt::Result {
        write!(self.html, r#"<tr class="{classes}{}">"#, self.off_page())?;
        self.rows += 1;
        Ok(())
    }

    pub fn task_row(&mut self, row: &Row) -> fmt::Result {
        let moved = if row.moved() == 0 { "" } else { " moved" };
        self.row(&format!("{}{moved}", row.role.class()))
    }

    fn off_page(&self) -> &'static str {
        if self.rows < PAGE { "" } else { " off-page" }
    }
}

pub(super) fn group_name(group: Option<&str>) -> Text<'_> {
    Text(group.unwrap_or("Other tasks"))
}

/// Hidden until the script brings them to life. It drops the filters that no row answers to.
pub(super) fn controls(html: &mut String) -> fmt::Result {
    html.write_str(include_str!("controls.html"))
}
