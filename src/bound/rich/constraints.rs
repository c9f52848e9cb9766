//! The constraints that each feature adds to the model. Every schedule keeps all of them.

use std::ops::Range;

use super::model::{Kind, Limit, Model, Reading, Scope, Term, Variable};
use crate::model::{Objective, Period};
use crate::problem::{Capacity, Jagged};
use crate::rich::{Rich, Span};

impl<'a> Model<'a> {
    pub fn new(rich: &'a Rich) -> Self {
        let variables = rich.ways.iter().enumerate().map(|(index, way)| Variable {
            kind: Kind::Way(index),
            earliest: way.earliest,
            latest: way.latest,
            is_certain: rich.ways_of(way.task).len() == 1 && rich.groups.of(way.task).is_none(),
        });
        let mut model = Self {
            rich,
            variables: variables.collect(),
            constraints: Vec::new(),
            terms: Vec::new(),
            readers: std::iter::empty::<[(u32, u32); 0]>().collect(),
        };
        add_all(&mut model);
        let readers = model.constraints.iter().enumerate().flat_map(|(index, constraint)| {
            let terms = &model.terms;
            constraint
                .terms
                .clone()
                .map(move |term| (terms[term].variable, (index as u32, term as u32)))
        });
        model.readers = Jagged::grouped(model.variables.len(), readers);
        model
    }
}

fn add_all(model: &mut Model) {
    let rich = model.rich;
    links(model);
    resources(model);
    choices(model);
    stocks(model);
    cash(model);
    if rich.objective == Objective::Npv {
        rich.money.spans.iter().for_each(|span| spans(model, span));
    }
    if rich.objective == Objective::Finish || rich.money.overhead > 0.0 {
        project_end(model);
    }
}

/// The start or the finish of a task, in whichever way, or a milestone of the model's own.
#[derive(Clone)]
struct Point {
    variables: Range<usize>,
    is_finish: bool,
}

impl Point {
    fn of(rich: &Rich, task: usize, is_finish: bool) -> Self {
        Self { variables: rich.ways_of(task), is_finish }
    }

    fn milestone(model: &mut Model, kind: Kind, earliest: Period, latest: Period) -> Self {
        model.variables.push(Variable { kind, earliest, latest, is_certain: true });
        Self { variables: model.variables.len() - 1..model.variables.len(), is_finish: false }
    }

    fn earliest(&self, model: &Model) -> Period {
        let first = |variable: usize| {
            model.point(variable, self.is_finish, model.variables[variable].earliest)
        };
        self.variables.clone().map(first).fold(Period::MAX, Period::min)
    }

    fn latest(&self, model: &Model) -> Period {
        let last = |variable: usize| {
            model.point(variable, self.is_finish, model.variables[variable].latest)
        };
        self.variables.clone().map(last).fold(0, Period::max)
    }
}

fn terms(variables: Range<usize>, factor: f64, reading: Reading) -> impl Iterator<Item = Term> {
    variables.map(move |variable| Term { variable, factor, reading })
}

/// `second` has been reached only if `first` had been a lag earlier, or if `first` is left out,
/// where that `may_be_absent`.
fn order(
    model: &mut Model,
    first: &Point,
    second: &Point,
    (lag, clock): (Period, usize),
    may_be_absent: bool,
) {
    let surely_allowed = model.rich.clocks[clock].first_time_after(first.latest(model), lag);
    let periods = second.earliest(model)..surely_allowed.min(second.latest(model) + 1);
    let now = Reading::Reached { is_finish: second.is_finish, lag: 0, clock: 0 };
    let earlier = Reading::Reached { is_finish: first.is_finish, lag, clock };
    let done = terms(first.variables.clone(), 1.0, Reading::Done).filter(|_| may_be_absent);
    let all = terms(second.variables.clone(), 1.0, now).chain(terms(
        first.variables.clone(),
        -1.0,
        earlier,
    ));
    model.add(Scope::Periods(periods), Limit::Constant(may_be_absent.into()), all.chain(done));
}

fn links(model: &mut Model) {
    let rich = model.rich;
    for arc in rich.links.all().iter().chain(rich.max_lags.all()) {
        let first = Point::of(rich, arc.from(), arc.leaves_finish);
        let second = Point::of(rich, arc.to(), arc.enters_finish);
        order(
            model,
            &first,
            &second,
            (arc.lag, arc.clock()),
            !rich.comes_with(arc.from(), arc.to()),
        );
    }
}

fn resources(model: &mut Model) {
    let rich = model.rich;
    let uses = (0..rich.ways.len()).flat_map(|way| {
        rich.uses[way].iter().map(move |used| (used.resource, (way, used.quantity)))
    });
    let users = Jagged::grouped(rich.capacities.len(), uses);
    for (resource, capacity) in rich.capacities.iter().enumerate() {
        let working = |&(variable, quantity): &(usize, i64)| Term {
            variable,
            factor: quantity as f64,
            reading: Reading::Working,
        };
        let limit = Limit::Steps(usable(rich, capacity, &users[resource]));
        model.add(Scope::Periods(0..rich.horizon), limit, users[resource].iter().map(working));
    }
}

