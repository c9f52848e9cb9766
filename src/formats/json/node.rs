//! A JSON value that knows its place. A getter that finds the wrong thing notes a fault there and
//! returns `None`, so that reading goes on.

use std::borrow::Cow;
use std::ops::ControlFlow;

use jiff::civil::Date;

use super::syntax;
use crate::formats::faults::{Faults, MAX_FAULTS, nearest, shorten};
use crate::formats::options::{Time, whole_periods};
use crate::formats::text::offset_in;
use crate::model::{Error, Moment, Period, Result, parse_date};

/// What other tools call a thing, and the key that it has here.
const SYNONYMS: [(&str, &str); 10] = [
    ("links", "precedences"),
    ("dependencies", "precedences"),
    ("activities", "tasks"),
    ("horizon", "deadline"),
    ("cost", "cash_flow"),
    ("resources", "demands"),
    ("deadline", "due"),
    ("kind", "type"),
    ("calendars", "work_calendars"),
    ("materials", "stocks"),
];

#[derive(Clone, Copy)]
pub(super) struct Node<'a> {
    file: &'a str,
    faults: &'a Faults,
    raw: &'a str,
    parent: Option<&'a Node<'a>>,
    step: Step<'a>,
}

/// How a value is found from its parent.
#[derive(Clone, Copy)]
enum Step<'a> {
    Key(&'a str),
    Index(usize),
    /// Something with an id, which messages name by that and not by its path.
    Item {
        noun: &'a str,
        id: &'a str,
    },
}

/// The values of an object's known keys.
pub(super) struct Fields<'a, const N: usize> {
    pub node: Node<'a>,
    noun: &'static str,
    keys: &'static [&'static str; N],
    values: [Option<&'a str>; N],
    unknown: Vec<&'a str>,
}

impl<'a> Node<'a> {
    pub fn root(file: &'a str, faults: &'a Faults) -> Result<Self> {
        Ok(Self { file, faults, raw: syntax::root(file)?, parent: None, step: Step::Key("") })
    }

    /// The value exactly as the file has it.
    pub fn raw(&self) -> &'a str {
        self.raw
    }

    /// The value as a message shows it.
    pub fn shown(&self) -> Cow<'a, str> {
        match self.raw.as_bytes().first() {
            Some(b'{') => "an object".into(),
            Some(b'[') => "a list".into(),
            _ => shorten(self.raw),
        }
    }

    pub fn is_null(&self) -> bool {
        self.raw == "null"
    }

    pub fn flag(&self) -> Option<bool> {
        self.raw.parse().ok().or_else(|| self.refuse("give true or false, without quotes"))
    }

    pub fn text(&self) -> Option<Cow<'a, str>> {
        unquote(self.raw).or_else(|| self.refuse("give Unicode text in double quotes"))
    }

    /// Text, or a whole number taken as text.
    pub fn id(&self) -> Option<Cow<'a, str>> {
        let is_digits = self.raw.bytes().all(|byte| byte.is_ascii_digit());
        if is_digits { Some(self.raw.into()) } else { self.text() }
    }

    pub fn number(&self) -> Option<f64> {
        match self.raw.parse::<f64>() {
            Ok(number) if number.is_finite() => Some(number),
            Ok(_) => self.refuse("that overflows, so give a finite number"),
            Err(_) if self.raw.starts_with('"') => self.refuse("give a number, without quotes"),
            Err(_) => self.refuse("give a number"),
        }
    }

    pub fn periods(&self) -> Option<Period> {
        whole_periods(self.number()?).map_or_else(|advice| self.refuse(advice), Some)
    }

    pub fn date(&self) -> Option<Date> {
        let date = unquote(self.raw).and_then(|text| parse_date(text.trim()).ok());
        date.or_else(|| self.refuse("give a date as year-month-day, like \"2027-01-04\""))
    }

    /// A date, with or without a time of day.
    pub fn moment(&self) -> Option<Moment> {
        match unquote(self.raw).filter(|text| text.contains(':')) {
            Some(text) => Moment::parse(text.trim()).ok().or_else(|| {
                self.refuse("give the local time to the minute, like \"2027-03-01T13:00\"")
            }),
            None => self.date().map(Moment::from),
        }
    }

    pub fn time(&self) -> Option<Time> {
        match unquote(self.raw) {
            Some(text) if text.parse::<f64>().is_err() => self.moment().map(Time::from),
            _ => self.periods().map(Time::Period),
        }
    }

    /// The choice whose name the text is, in any case.
    pub fn choice<T: Copy>(&self, choices: &[T], name: fn(T) -> &'static str) -> Option<T> {
        let text = unquote(self.raw).unwrap_or_default();
        let mut choices = choices.iter().copied();
        choices.clone().find(|&choice| name(choice).eq_ignore_ascii_case(text.trim())).or_else(
            || {
                let names: Vec<_> = choices.by_ref().map(name).collect();
                self.refuse(&format!("give one of {}", names.join(", ")))
            },
        )
    }

    /// Visits each value of a list.
    pub fn each(&self, mut visit: impl FnMut(Node)) {
        let mut indices = 0..;
        self.split('[', "give a list in [ ]", |_, raw| {
            visit(self.child(Step::Index(indices.next().unwrap_or_default()), raw));
        });
    }

    /// Visits each key and value of an object.
    pub fn each_entry(&self, mut visit: impl FnMut(&str, Node)) {
        self.split('{', "give an object in { }", |quoted, raw| {
            let key = unquote(quoted).unwrap_or(quoted.into());
            visit(&key, self.child(Step::Key(&key), raw));
        });
    }

    /// The values of an object's `keys`. `noun` says in messages what the object is.
    pub fn fields<const N: usize>(
        &self,
        noun: &'static str,
        keys: &'static [&'static str; N],
    ) -> Option<Fields<'a, N>> {
        let mut values = [None; N];
        let mut unknown = Vec::new();
        let mut repeated = Vec::new();
        self.split('{', "give an object in { }", |quoted, raw| {
            let key = unquote(quoted).unwrap_or_default();
            match keys.iter().position(|&known| known == key) {
                Some(index) if values[index].is_none() => values[index] = Some(raw),
                Some(_) if repeated.len() <= MAX_FAULTS => repeated.push(quoted),
                None if unknown.len() <= MAX_FAULTS => unknown.push(quoted),
                _ => {}
            }
        })?;
        let mut node = *self;
        if let (Some(&"id"), Some(&Some(id))) = (keys.first(), values.first()) {
            node.step = Step::Item { noun, id };
        }
        for key in repeated {
            node.note_at(key, || Error::input(format!("the key {key} is given twice; keep one")));
        }
        Some(Fields { node, noun, keys, values, unknown })
    }

    /// The value of a result, or else notes its error at this value's place and path.
    pub fn keep<T>(&self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.note(|| error)).ok()
    }

    /// Like [`Node::keep`], for an error that names its item itself.
    pub fn keep_named<T>(&self, result: Result<T>) -> Option<T> {
        result.map_err(|error| self.faults.add(|| error.at(self.place(self.raw)))).ok()
    }

    pub fn note(&self, error: impl FnOnce() -> Error) {
        self.note_at(self.raw, error);
    }

    fn note_at(&self, part: &str, error: impl FnOnce() -> Error) {
        self.faults.add(|| match self.parent {
            Some(_) => error().at(self.path()).at(self.place(part)),
            None => error().at(self.place(part)),
        });
    }

    pub fn refuse<T>(&self, advice: &str) -> Option<T> {
        self.faults.add(|| {
            let message = format!("{} is {}; {advice}", self.path(), self.shown());
            Error::input(message).at(self.place(self.raw))
        });
        None
    }

    fn split(
        &self,
        bracket: char,
        advice: &str,
        mut visit: impl FnMut(&'a str, &'a str),
    ) -> Option<()> {
        if !self.raw.starts_with(bracket) {
            return self.refuse(advice);
        }
        syntax::split(self.raw, |key, raw| {
            visit(key, raw);
            if self.faults.is_full() { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
        });
        Some(())
    }

    fn child<'b>(&'b self, step: Step<'b>, raw: &'b str) -> Node<'b> {
        Node { raw, parent: Some(self), step, ..*self }
    }

    fn place(&self, part: &str) -> String {
        syntax::place(self.file, offset_in(self.file, part))
    }

    /// As `precedences[3].lag`, or `task "dig": payments[0].amount`.
    fn path(&self) -> String {
        let Some(parent) = self.parent else { return "the file".to_owned() };
        match (self.step, parent.step) {
            (Step::Item { noun, id }, _) => match parent.parent {
                Some(owner @ Node { step: Step::Item { .. }, .. }) => {
                    format!("{}: {noun} {}", owner.path(), shorten(id))
                }
                _ => format!("{noun} {}", shorten(id)),
            },
            (Step::Index(index), _) => format!("{}[{index}]", parent.path()),
            (Step::Key(key), _) if parent.parent.is_none() => key.to_owned(),
            (Step::Key(key), Step::Item { .. }) => format!("{}: {key}", parent.path()),
            (Step::Key(key), _) => format!("{}.{}", parent.path(), shorten(key)),
        }
    }
}

