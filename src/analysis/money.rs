//! What moving some tasks does to a schedule's value and to its cash.

use super::layout::Layout;
use super::moves::Move;
use super::running_costs::Recount;
use super::steps::Steps;
use crate::model::Points;

impl Layout<'_> {
    /// What these moves add to the net present value. Exactly 0 where no money moves.
    pub fn gain(&self, moves: &[Move]) -> f64 {
        let rate = self.instance.discount_rate();
        let own = moves.iter().map(|each| {
            let done = self.done(each.task);
            let value = |at: Points| done.way.value(at.start, at.finish, rate);
            value(each.earliest) - value(self.at(each.task))
        });
        own.chain(self.running_costs.recounts(moves).iter().map(|cost| cost.gain(rate))).sum()
    }

    /// The worst that these moves can do to the cash at each time.
    pub fn cash_change(&self, moves: &[Move]) -> Steps<f64> {
        let mut recounts = self.running_costs.recounts(moves);
        let mut changes = Vec::new();
        for &Move { task, earliest, latest } in moves {
            let way = self.done(task).way;
            let old = self.at(task);
            let sums = |at: Points| way.lump_sums(at.start, at.finish);
            let spent = sums(earliest).filter(|flow| flow.amount < 0.0);
            let earned = sums(latest).filter(|flow| flow.amount > 0.0);
            changes.extend(spent.chain(earned).map(|flow| (flow.first, flow.amount)));
            changes.extend(sums(old).map(|flow| (flow.first, -flow.amount)));
            if let Some(target) = way.task.target.map(i64::from) {
                let late = |at: Points| target..at.finish.max(target);
                let early = |at: Points| at.finish.min(target)..target;
                recounts.push(Recount {
                    cost: way.task.late_cost,
                    old: late(old),
                    new: late(latest),
                });
                recounts.push(Recount {
                    cost: way.task.early_cost,
                    old: early(old),
                    new: early(earliest),
                });
            }
        }
        changes
            .extend(recounts.iter().filter(|each| each.cost > 0.0).flat_map(Recount::cash_changes));
        Steps::summing(changes)
    }
}
