//! The resources or stocks that a cell names: `Tiler, Mate[50%]`, `2 x Fitter`, `steel: 25`.

use crate::formats::table::words;

/// One of them as written.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Usage<'a> {
    pub name: &'a str,
    /// Empty if none is given.
    pub quantity: &'a str,
}

pub fn usages(cell: &str) -> Vec<Usage<'_>> {
    pieces(cell).map(usage).collect()
}

/// Like [`usages`], where each may be one of several: `Ann or Bob, Crane`.
pub fn choices(cell: &str) -> Vec<Vec<Usage<'_>>> {
    pieces(cell).map(|piece| alternatives(piece).into_iter().map(usage).collect()).collect()
}

/// In `OR nurse` and `Team O`, a capital or the end of the text shows that the word is a name's.
fn alternatives(piece: &str) -> Vec<&str> {
    let mut found = Vec::new();
    let mut begin = 0;
    let mut at = 0;
    for word in piece.split(' ') {
        let end = at + word.len();
        let is_inside = at > begin && end < piece.len();
        if is_inside && word.starts_with('o') && words::is("or", word) {
            found.push(piece[begin..at].trim());
            begin = end + 1;
        }
        at = end + 1;
    }
    found.push(piece[begin..].trim());
    found
}

fn pieces(cell: &str) -> impl Iterator<Item = &str> {
    let mut depth = 0_usize;
    let has_semicolons = cell.contains(';');
    let pieces = cell.split(move |letter: char| {
        match letter {
            '[' | '(' => depth += 1,
            ']' | ')' => depth = depth.saturating_sub(1),
            _ => {}
        }
        // Where semicolons part the list, a comma belongs to a name or a number.
        depth == 0 && (matches!(letter, ';' | '\n' | '|') || (letter == ',' && !has_semicolons))
    });
    let pieces = pieces.flat_map(|piece| piece.split(" / ")).flat_map(|piece| piece.split(" + "));
    pieces.map(str::trim).filter(|piece| !words::is_nothing(piece))
}

fn usage(text: &str) -> Usage<'_> {
    let is_number = |text: &str| {
        text.contains(|digit: char| digit.is_ascii_digit())
            && text.chars().all(|letter| letter.is_ascii_digit() || " .,%-".contains(letter))
    };
    let bracketed = |open: char, close: char| text.strip_suffix(close)?.rsplit_once(open);
    let trailing = || {
        let marks = [":", "=", "*", "×", " x"].into_iter();
        marks.filter_map(|mark| text.rsplit_once(mark)).find(|parts| is_number(parts.1))
    };
    let leading = || {
        let marks = ["×", " x ", "x ", " "].into_iter();
        let mut splits = marks.filter_map(|mark| text.split_once(mark));
        splits.find(|parts| is_number(parts.0)).map(|(quantity, name)| (name, quantity))
    };
    let parts = (bracketed('[', ']')
        .filter(|parts| parts.1.contains(|c: char| c.is_ascii_digit())))
    .or_else(|| bracketed('(', ')').filter(|parts| is_number(parts.1)))
    .or_else(trailing)
    .or_else(leading)
    .filter(|parts| !parts.0.trim().is_empty());
    let (name, quantity) = parts.unwrap_or((text, ""));
    Usage { name: name.trim(), quantity: quantity.trim() }
}
