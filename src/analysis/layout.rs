//! A feasible schedule with all that it leaves spare, so that a move is judged without a full check.

use std::collections::BTreeMap;

use super::hold::Hold;
use super::moves::Move;
use super::running_costs::RunningCosts;
use super::steps::{self, Steps};
use crate::model::{
    Calendars, Done, Instance, Jagged, Link, Objective, Period, Points, Result, Timetable, Work,
    millionths,
};

pub(super) struct Layout<'a> {
    pub instance: &'a Instance,
    pub calendars: Calendars,
    pub tasks: Vec<Option<Done<'a>>>,
    /// For each task, the indices of the links that bind it: both their tasks are done.
    pub links: Jagged<usize>,
    /// The time by which all tasks finish, and what sets it.
    pub end: (i64, Hold),
    /// For each resource, in millionths.
    pub spare: Vec<Steps<i128>>,
    pub running_costs: RunningCosts,
    levels: Vec<Steps<i128>>,
    /// With a cash limit: the cash, and how low it may go.
    cash: Option<(Steps<f64>, f64)>,
}

impl<'a> Layout<'a> {
    pub fn new(timetable: &Timetable<'a>) -> Result<Self> {
        let instance = timetable.instance;
        let end = match instance.objective() {
            Objective::Npv if instance.has_deadline() => {
                (instance.deadline().into(), Hold::Deadline)
            }
            _ => (timetable.finish(), Hold::Finish),
        };
        let is_done = |task: usize| timetable.tasks[task].is_some();
        let links = instance.links().iter().enumerate();
        let links = links.filter(|(_, link)| is_done(link.from) && is_done(link.to));
        let ends = links.flat_map(|(index, link)| [(link.from, index), (link.to, index)]);
        // Half of the checker's tolerance is left for the rounding of the moves.
        let floor = instance.cash_limit().map(|limit| -limit - timetable.cash_tolerance() / 2.0);
        Ok(Self {
            instance,
            calendars: Calendars::new(instance, end.0 as Period)?,
            tasks: timetable.tasks.clone(),
            links: Jagged::grouped(timetable.tasks.len(), ends),
            end,
            spare: steps::spare_capacities(timetable).collect(),
            running_costs: RunningCosts::new(timetable),
            levels: steps::stock_levels(timetable).collect(),
            cash: floor
                .map(|floor| steps::cash(timetable).map(|cash| (cash, floor)))
                .transpose()?,
        })
    }

    pub fn done(&self, task: usize) -> &Done<'a> {
        self.tasks[task].as_ref().expect("only tasks that are done move")
    }

    pub fn at(&self, task: usize) -> Points {
        let done = self.done(task);
        Points { start: done.start, finish: done.finish }
    }

    pub fn work(&self, task: usize) -> Work<'_> {
        let done = self.done(task);
        Work { duration: done.way.duration().into(), time: &self.calendars.times[done.time] }
    }

    pub fn links_of(&self, task: usize) -> impl Iterator<Item = (usize, &'a Link)> {
        self.links[task].iter().map(|&index| (index, &self.instance.links()[index]))
    }

    /// `(resource, millionths)` of what a task holds while it works.
    pub fn demands(&self, task: usize) -> impl Iterator<Item = (usize, i128)> + use<'a> {
        let way = self.done(task).way;
        let demands = way.demands().iter().filter(move |_| way.duration() > 0);
        let demands = demands.map(|demand| (demand.resource, millionths(demand.quantity).into()));
        demands.filter(|demand| demand.1 > 0)
    }

    /// The stock or the cash limit that these moves may break. For single places it is exact.
    pub fn broken_level(&self, moves: &[Move]) -> Option<Hold> {
        let mut stocks = self.stock_changes(moves);
        let stock = stocks.find(|(stock, change)| self.levels[*stock].falls_below(0, change));
        stock.map(|(stock, _)| Hold::Stock(stock)).or_else(|| {
            let (cash, floor) = self.cash.as_ref()?;
            cash.falls_below(*floor, &self.cash_change(moves)).then_some(Hold::CashLimit)
        })
    }

    /// Makes these moves, each to a single place, unless together they break a rule.
    pub fn try_moves(&mut self, moves: &[Move]) -> bool {
        let place = |task| Move::find(moves, task).map_or(self.at(task), |each| each.earliest);
        let is_in_time = |each: &Move| {
            let start = each.earliest.start;
            self.work(each.task).time.is_worked(start)
                && (self.first_place(each.task, place).0.start
                    ..=self.last_place(each.task, place).0.start)
                    .contains(&start)
        };
        if !moves.iter().all(is_in_time) {
            return false;
        }
        let freed: Vec<_> = self.spare_changes(moves).collect();
        let overloads = |(resource, change): &(usize, Steps<i128>)| {
            self.spare[*resource].falls_below(0, change)
        };
        if freed.iter().any(overloads) || self.broken_level(moves).is_some() {
            return false;
        }

        freed.iter().for_each(|(resource, change)| self.spare[*resource].add(change));
        self.stock_changes(moves).for_each(|(stock, change)| self.levels[stock].add(&change));
        if let Some((mut cash, floor)) = self.cash.take() {
            cash.add(&self.cash_change(moves));
            self.cash = Some((cash, floor));
        }
        for &Move { task, earliest: new, .. } in moves {
            self.running_costs.relocate(task, self.at(task), new);
            self.tasks[task] =
                Some(Done { start: new.start, finish: new.finish, ..*self.done(task) });
        }
        true
    }

    fn spare_changes(&self, moves: &[Move]) -> impl Iterator<Item = (usize, Steps<i128>)> + use<> {
        let mut changes = Changes::default();
        for each in moves {
            let time = self.work(each.task).time;
            for (resource, quantity) in self.demands(each.task) {
                for (at, freed) in [(self.at(each.task), quantity), (each.earliest, -quantity)] {
                    time.stretches(at.start..at.finish)
                        .for_each(|run| changes.shift(resource, freed, run.end, run.start));
                }
            }
        }
        changes.into_steps()
    }

    /// At worst a task consumes at its earliest place, and produces at its latest.
    fn stock_changes(&self, moves: &[Move]) -> impl Iterator<Item = (usize, Steps<i128>)> + use<> {
        let mut changes = Changes::default();
        for each in moves {
            let done = self.done(each.task);
            for used in done.way.consumes() {
                changes.shift(
                    used.stock,
                    -i128::from(millionths(used.quantity)),
                    done.start,
                    each.earliest.start,
                );
            }
            for made in done.way.produces() {
                changes.shift(
                    made.stock,
                    millionths(made.quantity).into(),
                    done.finish,
                    each.latest.finish,
                );
            }
        }
        changes.into_steps()
    }
}

/// `(time, millionths)` for each resource or stock that some moves touch.
#[derive(Default)]
struct Changes(BTreeMap<usize, Vec<(i64, i128)>>);

impl Changes {
    /// An amount that was added at one time is now added at another.
    fn shift(&mut self, item: usize, amount: i128, from: i64, to: i64) {
        self.0.entry(item).or_default().extend([(from, -amount), (to, amount)]);
    }

    fn into_steps(self) -> impl Iterator<Item = (usize, Steps<i128>)> {
        self.0.into_iter().map(|(item, changes)| (item, Steps::summing(changes)))
    }
}
