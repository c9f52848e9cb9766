//! Workbooks, and files that only look like tables.

use std::io::{Cursor, Write};

use mspacs::{ErrorKind, InputFormat, Instance, Result};
use rust_xlsxwriter::{ExcelDateTime, Format, Formula, Workbook, Worksheet};
use zip::write::SimpleFileOptions;

use super::samples::sample;
use super::{DATED, cash_flows, links, notes, options, tasks, warnings};
use crate::{assert_refused, assert_says};

fn open(bytes: &[u8], given: &[&str]) -> Result<Instance> {
    Instance::parse(bytes, InputFormat::Workbook, &options(given))
}

fn add_sheet<'a>(book: &'a mut Workbook, name: &str, rows: &[&[&str]]) -> &'a mut Worksheet {
    let sheet = book.add_worksheet().set_name(name).unwrap();
    for (row, cells) in (0..).zip(rows) {
        sheet.write_row(row, 0, cells.iter().copied()).unwrap();
    }
    sheet
}

fn archive(parts: &[(&str, &[u8])]) -> Vec<u8> {
    let mut archive = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, content) in parts {
        archive.start_file(*name, SimpleFileOptions::default()).unwrap();
        archive.write_all(content).unwrap();
    }
    archive.finish().unwrap().into_inner()
}

/// LibreOffice saved these, with numbers, a date, a formula and a cover sheet.
#[test]
fn the_three_kinds_of_workbook_give_one_plan() {
    for name in ["porch.xlsx", "porch.xls", "porch.ods"] {
        let instance = sample(name, DATED);
        assert_eq!((&*tasks(&instance), &*links(&instance)), ("1:3 2:4", "1>2"), "{name}");
        assert_eq!(cash_flows(&instance), [-1.125, 2500.0], "{name}");
        assert_eq!(instance.tasks()[1].release, Some(3), "{name}");
        assert_says(&notes(&instance), &["Sheet: \"Tasks\", and not \"Cover\""]);
    }
}

#[test]
fn a_cell_means_what_its_format_shows() {
    let mut book = Workbook::new();
    let sheet =
        add_sheet(&mut book, "Plan", &[&["ID", "Name", "Duration", "Due"], &["s", "Porch"]]);
    let format = |code: &str| Format::new().set_num_format(code);
    sheet.write(1, 2, 15).unwrap();
    sheet.write_with_format(2, 0, 7, &format("000")).unwrap();
    sheet.write_with_format(2, 1, "Tile", &Format::new().set_indent(1)).unwrap();
    sheet.write_with_format(2, 2, 2, &format("0 \"weeks\"")).unwrap();
    let day = ExcelDateTime::from_ymd(2027, 3, 12).unwrap();
    sheet.write_with_format(2, 3, &day, &format("mm/dd/yy")).unwrap();
    let instance = open(&book.save_to_buffer().unwrap(), DATED).unwrap();
    assert_eq!((&*tasks(&instance), instance.tasks()[0].due), ("007:10", Some(10)));
}

