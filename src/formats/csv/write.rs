//! Writes a schedule for a spreadsheet.

use crate::model::{Instance, Solution};

/// Without this mark, Excel takes UTF-8 for the local code page.
const BYTE_ORDER_MARK: char = '\u{feff}';

pub(in crate::formats) fn write_solution(instance: &Instance, solution: &Solution) -> String {
    let dated = instance.timeline().is_some();
    let date_columns = if dated { "start_date,finish_date," } else { "" };
    let mut table =
        format!("{BYTE_ORDER_MARK}id,name,start,finish,{date_columns}duration,cash_flow,value\r\n");
    for (index, (task, &start)) in instance.tasks().iter().zip(&solution.starts).enumerate() {
        let finish = i64::from(start) + i64::from(task.duration);
        let name = task.name.as_deref().unwrap_or_default();
        let mut cells = vec![text_cell(&task.id), text_cell(name), format!("{start},{finish}")];
        if dated {
            cells.extend(<[_; 2]>::from(instance.task_dates(index, start).unwrap_or_default()));
        }
        cells.push(format!(
            "{},{:?},{:?}\r\n",
            task.duration, task.cash_flow, solution.values[index]
        ));
        table += &cells.join(",");
    }
    table
}

fn text_cell(text: &str) -> String {
    format!("\"{}\"", defuse(text).replace('"', "\"\""))
}

/// Puts an apostrophe wherever a formula could begin: at the start of the text, and after each
/// character at which a spreadsheet set up for another country would split it.
pub(super) fn defuse(text: &str) -> String {
    let mut safe = String::with_capacity(text.len());
    for part in text.split_inclusive([';', '\t', '\r', '\n']) {
        let content =
            part.trim_start_matches(|c: char| c.is_whitespace() || c.is_control() || c == '"');
        // An apostrophe gets one too, so that no two texts come out the same.
        let is_live = content.starts_with(['=', '+', '-', '@', '＝', '＋', '－', '＠', '\'']);
        if is_live || (safe.is_empty() && part.starts_with(char::is_control)) {
            safe.push('\'');
        }
        safe += part;
    }
    safe
}
