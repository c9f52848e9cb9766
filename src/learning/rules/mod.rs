//! The rules of a plan as propagators, which narrow bounds and can say why.

mod amount;
mod budget;
mod cash;
mod differences;
mod holder;
mod losses;
mod profile;
mod question;
mod span;
mod timetable;

use std::collections::VecDeque;

pub(super) use amount::{Amount, Step};
pub(super) use budget::Budget;
pub(super) use cash::{Account, Cash, Payment};
pub(super) use differences::Difference;
use differences::Differences;
pub(super) use holder::Holder;
pub(super) use losses::{Losses, Row, Table};
pub(super) use question::Question;
pub(super) use span::Span;
pub(super) use timetable::Timetable;

use super::cause::Cause;
use super::engine::{Change, Lit, Propagation, Trail, Var};
use crate::problem::Jagged;
use crate::rich::Clock;

/// A propagator that waits until clauses and differences have nothing more to say.
#[derive(Debug)]
pub(super) enum Rule<'a> {
    Budget(Budget),
    Timetable(Box<Timetable<'a>>),
    Losses(Losses<'a>),
    Cash(Cash),
}

impl Rule<'_> {
    fn triggers(&self) -> Vec<(Var, u32)> {
        let whole = |var| (var, 0);
        match self {
            Self::Budget(budget) => budget.triggers().map(whole).collect(),
            Self::Timetable(table) => table.triggers().collect(),
            Self::Losses(losses) => losses.triggers().map(whole).collect(),
            Self::Cash(cash) => cash.triggers().map(whole).collect(),
        }
    }

    /// Rules on money read every task, so they run last.
    fn queue(&self) -> usize {
        usize::from(matches!(self, Self::Losses(_) | Self::Cash(_)))
    }
}

#[derive(Debug)]
pub(super) struct Rules<'a> {
    differences: Differences<'a>,
    rules: Vec<Rule<'a>>,
    /// For each variable, the rules that read its bound, each with its own number for it.
    readers: Jagged<(u32, u32)>,
    queues: [VecDeque<u32>; 2],
    is_queued: Vec<bool>,
    cash: usize,
}

impl<'a> Rules<'a> {
    pub fn new(
        vars: usize,
        differences: &[Difference],
        clocks: &'a [Clock],
        rules: Vec<Rule<'a>>,
    ) -> Self {
        let mut all = Self {
            differences: Differences::new(vars, differences, clocks),
            cash: rules.iter().position(|rule| matches!(rule, Rule::Cash(_))).unwrap_or(0),
            is_queued: vec![false; rules.len()],
            readers: readers(vars, &rules),
            queues: Default::default(),
            rules,
        };
        (0..all.rules.len()).for_each(|rule| all.wake(rule));
        all
    }

    /// At the root: adds a rule, and gives its number.
    pub fn add(&mut self, vars: usize, rule: Rule<'a>) -> usize {
        self.rules.push(rule);
        self.is_queued.push(false);
        self.readers = readers(vars, &self.rules);
        self.wake(self.rules.len() - 1);
        self.rules.len() - 1
    }

    /// At the root: lowers the limit of a sum of losses.
    pub fn lower_losses(&mut self, rule: usize, allowed: f64) {
        if let Rule::Losses(losses) = &mut self.rules[rule] {
            losses.allowed = losses.allowed.min(allowed);
            self.wake(rule);
        }
    }

    #[inline]
    fn wake(&mut self, rule: usize) {
        if !std::mem::replace(&mut self.is_queued[rule], true) {
            self.queues[self.rules[rule].queue()].push_back(rule as u32);
        }
    }

    /// Applies the differences from a variable that has not changed yet.
    pub fn start_from(&mut self, var: Var, trail: &mut Trail) -> Propagation {
        self.differences.push_from(var, 0, trail)
    }

    #[inline]
    pub fn notice(&mut self, change: &Change, trail: &mut Trail) -> Propagation {
        for at in self.readers.span(change.lit.var.index()) {
            let (rule, item) = self.readers.items()[at];
            if let Rule::Timetable(table) = &mut self.rules[rule as usize] {
                table.notice(item);
            }
            self.wake(rule as usize);
        }
        self.differences.propagate(change, trail)
    }

    /// Runs one waiting rule; `None` if none waits.
    pub fn run_next(&mut self, trail: &mut Trail) -> Option<Propagation> {
        let rule = self.queues.iter_mut().find_map(VecDeque::pop_front)?;
        self.is_queued[rule as usize] = false;
        Some(match &mut self.rules[rule as usize] {
            Rule::Budget(budget) => budget.propagate(rule as u16, trail),
            Rule::Timetable(table) => table.propagate(rule as u16, trail),
            Rule::Losses(losses) => losses.propagate(rule as u16, trail),
            Rule::Cash(cash) => cash.propagate(trail),
        })
    }

    pub fn go_back(&mut self, level: usize) {
        for queue in &mut self.queues {
            queue.drain(..).for_each(|rule| self.is_queued[rule as usize] = false);
        }
        for rule in &mut self.rules {
            if let Rule::Timetable(table) = rule {
                table.go_back(level);
            }
        }
    }

    /// Appends the literals that answer the question, and gives the work that this took.
    #[inline]
    pub fn explain(
        &mut self,
        cause: Cause,
        question: Question,
        trail: &Trail,
        out: &mut Vec<Lit>,
    ) -> u64 {
        let rule = match cause {
            Cause::Difference(at) => {
                self.differences.explain_push(at, question, out);
                return 6;
            }
            Cause::Guard(at) => {
                self.differences.explain_guard(at, question.place, trail, out);
                return 12;
            }
            Cause::Cycle(at) => {
                self.differences.explain_cycle(at, out);
                return 6;
            }
            Cause::Timetable { table: rule, .. }
            | Cause::Budget { budget: rule, .. }
            | Cause::Losses { sum: rule, .. } => rule.into(),
            Cause::Cash { .. } => self.cash,
        };
        match (&mut self.rules[rule], cause) {
            (Rule::Timetable(table), Cause::Timetable { holder, period, remedy, .. }) => {
                table.explain((holder as usize, period, remedy), question, trail, out)
            }
            (Rule::Budget(budget), Cause::Budget { amount, .. }) => {
                budget.explain(amount, question, trail, out);
                20 * budget.amounts.len() as u64
            }
            (Rule::Losses(losses), Cause::Losses { task, .. }) => {
                losses.explain(task, question, trail, out)
            }
            (Rule::Cash(cash), Cause::Cash { payer, time }) => {
                cash.explain((payer, time), question, trail, out)
            }
            _ => unreachable!("a cause names the rule that gave it"),
        }
    }
}

fn readers(vars: usize, rules: &[Rule]) -> Jagged<(u32, u32)> {
    let mut all = Vec::new();
    for (rule, number) in rules.iter().zip(0..) {
        let mut triggers = rule.triggers();
        triggers.dedup();
        all.extend(triggers.into_iter().map(|(var, item)| (var.index(), (number, item))));
    }
    Jagged::grouped(vars, all.into_iter())
}
