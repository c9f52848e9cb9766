//! The caller's own JSON. It is never read, but it must not spoil the file that it is saved in.

use serde::de::IgnoredAny;

use super::{Error, ErrorKind, Result};

/// How deep the brackets of a metadata value may nest.
pub(crate) const MAX_DEPTH: usize = 128;

pub(super) fn validate_metadata(json: Option<&str>) -> Result<()> {
    let Some(json) = json else { return Ok(()) };
    if outline(json).any(|(_, depth)| depth > MAX_DEPTH) {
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

/// The offset of each bracket and comma outside a string, and the depth just after it.
pub(crate) fn outline(json: &str) -> impl Iterator<Item = (usize, usize)> {
    let mut depth = 0_usize;
    let mut bytes = json.as_bytes().iter();
    std::iter::from_fn(move || {
        loop {
            match bytes.next()? {
                b'[' | b'{' => depth += 1,
                b']' | b'}' => depth = depth.saturating_sub(1),
                b',' => {}
                b'"' => {
                    while *bytes.find(|byte| matches!(byte, b'"' | b'\\'))? == b'\\' {
                        bytes.next();
                    }
                    continue;
                }
                _ => continue,
            }
            return Some((json.len() - bytes.len() - 1, depth));
        }
    })
}
