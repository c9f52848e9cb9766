//! Values each move, and keeps it or takes it back.

use std::ops::Range;

use multiversion::multiversion;

use super::moves::{Mover, Place, Shift};
use super::running_costs::RunningCosts;
use super::shortages::Shortages;
use crate::decode::rich::{Placed, Tables};
use crate::model::{Objective, Period};
use crate::rich::Rich;
use crate::search::Random;
use crate::search::rich::typical_loss;
use crate::search::shift_annealing::{
    Cell, Overloads, Pressure, PriceChange, PricedExcess, PricedWalk, SWEEPS_PER_SORT, SmoothWalk,
    accepts,
};

pub(super) struct Walk<'a, C = PricedExcess> {
    rich: &'a Rich,
    mover: Mover<'a>,
    overloads: Overloads<C>,
    shortages: Shortages<'a>,
    running_costs: RunningCosts,
    /// Temperatures and prices are in typical losses; this is how many there are in a unit of value.
    per_value: f64,
    typical_duration: f64,
    position: usize,
    sweeps: usize,
}

#[multiversion(targets("x86_64+avx2"))]
fn steps<C: Cell>(walk: &mut Walk<C>, count: usize, temperature: f32, random: &mut Random) {
    for _ in 0..count {
        if walk.position >= walk.mover.by_start.len() {
            if walk.sweeps.is_multiple_of(SWEEPS_PER_SORT) {
                walk.mover.sort();
            }
            walk.sweeps += 1;
            walk.position = 0;
        }
        walk.step(walk.position, temperature, random);
        walk.position += 1;
    }
}

impl PricedWalk for Walk<'_> {
    type Schedule = Placed;

    fn seconds_per_move(&self) -> f64 {
        seconds_per_move(self.typical_duration)
    }

    fn periods_per_move(&self) -> usize {
        2 * self.typical_duration as usize + self.shortages.cell_count()
    }

    fn moves_per_repricing(&self) -> usize {
        self.rich.len().max((self.overloads.cell_count() + self.shortages.cell_count()) / 4)
    }

    fn steps(&mut self, count: usize, temperature: f32, random: &mut Random) {
        steps(self, count, temperature, random);
    }

    fn reprice(&mut self, change: PriceChange) -> bool {
        self.overloads.reprice(change) | self.shortages.reprice(change)
    }

    fn value(&self) -> f64 {
        self.mover.placed.value(self.rich)
    }

    fn schedule(&self) -> Placed {
        self.mover.placed.clone()
    }
}

impl<'a> SmoothWalk for Walk<'a, Pressure> {
    type Firm = Walk<'a>;

    fn seconds_per_move(&self) -> f64 {
        seconds_per_move(self.typical_duration)
    }

    fn task_count(&self) -> usize {
        self.rich.len()
    }

    fn steps(&mut self, count: usize, temperature: f32, random: &mut Random) {
        steps(self, count, temperature, random);
    }

    fn pressures(&mut self) -> &mut Overloads<Pressure> {
        &mut self.overloads
    }

    fn reprice_levels(&mut self, change: PriceChange) {
        self.shortages.reprice(change);
    }

    fn into_firm(self) -> Walk<'a> {
        Walk {
            overloads: self.overloads.into_priced_excess(),
            rich: self.rich,
            mover: self.mover,
            shortages: self.shortages,
            running_costs: self.running_costs,
            per_value: self.per_value,
            typical_duration: self.typical_duration,
            position: self.position,
            sweeps: self.sweeps,
        }
    }
}

fn seconds_per_move(typical_duration: f64) -> f64 {
    200e-9 + 10e-9 * typical_duration
}

impl Walk<'_> {
    /// Lists the places, in the order by starts, of the tasks that run in an overloaded period or
    /// have left their anchors.
    pub fn find_troubled(&mut self, positions: &mut Vec<usize>) {
        let rich = self.rich;
        self.mover.sort();
        let overloaded = self.overloads.overloaded_periods(rich.horizon);
        let placed = &self.mover.placed;
        let is_troubled = |task: usize| {
            let Place { way, times: [start, finish] } = Place::of(placed, task);
            let next = overloaded[overloaded.partition_point(|&period| period < start)..].first();
            rich.anchor(task) != Some((way as usize, start))
                || next.is_some_and(|&period| period < finish)
        };
        let tasks = self.mover.by_start.iter().enumerate();
        positions.clear();
        positions
            .extend(tasks.filter(|&(_, &task)| is_troubled(task)).map(|(position, _)| position));
    }
}

