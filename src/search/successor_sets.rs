//! The paper's rule for what to schedule late: sets of a task and its successors that lose money.

use crate::problem::Problem;

/// A set with more tasks than this is taken to earn, which keeps the rule linear on large plans.
const LARGEST_SET: usize = 200;

/// Scratch memory for finding the negative sets.
pub(crate) struct SuccessorSets {
    members: Vec<usize>,
}

impl SuccessorSets {
    pub fn new() -> Self {
        Self { members: Vec::with_capacity(2 * LARGEST_SET) }
    }

    /// Marks the tasks of the negative sets.
    ///
    /// The list is read from its end, and a set leaves out what is marked already. Otherwise an
    /// earner would wait for the sake of payers that can wait without it.
    pub fn mark_negative(&mut self, problem: &Problem, list: &[usize], negative: &mut [bool]) {
        negative.fill(false);
        for &task in list.iter().rev().filter(|&&task| problem.weight[task] <= 0.0) {
            if !self.gather(problem, task, negative).is_some_and(|worth| worth <= 0.0) {
                self.members.iter().for_each(|&member| negative[member] = false);
            }
        }
    }

    /// Marks a task and its unmarked successors, and returns their worth unless they are too many.
    fn gather(&mut self, problem: &Problem, task: usize, marked: &mut [bool]) -> Option<f64> {
        self.members.clear();
        self.members.push(task);
        marked[task] = true;
        let mut worth = 0.0;
        for next in 0..LARGEST_SET {
            let Some(&member) = self.members.get(next) else { return Some(worth) };
            worth += problem.value_at(member, problem.earliest[member]);
            for arc in &problem.successors[member] {
                if !std::mem::replace(&mut marked[arc.task()], true) {
                    self.members.push(arc.task());
                }
            }
        }
        None
    }
}
