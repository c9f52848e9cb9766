//! Finds the table in a file: its delimiter, its header and its rows.

use std::borrow::Cow;
use std::io::Read;
use std::ops::ControlFlow;

use csv::{ReaderBuilder, StringRecord};

use crate::formats::faults::{Faults, shorten};
use crate::model::limits::{MAX_TASKS, ensure_room};
use crate::model::{Error, ErrorKind, Result};

const DELIMITERS: [u8; 4] = *b",;\t|";
/// How many rows that are not tasks may stand above the header, and among the tasks.
const SPARE_ROWS: usize = 100;
/// As in Excel.
const MAX_COLUMNS: usize = 16_384;
/// Bounds the memory of one row, in which each cell costs a word.
const MAX_ROW_BYTES: u64 = 16 << 20;

pub(super) struct Table<'a> {
    text: Cow<'a, str>,
    pub delimiter: u8,
    pub header: Vec<String>,
    header_row: usize,
}

/// A row that is not blank.
pub(super) struct Row<'a> {
    /// As a spreadsheet counts: from 1, with blank rows, and without a cell's own line breaks.
    pub number: usize,
    pub cells: &'a StringRecord,
    /// The row as the file has it.
    pub raw: &'a str,
}

impl<'a> Table<'a> {
    /// The header is the first row in which `score` finds the most of the headings that it wants.
    pub fn find(text: &'a str, score: impl Fn(&StringRecord) -> usize) -> Result<Self> {
        let text = with_line_feeds(text);
        let declared = declared_delimiter(&text);
        let mut best = None;
        for &delimiter in declared.as_ref().map_or(&DELIMITERS[..], std::slice::from_ref) {
            let mut seen = 0;
            // A wrong delimiter can make a row look too long; the right one will meet it again.
            _ = scan(&text, delimiter, |row| {
                let rank = (score(row.cells), row.cells.len());
                let beats = |&((found, width), ..): &((usize, usize), _, _, _)| {
                    rank.0 > found || (found == 0 && rank.1 > width)
                };
                if best.as_ref().is_none_or(beats) {
                    best = Some((rank, delimiter, row.number, row.cells.clone()));
                }
                seen += 1;
                if seen > SPARE_ROWS { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
            });
        }
        let Some((_, delimiter, header_row, cells)) = best else {
            scan(&text, b',', |_| ControlFlow::Break(()))?;
            return Err(Error::input("the file holds no table; give a header row and the tasks"));
        };
        if cells.len() > MAX_COLUMNS {
            let message =
                format!("more than the limit of {MAX_COLUMNS} columns; remove those not needed");
            return Err(Error::new(ErrorKind::Limit, message));
        }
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

impl Row<'_> {
    /// The text of a cell; empty if the table has no such column, or the row stops short of it.
    pub fn get(&self, column: impl Into<Option<usize>>) -> &str {
        column.into().and_then(|column| self.cells.get(column)).map_or("", clean)
    }

    /// A line such as `# exported on Monday`, or a rule of dashes.
    fn is_comment(&self) -> bool {
        let remark = self.raw.strip_prefix("# ");
        remark.is_some_and(|text| text.starts_with(char::is_alphabetic))
            || !self.raw.contains(char::is_alphanumeric)
    }

    /// A stray quote swallows the rows after it, up to the next quote or the end of the file.
    fn unclosed_cell(&self) -> Option<&str> {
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

/// Visits each row that is not blank.
fn scan(text: &str, delimiter: u8, mut visit: impl FnMut(Row) -> ControlFlow<()>) -> Result<()> {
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
