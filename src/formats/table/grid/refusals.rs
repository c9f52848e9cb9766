//! The workbooks that are not read: the damaged and the too large.

use std::fmt::Display;

use crate::model::{Error, ErrorKind};

/// The cells of one `.xlsx` sheet, with the empty ones to the left of others.
pub(super) const MAX_CELLS: usize = 30_000_000;
/// The cells of an `.xls` or `.ods` file, which is held whole, at about 100 bytes a cell.
pub(super) const MAX_HELD_CELLS: usize = 4_000_000;

pub(super) fn damaged(cause: impl Display) -> Error {
    Error::input(format!(
        "the workbook is damaged or can't be read ({cause}); open it in a spreadsheet, and save it again"
    ))
}

pub(super) fn too_many_cells(limit: usize) -> Error {
    let message = format!(
        "the workbook has more than the limit of {limit} cells; remove what is not needed, or save the table as CSV"
    );
    Error::new(ErrorKind::Limit, message)
}
