//! Splits JSON one level at a time into slices of the file.
//!
//! A slice knows its place, and holds a number or metadata exactly as written. Nothing recurses,
//! and no tree is built, so memory does not grow with what a file holds in error.

use std::fmt;
use std::ops::ControlFlow;

use serde::Deserializer as _;
use serde::de::{self, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use super::entry_counter::EntryCounter;
use crate::formats::text::line_of;
use crate::model::metadata::{MAX_DEPTH, nesting_error, outline};
use crate::model::{Error, Result};

/// The levels above a task's metadata: the instance, its list of tasks, and the task.
const OWN_DEPTH: usize = 3;

/// The one value that a file holds, if all of it is well formed.
pub(super) fn root(text: &str) -> Result<&str> {
    ensure_within_limits(text)?;
    serde_json::from_str(text).map(RawValue::get).map_err(|error| explain(text, &error))
}

/// One glance at the brackets and commas refuses a huge file long before parsing would.
fn ensure_within_limits(text: &str) -> Result<()> {
    let mut counter = EntryCounter::default();
    for (offset, depth) in outline(text) {
        if depth > OWN_DEPTH + MAX_DEPTH {
            return Err(nesting_error().at(place(text, offset)));
        }
        counter.count(text, offset, depth)?;
    }
    Ok(())
}

/// Visits each key, still in its quotes, and value of a well-formed object; or each value of a
/// list, with an empty key.
pub(super) fn split<'a>(json: &'a str, visit: impl FnMut(&'a str, &'a str) -> ControlFlow<()>) {
    // The only error left is the one by which `Parts` stops early.
    let _ = serde_json::Deserializer::from_str(json).deserialize_any(Parts(visit));
}

/// The line and column of an offset.
pub(super) fn place(text: &str, offset: usize) -> String {
    let column = line_before(text, offset).chars().count() + 1;
    format!("line {}, column {column}", line_of(text, offset))
}

fn line_before(text: &str, offset: usize) -> &str {
    text[..offset].rsplit(['\n', '\r']).next().unwrap_or_default()
}

fn explain(text: &str, error: &serde_json::Error) -> Error {
    if error.is_eof() {
        let message = "the JSON ends too soon; the file is truncated, or lacks a closing bracket";
        return Error::input(message).at(place(text, text.len()));
    }
    let lines = text.split_inclusive('\n').take(error.line().saturating_sub(1));
    let reported = lines.map(str::len).sum::<usize>() + error.column().saturating_sub(1);
    let offset = (0..=reported).rfind(|&offset| text.is_char_boundary(offset)).unwrap_or(0);
    let before = line_before(text, offset);
    let rest = &text[offset..];
    let non_finite = ["NaN", "Infinity", "nan", "inf"].into_iter().any(|word| {
        rest.starts_with(word) || (before.ends_with('n') && rest.starts_with(&word[1..]))
    });
    let follows_comma = text[..offset].trim_end().ends_with(',');
    let fault = match rest.chars().next() {
        _ if non_finite => "a number is not finite; give a finite one".to_owned(),
        Some(']' | '}') if follows_comma => "JSON has no trailing comma; remove it".to_owned(),
        Some('/' | '#') => "JSON has no comments; move the note into `metadata`".to_owned(),
        Some('\'' | '\u{201c}' | '\u{201d}') => "JSON text needs plain double quotes".to_owned(),
        _ => {
            let message = error.to_string();
            format!("not valid JSON: {}", message.split(" at line ").next().unwrap_or_default())
        }
    };
    let lead = before.char_indices().nth_back(60).map_or(before, |(first, _)| &before[first..]);
    let tail: String = rest.chars().take_while(|letter| !letter.is_control()).take(12).collect();
    Error::input(format!("{fault}, near `{}{tail}`", lead.trim_start())).at(place(text, offset))
}

struct Parts<F>(F);

impl<'a, F: FnMut(&'a str, &'a str) -> ControlFlow<()>> Parts<F> {
    fn pass<E: de::Error>(&mut self, key: &'a str, value: &'a RawValue) -> Result<(), E> {
        (self.0)(key, value.get()).continue_value().ok_or_else(|| E::custom("stopped"))
    }
}

impl<'a, F: FnMut(&'a str, &'a str) -> ControlFlow<()>> Visitor<'a> for Parts<F> {
    type Value = ();

    fn expecting(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str("an object or a list")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut object: A) -> Result<(), A::Error> {
        while let Some((key, value)) = object.next_entry::<&RawValue, _>()? {
            self.pass(key.get(), value)?;
        }
        Ok(())
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut list: A) -> Result<(), A::Error> {
        while let Some(value) = list.next_element()? {
            self.pass("", value)?;
        }
        Ok(())
    }
}
