//! Finds the table in a file: its delimiter, its header and its rows.

use std::borrow::Cow;
use std::ops::ControlFlow;

use super::columns::holds;
use super::row::{Row, clean, scan};
use crate::formats::faults::{Faults, shorten};
use crate::model::limits::{MAX_TASKS, ensure_room};
use crate::model::{Error, Result};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// How many rows that are not tasks may stand above the header, and among the tasks.
const SPARE_ROWS: usize = 100;
const MAX_TITLE_BYTES: usize = 1 << 20;

pub(super) struct Table<'a> {
    text: Cow<'a, str>,
    pub delimiter: u8,
    pub header: Vec<String>,
    header_row: usize,
}

impl<'a> Table<'a> {
    /// The header is the first row that has the most of the `wanted` headings.
    pub fn find(text: &'a str, wanted: &[&[&str]]) -> Result<Self> {
        let text = with_line_feeds(text);
        let declared = declared_delimiter(&text);
        let (mut best, mut best_rank, mut failure) = (None, (0, 0), Ok(()));
        for &delimiter in declared.as_ref().map_or(&DELIMITERS[..], std::slice::from_ref) {
            let (mut rows, mut bytes) = (0, 0);
            let scanned = scan(&text, delimiter, |row| {
                let found = wanted.iter().filter(|names| holds(row.cells, names)).count();
                // With no heading found, the widest row is the best one to show in the error.
                let rank = (found, if found == 0 { row.cells.len() } else { 0 });
                if rank > best_rank {
                    (best, best_rank) = (Some((delimiter, row.number, row.cells.clone())), rank);
                }
                (rows, bytes) = (rows + 1, bytes + row.raw.len());
                let is_done = found == wanted.len() || rows > SPARE_ROWS || bytes > MAX_TITLE_BYTES;
                if is_done { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
            failure = failure.and(scanned);
        }
        // A row past a limit counts only if no other delimiter gave the header.
        if best_rank.0 < wanted.len() {
            failure?;
        }
        let (delimiter, header_row, cells) = best.ok_or_else(|| {
            Error::input("the file holds no table; give a header row and the tasks")
        })?;
        let is_spaced = cells.iter().skip(1).all(|cell| cell.starts_with(' '));
        let text = if is_spaced { close_up_quotes(&text, delimiter).into() } else { text };
        let header = cells.iter().map(|cell| clean(cell).trim_matches('"').to_owned()).collect();
        Ok(Self { text, delimiter, header, header_row })
    }

    /// Visits the rows below the header, but for comments and repeats of the header.
    pub fn each_row(&self, faults: &Faults, mut visit: impl FnMut(&Row)) {
        let mut count = 0_usize;
        let scanned = scan(&self.text, self.delimiter, |row| {
            if row.number > self.header_row && !row.is_comment() && !self.is_header(&row) {
                visit(&row);
            }
            faults.keep(ensure_room("tasks", count.saturating_sub(2 * SPARE_ROWS), MAX_TASKS));
            count += 1;
            if faults.is_full() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        faults.keep(scanned);
    }

    /// Notes each row whose cells can't be trusted to stand under their headings, and returns the
    /// numbers of those rows.
    pub fn check_rows(&self, faults: &Faults) -> Vec<usize> {
        // Some programs end every row, but not the header, with a delimiter.
        let mut narrowest = usize::MAX;
        self.each_row(faults, |row| narrowest = narrowest.min(row.cells.len()));
        let (headings, mut broken) = (self.header.len(), Vec::new());
        self.each_row(faults, |row| {
            let cells = row.cells.len();
            let spills = row.cells.iter().skip(headings).any(|cell| !clean(cell).is_empty());
            let fault = if let Some(cell) = row.unclosed_cell() {
                let opening = shorten(cell.lines().next().unwrap_or_default());
                format!("the quote before {opening:?} is never closed; close it, or remove it")
            } else if spills || cells > headings.max(narrowest) {
                format!(
                    "there are {cells} cells under {headings} headings; put double quotes around a cell that holds {:?}, or remove the extra cell",
                    char::from(self.delimiter)
                )
            } else {
                return;
            };
            faults.add(|| Error::input(format!("row {}: {fault}", row.number)));
            broken.push(row.number);
        });
        broken
    }

    /// The value of a result, or else notes its error at a cell.
    pub fn keep<T>(
        &self,
        row: usize,
        column: usize,
        result: Result<T>,
        faults: &Faults,
    ) -> Option<T> {
        faults.keep(result.map_err(|error| error.at(self.place(row, column))))
    }

    pub fn place(&self, row: usize, column: usize) -> String {
        format!("row {row}, column {:?}", shorten(&self.header[column]))
    }

    /// Says that the header lacks a heading.
    pub fn missing(&self, heading: &str, advice: &str) -> Error {
        let found: Vec<_> = self.header.iter().take(20).map(|cell| shorten(cell)).collect();
        Error::input(format!(
            "row {}: there is no column {heading:?} among {found:?}; {advice}",
            self.header_row
        ))
    }

    fn is_header(&self, row: &Row) -> bool {
        row.cells.iter().map(clean).eq(self.header.iter().map(String::as_str))
    }
}

pub(super) fn with_line_feeds(text: &str) -> Cow<'_, str> {
    if text.contains('\r') {
        text.replace("\r\n", "\n").replace('\r', "\n").into()
    } else {
        text.into()
    }
}

/// The delimiter of a first line such as `sep=;`.
fn declared_delimiter(text: &str) -> Option<u8> {
    match text.trim_start().trim_start_matches('"').as_bytes() {
        [b's' | b'S', b'e' | b'E', b'p' | b'P', b'=', delimiter, ..] => {
            Some(*delimiter).filter(|&byte| {
                byte.is_ascii() && !byte.is_ascii_alphanumeric() && !b"\"\n\\".contains(&byte)
            })
        }
        _ => None,
    }
}

/// In a file typed as `1, Roof, "3, 4"`, a quote counts only once it follows its delimiter.
fn close_up_quotes(text: &str, delimiter: u8) -> String {
    let mut is_quoted = false;
    let pieces = text.split_inclusive([char::from(delimiter), '\n']).map(|piece| {
        let trimmed = piece.trim_start_matches(' ');
        let opens = !is_quoted && trimmed.starts_with('"');
        if is_quoted || opens {
            is_quoted ^= piece.matches('"').count() % 2 == 1;
        }
        if opens { trimmed } else { piece }
    });
    pieces.collect()
}
