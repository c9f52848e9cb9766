//! What the tasks use: resources from a column each or named in one, and stocks.

use std::collections::HashMap;

use super::rows::Entry;
use super::source::Source;
use crate::formats::draft::Draft;
use crate::formats::faults::{nearest, shorten};
use crate::formats::table::cell::{Usage, choices, currency, unusable, usages};
use crate::formats::table::field::Field;
use crate::formats::table::grid::{Cell, Row};
use crate::formats::table::remarks::list;
use crate::formats::table::words;
use crate::model::limits::{MAX_RESOURCES, ensure_room};
use crate::model::{Demand, Error, Resource, Result, Stock, StockUse};

/// The most crews that the choices in one row may make.
const MAX_CREWS: usize = 100;

/// Resources that can do a task together.
#[derive(Clone, Default)]
pub(super) struct Crew {
    /// The names of those that were chosen over others.
    pub choice: String,
    pub demands: Vec<Demand>,
}

/// What one row uses.
#[derive(Default)]
pub(super) struct Uses {
    /// Any one of these will do.
    pub crews: Vec<Crew>,
    pub consumes: Vec<StockUse>,
    pub produces: Vec<StockUse>,
}

/// The resources or the stocks that have been named, whatever their case.
#[derive(Default)]
struct Register {
    indices: HashMap<String, usize>,
    /// Each one's name, and its largest demand, or all that is produced of it.
    items: Vec<(String, f64)>,
}

impl Register {
    fn index(&mut self, name: &str, kind: &str) -> Result<usize> {
        if let Some(&index) = self.indices.get(&name.to_lowercase()) {
            return Ok(index);
        }
        ensure_room(kind, self.items.len(), MAX_RESOURCES)?;
        Ok(self.add(name))
    }

    fn add(&mut self, name: &str) -> usize {
        self.indices.insert(name.to_lowercase(), self.items.len());
        self.items.push((name.to_owned(), 0.0));
        self.items.len() - 1
    }
}

pub(super) struct Inventory<'a> {
    source: &'a Source<'a>,
    resources: Register,
    stocks: Register,
    /// The column of each of the first resources.
    columns: Vec<usize>,
}

impl<'a> Inventory<'a> {
    pub fn new(source: &'a Source) -> Self {
        let mut resources = Register::default();
        let mut columns = Vec::new();
        for (given, column) in source.options.capacities.iter().zip(&source.columns.demands) {
            columns.extend(column.inspect(|_| _ = resources.add(&given.id)));
        }
        Self { source, resources, stocks: Register::default(), columns }
    }

    pub fn read(&mut self, entry: &Entry) -> Uses {
        let source = self.source;
        let row = entry.row;
        let mut demands = Vec::new();
        for (resource, &column) in self.columns.iter().enumerate() {
            let cell = row.cell(column);
            if !words::is_nothing(cell.text) {
                let quantity = source.keep_at(row, column, source.numbers.quantity(cell));
                let quantity = quantity.filter(|&quantity| quantity != 0.0);
                demands.extend(quantity.map(|quantity| Demand { resource, quantity }));
            }
        }
        let mut uses = Uses { crews: vec![Crew { demands, ..Crew::default() }], ..Uses::default() };
        for column in source.columns.all(Field::Resources) {
            let added = self.add_named(entry, row.text(column.index), &mut uses.crews);
            source.keep_at(row, column.index, added);
        }
        for (field, list) in
            [(Field::Consumes, &mut uses.consumes), (Field::Produces, &mut uses.produces)]
        {
            *list = source.keep(row, field, self.stock_uses(row, field)).unwrap_or_default();
        }
        uses
    }

    fn add_named(&mut self, entry: &Entry, text: &str, crews: &mut Vec<Crew>) -> Result<()> {
        let named = choices(text);
        let shares: Vec<_> = self.source.text(entry.row, Field::Assignments).split(';').collect();
        for (place, choice) in named.iter().enumerate() {
            let share = shares.get(place).filter(|_| shares.len() == named.len());
            let percent =
                share.and_then(|share| share.split_once(':')?.1.replace(',', ".").parse().ok());
            let usual = percent.map_or(1.0, |percent: f64| percent / 100.0);
            if let [usage] = choice[..] {
                if let Some(demand) = self.demand(entry, usage, usual)? {
                    crews.iter_mut().for_each(|crew| self.join(demand, crew));
                }
                continue;
            }
            if crews.len() * choice.len() > MAX_CREWS {
                let advice = format!("it makes more than {MAX_CREWS} crews, so pool those alike");
                return Err(unusable(text, &advice));
            }
            for crew in std::mem::take(crews) {
                for &usage in choice {
                    let mut crew = crew.clone();
                    crew.choice += if crew.choice.is_empty() { "" } else { ", " };
                    crew.choice += usage.name;
                    if let Some(demand) = self.demand(entry, usage, usual)? {
                        self.join(demand, &mut crew);
                    }
                    crews.push(crew);
                }
            }
        }
        Ok(())
    }

