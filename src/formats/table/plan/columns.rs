//! Which column of a task table holds what.

use std::collections::HashSet;

use super::column_option::{option, two_columns};
use crate::formats::ReadOptions;
use crate::formats::faults::shorten;
use crate::formats::table::cell::{Unit, is_date, link_kind, yes_or_no};
use crate::formats::table::field::{Content, Field};
use crate::formats::table::grid::Row;
use crate::formats::table::header::{Fit, Table, has_digit};
use crate::formats::table::heading::{Known, is_same, recognise, split_brackets, unit_text};
use crate::formats::table::options::NamedColumn;
use crate::formats::table::remarks::Remarks;
use crate::formats::table::words;
use crate::model::Error;

/// How many cells of a column show what it holds.
const SAMPLE: usize = 200;

#[derive(Clone, Debug)]
pub(super) struct Column {
    pub index: usize,
    /// What the heading, the line below it or the option says of the cells' unit.
    pub unit: String,
    /// Whether `--column` chose it.
    pub is_named: bool,
    pub is_guess: bool,
}

pub(super) struct Columns {
    fields: [Vec<Column>; Field::COUNT],
    /// The column of demands for each `--capacity`, where it has one.
    pub demands: Vec<Option<usize>>,
    /// The number of a row of units below the header.
    pub units_row: Option<usize>,
}

/// How well a row would do as the header of a task table.
pub(super) fn fit(row: Row, options: &ReadOptions) -> Fit {
    let mut found = [false; Field::COUNT];
    let mut has_value = false;
    for (column, text) in row.texts().enumerate().filter(|cell| !cell.1.is_empty()) {
        let named = options.table.columns.iter().find(|named| is_same(&named.heading, text));
        let known = || recognise(text.trim_matches('"')).map(|known| known.field);
        if let Some(field) = named.map(|named| named.field).or_else(known) {
            found[field as usize] = true;
            has_value |= row.text(column + 1).starts_with(|first: char| first.is_ascii_digit());
        }
    }
    let has = |field: Field| found[field as usize];
    let labels = [Field::Id, Field::Task, Field::Name, Field::OutlineNumber, Field::Predecessors];
    match found.iter().filter(|&&is_found| is_found).count() {
        _ if has(Field::Duration) || (has(Field::Start) && has(Field::Finish)) => {
            if labels.into_iter().any(has) && !has_value { Fit::Whole } else { Fit::Doubtful }
        }
        // A task may be called Start.
        count if count == 0 || (count == 1 && has_value) => Fit::None,
        count => Fit::Part(count),
    }
}

impl Columns {
    pub fn find(table: &Table, options: &ReadOptions, remarks: &Remarks) -> Self {
        let fields = std::array::from_fn(|_| Vec::new());
        let mut columns = Self { fields, demands: Vec::new(), units_row: None };
        for named in options.table.columns.iter().filter(|named| !named.heading.is_empty()) {
            columns.take_named(named, table, remarks);
        }
        for resource in &options.capacities {
            let column = columns.demand_column(&resource.id, table, remarks);
            columns.demands.push(column);
        }
        let known: Vec<_> = table.headings.iter().map(|heading| recognise(heading)).collect();
        let is_named =
            |field: Field| options.table.columns.iter().any(|named| named.field == field);
        for field in Field::all().filter(|&field| !is_named(field)) {
            if columns.is_wanted(field) {
                columns.take_known(field, &known, table, remarks);
            }
        }
        columns.drop_needless();
        columns.settle_labels(table, is_named);
        columns.drop_idle_modes(table);
        columns.take_units_row(table);
        columns
    }

    pub fn all(&self, field: Field) -> &[Column] {
        &self.fields[field as usize]
    }

    pub fn get(&self, field: Field) -> Option<&Column> {
        self.all(field).first()
    }

    pub fn has(&self, field: Field) -> bool {
        self.get(field).is_some()
    }

    /// The fields that a column gives.
    pub fn fields_of(&self, index: usize) -> impl Iterator<Item = Field> {
        Field::all().filter(move |&field| self.all(field).iter().any(|used| used.index == index))
    }

