//! Which row a link means. One table names all its rows in one way: by id or name, by outline
//! number, or by row number.

use std::collections::HashMap;

use super::advice::ensure_ids_are_not_left_out;
use super::outline::Outline;
use super::rows::{Entry, LINKS};
use super::source::Source;
use crate::formats::faults::{shorten, unknown_id};
use crate::formats::table::cell::{Mention, count_mentions, mentions};
use crate::formats::table::field::Field;
use crate::model::limits::{MAX_LINKS, ensure_room};
use crate::model::{Error, Result};

/// One link in one cell.
pub(super) struct Reference<'a> {
    /// The entry in whose row it stands.
    pub own: usize,
    pub field: Field,
    pub column: usize,
    pub mention: Mention<'a>,
    pub target: Target,
    /// Its place among the links of its cell, and their number.
    pub place: (usize, usize),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Target {
    Entry(usize),
    /// Several rows have this name.
    Ambiguous,
    Unknown,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Naming {
    Id,
    IdOrName,
    OutlineNumber,
    RowNumber,
    /// As MS Project and Smartsheet number their rows.
    RowNumberWithBlanks,
}

struct Reading<'a> {
    naming: Naming,
    references: Vec<Reference<'a>>,
    /// The links that name no other row.
    failures: usize,
    /// The links between a summary and its own rows.
    oddities: usize,
}

/// All links, under the naming that explains them best.
pub(super) fn resolve<'a>(
    source: &Source,
    entries: &[Entry<'a>],
    outline: &Outline,
) -> Result<Vec<Reference<'a>>> {
    let columns = LINKS.iter().flat_map(|&field| source.columns.all(field));
    for column in columns {
        let count: usize =
            entries.iter().map(|entry| count_mentions(entry.row.text(column.index))).sum();
        ensure_room("links", count.saturating_sub(1), MAX_LINKS)?;
    }
    let read = |naming: Naming| Reading::new(naming, source, entries, outline);
    let by_id = read(Naming::Id);
    let id_column = source.columns.get(Field::Id).map(|column| column.index);
    let outline_column = source.columns.get(Field::OutlineNumber).map(|column| column.index);
    let has_blanks = entries.windows(2).any(|pair| pair[0].row.number() + 1 < pair[1].row.number());
    // Where rows have no ids of their own, a number may name a row in two ways.
    let is_open = id_column == outline_column && (id_column.is_some() || has_blanks);
    if by_id.references.is_empty() || (by_id.failures == 0 && !is_open) {
        return Ok(by_id.accept(source));
    }
    let are_ids_numbers = id_column.is_some() && entries.iter().all(|entry| is_number(&entry.id));
    let may_count_rows = !are_ids_numbers || by_id.failures == by_id.references.len();
    let namings = [
        (Naming::IdOrName, by_id.failures > 0),
        (Naming::OutlineNumber, outline_column.is_some() && outline_column != id_column),
        (Naming::RowNumber, may_count_rows && id_column.is_some()),
        (Naming::RowNumberWithBlanks, may_count_rows && has_blanks),
    ];
    let mut best = by_id;
    for (naming, _) in namings.into_iter().filter(|naming| naming.1) {
        let other = read(naming);
        let is_first_choice = naming == Naming::IdOrName && other.failures <= best.failures;
        if is_first_choice || (other.failures == 0 && other.faults() < best.faults()) {
            best = other;
        } else if other.failures == 0 && other.faults() == best.faults() && other.differs(&best) {
            source.remarks.warn(format!(
                "the links are read by {}, but would also fit by {}; if that is meant, give each row its number in a column \"ID\"",
                best.naming.name(source),
                naming.name(source)
            ));
        }
    }
    let names = best.references.iter().map(|reference| reference.mention.task);
    if let Some(lost) = best.references.iter().find(|each| each.target == Target::Unknown) {
        ensure_ids_are_not_left_out(source, entries, lost.mention.task, names)?;
    }
    Ok(best.accept(source))
}

/// The entry that a link names, or else why it names none.
pub(super) fn target(reference: &Reference, entries: &[Entry]) -> Result<usize> {
    let text = reference.mention.task;
    match reference.target {
        Target::Entry(entry) => Ok(entry),
        Target::Ambiguous => Err(Error::input(format!(
            "several rows are called {:?}; link by id, or give each its own name",
            shorten(text)
        ))),
        Target::Unknown => {
            // Comparing with every id of a huge plan would delay its refusal.
            let first = entries.iter().take(10_000);
            let names = first.clone().map(|entry| entry.name).filter(|_| !is_number(text));
            Err(unknown_id("task", text, first.map(|entry| &*entry.id).chain(names)))
        }
    }
}

fn is_number(text: &str) -> bool {
    text.bytes().all(|byte| byte.is_ascii_digit())
}

