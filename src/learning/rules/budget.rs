//! A limit on a sum of amounts: a stock in total, or the work that fits before the finish.

use super::{Amount, Question};
use crate::learning::cause::Cause;
use crate::learning::engine::{Lit, Propagation, Trail, Var, clamped};

/// The amounts come to at most `fixed + per_period * finish`.
#[derive(Debug)]
pub(in crate::learning) struct Budget {
    pub amounts: Vec<Amount>,
    pub fixed: i64,
    pub per_period: i64,
    pub finish: Var,
}

/// In a cause: the sum has moved the finish, and no amount.
const FINISH: u32 = u32::MAX;

impl Budget {
    pub(super) fn triggers(&self) -> impl Iterator<Item = Var> {
        let steps = self.amounts.iter().flat_map(|amount| &amount.steps);
        steps.map(|step| step.lit.var).chain((self.per_period > 0).then_some(-self.finish))
    }

    fn allowed(&self, finish: i32) -> i64 {
        self.fixed + self.per_period * i64::from(finish)
    }

    pub(super) fn propagate(&self, budget: u16, trail: &mut Trail) -> Propagation {
        trail.work += 5 * self.amounts.len() as u64;
        let used: i64 = self.amounts.iter().map(|amount| amount.least(trail)).sum();
        if used > self.allowed(trail.bound(self.finish)) {
            let lit = match self.per_period {
                0 => Lit::FALSE,
                each => self.finish.at_least(clamped((used - self.fixed - 1) / each + 1)),
            };
            trail.infer(lit, Cause::Budget { budget, amount: FINISH })?;
        }
        let spare = self.allowed(-trail.bound(-self.finish)) - used;
        for (amount, index) in self.amounts.iter().zip(0..) {
            if amount.most() - amount.base > spare
                && let Some(step) = amount.step_above(amount.least(trail) + spare)
            {
                trail.infer(!step.lit, Cause::Budget { budget, amount: index })?;
            }
        }
        Ok(())
    }

    pub(super) fn explain(&self, own: u32, question: Question, trail: &Trail, out: &mut Vec<Lit>) {
        let Question { set, needed, place } = question;
        let mut finish = -trail.bound_before(-self.finish, place);
        let mut used = 0;
        if own != FINISH {
            used = self.amounts[own as usize].ruled_out_by(set);
            out.extend((self.per_period > 0).then_some(self.finish.at_most(finish)));
        } else if self.per_period > 0 {
            finish = needed.bound - 1;
        }
        let mut raised = Vec::with_capacity(self.amounts.len());
        for (amount, _) in self.amounts.iter().zip(0..).filter(|(_, index)| *index != own) {
            let step = amount.step_before(place, trail);
            used += step.quantity;
            raised.extend(trail.place_of(step.lit).map(|at| (at, step.quantity, amount)));
        }
        let mut excess = used - self.allowed(finish) - 1;
        debug_assert!(excess >= 0);
        raised.sort_unstable_by_key(|&(at, ..)| std::cmp::Reverse(at));
        for (_, quantity, amount) in raised {
            let step = amount.step_for(quantity - excess, place, trail);
            excess -= quantity - step.quantity;
            out.push(step.lit);
        }
    }
}
