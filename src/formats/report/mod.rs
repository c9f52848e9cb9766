//! The HTML report.

use crate::model::{Instance, Solution};

pub(crate) fn render(_instance: &Instance, solution: &Solution) -> String {
    format!("<!doctype html><title>Schedule</title><p>{}", solution.status.name())
}
