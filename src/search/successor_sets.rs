//! The paper's rule for what to schedule late: sets of a task and its successors that lose money.

use crate::problem::Problem;

/// A set with more links than this is taken to earn, which keeps the rule linear on large plans.
const MOST_LINKS: usize = 400;

/// Scratch memory for finding the negative sets.
pub(crate) struct SuccessorSets {
    members: Vec<usize>,
}

impl SuccessorSets {
    pub fn new() -> Self {
        Self { members: Vec::with_capacity(MOST_LINKS + 1) }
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
        let mut next = 0;
        let mut links_left = MOST_LINKS;
        while let Some(&member) = self.members.get(next) {
            worth += problem.value_at(member, problem.earliest[member]);
            links_left = links_left.checked_sub(problem.successors[member].len())?;
            for arc in &problem.successors[member] {
                if !std::mem::replace(&mut marked[arc.task()], true) {
                    self.members.push(arc.task());
                }
            }
            next += 1;
        }
        Some(worth)
    }
}
