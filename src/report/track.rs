//! Bars and marks in a row of a Gantt chart.

use std::fmt::{self, Write};
use std::ops::Range;

use super::axis::Axis;
use crate::model::Period;

/// The cell of a row in which its shapes stand.
pub(super) struct Track<'a> {
    pub html: &'a mut String,
    pub time: &'a Axis,
}

impl Track<'_> {
    pub fn shape(&mut self, class: &str, periods: Range<i64>) -> fmt::Result {
        let (left, width) = self.place(&periods);
        write!(self.html, r#"<i class="{class}" style="left:{left:.2}%;width:{width:.2}%"></i>"#)
    }

    /// A date, unless it lies off the chart.
    pub fn mark(&mut self, class: &str, time: Option<Period>) -> fmt::Result {
        let Some(time) = time.map(f64::from).filter(|&time| self.time.contains(time)) else {
            return Ok(());
        };
        write!(self.html, r#"<i class="{class}" style="left:{:.2}%"></i>"#, self.time.percent(time))
    }

    /// The left edge and the width, in percent.
    pub fn place(&self, periods: &Range<i64>) -> (f64, f64) {
        let left = self.time.percent(periods.start as f64);
        (left, self.time.percent(periods.end as f64) - left)
    }
}
