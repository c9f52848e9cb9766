//! Looks into a zipped workbook before it is parsed: a small file can unpack to any size.

use std::io::{BufReader, Cursor, Read};

use quick_xml::events::{BytesStart, Event};
use zip::ZipArchive;

use super::refusals::{MAX_HELD_CELLS, damaged, too_many_cells};
use crate::formats::file::MAX_BYTES;
use crate::model::{Error, ErrorKind, Result};

/// The parts that are held in memory whole, and the most tags of each. One tag of five bytes can
/// take hundreds there.
const MAX_TAGS: [(&str, usize); 4] = [
    ("sharedstrings.xml", 12_000_000),
    ("styles.xml", 500_000),
    ("workbook.xml", 500_000),
    (".rels", 500_000),
];

type Archive<'a> = ZipArchive<Cursor<&'a [u8]>>;

/// What a zip archive turned out to be.
pub(super) enum Package {
    Excel { has_formulas: bool },
    OpenDocument,
}

pub(super) fn inspect(bytes: &[u8]) -> Result<Package> {
    let mut archive = ZipArchive::new(Cursor::new(bytes)).map_err(damaged)?;
    let is_open_document = is_open_document(&mut archive)?;
    if archive.decompressed_size().is_some_and(|size| size > MAX_BYTES.into()) {
        return Err(too_large());
    }
    let has_formulas = unpack(&mut archive)?;
    if is_open_document {
        ensure_repeats_fit(&mut archive)?;
        return Ok(Package::OpenDocument);
    }
    Ok(Package::Excel { has_formulas })
}

/// Refuses an archive that is neither kind of workbook.
fn is_open_document(archive: &mut Archive) -> Result<bool> {
    let mut media_type = String::new();
    if let Ok(part) = archive.by_name("mimetype") {
        part.take(100).read_to_string(&mut media_type).map_err(damaged)?;
    }
    let mut names = Vec::new();
    for index in 0..archive.len() {
        let part = archive.by_index_raw(index).map_err(damaged)?;
        names.push(String::from_utf8_lossy(part.name_raw()).to_ascii_lowercase());
    }
    let has = |ending: &str| names.iter().any(|name| name.ends_with(ending));
    let what = if media_type.contains("opendocument.spreadsheet") {
        return Ok(true);
    } else if has("workbook.xml") {
        return Ok(false);
    } else if has("workbook.bin") {
        "a binary workbook (.xlsb), which is not read; save it as .xlsx"
    } else if has(".iwa") {
        "from Apple's Numbers or Pages, which is not read; export it as .xlsx"
    } else if has("document.xml") || has("presentation.xml") || !media_type.is_empty() {
        "a document or a presentation, which is not read; copy its table into a workbook"
    } else {
        "a zip archive, and no workbook; unpack it first"
    };
    Err(Error::input(format!("the file is {what}")))
}

/// Unpacks every part, since the sizes that an archive declares may be false, and says whether any
/// holds a formula.
fn unpack(archive: &mut Archive) -> Result<bool> {
    let mut buffer = vec![0; 1 << 16];
    let mut size = 0;
    let mut has_formulas = false;
    for index in 0..archive.len() {
        let mut part = archive.by_index(index).map_err(damaged)?;
        let name = String::from_utf8_lossy(part.name_raw()).to_ascii_lowercase();
        let limit = MAX_TAGS.iter().find(|limit| name.ends_with(limit.0));
        let mut tags = 0;
        let mut last_three = 0_u32;
        while let count @ 1.. = part.read(&mut buffer).map_err(damaged)? {
            size += count as u64;
            if size > MAX_BYTES {
                return Err(too_large());
            }
            for &byte in &buffer[..count] {
                tags += usize::from(byte == b'<');
                last_three = (last_three << 8 | u32::from(byte)) & 0xFF_FFFF;
                // The end of `</f>` or `</x:f>`.
                has_formulas |= matches!(&last_three.to_be_bytes(), b"\0/f>" | b"\0:f>");
            }
            if let Some((part, limit)) = limit.filter(|limit| tags > limit.1) {
                let message = format!(
                    "the workbook's {part} has more than the limit of {limit} tags; copy the table into a new workbook, or save it as CSV"
                );
                return Err(Error::new(ErrorKind::Limit, message));
            }
        }
    }
    Ok(has_formulas)
}

/// An `.ods` file can say that a cell or row is repeated a million times, and each sheet is held as
/// a full rectangle.
fn ensure_repeats_fit(archive: &mut Archive) -> Result<()> {
    let content = archive.by_name("content.xml").map_err(damaged)?;
    let mut reader = quick_xml::Reader::from_reader(BufReader::new(content));
    let mut buffer = Vec::new();
    let mut extent = Extent::default();
    loop {
        buffer.clear();
        let event = reader.read_event_into(&mut buffer).map_err(damaged)?;
        match &event {
            Event::Start(tag) | Event::Empty(tag) => extent.open(tag),
            Event::Text(text) => extent.add_text(text.len() as f64),
            Event::GeneralRef(_) => extent.add_text(4.0),
            Event::Eof => return Ok(()),
            _ => {}
        }
        if extent.earlier_cells + extent.rows * extent.columns > MAX_HELD_CELLS as f64 {
            return Err(too_many_cells(MAX_HELD_CELLS));
        }
        if extent.bytes > MAX_BYTES as f64 {
            return Err(too_large());
        }
    }
}

/// How much the sheets of an `.ods` file hold so far. The counts are floats, so that none overflows.
#[derive(Default)]
struct Extent {
    earlier_cells: f64,
    /// Up to the last cell of this sheet that holds something.
    rows: f64,
    columns: f64,
    /// The end of the present row and cell, and how often each is repeated.
    row: f64,
    row_repeats: f64,
    column: f64,
    column_repeats: f64,
    bytes: f64,
}

impl Extent {
    fn open(&mut self, tag: &BytesStart) {
        let count = |name: &str| {
            let attribute = tag.try_get_attribute(name).ok().flatten();
            attribute.and_then(|found| found.value.parse::<u64>().ok()).unwrap_or(1).max(1) as f64
        };
        match tag.name().as_ref() {
            "table:table" => {
                let earlier_cells = self.earlier_cells + self.rows * self.columns;
                *self = Self { earlier_cells, bytes: self.bytes, ..Self::default() };
            }
            "table:table-row" => {
                self.row_repeats = count("table:number-rows-repeated");
                self.row += self.row_repeats;
                self.column = 0.0;
            }
            "table:table-cell" | "table:covered-table-cell" => {
                self.column_repeats = count("table:number-columns-repeated");
                self.column += self.column_repeats;
                if tag.contains("value") || tag.contains("formula") {
                    self.rows = self.row;
                    self.columns = self.columns.max(self.column);
                    self.bytes += tag.len() as f64 * (self.row_repeats * self.column_repeats - 1.0);
                }
            }
            "text:s" => self.add_text(count("text:c")),
            _ => self.add_text(1.0),
        }
    }

    fn add_text(&mut self, bytes: f64) {
        // An empty cell may fill the rest of the sheet, and holds none of the text that follows it.
        if self.row <= self.rows && self.column <= self.columns {
            self.bytes += bytes * self.row_repeats * self.column_repeats;
        }
    }
}

pub(super) fn too_large() -> Error {
    let message = format!(
        "the workbook unpacks to more than the limit of {} MiB; remove what is not needed, or save the table as CSV",
        MAX_BYTES >> 20
    );
    Error::new(ErrorKind::Limit, message)
}
