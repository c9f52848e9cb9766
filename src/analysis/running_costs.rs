//! Which periods the spans and the overhead are paid for, as tasks move.

use std::collections::BTreeSet;
use std::ops::Range;

use super::moves::Move;
use crate::model::{Flow, Jagged, Points, Timetable};

/// The costs that run while some tasks do: the spans and the overhead.
pub(super) struct RunningCosts {
    costs: Vec<RunningCost>,
    of_task: Jagged<usize>,
}

struct RunningCost {
    cost: f64,
    /// The overhead runs from time 0, whenever its tasks start.
    is_overhead: bool,
    /// `(time, task)` of those that are done.
    members: Points<BTreeSet<(i64, usize)>>,
}

/// A cost by the period, and the periods that it covers before and after some moves.
pub(super) struct Recount {
    pub cost: f64,
    pub old: Range<i64>,
    pub new: Range<i64>,
}

impl RunningCosts {
    pub fn new(timetable: &Timetable) -> Self {
        let instance = timetable.instance;
        let all: Vec<usize> = (0..instance.tasks().len()).collect();
        let spans = instance.spans().iter().map(|span| (span.cost, &span.tasks, false));
        let listed = spans.chain([(instance.overhead(), &all, true)]).filter(|each| each.0 > 0.0);
        let costs: Vec<RunningCost> = listed
            .map(|(cost, tasks, is_overhead)| {
                let done = tasks.iter().filter_map(|&task| Some((timetable.tasks[task]?, task)));
                let start = done.clone().map(|(done, task)| (done.start, task)).collect();
                let finish = done.map(|(done, task)| (done.finish, task)).collect();
                RunningCost { cost, is_overhead, members: Points { start, finish } }
            })
            .collect();
        let memberships = costs.iter().enumerate().flat_map(|(index, cost)| {
            cost.members.start.iter().map(move |&(_, task)| (task, index))
        });
        Self { of_task: Jagged::grouped(all.len(), memberships), costs }
    }

    pub fn relocate(&mut self, task: usize, old: Points, new: Points) {
        for &index in &self.of_task[task] {
            let Points { start, finish } = &mut self.costs[index].members;
            start.remove(&(old.start, task));
            start.insert((new.start, task));
            finish.remove(&(old.finish, task));
            finish.insert((new.finish, task));
        }
    }

    /// The tasks of each span that begins with this task, in order of start.
    pub fn spans_led_by(&self, task: usize) -> impl Iterator<Item = usize> {
        let spans = self.of_task[task].iter().map(|&index| &self.costs[index]);
        let starts = spans.filter(|span| !span.is_overhead).map(|span| &span.members.start);
        let led = starts.filter(move |starts| starts.first().is_some_and(|first| first.1 == task));
        led.flatten().map(|&(_, member)| member)
    }

    pub fn recounts(&self, moves: &[Move]) -> Vec<Recount> {
        let mut touched: Vec<(usize, &Move)> = moves
            .iter()
            .flat_map(|each| self.of_task[each.task].iter().map(move |&cost| (cost, each)))
            .collect();
        touched.sort_by_key(|touch| touch.0);
        let stays = |member: &&(i64, usize)| Move::find(moves, member.1).is_none();
        let recount = |touches: &[(usize, &Move)]| {
            let RunningCost { cost, is_overhead, members } = &self.costs[touches[0].0];
            let periods =
                |start: i64, finish: i64| if *is_overhead { 0..finish } else { start..finish };
            let starts = touches.iter().map(|touch| touch.1.earliest.start);
            let start =
                starts.chain(members.start.iter().find(stays).map(|first| first.0)).min()?;
            let finishes = touches.iter().map(|touch| touch.1.latest.finish);
            let finish =
                finishes.chain(members.finish.iter().rfind(stays).map(|last| last.0)).max()?;
            let old = periods(members.start.first()?.0, members.finish.last()?.0);
            Some(Recount { cost: *cost, old, new: periods(start, finish) })
        };
        touched.chunk_by(|a, b| a.0 == b.0).filter_map(recount).collect()
    }
}

impl Recount {
    pub fn gain(&self, rate: f64) -> f64 {
        let value = |periods: &Range<i64>| {
            Flow::each_period(self.cost, periods.clone())
                .map_or(0.0, |flow| flow.present_value(rate))
        };
        value(&self.new) - value(&self.old)
    }

    /// `(time, amount)` for each period that only one of the two ranges covers.
    pub fn cash_changes(&self) -> impl Iterator<Item = (i64, f64)> + use<> {
        let only_in = |these: &Range<i64>, others: &Range<i64>, amount: f64| {
            let before = these.start..these.end.min(others.start);
            let after = these.start.max(others.end)..these.end;
            before.chain(after).map(move |period| (period + 1, amount))
        };
        only_in(&self.new, &self.old, -self.cost).chain(only_in(&self.old, &self.new, self.cost))
    }
}
