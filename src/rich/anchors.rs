//! A reward for each task that stays where an earlier schedule has it.
//!
//! Up to a constant that is a charge for each one that leaves, and a task that is left out is still
//! worth nothing, as every search expects.

use super::money::Anchors;
use super::{Money, Rich};
use crate::model::{Objective, Period, Schedule};

impl Rich {
    /// The same problem with anchors at a schedule. Under the objective finish, the value stays
    /// minus the finish, now as money.
    ///
    /// `None` for that objective with a cash limit, which needs the real money.
    pub fn anchored(&self, schedule: &Schedule, reward: f64) -> Option<Self> {
        let money = match self.objective {
            Objective::Npv => self.money.clone(),
            Objective::Finish if self.cash.is_some() => return None,
            Objective::Finish => Money::of_time_alone(self),
        };
        let starts = self.ways.iter().map(|way| {
            let index = self.order[way.task];
            let keeps_mode = schedule.modes[index].is_none_or(|mode| way.mode == Some(mode));
            schedule.starts[index].filter(|_| keeps_mode)
        });
        let total = reward * schedule.starts.iter().flatten().count() as f64;
        let anchors = Some(Anchors { starts: starts.collect(), reward, total });
        Some(Self { objective: Objective::Npv, money: Money { anchors, ..money }, ..self.clone() })
    }

    /// The way and the start that earn a task its reward.
    #[inline]
    pub fn anchor(&self, task: usize) -> Option<(usize, Period)> {
        let anchors = self.money.anchors.as_ref()?;
        self.ways_of(task).find_map(|way| Some((way, anchors.starts[way]?)))
    }
}
