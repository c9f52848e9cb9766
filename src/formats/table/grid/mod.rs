//! Rows of cells, from delimited text or from a sheet of a workbook.

mod archive;
pub(super) mod delimited;
mod refusals;
mod shown;
mod workbook;

use std::ops::Range;

pub(super) use workbook::Workbook;
pub(in crate::formats) use workbook::is_workbook;

use crate::model::limits::MAX_TASKS;
use crate::model::{Error, ErrorKind, Result};

/// Beside its tasks, a table may have as many summaries, titles and notes.
const MAX_ROWS: usize = 2 * MAX_TASKS;

/// What the file says a cell is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Kind {
    #[default]
    Text,
    /// Its text has a decimal point, and no mark between thousands.
    Number,
}

#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Cell<'a> {
    /// Without padding.
    pub text: &'a str,
    pub kind: Kind,
}

/// The rows that are not blank. All cells share one string, as there may be millions.
#[derive(Default)]
pub(super) struct Grid {
    text: String,
    /// Where each cell ends in `text`.
    ends: Vec<u32>,
    kinds: Vec<Kind>,
    lines: Vec<Line>,
    /// `None` for a sheet.
    pub delimiter: Option<u8>,
    /// Whether the file stops without ending its last line.
    pub ends_abruptly: bool,
    /// The row number and column of each formula that was saved without its value.
    pub bare_formulas: Vec<(usize, usize)>,
}

#[derive(Default)]
pub(super) struct Line {
    /// As a spreadsheet counts: from 1, with blank rows, and without a cell's own line breaks.
    pub number: usize,
    cells: Range<usize>,
    /// A line such as `# exported on Monday`, or a rule of dashes.
    pub is_comment: bool,
    /// The column in which a stray quote swallows the lines after it.
    pub unclosed_quote: Option<usize>,
}

#[derive(Clone, Copy)]
pub(super) struct Row<'a> {
    grid: &'a Grid,
    pub line: &'a Line,
}

impl Grid {
    pub fn len(&self) -> usize {
        self.lines.len()
    }

    pub fn row(&self, index: usize) -> Row<'_> {
        Row { grid: self, line: &self.lines[index] }
    }

    pub fn rows(&self) -> impl DoubleEndedIterator<Item = Row<'_>> + ExactSizeIterator + Clone {
        self.lines.iter().map(|line| Row { grid: self, line })
    }

    /// Adds a cell to the row that is being built.
    fn push(&mut self, text: &str, kind: Kind) {
        self.text += text;
        self.ends.push(self.text.len() as u32);
        self.kinds.push(kind);
    }

    /// The cells of the row that is being built.
    fn open_cells(&self) -> Range<usize> {
        self.lines.last().map_or(0, |line| line.cells.end)..self.ends.len()
    }

    /// Ends the row that is being built, and drops it if it is blank.
    fn end_row(&mut self, line: Line) -> Result<()> {
        let cells = self.open_cells();
        if cells.clone().all(|cell| clean(self.raw(cell)).is_empty()) {
            self.ends.truncate(cells.start);
            self.kinds.truncate(cells.start);
            self.text.truncate(self.ends.last().map_or(0, |&end| end as usize));
        } else if self.lines.len() < MAX_ROWS {
            self.lines.push(Line { cells, ..line });
        } else {
            let message = format!(
                "more than {MAX_ROWS} rows, where the limit is {MAX_TASKS} tasks; split or simplify the plan"
            );
            return Err(Error::new(ErrorKind::Limit, message));
        }
        Ok(())
    }

    fn raw(&self, cell: usize) -> &str {
        let begin = cell.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.text[begin as usize..self.ends[cell] as usize]
    }
}

impl<'a> Row<'a> {
    pub fn number(self) -> usize {
        self.line.number
    }

    pub fn width(self) -> usize {
        self.line.cells.len()
    }

    /// A cell with its padding; empty if the row stops short of it.
    pub fn raw(self, column: usize) -> &'a str {
        self.line.cells.clone().nth(column).map_or("", |cell| self.grid.raw(cell))
    }

    pub fn cell(self, column: usize) -> Cell<'a> {
        let cell = self.line.cells.clone().nth(column);
        cell.map_or_else(Cell::default, |cell| Cell {
            text: clean(self.grid.raw(cell)),
            kind: self.grid.kinds[cell],
        })
    }

    pub fn text(self, column: usize) -> &'a str {
        clean(self.raw(column))
    }

    pub fn texts(self) -> impl Iterator<Item = &'a str> + Clone {
        self.line.cells.clone().map(|cell| clean(self.grid.raw(cell)))
    }

    /// The cells that are not empty.
    pub fn filled(self) -> impl Iterator<Item = &'a str> + Clone {
        self.texts().filter(|text| !text.is_empty())
    }

    /// Its first text, by which a message names it.
    pub fn label(self) -> &'a str {
        self.filled().next().unwrap_or_default()
    }
}

impl<'a> Cell<'a> {
    /// A piece of the cell's text.
    pub fn part(self, text: &'a str) -> Self {
        Self { text, ..self }
    }
}

/// A cell without its padding, and without the `="007"` by which exports keep text as text.
fn clean(cell: &str) -> &str {
    let is_padding =
        |letter: char| letter.is_whitespace() || matches!(letter, '\0' | '\u{200b}' | '\u{feff}');
    let cell = cell.trim_matches(is_padding);
    cell.strip_prefix("=\"").and_then(|text| text.strip_suffix('"')).unwrap_or(cell)
}
