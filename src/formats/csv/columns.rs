//! Which column of a task table holds what.

use csv::StringRecord;

use super::table::Table;
use crate::formats::faults::{Faults, nearest, shorten};
use crate::model::{Error, Resource};

pub(super) const ID: &[&str] = &["id", "task id", "activity id"];
pub(super) const REQUIRED: [&[&str]; 2] = [HEADINGS[0], HEADINGS[1]];
/// Each heading, and then what else people call it.
const HEADINGS: [&[&str]; 8] = [
    ID,
    &["duration"],
    &["name", "task name", "activity name"],
    &["cash_flow", "cash flows", "net cash flow"],
    &["predecessors", "predecessor"],
    &["release", "release date"],
    &["due", "due date"],
    &["fixed_start", "fixed start date"],
];

pub(super) struct Columns {
    pub id: usize,
    pub duration: usize,
    pub name: Option<usize>,
    pub cash_flow: Option<usize>,
    pub predecessors: Option<usize>,
    /// In the order of `Draft::WINDOW_KEYS`.
    pub window: [Option<usize>; 3],
    /// The column of each resource, by index.
    pub demands: Vec<usize>,
    pub left_out: Vec<usize>,
}

impl Columns {
    pub fn find(table: &Table, resources: &[Resource], faults: &Faults) -> Option<Self> {
        let mut free = Headings::new(table, faults);
        let [id, duration, name, cash_flow, predecessors, window @ ..] =
            HEADINGS.map(|names| free.take(names));
        let demands: Vec<_> = resources.iter().map(|resource| free.take(&[&resource.id])).collect();
        for (heading, _) in [("id", id), ("duration", duration)].iter().filter(|c| c.1.is_none()) {
            faults.add(|| table.missing(heading, "add it, or rename the column that is meant"));
        }
        for (resource, _) in resources.iter().zip(&demands).filter(|pair| pair.1.is_none()) {
            let advice = "--capacity names a column of demands, so correct the name or add it";
            faults.add(|| table.missing(&resource.id, advice));
        }
        Some(Self {
            id: id?,
            duration: duration?,
            name,
            cash_flow,
            predecessors,
            window,
            demands: demands.into_iter().collect::<Option<_>>()?,
            left_out: free.columns,
        })
    }
}

/// The columns that no one has taken yet.
pub(super) struct Headings<'a> {
    header: &'a [String],
    columns: Vec<usize>,
    faults: &'a Faults,
}

impl<'a> Headings<'a> {
    pub fn new(table: &'a Table, faults: &'a Faults) -> Self {
        Self { header: &table.header, columns: (0..table.header.len()).collect(), faults }
    }

    /// The column under the first of `names` that any column has.
    pub fn take(&mut self, names: &[&str]) -> Option<usize> {
        let under = |wanted: &str, key: fn(&str) -> String| {
            let columns = self.columns.iter().copied();
            let found: Vec<_> =
                columns.filter(|&column| key(&self.header[column]) == wanted).collect();
            Some(found).filter(|found| !found.is_empty())
        };
        let mut wanted = names.iter().map(|name| squeeze(name));
        let found = wanted.find_map(|name| under(&name, squeeze).or_else(|| under(&name, key)))?;
        if let [first, second, ..] = found[..] {
            let [first, second] = [first, second].map(|column| shorten(&self.header[column]));
            let message =
                format!("the columns {first:?} and {second:?} both give {}; keep one", names[0]);
            self.faults.add(|| Error::input(message));
        }
        self.columns.retain(|column| !found.contains(column));
        Some(found[0])
    }
}

/// Whether a row has a heading that is one of `names`.
pub(super) fn holds(cells: &StringRecord, names: &[&str]) -> bool {
    let keys: Vec<_> = names.iter().map(|name| key(name)).collect();
    cells.iter().any(|cell| keys.contains(&key(&shorten(cell))))
}

/// A heading whatever its case and spacing. `Crew (day)` and `Crew (night)` stay apart.
fn squeeze(heading: &str) -> String {
    let is_gap = |letter: &char| letter.is_whitespace() || matches!(letter, '_' | '-');
    heading.chars().filter(|letter| !is_gap(letter)).flat_map(char::to_lowercase).collect()
}

/// The letters and digits of a heading in lower case, without a unit such as `(days)`.
pub(super) fn key(heading: &str) -> String {
    let name = heading.split(['(', '[']).next().unwrap_or_default();
    name.chars().filter(|letter| letter.is_alphanumeric()).flat_map(char::to_lowercase).collect()
}

/// What a heading holds in brackets.
pub(super) fn unit(heading: &str) -> &str {
    heading.split(['(', '[', ')', ']']).nth(1).unwrap_or_default().trim()
}

pub(super) fn left_out_warning(heading: &str, column: usize) -> String {
    if heading.is_empty() {
        return format!("column {} has no heading, and is left out", column + 1);
    }
    let advice = match nearest(heading, HEADINGS.map(|names| names[0])) {
        Some(known) => format!("if it gives {known}, head it so"),
        None => format!(
            "if it is a resource, give its capacity (--capacity {:?})",
            format!("{}=Q", shorten(heading))
        ),
    };
    format!("the column {:?} is left out; {advice}", shorten(heading))
}
