//! The sheets of `.xlsx`, `.xls` and `.ods` files.

use std::io::Cursor;
use std::panic::{AssertUnwindSafe, catch_unwind};

use calamine::{
    Data, DataRef, Ods, Reader, SheetType, SheetVisible, Sheets, Xls, XlsError, XlsOptions, Xlsx,
};

use super::archive::{self, Package};
use super::refusals::{MAX_CELLS, MAX_HELD_CELLS, damaged, too_many_cells};
use super::shown::{Look, show};
use super::{Grid, Kind, Line};
use crate::formats::file::{MAX_BYTES, ensure_size};
use crate::model::{Error, Result};

const ZIP: &[u8] = b"PK\x03\x04";
const COMPOUND_FILE: &[u8] = b"\xD0\xCF\x11\xE0";

type Bytes<'a> = Cursor<&'a [u8]>;

pub(in crate::formats::table) struct Workbook<'a> {
    sheets: Sheets<Bytes<'a>>,
    has_formulas: bool,
}

/// Whether a file is in one of the containers that workbooks come in.
pub(in crate::formats) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP) || bytes.starts_with(COMPOUND_FILE)
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self> {
        ensure_size(bytes.len() as u64)?;
        guarded(|| {
            let file = Cursor::new(bytes);
            if bytes.starts_with(COMPOUND_FILE) {
                return Ok(Self { sheets: Sheets::Xls(open_xls(bytes)?), has_formulas: false });
            }
            Ok(match archive::inspect(bytes)? {
                Package::Excel { has_formulas } => {
                    Self { sheets: Sheets::Xlsx(Xlsx::new(file).map_err(damaged)?), has_formulas }
                }
                Package::OpenDocument => {
                    let sheets = Sheets::Ods(Ods::new(file).map_err(damaged)?);
                    Self { sheets, has_formulas: false }
                }
            })
        })
    }

    /// The name of each sheet of cells, and whether it is visible.
    pub fn sheets(&self) -> Vec<(String, bool)> {
        let sheets = self.sheets.sheets_metadata().iter();
        let of_cells = sheets.filter(|sheet| sheet.typ == SheetType::WorkSheet);
        of_cells.map(|sheet| (sheet.name.clone(), sheet.visible == SheetVisible::Visible)).collect()
    }

    /// The rows of a sheet, up to `enough` of them.
    pub fn grid(&mut self, sheet: &str, enough: usize) -> Result<Grid> {
        let mut filler = Filler { grid: Grid::default(), row: 0, enough };
        guarded(|| match &mut self.sheets {
            Sheets::Xlsx(book) => stream(book, sheet, self.has_formulas, &mut filler),
            held => copy(held, sheet, &mut filler),
        })?;
        filler.end_row()?;
        Ok(filler.grid)
    }
}

fn open_xls(bytes: &[u8]) -> Result<Xls<Bytes<'_>>> {
    let mut options = XlsOptions::default();
    options.max_cells = MAX_HELD_CELLS;
    Xls::new_with_options(Cursor::new(bytes), options).map_err(|error| {
        // The names of a compound file's streams are in UTF-16.
        let has_stream = |name: &str| {
            let name: Vec<u8> = name.encode_utf16().flat_map(u16::to_le_bytes).collect();
            bytes.chunks(128).any(|entry| entry.starts_with(&name))
        };
        match error {
            XlsError::CellLimitExceeded { .. } => too_many_cells(MAX_HELD_CELLS),
            _ if matches!(error, XlsError::Password) || has_stream("EncryptedPackage") => {
                Error::input("the workbook has a password; save a copy without one")
            }
            _ if has_stream("Workbook") || has_stream("Book") => damaged(error),
            _ => Error::input(
                "the file is from MS Project or another Office program, and no workbook; save its tasks as .xlsx, or convert an .mpp file with the MPXJ adapter",
            ),
        }
    })
}

/// Reads a sheet cell by cell, so that its memory follows what it holds, and not how far it reaches.
fn stream(book: &mut Xlsx<Bytes>, sheet: &str, has_formulas: bool, to: &mut Filler) -> Result<()> {
    let mut has_blanks = false;
    let mut reader = book.worksheet_cells_reader(sheet).map_err(damaged)?;
    let looks: Vec<_> = reader.styles().iter().map(Look::of).collect();
    while let Some((cell, style)) = reader.next_cell_with_style_id().map_err(damaged)? {
        let position = cell.get_position();
        if *cell.get_value() == DataRef::Empty {
            has_blanks = true;
            continue;
        }
        let (text, kind) = show(cell.get_value(), looks.get(style).unwrap_or(&Look::default()));
        if !to.put(position, &text, kind)? {
            return Ok(());
        }
    }
    drop(reader);
    if !(has_blanks && has_formulas) {
        return Ok(());
    }
    // Some programs save a formula without its value, which must not pass for an empty cell.
    let mut reader = book.worksheet_cells_reader(sheet).map_err(damaged)?;
    while let Some(cell) = reader.next_cell_with_formula_metadata().map_err(damaged)? {
        if cell.formula.is_some() && cell.value == DataRef::Empty {
            to.note_formula(cell.pos);
        }
    }
    Ok(())
}

fn copy(book: &mut Sheets<Bytes>, sheet: &str, to: &mut Filler) -> Result<()> {
    let range = book.worksheet_range(sheet).map_err(damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    for (row, column, value) in range.used_cells() {
        let value = match value {
            Data::Int(number) => DataRef::Int(*number),
            Data::Float(number) => DataRef::Float(*number),
            Data::String(text) => DataRef::SharedString(text),
            Data::Bool(flag) => DataRef::Bool(*flag),
            Data::DateTime(time) => DataRef::DateTime(*time),
            Data::DateTimeIso(text) | Data::DurationIso(text) => DataRef::SharedString(text),
            Data::Error(error) => DataRef::Error(error.clone()),
            Data::Empty => continue,
        };
        let (text, kind) = show(&value, &Look::default());
        if !to.put((top + row as u32, left + column as u32), &text, kind)? {
            break;
        }
    }
    Ok(())
}

/// Builds a grid from cells that come in the order of reading.
struct Filler {
    grid: Grid,
    row: u32,
    enough: usize,
}

impl Filler {
    /// Says whether more rows are wanted.
    fn put(&mut self, (row, column): (u32, u32), text: &str, kind: Kind) -> Result<bool> {
        if row > self.row {
            self.end_row()?;
            self.row = row;
        }
        if self.grid.len() >= self.enough {
            return Ok(false);
        }
        let gap = (column as usize).checked_sub(self.grid.open_cells().len());
        let gap = gap.filter(|_| row == self.row);
        let gap = gap.ok_or_else(|| damaged("its cells are out of order"))?;
        if self.grid.ends.len() + gap >= MAX_CELLS {
            return Err(too_many_cells(MAX_CELLS));
        }
        if (self.grid.text.len() + text.len()) as u64 > MAX_BYTES {
            return Err(archive::too_large());
        }
        (0..gap).for_each(|_| self.grid.push("", Kind::Text));
        self.grid.push(text, kind);
        Ok(true)
    }

    fn note_formula(&mut self, (row, column): (u32, u32)) {
        self.grid.bare_formulas.push((row as usize + 1, column as usize));
    }

    fn end_row(&mut self) -> Result<()> {
        self.grid.end_row(Line { number: self.row as usize + 1, ..Line::default() })
    }
}

/// A damaged file may make the parser panic, which is then the file's fault.
fn guarded<T>(read: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(read)).unwrap_or_else(|_| Err(damaged("it can't be parsed")))
}