    /// `None` for what MS Project lists among the resources, but is none.
    fn demand(&mut self, entry: &Entry, usage: Usage, usual: f64) -> Result<Option<Demand>> {
        let Usage { name, quantity } = usage;
        if quantity.contains(char::is_alphabetic) || currency(quantity).is_some() {
            self.source.remarks.warn_of("materials and costs are left out", || {
                let usage = format!("{name}[{quantity}]");
                let usage = shorten(&usage);
                format!("{}: {usage:?} is a material or a cost, and is left out", entry.title())
            });
            return Ok(None);
        }
        let quantity = match quantity {
            "" => usual,
            text => self.source.numbers.quantity(Cell { text, ..Cell::default() })?,
        };
        Ok(Some(Demand { resource: self.resources.index(name, "resources")?, quantity }))
    }

    fn join(&mut self, mut demand: Demand, crew: &mut Crew) {
        match crew.demands.iter().position(|other| other.resource == demand.resource) {
            // A column of its own says more than a name in a list.
            Some(_) if demand.resource < self.columns.len() => return,
            Some(place) => demand.quantity += crew.demands.remove(place).quantity,
            None => {}
        }
        crew.demands.push(demand);
        let largest = &mut self.resources.items[demand.resource].1;
        *largest = largest.max(demand.quantity);
    }

    fn stock_uses(&mut self, row: Row, field: Field) -> Result<Vec<StockUse>> {
        let text = self.source.text(row, field);
        let each = usages(text).into_iter().map(|Usage { name, quantity }| {
            if quantity.is_empty() {
                return Err(unusable(text, "give each stock with its quantity, like steel[25]"));
            }
            let quantity =
                self.source.numbers.quantity(Cell { text: quantity, ..Cell::default() })?;
            let stock = self.stocks.index(name, "stocks")?;
            self.stocks.items[stock].1 += if field == Field::Produces { quantity } else { 0.0 };
            Ok(StockUse::new(stock, quantity))
        });
        each.collect()
    }

    /// Adds the resources and stocks, with the capacities and levels that the options give.
    pub fn add_to(self, draft: &mut Draft) {
        let Source { options, remarks, .. } = self.source;
        self.refuse_unused_capacities();
        self.warn_of_lookalikes();
        let given = |name: &str| {
            let exact = options.capacities.iter().find(|given| given.id == name);
            let name = name.to_lowercase();
            exact
                .or_else(|| options.capacities.iter().find(|given| given.id.to_lowercase() == name))
        };
        for (name, largest) in &self.resources.items {
            let resource =
                given(name).cloned().unwrap_or_else(|| Resource::new(name, largest.max(1.0)));
            remarks.faults.keep(draft.add_resource(resource));
        }
        for (name, produced) in &self.stocks.items {
            let stock = given(name).map(|given| Stock::new(&given.id, given.capacity));
            if stock.is_none() && *produced == 0.0 {
                remarks.faults.add(|| {
                    Error::input(format!(
                        "no task produces {name:?}; say how much there is at first (--capacity \"{name}=Q\")"
                    ))
                });
            }
            remarks.faults.keep(draft.add_stock(stock.unwrap_or_else(|| Stock::new(name, 0.0))));
        }
        let resources = draft.instance.resources().iter().map(|each| (&each.id, each.capacity));
        let stocks = draft.instance.stocks().iter().map(|each| (&each.id, each.level));
        for (title, items) in
            [("Capacities", resources.collect::<Vec<_>>()), ("Stocks at first", stocks.collect())]
        {
            if !items.is_empty() {
                let items =
                    items.iter().map(|(id, quantity)| format!("{}={quantity}", shorten(id)));
                remarks.note(format!("{title}: {}", list(items, 12)));
            }
        }
    }

    /// A slip in a name would give the plan a second crew that it does not have.
    fn warn_of_lookalikes(&self) {
        for register in [&self.resources, &self.stocks] {
            let mut by_letters = HashMap::new();
            for (name, _) in &register.items {
                if let Some(other) = by_letters.insert(words::fold(name), name) {
                    self.source.remarks.warn_of("names look alike", || {
                        let [one, other] = [other, name].map(|name| shorten(name));
                        format!(
                            "{one:?} and {other:?} count as two; if they are one, spell them alike"
                        )
                    });
                }
            }
        }
    }

    fn refuse_unused_capacities(&self) {
        let Source { table, options, remarks, .. } = self.source;
        let registers = [&self.resources, &self.stocks];
        for given in &options.capacities {
            if registers
                .iter()
                .any(|register| register.indices.contains_key(&given.id.to_lowercase()))
            {
                continue;
            }
            let names = registers.iter().flat_map(|register| &register.items).map(|item| &*item.0);
            let advice = match nearest(&given.id, names) {
                Some(near) => format!("no row names it either; does --capacity mean {:?}?", shorten(near)),
                None => "--capacity names a column of demands, or a resource in a row, so correct the name or add it".into(),
            };
            remarks.faults.add(|| table.missing(&given.id, &advice));
        }
    }
}
