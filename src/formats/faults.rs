//! Gathers a file's errors, so that one round of edits can fix them all.

use std::borrow::Cow;
use std::cell::RefCell;

use crate::model::{Error, ErrorKind, Result};

/// How many errors of a file are listed.
pub(super) const MAX_FAULTS: usize = 20;
/// How many characters of a user's value a message repeats.
const MAX_SHOWN: usize = 60;

#[derive(Default)]
pub(super) struct Faults(RefCell<Vec<Error>>);

impl Faults {
    /// Notes an error. It is built only if it will be listed: finding its place can be slow.
    pub fn add(&self, error: impl FnOnce() -> Error) {
        if !self.is_full() {
            let error = error();
            self.0.borrow_mut().push(error);
        }
    }

    /// The value of a result, or else notes its error.
    pub fn keep<T>(&self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.add(|| error)).ok()
    }

    /// Whether reading on is pointless: there are errors enough, or a limit is passed.
    pub fn is_full(&self) -> bool {
        let errors = self.0.borrow();
        errors.len() > MAX_FAULTS || errors.last().is_some_and(|e| e.kind() == ErrorKind::Limit)
    }

    /// `value` if nothing was noted, and otherwise one error that lists everything.
    pub fn finish<T>(&self, value: T) -> Result<T> {
        let errors = self.0.take();
        let Some(last) = errors.last() else { return Ok(value) };
        let heading = match errors.len() {
            1 => return Err(last.clone()),
            count @ ..=MAX_FAULTS => format!("{count} errors:"),
            _ => format!("more than {MAX_FAULTS} errors, of which these are the first:"),
        };
        let listed = errors.iter().take(MAX_FAULTS);
        let message = listed.fold(heading, |message, error| format!("{message}\n  {error}"));
        Err(Error::new(last.kind(), message))
    }
}

/// A user's text, cut short enough for a message.
pub(super) fn shorten(text: &str) -> Cow<'_, str> {
    match text.char_indices().nth(MAX_SHOWN) {
        Some((end, _)) => format!("{}...", &text[..end]).into(),
        None => text.into(),
    }
}

/// The known word that `word` most likely is a slip for.
pub(super) fn nearest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> Option<&'a str> {
    let word = shorten(word).to_lowercase();
    let likeness = |known: &str| {
        let known = shorten(known).to_lowercase();
        let is_part =
            word.len().min(known.len()) > 2 && (known.contains(&word) || word.contains(&known));
        let edits = strsim::normalized_damerau_levenshtein(&word, &known);
        // A spreadsheet turns 007 into 7, and a data frame 7 into 7.0.
        let is_same_number = word.parse::<f64>().is_ok_and(|number| known.parse() == Ok(number));
        if is_same_number {
            1.0
        } else if is_part {
            edits.max(0.6)
        } else {
            edits
        }
    };
    let scored = known.into_iter().map(|known| (likeness(known), known));
    let best = scored.reduce(|best, next| if next.0 > best.0 { next } else { best });
    best.filter(|best| best.0 >= 0.5).map(|best| best.1)
}

/// Says that `id` names no `kind`, with the id that may be meant.
pub(super) fn unknown_id<'a>(
    kind: &str,
    id: &str,
    ids: impl IntoIterator<Item = &'a str>,
) -> Error {
    let advice = match nearest(id, ids) {
        Some(near) => format!("did you mean {:?}?", shorten(near)),
        None => format!("add that {kind}, or correct the id"),
    };
    Error::input(format!("there is no {kind} {:?}; {advice}", shorten(id)))
}
