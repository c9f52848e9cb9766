//! A capacity over time: tasks keep clear of the periods that others are sure to fill.

use std::cmp::Reverse;
use std::ops::Range;

use super::profile::Profile;
use super::{Holder, Question};
use crate::learning::cause::{Cause, Remedy};
use crate::learning::engine::{Conflict, Lit, Propagation, Trail, Var};
use crate::problem::Capacity;

/// What a holder takes wherever it ends up.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Part {
    from: i32,
    to: i32,
    quantity: i64,
}

#[derive(Debug)]
pub(in crate::learning) struct Timetable<'a> {
    /// By their largest amounts, descending.
    holders: Vec<Holder<'a>>,
    capacity: Capacity,
    profile: Profile,
    parts: Vec<Part>,
    /// The level, the holder and its former part, for each change of a part.
    history: Vec<(u32, u32, Part)>,
    /// The holders whose bounds have changed.
    moved: Vec<u32>,
    has_moved: Vec<bool>,
    /// For explanations: the place of a holder's latest literal, its quantity and its number.
    covering: Vec<(usize, i64, usize)>,
}

impl<'a> Timetable<'a> {
    /// Covers the periods before `end`, each with a step of its own if `by_period`.
    pub fn new(
        mut holders: Vec<Holder<'a>>,
        capacity: Capacity,
        end: i32,
        by_period: bool,
    ) -> Self {
        holders.sort_by_key(|holder| Reverse(holder.amount.most()));
        Self {
            profile: Profile::new(&capacity.0, end, by_period),
            capacity,
            parts: vec![Part::default(); holders.len()],
            history: Vec::new(),
            moved: (0..holders.len() as u32).collect(),
            has_moved: vec![true; holders.len()],
            covering: Vec::new(),
            holders,
        }
    }

    /// The variables to watch, each with its holder.
    pub(super) fn triggers(&self) -> impl Iterator<Item = (Var, u32)> {
        self.holders.iter().zip(0..).flat_map(|(holder, index)| {
            let steps = holder.amount.steps.iter().map(|step| step.lit.var);
            let Holder { start, finish, .. } = holder;
            let own = (finish.var != start.var).then_some([finish.var, -finish.var]);
            let times = [start.var, -start.var].into_iter().chain(own.into_iter().flatten());
            times.chain(steps).map(move |var| (var, index))
        })
    }

    #[inline]
    pub(super) fn notice(&mut self, holder: u32) {
        if !std::mem::replace(&mut self.has_moved[holder as usize], true) {
            self.moved.push(holder);
        }
    }

    pub(super) fn go_back(&mut self, level: usize) {
        self.forget_moves();
        while let Some((_, holder, part)) = self.history.pop_if(|(at, ..)| *at as usize > level) {
            self.set_part(holder as usize, part);
        }
    }

    fn forget_moves(&mut self) {
        self.moved.drain(..).for_each(|holder| self.has_moved[holder as usize] = false);
    }

    /// Gives the least that is left under the new part.
    #[inline]
    fn set_part(&mut self, index: usize, part: Part) -> i64 {
        let Self { holders, profile, parts, .. } = self;
        let old = std::mem::replace(&mut parts[index], part);
        let mut least = i64::MAX;
        holders[index]
            .each_stretch(old.from..old.to, |periods| profile.give_back(periods, old.quantity));
        holders[index].each_stretch(part.from..part.to, |periods| {
            least = least.min(profile.take(periods, part.quantity))
        });
        least
    }

    pub(super) fn propagate(&mut self, table: u16, trail: &mut Trail) -> Propagation {
        let (grown, least_free) = self.grow_parts(table, trail)?;
        for &index in &self.moved {
            self.keep_clear(index as usize, table, trail)?;
        }
        let affected = self.holders.partition_point(|holder| holder.amount.most() > least_free);
        trail.work += 3 * affected as u64;
        for (index, holder) in self.holders[..affected].iter().enumerate() {
            let touches = (trail.least(holder.start) < grown.end)
                & (trail.most(holder.finish) > grown.start)
                & !self.has_moved[index]
                & !self.is_settled(index, trail);
            if touches {
                self.keep_clear(index, table, trail)?;
            }
        }
        self.forget_moves();
        Ok(())
    }

    /// Whether a holder's part is all that it can take.
    #[inline]
    fn is_settled(&self, index: usize, trail: &Trail) -> bool {
        let holder = &self.holders[index];
        let part = &self.parts[index];
        (part.from == trail.least(holder.start))
            & (part.to == trail.most(holder.finish))
            & holder.amount.steps.is_empty()
    }

    /// Gives the periods in which parts have grown, and the least that is left in them.
    fn grow_parts(&mut self, table: u16, trail: &mut Trail) -> Result<(Range<i32>, i64), Conflict> {
        let mut first = i32::MAX;
        let mut end = 0;
        let mut least_free = i64::MAX;
        for at in 0..self.moved.len() {
            let index = self.moved[at] as usize;
            let holder = &self.holders[index];
            let part = Part {
                from: trail.most(holder.start),
                to: trail.least(holder.finish),
                quantity: holder.amount.least(trail),
            };
            if part.from >= part.to || part.quantity == 0 || part == self.parts[index] {
                continue;
            }
            trail.work += 4 * self.profile.effort();
            if trail.level() > 0 {
                self.history.push((trail.level() as u32, index as u32, self.parts[index]));
            }
            least_free = least_free.min(self.set_part(index, part));
            if least_free < 0 {
                let short = self.profile.short_of(0, part.from..part.to).map(|step| step.0);
                let period = short.reduce(|all, step| all.start..step.end).map_or(0, |all| {
                    let middle = all.start.midpoint(all.end - 1);
                    let later = self.profile.short_of(0, middle..all.end).next();
                    later.map_or(all.start, |step| step.0.start.max(middle))
                });
                let cause = Cause::Timetable { table, holder: 0, period, remedy: Remedy::None };
                trail.infer(Lit::FALSE, cause)?;
            }
            first = first.min(part.from);
            end = end.max(part.to);
        }
        Ok((first..end, least_free))
    }

