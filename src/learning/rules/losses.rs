//! A limit on a sum of losses, one for each task's way and start, and of the costs of spans.

use std::ops::{Range, RangeInclusive};

use super::{Question, Span};
use crate::learning::cause::Cause;
use crate::learning::engine::{Lit, Propagation, Term, Trail, Var};
use crate::rich::Money;

/// What one way of a task loses at each start.
#[derive(Debug)]
pub(in crate::learning) struct Row {
    chosen: Lit,
    first: i32,
    losses: Vec<f64>,
    /// The place of the least loss, if the losses only fall up to it and only rise after it.
    valley: Option<usize>,
}

impl Row {
    pub fn new(chosen: Lit, first: i32, losses: Vec<f64>) -> Self {
        let falling = losses.windows(2).take_while(|pair| pair[1] <= pair[0]).count();
        let valley = losses[falling..].is_sorted().then_some(falling);
        Self { chosen, first, losses, valley }
    }

    fn at(&self, start: i32) -> f64 {
        self.losses.get((start - self.first) as usize).copied().unwrap_or(f64::INFINITY)
    }

    fn least(&self, starts: &RangeInclusive<i32>) -> f64 {
        let from = (starts.start() - self.first).max(0);
        let to = (starts.end() - self.first).min(self.losses.len() as i32 - 1);
        match self.valley {
            _ if from > to => f64::INFINITY,
            Some(valley) => self.losses[valley.clamp(from as usize, to as usize)],
            None => least(self.losses[from as usize..=to as usize].iter().copied()),
        }
    }
}

fn least(losses: impl Iterator<Item = f64>) -> f64 {
    losses.fold(f64::INFINITY, |least, loss| if loss < least { loss } else { least })
}

/// The losses of one task. To be left out is a row with one loss at every start.
#[derive(Debug)]
pub(in crate::learning) struct Table {
    pub start: Term,
    pub rows: Vec<Row>,
}

/// What was still possible for a task at some place on the trail.
struct Choices<'a> {
    table: &'a Table,
    trail: &'a Trail,
    place: usize,
    starts: RangeInclusive<i32>,
    /// The row that is supposed to be chosen.
    only: Option<Lit>,
}

impl<'a> Choices<'a> {
    fn new(table: &'a Table, place: usize, trail: &'a Trail) -> Self {
        let starts = trail.least_before(table.start, place)..=trail.most_before(table.start, place);
        Self { table, trail, place, starts, only: None }
    }

    fn allows(&self, row: &Row) -> bool {
        let is_open = || !self.trail.held_before(!row.chosen, self.place);
        self.only.map_or_else(is_open, |only| only == row.chosen)
    }

    fn rows(&self) -> impl Iterator<Item = &Row> {
        self.table.rows.iter().filter(|row| self.allows(row))
    }

    fn least(&self) -> f64 {
        least(self.rows().map(|row| row.least(&self.starts)))
    }

    /// The furthest start towards `limit` up to which all lose at least `floor`.
    fn reach(&self, from: i32, limit: i32, floor: f64) -> i32 {
        let loses =
            |to: i32| self.rows().all(|row| row.least(&(from.min(to)..=from.max(to))) >= floor);
        let mut reached = from;
        let mut stride = (limit - from).signum();
        while stride != 0 {
            let next = reached + stride;
            if (limit - next) * stride.signum() >= 0 && loses(next) {
                reached = next;
                stride *= 2;
            } else {
                stride /= 2;
            }
        }
        reached
    }

    /// The weakest literals by which it loses at least `floor`, given that `supposed` holds.
    fn explain(&self, floor: f64, supposed: Lit, out: &mut Vec<Lit>) {
        let start = self.table.start;
        let mut first = *self.starts.start();
        let mut last = *self.starts.end();
        if self.only.is_some() || supposed.var != start.var {
            first = self.reach(first, self.trail.least_before(start, 0), floor);
            out.push(start.at_least(first));
        }
        if self.only.is_some() || supposed.var != -start.var {
            last = self.reach(last, self.trail.most_before(start, 0), floor);
            out.push(start.at_most(last));
        }
        let cheaper = |row: &&Row| !self.allows(row) && row.least(&(first..=last)) < floor;
        let ruled_out = self.table.rows.iter().filter(|_| self.only.is_none()).filter(cheaper);
        out.extend(ruled_out.map(|row| !row.chosen));
    }
}

/// In a cause: the sum is too high, whatever any one task does.
const NO_TASK: u32 = u32::MAX;

#[derive(Debug)]
pub(in crate::learning) struct Losses<'a> {
    tables: Vec<Table>,
    spans: Vec<Span>,
    money: &'a Money,
    /// The most that all may come to. It may only fall, as clauses rest on it.
    pub allowed: f64,
    /// Each task's least loss without any decision.
    at_root: Vec<f64>,
    /// Each task's least loss when last worked out.
    current: Vec<f64>,
}

impl<'a> Losses<'a> {
    pub fn new(tables: Vec<Table>, spans: Vec<Span>, money: &'a Money, allowed: f64) -> Self {
        let all_starts = -(1 << 29)..=1 << 29;
        let lowest = |table: &Table| least(table.rows.iter().map(|row| row.least(&all_starts)));
        let at_root: Vec<f64> = tables.iter().map(lowest).collect();
        Self { current: at_root.clone(), at_root, tables, spans, money, allowed }
    }