/// A capacity without the periods in which none of its users works. A coarse grid would spread work into them.
fn usable(rich: &Rich, capacity: &Capacity, users: &[(usize, i64)]) -> Capacity {
    let mut clocks: Vec<usize> = users.iter().map(|user| rich.ways[user.0].clock).collect();
    clocks.sort_unstable();
    clocks.dedup();
    if clocks.first().is_none_or(|&clock| clock == 0) {
        return capacity.clone();
    }
    let mut steps: Vec<(Period, i64)> = Vec::new();
    for (periods, units) in capacity.spans(rich.horizon + 1) {
        for period in periods.map(|period| period as Period) {
            let is_worked = clocks.iter().any(|&clock| rich.clocks[clock].is_worked(period));
            let units = if is_worked { units } else { 0 };
            if steps.last().is_none_or(|last| last.1 != units) {
                steps.push((period, units));
            }
        }
    }
    Capacity(steps)
}

fn choices(model: &mut Model) {
    let rich = model.rich;
    let groups = &rich.groups;
    let done = |task: usize, factor: f64| terms(rich.ways_of(task), factor, Reading::Done);
    for task in rich.tasks() {
        let leader = groups.of(task).map(|group| groups.members[group][0]);
        if let Some(leader) = leader.filter(|&leader| leader != task) {
            let same = done(task, 1.0).chain(done(leader, -1.0));
            model.add(Scope::Choice { is_equality: true }, Limit::Constant(0.0), same);
        } else if rich.ways_of(task).len() > 1 {
            model.add(
                Scope::Choice { is_equality: leader.is_none() },
                Limit::Constant(1.0),
                done(task, 1.0),
            );
        }
    }
    for group in 0..groups.len() {
        for &needed in &groups.needs[group] {
            let excess =
                done(groups.members[group][0], 1.0).chain(done(groups.members[needed][0], -1.0));
            model.add(Scope::Once, Limit::Constant(0.0), excess);
        }
    }
}

fn stocks(model: &mut Model) {
    let rich = model.rich;
    let flows = (0..rich.ways.len())
        .flat_map(|way| rich.stocks.flows[way].iter().map(move |flow| (flow.stock, (way, *flow))));
    let users = Jagged::grouped(rich.stocks.all.len(), flows);
    for (index, stock) in rich.stocks.all.iter().enumerate() {
        let reading = |is_finish| {
            if stock.is_budget {
                Reading::Done
            } else {
                Reading::Reached { is_finish, lag: 0, clock: 0 }
            }
        };
        let taken = users[index].iter().flat_map(|&(variable, flow)| {
            [(flow.consumed, false), (-flow.produced, true)].map(|(units, is_finish)| Term {
                variable,
                factor: units as f64,
                reading: reading(is_finish),
            })
        });
        let scope = if stock.is_budget { Scope::Once } else { Scope::Periods(0..rich.horizon + 1) };
        model.add(
            scope,
            Limit::Steps(stock.supply.clone()),
            taken.filter(|term| term.factor != 0.0),
        );
    }
}

/// Of the costs by the period it counts the overhead that is sure to be paid. Leaving a cost out
/// only loosens the limit.
fn cash(model: &mut Model) {
    let rich = model.rich;
    let Some(cash) = &rich.cash else { return };
    let paid = (0..rich.ways.len()).flat_map(|variable| {
        cash.flows[variable].iter().map(move |flow| Term {
            variable,
            factor: -flow.amount,
            reading: Reading::Reached { is_finish: flow.from_finish, lag: flow.offset, clock: 0 },
        })
    });
    let until = earliest_end(model, rich.tasks());
    let limit = Limit::Draining { first: cash.limit, drain: rich.money.overhead, until };
    model.add(Scope::Periods(0..rich.horizon + 1), limit, paid);
}

/// The last of the earliest finishes of those of some tasks that must be done.
fn earliest_end(model: &Model, tasks: impl Iterator<Item = usize>) -> Period {
    let certain = tasks.filter(|&task| model.rich.groups.of(task).is_none());
    certain.map(|task| Point::of(model.rich, task, true).earliest(model)).fold(0, Period::max)
}

fn spans(model: &mut Model, span: &Span) {
    let rich = model.rich;
    let is_optional = |task: usize| rich.groups.of(task).is_some();
    let certain = span.tasks.iter().filter(|&&task| !is_optional(task));
    let latest_open = certain
        .map(|&task| Point::of(rich, task, false).latest(model))
        .fold(rich.horizon, Period::min);
    let earliest_close = earliest_end(model, span.tasks.iter().copied());
    let open = Point::milestone(model, Kind::CostFrom(span.cost), 0, latest_open);
    let close = Point::milestone(model, Kind::CostFrom(-span.cost), earliest_close, rich.horizon);
    order(model, &open, &close, (0, 0), false);
    for &task in &span.tasks {
        order(model, &open, &Point::of(rich, task, false), (0, 0), false);
        order(model, &Point::of(rich, task, true), &close, (0, 0), is_optional(task));
    }
}

fn project_end(model: &mut Model) {
    let rich = model.rich;
    let earliest = earliest_end(model, rich.tasks());
    let end = Point::milestone(model, Kind::ProjectEnd, earliest, rich.horizon);
    for task in rich.tasks() {
        let mut arcs = rich.links.out_of[task].iter();
        let is_followed =
            arcs.any(|arc| arc.leaves_finish && arc.lag >= 0 && rich.comes_with(arc.to(), task));
        if !is_followed {
            order(
                model,
                &Point::of(rich, task, true),
                &end,
                (0, 0),
                rich.groups.of(task).is_some(),
            );
        }
    }
}