    /// Moves a holder's bounds off the periods that have no room for it.
    #[inline]
    fn keep_clear(&self, index: usize, table: u16, trail: &mut Trail) -> Propagation {
        let holder = &self.holders[index];
        let part = self.parts[index];
        let quantity = holder.amount.least(trail);
        let cause =
            |period, remedy| Cause::Timetable { table, holder: index as u32, period, remedy };
        let (own_from, own_to) =
            if part.quantity > 0 { (part.from, part.to) } else { (i32::MAX, 0) };
        trail.work += self.profile.effort();
        if quantity == 0 && holder.amount.steps.is_empty() {
            return Ok(());
        }
        while let head = (trail.least(holder.start)..trail.least(holder.finish).min(own_from))
            && !self.profile.has_room(quantity, &head)
            && let Some((period, end)) =
                self.profile.short_of(quantity, head.clone()).rev().find_map(|(step, _)| {
                    Some((holder.last_worked(overlap(&step, &head))?, step.end))
                })
        {
            trail.infer(holder.start.at_least(end), cause(period, Remedy::StartLater))?;
        }
        while let tail = (trail.most(holder.start).max(own_to)..trail.most(holder.finish))
            && !self.profile.has_room(quantity, &tail)
            && let Some((period, first)) =
                self.profile.short_of(quantity, tail.clone()).find_map(|(step, _)| {
                    Some((holder.first_worked(overlap(&step, &tail))?, step.start))
                })
        {
            trail.infer(holder.finish.at_most(first), cause(period, Remedy::FinishSooner))?;
        }
        if holder.amount.most() == quantity {
            return Ok(());
        }
        let sure = match part.quantity {
            0 => trail.most(holder.start)..trail.least(holder.finish),
            _ => part.from..part.to,
        };
        let short = self.profile.short_of(holder.amount.most() - part.quantity, sure.clone());
        let short = short
            .filter_map(|(step, free)| Some((free, holder.first_worked(overlap(&step, &sure))?)));
        if let Some((free, period)) = short.min()
            && let Some(step) = holder.amount.step_above(free + part.quantity)
        {
            trail.infer(!step.lit, cause(period, Remedy::TakeLess))?;
        }
        Ok(())
    }

    /// Names the holder's own share in the shortage, and others that fill the rest.
    pub(super) fn explain(
        &mut self,
        (index, period, remedy): (usize, i32, Remedy),
        Question { set, needed, place }: Question,
        trail: &Trail,
        out: &mut Vec<Lit>,
    ) -> u64 {
        let holder = &self.holders[index];
        let mut periods = period..period + 1;
        let mut own = holder.amount.step_before(place, trail);
        match remedy {
            Remedy::StartLater => {
                periods.end = periods.end.max(needed.bound + holder.start.offset);
                out.extend([holder.finish.at_least(period + 1), own.lit]);
            }
            Remedy::FinishSooner => {
                periods.start = period.min(holder.finish.offset - needed.bound);
                out.extend([holder.start.at_most(period), own.lit]);
            }
            Remedy::TakeLess => {
                own.quantity = holder.amount.ruled_out_by(set);
                out.extend([holder.start.at_most(period), holder.finish.at_least(period + 1)]);
            }
            Remedy::None => own.quantity = 0,
        }
        let skipped = (remedy != Remedy::None).then_some(index);
        let filled = self.find_covering(&periods, skipped, place, trail);
        let mut excess = filled + i128::from(own.quantity - self.capacity.at(period) - 1);
        debug_assert!(excess >= 0);
        for &(_, quantity, other) in &self.covering {
            let spared = excess.min(quantity.into()) as i64;
            if spared == quantity {
                excess -= i128::from(quantity);
                continue;
            }
            let other = &self.holders[other];
            out.extend([other.start.at_most(periods.start), other.finish.at_least(periods.end)]);
            if quantity > other.amount.base {
                let step = other.amount.step_for(quantity - spared, place, trail);
                excess -= i128::from(quantity - step.quantity);
                out.push(step.lit);
            }
        }
        self.parts.len() as u64 + 30 * self.covering.len() as u64
    }

    /// Lists those that were sure to work in all of some periods, latest first, and sums them.
    fn find_covering(
        &mut self,
        periods: &Range<i32>,
        skipped: Option<usize>,
        place: usize,
        trail: &Trail,
    ) -> i128 {
        self.covering.clear();
        for (index, part) in self.parts.iter().enumerate() {
            if (part.from > periods.start) | (part.to < periods.end) || Some(index) == skipped {
                continue;
            }
            let holder = &self.holders[index];
            let step = holder.amount.step_before(place, trail);
            let began = trail.place_of(holder.start.at_most(periods.start));
            let lasts = trail.place_of(holder.finish.at_least(periods.end));
            let latest = began.max(lasts).max(trail.place_of(step.lit)).map_or(0, |at| at + 1);
            if latest <= place && holder.works_throughout(periods) {
                self.covering.push((latest, step.quantity, index));
            }
        }
        self.covering.sort_unstable_by_key(|covering| Reverse(covering.0));
        self.covering.iter().map(|covering| i128::from(covering.1)).sum()
    }
}

fn overlap(first: &Range<i32>, second: &Range<i32>) -> Range<i32> {
    first.start.max(second.start)..first.end.min(second.end)
}