impl Naming {
    fn name(self, source: &Source) -> &'static str {
        match (self, source.columns.has(Field::Id)) {
            (Self::Id, true) => "id",
            (Self::IdOrName, true) => "id or name",
            (Self::IdOrName, false) => "row number or name",
            (Self::OutlineNumber, _) => "outline number",
            (Self::Id | Self::RowNumber, _) => "row number, from 1 for the first task",
            (Self::RowNumberWithBlanks, _) => "row number, from 1 and with blank rows counted",
        }
    }
}

impl<'a> Reading<'a> {
    fn new(naming: Naming, source: &Source, entries: &[Entry<'a>], outline: &Outline) -> Self {
        let mut reading = Self { naming, references: Vec::new(), failures: 0, oddities: 0 };
        if !LINKS.iter().any(|&field| source.columns.has(field)) {
            return reading;
        }
        let directory = Directory::new(naming, source, entries, outline);
        let is_task = |text: &str| directory.find(text) != Target::Unknown;
        for field in LINKS {
            for (own, entry) in entries.iter().enumerate().filter(|each| each.1.speaks_for_task()) {
                for column in source.columns.all(field).iter().map(|column| column.index) {
                    let mut found = mentions(entry.row.text(column), &is_task);
                    // Course tables write 0 for none.
                    found.retain(|mention| mention.task != "0" || is_task("0"));
                    found.truncate(MAX_LINKS + 1 - reading.references.len().min(MAX_LINKS));
                    for (index, &mention) in found.iter().enumerate() {
                        let target = directory.find(mention.task);
                        let place = (index, found.len());
                        reading
                            .add(Reference { own, field, column, mention, target, place }, outline);
                    }
                }
            }
        }
        reading
    }

    fn add(&mut self, reference: Reference<'a>, outline: &Outline) {
        match reference.target {
            Target::Entry(other) if other != reference.own => {
                self.oddities += usize::from(outline.summary_among(other, reference.own).is_some());
            }
            _ => self.failures += 1,
        }
        self.references.push(reference);
    }

    fn faults(&self) -> (usize, usize) {
        (self.failures, self.oddities)
    }

    fn differs(&self, other: &Self) -> bool {
        let target = |reference: &Reference| reference.target;
        !self.references.iter().map(target).eq(other.references.iter().map(target))
    }

    fn accept(self, source: &Source) -> Vec<Reference<'a>> {
        let naming = self.naming.name(source);
        let counts_rows = matches!(self.naming, Naming::RowNumber | Naming::RowNumberWithBlanks);
        if counts_rows && source.columns.has(Field::Id) {
            source.remarks.warn(format!("the links do not fit the ids, and are read by {naming}"));
        }
        source.remarks.note(match self.references.len() {
            0 => "Links: none".into(),
            _ => format!("Links: by {naming}"),
        });
        self.references
    }
}

/// The rows by what links call them.
struct Directory {
    exact: HashMap<String, Target>,
    /// In lower case.
    loose: HashMap<String, Target>,
}

impl Directory {
    fn new(naming: Naming, source: &Source, entries: &[Entry], outline: &Outline) -> Self {
        let mut directory =
            Self { exact: HashMap::with_capacity(entries.len()), loose: HashMap::new() };
        let first_row = entries.first().map_or(0, |entry| entry.row.number());
        for (index, entry) in entries.iter().enumerate().filter(|each| each.1.mode_of.is_none()) {
            let key = match naming {
                Naming::Id | Naming::IdOrName => entry.id.to_string(),
                Naming::OutlineNumber => source.text(entry.row, Field::OutlineNumber).to_owned(),
                Naming::RowNumber => (index + 1).to_string(),
                Naming::RowNumberWithBlanks => (entry.row.number() - first_row + 1).to_string(),
            };
            // Two tasks with one id get an error of their own.
            let is_reported =
                |other: usize| !outline.is_summary[other] && !outline.is_summary[index];
            enter(&mut directory.exact, key, index, is_reported);
            if naming != Naming::Id {
                let id = if naming == Naming::IdOrName { &*entry.id } else { "" };
                for name in [id, entry.name, source.text(entry.row, Field::Task)] {
                    enter(&mut directory.loose, name.to_lowercase(), index, |other| other == index);
                }
            }
        }
        directory
    }

    fn find(&self, text: &str) -> Target {
        let loose = || (!self.loose.is_empty()).then(|| self.loose.get(&text.to_lowercase()))?;
        self.exact.get(text).or_else(loose).copied().unwrap_or(Target::Unknown)
    }
}

fn enter(
    map: &mut HashMap<String, Target>,
    key: String,
    entry: usize,
    yields: impl Fn(usize) -> bool,
) {
    if !key.is_empty() {
        let target = map.entry(key).or_insert(Target::Entry(entry));
        if matches!(*target, Target::Entry(other) if other != entry && !yields(other)) {
            *target = Target::Ambiguous;
        }
    }
}