#[test]
fn a_formula_counts_by_its_stored_value_or_is_refused() {
    let with_result = |result: &str| {
        let mut book = Workbook::new();
        let sheet = add_sheet(&mut book, "Plan", &[&["ID", "Duration", "Cost"], &["a", "1"]]);
        sheet.set_formula_result_default("");
        sheet.write(1, 2, Formula::new("=2*3").set_result(result)).unwrap();
        // An empty result is saved as the text "", and here stands for none at all.
        let mut saved = zip::ZipArchive::new(Cursor::new(book.save_to_buffer().unwrap())).unwrap();
        let parts = (0..saved.len()).map(|index| {
            let mut part = saved.by_index(index).unwrap();
            let text = std::io::read_to_string(&mut part).unwrap().replace(r#" t="str""#, "");
            (part.enclosed_name().unwrap().display().to_string(), text)
        });
        let parts: Vec<_> = parts.collect();
        open(&archive(&Vec::from_iter(parts.iter().map(|part| (&*part.0, part.1.as_bytes())))), &[])
    };
    assert_eq!(cash_flows(&with_result("6").unwrap()), [-6.0]);
    assert_refused(with_result(""), &["sheet \"Plan\": row 2, column \"Cost\"", "no stored value"]);
    assert_refused(with_result("#REF!"), &["row 2, column \"Cost\"", "#REF!"]);
}

#[test]
fn the_first_sheet_with_tasks_is_read_unless_another_is_named() {
    let mut book = Workbook::new();
    add_sheet(&mut book, "Notes", &[&["Read me"]]);
    add_sheet(&mut book, "Phase 1", &[&["ID", "Duration"], &["a", "1"]]);
    add_sheet(&mut book, "Phase 2", &[&["ID", "Duration"], &["b", "2"]]);
    let bytes = book.save_to_buffer().unwrap();
    let first = open(&bytes, &[]).unwrap();
    assert_eq!(tasks(&first), "a:1");
    assert_says(&warnings(&first), &["--sheet \"Phase 2\""]);
    assert_eq!(tasks(&open(&bytes, &["sheet phase 2"]).unwrap()), "b:2");
    assert_refused(open(&bytes, &["sheet Plan"]), &["no sheet \"Plan\"", "\"Phase 1\""]);
}

#[test]
fn a_file_in_another_format_is_told_so() {
    for (bytes, what) in [
        (archive(&[("word/document.xml", b"<w/>")]), "a document"),
        (archive(&[("xl/workbook.bin", b"")]), ".xlsb"),
        (archive(&[("plan.csv", b"id,duration")]), "a zip archive"),
        (b"%PDF-1.7\n".into(), "a document"),
        (b"<html><table>".into(), "a web page"),
        (b"<?xml version=\"1.0\"?><Project>".into(), "XML"),
        (
            b"Dear all,\nthe plan follows, as agreed, on Monday.\nBye\n".into(),
            "no format that is read",
        ),
    ] {
        for format in [InputFormat::Csv, InputFormat::Workbook] {
            assert_refused(Instance::parse(&bytes, format, &options(&[])), &[what]);
        }
    }
}

#[test]
fn a_small_file_that_unpacks_past_a_limit_is_refused() {
    let mut declared = archive(&[("xl/workbook.xml", b"<workbook/>")]);
    let directory = declared.windows(4).position(|mark| mark == b"PK\x01\x02").unwrap();
    declared[directory + 24..][..4].copy_from_slice(&(1_u32 << 30).to_le_bytes());
    let repeated = archive(&[
        ("mimetype", b"application/vnd.oasis.opendocument.spreadsheet"),
        (
            "content.xml",
            br#"<table:table><table:table-row table:number-rows-repeated="1000000">
            <table:table-cell table:number-columns-repeated="1000" office:value="1"/>"#,
        ),
    ]);
    let styled = archive(&[("xl/workbook.xml", b""), ("xl/styles.xml", &b"<xf/>".repeat(500_001))]);
    for bytes in [declared, repeated, styled] {
        assert_eq!(open(&bytes, &[]).unwrap_err().kind(), ErrorKind::Limit);
    }
}

#[test]
fn a_damaged_workbook_is_read_or_refused_without_a_panic() {
    for name in ["porch.xlsx", "porch.xls", "porch.ods"] {
        let whole = std::fs::read(crate::path("tests/formats/tables/cases").join(name)).unwrap();
        assert_refused(open(&whole[..whole.len() / 2], DATED), &["workbook"]);
        for at in (8..whole.len()).step_by(53) {
            let mut bytes = whole.clone();
            bytes[at] ^= 0x55;
            if let Err(error) = open(&bytes, DATED) {
                assert!(matches!(error.kind(), ErrorKind::Input | ErrorKind::Limit), "{error}");
            }
        }
    }
}
