//! Least distances between two times: links, lengths, and the order of two tasks.

use std::ops::Range;

use super::Question;
use crate::learning::cause::Cause;
use crate::learning::engine::{Change, Lit, Propagation, Reason, Term, Trail, Var, clamped};
use crate::problem::Jagged;
use crate::rich::Clock;

/// While `guard` holds, `to` is at least `lag` periods after `from`.
#[derive(Clone, Copy, Debug)]
pub(in crate::learning) struct Difference {
    pub from: Term,
    pub to: Term,
    pub lag: i32,
    pub guard: Lit,
    /// The clock whose working periods the lag counts; 0 counts all.
    pub clock: u32,
}

impl Difference {
    /// The same rule, as it lowers the upper bound of `from`.
    fn mirrored(self) -> Self {
        Self { from: -self.to, to: -self.from, ..self }
    }

    /// What follows from a bound on `from`'s variable.
    #[inline]
    fn consequence(&self, bound: i32, clocks: &[Clock]) -> Lit {
        let time = bound + self.from.offset;
        if self.clock == 0 {
            return self.to.at_least(time + self.lag);
        }
        let clock = &clocks[self.clock as usize];
        self.to.at_least(match self.from.var.is_negated() {
            true => -clock.last_time_before(-time, self.lag),
            false => clock.first_time_after(time, self.lag),
        })
    }

    /// The weakest bound on `from` that gives `needed`.
    #[inline]
    fn premise(&self, needed: Lit, clocks: &[Clock]) -> Lit {
        !self.mirrored().consequence((!needed).bound, clocks)
    }

    /// How much the variables differ at least, whenever it applies; `None` if that is not known.
    fn least_rise(&self) -> Option<i64> {
        (self.clock == 0 || self.lag > 0)
            .then(|| i64::from(self.from.offset) + i64::from(self.lag) - i64::from(self.to.offset))
    }

    /// The same, in the working periods of a clock.
    fn least_rise_on(&self, clock: u32) -> Option<i64> {
        if clock == 0 {
            self.least_rise()
        } else if self.clock == clock && self.from.offset == 0 && self.to.offset == 0 {
            Some(self.lag.into())
        } else {
            self.least_rise().filter(|&rise| rise >= 0).map(|_| 0)
        }
    }
}

/// Just enough of a difference to see that it has nothing to say, which is the common case.
#[derive(Clone, Copy, Debug)]
struct Outline {
    to: Var,
    /// The most by which it can put `to` above the variable that it leaves.
    rise: i32,
    guard: Lit,
}

impl Outline {
    fn new(difference: &Difference) -> Self {
        let plain = difference.least_rise().filter(|_| difference.clock == 0);
        Self {
            to: difference.to.var,
            rise: clamped(plain.unwrap_or(i64::MAX)),
            guard: difference.guard,
        }
    }

    #[inline]
    fn may_act(&self, bound: i32, trail: &Trail) -> bool {
        let lit = self.to.at_least(bound + self.rise);
        let pushes = !trail.holds(lit) & trail.holds(self.guard);
        pushes | (trail.holds(!lit) & !trail.holds(!self.guard))
    }
}

/// Steps round a cycle with calendars that are taken at once.
const CYCLE_STEPS: usize = 1 << 14;

#[derive(Debug)]
pub(super) struct Differences<'a> {
    /// By the variable of `from`, each with its mirror image.
    outgoing: Jagged<Difference>,
    outlines: Vec<Outline>,
    /// By the variable of the guard: the guard's bound, and the place in `outgoing`.
    guarded: Jagged<(i32, u32)>,
    clocks: &'a [Clock],
    /// For each variable, how many differences in a row led to its last change.
    chain_length: Vec<u32>,
    /// The reasons for what cycles gave, with their places on the trail.
    cycles: Vec<(usize, Vec<Lit>)>,
}

impl<'a> Differences<'a> {
    pub fn new(vars: usize, differences: &[Difference], clocks: &'a [Clock]) -> Self {
        let both = differences.iter().flat_map(|&difference| [difference, difference.mirrored()]);
        let outgoing = Jagged::grouped(vars, both.map(|each| (each.from.var.index(), each)));
        let guards = outgoing.items().iter().zip(0..).filter(|(each, _)| each.guard != Lit::TRUE);
        let guards = guards.map(|(each, at)| (each.guard.var.index(), (each.guard.bound, at)));
        let guarded = Jagged::grouped(vars, guards);
        let outlines = outgoing.items().iter().map(Outline::new).collect();
        Self {
            outgoing,
            outlines,
            guarded,
            clocks,
            chain_length: vec![0; vars],
            cycles: Vec::new(),
        }
    }

    /// Applies the differences that leave a variable.
    #[inline]
    pub fn push_from(&mut self, var: Var, chain_length: u32, trail: &mut Trail) -> Propagation {
        let Range { start: mut next, end } = self.outgoing.span(var.index());
        trail.work += 2 * (end - next) as u64;
        let bound = trail.bound(var);
        while let Some(skipped) =
            self.outlines[next..end].iter().position(|outline| outline.may_act(bound, trail))
        {
            self.apply(next + skipped, chain_length, trail)?;
            next += skipped + 1;
        }
        Ok(())
    }

