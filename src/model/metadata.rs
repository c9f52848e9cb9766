//! The caller's own JSON. It is never read, but it must not spoil the file that it is saved in.

use serde::de::IgnoredAny;

use super::{Error, ErrorKind, Result};

/// How deep the brackets of a metadata value may nest.
pub(crate) const MAX_DEPTH: usize = 128;

pub(super) fn validate_metadata(json: Option<&str>) -> Result<()> {
    let Some(json) = json else { return Ok(()) };
    if first_bracket_deeper_than(MAX_DEPTH, json).is_some() {
        return Err(nesting_error().at("metadata"));
    }
    serde_json::from_str::<IgnoredAny>(json).map(drop).map_err(|error| {
        Error::input(format!(
            "metadata is not JSON ({error}); give one JSON value, with plain text in double quotes"
        ))
    })
}

pub(crate) fn nesting_error() -> Error {
    let message =
        format!("brackets are nested past the depth limit of {MAX_DEPTH}; flatten the value");
    Error::new(ErrorKind::Limit, message)
}

/// The offset of the first bracket that opens more than `limit` levels.
pub(crate) fn first_bracket_deeper_than(limit: usize, json: &str) -> Option<usize> {
    let mut depth = 0_usize;
    let mut bytes = json.bytes().enumerate();
    while let Some((offset, byte)) = bytes.next() {
        match byte {
            b'[' | b'{' if depth == limit => return Some(offset),
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            b'"' => {
                while bytes.find(|(_, byte)| matches!(byte, b'"' | b'\\'))?.1 == b'\\' {
                    bytes.next();
                }
            }
            _ => {}
        }
    }
    None
}
