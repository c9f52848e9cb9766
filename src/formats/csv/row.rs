//! Splits a file into rows and cells.

use std::io::Read;
use std::ops::ControlFlow;

use csv::{ReaderBuilder, StringRecord};

use crate::model::{Error, ErrorKind, Result};

/// As in Excel.
const MAX_COLUMNS: usize = 16_384;
/// Bounds the memory of one row, in which each cell costs a word.
const MAX_ROW_BYTES: u64 = 16 << 20;

/// A row that is not blank.
pub(super) struct Row<'a> {
    /// As a spreadsheet counts: from 1, with blank rows, and without a cell's own line breaks.
    pub number: usize,
    pub cells: &'a StringRecord,
    /// The row as the file has it.
    pub raw: &'a str,
}

impl Row<'_> {
    /// The text of a cell; empty if the table has no such column, or the row stops short of it.
    pub fn get(&self, column: impl Into<Option<usize>>) -> &str {
        column.into().and_then(|column| self.cells.get(column)).map_or("", clean)
    }

    /// A line such as `# exported on Monday`, or a rule of dashes.
    pub fn is_comment(&self) -> bool {
        let remark = self.raw.strip_prefix("# ");
        remark.is_some_and(|text| text.starts_with(char::is_alphabetic))
            || !self.raw.contains(char::is_alphanumeric)
    }

    /// A stray quote swallows the rows after it, up to the next quote or the end of the file.
    pub fn unclosed_cell(&self) -> Option<&str> {
        let mut rest = self.raw;
        self.cells.iter().filter(|cell| cell.contains('\n')).find(|cell| {
            let quoted = format!("\"{}\"", cell.replace('"', "\"\""));
            rest.split_once(&quoted).map(|(_, after)| rest = after).is_none()
        })
    }
}

/// A cell without its padding, and without the `="007"` by which exports keep text as text.
pub(super) fn clean(cell: &str) -> &str {
    let is_padding =
        |letter: char| letter.is_whitespace() || matches!(letter, '\0' | '\u{200b}' | '\u{feff}');
    let cell = cell.trim_matches(is_padding);
    cell.strip_prefix("=\"").and_then(|text| text.strip_suffix('"')).unwrap_or(cell)
}

/// Visits each row that is not blank.
pub(super) fn scan(
    text: &str,
    delimiter: u8,
    mut visit: impl FnMut(Row) -> ControlFlow<()>,
) -> Result<()> {
    let mut reader = ReaderBuilder::new()
        .delimiter(delimiter)
        .has_headers(false)
        .flexible(true)
        .from_reader(text.as_bytes().take(MAX_ROW_BYTES));
    let (mut cells, mut number, mut begin) = (StringRecord::new(), 0, 0);
    loop {
        let read = reader.read_record(&mut cells);
        if reader.get_ref().limit() == 0 {
            let (row, limit) = (number + 1, MAX_ROW_BYTES >> 20);
            let message = format!("row {row} is longer than the limit of {limit} MiB; shorten it");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        if !read.map_err(|error| Error::input(format!("row {}: {error}", number + 1)))? {
            return Ok(());
        }
        if cells.len() > MAX_COLUMNS {
            let message =
                format!("more than the limit of {MAX_COLUMNS} columns; remove those not needed");
            return Err(Error::new(ErrorKind::Limit, message));
        }
        reader.get_mut().set_limit(MAX_ROW_BYTES);
        let end = reader.position().byte() as usize;
        let span = text.get(std::mem::replace(&mut begin, end)..end).unwrap_or_default();
        let raw = span.trim_start_matches('\n');
        number += 1 + span.len() - raw.len();
        let is_blank = cells.iter().all(|cell| clean(cell).is_empty());
        if !is_blank && visit(Row { number, cells: &cells, raw }).is_break() {
            return Ok(());
        }
    }
}