impl<const N: usize> Fields<'_, N> {
    /// The value of a key, unless it is missing or null.
    pub fn get(&self, key: &'static str) -> Option<Node<'_>> {
        self.get_or_null(key).filter(|node| !node.is_null())
    }

    /// Visits each value of the list that a key holds, if it is there.
    pub fn each(&self, key: &'static str, visit: impl FnMut(Node)) {
        if let Some(list) = self.get(key) {
            list.each(visit);
        }
    }

    pub fn get_or_null(&self, key: &'static str) -> Option<Node<'_>> {
        let index = self.keys.iter().position(|&known| known == key)?;
        Some(self.node.child(Step::Key(key), self.values[index]?))
    }

    pub fn require(&self, key: &'static str) -> Option<Node<'_>> {
        let value = self.get_or_null(key);
        if value.is_none() {
            self.node.note(|| Error::input(format!("\"{key}\" is missing; add it")));
        }
        value
    }

    /// Notes each unknown key as a fault, with the known one that may be meant.
    pub fn strict(self) -> Self {
        for &quoted in &self.unknown {
            self.node.note_at(quoted, || {
                let advice = self.advise(quoted.trim_matches('"'));
                Error::input(format!("unknown key {}; {advice}", shorten(quoted)))
            });
        }
        self
    }

    fn advise(&self, key: &str) -> String {
        let synonym = SYNONYMS.iter().find(|(other, own)| *other == key && self.keys.contains(own));
        match synonym.map(|pair| pair.1).or_else(|| nearest(key, *self.keys)) {
            Some(known) => format!("did you mean \"{known}\"?"),
            None => format!("the keys of the {} are {}", self.noun, self.keys.join(", ")),
        }
    }
}

/// The text of a JSON string; `None` for any other value, or half a surrogate pair.
fn unquote(raw: &str) -> Option<Cow<'_, str>> {
    let inner = raw.strip_prefix('"')?.strip_suffix('"')?;
    if inner.contains('\\') {
        serde_json::from_str(raw).ok().map(Cow::Owned)
    } else {
        Some(inner.into())
    }
}
