//! The best schedules so far, kept apart from each other.

use std::sync::Arc;

use rand::RngExt;

use super::Random;
use crate::problem::Plan;

/// Two plans are alike if at most this share of their starts differ.
const ALIKE_SHARE: f64 = 0.2;

/// Never empty, and sorted with the best first.
pub(crate) struct Pool {
    plans: Vec<Arc<Plan>>,
    capacity: usize,
}

impl Pool {
    pub fn new(first: Plan, capacity: usize) -> Self {
        Self { plans: vec![Arc::new(first)], capacity }
    }

    pub fn best(&self) -> &Arc<Plan> {
        &self.plans[0]
    }

    /// A member, the better ones more often.
    pub fn pick(&self, random: &mut Random) -> &Arc<Plan> {
        let mut draw = || random.random_range(0..self.plans.len() as u32);
        &self.plans[draw().min(draw()) as usize]
    }

    /// Adds a plan. Of two that are alike only the better stays, and in a full pool the worst goes.
    pub fn add(&mut self, plan: Plan) {
        let alike = |other: &Plan| {
            let moved = plan.starts.iter().zip(&other.starts).filter(|(a, b)| a != b).count();
            moved as f64 <= plan.starts.len() as f64 * ALIKE_SHARE
        };
        if self.plans.iter().any(|other| other.value >= plan.value && alike(other)) {
            return;
        }
        self.plans.retain(|other| !alike(other));
        self.plans
            .insert(self.plans.partition_point(|other| other.value >= plan.value), Arc::new(plan));
        self.plans.truncate(self.capacity);
    }
}