    pub fn is_taken(&self, index: usize) -> bool {
        self.demands.contains(&Some(index)) || self.fields_of(index).next().is_some()
    }

    fn take_named(&mut self, named: &NamedColumn, table: &Table, remarks: &Remarks) {
        let headings = &table.headings;
        let number = named.heading.strip_prefix('#').and_then(|digits| digits.parse().ok());
        let index = (headings.iter().position(|heading| *heading == named.heading))
            .or_else(|| headings.iter().position(|heading| is_same(heading, &named.heading)))
            .or_else(|| under(&named.heading, headings).next())
            .or_else(|| (1..=headings.len()).position(|each| Some(each) == number));
        let Some(index) = index else {
            let advice = format!("correct the heading in --column {}", named.field.name());
            return remarks.faults.add(|| table.missing(&shorten(&named.heading), &advice));
        };
        let own_unit = || unit_text(&headings[index], named.field.content());
        let unit = named.unit.clone().unwrap_or_else(own_unit);
        let column = Column { index, unit, is_named: true, is_guess: false };
        self.fields[named.field as usize].push(column);
    }

    fn demand_column(&self, resource: &str, table: &Table, remarks: &Remarks) -> Option<usize> {
        let all = 0..table.headings.len();
        let exact = all.filter(|&index| is_same(&table.headings[index], resource));
        let mut found: Vec<_> = exact.filter(|&index| !self.is_taken(index)).collect();
        if found.is_empty() {
            found.extend(under(resource, &table.headings).filter(|&index| !self.is_taken(index)));
        }
        if let [first, second, ..] = found[..] {
            let [first, second] = [first, second].map(|index| table.title(index));
            let message =
                format!("the columns {first} and {second} both give {resource}; keep one");
            remarks.faults.add(|| Error::input(message));
        }
        found.first().copied()
    }

    /// Whether a field can add to those before it.
    fn is_wanted(&self, field: Field) -> bool {
        let has_any = |fields: &[Field]| fields.iter().any(|&field| self.has(field));
        match field {
            // A cash flow is net of costs and revenue, which would count twice.
            Field::CashFlow => !has_any(&[Field::Cost, Field::Revenue]),
            Field::Cost | Field::Revenue => !self.has(Field::CashFlow),
            Field::CostPart => !has_any(&[Field::CashFlow, Field::Cost]),
            Field::LinkType | Field::Lag | Field::MaxLag => {
                has_any(&[Field::Predecessors, Field::Successors])
            }
            Field::Assignments => self.has(Field::Resources),
            Field::PaymentDelay => has_any(&[Field::CashFlow, Field::Revenue]),
            // Where nothing earns money, a package is a part of the works, and no choice.
            Field::Package => has_any(&[Field::CashFlow, Field::Revenue, Field::Optional]),
            _ => true,
        }
    }

    fn take_known(
        &mut self,
        field: Field,
        known: &[Option<Known>],
        table: &Table,
        remarks: &Remarks,
    ) {
        let is_date = matches!(field, Field::Start | Field::Finish);
        let mut candidates: Vec<_> = (known.iter().enumerate())
            .filter_map(|(index, known)| Some((index, (*known).filter(|k| k.field == field)?)))
            // A start that was named as the release still shows when the plan begins.
            .filter(|&(index, _)| is_date || !self.is_taken(index))
            .filter(|&(index, known)| suits(known, index, table))
            .map(|(index, known)| {
                let is_empty = sample(table, index).next().is_none();
                (
                    (is_empty, known.is_guess, known.looseness > 1, known.rank),
                    known.looseness,
                    index,
                )
            })
            .collect();
        candidates.sort_unstable();
        let Some(&(best, looseness, first)) = candidates.first() else { return };
        let is_list = field.adds_up() && field.content() != Content::Money;
        candidates.retain(|other| {
            field == Field::CostPart || (other.0 == best && (is_list || other.1 == looseness))
        });
        if let [_, (_, _, second), ..] = candidates[..]
            && !(is_list || field == Field::CostPart)
        {
            if !(is_date || best.1) {
                remarks.faults.add(|| two_columns(field, [first, second], table));
            }
            candidates.truncate(1);
        }
        let taken = candidates.iter().map(|&((_, is_guess, ..), _, index)| {
            let unit = unit_text(&table.headings[index], field.content());
            Column { index, unit, is_named: false, is_guess }
        });
        self.fields[field as usize].extend(taken);
    }

