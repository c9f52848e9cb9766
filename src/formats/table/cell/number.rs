//! Numbers and money as spreadsheets show them: `1.250,5`, `$1,250.50`, `($2,400.00)`.

use super::clues::{Clues, Reading, Readings};
use crate::formats::faults::shorten;
use crate::formats::table::grid::{Cell, Kind};
use crate::model::{Error, Result};

/// Longer marks come first where one ends with another.
pub(super) const CURRENCIES: [&str; 40] = [
    "US$", "AU$", "NZ$", "CA$", "HK$", "A$", "C$", "R$", "S$", "$", "€", "£", "¥", "￥", "₹", "₩",
    "₽", "₺", "₪", "zł", "Kč", "kr.", "kr", "USD", "EUR", "GBP", "CHF", "JPY", "CNY", "INR", "AUD",
    "CAD", "NZD", "SEK", "NOK", "DKK", "PLN", "CZK", "BRL", "ZAR",
];
/// The decimal mark and the thousands mark of each convention.
const MARKS: [(char, char); 2] = [('.', ','), (',', '.')];
/// Marks between thousands that are never decimal marks.
const SPACERS: [char; 6] = [' ', '\u{a0}', '\u{202f}', '\u{2009}', '\'', '’'];
const MINUS: [char; 3] = ['-', '−', '–'];

/// Whether a file writes a decimal point or a decimal comma.
pub struct Numbers {
    clues: Clues,
    /// A file with commas between its cells comes from a place that has a decimal point.
    delimiter: Option<u8>,
}

/// A cell taken apart.
struct Parts<'a> {
    digits: &'a str,
    currency: Option<&'static str>,
    is_negative: bool,
}

impl Numbers {
    pub fn new(delimiter: Option<u8>) -> Self {
        Self { clues: Clues::default(), delimiter }
    }

    pub fn observe(&mut self, cell: Cell) {
        if cell.kind == Kind::Text && cell.text.contains(['.', ',']) {
            self.clues.observe(&Parts::of(cell.text.trim_end_matches('%')).readings());
        }
    }

    /// An amount of money; a lone dash is how accountants write 0.
    pub fn amount(&self, cell: Cell) -> Result<f64> {
        if let (Kind::Number, Ok(number)) = (cell.kind, cell.text.parse::<f64>())
            && number.is_finite()
        {
            return Ok(number);
        }
        let cell = cell.text;
        let parts = Parts::of(cell);
        if parts.digits.is_empty() && (cell.is_empty() || parts.is_negative) {
            return Ok(0.0);
        }
        let shown = shorten(cell);
        let size = match self.clues.settle(parts.readings()) {
            Reading::Settled(size) if size.is_finite() => size,
            // No one prices to a thousandth of a dollar.
            Reading::Ambiguous(one, other) if parts.currency.is_some() => one.max(other),
            Reading::Ambiguous(pointed, _)
                if self.delimiter == Some(b',') && cell.contains('.') =>
            {
                pointed
            }
            Reading::Ambiguous(one, other) => {
                let (large, small) = (one.max(other), one.min(other));
                return Err(Error::input(format!(
                    "{shown:?} is ambiguous: it is {large} with a thousands mark, or {small} with a decimal mark; write {large} or {small:.4}"
                )));
            }
            _ => {
                return Err(Error::input(format!(
                    "{shown:?} is not a finite number; give one like 1250.50 or -$2,400.00"
                )));
            }
        };
        Ok(if parts.is_negative { 0.0 - size } else { size })
    }

    /// A number that is not money. `50%` is 0.5.
    pub fn quantity(&self, cell: Cell) -> Result<f64> {
        if currency(cell.text).is_some() {
            let message = format!("{:?} is money; give a plain number", shorten(cell.text));
            return Err(Error::input(message));
        }
        match cell.text.strip_suffix('%').filter(|number| !number.is_empty()) {
            Some(percent) => Ok(self.amount(cell.part(percent))? / 100.0),
            None => self.amount(cell),
        }
    }
}

/// The currency that a cell names.
pub fn currency(cell: &str) -> Option<&'static str> {
    Parts::of(cell).currency
}

impl<'a> Parts<'a> {
    /// Peels off one sign and one currency, which come in any order and on either side.
    fn of(cell: &'a str) -> Self {
        let digits = cell.strip_prefix('\'').unwrap_or(cell);
        let mut parts = Self { digits, currency: None, is_negative: false };
        let mut is_signed = false;
        loop {
            let text = parts.digits.trim();
            let is_digit = |letter: char| letter.is_ascii_digit();
            parts.digits = text;
            if text.is_empty() || (text.starts_with(is_digit) && text.ends_with(is_digit)) {
                return parts;
            }
            let negative = (text.strip_prefix('(').and_then(|text| text.strip_suffix(')')))
                .or_else(|| text.strip_prefix(MINUS))
                .or_else(|| text.strip_suffix(MINUS));
            let priced = CURRENCIES.iter().find_map(|&mark| {
                Some((text.strip_prefix(mark).or_else(|| text.strip_suffix(mark))?, Some(mark)))
            });
            if let (Some(rest), false) = (negative.or_else(|| text.strip_prefix('+')), is_signed) {
                parts.digits = rest;
                parts.is_negative = negative.is_some();
                is_signed = true;
            } else if let (Some(priced), None) = (priced, parts.currency) {
                (parts.digits, parts.currency) = priced;
            } else {
                return parts;
            }
        }
    }

    fn readings(&self) -> Readings<f64> {
        if self.digits.bytes().all(|byte| byte.is_ascii_digit()) {
            return [self.digits.parse().ok(); 2];
        }
        MARKS.map(|(decimal, thousands)| read(self.digits, decimal, thousands))
    }
}

fn read(text: &str, decimal: char, thousands: char) -> Option<f64> {
    let (mantissa, exponent) = text.split_once(['e', 'E']).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
    let groups: Vec<_> = whole.split(|c| c == thousands || SPACERS.contains(&c)).collect();
    let is_digits = |part: &&str| part.bytes().all(|byte| byte.is_ascii_digit());
    let is_grouped = match groups[..] {
        // Groups of two are Indian: 12,50,000.
        [first, ref middle @ .., last] => {
            (1..=3).contains(&first.len())
                && !first.starts_with('0')
                && middle.iter().all(|group| matches!(group.len(), 2 | 3))
                && last.len() == 3
                && mantissa == text
        }
        _ => true,
    };
    let is_number = is_grouped && groups.iter().chain([&fraction]).all(is_digits);
    is_number.then(|| format!("{}.{fraction}e{exponent}", groups.concat()).parse().ok())?
}
