//! Looks words up in `words.txt`, the one table of what headings, units and codes mean.

use std::collections::HashMap;
use std::sync::LazyLock;

/// No word of the table is longer, so longer text is not even folded.
const MAX_LENGTH: usize = 80;
/// Months and weekdays may be cut short, down to this many letters.
const SHORTEST_ABBREVIATION: usize = 3;

static MEANINGS: LazyLock<HashMap<String, Vec<Meaning>>> = LazyLock::new(index);

/// One meaning of a word.
#[derive(Clone, Copy, Debug)]
pub(super) struct Meaning {
    kind: &'static str,
    pub name: &'static str,
    /// The word's place in the table.
    pub rank: usize,
    /// Whether the word may also mean something else.
    pub is_guess: bool,
}

/// What a text means as a word of some kind, such as `unit`.
pub(super) fn meaning(kind: &str, text: &str) -> Option<Meaning> {
    let mut found = meanings(text).iter().filter(|meaning| meaning.kind == kind);
    let first = *found.next()?;
    // `jui` begins both `juin` and `juillet`.
    found.all(|other| other.name == first.name).then_some(first)
}

/// Whether a text is listed under `[word class]`.
pub(super) fn is(class: &str, text: &str) -> bool {
    meanings(text).iter().any(|meaning| meaning.kind == "word" && meaning.name == class)
}

/// Whether a cell says that there is nothing: it is empty, a dash, `None` or `N/A`.
pub(super) fn is_nothing(text: &str) -> bool {
    match text.chars().next() {
        Some('0'..='9' | '#') => false,
        _ => text.chars().all(|letter| "-–—/[] ".contains(letter)) || is("none", text),
    }
}

fn meanings(text: &str) -> &'static [Meaning] {
    if text.is_empty() || text.len() > MAX_LENGTH {
        return &[];
    }
    MEANINGS.get(&fold(text)).map_or(&[], Vec::as_slice)
}

/// A text in lower case, without accents, spaces and punctuation.
pub(super) fn fold(text: &str) -> String {
    let letters = text.chars().flat_map(char::to_lowercase).map(|letter| match letter {
        'à'..='å' => 'a',
        'ç' => 'c',
        'è'..='ë' => 'e',
        'ì'..='ï' => 'i',
        'ñ' => 'n',
        'ò'..='ö' => 'o',
        'ù'..='ü' => 'u',
        'º' | '°' => 'o',
        'ａ'..='ｚ' => char::from(b'a' + (u32::from(letter) - u32::from('ａ')) as u8),
        other => other,
    });
    letters.filter(|&letter| letter.is_alphanumeric() || matches!(letter, '#' | '%')).collect()
}

/// The words of a text, which a capital may also part: `expectedHours`.
pub(super) fn split(text: &str) -> Vec<&str> {
    let mut words = Vec::new();
    for run in text.split(|letter: char| !letter.is_alphanumeric() && letter != '%') {
        let mut begin = 0;
        if meanings(run).is_empty() {
            for (before, (at, letter)) in run.chars().zip(run.char_indices().skip(1)) {
                if before.is_lowercase() && letter.is_uppercase() {
                    words.push(&run[std::mem::replace(&mut begin, at)..at]);
                }
            }
        }
        words.push(&run[begin..]);
    }
    words.retain(|word| !word.is_empty());
    words
}

fn index() -> HashMap<String, Vec<Meaning>> {
    let mut index: HashMap<String, Vec<Meaning>> = HashMap::new();
    for (word, meaning) in listed() {
        let word = fold(word);
        let is_abbreviated = matches!(meaning.kind, "month" | "weekday");
        let shortest = if is_abbreviated { SHORTEST_ABBREVIATION } else { word.len() };
        for end in shortest.min(word.len())..=word.len() {
            index.entry(word[..end].to_owned()).or_default().push(meaning);
        }
    }
    index
}

fn listed() -> Vec<(&'static str, Meaning)> {
    let mut listed = Vec::new();
    let mut section = ("", "");
    for line in include_str!("words.txt").lines().filter(|line| !line.starts_with('#')) {
        if let Some(title) = line.strip_prefix('[') {
            section = title.trim_end_matches(']').split_once(' ').unwrap_or_default();
        } else if let Some((_language, words)) = line.split_once(": ") {
            for word in words.split(", ") {
                let (kind, name) = section;
                let is_guess = word.ends_with('?');
                listed.push((word, Meaning { kind, name, rank: listed.len(), is_guess }));
            }
        }
    }
    listed
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn no_word_has_two_meanings_of_one_kind() {
        for (word, listed) in listed().into_iter().filter(|pair| pair.1.kind != "word") {
            let found = meaning(listed.kind, word).map(|found| found.name);
            assert_eq!(found, Some(listed.name), "{word}");
        }
    }
}