    fn drop_needless(&mut self) {
        let has_dates = self.has(Field::Start) && self.has(Field::Finish);
        // Beside dates, a column of hours more likely holds the work.
        self.fields[Field::Duration as usize].retain(|column| {
            let unit = Unit::of(&column.unit).ok().flatten();
            let is_days = unit.is_some_and(|unit| unit.span.minutes() > 60.0);
            !(has_dates && column.is_guess && !is_days)
        });
        for (field, partner) in [
            (Field::Finish, Field::Start),
            (Field::ConstraintType, Field::ConstraintDate),
            (Field::ConstraintDate, Field::ConstraintType),
        ] {
            if !self.has(partner) {
                self.fields[field as usize].clear();
            }
        }
    }

    /// Finds the ids and names among the columns that might be either.
    fn settle_labels(&mut self, table: &Table, is_named: impl Fn(Field) -> bool) {
        let modes = self.get(Field::Mode).map(|column| column.index);
        let is_key = |column: &Column| is_key(column.index, modes, table);
        self.fields[Field::Id as usize].retain(|column| !column.is_guess || is_key(column));
        // Primavera gives all tasks of one part of the works the same code.
        self.fields[Field::OutlineNumber as usize]
            .retain(|column| column.is_named || is_key(column));
        let task = self.fields[Field::Task as usize].pop();
        let is_mostly = |column: &Column, test: fn(&str) -> bool| mostly(table, column.index, test);
        let is_word = |text: &str| !text.contains(' ');
        let is_code = |text: &str| text.len() <= 3 || (!text.contains(' ') && has_digit(text));
        if !self.has(Field::Id) && !is_named(Field::Id) {
            let outline = self.get(Field::OutlineNumber).cloned();
            let as_id = task.clone().filter(|task| {
                let suits = if outline.is_some() { is_code } else { is_word };
                !task.is_guess && is_key(task) && is_mostly(task, suits)
            });
            self.fields[Field::Id as usize].extend(as_id.or(outline));
        }
        let Some(task) = task.filter(|task| !self.is_taken(task.index)) else { return };
        let is_better =
            |name: &Column| name.is_guess && !task.is_guess && !is_mostly(&task, is_code);
        if !is_named(Field::Name) && self.get(Field::Name).is_none_or(is_better) {
            self.fields[Field::Name as usize] = vec![task];
        } else if !task.is_guess {
            self.fields[Field::Task as usize].push(task);
        }
    }

    /// Where no task has two rows, a `Mode` is something else: MS Project's is `Auto Scheduled`.
    fn drop_idle_modes(&mut self, table: &Table) {
        let label = self.get(Field::Id).or(self.get(Field::Name)).map(|column| column.index);
        self.fields[Field::Mode as usize].retain(|mode| {
            let continues = |(above, row): (Row, Row)| {
                let modes = [above, row].map(|row| row.text(mode.index));
                let is_same_task = |label| ["", above.text(label)].contains(&row.text(label));
                !modes.contains(&"") && modes[0] != modes[1] && label.is_some_and(is_same_task)
            };
            mode.is_named || table.rows().zip(table.rows().skip(1)).any(continues)
        });
    }

