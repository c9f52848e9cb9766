//! The linear model on the true periods. Its variables say how much of a way has started by each.

use std::ops::Range;

use crate::model::{Objective, Period};
use crate::problem::{Capacity, Jagged};
use crate::rich::Rich;

/// One for each way, by its index, and then one for each end of a span and of the project.
#[derive(Clone, Copy, Debug)]
pub(super) struct Variable {
    pub kind: Kind,
    pub earliest: Period,
    pub latest: Period,
    /// Whether all of it has surely started by `latest`.
    pub is_certain: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Kind {
    Way(usize),
    /// From here on, this is paid for each period. A negative cost ends an earlier one.
    CostFrom(f64),
    ProjectEnd,
}

/// What a term reads of its variable, in the constraint of period `t`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reading {
    /// How much of it is done at all.
    Done,
    /// How much of it has reached its start or finish at least `lag` before `t`, on a clock.
    Reached { is_finish: bool, lag: Period, clock: usize },
    /// How much of it works in `t`.
    Working,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Term {
    pub variable: usize,
    pub factor: f64,
    pub reading: Reading,
}

/// The most that a constraint's terms may add up to.
#[derive(Clone, Debug)]
pub(super) enum Limit {
    Constant(f64),
    Steps(Capacity),
    /// A sum that falls by `drain` in each period up to `until`.
    Draining {
        first: f64,
        drain: f64,
        until: Period,
    },
}

impl Limit {
    pub fn sum(&self, periods: Range<Period>) -> f64 {
        match self {
            Self::Constant(limit) => limit * periods.len() as f64,
            Self::Steps(steps) => {
                let later = &steps.0[steps.0.partition_point(|step| step.0 <= periods.start) - 1..];
                let ends = later.iter().skip(1).map(|step| step.0).chain([periods.end]);
                let within = later.iter().zip(ends).take_while(|(step, _)| step.0 < periods.end);
                let length = |from: Period, to: Period| {
                    f64::from(to.min(periods.end) - from.max(periods.start))
                };
                within.map(|(&(from, units), to)| units as f64 * length(from, to)).sum()
            }
            Self::Draining { first, drain, until } => {
                periods.map(|time| first - drain * f64::from(time.min(*until))).sum()
            }
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) enum Scope {
    /// It holds in each of these periods.
    Periods(Range<Period>),
    /// It holds once, and reads only what is done.
    Once,
    /// The same, but the proof keeps it exactly instead of pricing it.
    Choice { is_equality: bool },
}

#[derive(Clone, Debug)]
pub(super) struct Constraint {
    pub scope: Scope,
    pub limit: Limit,
    /// Its part of [`Model::terms`].
    pub terms: Range<usize>,
}

impl Constraint {
    /// One that holds once counts as holding in period 0.
    pub fn periods(&self) -> Range<Period> {
        if let Scope::Periods(periods) = &self.scope { periods.clone() } else { 0..1 }
    }
}

pub(super) struct Model<'a> {
    pub rich: &'a Rich,
    pub variables: Vec<Variable>,
    pub constraints: Vec<Constraint>,
    pub terms: Vec<Term>,
    /// For each variable, the constraint and the index of each term that reads it.
    pub readers: Jagged<(u32, u32)>,
}

impl<'a> Model<'a> {
    /// A link has a term for each way of both its tasks, so the model can be far larger than the plan.
    pub fn most_bytes(rich: &Rich) -> u64 {
        let ways = |task: usize| rich.ways_of(task).len();
        let arcs = rich.links.all().iter().chain(rich.max_lags.all());
        let linked: usize = arcs.map(|arc| 2 + 2 * ways(arc.from()) + ways(arc.to())).sum();
        let members = rich.money.spans.iter().flat_map(|span| &span.tasks);
        let spanned: usize = members.map(|&task| 6 + 3 * ways(task)).sum();
        let flows = 2 * rich.stocks.flows.items().len()
            + rich.cash.as_ref().map_or(0, |cash| cash.flows.items().len());
        64 * (linked + spanned + flows + rich.uses.items().len() + 5 * rich.ways.len()) as u64
    }

    pub fn add(&mut self, scope: Scope, limit: Limit, terms: impl IntoIterator<Item = Term>) {
        let first = self.terms.len();
        if !matches!(&scope, Scope::Periods(periods) if periods.is_empty()) {
            self.terms.extend(terms);
        }
        if self.terms.len() > first {
            self.constraints.push(Constraint { scope, limit, terms: first..self.terms.len() });
        }
    }

    /// What it adds to the objective to start a variable at a time in its window. A start in a
    /// break counts as the next one that is worked.
    #[inline]
    pub fn value(&self, variable: usize, start: Period) -> f64 {
        let rich = self.rich;
        match (self.variables[variable].kind, rich.objective) {
            (Kind::Way(way), Objective::Npv) => {
                rich.value(way, rich.clock_of(way).next_worked(start))
            }
            (Kind::CostFrom(cost), Objective::Npv) => -cost * rich.money.remaining[start as usize],
            (Kind::ProjectEnd, Objective::Npv) => {
                -rich.money.overhead * rich.money.annuity(0..start)
            }
            (Kind::ProjectEnd, Objective::Finish) => -f64::from(start),
            (_, Objective::Finish) => 0.0,
        }
    }

    /// The time of a variable's start or finish.
    pub fn point(&self, variable: usize, is_finish: bool, start: Period) -> Period {
        match self.variables[variable].kind {
            Kind::Way(way) => self.rich.point(way, is_finish, start),
            _ => start,
        }
    }

    /// The last start that [`Reading::Reached`] counts in the constraint of `time`.
    #[inline]
    pub fn last_counted(
        &self,
        variable: usize,
        is_finish: bool,
        lag: Period,
        clock: usize,
        time: Period,
    ) -> Period {
        let reached_by = self.rich.clocks[clock].last_time_before(time, lag);
        match self.variables[variable].kind {
            Kind::Way(way) => self.rich.last_start_with(way, is_finish, reached_by),
            _ => reached_by,
        }
    }

    /// Whether a term reads through some calendar, so that its lag differs from period to period.
    pub fn is_uneven(&self, term: &Term) -> bool {
        let pauses = matches!(self.variables[term.variable].kind, Kind::Way(way) if self.rich.ways[way].clock != 0);
        match term.reading {
            Reading::Done => false,
            Reading::Reached { clock, .. } => pauses || clock != 0,
            Reading::Working => pauses,
        }
    }

    /// The periods of a constraint in which a term can be other than 0.
    pub fn active_periods(&self, constraint: &Constraint, term: &Term) -> Range<Period> {
        let Range { start, end } = constraint.periods();
        let Variable { earliest, latest, .. } = self.variables[term.variable];
        match term.reading {
            Reading::Done => start..end,
            Reading::Reached { is_finish, lag, clock } => {
                let point = self.point(term.variable, is_finish, earliest);
                start.max(self.rich.clocks[clock].first_time_after(point, lag))..end
            }
            Reading::Working => {
                start.max(earliest)..end.min(self.point(term.variable, true, latest))
            }
        }
    }
}
