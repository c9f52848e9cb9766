//! The best schedules so far, kept apart from each other.

use rand::RngExt;

use super::Random;
use crate::problem::Plan;

/// Never empty, and sorted with the best first.
pub(crate) struct Pool {
    plans: Vec<Plan>,
    capacity: usize,
}

impl Pool {
    pub fn new(first: Plan, capacity: usize) -> Self {
        Self { plans: vec![first], capacity }
    }

    pub fn best(&self) -> &Plan {
        &self.plans[0]
    }

    pub fn plans(&self) -> &[Plan] {
        &self.plans
    }

    /// A member, the better ones more often.
    pub fn pick(&self, random: &mut Random) -> &Plan {
        let mut draw = || random.random_range(0..self.plans.len() as u32);
        &self.plans[draw().min(draw()) as usize]
    }

    /// Adds a plan. Of two that are alike only the better stays, and in a full pool the worst goes.
    pub fn add(&mut self, plan: Plan) {
        let alike = |other: &Plan| {
            let moved = plan.starts.iter().zip(&other.starts).filter(|(a, b)| a != b).count();
            moved as f64 <= plan.starts.len() as f64 * 0.2_f64
        };
        if self.plans.iter().any(|other| other.value >= plan.value && alike(other)) {
            return;
        }
        self.plans.retain(|other| !alike(other));
        self.plans.insert(self.plans.partition_point(|other| other.value >= plan.value), plan);
        self.plans.truncate(self.capacity);
    }
}