    pub(super) fn triggers(&self) -> impl Iterator<Item = Var> {
        let tasks = self.tables.iter().flat_map(|table| {
            let ways = table.rows.iter().map(|row| -row.chosen.var);
            ways.chain([table.start.var, -table.start.var])
        });
        tasks.chain(self.spans.iter().flat_map(|span| [-span.begin.var, span.end.var]))
    }

    fn cost(&self, span: &Span, periods: &Range<i32>) -> f64 {
        if periods.is_empty() { 0.0 } else { span.cost * self.money.annuity(periods.clone()) }
    }

    fn span_costs(&self, place: usize, trail: &Trail) -> f64 {
        self.spans.iter().map(|span| self.cost(span, &span.sure_before(place, trail))).sum()
    }

    pub fn entries(&self) -> usize {
        self.tables.iter().flat_map(|table| &table.rows).map(|row| row.losses.len()).sum()
    }

    /// More than rounding can change any sum by.
    pub fn tolerance(&self) -> f64 {
        let largest = |table: &Table| {
            let losses = table.rows.iter().flat_map(|row| &row.losses);
            losses.filter(|loss| loss.is_finite()).fold(0.0, |most, loss| loss.abs().max(most))
        };
        let costs = self.spans.iter().map(|span| span.cost * self.money.remaining[0]);
        1e-12 * self.tables.iter().map(largest).chain(costs).sum::<f64>() + f64::MIN_POSITIVE
    }

    pub(super) fn propagate(&mut self, sum: u16, trail: &mut Trail) -> Propagation {
        let place = trail.changes().len();
        for (table, current) in self.tables.iter().zip(&mut self.current) {
            *current = Choices::new(table, place, trail).least();
            let scanned = table.rows.iter().filter(|row| row.valley.is_none()).count();
            let width = trail.most(table.start) - trail.least(table.start);
            trail.work += (25 * table.rows.len() + scanned * width as usize) as u64;
        }
        if trail.level() == 0 {
            self.at_root.clone_from(&self.current);
        }
        let total = self.current.iter().sum::<f64>() + self.span_costs(place, trail);
        if total > self.allowed || total == f64::INFINITY {
            return trail.infer(Lit::FALSE, Cause::Losses { sum, task: NO_TASK });
        }
        for ((table, current), task) in self.tables.iter().zip(&self.current).zip(0..) {
            narrow(table, current + (self.allowed - total), Cause::Losses { sum, task }, trail)?;
        }
        Ok(())
    }

    pub(super) fn explain(
        &self,
        own: u32,
        question: Question,
        trail: &Trail,
        out: &mut Vec<Lit>,
    ) -> u64 {
        let Question { set, needed, place } = question;
        let mut total = self.span_costs(place, trail);
        let mut raised = Vec::with_capacity(self.tables.len());
        for ((table, at_root), task) in self.tables.iter().zip(&self.at_root).zip(0..) {
            let mut choices = Choices::new(table, place, trail);
            let mut supposed = Lit::TRUE;
            if task == own {
                supposed = !needed;
                let (first, last) = choices.starts.clone().into_inner();
                let offset = table.start.offset;
                match set.var {
                    var if var == table.start.var => {
                        choices.starts = first..=needed.bound - 1 + offset
                    }
                    var if var == -table.start.var => {
                        choices.starts = offset + 1 - needed.bound..=last
                    }
                    _ => choices.only = Some(!set),
                }
            }
            let loss = choices.least();
            if loss == f64::INFINITY {
                choices.explain(loss, supposed, out);
                return 100;
            }
            total += loss;
            if loss > *at_root {
                raised.push((loss - at_root, loss, choices, supposed));
            }
        }
        raised.sort_unstable_by(|a, b| a.0.total_cmp(&b.0));
        // A little is kept back, so that rounding never makes the sum fit.
        let mut excess = 0.999 * (total - self.allowed).max(0.0);
        for (left, (rise, loss, choices, supposed)) in (1..=raised.len()).rev().zip(&raised) {
            if *rise < excess {
                excess -= rise;
            } else {
                let share = excess / left as f64;
                excess -= share;
                choices.explain(loss - share, *supposed, out);
            }
        }
        for span in &self.spans {
            let periods = span.sure_before(place, trail);
            out.extend((!periods.is_empty()).then(|| span.covers(periods)).into_iter().flatten());
        }
        (40 * self.tables.len() + 150 * raised.len()) as u64
    }
}

/// Rules out the ways, and the first and last starts, that lose more than `most`.
fn narrow(table: &Table, most: f64, cause: Cause, trail: &mut Trail) -> Propagation {
    let starts = trail.least(table.start)..=trail.most(table.start);
    for row in &table.rows {
        if trail.is_open(row.chosen) && row.least(&starts) > most {
            trail.infer(!row.chosen, cause)?;
        }
    }
    let fits = |&start: &i32| {
        table.rows.iter().any(|row| !trail.holds(!row.chosen) && row.at(start) <= most)
    };
    let (Some(first), Some(last)) = (starts.clone().find(fits), starts.clone().rfind(fits)) else {
        return Ok(());
    };
    trail.work += 4 * (first - starts.start() + starts.end() - last) as u64;
    trail.infer(table.start.at_least(first), cause)?;
    trail.infer(table.start.at_most(last), cause)
}
