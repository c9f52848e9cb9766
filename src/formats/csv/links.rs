//! The predecessors of a task: `3, 5SS+2, 7FF-1 day`.

use crate::model::{Instance, LinkKind};

const SEPARATORS: [char; 3] = [',', ';', '\n'];

/// One predecessor as written.
pub(super) struct Mention<'a> {
    pub id: &'a str,
    pub kind: LinkKind,
    /// With its sign and unit; `0` if there is none.
    pub lag: &'a str,
}

/// The most links that a cell can hold, unless it has only spaces between them.
pub(super) fn count(cell: &str) -> usize {
    cell.split(SEPARATORS).filter(|part| !part.trim().is_empty()).count()
}

/// Takes a cell apart. An id may hold any character, so a text that is an id is never split.
pub(super) fn mentions<'a>(cell: &'a str, instance: &Instance) -> Vec<Mention<'a>> {
    let is_known = |mention: &Mention| instance.task_index(mention.id).is_some();
    if instance.task_index(cell).is_some() {
        return vec![plain(cell)];
    }
    let mut found = Vec::new();
    for part in cell.split(SEPARATORS).map(str::trim) {
        let whole = mention(part, instance);
        let words = || part.split_whitespace().map(|word| mention(word, instance));
        if is_known(&whole) {
            found.push(whole);
        } else if words().all(|word| is_known(&word)) {
            found.extend(words());
        } else if !matches!(part, "-" | "–" | "—") {
            found.push(whole);
        }
    }
    found
}

/// The first reading that names a task; failing that, the likeliest, for the error message.
fn mention<'a>(text: &'a str, instance: &Instance) -> Mention<'a> {
    if instance.task_index(text).is_some() {
        return plain(text);
    }
    let mut readings = vec![typed(text, "0")];
    if let Some(sign) = text.rfind(['+', '-', '−', '–']) {
        let (head, lag) = (text[..sign].trim_end(), &text[sign..]);
        // Without a link type, `A-2` is more likely a slip for another id than a lag after `A`.
        let is_lag = lag.starts_with('+') || lag.ends_with(char::is_alphabetic);
        readings.extend([is_lag.then_some(Mention { lag, ..plain(head) }), typed(head, lag)]);
    }
    let mut readings: Vec<_> = readings.into_iter().flatten().collect();
    match readings.iter().position(|reading| instance.task_index(reading.id).is_some()) {
        Some(known) => readings.swap_remove(known),
        None => readings.pop().unwrap_or(plain(text)),
    }
}

fn plain(id: &str) -> Mention<'_> {
    Mention { id, kind: LinkKind::default(), lag: "0" }
}

/// `head` as an id and then a link type.
fn typed<'a>(head: &'a str, lag: &'a str) -> Option<Mention<'a>> {
    let (id, code) = head.split_at_checked(head.len().checked_sub(2).filter(|&end| end > 0)?)?;
    let kind = LinkKind::ALL.into_iter().find(|kind| kind.code().eq_ignore_ascii_case(code))?;
    Some(Mention { id: id.trim_end(), kind, lag })
}