    #[inline]
    pub fn propagate(&mut self, change: &Change, trail: &mut Trail) -> Propagation {
        let var = change.lit.var;
        for at in self.guarded.span(var.index()) {
            let (threshold, difference) = self.guarded.items()[at];
            if change.old_bound < threshold && threshold <= change.lit.bound {
                self.apply(difference as usize, 0, trail)?;
            }
        }
        if trail.bound(var) > change.lit.bound {
            return Ok(());
        }
        let is_chained = matches!(change.reason, Reason::Rule(Cause::Difference(_)));
        self.push_from(var, if is_chained { self.chain_length[var.index()] } else { 0 }, trail)
    }

    #[inline]
    fn apply(&mut self, at: usize, chain_length: u32, trail: &mut Trail) -> Propagation {
        trail.work += 5;
        let difference = &self.outgoing.items()[at];
        let lit = difference.consequence(trail.bound(difference.from.var), self.clocks);
        if trail.holds(lit) {
            return Ok(());
        }
        if !trail.holds(difference.guard) {
            if trail.holds(!lit) {
                trail.infer(!difference.guard, Cause::Guard(at as u32))?;
            }
            return Ok(());
        }
        self.chain_length[lit.var.index()] = chain_length + 1;
        trail.infer(lit, Cause::Difference(at as u32))?;
        // Looking only at powers of two keeps the cost in step with the chain's own.
        if chain_length >= 4 && chain_length.is_power_of_two() {
            return self.leave_cycle(chain_length, trail);
        }
        Ok(())
    }

    /// The differences by which the last change follows from an earlier one of its variable.
    fn cycle(&self, steps: u32, trail: &Trail) -> Option<Vec<Difference>> {
        let last = trail.changes().len() - 1;
        let var = trail.changes()[last].lit.var;
        let earlier = trail.change_before(var, last)?;
        if trail.changes()[earlier].level as usize != trail.level() {
            return None;
        }
        let step = |place: usize| match trail.changes()[place].reason {
            Reason::Rule(Cause::Difference(at)) => {
                Some((place, self.outgoing.items()[at as usize]))
            }
            _ => None,
        };
        let chain = std::iter::successors(step(last), |(place, difference)| {
            step(trail.change_before(difference.from.var, *place)?)
        });
        let chain = chain.map(|(_, difference)| difference);
        let len = chain.clone().take(steps as usize + 1).position(|each| each.from.var == var)?;
        Some(chain.take(len + 1).collect())
    }

    /// Goes at once where a cycle would push the last change's variable, lap after lap.
    #[cold]
    fn leave_cycle(&mut self, steps: u32, trail: &mut Trail) -> Propagation {
        let Some(cycle) = self.cycle(steps, trail) else { return Ok(()) };
        let mut reason: Vec<Lit> = cycle.iter().map(|difference| difference.guard).collect();
        let mut lit = Lit::FALSE;
        if !always_gains(&cycle) {
            let var = cycle[0].to.var;
            lit = var.at_least(trail.bound(var));
            reason.push(lit);
            for _ in 0..CYCLE_STEPS / cycle.len() {
                trail.work += 20 * cycle.len() as u64;
                let lap = cycle.iter().rev();
                let next = lap.fold(lit, |lit, each| each.consequence(lit.bound, self.clocks));
                if next.bound <= lit.bound || trail.holds(!lit) {
                    break;
                }
                lit = next;
            }
        }
        let place = trail.changes().len();
        self.cycles.truncate(self.cycles.partition_point(|cycle| cycle.0 < place));
        self.cycles.push((place, reason));
        trail.infer(lit, Cause::Cycle(self.cycles.len() as u32 - 1))
    }

    #[inline]
    pub fn explain_push(&self, at: u32, question: Question, out: &mut Vec<Lit>) {
        let difference = &self.outgoing.items()[at as usize];
        out.push(difference.premise(question.needed, self.clocks));
        if difference.guard != Lit::TRUE {
            out.push(difference.guard);
        }
    }

    pub fn explain_guard(&self, at: u32, place: usize, trail: &Trail, out: &mut Vec<Lit>) {
        let difference = &self.outgoing.items()[at as usize];
        let opposite = -difference.to.var;
        let limit = opposite.at_least(trail.bound_before(opposite, place));
        out.extend([limit, difference.premise(!limit, self.clocks)]);
    }

    pub fn explain_cycle(&self, at: u32, out: &mut Vec<Lit>) {
        out.extend(&self.cycles[at as usize].1);
    }
}

/// Whether a lap of the cycle ends later than it began, wherever it begins: in plain periods, or in
/// the working periods of a clock on which it falls back.
fn always_gains(cycle: &[Difference]) -> bool {
    let clock =
        cycle.iter().find(|each| each.lag <= 0 && each.clock != 0).map_or(0, |each| each.clock);
    let rise: Option<i64> = cycle.iter().map(|each| each.least_rise_on(clock)).sum();
    rise.is_some_and(|rise| rise > 0)
}