    /// Reads a line such as `, , weeks, EUR` below the header.
    fn take_units_row(&mut self, table: &Table) {
        let Some(row) = table.rows().next() else { return };
        let is_unit = |field: Field, column: &Column| {
            let text = row.text(column.index);
            !unit_text(&text.replace(['(', '['], " "), field.content()).is_empty()
        };
        let has_unit = Field::all().any(|field| self.all(field).iter().any(|c| is_unit(field, c)));
        if !has_unit || row.filled().any(|text| has_digit(&text.replace("000", ""))) {
            return;
        }
        self.units_row = Some(row.number());
        for field in Field::all() {
            for column in &mut self.fields[field as usize] {
                if column.unit.is_empty() && is_unit(field, column) {
                    column.unit = row.text(column.index).to_owned();
                }
            }
        }
    }

    /// Says so where a heading might have meant something else.
    pub fn warn_of_guesses(&self, table: &Table, remarks: &Remarks) {
        for field in [Field::Duration, Field::Predecessors, Field::Successors, Field::Cost] {
            if let Some(column) = self.get(field).filter(|column| column.is_guess) {
                remarks.warn(format!(
                    "the column {} is taken for the {}; if it is not, name another, as in {}",
                    table.title(column.index),
                    field.name(),
                    option(field.name(), "HEADING")
                ));
            }
        }
    }
}

/// The columns whose heading is `name` with a unit or other marks.
fn under(name: &str, headings: &[String]) -> impl Iterator<Item = usize> {
    let is_under =
        move |heading: &String| is_same(&words::fold(split_brackets(heading).0), &unmarked(name));
    headings.iter().enumerate().filter(move |each| is_under(each.1)).map(|each| each.0)
}

/// `C++` keeps its signs, so that it is not `C`.
fn unmarked(name: &str) -> String {
    if name.contains(['+', '(']) { name.to_owned() } else { words::fold(name) }
}

/// The first cells of a column that say something.
pub(super) fn sample(table: &Table, column: usize) -> impl Iterator<Item = &str> {
    let texts = table.rows().map(move |row| row.text(column));
    texts.filter(|text| !text.is_empty()).take(SAMPLE).filter(|text| !words::is_nothing(text))
}

fn mostly(table: &Table, column: usize, test: impl Fn(&str) -> bool) -> bool {
    sample(table, column).map(|text| if test(text) { 1 } else { -1 }).sum::<i32>() >= 0
}

/// Whether a column tells the tasks apart, each of which has a row for each of its modes.
fn is_key(column: usize, modes: Option<usize>, table: &Table) -> bool {
    let has_mode = |row: Row| modes.is_some_and(|modes| !row.text(modes).is_empty());
    let mut seen = HashSet::new();
    let mut above = "";
    let mut rows = 0;
    for row in table.rows() {
        let text = row.text(column);
        if has_mode(row) && !above.is_empty() && ["", above].contains(&text) {
            continue;
        }
        if !text.is_empty() && !seen.insert(text) {
            return false;
        }
        above = text;
        rows += 1;
    }
    2 * seen.len() >= rows
}

/// Whether a column holds what its heading promises. A `Cost` of `High` is no money.
fn suits(known: Known, column: usize, table: &Table) -> bool {
    let Known { field, is_guess, .. } = known;
    if !is_guess && matches!(field, Field::Duration | Field::CashFlow) {
        return true;
    }
    let needs_cells = is_guess || matches!(field, Field::Start | Field::Finish);
    if needs_cells && sample(table, column).next().is_none() {
        return false;
    }
    mostly(table, column, |text| match field.content() {
        // A formula's error, such as `#REF!`, is to be named when its cell is read.
        _ if text.starts_with('#') && !is_guess => true,
        Content::Text => true,
        Content::Names => text.contains(char::is_alphabetic),
        Content::Number => text.starts_with(|first: char| first.is_ascii_digit()),
        Content::Time if is_guess => has_digit(text) && !is_date(text),
        Content::Time | Content::Money | Content::MoneyPerPeriod => has_digit(text),
        Content::Date => is_date(text),
        Content::YesOrNo => yes_or_no(text).is_ok(),
        Content::Unit => !unit_text(text, Content::Time).is_empty() && !has_digit(text),
        Content::LinkCode => text.split([',', ';']).all(|code| link_kind(code).is_some()),
    })
}
