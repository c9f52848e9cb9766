//! Counts the entries of a file's lists by their commas, before any is parsed.

use crate::model::Result;
use crate::model::limits::{
    MAX_BREAKS, MAX_LINKS, MAX_MODES, MAX_RESOURCES, MAX_SPAN_MEMBERS, MAX_STOCKS, MAX_TASKS,
    MAX_WORK_CALENDARS, ensure_within,
};

/// The depth inside one of the instance's lists, and inside a list of one of its items.
const OUTER: usize = 2;
const INNER: usize = 4;

/// The key of a list; the key of a list in its items, if those are meant; what is counted; the limit.
const LIMITS: [(&str, Option<&str>, &str, usize); 9] = [
    ("resources", None, "resources", MAX_RESOURCES),
    ("tasks", None, "tasks", MAX_TASKS),
    ("precedences", None, "links", MAX_LINKS),
    ("stocks", None, "stocks", MAX_STOCKS),
    ("work_calendars", None, "work calendars", MAX_WORK_CALENDARS),
    ("spans", None, "spans", MAX_SPAN_MEMBERS),
    ("tasks", Some("modes"), "modes", MAX_MODES),
    ("work_calendars", Some("breaks"), "breaks", MAX_BREAKS),
    ("spans", Some("tasks"), "members of spans", MAX_SPAN_MEMBERS),
];

#[derive(Default)]
pub(super) struct EntryCounter<'a> {
    outer_key: &'a str,
    /// The rows of [`LIMITS`] for the lists that are open.
    outer: Option<usize>,
    inner: Option<usize>,
    counts: [usize; LIMITS.len()],
}

impl<'a> EntryCounter<'a> {
    /// Takes the bracket or comma at `offset`, after which the depth is `depth`.
    pub fn count(&mut self, text: &'a str, offset: usize, depth: usize) -> Result<()> {
        let is_filled = || !text[offset + 1..].trim_start().starts_with(']');
        let row = match (text.as_bytes()[offset], depth) {
            (b'[' | b'{', OUTER) => {
                self.outer_key = key_before(&text[..offset]);
                self.outer = self.row(None);
                self.outer.filter(|_| is_filled())
            }
            (b'[', INNER) => {
                self.inner = self.row(Some(key_before(&text[..offset])));
                self.inner.filter(|_| is_filled())
            }
            (b'{', INNER) => {
                self.inner = None;
                None
            }
            (b',', OUTER) => self.outer,
            (b',', INNER) => self.inner,
            _ => None,
        };
        let Some(row) = row else { return Ok(()) };
        self.counts[row] += 1;
        let (.., items, limit) = LIMITS[row];
        ensure_within(items, self.counts[row], limit)
    }

    fn row(&self, inner_key: Option<&str>) -> Option<usize> {
        LIMITS.iter().position(|limit| (limit.0, limit.1) == (self.outer_key, inner_key))
    }
}

/// The key with which a text ends, or else nothing.
fn key_before(text: &str) -> &str {
    let quoted = text.trim_end().strip_suffix(':').and_then(|key| key.trim_end().strip_suffix('"'));
    quoted.and_then(|key| key.rsplit('"').next()).unwrap_or_default()
}