impl<'a, C: Cell> Walk<'a, C> {
    pub fn new(rich: &'a Rich, tables: &'a Tables, placed: Placed) -> Self {
        let typical_duration = tables.typical_duration;
        let mut walk = Self {
            rich,
            overloads: Overloads::new(rich.into(), rich.horizon, typical_duration),
            shortages: Shortages::new(rich, &tables.levels, &placed, typical_duration),
            running_costs: RunningCosts::new(rich, &placed),
            mover: Mover::new(rich, placed.clone(), typical_duration),
            per_value: 1.0 / typical_loss(rich, typical_duration),
            typical_duration,
            position: 0,
            sweeps: 0,
        };
        let none = Placed::none(rich);
        for task in rich.tasks() {
            walk.move_load(Place::of(&none, task), Place::of(&placed, task));
        }
        walk
    }

    #[inline(always)]
    pub fn step(&mut self, position: usize, temperature: f32, random: &mut Random) {
        let rich = self.rich;
        if self.mover.propose(position, random) {
            let worth = |place: Place| match (place.way(), rich.objective) {
                (Some(way), Objective::Npv) => {
                    rich.value_until(way, place.times[0], place.times[1])
                }
                _ => 0.0,
            };
            let shifts = &self.mover.shifts;
            let loss = shifts.iter().map(|shift| worth(shift.old) - worth(shift.new)).sum::<f64>()
                + self.running_costs.follow(rich, &self.mover.placed, shifts);
            let cost = loss * self.per_value + self.apply(false);
            if accepts(cost as f32, temperature, random) {
                return;
            }
            self.apply(true);
            self.running_costs.undo();
        }
        self.mover.undo();
    }

    /// Puts the move into the loads and levels, or takes it out, and returns the rise in their price.
    #[inline(always)]
    fn apply(&mut self, takes_back: bool) -> f64 {
        let mut rise = 0.0;
        for index in 0..self.mover.shifts.len() {
            let Shift { task, old, new } = self.mover.shifts[index];
            let (from, to) = if takes_back { (new, old) } else { (old, new) };
            rise += self.occupy(task, from, to);
        }
        let sign = if takes_back { -1.0 } else { 1.0 };
        for stretch in &self.running_costs.stretches {
            rise += self.shortages.pay(stretch.cost, stretch.old.clone(), -sign);
            rise += self.shortages.pay(stretch.cost, stretch.new.clone(), sign);
        }
        rise
    }

    #[inline(always)]
    fn occupy(&mut self, task: usize, old: Place, new: Place) -> f64 {
        let mut rise = f64::from(self.move_load(old, new)) + self.shortages.shift(old, new);
        if let Some(target) = self.rich.money.targets[task].filter(|_| self.rich.cash.is_some()) {
            for (place, sign) in
                [(old, -1.0), (new, 1.0)].into_iter().filter(|(place, _)| place.way().is_some())
            {
                let (cost, periods) = target.miss(place.times[1]);
                rise += self.shortages.pay(cost, periods, sign);
            }
        }
        rise
    }

    #[inline(always)]
    fn move_load(&mut self, old: Place, new: Place) -> f32 {
        let rich = self.rich;
        match old.way() {
            Some(way) if old.way == new.way && rich.ways[way].clock == 0 => {
                self.overloads.shift(way, rich.ways[way].duration, old.times[0], new.times[0])
            }
            Some(way) if old.way == new.way => {
                let [from, to] = [old, new].map(|place| self.worked(way, place));
                let only =
                    |own: &Range<Period>, other: &Range<Period>| match own.start < other.start {
                        true => own.start..own.end.min(other.start),
                        false => own.start.max(other.end)..own.end,
                    };
                self.hold(way, only(&from, &to), -1) + self.hold(way, only(&to, &from), 1)
            }
            _ => [(old, -1), (new, 1)]
                .map(|(place, sign)| {
                    place.way().map_or(0.0, |way| self.hold(way, self.worked(way, place), sign))
                })
                .iter()
                .sum(),
        }
    }

    /// The working periods of a place, by their counts on its clock.
    #[inline(always)]
    fn worked(&self, way: usize, place: Place) -> Range<Period> {
        let first = self.rich.clock_of(way).count(place.times[0]);
        first..first + self.rich.ways[way].duration
    }

    #[inline(always)]
    fn hold(&mut self, way: usize, counts: Range<Period>, sign: i32) -> f32 {
        let clock = self.rich.clock_of(way);
        self.overloads.hold(way, counts.map(|count| clock.period(count)), sign)
    }
}
